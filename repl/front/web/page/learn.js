// The view "Learn": the course, and the buttons of the open lesson or practice.
import { button, element, input, make, replaceButtons } from "./dom.js";
import { onReply, query } from "./engine.js";
import { addReply, callInto, clearLesson, scrollTo } from "./log.js";
import { openTrace } from "./pair.js";
import { currentView, setAddress, showView } from "./views.js";

/** @typedef {import("./types.js").Lesson} Lesson */

/** The name, number or file of the open lesson; empty in practice. */
let openName = "";

/** @param {string} name */
export function noteLesson(name) {
    openName = name;
}

/** On a phone, the keyboard would cover the lesson. */
function focusCommand() {
    if (!matchMedia("(pointer: coarse)").matches) element("command").focus();
}

/** @param {"openLesson" | "openPractice"} how @param {string} text @param {string} [name] for the address */
async function begin(how, text, name = "") {
    await showView("learn");
    noteLesson(name);
    clearLesson();
    await callInto(addReply(), how, text);
    focusCommand();
}

/** @param {string} name @param {string} [path] from which it was fetched @returns {Promise<void>} */
export function openLesson(name, path = name) {
    return begin("openLesson", name, path);
}

/** @param {Lesson} lesson @returns {HTMLElement} */
function entryFor({ number, name, title, isDone, page, pageCount }) {
    const place = page > 0 ? `${Math.min(page + 1, pageCount)}/${pageCount}` : "";
    const entry = button(name, () => openLesson(name), make("span", { className: "number" }, String(number)),
        make("span", {}, title), make("small", {}, isDone ? "done" : place));
    entry.classList.toggle("done", isDone);
    entry.setAttribute("aria-current", String([name, String(number)].includes(openName)));
    return make("li", {}, entry);
}

/** @param {string} id @param {Lesson[]} lessons */
function showPart(id, lessons) {
    replaceButtons(element(id), lessons.map(entryFor));
    element(`${id}-progress`).textContent = `${lessons.filter(({ isDone }) => isDone).length} of ${lessons.length} done`;
}

/** @param {string} line */
async function press(line) {
    await callInto(addReply(), "evaluate", line);
    if (element("actions").querySelector('[value="hint"]')) focusCommand();
}

/** @param {import("./types.js").Tutor} tutor @returns {HTMLElement[]} */
function actionsOf({ actions, link }) {
    const buttons = actions.map(({ line, label, leads }) =>
        Object.assign(button(line, () => press(line), label), { className: leads ? "leading" : "" }));
    if (link) buttons.splice(-1, 0, button("explore", () => showView("explore").then(() => openTrace("openLink", link)), "Explore this trace"));
    return buttons;
}

/** @param {Lesson[]} course @returns {HTMLElement[]} */
function invitation(course) {
    const next = course.find(({ isDone }) => !isDone);
    const practice = button("practice", () => begin("openPractice", ""), "Practice");
    if (!next) return [practice];
    const label = `${next.page > 0 ? "Go on with" : "Begin"} lesson ${next.number}`;
    return [Object.assign(button("lesson", () => openLesson(next.name), label), { className: "leading" }), practice];
}

/** A typed command has started a lesson, so its reply moves to where lessons are read. */
function followTutor() {
    const reply = /** @type {HTMLElement} */ (element("log").lastElementChild);
    reply.dataset.view = "learn";
    clearLesson(reply);
    return showView("learn").then(() => scrollTo(reply));
}

onReply(async () => {
    /** @type {import("./types.js").Tutor | null} */
    const tutor = await query("tutor");
    if (tutor && currentView() === "explore") return followTutor();
    document.body.classList.toggle("teaching", Boolean(tutor));
    input("command").placeholder = tutor ? "" : "A command, or help";
    if (currentView() !== "learn") return;
    if (!tutor) noteLesson("");
    /** @type {Lesson[]} */
    const course = await query("course") ?? [];
    showPart("core", course.filter(({ isCore }) => isCore));
    showPart("further", course.filter(({ isCore }) => !isCore));
    replaceButtons(element("actions"), tutor ? actionsOf(tutor) : invitation(course));
    setAddress("learn", openName ? `lesson=${encodeURIComponent(openName)}` : "learn");
    element("log").tabIndex = 0;
});

for (const level of element("levels").querySelectorAll("button")) level.onclick = () => begin("openPractice", level.value);
