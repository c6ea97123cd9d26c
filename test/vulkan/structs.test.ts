// Vulkan's structs: LWJGL's reference, counts, chains, exact values and display. No driver is needed.

import { describe, expect, test } from "bun:test";
import { memAddress, memGetUInt, stackPush } from "offheap";
import * as vk from "offheap/vulkan";
import { STACK_GUARD } from "../debug/support.ts";
import { FROM_SOURCE, snippetJson } from "../support/process.ts";

const BIG = 0xfedc_ba98_7654_3211n;

describe("VkDescriptorPoolCreateInfo", () => {
  const Info = vk.VkDescriptorPoolCreateInfo;
  const STYPE = vk.VK_STRUCTURE_TYPE_DESCRIPTOR_POOL_CREATE_INFO;

  test("has the reference's constants", () => {
    const { SIZEOF, ALIGNOF, STYPE, PNEXT, FLAGS, MAXSETS, POOLSIZECOUNT, PPOOLSIZES } = Info;
    expect([SIZEOF, ALIGNOF, STYPE, PNEXT, FLAGS, MAXSETS, POOLSIZECOUNT, PPOOLSIZES]).toEqual([
      40, 8, 0, 8, 16, 20, 24, 32,
    ]);
  });

  test("has every way to allocate", () => {
    using stack = stackPush();
    using raw = Info.malloc();
    using zeroed = Info.calloc();
    using heapArray = Info.calloc(2);
    const top = stack.getPointer();
    const cleared = [
      zeroed,
      Info.create(),
      Info.callocStack(),
      Info.callocStack(stack),
      ...Info.callocStack(3, stack),
      ...heapArray,
      ...Info.createBuffer(2),
    ];
    const empty = { sType: STYPE, pNext: 0, flags: 0, maxSets: 0, poolSizeCount: 0, pPoolSizes: null };
    expect(cleared.map((info) => info.toJSON())).toEqual(Array(11).fill(empty));
    expect([raw, Info.mallocStack(), Info.mallocStack(stack)].map((info) => info.sizeof())).toEqual([40, 40, 40]);
    expect(top - stack.getPointer()).toBe(7 * 40 + 9 * STACK_GUARD);
    expect([Info.malloc(2, stack) instanceof Info.Buffer, raw instanceof Info, Info.createSafe(0)]).toEqual([
      true,
      true,
      null,
    ]);
  });

  test("shares its memory with a container, an address and the raw accessors", () => {
    const bytes = new Uint8Array(Info.SIZEOF);
    const info = new Info(bytes);
    const at = memAddress(bytes);
    const next = vk.VkDescriptorPoolInlineUniformBlockCreateInfo.create();
    Info.nsType(at, STYPE);
    Info.npNext(at, next.address);
    Info.nflags(at, 1);
    Info.nmaxSets(at, 4);
    Info.npoolSizeCount(at, 9);
    expect([info.sType, info.pNext, info.flags, Info.create(at).maxSets, bytes[24]]).toEqual([
      STYPE,
      next.address,
      1,
      4,
      9,
    ]);
    info.assign({ pNext: null, flags: 2, maxSets: 5, pPoolSizes: [{ descriptorCount: 6 }, { type: 7 }] });
    expect([Info.nsType(at), Info.npNext(at), Info.nflags(at), Info.nmaxSets(at), Info.npoolSizeCount(at)]).toEqual([
      STYPE,
      0,
      2,
      5,
      2,
    ]);
    expect(Info.npPoolSizes(at)?.get(1).type).toBe(7);
    Info.npPoolSizes(at, vk.VkDescriptorPoolSize.createBuffer(3));
    expect(info.poolSizeCount).toBe(3);
  });

  test("validates one struct or an array", () => {
    const infos = Info.createBuffer(2);
    infos.get(1).poolSizeCount = 1;
    Info.validate(infos.address);
    expect(() => Info.validate(infos.address, 2)).toThrow("pPoolSizes is NULL, but poolSizeCount is not 0");
  });
});

