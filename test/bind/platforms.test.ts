// One module on every platform. This process cannot be another platform, so a stand-in for the one function that asks
// makes the module take that platform's declarations. test/windows runs modules under Wine.

import { describe, expect, test } from "bun:test";
import { byPlatform, checkPlatform } from "offheap";
import { hostPlatform } from "../../src/native/platform.ts";
import { PLATFORMS } from "../../tools/generate/c/options.ts";
import { ROOT } from "../../tools/setup/paths.ts";
import { LIBRARIES } from "../support/libraries.ts";
import { outputOf } from "../support/process.ts";
import { omissionsIn, Project } from "./support.ts";

const project = new Project();

/** Returns what an expression is on each of some platforms, in which `m` is the module. */
function on(platforms: readonly string[], module: string, expression: string): Promise<unknown> {
  for (const platform of platforms) {
    project.write(
      `${platform}/offheap.ts`,
      `import * as real from "${ROOT}/src/index.ts";
       export * from "${ROOT}/src/index.ts";
       const isOwn = (key) => key.split(" ").some((name) => name === "${platform}" || name === "${platform.split("-")[0]}");
       export function byPlatform(name, usual, others) {
         const key = Object.keys(others).find(isOwn);
         return real.byPlatform(name, usual, key ? { [process.platform]: others[key] } : {});
       }
       export function checkPlatform(name, platforms) { if (!platforms.includes("${platform}")) throw new Error("refused"); }`,
    );
    project.write(`${platform}/${module}`, project.read(module).replace('from "offheap"', 'from "./offheap.ts"'));
  }
  const each = platforms.map(
    (platform) => `attempt(() => { const m = require("./${platform}/${module}"); return ${expression}; })`,
  );
  project.write("nothing.ts", "");
  return project.evaluate("nothing.ts", `[${each.join()}]`);
}

describe("what differs", async () => {
  project.write(
    "differs.h",
    `#include <stddef.h>
     #ifdef _WIN32
     #define CALL __attribute__((cdecl))
     #define SLASH "\\\\"
     #define ONLY_WINDOWS 1
     typedef int handle;
     long double ratio(void);
     #else
     #define CALL
     #define SLASH "/"
     #define ONLY_POSIX 2
     typedef void *handle;
     double ratio(void);
     int posix_call(void);
     #endif
     #define LONG_BITS (sizeof(long) * 8)
     #define SAME sizeof(int)
     struct wide { wchar_t text[3]; char c; handle h; };
     int CALL abs(int);
     int __attribute__((ms_abi)) windows_way(int);`,
  );
  outputOf(await project.bind("differs.h", "-l", "c", "-o", "differs.ts"));
  const THREE = ["linux-x64", "linux-arm64", "win32-x64"];

  test.each([
    ["a constant", "[m.LONG_BITS, m.SLASH, m.SAME]", [64, "/", 4], [64, "/", 4], [32, "\\", 4]],
    ["a constant that is not everywhere", "[m.ONLY_POSIX ?? 0, m.ONLY_WINDOWS ?? 0]", [2, 0], [2, 0], [0, 1]],
    ["a layout", "m.wide.SIZEOF", 24, 24, 12],
    ["the sign of char", "attempt(() => m.wide.create({ c: 200 }).c) === 200", false, true, false],
    ["nothing, for cdecl", "m.abs(-2)", 2, 2, 2],
  ])("is each platform's own: %s", async (_, expression, ...expected) => {
    expect(await on(THREE, "differs.ts", expression)).toEqual(expected);
  });

  test("refuses only that name, and is listed", async () => {
    expect(
      await on(["win32-x64"], "differs.ts", "[attempt(() => m.ratio()), attempt(() => m.posix_call.address)]"),
    ).toEqual([
      [
        expect.stringMatching(/^ratio is not bound on .*: uses long double/),
        expect.stringMatching(/^posix_call .*: not declared/),
      ],
    ]);
    expect(omissionsIn(project.read("differs.ts"))).toEqual({
      "has the calling convention ms_abi": ["windows_way"],
      "uses long double, on win32": ["ratio"],
      "not declared on win32": ["ONLY_POSIX", "posix_call"],
      "not declared on linux, darwin": ["ONLY_WINDOWS"],
    });
  });

  test("has the types of the platform that it was made on", async () => {
    project.write(
      "typed.ts",
      `import * as m from "./differs.ts";\nexport const all: number[] = [m.ratio(), m.ONLY_POSIX, m.ONLY_WINDOWS ?? 0];`,
    );
    expect(await project.typeCheck("typed.ts")).toBe("");
  });

  test("or those of --target, and still loads here", async () => {
    outputOf(await project.bind("differs.h", "-l", "c", "--target", "win32-x64", "-o", "windows.ts"));
    expect(project.read("windows.ts")).toContain('byPlatform("LONG_BITS", () => 32');
    expect(await project.evaluate("windows.ts", "[m.wide.SIZEOF, m.SLASH]")).toEqual([24, "/"]);
  });
});

