// The quick way in which literals and plain arrays go into scratch memory. It notes whether what it wrote is certainly
// valid, as the usual literal is. Anything else is validated afterwards, in the general way.

import { isCounted } from "../ctype/record.ts";
import { CHAR, type CType, isRecord } from "../ctype/types.ts";
import { isZeroWord, storeAddress } from "../memory/words.ts";
import { isOmitted, item, method, not, op, or, peek } from "../recipe/operators.ts";
import { type Recipe, recipe } from "../recipe/recipe.ts";
import { scalarStorage } from "../recipe/scalars.ts";
import {
  call,
  choice,
  each,
  type Form,
  invoke,
  type Operand,
  type Step,
  type Steps,
  set,
  variable,
  when,
} from "../recipe/steps.ts";
import { accessOf } from "../struct/engine.ts";
import { isList, LiteralSteps, lengthOfList, resetSteps } from "../struct/literal-steps.ts";
import type { RecordAccess } from "../struct/records.ts";
import type { Member, Place, Shape } from "../struct/shape.ts";
import { hasChecks, mayLackSomething } from "../struct/validation.ts";
import { holdsPointer } from "./backend/values.ts";
import { SCRATCH_ALIGNMENT, SCRATCH_REGION, scratch } from "./scratch.ts";

const { view, base } = SCRATCH_REGION;

/** Writes a literal or a struct at an offset of the scratch memory. Returns true if it needs no validation. */
type Writer = Recipe<(offset: number, init: unknown, label: string) => boolean>;

/** A union's pointers are not validated, but what they were set to may have ended. */
export function mayBeInvalid(type: CType): boolean {
  return hasChecks(type) || holdsPointer(type);
}

const writers = new WeakMap<CType, Writer>();

function writerOf(type: CType): Writer {
  const writer = writers.get(type) ?? newWriter(accessOf(type) as RecordAccess);
  writers.set(type, writer);
  return writer;
}

function newWriter(access: RecordAccess): Writer {
  return recipe(`place ${access.type.name}`, "offset init label", (offset, init, label) => {
    const [place, isValid] = [{ region: SCRATCH_REGION, view, offset }, variable<boolean>("isValid")];
    const literal = new ScratchSteps(access.shape, place, init, label, isValid);
    const copying = [
      method(access, "put", SCRATCH_REGION, offset, init, scratch, label),
      set(isValid, !mayBeInvalid(access.type)),
    ];
    return [when(access.isStruct(init), copying, literal.all()), isValid];
  });
}

/** Writes a struct with its writer, and clears `isValid` unless it needs no validation. */
export function writeStruct(
  type: CType,
  at: Step<number>,
  init: Step,
  label: Operand<string>,
  isValid: Step<boolean>,
): Step {
  const writing = invoke(writerOf(type), at, init, label);
  return mayBeInvalid(type) ? when(not(writing), set(isValid, false)) : writing;
}

/** A pointer's value, and what to do once it lies at an offset of the scratch memory. */
export interface Placing {
  readonly target: CType;
  readonly value: Step;
  readonly label: string;
  readonly lengthMin: number;
  readonly isValid: Step<boolean>;
  readonly done: (offset: Step<number>, length: Operand<number>) => Steps;
}

/** Returns the forms for a plain array and for one literal. */
export function placingForms({ target, value, label, lengthMin, isValid, done }: Placing): (Form | false)[] {
  const isScalar = target.kind === "scalar" && target !== CHAR;
  if ((!isScalar && !isRecord(target)) || target.alignment > SCRATCH_ALIGNMENT) return [];
  const [placed, length] = [variable<number>("placed"), variable<number>("length")];
  const taking = (size: Operand<number>): Step<boolean> => op(set(placed, method(scratch, "take", size)), ">=", 0);
  const writeItem = (index: Step<number>): Steps => {
    const [given, at] = [variable("item"), variable<number>("at")];
    const finding = [
      set(given, item(value.as<unknown[]>(), index)),
      set(at, op(placed, "+", op(index, "*", target.size))),
    ];
    if (target.kind !== "scalar") return [finding, writeStruct(target, at, given, label, isValid)];
    const storing = scalarStorage(target.scalar).put(view, at, given, label);
    return [finding, storing, hasChecks(target) && when(call(isZeroWord, view, at), set(isValid, false))];
  };
  return [
    {
      test: isList(value, Math.max(lengthMin, 1)),
      provided: taking(op(set(length, lengthOfList(value)), "*", target.size)),
      steps: () => [each(length, writeItem), done(placed, length)],
    },
    !isScalar &&
      lengthMin <= 1 && {
        test: op(peek(value, "constructor"), "===", Object),
        provided: taking(target.size),
        steps: () => [writeStruct(target, placed, value, label, isValid), done(placed, 1)],
      },
  ];
}

class ScratchSteps extends LiteralSteps {
  constructor(
    shape: Shape,
    place: Place,
    init: Step,
    label: Step<string>,
    private readonly isValid: Step<boolean>,
  ) {
    super(shape, place, init, label, scratch);
  }

  override all(): Steps {
    const { shape, place, isValid } = this;
    const nested = shape.members.filter(
      ({ type, overlaps }) => (isRecord(type) || type.kind === "array") && !overlaps && hasChecks(type),
    );
    const isDoubtful = or(mayLackSomething(shape, place), ...nested.map((member) => isOmitted(this.value(member))));
    return [
      this.read(),
      resetSteps(shape, place),
      this.scalars(),
      set(isValid, true),
      this.others(),
      when(isDoubtful, set(isValid, false)),
    ];
  }

  protected override write(member: Member): Steps {
    const [{ type, label }, { isValid }, value, at] = [member, this, this.value(member), member.at(this.place)];
    if (isRecord(type)) return writeStruct(type, at, value, label, isValid);
    const general = [this.general(member), mayBeInvalid(type) && when(op(value, "!==", null), set(isValid, false))];
    if (type.kind !== "pointer" || !type.followed || member.access.traits.put || (isCounted(member) && !type.setsCount))
      return general;
    const lengthMin = typeof type.count === "number" ? type.count : 1;
    const done = (placed: Step<number>): Step => call(storeAddress, view, at, op(base, "+", placed));
    return choice(value, general, () => placingForms({ target: type.target, value, label, lengthMin, isValid, done }));
  }
}
