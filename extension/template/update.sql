-- @note The root of the templates. What is not made for each type stays only in the script that made it.
-- @since always
-- Written by ./dev scripts from extension/template/.
\echo Use "ALTER EXTENSION isn UPDATE TO '@VERSION@'" to load this file. \quit

-- Others may own objects in the target schema. So every call here matches its function's argument
-- types exactly, and is to pg_catalog, which is searched first, or to what the scripts have made.
-- @end

-- @include types.sql
-- @include casts.sql
-- @include comparisons.sql
-- @include indexes.sql
-- @include gist.sql
-- @include functions.sql
-- @include search.sql
-- @include search_planner.sql
-- @include cleaning.sql
-- @include barcodes.sql
-- @include candidates.sql
-- @include gs1.sql
-- @include convert.sql
-- @include provide.sql
-- @include ranges.sql
-- @include overloads.sql
-- @include left_out.sql
