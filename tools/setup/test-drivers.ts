// Provides the two lavapipes that the tests run on, each with its own loader: conda-forge's and Debian's.

import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { downloadPackages, isDebian } from "./apt.ts";
import { install, withScratch } from "./cache.ts";
import { capture } from "./command.ts";
import { PLATFORM } from "./conda.ts";
import { type Choice, provideLavapipe } from "./driver.ts";
import { sha256 } from "./files.ts";
import { progress, SetupError } from "./report.ts";

export interface TestDriver extends Choice {
  name: string;
  /** The folder with those of the driver's libraries that the system lacks. */
  libraries?: string;
}

const DEBIAN_PACKAGES = ["mesa-vulkan-drivers", "libvulkan1"];
const DEBIAN_MANIFEST = "lavapipe.json";

export async function provideTestDrivers(cache: string): Promise<TestDriver[]> {
  const conda = await provideLavapipe(cache, "The tests need it. Install micromamba, and run this again.");
  const debian = await provideDebianLavapipe(cache);
  return [{ name: "conda-forge's lavapipe", ...conda }, ...(debian ? [debian] : [])];
}

/** On another system than Debian this gives a notice and no driver, or in CI an error. `etc` holds os-release and apt/. */
export async function provideDebianLavapipe(cache: string, etc = "/etc"): Promise<TestDriver | undefined> {
  if (!isDebian(etc)) {
    if (process.env.CI === "true") throw new SetupError("CI must run on Debian, to test with Debian's lavapipe.");
    progress("this system is not Debian, so the tests leave out Debian's lavapipe");
    return undefined;
  }
  const release = sha256(readFileSync(join(etc, "os-release"))).slice(0, 8);
  const root = await install(cache, {
    name: `debian-lavapipe-${PLATFORM}-${release}`,
    title: "Debian's Vulkan loader and lavapipe",
    sources: [{ label: "Debian's archive", fill: (folder) => unpackLavapipe(cache, etc, folder) }],
    remedy: "The tests need it. Check that apt can reach Debian's archive, and run this again.",
  });
  const libraries = libraryFolder(root);
  const [loader, driver] = [join(libraries, "libvulkan.so.1"), join(root, DEBIAN_MANIFEST)];
  return { name: "Debian's lavapipe", loader, driver, libraries };
}

async function unpackLavapipe(cache: string, etc: string, root: string): Promise<void> {
  await withScratch(cache, async (scratch) => {
    await downloadPackages(DEBIAN_PACKAGES, scratch, etc);
    for (const file of readdirSync(scratch)) {
      if (file.endsWith(".deb")) await capture(["dpkg", "-x", join(scratch, file), root]);
    }
  });
  // The packaged manifest names the library where dpkg would have installed it.
  const [packaged] = new Bun.Glob("usr/share/vulkan/icd.d/lvp_icd*.json").scanSync({ cwd: root, absolute: true });
  if (!packaged) throw new SetupError("the packages have no manifest for lavapipe");
  const manifest: { ICD: { library_path: string } } = JSON.parse(readFileSync(packaged, "utf8"));
  manifest.ICD.library_path = join(libraryFolder(root), "libvulkan_lvp.so");
  writeFileSync(join(root, DEBIAN_MANIFEST), JSON.stringify(manifest));
}

/** The folder is named after the architecture, as in usr/lib/x86_64-linux-gnu. */
function libraryFolder(root: string): string {
  const folders = readdirSync(join(root, "usr/lib")).map((name) => join(root, "usr/lib", name));
  const folder = folders.find((path) => existsSync(join(path, "libvulkan_lvp.so")));
  if (!folder) throw new SetupError(`lavapipe's library is missing from ${root}`);
  return folder;
}
