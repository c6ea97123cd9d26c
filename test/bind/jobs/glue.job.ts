import { deepStrictEqual as equal, throws } from "node:assert";
import * as g from "./glue.ts";

// Inline functions, which reach the library's functions and variables.
equal(g.add({ x: 1, y: 2 }, g.UNIT.value).toJSON(), { x: 2, y: 3 });
equal([g.plain_inline(1), g.first_of.variadic("i32")(1, 9), g.length_of("four")], [2, 9, 4]);
equal([g.counted(1), g.calls.value, g.CALLS_SO_FAR(), [...g.PRIMES.value]], [50, 1, 1, [2, 3, 5]]);
throws(() => g.newer(), /no symbol not_in_this_version/);
equal(await g.counted.async(0), 40);

// Initializers.
equal(g.GLUE_OPTIONS_INIT().toJSON(), { version: 2, name: "default", size: { x: 640, y: 480 } });
equal([g.RED().x, g.PAIR().y], [1, 4]);

// Macros whose types follow from their use.
equal([g.doubled(4), g.twice(5), g.next(1), g.literal_length("abc")], [8, 10, 2, 3]);
equal([g.VERSION(3, 2), g.RADIANS(180), g.ALPHA(0xfe000000)], [3002, Math.PI, 254]);
throws(() => g.VERSION(1.5, 0), /major/);
const bytes = new Uint8Array(2);
const buffer = g.buffer.create({ bytes });
equal([g.push(buffer, 65), buffer.used, bytes[0]], [65, 1, 65]);
g.reset(buffer);
equal(buffer.used, 0);

// Macros whose types were given.
equal([g.SQUARE(1.5), g.SUM(3, 4)], [2.25, 7]);

console.log("done");
