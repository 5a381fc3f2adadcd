// Files in and out: downloads, the user's own files, and lessons that lie beside the page.
import { element, input, make, tell } from "./dom.js";
import { attempt, lab, onReply } from "./engine.js";
import { openLesson } from "./learn.js";
import { addReply, callInto, setDrawer } from "./log.js";
import { showView } from "./views.js";

/** @typedef {import("./types.js").Reply["files"][number]} WrittenFile */

const MOST_BYTES = 256 << 20, MOST_IMAGES = 50, DOWNLOAD_MS = 60_000, FETCH_MS = 20_000;

/** @param {WrittenFile} file */
function download({ name, bytes }) {
    const href = URL.createObjectURL(new Blob([bytes], { type: "application/octet-stream" }));
    make("a", { href, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_MS);
}

/** What `record` writes after every command. It is downloaded when the recording stops. @type {WrittenFile | undefined} */
let recording;

onReply((reply) => {
    for (const file of reply.files) {
        if (file.name === (reply.recording?.split("/").pop() ?? recording?.name)) recording = file;
        else download(file);
    }
    if (recording && !reply.recording) download(recording);
    if (!reply.recording) recording = undefined;
});

/** A name that needs no quotes in a command. @param {string} name @returns {string} */
function plainName(name) {
    return name.replace(/^\.|[^\p{L}\p{N}._-]/gu, "_");
}

/** @param {string} name @returns {string} */
function commandFor(name) {
    if (/\.(md|markdown)$/i.test(name)) return "lesson";
    return /\.work$/i.test(name) ? "load" : "";
}

/** The first lesson or saved work is opened, and the other files are kept as its images. @param {File[]} files @param {string} [wanted] a command */
async function takeFiles(files, wanted) {
    const main = files.find(({ name }) => commandFor(name)) ?? files[0];
    if (!main) return;
    if (files.some(({ size }) => size > MOST_BYTES)) return tell(`A file can have at most ${MOST_BYTES >> 20} MiB.`);
    const name = plainName(main.name), command = wanted ?? commandFor(name);
    try {
        for (const file of files) lab.putFile(file === main ? name : file.name, new Uint8Array(await file.arrayBuffer()));
    } catch (error) {
        return tell(`That could not be read: ${error}`);
    }
    if (command === "lesson") return openLesson(name);
    if (!command) return tell(`Commands can now read it, as in f = @${name}, or run ${name}, or load ${name}.`);
    await showView("explore");
    setDrawer(true);
    await callInto(addReply(`${command} ${name}`), "act", `${command} ${name}`);
}

/** @param {string} [command] that is to get the file; without one, its ending decides */
export function pickFile(command) {
    const picker = input("picker");
    picker.value = "";
    picker.onchange = () => takeFiles([...picker.files ?? []], command);
    picker.click();
}

/** Only from the page's own folder, or one below it. @param {string} path @param {string | URL} base */
async function fetchNearby(path, base) {
    try {
        const url = new URL(path, base);
        if (!location.protocol.startsWith("http") || !url.href.startsWith(new URL(".", location.href).href)) return null;
        if (/%2f|%5c/i.test(url.pathname)) return null; // some servers would read it as a way out
        const response = await fetch(url, { mode: "same-origin", redirect: "error", signal: AbortSignal.timeout(FETCH_MS) });
        const name = decodeURIComponent(url.pathname.slice(url.pathname.lastIndexOf("/") + 1));
        return response.ok ? { url, name, bytes: new Uint8Array(await response.arrayBuffer()) } : null;
    } catch {
        return null;
    }
}

/** Fetches the lesson and the images in its folder. @param {string} path @returns {Promise<boolean>} whether it is there */
export async function openLessonNearby(path) {
    const lesson = commandFor(path) === "lesson" && await fetchNearby(path, location.href);
    if (!lesson) return false;
    const paths = new Set(new TextDecoder().decode(lesson.bytes).match(/(?<=[(\s])\w[\w%.-]*\.(png|jpe?g|gif|webp|svg)\b/gi));
    const images = await Promise.all([...paths].slice(0, MOST_IMAGES).map((image) => fetchNearby(image, lesson.url)));
    for (const image of images) if (image) lab.putFile(image.name, image.bytes);
    lab.putFile(plainName(lesson.name), lesson.bytes);
    await openLesson(plainName(lesson.name), path);
    return true;
}

element("open").onclick = () => pickFile();
element("open-lesson").onclick = () => pickFile("lesson");
element("save").onclick = () => attempt("act", "save shiftlab.work replace");
addEventListener("dragover", (event) => event.dataTransfer?.types.includes("Files") && event.preventDefault());
addEventListener("drop", (event) => {
    if (!event.dataTransfer?.files.length) return;
    event.preventDefault();
    takeFiles([...event.dataTransfer.files]);
});
