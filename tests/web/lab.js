// Runs the page's own runtime under node, where a thread stands in for a browser's worker.
import fs from "node:fs";
import { join } from "node:path";
import process from "node:process";
import { Worker as Thread } from "node:worker_threads";
import { Shiftlab } from "../../repl/front/web/runtime/shiftlab.js";

export const WEB = process.env.WEB ?? "build/web";
export const page = fs.readFileSync(join(WEB, "index.html"), "utf8");
/** @type {{worker: string, about: import("../../repl/front/web/runtime/packed.js").About}} */
export const packed = JSON.parse(page.match(/id="shiftlab-packed">(.*?)<\/script>/)?.[1] ?? "");
const module = new WebAssembly.Module(fs.readFileSync(join(WEB, "shiftlab.wasm")));

const AS_IN_A_BROWSER = `
    const { parentPort } = require("node:worker_threads");
    globalThis.crypto ??= require("node:crypto").webcrypto;
    globalThis.postMessage = (data, { transfer }) => parentPort.postMessage(data, transfer);
    globalThis.addEventListener = (_, listen) => parentPort.on("message", (data) => listen({ data }));`;

/**
 * @typedef {Partial<import("../../repl/front/web/runtime/shiftlab.js").Options> &
 *   {prelude?: string, stackSizeMb?: number}} Options `prelude` runs in each worker first.
 */

/** @param {Options} options @returns {Worker} */
function newWorker({ prelude = "", stackSizeMb = 1 }) {
    const script = `${AS_IN_A_BROWSER}${prelude};${packed.worker}`;
    const thread = new Thread(script, { eval: true, resourceLimits: { stackSizeMb } });
    /** @type {any} */
    const worker = { postMessage: thread.postMessage.bind(thread), terminate: () => thread.terminate() };
    thread.on("message", (data) => worker.onmessage?.({ data }));
    thread.on("error", (error) => worker.onerror?.(error));
    return worker;
}

/**
 * An open session, which is closed after the test.
 * @param {import("node:test").TestContext} test @param {Options} [options] @returns {Promise<Shiftlab>}
 */
export async function openLab(test, options = {}) {
    const lab = new Shiftlab({ module, newWorker: () => newWorker(options), ...options });
    test.after(() => {
        lab.stop();
        return lab.close();
    });
    await lab.open();
    return lab;
}

/** What a reader sees. @param {{html: string}} reply @returns {string} */
export function textOf({ html }) {
    return html.replace(/<[^>]*>/g, "").replaceAll("&#160;", " ");
}
