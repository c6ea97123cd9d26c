// Loads a module of src/ from a bundle with Bun's bytecode, which starts several times faster than the source does.
// docs/architecture.md describes the cache. This runs in every program, so it is plain JavaScript and loads no builtin.

const ROOT = __dirname.slice(0, -"/start".length);

/** Loading a bundle takes time by its size, so a program that only calls C reads only the core. The others use that. */
function partOf(path) {
  const folder = path.slice(0, path.indexOf("/"));
  if (["vulkan", "vma", "glfw", "gpu"].includes(folder)) return "graphics";
  return folder === "jemalloc" || (folder === "debug" && path !== "debug/index.ts") ? "tools" : "core";
}

/** The package's own folder comes first, so that its cache goes when the package does. */
function* folders() {
  yield `${__dirname}/cache`;
  yield `${require("../src/native/installed.ts").cacheDirectory()}/code/${Bun.hash(ROOT).toString(36)}`;
}

/** Bytecode belongs to one build of Bun, and a bundle has the package's path in it. */
function keyOf(part) {
  const { version } = require("../package.json");
  return `${part}-${Bun.hash([Bun.revision, process.platform, process.arch, ROOT, version].join()).toString(36)}`;
}

/** Changes when any of the files does. */
function stampOf(paths) {
  let stamp = "";
  for (const path of paths) {
    const file = Bun.file(path);
    stamp += `${file.size}@${file.lastModified} `;
  }
  return stamp;
}

/** Returns the bundle's path, null if building it has failed, or undefined if it is missing or stale. */
function find(folder, part) {
  const path = `${folder}/${keyOf(part)}.json`;
  try {
    const { bundle, files, stamp } = require(path);
    if (stampOf(files) === stamp) return bundle;
  } catch {
    // There is no manifest, or it is damaged.
  }
  delete require.cache[path];
  return undefined;
}

/** Returns what `find` would afterwards. Bun's bundler is asynchronous, so it gets a process. */
function build(folder, part) {
  try {
    const fs = process.getBuiltinModule("node:fs");
    fs.mkdirSync(folder, { recursive: true });
    fs.accessSync(folder, fs.constants.W_OK);
    // There it finds none of the program's preloads, and an executable acts as Bun.
    const options = {
      cwd: __dirname,
      env: { ...process.env, BUN_OPTIONS: undefined, BUN_BE_BUN: "1" },
      stderr: "ignore",
    };
    const { success, stdout } = Bun.spawnSync([process.execPath, "build.ts", folder, part], options);
    return success ? JSON.parse(stdout.toString()) : undefined;
  } catch {
    return undefined;
  }
}

/** Returns a bundle's loaders by their paths in src/, or null. It builds the bundle if there is none. */
function open(part) {
  for (const attempt of [find, build]) {
    for (const folder of folders()) {
      const bundle = attempt(folder, part);
      if (bundle === undefined) continue;
      try {
        return bundle && require(bundle).link(load);
      } catch {
        // Another process has replaced it.
      }
    }
  }
  return null;
}

/** Makes the source of another part use the classes of the core's bundle. */
function lendToSource(loaders) {
  const { join } = process.getBuiltinModule("node:path");
  Bun.plugin({
    name: "offheap bundle",
    setup(builder) {
      for (const path in loaders)
        builder.module(join(ROOT, "src", path), () => ({ loader: "object", exports: load(path) }));
    },
  });
}

function needsSource() {
  // `bun --hot` keeps offheap's modules across reloads by their paths, which a bundle does not have.
  if (process.env.OFFHEAP_SOURCE === "1" || process.execArgv.includes("--hot")) return true;
  // Bun 1.4.0 never frees the bytecode that a Worker has loaded, which is 3 MB for the core alone.
  return Bun.version === "1.4.0" && !Bun.isMainThread;
}

const parts = needsSource() ? { core: null } : {};

function load(path) {
  if (!("core" in parts)) parts.core = open("core");
  const part = partOf(path);
  if (parts.core !== null && !(part in parts)) {
    parts[part] = open(part);
    if (parts[part] === null) lendToSource(parts.core);
  }
  return parts[part] ? parts[part][path]() : require(`${ROOT}/src/${path}`);
}

module.exports = Object.assign(load, { ROOT, keyOf, open, partOf, stampOf });
