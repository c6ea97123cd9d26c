// Times spans of commands on the device, with timestamp queries.

import { checkString } from "../ctype/checks.ts";
import * as vk from "../vulkan/index.ts";
import { checkCommands } from "./commands.ts";
import { type Context, Resource } from "./resource.ts";

export interface TimerSpan extends Disposable {
  /** Does nothing if it has ended. */
  end(): void;
}

interface Pool {
  readonly handle: vk.VkQueryPool;
  /** How many of its spans have been begun, and how many of those have been read. */
  begun: number;
  read: number;
}

const SPANS_PER_POOL = 64;
const STAGE = vk.VK_PIPELINE_STAGE_2_ALL_COMMANDS_BIT;
const NANOSECONDS_PER_MILLISECOND = 1e6;

export class GpuTimer extends Resource {
  readonly #validBits: number;
  readonly #millisecondsPerTick: number;
  readonly #pools: Pool[] = [];
  readonly #ticks = new BigUint64Array(2);
  #current: Pool | undefined;
  #totals = new Map<string, number>();

  constructor(context: Context) {
    const families = context.device.physicalDevice.getPhysicalDeviceQueueFamilyProperties();
    const validBits = families[context.queueFamilyIndex]?.timestampValidBits ?? 0;
    if (validBits === 0) throw new Error("This GPU's queue has no timestamps.");
    super(context);
    this.#validBits = validBits;
    this.#millisecondsPerTick = context.limits.all.timestampPeriod / NANOSECONDS_PER_MILLISECOND;
  }

  /** Times the commands from here until `end()`, or the end of `using`, in the same recorder. */
  span(cmd: vk.VkCommandBuffer, name: string): TimerSpan {
    const { device, queue } = this.$live();
    checkCommands(cmd, device);
    checkString(name, "The span's name");
    if (!queue.isRecording) throw new TypeError("A span must be inside gpu.submit or swapchain.present.");
    const pool = this.#poolWithRoom();
    const query = 2 * pool.begun++;
    let isOpen = true;
    queue.afterUse(() => {
      isOpen = false;
      this.#read(pool, query, name);
    });
    cmd.writeTimestamp2(STAGE, pool.handle, query);
    function end(): void {
      if (!isOpen) return;
      checkCommands(cmd, device);
      isOpen = false;
      cmd.writeTimestamp2(STAGE, pool.handle, query + 1);
    }
    return { end, [Symbol.dispose]: end };
  }

  /** Waits for the spans that have been recorded, and gives the milliseconds of each name since the last call. */
  async results(): Promise<Record<string, number>> {
    const { queue } = this.$live();
    return new Promise((resolve) =>
      queue.afterUse(() => {
        resolve(Object.fromEntries(this.#totals));
        this.#totals = new Map();
      }),
    );
  }

  get $kind(): string {
    return "timer";
  }

  protected $destroy(): void {
    for (const { handle } of this.#pools) this.$context.device.destroyQueryPool(handle);
  }

  #poolWithRoom(): Pool {
    if (this.#current && this.#current.begun < SPANS_PER_POOL) return this.#current;
    const { device, queue } = this.$context;
    let pool = this.#pools.find(({ read }) => read === SPANS_PER_POOL);
    if (pool === undefined) {
      const handle = device.createQueryPool({ queryType: vk.VK_QUERY_TYPE_TIMESTAMP, queryCount: 2 * SPANS_PER_POOL });
      pool = { handle, begun: 0, read: 0 };
      this.#pools.push(pool);
    }
    const { handle } = pool;
    // In a submission of its own, since a span may be inside a pass, where nothing can be reset.
    queue.prepare((cmd) => cmd.resetQueryPool(handle, 0, 2 * SPANS_PER_POOL));
    this.#current = Object.assign(pool, { begun: 0, read: 0 });
    return pool;
  }

  #read(pool: Pool, query: number, name: string): void {
    pool.read++;
    const ticks = this.#ticks;
    const { device } = this.$context;
    // A span that never ended, or whose submission failed or was lost, has no result.
    const result = vk.vkGetQueryPoolResults(device, pool.handle, query, 2, ticks, 8, vk.VK_QUERY_RESULT_64_BIT);
    if (result !== vk.VK_SUCCESS) return;
    const elapsed = Number(BigInt.asUintN(this.#validBits, (ticks[1] as bigint) - (ticks[0] as bigint)));
    this.#totals.set(name, (this.#totals.get(name) ?? 0) + elapsed * this.#millisecondsPerTick);
  }
}
