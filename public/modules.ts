// Loads the worker's wasm modules on first use, and gives wasm the `sidenote` global it calls.

interface Instance {
  (options: { module_or_path: string }): Promise<unknown>;
  handle(message: string): Promise<string>;
}

export type Glue = () => Instance;

export interface ModuleCall {
  module: string;
  message: string;
}

/** What differs between a page and the service worker. */
export interface Context {
  glue(module: string): Glue | Promise<Glue>;
  /** Absent in the worker itself. */
  toWorker?(call: ModuleCall): Promise<string>;
  copy?(text: string, html?: string): Promise<void>;
  download?(path: string, parts: string[]): Promise<void>;
  /** The functions for files that this context has. */
  files?: object;
  report(message: string): void;
  afterAnnouncing?(changed: string): void;
  afterPanic?(module: string, message: string): void;
  /** Whether a call that a crash has cut off is worth making again. */
  shouldRepeat?(module: string): Promise<boolean>;
}

interface Running {
  instance: Promise<Instance>;
  /** The rejection of each open call: after a panic, wasm answers none of them. */
  open: Set<(error: Error) => void>;
}

class Crash extends Error {}

/** Each record that crashes the indexer costs two. */
const MOST_REPEATS = 200;

export const failure = (error: unknown): string =>
  JSON.stringify({ Err: error instanceof Error ? error.message : String(error) });

/** Returns the function that sends a message to a module in this context. */
export function hostModules(context: Context): (call: ModuleCall) => Promise<string> {
  const running = new Map<string, Running>();
  const changes = new BroadcastChannel("changes");

  async function start(module: string): Promise<Instance> {
    try {
      const instance = (await context.glue(module))();
      await instance({ module_or_path: `/modules/${module}.wasm` });
      return instance;
    } catch (error) {
      running.delete(module);
      throw error;
    }
  }

  function attempt({ module, message }: ModuleCall): Promise<string> {
    const entry = running.get(module) ?? { instance: start(module), open: new Set() };
    running.set(module, entry);
    return new Promise<string>((resolve, reject) => {
      entry.open.add(reject);
      entry.instance
        .then((instance) => instance.handle(message))
        .then(resolve, reject)
        .finally(() => entry.open.delete(reject));
    });
  }

  async function run(call: ModuleCall): Promise<string> {
    for (let repeats = 0; ; repeats++) {
      try {
        return await attempt(call);
      } catch (error) {
        const mayRepeat = error instanceof Crash && repeats < MOST_REPEATS;
        if (!mayRepeat || !(await context.shouldRepeat?.(call.module))) return failure(error);
      }
    }
  }

  const sidenote = {
    copy: context.copy,
    download: context.download,
    files: context.files,
    report: context.report,
    restartModules: (): void => running.clear(),
    send: (module: string, message: string, inWorker: boolean): Promise<string> =>
      (inWorker && context.toWorker ? context.toWorker : run)({ module, message }),
    announce(changed: string): void {
      changes.postMessage(changed);
      context.afterAnnouncing?.(changed);
    },
    onChange(listener: (changed: string) => void): void {
      changes.addEventListener("message", (event: MessageEvent<string>) => listener(event.data));
    },
    panicked(module: string, message: string): void {
      console.error(message);
      const error = new Crash(`Sidenote hit a bug and restarted. Your library is unharmed. (${message})`);
      running.get(module)?.open.forEach((reject) => reject(error));
      running.delete(module);
      context.afterPanic?.(module, error.message);
    },
  };
  // Running out of memory or stack ends a module with no panic.
  addEventListener("error", ({ error }: ErrorEvent) => {
    const isTrap = error instanceof WebAssembly.RuntimeError || error instanceof RangeError;
    const module = isTrap && /\/modules\/(\w+)\.wasm/.exec(error.stack ?? "")?.[1];
    if (module && running.has(module)) sidenote.panicked(module, error.message);
  });
  Object.assign(globalThis, { sidenote });
  return run;
}
