// Long text, against the fastest of Bun's own converters for each case.

import { CString } from "bun:ffi";
import { memAddress, memAlloc, memUTF8 } from "offheap";
import { type Loop, type Row, timeLoops } from "../measure.ts";

const SAMPLES = { ASCII: "The quick brown fox. ", mixed: "Größe 日本語 and 🙂 text. " };
const SIZES = { "1 KB": 1000, "1 MB": 1_000_000 };

const encoder = new TextEncoder();
const decoder = new TextDecoder();

function repeat(operation: () => number): Loop {
  return (count) => {
    let sum = 0;
    for (let index = 0; index < count; index++) sum += operation();
    return sum;
  };
}

async function ratio(
  name: string,
  count: number,
  ours: () => number,
  builtIn: Record<string, () => number>,
): Promise<Row> {
  const loops = Object.fromEntries(
    Object.entries({ ours, ...builtIn }).map(([key, operation]) => [key, repeat(operation)]),
  );
  const { ours: time, ...others } = await timeLoops(loops, count);
  return {
    name: `${name} / Bun's fastest`,
    value: (time as number) / Math.min(...Object.values(others)),
    unit: "x",
  };
}

async function compare(name: string, sample: string, size: number): Promise<Row[]> {
  // Through bytes, so that the string is flat, as one from a file is.
  const text = Buffer.from(sample.repeat(size / Buffer.byteLength(sample))).toString();
  using bytes = memAlloc(size * 4);
  const length = memUTF8(text, false, bytes);
  const [address, buffer, used] = [memAddress(bytes), Buffer.from(bytes.buffer), bytes.subarray(0, length)];
  const count = Math.ceil(1_000_000 / size);
  return [
    await ratio(`encoding ${name}`, count, () => memUTF8(text, false, bytes), {
      encodeInto: () => encoder.encodeInto(text, bytes).written,
      write: () => buffer.write(text),
    }),
    await ratio(`decoding ${name}`, count, () => memUTF8(address, length).length, {
      decode: () => decoder.decode(used).length,
      slice: () => buffer.toString("utf8", 0, length).length,
      cString: () => new CString(address, 0, length).length,
    }),
  ];
}

async function longTextCost(): Promise<Row[]> {
  const costs: Row[] = [];
  for (const [kind, sample] of Object.entries(SAMPLES)) {
    for (const [label, size] of Object.entries(SIZES))
      costs.push(...(await compare(`${label} of ${kind} text`, sample, size)));
  }
  return costs;
}

export const COSTS = { "long text": longTextCost };
