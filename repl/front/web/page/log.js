// The replies. Each belongs to the view in which it was asked for, and only that view shows it.
import { element, make } from "./dom.js";
import { call } from "./engine.js";
import { currentView } from "./views.js";

const MOST_REPLIES = 200;
const log = element("log");

/** In Explore the replies are a drawer. @param {boolean} isOpen */
export function setDrawer(isOpen) {
    element("replies").setAttribute("aria-expanded", String(isOpen));
    log.tabIndex = isOpen || currentView() === "learn" ? 0 : -1;
}

/** A new reply, under the line that was typed for it, if one was. @param {string} [typed] @returns {HTMLElement} */
export function addReply(typed) {
    const reply = make("div", { className: typed ? "reply" : "reply turned" });
    reply.dataset.view = currentView();
    if (typed) reply.append(make("p", { className: "command typed" }, `${element("prompt").textContent} ${typed}`));
    log.append(reply);
    while (log.childElementCount > MOST_REPLIES) log.firstElementChild?.remove();
    return reply;
}

/** As much of the reply as fits, from its start. @param {HTMLElement} reply */
export function scrollTo(reply) {
    log.scrollTop = reply.offsetTop;
}

/** @param {HTMLElement} reply @param {string} name @param {string} text @returns {Promise<import("./types.js").Reply>} */
export async function callInto(reply, name, text) {
    const result = await call(name, text, (html) => {
        reply.insertAdjacentHTML("beforeend", html);
        scrollTo(reply);
    });
    scrollTo(reply);
    return result;
}

/** @param {HTMLElement} [kept] */
export function clearLesson(kept) {
    for (const reply of log.querySelectorAll('[data-view="learn"]')) if (reply !== kept) reply.remove();
}

element("replies").onclick = () => {
    setDrawer(element("replies").getAttribute("aria-expanded") !== "true");
    log.scrollTop = log.scrollHeight;
};

// A lesson's link to another site must not take the page, and the work in it, away.
log.addEventListener("click", ({ target }) => {
    const link = target instanceof Element ? target.closest("a") : null;
    if (link && !link.getAttribute("href")?.startsWith("#")) Object.assign(link, { target: "_blank", rel: "noopener noreferrer" });
});
