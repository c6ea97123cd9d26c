// Versions, extensions and the like, for drivers that lavapipe cannot imitate.

import { expect } from "bun:test";
import { memPutAddress, memPutUInt, memPutULong, memUTF8 } from "offheap";
import * as vk from "offheap/vulkan";
import { it } from "./cases.ts";
import { ADDRESSES, driver, handles, provide } from "./fake-driver.ts";
import { QUEUES } from "./real-device.ts";

function provideExtensions(byLayer: Record<string, string[]>): void {
  provide("vkEnumerateDeviceLayerProperties", "i32 ptr ptr ptr", (_, count: number, list: number) => {
    const layers = Object.keys(byLayer).filter((name) => name !== "");
    memPutUInt(count, layers.length);
    if (list)
      layers.map((layerName, at) => vk.VkLayerProperties.create(list, layers.length).get(at).assign({ layerName }));
  });
  provide(
    "vkEnumerateDeviceExtensionProperties",
    "i32 ptr ptr ptr ptr",
    (_, layer: number, count: number, list: number) => {
      const names = byLayer[layer ? memUTF8(layer) : ""] as string[];
      memPutUInt(count, names.length);
      if (list)
        names.map((extensionName, at) =>
          vk.VkExtensionProperties.create(list, names.length).get(at).assign({ extensionName }),
        );
    },
  );
}

await it("a version's command is refused to an older device, though the instance asks for it and the driver has it", () => {
  provideExtensions({ "": [] });
  driver.apiVersion = vk.VK_MAKE_API_VERSION(0, 1, 1, 70);
  const calls = [
    provide("vkQueueSubmit2", "i32 ptr u32 ptr u64"),
    provide("vkGetPhysicalDeviceToolProperties", "i32 ptr ptr ptr"),
    provide("vkQueueSubmit2KHR", "i32 ptr u32 ptr u64"),
    provide("vkTrimCommandPool", "void ptr u64 u32"),
  ];
  const { physicalDevice, device, queue } = handles(vk.VK_API_VERSION_1_3);
  expect(() => queue.queueSubmit2([])).toThrow(
    "This device does not have vkQueueSubmit2, which Vulkan 1.3 provides. Its driver has Vulkan 1.1",
  );
  expect(() => physicalDevice.getPhysicalDeviceToolProperties()).toThrow("Vulkan 1.3 provides");
  queue.queueSubmit2KHR([]);
  device.trimCommandPool(1n);
  expect(calls.map(({ length }) => length)).toEqual([0, 0, 1, 1]);
  expect(device.capabilities).toMatchObject({ Vulkan11: true, Vulkan12: false, vkQueueSubmit2: 0 });
  driver.apiVersion = vk.VK_API_VERSION_1_4;
});

await it("an extension that a layer provides counts", () => {
  provideExtensions({ "": ["VK_KHR_swapchain"], VK_LAYER_tools: ["VK_EXT_tooling_info"] });
  provide("vkGetPhysicalDeviceToolPropertiesEXT", "i32 ptr ptr ptr");
  const { physicalDevice } = handles(vk.VK_API_VERSION_1_1, []);
  const expected = { VK_KHR_swapchain: true, VK_EXT_tooling_info: true, VK_EXT_debug_marker: false };
  expect(physicalDevice.capabilities).toMatchObject(expected);
  expect(physicalDevice.getPhysicalDeviceToolPropertiesEXT()).toEqual([]);
});

await it("portableDeviceInfo adds the subset where there is one, and changes nothing that it is given", () => {
  provide("vkGetPhysicalDeviceFeatures2KHR", "void ptr ptr");
  const given = vk.VkDeviceCreateInfo.create({ ppEnabledExtensionNames: ["VK_KHR_swapchain"] });
  const results = [[], ["VK_KHR_portability_subset"]].map((names) => {
    provideExtensions({ "": names });
    return vk.portableDeviceInfo(handles().physicalDevice, given).ppEnabledExtensionNames;
  });
  expect(results).toEqual([["VK_KHR_swapchain"], ["VK_KHR_swapchain", "VK_KHR_portability_subset"]]);
  expect(given.enabledExtensionCount).toBe(1);
  expect(() => vk.portableDeviceInfo({} as never, given)).toThrow("a VkPhysicalDevice");
});

