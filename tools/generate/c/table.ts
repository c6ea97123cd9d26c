// The C through which a module reaches its compiled library. src/call/backend/compiled.ts is the other side, and
// libraries that have been compiled stay in use, so the three exported functions must keep their meaning.

import type { Platform } from "../../../src/native/platform.ts";
import type { Glue } from "./model.ts";

/** A function or variable of another library that the compiled code uses. */
export interface Import {
  /** Its name in C. */
  readonly name: string;
  readonly symbol: string;
  readonly isVariable: boolean;
}

/** The variable with the address of a piece of glue. */
export function addressName(symbol: string): string {
  return `__offheap_address_${symbol}`;
}

/** The variable with an import's address. Code for Windows reads one of this name for a `dllimport`. */
export function slotName(symbol: string): string {
  return `__imp_${symbol.replace(/[^\w$\u0080-\uffff]/g, "_")}`;
}

/** Returns assembly that jumps to the address in a variable, and leaves every argument as it is. */
function jumpThrough(platform: Platform, variable: string): string {
  const isMac = platform.startsWith("darwin");
  const name = `\\"${isMac ? "_" : ""}${variable}\\"`;
  if (!platform.includes("arm64")) return `jmp *${name}(%rip)`;
  return isMac
    ? `adrp x16, ${name}@PAGE\\n ldr x16, [x16, ${name}@PAGEOFF]\\n br x16`
    : `adrp x16, ${name}\\n ldr x16, [x16, :lo12:${name}]\\n br x16`;
}

const LOOKUP = `
static const struct entry *entry(const struct entry *all, const char *name) {
  while (all->name && __builtin_strcmp(all->name, name)) all++;
  return all;
}
/* The address of a function or variable, or NULL. */
EXPORT void *offheap_find(const char *name) { void **at = entry(exports, name)->at; return at ? *at : 0; }
/* The imports that it needs, with spaces between them. Those of "" are needed by all. */
EXPORT const char *offheap_needs(const char *name) { return entry(exports, name)->needs; }
EXPORT void offheap_provide(const char *name, void *address) { *entry(imports, name)->at = address; }
`;

/** `needs` has the symbols of the imports that each export needs. */
export function tableSource(
  platform: Platform,
  exports: readonly { readonly symbol: string; readonly glue?: Glue | undefined }[],
  imports: readonly Import[],
  needs: ReadonlyMap<string, readonly string[]>,
): string {
  const label = (symbol: string): string => `__asm__("${platform.startsWith("darwin") ? "_" : ""}${symbol}")`;
  const row = (name: string, variable: string): string =>
    `  { "${name}", (void **)${variable}, "${needs.get(name)?.join(" ") ?? ""}" },\n`;
  const declarations = [
    ...exports.map(({ symbol, glue }, index) =>
      glue
        ? `extern void *const ${addressName(symbol)};\n`
        : `extern char offheap_export${index}[] ${label(symbol)};\nstatic void *const offheap_address${index} = offheap_export${index};\n`,
    ),
    ...imports.map(({ symbol, isVariable }, index) => {
      const stub = `void offheap_import${index}(void)`;
      const body = `{ __asm__("${jumpThrough(platform, slotName(symbol))}"); }`;
      return `void *${slotName(symbol)};\n${isVariable ? "" : `${stub} ${label(symbol)};\n__attribute__((naked)) ${stub} ${body}\n`}`;
    }),
  ];
  const rows = exports.map(({ symbol, glue }, index) =>
    row(symbol, `&${glue ? addressName(symbol) : `offheap_address${index}`}`),
  );
  return `#define EXPORT ${platform === "win32-x64" ? "__declspec(dllexport)" : '__attribute__((visibility("default")))'}
struct entry { const char *name; void **at; const char *needs; };
${declarations.join("")}
static const struct entry exports[] = {\n${rows.join("")}${row("", "0")}  { 0, 0, "" },\n};
static const struct entry imports[] = {\n${imports.map(({ symbol }) => row(symbol, `&${slotName(symbol)}`)).join("")}  { 0, 0, "" },\n};
${LOOKUP}`;
}
