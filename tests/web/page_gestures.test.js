// Whatever the problem and the place in it, the scene can be drawn, and the engine accepts the
// command that a gesture leads to.
import assert from "node:assert/strict";
import test from "node:test";
import { openLab } from "./lab.js";

/** @typedef {import("../../repl/front/web/page/types.js").Scene} Scene */

const PAIR = "trace (x + 3y)^2 + y; (x + 3y + 1)^2 + y - 2";
/** Each with whether its candidate can be dragged, and whether a point can be offered. @type {[string, boolean, boolean][]} */
const PROBLEMS = [
    [PAIR, true, true],
    ["trace x^3; (x + 1/3)^3", true, true],
    ["trace (3x + 7y)^2 + x; (3x + 7y + 1000)^2 + x", true, true],
    ["trace (x + 2y - 3z)^3 + y^2 + z; (x + 2y - 3z + 1)^3 + (y + 1)^2 + z", true, true],
    ["trace z^2 + x + y; (z + 1)^2 + x + y", true, true],
    ["trace (w + x + y + z)^2 + w; (w + x + y + z + 1)^2 + w", true, false],
    ["trace x^2 + y^2; x^2 + y^2 + 1", true, true],
    [`field 7\n${PAIR}`, true, true],
    [`field 2\n${PAIR}`, true, true],
    [`set integer on\n${PAIR}`, true, true],
    [`set fixed y\n${PAIR}`, true, true],
    ["set scalar on\ntrace x^2 + y; 3(x + 1)^2 + 3y", true, true],
    [`field 101\n${PAIR}`, false, false],
    [`field 3^2\n${PAIR}`, false, false],
    ["set params c\ntrace c x^2 + y; c (x + c)^2 + y", false, false],
    ["field Q(sqrt(2))\ntrace x^2 + y; (x + sqrt(2))^2 + y", true, true],
    ["field Q(I)\ntrace x^2 + y; (x + I)^2 + y", false, false],
    [`set algorithm grigoriev\n${PAIR}`, false, false],
    ["d = det(matrix(i = 1..4, j = 1..4, x[i,j]))\ntrace d d", false, false],
    ["trace 0; 0", false, false],
    ["trace x; x^2", false, false],
];
const GESTURES = [{ at: [0.31, 0.77] }, { at: [-2, 0.02] }, { steps: [3, -1, 2] }];

for (const [problem, canChoose, canTry] of PROBLEMS) {
    test(`gestures in ${problem.replaceAll("\n", ", ")}`, async (t) => {
        const lab = await openLab(t);
        const made = { choose: 0, try: 0 };
        assert.equal((await lab.evaluate(`set seed 1\n${problem}`)).status, "ok");
        for (let turn = 0, isOver = false; !isOver; turn += 45) {
            const view = { turn, tilt: turn % 90, explains: true };
            /** @type {Scene} */
            const { pictures, canStep, link } = await lab.query("scene", JSON.stringify(view));
            assert.doesNotMatch(JSON.stringify(pictures), /\bnan\b|\binf\b/);
            for (const [purpose, picture] of /** @type {const} */ ([["choose", pictures.sets], ["try", pictures.curves]])) {
                for (const gesture of picture?.handle ? GESTURES : []) {
                    const { command } = await lab.query("point", JSON.stringify({ purpose, ...gesture, ...view }));
                    assert.equal((await lab.call("act", command)).status, "ok", command);
                    assert.equal((await lab.call("openLink", link ?? "")).status, "ok");
                    made[purpose]++;
                }
            }
            isOver = !canStep;
            await lab.call("act", turn % 90 === 0 ? "into" : "step");
        }
        assert.deepEqual([made.choose > 0, made.try > 0], [canChoose, canTry]);
    });
}
