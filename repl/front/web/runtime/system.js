// The Linux system calls that shiftlab makes, by their numbers on riscv64. Every other one fails
// with ENOSYS, which is how the program learns that it has no threads, processes or signals.

/**
 * @typedef {{dev: number, ino: number, mode: number, nlink: number, uid: number, gid: number,
 *   size: number, mtimeMs: number}} Stats
 */

/**
 * The part of node:fs that is used, which memory_files.js imitates. A failure is thrown as an Error
 * with a `code`. A handle is a number under node, and a path in memory.
 * @typedef {object} Files
 * @property {(path: string, flags: number, mode: number) => Handle} openSync
 * @property {(file: Handle) => void} closeSync
 * @property {Transfer} readSync
 * @property {Transfer} writeSync
 * @property {(file: Handle) => Stats} fstatSync
 * @property {(file: Handle, size: number) => void} ftruncateSync
 * @property {(file: Handle, mode: number) => void} fchmodSync
 * @property {(file: Handle, user: number, group: number) => void} fchownSync
 * @property {(file: Handle) => void} fsyncSync
 * @property {(path: string) => Stats} statSync
 * @property {(path: string, mode: number) => void} accessSync
 * @property {(path: string) => string} readlinkSync
 * @property {(path: string) => string[]} readdirSync
 * @property {(path: string, mode: number) => unknown} mkdirSync
 * @property {(path: string) => void} rmdirSync
 * @property {(path: string) => void} unlinkSync
 * @property {(from: string, to: string) => void} renameSync
 *
 * @typedef {any} Handle
 * @typedef {(file: Handle, bytes: Uint8Array, offset: number, length: number,
 *   position: number | null) => number} Transfer
 */

/**
 * @typedef {object} Host
 * @property {Files} files
 * @property {string} folder The working folder.
 * @property {number} umask
 * @property {(descriptor: number) => number} columns The width of a terminal, and 0 for a file.
 * @property {(milliseconds: number) => void} sleep
 * @property {(bytes: Uint8Array<ArrayBuffer>) => Uint8Array} randomize
 */

/**
 * An open file. It is plain data, so that it can be saved along with the memory.
 * @typedef {object} Descriptor
 * @property {Handle} handle
 * @property {string} path
 * @property {number} flags
 * @property {number | null} position It is null where only the host knows it, as in a pipe.
 * @property {boolean} [isLocked]
 * @property {string[]} [unlisted] The entries of a folder that are still to be read.
 */

/** @type {Record<string, number>} */
const ERRNO = {
    EPERM: 1, ENOENT: 2, EINTR: 4, EIO: 5, ENXIO: 6, EBADF: 9, EAGAIN: 11, EACCES: 13, EBUSY: 16,
    EEXIST: 17, EXDEV: 18, ENOTDIR: 20, EISDIR: 21, EINVAL: 22, EMFILE: 24, ENOTTY: 25, EFBIG: 27,
    ENOSPC: 28, ESPIPE: 29, EROFS: 30, EPIPE: 32, ENAMETOOLONG: 36, ENOSYS: 38, ENOTEMPTY: 39,
    ELOOP: 40, EDQUOT: 122,
};
export const OPEN = { WRONLY: 1, RDWR: 2, CREAT: 0o100, EXCL: 0o200, TRUNC: 0o1000, APPEND: 0o2000 };
export const KIND = { MASK: 0o170000, FILE: 0o100000, FOLDER: 0o040000 };
const PASSED_FLAGS = Object.values(OPEN).reduce((all, flag) => all | flag);
const O_DIRECTORY = 0o200000, O_CLOEXEC = 0o2000000, AT_FDCWD = -100, AT_REMOVEDIR = 0x200;
const F_GETFD = 1, TIOCGWINSZ = 0x5413, SEEK_SET = 0, SEEK_CUR = 1, CLOCK_REALTIME = 0;

/** Thrown through the program when it calls exit. */
export class Exit extends Error {
    /** @param {number} status */
    constructor(status) {
        super(`exit status ${status}`);
        this.status = status;
    }
}

/** @param {string} code @returns {never} */
export function fail(code) {
    throw Object.assign(new Error(code), { code });
}

