// A preload that breaks two parts of the self-test: starting a Worker ends the process, and a draw does nothing.

if (process.argv[2] === "threads") {
  Reflect.set(globalThis, "Worker", function crash(): void {
    console.error("last words");
    process.kill(process.pid, "SIGKILL");
  });
}

if (process.argv[2] === "device") {
  const { VkCommandBuffer }: typeof import("../../src/vulkan/index.ts") = require("../../src/vulkan/index.ts");
  Object.defineProperty(VkCommandBuffer.prototype, "draw", { value: () => {} });
}
