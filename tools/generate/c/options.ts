// What a binding is made from, as one plain object. The command line fills it in.

import type { BindingConfig } from "../../../src/bind/index.ts";
import type { Platform } from "../../../src/native/platform.ts";
import { ZIG_TARGETS } from "../../setup/pins.ts";

export const PLATFORMS = Object.keys(ZIG_TARGETS) as Platform[];

/** A failure that the user can fix, such as an error in a header. */
export class BindError extends Error {}

/** As in a config, but a file is named as the module imports it. */
export type Rules = Required<Pick<BindingConfig, "owners" | "rules">>;

/** Relative paths start from the current folder. */
export interface BindingOptions {
  /** Each is a file's path, or a name as in `#include <name>`. */
  readonly headers: readonly string[];
  /** Each is a plain name, a file name or a path. A symbol is looked for in each, in order. */
  readonly libraries?: readonly string[] | undefined;
  readonly libraryFolders?: readonly string[] | undefined;
  /** Where the module will be. Paths in it, and the folder of what is compiled, follow from this. */
  readonly output?: string | undefined;
  readonly include?: readonly string[] | undefined;
  /** Each is `NAME` or `NAME=VALUE`. */
  readonly define?: readonly string[] | undefined;
  /** Any other words for the compiler, such as `-std=c23`, or `-include` and its file. */
  readonly flags?: readonly string[] | undefined;
  readonly pkgConfig?: readonly string[] | undefined;
  readonly only?: RegExp | undefined;
  /** The modules to take types from, as the new module imports them. */
  readonly import?: readonly string[] | undefined;
  readonly inline?: boolean | undefined;
  /** The C type of a macro's function, such as `int (int)`, by the macro's name. */
  readonly macros?: Readonly<Record<string, string>> | undefined;
  readonly compile?: boolean | undefined;
  readonly sources?: readonly string[] | undefined;
  /** The platforms to compile for. The default is `target`. */
  readonly targets?: readonly Platform[] | undefined;
  readonly loader?: boolean | undefined;
  /** The platform whose headers give the module its TypeScript types. The default is this one. */
  readonly target?: Platform | undefined;
  /** The platforms that get the declarations of `target` if their own headers cannot be read. */
  readonly assume?: readonly Platform[] | undefined;
  /** The default is true. */
  readonly comments?: boolean | undefined;
  /** A binding that comes from a config has these, even if they are empty. */
  readonly rules?: Rules | undefined;
}
