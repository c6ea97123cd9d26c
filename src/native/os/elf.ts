// Reads what a Linux library's file says of itself, without loading it.

const MAGIC = 0x7f454c46;
const [PT_LOAD, PT_DYNAMIC] = [1, 2];
const [DT_STRTAB, DT_SONAME] = [5, 14];
const PROGRAM_HEADER_BYTES = 56;
/** More than a linker script or a name has. */
const TEXT_BYTES = 4096;

function reading<Result>(
  path: string,
  use: (read: (at: number, size: number) => Buffer) => Result,
): Result | undefined {
  const fs = process.getBuiltinModule("node:fs");
  try {
    const file = fs.openSync(path, "r");
    try {
      return use((at, size) => {
        const bytes = Buffer.alloc(size);
        return bytes.subarray(0, fs.readSync(file, bytes, 0, size, at));
      });
    } finally {
      fs.closeSync(file);
    }
  } catch {
    // The system's loader says what is wrong with such a file.
    return undefined;
  }
}

/** Returns the libraries that a linker script stands for, as `libm.so` does, or nothing if the file is none. */
export function scriptTargets(path: string): string[] | undefined {
  const text = reading(path, (read) => read(0, TEXT_BYTES).toString("latin1"));
  const list = /^\s*(?:GROUP|INPUT)\s*\(([^\0]*)/m.exec(text?.replace(/\/\*.*?\*\//gs, "") ?? "")?.[1];
  return list?.match(/[^\s(),]+\.so(\.\d+)*(?=[\s),])/g) ?? undefined;
}

/** Returns the name by which programs ask for a library, such as `libz.so.1`, if it is a 64-bit one that has such a name. */
export function sonameOf(path: string): string | undefined {
  return reading(path, (read) => {
    const word = (bytes: Buffer, at: number): number => Number(bytes.readBigUInt64LE(at));
    const header = read(0, 64);
    if (header.readUInt32BE(0) !== MAGIC) return scriptTargets(path)?.[0]?.replace(/.*\//, "");
    const table = read(word(header, 32), header.readUInt16LE(56) * PROGRAM_HEADER_BYTES);
    const segments = Array.from({ length: table.length / PROGRAM_HEADER_BYTES }, (_, index) => {
      const at = index * PROGRAM_HEADER_BYTES;
      return {
        type: table.readUInt32LE(at),
        offset: word(table, at + 8),
        address: word(table, at + 16),
        size: word(table, at + 32),
      };
    });
    const dynamic = segments.find(({ type }) => type === PT_DYNAMIC);
    const entries = read(dynamic?.offset ?? 0, Math.min(dynamic?.size ?? 0, 16 * TEXT_BYTES));
    const values = new Map<number, number>();
    for (let at = 0; at < entries.length; at += 16) values.set(word(entries, at), word(entries, at + 8));
    const at = (values.get(DT_STRTAB) ?? Number.NaN) + (values.get(DT_SONAME) ?? Number.NaN);
    const segment = segments.find(
      ({ type, address, size }) => type === PT_LOAD && at >= address && at < address + size,
    );
    return (
      segment &&
      read(segment.offset + at - segment.address, TEXT_BYTES)
        .toString()
        .split("\0")[0]
    );
  });
}
