// The `create…PipelinesAsync` methods. While one compiles, its device and the objects that it names cannot be destroyed.

import { MemoryMisuseError } from "../native/errors.ts";
import type { Watcher } from "./dispatch.ts";
import type { VkDevice } from "./handles.ts";
import { linkAsync } from "./link.ts";
import { methodName } from "./naming.ts";
import { dispatchOf, handlesIn, keyOf } from "./objects.ts";
import type { Hook } from "./signature.ts";
import { type CommandEntry, type Parameter, type Signature, signatureOf } from "./signature.ts";

/** What the hooks learn of one call. They serve every call, and tell them apart by the address of the output. */
interface Compilation {
  readonly used: Set<string>;
  output: unknown;
  made: bigint[];
}

/** The last is the one being started, when the `before` hook runs. */
const compilations: Compilation[] = [];

function collecting(signature: Signature): Hook {
  const output = signature.parameters.at(-1) as Parameter;
  return {
    before(values, natives) {
      const { hasContents, visitParameter }: typeof import("./contents.ts") = require("./contents.ts");
      const starting = compilations.at(-1) as Compilation;
      starting.output = natives[output.index];
      const visitor = { handle: (kind: string, handle: bigint) => starting.used.add(keyOf(kind, handle)) };
      for (const parameter of signature.parameters.filter(hasContents))
        visitParameter(signature, parameter, natives, dispatchOf(values), visitor);
    },
    after(_, natives) {
      const finished = compilations.findLast((each) => each.output === natives[output.index]) as Compilation;
      finished.made = handlesIn(signature, output, natives);
    },
  };
}

function guarding(method: string, used: ReadonlySet<string>): Watcher {
  return {
    guard(kind, handle) {
      if (used.has(keyOf(kind, handle)))
        throw new MemoryMisuseError(`${method} is still using this ${kind}. Await it before you destroy that.`);
    },
  };
}

export async function createAsync(
  device: VkDevice,
  entry: CommandEntry,
  method: string,
  args: unknown[],
): Promise<unknown> {
  const signature = signatureOf(entry);
  const call = linkAsync(device, signature, collecting(signature));
  const { $dispatch, physicalDevice } = device;
  // The layer can be told to stop a call only on this thread.
  if (physicalDevice.instance.$dispatch.stopsInvalidCalls)
    return Reflect.apply(Reflect.get(device, methodName(signature.name)), device, args);
  // These commands take handles, their create infos and an allocator, in the order of the method's arguments.
  const passed = signature.parameters
    .filter(({ index, role }) => index > 0 && role !== "count" && role !== "output")
    .map(({ role }, at) => {
      if (role === "allocator" && args[at] === undefined) return $dispatch.allocator;
      return role === "value" ? (args[at] ?? 0) : args[at];
    });
  const compilation: Compilation = { used: new Set(), output: 0, made: [] };
  const watcher = guarding(method, compilation.used);
  compilations.push(compilation);
  $dispatch.watch(watcher);
  $dispatch.borrow();
  try {
    return await call.run(device, ...passed);
  } catch (error) {
    // The driver succeeded, and a callback's error takes the place of its pipelines.
    for (const pipeline of compilation.made) device.destroyPipeline(pipeline, passed.at(-1) as never);
    throw error;
  } finally {
    $dispatch.giveBack();
    $dispatch.watchers?.delete(watcher);
    compilations.splice(compilations.indexOf(compilation), 1);
  }
}
