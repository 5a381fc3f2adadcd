// Takes a screenshot of each view at three sizes, light and dark: node page_pictures.js FOLDER
import fs from "node:fs";
import { join } from "node:path";
import process from "node:process";
import { launch, Visitor } from "./page_driver.js";
import { SCENES, SIZES } from "./page_scenes.js";

const target = process.argv[2];
const browser = await launch(process.env.BROWSERS ?? "chromium");
const visitor = new Visitor(await browser.newPage());

/** @param {string} name */
async function shootEverySize(name) {
    await visitor.page.mouse.move(0, 0);
    for (const size of SIZES) {
        await visitor.page.setViewport(size);
        for (const theme of ["light", "dark"]) {
            await visitor.page.evaluate((/** @type {string} */ chosen) => (document.documentElement.dataset.theme = chosen), theme);
            await visitor.page.screenshot({ path: join(target, `${name}-${size.width}-${theme}.png`) });
        }
    }
}

try {
    await visitor.open();
    fs.mkdirSync(target, { recursive: true });
    for (const [name, reach] of Object.entries(SCENES)) {
        await reach(visitor);
        await shootEverySize(name);
    }
} finally {
    await browser.close();
}