await it("portableDeviceInfo turns on the subset's features that the device has, unless the chain names some", () => {
  const Subset = vk.VkPhysicalDevicePortabilitySubsetFeaturesKHR;
  provideExtensions({ "": ["VK_KHR_portability_subset"] });
  for (const name of ["vkGetPhysicalDeviceFeatures2", "vkGetPhysicalDeviceFeatures2KHR"]) {
    provide(name, "void ptr ptr", (_, features: number) => {
      Subset.create(vk.VkPhysicalDeviceFeatures2.create(features).pNext).events = true;
    });
  }
  const infoOf = (pNext: vk.VkDeviceCreateInfoInit["pNext"], { physicalDevice } = handles()) =>
    vk.portableDeviceInfo(physicalDevice, { pNext });
  const other = vk.VkPhysicalDeviceVulkan13Features.create();
  for (const made of [handles(), handles(vk.VK_API_VERSION_1_1, [])]) {
    const info = infoOf(other, made);
    const { events, triangleFans, pNext } = Subset.create(info.pNext);
    expect([events, triangleFans, pNext, other.pNext]).toEqual([true, false, other.address, 0]);
  }
  const own = Subset.create();
  expect([infoOf(own).pNext, infoOf(null, handles(vk.VK_API_VERSION_1_0, [])).pNext]).toEqual([own.address, 0]);
});

await it("an instance's `using` waits for each device and destroys it, newest first, but not another library's", () => {
  const log: string[] = [];
  let next = 0x9000;
  provide("vkCreateDevice", "i32 ptr ptr ptr ptr", (_, __, ___, out: number) => memPutAddress(out, ++next));
  for (const name of ["vkDeviceWaitIdle", "vkDestroyDevice", "vkDestroyInstance"])
    provide(name, "i32 ptr", (at: number) => void log.push(`${name} ${at.toString(16)}`));
  const { instance, physicalDevice } = handles();
  physicalDevice.createDevice({ pQueueCreateInfos: QUEUES });
  physicalDevice.createDevice({ pQueueCreateInfos: QUEUES });
  instance[Symbol.dispose]();
  expect(log).toEqual([
    "vkDeviceWaitIdle 9002",
    "vkDestroyDevice 9002",
    "vkDeviceWaitIdle 9001",
    "vkDestroyDevice 9001",
    `vkDestroyInstance ${ADDRESSES.instance.toString(16)}`,
  ]);
});

await it("a scope destroys last first, counts a handle that repeats, and uses an extension's name if it must", () => {
  const log: string[] = [];
  const creating = (_: never, __: never, ___: never, out: number): void => memPutULong(out, 7n);
  for (const kind of ["Fence", "Sampler", "PrivateDataSlotEXT"]) {
    provide(`vkCreate${kind}`, "i32 ptr ptr ptr ptr", creating);
    provide(`vkDestroy${kind}`, "void ptr u64 ptr", () => void log.push(kind));
  }
  const { device } = handles(vk.VK_API_VERSION_1_1);
  {
    using scope = device.scope();
    scope.createFence({});
    scope.createSampler({});
    scope.createPrivateDataSlotEXT({});
    device.destroySampler(scope.createSampler({}));
  }
  expect(log).toEqual(["Sampler", "PrivateDataSlotEXT", "Sampler", "Fence"]);
});

await it("present waits poll with no timeout, and an error code rejects", async () => {
  const { device } = handles();
  const results = [vk.VK_TIMEOUT, vk.VK_TIMEOUT, vk.VK_SUBOPTIMAL_KHR, vk.VK_TIMEOUT, vk.VK_ERROR_OUT_OF_DATE_KHR];
  const calls = provide("vkWaitForPresentKHR", "i32 ptr u64 u64 u64", () => results.shift());
  const infos: unknown[] = [];
  provide("vkWaitForPresent2KHR", "i32 ptr u64 ptr", (_, __, at: number) => {
    infos.push([vk.VkPresentWait2InfoKHR.npresentId(at), vk.VkPresentWait2InfoKHR.ntimeout(at)]);
    return results.shift();
  });
  expect(await device.waitForPresentKHRAsync(3n, 9, Infinity)).toBe(vk.VK_SUBOPTIMAL_KHR);
  expect(calls).toEqual(Array(3).fill([ADDRESSES.device, 3n, 9n, 0n]));
  const error = await device.waitForPresent2KHRAsync(3n, { presentId: 4, timeout: Infinity }).catch((it) => it);
  expect(error).toMatchObject({ result: vk.VK_ERROR_OUT_OF_DATE_KHR, command: "vkWaitForPresent2KHR" });
  expect(infos).toEqual(Array(2).fill([4n, 0n]));
});
