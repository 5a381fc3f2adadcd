// A file system in memory, with the methods of node:fs that system.js calls.
import { fail, KIND, OPEN } from "./system.js";

/** @typedef {import("./system.js").Stats} Stats */
/**
 * Contents by absolute path. A folder has none of its own, so it is null.
 * @typedef {Map<string, Uint8Array<ArrayBuffer> | null>} Tree
 */

/** It is the working folder too. */
export const HOME = "/home";

/** @param {string} path @returns {string} */
function absolute(path) {
    /** @type {string[]} */
    const parts = [];
    if (path === "") fail("ENOENT");
    for (const part of (path.startsWith("/") ? path : `${HOME}/${path}`).split("/")) {
        if (part === "..") parts.pop();
        else if (part !== "" && part !== ".") parts.push(part);
    }
    return `/${parts.join("/")}`;
}

/** @param {string} path @returns {string} */
function folderOf(path) {
    return path.slice(0, path.lastIndexOf("/")) || "/";
}

/** The handles of standard input, output and error are numbers. There is no input. */
export class MemoryFiles {
    constructor() {
        /** @type {Tree} */
        this.tree = new Map([["/", null], [HOME, null]]);
        /** @type {Set<string>} */
        this.changed = new Set();
        /** @type {Map<string, number>} */
        this.inodes = new Map();
        /** A session prints only as it fails, as with an assertion. */
        this.printed = "";
    }

    /** Makes the folders too. It does not count as a change. @param {Tree} entries */
    add(entries) {
        for (const [path, contents] of entries) {
            this.tree.set(path, contents);
            for (let up = folderOf(path); !this.tree.has(up); up = folderOf(up)) this.tree.set(up, null);
        }
    }

    /** What has been written and removed since the last call. @returns {{written: Tree, removed: string[]}} */
    takeChanges() {
        const paths = [...this.changed];
        this.changed.clear();
        return {
            written: new Map(paths.filter((path) => this.tree.has(path)).map((path) => [path, this.get(path)])),
            removed: paths.filter((path) => !this.tree.has(path)),
        };
    }

    /** @param {string} path @returns {Uint8Array<ArrayBuffer> | null} */
    get(path) {
        const contents = this.tree.get(absolute(path));
        return contents === undefined ? fail("ENOENT") : contents;
    }

    /** @param {string} path @returns {Uint8Array<ArrayBuffer>} */
    contents(path) {
        return this.get(path) ?? fail("EISDIR");
    }

    /** @param {string} path @param {Uint8Array<ArrayBuffer> | null} contents */
    set(path, contents) {
        path = absolute(path);
        if (this.get(folderOf(path)) !== null) fail("ENOTDIR");
        this.tree.set(path, contents);
        this.changed.add(path);
    }

    /** @param {string} path */
    remove(path) {
        this.tree.delete(absolute(path));
        this.changed.add(absolute(path));
    }

    /** @param {string} path @param {number} flags @returns {string} */
    openSync(path, flags) {
        const exists = this.tree.has(absolute(path));
        if (exists && flags & OPEN.EXCL) fail("EEXIST");
        if (!exists && flags & OPEN.CREAT) this.set(path, new Uint8Array(0));
        if (this.get(path) === null && flags & (OPEN.WRONLY | OPEN.RDWR)) fail("EISDIR");
        if (flags & OPEN.TRUNC) this.ftruncateSync(path, 0);
        return absolute(path);
    }

    /** @type {import("./system.js").Transfer} */
    readSync(file, bytes, _, length, position) {
        if (typeof file === "number") return 0;
        const part = this.contents(file).subarray(position ?? 0).subarray(0, length);
        bytes.set(part);
        return part.length;
    }

    /** @type {import("./system.js").Transfer} */
    writeSync(file, bytes, _, length, position) {
        if (typeof file === "number") {
            this.printed += new TextDecoder().decode(bytes);
            return length;
        }
        const size = this.contents(file).length;
        this.ftruncateSync(file, Math.max(size, (position ?? size) + length));
        this.contents(file).set(bytes, position ?? size);
        return length;
    }

    /** @param {string} file @param {number} size */
    ftruncateSync(file, size) {
        const resized = new Uint8Array(size);
        resized.set(this.contents(file).subarray(0, size));
        this.set(file, resized);
    }

    /** @param {string} path @returns {Stats} */
    statSync(path) {
        const contents = this.get(path);
        const ino = this.inodes.get(absolute(path)) ?? this.inodes.size + 1;
        const mode = (contents ? KIND.FILE : KIND.FOLDER) | 0o700;
        this.inodes.set(absolute(path), ino);
        return { dev: 1, ino, mode, nlink: 1, uid: 0, gid: 0, size: contents?.length ?? 0, mtimeMs: 0 };
    }

    /** @param {string | number} file @returns {Stats} */
    fstatSync(file) {
        return typeof file === "number" ? fail("EBADF") : this.statSync(file);
    }

    /** @param {string} path */
    accessSync(path) {
        this.get(path);
    }

    /** @returns {never} */
    readlinkSync() {
        fail("EINVAL");
    }

    /** @param {string} path @returns {string[]} */
    readdirSync(path) {
        return [...this.tree.keys()]
            .filter((other) => other !== "/" && folderOf(other) === absolute(path))
            .map((other) => other.slice(other.lastIndexOf("/") + 1));
    }

    /** @param {string} path */
    mkdirSync(path) {
        if (this.tree.has(absolute(path))) fail("EEXIST");
        this.set(path, null);
    }

    /** @param {string} path */
    rmdirSync(path) {
        if (this.get(path) !== null) fail("ENOTDIR");
        if (this.readdirSync(path).length > 0) fail("ENOTEMPTY");
        this.remove(path);
    }

    /** @param {string} path */
    unlinkSync(path) {
        this.contents(path);
        this.remove(path);
    }

    /** @param {string} from @param {string} to */
    renameSync(from, to) {
        if (this.tree.get(absolute(to)) === null) fail("EISDIR");
        const contents = this.contents(from);
        this.set(to, contents);
        if (absolute(from) !== absolute(to)) this.remove(from);
    }

    // There are no owners, no permissions and no disk.
    closeSync() {}
    fchmodSync() {}
    fchownSync() {}
    fsyncSync() {}
}
