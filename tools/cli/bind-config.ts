// Reads the config of `offheap bind --config`, and checks its form.

import { existsSync, readFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import type { BindingConfig, Rule } from "../../src/bind/index.ts";
import { FAILING_FORMS, isFailing } from "../../src/call/rules/checks.ts";
import { describe } from "../../src/native/errors.ts";
import { pathFrom } from "../generate/c/linking.ts";
import type { Rules } from "../generate/c/options.ts";
import { exportOf } from "../generate/c/rules/helpers.ts";
import { parseSelector } from "../generate/c/rules/places.ts";
import { messageOf } from "../setup/report.ts";

/** What a value must be, and a test for that. */
type Form = readonly [expected: string, test: (value: unknown) => boolean];

const isText = (value: unknown): boolean => typeof value === "string" && value !== "";
const isTable = (value: unknown): value is object => typeof value === "object" && value?.constructor === Object;
const oneOf = (...values: unknown[]): Form => [values.map(describe).join(" or "), (value) => values.includes(value)];

const TEXT: Form = ["a string", isText];
const TEXTS: Form = ["a string or an array of strings", (value) => [value].flat().every(isText)];
const FLAG = oneOf(true, false);
const NAMES: Form = ["an object of strings", (value) => isTable(value) && Object.values(value).every(isText)];
const PLACE: Form = [
  "a name or an index",
  (value) => isText(value) || (Number.isInteger(value) && (value as number) >= 0),
];

const CONFIG: Record<keyof BindingConfig, Form> = {
  ...{
    headers: TEXTS,
    libraries: TEXTS,
    libraryFolders: TEXTS,
    output: TEXT,
    include: TEXTS,
    define: TEXTS,
    flags: TEXTS,
  },
  ...{ pkgConfig: TEXTS, import: TEXTS, inline: FLAG, macros: NAMES, compile: FLAG, sources: TEXTS, targets: TEXTS },
  ...{ loader: FLAG, target: TEXT, assume: TEXTS, comments: FLAG, owners: NAMES },
  only: ["a regular expression", (value) => isText(value) || value instanceof RegExp],
  rules: ["an object", isTable],
};

const RULE: Record<keyof Rule, Form> = {
  ...{
    out: FLAG,
    inout: FLAG,
    nullable: FLAG,
    length: PLACE,
    within: [
      "a name, an index, or an array of them",
      (value) => [value].flat().every(PLACE[1]) && String(value) !== "",
    ] as Form,
    consumed: FLAG,
    message: TEXT,
    unwinds: FLAG,
  },
  owned: ["true or a function's name", (value) => value === true || isText(value)],
  as: oneOf("bytes", "string", "address"),
  failsIf: [FAILING_FORMS, isFailing],
  errno: oneOf(true, "system"),
};

function checkForm(given: object, forms: Record<string, Form>, subject: string): void {
  for (const [key, value] of Object.entries(given)) {
    const [expected, test] = Object.hasOwn(forms, key) ? (forms[key] as Form) : [];
    if (!test) throw new Error(`${subject} has the unknown key ${key}. The keys are ${Object.keys(forms).join(", ")}.`);
    if (value !== undefined && !(value === false && forms === RULE) && !test(value))
      throw new Error(`In ${subject.replace(/^The/, "the")}, ${key} must be ${expected}, but is ${describe(value)}.`);
  }
}

/** The file may import the module that is not written yet, so it is only read. */
function helperFrom(folder: string, helper: string): string {
  const [file, name] = exportOf(helper) ?? [];
  if (file === undefined || name === undefined) return helper;
  if (!existsSync(file)) throw new Error(`The config names ${helper}, but there is no file ${file}.`);
  const text = readFileSync(file, "utf8");
  const { exports } = new Bun.Transpiler({ loader: "ts" }).scan(text);
  if (!/^[\w$]+$/.test(name) || (!exports.includes(name) && !/export\s*\*/.test(text)))
    throw new Error(`The config names ${helper}, but ${file} exports no "${name}".`);
  return `${pathFrom(folder, file)}#${name}`;
}

function rulesOf({ owners = {}, rules = {}, output }: BindingConfig): Rules {
  const from = <Value>(helper: Value): Value | string =>
    typeof helper === "string" ? helperFrom(resolve(dirname(output ?? ".")), helper) : helper;
  const entries = Object.entries(rules).map(([selector, rule]) => {
    if (!parseSelector(selector))
      throw new Error(
        `"${selector}" is no selector. Write function(parameter), function(), Struct.member or a typedef's name.`,
      );
    if (rule === false) return [selector, rule];
    if (!isTable(rule)) throw new Error(`The rule "${selector}" must be an object or false, but is ${describe(rule)}.`);
    checkForm(rule, RULE, `The rule "${selector}"`);
    const given = Object.entries(rule).filter(([, value]) => value !== undefined);
    return [
      selector,
      Object.fromEntries(
        given.map(([key, value]) => [key, key === "owned" || key === "message" ? from(value) : value]),
      ),
    ];
  });
  return {
    owners: Object.fromEntries(Object.entries(owners).map(([type, helper]) => [type, from(helper)])),
    rules: Object.fromEntries(entries),
  };
}

/** Makes the config's folder the current one, from which its paths start. */
export async function loadConfig(path: string): Promise<[BindingConfig, Rules]> {
  const file = resolve(path);
  if (!existsSync(file))
    throw new Error(`There is no config ${path}. \`offheap bind HEADER -l NAME --suggest\` prints one to start from.`);
  process.chdir(dirname(file));
  const { default: config } = await import(file).catch((error: unknown) => {
    throw new Error(`Cannot load ${path}: ${messageOf(error)}`);
  });
  if (!isTable(config)) throw new Error(`${path} must have \`export default defineBinding({ ... })\`.`);
  checkForm(config, CONFIG, "The config");
  return [config as BindingConfig, rulesOf(config as BindingConfig)];
}
