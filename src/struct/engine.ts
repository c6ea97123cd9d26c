// Gives each C type its access. A new kind of type is added here.

import type { CType, RecordType } from "../ctype/types.ts";
import type { Access } from "./access.ts";
import { classes, type Shell } from "./kinds.ts";
import { PointerAccess } from "./pointers.ts";
import { ScalarAccess, voidAccess } from "./scalars.ts";
import { arrayAccess } from "./shader-values.ts";

const accesses = new WeakMap<CType, Access>();

function newAccess(type: CType): Access {
  switch (type.kind) {
    case "scalar":
      return new ScalarAccess(type);
    case "pointer":
      return new PointerAccess(type, accessOf);
    case "array":
      return arrayAccess(type, accessOf(type.item));
    case "struct":
    case "union":
      return (classes.get(type as RecordType) as Shell).$access;
    case "opaque":
    case "function":
      return voidAccess();
  }
}

export function accessOf(type: CType): Access {
  const access = accesses.get(type) ?? newAccess(type);
  accesses.set(type, access);
  return access;
}
