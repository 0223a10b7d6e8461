// What the server looks for when it loads the library.
#include "pg/ranges/change/change.h"
#include "pg/ranges/printing/statement.h"
#include "pg/search/ordered_paths.h"
#include "pg/settings.h"

extern "C" {
ISN_MODULE_MAGIC;

// NOLINTNEXTLINE(bugprone-reserved-identifier,cert-dcl*): the server's name
PGDLLEXPORT void _PG_init() {
    // define_settings() may have the server load this library again.
    static bool started = false;
    if (std::exchange(started, true)) {
        return;
    }
    isn::pg::watch_statements();
    isn::pg::watch_changes();
    isn::pg::install_pathlist_hook();
    isn::pg::define_settings();
}
}
