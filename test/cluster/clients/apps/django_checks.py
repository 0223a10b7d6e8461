"""Runs inside the manual's Django project, under manage.py test."""

from django.contrib import admin
from django.core.exceptions import ValidationError
from django.db import connection, transaction
from django.db.models import F
from django.forms import modelform_factory
from django.test import TestCase
from shop.models import Book, Copy

NORTON, GAMES, UPC = "9780393040029", "9780439023481", "0220356483481"
SPELLINGS = [NORTON, "978-0-393-04002-9", "0-393-04002-x", " 039304002X "]
TYPOS = ["9780393040020", "0393040021", "abc", "978", "' OR ''='"]
BookForm = modelform_factory(Book, fields="__all__")


class Checks(TestCase):
    def setUp(self):
        Book.objects.bulk_create([Book(NORTON), Book(GAMES)])

    def found(self, **conditions):
        return [book.pk for book in Book.objects.filter(**conditions).order_by("pk")]

    def test_any_spelling_is_one_key(self):
        for text in SPELLINGS:
            self.assertEqual(Book(text), Book.objects.get(pk=text))
            self.assertEqual(self.found(isbn__iexact=text), [NORTON])
            self.assertEqual(list(Book.objects.in_bulk([text])), [NORTON])
            self.assertFalse(Book.objects.get_or_create(isbn=text)[1])
            self.assertTrue(BookForm({"isbn": text}).has_error("isbn", "unique"))
        self.assertEqual(Book.objects.create(isbn="2 20356 48348 1").pk, UPC)

    def test_a_typo_is_a_form_error(self):
        for text in TYPOS:
            form = BookForm({"isbn": text, "ebook": text})
            self.assertTrue(form.has_error("isbn", "invalid"))
            self.assertTrue(form.has_error("ebook", "invalid"))

    def test_a_typo_is_not_found(self):
        for text in [*TYPOS, ""]:
            self.assertEqual(self.found(pk=text) + self.found(ebook=text), [])
            self.assertEqual(self.found(isbn__iexact=text), [])
            self.assertEqual(self.found(isbn__in=[text, "0439023483"]), [GAMES])

    def test_a_typo_excludes_no_row(self):
        for text in [*TYPOS, ""]:
            self.assertEqual(Book.objects.exclude(pk=text).exclude(ebook=text).count(), 2)
            self.assertEqual(Book.objects.exclude(pk__in=[text]).count(), 2)
            self.assertEqual(Book.objects.exclude(pk__in=[text, GAMES]).get().pk, NORTON)
        self.assertEqual(self.found(pk__in=[F("isbn"), "abc"]), [NORTON, GAMES])
        self.assertEqual(self.found(pk__in=Book.objects.values("pk")), [NORTON, GAMES])
        self.assertRaises(ValidationError, self.found, pk__gt="978")

    def test_a_typo_is_never_written(self):
        book = Book(NORTON, ebook=TYPOS[0])
        for write in (
            book.save,
            lambda: Book.objects.update(ebook=book.ebook),
            lambda: Book.objects.bulk_create([Book(UPC, ebook=book.ebook), Book("9798602405453")]),
            lambda: Book.objects.bulk_update([book], ["ebook"]),
        ):
            with self.assertRaises(ValidationError), transaction.atomic():
                write()

    def test_a_blank_is_null(self):
        self.assertIsNone(BookForm({"isbn": UPC, "ebook": " "}).save().ebook)
        Book.objects.update(ebook="")
        self.assertEqual(self.found(ebook=None), [UPC, NORTON, GAMES])
        self.assertTrue(BookForm({"isbn": ""}).has_error("isbn", "required"))

    def test_expressions_and_flags_are_saved(self):
        Book(NORTON, ebook=F("isbn")).save()
        Book.objects.bulk_update([Book(GAMES, ebook=GAMES + "!")], ["ebook"])
        for book in Book.objects.defer("ebook"):
            book.full_clean()
            book.save()
        ebooks = [book.ebook for book in Book.objects.order_by("pk")]
        self.assertEqual(ebooks, [NORTON, GAMES + "!"])

    def test_a_foreign_key(self):
        Copy.objects.create(book_id=SPELLINGS[2])
        copy = Copy.objects.prefetch_related("book").get(book=SPELLINGS[1])
        self.assertEqual(copy.book.pk, NORTON)
        self.assertRaises(ValidationError, list, Copy.objects.exclude(book="abc"))
        form = modelform_factory(Copy, fields="__all__")({"book": "abc"})
        self.assertTrue(form.has_error("book", "invalid_choice"))

    def test_patterns_match_either_form(self):
        for lookup, text in (("startswith", "0-393"), ("contains", "4002-x"), ("endswith", "2X")):
            for case in ("", "i"):
                self.assertEqual(self.found(**{f"isbn__{case}{lookup}": text}), [NORTON])
        self.assertEqual(self.found(isbn__startswith="%"), [])

    def test_the_admin_searches(self):
        books = admin.ModelAdmin(Book, admin.site)
        books.search_fields = ["^isbn", "=isbn", "ebook"]
        for text, expected in (("0-393", [Book(NORTON)]), ("Norton", [])):
            found, _ = books.get_search_results(None, Book.objects.all(), text)
            self.assertEqual(list(found), expected)

    def test_the_manuals_queries(self):
        names = {"Book": Book}
        with open("queries.py") as queries:
            exec(queries.read(), names)  # noqa: S102
        self.assertEqual([names["book"]], list(names["norton"]))
        connection.cursor().execute("SET LOCAL enable_seqscan = off")
        for books in (names["norton"], Book.objects.filter(isbn__istartswith="978-0")):
            self.assertIn("Index Cond", books.explain())
