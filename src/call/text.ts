// Copies a string argument into scratch memory.

import { checkCString } from "../ctype/checks.ts";
import { SHORT_TEXT_MAX, UTF8 } from "../memory/codecs.ts";
import { SCRATCH_REGION } from "./scratch.ts";

const { view } = SCRATCH_REGION;
const bytes = SCRATCH_REGION.ownBytes(0, SCRATCH_REGION.size);

/** Takes four units or more. Returns false, after writing rubbish, unless each is from 1 to 127. */
const writePlainAscii = (offset: number, text: string): boolean => {
  const last = text.length - 4;
  let units = 0;
  let borrows = 0;
  // The last word overlaps the one before it, so there is no tail.
  for (let index = 0; ; index = Math.min(index + 4, last)) {
    const low = text.charCodeAt(index) | (text.charCodeAt(index + 2) << 16);
    const high = text.charCodeAt(index + 1) | (text.charCodeAt(index + 3) << 16);
    const word = low | (high << 8);
    units |= low | high;
    borrows |= word - 0x01010101;
    view.setInt32((offset + index) | 0, word, true);
    if (index === last) break;
  }
  view.setInt8(offset + last + 4, 0);
  return ((units & 0xff80ff80) | (borrows & 0x80808080)) === 0;
};

const writeTinyAscii = (offset: number, text: string): boolean => {
  for (let index = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    if (unit === 0 || unit > 0x7f) return false;
    view.setInt8(offset + index, unit);
  }
  view.setInt8(offset + text.length, 0);
  return true;
};

/** The room that `writeText` needs. */
export const roomFor = (text: string): number => text.length * UTF8.expansion + 1;

function writeAnyText(offset: number, text: string, label: string): number {
  const size = UTF8.write.call(bytes, checkCString(text, label), offset);
  bytes[offset + size] = 0;
  return size;
}

/** Writes text and a terminator, and returns the bytes before that. */
export const writeText = (offset: number, text: string, label: string): number => {
  const { length } = text;
  const isWritten =
    length < 4 ? writeTinyAscii(offset, text) : length <= SHORT_TEXT_MAX && writePlainAscii(offset, text);
  return isWritten ? length : writeAnyText(offset, text, label);
};
