// The form for f and g, which shows how they are read while they are typed.
import { announce, element, input, latestOnly, make } from "./dom.js";
import { attempt, query } from "./engine.js";

const ENTRIES = /** @type {const} */ (["field", "f", "g"]), PAUSE_MS = 150, SHORTEST_FIELD = 5;

/** The pair that the form shows, as JSON. */
let shown = "";
/** While a trace is being opened, the name of the export that opens it. */
let opener = "";
/** @type {ReturnType<typeof setTimeout>} */
let timer;

/** @returns {Record<string, string>} */
function form() {
    return Object.fromEntries(ENTRIES.map((name) => [name, input(name).value]));
}

/** @param {boolean} isEdited */
function setEdited(isEdited) {
    element("explore").classList.toggle("edited", isEdited);
    element("start").classList.toggle("leading", isEdited);
    element("step").classList.toggle("leading", !isEdited);
}

/** @param {string} name @param {string} html @param {boolean} isRead */
function showReading(name, html, isRead) {
    // The note beside a definition has its own line here, and the gap before it could wrap into an empty one.
    element(`${name}-reading`).innerHTML = name === "field" && isRead ? "" : html.replace(/(&#160;)+(?=<span class="label">)/, "");
    input(name).setAttribute("aria-invalid", String(!isRead));
}

function fitField() {
    input("field").size = Math.max(input("field").value.length + 1, SHORTEST_FIELD);
}

/** @param {import("./types.js").Pair} pair */
export function showPair(pair) {
    element("differs").hidden = !pair.f.differs && !pair.g.differs;
    element("question").replaceChildren(...make("div", { innerHTML: pair.question }).firstElementChild?.childNodes ?? []);
    const key = JSON.stringify([pair.f.html, pair.g.html, pair.f.text, pair.g.text, pair.field]);
    if (key === shown) return;
    shown = key;
    for (const name of ENTRIES) {
        const { text, html } = name === "field" ? { text: pair.field, html: "" } : pair[name];
        if (opener !== "startPair") input(name).value = text; // the user's own spelling stays
        input(name).placeholder = text ? "" : "too long to show here";
        showReading(name, html, true);
    }
    fitField();
    if (opener !== "openExample") input("examples").value = "";
    setEdited(false);
}

const preview = latestOnly(async () => {
    /** @type {import("./types.js").Readings | undefined} */
    const readings = await query("preview", form());
    if (readings) for (const name of ENTRIES) showReading(name, readings[name].html, readings[name].isRead);
});

/** The form then shows the new trace's pair, whatever has been typed. @param {string} name @param {string} text @returns {Promise<boolean>} */
export async function openTrace(name, text) {
    clearTimeout(timer);
    [shown, opener] = ["", name];
    const isOpen = await attempt(name, text);
    opener = "";
    return isOpen;
}

async function start() {
    clearTimeout(timer); // a later preview would cancel the one that is awaited here
    await preview(undefined);
    const wrong = ENTRIES.find((name) => input(name).getAttribute("aria-invalid") === "true");
    if (wrong) {
        input(wrong).focus();
        announce(element(`${wrong}-reading`).querySelector("p")?.textContent ?? "");
        return;
    }
    const hasStarted = await openTrace("startPair", JSON.stringify(form()));
    setEdited(!hasStarted);
    if (hasStarted) element("step").focus();
    else await preview(undefined);
}

export async function listExamples() {
    /** @type {string[]} */
    const titles = await query("examples") ?? [];
    element("examples").append(...titles.map((title, i) => make("option", { value: String(i) }, title)));
}

for (const name of ENTRIES) {
    input(name).oninput = () => {
        setEdited(true);
        fitField();
        input("examples").value = "";
        clearTimeout(timer);
        timer = setTimeout(preview, PAUSE_MS);
    };
}
element("pair").onsubmit = (event) => {
    event.preventDefault();
    start();
};
element("examples").onchange = () => input("examples").value && openTrace("openExample", input("examples").value);
element("trace-own").onclick = () => openTrace("act", "trace f g");
