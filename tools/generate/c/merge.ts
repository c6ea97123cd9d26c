// Makes one list of statements of every platform's. A name that differs holds each platform's own.

import type { Platform } from "../../../src/native/platform.ts";
import { commentFinder } from "./comments.ts";
import type { Declarations, Statement } from "./emit.ts";
import { assignment, type Code, callOf, docComment, format, list } from "./format.ts";
import type { Omission } from "./model.ts";
import { PLATFORMS } from "./options.ts";
import { isIdentifier, tokensOf } from "./tokens.ts";

const UNTYPED = { before: undefined, type: "MemberType" };
const UNDECLARED = "not declared";

export interface Merged {
  readonly statements: readonly string[];
  readonly omissions: readonly Omission[];
  /** What the statements have in all, by kind. */
  readonly counts: Readonly<Record<"function" | "type" | "constant" | "variable", number>>;
  /** Every word of the statements' code. */
  readonly words: ReadonlySet<string>;
}

/** Names platforms as briefly as `byPlatform` allows: a system's name stands for all of its own. */
export function briefly(platforms: readonly Platform[]): string[] {
  const bySystem = Map.groupBy(PLATFORMS, (platform) => platform.split("-")[0] as string);
  return [...bySystem].flatMap(([system, own]) =>
    own.every((platform) => platforms.includes(platform))
      ? system
      : own.filter((platform) => platforms.includes(platform)),
  );
}

/** Returns the platforms that have each key, in the order in which the keys first come. */
function platformsBy(entries: Iterable<readonly [Platform, string]>): [key: string, platforms: Platform[]][] {
  return Array.from(
    Map.groupBy(entries, ([, key]) => key),
    ([key, group]) => [key, group.map(([platform]) => platform)],
  );
}

/**
 * Returns another platform's declarations with the target's own statement wherever that means the same. A constant gets
 * the target's JavaScript type if it fits. `hasShortLong` is true if `long` has 32 bits on either platform.
 */
export function likeTarget(
  { statements, omissions }: Declarations,
  target: Declarations,
  hasShortLong: boolean,
): Declarations {
  const plain = (essence: string): string =>
    hasShortLong ? essence : essence.replaceAll('"long"', '"i64"').replaceAll('"ulong"', '"u64"');
  const alike = Array.from(statements, ([local, own]): [string, Statement] => {
    const usual = target.statements.get(local);
    if (usual === undefined) return [local, own];
    const [, digits] =
      own.kind === "constant" && /^-?\d+n?$/.test(usual.essence) ? (/^(-?\d+)n?$/.exec(own.essence) ?? []) : [];
    const isWide = usual.essence.endsWith("n") || !Number.isSafeInteger(Number(digits));
    const number = digits && `${digits}${isWide ? "n" : ""}`;
    if (number) return [local, number === usual.essence ? usual : { ...own, value: number, essence: number }];
    return [
      local,
      own.essence === usual.essence || (own.kind !== "constant" && plain(own.essence) === plain(usual.essence))
        ? usual
        : own,
    ];
  });
  return { statements: new Map(alike), omissions };
}

class Merger {
  readonly statements: string[] = [];
  readonly omissions: Omission[] = [];
  readonly counts = { function: 0, type: 0, constant: 0, variable: 0 };
  readonly words = new Set<string>();
  /** The structs that are pointed at, which may come anywhere. */
  readonly later = new Set<string>();
  private readonly started = new Set<string>();
  private readonly written = new Set<string>();
  private readonly findComment = commentFinder();
  /** Why each platform has no statement for a name. */
  private readonly reasons = new Map<Platform, Map<string, string>>();
  private readonly target: Platform | undefined;
  private readonly locals: ReadonlySet<string>;
  private readonly synonyms = new Map<string, Statement[]>();

