EXTENSION_VERSION := $(shell sed -n "s/^default_version = '\(.*\)'/\1/p" isn.control)
DIST_VERSION = $(EXTENSION_VERSION).0

# One library serves every 2.x. The control files of 2.0 and of isn_ranges name it too.
MODULE_big = isn-2
OBJS = $(patsubst %.cpp,%.o,$(sort $(wildcard src/*/*.cpp src/*/*/*.cpp src/*/*/*/*.cpp))) build/built_in.o

# Not EXTENSION: PGXS would overwrite contrib's isn.control, and remove it on uninstall.
MODULEDIR = extension
DATA = $(wildcard extension/isn*--*) isn_ranges.control
UPDATES = $(wildcard extension/isn--2.*--*.sql)
DATA_built = isn--$(EXTENSION_VERSION).sql isn--1.3--2.0.sql \
	$(foreach f,$(UPDATES:.sql=),isn--$(lastword $(subst --, ,$f)).control)

SCHEMA = $(patsubst %,extension/schema/%.sql,start types operators indexes functions cleaning ranges) \
	$(sort $(wildcard extension/schema/convert*.sql)) extension/schema/provide.sql extension/schema/finish.sql

REGRESS = setup $(filter-out setup,$(sort $(basename $(notdir $(wildcard sql/*.sql)))))
REGRESS_OPTS = --encoding=UTF8 --no-locale

WARNINGS = -Wall -Wextra -Wshadow -Wconversion
PG_CPPFLAGS = -DISN_MINOR_VERSION=$(EXTENSION_VERSION:2.%=%) -Isrc -isystem $(includedir_server)
PG_CXXFLAGS = -std=c++20 -fno-exceptions -fno-rtti -fno-threadsafe-statics -fvisibility=hidden \
	$(if $(IS_MACOS),,-fno-plt) $(WARNINGS) $(COPT)
SHLIB_LINK = $(if $(IS_MACOS),-lc++,-lstdc++ -ldl) $(filter -lxml2,$(LIBS))
IS_MACOS = $(filter darwin,$(PORTNAME))
EXTRA_CLEAN = $(OBJS:.o=.d) build/built_in.cpp build/make_tables isn-$(DIST_VERSION).zip

# No bitcode: the JIT could inline none of this, and the build would need clang.
override with_llvm = no

PG_CONFIG ?= pg_config
PGXS := $(shell $(PG_CONFIG) --pgxs)
include $(PGXS)
include tools/tables.mk

# The server's flags suit the compiler that built it, and only GCC, or a new one, knows these forms.
# CFLAGS are used for linking.
portable = $(patsubst -Wimplicit-fallthrough=%,-Wimplicit-fallthrough,\
	$(filter-out -Wshadow=% -fexcess-precision=% -Wmissing-variable-declarations,$(1)))
override CXXFLAGS := $(call portable,$(CXXFLAGS))
override CFLAGS := $(call portable,$(CFLAGS))

$(OBJS): override CXXFLAGS += -MMD -MP
-include $(OBJS:.o=.d)
src/pg/ranges/edition/built_in.o: isn.control

isn--$(EXTENSION_VERSION).sql: $(SCHEMA)
	cat $^ >$@

# contrib's 1.3 differs from 1.2 only in two functions that the script replaces.
isn--1.3--2.0.sql: extension/isn--1.2--2.0.sql
	cp $< $@

isn--%.control:
	echo "module_pathname = '\$$libdir/$(MODULE_big)'" >$@

install: install-control
uninstall: uninstall-control
install-control uninstall-control:
	$(SHELL) tools/control.sh $(@:-control=) '$(DESTDIR)$(datadir)/extension'

# For extension_control_path and dynamic_library_path. The server looks for all of an extension's
# scripts beside the first control file that it finds, so contrib's are copied there too.
CONTRIB_SCRIPTS = $(wildcard $(datadir)/extension/isn--1.?.sql $(datadir)/extension/isn--1.?--1.?.sql)
install-folder: all
	$(if $(FOLDER),,$(error name the folder: make install-folder FOLDER=/opt/isn))
	$(MKDIR_P) '$(DESTDIR)$(FOLDER)/lib' '$(DESTDIR)$(FOLDER)/share/extension'
	$(INSTALL_SHLIB) $(shlib) '$(DESTDIR)$(FOLDER)/lib'
	$(INSTALL_DATA) isn.control $(DATA) $(DATA_built) $(CONTRIB_SCRIPTS) \
		'$(DESTDIR)$(FOLDER)/share/extension'

dist:
	git archive --format zip --prefix isn-$(DIST_VERSION)/ --output isn-$(DIST_VERSION).zip HEAD

lint-flags:
	@echo -std=c++20 $(WARNINGS) $(PG_CPPFLAGS) -Itest $(patsubst -I%,-isystem %,$(filter %/libxml2,$(CPPFLAGS))) -D_GNU_SOURCE

.PHONY: install-control uninstall-control install-folder dist lint-flags
