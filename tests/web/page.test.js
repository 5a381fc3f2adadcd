// The page in each browser. BROWSERS=firefox leaves the other out.
import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import process from "node:process";
import test from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { LONG_WORK, STALLED_AT, STALLING } from "./long_work.js";
import { launch, MOST_TURNS, PAGE_FILE, PAGE_URL, PATIENCE_MS, require, Visitor } from "./page_driver.js";
import { host } from "./page_host.js";
import { SCENES, SIZES } from "./page_scenes.js";

const LOG = '[role="log"]', NOTICE = "#notice-text";
const TAGS = '<img src=x onerror="window.hacked=1"><script>window.hacked=2</script>';

/** @param {string} lines @returns {string} */
function linkTo(lines) {
    return `${PAGE_URL}#work=${Buffer.from(`shiftlab work, format 1\n${lines}\nend\n`).toString("base64url")}`;
}

/** @param {Visitor} visitor @param {string} selector @param {RegExp} wanted */
async function sees(visitor, selector, wanted) {
    assert.match(await visitor.text(selector), wanted);
}

/** @param {() => unknown} isDone */
async function waitUntil(isDone) {
    for (const deadline = Date.now() + PATIENCE_MS; !await isDone() && Date.now() < deadline;) await sleep(50);
}

/** For what follows a file's arrival. @param {Visitor} visitor @param {string} selector @param {RegExp} wanted */
async function soonSees(visitor, selector, wanted) {
    await waitUntil(async () => wanted.test(await visitor.text(selector)));
    await visitor.settle();
    await sees(visitor, selector, wanted);
}

/** @param {Visitor} visitor @param {string[]} paths */
async function pick(visitor, ...paths) {
    await (await visitor.page.$("#picker")).uploadFile(...paths);
}

/** @param {string} folder @param {string} name @returns {Promise<string>} */
async function downloaded(folder, name) {
    const path = join(folder, name);
    await waitUntil(() => fs.statSync(path, { throwIfNoEntry: false })?.size);
    return fs.readFileSync(path, "utf8");
}

/** @typedef {(visitor: Visitor, t: import("node:test").TestContext, downloads: string) => Promise<void>} Check */

