// Makes the callbacks of a type. type.ts loads this, and the backend with it, when the first one is made.

import { refuseOptions } from "../../ctype/checks.ts";
import type { FunctionType } from "../../ctype/types.ts";
import { wrongNumber, wrongType } from "../../native/errors.ts";
import { THREAD_MODES } from "../../native/symbols.ts";
import { native } from "../backend/port.ts";
import type { CallbackOptions } from "../types.ts";
import type { Callback } from "./callback.ts";
import { type Codec, codecOf, type Target } from "./codec.ts";
import { type Behaviour, createCallback } from "./table.ts";

const DEFAULT_TIMEOUT_MS = 10_000;
const MICROSECONDS_PER_MS = 1000;

function chosenBehaviour(name: string, options: CallbackOptions<unknown>): Behaviour {
  const owner = `${name}.create`;
  if (typeof options !== "object" || options === null) throw wrongType(`The options of ${owner}`, "an object", options);
  const { thread = "wait", timeout = DEFAULT_TIMEOUT_MS, onError, ...unknown } = options;
  refuseOptions(unknown, owner, "thread, timeout or onError");
  if (!THREAD_MODES.includes(thread)) throw wrongType(`The option thread of ${owner}`, '"wait" or "queue"', thread);
  if (typeof timeout !== "number" || !(timeout > 0)) {
    throw wrongNumber(`The option timeout of ${owner}`, "a number of milliseconds above 0", timeout);
  }
  if (onError !== undefined && onError !== "unwind" && typeof onError !== "function")
    throw wrongType(`The option onError of ${owner}`, 'a function or "unwind"', onError);
  if (onError === "unwind" && thread === "queue")
    throw new TypeError(`${owner} cannot have onError: "unwind" with thread: "queue", since C does not wait for it.`);
  const setting = Math.min(Math.ceil(timeout * MICROSECONDS_PER_MS), Number.MAX_SAFE_INTEGER);
  return { route: native.callback_route(THREAD_MODES.indexOf(thread)), setting, timeoutMs: timeout, onError };
}

let defaultBehaviour: Behaviour | undefined;

/** Returns how a user's callback behaves with these options. */
export function behaviourOf(name: string, options: CallbackOptions<unknown> | undefined): Behaviour {
  if (options !== undefined) return chosenBehaviour(name, options);
  defaultBehaviour ??= chosenBehaviour(name, {});
  return defaultBehaviour;
}

export function checkFunction(name: string, fn: unknown): Target["fn"] {
  if (typeof fn === "function") return fn as Target["fn"];
  throw wrongType(`The argument of ${name}.create`, "a function", fn);
}

const codecs = new WeakMap<FunctionType, Codec>();

export function create(type: FunctionType, fn: Target["fn"], behaviour: Behaviour): Callback {
  let codec = codecs.get(type);
  if (codec === undefined) {
    codec = codecOf(type);
    codecs.set(type, codec);
  }
  return createCallback(codec, fn, behaviour);
}
