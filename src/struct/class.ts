// Makes the class of a struct. A class starts as an empty function, so thousands can be declared at no cost,
// and gets its layout and code when it is first used.

import type { Memory } from "../memory/address.ts";
import { lazyObject } from "../native/lazy.ts";
import { Struct, StructBuffer } from "./base.ts";
import type { Compiled } from "./compile.ts";
import type { Shape } from "./shape.ts";

/** Loaded with the first struct that is used, so that importing costs less. */
const engine = lazyObject(() => ({
  ...(require("./compile.ts") as typeof import("./compile.ts")),
  ...(require("./statics.ts") as typeof import("./statics.ts")),
}));

interface Shell {
  (container: Memory): Struct;
  prototype: object;
  $shape?: (() => Shape) | undefined;
  $compiled?: Compiled;
}

function inherit(type: { prototype: object }, base: { prototype: object }, members: object): object {
  Object.setPrototypeOf(type.prototype, base.prototype);
  return Object.defineProperties(type.prototype, Object.getOwnPropertyDescriptors(members));
}

function bufferClass(shell: Shell, compiled: Compiled): unknown {
  function Buffer(container: Memory): StructBuffer {
    return new compiled.Many(...engine.containerOf(compiled.element, container, 0));
  }
  Object.defineProperty(Buffer, "name", { value: `${compiled.element.name}.Buffer` });
  compiled.Many.prototype = Object.assign(inherit(Buffer, StructBuffer, compiled.bufferMembers), { $class: shell });
  return Buffer;
}

function complete(shell: Shell): Compiled {
  if (shell.$shape === undefined) return shell.$compiled as Compiled;
  const compiled: Compiled = engine.compile(
    shell.$shape(),
    engine.heapForms(() => compiled),
  );
  compiled.Instance.prototype = Object.assign(inherit(shell, Struct, compiled.members), { $class: shell });
  Object.setPrototypeOf(shell, Function.prototype);
  Object.assign(
    shell,
    { $shape: undefined, $compiled: compiled, Buffer: bufferClass(shell, compiled) },
    engine.staticsOf(compiled),
  );
  return compiled;
}

/** Stands behind every unfinished class. Reading any static finishes the class. */
const UNFINISHED: object = new Proxy(Function.prototype, {
  get(_, key, receiver: Shell) {
    let shell = receiver;
    while (!Object.hasOwn(shell, "$shape")) shell = Object.getPrototypeOf(shell);
    complete(shell);
    return Reflect.get(shell, key, receiver);
  },
});

/** Returns a struct class whose shape is worked out on first use. */
export function lazyClass<Class>(name: string, shape: () => Shape): Class {
  // A function made as a property's value takes the property's name, which is cheaper than defining one.
  const shell = {
    [name]: function (container: Memory): Struct {
      const { element, Instance } = complete(shell);
      const [region, offset] = engine.containerOf(element, container, 1);
      return new.target && new.target !== (shell as unknown)
        ? Reflect.construct(Instance, [region, offset], new.target)
        : new Instance(region, offset);
    },
  }[name] as unknown as Shell;
  shell.$shape = shape;
  return Object.setPrototypeOf(shell, UNFINISHED);
}

export function isStructClass(value: unknown): boolean {
  return typeof value === "function" && "$shape" in value;
}
