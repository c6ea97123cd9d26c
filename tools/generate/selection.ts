// Stage 2: what Vulkan's versions and extensions require. The registry also describes Vulkan SC and withdrawn work.

import { children, isForVulkan, nameOf, UnknownConstruct, type XmlElement } from "./xml.ts";

export interface Selection {
  readonly types: Set<string>;
  /** Each command, with the versions and extensions that provide it. */
  readonly commands: Map<string, Set<string>>;
  /** The constants that versions and extensions define, each with its extension's number. */
  readonly constants: [element: XmlElement, extensionNumber: string | undefined][];
  readonly extensions: Map<string, "instance" | "device">;
}

function addRequirements(selection: Selection, source: XmlElement, provider: string): void {
  for (const block of children(source)) {
    // Deprecated names stay in the headers.
    if (block.tag === "deprecate") continue;
    for (const item of children(block)) {
      // A `feature` is a member of a features struct that a device must support. It declares nothing.
      if (item.tag === "feature") continue;
      const name = nameOf(item);
      if (block.tag !== "require") throw new UnknownConstruct(`${provider} has a <${block.tag}> block with ${name}.`);
      if (item.tag === "type") selection.types.add(name);
      else if (item.tag === "enum") selection.constants.push([item, source.attributes.number]);
      else if (item.tag === "command")
        selection.commands.set(name, (selection.commands.get(name) ?? new Set()).add(provider));
      else throw new UnknownConstruct(`${provider} requires a <${item.tag}>.`);
    }
  }
}

export function select(registry: XmlElement): Selection {
  const selection: Selection = { types: new Set(), commands: new Map(), constants: [], extensions: new Map() };
  // Much of the core is in internal features, which users know by their version alone.
  for (const feature of children(registry, "feature"))
    addRequirements(selection, feature, `Vulkan ${feature.attributes.number}`);
  for (const extension of children(registry, "extensions").flatMap((list) => children(list))) {
    if (!isForVulkan(extension, "supported")) continue;
    const { type } = extension.attributes;
    if (type !== "instance" && type !== "device")
      throw new UnknownConstruct(`${nameOf(extension)} has the type ${type}.`);
    selection.extensions.set(nameOf(extension), type);
    addRequirements(selection, extension, nameOf(extension));
  }
  return selection;
}
