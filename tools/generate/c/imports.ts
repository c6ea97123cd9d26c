// The modules whose types a binding uses in place of defining its own.

import type { CType } from "../../../src/ctype/types.ts";
import type { ImportedType } from "./model.ts";
import { BindError } from "./options.ts";

/** A module may export a table by this name, for the C types whose own names it exports as something else. */
const TABLE = "cTypes";

type Exports = Record<string, unknown>;

function typeIn(exports: unknown, name: string): CType | undefined {
  if (typeof exports !== "object" || exports === null || !Object.hasOwn(exports, name)) return undefined;
  try {
    return ((exports as Exports)[name] as { $type?: CType } | null | undefined)?.$type;
  } catch {
    // The module refuses that name on this platform.
    return undefined;
  }
}

export class Imports {
  readonly used = new Map<CType, ImportedType>();

  private constructor(private readonly modules: ReadonlyMap<string, Exports>) {}

  /** Loads modules by the specifiers that a file in `folder` would import them with. */
  static async load(specifiers: readonly string[], folder: string): Promise<Imports> {
    const modules = new Map<string, Exports>();
    for (const specifier of specifiers) {
      try {
        modules.set(specifier, await import(Bun.resolveSync(specifier, folder)));
      } catch (error) {
        throw new BindError(`Cannot import "${specifier}" from ${folder}: ${(error as Error).message}`);
      }
    }
    return new Imports(modules);
  }

  exports(name: string): boolean {
    return [...this.modules.values()].some((exports) => Object.hasOwn(exports, name));
  }

  typeNamed(name: string): CType | undefined {
    for (const [module, exports] of this.modules) {
      const listed = typeIn(exports[TABLE], name);
      const type = listed ?? typeIn(exports, name);
      if (type === undefined) continue;
      if (!this.used.has(type)) this.used.set(type, { type, module, path: listed ? [TABLE, name] : [name] });
      return type;
    }
    return undefined;
  }
}
