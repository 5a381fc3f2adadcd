# make               builds build/shiftlab, and installs nothing
# make run           opens the shell
# make test          runs the tests
# make bench         times large problems beside their peers, or BESIDE=COMMIT; ONLY=det picks some
# make fuzz          fuzzes the readers; ONLY=lesson picks some, and FUZZ_SECONDS says how long each
# make layers        checks that includes point one way
# make site          writes the course as HTML handouts, with the web page, into build/site
# make libraries     builds libshiftlab, static and shared
# make install       and `uninstall`, with PREFIX, LIBDIR and DESTDIR; see docs/install.md
# make dist          and `deb`, pack the sources and a Debian package into build/
# make test-install  tries each way to install, in a temporary folder
# make test-release  holds this build to what each release promised; see docs/releases.md
# make test-commonmark reads the examples of the CommonMark specification, which it installs with npm
# make test-handouts steps through HTML handouts in Chromium, and compiles the LaTeX
# make web           builds the whole program as one web page, build/web/index.html; see docs/web.md
# make test-web      and `lint-web`, check that build and its JavaScript
# `run`, `site`, `web`, `bench`, `fuzz`, `deb` and the tests first install any missing Debian packages,
# unless NO_INSTALL=1.

BUILD ?= build
CFLAGS ?= -O2 -g
CLANG_FORMAT ?= clang-format
CLANG_TIDY ?= clang-tidy
OBJCOPY ?= objcopy
COMPILERS ?= gcc clang

VERSION := $(shell sed -n 's/^.define SL_VERSION "\(.*\)"/\1/p' engine/shiftlab.h)
# A client compiled against any release runs on every later library, so this stays whatever the
# version is. `make test-release` checks both.
SONAME = libshiftlab.so.0.1

# Every field's functions and every command share one signature, whether or not each needs it all.
WARNINGS = -Wall -Wextra -Wpedantic -Wconversion -Wshadow -Wstrict-prototypes \
	-Wmissing-prototypes -Wold-style-definition -Wcast-qual -Wwrite-strings -Wformat=2 -Wundef \
	-Wvla -Wno-unused-parameter
# With no fused multiplication, a picture comes out the same on every machine.
LANGUAGE = -std=c11 -D_XOPEN_SOURCE=700 -D_DEFAULT_SOURCE -D_DARWIN_C_SOURCE -ffp-contract=off
SANITIZERS = -fsanitize=address,undefined -fno-sanitize-recover=all -fno-omit-frame-pointer

# On macOS, -lreadline is libedit unless Homebrew's is named. The libraries' recipes are for ELF.
ifeq ($(shell uname),Darwin)
BREW := $(shell brew --prefix 2>/dev/null)
CPPFLAGS += -isystem $(BREW)/opt/readline/include -isystem $(BREW)/include
LDFLAGS += -L$(BREW)/opt/readline/lib -L$(BREW)/lib
LDLIBS += -liconv
else
KEEP_LIBS = -Wl,--no-as-needed
LIBRARIES = $(BUILD)/libshiftlab.a $(BUILD)/libshiftlab.so.$(VERSION)
endif

