// The cache of installed things, safe without locks against interruption and against other set-ups.
//
// An entry is filled in a folder of its own under store/ and then published by creating the symbolic link
// <cache>/<name>, which is atomic and fails for all but the first. The folder never moves, because a conda prefix
// has its own path written into its files.

import * as fs from "node:fs";
import { hostname } from "node:os";
import { basename, join } from "node:path";
import { sha256 } from "./files.ts";
import { messageOf, progress, SetupError } from "./report.ts";

/** One way to get an entry. `fill` gets an empty folder, and throws a one-line reason when it cannot deliver. */
export interface Source {
  label: string;
  /** What the user is told while it works, where "getting" is not the word. */
  notice?: string;
  fill(folder: string): Promise<void>;
}

export interface Entry {
  /** The link's name. It must change whenever the content should. */
  name: string;
  /** What the user is told is being installed. */
  title: string;
  /** Tried in order. */
  sources: Source[];
  /** How the user can supply the thing when every source has failed. */
  remedy: string;
}

/** A process on another host that shares the cache cannot be asked whether it lives, so its folders get this long. */
const FOREIGN_GRACE_MS = 24 * 60 * 60 * 1000;
const HOST = sha256(hostname()).slice(0, 8);
const OWNER = /\.(?<host>[0-9a-f]{8})\.(?<pid>\d+)\.\w+$/;

/** Returns the real folder of `entry`, installing it first if need be. Throws SetupError when no source delivers. */
export async function install(cache: string, entry: Entry): Promise<string> {
  const link = join(cache, entry.name);
  if (fs.existsSync(link)) return fs.realpathSync(link);
  // A link whose folder was deleted by hand would block publishing.
  if (fs.lstatSync(link, { throwIfNoEntry: false }) && !fs.existsSync(link)) fs.rmSync(link, { force: true });

  const reasons: string[] = [];
  for (const source of entry.sources) {
    const folder = createFolder(cache, entry.name);
    progress(source.notice ?? `getting ${entry.title} from ${source.label}`);
    try {
      await source.fill(folder);
    } catch (error) {
      reasons.push(`${source.label}: ${messageOf(error)}`);
      remove(folder);
      continue;
    }
    publish(link, folder);
    return fs.realpathSync(link);
  }
  throw new SetupError(`cannot get ${entry.title} (${reasons.join("; ")}).\n${entry.remedy}`);
}

/** Runs `action` with an empty folder that is removed afterwards, by a later set-up if this one is killed. */
export async function withScratch<T>(cache: string, action: (folder: string) => Promise<T>): Promise<T> {
  const folder = createFolder(cache, "scratch");
  try {
    return await action(folder);
  } finally {
    remove(folder);
  }
}

function createFolder(cache: string, name: string): string {
  const store = join(cache, "store");
  fs.mkdirSync(store, { recursive: true });
  sweep(cache);
  return fs.mkdtempSync(join(store, `${name}.${HOST}.${process.pid}.`));
}

function publish(link: string, folder: string): void {
  try {
    fs.symlinkSync(join("store", basename(folder)), link);
  } catch (error) {
    remove(folder);
    if (!fs.existsSync(link)) throw error;
  }
}

/** Removes the folders that dead processes left unpublished. */
export function sweep(cache: string): void {
  if (!fs.existsSync(join(cache, "store"))) return;
  for (const name of fs.readdirSync(join(cache, "store"))) {
    const folder = join(cache, "store", name);
    // In this order: only once its owner is dead can a folder no longer become published.
    if (!ownerIsDead(folder)) continue;
    const link = join(cache, name.replace(OWNER, ""));
    if (!fs.existsSync(link) || basename(fs.realpathSync(link)) !== name) remove(folder);
  }
}

function ownerIsDead(folder: string): boolean {
  const owner = OWNER.exec(folder)?.groups;
  if (!owner) return false;
  if (owner.host !== HOST) {
    const status = fs.statSync(folder, { throwIfNoEntry: false });
    return status !== undefined && Date.now() - status.mtimeMs > FOREIGN_GRACE_MS;
  }
  try {
    process.kill(Number(owner.pid), 0);
    return false;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "ESRCH";
  }
}

function remove(folder: string): void {
  try {
    fs.rmSync(folder, { recursive: true, force: true });
  } catch {
    // A killed set-up's installer may still be writing there. The next sweep gets the rest.
  }
}
