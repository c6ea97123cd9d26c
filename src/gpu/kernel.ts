// Compute pipelines.

import { checkRange, refuseOptions } from "../ctype/checks.ts";
import type { AnyStructClass } from "../index.ts";
import { wrongType } from "../native/errors.ts";
import * as vk from "../vulkan/index.ts";
import type { GpuBindings } from "./bindings.ts";
import type { GpuBuffer } from "./buffer.ts";
import { checkCommands, fullBarrier } from "./commands.ts";
import type { Resources } from "./descriptors.ts";
import { GROUP_COUNT_GUARANTEED, GROUP_SIDE_GUARANTEED, type Limits } from "./limits.ts";
import { type ConstantsArgument, type ConstantsOf, Program, type ProgramOptions, type Recipe } from "./program.ts";
import { type Context, checkLiteral, checkResource, checkSwitch, isLiteral } from "./resource.ts";
import type { ShaderSource } from "./shaders/index.ts";
import type { ShaderInterface } from "./spir-v/interface.ts";

export interface KernelOptions<Constants extends AnyStructClass | undefined = AnyStructClass | undefined>
  extends ProgramOptions<Constants> {
  /** A compute shader with the entry point `main`. */
  readonly code: ShaderSource;
  /** The length of an array of resources, if it is to be longer than the shader's bindings need. */
  readonly buffers?: number | undefined;
}

/** Counts of workgroups, or the place in a buffer from which the device is to read three of them. */
export type Groups =
  readonly [x: number, y?: number, z?: number] | { readonly indirect: GpuBuffer; readonly offset?: number | undefined };

export interface RecordOptions {
  /** False leaves out the barriers before and after it. Neighbours that both do so may overlap. */
  readonly barrier?: boolean | undefined;
}

type RecordArguments<Constants> =
  | [constants: ConstantsOf<Constants>, options?: RecordOptions]
  | (Constants extends AnyStructClass ? never : [constants?: undefined, options?: RecordOptions]);

const INDIRECT_BYTES = 12;
const BUFFERS_MAX = 2 ** 16;

/** Lavapipe divides by a size of 0, and takes one that is too large on trust. */
function checkWorkgroup({ workgroupSize, sharedBytes }: ShaderInterface, limits: Limits): void {
  for (const [axis, size] of workgroupSize.entries()) {
    if (Number.isNaN(size) || (size >= 1 && size <= GROUP_SIDE_GUARANTEED)) continue;
    checkRange(size, 1, limits.all.maxComputeWorkGroupSize[axis] as number, `The workgroup's size in ${"xyz"[axis]}`);
  }
  const invocations = workgroupSize.reduce((product, size) => product * size, 1);
  limits.check("maxComputeWorkGroupInvocations", invocations, "The workgroup's number of invocations");
  limits.check("maxComputeSharedMemorySize", sharedBytes, "The size of the shader's shared memory");
}

function recipeOf({ device, limits }: Context, options: KernelOptions): Recipe {
  const { code, buffers, constants, specialization, lengths, watch, name, ...unknown } = checkLiteral(
    options,
    "The options",
  );
  refuseOptions(unknown, "createKernel", "code, constants, specialization, lengths, watch, name or buffers");
  return {
    kind: "kernel",
    bindPoint: vk.VK_PIPELINE_BIND_POINT_COMPUTE,
    shaders: [["compute", code]],
    arrayLength: (declared) =>
      checkRange(buffers ?? declared, declared, Math.max(declared, BUFFERS_MAX), "This shader's buffers"),
    plan([shader]) {
      checkWorkgroup(shader as ShaderInterface, limits);
      return ({ layout, stages: [stage], chain: [pNext] }) =>
        device.createComputePipelines(null, { pNext, layout, stage })[0];
    },
  };
}

function checkCount(count: unknown, axis: number, limits: Limits): void {
  if ((count as number) >>> 0 === count && count <= GROUP_COUNT_GUARANTEED) return;
  checkRange(count, 0, limits.all.maxComputeWorkGroupCount[axis] as number, "A count of groups");
}

