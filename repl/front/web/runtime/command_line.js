#!/usr/bin/env node
// build/web/shiftlab: the command line of the page's own module, under node and on real files.
import { randomFillSync } from "node:crypto";
import fs from "node:fs";
import { dirname, join } from "node:path";
import process from "node:process";
import { isatty } from "node:tty";
import { isStackOverflow, Program } from "./program.js";
import { Exit } from "./system.js";

const EXIT_PAST_LIMIT = 3, EXIT_ABORTED = 134, USUAL_WIDTH = 80;
const [, script, ...words] = process.argv;
const module = new WebAssembly.Module(fs.readFileSync(join(dirname(fs.realpathSync(script)), "shiftlab.wasm")));
const program = new Program(module, {
    files: fs,
    folder: process.cwd(),
    randomize: randomFillSync,
    umask: process.umask(),
    columns: (fd) => isatty(fd) ? process[fd === 2 ? "stderr" : "stdout"].columns || USUAL_WIDTH : 0,
    sleep: (milliseconds) => void Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds),
});

try {
    // With no locale named, musl would take UTF-8, where other C libraries take ASCII.
    program.start({ ...process.env, LANG: process.env.LANG || "C" });
    program.runMain(["shiftlab", ...words]);
} catch (error) {
    if (error instanceof Exit) process.exit(error.status);
    if (isStackOverflow(error)) {
        console.error("error: the nesting is too deep for node's stack");
        process.exit(EXIT_PAST_LIMIT);
    }
    console.error(error);
    process.exit(EXIT_ABORTED); // node's own status, 1, would mean "not equivalent"
}
