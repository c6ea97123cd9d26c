// What a program that `bun build --compile` made can tell of itself.

import { EMBEDDED } from "../files.ts";

/**
 * Returns the path of a copy of an embedded library under its own name, by which other libraries ask for it. All of a
 * user's processes share the copy. If there is no folder for it that only this user can write to, the path stays as it is.
 */
export function extracted(path: string, name: string): string {
  const fs = process.getBuiltinModule("node:fs");
  const user = process.getuid?.();
  const root = `${process.getBuiltinModule("node:os").tmpdir()}/offheap-libraries${user === undefined ? "" : `-${user}`}`;
  try {
    const bytes = fs.readFileSync(path);
    const folder = `${root}/${Bun.hash(bytes).toString(36)}`;
    fs.mkdirSync(root, { recursive: true, mode: 0o700 });
    const { uid, mode } = fs.lstatSync(root);
    if (user !== undefined && (uid !== user || (mode & 0o077) !== 0)) return path;
    if (Bun.file(`${folder}/${name}`).size === bytes.length) return `${folder}/${name}`;
    const temporary = `${folder}/${crypto.randomUUID()}`;
    fs.mkdirSync(folder, { recursive: true });
    fs.writeFileSync(temporary, bytes, { mode: 0o700 });
    fs.renameSync(temporary, `${folder}/${name}`);
    return `${folder}/${name}`;
  } catch {
    return path;
  }
}

/** Whoever runs one may have no Bun, so its errors name no command. */
export const IS_EXECUTABLE: boolean = EMBEDDED.test(Bun.main);

/** The folder of the single executable, if this is one. */
export const EXECUTABLE_FOLDER: string | undefined = IS_EXECUTABLE
  ? process.execPath.replace(/[\\/][^\\/]*$/, "")
  : undefined;