/** @type {Record<string, Check>} */
const EXPLORING = {
    async "it opens on an example, which buttons and keys step through"(visitor) {
        await visitor.open();
        await sees(visitor, "#stage", /Both have degree 2/);
        assert.equal(await visitor.canSee("#guide"), true);
        await visitor.click("#step");
        assert.equal(await visitor.canSee("#guide"), false);
        await sees(visitor, "#stage", /Iteration 1 of 2.*Gap.*Equation.*PIT.*System.*Candidate ?a1=\(1,0\).*Stabilizer/);
        await visitor.press("w");
        await sees(visitor, "#reasons", /Lemma 3\.5/);
        await visitor.press("i");
        await sees(visitor, "#prompt", /^2\.1\/2>/);
        await visitor.press("ArrowLeft");
        await sees(visitor, "#prompt", /^1\/2>/);
        await visitor.press("ArrowRight", "ArrowRight");
        await sees(visitor, "#stage", /Equivalent.*a=\(-1,2\)/);
        await visitor.click('#stops [value="goto 0"]');
        await sees(visitor, "#prompt", /^0\/2>/);
    },

    async "each example ends as its title says"(visitor) {
        await visitor.open();
        const endings = { "One variable": /a=\(-2\)/, "Two circles": /a=\(-3,-1\)/, "An elliptic curve": /a=\(-2,1\)/,
            "A line of shifts": /dimension 1/, "No shift": /Not equivalent/, "Three variables": /a=\(1,-2,2\)/, "Modulo 13": /exactly one/ };
        for (const [title, ending] of Object.entries(endings)) {
            await visitor.takeExample(title);
            await visitor.click('#stops [value="continue"]');
            await sees(visitor, "#stage", ending);
        }
    },

    async "a typed pair is shown as it is read, or with an error under its place"(visitor) {
        await visitor.open();
        await visitor.fill("#f", "t^3");
        await visitor.fill("#g", "f(t + * 1)");
        await visitor.press("Enter");
        assert.match(await visitor.page.$eval("#g-reading pre", (/** @type {Element} */ pre) => pre.textContent), /^( *g = f\(t \+ )\* 1\)\n {12}\^/m);
        assert.match(await visitor.command("f"), /2xy/, "nothing is defined until all can be read");
        await visitor.fill("#g", "g = f(t + 5)");
        await soonSees(visitor, "#g-reading", /g = t3\+15t2\+75t\+125/);
        assert.equal(await visitor.canSee("#outdated"), true);
        await visitor.press("Enter", "Enter");
        assert.equal(await visitor.canSee("#outdated"), false);
        await sees(visitor, "#stage", /Iteration 1 of 3.*a1=\(5\)/);
    },

    async "Enter starts the pair that is typed, however late an earlier reading comes back"(visitor) {
        await visitor.open();
        await visitor.fill("#g", "f(x + 5,");
        await soonSees(visitor, "#g-reading", /error/);
        await visitor.page.evaluate(() => { // the next request is held back
            const post = Worker.prototype.postMessage;
            Worker.prototype.postMessage = function (/** @type {any} */ request) {
                Worker.prototype.postMessage = post;
                addEventListener("release", () => post.call(this, request));
            };
        });
        await visitor.page.keyboard.type(" y");
        await visitor.page.waitForSelector("body[data-busy]");
        await visitor.page.$eval("#g", async (/** @type {HTMLInputElement} */ g) => {
            g.value += ")";
            g.dispatchEvent(new Event("input"));
            g.form?.requestSubmit();
            await new Promise((done) => setTimeout(done, 500)); // timers fire in order, so the form's own is first
            dispatchEvent(new Event("release"));
        });
        await visitor.settle();
        await visitor.click('#stops [value="continue"]');
        await sees(visitor, "#stage", /a=\(5,0\)/);
    },

    async "the candidate is dragged along its set, and the curve moves with it"(visitor) {
        await visitor.open();
        await visitor.click("#step");
        await sees(visitor, "#curves .note", /=8$/);
        await visitor.drag(await visitor.placeIn("#sets .handle"), await visitor.placeIn("#sets rect", 0.52, 0.24)); // off the line
        await sees(visitor, "#sets .hint", /^choose \(0, 1\)$/);
        await sees(visitor, "#curves .note", /=4$/);
        await sees(visitor, "#stage", /Iteration 1/);
        await visitor.letGo();
        await sees(visitor, "#stage", /Your choice.*a1=\(0,1\)/);
        await visitor.page.focus("#sets .handle");
        await visitor.press("ArrowLeft", "ArrowLeft", "Escape", "ArrowLeft", "ArrowUp", "Enter");
        await sees(visitor, "#stage", /a1=\(-1,2\), was \(0,1\)/);
        await sees(visitor, "#curves .note", /=0$/);
    },

    async "over a finite field the candidate stays in its set too"(visitor) {
        await visitor.open();
        await visitor.takeExample("Modulo 13");
        await visitor.click("#step");
        await visitor.page.mouse.click(...await visitor.placeIn("#sets rect", 11.5 / 13, 1 - 10.4 / 13));
        await soonSees(visitor, "#stage", /Your choice.*a1=\(11,10\)/);
    },

    async "a point is offered by a click, or by keys"(visitor) {
        await visitor.open();
        await visitor.page.focus("#curves .handle");
        await visitor.press("ArrowRight", "ArrowDown", "Enter");
        await sees(visitor, "#stage", /your row at x=1, y=-1 new\? ?no/);
        const origin = await visitor.placeIn("#curves .handle");
        await visitor.page.mouse.click(origin[0] + 1, origin[1] - 39);
        await soonSees(visitor, "#stage", /your row at x=0, y=2 new\? ?yes/);
    },

    async "in three variables a slider takes the point off the slice"(visitor) {
        await visitor.open();
        assert.equal(await visitor.canSee("#off-slice"), false);
        await visitor.command("trace x^2 + y^2 + z^2; x^2 + y^2 + (z + 1)^2");
        await visitor.page.focus("#third");
        await visitor.press("ArrowLeft", "ArrowLeft");
        await sees(visitor, "#off-slice", /z = -2$/);
        await visitor.page.focus("#curves .handle");
        await visitor.press("Enter");
        await sees(visitor, "#stage", /your row at x=0, y=0, z=-2 new\? ?yes/);
    },

    async "the question and the form follow the field and the options"(visitor) {
        await visitor.open();
        await sees(visitor, "#question", /^Find every shift a with f\(x\+a\)=g\(x\)$/);
        await visitor.fill("#field", "Q(a, b, c)");
        await visitor.press("Enter");
        await sees(visitor, "#question", /^Find every shift s with f\(x\+s\)=g\(x\)$/);
        await visitor.reload();
        await sees(visitor, "#field", /^Q\(a, b, c\)$/);
        assert.ok(await visitor.page.$eval("#field", (/** @type {Element} */ box) => box.scrollWidth <= box.clientWidth));
        await visitor.fill("#field", "7");
        await visitor.press("Enter");
        await sees(visitor, "#stage", /over GF\(7\)\./);
        await visitor.fill("#field", "");
        await visitor.press("Enter");
        for (const line of ["set scalar on", "set integer on", "trace f g"]) await visitor.command(line);
        await sees(visitor, "#question", /^Find every integer shift a with f\(x\+a\)=c.g\(x\)$/);
    },

    async "a picture of space turns, and from every side the candidate is on its line"(visitor) {
        await visitor.open();
        await visitor.takeExample("Three variables");
        await visitor.click('#stops [value="goto 2"]');
        const seen = new Set();
        for (const turn of [() => visitor.page.focus("#turn").then(() => visitor.press("PageUp")), () => visitor.press("Tab", "End"),
            async () => (await visitor.drag(await visitor.placeIn("#sets rect", 0.1, 0.9), await visitor.placeIn("#sets rect", 0.9, 0.5)), visitor.letGo())]) {
            await turn();
            const [x1, y1, x2, y2, x, y] = await visitor.page.$eval("#sets figure > svg", (/** @type {SVGElement} */ svg) => [
                ...svg.querySelector('path[stroke="#14538f"]')?.getAttribute("d")?.match(/[\d.]+/g) ?? [],
                ...["cx", "cy"].map((name) => svg.querySelector("circle")?.getAttribute(name))].map(Number));
            assert.ok(Math.abs((x2 - x1) * (y - y1) - (y2 - y1) * (x - x1)) < 0.3 * Math.hypot(x2 - x1, y2 - y1));
            seen.add(`${x},${y}`);
        }
        assert.equal(seen.size, 3);
        await visitor.drag(await visitor.placeIn("#sets .handle"), await visitor.placeIn("#sets rect", 0.7, 0.3));
        await visitor.letGo();
        await sees(visitor, "#stage", /Your choice.*, was/);
    },
};

