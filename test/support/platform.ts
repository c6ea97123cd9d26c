// Makes code that reads `process.platform` take another system's branch.

/** Lasts until the end of `using`. Modules that are already loaded keep what they decided. */
export function pretendPlatform(value: NodeJS.Platform): Disposable {
  const original = Object.getOwnPropertyDescriptor(process, "platform") as PropertyDescriptor;
  Object.defineProperty(process, "platform", { value, configurable: true });
  return { [Symbol.dispose]: () => Object.defineProperty(process, "platform", original) };
}