export class System {
    /** @param {Host} host @param {import("./program.js").Memory} memory */
    constructor(host, memory) {
        this.host = host;
        this.files = host.files;
        this.memory = memory;
        /** @type {(Descriptor | undefined)[]} */
        this.descriptors = [0, 1, 2].map((handle) => ({ handle, path: "", flags: 0, position: null }));
        /** @type {Record<number, (...values: number[]) => number | void>} */
        this.calls = { ...this.fileCalls(), ...this.pathCalls(), ...this.otherCalls() };
    }

    /** @param {bigint} number @param {bigint[]} values @returns {bigint} a result, or minus errno */
    serve(number, values) {
        try {
            const call = this.calls[Number(number)];
            return BigInt(call ? (call(...values.map(Number)) ?? 0) : -ERRNO.ENOSYS);
        } catch (error) {
            if (error instanceof Error && "code" in error)
                return BigInt(-(ERRNO[String(error.code)] ?? ERRNO.EIO));
            throw error;
        }
    }

    /** @returns {typeof this.calls} */
    fileCalls() {
        const { files } = this;
        return {
            25: /* fcntl */ (fd, command) =>
                Number(command === F_GETFD && (this.file(fd).flags & O_CLOEXEC) !== 0),
            29: /* ioctl */ (fd, request, size) => this.measureTerminal(fd, request, size),
            32: /* flock */ (fd) => this.lock(this.file(fd)),
            46: /* ftruncate */ (fd, size) => files.ftruncateSync(this.file(fd).handle, size),
            52: /* fchmod */ (fd, mode) => files.fchmodSync(this.file(fd).handle, mode),
            55: /* fchown */ (fd, user, group) => files.fchownSync(this.file(fd).handle, user, group),
            57: /* close */ (fd) => this.close(fd),
            61: /* getdents64 */ (fd, entry) => this.listNext(this.file(fd), entry),
            62: /* lseek */ (fd, offset, whence) => this.seek(this.file(fd), offset, whence),
            63: /* read */ (fd, start, size) => this.transfer("readSync", fd, start, size),
            64: /* write */ (fd, start, size) => this.transfer("writeSync", fd, start, size),
            65: /* readv */ (fd, parts, count) => this.transferFirst("readSync", fd, parts, count),
            66: /* writev */ (fd, parts, count) => this.transferFirst("writeSync", fd, parts, count),
            80: /* fstat */ (fd, to) => this.putStats(to, files.fstatSync(this.file(fd).handle)),
            82: /* fsync */ (fd) => files.fsyncSync(this.file(fd).handle),
        };
    }

    /** @returns {typeof this.calls} */
    pathCalls() {
        const { files } = this;
        const path = this.path.bind(this);
        return {
            34: /* mkdirat */ (at, name, mode) => void files.mkdirSync(path(at, name), mode),
            35: /* unlinkat */ (at, name, flags) =>
                files[flags & AT_REMOVEDIR ? "rmdirSync" : "unlinkSync"](path(at, name)),
            48: /* faccessat */ (at, name, mode) => files.accessSync(path(at, name), mode),
            56: /* openat */ (at, name, flags, mode) => this.open(path(at, name), flags, mode),
            78: /* readlinkat */ (at, name, to, size) =>
                this.memory.putText(to, size, files.readlinkSync(path(at, name))),
            79: /* fstatat */ (at, name, to) => this.putStats(to, files.statSync(path(at, name))),
            276: /* renameat2 */ (at, name, newAt, newName) =>
                files.renameSync(path(at, name), path(newAt, newName)),
        };
    }

    /** @returns {typeof this.calls} */
    otherCalls() {
        const { host, memory } = this;
        return {
            17: /* getcwd */ (to, size) => memory.putText(to, size, `${host.folder}\0`),
            73: /* ppoll, as a pause */ (_, count, time) => count > 0
                ? fail("ENOSYS") : host.sleep(memory.word(time) * 1e3 + memory.word(time + 8) / 1e6),
            94: /* exit_group */ (status) => {
                throw new Exit(status);
            },
            113: /* clock_gettime */ (clock, to) =>
                this.putTime(to, clock === CLOCK_REALTIME ? Date.now() : performance.now()),
            166: /* umask */ () => host.umask,
            278: /* getrandom */ (to, size) => host.randomize(memory.bytes(to, size)).length,
        };
    }

    /** @param {number} fd @returns {Descriptor} */
    file(fd) {
        return this.descriptors[fd] ?? fail("EBADF");
    }

    /** @param {number} folder a descriptor @param {number} name a pointer @returns {string} */
    path(folder, name) {
        const path = this.memory.text(name);
        return folder === AT_FDCWD || path.startsWith("/") ? path : `${this.file(folder).path}/${path}`;
    }

