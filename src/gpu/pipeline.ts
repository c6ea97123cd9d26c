// Graphics pipelines, for dynamic rendering with a dynamic viewport and scissor.

import { refuseOptions } from "../ctype/checks.ts";
import type { AnyStructClass } from "../index.ts";
import { wrongType } from "../native/errors.ts";
import type { VkGraphicsPipelineCreateInfoInit } from "../vulkan/generated/struct-types.ts";
import * as vk from "../vulkan/index.ts";
import type { GpuBindings } from "./bindings.ts";
import { checkCommands, type Targets } from "./commands.ts";
import type { Resources } from "./descriptors.ts";
import { formatName, formatOf, isColor } from "./formats.ts";
import { type ConstantsArgument, Program, type ProgramOptions, type Recipe } from "./program.ts";
import { type Context, checkLiteral, isLiteral } from "./resource.ts";
import type { ShaderSource } from "./shaders/index.ts";
import type { ShaderInterface } from "./spir-v/interface.ts";
import { locationsOf } from "./spir-v/types.ts";
import { describeTargets, targetsOf } from "./targets.ts";
import { inputStateFor, type VertexBinding, verticesOf } from "./vertex-input.ts";

const TOPOLOGIES = {
  "point-list": vk.VK_PRIMITIVE_TOPOLOGY_POINT_LIST,
  "line-list": vk.VK_PRIMITIVE_TOPOLOGY_LINE_LIST,
  "line-strip": vk.VK_PRIMITIVE_TOPOLOGY_LINE_STRIP,
  "triangle-list": vk.VK_PRIMITIVE_TOPOLOGY_TRIANGLE_LIST,
  "triangle-strip": vk.VK_PRIMITIVE_TOPOLOGY_TRIANGLE_STRIP,
};
const CULLS = { none: vk.VK_CULL_MODE_NONE, front: vk.VK_CULL_MODE_FRONT_BIT, back: vk.VK_CULL_MODE_BACK_BIT };

const [ONE, REST] = [vk.VK_BLEND_FACTOR_ONE, vk.VK_BLEND_FACTOR_ONE_MINUS_SRC_ALPHA];
/** The factors of the source's colour, and of the destination. The source's alpha always has one. */
const BLENDS = {
  alpha: [vk.VK_BLEND_FACTOR_SRC_ALPHA, REST],
  premultiplied: [ONE, REST],
  add: [ONE, ONE],
} as const;

export interface PipelineOptions<Constants extends AnyStructClass | undefined = AnyStructClass | undefined>
  extends ProgramOptions<Constants> {
  readonly vertex: ShaderSource;
  /** It may be left out where only depth is drawn. */
  readonly fragment?: ShaderSource | undefined;
  /** One for each vertex buffer, as for `vertexInput`. */
  readonly input?: readonly (AnyStructClass | VertexBinding)[] | undefined;
  readonly colors?: readonly vk.VkFormat[] | undefined;
  /** The format of the depth image. It turns on the depth test, in which the nearer one wins. */
  readonly depth?: vk.VkFormat | undefined;
  readonly samples?: number | undefined;
  /** The default is `"triangle-list"`. */
  readonly topology?: keyof typeof TOPOLOGIES | vk.VkPrimitiveTopology | undefined;
  /** The front of a triangle runs counter-clockwise on the screen. The default is `"none"`. */
  readonly cull?: keyof typeof CULLS | vk.VkCullModeFlags | undefined;
  /** For every colour image. */
  readonly blend?: keyof typeof BLENDS | undefined;
  /** A part of the create info. A literal for one of its states replaces only the members that it has. */
  readonly overrides?: VkGraphicsPipelineCreateInfoInit | undefined;
}

function chosen<Value>(table: Record<string, Value>, given: unknown, name: string): Value {
  if (typeof given === "string" && Object.hasOwn(table, given)) return table[given] as Value;
  throw wrongType(`The option ${name}`, `one of "${Object.keys(table).join('", "')}"`, given);
}

