// Light or dark: as the system has it, until the user chooses.
import { element } from "./dom.js";
import { recall, remember } from "./storage.js";

const prefersDark = matchMedia("(prefers-color-scheme: dark)");
let chosen = recall("theme");

function apply() {
    const theme = chosen ?? (prefersDark.matches ? "dark" : "light");
    document.documentElement.dataset.theme = theme;
    element("theme").setAttribute("aria-pressed", String(theme === "dark"));
}

element("theme").onclick = () => {
    chosen = document.documentElement.dataset.theme === "dark" ? "light" : "dark";
    remember("theme", chosen);
    apply();
};
prefersDark.onchange = apply;
apply();
