// `offheap build`: puts this machine's shim into the package.

import { hasIdentity, sourceIdentity } from "../../src/native/identity.ts";
import { prebuiltPath } from "../../src/native/locate.ts";
import { hostPlatform } from "../../src/native/platform.ts";
import { cacheDirectory, ROOT } from "../setup/paths.ts";
import { exitOnFailure } from "../setup/report.ts";
import { keepShim, provideShim } from "../setup/shim.ts";

export function build(): Promise<void> {
  return exitOnFailure(async () => {
    const platform = hostPlatform();
    const path = prebuiltPath(ROOT, platform);
    if (!hasIdentity(path, sourceIdentity(ROOT))) keepShim(ROOT, await provideShim(cacheDirectory(), ROOT, platform));
    console.log(path);
  });
}
