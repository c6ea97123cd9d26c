// The entry point `offheap/bind`: the form of a config for `offheap bind --config`. Every name here is a promise.

import type { Failing } from "../call/signature.ts";
import { keepAcrossReloads } from "../native/hot.ts";
import type { Platform } from "../native/platform.ts";
// Like every entry point, it refuses a platform or a Bun that offheap cannot run on.
import "../native/platform.ts";

/** What a header does not say of a parameter, a result or a member. `false` takes an earlier rule back. */
export interface Rule {
  /** C writes a value here. It is left out of the call, and returned. */
  readonly out?: boolean;
  /** The same, with an argument as its first value. */
  readonly inout?: boolean;
  /** For TypeScript: this output may be null even when a call with `failsIf` has succeeded. */
  readonly nullable?: boolean;
  /** The parameter or member that holds the number of elements. For an output, `"()"` is the result. */
  readonly length?: string | number | false;
  /** The program gets it, and it ends with the function in `owners`, or with the one that is named here. */
  readonly owned?: boolean | string;
  /** It is valid only while that argument lives. If it is owned, it ends first, and may be within several. */
  readonly within?: string | number | readonly (string | number)[] | false;
  /** C takes this argument over: it ends for the program, and is not freed. */
  readonly consumed?: boolean;
  /** In place of the default for `char *`, `char[n]` and their typedefs. */
  readonly as?: "bytes" | "string" | "address" | false;
  /** The results for which the call throws `CallError`. */
  readonly failsIf?: Failing | false;
  /** That error's text: a C function that takes the code or nothing, or `"./file.ts#name"`, which gets the code and the arguments. */
  readonly message?: string | false;
  readonly errno?: boolean | "system";
  /** A callback with `onError: "unwind"` may leave this call. */
  readonly unwinds?: boolean;
}

type OneOrMore<Item> = Item | readonly Item[];

/** Each key but `owners` and `rules` is a flag of `offheap bind`. Paths start from the config's folder. */
export interface BindingConfig {
  /** Each is a file's path, or a name as in `#include <name>`. */
  readonly headers: OneOrMore<string>;
  /** Each is a plain name, a file name or a path. A symbol is looked for in each, in order. */
  readonly libraries?: OneOrMore<string>;
  readonly libraryFolders?: OneOrMore<string>;
  /** Where the module goes. Without it, to standard output. */
  readonly output?: string;
  readonly include?: OneOrMore<string>;
  /** Each is `NAME` or `NAME=VALUE`. */
  readonly define?: OneOrMore<string>;
  /** Any other words for the compiler, such as `-std=c23`. */
  readonly flags?: OneOrMore<string>;
  readonly pkgConfig?: OneOrMore<string>;
  /** Binds only the names that match, and what they and the rules need. */
  readonly only?: RegExp | string;
  /** The modules to take types from. */
  readonly import?: OneOrMore<string>;
  readonly inline?: boolean;
  /** The C type of a macro's function, such as `int (int)`, by the macro's name. */
  readonly macros?: Readonly<Record<string, string>>;
  readonly compile?: boolean;
  readonly sources?: OneOrMore<string>;
  readonly targets?: OneOrMore<Platform> | "all";
  readonly loader?: boolean;
  readonly target?: Platform;
  readonly assume?: OneOrMore<Platform> | "all";
  readonly comments?: boolean;
  /** The function that frees each type: a C function, or `"./file.ts#name"`, which gets the address. */
  readonly owners?: Readonly<Record<string, string>>;
  /**
   * By selector: `function(parameter)`, `function()` for the result, `Struct.member`, `CallbackType(parameter)`, or a
   * typedef's name. `*` matches any text in a name. Later rules add to earlier ones.
   */
  readonly rules?: Readonly<Record<string, Rule | false>>;
}

/** Gives a config its type. Export the result as the file's default. */
export function defineBinding(config: BindingConfig): BindingConfig {
  return config;
}

keepAcrossReloads();
