import { deepStrictEqual as equal, throws } from "node:assert";
import { leakCheck } from "offheap";
import * as png from "./png.ts";

using _ = leakCheck();
const unwinding = { onError: "unwind" } satisfies { onError: "unwind" };
using onError = png.png_error_ptr.create((_, message) => {
  throw new Error(`libpng: ${message}`);
}, unwinding);

function decode(file: Uint8Array): string {
  let position = 0;
  using read = png.png_rw_ptr.create((_, bytes, length) => {
    if (position + length > file.length) throw new RangeError("The file is cut short.");
    bytes?.set(file.subarray(position, position + length));
    position += length;
  }, unwinding);
  using reader = png.png_create_read_struct(png.PNG_LIBPNG_VER_STRING, null, onError, null);
  const info = png.png_create_info_struct(reader);
  png.png_set_read_fn(reader, null, read);
  png.png_read_info(reader, info);
  const [width, height] = [png.png_get_image_width(reader, info), png.png_get_image_height(reader, info)];
  const pixels = new Uint8Array(4 * width * height);
  for (let row = 0; row < height; row++) png.png_read_row(reader, pixels.subarray(4 * width * row), null);
  png.png_read_end(reader, null);
  return `${width}x${height} ${Bun.CryptoHasher.hash("sha256", pixels, "hex")}`;
}

const good = await Bun.file("picture.png").bytes();
const first = decode(good);
for (let round = 0; round < 10_000; round++) {
  throws(() => decode(good.with(20, 0xff)), /libpng: (IHDR: CRC error|PNG unsigned integer out of range)/);
  throws(() => decode(good.subarray(0, 100)), RangeError);
}
equal(decode(good), first);
console.log(first);
