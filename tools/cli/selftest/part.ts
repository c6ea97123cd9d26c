// The program that runs one part of the self-test. A part is imported late, so that one which cannot load is reported.

import { messageOf } from "../../setup/report.ts";
import { tell } from "./events.ts";

const [name = "", index] = process.argv.slice(2);

const PARTS: Record<string, () => Promise<void>> = {
  calls: async () => (await import("./calls.ts")).calls(),
  callbacks: async () => (await import("./calls.ts")).callbacks(),
  threads: async () => (await import("./calls.ts")).threads(),
  memory: async () => (await import("./memory.ts")).memory(),
  vulkan: async () => (await import("./vulkan.ts")).listDevices(),
  device: async () => (await import("./vulkan.ts")).device(Number(index)),
};

try {
  await (PARTS[name] as () => Promise<void>)();
} catch (error) {
  tell("failed", messageOf(error));
}
tell("end");
