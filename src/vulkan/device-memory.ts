// Mapped device memory as a typed array, which is emptied on unmap.

import { checkU64 } from "../ctype/checks.ts";
import { BYTE } from "../memory/elements.ts";
import { Origin } from "../memory/origin.ts";
import { checkViewSize, Region } from "../memory/region.ts";
import { grouped, MemoryMisuseError } from "../native/errors.ts";
import type { Dispatch } from "./dispatch.ts";
import { VK_WHOLE_SIZE } from "./generated/constants.ts";

const MAPPED_ORIGIN = new Origin("is mapped device memory", "explicit");

type Wide = bigint | number;

export function noteUnmapped(device: Dispatch, memory: Wide): void {
  const facts = device.objects.find("VkDeviceMemory", memory)?.facts;
  facts?.mapping?.end();
  if (facts) facts.mapping = undefined;
}

function mappedSize(total: bigint | undefined, offset: bigint, size: bigint): number {
  if (total === undefined && size === VK_WHOLE_SIZE) {
    throw new RangeError(
      "This memory was not allocated through this VkDevice, so its size is unknown. Pass a size, not VK_WHOLE_SIZE.",
    );
  }
  const length = size === VK_WHOLE_SIZE ? (total as bigint) - offset : size;
  if (length <= 0n || (total !== undefined && offset + length > total)) {
    const asked = size === VK_WHOLE_SIZE ? "the rest" : `${grouped(size)} bytes`;
    throw new RangeError(
      `Cannot map ${asked} from offset ${grouped(offset)} of memory that has ${total ? grouped(total) : "other"} bytes.`,
    );
  }
  return checkViewSize(Number(length));
}

/** Checks a range, calls `map` for its address, and returns its bytes. */
export function mapRange(device: Dispatch, memory: Wide, offset: Wide, size: Wide, map: () => number): Uint8Array {
  const key = checkU64(memory, "The memory");
  const known = device.objects.find("VkDeviceMemory", key)?.facts;
  if (known?.mapping) throw new MemoryMisuseError("This device memory is already mapped. Unmap it first.");
  const length = mappedSize(known?.size, BigInt(checkU64(offset, "The offset")), BigInt(checkU64(size, "The size")));
  const mapping = device.contents.adopt(Region.unopened(map(), length, MAPPED_ORIGIN));
  device.objects.obtain("VkDeviceMemory", key).facts.mapping = mapping;
  return mapping.typed(BYTE, 0, length);
}
