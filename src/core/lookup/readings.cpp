// Reads characters as the form that their count implies, and eight of them as three forms.
#include "core/lookup/readings.h"

namespace isn {

Readings::Readings(std::string_view symbols, Label label) noexcept {
    if (symbols.size() != 8) {
        // Shops call any barcode a UPC.
        add_form(symbols, label == Label::upc && symbols.size() == 13 ? Label::gs1 : label,
                 Family::gtin);
        return;
    }
    // Nearly every UPC-E starts with 0, and a GTIN-8 that does is only a shop's own.
    const bool is_upce_likelier = symbols.front() == '0';
    if (is_upce_likelier) {
        add_upce(symbols, label);
    }
    add_form(symbols, label, Family::gtin);
    if (!is_upce_likelier) {
        add_upce(symbols, label);
    }
    add_form(symbols, label, Family::issn);
}

void Readings::add_form(std::string_view symbols, Label label, Family family) noexcept {
    if (const auto reading = read_form(symbols, family); reading && agrees(label, *reading)) {
        list_[size_++] = *reading;
    }
}

void Readings::add_upce(std::string_view symbols, Label label) noexcept {
    const bool fits = label == Label::none || label == Label::upc || label == Label::upce ||
                      label == Label::barcode;
    if (const auto reading = identify(symbols, Label::upce, Family::upc); reading && fits) {
        list_[size_++] = *reading;
    }
}

}  // namespace isn
