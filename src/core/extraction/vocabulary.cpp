// The word lists of extraction and diagnosis. To teach a word, add it to its list.
#include "core/extraction/vocabulary.h"

#include <array>

#include "core/number/text.h"
#include "core/read/fold.h"

namespace isn {
namespace {

struct WordList {
    Meaning meaning;
    std::string_view words;  // each followed by a space
};

constexpr auto kWordLists = std::to_array<WordList>({
    // An ASIN of digits is the book's ISBN.
    {{Role::label, Label::isbn}, "ASIN ASINS ISBN "},
    {{Role::label, Label::sbn}, "SBN "},
    {{Role::label, Label::ismn}, "ISMN "},
    {{Role::label, Label::issn}, "ESSN ISSN "},
    {{Role::label, Label::upc}, "UPC UPCA UPCCODE UPCS "},
    {{Role::label, Label::upce}, "UPCE "},
    {{Role::label, Label::gs1}, "EAN EANCODE EANS GENCOD GTIN ITF JANCODE UCC "},
    {{Role::label, Label::barcode}, "BARCODE BARCODES STRICHCODE "},
    {{Role::other_id, Label::none, true}, "DNB GND IDN PND PPN "},
    {{Role::other_id},
     "ACCESSION ARXIV BIBCODE BNF DLC HDL ISNI JSTOR LCCN MR NLM OCLC OCM OCN OCOLC ORCID "
     "PMC PMCID PMID PUBMED SSRN VIAF ZBL "
     "CALL FAX FON HOTLINE MOBILE PH PHONE TEL TELEFAX TELEFON TELEFONE TELEFONO TELEPHONE "
     "WHATSAPP ZIP "
     "ACCOUNT BATCH CONTRACT CUSTOMER GRANT IBAN ID IDS INVOICE LOT MODEL MPN ORDER PATENT "
     "TICKET TRACKING TRANSACTION UID VAT "
     "AWARD CHARGE CNPJ CPF GLN ILN IMEI IVA NVE PZN SERIAL SIREN SIRET SN SSCC "
     "GDTI GIAI GRAI GSIN GSRN LOCATION PAGE PAGES PO PP SEITEN SERIENNUMMER SNR "
     "CREATED DATE DATES MODIFIED TIME TIMESTAMP UPDATED YEAR YEARS "
     "AMOUNT BYTES COUNT PRICE SIZE TOTAL "},
    {{Role::binding},
     "BROCH BROSCH CASED CLOTH EBK EBOOK EPUB GEB HARDBACK HARDBOUND HARDCOVER HB HBK HC KART "
     "KINDLE MOBI PAPERBACK PB PBK PPB SOFTCOVER "},
    {{Role::medium}, "ELECTRONIC LINKING ONLINE PDF PRINT "},
    {{Role::qualifier},
     "ACID ALK AND BD BDG CD DIGITAL DM ED ET EUR FREE GBP LIB NA OR PAP PAPER PT ROM SET TRADE "
     "UND USD VOL VOLS WEB "},
    {{Role::filler},
     "ARE ARTICLE BAR BOOK CONTENT EDITION IDENTIFIER IDENTIFIERS IS ITEM LIST NO NR NUM NUMBER "
     "NUMBERS NUMMER PRODUCT TYPE VALUE VALUES VERSION "},
    {{Role::stock_code}, "CODE CODES SKU "},
    {{Role::markup}, "BDI BR CDATA DD DIV DT EM FONT LI NBSP QUOT SMALL SPAN STRONG TD TH TR "},
});

struct Phrase {
    std::string_view letters;
    Label label;
};

// Labels of several words, written without their spaces and hyphens.
constexpr auto kPhrases = std::to_array<Phrase>({
    {"INTERNATIONALSTANDARDBOOKNUMBER", Label::isbn},
    {"I.S.B.N", Label::isbn},
    {"I.S.S.N", Label::issn},
    {"STANDARDSERIALNUMBER", Label::issn},
    {"STANDARDMUSICNUMBER", Label::ismn},
    {"UNIVERSALPRODUCTCODE", Label::upc},
    {"NDC", Label::other},
    {"S/N", Label::other},
    {"TRADEITEMNUMBER", Label::gs1},
    {"BARCODE", Label::barcode},
    {"CODEBARRE", Label::barcode},
    {"CODEBARRES", Label::barcode},
    {"DEBARRAS", Label::barcode},
    {"CODICEABARRE", Label::barcode},
});

bool ends_with_phrase(std::string_view text, std::string_view letters) noexcept {
    for (std::size_t i = letters.size(); i-- > 0;) {
        if (is_one_of(at(text, text.size() - 1), " -_\n")) {
            text.remove_suffix(1);
        }
        if (to_upper(at(text, text.size() - 1)) != letters[i]) {
            return false;
        }
        text.remove_suffix(1);
    }
    return !is_letter(at(text, text.size() - 1));
}

constexpr std::string_view kMissingWords =
    "BLANK EMPTY MISSING NA NAN NIL NOISBN NOISSN NONE NOTAPPLICABLE NOTAVAILABLE DOESNOTAPPLY "
    "NULL TBA TBC TBD UNDEFINED UNKNOWN ";

// Up to 12 letters as one integer, whatever their case; 0 for other words.
constexpr std::uint64_t key_of(std::string_view word) noexcept {
    std::uint64_t key = 0;
    for (const char c : word) {
        if (!is_letter(c) || word.size() > 12) {
            return 0;
        }
        key = key << 5 | (static_cast<unsigned>(c) & 0x1F);
    }
    return key;
}

struct Entry {
    std::uint64_t key = 0;
    Meaning meaning;
};

constexpr std::size_t count_words() noexcept {
    std::size_t count = 0;
    for (const WordList& list : kWordLists) {
        count += static_cast<std::size_t>(std::count(list.words.begin(), list.words.end(), ' '));
    }
    return count;
}

constexpr auto kEntries = [] {
    std::array<Entry, count_words()> entries;
    std::size_t count = 0;
    for (const WordList& list : kWordLists) {
        for (std::string_view rest = list.words; !rest.empty();) {
            const std::size_t length = count_leading(rest, is_letter);
            entries[count++] = {key_of(slice(rest, 0, length)), list.meaning};
            rest.remove_prefix(length + 1);
        }
    }
    std::sort(entries.begin(), entries.end(),
              [](const Entry& a, const Entry& b) { return a.key < b.key; });
    return entries;
}();
static_assert(kEntries.front().key != 0, "a word is too long");

Meaning look_up(std::string_view word) noexcept {
    const std::uint64_t key = key_of(word);
    const auto* entry = std::partition_point(kEntries.begin(), kEntries.end(),
                                             [key](const Entry& e) { return e.key < key; });
    return entry != kEntries.end() && entry->key == key ? entry->meaning : Meaning{};
}

}  // namespace

std::string_view first_word(std::string_view text) noexcept {
    return slice(text, 0, count_leading(text, is_word_character));
}

Meaning meaning_of(std::string_view word) noexcept {
    if (word.size() == 1) {
        return {Role::qualifier};
    }
    if (const Meaning meaning = look_up(word); meaning.role != Role::plain) {
        return meaning;
    }
    // These four are unmistakable inside a longer word too: eissn, isbns, printisbn.
    for (std::size_t i = 0; i + 4 <= word.size(); ++i) {
        const std::uint64_t key = key_of(slice(word, i, 4));
        if (key == key_of("ISBN") || key == key_of("ISMN") || key == key_of("ISSN") ||
            key == key_of("GTIN")) {
            return look_up(slice(word, i, 4));
        }
    }
    return {};
}

Label label_spelled_out(std::string_view text) noexcept {
    const char last = to_upper(at(text, text.size() - 1));
    for (const Phrase& phrase : kPhrases) {
        if (phrase.letters.back() == last && ends_with_phrase(text, phrase.letters)) {
            return phrase.label;
        }
    }
    return Label::none;
}

bool means_missing(std::string_view text) noexcept {
    Symbols letters;
    for (const char c : text) {
        if (is_letter(c)) {
            letters.push(to_upper(c));
        } else if (!is_separator(c) && !is_one_of(c, "#()./<>?[\\]_")) {
            return false;
        }
    }
    for (std::string_view rest = kMissingWords; !rest.empty();) {
        if (take_until(rest, ' ') == letters.view()) {
            return true;
        }
    }
    return letters.count() == 0 || text == "\\N";
}

}  // namespace isn
