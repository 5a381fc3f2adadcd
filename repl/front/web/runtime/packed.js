// What packaging/web/bundle.js has put into the page.

/**
 * @typedef {object} About
 * @property {string} version Of shiftlab.
 * @property {{name: string, version: string, licence: string, source: string, notice: string}[]}
 *   libraries Those inside the page. `source` names Debian's source package. `notice` is the text of
 *   the licence, which the page must offer; it is empty where the licence asks for none.
 * @property {string} rebuild How to build the page again, in a few sentences.
 */

/** @returns {{module: string, worker: string, about: About}} */
function packed() {
    return JSON.parse(document.getElementById("shiftlab-packed")?.textContent ?? "");
}

/** @returns {About} */
export function about() {
    return packed().about;
}

/**
 * The first two options of a Shiftlab.
 * @returns {Promise<{module: WebAssembly.Module, newWorker: () => Worker}>}
 */
export async function unpack() {
    const { module, worker } = packed();
    const characters = atob(module);
    const bytes = new Uint8Array(characters.length);
    for (let i = 0; i < bytes.length; i++) bytes[i] = characters.charCodeAt(i);
    const unzipped = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
    const workerUrl = URL.createObjectURL(new Blob([worker], { type: "text/javascript" }));
    return {
        module: await WebAssembly.compile(await new Response(unzipped).arrayBuffer()),
        newWorker: () => new Worker(workerUrl),
    };
}
