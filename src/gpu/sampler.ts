// Samplers.

import { refuseOptions } from "../ctype/checks.ts";
import type { VkSamplerCreateInfoInit } from "../vulkan/generated/struct-types.ts";
import * as vk from "../vulkan/index.ts";
import { type Context, checkLiteral, checkName, type Named, Resource } from "./resource.ts";

const SMOOTH = {
  magFilter: vk.VK_FILTER_LINEAR,
  minFilter: vk.VK_FILTER_LINEAR,
  mipmapMode: vk.VK_SAMPLER_MIPMAP_MODE_LINEAR,
  maxLod: vk.VK_LOD_CLAMP_NONE,
};

export class GpuSampler extends Resource {
  readonly #handle: vk.VkSampler;

  constructor(context: Context, info: VkSamplerCreateInfoInit = {}, options: Named = {}) {
    const { name, ...unknown } = checkLiteral(options, "The options");
    refuseOptions(unknown, "createSampler", "name");
    checkName(name);
    const { compareOp, maxAnisotropy = 0 } = checkLiteral(info, "The sampler's create info");
    const whole = { ...SMOOTH, compareEnable: compareOp !== undefined, anisotropyEnable: maxAnisotropy > 1, ...info };
    if (whole.anisotropyEnable && !context.features.includes("samplerAnisotropy"))
      throw new TypeError("An anisotropic sampler needs openGpu({ features: { samplerAnisotropy: true } }).");
    const handle = context.device.createSampler(whole);
    super(context, name);
    this.#handle = handle;
    this.$label(vk.VK_OBJECT_TYPE_SAMPLER, handle);
  }

  get handle(): vk.VkSampler {
    this.$live();
    return this.#handle;
  }

  get $kind(): string {
    return "sampler";
  }

  protected $destroy(): void {
    this.$context.device.destroySampler(this.#handle);
  }
}
