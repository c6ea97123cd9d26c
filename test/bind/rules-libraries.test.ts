// Real libraries through configs: each job passes strict tsc with no cast, frees nothing by hand, and runs under leakCheck.

import { describe, expect, test } from "bun:test";
import { cpSync, mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { ROOT } from "../../tools/setup/paths.ts";
import { runIn } from "../package/project.ts";
import { LIBRARIES } from "../support/libraries.ts";
import { outputOf } from "../support/process.ts";
import { PICTURE, PKG_CONFIG } from "./inputs.ts";
import { DONE, EVASION, Project } from "./support.ts";

const project = new Project();

async function prepare(config: string, job: string, env = {}, ...others: string[]): Promise<void> {
  project.addJob(job);
  outputOf(await project.bindWith({ ...PKG_CONFIG, ...env }, "--config", config));
  for (const file of [job, ...others]) expect(project.read(file)).not.toMatch(EVASION);
  expect(await project.typeCheck(job, config, ...others)).toBe("");
}

const addExample = (name: string): void => cpSync(join(ROOT, "examples", name), project.folder, { recursive: true });

test("SQLite: statements end before their database, and errors have its own message", async () => {
  addExample("sqlite");
  const env = { PKG_CONFIG_PATH: join(dirname(LIBRARIES.sqlite.path), "pkgconfig") };
  await prepare("sqlite3.bind.ts", "sqlite-rules.job.ts", env, "words.ts", "errors.ts");
  expect(await project.bun(["sqlite-rules.job.ts"])).toEqual(DONE);
  project.write("text.txt", "to be or not to be, grüß to grüß grüß grüß");
  expect(outputOf(await project.bun(["words.ts", "text.txt"]))).toBe(
    "grüß 4\nto 3\nbe 2\nsqlite3_step failed with 19: NOT NULL constraint failed: words.word\n",
  );
});

test("libgit2: a log and its patches equal git's, and the wrong handle is a type error", async () => {
  addExample("git");
  await prepare("git2.bind.ts", "git-rules.job.ts", {}, "log.ts", "errors.ts");
  const repository = project.path("repository");
  mkdirSync(repository);
  const env = { GIT_CONFIG_GLOBAL: "/dev/null", GIT_CONFIG_SYSTEM: "/dev/null" };
  const identity = ["-c", "user.name=Ada", "-c", "user.email=ada@example.com"];
  const git = async (...args: string[]) => outputOf(await runIn(repository, ["git", ...identity, ...args], env));
  await git("init", "-q");
  for (let round = 0; round < 5; round++) {
    const lines = Array.from({ length: 300 }, (_, line) => `${line} grüß ${line % (37 + round) === 0 ? round : ""}\n`);
    for (const name of ["all.txt", `${round}.txt`]) writeFileSync(join(repository, name), lines.join(""));
    await git("add", ".");
    await git("commit", "-qm", `Round ${round}`);
  }
  expect(await project.bun(["git-rules.job.ts", repository])).toEqual(DONE);
  const expected = await git("log", "-p", "--no-renames", "--pretty=format:%H %an: %s%n");
  expect(project.read("log.txt")).toBe(expected);
  expect(expected.length).toBeGreaterThan(20_000);

  project.write(
    "wrong.ts",
    `import * as git from "./git2.ts";
    using repo = git.git_repository_open(".");
    git.git_commit_free(git.git_revwalk_new(repo));`,
  );
  expect(await project.typeCheck("wrong.ts")).toMatch(/^wrong.ts\(3,\d+\).*OwnedPointer<"git_revwalk">/);
});

describe("Lua", () => {
  test("100,000 script errors come through a callback", async () => {
    project.addJob("lua.bind.ts");
    await prepare("lua.bind.ts", "lua-rules.job.ts");
    expect(await project.bun(["lua-rules.job.ts"])).toEqual(DONE);
  });

  test("an error that is raised across JavaScript ends the process, and says why", async () => {
    const { exitCode, stdout, stderr } = await project.bun(["lua-rules.job.ts", "direct"]);
    expect([exitCode, stdout]).toEqual([70, ""]);
    expect(stderr).toMatch(/^\[offheap\] C jumped out of a callback.*return thenCall/s);
  });
});

test("libpng: a good file, and broken ones that its error callback must not return from", async () => {
  project.addJob("png.bind.ts");
  await prepare("png.bind.ts", "png-rules.job.ts");
  writeFileSync(project.path("picture.png"), PICTURE.png);
  expect(await project.bun(["png-rules.job.ts"])).toEqual({ ...DONE, stdout: PICTURE.printed });
});
