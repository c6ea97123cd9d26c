// The C that only these tests use, and what stb.job.ts must print.

import { readFileSync } from "node:fs";
import { encode } from "fast-png";
import type { BindLibraries } from "../../tools/setup/clone/bind-libraries.ts";
import { need } from "../../tools/setup/clone/need.ts";
import { BIND_LIBRARIES } from "../../tools/setup/clone/paths.ts";

await need("bind-libraries");

export const INPUTS: BindLibraries = JSON.parse(readFileSync(BIND_LIBRARIES, "utf8"));

/** The environment in which `--pkg-config` finds Lua and Pango. */
export const PKG_CONFIG = { PKG_CONFIG: `${INPUTS.prefix}/bin/pkg-config` };

/** With only PNG, it compiles in half the time. */
export const STB = [
  `${INPUTS.include}/stb/stb_image.h`,
  "--compile",
  "-D",
  "STB_IMAGE_IMPLEMENTATION",
  "-DSTBI_ONLY_PNG",
  "-o",
  "stb.ts",
];

/** The types that glue.h does not tell. The last is wrong. */
export const GLUE_MACROS = [
  "SQUARE=double (double)",
  "SUM=int (int a, int b)",
  "PAIR=vec2 (void)",
  "WRONG=int (int)",
].flatMap((macro) => ["--macro", macro]);

const data = Uint8Array.from({ length: 37 * 21 * 4 }, (_, index) => Math.imul(index, index + 0x9e37_79b1) >>> 24);

export const PICTURE = {
  png: encode({ width: 37, height: 21, data }),
  printed: `37x21 ${Bun.CryptoHasher.hash("sha256", data, "hex")}\n`,
};
