// A Wayland compositor of a test's own.

import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { need } from "../../tools/setup/clone/need.ts";
import { WESTON } from "../../tools/setup/clone/paths.ts";
import type { Weston } from "../../tools/setup/clone/test-compositor.ts";
import type { Environment } from "../../tools/setup/paths.ts";

await need("weston");

const SOCKET = "wayland-test";

export interface Compositor extends AsyncDisposable {
  /** The variables that send a program's windows here, and not to the user's desktop or to X11. */
  readonly env: Environment;
}

/**
 * Starts Weston, with one screen that has `scale` pixels to a point, and returns once it takes connections. Returns
 * nothing on a system that is not Debian, which CI refuses.
 */
export async function startCompositor(scale: number): Promise<Compositor | undefined> {
  const weston: Weston | null = JSON.parse(fs.readFileSync(WESTON, "utf8"));
  if (!weston) return undefined;
  const folder = fs.mkdtempSync(join(tmpdir(), "offheap-wayland-"));
  const settings = join(folder, "weston.ini");
  fs.writeFileSync(settings, `[shell]\nclient=${weston.shell}\nstartup-animation=none\n[input-method]\npath=\n`);
  const env = { XDG_RUNTIME_DIR: folder, WAYLAND_DISPLAY: SOCKET, XDG_SESSION_TYPE: "wayland", DISPLAY: undefined };
  const screen = ["--backend=headless-backend.so", `--scale=${scale}`, "--idle-time=0"];
  const server = Bun.spawn([...weston.command, ...screen, `--socket=${SOCKET}`, `--config=${settings}`], {
    env: { ...process.env, XDG_RUNTIME_DIR: folder },
    stdout: "ignore",
    stderr: "pipe",
  });
  const log = server.stderr.text();
  while (!fs.existsSync(join(folder, SOCKET))) {
    if (server.exitCode !== null || server.signalCode) throw new Error(`Weston did not start.\n${await log}`);
    await Bun.sleep(10);
  }
  return {
    env,
    async [Symbol.asyncDispose](): Promise<void> {
      server.kill();
      await server.exited;
      fs.rmSync(folder, { recursive: true });
    },
  };
}
