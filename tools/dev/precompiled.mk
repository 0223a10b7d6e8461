# Read after the Makefile, to build the library sooner. The Makefile alone builds the same library.

PRECOMPILED = build/precompiled/standard_headers.h

$(PRECOMPILED).gch: tools/standard_headers.h
	@mkdir -p $(@D)
	cp $< $(PRECOMPILED)
	$(COMPILE.cc) -x c++-header $(PRECOMPILED) -o $@

$(OBJS): %.o: %.cpp | $(PRECOMPILED).gch
	$(COMPILE.cc) -include $(PRECOMPILED) $< -o $@
