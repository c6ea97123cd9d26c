// The web's names for GLFW's keys.

import { expect, test } from "bun:test";
import * as glfw from "offheap/glfw";
import { codeOfKey } from "../../src/gpu/input.ts";

test("every key of GLFW's has a name of its own", () => {
  const keys = Object.entries(glfw).filter(([name]) => /^GLFW_KEY_(?!UNKNOWN|LAST|WORLD_2)/.test(name));
  const codes = Object.fromEntries(
    keys.map(([name, key]) => [name.slice("GLFW_KEY_".length), codeOfKey(key as number)]),
  );
  expect(new Set([undefined, ...Object.values(codes)]).size).toBe(keys.length + 1);
  const ends = { 9: "Digit9", RIGHT_BRACKET: "BracketRight", UP: "ArrowUp", END: "End", KP_EQUAL: "NumpadEqual" };
  expect(codes).toMatchObject({ ...ends, MENU: "ContextMenu", PAUSE: "Pause", F25: "F25" });
});
