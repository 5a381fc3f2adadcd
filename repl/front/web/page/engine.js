// The page's one session, with the progress of long work and its Stop.
import { unpack } from "../runtime/packed.js";
import { Shiftlab } from "../runtime/shiftlab.js";
import { announce, element, letKeysScroll, showNotice, tell } from "./dom.js";
import { isStorageBlocked, onFileFromOtherTab, recallFiles, rememberFiles } from "./storage.js";

/** @typedef {import("./types.js").Reply} Reply */

const SHOW_STOP_AFTER_MS = 400;

/** @param {unknown} error @returns {never} */
export function giveUp(error) {
    element("stage").textContent = `shiftlab could not start in this browser: ${error}`;
    throw error;
}

export const lab = new Shiftlab({
    ...await unpack().catch(giveUp),
    state: recallFiles(),
    onProgress: (text) => (element("progress").textContent = text),
    onState(files) {
        if (!rememberFiles(files) && !isStorageBlocked) tell("This browser's storage is full, so only Save keeps your work.");
    },
});
onFileFromOtherTab((path, text) => lab.putStateFile(path, text));
element("stop").onclick = () => lab.stop();

let jobs = 0;
/** @type {ReturnType<typeof setTimeout>} */
let timer;

function showStop() {
    element("working").hidden = false;
    announce("Working. Escape stops.");
}

/** @template T @param {() => Promise<T>} job @returns {Promise<T>} */
async function whileBusy(job) {
    if (jobs++ === 0) {
        element("progress").textContent = "Working";
        document.body.dataset.busy = "";
        timer = setTimeout(showStop, SHOW_STOP_AFTER_MS);
    }
    try {
        return await job();
    } finally {
        if (--jobs === 0) {
            clearTimeout(timer);
            if (document.activeElement === element("stop")) element("command").focus();
            element("working").hidden = true;
            delete document.body.dataset.busy;
        }
    }
}

/** @type {((reply: Reply) => unknown)[]} */
const listeners = [];

/** Listeners run after each call, in the order in which they were added. @param {(reply: Reply) => unknown} listener */
export function onReply(listener) {
    listeners.push(listener);
}

/** @param {string} name @param {string} [text] @param {(html: string) => void} [onHtml] @returns {Promise<Reply>} */
export function call(name, text = "", onHtml) {
    return whileBusy(async () => {
        const reply = await lab.call(name, text, onHtml);
        for (const listener of listeners) await listener(reply);
        letKeysScroll();
        return reply;
    });
}

/** For a button: the scene shows its result, so its reply is shown only if it fails. @param {string} name @param {string} text @returns {Promise<boolean>} */
export async function attempt(name, text) {
    showNotice("");
    const { status, html } = await call(name, text);
    if (status !== "ok") showNotice(html);
    return status === "ok";
}

/** It gives undefined if it was stopped, or failed. @param {string} name @param {string | object} [request] @returns {Promise<any>} */
export function query(name, request = "") {
    return whileBusy(() => lab.query(name, typeof request === "string" ? request : JSON.stringify(request))
        .catch(async (error) => showNotice((await lab.call("explainRollback", error.message)).html)));
}
