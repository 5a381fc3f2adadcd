// Writes what `make web` delivers: node bundle.js WASM_FOLDER CACHE OUTPUT_FOLDER VERSION
//
// The page is repl/front/web/page/index.html, with the contents of each style sheet and of main.js
// in place of its tag. font.css names the mathematics font, which the build makes. The page's
// Content-Security-Policy lets only that script run, by its hash.
import { Buffer } from "node:buffer";
import { createHash } from "node:crypto";
import fs from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import process from "node:process";
import { gzipSync } from "node:zlib";

const PAGE = "repl/front/web/page", RUNTIME = "repl/front/web/runtime";
const REBUILD = "To build this page again, run make web in shiftlab's source, on Debian 12. It compiles " +
    "the libraries from the upstream archives of Debian's source packages, and links them to shiftlab. " +
    "docs/web.md there says how to put in a changed library.";

const [built, cache, output, version] = process.argv.slice(2);
const esbuild = createRequire(import.meta.url)("esbuild"); // only require looks in NODE_PATH

/** @param {string} path @returns {string} */
function read(path) {
    return fs.readFileSync(path, "utf8");
}

/** A module and its imports as one script. @param {string} path @param {object} [options] @returns {string} */
function bundle(path, options) {
    return esbuild.buildSync({ entryPoints: [path], bundle: true, write: false, charset: "utf8", ...options })
        .outputFiles[0].text;
}

/** @returns {import("../../repl/front/web/runtime/packed.js").About["libraries"]} */
function libraries() {
    const rows = read(join(cache, "libraries.tsv")).trim().split("\n");
    if (read(join(built, "font.css"))) rows.push("TeX Gyre Termes Math\t\tGUST Font License\ttex-gyre");
    return rows.map((row) => {
        const [name, version, licence, source] = row.split("\t");
        const notice = join(cache, "lib", `${source}.txt`);
        return { name, version, licence, source, notice: fs.existsSync(notice) ? read(notice) : "" };
    });
}

/** @param {Buffer} module @param {string} worker @returns {string} */
function page(module, worker) {
    const about = { version, libraries: libraries(), rebuild: REBUILD };
    const packed = JSON.stringify({ module: gzipSync(module, { level: 9 }).toString("base64"), worker, about });
    const data = `<script type="application/json" id="shiftlab-packed">${packed.replaceAll("<", "\\u003c")}</script>`;
    const script = `\n${bundle(join(PAGE, "main.js"), { format: "esm" })}`;
    return read(join(PAGE, "index.html"))
        .replace("SCRIPT_HASH", `'sha256-${createHash("sha256").update(script).digest("base64")}'`)
        .replace(/<link rel="stylesheet" href="(.*?)">|<script type="module" src="main.js"><\/script>/g, (_, style) =>
            style ? `<style>\n${read(join(style === "font.css" ? built : PAGE, style))}</style>`
                : `<script type="module">${script}</script>`)
        .replace(/<\/body>(?![^]*<\/body>)/, (end) => `${data}\n${end}`);
}

const module = fs.readFileSync(join(built, "shiftlab.wasm"));
const html = page(module, bundle(join(RUNTIME, "worker.js")));
fs.mkdirSync(output, { recursive: true });
fs.writeFileSync(join(output, "shiftlab.wasm"), module);
fs.writeFileSync(join(output, "shiftlab"), bundle(join(RUNTIME, "command_line.js"), { platform: "node" }), { mode: 0o755 });
fs.writeFileSync(join(output, "index.html"), html);
console.log(`Wrote ${join(output, "index.html")}, of ${(Buffer.byteLength(html) / 1e6).toFixed(2)} MB.`);
