// What kernels and graphics pipelines share: their shaders, the layouts that those declare, and binding it all.

import type { AnyStructClass, InitOf } from "../index.ts";
import type { VkPipelineShaderStageCreateInfoInit } from "../vulkan/generated/struct-types.ts";
import * as vk from "../vulkan/index.ts";
import { GpuBindings } from "./bindings.ts";
import { itemsOf, type Resources, writeSets } from "./descriptors.ts";
import { Layouts, type Sets } from "./layouts.ts";
import { mergeConstants, PushConstants } from "./push-constants.ts";
import { type Context, checkName, checkSwitch, type Named, Resource } from "./resource.ts";
import { codeOf, type ShaderSource } from "./shaders/index.ts";
import { SHADER_FILE } from "./shaders/stages.ts";
import { type Slot, serves, slotsOf } from "./slots.ts";
import { type Setting, type Specialization, type Specializing, settingsOf, specialize } from "./specialization.ts";
import { interfaceOf, type ShaderInterface, type Stage, specializationConstantsOf } from "./spir-v/interface.ts";
import { Module } from "./spir-v/module.ts";
import type { Block } from "./spir-v/types.ts";

export interface ProgramOptions<Constants> extends Named {
  /** A struct class for the push constants. With none they are a literal, with every member that the shader has. */
  readonly constants?: Constants;
  readonly specialization?: Specialization | undefined;
  /** The lengths of the arrays of resources that the shader leaves open, by their names. */
  readonly lengths?: Readonly<Record<string, number>> | undefined;
  /** Builds it again when a shader's file is saved. After a mistake, it prints the error and goes on as it was. */
  readonly watch?: boolean | undefined;
}

export type ConstantsOf<Constants> = Constants extends AnyStructClass
  ? InitOf<Constants> | InstanceType<Constants>
  : object;

/** The constants are required where there is a class for them. */
export type ConstantsArgument<Constants> = Constants extends AnyStructClass
  ? [constants: ConstantsOf<Constants>]
  : [constants?: object];

export interface PipelineParts {
  readonly layout: vk.VkPipelineLayout;
  readonly stages: VkPipelineShaderStageCreateInfoInit[];
  readonly chain: vk.VkPipelineRobustnessCreateInfo[];
}

/** How a kind of pipeline is made. */
export interface Recipe {
  readonly kind: string;
  readonly bindPoint: vk.VkPipelineBindPoint;
  readonly shaders: readonly (readonly [Stage, ShaderSource])[];
  /** Throws if the shaders cannot make one, and otherwise returns what makes it. */
  plan(interfaces: readonly ShaderInterface[]): (parts: PipelineParts) => vk.VkPipeline;
  /** Given the least, returns how long an array of resources is. */
  arrayLength?(declared: number): number;
}

/** All that is known of a pipeline's shaders. */
interface Reading {
  readonly modules: readonly Module[];
  readonly specialized: readonly Specializing[];
  readonly slots: readonly Slot[];
  readonly block: Block | undefined;
  readonly create: (parts: PipelineParts) => vk.VkPipeline;
}

const STAGE_BITS = {
  vertex: vk.VK_SHADER_STAGE_VERTEX_BIT,
  fragment: vk.VK_SHADER_STAGE_FRAGMENT_BIT,
  compute: vk.VK_SHADER_STAGE_COMPUTE_BIT,
};

function read(
  context: Context,
  recipe: Recipe,
  codes: Uint32Array[],
  settings: Setting[],
  lengths: Record<string, number>,
): Reading {
  const modules = codes.map((code) => new Module(code));
  const specialized = specialize(settings, modules.map(specializationConstantsOf));
  const interfaces = recipe.shaders.map(([stage], index) => {
    const found = interfaceOf(modules[index] as Module, stage, (specialized[index] as Specializing).values);
    if (found) return found;
    throw new TypeError(`A ${recipe.kind} needs a ${stage} shader with the entry point main.`);
  });
  const slots = slotsOf(
    interfaces.flatMap(({ resources }) => resources),
    lengths,
    context.limits,
  );
  const block = mergeConstants(interfaces.map(({ constants }) => constants));
  return { modules, specialized, slots, block, create: recipe.plan(interfaces) };
}

function build(
  { device, shaderChecks }: Context,
  recipe: Recipe,
  reading: Reading,
  layout: vk.VkPipelineLayout,
): vk.VkPipeline {
  using cleanup = new DisposableStack();
  const stages = recipe.shaders.map(([stage], index) => {
    const shader = reading.modules[index] as Module;
    const module = device.createShaderModule(shaderChecks?.moduleInfo(shader, stage) ?? { pCode: shader.code });
    cleanup.defer(() => device.destroyShaderModule(module));
    return { stage: STAGE_BITS[stage], module, pName: "main", pSpecializationInfo: reading.specialized[index]?.info };
  });
  return reading.create({ layout, stages, chain: shaderChecks?.chain() ?? [] });
}

/** The program goes on giving what it gave, so new shaders may ask for no more than the first ones did. */
function checkReplacement(first: Reading, next: Reading): void {
  const slot = next.slots.find((slot) => !first.slots.some((old) => serves(old, slot)));
  const member = next.block?.members.find((it) => !first.block?.members.some((old) => Bun.deepEquals(old, it)));
  const changed = slot?.label ?? (member && `The push constant ${member.name}`);
  if (changed) throw new TypeError(`${changed} is new or has changed, so the program must be started again.`);
}

function nameFrom(modules: readonly Module[]): string | undefined {
  const names = modules.flatMap(({ file = "" }) => (SHADER_FILE.test(file) ? [file.replace(/.*[/\\]/, "")] : []));
  return names.join(" + ") || undefined;
}

