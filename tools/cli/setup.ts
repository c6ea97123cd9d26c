// `offheap setup`: gets the parts of a GPU prototype that the system lacks, with no root.

import { condaClient } from "../setup/conda.ts";
import { PARTS } from "../setup/parts/index.ts";
import { systemCommand } from "../setup/parts/packages.ts";
import { systemPart } from "../setup/parts/present.ts";
import { cacheDirectory } from "../setup/paths.ts";
import { explain, progress } from "../setup/report.ts";
import { print } from "./report.ts";

const NAMES = Object.keys(PARTS) as (keyof typeof PARTS)[];
const USAGE = `Usage: offheap setup [${NAMES.join("|")}]...`;
const HELP = `${USAGE}
Gets the named parts, or all that the system lacks, into the cache (OFFHEAP_CACHE_DIR), where every project finds them.
They come from conda-forge, through micromamba, mamba or conda. With none of those, it prints the system's own command.

  driver      A Vulkan loader and lavapipe, which runs on the CPU, unless the system has a device
  shaders     glslc, for compileShader and offheap/gpu/plugin. With no conda, offheap's own compiler, which the tarball has
  validation  Khronos's validation layer
  glfw        GLFW, for windows
  vma         The Vulkan Memory Allocator, built into the package unless it is there`;

const ON_WINDOWS =
  "offheap setup gets nothing on Windows. The GPU's driver brings Vulkan, the Vulkan SDK has the validation layer " +
  `(\`${systemCommand("validation")}\`), GLFW's glfw3.dll goes on PATH, and the tarball has a shader compiler and ` +
  "the Vulkan Memory Allocator.";

export async function setup(args: string[]): Promise<void> {
  if (args.includes("--help") || args.includes("-h")) return console.log(HELP);
  const unknown = args.find((arg) => !Object.hasOwn(PARTS, arg));
  if (unknown !== undefined) throw new Error(`Unknown part "${unknown}". ${USAGE}`);
  if (process.platform === "win32") throw new Error(ON_WINDOWS);
  const failed: typeof NAMES = [];
  for (const name of NAMES.filter((name) => args.length === 0 || args.includes(name))) {
    // Naming a part gets the pinned one, which may be newer than the system's.
    const own = args.length > 0 && condaClient() ? undefined : systemPart(name, args.length > 0);
    try {
      print(name, [own ? `not needed: found ${own}` : await PARTS[name](cacheDirectory())]);
    } catch (error) {
      progress(explain(error));
      print(name, ["MISSING"]);
      failed.push(name);
    }
  }
  const command = systemCommand(...failed.filter((name) => name !== "vma"));
  if (command)
    console.log(`\nTo get what is missing with no conda, run this, and then this command again:\n  ${command}`);
  if (failed.length > 0) process.exitCode = 1;
}
