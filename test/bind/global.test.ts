// A plug-in that takes symbols from a library which it does not name.

import { expect, test } from "bun:test";
import { compileC } from "../support/c.ts";
import { snippetJson } from "../support/process.ts";

test("a library's symbols are visible to later ones only with global, which loads it at once", async () => {
  using host = await compileC("int host_value(void) { return 41; }", ["-shared"]);
  const flags = process.platform === "darwin" ? ["-undefined", "dynamic_lookup"] : [];
  using plugIn = await compileC("int host_value(void); int value(void) { return host_value() + 1; }", [
    "-shared",
    ...flags,
  ]);
  const program = `import { defineLibrary } from "offheap";
    const [host, plugIn] = ${JSON.stringify([host.path, plugIn.path])};
    const attempt = (action) => { try { return action(); } catch (error) { return error.message; } };
    const { value } = defineLibrary(plugIn, { value: { returns: "i32" } });
    defineLibrary(host, { host_value: { returns: "i32" } }).host_value();
    const before = attempt(value);
    defineLibrary(host, {}, { global: true });
    const mistakes = [() => defineLibrary("absent", {}, { global: true }), () => defineLibrary(host, {}, { globl: true })];
    console.log(JSON.stringify([before, value(), ...mistakes.map(attempt)]));`;
  expect(await snippetJson(program)).toEqual([
    expect.stringContaining("host_value"),
    42,
    expect.stringContaining("Cannot open the library absent"),
    expect.stringContaining("globl"),
  ]);
}, 120_000);
