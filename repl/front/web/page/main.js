// The command line.
import { unpack } from "../runtime/packed.js";
import { Shiftlab } from "../runtime/shiftlab.js";

/** @param {string} id @returns {HTMLElement} */
function element(id) {
    return /** @type {HTMLElement} */ (document.getElementById(id));
}

/** @param {import("../runtime/shiftlab.js").Reply} reply */
function showPrompt(reply) {
    element("prompt").textContent = `${reply.prompt}>`;
    element("progress").textContent = "";
    element("entry").scrollIntoView({ block: "nearest" });
}

const input = /** @type {HTMLInputElement} */ (element("command"));
const opened = unpack().then(async (program) => {
    const lab = new Shiftlab({
        ...program,
        onHtml: (html) => element("log").insertAdjacentHTML("beforeend", html),
        onProgress: (text) => (element("progress").textContent = text),
    });
    showPrompt(await lab.open());
    return lab;
});

element("stop").addEventListener("click", async () => (await opened).stop());
element("entry").addEventListener("submit", async (event) => {
    event.preventDefault();
    const line = input.value;
    input.value = "";
    const lab = await opened;
    const echo = Object.assign(document.createElement("p"), { className: "command" });
    echo.textContent = `${element("prompt").textContent} ${line}`;
    element("log").append(echo);
    showPrompt(await lab.evaluate(line));
});
