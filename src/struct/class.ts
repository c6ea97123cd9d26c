// Makes the class of a struct. A class starts as an empty function, so thousands can be declared at no cost. It gets
// its layout when that is first asked for, and its members when it is first used.

import type { RecordType } from "../ctype/types.ts";
import type { Memory } from "../memory/address.ts";
import type { Struct } from "./base.ts";
import { classes, type Shell } from "./kinds.ts";
import { completeClass } from "./statics.ts";

function layOut(shell: Shell): RecordType {
  const make = shell.$layOut;
  if (make === undefined) return shell.$type;
  if (make === null) throw new TypeError(`${shell.name} contains itself. Use pointer(() => ${shell.name}).`);
  shell.$layOut = null;
  try {
    const type = make();
    classes.set(type, shell);
    Object.defineProperty(shell, "$type", { value: type });
    return type;
  } finally {
    shell.$layOut = Object.hasOwn(shell, "$type") ? undefined : make;
  }
}

function finish(receiver: Shell, key: PropertyKey): Shell {
  let shell = receiver;
  while (!Object.hasOwn(shell, "$layOut")) shell = Object.getPrototypeOf(shell);
  const type = layOut(shell);
  if (key !== "$type") completeClass(shell, type);
  return shell;
}

const FINISH_ON_GET: ProxyHandler<object> = {
  get: (_, key, receiver: Shell) => Reflect.get(finish(receiver, key), key, receiver),
};

/** Returns a struct class whose layout is worked out on first use. Reading or looking for any static finishes it. */
export function lazyClass<Class>(name: string, make: () => RecordType): Class {
  // A function made as a property's value takes the property's name, which is cheaper than defining one.
  const shell = {
    [name]: function (container: Memory): Struct {
      return shell.$new(container, new.target);
    },
  }[name] as unknown as Shell;
  shell.$layOut = make;
  // `has` is told of no receiver, so each class has a proxy of its own.
  const has = (_: object, key: PropertyKey): boolean => key in finish(shell, "");
  return Object.setPrototypeOf(shell, new Proxy(Function.prototype, { get: FINISH_ON_GET.get, has }));
}
