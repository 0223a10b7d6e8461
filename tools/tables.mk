# Makes the built-in lookup tables from data/. Bad data fails the build.

# Set this when cross-compiling, since the program runs on the build machine.
CXX_FOR_BUILD ?= $(CXX)

TABLE_DATA = $(wildcard data/*.txt data/*/*.txt)
TABLE_SOURCES = tools/make_tables.cpp $(wildcard tools/tables/*.cpp) \
	src/core/ranges/builder.cpp src/core/ranges/index.cpp src/core/ranges/text_format.cpp

TABLE_HEADERS = $(wildcard tools/tables/*.h $(foreach d,gs1 number ranges,src/core/$(d)/*.h))

build/make_tables: $(TABLE_SOURCES) $(TABLE_HEADERS)
	@mkdir -p build
	$(CXX_FOR_BUILD) -std=c++20 -Isrc $(WARNINGS) $(COPT) $(TABLE_SOURCES) -o $@

build/built_in.cpp: build/make_tables $(TABLE_DATA)
	$< data >$@.new
	mv $@.new $@
