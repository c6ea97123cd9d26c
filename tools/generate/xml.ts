// Stage 1: XML text to a tree that keeps the order of text and elements, which C declarations depend on.

import { XMLParser } from "fast-xml-parser";

export interface XmlElement {
  readonly tag: string;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly content: readonly (XmlElement | string)[];
}

type ParsedNode = Record<string, unknown>;

/** The registry holds something that the generator does not understand. It stops rather than guess. */
export class UnknownConstruct extends Error {
  override name = "UnknownConstruct";
}

function convert(node: ParsedNode): XmlElement | string {
  const tag = Object.keys(node).find((key) => key !== ":@") as string;
  if (tag === "#text") return node[tag] as string;
  const attributes = (node[":@"] ?? {}) as XmlElement["attributes"];
  return { tag, attributes, content: (node[tag] as ParsedNode[]).map(convert) };
}

export function parseXml(text: string): XmlElement {
  const parser = new XMLParser({
    preserveOrder: true,
    ignoreAttributes: false,
    attributeNamePrefix: "",
    trimValues: false,
    parseTagValue: false,
    ignoreDeclaration: true,
  });
  const root = (parser.parse(text) as ParsedNode[]).map(convert).find((node) => typeof node !== "string");
  if (root === undefined) throw new UnknownConstruct("The registry has no root element.");
  return root;
}

/** Tests a list such as `api="vulkan,vulkansc"`. Without the attribute, an element is for every API. */
export function isForVulkan(element: XmlElement, attribute = "api"): boolean {
  return (element.attributes[attribute] ?? "vulkan").split(",").includes("vulkan");
}

/** Returns the child elements that apply to Vulkan, all of them or those with a tag. */
export function children(element: XmlElement, tag?: string): XmlElement[] {
  return element.content.filter(
    (node): node is XmlElement =>
      typeof node !== "string" && node.tag !== "comment" && (tag ?? node.tag) === node.tag && isForVulkan(node),
  );
}

/** Returns an element's text without its comments. */
export function textOf(node: XmlElement | string): string {
  if (typeof node === "string") return node;
  return node.tag === "comment" ? "" : node.content.map(textOf).join("");
}

export function childText(element: XmlElement, tag: string): string | undefined {
  const [child] = children(element, tag);
  return child && textOf(child);
}

/** Returns the name of a type, command, constant or member, wherever the registry keeps it. */
export function nameOf(element: XmlElement): string {
  const name = element.attributes.name ?? childText(children(element, "proto")[0] ?? element, "name");
  if (name === undefined) throw new UnknownConstruct(`A <${element.tag}> has no name: ${textOf(element)}`);
  return name;
}

export function checkAttributes(element: XmlElement, known: readonly string[], where: string): void {
  for (const attribute of Object.keys(element.attributes)) {
    if (!known.includes(attribute)) throw new UnknownConstruct(`${where} has the unknown attribute ${attribute}.`);
  }
}

export function checkChildren(element: XmlElement, known: readonly string[], where: string): void {
  for (const { tag } of children(element)) {
    if (!known.includes(tag)) throw new UnknownConstruct(`${where} has the unknown element <${tag}>.`);
  }
}
