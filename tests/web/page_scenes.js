// A walk through every view, for the screenshots and for axe-core. Each scene follows the one before.

export const SIZES = [{ width: 375, height: 667 }, { width: 1920, height: 1080 }, { width: 1280, height: 720 }];

/** @type {Record<string, (visitor: import("./page_driver.js").Visitor) => Promise<unknown>>} */
export const SCENES = {
    opening: async () => {},
    step: (visitor) => visitor.click("#step"),
    async space(visitor) {
        await visitor.takeExample("Three variables");
        await visitor.click("#step");
        await visitor.click("#why");
    },
    async replies(visitor) {
        await visitor.fill("#g", "x^2 + * y");
        await visitor.press("Enter");
        await visitor.command("parts f");
    },
    course: (visitor) => visitor.click('#views [value="learn"]'),
    async lesson(visitor) {
        await visitor.click('#learn [value="first"]');
        await visitor.reachExercise();
        await visitor.command("x");
    },
    async practice(visitor) {
        await visitor.click('#levels [value="1"]');
        await visitor.click('#actions [value="solution"]');
    },
    about: (visitor) => visitor.click('#views [value="about"]'),
};
