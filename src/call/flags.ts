// The type of an `unsigned` that holds flags.

import { scalarType } from "../ctype/types.ts";
import type { StoredAs } from "../struct/types.ts";

/** A `"u32"` that also takes a negative `int` for its bits, as C does. `1 << 31` and the results of `|` and `~` are such. */
export const flags32 = { $type: scalarType("flags32") } as unknown as StoredAs<"u32", number, number>;