function checkGroups(context: Context, groups: Groups): void {
  if (Array.isArray(groups) && groups.length >= 1 && groups.length <= 3) {
    for (let axis = 0; axis < groups.length; axis++)
      checkCount(axis > 0 ? (groups[axis] ?? 1) : groups[0], axis, context.limits);
    return;
  }
  if (!isLiteral(groups)) throw wrongType("The groups", "an array of one to three counts, or { indirect }", groups);
  const { indirect, offset = 0, ...unknown } = groups as Exclude<Groups, readonly unknown[]>;
  refuseOptions(unknown, "An indirect dispatch", "indirect or offset");
  const buffer = checkResource<GpuBuffer>(indirect, "buffer", context, "The option indirect");
  buffer.$require(vk.VK_BUFFER_USAGE_INDIRECT_BUFFER_BIT, "An indirect dispatch");
  if (checkRange(offset, 0, buffer.size, "The offset") % 4 !== 0 || offset + INDIRECT_BYTES > buffer.size)
    throw new RangeError(
      `An indirect dispatch reads 12 bytes at a multiple of 4, but ${buffer.$title} has ${buffer.size}, and the offset is ${offset}.`,
    );
}

function dispatch(cmd: vk.VkCommandBuffer, groups: Groups): void {
  if ("indirect" in groups) cmd.dispatchIndirect(groups.indirect.handle, groups.offset ?? 0);
  else cmd.dispatch(groups[0], groups[1] ?? 1, groups[2] ?? 1);
}

function wantsBarriers(options: unknown): boolean {
  const { barrier = true, ...unknown } = checkLiteral(options, "The options") as RecordOptions;
  refuseOptions(unknown, "record", "barrier");
  return checkSwitch(barrier, "barrier");
}

export class GpuKernel<Constants extends AnyStructClass | undefined = undefined> extends Program {
  constructor(context: Context, options: KernelOptions<Constants>) {
    super(context, recipeOf(context, options), options);
  }

  /** Dispatches `groups` workgroups, after all earlier commands. When it resolves, the host sees the results. */
  run(resources: Resources | GpuBindings, groups: Groups, ...[constants]: ConstantsArgument<Constants>): Promise<void> {
    const { queue } = this.$context;
    return queue.promised(() => {
      checkGroups(this.$live(), groups);
      // A mistake is found before anything is recorded, so that it fails no submission that this would join.
      if (queue.isRecording) {
        this.$check(resources);
        this.$take(constants);
      }
      return queue.inOrder((cmd) => {
        this.$live();
        this.$take(constants);
        this.$bind(cmd, this.$setsOf(resources));
        dispatch(cmd, groups);
      });
    });
  }

  /** Records a dispatch between two barriers, so that it sees all that came before, and all that follows sees it. */
  record(
    cmd: vk.VkCommandBuffer,
    resources: Resources | GpuBindings,
    groups: Groups,
    ...rest: RecordArguments<Constants>
  ): void;
  record(cmd: vk.VkCommandBuffer, resources: unknown, groups: Groups, fourth?: unknown, fifth?: unknown): void {
    const context = this.$live();
    if (checkCommands(cmd, context.device).$isInPass)
      throw new TypeError(`A pass must end before ${this.$title} runs.`);
    const skipsConstants = fifth === undefined && !this.$hasConstants && isLiteral(fourth) && "barrier" in fourth;
    const options = skipsConstants ? fourth : fifth;
    const hasBarriers = options === undefined || wantsBarriers(options);
    checkGroups(context, groups);
    this.$take(skipsConstants ? undefined : fourth);
    const sets = this.$setsOf(resources);
    if (hasBarriers) fullBarrier(cmd);
    this.$bind(cmd, sets);
    dispatch(cmd, groups);
    if (hasBarriers) fullBarrier(cmd);
  }

  get $kind(): string {
    return "kernel";
  }
}
