# Runs inside the manual's Rails application, on the test database that Rails made from its dump.
require "./config/environment"
require "minitest/autorun"

class Checks < Minitest::Test
  NORTON, GAMES, UPC = "9780393040029", "9780439023481", "0220356483481"
  SPELLINGS = [NORTON, "978-0-393-04002-9", "0-393-04002-x", " 039304002X "]
  TYPOS = ["9780393040020", "0393040021", "abc", "978", "' OR ''='"]

  def setup
    Book.delete_all
    [NORTON, GAMES].each { |isbn| Book.create!(isbn: isbn) }
  end

  def test_the_columns_keep_their_type
    assert_equal %w[gtin13 gtin13], Book.columns.map(&:sql_type)
  end

  def test_any_spelling_is_one_key
    SPELLINGS.each do |text|
      assert_equal Book.new(isbn: text), Book.find(text)
      assert_equal [GAMES, NORTON], Book.find(["0439023483", text]).map(&:id)
      assert_equal [GAMES], Book.where.not(isbn: text).ids
      assert Book.create(isbn: text).errors.of_kind?(:isbn, :taken)
      refute Book.find(NORTON).tap { |book| book.isbn = text }.changed?
    end
    assert_equal UPC, Book.create!(isbn: "2 20356 48348 1").id
  end

  def test_a_typo_is_a_form_error
    TYPOS.each do |text|
      book = Book.create(isbn: text, ebook: text)
      assert_equal({ isbn: ["is invalid"], ebook: ["is invalid"] }, book.errors.to_hash)
      assert_equal text, book.ebook
      refute Book.find(NORTON).update(ebook: text)
    end
    assert Book.create(isbn: "").errors.of_kind?(:isbn, :invalid)
  end

  def test_a_typo_is_not_found
    [*TYPOS, ""].each do |text|
      assert_raises(ActiveRecord::RecordNotFound) { Book.find(text) }
      assert_raises(ActiveRecord::RecordNotFound) { Book.find([text, NORTON]) }
      assert_nil Book.find_by(isbn: text)
      assert_nil Book.find_by(ebook: text)
      refute Book.exists?(text)
      assert_empty Book.where(ebook: text).to_a
      assert_equal 0, Book.where(ebook: text).count
      assert_equal [GAMES], Book.where(isbn: [text, "0439023483"]).ids
      assert_empty Book.where(isbn: [text, "x"]).ids
      either = Book.where(isbn: text).or(Book.where(isbn: GAMES))
      assert_equal [GAMES], either.ids
      assert_equal 2, Book.where.not(isbn: text).where.not(isbn: [text, "x"]).count
    end
  end

  def test_a_typo_is_never_written
    assert_raises(RangeError) { Book.new(isbn: UPC, ebook: "abc").save(validate: false) }
    assert_raises(RangeError) { Book.update_all(ebook: "abc") }
    assert_raises(RangeError) { Book.insert_all([{ isbn: UPC, ebook: "abc" }]) }
  end

  def test_a_blank_is_null_and_a_flag_is_kept
    assert_nil Book.create!(isbn: UPC, ebook: " ").reload.ebook
    Book.find(NORTON).update!(ebook: "#{GAMES}!")
    assert_equal ["#{GAMES}!"], Book.where.not(ebook: nil).pluck(:ebook)
  end

  def test_the_manuals_queries
    queries = binding
    queries.eval(File.read("queries.rb"))
    book, norton = %i[book norton].map { |name| queries.local_variable_get(name) }
    assert_equal [book], norton.to_a
    assert_equal [GAMES], Book.where(Book.arel_table[:isbn].does_not_match("0-393%")).ids
    Book.connection.execute("SET enable_seqscan = off")
    assert_includes norton.explain.inspect, "Index Cond"
  ensure
    Book.connection.execute("RESET enable_seqscan")
  end
end
