// Installs pinned conda-forge packages into a prefix, with whichever conda client the user has.

import { readdirSync, readFileSync, rmdirSync } from "node:fs";
import { join } from "node:path";
import { install, type Source, withScratch } from "./cache.ts";
import { capture, findProgram } from "./command.ts";
import { sha256 } from "./files.ts";
import { SetupError } from "./report.ts";

export interface Prefix {
  name: string;
  /** The top-level packages, as `name=version`. */
  packages: string[];
  /** The file with their {@link Closure} on {@link LOCKED_PLATFORM}. */
  lockFile: string;
}

/** The sha256 of each package, keyed by `name=version=build`. */
export type Closure = Record<string, string>;

export const PLATFORM: string = `${process.platform}-${process.arch}`;
export const LOCKED_PLATFORM = "linux-x64";
const CLIENTS = ["micromamba", "mamba", "conda"];

/** Describes a prefix whose lock is in locks/ under `folder`. */
export function condaPrefix(folder: string, name: string, packages: string[]): Prefix {
  return { name, packages, lockFile: join(folder, "locks", `${name}.json`) };
}

export function readLock({ lockFile }: Prefix): Closure {
  return JSON.parse(readFileSync(lockFile, "utf8"));
}

/** A cache entry name for the prefix that changes with its pins. */
export function entryName(prefix: Prefix): string {
  return `${prefix.name}-${PLATFORM}-${sha256(JSON.stringify([prefix.packages, readLock(prefix)])).slice(0, 8)}`;
}

export function condaSource(cache: string, prefix: Prefix): Source {
  return {
    label: "conda-forge",
    async fill(folder: string): Promise<void> {
      if (PLATFORM !== LOCKED_PLATFORM) return createPrefix(cache, folder, prefix.packages);
      const lock = readLock(prefix);
      await createPrefix(cache, folder, Object.keys(lock));
      verifyClosure(readClosure(folder), lock);
    },
  };
}

/** Returns the folder of a prefix that only conda-forge has. `title` and `remedy` are what the user is told. */
export function provideConda(
  cache: string,
  prefix: Prefix,
  title: string,
  remedy = "Install micromamba, and run this again.",
): Promise<string> {
  return install(cache, { name: entryName(prefix), title, sources: [condaSource(cache, prefix)], remedy });
}

export function condaClient(): string | undefined {
  return CLIENTS.find(findProgram);
}

/** Installs `specs` and their dependencies into the empty folder `prefix`. */
export async function createPrefix(cache: string, prefix: string, specs: string[]): Promise<void> {
  const client = condaClient();
  if (!client) throw new SetupError("no micromamba, mamba or conda on PATH");
  // The clients refuse a folder that exists and is not a prefix yet. Its name stays ours, since it has our pid.
  rmdirSync(prefix);
  // A private package cache, so that an interruption cannot damage the user's own and no two installs share one.
  await withScratch(cache, (scratch) => {
    const env = {
      ...process.env,
      CONDA_PKGS_DIRS: join(scratch, "pkgs"),
      CONDA_REGISTER_ENVS: "false",
      XDG_CACHE_HOME: scratch,
    };
    const channel = ["-c", "conda-forge", "--override-channels"];
    return capture([client, "create", "--yes", "--quiet", "--prefix", prefix, ...channel, ...specs], { env });
  });
}

/** What is installed in `prefix`, with the checksums that the client verified the archives against. */
export function readClosure(prefix: string): Closure {
  const records = join(prefix, "conda-meta");
  const closure: Closure = {};
  for (const file of readdirSync(records).sort()) {
    if (!file.endsWith(".json")) continue;
    const record: Record<"name" | "version" | "build" | "sha256", string> = JSON.parse(
      readFileSync(join(records, file), "utf8"),
    );
    closure[`${record.name}=${record.version}=${record.build}`] = record.sha256;
  }
  return closure;
}

function verifyClosure(installed: Closure, pinned: Closure): void {
  for (const [spec, expected] of Object.entries(pinned)) {
    if (!(spec in installed)) throw new SetupError(`${spec} was not installed`);
    if (installed[spec] !== expected) throw new SetupError(`${spec} has sha256 ${installed[spec]}, not ${expected}`);
  }
  const extra = Object.keys(installed).find((spec) => !(spec in pinned));
  if (extra) throw new SetupError(`${extra} was installed but is not pinned`);
}
