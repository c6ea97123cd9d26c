// What all the objects of a GPU share: the GPU that they belong to, their names, and how they end.

import { freedError, withArticle, wrongType } from "../native/errors.ts";
import type * as vk from "../vulkan/index.ts";
import type { Limits } from "./limits.ts";
import type { DeviceMemory } from "./memory.ts";
import type { Names } from "./names.ts";
import type { Queue } from "./queue.ts";
import type { ShaderChecks } from "./shader-checks.ts";

export interface Context {
  readonly device: vk.VkDevice;
  readonly queueFamilyIndex: number;
  readonly queue: Queue;
  readonly memory: DeviceMemory;
  readonly limits: Limits;
  readonly features: readonly string[];
  readonly hasSwapchains: boolean;
  /** Undefined unless the instance has `VK_EXT_debug_utils`, as it does with validation. */
  readonly names: Names | undefined;
  /** Undefined unless validation checks shaders as they run. */
  readonly shaderChecks: ShaderChecks | undefined;
  /** What has not been freed, in no order. */
  readonly resources: Resource[];
  /** Counts the times that a resource has ended or been replaced. While it stands, prepared bindings are still good. */
  changes: number;
}

export interface Named {
  /** For messages, the validation layer's among them, and for debuggers. */
  readonly name?: string | undefined;
}

export abstract class Resource implements Disposable {
  readonly #context: Context;
  readonly #name: string | undefined;
  /** Its place among the GPU's resources, or -1 once it is freed. */
  #index: number;

  constructor(context: Context, name?: string) {
    this.#context = context;
    this.#name = name;
    this.#index = context.resources.push(this) - 1;
  }

  abstract get $kind(): string;

  /** Destroys the Vulkan objects. */
  protected abstract $destroy(): void;

  get name(): string | undefined {
    return this.#name;
  }

  /** For the middle of a message: `the buffer "particles"`, or `this buffer`. */
  get $title(): string {
    return this.#name === undefined ? `this ${this.$kind}` : `the ${this.$kind} "${this.#name}"`;
  }

  /** Returns its GPU. Throws if it has been freed. */
  $live(): Context {
    if (this.#index < 0) throw freedError(`T${this.$title.slice(1)}`);
    return this.#context;
  }

  get $isFreed(): boolean {
    return this.#index < 0;
  }

  protected get $context(): Context {
    return this.#context;
  }

  /** Gives its name to one of its Vulkan objects. */
  protected $label(type: vk.VkObjectType, handle: bigint): void {
    if (this.#name !== undefined) this.#context.names?.give(type, handle, this.#name);
  }

  /** Ends it now. Its Vulkan objects last until the commands that were recorded before this are done. */
  free(): void {
    const context = this.$live();
    const { resources, queue } = context;
    const last = resources.pop() as Resource;
    if (last !== this) resources[this.#index] = last;
    last.#index = this.#index;
    this.#index = -1;
    context.changes++;
    if (queue.isIdle) this.$destroy();
    else queue.afterUse(() => this.$destroy());
  }

  /** Frees it, unless it or its GPU has been freed. */
  [Symbol.dispose](): void {
    if (!this.$isFreed) this.free();
  }

  [Symbol.for("nodejs.util.inspect.custom")](): string {
    const name = this.#name === undefined ? "" : ` "${this.#name}"`;
    return `GPU ${this.$kind}${name} ${this.$isFreed ? "(freed)" : Bun.inspect({ ...this }, { compact: true })}`;
  }
}

export function isLiteral(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && Object.getPrototypeOf(value) === Object.prototype;
}

/** Throws for a struct where a literal is wanted: spreading it would give no members. */
export function checkLiteral<Value>(value: Value, label: string): Value {
  if (isLiteral(value)) return value;
  throw wrongType(label, "an object literal", value);
}

export function checkName(name: unknown): string | undefined {
  if (name === undefined || (typeof name === "string" && !name.includes("\0"))) return name;
  throw wrongType("The option name", "a string with no NUL", name);
}

/** A switch that is left out is off. */
export function checkSwitch(value: unknown, name: string): boolean {
  if (value === undefined || typeof value === "boolean") return value === true;
  throw wrongType(`The option ${name}`, "a boolean", value);
}

/** Returns a live resource of this GPU, or throws. It asks for no class, so that an unused kind is never loaded. */
export function checkResource<Kind extends Resource>(
  value: unknown,
  kind: string,
  context: Context,
  label: string,
): Kind {
  const isKind = value instanceof Resource && value.$kind === kind;
  if (isKind && value.$live() === context) return value as Kind;
  const wanted = `${withArticle(kind)} from this GPU's create${kind[0]?.toUpperCase()}${kind.slice(1)}`;
  if (!(value instanceof Resource)) throw wrongType(label, wanted, value);
  throw new TypeError(`${label} must be ${wanted}, but is ${value.$title}${isKind ? " of another" : ""}.`);
}
