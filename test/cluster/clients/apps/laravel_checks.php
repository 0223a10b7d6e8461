<?php
// Runs inside the manual's Laravel application, once it is migrated.

use App\Models\{Book, Copy};
use Illuminate\Support\Facades\{DB, Validator};

$app = require 'bootstrap/app.php';
$app->make(Illuminate\Contracts\Console\Kernel::class)->bootstrap();
// Laravel's own handler would exit with 0.
set_exception_handler(null);

Book::resolveRelationUsing('copies', fn ($book) => $book->hasMany(Copy::class, 'book_isbn'));

function keys($query): array
{
    return $query->orderBy('isbn')->pluck('isbn')->all();
}

function failed_rules($text): array
{
    $form = Validator::make(['isbn' => $text], ['isbn' => 'required|gtin13|unique:books']);
    $form->passes();
    return array_keys($form->failed()['isbn'] ?? []);
}

Book::create(['isbn' => NORTON]);
Book::create(['isbn' => GAMES, 'ebook' => ' ']);

// Every spelling is one key.
foreach (SPELLINGS as $text) {
    same([NORTON, NORTON], [Book::find($text)->isbn, (new Book(['isbn' => $text]))->isbn]);
    same(false, Book::firstOrCreate(['isbn' => $text])->wasRecentlyCreated);
    same(false, Book::find(NORTON)->fill(['isbn' => $text])->isDirty());
    same([GAMES], keys(Book::where('isbn', '!=', $text)));
    same([NORTON], keys(Book::whereIn('isbn', collect([$text]))));
    same(['Unique'], failed_rules($text));
}

// Relations load after a write of another form than the server prints.
$upc = Book::create(['isbn' => '0 36000 29145 2']);
$copy = Copy::create(['book_isbn' => '036000291452']);
same(UPC, $upc->isbn);
same([$copy->id], $upc->load('copies')->copies->modelKeys());
same(UPC, $copy->load('book')->book->isbn);
same([UPC], keys(Book::has('copies')));
same([UPC], keys(Book::whereIn('isbn', Copy::select('book_isbn'))));
same([UPC], keys(Book::where('isbn', fn ($query) => $query->select('book_isbn')->from('copies'))));

// A typo is not found, and is not taken for a missing value.
foreach ([...TYPOS, ''] as $text) {
    same(null, Book::find($text));
    same(null, Book::firstWhere('isbn', $text));
    same(null, (new Book)->resolveRouteBinding($text));
    same([], keys(Book::where(['ebook' => $text])));
    same([UPC, NORTON, GAMES], keys(Book::where('isbn', '<>', $text)));
    same([UPC, NORTON], keys(Book::whereNotIn('isbn', [$text, GAMES])));
    same([], keys(DB::table('books')->where('isbn', $text)));
    same([GAMES], Book::find([$text, '0-439-02348-3'])->modelKeys());
    same([GAMES], keys(Book::where('isbn', $text)->orWhere('isbn', GAMES)));
    same(0, Copy::where('book_isbn', $text)->count());
}

// A typo is never written.
foreach (TYPOS as $text) {
    same(['Gtin13'], failed_rules($text));
    throws(InvalidArgumentException::class, fn () => Book::where('isbn', '>', $text));
    throws(InvalidArgumentException::class, fn () => Book::find(NORTON)->update(['ebook' => $text]));
    throws(Illuminate\Database\QueryException::class, fn () => Book::query()->update(['ebook' => $text]));
}
same([], failed_rules('9798602405453'));

// A blank is NULL, and a flag is kept.
Book::find(NORTON)->update(['ebook' => GAMES . '!']);
same([UPC, GAMES], keys(Book::where('ebook', null)));
same([NORTON], keys(Book::where('ebook', GAMES . '!')));

// Patterns match the short form too.
same([UPC], keys(Book::where('isbn', 'like', '036000%')));
same([UPC], keys(DB::table('books')->where([['books.isbn', 'ILIKE', '036000%']])));
same([UPC], keys(DB::table('books as b')->where('b.isbn', 'like', '036000%')));
same([UPC], keys(DB::table('books')->whereLike('isbn', '036000%')));
same([NORTON, GAMES], keys(Book::where('isbn', 'not like', '036000%')));
same(1, Copy::where('id', 'like', "$copy->id%")->count());

DB::enableQueryLog();
// QUERIES
same([false, NORTON], [$form->passes(), $book->isbn]);
same([NORTON], $norton->modelKeys());
[$search] = array_values(array_filter(DB::getQueryLog(), fn ($entry) => str_contains($entry['query'], 'like')));
DB::statement('SET enable_seqscan = off');
same(true, str_contains(json_encode(DB::select("EXPLAIN $search[query]", $search['bindings'])), 'Index Cond'));

echo "all checks passed\n";
