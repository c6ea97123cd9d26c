// Finds the packing and alignment with which offheap lays a struct out exactly as clang did.

import { type Layout, type LayoutOptions, layOut, rulesOf } from "../../../src/ctype/layout.ts";
import type { CType } from "../../../src/ctype/types.ts";
import type { Platform } from "../../../src/native/platform.ts";
import type { Member, RecordDefinition } from "./model.ts";
import type { ClangLayout } from "./probes.ts";

/** The syntax tree says that `#pragma pack` is in force, but not with which number. */
const PACKINGS = [undefined, 1, 2, 4, 8, 16];

/** Sizes and layouts as offheap works them out when it runs on a platform, which need not be this one. */
export class Ruler {
  /** Those of the structs and unions. */
  readonly known: Map<CType, Pick<CType, "size" | "alignment">> = new Map();

  constructor(readonly platform: Platform) {}

  measure(type: CType): Pick<CType, "size" | "alignment"> {
    const known = this.known.get(type);
    if (known) return known;
    if (type.kind === "array") {
      const { size, alignment } = this.measure(type.item);
      return { size: size * type.length, alignment };
    }
    if (type.kind !== "scalar" || !/^u?long$/.test(type.name)) return type;
    const size = this.platform.startsWith("win32") ? 4 : 8;
    return { size, alignment: size };
  }

  layoutOf({ type, members, options }: Pick<RecordDefinition, "type" | "members" | "options">): Layout {
    const [system = "", architecture = ""] = this.platform.split("-");
    const measured = members.map((member) => ({ ...member, type: this.measure(member.type) }));
    return layOut(measured, type.kind === "union", options, rulesOf(system, architecture));
  }

  /** Returns a member with whatever `packed` and `aligned` it takes to have exactly this alignment. */
  withAlignment(member: Member, alignment: number): Member {
    const natural = this.measure(member.type).alignment;
    if (alignment === natural) return member;
    return { ...member, packed: alignment < natural, alignment: alignment === 1 ? undefined : alignment };
  }

  /**
   * Returns the plainest description that has the expected layout. `exact` gives the members with all that their
   * attributes say, and is called only if the plain ones will not do.
   */
  fit(
    type: CType,
    plain: readonly Member[],
    exact: () => readonly Member[],
    expected: ClangLayout,
  ): Pick<RecordDefinition, "members" | "options"> | undefined {
    const packings = PACKINGS.map((pack): LayoutOptions => (pack === undefined ? {} : { pack }));
    const raised = packings.map((packing) => ({ ...packing, align: expected.alignment }));
    // `align` comes last, because arm64 passes a struct by the alignment of its members, not by its own.
    for (const choices of [packings, raised]) {
      for (const list of [() => plain, exact]) {
        const members = list();
        const options = choices.find((options) => {
          const { size, alignment, bitOffsets } = this.layoutOf({ type, members, options });
          return Bun.deepEquals({ size, alignment, bitOffsets }, expected);
        });
        if (options) return { members, options };
      }
    }
    return undefined;
  }
}
