// `npm run generate`: writes the generated files. A test fails when they are out of date.

import { join } from "node:path";
import { ROOT } from "../setup/paths.ts";
import { generateFiles } from "./files.ts";

for (const [path, text] of generateFiles()) {
  await Bun.write(join(ROOT, path), text);
  console.log(path);
}
