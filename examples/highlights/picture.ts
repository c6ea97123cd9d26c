// The picture that the job works on, and what it prints.

export const extent = { width: 512, height: 512 };
export const RADIUS = 4;
/** The `local_size_x` of the shaders. */
export const GROUP_SIZE = 128;

/** Returns RGBA rings, which grow finer outward until the blur dims them. */
export function paintPicture(): Uint8Array<ArrayBuffer> {
  const { width, height } = extent;
  const texels = new Uint8Array(width * height * 4);
  for (let index = 0; index < width * height; index++) {
    const [x, y] = [index % width, Math.floor(index / width)];
    const level = (((x - 200) ** 2 + (y - 240) ** 2) >> 11) & 1 ? 30 : 240;
    texels.set([level, (level * y) / height, x / 2, 255], index * 4);
  }
  return texels;
}

/** `list` has the index of each bright pixel, in order. */
export function report(picture: Uint8Array, list: Uint8Array, milliseconds: Record<string, number>): void {
  const sums = { picture: Bun.hash.crc32(picture), list: Bun.hash.crc32(list) };
  console.log(JSON.stringify({ bright: list.length / 4, sums, milliseconds }));
}
