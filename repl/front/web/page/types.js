// The JSON that the queries of ../page.h give. Each `html` comes from the C renderer, which has
// escaped the user's text; every other string is plain text.

/** @typedef {import("../runtime/shiftlab.js").Reply} Reply */

/**
 * @typedef {object} Scene
 * @property {Pair} pair
 * @property {string} stage HTML
 * @property {string} why HTML; empty unless it was asked for
 * @property {{label: string, title: string, command: string, isHere: boolean}[]} stops
 * @property {Pictures} pictures
 * @property {boolean} canStep
 * @property {boolean} canGoBack
 * @property {string | null} link
 */

/** @typedef {{question: string, f: Polynomial, g: Polynomial, field: string}} Pair The question is one paragraph of HTML. */
/** @typedef {{text: string, html: string, differs: boolean}} Polynomial */
/** @typedef {Record<"f" | "g" | "field", {isRead: boolean, html: string}>} Readings */

/**
 * A handle is what can be moved: its place across the frame and down it, each from 0 to 1.
 * If a point can be offered and has a coordinate that the picture does not show, `hiddenVariable` names it.
 * @typedef {{html: string, handle: [number, number] | null, canTurn?: boolean, hiddenVariable?: string}} Picture
 * @typedef {{sets?: Picture | null, curves?: Picture, command?: string}} Pictures
 */

/**
 * @typedef {object} Lesson
 * @property {number} number
 * @property {string} name
 * @property {string} title
 * @property {boolean} isCore
 * @property {boolean} isDone
 * @property {number} page From 0.
 * @property {number} pageCount
 */

/** @typedef {{actions: {line: string, label: string, leads: boolean}[], link: string | null}} Tutor */
/** @typedef {{command: string, name: string, isMissing: boolean}} Source */

export {};
