// Notices when files are saved.

const fs = process.getBuiltinModule("node:fs");
const { dirname, join } = process.getBuiltinModule("node:path");

/** An editor saves in several steps, and the file is whole only after the last. */
export const SETTLE_MS = 30;

/** It watches their folders, since an editor may save by renaming. It does not keep the process alive. */
export function watchFiles(files: readonly string[], onChange: () => void): Disposable {
  const watchers = [...new Set(files.map((file) => dirname(file)))].filter(fs.existsSync).map((folder) =>
    fs.watch(folder, { persistent: false }, (_, name) => {
      if (files.includes(join(folder, name ?? ""))) onChange();
    }),
  );
  return {
    [Symbol.dispose](): void {
      for (const watcher of watchers) watcher.close();
    },
  };
}
