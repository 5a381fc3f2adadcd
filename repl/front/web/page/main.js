// Opens the session, and then what the address names. The imports wire up the rest of the page.
import "./theme.js";
import "./command_box.js";
import "./explore.js";
import "./about.js";
import { element, input, showNotice, tell } from "./dom.js";
import { call, giveUp, lab } from "./engine.js";
import { openLessonNearby } from "./files.js";
import { openLesson } from "./learn.js";
import { addReply, setDrawer } from "./log.js";
import { listExamples, openTrace } from "./pair.js";
import { showView, workOfAddress } from "./views.js";

/** @param {string} name */
async function openLinkedLesson(name) {
    if (/^[\w-]+$/.test(name)) return openLesson(name);
    await showView("learn");
    if (!await openLessonNearby(name))
        tell(`The lesson ${name} is not beside this page on a web server. If you have the file, use Open.`);
}

/** @param {boolean} needsTrace a trace is then opened even if the address names none */
async function followAddress(needsTrace) {
    const address = new URLSearchParams(location.hash.slice(1));
    const work = address.get("work"), lesson = address.get("lesson");
    if (work !== null) await showView("explore");
    const hasTrace = work !== null && await openTrace("openLink", workOfAddress(work));
    if (needsTrace && !hasTrace) await call("openFirst");
    input("command").disabled = false;
    if (lesson !== null) await openLinkedLesson(lesson);
    else if (address.has("learn")) await showView("learn");
    else if (address.has("about")) await showView("about");
}

element("dismiss").onclick = () => showNotice("");
element("copy-link").onclick = async () => {
    if (location.hash.length <= 1) return tell("A link cannot hold this problem. Use Save, and send the file.");
    try {
        await navigator.clipboard.writeText(location.href);
        tell("The link is copied.");
    } catch {
        tell("Copy the link from the address bar.");
    }
};
addEventListener("keydown", (event) => {
    if (event.defaultPrevented) return;
    if (event.key === "/" && !(event.target instanceof HTMLInputElement)) {
        event.preventDefault();
        element("command").focus();
    } else if (event.key === "Escape" && !element("working").hidden) {
        lab.stop();
    } else if (event.key === "Escape") {
        showNotice("");
        setDrawer(false);
    }
});

const opened = await lab.open().catch(giveUp);
if (opened.html) addReply().innerHTML = opened.html;
if (opened.status !== "ok") showNotice(opened.html);
setDrawer(false);
await listExamples();
await followAddress(true);
addEventListener("hashchange", () => followAddress(false));
document.body.dataset.ready = "";
