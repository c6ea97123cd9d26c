// Lets one module hold a declaration for each platform.

import { hostPlatform, type Platform } from "./platform.ts";

let host: Platform | undefined;

/** Whether a name is that of this platform, or of its system. */
export function isHost(name: string): boolean {
  if (!name.startsWith(`${process.platform}-${process.arch}`)) return name === process.platform;
  host ??= hostPlatform();
  return name === host;
}

/** Returns what stands for a name that cannot be used here. Any use of it throws. */
function refusal(name: string, reason: string): unknown {
  const refuse = (): never => {
    throw new Error(`${name} is not bound on ${hostPlatform()}: ${reason}.`);
  };
  // `await` and the console look at every value.
  const get = (_: object, key: PropertyKey): unknown => (key === "name" ? name : key === "then" ? undefined : refuse());
  return new Proxy(Object.defineProperty(class {}, "name", { value: name }), { apply: refuse, construct: refuse, get });
}

/**
 * Returns what `usual` returns, unless `others` has an entry for this platform. A key lists platforms, or whole systems
 * such as `darwin`, with spaces between them. Its value is a function that gives the result, or the reason that there is
 * none: the result then throws when it is used. TypeScript sees only the usual type.
 */
export function byPlatform<Value>(
  name: string,
  usual: () => Value,
  others: { readonly [platforms: string]: (() => unknown) | string },
): Value {
  for (const platforms in others) {
    if (!platforms.includes(process.platform) || !platforms.split(" ").some(isHost)) continue;
    const other = others[platforms] as (() => Value) | string;
    return typeof other === "string" ? (refusal(name, other) as Value) : other();
  }
  return usual();
}
