// Buffers, and copies to and from the device through staging buffers.

import { checkAlignment, checkRange, refuseOptions } from "../ctype/checks.ts";
import { Arena, type Memory, MemorySegment } from "../index.ts";
import { grouped, wrongNumber, wrongType } from "../native/errors.ts";
import type { VkBufferCreateInfoInit } from "../vulkan/generated/struct-types.ts";
import * as vk from "../vulkan/index.ts";
import { BUFFER_BYTES_GUARANTEED } from "./limits.ts";
import type { Access, Block } from "./memory.ts";
import { type Context, checkLiteral, checkName, checkSwitch, type Named, Resource } from "./resource.ts";

export interface BufferOptions extends Named {
  /**
   * `"device"`, the default, is fastest for shaders, and has no `bytes`. `"upload"` is for the host to write in
   * order, and `"readback"` for it to read and write freely.
   */
  readonly access?: Access | undefined;
  /** Fills it with zeros. Otherwise its memory is not initialized. */
  readonly zero?: boolean | undefined;
  /** The least alignment of its memory, and so of its `deviceAddress`. */
  readonly alignment?: number | undefined;
}

const TRANSFERS = vk.VK_BUFFER_USAGE_TRANSFER_SRC_BIT | vk.VK_BUFFER_USAGE_TRANSFER_DST_BIT;

const DEFAULTS = { access: "device", zero: false, alignment: 1, name: undefined as string | undefined } as const;

function settingsOf(options: BufferOptions): { access: Access; zero: boolean; alignment: number } & Named {
  const { access = "device", zero, alignment = 1, name, ...unknown } = checkLiteral(options, "The options");
  refuseOptions(unknown, "createBuffer", "access, name, zero or alignment");
  if (access !== "device" && access !== "upload" && access !== "readback")
    throw wrongType("The option access", '"device", "upload" or "readback"', access);
  return { access, zero: checkSwitch(zero, "zero"), alignment: checkAlignment(alignment), name: checkName(name) };
}

function sizeOf({ limits }: Context, given: unknown): number {
  const size = typeof given === "bigint" ? Number(given) : (given as number);
  if (Number.isInteger(size) && size > 0 && (size <= BUFFER_BYTES_GUARANTEED || size <= limits.bufferBytesMax))
    return size;
  throw wrongNumber("The buffer's size", `a whole number from 1 to ${grouped(limits.bufferBytesMax)}`, given);
}

/** A `VkBuffer` with its memory. */
export class GpuBuffer extends Resource {
  readonly size: number;
  /** What was asked for, and both transfer bits. */
  readonly usage: vk.VkBufferUsageFlags;
  readonly #block: Block;
  #mapping: Arena | undefined;
  #bytes: Uint8Array<ArrayBuffer> | undefined;

  constructor(context: Context, info: VkBufferCreateInfoInit, options?: BufferOptions) {
    const { access, zero, alignment, name } = options === undefined ? DEFAULTS : settingsOf(options);
    const size = sizeOf(context, checkLiteral(info, "The buffer's create info").size);
    if (typeof info.usage !== "number") throw wrongType("The buffer's usage", "VkBufferUsageFlags", info.usage);
    const usage = info.usage | TRANSFERS;
    if (usage & vk.VK_BUFFER_USAGE_SHADER_DEVICE_ADDRESS_BIT && !context.features.includes("bufferDeviceAddress"))
      throw new TypeError("A buffer with a device address needs openGpu({ features: { bufferDeviceAddress: true } }).");
    // A fill takes whole words.
    const block = context.memory.createBuffer(info, zero ? Math.ceil(size / 4) * 4 : size, usage, access, alignment);
    super(context, name);
    this.size = size;
    this.usage = usage;
    this.#block = block;
    this.$label(vk.VK_OBJECT_TYPE_BUFFER, block.handle);
    if (!zero) return;
    if (access === "device") context.queue.prepare((cmd) => cmd.fillBuffer(block.handle, 0, vk.VK_WHOLE_SIZE, 0));
    else this.bytes.fill(0);
  }

  get handle(): vk.VkBuffer {
    this.$live();
    return this.#block.handle;
  }

