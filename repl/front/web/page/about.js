// The view "About", from the list of libraries that the build has made.
import { about } from "../runtime/packed.js";
import { element, make } from "./dom.js";
import { isStorageBlocked } from "./storage.js";

const { version, libraries, rebuild } = about();
element("version").textContent = version;
element("rebuild").textContent = rebuild;
for (const { name, version, licence, notice } of libraries) {
    element("libraries").firstElementChild?.append(make("tr", {}, ...[name, version, licence].map((text) => make("td", {}, text))));
    if (notice) element("notices").append(make("details", {}, make("summary", {}, `The licence of ${name}`), make("pre", {}, notice)));
}
if (isStorageBlocked)
    element("storage").textContent = "This browser blocks storage, so your definitions and progress last only until you " +
        "close the page. Save writes your work to a file.";
