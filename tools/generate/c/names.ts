// Gives every export a name. C keeps tags apart from other names, and has types with no name at all.

import type { Model, TypeDefinition, Use } from "./model.ts";

const RESERVED = `arguments await break case catch class const continue debugger default delete do else enum eval export
  extends false finally for function if implements import in instanceof interface let new null package private protected
  public return static super switch this throw true try typeof var void while with yield
  any as bigint boolean never number object string symbol undefined unknown
  Infinity InstanceType NaN Parameters ReturnType Uint8Array process require`.split(/\s+/);

/** C allows some characters in a name that JavaScript does not, such as emoji. */
export function identifierOf(name: string): string {
  if (/^[\w$]*$/.test(name)) return name;
  return name.replace(/^[^\p{ID_Start}_$]|[^\p{ID_Continue}$]/gu, (one) => `_u${one.codePointAt(0)?.toString(16)}`);
}

/** A struct keeps the names that start with `$` for itself. */
export function keyOf(member: string): string {
  return member === "__proto__" ? '["__proto__"]' : identifierOf(member).replace(/^\$/, "_$&");
}

export class Names {
  private readonly exported = new Set<string>();
  private readonly unusable: ReadonlySet<string>;
  private readonly ofTypes = new Map<TypeDefinition, string[]>();

  /** `used` are the names that the module needs for itself. A type with several names goes by one that `isPreferred`. */
  constructor(
    model: Model,
    used: readonly string[],
    private readonly isPreferred: (name: string) => boolean,
  ) {
    this.unusable = new Set([...RESERVED, ...used]);
    const types = [...model.types.values()];
    for (const { name } of model.values) this.exported.add(name);
    for (const type of types) {
      const typedefs = [...type.typedefs].filter((name) => !this.exported.has(name));
      for (const name of typedefs) this.exported.add(name);
      this.ofTypes.set(type, typedefs);
    }
    for (const type of types) this.addTag(type);
  }

  /** A type's own name, and then its other names. */
  of(type: TypeDefinition): [string, ...string[]] {
    const names = this.ofTypes.get(type) ?? [];
    if (names.length === 0) names.push(this.claim(this.nameOfUse(type.use)));
    const main =
      names.find((name) => this.isPreferred(this.local(name))) ??
      names.find((name) => !name.startsWith("_")) ??
      (names[0] as string);
    return [main, ...names.filter((name) => name !== main)];
  }

  /** The name of an export inside the module. */
  local(name: string): string {
    let local = identifierOf(name);
    while (this.unusable.has(local) || (local !== name && this.exported.has(local))) local += "_";
    return local;
  }

  private addTag(type: TypeDefinition): void {
    const names = this.ofTypes.get(type) ?? [];
    const tag = "tag" in type ? type.tag : undefined;
    if (tag === undefined || names.includes(tag)) return;
    const keyword = type.type.kind === "union" ? "union" : "struct";
    names.push(this.claim(this.exported.has(tag) ? `${keyword}_${tag}` : tag));
  }

  private nameOfUse({ owner, name }: Use): string {
    return `${typeof owner === "string" ? owner : this.of(owner)[0]}_${name}`;
  }

  private claim(wanted: string): string {
    let name = wanted;
    while (this.exported.has(name)) name += "_";
    this.exported.add(name);
    return name;
  }
}
