import { deepStrictEqual as equal } from "node:assert";
import { memByteBuffer } from "offheap";
import { STBI_rgb_alpha, stbi_failure_reason, stbi_image_free, stbi_load_from_memory } from "./stb.ts";

const png = await Bun.file(process.argv[2] ?? "").bytes();
const [width, height] = [new Int32Array(1), new Int32Array(1)];
const pixels = stbi_load_from_memory(png, png.length, width, height, null, STBI_rgb_alpha);
const size = (width[0] ?? 0) * (height[0] ?? 0) * 4;
console.log(`${width}x${height}`, Bun.CryptoHasher.hash("sha256", memByteBuffer(pixels, size), "hex"));
stbi_image_free(pixels);

equal([stbi_load_from_memory(png, 20, width, height, null, 0), typeof stbi_failure_reason()], [0, "string"]);
