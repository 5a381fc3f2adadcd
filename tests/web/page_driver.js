// Uses the page as a person would, in the system's own Chromium or Firefox.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import process from "node:process";
import { pathToFileURL } from "node:url";

export const require = createRequire(import.meta.url); // only require looks in NODE_PATH
export const PAGE_FILE = resolve(process.env.WEB ?? "build/web", "index.html");
export const PAGE_URL = pathToFileURL(PAGE_FILE).href;
/** It only keeps a test that has failed from waiting for ever. */
export const PATIENCE_MS = 120_000;
export const MOST_TURNS = 100;

/** @param {string[]} names @returns {string} */
function programCalled(...names) {
    return execFileSync("sh", ["-c", names.map((name) => `command -v ${name}`).join(" || ")], { encoding: "utf8" }).trim();
}

/** @param {string} name "chromium" or "firefox" @param {string} [downloads] a folder @returns {Promise<any>} */
export function launch(name, downloads) {
    const common = { timeout: PATIENCE_MS, protocolTimeout: 2 * PATIENCE_MS, defaultViewport: { width: 1280, height: 720 } };
    return require("puppeteer-core").launch(name === "firefox" ? {
        ...common, browser: "firefox", executablePath: programCalled("firefox-esr", "firefox"),
        extraPrefsFirefox: { "browser.download.folderList": 2, "browser.download.dir": downloads ?? "", "ui.primaryPointerCapabilities": 6 },
    } : {
        ...common, executablePath: programCalled("chromium", "chromium-browser"),
        args: ["--disable-gpu", ...(process.getuid?.() === 0 ? ["--no-sandbox"] : [])],
    });
}

export class Visitor {
    /** @param {any} page one of Puppeteer's */
    constructor(page) {
        this.page = page;
        /** What the page's scripts have thrown. @type {string[]} */
        this.errors = [];
        page.setDefaultTimeout(PATIENCE_MS);
        page.on("pageerror", (/** @type {Error} */ error) => this.errors.push(String(error)));
    }

    /** Until the page has nothing left to do, and neither its font nor a ResizeObserver can move anything. */
    async settle() {
        await this.page.evaluate(async () => {
            const isIdle = () => "ready" in document.body.dataset && !("busy" in document.body.dataset);
            const afterFrame = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
            do await afterFrame();
            while (!isIdle());
            await document.fonts.ready;
            await afterFrame();
        });
    }

    /** It runs first in each worker of the pages that are opened from now on. @param {string} script */
    async prepareWorkers(script) {
        await this.page.evaluateOnNewDocument((/** @type {string} */ first) => {
            globalThis.Blob = class extends Blob {
                /** @param {BlobPart[]} parts @param {BlobPropertyBag} [options] */
                constructor(parts = [], options) {
                    super(options?.type === "text/javascript" ? [first, ...parts] : parts, options);
                }
            };
        }, script);
    }

    /** Loads it anew, even if only the part after the # differs. @param {string} [url] */
    async open(url = PAGE_URL) {
        await this.page.goto("about:blank");
        await this.page.goto(url);
        await this.settle();
    }

    async reload() {
        await this.page.reload();
        await this.settle();
    }

    /** @param {string} selector */
    async click(selector) {
        await this.page.click(selector);
        await this.settle();
    }

    /** @param {string[]} keys */
    async press(...keys) {
        for (const key of keys) {
            await this.page.keyboard.press(key);
            await this.settle();
        }
    }

    /** @param {string} selector @param {string} text in the place of what is there */
    async fill(selector, text) {
        await this.page.$eval(selector, (/** @type {HTMLInputElement} */ field) => (field.focus(), field.select()));
        await this.page.keyboard.press("Backspace");
        await this.page.keyboard.type(text);
    }

    /** @param {string} line @returns {Promise<string>} the last reply */
    async command(line) {
        await this.fill('input[aria-label="Command"]', line);
        await this.press("Enter");
        return this.text('[role="log"] > :last-child');
    }

    /** Turns the pages of the open lesson. */
    async reachExercise() {
        for (let turns = 0; await this.text("#prompt") !== "answer>"; turns++) {
            assert.ok(turns < MOST_TURNS, "the lesson comes to no exercise");
            await this.click('#actions [value="next"]');
        }
    }

    /** @param {string} title */
    async takeExample(title) {
        const value = await this.page.$$eval("#examples option", (/** @type {HTMLOptionElement[]} */ options, /** @type {string} */ wanted) =>
            options.find(({ text }) => text === wanted)?.value, title);
        await this.page.select("#examples", value);
        await this.settle();
    }

    /** With single spaces, and plain minus signs. @param {string} selector @returns {Promise<string>} */
    async text(selector) {
        const text = await this.page.$eval(selector, (/** @type {HTMLInputElement} */ found) =>
            found.matches("input") ? found.value : found.textContent);
        return text.replace(/\s+/g, " ").replaceAll("−", "-").replace(/[\u2061-\u2064]/g, "").trim();
    }

    /** @param {string} selector @returns {Promise<boolean>} */
    canSee(selector) {
        return this.page.$eval(selector, (/** @type {Element} */ found) => found.checkVisibility());
    }

    /** A place inside an element, from 0 to 1 across and down. @param {string} selector @returns {Promise<[number, number]>} */
    placeIn(selector, across = 0.5, down = 0.5) {
        return this.page.$eval(selector, (/** @type {Element} */ found, /** @type {number[]} */ shares) => {
            const { left, top, width, height } = found.getBoundingClientRect();
            return [Math.round(left + shares[0] * width), Math.round(top + shares[1] * height)];
        }, [across, down]);
    }

    /** The button stays down. @param {[number, number]} from @param {[number, number]} to */
    async drag(from, to) {
        await this.page.mouse.move(...from);
        await this.page.mouse.down();
        await this.page.mouse.move(...to, { steps: 3 });
        await this.settle();
    }

    async letGo() {
        await this.page.mouse.up();
        await this.settle();
    }
}