  /** The first platform is the one whose types TypeScript sees. */
  constructor(
    private readonly all: ReadonlyMap<Platform, Declarations>,
    private readonly comments: boolean,
  ) {
    [this.target] = all.keys();
    for (const [platform, { omissions }] of all)
      this.reasons.set(platform, new Map(omissions.map(({ name, reason }) => [name, reason])));
    this.locals = new Set([...all.values()].flatMap(({ statements }) => [...statements.keys()]));
    for (const local of this.locals) {
      const found = this.found(local).map(([, statement]) => statement);
      const { synonymOf } = found[0] as Statement;
      // Where the type has no such name, it does no harm.
      if (synonymOf === undefined || found.some((statement) => statement.synonymOf !== synonymOf)) continue;
      this.started.add(local);
      this.written.add(local);
      if (!this.synonyms.get(synonymOf)?.push(found[0] as Statement)) this.synonyms.set(synonymOf, found.slice(0, 1));
    }
  }

  /** Writes a name, after all that it mentions and that does not lead back to it. */
  add(local: string): void {
    if (this.started.has(local)) return;
    this.started.add(local);
    const mentioned = this.mentionedBy(local);
    for (const other of mentioned) this.add(other);
    this.write(local, mentioned);
  }

  /** A name after `=>` is not needed until the program runs. */
  private mentionedBy(local: string): string[] {
    const texts = new Set(this.found(local).map(([, { essence }]) => essence));
    const tokens = tokensOf([...texts].join(" "));
    return tokens.filter((token, index) => {
      if (!isIdentifier(token) || tokens[index + 1] === ":" || tokens[index - 1] === ".") return false;
      this.words.add(token);
      if (token === local || !this.locals.has(token)) return false;
      if (tokens[index - 1] === ">") this.later.add(token);
      return tokens[index - 1] !== ">";
    });
  }

  private found(local: string): [Platform, Statement][] {
    const found: [Platform, Statement][] = [];
    for (const [platform, { statements }] of this.all) {
      const statement = statements.get(local);
      if (statement) found.push([platform, statement]);
    }
    return found;
  }

  private write(local: string, mentioned?: readonly string[]): void {
    if (this.written.has(local)) return;
    this.written.add(local);
    const found = this.found(local);
    const [[platform, usual]] = found as [[Platform, Statement]];
    // A struct's members are not evaluated yet, so it can go before a callback type that it has and that takes it.
    if (found.some(([, { kind }]) => kind !== "record" && kind !== "function"))
      for (const other of mentioned ?? this.mentionedBy(local)) this.write(other);
    const { source, annotation, type, kind } = usual;
    // Another platform's libc has types of its own behind those that the library uses.
    const isHidden = ({ local, kind }: Statement): boolean =>
      local.startsWith("_") && (kind === "record" || kind === "type") && this.found(local)[0]?.[0] !== this.target;
    const exported = isHidden(usual) ? undefined : usual.exported;
    const isRenamed = exported !== undefined && exported !== local;
    const prefix = exported === local ? "export " : "";
    // The annotation is about the struct as TypeScript sees it.
    const typed =
      annotation && this.found(annotation.subject)[0]?.[0] === platform ? annotation : annotation && UNTYPED;
    const others = [...(isRenamed ? [usual] : []), ...(this.synonyms.get(local) ?? []).filter((one) => !isHidden(one))];
    const lines = [
      typed?.before,
      assignment(`${prefix}const ${local}${typed ? `: ${typed.type}` : ""}`, this.valueOf(usual)),
      type && (exported || usual.type?.startsWith("interface")) && prefix + type,
      others.length > 0 &&
        format([
          "export ",
          list(
            "{}",
            others.map((one) => ({ code: `${local} as ${one.exported}` })),
          ),
          ";",
        ]),
    ];
    for (const word of tokensOf(`${typed?.before} ${typed?.type} ${type}`)) this.words.add(word);
    this.statements.push(
      docComment(source && this.comments ? this.findComment(source) : []) + lines.filter(Boolean).join("\n"),
    );
    if (kind !== "alias" && !annotation && !usual.synonymOf) this.counts[kind === "record" ? "type" : kind]++;
  }

