// Runs the program off the page's thread, over files in memory. Only shiftlab.js talks to it.
import { HOME, MemoryFiles } from "./memory_files.js";
import { isStackOverflow, Program } from "./program.js";

/** @typedef {import("./memory_files.js").Tree} Tree */
/** @typedef {import("./program.js").Snapshot} Snapshot */

/**
 * @typedef {object} Request
 * @property {{module: WebAssembly.Module, snapshot?: Snapshot}} [start] Only in the first one.
 * @property {Tree} files To be added before the call.
 * @property {string} name
 * @property {string} text
 * @property {boolean} isQuery It changes nothing, so it needs no snapshot.
 */

/**
 * Any number of events, and then an answer or a failure. After a failure the worker is of no use.
 * @typedef {{event: {html?: string, progress?: string}} | {failure: string} | Answer} Response
 * @typedef {{answer: any, snapshot?: Snapshot, written: Tree, removed: string[]}} Answer
 */

const files = new MemoryFiles();
/** @type {Program} */
let program;

/** @param {Response} response @param {Transferable[]} transfer */
function send(response, transfer = []) {
    postMessage(response, { transfer });
}

/** In the words of web_explain_rollback. @param {unknown} error @returns {string} */
function reasonFor(error) {
    if (isStackOverflow(error)) return "stack";
    const report = `${files.printed.trim()} ${error}`.trim();
    return /out of memory|allocation failed/i.test(report) ? "memory" : report;
}

/** @param {Request} request */
function serve({ start, files: added, name, text, isQuery }) {
    if (start) {
        /** @type {import("./system.js").Host} */
        const host = { files, folder: HOME, umask: 0, columns: () => 0, sleep() {}, randomize: (bytes) => crypto.getRandomValues(bytes) };
        program = new Program(start.module, host, (event) => send({ event }));
        if (start.snapshot) program.restore(start.snapshot);
        else program.start({ HOME, LANG: "C.UTF-8" });
    }
    files.add(added);
    const answer = program.call(name, text);
    const snapshot = isQuery ? undefined : program.snapshot();
    send({ answer, snapshot, ...files.takeChanges() }, snapshot && [snapshot.bytes.buffer]);
}

addEventListener("message", (/** @type {MessageEvent<Request>} */ { data }) => {
    try {
        serve(data);
    } catch (error) {
        send({ failure: reasonFor(error) });
    }
});
