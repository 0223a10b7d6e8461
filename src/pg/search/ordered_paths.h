// Gives the planner a path that reads several ranges of a B-tree in order.
#pragma once

namespace isn::pg {

void install_pathlist_hook();

}  // namespace isn::pg
