// The types that the registry takes from C and from each platform's headers, as they are on 64-bit systems.

import type { ScalarName, Type } from "./model.ts";

const SCALARS: Record<ScalarName, string[]> = {
  i8: ["int8_t"],
  u8: ["uint8_t"],
  i16: ["int16_t"],
  u16: ["uint16_t"],
  i32: ["int32_t", "int"],
  u32: ["uint32_t", "DWORD", "xcb_visualid_t", "xcb_window_t", "zx_handle_t", "GgpStreamDescriptor"],
  i64: ["int64_t"],
  u64: ["uint64_t", "VisualID", "Window", "RROutput", "GgpFrameToken"],
  f32: ["float"],
  f64: ["double"],
  usize: ["size_t"],
};

const ADDRESSES = /^(HINSTANCE|HWND|HMONITOR|HANDLE|LPCWSTR|MTL\w+_id|IOSurfaceRef|VkRemoteAddressNV)$/;

const OPAQUE =
  /^(Display|wl_\w+|SECURITY_ATTRIBUTES|xcb_connection_t|IDirectFB\w*|_screen_\w+|ANativeWindow|AHardwareBuffer|CAMetalLayer|OH\w+|StdVideo\w+)$/;

/** The enums of the video codec headers. Their structs are only pointed at. */
const VIDEO_ENUMS = /^StdVideo\w+(Profile|Level)(Idc)?$/;

export function foreignType(name: string): Type | undefined {
  if (name === "void" || name === "char") return { kind: name };
  if (name === "VkBool32") return { kind: "bool32" };
  for (const [scalar, names] of Object.entries(SCALARS)) {
    if (names.includes(name)) return { kind: "scalar", scalar: scalar as ScalarName };
  }
  if (VIDEO_ENUMS.test(name)) return { kind: "scalar", scalar: "i32" };
  if (ADDRESSES.test(name))
    return { kind: "pointer", target: { kind: "opaque" }, constant: false, optional: true, length: undefined };
  return OPAQUE.test(name) ? { kind: "opaque" } : undefined;
}
