// Provides the drivers that the tests run on: conda-forge's and Debian's lavapipe, each with its loader, and SwiftShader.

import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { install, withScratch } from "../cache.ts";
import { type Choice, provideLavapipe } from "../parts/driver.ts";
import { debianEntryName, findUnpacked, isLeftOut, libraryFolder, unpackPackages } from "./debian.ts";

export interface TestDriver extends Choice {
  name: string;
  /** The folder with those of the driver's libraries that the system lacks. */
  libraries?: string;
}

const DEBIAN_PACKAGES = ["mesa-vulkan-drivers", "libvulkan1"];
const DEBIAN_MANIFEST = "lavapipe.json";
const LAVAPIPE = "libvulkan_lvp.so";
const SWIFTSHADER_PACKAGES = ["chromium-common"];
const SWIFTSHADER_FILES = ["libvk_swiftshader.so", "vk_swiftshader_icd.json"] as const;
const CONDA_REMEDY = "The tests need it. Install micromamba, and run this again.";
const DEBIAN_REMEDY = "The tests need it. Check that apt can reach Debian's archive, and run this again.";

export async function provideTestDrivers(cache: string): Promise<TestDriver[]> {
  const conda = await provideLavapipe(cache, CONDA_REMEDY);
  const debian = await provideDebianLavapipe(cache);
  return [{ name: "conda-forge's lavapipe", ...conda }, ...(debian ? [debian] : [])];
}

/** Gives nothing on another system than Debian. `etc` holds os-release and apt/. */
export async function provideDebianLavapipe(cache: string, etc = "/etc"): Promise<TestDriver | undefined> {
  if (isLeftOut("Debian's lavapipe", etc)) return undefined;
  const root = await install(cache, {
    name: debianEntryName("debian-lavapipe", DEBIAN_PACKAGES, etc),
    title: "Debian's Vulkan loader and lavapipe",
    sources: [{ label: "Debian's archive", fill: (folder) => unpackLavapipe(cache, etc, folder) }],
    remedy: DEBIAN_REMEDY,
  });
  const libraries = libraryFolder(root, LAVAPIPE);
  const [loader, driver] = [join(libraries, "libvulkan.so.1"), join(root, DEBIAN_MANIFEST)];
  return { name: "Debian's lavapipe", loader, driver, libraries };
}

async function unpackLavapipe(cache: string, etc: string, root: string): Promise<void> {
  await unpackPackages(cache, DEBIAN_PACKAGES, root, { etc });
  // The packaged manifest names the library where dpkg would have installed it.
  const packaged = findUnpacked(root, "usr/share/vulkan/icd.d/lvp_icd*.json");
  const manifest: { ICD: { library_path: string } } = JSON.parse(readFileSync(packaged, "utf8"));
  manifest.ICD.library_path = join(libraryFolder(root, LAVAPIPE), LAVAPIPE);
  writeFileSync(join(root, DEBIAN_MANIFEST), JSON.stringify(manifest));
}

/** A driver that shares no code with Mesa. Debian has it only as a part of Chromium. */
export async function provideSwiftShader(cache: string, etc = "/etc"): Promise<TestDriver | undefined> {
  if (isLeftOut("SwiftShader", etc)) return undefined;
  const fill = (folder: string): Promise<void> =>
    withScratch(cache, async (root) => {
      await unpackPackages(cache, SWIFTSHADER_PACKAGES, root, { etc });
      for (const file of SWIFTSHADER_FILES) copyFileSync(findUnpacked(root, `usr/lib/*/${file}`), join(folder, file));
    });
  const folder = await install(cache, {
    name: debianEntryName("swiftshader", SWIFTSHADER_PACKAGES, etc),
    title: "SwiftShader",
    sources: [{ label: "Debian's archive", fill }],
    remedy: DEBIAN_REMEDY,
  });
  const { loader } = await provideLavapipe(cache, CONDA_REMEDY);
  return { name: "SwiftShader", loader, driver: join(folder, SWIFTSHADER_FILES[1]) };
}