export abstract class Program extends Resource {
  readonly #bindPoint: vk.VkPipelineBindPoint;
  readonly #stageFlags: vk.VkShaderStageFlags;
  readonly #slots: readonly Slot[];
  readonly #arrayLength: number;
  readonly #layouts: Layouts;
  readonly #constants: PushConstants;
  #pipeline: vk.VkPipeline;
  #watcher: Disposable | undefined;

  constructor(context: Context, recipe: Recipe, options: ProgramOptions<AnyStructClass | undefined>) {
    const [name, watch] = [checkName(options.name), checkSwitch(options.watch, "watch")];
    const [settings, lengths] = [settingsOf(options.specialization), options.lengths ?? {}];
    const codes = recipe.shaders.map(([, source]) => codeOf(source));
    const reading = read(context, recipe, codes, settings, lengths);
    const watching: typeof import("./shaders/reload.ts") | undefined = watch
      ? require("./shaders/reload.ts")
      : undefined;
    const origins = watching?.originsOf(reading.modules);
    const declared = (reading.slots.at(-1)?.binding ?? -1) + 1;
    const arrayLength = recipe.arrayLength?.(declared) ?? declared;
    const constants = new PushConstants(reading.block, options.constants, context.limits);
    const stageFlags = recipe.shaders.reduce((bits, [stage]) => bits | STAGE_BITS[stage], 0);
    using onFailure = new DisposableStack();
    const layouts = new Layouts(context.device, reading.slots, stageFlags, constants.bytes.length);
    onFailure.defer(() => layouts.destroy());
    const pipeline = build(context, recipe, reading, layouts.handle);
    onFailure.move();
    super(context, name ?? nameFrom(reading.modules));
    this.#bindPoint = recipe.bindPoint;
    this.#stageFlags = stageFlags;
    this.#slots = reading.slots;
    this.#arrayLength = arrayLength;
    this.#layouts = layouts;
    this.#constants = constants;
    this.#pipeline = pipeline;
    this.$label(vk.VK_OBJECT_TYPE_PIPELINE, pipeline);
    this.#watcher = watching?.watchShaders(origins ?? [], this.$title, (codes) => {
      const next = read(context, recipe, codes, settings, lengths);
      checkReplacement(reading, next);
      this.#replace(build(context, recipe, next, layouts.handle));
    });
  }

  /** The `VkPipeline`. With `watch`, it is another after each save. */
  get handle(): vk.VkPipeline {
    this.$live();
    return this.#pipeline;
  }

  /** Its push constants and its resources are visible to all of its stages. */
  get layout(): vk.VkPipelineLayout {
    this.$live();
    return this.#layouts.handle;
  }

  /** From set 0 up. */
  get setLayouts(): readonly vk.VkDescriptorSetLayout[] {
    this.$live();
    return this.#layouts.setLayouts;
  }

  /** Checks and prepares resources once. The result does not keep them from being freed, and throws once one is. */
  bindings(resources: Resources): GpuBindings {
    try {
      const context = this.$live();
      const items = itemsOf(context, this.#slots, resources, this.#arrayLength);
      return new GpuBindings(context, this.#layouts, this.#slots, items);
    } catch (error) {
      throw this.$context.queue.blamed(error);
    }
  }

  override free(): void {
    super.free();
    this.#watcher?.[Symbol.dispose]();
  }

  protected get $hasConstants(): boolean {
    return this.#constants.bytes.length > 0;
  }

  /** Checks resources in either form, and takes no sets for them. */
  protected $check(resources: unknown): void {
    if (resources instanceof GpuBindings) resources.$setsFor(this.#layouts);
    else itemsOf(this.$context, this.#slots, resources, this.#arrayLength);
  }

  /** Checks the constants, and keeps them for the next `$bind`. */
  protected $take(constants: unknown): void {
    this.#constants.take(constants);
  }

  /** Checks resources in either form, and returns their sets. */
  protected $setsOf(resources: unknown): Sets {
    return resources instanceof GpuBindings ? resources.$setsFor(this.#layouts) : this.#borrowSets(resources);
  }

  protected $bind(cmd: vk.VkCommandBuffer, sets: Sets): void {
    const layout = this.#layouts.handle;
    const { bytes } = this.#constants;
    cmd.bindPipeline(this.#bindPoint, this.#pipeline);
    if (sets.length > 0) cmd.bindDescriptorSets(this.#bindPoint, layout, 0, sets);
    if (bytes.length > 0) cmd.pushConstants(layout, this.#stageFlags, 0, bytes);
  }

  protected $destroy(): void {
    this.$context.device.destroyPipeline(this.#pipeline);
    this.#layouts.destroy();
  }

  /** Returns sets that last until the submission that is being recorded is done. */
  #borrowSets(resources: unknown): Sets {
    const context = this.$context;
    const layouts = this.#layouts;
    const items = itemsOf(context, this.#slots, resources, this.#arrayLength);
    if (items.length === 0) return [];
    if (!context.queue.isRecording)
      throw new TypeError("Outside gpu.submit and swapchain.present, resources must be prepared with bindings().");
    const sets = layouts.take();
    context.queue.afterUse(() => layouts.giveBack(sets));
    writeSets(context, this.#slots, items, sets);
    return sets;
  }

  #replace(pipeline: vk.VkPipeline): void {
    const [{ device, queue }, old] = [this.$context, this.#pipeline];
    this.#pipeline = pipeline;
    this.$label(vk.VK_OBJECT_TYPE_PIPELINE, pipeline);
    queue.afterUse(() => device.destroyPipeline(old));
  }
}