describe("counts", () => {
  test("an array sets a count that it shares", () => {
    expect([
      vk.VkSubmitInfo.create({ pWaitSemaphores: [1n, 2n] }).waitSemaphoreCount,
      vk.VkWriteDescriptorSet.create({ pBufferInfo: [{}, {}], pImageInfo: null }).descriptorCount,
      vk.VkSubpassDescription.create({ pColorAttachments: [{}, {}], pResolveAttachments: null }).colorAttachmentCount,
      vk.VkPresentInfoKHR.create({ pSwapchains: BigUint64Array.of(1n, 2n) }).swapchainCount,
    ]).toEqual([2, 2, 2, 2]);
  });

  test("two wait semaphores with one stage mask is an error that names both", () => {
    const both = /pWaitSemaphores.*pWaitDstStageMask|pWaitDstStageMask.*pWaitSemaphores/;
    expect(() => vk.VkSubmitInfo.create({ pWaitSemaphores: [1n, 2n], pWaitDstStageMask: [1] })).toThrow(both);
    const submit = vk.VkSubmitInfo.create();
    submit.pWaitSemaphores = [1n, 2n];
    expect(() => {
      submit.pWaitDstStageMask = [1];
    }).toThrow(both);
  });

  test("a count that means something alone is kept", () => {
    const binding = vk.VkDescriptorSetLayoutBinding.create({ descriptorCount: 3, pImmutableSamplers: null });
    binding.pImmutableSamplers = null;
    const multisample = vk.VkPipelineMultisampleStateCreateInfo.create({ rasterizationSamples: 4, pSampleMask: [15] });
    const viewports = vk.VkPipelineViewportStateCreateInfo.create({ viewportCount: 2, pViewports: null });
    expect([binding.descriptorCount, multisample.rasterizationSamples, viewports.viewportCount]).toEqual([3, 4, 2]);
  });

  test("pCode sets codeSize in bytes", () => {
    for (const pCode of [[1, 2, 3], new Uint32Array(3), new Uint8Array(12), new ArrayBuffer(12)]) {
      const info = vk.VkShaderModuleCreateInfo.create({ pCode });
      expect([info.codeSize, info.pCode?.length]).toEqual([12, 3]);
    }
    expect(() => vk.VkShaderModuleCreateInfo.create({ pCode: new Uint8Array(6) })).toThrow("multiples of 4");
  });
});

describe("pNext", () => {
  function chainFrom({ pNext }: { pNext: number }): number[] {
    return pNext === 0 ? [] : [pNext, ...chainFrom(vk.VkBaseInStructure.create(pNext))];
  }
  const links = () =>
    [
      vk.VkPhysicalDeviceVulkan11Features.create(),
      vk.VkPhysicalDeviceVulkan12Features.create(),
      vk.VkPhysicalDeviceVulkan13Features.create(),
    ] as const;

  test("takes a struct or an array, and each keeps its own chain", () => {
    const [a, b, c] = links();
    a.pNext = b;
    expect(chainFrom(vk.VkDeviceCreateInfo.create({ pNext: a }))).toEqual([a.address, b.address]);
    expect(chainFrom(vk.VkDeviceCreateInfo.create({ pNext: [a, c] }))).toEqual([a.address, b.address, c.address]);
    expect(chainFrom(vk.VkDeviceCreateInfo.create({ pNext: [] }))).toEqual([]);
  });

  test("the same structs can be attached again in another order, with no loop", () => {
    const [a, b, c] = links();
    const info = vk.VkDeviceCreateInfo.create({ pNext: [a, b, c] });
    info.pNext = [c, b, a, c];
    expect(chainFrom(info)).toEqual([c.address, b.address, a.address]);
  });

  test("chain links exactly its structs, whatever they led to before, or changes nothing", () => {
    const [a, b, c] = links();
    vk.VkPhysicalDeviceFeatures2.create({ pNext: [a, b, c] });
    expect(vk.chain(null, b, undefined, a)).toBe(b);
    expect([chainFrom(b), vk.chain(), vk.chain(null)]).toEqual([[a.address], null, null]);
    expect(() => vk.chain(a, c, a)).toThrow("twice");
    for (const wrong of [{}, vk.VkExtent2D.create(), 5])
      expect(() => vk.chain(a, c, wrong as never)).toThrow(TypeError);
    expect([chainFrom(a), chainFrom(vk.chain(b))]).toEqual([[], []]);
  });

  test("keeps its structs alive", () => {
    const info = vk.VkDeviceCreateInfo.create({ pNext: links() });
    Bun.gc(true);
    const litter = Array.from({ length: 2000 }, () => vk.VkPhysicalDeviceVulkan14Features.create());
    expect(chainFrom(info).map((address) => memGetUInt(address))).toEqual(links().map(({ sType }) => sType));
    expect(litter.length).toBe(2000);
  });

  test("refuses a literal, and a struct that has no pNext", () => {
    for (const pNext of [{}, vk.VkExtent2D.create(), [null], "text"])
      expect(() => vk.VkDeviceCreateInfo.create({ pNext: pNext as never })).toThrow("a struct that has a pNext");
  });
});