/** @type {Record<string, Check>} */
const COMMANDS = {
    async "the command box has history and completion, and moves the scene"(visitor) {
        await visitor.open();
        assert.match(await visitor.command("solve x^2; (x + 3)^2"), /Equivalent.*a=\(3\)/);
        assert.match(await visitor.command(""), /Iteration 1 of 2/);
        await sees(visitor, "#stage", /Iteration 1 of 2/);
        await visitor.fill("#command", "st");
        await visitor.press("Tab");
        await soonSees(visitor, "#matches", /^stabilizer step$/);
        await visitor.press("e", "Tab");
        await soonSees(visitor, "#command", /^step$/);
        await visitor.reload();
        await visitor.press("/", "ArrowUp");
        await sees(visitor, "#command", /^solve x\^2; \(x \+ 3\)\^2$/);
    },

    async "save, export and record download, and load and run pick a file"(visitor, _, downloads) {
        await visitor.open();
        for (const line of ["record class.md", "mine = x^9", "save mine.work", "export trace.tex", "other = x^8", "record stop"]) await visitor.command(line);
        assert.match(await downloaded(downloads, "mine.work"), /^shiftlab work, format 1\n[^]*define mine in x = x\^9/);
        assert.match(await downloaded(downloads, "trace.tex"), /\\documentclass/);
        assert.match(await downloaded(downloads, "class.md"), /mine = x\^9[^]*other = x\^8/);
        await visitor.reload();
        await visitor.page.$eval("#picker", (/** @type {HTMLElement} */ picker) => (picker.click = () => {})); // no dialog
        await visitor.command("load");
        await pick(visitor, join(downloads, "mine.work"));
        await soonSees(visitor, LOG, /Loaded f, g, mine, the settings and the trace/);
        fs.writeFileSync(join(downloads, "my #steps.txt"), "solve x^2; (x - 7)^2\n");
        await visitor.command("run");
        await pick(visitor, join(downloads, "my #steps.txt"));
        await soonSees(visitor, LOG, /a=\(-7\)/);
    },

    async "long work shows its progress, and Stop keeps the definitions"(visitor) {
        const [definition, question] = LONG_WORK.split("\n");
        await visitor.prepareWorkers(STALLING);
        await visitor.open();
        await visitor.command(definition);
        await visitor.page.keyboard.type(`${question}\n`);
        await waitUntil(async () => STALLED_AT.test(await visitor.text("#progress")) || /Equivalent/.test(await visitor.text(LOG)));
        await sees(visitor, "#progress", STALLED_AT);
        await visitor.page.waitForSelector("#stop", { visible: true });
        await visitor.click("#stop");
        await sees(visitor, `${LOG} > :last-child`, /Stopped/);
        assert.match(await visitor.command("list"), /f = .*g = .*d = /);
    },

    async "a trap gives a message, and loses nothing"(visitor) {
        await visitor.open();
        await visitor.command("mine = x^9");
        await visitor.page.evaluate(() => { // the next call fails inside the worker
            const post = Worker.prototype.postMessage;
            Worker.prototype.postMessage = function (/** @type {any} */ request) {
                Worker.prototype.postMessage = post;
                post.call(this, { ...request, name: "no such export" });
            };
        });
        await visitor.click("#step");
        await sees(visitor, NOTICE, /shiftlab failed.*Everything is as it was/);
        await visitor.click("#step");
        await sees(visitor, "#stage", /Iteration 1 of 2/);
        assert.match(await visitor.command("mine"), /x9/);
    },
};

