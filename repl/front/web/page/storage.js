// What outlives the page. The files are the shell's own, each with its format's version inside.
// Where the browser blocks storage, everything here lasts until the page is closed.

/** @typedef {import("../runtime/shiftlab.js").State} State */

const PREFIX = "shiftlab 1 ", FILE = "file ";

/** @param {string} key @returns {string | null} */
export function recall(key) {
    try {
        return localStorage.getItem(PREFIX + key);
    } catch {
        return null;
    }
}

/** @param {string} key @param {string | null} text null removes it @returns {boolean} whether it is kept */
export function remember(key, text) {
    try {
        if (text === null) localStorage.removeItem(PREFIX + key);
        else localStorage.setItem(PREFIX + key, text);
        return true;
    } catch {
        return false;
    }
}

export const isStorageBlocked = !remember("probe", "") || !remember("probe", null);

/** @returns {string[]} */
function storedPaths() {
    try {
        return Object.keys(localStorage).flatMap((key) => key.startsWith(PREFIX + FILE) ? [key.slice((PREFIX + FILE).length)] : []);
    } catch {
        return [];
    }
}

/** The files as this tab last read or wrote them. @type {State} */
let known = {};

/** Each tab has its own file of definitions. The one written last comes first, and is restored. @returns {State} */
export function recallFiles() {
    const latest = recall("latest");
    const paths = storedPaths().sort((a, b) => Number(b === latest) - Number(a === latest));
    return (known = Object.fromEntries(paths.map((path) => [path, recall(FILE + path) ?? ""])));
}

/** It writes only what has changed, so as not to undo another tab's work. @param {State} files @returns {boolean} */
export function rememberFiles(files) {
    const changed = Object.keys(files).filter((path) => files[path] !== known[path]);
    const isKept = changed.map((path) => remember(FILE + path, files[path])).every(Boolean);
    if (!isKept) return false; // so what was removed may be the only copy
    for (const path of Object.keys(known)) if (!(path in files)) remember(FILE + path, null);
    for (const path of changed) if (path.endsWith("/work")) remember("latest", path);
    known = files;
    return true;
}

/** Another tab's progress must reach this one, which would otherwise write over it. @param {(path: string, text: string) => void} take */
export function onFileFromOtherTab(take) {
    addEventListener("storage", ({ key, newValue }) => {
        if (!key?.startsWith(PREFIX + FILE) || key.endsWith("/work") || newValue === null) return;
        const path = key.slice((PREFIX + FILE).length);
        known[path] = newValue;
        take(path, newValue);
    });
}
