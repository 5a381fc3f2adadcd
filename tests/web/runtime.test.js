// The session that a page gets: its replies, its files, and what survives a failure.
import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import test from "node:test";
import { openLab, packed, page, textOf } from "./lab.js";
import { LONG_WORK, QUICK_CLOCK, STALLED_AT, STALLING } from "./long_work.js";

/** @typedef {import("../../repl/front/web/runtime/shiftlab.js").Shiftlab} Shiftlab */

const PAIR = "f = x^2 + 2xy + y^2 + 2x + 6y\ng = f(x-1, y+2)";

/** @param {string} text @returns {Uint8Array<ArrayBuffer>} */
const bytesOf = (text) => new TextEncoder().encode(text);

/** Defines a pair, saves it, and steps into its trace. @param {Shiftlab} lab */
async function startWork(lab) {
    lab.putFile("given.txt", bytesOf("x^7"));
    assert.equal((await lab.evaluate(`${PAIR}\nsave pair.work\ntrace f g\nstep`)).prompt, "1/2");
}

/** @param {Shiftlab} lab */
async function assertWorkIsKept(lab) {
    const last = await lab.evaluate("");
    assert.equal(last.prompt, "2/2");
    assert.match(textOf(last), /\(−1,2\)/);
    assert.deepEqual((await lab.complete("load ")).matches, ["given.txt ", "pair.work "]);
    assert.match(textOf(await lab.evaluate("solve @given.txt x^7")), /Equivalent/);
    assert.deepEqual(textOf(await lab.evaluate("list")).match(/^\w+(?= = )/gm), ["f", "g"]);
}

test("a reply is a typeset fragment, with a status and a prompt", async (t) => {
    const lab = await openLab(t);
    const defined = await lab.evaluate("f = x^2");
    assert.equal(defined.status, "ok");
    assert.match(defined.html, /^<p>.*<math.*<\/p>\n$/);
    assert.equal((await lab.evaluate("f = x +* 2")).status, "bad-input");
    assert.equal((await lab.evaluate("x^2000000")).status, "past-limit");
    assert.equal((await lab.evaluate("g = (x +")).wantsMore, true);
    assert.equal((await lab.call("cancel", "")).prompt, "shiftlab");
    assert.match(textOf(await lab.evaluate("quit")), /close the page/);
    assert.equal((await lab.evaluate("trace f f")).prompt, "0/2");
});

test("a tree of restrictions is typeset with the outcome of each", async (t) => {
    const lab = await openLab(t);
    const reply = await lab.evaluate("set pit depth-three\niszero (x + y)^2 (x - y) - (x^2 - y^2)(x + y)");
    assert.match(textOf(reply), /Zero \(exact\).*the whole *3 products; zero, by one value.*0 products; zero, as the rest is/s);
});

test("users' text stays text", async (t) => {
    const lab = await openLab(t);
    lab.putFile("odd.txt", new Uint8Array([...bytesOf("<img src=x> "), 0xff, 0x01]));
    for (const line of ["f = <img src=x>", "load <img src=x>", "run odd.txt"]) {
        const { html } = await lab.evaluate(line);
        assert.match(html, /&lt;img/);
        assert.doesNotMatch(html, /<img/);
    }
});

test("completion offers commands, names and files", async (t) => {
    const lab = await openLab(t);
    await lab.evaluate("first = x");
    lab.putFile("week 1.md", bytesOf(""));
    assert.deepEqual(await lab.complete("sol"), { word: "sol", matches: ["solve "] });
    assert.deepEqual(await lab.complete("g = α*fi"), { word: "fi", matches: ["first"] });
    assert.deepEqual(await lab.complete("lesson wee"), { word: "wee", matches: ["week 1.md "] });
});

test("what a command writes can be given to another session", async (t) => {
    const [lab, other] = [await openLab(t), await openLab(t)];
    assert.deepEqual((await lab.evaluate(PAIR)).files, []);
    const { files } = await lab.evaluate("save pair.work");
    assert.deepEqual(files.map(({ name }) => name), ["pair.work"]);
    assert.match((await lab.evaluate("save pair.work")).prompt, /replace/);
    assert.equal((await lab.evaluate("y")).files.length, 1);
    other.putFile("mine.work", files[0].bytes);
    assert.match(textOf(await other.evaluate("load mine.work")), /Loaded f, g/);
    assert.equal((await other.evaluate("save no/folder.work")).status, "bad-input");
    assert.throws(() => other.putFile("../mine.work", files[0].bytes));
});

test("definitions and progress outlive the page, again and again", async (t) => {
    /** @type {Record<string, string>} */
    let state = {};
    const reload = () => openLab(t, { state, onState: (latest) => (state = latest) });
    await (await reload()).evaluate(`${PAIR}\nlesson 1\n\nquit`);
    const progress = state[".local/state/shiftlab/progress"];
    assert.match(progress, /^shiftlab progress \d+\nopen [1-9]/);
    for (let i = 0; i < 2; i++) {
        const lab = await reload();
        assert.match(textOf(await lab.evaluate("restore")), /nothing to restore/);
        assert.match(textOf(await lab.evaluate("solve f g")), /\(−1,2\)/);
        assert.equal(Object.keys(state).length, 2);
        assert.equal(state[".local/state/shiftlab/progress"], progress);
    }
});

