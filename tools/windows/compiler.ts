// Compiles C for tests that run under Wine, where a program of this system can be started but not waited for.

import { randomUUID } from "node:crypto";
import { compileFor } from "../../test/support/c.ts";
import { ZIG_TARGETS } from "../setup/pins.ts";
import { messageOf } from "../setup/report.ts";

/** Gives this system's name to a path in a flag. Wine's drives are links in the prefix. */
function hostFlag(flag: string, prefix: string): string {
  const onDrive = (_: string, drive: string, rest: string): string =>
    `${prefix}/dosdevices/${drive.toLowerCase()}:${rest.replaceAll("\\", "/")}`;
  return flag.replace(/([A-Z]):([/\\].*)/, onDrive);
}

/** Answers `{ source, flags }` with the compiled file, on the loopback interface and at a URL that cannot be guessed. */
export function serveCompiler(prefix: string): Disposable & { url: string } {
  const path = `/${randomUUID()}`;
  async function compile(request: Request): Promise<Response> {
    const { source, flags } = (await request.json()) as { source: string; flags: string[] };
    try {
      const hostFlags = flags.map((flag) => hostFlag(flag, prefix));
      return new Response(await compileFor(ZIG_TARGETS["win32-x64"], source, hostFlags));
    } catch (error) {
      return new Response(messageOf(error), { status: 422 });
    }
  }
  const routes = { [path]: { POST: compile } };
  const server = Bun.serve({ hostname: "127.0.0.1", port: 0, idleTimeout: 0, routes });
  return { url: new URL(path, server.url).href, [Symbol.dispose]: () => void server.stop(true) };
}