  /** Its `VmaAllocation`, for `offheap/vma`. */
  get allocation(): Block["allocation"] {
    this.$live();
    return this.#block.allocation;
  }

  /** The mapped memory, as all of its own `ArrayBuffer`. It and every view of it are empty once the buffer is freed. */
  get bytes(): Uint8Array<ArrayBuffer> {
    this.#bytes ??= this.#map();
    return this.#bytes;
  }

  /** For a shader's `buffer_reference`. The usage must have `VK_BUFFER_USAGE_SHADER_DEVICE_ADDRESS_BIT`. */
  get deviceAddress(): bigint {
    if (this.usage & vk.VK_BUFFER_USAGE_SHADER_DEVICE_ADDRESS_BIT)
      return this.$live().device.getBufferDeviceAddress({ buffer: this.handle });
    throw new TypeError("This buffer has no address, as its usage lacks VK_BUFFER_USAGE_SHADER_DEVICE_ADDRESS_BIT.");
  }

  /** Takes a copy of `data` now, and puts it in the buffer after all earlier commands and before all later ones. */
  write(data: Memory, offset = 0): Promise<void> {
    return this.$context.queue.promised(() => {
      const source = MemorySegment.ofBuffer(data);
      const size = this.#checkSpan(offset, source.byteSize);
      if (size === 0) return Promise.resolve();
      return upload(this.$live(), source, (cmd, staging) =>
        cmd.copyBuffer(staging, this.handle, { dstOffset: offset, size }),
      );
    });
  }

  /** Returns a copy of what the buffer holds after all earlier commands. */
  async read(offset = 0, size: number = this.size - offset): Promise<Uint8Array<ArrayBuffer>> {
    if (this.#checkSpan(offset, size) === 0) return new Uint8Array(0);
    return download(this.$live(), size, (cmd, staging) =>
      cmd.copyBuffer(this.handle, staging, { srcOffset: offset, size }),
    );
  }

  /** Throws unless it was made with a usage. `label` says what it is being given as. */
  $require(usage: vk.VkBufferUsageFlags, label: string): void {
    if (this.usage & usage) return;
    const missing = vk.enumName("VkBufferUsageFlags", usage);
    throw new TypeError(`${label} needs the usage ${missing}, which ${this.$title} lacks.`);
  }

  override free(): void {
    this.$live();
    this.#mapping?.close();
    super.free();
  }

  get $kind(): string {
    return "buffer";
  }

  protected $destroy(): void {
    this.$context.memory.destroyBuffer(this.#block);
  }

  #checkSpan(offset: number, size: number): number {
    this.$live();
    const room = this.size - checkRange(offset, 0, this.size, "The offset");
    return checkRange(size, 0, room, "The number of bytes");
  }

  #map(): Uint8Array<ArrayBuffer> {
    const { address } = this.#block;
    if (address === 0)
      throw new TypeError('This buffer has no bytes. Use write and read, or the access "upload" or "readback".');
    if (this.$isFreed) return new Uint8Array(0);
    this.#mapping ??= Arena.ofConfined();
    return MemorySegment.ofAddress(address).reinterpret(this.size, this.#mapping).asByteBuffer() as never;
  }
}

type Copy = (cmd: vk.VkCommandBuffer, staging: vk.VkBuffer) => void;

export function upload(context: Context, source: MemorySegment, copy: Copy): Promise<void> {
  using staging = new GpuBuffer(context, { size: source.byteSize, usage: 0 }, { access: "upload" });
  MemorySegment.ofBuffer(staging.bytes).copyFrom(source);
  return context.queue.inOrder((cmd) => copy(cmd, staging.handle));
}

export async function download(context: Context, size: number, copy: Copy): Promise<Uint8Array<ArrayBuffer>> {
  const result = new Uint8Array(size);
  const staging = new GpuBuffer(context, { size, usage: 0 }, { access: "readback" });
  await context.queue.inOrder((cmd) => {
    // Not after the `await`, by which time the GPU may have been closed.
    context.queue.afterThis(() => {
      result.set(staging.bytes);
      staging[Symbol.dispose]();
    });
    copy(cmd, staging.handle);
  });
  return result;
}
