// Calls through a module from `offheap bind` beside hand-declared ones, and how the command's cost grows.

import { join } from "node:path";
import { type Loop, type Row, timeLoops } from "../measure.ts";
import { bind, FOLDER, PACKAGE, run, script } from "../support/programs.ts";

const COMMAND = join(PACKAGE, "bin/offheap.mjs");
const CALLS = 10_000;

const SHAPES = {
  "a pointer and a double": "cpBodySetAngle(body, index), cpBodyGetAngle(body)",
  "a struct by value": "cpMomentForCircle(1, 0, index, offset)",
};

/** The loops are modules of their own, so that they reach the functions through imports, as a program does. */
function loopsOn(module: string): string {
  const loops = Object.values(SHAPES).map(
    (calls) => `(count) => { let sum = 0; for (let index = 0; index < count; index++) sum += (${calls}); return sum; }`,
  );
  return `import { cpBodyGetAngle, cpBodyNew, cpBodySetAngle, cpMomentForCircle, cpVect } from "./${module}.ts";
    const body = cpBodyNew(1, 1);
    const offset = cpVect.create({ x: 1, y: 2 });
    export default [${loops.join(",\n")}];`;
}

function declaredByHand(path: string): string {
  return `import { defineLibrary, defineStruct, opaque, pointer } from "offheap";
    const Body = pointer(opaque("cpBody"));
    export const cpVect = defineStruct("cpVect", { x: "f64", y: "f64" });
    export const { cpBodyGetAngle, cpBodyNew, cpBodySetAngle, cpMomentForCircle } = defineLibrary(${JSON.stringify(path)}, {
      cpBodyGetAngle: { args: [Body], returns: "f64" },
      cpBodyNew: { args: ["f64", "f64"], returns: Body },
      cpBodySetAngle: { args: [Body, "f64"] },
      cpMomentForCircle: { args: ["f64", "f64", "f64", cpVect], returns: "f64" },
    });`;
}

async function callCosts(): Promise<Row[]> {
  await Bun.write(join(FOLDER, "by-hand.ts"), declaredByHand((await bind("chipmunk"))[0]));
  const modules = ["chipmunk", "by-hand"];
  for (const module of modules) await Bun.write(join(FOLDER, `${module}-loops.ts`), loopsOn(module));
  const load = async (module: string): Promise<Loop[]> => (await import(join(FOLDER, `${module}-loops.ts`))).default;
  const [bound = [], byHand = []] = await Promise.all(modules.map(load));
  const costs: Row[] = [];
  for (const [index, shape] of Object.keys(SHAPES).entries()) {
    const times = await timeLoops({ bound: bound[index] as Loop, byHand: byHand[index] as Loop }, CALLS);
    const name = `Chipmunk, ${shape}: bound / declared by hand`;
    costs.push({ name, value: times.bound / times.byHand, unit: "x" });
  }
  return costs;
}

/** Lua's `lua_tonumber` is a macro for `lua_tonumberx`, so the compiled code calls the library in its turn. */
async function macroCosts(): Promise<Row[]> {
  const { prefix } = (await import("../../test/bind/inputs.ts")).INPUTS;
  const headers = ["lua.h", "lauxlib.h"].map((name) => join(prefix, "include", name));
  run(script(COMMAND, "bind", ...headers, "-L", join(prefix, "lib"), "-l", "lua", "--inline", "-o", "lua.ts"));
  const loop = (call: string): string =>
    `(count) => { let sum = 0; for (let index = 0; index < count; index++) sum += ${call}; return sum; }`;
  await Bun.write(
    join(FOLDER, "lua-loops.ts"),
    `import { lua_pushnumber, lua_tonumber, lua_tonumberx, luaL_newstate } from "./lua.ts";
    const L = luaL_newstate();
    lua_pushnumber(L, 1.5);
    export default { macro: ${loop("lua_tonumber(L, 1)")}, declared: ${loop("lua_tonumberx(L, 1, null)")} };`,
  );
  const loops: Record<"macro" | "declared", Loop> = (await import(join(FOLDER, "lua-loops.ts"))).default;
  const times = await timeLoops(loops, CALLS);
  return [
    { name: "Lua, a compiled macro / the function that it calls", value: times.macro / times.declared, unit: "x" },
  ];
}

/** SDL3 has about 3,700 declarations, so 10 is linear. */
async function growthCosts(): Promise<Row[]> {
  const { measured, mixedHeader } = await import("../../test/bind/synthetic.ts");
  async function cost(declarations: number): Promise<{ seconds: number; bytes: number }> {
    await Bun.write(join(FOLDER, "mixed.h"), mixedHeader(declarations));
    return await measured([process.execPath, COMMAND, "bind", "mixed.h", "-l", "c", "-o", "mixed.ts"], FOLDER);
  }
  const [small, large] = [await cost(3700), await cost(37_000)];
  return [
    { name: "binding 37,000 declarations / 3,700: time", value: large.seconds / small.seconds, unit: "x" },
    { name: "binding 37,000 declarations / 3,700: memory", value: large.bytes / small.bytes, unit: "x" },
  ];
}

export const COSTS = { "bound calls": callCosts, "bound macros": macroCosts, "binding many declarations": growthCosts };