/** @type {Record<string, Check>} */
const LEARNING = {
    async "a lesson grades a wrong answer and a right one, and a reload keeps the place"(visitor) {
        await visitor.open(`${PAGE_URL}#learn`);
        await sees(visitor, "#core-progress", /^0 of 7 done$/);
        await visitor.click("#actions .leading");
        await visitor.reachExercise();
        assert.match(await visitor.command("x^2 + 10x + 20"), /Not quite.*Hint/);
        await visitor.click('#views [value="explore"]');
        await visitor.click("#step");
        await sees(visitor, "#stage", /Iteration 1 of 2/);
        await visitor.click('#views [value="learn"]');
        assert.match(await visitor.command("21 + 10x + x^2"), /Right/);
        await visitor.command("");
        const place = await visitor.text('#learn [value="square"] small');
        await visitor.reload();
        await sees(visitor, LOG, new RegExp(`Going on at page ${parseInt(place)};`));
        for (let turns = 0; turns < MOST_TURNS && await visitor.page.$('#actions [value="quit"]'); turns++) await visitor.command("skip");
        await sees(visitor, "#core-progress", /^1 of 7 done$/);
        await sees(visitor, "#actions .leading", /^Begin lesson 2$/);
    },

    async "practice is graded, and a typed command leads to it"(visitor) {
        await visitor.open();
        await visitor.command("practice f g");
        assert.equal(await visitor.page.evaluate(() => document.body.dataset.view), "learn");
        assert.match(await visitor.command("no"), /Not quite/);
        assert.match(await visitor.command("yes"), /Right/);
        await visitor.click('#levels [value="2"]');
        await sees(visitor, LOG, /Problem 1, level 2/);
    },

    async "a lesson opens from beside the page, and from nowhere else"(visitor, t) {
        const lesson = fs.readFileSync("tests/samples/lesson-2.md");
        const other = await host(t, { "/week.md": lesson });
        const own = await host(t, { "/class/index.html": fs.readFileSync(PAGE_FILE), "/class/one/week.md": lesson, "/outside.md": lesson,
            "/class/one/parabolas.png": fs.readFileSync("tests/samples/parabolas.png"), "/class/moved.md": { redirect: `${other.origin}/week.md` } });
        await visitor.open(`${own.origin}/class/index.html#lesson=one/week.md`);
        await sees(visitor, LOG, /A shift moves a graph/);
        assert.ok(await visitor.page.$eval(`${LOG} img`, (/** @type {HTMLImageElement} */ image) => image.decode().then(() => image.naturalWidth)) > 0);
        for (const name of [`${other.origin}/week.md`, `${other.origin.slice(5)}/week.md`, "../outside.md", "..%252Foutside.md", "moved.md"]) {
            await visitor.page.evaluate((/** @type {string} */ hash) => (location.hash = hash), `lesson=${name}`);
            await soonSees(visitor, NOTICE, /is not beside this page/);
            await visitor.click("#dismiss");
        }
        const isRefused = await visitor.page.evaluate((/** @type {string} */ url) => fetch(url).then(() => false, () => true), `${other.origin}/week.md`);
        assert.ok(isRefused, "the Content-Security-Policy allows no other host");
        assert.deepEqual(other.requests, []);
        assert.deepEqual(own.requests, ["/class/index.html", "/class/one/week.md", "/class/one/parabolas.png", "/class/moved.md"]);
    },

    async "a hostile lesson from a file stays text"(visitor) {
        await visitor.open(`${PAGE_URL}#learn`);
        await visitor.page.$eval("#picker", (/** @type {HTMLElement} */ picker) => (picker.click = () => {}));
        await visitor.click("#open-lesson");
        await pick(visitor, "tests/handouts/hostile.md", "tests/handouts/hostile.svg");
        await soonSees(visitor, LOG, /<script>window\.hacked = 1<\/script>/);
        await visitor.reachExercise();
        assert.match(await visitor.command("hint"), /<script>window\.hacked = 4/);
        assert.match(await visitor.command(TAGS), /<img src=x/);
        assert.equal(await visitor.page.$(`${LOG} :is(script, iframe, b, i, [onerror], [onclick], img:not([src^="data:"]), a:not([href^="https:"]))`), null);
    },
};

