// The SQL types. extension/schema/start.sql has the same list.
#pragma once

// Calls ROW(context, name, family, style) for each type.
// clang-format off
#define ISN_TYPE_LIST(ROW, context) \
    ROW(context, gtin13, ean,  bare) \
    ROW(context, ean13,  ean,  long_form) \
    ROW(context, isbn13, isbn, long_form) \
    ROW(context, ismn13, ismn, long_form) \
    ROW(context, issn13, issn, long_form) \
    ROW(context, isbn,   isbn, short_form) \
    ROW(context, ismn,   ismn, short_form) \
    ROW(context, issn,   issn, short_form) \
    ROW(context, upc,    upc,  short_form) \
    ROW(context, gtin,   gtin, padded)
// clang-format on
