// The generated modules of `offheap/glfw` and `offheap/vma`, from their pinned headers.

import { join } from "node:path";
import { GLFW_HEADERS } from "../setup/clone/paths.ts";
import { ROOT, VMA, VULKAN_SDK, ZIG } from "../setup/paths.ts";
import { generatedHeader } from "./bindings.ts";
import { bindHeaders } from "./c/bind.ts";

const LIBRARIES = {
  glfw: { header: join(GLFW_HEADERS, "include/GLFW/glfw3.h"), defines: ["GLFW_INCLUDE_NONE", "GLFW_INCLUDE_VULKAN"] },
  // As zig/vma/vma.cpp has it, so that the structs are the same on Windows.
  vma: { header: join(VMA, "include/vma/vk_mem_alloc.h"), defines: ["VMA_EXTERNAL_MEMORY_WIN32=0"] },
};

async function generateLibrary(name: keyof typeof LIBRARIES): Promise<[string, string]> {
  const { header, defines } = LIBRARIES[name];
  const folder = `src/${name}/generated`;
  const options = {
    headers: [header],
    output: join(ROOT, folder, `${name}.ts`),
    target: "linux-x64",
    include: [join(VULKAN_SDK, "include")],
    define: defines,
    import: ["../handles.ts", "../../vulkan/index.ts"],
    comments: false,
  } as const;
  const { text } = await bindHeaders(options, {
    zig: ZIG,
    heading: generatedHeader(header.replace(/.*[\\/]/, "")).trim(),
    runtime: "../../index.ts",
    libraryModule: "../library.ts",
  });
  return [`${folder}/${name}.ts`, text];
}

/** Returns the text of each file, by its path from the project's root. */
export async function generateLibraries(): Promise<Map<string, string>> {
  return new Map(await Promise.all([generateLibrary("glfw"), generateLibrary("vma")]));
}