/** @type {Record<string, Check>} */
const KEEPING = {
    async "definitions and the step survive a reload"(visitor) {
        await visitor.open();
        for (const line of ["f = x^3", "g = f(x + 4)", "trace f g", "step"]) await visitor.command(line);
        await visitor.reload();
        await sees(visitor, "#stage", /Iteration 1 of 3.*a1=\(4\)/);
        await visitor.open();
        await sees(visitor, "#f", /^x\^3$/);
        const stored = await visitor.page.evaluate(() => Object.values(localStorage));
        assert.equal(stored.filter((/** @type {string} */ text) => /^shiftlab work, format 1\n[^]*define f in x = x\^3/.test(text)).length, 1);
    },

    async "what an earlier release stored still opens"(visitor) {
        await visitor.open();
        await visitor.page.evaluate((/** @type {object} */ items) => Object.assign(localStorage, items),
            JSON.parse(fs.readFileSync("tests/samples/browser-storage-1", "utf8")));
        await visitor.open(`${PAGE_URL}#${fs.readFileSync("tests/samples/link-1", "utf8").trim()}`);
        await sees(visitor, "#stage", /Your choice.*a1=\(0,1\)/);
        await visitor.press("/", "ArrowUp", "Enter");
        await sees(visitor, `${LOG} > :last-child`, /mine = x9/);
        await visitor.click('#views [value="learn"]');
        await sees(visitor, "#core-progress", /^1 of 7 done$/);
    },

    async "two tabs keep each other's progress"(visitor, t) {
        const { origin } = await host(t, { "/index.html": fs.readFileSync(PAGE_FILE) });
        const second = new Visitor(await visitor.page.browserContext().newPage());
        await second.open(`${origin}/index.html#learn`);
        await second.page.evaluate(() => addEventListener("storage", ({ newValue }) =>
            newValue?.includes("open 0 parts") && (document.body.dataset.told = "")));
        await visitor.page.bringToFront();
        await visitor.open(`${origin}/index.html#lesson=parts`);
        await second.page.bringToFront();
        await second.page.waitForSelector("body[data-told]"); // a browser tells other tabs in its own time
        await second.click('#learn [value="domino"]');
        assert.match(await second.page.evaluate(() => Object.values(localStorage).join()), /open 0 parts\nopen 0 domino\n/);
    },

    async "a link holds the problem and the step, and leaves the user's own definitions"(visitor) {
        await visitor.open();
        for (const line of ["field 7", "f = (x + y)^2 + y", "g = f(x + 1, y + 2)", "trace f g", "step", "choose (2, 1)", "into"]) await visitor.command(line);
        const [link, stage] = [await visitor.page.evaluate(() => location.href), await visitor.text("#stage")];
        for (const line of ["field Q", "f = z^5", "trace f f"]) await visitor.command(line);
        await visitor.open(link);
        assert.equal(await visitor.text("#stage"), stage);
        assert.equal(await visitor.canSee("#differs"), true);
        assert.match(await visitor.command("f"), /f = z5.*over Q/);
    },

    async "a hostile or damaged link stays text, and does nothing"(visitor) {
        await visitor.open();
        await visitor.command("mine = x^9");
        /** @type {[string, RegExp][]} */
        const links = [[linkTo(`trace\nfrom f in x = ${TAGS}`), /<img src=x/], [linkTo("save stolen.work"), /no such line/],
            [linkTo("trace\nset pit points=.local/state/shiftlab/progress"), /a link cannot read a file/],
            [linkTo("define mine in x = x"), /holds no trace/], [`${PAGE_URL}#work=%%%2`, /not saved work/],
            [`${PAGE_URL}#lesson=${encodeURIComponent(TAGS)}`, /<img src=x/]];
        for (const [link, message] of links) {
            await visitor.open(link);
            await sees(visitor, NOTICE, message);
            assert.equal(await visitor.page.$("main :is(img, script)"), null);
        }
        await visitor.open(linkTo("set field 7\ndefine mine in x = x\ntrace\nfrom <b>f</b> in x = x\nto g in x = x + 1"));
        await sees(visitor, "#stage", /<b>f<\/b>/);
        assert.match(await visitor.command("mine"), /mine = x9.*over Q/);
    },

    async "with storage blocked it still works"(visitor) {
        await visitor.page.evaluateOnNewDocument(() => Object.defineProperty(window, "localStorage", {
            get() { throw new DOMException("denied", "SecurityError"); } }));
        await visitor.open();
        await visitor.command("mine = x^9");
        await visitor.click("#theme");
        assert.match(await visitor.command("lesson 1"), /The problem, and a map/);
        await visitor.command("quit");
        assert.match(await visitor.command("mine"), /x9/);
        await sees(visitor, "#storage", /blocks storage/);
    },
};

