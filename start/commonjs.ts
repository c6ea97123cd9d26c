// Rewrites a module of src/ as CommonJS, with each line in its place.
//
// The bundler's own way to load a module late makes its constants variables that a closure sets, and the JIT never takes
// those for constants. Here each module is a function, and its imports are its own constants. That is the same program,
// because no module of src/ changes an export or is in a circle of imports.

const transpiler = new Bun.Transpiler({ loader: "ts" });

/** An import, or an export that declares nothing. Biome puts each at the start of a line. */
const CLAUSE = /^(import|export) (type )?(\{[^}]*\}|\*(?: as [\w$]+)?)?(?: from )?("[^"]*")?;/gm;

/** Returns the values in braces, each with the name that it has and the one that it gets. */
function pairsIn(braces: string): [string, string][] {
  const items = braces.slice(1, -1).split(",");
  return items.flatMap((item): [string, string][] => {
    const [from, to = from] = item.trim().split(" as ");
    return from && to && !from.startsWith("type ") ? [[from, to]] : [];
  });
}

export function asCommonJs(text: string): string {
  const exported = new Map(transpiler.scan(text).exports.map((name) => [name, name]));
  const passedOn: string[] = [];
  function statementFor(keyword: string, names: string | undefined, path: string | undefined): string {
    const module = `require(${path})`;
    if (names === undefined) return `${module};`;
    const pairs = names.startsWith("{") ? pairsIn(names) : undefined;
    const whole = names.slice("* as ".length);
    if (keyword === "import")
      return `const ${pairs ? `{ ${pairs.map((pair) => pair.join(":"))} }` : whole} = ${module};`;
    if (names === "*") passedOn.push(`...${module}`);
    else if (pairs === undefined) exported.set(whole, module);
    for (const [from, to] of pairs ?? []) exported.set(to, path ? `${module}.${from}` : from);
    return path ? `${module};` : "";
  }
  const body = text
    .replace(CLAUSE, (all, keyword, isType, names, path) => {
      return (isType ? "" : statementFor(keyword, names, path)) + all.replace(/[^\n]/g, "");
    })
    .replace(/^export /gm, (keyword) => " ".repeat(keyword.length));
  const fields = Array.from(exported, ([name, value]) => `${name}: ${value}`);
  return `${body}\nmodule.exports = { ${[...passedOn, ...fields]} };`;
}
