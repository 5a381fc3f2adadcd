// The command box, with its history and completion.
import { announce, button, element, input, make, showNotice } from "./dom.js";
import { call, lab, onReply, query } from "./engine.js";
import { openLessonNearby, pickFile } from "./files.js";
import { noteLesson } from "./learn.js";
import { addReply, callInto, scrollTo, setDrawer } from "./log.js";
import { recall, remember } from "./storage.js";

const MOST_LINES = 200, LONGEST_KEPT = 2000;
const command = input("command");
const lines = recall("history")?.split("\n").filter(Boolean) ?? [];
/** Which line of the history is in the input, and what was typed there before the first ↑. */
let place = lines.length, draft = "";
/** The line that Tab has just left as it was. Another Tab then moves the focus on. */
let completed = "";
let wantsMore = false;

/** @param {string} text */
function addToHistory(text) {
    for (const line of text.split("\n")) if (line.trim() && line !== lines.at(-1)) lines.push(line);
    lines.splice(0, lines.length - MOST_LINES);
    place = lines.length;
    remember("history", lines.filter(({ length }) => length <= LONGEST_KEPT).join("\n"));
}

/** @param {number} change */
function recallLine(change) {
    if (place === lines.length) draft = command.value;
    place = Math.min(Math.max(place + change, 0), lines.length);
    command.value = lines[place] ?? draft;
}

/** @param {string} line */
async function run(line) {
    element("matches").replaceChildren();
    showNotice("");
    addToHistory(line);
    /** @type {import("./types.js").Source | null} */
    const source = await query("sourceOf", line);
    if (source?.isMissing && source.command === "lesson" && await openLessonNearby(source.name)) return;
    const reply = addReply(line);
    setDrawer(true);
    if (source?.isMissing) {
        reply.append(make("p", {}, button("pick", () => pickFile(source.command), "Choose the file")));
        scrollTo(reply);
        pickFile(source.command);
        return;
    }
    if (source?.command === "lesson") noteLesson(source.name);
    await callInto(reply, "evaluate", line);
}

/** Lines wait for each other, so that each is echoed after its own prompt. */
let typing = Promise.resolve();

/** @param {string} line */
function submit(line) {
    command.value = "";
    typing = typing.then(() => run(line)).catch(reportError);
}

/** @param {string} word @param {string} match */
function replaceWord(word, match) {
    const cursor = command.selectionStart ?? 0;
    command.setRangeText(match, cursor - word.length, cursor, "end");
    command.focus();
    element("matches").replaceChildren();
}

async function complete() {
    const line = command.value;
    const { word, matches } = await lab.complete(line.slice(0, command.selectionStart ?? 0));
    if (command.value !== line) return;
    const shared = matches.reduce((start, match) => {
        while (!match.startsWith(start)) start = start.slice(0, -1);
        return start;
    }, matches[0] ?? word);
    replaceWord(word, shared);
    completed = matches.length === 1 && command.value !== line ? "" : command.value;
    if (matches.length > 1) element("matches").append(...matches.map((match) => button(match, () => replaceWord(shared, match), match)));
    announce(matches.join(", ") || "No completion");
}

command.addEventListener("keydown", (event) => {
    if (event.key === "ArrowUp" || event.key === "ArrowDown") recallLine(event.key === "ArrowUp" ? -1 : 1);
    else if (event.key === "Tab" && !event.shiftKey && command.value && command.value !== completed) complete();
    else if (event.key === "Escape" && wantsMore && !("busy" in document.body.dataset)) call("cancel");
    else return;
    event.preventDefault();
});
command.oninput = () => element("matches").replaceChildren();
command.addEventListener("paste", (event) => {
    const pasted = event.clipboardData?.getData("text").replace(/\r\n?/g, "\n") ?? "";
    if (!pasted.trim().includes("\n")) return;
    event.preventDefault(); // an input would join the lines
    submit(command.value.slice(0, command.selectionStart ?? 0) + pasted + command.value.slice(command.selectionEnd ?? 0));
});
element("entry").onsubmit = (event) => {
    event.preventDefault();
    submit(command.value);
};
onReply((reply) => {
    element("prompt").textContent = `${reply.prompt}>`;
    wantsMore = reply.wantsMore;
});
