// Uses the table books through pgx, with no adapter.
package main

import (
	"bytes"
	"context"
	"fmt"

	"github.com/jackc/pgconn"
	"github.com/jackc/pgtype"
	"github.com/jackc/pgx/v4"
)

func must[T any](result T, err error) T {
	if err != nil {
		panic(err)
	}
	return result
}

func main() {
	ctx := context.Background()
	conn := must(pgx.Connect(ctx, ""))
	copyIn := func(rows ...[]any) (int64, error) {
		return conn.CopyFrom(ctx, pgx.Identifier{"books"}, []string{"isbn"}, pgx.CopyFromRows(rows))
	}
	must(copyIn([]any{"0 36000 29145 2"}, []any{"220356483481!"}))

	var isbn string
	must(0, conn.QueryRow(ctx, "SELECT isbn FROM books WHERE isbn = $1", "036000291452").Scan(&isbn))
	fmt.Println(isbn)

	// Half of this number is a valid one too.
	_, err := copyIn([]any{&pgtype.Int8{Int: 9780393040128, Status: pgtype.Present}})
	fmt.Println(err.(*pgconn.PgError).Code)

	// A text column can read what the type sends.
	var data bytes.Buffer
	must(conn.Exec(ctx, "CREATE TABLE copied (isbn text)"))
	must(conn.PgConn().CopyTo(ctx, &data, "COPY books TO STDOUT BINARY"))
	must(conn.PgConn().CopyFrom(ctx, &data, "COPY copied FROM STDIN BINARY"))
}
