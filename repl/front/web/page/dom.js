// Small tools for the document.

/** @param {string} id @returns {HTMLElement} */
export function element(id) {
    return /** @type {HTMLElement} */ (document.getElementById(id));
}

/** @param {string} id @returns {HTMLInputElement} */
export function input(id) {
    return /** @type {HTMLInputElement} */ (element(id));
}

/**
 * Strings among the children stay text.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag @param {Partial<HTMLElementTagNameMap[Tag]>} properties @param {(Node | string)[]} children
 * @returns {HTMLElementTagNameMap[Tag]}
 */
export function make(tag, properties = {}, ...children) {
    const made = Object.assign(document.createElement(tag), properties);
    made.append(...children);
    return made;
}

/** @param {string} value @param {() => unknown} onclick @param {(Node | string)[]} children @returns {HTMLButtonElement} */
export function button(value, onclick, ...children) {
    return make("button", { type: "button", value, onclick }, ...children);
}

/**
 * If one of the old buttons has the focus, the new one of the same value gets it, or else the first.
 * @param {HTMLElement} parent @param {HTMLElement[]} children
 */
export function replaceButtons(parent, children) {
    const focused = parent.contains(document.activeElement) && document.activeElement?.getAttribute("value");
    parent.replaceChildren(...children);
    const buttons = [...parent.querySelectorAll("button")];
    if (focused) (buttons.find(({ value }) => value === focused) ?? buttons[0])?.focus();
}

/** The keyboard must be able to scroll a formula or a table that is wider than its place. */
export function letKeysScroll() {
    for (const box of document.querySelectorAll(".wide, pre, .displayed, #notice-text"))
        if (box.scrollWidth > box.clientWidth || box.scrollHeight > box.clientHeight) box.setAttribute("tabindex", "0");
}

/** For a screen reader. @param {string} text */
export function announce(text) {
    element("spoken").textContent = text;
}

/** A message over the page; an empty one closes it. @param {string} html from the C renderer */
export function showNotice(html) {
    element("notice").hidden = !html;
    element("notice-text").innerHTML = html;
    letKeysScroll();
}

/** @param {string} text */
export function tell(text) {
    showNotice(make("p", {}, text).outerHTML);
}

/**
 * While the job runs, later calls wait, and only the last of them is made.
 * @template T @param {(value: T) => Promise<void>} job @returns {(value: T) => Promise<void>}
 */
export function latestOnly(job) {
    let running = Promise.resolve(), calls = 0;
    return (value) => {
        const own = ++calls;
        return (running = running.then(() => (own === calls ? job(value) : undefined)).catch(reportError));
    };
}
