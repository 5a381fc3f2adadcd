// The pictures, and gestures in them. C turns each gesture into a command, and draws what it would do.
import { announce, element, input, latestOnly, make } from "./dom.js";
import { attempt, query } from "./engine.js";

/** @typedef {import("./types.js").Pictures} Pictures */
/** @typedef {{purpose: "choose" | "try" | "turn", at?: number[], steps?: number[]}} Gesture */

/** Which of a gesture's steps each key changes, and by how much. @type {Record<string, [number, number]>} */
const ARROWS = { ArrowRight: [0, 1], ArrowLeft: [0, -1], ArrowUp: [1, 1], ArrowDown: [1, -1], PageUp: [2, 1], PageDown: [2, -1] };
const DEGREES_PER_PIXEL = 0.5;

class Panel {
    /** @param {"sets" | "curves"} id @param {"choose" | "try"} purpose */
    constructor(id, purpose) {
        this.id = id;
        this.purpose = purpose;
        this.box = element(id);
        const [drawing, handle, hint] = /** @type {HTMLElement[]} */ ([...this.box.children]);
        this.drawing = drawing;
        this.handle = handle;
        this.hint = hint;
        /** @type {import("./types.js").Picture | null} */
        this.picture = null;
        /** How far the keys have moved the handle. */
        this.steps = [0, 0, 0];
        this.handle.onkeydown = (event) => this.takeKey(event);
        this.handle.onblur = () => this.steps.some(Boolean) && showPictures(settled);
        new ResizeObserver(() => this.placeHandle()).observe(this.box);
    }

    /** @param {import("./types.js").Picture | null} picture @param {string} [command] */
    show(picture, command) {
        if (picture && picture.html !== this.picture?.html) this.drawing.innerHTML = picture.html;
        this.picture = picture;
        this.box.hidden = !picture;
        if (!picture?.handle && document.activeElement === this.handle) element("step").focus();
        this.handle.hidden = !picture?.handle;
        this.box.classList.toggle("movable", !this.handle.hidden);
        this.box.classList.toggle("turnable", Boolean(picture?.canTurn));
        this.box.classList.toggle("aimed", Boolean(command));
        const usual = this.handle.hidden ? "" : this.hint.dataset.usual ?? "";
        this.hint.replaceChildren(command ? make("code", {}, command) : usual);
        this.placeHandle();
    }

    /** render/svg.c draws the frame first. @returns {DOMRect} */
    frame() {
        return (this.drawing.querySelector("rect") ?? this.drawing).getBoundingClientRect();
    }

    placeHandle() {
        const [across, down] = this.picture?.handle ?? [0, 0], frame = this.frame(), box = this.box.getBoundingClientRect();
        this.handle.style.left = `${frame.left - box.left + across * frame.width}px`;
        this.handle.style.top = `${frame.top - box.top + down * frame.height}px`;
    }

    /** @param {MouseEvent} event @returns {Gesture} */
    gestureOf({ clientX, clientY }) {
        const { left, top, width, height } = this.frame();
        return { purpose: this.purpose, at: [(clientX - left) / width, (clientY - top) / height] };
    }

    /** @param {MouseEvent} event @returns {boolean} */
    isAimedAt(event) {
        return !this.handle.hidden && Boolean(this.gestureOf(event).at?.every((share) => share >= 0 && share <= 1));
    }

    /** @param {KeyboardEvent} event */
    takeKey(event) {
        if (event.key in ARROWS) {
            const [which, change] = ARROWS[event.key];
            this.steps[which] += change;
            preview({ purpose: this.purpose, steps: [...this.steps] });
        } else if (event.key === "Enter" || event.key === " ") {
            commit({ purpose: this.purpose, steps: [...this.steps] });
        } else if (event.key === "Escape") {
            showPictures(settled);
        } else {
            return;
        }
        event.preventDefault();
    }
}

const sets = new Panel("sets", "choose"), curves = new Panel("curves", "try");
/** As the trace has them, with no gesture under way. @type {Pictures} */
let settled = {};
/** A preview that comes back after the gesture has ended is dropped. */
let endedGestures = 0;

