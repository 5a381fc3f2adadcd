// Without this script the page shows every step, one below the other. With it, each step is a slide.
"use strict";
const root = document.documentElement;
const main = document.querySelector("main");
const steps = [...document.querySelectorAll(".step")];
const HEADINGS = ":is(h2, h3, h4, h5, h6):not(.title)";
// A slide is set at the first of these scales at which it fits. If it fits at none, it has several parts.
const SCALES = [1, 0.92, 0.85, 0.78, 0.71, 0.65];
const SCALE_OF_TWO_STEPS = 0.85;
const SLIGHT_NARROWING = 0.85;
// In a smaller window, such as a phone's, a slide scrolls.
const largeWindow = matchMedia("(min-width: 800px) and (min-height: 500px)");

let header, controls;
let current = 0, part = 0, partCount = 1;

const isStepping = () => root.classList.contains("stepping");
const isFitted = () => root.classList.contains("fitted");
const hasRole = (index, role) => steps[index]?.classList.contains(role);
const clamp = (value, count) => Math.min(Math.max(value, 0), count - 1);
const add = (parent, tag, fields) => parent.appendChild(Object.assign(document.createElement(tag), fields));
const copyOfContents = (element) => (element ? [...element.cloneNode(true).childNodes] : []);

// The latest heading, the page's title, and the polynomials in use.
function fillHeader() {
  const title = main.querySelector("h1");
  const headingsOf = (step) => [...step.querySelectorAll(`:scope > ${HEADINGS}`)];
  const headings = steps.slice(0, current + 1).map(headingsOf).findLast((found) => found.length > 0);
  const problem = steps[current].querySelector(".problem") ?? main.querySelector(":scope > .problem");
  header.replaceChildren();
  add(header, "h2").append(...(headings ?? [title]).flatMap((h) => [" · ", ...copyOfContents(h)]).slice(1));
  if (headings) add(header, "p", { className: "note" }).append(...copyOfContents(title));
  add(header, "div", { className: "problem" }).append(...copyOfContents(problem));
}

// What cannot be broken into lines is scaled down to the room that it has. Returns the least scale.
function narrowRigidParts() {
  const parts = [...main.querySelectorAll(".shown math, .shown table")];
  parts.forEach((rigid) => rigid.style.removeProperty("--narrow"));
  const ratios = parts.map((rigid) => {
    const room = rigid.parentElement.closest("p, div, h3, td, th");
    const box = rigid.getClientRects()[0];
    if (!room || !box) return 1;
    return Math.min(room.clientWidth / box.width, rigid.matches("math") ? (0.9 * main.clientHeight) / box.height : 1);
  });
  parts.forEach((rigid, i) => ratios[i] < 0.995 && rigid.style.setProperty("--narrow", 0.98 * ratios[i]));
  return ratios.reduce((a, b) => Math.min(a, b), 1);
}

function showFrom(first) {
  steps.forEach((step, i) => step.classList.toggle("shown", first <= i && i <= current));
}

// page.css makes `main` one column, so what does not fit goes on in further columns, out of sight.
const countParts = () => Math.round(main.scrollWidth / main.clientWidth);

// Sets the slide at this scale, and tells whether it then fits in so many parts.
function fitsAt(scale, parts) {
  main.style.setProperty("--scale", scale);
  return narrowRigidParts() >= SLIGHT_NARROWING && countParts() <= parts;
}

// A solution is shown with its question. The step before stays too, if both fit in large type.
function fit() {
  const startOf = (index) => (hasRole(index, "solves") ? index - 1 : index);
  const first = startOf(current);
  root.classList.toggle("fitted", isStepping() && largeWindow.matches);
  main.classList.remove("split");
  const mayKeep = isFitted() && hasRole(first, "follows");
  if (mayKeep) showFrom(startOf(first - 1));
  if (!mayKeep || !fitsAt(SCALE_OF_TWO_STEPS, 1)) showFrom(first);
  partCount = 1;
  if (!isFitted() || SCALES.some((scale) => fitsAt(scale, 1)) || countParts() === 1) return;
  main.classList.add("split");
  partCount = countParts();
  SCALES.some((scale) => fitsAt(scale, partCount));
}

function showPart(wanted) {
  part = clamp(wanted, partCount);
  main.scrollLeft = part * main.getBoundingClientRect().width;
  controls.back.disabled = current === 0 && part === 0;
  controls.next.disabled = current === steps.length - 1 && part === partCount - 1;
  controls.place.textContent =
    `${current + 1} / ${steps.length}` + (partCount > 1 ? `, part ${part + 1} of ${partCount}` : "");
}

