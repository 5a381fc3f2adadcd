// Long work that does not depend on the speed of the machine. These scripts run first in a worker.

/** A quarter of a second passes whenever the program looks at the clock, so any work reports its progress. */
export const QUICK_CLOCK = "let clock = Date.now(); Date.now = () => (clock += 250);";

/** With STALLING, this never ends. Without it, it ends at once, so a test that misses its progress fails at once. */
export const LONG_WORK = "d = (x + y)^9 + y z^2\nsolve d d";
export const STALLED_AT = /^Working for \d+ s: 1 of 9 iterations done, dimension 2$/;

/** After that report the worker stays busy for ever. */
export const STALLING = `${QUICK_CLOCK}
    const post = postMessage;
    postMessage = (data, options) => {
        post(data, options);
        while (${STALLED_AT}.test(data.event?.progress));
    };`;
