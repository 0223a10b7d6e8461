# The programs that test and measure the core. ./dev builds them from the project's root.

WARNINGS = -Wall -Wextra -Wshadow -Wconversion
FLAGS = -std=c++20 -Isrc -Itest -g $(WARNINGS) $(COPT)
SANITIZE = -O1 -fsanitize=address,undefined -fno-sanitize-recover=all -D_GLIBCXX_ASSERTIONS
FUZZ_CXX ?= clang++

CORE = $(basename $(wildcard src/core/*/*.cpp)) build/built_in
INPUT_AND_OUTPUT = $(filter build/% $(foreach d,number ranges read write,src/core/$(d)/%),$(CORE))
objects = $(patsubst %,build/objects/$(1)/%.o,$(2))

.SECONDARY:
include tools/tables.mk
-include $(shell find build/objects -name '*.d' 2>/dev/null)

# The arguments are a name for the objects, and the command that compiles them.
define compile
build/objects/$(1)/standard_headers.h.gch: tools/standard_headers.h
	@mkdir -p $$(@D)
	cp $$< $$(@D)
	$(2) -x c++-header $$(@:.gch=) -o $$@

build/objects/$(1)/%.o: %.cpp build/objects/$(1)/standard_headers.h.gch
	@mkdir -p $$(@D)
	$(2) -include build/objects/$(1)/standard_headers.h -MMD -MP -c $$< -o $$@
endef
$(eval $(call compile,checked,$$(CXX) $$(FLAGS) $$(SANITIZE)))
$(eval $(call compile,fast,$$(CXX) $$(FLAGS) -O2))
$(eval $(call compile,fuzzed,$$(FUZZ_CXX) $$(FLAGS) $$(SANITIZE) -fsanitize=fuzzer-no-link))

build/unit: $(call objects,checked,$(CORE) $(basename $(wildcard test/unit/*.cpp)))
	$(CXX) $(SANITIZE) $^ -lgtest -lgtest_main -pthread -o $@

build/exhaustive: $(call objects,fast,$(INPUT_AND_OUTPUT) test/exhaustive)
	$(CXX) $^ -pthread -o $@

build/fuzz_%: $(call objects,fuzzed,$(CORE) test/fuzz/%)
	$(FUZZ_CXX) $(SANITIZE) -fsanitize=fuzzer $^ -o $@

build/bench_core: $(call objects,fast,$(CORE) bench/core)
	$(CXX) $^ -lbenchmark -lbenchmark_main -pthread -o $@

# For another processor, with Debian's cross compiler and GoogleTest's source.
GTEST = /usr/src/googletest/googletest
define cross
build/objects/$(1)/%.o: %.cpp
	@mkdir -p $$(@D)
	$(1)-linux-gnu-g++ $$(FLAGS) -O2 -isystem $$(GTEST)/include -MMD -MP -c $$< -o $$@

build/$(1)/unit: $$(call objects,$(1),$$(CORE) $$(basename $$(wildcard test/unit/*.cpp)))
	@mkdir -p $$(@D)
	$(1)-linux-gnu-g++ -std=c++20 -I$$(GTEST) -I$$(GTEST)/include \
		$$(GTEST)/src/gtest-all.cc $$(GTEST)/src/gtest_main.cc $$^ -static -pthread -o $$@

build/$(1)/exhaustive: $$(call objects,$(1),$$(CORE) test/exhaustive)
	@mkdir -p $$(@D)
	$(1)-linux-gnu-g++ $$^ -static -pthread -o $$@
endef
$(foreach processor,aarch64 s390x,$(eval $(call cross,$(processor))))

includedir_server ?= $(shell $(PG_CONFIG) --includedir-server)

build/calls.so: bench/calls.cpp src/pg/server.h
	$(CXX) $(FLAGS) -O2 -isystem $(includedir_server) -fPIC -shared $< -o $@
