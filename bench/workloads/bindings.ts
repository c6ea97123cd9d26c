// Calls through a module from `offheap bind`, beside hand-declared ones.

import { join } from "node:path";
import { type Loop, type Row, timeLoops } from "../measure.ts";
import { bind, FOLDER } from "../support/programs.ts";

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

export const COSTS = { "bound calls": callCosts };
