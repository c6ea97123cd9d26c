// Walks a command's arguments: each non-dispatchable handle that the driver will use, and each chain. Loaded on demand.

import { isRecord } from "../ctype/types.ts";
import type { Struct } from "../struct/base.ts";
import { linksOf } from "./chain.ts";
import type { Dispatch } from "./dispatch.ts";
import { VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER, VK_DESCRIPTOR_TYPE_SAMPLER } from "./generated/constants.ts";
import { CONTENTS, type Content } from "./generated/contents.ts";
import type * as S from "./generated/struct-types.ts";
import { handlesIn, lengthIn } from "./objects.ts";
import { holds, selected, structsIn } from "./rules/conditions.ts";
import { usesRenderPass } from "./rules/graphics.ts";
import { RULES } from "./rules/index.ts";
import { isSupplied, type Parameter, type Signature } from "./signature.ts";

export interface Visitor {
  /** It may be NULL. */
  handle(kind: string, handle: bigint, label: string): void;
  chain?(head: Struct, links: readonly Struct[]): void;
}

interface StructClass {
  create(address: number, count: number): Iterable<Struct>;
}

interface Walk {
  readonly visitor: Visitor;
  readonly dispatch: Dispatch;
  readonly command: string;
  /** A member of the parameter's structs that this command uses, though others ignore it. */
  readonly requires: string | undefined;
}

function descriptorTypeOf(parent: Struct | undefined): number | undefined {
  return (parent as S.VkWriteDescriptorSet | undefined)?.descriptorType;
}

/** When a handle is used, where the rules do not say so by requiring it. */
const USED: Readonly<Record<string, ((struct: never, parent: Struct | undefined, walk: Walk) => boolean) | undefined>> =
  {
    "VkDescriptorImageInfo.imageView": (_, parent) => descriptorTypeOf(parent) !== VK_DESCRIPTOR_TYPE_SAMPLER,
    "VkDescriptorImageInfo.sampler": (_, parent, { dispatch }) =>
      [VK_DESCRIPTOR_TYPE_SAMPLER, VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER].includes(
        descriptorTypeOf(parent) ?? -1,
      ) && !dispatch.known.hasImmutableSamplers,
    "VkGraphicsPipelineCreateInfo.renderPass": usesRenderPass,
    "VkPhysicalDeviceSurfaceInfo2KHR.surface": () => true,
    "VkRenderingAttachmentInfo.resolveImageView": ({ imageView, resolveMode }: S.VkRenderingAttachmentInfo) =>
      imageView !== 0n && resolveMode !== 0,
    "VkWriteDescriptorSet.dstSet": (_, __, { requires }) => requires === "dstSet",
  };

function isUsed(struct: Struct, [member, , mayBeIgnored]: Content, parent: Struct | undefined, walk: Walk): boolean {
  const { name } = struct.constructor;
  const special = USED[`${name}.${member}`];
  if (special) return special(struct as never, parent, walk);
  const condition = RULES[name]?.[mayBeIgnored ? "requires" : "follows"]?.[member];
  return condition ? holds(condition, struct) : !mayBeIgnored;
}

function visitMember(struct: Struct, [member, kind]: Content, walk: Walk): void {
  const value: unknown = Reflect.get(struct, member);
  if (value === null) return;
  if (kind === undefined) {
    // Only one member of a union is in use, and `visitMembers` finds that from its selector.
    for (const item of structsIn(value)) if (item.$access.type.kind !== "union") visitStruct(item, walk, struct);
    return;
  }
  if (member === "pImmutableSamplers") walk.dispatch.known.hasImmutableSamplers = true;
  const label = `In ${walk.command}, ${struct.constructor.name}.${member}`;
  for (const handle of typeof value === "bigint" ? [value] : (value as BigUint64Array))
    walk.visitor.handle(kind, handle, label);
}

function visitMembers(struct: Struct, walk: Walk, parent?: Struct): void {
  for (const content of CONTENTS[struct.constructor.name] ?? [])
    if (isUsed(struct, content, parent, walk)) visitMember(struct, content, walk);
  const choice = selected(struct);
  if (choice === undefined) return;
  const { union, member } = choice;
  const content = CONTENTS[union.constructor.name]?.find(([name]) => name === member);
  if (content) visitMember(union as unknown as Struct, content, walk);
}

function visitStruct(struct: Struct, walk: Walk, parent?: Struct): void {
  visitMembers(struct, walk, parent);
  for (const link of visitChain(struct, walk)) visitMembers(link, walk, struct);
}

function visitChain(head: Struct, { visitor }: Walk): Struct[] {
  const links = "pNext" in head ? linksOf(head as Struct & { pNext: number }) : [];
  visitor.chain?.(head, links);
  return links;
}

/** Whether a parameter can lead to a handle that the driver uses, or to a chain. */
export function hasContents(parameter: Parameter): boolean {
  const { type, ctype, role } = parameter;
  if (type.handle !== undefined) return !isSupplied(parameter);
  return isRecord(ctype) && (ctype.fields[1]?.name === "pNext" || (role === "input" && ctype.name in CONTENTS));
}

/** Visits a parameter that `hasContents`, once it has passed its checks. */
export function visitParameter(
  signature: Signature,
  parameter: Parameter,
  natives: unknown[],
  dispatch: Dispatch,
  visitor: Visitor,
): void {
  const { type, index, role, requires, label } = parameter;
  if (type.handle !== undefined) {
    for (const handle of handlesIn(signature, parameter, natives)) visitor.handle(type.handle, handle, label);
    return;
  }
  const length = lengthIn(signature, parameter, natives);
  if (length === 0) return;
  const walk = { dispatch, command: signature.name, requires, visitor };
  for (const struct of (type as unknown as StructClass).create(natives[index] as number, length))
    (role === "input" ? visitStruct : visitChain)(struct, walk);
}