    /** @param {string} path @param {number} flags @param {number} mode @returns {number} */
    open(path, flags, mode) {
        if (flags & O_DIRECTORY && (this.files.statSync(path).mode & KIND.MASK) !== KIND.FOLDER)
            fail("ENOTDIR");
        const handle = this.files.openSync(path, flags & PASSED_FLAGS, mode);
        const isFile = (this.files.fstatSync(handle).mode & KIND.MASK) === KIND.FILE;
        const position = isFile && !(flags & OPEN.APPEND) ? 0 : null;
        let fd = 0;
        while (this.descriptors[fd]) fd++;
        this.descriptors[fd] = { handle, path, flags, position };
        return fd;
    }

    /** @param {number} fd */
    close(fd) {
        const { handle } = this.file(fd);
        this.descriptors[fd] = undefined;
        this.files.closeSync(handle);
    }

    /** A lock excludes only this program's other descriptors. @param {Descriptor} file */
    lock(file) {
        if (this.descriptors.some((other) => other?.isLocked && other.path === file.path))
            fail("EAGAIN");
        file.isLocked = true;
    }

    /** @param {Descriptor} file @param {number} offset @param {number} whence @returns {number} */
    seek(file, offset, whence) {
        if (file.position === null) fail("ESPIPE");
        if (whence === SEEK_CUR) offset += file.position;
        else if (whence !== SEEK_SET) offset += this.files.fstatSync(file.handle).size;
        return (file.position = offset);
    }

    /**
     * @param {"readSync" | "writeSync"} how @param {number} fd @param {number} start
     * @param {number} size @returns {number}
     */
    transfer(how, fd, start, size) {
        const file = this.file(fd);
        for (;;) {
            try {
                const count = this.files[how](file.handle, this.memory.bytes(start, size), 0, size, file.position);
                if (file.position !== null) file.position += count;
                return count;
            } catch (error) {
                // The program expects to wait for a pipe, even one that node made non-blocking.
                if (!(error instanceof Error && "code" in error && error.code === "EAGAIN")) throw error;
                this.host.sleep(1);
            }
        }
    }

    /**
     * Moves only the first part that is not empty. The C library asks again for the rest.
     * @param {"readSync" | "writeSync"} how @param {number} fd @param {number} parts
     * @param {number} count @returns {number}
     */
    transferFirst(how, fd, parts, count) {
        for (let part = parts; part < parts + 16 * count; part += 16) {
            const size = this.memory.word(part + 8);
            if (size > 0) return this.transfer(how, fd, this.memory.word(part), size);
        }
        return 0;
    }

    /** Writes one struct dirent. @param {Descriptor} folder @param {number} to @returns {number} */
    listNext(folder, to) {
        const LENGTH = 280, LENGTH_AT = 16, NAME_AT = 19;
        folder.unlisted ??= this.files.readdirSync(folder.path);
        const name = folder.unlisted.shift();
        if (name === undefined) return 0;
        this.memory.bytes(to, LENGTH).fill(0);
        this.memory.view.setUint16(to + LENGTH_AT, LENGTH, true);
        this.memory.putText(to + NAME_AT, 255, name);
        return LENGTH;
    }

    /** @param {number} fd @param {number} request @param {number} to a struct winsize */
    measureTerminal(fd, request, to) {
        const columns = request === TIOCGWINSZ ? this.host.columns(fd) : 0;
        if (columns === 0) fail("ENOTTY");
        this.memory.view.setUint16(to + 2, columns, true);
    }

    /** @param {number} to a struct kstat @param {Stats} stats */
    putStats(to, { dev, ino, mode, nlink, uid, gid, size, mtimeMs }) {
        this.memory.bytes(to, 128).fill(0);
        this.memory.putWord(to, dev);
        this.memory.putWord(to + 8, ino);
        [mode, nlink, uid, gid].forEach((value, i) => this.memory.view.setUint32(to + 16 + 4 * i, value, true));
        this.memory.putWord(to + 48, size);
        this.putTime(to + 88, mtimeMs);
    }

    /** @param {number} to a struct timespec @param {number} milliseconds */
    putTime(to, milliseconds) {
        this.memory.putWord(to, Math.floor(milliseconds / 1000));
        this.memory.putWord(to + 8, Math.floor((milliseconds % 1000) * 1e6));
    }
}
