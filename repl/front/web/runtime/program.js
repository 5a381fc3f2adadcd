// One instance of the WebAssembly module. It was compiled for 64 bits and then lowered to 32, so
// its pointers are BigInts whose values are small.
import { System } from "./system.js";

/**
 * All the state of a program between two calls.
 * @typedef {object} Snapshot
 * @property {number[]} ranges The start and the end of each range of memory in use.
 * @property {Uint8Array<ArrayBuffer>} bytes Their contents, end to end.
 * @property {System["descriptors"]} descriptors
 */

const WASM_PAGE = 65536;
const encoder = new TextEncoder(), decoder = new TextDecoder("utf-8", { ignoreBOM: true });

export class Memory {
    /** @param {WebAssembly.Memory} memory */
    constructor(memory) {
        this.memory = memory;
        this.latestView = new DataView(memory.buffer);
    }

    /** Growing the memory replaces its buffer. @returns {DataView<ArrayBuffer>} */
    get view() {
        if (this.latestView.buffer !== this.memory.buffer) this.latestView = new DataView(this.memory.buffer);
        return this.latestView;
    }

    /** @param {number} start @param {number} [size] @returns {Uint8Array<ArrayBuffer>} */
    bytes(start, size) {
        return new Uint8Array(this.memory.buffer, start, size);
    }

    /** @param {number} at @returns {number} */
    word(at) {
        return Number(this.view.getBigInt64(at, true));
    }

    /** @param {number} at @param {number} value */
    putWord(at, value) {
        this.view.setBigInt64(at, BigInt(value), true);
    }

    /** @param {number} start @returns {string} */
    text(start) {
        const rest = this.bytes(start);
        return decoder.decode(rest.subarray(0, rest.indexOf(0)));
    }

    /** Adds no NUL. @param {number} to @param {number} room @param {string} text @returns {number} */
    putText(to, room, text) {
        return encoder.encodeInto(text, this.bytes(to, room)).written;
    }
}

export class Program {
    /**
     * @param {WebAssembly.Module} module @param {import("./system.js").Host} host
     * @param {(event: any) => void} [onEvent] for what web_send sends
     */
    constructor(module, host, onEvent) {
        /** @type {number[]} */
        this.ranges = [];
        const { exports } = new WebAssembly.Instance(module, {
            host: {
                syscall: (/** @type {bigint} */ number, /** @type {bigint[]} */ ...values) =>
                    this.system.serve(number, values),
                now: Date.now, // a browser reads it faster than performance.now
                event: (/** @type {bigint} */ json) => onEvent?.(JSON.parse(this.memory.text(Number(json)))),
                usedMemory: (/** @type {bigint[]} */ ...range) => this.ranges.push(...range.map(Number)),
            },
        });
        this.exports = /** @type {Record<string, (...values: (bigint | number)[]) => bigint>} */ (exports);
        /** @type {Memory} */
        this.memory = new Memory(/** @type {WebAssembly.Memory} */ (exports.memory));
        /** @type {System} */
        this.system = new System(host, this.memory);
    }

    /** Call either this or `restore`, once. @param {Record<string, string | undefined>} environment */
    start(environment) {
        this.exports.start_libc(this.newList(Object.entries(environment).map((pair) => pair.join("="))));
    }

    /** It ends by throwing an Exit. @param {string[]} words */
    runMain(words) {
        this.exports.exit(this.exports.__main_argc_argv(words.length, this.newList(words)));
    }

    /** Calls a function of web.h. @param {string} name @param {string} text @returns {any} */
    call(name, text) {
        const argument = this.newText(text);
        const answer = this.memory.text(Number(this.exports[name](argument)));
        this.exports.free(argument);
        return JSON.parse(answer);
    }

    /** @returns {Snapshot} */
    snapshot() {
        this.ranges = [];
        this.exports.listUsedMemory();
        const parts = this.partsAt(this.ranges);
        const bytes = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
        let offset = 0;
        for (const part of parts) {
            bytes.set(part, offset);
            offset += part.length;
        }
        return { ranges: this.ranges, bytes, descriptors: this.system.descriptors };
    }

    /** @param {Snapshot} snapshot */
    restore({ ranges, bytes, descriptors }) {
        const missing = ranges[ranges.length - 1] - this.memory.view.byteLength;
        if (missing > 0) this.memory.memory.grow(Math.ceil(missing / WASM_PAGE));
        let offset = 0;
        for (const part of this.partsAt(ranges)) part.set(bytes.subarray(offset, (offset += part.length)));
        this.system.descriptors = descriptors;
    }

    /** @param {number[]} ranges @returns {Uint8Array[]} */
    partsAt(ranges) {
        return Array.from({ length: ranges.length / 2 }, (_, i) =>
            this.memory.bytes(ranges[2 * i], ranges[2 * i + 1] - ranges[2 * i]));
    }

    /** @param {number} size @returns {number} */
    allocate(size) {
        return Number(this.exports.resized(0n, BigInt(size)));
    }

    /** @param {string} text @returns {bigint} */
    newText(text) {
        const bytes = encoder.encode(`${text}\0`);
        const start = this.allocate(bytes.length);
        this.memory.bytes(start).set(bytes);
        return BigInt(start);
    }

    /** An array of strings that ends in NULL. @param {string[]} texts @returns {bigint} */
    newList(texts) {
        const start = this.allocate(8 * (texts.length + 1));
        [...texts.map((text) => this.newText(text)), 0n].forEach((pointer, i) =>
            this.memory.putWord(start + 8 * i, Number(pointer)));
        return BigInt(start);
    }
}

/**
 * Browsers report a full stack each in their own way.
 * @param {unknown} error @returns {boolean}
 */
export function isStackOverflow(error) {
    return /call stack|too much recursion/i.test(String(error));
}