describe("values", () => {
  test("64 bits are exact", () => {
    const srcStageMask = vk.VK_PIPELINE_STAGE_2_COPY_BIT | (1n << 63n);
    const barrier = vk.VkBufferMemoryBarrier2.create({ buffer: BIG, size: vk.VK_WHOLE_SIZE, srcStageMask });
    expect([barrier.buffer, barrier.size, barrier.srcStageMask]).toEqual([BIG, 2n ** 64n - 1n, 0x8000_0001_0000_0000n]);
  });

  test("VkBool32 reads as a boolean, and text as a string", () => {
    const features = vk.VkPhysicalDeviceFeatures.create({
      logicOp: vk.VK_TRUE,
      depthClamp: true,
      wideLines: vk.VK_FALSE,
    });
    expect([features.logicOp, features.depthClamp, features.wideLines]).toEqual([true, true, false]);
    expect(vk.VkInstanceCreateInfo.create({ ppEnabledLayerNames: ["a", "é"] }).ppEnabledLayerNames).toEqual(["a", "é"]);
  });

  test.each([
    [{ maxSet: 1 }, "Did you mean maxSets?"],
    [{ pPoolSizes: [{ count: 1 }] }, "no member count"],
    [{ maxSets: -1 }, "maxSets"],
    [{ maxSets: 2 ** 32 }, "maxSets"],
    [{ maxSets: 1.5 }, "maxSets"],
    [{ flags: 1n << 32n }, "flags"],
    [{ poolSizeCount: 2, pPoolSizes: [{}] }, "poolSizeCount is 2"],
  ])("a wrong literal throws: %#", (init, message) => {
    expect(() => vk.VkDescriptorPoolCreateInfo.create(init as never)).toThrow(message);
  });
});

describe("names", () => {
  test("console.log shows members, with enums and flags by name", () => {
    const shown = Bun.inspect([
      vk.VkImageCreateInfo.create({ format: vk.VK_FORMAT_R8_UNORM, usage: 3, extent: { width: 64 } }),
      vk.VkMemoryBarrier2.create({ srcStageMask: vk.VK_PIPELINE_STAGE_2_COPY_BIT }),
      vk.VkAccelerationStructureInstanceKHR.create({ flags: vk.VK_GEOMETRY_INSTANCE_FORCE_OPAQUE_BIT_KHR }),
    ]);
    for (const part of [
      "sType: VK_STRUCTURE_TYPE_IMAGE_CREATE_INFO",
      "format: VK_FORMAT_R8_UNORM",
      "usage: VK_IMAGE_USAGE_TRANSFER_SRC_BIT | VK_IMAGE_USAGE_TRANSFER_DST_BIT",
      "width: 64",
      "srcStageMask: VK_PIPELINE_STAGE_2_COPY_BIT",
      "flags: VK_GEOMETRY_INSTANCE_FORCE_OPAQUE_BIT_KHR",
    ])
      expect(shown).toContain(part);
  });

  test("enumName names values and bits, and shows the rest as numbers", () => {
    expect(vk.enumName("VkResult", -1)).toBe("VK_ERROR_OUT_OF_HOST_MEMORY");
    expect(vk.enumName("VkFormat", 999)).toBe("999");
    expect(vk.enumName("VkQueueFlags", 1 | (1 << 31))).toBe("VK_QUEUE_GRAPHICS_BIT | 0x80000000");
    expect(vk.enumName("VkAccessFlags2", 0n)).toBe("VK_ACCESS_2_NONE");
    expect(() => vk.enumName("VkNothing", 0)).toThrow(TypeError);
  });
});

test("offheap loads nothing of Vulkan, and offheap/vulkan opens no loader before a command", async () => {
  const source = `
    const loaded = () => Object.keys(require.cache).some((path) => /src.vulkan.|graphics\\.js$/.test(path));
    const { memAlloc, memFree } = await import("offheap");
    memFree(memAlloc(1));
    const before = loaded();
    const vk = await import("offheap/vulkan");
    console.log(JSON.stringify([before, loaded(), vk.VkExtent2D.create({ width: 3 }).width]));`;
  const env = { OFFHEAP_VULKAN_LIBRARY_NAME: "no-such-loader" };
  expect(await snippetJson(source, { env })).toEqual([false, true, 3]);
  expect(await snippetJson(source, { env: { ...env, ...FROM_SOURCE } })).toEqual([false, true, 3]);
}, 120_000);
