// Checks the caller's privileges on the range tables.
#include "pg/ranges/change/change.h"

extern "C" {
#include "catalog/pg_class.h"
#include "tcop/utility.h"
#include "utils/syscache.h"
}

namespace isn::pg {

Installation require_privileges(const char* function, AclMode needed) {
    PreventCommandIfReadOnly(function);
    const Installation installation = find_installation();
    if (!installation.has_tables()) {
        ereport(ERROR, errcode(ERRCODE_OBJECT_NOT_IN_PREREQUISITE_STATE),
                errmsg("this database has no tables for ISBN ranges"),
                errhint("Run CREATE EXTENSION isn_ranges."));
    }
    if ((pg_class_aclmask(installation.ranges_table(), GetUserId(), needed, ACLMASK_ALL) &
         pg_class_aclmask(installation.header_table(), GetUserId(), needed, ACLMASK_ALL)) !=
        needed) {
        ereport(ERROR, errcode(ERRCODE_INSUFFICIENT_PRIVILEGE),
                errmsg("permission denied to change the ISBN ranges"),
                errhint("The owner of isn can GRANT INSERT, UPDATE, DELETE ON isn_ranges, %s, %s.",
                        kRangesTable, kHeaderTable));
    }
    refuse_blanket_grant(installation);
    return installation;
}

// Nobody can write to the view isn_range_edition, so that privilege comes from a blanket grant.
void refuse_blanket_grant(const Installation& installation) {
    constexpr AclMode kWriting = ACL_INSERT | ACL_UPDATE | ACL_DELETE | ACL_TRUNCATE;
    // The ACL is read directly, because what pg_write_all_data gives cannot be revoked.
    HeapTuple view =
        SearchSysCacheCopy1(RELOID, ObjectIdGetDatum(installation.relation("isn_range_edition")));
    bool is_null = true;
    const Datum list =
        HeapTupleIsValid(view) ? SysCacheGetAttr(RELOID, view, Anum_pg_class_relacl, &is_null) : 0;
    if (!is_null &&
        pg_class_aclcheck(installation.ranges_table(), GetUserId(),
                          ACL_GRANT_OPTION_FOR(ACL_INSERT)) != ACLCHECK_OK &&
        aclmask(DatumGetAclP(list), GetUserId(), InvalidOid, kWriting, ACLMASK_ANY) != 0) {
        ereport(ERROR, errcode(ERRCODE_INSUFFICIENT_PRIVILEGE),
                errmsg("permission denied to change the ISBN ranges"),
                errdetail("A grant on all tables does not give that privilege."),
                errhint("To allow this role, REVOKE its write privileges on isn_range_edition."));
    }
}

}  // namespace isn::pg
