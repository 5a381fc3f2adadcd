// build/web/shiftlab beside the native program.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import process from "node:process";
import test, { after } from "node:test";
import { WEB } from "./lab.js";

const NATIVE = resolve(process.env.SHIFTLAB ?? "build/shiftlab"), WASM = resolve(WEB, "shiftlab");
const folder = fs.mkdtempSync(join(tmpdir(), "shiftlab-web-"));
after(() => fs.rmSync(folder, { recursive: true }));

/**
 * Runs it in a new folder. `files` are those that it wrote.
 * @param {string} program @param {string[]} words @param {string} [input]
 */
function run(program, words, input = "") {
    const cwd = fs.mkdtempSync(join(folder, "run-"));
    const env = { PATH: process.env.PATH, LANG: "C.UTF-8", HOME: folder };
    const { status, stdout, stderr } = spawnSync(program, words, { cwd, env, input, encoding: "utf8", maxBuffer: 1e8 });
    const files = fs.readdirSync(cwd).map((name) => [name, fs.readFileSync(join(cwd, name), "utf8")]);
    return { status, stdout, stderr, files };
}

/** @param {number} status @param {string[]} words @param {string} [input] */
function assertSame(status, words, input) {
    const native = run(NATIVE, words, input);
    assert.equal(native.status, status, native.stderr);
    assert.deepEqual(run(WASM, words, input), native);
}

test("every lesson replays", () => {
    const lessons = fs.readdirSync("lessons").filter((name) => /^\d.*\.md$/.test(name));
    const { status, stdout, stderr } = run(WASM, ["replay", "--check", ...lessons.map((name) => resolve("lessons", name))]);
    assert.equal(status, 0, stdout + stderr);
    assert.equal(stdout.match(/: ok/g)?.length, lessons.length);
});

const F = "(x + 2y)^3 + 5(x + 2y)z + z^2", G = "(x + 2y + 7)^3 + 5(x + 2y + 7)(z - 3) + (z - 3)^2";
const OPTIONS = [
    "", "--integer", "--scalar", "--fixed y", "--error 300",
    ...["2", "101", "4611686018427387847", "170141183460469231731687303715884105727", "3^4", "2^70",
        "18446744073709551629^2"].map((field) => `--field ${field}`),
    ...["expand", "grid", "sparse", "roabp", "depth-three"].map((method) => `--pit ${method}`),
    ...["essential", "grigoriev"].flatMap((name) => [`--algorithm ${name}`, `--algorithm ${name} --field 101`]),
];

for (const options of OPTIONS) {
    test(`a seed gives the native text and JSON: solve ${options}`, () => {
        const words = ["solve", F, G, "--seed", "7", "--trace", ...options.split(" ").filter(Boolean)];
        assertSame(0, words);
        assertSame(0, [...words, "--json"]);
    });
}

test("so do the other subcommands, and failures", () => {
    assertSame(1, ["solve", F, `${G} + x`, "--seed", "7", "--trace"]);
    assertSame(2, ["solve", "x +* 2", "x"]);
    assertSame(2, ["solve", "@missing", "x"]);
    assertSame(0, ["solve", "x^3 + xy", "(x + 10^900/7)^3 + (x + 10^900/7)y", "--seed", "7", "--json"]);
    assertSame(0, ["dispersion", "(x^2 + y^3 + 1)(x + 2y)", "((x + 4)^2 + y^3 + 1)(x + 2y + 9)", "--seed", "7"]);
    assertSame(0, ["batch", "-", "--seed", "7", "--threads", "2"], `${F} ; ${G}\nx² ; (x + 1)²\n`);
});

test("so do pictures, and the files that a script writes", () => {
    const script = `set seed 7\nf = x^2 + 2xy + y^2 + 2x + 6y\ng = f(x-1, y+2)\ntrace f g\nstep\nplot
        export a.svg\nexport a.tex\nsave a.work\nsave a.work replace\nload a.work\ngenerate\n`;
    assertSame(0, ["run", "-"], script);
});

test("it states its own limits", () => {
    const nested = (/** @type {number} */ depth) => `${"\\frac{".repeat(depth)}x${"}{1}".repeat(depth)}`;
    assert.equal(run(WASM, ["solve", nested(299), "x"]).status, 0);
    const deep = run(WASM, ["solve", nested(301), "x"]);
    assert.equal(deep.status, 3);
    assert.match(deep.stderr, /the limit is 300 levels in the WebAssembly build/);
    const box = run(WASM, ["solve", "cmd:cat", "x", "--vars", "x", "--degree", "1"]);
    assert.equal(box.status, 2);
    assert.match(box.stderr, /cannot start a process/);
});