function checkTargets({ device, limits }: Context, options: PipelineOptions): Targets {
  const { colors = [], depth, samples = 1 } = checkLiteral(options, "The options");
  if (!Array.isArray(colors)) throw wrongType("The option colors", "an array of formats", colors);
  limits.check("maxColorAttachments", colors.length, "The number of colors");
  function check(format: vk.VkFormat, label: string, wantsColor: boolean): void {
    formatOf(format, label);
    const { optimalTilingFeatures, linearTilingFeatures } =
      device.physicalDevice.getPhysicalDeviceFormatProperties(format);
    const feature = wantsColor
      ? vk.VK_FORMAT_FEATURE_COLOR_ATTACHMENT_BIT
      : vk.VK_FORMAT_FEATURE_DEPTH_STENCIL_ATTACHMENT_BIT;
    if (isColor(format) !== wantsColor || !((optimalTilingFeatures | linearTilingFeatures) & feature))
      throw new TypeError(`${label} is ${formatName(format)}, which the device cannot use as that.`);
  }
  for (const format of colors) check(format, "A format in colors", true);
  if (depth !== undefined) check(depth, "The option depth", false);
  if (samples !== 1) {
    const offered = limits.all[colors.length > 0 ? "framebufferColorSampleCounts" : "framebufferDepthSampleCounts"];
    const counts = [1, 2, 4, 8, 16, 32, 64].filter((count) => offered & count);
    if (!counts.includes(samples))
      throw new RangeError(`The option samples is ${samples}, but the device has ${counts.join(", ")}.`);
  }
  return targetsOf(colors, depth, samples);
}

function statesOf({ colors, depth, samples }: Targets, options: PipelineOptions): VkGraphicsPipelineCreateInfoInit {
  const { topology = "triangle-list", cull = "none", blend } = options;
  const [srcColorBlendFactor, rest] = blend === undefined ? [] : chosen(BLENDS, blend, "blend");
  const factors = {
    srcColorBlendFactor,
    srcAlphaBlendFactor: ONE,
    dstColorBlendFactor: rest,
    dstAlphaBlendFactor: rest,
  };
  const attachment = { colorWriteMask: 0b1111, ...(blend && { blendEnable: true, ...factors }) };
  const hasDepth = depth !== undefined;
  return {
    pInputAssemblyState: {
      topology: typeof topology === "number" ? topology : chosen(TOPOLOGIES, topology, "topology"),
    },
    pViewportState: { viewportCount: 1, scissorCount: 1 },
    pDynamicState: { pDynamicStates: [vk.VK_DYNAMIC_STATE_VIEWPORT, vk.VK_DYNAMIC_STATE_SCISSOR] },
    pRasterizationState: { lineWidth: 1, cullMode: typeof cull === "number" ? cull : chosen(CULLS, cull, "cull") },
    pMultisampleState: { rasterizationSamples: samples },
    pDepthStencilState: {
      depthTestEnable: hasDepth,
      depthWriteEnable: hasDepth,
      depthCompareOp: vk.VK_COMPARE_OP_LESS,
    },
    pColorBlendState: { pAttachments: colors.map(() => attachment) },
  };
}

function renderingInfo({ colors, depth }: Targets): vk.VkPipelineRenderingCreateInfo {
  const aspects = depth === undefined ? 0 : formatOf(depth)[0];
  return vk.VkPipelineRenderingCreateInfo.create({
    pColorAttachmentFormats: colors,
    depthAttachmentFormat: aspects & vk.VK_IMAGE_ASPECT_DEPTH_BIT ? depth : undefined,
    stencilAttachmentFormat: aspects & vk.VK_IMAGE_ASPECT_STENCIL_BIT ? depth : undefined,
  });
}

/** A fragment shader would read garbage from an input that nothing wrote. */
function checkVaryings({ outputs }: ShaderInterface, { inputs }: ShaderInterface): void {
  // A block may put its members at any location.
  if (outputs.some(({ type }) => locationsOf(type) === undefined)) return;
  const written = new Set(
    outputs.flatMap(({ location, type }) => locationsOf(type)?.map((_, index) => location + index)),
  );
  const stray = inputs.find(({ location }) => !written.has(location));
  if (stray)
    throw new TypeError(
      `The fragment shader reads ${stray.name} at location ${stray.location}, which the vertex shader does not write.`,
    );
}

