// The package scripts' entry, run in a small copy of the project with a stand-in for npm.

import { beforeEach, expect, test } from "bun:test";
import { cpSync, existsSync, mkdirSync, readdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import type { Subprocess } from "bun";
import { ROOT } from "../../tools/setup/paths.ts";
import { ZIG_VERSION } from "../../tools/setup/pins.ts";
import { useSandbox } from "./sandbox.ts";

type Child = Subprocess<"pipe", "pipe", "pipe">;

const sandbox = useSandbox();
const path = (name: string): string => join(sandbox.root, name);
const INSTALLING = "offheap: getting Bun and the development packages with npm\n";

/** Pins `version`, and makes npm deliver it after running `before`. */
function pin(version: string, before = ":"): void {
  sandbox.write("package-lock.json", JSON.stringify({ packages: { "": {}, "node_modules/bun": { version } } }));
  sandbox.write("registry/bun/package.json", JSON.stringify({ version }));
  sandbox.program("npm", `${before}; cp -RP "${path("registry")}" node_modules`);
}

function start(script = "start", env: Record<string, string> = {}, ...args: string[]): Child {
  const command = [process.execPath, path("tools/setup/clone/bootstrap.mjs"), script, ...args];
  return Bun.spawn(command, { cwd: sandbox.root, env: { ...process.env, ...env }, stdio: ["pipe", "pipe", "pipe"] });
}

async function finish(child: Child): Promise<{ code: number; stdout: string; stderr: string }> {
  const [code, stdout, stderr] = await Promise.all([child.exited, child.stdout.text(), child.stderr.text()]);
  return { code, stdout, stderr };
}

beforeEach(() => {
  const sources = ["tools/setup", "src/native", "src/vma/files.ts", "src/gpu/shaders/built-in-file.ts"];
  for (const name of [...sources, "package.json", ".npmrc", "bunfig.toml"]) {
    cpSync(join(ROOT, name), path(name), { recursive: true });
  }
  sandbox.write("registry/bun/install.js", "");
  mkdirSync(path("registry/.bin"));
  symlinkSync(process.execPath, path("registry/.bin/bun"));
  sandbox.write("examples/histogram.ts", "console.log(process.cwd(), ...process.argv.slice(2));");
  sandbox.write("tools/setup/clone/steps.ts", "export async function setUp() {}");
  pin("1.0.0");
});

test("installs once, again when a pin moves, and leaves stdout to the job", async () => {
  const stdout = `${sandbox.root}\n`;
  expect(await finish(start())).toEqual({ code: 0, stdout, stderr: INSTALLING });
  expect(await finish(start())).toEqual({ code: 0, stdout, stderr: "" });
  pin("2.0.0");
  expect(await finish(start())).toEqual({ code: 0, stdout, stderr: INSTALLING });
  expect(await Bun.file(path("node_modules/bun/package.json")).json()).toEqual({ version: "2.0.0" });
});

test("the job gets its arguments, in the folder where npm or Bun was started", async () => {
  const folder = path("examples");
  const viaNpm = await finish(start("start", { INIT_CWD: folder }, "--json", "a file"));
  expect(viaNpm.stdout).toBe(`${folder} --json a file\n`);
  const viaBun = (cwd: string, inherited: Record<string, string>): string => {
    const env = { ...process.env, INIT_CWD: path("tools"), ...inherited };
    return Bun.spawnSync([process.execPath, "start", "--json"], { cwd, env }).stdout.toString();
  };
  expect(viaBun(folder, { npm_execpath: "npm-cli.js" })).toBe(`${folder} --json\n`);
  expect(viaBun(sandbox.root, {})).toBe(`${sandbox.root} --json\n`);
});

test("the job's exit code is passed on", async () => {
  sandbox.write("examples/histogram.ts", "process.exit(7);");
  expect((await finish(start())).code).toBe(7);
});

test("a signal reaches the job, and ends the script as it ended the job", async () => {
  sandbox.write("examples/histogram.ts", "console.log(process.pid); await Bun.stdin.text();");
  const child = start();
  const job = Number(new TextDecoder().decode((await child.stdout.getReader().read()).value));
  child.kill("SIGTERM");
  await child.exited;
  expect(child.signalCode).toBe("SIGTERM");
  expect(() => process.kill(job, 0)).toThrow();
});

test("a killed install leaves no node_modules, and the next run sweeps up", async () => {
  pin("1.0.0", "mkdir node_modules; kill -KILL $PPID; exit");
  await start().exited;
  expect(existsSync(path("node_modules"))).toBe(false);
  expect(readdirSync(path("build"))).toHaveLength(1);
  pin("1.0.0");
  expect((await finish(start())).code).toBe(0);
  expect(readdirSync(path("build"))).toEqual([]);
});

test("two installs at once both succeed", async () => {
  const arrivals = path("arrivals");
  pin("1.0.0", `printf x >> "${arrivals}"; until [ "$(cat "${arrivals}")" = xx ]; do sleep 0.01; done`);
  const runs = await Promise.all([finish(start()), finish(start())]);
  expect(runs.map((run) => run.code)).toEqual([0, 0]);
  expect(readdirSync(path("build"))).toEqual([]);
});

test("a failed install is two lines", async () => {
  pin("1.0.0", 'echo "npm error code ENOTFOUND" >&2; exit 1');
  expect(await finish(start())).toEqual({
    code: 1,
    stdout: "",
    stderr: `${INSTALLING}offheap: cannot install the npm packages (npm error code ENOTFOUND).
Check access to the npm registry, or run \`npm ci --loglevel=warn\`.\n`,
  });
});

test("a failed step is two lines, and the job does not run", async () => {
  cpSync(join(ROOT, "tools/setup/clone/steps.ts"), path("tools/setup/clone/steps.ts"));
  // The step before it would otherwise try the releases' own sites.
  sandbox.lendSources();
  sandbox.program("zig", `echo ${ZIG_VERSION}`);
  const { code, stdout, stderr } = await finish(start("generate"));
  expect([code, stdout]).toEqual([1, ""]);
  expect(stderr.split("\n").slice(2)).toEqual([
    expect.stringMatching(/^offheap: cannot get the Vulkan headers.*no micromamba, mamba or conda on PATH/),
    expect.stringMatching(/^Install micromamba/),
    "",
  ]);
});

test("a cache that cannot be written is named without a stack trace", async () => {
  cpSync(join(ROOT, "tools/setup/clone/steps.ts"), path("tools/setup/clone/steps.ts"));
  const { code, stderr } = await finish(start("generate", { OFFHEAP_CACHE_DIR: "package.json" }));
  expect(code).toBe(1);
  expect(stderr.split("\n").slice(1)).toEqual([
    expect.stringContaining("ENOTDIR"),
    expect.stringContaining("(OFFHEAP_CACHE_DIR) must be writable"),
    "",
  ]);
});
