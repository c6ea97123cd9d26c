// The tables that `offheap/gpu` needs from the registry: where each feature is, what each extension rests on, and the
// size of each format's texels.

import { generatedHeader } from "./bindings.ts";
import type { Model } from "./model.ts";
import { children, isForVulkan, nameOf, parseXml, UnknownConstruct, type XmlElement } from "./xml.ts";

/** The versions that `openGpu` can count on. */
const GIVEN = /^VK_VERSION_1_[0-3]$/;
const CORE_STRUCT = /^VkPhysicalDevice(?:Vulkan1(\d))?Features$/;

function listed(registry: XmlElement, list: string): XmlElement[] {
  return children(registry, list).flatMap((parent) => children(parent));
}

/** The standard's own extensions come before those of several vendors, and those before one vendor's. */
function rank(extension: string): number {
  return ["VK_EXT_", "VK_KHR_"].indexOf(extension.slice(0, 7));
}

/** Returns the extensions that satisfy an expression such as `(A,VK_VERSION_1_1)+B`, in which `,` is "or". */
export function dependenciesOf(expression: string): string[] {
  const tokens = expression.match(/[\w:]+|./g) ?? [];
  function operand(): string[] | null {
    const token = tokens.shift() ?? "";
    if (token === "(") return sequence();
    if (!/^VK_\w+$/.test(token)) throw new UnknownConstruct(`The dependency ${expression} has "${token}".`);
    if (GIVEN.test(token)) return [];
    return token.startsWith("VK_VERSION_") ? null : [token];
  }
  function sequence(): string[] | null {
    let left = operand();
    for (let operator = tokens.shift(); operator && operator !== ")"; operator = tokens.shift()) {
      const right = operand();
      if (operator === "+") left = left && right && [...left, ...right];
      else if (!left || (right && right.length < left.length)) left = right;
    }
    return left;
  }
  return sequence() ?? [];
}

function table(comment: string, declaration: string, rows: Iterable<[string, unknown]>): string {
  const lines = Array.from(rows, ([key, value]) => `  ${key}: ${JSON.stringify(value)},\n`);
  return `/** ${comment} */\nexport const ${declaration} = {\n${lines.join("")}};\n`;
}

function featureTables(registry: XmlElement): string {
  const types = new Map(listed(registry, "types").map((type) => [nameOf(type), type]));
  const extensions = listed(registry, "extensions").filter((extension) => isForVulkan(extension, "supported"));
  const places = new Map<string, string[]>();
  function add(struct: XmlElement, place: string): void {
    for (const name of children(struct, "member").map(nameOf)) {
      const known = places.get(name) ?? [];
      const isSettled = /:1\.[0-3]$/.test(known[0] ?? "") || known.includes(place);
      if (name !== "sType" && name !== "pNext" && !isSettled) places.set(name, [...known, place]);
    }
  }
  const shorten = (name: string): string => name.slice("VkPhysicalDevice".length);
  for (const [name, type] of types) {
    const core = CORE_STRUCT.exec(name);
    if (core) add(type, `${shorten(name)}:1.${core[1] ?? 0}`);
  }
  for (const extension of extensions.toSorted((a, b) => rank(nameOf(b)) - rank(nameOf(a)))) {
    for (const name of children(extension, "require").flatMap((block) => children(block, "type").map(nameOf))) {
      const struct = types.get(types.get(name)?.attributes.alias ?? name);
      if (struct?.attributes.structextends?.includes("VkPhysicalDeviceFeatures2"))
        add(struct, `${shorten(nameOf(struct))}:${nameOf(extension)}`);
    }
  }
  const dependencies = extensions
    .filter(({ attributes }) => attributes.depends)
    .map((it): [string, string] => [nameOf(it), dependenciesOf(it.attributes.depends as string).join(" ")]);
  return [
    table(
      "The structs that have each feature, best first and less `VkPhysicalDevice`, with the version or extension of each.",
      "FEATURES",
      Array.from(places, ([name, list]) => [name, list.join(" ")]),
    ),
    table(
      "The extensions that must be enabled with each one, on Vulkan 1.3.",
      "DEPENDENCIES: Record<string, string>",
      dependencies.filter(([, names]) => names),
    ),
  ].join("\n");
}

function formatTable(registry: XmlElement, { constants }: Model): string {
  const values = new Map(constants.map(({ name, value }) => [name, value]));
  const rows = listed(registry, "formats")
    .filter((format) => children(format, "plane").length === 0 && values.has(nameOf(format)))
    .map((format): [string, unknown] => {
      const { blockSize, blockExtent = "1,1,1" } = format.attributes;
      const parts = children(format, "component");
      const names = parts.map(nameOf);
      const aspects = (names.includes("D") ? 2 : 0) | (names.includes("S") ? 4 : 0) || 1;
      const block = [Number(blockSize), ...blockExtent.split(",").map(Number)];
      return [String(values.get(nameOf(format))), [aspects, ...block, parts[0]?.attributes.numericFormat]];
    });
  const row = "[aspects: number, blockBytes: number, width: number, height: number, depth: number, numeric: string]";
  return table("Each format that has one plane, by its value.", `FORMATS: Record<number, ${row}>`, rows);
}

/** Returns the text of each file, by its path from the project's root. */
export function generateGpuTables(xml: string, model: Model): Map<string, string> {
  const registry = parseXml(xml);
  return new Map([
    ["src/gpu/generated/features.ts", generatedHeader("vk.xml") + featureTables(registry)],
    ["src/gpu/generated/formats.ts", generatedHeader("vk.xml") + formatTable(registry, model)],
  ]);
}
