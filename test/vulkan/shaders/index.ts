// The SPIR-V of the shaders in this folder. Under Wine, the package's own compiler makes it.

import { compileShader } from "offheap/gpu";

export function shaderCode(name: string): Uint32Array {
  return compileShader(new URL(name, import.meta.url), { target: "vulkan1.0", debug: false });
}