ENGINE_LIBS = -lflint -lgmp -lm -pthread
SESSION_LIBS = -lmd4c -lmd4c-html -ljansson
# At each start FLINT looks up thousands of its own symbols, in the libraries in this order.
PROGRAM_LIBS = $(ENGINE_LIBS) $(SESSION_LIBS) -lreadline
files_under = $(sort $(shell find $(1) -name '$(2)' ! -name '.*'))
ENGINE_SOURCES := $(call files_under,engine,*.c)
WEB_SOURCES = $(wildcard repl/front/web/*.c)
REPL_SOURCES := $(filter-out $(WEB_SOURCES),$(call files_under,repl,*.c))
FRONT_SOURCES = $(filter repl/main.c repl/front/%,$(REPL_SOURCES))
BENCH_SOURCES = $(wildcard tests/bench/*.c)
FUZZ_SOURCES = $(wildcard tests/fuzz/*.c)
CLIENT_SOURCES = $(wildcard tests/release/*.c)
TEST_SOURCES = $(filter-out $(BENCH_SOURCES) $(FUZZ_SOURCES) $(CLIENT_SOURCES),$(wildcard tests/*/*.c))
EXAMPLE_SOURCES = $(wildcard docs/examples/*.c)
SOURCES = $(ENGINE_SOURCES) $(REPL_SOURCES) $(TEST_SOURCES) $(BENCH_SOURCES) $(FUZZ_SOURCES) \
	$(CLIENT_SOURCES) $(EXAMPLE_SOURCES) $(WEB_SOURCES)
HEADERS := $(call files_under,engine repl tests,*.h)
LESSONS = $(sort $(wildcard lessons/[0-9]*.md))
objects = $(patsubst %.c,$(BUILD)/obj/%.o,$(1))
LIBRARY_OBJECTS = $(ENGINE_SOURCES:%.c=$(BUILD)/pic/%.o)

$(BUILD)/obj/engine/%.o $(BUILD)/pic/%.o tidy/engine/%: LOCAL = -Iengine $(WARNINGS) $(WERROR)
$(BUILD)/obj/repl/%.o tidy/repl/%: LOCAL = -Irepl -Iengine $(WARNINGS) $(WERROR)
$(BUILD)/obj/docs/%.o tidy/docs/%: LOCAL = -Iengine $(WARNINGS) $(WERROR)
$(BUILD)/obj/tests/%.o tidy/tests/%: LOCAL = -Itests -Iengine -Wall
$(BUILD)/obj/tests/fuzz/%.o tidy/tests/fuzz/% $(BUILD)/obj/tests/session/%.o tidy/tests/session/%: \
	LOCAL = -Itests -Irepl -Iengine -Wall

.PHONY: all libraries examples run test bench fuzz sanitize races strict lint layers format clean
.PHONY: install uninstall dist deb site test-install test-release test-commonmark test-handouts
.DELETE_ON_ERROR:

all: $(BUILD)/shiftlab
libraries: $(LIBRARIES)
examples: $(EXAMPLE_SOURCES:docs/%.c=$(BUILD)/%)

$(BUILD)/obj/%.o: %.c
	@mkdir -p $(@D)
	$(CC) $(LANGUAGE) $(LOCAL) $(CPPFLAGS) $(CFLAGS) -MMD -MP -c $< -o $@

# Each lesson becomes an array of bytes, and so does each fixed part of a handout. The folder is
# listed so that removing a lesson counts.
bytes_of = od -An -v -tu1 $(1) | sed 's/[0-9][0-9]*/&,/g'
HANDOUT_PARTS = page.css page.js latex.tex beamer.tex
$(BUILD)/embedded.c: $(LESSONS) lessons $(HANDOUT_PARTS:%=repl/render/%) Makefile
	@mkdir -p $(@D)
	@{ echo '#include "session/teach/catalog.h"'; \
	  echo 'const built_in_lesson built_in_lessons[] = {'; \
	  for file in $(LESSONS); do \
	    echo "{\"$$(basename $$file .md)\", (const unsigned char[]){"; $(call bytes_of,$$file); echo '0}},'; \
	  done; \
	  echo '};'; \
	  echo 'const long built_in_lesson_count = COUNT_OF(built_in_lessons);'; \
	  for part in $(HANDOUT_PARTS); do \
	    echo "const unsigned char $$(echo $$part | tr . _)[] = {"; $(call bytes_of,repl/render/$$part); echo '0};'; \
	  done; } > $@

# The name of the font's file says what form it has, so installing a tool or the font rebuilds it.
MATH_FONT := $(shell sh packaging/font find)
FONT_TOOLS := $(shell command -v hb-subset >/dev/null && command -v woff2_compress)
FONT_FORM := $(if $(MATH_FONT),$(if $(FONT_TOOLS),subset,whole),none)
$(BUILD)/font-$(FONT_FORM).css: packaging/font
	@mkdir -p $(@D)
	@rm -f $(BUILD)/font-*.css
	@sh packaging/font $(FONT_FORM) '$(MATH_FONT)' > $@

$(BUILD)/math_css.c: repl/render/math.css $(BUILD)/font-$(FONT_FORM).css
	@{ echo 'const unsigned char math_css[] = {'; $(call bytes_of,$^); echo '0};'; } > $@

$(BUILD)/embedded.o $(BUILD)/math_css.o: %.o: %.c
	$(CC) $(LANGUAGE) -Irepl -Iengine $(CPPFLAGS) $(CFLAGS) -c $< -o $@

# The program and the tests link to this: no position-independent code, and every name in sight.
$(BUILD)/engine.a: $(call objects,$(ENGINE_SOURCES))
	@rm -f $@
	$(AR) rcs $@ $^

# All of the program but its front ends, so that tests and fuzzers can drive a session.
$(BUILD)/session.a: $(call objects,$(filter-out $(FRONT_SOURCES),$(REPL_SOURCES))) $(BUILD)/embedded.o \
	$(BUILD)/math_css.o
	@rm -f $@
	$(AR) rcs $@ $^

$(BUILD)/shiftlab: $(call objects,$(FRONT_SOURCES)) $(BUILD)/session.a $(BUILD)/engine.a
	$(CC) $(CFLAGS) $(LDFLAGS) $^ $(PROGRAM_LIBS) $(LDLIBS) -o $@

$(BUILD)/tests: $(call objects,$(TEST_SOURCES)) $(BUILD)/session.a $(BUILD)/engine.a
	$(CC) $(CFLAGS) $(LDFLAGS) $^ -lcriterion $(SESSION_LIBS) $(ENGINE_LIBS) $(LDLIBS) -o $@

$(BUILD)/bench: $(call objects,$(filter-out %/empty.c,$(BENCH_SOURCES)))
	$(CC) $(CFLAGS) $(LDFLAGS) $^ $(ENGINE_LIBS) $(LDLIBS) -o $@

$(BUILD)/empty: $(call objects,tests/bench/empty.c)
	$(CC) $(CFLAGS) $(LDFLAGS) $^ $(KEEP_LIBS) $(PROGRAM_LIBS) $(LDLIBS) -o $@

$(BUILD)/fuzz-%: $(call objects,tests/fuzz/%.c tests/fuzz/harness.c) $(BUILD)/session.a $(BUILD)/engine.a
	$(CC) $(CFLAGS) -fsanitize=fuzzer $(LDFLAGS) $^ $(SESSION_LIBS) $(ENGINE_LIBS) $(LDLIBS) -o $@

$(BUILD)/examples/%: $(BUILD)/obj/docs/examples/%.o $(BUILD)/engine.a
	@mkdir -p $(@D)
	$(CC) $(CFLAGS) $(LDFLAGS) $^ $(ENGINE_LIBS) $(LDLIBS) -o $@
.SECONDARY: $(call objects,$(FUZZ_SOURCES) $(EXAMPLE_SOURCES))

# objcopy cannot hide a name in code that is left for the linker to optimize.
$(BUILD)/pic/%.o: %.c
	@mkdir -p $(@D)
	$(CC) $(LANGUAGE) $(LOCAL) $(CPPFLAGS) $(CFLAGS) -fPIC -fno-semantic-interposition -fno-lto \
		-MMD -MP -c $< -o $@

# Once the engine is one object, its internal names can be local, even in the static library.
$(BUILD)/libshiftlab.o: $(LIBRARY_OBJECTS)
	$(CC) -r -nostdlib $^ -o $@
	$(OBJCOPY) --wildcard --keep-global-symbol='sl_*' $@

$(BUILD)/libshiftlab.a: $(BUILD)/libshiftlab.o
	@rm -f $@
	$(AR) rcs $@ $^

$(BUILD)/libshiftlab.so.$(VERSION): $(BUILD)/libshiftlab.o
	$(CC) $(CFLAGS) $(LDFLAGS) -shared -Wl,-soname,$(SONAME) $^ $(ENGINE_LIBS) $(LDLIBS) -o $@

packages = CC='$(CC)' CPPFLAGS='$(CPPFLAGS)' LDFLAGS='$(LDFLAGS)' NO_INSTALL='$(NO_INSTALL)' sh .ci/packages
release_build = CC='$(CC)' CPPFLAGS='$(CPPFLAGS)' LDFLAGS='$(LDFLAGS)' sh tests/release/build
JOBS = $(if $(findstring -j,$(MAKEFLAGS)),,-j$(shell getconf _NPROCESSORS_ONLN))
QUIET_MAKE_FLAGS = --no-print-directory -s $(JOBS)

run:
	@$(packages) build
	@$(MAKE) --no-print-directory -q all || echo "Building $(BUILD)/shiftlab ..."
	@$(MAKE) $(QUIET_MAKE_FLAGS) all
	@$(BUILD)/shiftlab

test:
	@$(packages) build test
	@$(MAKE) $(QUIET_MAKE_FLAGS) all $(BUILD)/tests
	SHIFTLAB='$(abspath $(BUILD)/shiftlab)' $(BUILD)/tests --timeout 300 $(TEST_FLAGS)

bench:
	@$(packages) build
	@$(MAKE) $(QUIET_MAKE_FLAGS) all $(BUILD)/bench $(BUILD)/empty
	@mkdir -p $(BUILD)/workloads
	@set -e; if [ -n '$(BESIDE)' ]; then \
		release=$$(CFLAGS='$(CFLAGS)' $(release_build) '$(BESIDE)' $(BUILD)/beside all); \
		set -- "$$release/build/shiftlab"; fi; \
	cd $(BUILD)/workloads && ../bench ../shiftlab ../empty '$(ONLY)' "$$@"

site:
	@$(packages) build
	@$(packages) font || true
	@$(MAKE) $(QUIET_MAKE_FLAGS) all
	@mkdir -p $(BUILD)/site
	@rm -f $(BUILD)/site/shiftlab.html
	@$(MAKE) --no-print-directory web && cp $(WEB)/index.html $(BUILD)/site/shiftlab.html || \
		echo "make web failed, so the site has the lessons but not the program. See docs/web.md." >&2
	$(BUILD)/shiftlab lesson --html $(BUILD)/site
	@echo "Open $(BUILD)/site/index.html"

test-handouts:
	@$(packages) build font test-handouts
	@$(MAKE) $(QUIET_MAKE_FLAGS) all
	python3 -B tests/handouts/check.py $(BUILD)/shiftlab $(BUILD)/handouts

# Debian 12's md4c follows this version of the specification.
COMMONMARK_VERSION = 0.30.0
SPECIFICATION = $(BUILD)/commonmark/node_modules/commonmark-spec/spec.txt
test-commonmark:
	@$(packages) build test-commonmark
	@$(MAKE) $(QUIET_MAKE_FLAGS) all
	@[ -f $(SPECIFICATION) ] || npm install --prefix $(BUILD)/commonmark --no-save --no-audit --no-fund \
		--ignore-scripts commonmark-spec@$(COMMONMARK_VERSION)
	python3 -B tests/commonmark/check.py $(BUILD)/shiftlab $(SPECIFICATION)

LIBRARY_PATH_FLAGS = -L% -Wl,-rpath,%
packaging = BUILD='$(BUILD)' VERSION=$(VERSION) SONAME=$(SONAME) LIBRARIES='$(LIBRARIES)' \
	STATIC_LIBS='$(strip $(filter $(LIBRARY_PATH_FLAGS),$(LDFLAGS)) $(ENGINE_LIBS) $(LDLIBS))' sh packaging

install: NO_INSTALL = 1
install:
	@$(packages) build
	@$(MAKE) $(QUIET_MAKE_FLAGS) all libraries
	@$(packaging)/files install

uninstall:
	@$(packaging)/files uninstall

dist:
	@$(packaging)/dist

deb:
	@$(packages) build font deb
	@$(MAKE) $(QUIET_MAKE_FLAGS) all libraries
	@$(packaging)/deb

test-install:
	@$(packages) build font deb test-install
	@bash tests/install/run

RELEASES = $(shell grep -x '[0-9a-f]*' tests/release/releases)
# A release is built without optimization, which is quicker and changes no output.
test-release:
	@$(packages) build test-release
	@$(MAKE) $(QUIET_MAKE_FLAGS) all libraries
	@set -e; for commit in $(or $(RELEASES),$(error tests/release/releases lists no release)); do \
		release=$$(CFLAGS='-O0 -g' $(release_build) $$commit $(BUILD)/releases all libraries); \
		CC='$(CC)' LDFLAGS='$(LDFLAGS)' python3 -B tests/release/check.py "$$release" \
			$(BUILD)/shiftlab $(BUILD)/libshiftlab.so.$(VERSION) $(ONLY); done

FUZZ_SECONDS ?= 300
FUZZ_TARGETS = $(or $(ONLY),expression commands lesson saved tex)
fuzz:
	@$(packages) build fuzz
	@$(MAKE) $(QUIET_MAKE_FLAGS) $(FUZZ_TARGETS:%=$(BUILD)/fuzz/fuzz-%) BUILD=$(BUILD)/fuzz CC=clang \
		CFLAGS='-O1 -g -fsanitize=fuzzer-no-link $(SANITIZERS)'
	@set -e; for target in $(FUZZ_TARGETS); do \
		echo "== $$target"; sh tests/fuzz/run $(BUILD)/fuzz $$target $(FUZZ_SECONDS); done

# Criterion itself does not run under ThreadSanitizer, so the usual tests drive a program that does.
races:
	@$(packages) build test
	@$(MAKE) $(QUIET_MAKE_FLAGS) $(BUILD)/tests
	@$(MAKE) $(QUIET_MAKE_FLAGS) all BUILD=$(BUILD)/races CFLAGS='-O1 -g -fsanitize=thread'
	SHIFTLAB='$(abspath $(BUILD)/races/shiftlab)' setarch -R $(BUILD)/tests --filter 'command_line/*'

# Sanitized stack frames are several times larger, and the tests nest brackets to the limit.
sanitize:
	ulimit -s 65500 && $(MAKE) --no-print-directory test BUILD=$(BUILD)/sanitize \
		CFLAGS='-O1 -g $(SANITIZERS)'

strict:
	@set -e; for cc in $(COMPILERS); do echo "== $$cc"; \
		$(MAKE) $(QUIET_MAKE_FLAGS) all examples CC=$$cc BUILD=$(BUILD)/strict/$$cc WERROR=-Werror; done

lint: layers
	$(CLANG_FORMAT) --dry-run --Werror $(SOURCES) $(HEADERS)
	@$(MAKE) $(QUIET_MAKE_FLAGS) --keep-going $(addprefix tidy/,$(SOURCES))

layers:
	@sh .ci/layers

tidy/%: %
	$(CLANG_TIDY) --quiet $< -- $(LANGUAGE) $(filter -I%,$(LOCAL)) $(CPPFLAGS) 2>/dev/null

format:
	$(CLANG_FORMAT) -i $(SOURCES) $(HEADERS)

include packaging/web/rules.mk

clean:
	rm -rf $(BUILD)

-include $(patsubst %.o,%.d,$(call objects,$(SOURCES)) $(LIBRARY_OBJECTS))
