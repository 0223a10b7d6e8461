// Defines the extension's settings.
#include "pg/settings.h"

#include <dlfcn.h>
#include <unistd.h>

extern "C" {
#include "access/xact.h"
#include "utils/guc.h"
}

namespace isn::pg {
namespace {

constexpr const char* kWeak = "isn.weak";
constexpr const char* kReindex = "isn.reindex";

// They are read by name, since one may be contrib's, or not defined yet.
bool is_on(const char* name) {
    const char* value = GetConfigOption(name, true, false);
    bool parsed = false;
    return value != nullptr && parse_bool(value, &parsed) && parsed;
}

// From PostgreSQL 18 contrib/isn defines isn.weak too, and whichever library came second would
// fail to load. A backend can need both, in either order, so contrib's always defines it.
void let_contrib_define_weak() {
    const char* library = psprintf("%s/isn%s", pkglib_path, DLSUFFIX);
    if (access(library, R_OK) == 0) {
        // Parallel workers load libraries in the order in which they finished loading here. If
        // contrib's came first there, it would warn of our settings as unknown ones under "isn".
        Dl_info own{};
        dladdr(reinterpret_cast<void*>(let_contrib_define_weak), &own);
        load_file(own.dli_fname, false);
        load_file(library, false);
    }
}

bool is_defined(const char* name) {
    return GetConfigOption(name, true, false) != nullptr &&
           (GetConfigOptionFlags(name, false) & GUC_CUSTOM_PLACEHOLDER) == 0;
}

void define_once() {
    static bool weak = false;
    static bool reindex = false;
    if (is_defined(kReindex)) {
        return;
    }
    DefineCustomBoolVariable(kReindex,
                             "Lets an edit of the ISBN ranges rebuild indexes on hyphenated text.",
                             nullptr, &reindex, false, PGC_USERSET, 0, nullptr, nullptr, nullptr);
    if (compat::kContribDefinesWeak) {
        let_contrib_define_weak();
    }
    if (!is_defined(kWeak)) {
        DefineCustomBoolVariable(kWeak, "Corrects and flags a wrong check digit in input.", nullptr,
                                 &weak, false, PGC_USERSET, 0, nullptr, nullptr, nullptr);
    }
    MarkGUCPrefixReserved("isn");
}

void define_at_commit(XactEvent event, void* /*argument*/) {
    if (event == XACT_EVENT_PRE_COMMIT) {
        define_once();
    }
}

}  // namespace

// Defining a setting sets it to the value that it has been given, which a parallel query forbids.
void define_settings() {
    if (IsInParallelMode()) {
        RegisterXactCallback(define_at_commit, nullptr);
    } else {
        define_once();
    }
}

// Input asks only after strict reading has failed.
bool weak_mode() { return is_on(kWeak); }

bool reindex_on_edit() { return is_on(kReindex); }

void set_locally(const char* name, const char* value) {
    set_config_option(name, value, PGC_SUSET, PGC_S_SESSION, GUC_ACTION_SAVE, true, 0, false);
}

ISN_FUNCTION(isn_get_weak) { PG_RETURN_BOOL(weak_mode()); }

ISN_FUNCTION(isn_set_weak) {
    set_config_option(kWeak, PG_GETARG_BOOL(0) ? "on" : "off", PGC_USERSET, PGC_S_SESSION,
                      GUC_ACTION_SET, true, 0, false);
    PG_RETURN_BOOL(weak_mode());
}

}  // namespace isn::pg
