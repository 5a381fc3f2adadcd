// The view "Explore": the step that the trace is at, and the buttons and keys that move it.
import { announce, button, element, letKeysScroll, replaceButtons } from "./dom.js";
import { attempt, onReply, query } from "./engine.js";
import { showPair } from "./pair.js";
import { showPictures, viewpoint } from "./pictures.js";
import { addressOfWork, currentView, setAddress } from "./views.js";

/** The button that each key presses. @type {Record<string, string>} */
const KEYS = { ArrowRight: "step", PageDown: "step", ArrowLeft: "back", PageUp: "back", i: "into", w: "why" };

/** @returns {boolean} */
function explains() {
    return element("why").getAttribute("aria-pressed") === "true";
}

/** The new step's title must not lie hidden under the buttons. @param {string} command */
async function move(command) {
    await attempt("act", command);
    if (element("stage").getBoundingClientRect().top < element("controls").getBoundingClientRect().bottom) element("stage").scrollIntoView();
}

/** @param {import("./types.js").Scene["stops"]} stops */
function showStops(stops) {
    replaceButtons(element("stops"), stops.map(({ label, title, command, isHere }) => {
        const stop = button(command, () => move(command), label);
        stop.setAttribute("aria-label", title);
        stop.setAttribute("aria-current", String(isHere));
        return stop;
    }));
}

let shownStage = "";

/** @param {import("./types.js").Scene | null} scene */
function showScene(scene) {
    const stage = scene?.stage ?? "<p>There is no trace. Type f and g and press Trace, or take an example.</p>";
    if (stage !== shownStage) {
        element("stage").innerHTML = stage;
        if (document.activeElement !== element("command")) announce(element("stage").innerText); // there, the log speaks
    }
    shownStage = stage;
    element("reasons").innerHTML = scene?.why ?? "";
    const moves = { step: scene?.canStep, into: scene?.canStep, back: scene?.canGoBack };
    for (const [id, isPossible] of Object.entries(moves)) element(id).setAttribute("aria-disabled", String(!isPossible));
    element("guide").hidden = !scene?.canStep || scene.canGoBack;
    if (scene) showPair(scene.pair);
    showStops(scene?.stops ?? []);
    showPictures(scene?.pictures ?? {});
    setAddress("explore", scene?.link ? addressOfWork(scene.link) : "");
}

async function refresh() {
    if (currentView() !== "explore") return;
    const scene = await query("scene", { explains: explains(), ...viewpoint() });
    if (scene !== undefined) showScene(scene);
}

onReply(refresh);
for (const id of ["step", "into", "back"])
    element(id).onclick = () => element(id).getAttribute("aria-disabled") !== "true" && move(id);
element("why").onclick = async () => {
    element("why").setAttribute("aria-pressed", String(!explains()));
    await refresh();
    letKeysScroll();
    announce(element("reasons").innerText);
    if (explains()) element("reasons").scrollIntoView({ block: "nearest" });
};

addEventListener("keydown", (event) => {
    const id = KEYS[event.key.length === 1 ? event.key.toLowerCase() : event.key];
    const hasOwnKeys = event.target instanceof Element && event.target.closest("input, select, #log, #stage, #reasons");
    if (!id || hasOwnKeys || event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return;
    if (currentView() !== "explore") return;
    event.preventDefault();
    element(id).click();
});
