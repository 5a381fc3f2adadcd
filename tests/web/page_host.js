// A static host on this machine, which notes what it is asked for.
import { createServer } from "node:http";

/**
 * @param {import("node:test").TestContext} test after which it closes
 * @param {Record<string, string | Buffer | {redirect: string}>} files by their paths
 * @returns {Promise<{origin: string, requests: string[]}>}
 */
export async function host(test, files) {
    /** @type {string[]} */
    const requests = [];
    const server = createServer(({ url = "" }, response) => {
        const file = files[url];
        requests.push(url);
        response.setHeader("Access-Control-Allow-Origin", "*"); // so that only the page can refuse
        response.setHeader("Content-Type", url.endsWith(".html") ? "text/html" : "application/octet-stream");
        if (file === undefined) response.writeHead(404).end();
        else if (typeof file === "object" && "redirect" in file) response.writeHead(302, { Location: file.redirect }).end();
        else response.end(file);
    });
    await new Promise((listening) => server.listen(0, "127.0.0.1", () => listening(undefined)));
    test.after(() => (server.closeAllConnections(), server.close()));
    return { origin: `http://127.0.0.1:${/** @type {import("node:net").AddressInfo} */ (server.address()).port}`, requests };
}
