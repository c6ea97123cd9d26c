// Strings as the values of `char` arrays and pointers.

import { checkCString } from "../ctype/checks.ts";
import { encodedSize, encodeInto, SHORT_TEXT_MAX, UTF8, writeShortAscii } from "../memory/codecs.ts";
import { checkNotConstant } from "../memory/constant.ts";
import type { Region } from "../memory/region.ts";
import type { Access } from "./access.ts";
import { ScalarAccess } from "./scalars.ts";

export function isText(item: Access, value: unknown): value is string {
  return typeof value === "string" && item instanceof ScalarAccess && item.isText;
}

/** Returns the bytes of a C string, with its terminator. */
export function textSize(text: string, label: string): number {
  return encodedSize(UTF8, checkCString(text, label), true);
}

export function putText(region: Region, offset: number, text: string, size: number): void {
  checkNotConstant(region);
  if (size === text.length + 1 && size <= SHORT_TEXT_MAX) writeShortAscii(region.view, offset, text);
  else encodeInto(UTF8, text, true, region.ownBytes(offset, size));
}

/** Text whose length C is told may have NULs. Such a string goes as its bytes, which still have a terminator after them. */
export function withNuls(value: unknown): unknown {
  return typeof value === "string" && value.includes("\0") ? Buffer.from(`${value}\0`).subarray(0, -1) : value;
}
