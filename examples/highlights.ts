// Blurs a picture, lists its bright pixels with a prefix sum, and paints just those, all in one submission.
// Usage: bun examples/highlights.ts [FILE] [--validate]. The benchmark has the same job in WebGPU.

import { openGpu } from "offheap/gpu";
import * as vk from "offheap/vulkan";
import { extent, GROUP_SIZE, paintPicture, RADIUS, report } from "./highlights/picture.ts";

const path = process.argv.slice(2).find((arg) => arg !== "--validate");
using gpu = openGpu({ validation: process.argv.includes("--validate") && "strict" });
const kernel = (name: string) => gpu.createKernel({ code: new URL(`highlights/${name}.comp`, import.meta.url) });
const [blur, scan, total, gather, mark] = [
  kernel("blur"),
  kernel("scan"),
  kernel("total"),
  kernel("gather"),
  kernel("mark"),
];

const pixels = extent.width * extent.height;
const groups = pixels / GROUP_SIZE;
const info = { format: vk.VK_FORMAT_R8G8B8A8_UNORM, extent, usage: vk.VK_IMAGE_USAGE_STORAGE_BIT };
const [picture, between] = [gpu.createImage(info), gpu.createImage(info)];
const usage = vk.VK_BUFFER_USAGE_STORAGE_BUFFER_BIT | vk.VK_BUFFER_USAGE_INDIRECT_BUFFER_BIT;
const words = (count: number) => gpu.createBuffer({ size: count * 4, usage });
const [ranks, starts, list, job] = [words(pixels), words(groups), words(pixels), words(4)];
picture.write(paintPicture());

const timer = gpu.createTimer();
await gpu.submit((cmd) => {
  const blurring = timer.span(cmd, "blur");
  blur.record(cmd, { source: picture, target: between }, [groups], { step: [1, 0], radius: RADIUS });
  blur.record(cmd, { source: between, target: picture }, [groups], { step: [0, 1], radius: RADIUS });
  blurring.end();
  using _listing = timer.span(cmd, "list");
  scan.record(cmd, { picture, ranks, starts }, [groups]);
  total.record(cmd, { starts, job }, [1]);
  gather.record(cmd, { ranks, starts, list }, [groups]);
  mark.record(cmd, { picture, list, job }, { indirect: job });
});

const count = new Uint32Array((await job.read()).buffer)[3] as number;
report(await picture.read(), await list.read(0, count * 4), await timer.results());
if (path) await Bun.write(path, await picture.png());
