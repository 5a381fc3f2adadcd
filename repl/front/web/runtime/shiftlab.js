// What a page uses: a session of shiftlab in a worker. ../web.h is the other half.
//
//     const lab = new Shiftlab({ ...await unpack(), state, onHtml, onProgress, onState });
//     await lab.open();                         // first; it restores the definitions in `state`
//     await lab.evaluate("solve x^2 (x+1)^2");  // a Reply; its blocks have gone to onHtml
//     await lab.complete("sol");                // { word: "sol", matches: ["solve "] }
//     lab.putFile("week1.md", bytes);           // for load, run, lesson and @FILE
//     lab.stop();                               // the running call ends with the status "stopped"
//     await lab.call(NAME, text);               // any export of web.h that gives a reply
//     await lab.query(NAME, text);              // any export that changes nothing; its JSON
//
// Calls wait their turn, so they may be made at any time. After each one the worker hands over a
// copy of the memory in use. A page from file:// cannot signal a busy worker, so Stop ends the
// worker, and starts another from that copy. So does a trap or exhausted memory. Either way the
// session and its files are then as they were before the call, and its reply says so.
import { HOME } from "./memory_files.js";

/**
 * @typedef {object} Reply
 * @property {"ok" | "bad-input" | "past-limit" | "stopped" | "failed"} status
 * @property {string} prompt For the next line, without its ">".
 * @property {boolean} wantsMore The statement goes on in the next line.
 * @property {string} [recording] The path that `record` is writing to.
 * @property {string} html All of its fragments together.
 * @property {{name: string, bytes: Uint8Array<ArrayBuffer>}[]} files What the command wrote, for
 *   download. While `record` is on, each command writes the recording again.
 */

/**
 * The text of each file that should outlive the page, by its path from the home folder: progress,
 * the definitions, and what a bare `save` wrote. They are the shell's own files, in its formats.
 * @typedef {Record<string, string>} State
 */

/**
 * @typedef {object} Options
 * @property {WebAssembly.Module} module
 * @property {() => Worker} newWorker Starts worker.js.
 * @property {State} [state] What onState last got.
 * @property {(html: string) => void} [onHtml] Whole blocks, as they come. Users' text is escaped.
 * @property {(text: string) => void} [onProgress] As in "Working for 3 s: the opening tests".
 * @property {(state: State) => void} [onState] After each call that changes it.
 */

/** @typedef {import("./worker.js").Answer} Answer */
/** @typedef {import("./memory_files.js").Tree} Tree */

const KEPT = `${HOME}/.local/`, STATE_FOLDER = `${KEPT}state/`;

export class Shiftlab {
    #options;
    /** The files and the memory, as of the last call that ended. @type {Tree} */
    #files = new Map();
    /** @type {import("./program.js").Snapshot | undefined} */
    #snapshot;
    /** Files that the worker has not had yet. @type {Tree} */
    #unsent = new Map();
    /** @type {Worker | undefined} */
    #worker;
    /** @type {Promise<unknown>} */
    #queue = Promise.resolve();
    /** Ends the running call, if it can be stopped. @type {(() => void) | undefined} */
    #stop;

    /** @param {Options} options */
    constructor(options) {
        this.#options = options;
        for (const [path, text] of Object.entries(options.state ?? {}))
            this.#files.set(`${HOME}/${path}`, new TextEncoder().encode(text));
    }

    /** It rejects if the session cannot start. @returns {Promise<Reply>} */
    open() {
        return this.call("open", "");
    }

    /** @param {string} line @returns {Promise<Reply>} */
    evaluate(line) {
        return this.call("evaluate", line.replace(/\r\n?/g, "\n"));
    }

    /** @param {string} line up to the cursor @returns {Promise<{word: string, matches: string[]}>} */
    async complete(line) {
        const { word, matches } = await this.query("complete", line);
        return { word, matches: [...new Set(matches)].sort() };
    }

    /** Commands from now on can read it. @param {string} name @param {Uint8Array<ArrayBuffer>} bytes */
    putFile(name, bytes) {
        if (/^\.*$|^\.local$|[/\0]/.test(name)) throw new Error(`"${name}" cannot be the name of a file`);
        this.#put(`${HOME}/${name}`, bytes);
    }