  private valueOf(usual: Statement): Code {
    const { local, kind, exported = local } = usual;
    const isType = kind === "record" || kind === "type";
    // TypeScript would infer the other platforms' types too, and those may lead back here.
    const returns = kind === "constant" ? undefined : "unknown";
    const cases = new Map<string, Code>();
    const keys: [Platform, string][] = [];
    const lacking: [Platform, string][] = [];
    for (const [platform, { statements }] of this.all) {
      const own = statements.get(local);
      if (own?.essence === usual.essence || (!own && usual.exported === undefined)) continue;
      const reason = this.reasons.get(platform)?.get(exported) ?? UNDECLARED;
      const absence = kind === "constant" && reason === UNDECLARED ? "() => undefined" : JSON.stringify(reason);
      cases.set(own?.essence ?? absence, own ? { body: own.value, returns } : absence);
      keys.push([platform, own?.essence ?? absence]);
      if (!own && !isType && reason === UNDECLARED) lacking.push([platform, reason]);
    }
    if (keys.length === 0) return usual.value;
    const absent = lacking.map(([platform]) => platform);
    if (absent.length > 0)
      this.omissions.push({ name: exported, reason: `${UNDECLARED} on ${briefly(absent).join(", ")}` });
    const items = platformsBy(keys).map(([key, platforms]) => ({
      code: [`${JSON.stringify(briefly(platforms).join(" ")).replace(/^"(\w+)"$/, "$1")}: `, cases.get(key) as Code],
    }));
    // A program that was written where the constant is not defined has to allow for that.
    const callee =
      kind === "constant" && absent.includes(this.target as Platform)
        ? `byPlatform<${typeOf(usual)} | undefined>`
        : "byPlatform";
    this.words.add("byPlatform");
    return callOf(callee, JSON.stringify(exported), { body: usual.value }, list("{}", items));
  }
}

function typeOf({ essence }: Statement): string {
  if (essence.startsWith("new ")) return "Uint8Array";
  return essence.startsWith('"')
    ? "string"
    : /^(true|false)$/.test(essence)
      ? "boolean"
      : /\dn$/.test(essence)
        ? "bigint"
        : "number";
}

/** What the target leaves out is listed as it is, and what only other platforms do with their names. */
function omissionsOf(all: ReadonlyMap<Platform, Declarations>): Omission[] {
  const [[, target], ...others] = [...all] as [[Platform, Declarations], ...[Platform, Declarations][]];
  const listed = new Set(target.omissions.map(({ name }) => name));
  const elsewhere = others
    .flatMap(([platform, { omissions }]) => omissions.map((omission) => ({ ...omission, platform })))
    .filter(({ name }) => !listed.has(name) && target.statements.has(name.replace(/\..*/, "")));
  const placed = [...Map.groupBy(elsewhere, ({ name }) => name)].flatMap(([name, group]) =>
    platformsBy(group.map(({ platform, reason }) => [platform, reason])).map(([reason, platforms]) => ({
      name,
      reason: `${reason}, on ${briefly(platforms).join(", ")}`,
    })),
  );
  return [...target.omissions, ...placed];
}

/** With `isLibc`, the module has only the first platform's names and what those need, since each libc has many of its own. */
export function merge(all: ReadonlyMap<Platform, Declarations>, isLibc: boolean, comments: boolean): Merged {
  const merger = new Merger(all, comments);
  const [target, ...others] = all.values();
  const listed = new Set(target?.omissions.map(({ name }) => name));
  for (const declarations of [target, ...(isLibc ? [] : others)]) {
    for (const { local, exported } of declarations?.statements.values() ?? [])
      if (exported !== undefined && (declarations === target || !listed.has(exported))) merger.add(local);
  }
  for (const local of merger.later) merger.add(local);
  const { statements, counts, words } = merger;
  return { statements, counts, words, omissions: [...omissionsOf(all), ...merger.omissions] };
}