test("long, size_t and the fixed widths need no second declaration", async () => {
  const header = "#include <stddef.h>\n#include <stdint.h>\nstruct s { long l; size_t n; int64_t w; uintptr_t p; };";
  expect(await project.moduleOf(header)).not.toContain("Platform");
});

test("a type goes by one name everywhere, whichever typedef comes first", async () => {
  const header =
    "#ifdef _WIN32\ntypedef struct { int x; } b;\ntypedef b a;\n#else\ntypedef struct { char x; } a;\ntypedef a b;\n#endif";
  project.write("names.ts", await project.moduleOf(header));
  expect(await on(["linux-x64", "win32-x64"], "names.ts", "m.a === m.b && m.b.SIZEOF")).toEqual([1, 4]);
});

test("a struct that leads back to itself only elsewhere passes the compiler, and loads there", async () => {
  project.write(
    "looped.ts",
    await project.moduleOf(`#include <pthread.h>
      struct request;
      typedef void (*done)(struct request *);
      struct request {
        pthread_t thread;
      #ifdef _WIN32
        struct request *next;
        done all[2];
      #endif
      };`),
  );
  project.write("threads.ts", outputOf(await project.bind("pthread.h", "-l", "c", "--only", "^pthread_join$")));
  expect(await project.typeCheck("looped.ts", "threads.ts")).toBe("");
  expect(await on(["linux-x64", "win32-x64"], "looped.ts", "m.request.SIZEOF")).toEqual([8, 32]);
});

test("a platform is refused if its headers cannot be read, unless the user overrules that", async () => {
  project.write("posix.h", "#ifdef _WIN32\n#error not here\n#endif\n#define ONE 1");
  const { stderr } = await project.bind("posix.h", "-l", "c", "-o", "refused.ts");
  expect(stderr).toContain("It refuses to load on win32-x64");
  expect(project.read("refused.ts")).toContain("// Not for win32-x64: posix.h:2:2: not here\n");
  expect(await on(["darwin-x64", "win32-x64"], "refused.ts", "m.ONE")).toEqual([1, "refused"]);
  outputOf(await project.bind("posix.h", "-l", "c", "--assume", "win32-x64", "-o", "assumed.ts"));
  expect(await on(["win32-x64"], "assumed.ts", "m.ONE")).toEqual([1]);
});

test("a header that was configured on this system is read for the others, and one of its libc is not", async () => {
  const configured = "#include <malloc.h>\n#include <alloca.h>\n#include <immintrin.h>\nint f(void);";
  expect(await project.moduleOf(configured)).not.toContain("checkPlatform");
  expect(await project.moduleOf("typedef signed long gint64;\ngint64 f(void);")).toContain(
    "// Not for win32-x64: gint64 has 32 bits",
  );
  const module = outputOf(await project.bind("sys/epoll.h", "-l", "c", "--only", "^epoll_create$"));
  expect(module.match(/(?<=^\/\/ Not for ).*/gm)).toEqual(
    ["darwin-x64", "darwin-arm64", "win32-x64"].map((platform) => `${platform}: it has no <sys/epoll.h>`),
  );
});

test("for macOS, the SDK's headers and frameworks are searched", async () => {
  project.write("sdk/usr/include/sdk_only.h", "#define FROM_SDK 1");
  project.write("sdk/System/Library/Frameworks/Sound.framework/Headers/Sound.h", "#define FROM_FRAMEWORK 2");
  project.write(
    "mac.h",
    "#ifdef __APPLE__\n#include <sdk_only.h>\n#include <Sound/Sound.h>\n#define SUM (FROM_SDK + FROM_FRAMEWORK)\n#endif\n#define ONE 1",
  );
  outputOf(await project.bindWith({ SDKROOT: project.path("sdk") }, "mac.h", "-framework", "Sound", "-o", "mac.ts"));
  expect(await on(["darwin-arm64"], "mac.ts", "m.SUM")).toEqual([3]);
});

test.each(["zlib", "sqlite", "sdl3"] as const)("the module of %s loads on every platform", async (name) => {
  outputOf(await project.bind(LIBRARIES[name].header, "-l", name, "--no-comments", "-o", `${name}.ts`));
  const sizes = `Object.values(m).filter((one) => attempt(() => one.$type.size) > 0).length > 3`;
  expect(await on(PLATFORMS, `${name}.ts`, sizes)).toEqual(PLATFORMS.map(() => true));
});

test("byPlatform and checkPlatform know this platform", () => {
  const others = PLATFORMS.filter((platform) => platform !== hostPlatform());
  const choose = (key: string): number => byPlatform("n", () => 1, { [key]: () => 2 });
  expect([others.join(" "), process.platform, `vax ${hostPlatform()}`].map(choose)).toEqual([1, 2, 2]);
  const refused = byPlatform("T", () => Map, { [process.platform]: "no such type" });
  expect(() => new refused()).toThrow(`T is not bound on ${hostPlatform()}: no such type.`);
  expect(() => refused.prototype).toThrow("T is not bound");
  expect(checkPlatform("m.ts", [hostPlatform()])).toBeUndefined();
  expect(() => checkPlatform("m.ts", others)).toThrow(`and this is ${hostPlatform()}. Its top says why`);
});
