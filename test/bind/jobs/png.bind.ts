import { defineBinding } from "offheap/bind";

export default defineBinding({
  headers: ["png.h"],
  pkgConfig: "libpng",
  output: "png.ts",
  owners: { png_struct: "png_destroy_read_struct", png_info: "png_destroy_info_struct" },
  rules: {
    png_const_charp: { as: "string" },
    "png_*()": { unwinds: true },
    "png_create_read_struct()": { owned: true, failsIf: "null" },
    "png_create_info_struct()": { owned: true, failsIf: "null", within: 0 },
    "png_rw_ptr(1)": { length: 2 },
  },
});
