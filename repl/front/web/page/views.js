// Which view is in sight, and the address that leads back to it.
import { element, letKeysScroll, showNotice } from "./dom.js";
import { call } from "./engine.js";

/** @typedef {"explore" | "learn" | "about"} View */

/** What follows the # for each. @type {Record<View, string>} */
const addresses = { explore: "", learn: "learn", about: "about" };

/** @returns {View} */
export function currentView() {
    return /** @type {View} */ (document.body.dataset.view);
}

/** @param {View} view @param {string} address */
export function setAddress(view, address) {
    addresses[view] = address;
    const wanted = `#${addresses[currentView()]}`;
    try {
        if (location.hash !== wanted) history.replaceState(null, "", wanted);
    } catch {
        // A browser may refuse many changes in a short time. The next one catches up.
    }
}

/** @param {View} view @returns {Promise<unknown>} */
export function showView(view) {
    if (view === currentView()) return Promise.resolve();
    document.body.dataset.view = view;
    for (const tab of element("views").querySelectorAll("button")) tab.setAttribute("aria-current", String(tab.value === view));
    setAddress(view, addresses[view]);
    showNotice("");
    letKeysScroll();
    return call(view === "learn" ? "resumeTutor" : "suspendTutor");
}

/** Base64url, which no mail or chat program cuts short. @param {string} work @returns {string} */
export function addressOfWork(work) {
    const bytes = Array.from(new TextEncoder().encode(work), (byte) => String.fromCharCode(byte)).join("");
    return `work=${btoa(bytes).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
}

/** A damaged one gives text that the reader of saved work refuses. @param {string} encoded @returns {string} */
export function workOfAddress(encoded) {
    const digits = encoded.replaceAll("-", "+").replaceAll("_", "/").replace(/[^A-Za-z0-9+/]/g, "");
    const bytes = atob(digits.length % 4 === 1 ? digits.slice(0, -1) : digits);
    return new TextDecoder().decode(Uint8Array.from(bytes, (byte) => byte.charCodeAt(0)));
}

for (const tab of element("views").querySelectorAll("button")) tab.onclick = () => showView(/** @type {View} */ (tab.value));
addEventListener("resize", letKeysScroll);