function overridden(info: VkGraphicsPipelineCreateInfoInit, overrides: object): VkGraphicsPipelineCreateInfoInit {
  const result: Record<string, unknown> = { ...info };
  for (const [key, value] of Object.entries(overrides)) {
    const own = result[key];
    if (value !== undefined) result[key] = isLiteral(own) && isLiteral(value) ? { ...own, ...value } : value;
  }
  return result;
}

function recipeOf({ device, limits }: Context, targets: Targets, options: PipelineOptions): Recipe {
  const { vertex, fragment, input = [], overrides = {}, ...rest } = options;
  const { colors, depth, samples, topology, cull, blend, constants, specialization, lengths, watch, name, ...unknown } =
    rest;
  refuseOptions(
    unknown,
    "createPipeline",
    "vertex, fragment, input, colors, depth, samples, topology, cull, blend, overrides, constants, specialization, lengths, watch or name",
  );
  if (!Array.isArray(input)) throw wrongType("The option input", "an array of struct classes", input);
  if (fragment !== undefined && colors === undefined && depth === undefined)
    throw new TypeError("A pipeline needs the formats that it draws to, in colors or depth.");
  const [vertices, states] = [verticesOf(input), statesOf(targets, options)];
  limits.check("maxVertexInputBindings", vertices.bindings.length, "The number of vertex buffers");
  limits.check("maxVertexInputAttributes", vertices.attributes.length, "The number of vertex attributes");
  const { pNext, ...replaced } = checkLiteral(overrides, "The option overrides");
  const chained = [pNext ?? []].flat();
  const hasRendering = chained.some((struct) => struct instanceof vk.VkPipelineRenderingCreateInfo);
  return {
    kind: "pipeline",
    bindPoint: vk.VK_PIPELINE_BIND_POINT_GRAPHICS,
    shaders:
      fragment === undefined
        ? [["vertex", vertex]]
        : [
            ["vertex", vertex],
            ["fragment", fragment],
          ],
    plan([first, second]) {
      const { inputs } = first as ShaderInterface;
      if (second) checkVaryings(first as ShaderInterface, second);
      const pVertexInputState = replaced.pVertexInputState && input.length === 0 ? {} : inputStateFor(vertices, inputs);
      return ({ layout, stages: pStages, chain }) => {
        const pNext = [...chain, ...(hasRendering ? [] : [renderingInfo(targets)]), ...chained] as never;
        const info = overridden({ ...states, pNext, layout, pStages, pVertexInputState }, replaced);
        return device.createGraphicsPipelines(null, info)[0];
      };
    },
  };
}

export class GpuPipeline<Constants extends AnyStructClass | undefined = undefined> extends Program {
  /** Undefined if the program has overridden them. */
  readonly #targets: Targets | undefined;

  constructor(context: Context, options: PipelineOptions<Constants>) {
    const targets = checkTargets(context, options);
    super(context, recipeOf(context, targets, options), options);
    const { pNext, pMultisampleState } = options.overrides ?? {};
    this.#targets = pNext || Object(pMultisampleState).rasterizationSamples ? undefined : targets;
  }

  /** Binds the pipeline, its resources and its push constants, for the draws that follow. */
  bind(
    cmd: vk.VkCommandBuffer,
    resources?: Resources | GpuBindings | null,
    ...rest: ConstantsArgument<Constants>
  ): void;
  bind(cmd: vk.VkCommandBuffer, resources?: unknown, constants?: unknown): void {
    const { $targets } = checkCommands(cmd, this.$live().device);
    if ($targets !== this.#targets) this.#checkPass($targets);
    this.$take(constants);
    this.$bind(cmd, this.$setsOf(resources));
  }

  get $kind(): string {
    return "pipeline";
  }

  #checkPass(targets: Targets | undefined): void {
    if (targets === undefined || this.#targets === undefined) return;
    throw new TypeError(
      `The pass has ${describeTargets(targets)}, but ${this.$title} is for ${describeTargets(this.#targets)}.`,
    );
  }
}
