// C's keywords, with the other spellings that GCC and Clang have for them.

function spellings(groups: Record<string, string>): Map<string, string> {
  return new Map(Object.entries(groups).flatMap(([main, all]) => all.split(" ").map((one) => [one, main])));
}

/** The words that may stand among a type's own, by their standard spelling. "" is one that changes nothing here. */
export const MODIFIERS: ReadonlyMap<string, string> = spellings({
  typedef: "typedef",
  extern: "extern __private_extern__",
  static: "static",
  auto: "auto __auto_type",
  inline: "inline __inline __inline__ __forceinline",
  thread_local: "_Thread_local __thread",
  const: "const __const __const__",
  "": [
    "register _Noreturn __extension__ volatile __volatile __volatile__ restrict __restrict __restrict__ _Atomic",
    "_Nullable _Nonnull _Null_unspecified _Nullable_result __unaligned __w64 __ptr64",
    "__cdecl _cdecl __stdcall _stdcall __fastcall _fastcall __thiscall",
  ].join(" "),
});

/** The words of which a built-in type is made. */
export const TYPE_WORDS: ReadonlyMap<string, string> = spellings({
  ...Object.fromEntries("void char short int long float double unsigned _Bool".split(" ").map((word) => [word, word])),
  signed: "signed __signed __signed__",
  "long long": "__int64",
  _Complex: "_Complex __complex __complex__",
  __int128: "__int128",
  _Float16: "_Float16",
  __fp16: "__fp16",
  __bf16: "__bf16",
  __float128: "__float128",
});

/** The words that only C23 reserves. */
export const C23_WORDS: ReadonlyMap<string, string> = spellings({
  _Bool: "bool",
  _Thread_local: "thread_local",
  _Alignas: "alignas",
  _Static_assert: "static_assert",
  __constexpr: "constexpr",
});

/** The type that each of GCC's machine modes stands for. */
export const MODES: ReadonlyMap<string, string> = spellings({
  char: "QI byte",
  short: "HI",
  int: "SI",
  "long long": "DI word pointer unwind_word",
  __int128: "TI",
  float: "SF",
  double: "DF",
});

export const TYPEOF: RegExp = /^(__)?typeof(_unqual)?(__)?$/;
export const ASM: RegExp = /^(asm|__asm|__asm__)$/;
export const ATTRIBUTE: RegExp = /^(__attribute__|__attribute|__declspec|_Alignas)$/;

export const VECTOR_ATTRIBUTES: readonly string[] =
  "vector_size ext_vector_type neon_vector_type neon_polyvector_type matrix_type".split(" ");

/** Those that count on a 64-bit platform. `cdecl`, `stdcall` and `fastcall` do not. */
export const CONVENTIONS: readonly string[] = [
  ...["ms_abi", "sysv_abi", "vectorcall", "regcall", "preserve_most", "preserve_all", "preserve_none"],
  ...["swiftcall", "swiftasynccall", "intel_ocl_bicc", "aarch64_vector_pcs", "aarch64_sve_pcs"],
];

/** Puts the words of a built-in type in one order, and leaves out those that say nothing. */
export function builtinName(words: readonly string[]): string {
  const core = words.filter((word) => !/^(signed|unsigned|int)$/.test(word));
  const name = core.toSorted((a, b) => Number(b === "long") - Number(a === "long")).join(" ") || "int";
  if (words.includes("unsigned")) return `unsigned ${name}`;
  return name === "char" && words.includes("signed") ? "signed char" : name;
}
