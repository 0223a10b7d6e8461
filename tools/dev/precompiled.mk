# Read after the Makefile, to build the library sooner. The Makefile alone builds the same library.

PRECOMPILED = build/precompiled/standard_headers.h

# A compiler that cannot precompile, such as zig's, reads the header itself.
$(PRECOMPILED).gch: tools/standard_headers.h
	@mkdir -p $(@D)
	cp $< $(PRECOMPILED)
	$(COMPILE.cc) -x c++-header $(PRECOMPILED) -o $@ 2>/dev/null || rm -f $@

$(OBJS): %.o: %.cpp | $(PRECOMPILED).gch
	$(COMPILE.cc) -include $(PRECOMPILED) $< -o $@
