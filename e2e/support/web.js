// The whole web, as the browser under test sees it: one local server behind every host name.
import { execFileSync } from "node:child_process";
import http from "node:http";
import https from "node:https";
import net from "node:net";

let pem;
const certificate = () =>
  (pem ??= execFileSync("sh", ["-c", "openssl req -x509 -newkey rsa:2048 -nodes -keyout /dev/stdout -subj /CN=test | cat"], {
    stdio: ["ignore", "pipe", "ignore"],
  }));

export class Web {
  /** Every request so far, as { method, url, headers, body, text, json() }. `url` is a URL. */
  requests = [];
  #handlers = [];
  #sockets = new Set();

  static async start() {
    const web = new Web();
    const listener = (request, response) => web.#answer(request, response);
    const secure = https.createServer({ key: certificate(), cert: certificate() }, listener);
    const plain = http.createServer(listener);
    web.server = net.createServer((socket) => {
      web.#sockets.add(socket.on("error", () => {}));
      socket.once("data", (first) => {
        socket.pause().unshift(first);
        // A TLS handshake begins with byte 22.
        (first[0] === 22 ? secure : plain).emit("connection", socket);
        if (first[0] !== 22) socket.resume();
      });
    });
    await new Promise((listening) => web.server.listen(0, "127.0.0.1", listening));
    web.port = web.server.address().port;
    return web;
  }

  /**
   * Answers the addresses that start with `prefix`; the latest route wins. The handler returns
   * { status, headers, body } or { status, headers, json }, or "drop" to cut the connection.
   */
  route(prefix, handler) {
    this.#handlers.unshift({ prefix, handler });
  }

  /** Serves a page, by default under the strictest policy there is. Returns its address. */
  page(url, html, headers = { "content-security-policy": "default-src 'none'" }) {
    this.route(url, () => ({ headers: { "content-type": "text/html; charset=utf-8", ...headers }, body: html }));
    return url;
  }

  /** The requests that Sidenote itself made, as against pages and Chromium. */
  fromExtension() {
    return this.requests.filter(({ headers }) => headers["sec-fetch-site"] === "none" && headers["sec-fetch-mode"] === "cors");
  }

  stop() {
    this.#sockets.forEach((socket) => socket.destroy());
    this.server.close();
  }

  async #answer(incoming, response) {
    const body = Buffer.concat(await incoming.toArray().catch(() => []));
    const url = new URL(incoming.url, `${incoming.socket.encrypted ? "https" : "http"}://${incoming.headers.host}`);
    const { method, headers } = incoming;
    const request = { method, url, headers, body, text: body.toString(), json: () => JSON.parse(body) };
    this.requests.push(request);
    const reply = (await this.#handlers.find(({ prefix }) => url.href.startsWith(prefix))?.handler(request)) ?? { status: 404 };
    if (reply === "drop") return incoming.socket.destroy();
    const type = reply.json === undefined ? {} : { "content-type": "application/json" };
    response.writeHead(reply.status ?? 200, { ...type, ...reply.headers });
    response.end(reply.json === undefined ? reply.body : JSON.stringify(reply.json));
  }
}
