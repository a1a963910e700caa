// A real WebDAV server (rclone's) on a folder of the test's, behind a relay that can cut transfers.
import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import net from "node:net";
import os from "node:os";
import path from "node:path";

export class WebDav {
  /** Bytes relayed so far, both ways. */
  traffic = 0;
  /** Asked for each piece of traffic: whether to pass on only half of it, and hang up. */
  cuts = () => false;

  static async start() {
    const dav = new WebDav();
    dav.folder = fs.mkdtempSync(path.join(os.tmpdir(), "sidenote-dav-"));
    const options = ["--addr=127.0.0.1:0", "--user=me", "--pass=pässword", "--dir-cache-time=0", "--config="];
    dav.server = spawn("rclone", ["serve", "webdav", dav.folder, ...options], { stdio: ["ignore", "ignore", "pipe"] });
    const port = await new Promise((started, failed) => {
      dav.server.on("error", failed).stderr.on("data", (line) => /127\.0\.0\.1:(\d+)/.test(line) && started(Number(/127\.0\.0\.1:(\d+)/.exec(line)[1])));
    });
    dav.relay = net.createServer((client) => dav.#join(client, net.connect(port, "127.0.0.1"))).listen(0, "127.0.0.1");
    await once(dav.relay, "listening");
    dav.fields = { url: `http://127.0.0.1:${dav.relay.address().port}/`, user: "me", password: "pässword" };
    return dav;
  }

  connect(app) {
    return app.send("services", "Connect", { provider: "WebDav", fields: this.fields });
  }

  stop() {
    this.relay.close();
    this.server.kill("SIGKILL");
    fs.rmSync(this.folder, { recursive: true, force: true, maxRetries: 5 });
  }

  #join(client, server) {
    for (const [from, to] of [[client, server], [server, client]]) {
      from.on("error", () => {}).on("close", () => to.end());
      from.on("data", (piece) => {
        this.traffic += piece.length;
        if (!this.cuts(piece)) return void to.write(piece);
        to.end(piece.subarray(0, piece.length >> 1));
        from.destroy();
      });
    }
  }
}

/** Runs a whole sync, and returns its error if it had one. */
export async function sync(app) {
  await app.send("sync", "SyncNow");
  return (await app.local("sync-status")).error;
}
