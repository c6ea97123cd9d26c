// The functions that rules name: those that free, and those that give an error's text.

import type { Rules } from "../options.ts";

export const LIBC_FREE = "free";

/** Returns the file and the export of `"./file.ts#name"`, and nothing for a C function's name. */
export function exportOf(helper: string): [file: string, name: string] | undefined {
  const [, file, name] = /^(.+)#([^#]*)$/.exec(helper) ?? [];
  return file === undefined ? undefined : [file, name as string];
}

export function helpersOf({ owners, rules }: Rules): string[] {
  const named = Object.values(rules).flatMap((rule) => (rule ? [rule.owned, rule.message] : []));
  return [...Object.values(owners), ...named].filter((helper) => typeof helper === "string");
}