test("a damaged state is reported and kept", async (t) => {
    let html = "";
    const path = ".local/state/shiftlab/unsaved-AAAAAA/work";
    /** @type {Record<string, string>} */
    let state = { [path]: "not work" };
    const lab = await openLab(t, { state, onHtml: (more) => (html += more), onState: (latest) => (state = latest) });
    assert.match(html, /error/);
    assert.equal((await lab.evaluate("f = x")).status, "ok");
    assert.equal(state[path], "not work");
});

test("the progress names each phase of a run, in order", async (t) => {
    let reports = "";
    const lab = await openLab(t, { prelude: QUICK_CLOCK, onProgress: (text) => (reports += `${text}\n`) });
    /** @type {[string, RegExp][]} */
    const runs = [
        ["solve x^3 + y^2; x^3 + y^2 + x", /opening tests.*1 of 3 iterations done.*checking that there is no shift\n$/s],
        ["solve (x + y)^30 + y; (x + y + 10^30)^30 + y", /opening tests.*0 of 30 iterations done.*lifting to Q, after prime 2/s],
        ["d = det(matrix(i = 1..12, j = 1..12, x[i,j]))\nsolve d d", /iteration 1 of 12, row \d+ of at most 144/],
    ];
    for (const [lines, phases] of runs) {
        reports = "";
        await lab.evaluate(lines);
        assert.match(reports, phases);
        assert.doesNotMatch(reports, /iterations done.*opening tests/s);
    }
});

test("long work shows its first blocks and its progress, and Stop loses nothing", { timeout: 120_000 }, async (t) => {
    let html = "", progress = "", shownEarly = "";
    const lab = await openLab(t, {
        prelude: STALLING,
        onHtml: (more) => (html += more),
        onProgress(text) {
            if (!STALLED_AT.test(text)) return;
            [progress, shownEarly] = [text, textOf({ html })];
            lab.stop();
        },
    });
    await startWork(lab);
    lab.stop(); // nothing is running
    const [stopped, next] = await Promise.all([lab.evaluate(`save late.work\n${LONG_WORK}`), lab.evaluate("f")]);
    assert.match(progress, STALLED_AT);
    assert.match(shownEarly, /\bd = /);
    assert.deepEqual([stopped.status, stopped.prompt, stopped.files, next.status], ["stopped", "1/2", [], "ok"]);
    await assertWorkIsKept(lab);
});

// When the program shows the word "trap", this makes it read outside its memory. At "crowd" it takes
// most of the memory, which is far quicker than filling it.
const FAULTS = `
    let instance;
    const { Instance } = WebAssembly, post = postMessage;
    WebAssembly.Instance = function (...parts) { return (instance = new Instance(...parts)); };
    postMessage = (data, options) => {
        post(data, options);
        if (data.event?.html?.includes("trap")) instance.exports.free(0x7ffffff0n);
        if (data.event?.html?.includes("crowd")) instance.exports.resized(0n, 970n << 20n);
    }`;

test("a trap gives a message, and loses nothing", async (t) => {
    const lab = await openLab(t, { prelude: FAULTS });
    await startWork(lab);
    for (let i = 0; i < 2; i++) {
        const failed = await lab.evaluate("trap = x");
        assert.equal(failed.status, "failed");
        assert.match(textOf(failed), /which is a bug: .*out of bounds/);
    }
    await assertWorkIsKept(lab);
});

test("exhausted memory gives a message, and loses nothing", async (t) => {
    const lab = await openLab(t, { prelude: FAULTS });
    await startWork(lab);
    const failed = await lab.evaluate("crowd = x\nlittle = y\nh = sum(i = 1..40, (2^30000000 + i) x^i)");
    assert.equal(failed.status, "failed");
    assert.match(textOf(failed), /little = y/);
    assert.match(textOf(failed), /out of memory.*1 GiB/);
    await assertWorkIsKept(lab);
});

test("a full stack gives a message, and loses nothing", async (t) => {
    const lab = await openLab(t, { stackSizeMb: 0.3 });
    await startWork(lab);
    const failed = await lab.evaluate(`h = ${"(".repeat(300)}x${")".repeat(300)}`);
    assert.equal(failed.status, "failed");
    assert.match(textOf(failed), /too deep for this browser/);
    await assertWorkIsKept(lab);
});

test("the page is one file of at most 3.5 MB", () => {
    assert.ok(Buffer.byteLength(page) <= 3_500_000, `it has ${Buffer.byteLength(page)} bytes`);
    assert.doesNotMatch(page, /<script[^>]* src=|<link rel="stylesheet"|@import/);
});

test("the page names its libraries, with their licences", () => {
    const { libraries } = packed.about;
    for (const name of ["FLINT", "GMP", "MPFR", "musl", "Jansson", "MD4C"]) {
        const library = libraries.find((other) => other.name === name);
        assert.match(library?.version ?? "", /^\d+\.\d+/, name);
        assert.match(library?.notice ?? "", /LESSER GENERAL PUBLIC|Permission is hereby granted/, name);
    }
    assert.doesNotMatch(JSON.stringify(libraries.map(({ name }) => name)), /readline/i);
});
