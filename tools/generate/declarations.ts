// Stage 3: a member's or parameter's C declaration and attributes, as a type of the model.

import type { Declaration, Length, Type } from "./model.ts";
import { checkAttributes, childText, nameOf, textOf, UnknownConstruct, type XmlElement } from "./xml.ts";

export interface Scope {
  type(name: string): Type;
  constant(name: string): number;
}

const MEANINGFUL = ["len", "altlen", "optional", "noautovalidity", "values", "stride"];
/** These describe valid use, which is the validation layer's business. */
const IGNORED = [
  "api",
  "externsync",
  "selector",
  "selection",
  "limittype",
  "objecttype",
  "deprecated",
  "featurelink",
  "validstructs",
  "flagsextend",
  "flagsextendmember",
];

const DECLARATION = /^(const )?(?:struct )?\w+ ?(\* ?(?:const ?)?\*|\*)? ?\w+((?:\[\w+\])*)(?::(\d+))?$/;

function parseLength(text: string | undefined, scope: Scope): Length | undefined {
  if (text === undefined || text === "null-terminated" || text === "1") return undefined;
  const sibling = (name: string, unit: number, determines: boolean): Length => ({
    kind: "sibling",
    name,
    unit,
    determines,
  });
  const forms: [RegExp, (first: string, second: string) => Length][] = [
    [/^([a-z]\w*)$/, (name) => sibling(name, 1, true)],
    [/^(\w+) \/ (\d+)$/, (name, unit) => sibling(name, Number(unit), true)],
    [/^\((\w+) \+ 31\) \/ 32$/, (name) => sibling(name, 32, false)],
    [/^(\w+)->(\w+)$/, (parameter, member) => ({ kind: "member", parameter, member })],
    [/^(\d+)\*(VK_\w+)$/, (factor, name) => ({ kind: "fixed", count: Number(factor) * scope.constant(name) })],
  ];
  for (const [pattern, make] of forms) {
    const match = pattern.exec(text);
    if (match) return make(match[1] as string, match[2] as string);
  }
  throw new UnknownConstruct(`The length ${text} has an unknown form.`);
}

export function readDeclaration(element: XmlElement, owner: string, scope: Scope): Declaration {
  const name = nameOf(element);
  checkAttributes(element, [...MEANINGFUL, ...IGNORED], `${owner}.${name}`);
  const text = element.content.map(textOf).join("").replace(/\s+/g, " ").trim();
  const match = DECLARATION.exec(text);
  if (match === null) throw new UnknownConstruct(`${owner} declares "${text}".`);
  const [, constant, stars = "", dimensions = "", bitWidth] = match;
  const { len, altlen = len, optional = "", noautovalidity, values, stride } = element.attributes;
  // `noautovalidity` means that prose, not the registry, says when the value may be null.
  // For pointer parameters that prose never allows it, except for a marker that is not dereferenced.
  const isUnchecked =
    noautovalidity === "true" && (element.tag !== "param" || stars === "" || name === "pCheckpointMarker");
  const isOptional = (level: number): boolean => optional.split(",")[level] === "true" || isUnchecked;

  let type = scope.type(childText(element, "type") as string);
  for (let level = stars.split("*").length - 2; level >= 0; level--) {
    const length = parseLength(altlen?.split(",")[level], scope);
    type = { kind: "pointer", target: type, constant: constant !== undefined, optional: isOptional(level), length };
  }
  for (const size of (dimensions.match(/\w+/g) ?? []).reverse()) {
    type = { kind: "array", item: type, length: /^\d+$/.test(size) ? Number(size) : scope.constant(size) };
  }
  // An array parameter is a pointer.
  if (type.kind === "array" && element.tag === "param") {
    type = {
      kind: "pointer",
      target: type.item,
      constant: constant !== undefined,
      optional: false,
      length: { kind: "fixed", count: type.length },
    };
  }
  return {
    name,
    type,
    optional: isOptional(0),
    bitWidth: bitWidth ? Number(bitWidth) : undefined,
    preset: values,
    stride,
  };
}