/** @returns {{turn: number, tilt: number}} */
export function viewpoint() {
    return { turn: input("turn").valueAsNumber, tilt: input("tilt").valueAsNumber };
}

/** The curves in three variables are a slice, so a slider gives a point its third coordinate. */
function showThird() {
    const name = settled.curves?.hiddenVariable;
    element("off-slice").hidden = !name;
    element("third-value").textContent = `${name} = ${input("third").value}`;
}

/** @param {Gesture} gesture @returns {Promise<Pictures | null>} */
function picturesAfter(gesture) {
    return query("point", { ...gesture, ...viewpoint(), third: input("third").valueAsNumber });
}

/** @param {Pictures} pictures */
export function showPictures(pictures) {
    settled = pictures;
    endedGestures++;
    for (const panel of [sets, curves]) {
        panel.steps = [0, 0, 0];
        panel.show(pictures[panel.id] ?? null);
    }
    element("viewpoint").hidden = !pictures.sets?.canTurn;
    showThird();
}

const showPreview = latestOnly(async (/** @type {{gesture: Gesture, number: number}} */ { gesture, number }) => {
    const pictures = await picturesAfter(gesture);
    if (!pictures || number !== endedGestures) return;
    if (gesture.purpose === "turn") settled.sets = pictures.sets;
    for (const panel of [sets, curves]) {
        const picture = pictures[panel.id];
        if (picture) panel.show(picture, panel.purpose === gesture.purpose ? pictures.command : undefined);
    }
    if (gesture.steps) announce(pictures.command ?? "");
});

/** @param {Gesture} gesture */
function preview(gesture) {
    showPreview({ gesture, number: endedGestures });
}

/** @param {Gesture} gesture */
async function commit(gesture) {
    endedGestures++;
    const pictures = await picturesAfter(gesture);
    if (pictures?.command) await attempt("act", pictures.command);
    else showPictures(settled);
}

/**
 * @param {HTMLElement} target @param {PointerEvent} down
 * @param {(event: PointerEvent) => void} move @param {(event: PointerEvent) => void} [drop] only after a move
 */
function follow(target, down, move, drop) {
    let hasMoved = false;
    target.setPointerCapture(down.pointerId);
    target.onpointermove = (event) => {
        hasMoved ||= Math.hypot(event.clientX - down.clientX, event.clientY - down.clientY) > 2;
        if (hasMoved) move(event);
    };
    target.onpointerup = (event) => hasMoved && drop?.(event);
    target.onpointercancel = () => showPictures(settled);
    target.onlostpointercapture = () => (target.onpointermove = target.onpointerup = null);
}

sets.handle.addEventListener("pointerdown", (down) =>
    follow(sets.handle, down, (event) => preview(sets.gestureOf(event)), (event) => commit(sets.gestureOf(event))));
sets.drawing.addEventListener("click", (event) => !sets.picture?.canTurn && sets.isAimedAt(event) && commit(sets.gestureOf(event)));
sets.drawing.addEventListener("pointerdown", (down) => {
    const { turn, tilt } = viewpoint();
    if (!sets.picture?.canTurn) return;
    follow(sets.drawing, down, ({ clientX, clientY }) => {
        const turned = turn - DEGREES_PER_PIXEL * (clientX - down.clientX);
        input("turn").valueAsNumber = turned - 360 * Math.round(turned / 360);
        input("tilt").valueAsNumber = tilt + DEGREES_PER_PIXEL * (clientY - down.clientY);
        preview({ purpose: "turn" });
    });
});
element("viewpoint").oninput = () => preview({ purpose: "turn" });

element("third").oninput = showThird;
curves.drawing.addEventListener("click", (event) => curves.isAimedAt(event) && commit(curves.gestureOf(event)));
curves.drawing.addEventListener("pointermove", (event) => event.pointerType === "mouse" && curves.isAimedAt(event) && preview(curves.gestureOf(event)));
curves.drawing.addEventListener("pointerleave", () => curves.box.matches(".aimed") && showPictures(settled));
