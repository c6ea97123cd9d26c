// A C function as users hold it. It finds its symbol and makes its recipe at its first call.

import type { Pointer } from "bun:ffi";
import { lazyObject } from "../native/lazy.ts";
import { ownCopy } from "../recipe/compile.ts";
import type { Recipe } from "../recipe/recipe.ts";
import { type Call, hasRules, type Signature } from "./signature.ts";
import { freeingFunctions, onFreeing, type Source } from "./source.ts";

interface Bound extends Call {
  readonly $source: Source;
}

/** These take scratch memory from the shim, which an import must not load. */
const plain = lazyObject(() => ({ ...(require("./declared.ts") as typeof import("./declared.ts")) }));
const ruled = lazyObject(() => ({ ...(require("./rules/steps.ts") as typeof import("./rules/steps.ts")) }));

function callOf(signature: Signature, address: number | undefined, isAsync: boolean): Recipe<Call> {
  const Steps = hasRules(signature) || freeingFunctions.has(address ?? 0) ? ruled.RuledSteps : plain.DeclaredSteps;
  return new Steps(signature, address, isAsync).recipe();
}

/** `rewrite` is called if a rule later shows that the function frees. */
function recipeOf(source: Source, isAsync: boolean, rewrite: () => void): Recipe<Call> {
  const [signature, address] = [source.signature(), source.address()];
  if (!freeingFunctions.has(address)) onFreeing(source, address, rewrite);
  return callOf(signature, address, isAsync);
}

/** Makes a getter's first result the object's own property. */
function remember<Value>(object: object, key: string, value: Value): Value {
  Object.defineProperty(object, key, { value });
  return value;
}

/** The functions that `variadic` has made, by their types in turn. */
interface Variants {
  made?: Call;
  readonly next: Map<unknown, Variants>;
}

const BOUND_PROTOTYPE = {
  __proto__: Function.prototype,

  get address(): Pointer {
    return remember(this, "address", (this as unknown as Bound).$source.address() as Pointer);
  },

  get async(): unknown {
    const source = (this as unknown as Bound).$source;
    let call: Recipe<Call> | undefined;
    return remember(this, "async", (...args: unknown[]): Promise<unknown> => {
      try {
        call ??= recipeOf(source, true, () => {
          call = undefined;
        });
      } catch (error) {
        return Promise.reject(error);
      }
      return call.run(...args);
    });
  },

  get variadic(): unknown {
    const source = (this as unknown as Bound).$source;
    const root: Variants = { next: new Map() };
    return remember(this, "variadic", (...types: unknown[]): Call => {
      let variants = root;
      for (const type of types) {
        // `out("i32")` is a new object each time, and must not make the table grow.
        const keys = typeof type === "object" && type !== null && "$role" in type ? Object.values(type) : [type];
        for (const key of keys) {
          if (typeof key === "object") return variant(source, types);
          if (!variants.next.has(key)) variants.next.set(key, { next: new Map() });
          variants = variants.next.get(key) as Variants;
        }
      }
      variants.made ??= variant(source, types);
      return variants.made;
    });
  },
};

function variant({ name, address, signature }: Source, types: readonly unknown[]): Call {
  const whole = signature(types);
  if (whole.fixedCount === undefined) throw new TypeError(`${name} is not variadic. Declare it with variadic: true.`);
  return bind({ name, address, signature: (further) => (further ? signature([...types, ...further]) : whole) });
}

/** Where a function's calls go. */
interface Route {
  run: Call;
}

/** Each function has a text of its own, so that the JIT sees one callee in it. They are made this many at a time. */
const BATCH = Array.from({ length: 16 }, (_, index) => `route${index}`);
const FORWARDERS = `(${BATCH}) => [${BATCH.map((route) => `(...args) => ${route}.run(...args)`)}]`;
let spare: [Route, Call][] = [];

function nextForwarder(): [Route, Call] {
  if (spare.length === 0) {
    const routes = BATCH.map((): Route => ({ run: undefined as never }));
    spare = ownCopy<(...routes: Route[]) => Call[]>(FORWARDERS)(...routes).map((call, index) => [
      routes[index] as Route,
      call,
    ]);
  }
  return spare.pop() as [Route, Call];
}

function finish(call: Call, source: Source): Call {
  Object.defineProperty(call, "name", { value: source.name });
  return Object.setPrototypeOf(Object.defineProperty(call, "$source", { value: source }), BOUND_PROTOTYPE);
}

export function bind(source: Source): Call {
  const [route, call] = nextForwarder();
  const first: Call = (...args) => {
    const recipe: Recipe<Call> = recipeOf(source, false, () => {
      recipe.onCompiled = undefined;
      route.run = first;
    });
    route.run = recipe.run;
    recipe.onCompiled = () => {
      route.run = recipe.run;
    };
    return recipe.run(...args);
  };
  route.run = first;
  return finish(call, source);
}

/** Returns what makes the function at an address. Those that it makes share one recipe, and cost little to make. */
export function bindByAddress(name: string, signature: () => Signature): (address: number) => Call {
  let recipe: Recipe<Call> | undefined;
  return (address) => {
    const call: Call = (...args) => {
      recipe ??= callOf(signature(), undefined, false);
      return recipe.run.apply(address, args);
    };
    return finish(call, { name, address: () => address, signature });
  };
}
