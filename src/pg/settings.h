// The settings isn.weak and isn.reindex.
#pragma once

#include "pg/server.h"

namespace isn::pg {

void define_settings();

bool weak_mode();

// Whether a plain edit of the ranges may rebuild indexes.
bool reindex_on_edit();

// Sets any of the server's settings until the subtransaction or NewGUCNestLevel()'s level ends.
void set_locally(const char* name, const char* value);

}  // namespace isn::pg
