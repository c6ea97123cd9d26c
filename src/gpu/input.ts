// A window's keyboard and mouse, under the web's names.

import * as glfw from "../glfw/index.ts";

export type MouseButton = "left" | "right" | "middle" | "back" | "forward";

interface Point {
  readonly x: number;
  readonly y: number;
}

/** Each `poll` brings it up to date. */
export interface Mouse {
  /** In screen coordinates from the window's upper left corner. */
  readonly position: Point;
  /** Between the last two calls of `poll`, as are `pressed` and `wheel`. */
  readonly movement: Point;
  readonly buttons: ReadonlySet<MouseButton>;
  readonly pressed: ReadonlySet<MouseButton>;
  /** In notches. `y` is positive away from the user. */
  readonly wheel: Point;
}

/** What has happened since the last `publish`. */
interface Events {
  readonly keys: string[];
  readonly buttons: MouseButton[];
  readonly movement: { x: number; y: number };
  readonly wheel: { x: number; y: number };
}

const BUTTONS: MouseButton[] = ["left", "right", "middle", "back", "forward"];

const numbered = (prefix: string, first: number, count: number): string =>
  Array.from({ length: count }, (_, index) => prefix + (first + index)).join(" ");

/** Runs of keys whose values in GLFW follow one another, by the first of each. */
const KEY_RUNS: [first: number, codes: string][] = [
  [glfw.GLFW_KEY_SPACE, "Space"],
  [glfw.GLFW_KEY_APOSTROPHE, "Quote"],
  [glfw.GLFW_KEY_COMMA, `Comma Minus Period Slash ${numbered("Digit", 0, 10)}`],
  [glfw.GLFW_KEY_SEMICOLON, "Semicolon"],
  [glfw.GLFW_KEY_EQUAL, "Equal"],
  [glfw.GLFW_KEY_A, `${"ABCDEFGHIJKLMNOPQRSTUVWXYZ".replace(/./g, "Key$& ")}BracketLeft Backslash BracketRight`],
  [glfw.GLFW_KEY_GRAVE_ACCENT, "Backquote"],
  [glfw.GLFW_KEY_WORLD_1, "IntlBackslash IntlBackslash"],
  [glfw.GLFW_KEY_ESCAPE, "Escape Enter Tab Backspace Insert Delete ArrowRight ArrowLeft ArrowDown ArrowUp"],
  [glfw.GLFW_KEY_PAGE_UP, "PageUp PageDown Home End"],
  [glfw.GLFW_KEY_CAPS_LOCK, "CapsLock ScrollLock NumLock PrintScreen Pause"],
  [glfw.GLFW_KEY_F1, numbered("F", 1, 25)],
  [glfw.GLFW_KEY_KP_0, numbered("Numpad", 0, 10)],
  [
    glfw.GLFW_KEY_KP_DECIMAL,
    "NumpadDecimal NumpadDivide NumpadMultiply NumpadSubtract NumpadAdd NumpadEnter NumpadEqual",
  ],
  [
    glfw.GLFW_KEY_LEFT_SHIFT,
    "ShiftLeft ControlLeft AltLeft MetaLeft ShiftRight ControlRight AltRight MetaRight ContextMenu",
  ],
];

export function codeOfKey(key: number): string | undefined {
  const [first = 0, codes] = KEY_RUNS.findLast(([first]) => first <= key) ?? [];
  return codes?.split(" ")[key - first];
}

function noEvents(): Events {
  return { keys: [], buttons: [], movement: { x: 0, y: 0 }, wheel: { x: 0, y: 0 } };
}

function track<Name>(name: Name | undefined, action: number, down: Set<Name>, pressed: Name[]): void {
  if (name === undefined) return;
  if (action === glfw.GLFW_RELEASE) down.delete(name);
  if (action !== glfw.GLFW_PRESS) return;
  down.add(name);
  pressed.push(name);
}

function refill<Name>(set: Set<Name>, names: readonly Name[]): void {
  set.clear();
  for (const name of names) set.add(name);
}

/** The sets and points stay the same objects, so a program may keep them. */
export class Input {
  readonly keys = new Set<string>();
  readonly pressed = new Set<string>();
  readonly mouse = {
    position: { x: 0, y: 0 },
    movement: { x: 0, y: 0 },
    buttons: new Set<MouseButton>(),
    pressed: new Set<MouseButton>(),
    wheel: { x: 0, y: 0 },
  };
  readonly #callbacks = new DisposableStack();
  /** Polling any window brings the events of all, so each keeps its own until its turn. */
  #events = noEvents();
  #knowsPosition = false;

  constructor(window: Parameters<typeof glfw.glfwSetKeyCallback>[0]) {
    const onKey = glfw.GLFWkeyfun.create((_window, key, _scancode, action) =>
      track(codeOfKey(key), action, this.keys, this.#events.keys),
    );
    const onButton = glfw.GLFWmousebuttonfun.create((_window, button, action) =>
      track(BUTTONS[button], action, this.mouse.buttons, this.#events.buttons),
    );
    const onMove = glfw.GLFWcursorposfun.create((_window, x, y) => this.#moveTo(x, y));
    const onScroll = glfw.GLFWscrollfun.create((_window, x, y) => {
      this.#events.wheel.x += x;
      this.#events.wheel.y += y;
    });
    glfw.glfwSetKeyCallback(window, this.#callbacks.use(onKey));
    glfw.glfwSetMouseButtonCallback(window, this.#callbacks.use(onButton));
    glfw.glfwSetCursorPosCallback(window, this.#callbacks.use(onMove));
    glfw.glfwSetScrollCallback(window, this.#callbacks.use(onScroll));
  }

  publish(): void {
    const { keys, buttons, movement, wheel } = this.#events;
    this.#events = noEvents();
    refill(this.pressed, keys);
    refill(this.mouse.pressed, buttons);
    Object.assign(this.mouse.movement, movement);
    Object.assign(this.mouse.wheel, wheel);
  }

  /** The next position is no movement: the pointer may jump when it is captured or let go. */
  forgetPosition(): void {
    this.#knowsPosition = false;
  }

  /** Only once the window is destroyed. */
  free(): void {
    this.#callbacks.dispose();
  }

  #moveTo(x: number, y: number): void {
    const [{ position }, { movement }] = [this.mouse, this.#events];
    if (this.#knowsPosition)
      Object.assign(movement, { x: movement.x + x - position.x, y: movement.y + y - position.y });
    Object.assign(position, { x, y });
    this.#knowsPosition = true;
  }
}