/** @type {Record<string, Check>} */
const LOOKS = {
    async "every view fits each screen, and axe-core finds nothing serious"(visitor) {
        await visitor.open();
        await visitor.page.evaluate(`${require("axe-core").source}; undefined`);
        for (const [name, reach] of Object.entries(SCENES)) {
            await reach(visitor);
            for (const size of SIZES) {
                await visitor.page.setViewport(size);
                await visitor.page.$eval("#theme", (/** @type {HTMLElement} */ theme) => theme.click());
                await visitor.page.waitForFunction((/** @type {number} */ width) => innerWidth === width, {}, size.width);
                const spill = await visitor.page.evaluate(() => new Promise(requestAnimationFrame).then(() =>
                    [...document.querySelectorAll("html, #explore, #work, #pictures, #log, #learn, #about")]
                        .filter((box) => box.scrollWidth > box.clientWidth + 1).map((box) => box.id || box.tagName)));
                assert.deepEqual(spill, [], `${name} at ${size.width}`);
                if (size.width > 1280) continue;
                const findings = await visitor.page.evaluate(`axe.run({ resultTypes: ["violations"] }).then(({ violations }) => violations
                    .filter(({ impact }) => ["serious", "critical"].includes(impact)).map(({ id, nodes }) => id + " " + nodes[0].target))`);
                assert.deepEqual(findings, [], `${name} at ${size.width}`);
            }
        }
        await sees(visitor, "#libraries", /GMP ?\d.*LGPL.*FLINT ?\d/);
        assert.doesNotMatch(await visitor.text("#libraries"), /readline/i);
    },
};

for (const name of (process.env.BROWSERS ?? "chromium firefox").split(" ")) {
    test.describe(name, () => {
        const downloads = fs.mkdtempSync(join(tmpdir(), "shiftlab-page-"));
        /** @type {any} */
        let browser;
        test.before(async () => (browser = await launch(name, downloads)));
        test.after(async () => {
            await browser?.close();
            fs.rmSync(downloads, { recursive: true });
        });
        for (const [title, check] of Object.entries({ ...EXPLORING, ...COMMANDS, ...LEARNING, ...KEEPING, ...LOOKS })) {
            test.it(title, async (t) => {
                const context = await browser.createBrowserContext({ downloadBehavior: { policy: "allow", downloadPath: downloads } });
                t.after(() => context.close());
                const visitor = new Visitor(await context.newPage());
                await check(visitor, t, downloads);
                assert.deepEqual(visitor.errors, []);
                assert.equal(await visitor.page.evaluate(() => "hacked" in window), false);
            });
        }
    });
}