    /** One file of the State, which has changed elsewhere. @param {string} path @param {string} text */
    putStateFile(path, text) {
        this.#put(`${HOME}/${path}`, new TextEncoder().encode(text));
    }

    /** @param {string} path @param {Uint8Array<ArrayBuffer>} bytes */
    #put(path, bytes) {
        this.#inTurn(async () => {
            this.#files.set(path, bytes);
            this.#unsent.set(path, bytes);
        });
    }

    /** Stops the call that is running, if any. Those that wait still run. */
    stop() {
        this.#stop?.();
    }

    /** Frees the worker. A later call starts another, in the same state. @returns {Promise<void>} */
    close() {
        return this.#inTurn(async () => this.#endWorker());
    }

    /**
     * @param {string} name @param {string} text
     * @param {(html: string) => void} [onHtml] in place of the usual one
     * @returns {Promise<Reply>}
     */
    call(name, text, onHtml = this.#options.onHtml) {
        return this.#inTurn(async () => {
            let html = "";
            const show = (/** @type {string} */ fragment) => {
                html += fragment;
                onHtml?.(fragment);
            };
            const { answer, written } = await this.#ask(name, text, show).catch((error) => {
                if (!this.#snapshot) throw error;
                return this.#ask("explainRollback", error.message, show);
            });
            const files = [...written].flatMap(([path, bytes]) => bytes && !path.startsWith(STATE_FOLDER)
                ? [{ name: path.slice(path.lastIndexOf("/") + 1), bytes }] : []);
            return { ...answer, html, files };
        });
    }

    /** It rejects on a Stop or a trap. @param {string} name @param {string} text @returns {Promise<any>} */
    query(name, text) {
        return this.#inTurn(async () => (await this.#ask(name, text)).answer);
    }

    /** @template T @param {() => Promise<T>} job @returns {Promise<T>} */
    #inTurn(job) {
        const result = this.#queue.then(job);
        this.#queue = result.catch(() => {});
        return result;
    }

    /**
     * @param {string} name @param {string} text
     * @param {(html: string) => void} [show] A query has none.
     * @returns {Promise<Answer>}
     */
    async #ask(name, text, show) {
        /** @type {import("./worker.js").Request} */
        const request = { name, text, isQuery: !show, files: this.#worker ? this.#unsent : this.#files };
        if (!this.#worker) request.start = { module: this.#options.module, snapshot: this.#snapshot };
        this.#unsent = new Map();
        try {
            return this.#keep(await this.#exchange((this.#worker ??= this.#options.newWorker()), request, show));
        } catch (error) {
            this.#endWorker();
            throw error;
        } finally {
            this.#stop = undefined;
        }
    }

    /**
     * @param {Worker} worker @param {import("./worker.js").Request} request
     * @param {(html: string) => void} [show] @returns {Promise<Answer>}
     */
    #exchange(worker, request, show) {
        return new Promise((resolve, reject) => {
            if (this.#snapshot && request.name !== "explainRollback") this.#stop = () => reject(new Error("stop"));
            worker.onerror = (event) => reject(new Error(event.message ?? "the worker could not start"));
            worker.onmessage = (/** @type {MessageEvent<import("./worker.js").Response>} */ { data }) => {
                if ("failure" in data) reject(new Error(data.failure));
                else if ("answer" in data) resolve(data);
                else if (data.event.html) show?.(data.event.html);
                else if (data.event.progress) this.#options.onProgress?.(data.event.progress);
            };
            worker.postMessage(request);
        });
    }

    /** @param {Answer} done @returns {Answer} */
    #keep(done) {
        this.#snapshot = done.snapshot ?? this.#snapshot;
        for (const path of done.removed) this.#files.delete(path);
        for (const [path, bytes] of done.written) this.#files.set(path, bytes);
        if ([...done.removed, ...done.written.keys()].some((path) => path.startsWith(KEPT)))
            this.#options.onState?.(this.#state());
        return done;
    }

    /** @returns {State} */
    #state() {
        return Object.fromEntries([...this.#files].flatMap(([path, bytes]) => bytes && path.startsWith(KEPT)
            ? [[path.slice(HOME.length + 1), new TextDecoder().decode(bytes)]] : []));
    }

    #endWorker() {
        if (this.#worker) this.#worker.onmessage = null;
        this.#worker?.terminate();
        this.#worker = undefined;
    }
}