function refit() {
  fit();
  showPart(part);
}

// A solution is unfolded from its own slide until it is out of sight.
function unfoldSolutions(isOpen) {
  for (const i of [current - 2, current - 1, current])
    if (hasRole(i, "solves")) steps[i].querySelector("details").open = isOpen;
}

function show(wanted, stepping = isStepping()) {
  if (isStepping()) unfoldSolutions(false);
  current = clamp(wanted, steps.length);
  root.classList.toggle("stepping", stepping);
  root.classList.toggle("at-end", current === steps.length - 1);
  steps.forEach((step, i) => step.classList.toggle("current", i === current));
  if (stepping) unfoldSolutions(true);
  controls.all.textContent = stepping ? "All" : "One";
  history.replaceState(null, "", `#${current + 1}`);
  fillHeader();
  part = 0;
  refit();
  if (stepping) scrollTo(0, 0);
  else steps[current].scrollIntoView();
}

// The direction is 1 or -1.
function move(direction) {
  if (part + direction >= 0 && part + direction < partCount) {
    showPart(part + direction);
  } else if (steps[current + direction]) {
    show(current + direction);
    showPart(direction > 0 ? 0 : Infinity);
  }
}

// These keys scroll a page, so where a slide scrolls they first show the rest of it.
function page(direction) {
  const before = scrollY;
  scrollBy(0, direction * 0.8 * innerHeight);
  if (scrollY === before) move(direction);
}

function actionFor(event) {
  if (event.altKey || event.ctrlKey || event.metaKey) return undefined;
  const always = { ArrowRight: () => move(1), ArrowLeft: () => move(-1) };
  const onSlides = {
    " ": () => page(event.shiftKey ? -1 : 1),
    PageDown: () => page(1),
    PageUp: () => page(-1),
    Home: () => show(0),
    End: () => show(Infinity),
  };
  return always[event.key] ?? (isStepping() ? onSlides[event.key] : undefined);
}

// An address ends in a slide's number, or in a heading as Markdown links spell it: #the-plan.
function stepInAddress() {
  const wanted = new URLSearchParams(`at=${location.hash.slice(1)}`).get("at").toLowerCase();
  const spelling = (h) => h.textContent.toLowerCase().replace(/[^\p{L}\p{N} _-]/gu, "").replaceAll(" ", "-");
  if (/^\d+$/.test(wanted)) return wanted - 1;
  const found = steps.findIndex((step) => [...step.querySelectorAll(HEADINGS)].some((h) => spelling(h) === wanted));
  return found < 0 ? current : found;
}

// What has just been unfolded may have moved to another part of the slide.
function followUnfolding(details) {
  if (!isFitted() || !details.closest(".shown")) return;
  refit();
  const left = details.lastElementChild.getClientRects()[0]?.left;
  if (details.open && details.contains(document.activeElement))
    showPart(part + Math.floor((left - main.getBoundingClientRect().left) / main.clientWidth));
}

function startSlides() {
  header = document.body.insertBefore(document.createElement("header"), main);
  const bar = add(document.body, "nav");
  controls = {
    back: add(bar, "button", { id: "back", textContent: "← Back", onclick: () => move(-1) }),
    place: add(bar, "output", { id: "place" }),
    next: add(bar, "button", { id: "next", textContent: "Next →", onclick: () => move(1) }),
    all: add(bar, "button", { id: "all", onclick: () => show(current, !isStepping()) }),
  };
  addEventListener("keydown", (event) => {
    const action = actionFor(event);
    if (!action) return;
    event.preventDefault();
    action();
  });
  // Otherwise Space would also press whichever button was last clicked.
  addEventListener("keyup", (event) => actionFor(event) && event.preventDefault());
  addEventListener("hashchange", () => show(stepInAddress()));
  addEventListener("resize", refit);
  addEventListener("load", () => {
    for (const image of document.images) image.style.setProperty("--pixels", image.naturalWidth);
    refit();
  });
  document.fonts.forEach((font) => font.load().then(refit));
  main.addEventListener("toggle", (event) => followUnfolding(event.target), true);
  show(stepInAddress(), true);
}

if (steps.length > 1) startSlides();

// Paper cannot be clicked, so explanations print unfolded. A solution prints only if it is open.
let unfolded = [];
addEventListener("beforeprint", () => {
  unfolded = [...document.querySelectorAll(".aside:not([open])")];
  unfolded.forEach((aside) => (aside.open = true));
});
addEventListener("afterprint", () => unfolded.forEach((aside) => (aside.open = false)));
