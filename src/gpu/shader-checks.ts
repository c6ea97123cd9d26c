// What it takes for the validation layer to check shaders as they run, without a wrong shader or the checks crashing.

import type { VkShaderModuleCreateInfoInit } from "../vulkan/generated/struct-types.ts";
import * as vk from "../vulkan/index.ts";
import { guarded } from "./spir-v/guard.ts";
import type { Stage } from "./spir-v/interface.ts";
import type { Module } from "./spir-v/module.ts";

/**
 * The layer reports a write beyond a buffer, but lets it happen. With `robustBufferAccess` it reports nothing. Asking
 * for the same for each pipeline, with this feature, gets both the report and the protection.
 */
export const ROBUSTNESS = "pipelineRobustness";

/** Whether the checks crash on this driver in a shader's loops. spir-v/guard.ts says why. */
export function needsGuards(physicalDevice: vk.VkPhysicalDevice): boolean {
  const { deviceName, apiVersion } = physicalDevice.getPhysicalDeviceProperties();
  return deviceName.startsWith("llvmpipe") && apiVersion >= vk.VK_API_VERSION_1_4;
}

/** For an instance's chain: the layer then checks only the shaders that ask for it. */
export function onlyOnRequest(): vk.VkLayerSettingsCreateInfoEXT {
  const setting = { pLayerName: "VK_LAYER_KHRONOS_validation", pSettingName: "gpuav_select_instrumented_shaders" };
  const pSettings = [{ ...setting, type: vk.VK_LAYER_SETTING_TYPE_BOOL32_EXT, pValues: Uint32Array.of(1) }];
  return vk.VkLayerSettingsCreateInfoEXT.create({ pSettings });
}

export class ShaderChecks {
  readonly #isRobust: boolean;
  readonly #guards: boolean;

  constructor(features: readonly string[], guards: boolean) {
    this.#isRobust = features.includes(ROBUSTNESS);
    this.#guards = guards;
  }

  moduleInfo(module: Module, stage: Stage): VkShaderModuleCreateInfoInit {
    const pCode = this.#guards ? guarded(module, stage) : undefined;
    if (pCode === undefined) return { pCode: module.code };
    const pEnabledValidationFeatures = [vk.VK_VALIDATION_FEATURE_ENABLE_GPU_ASSISTED_EXT];
    return { pCode, pNext: vk.VkValidationFeaturesEXT.create({ pEnabledValidationFeatures }) };
  }

  /** For a pipeline's `pNext`. */
  chain(): vk.VkPipelineRobustnessCreateInfo[] {
    const robust = vk.VK_PIPELINE_ROBUSTNESS_BUFFER_BEHAVIOR_ROBUST_BUFFER_ACCESS;
    const all = { storageBuffers: robust, uniformBuffers: robust, vertexInputs: robust };
    return this.#isRobust ? [vk.VkPipelineRobustnessCreateInfo.create(all)] : [];
  }
}
