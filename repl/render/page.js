// Without this script the page shows every step, one below the other.
"use strict";
const steps = [...document.querySelectorAll(".step")];

function addControls() {
  const bar = document.body.appendChild(document.createElement("nav"));
  const add = (tag, id, text, action) =>
    bar.appendChild(Object.assign(document.createElement(tag), { id, textContent: text, onclick: action }));
  const back = add("button", "back", "← Back", () => show(current - 1));
  const place = add("output", "place", "", null);
  const next = add("button", "next", "Next →", () => show(current + 1));
  const all = add("button", "all", "All", () => show(current, !isStepping()));
  const isStepping = () => document.body.classList.contains("stepping");
  const stepInAddress = () => (parseInt(location.hash.slice(1), 10) || 1) - 1;
  let current = 0;

  function show(wanted, stepping = isStepping()) {
    current = Math.min(Math.max(wanted, 0), steps.length - 1);
    steps.forEach((step, i) => step.classList.toggle("current", i === current));
    document.body.classList.toggle("stepping", stepping);
    back.disabled = current === 0;
    next.disabled = current === steps.length - 1;
    place.textContent = `${current + 1} / ${steps.length}`;
    all.textContent = stepping ? "All" : "One";
    history.replaceState(null, "", `#${current + 1}`);
    if (stepping) scrollTo(0, 0);
    else steps[current].scrollIntoView();
  }

  addEventListener("keydown", (event) => {
    const wanted = { ArrowRight: current + 1, ArrowLeft: current - 1 }[event.key];
    if (wanted === undefined || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    show(wanted);
  });
  addEventListener("hashchange", () => show(stepInAddress()));
  show(stepInAddress(), true);
}

if (steps.length > 1) addControls();

// Paper cannot be clicked, so explanations print unfolded. A solution prints only if it is open.
let unfolded = [];
addEventListener("beforeprint", () => {
  unfolded = [...document.querySelectorAll(".aside:not([open])")];
  unfolded.forEach((aside) => (aside.open = true));
});
addEventListener("afterprint", () => unfolded.forEach((aside) => (aside.open = false)));
