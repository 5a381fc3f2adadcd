# The WebAssembly build, which the Makefile includes. docs/web.md explains it.

# The libraries and the npm tools. Nothing in it depends on our C, so checkouts can share one.
WEB_CACHE ?= $(BUILD)/web-cache
WEB_CC ?= clang-19
WEB_MEMORY_GIB = 1

WEB = $(BUILD)/web
WEB_TOOLS = $(abspath $(WEB_CACHE))/node_modules
WEB_NODE = NODE_PATH='$(WEB_TOOLS)' node
WEB_SCRIPTS = $(call files_under,repl/front/web packaging/web tests/web,*.js)
WASM_FLAGS = --target=wasm64-unknown-unknown -mbulk-memory -mnontrapping-fptoint -O2 \
	-Wno-enum-float-conversion
WASM_INCLUDES = -nostdlibinc -isystem $(WEB_CACHE)/include -DWEB_MEMORY_GIB=\"$(WEB_MEMORY_GIB)\"

.PHONY: web web-tools test-web lint-web web-pictures

# The usual rules compile our C, in a second make whose BUILD is $(BUILD)/wasm.
web:
	@$(packages) build
	@apt-cache show libflint-dev 2>/dev/null | grep -q '^Version: 2\.9' || \
		{ echo "make web needs the source packages of Debian 12. See docs/web.md." >&2; exit 1; }
	@$(MAKE) --no-print-directory web-tools
	@$(packages) font || true
	@CC='$(CC)' nice bash packaging/web/libraries $(WEB_CACHE)
	@$(MAKE) $(QUIET_MAKE_FLAGS) $(BUILD)/wasm/shiftlab.wasm $(BUILD)/wasm/font.css BUILD=$(BUILD)/wasm \
		WEB_CACHE=$(WEB_CACHE) CC='$(WEB_CC)' AR=llvm-ar-19 CFLAGS='$(WASM_FLAGS)' CPPFLAGS='$(WASM_INCLUDES)'
	@$(WEB_NODE) packaging/web/bundle.js $(BUILD)/wasm $(WEB_CACHE) $(WEB) $(VERSION)

web-tools:
	@$(packages) build web
	@mkdir -p $(WEB_CACHE)
	@cmp -s packaging/web/package.json $(WEB_CACHE)/installed.json || { \
		cp packaging/web/package.json $(WEB_CACHE) && \
		npm install --prefix $(WEB_CACHE) --no-package-lock --no-audit --no-fund --ignore-scripts && \
		cp packaging/web/package.json $(WEB_CACHE)/installed.json; }

test-web: web
	@$(packages) test-web
	@$(MAKE) $(QUIET_MAKE_FLAGS) all
	SHIFTLAB='$(abspath $(BUILD)/shiftlab)' WEB='$(abspath $(WEB))' \
		$(WEB_NODE) --test $(TEST_FLAGS) $(wildcard tests/web/*.test.js)

# The README's picture of the page, and in $(WEB)/pictures every view, to be looked at.
web-pictures: web
	@$(packages) test-web web-pictures
	WEB='$(WEB)' $(WEB_NODE) tests/web/page_pictures.js $(WEB)/pictures
	pngquant --force --strip --nofs --output docs/page.png 256 $(WEB)/pictures/step-1280-light.png

lint-web: web-tools
	$(WEB_NODE) $(WEB_TOOLS)/.bin/eslint --config packaging/web/eslint.config.js --max-warnings 0 $(WEB_SCRIPTS)
	$(WEB_TOOLS)/.bin/tsc --allowJs --checkJs --strict --noEmit --skipLibCheck --target es2022 \
		--module nodenext --typeRoots $(WEB_TOOLS)/@types --types node $(WEB_SCRIPTS)

# The rest is for the second make.

TERMINAL_SOURCES = $(addprefix repl/front/,shell.c tab_key.c history.c keyboard.c)
WASM_OBJECTS = $(call objects,$(filter-out $(TERMINAL_SOURCES),$(FRONT_SOURCES)) $(WEB_SOURCES) \
	packaging/web/long_double.c)
WASM_LIBRARIES = $(wildcard $(WEB_CACHE)/lib/*.a)
WASM_EXPORTS = __main_argc_argv exit resized free

# The stack comes first in memory, so that overflowing it traps. Its size is SL_STACK_BYTES.
$(BUILD)/wasm64.wasm: $(WASM_OBJECTS) $(BUILD)/session.a $(BUILD)/engine.a $(WASM_LIBRARIES)
	wasm-ld-19 -mwasm64 --no-entry --fatal-warnings --strip-all --keep-section=target_features \
		--stack-first -z stack-size=$$((16 << 20)) --max-memory=$$(($(WEB_MEMORY_GIB) << 30)) \
		$(WASM_EXPORTS:%=--export=%) $^ \
		/usr/lib/llvm-19/lib/clang/19/lib/*/libclang_rt.builtins-wasm64.a -o $@

$(BUILD)/shiftlab.wasm: $(BUILD)/wasm64.wasm
	node $(WEB_TOOLS)/.bin/wasm-opt --memory64-lowering --table64-lowering --strip-target-features $< -o $@

$(BUILD)/font.css: $(BUILD)/font-$(FONT_FORM).css
	cp $< $@
