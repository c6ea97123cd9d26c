// Headers of any size and a measure of their cost, for the tests of the command's limits and for its benchmark.

import { readFileSync } from "node:fs";

const lines = (count: number, line: (index: number) => string): string =>
  Array.from({ length: count }, (_, index) => `${line(index)}\n`).join("");

/** Five kinds of declaration in turn, each using the one before. SDL3 has about 3,700. */
export function mixedHeader(declarations: number): string {
  return lines(declarations / 5, (n) =>
    [
      `#define LIMIT_${n} (${n} * 2 + 1)`,
      `typedef enum { FIRST_${n} = LIMIT_${n}, SECOND_${n} } kind_${n};`,
      `typedef struct item_${n} { kind_${n} kind; struct item_${Math.max(n - 1, 0)} *before; double at[2]; } item_${n};`,
      `typedef int (*visit_${n})(item_${n} *item, void *data);`,
      `int walk_${n}(const item_${n} *first, visit_${n} visit, const char *name);`,
    ].join("\n"),
  );
}

export const SYNTHETIC = {
  macros: `#define M0 0\n${lines(200, (n) => `#define M${n + 1} (M${n} + 1)`)}`,
  typedefs: `typedef short t0;\n${lines(300, (n) => `typedef t${n} t${n + 1};`)}struct last { t300 a; };\n`,
  members: `struct many {\n${lines(3000, (n) => `  ${n % 2 ? "int" : "char"} m${n};`)}};\n`,
  nested: `struct s0 { char c; };\n${lines(24, (n) => `struct s${n + 1} { struct s${n} a, b; };`)}void f(struct s24);\n`,
  doubledMacros: `#define D0 1\n${lines(40, (n) => `#define D${n + 1} (D${n} + D${n})`)}`,
  doubledArguments: `#define A0(x) (x + x)\n${lines(6, (n) => `#define A${n + 1}(x) A${n}(A${n}(x))`)}#define SMALL A1(1)\n#define LARGE A6(1)\n`,
  doubledTypedefs: `typedef int f0;\n${lines(40, (n) => `typedef void (*f${n + 1})(f${n}, f${n});`)}#define NONE ((f40)0)\nint g(f40);\n`,
};

/**
 * Returns the memory that a process on Linux and all that it has started hold now. A child that has yet to start its own
 * program has its parent's command line, and reports its parent's memory.
 */
function residentBytes(pid: number | string, parentCommand?: string): number {
  const read = (name: string): string => readFileSync(`/proc/${pid}/${name}`, "utf8");
  try {
    const command = read("cmdline");
    if (command === parentCommand) return 0;
    const kilobytes = /^VmRSS:\s*(\d+)/m.exec(read("status"))?.[1];
    const children = read(`task/${pid}/children`).match(/\d+/g) ?? [];
    return children.reduce((sum, child) => sum + residentBytes(child, command), Number(kilobytes ?? 0) * 1024);
  } catch {
    // It has just ended.
    return 0;
  }
}

/** A command that grows past this is ended, before it takes the machine's memory. An older `offheap bind` would. */
const GIGABYTES_MAX = 3;

/** Runs a command, and returns its messages, its seconds, and the most memory that its processes held together. */
export async function measured(
  command: string[],
  cwd: string,
): Promise<{ stderr: string; seconds: number; bytes: number }> {
  const start = performance.now();
  const child = Bun.spawn(command, { cwd, stderr: "pipe" });
  let bytes = 0;
  const sampler = setInterval(() => {
    bytes = Math.max(bytes, residentBytes(child.pid));
    if (bytes > GIGABYTES_MAX * 1e9) child.kill("SIGKILL");
  }, 20);
  const [stderr, code] = await Promise.all([child.stderr.text(), child.exited]);
  clearInterval(sampler);
  if (bytes > GIGABYTES_MAX * 1e9) throw new Error(`The command took more than ${GIGABYTES_MAX} GB, and was ended.`);
  if (code !== 0) throw new Error(stderr);
  return { stderr, seconds: (performance.now() - start) / 1000, bytes };
}
