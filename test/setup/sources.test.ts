// Where Zig, jemalloc, the driver and the SDK come from, in which order, and what is said when none can be had.

import { describe, expect, test } from "bun:test";
import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { need } from "../../tools/setup/clone/need.ts";
import { VULKAN_DEFAULT } from "../../tools/setup/clone/paths.ts";
import { ALL_PREFIXES } from "../../tools/setup/clone/pins.ts";
import { capture } from "../../tools/setup/command.ts";
import { LOCKED_PLATFORM, PLATFORM, type Prefix, readLock } from "../../tools/setup/conda.ts";
import { chooseDriver } from "../../tools/setup/parts/driver.ts";
import { PREFIXES } from "../../tools/setup/parts/pins.ts";
import { provideSdk, writeLayerManifest } from "../../tools/setup/parts/sdk.ts";
import { ROOT, VULKAN_SDK } from "../../tools/setup/paths.ts";
import { JEMALLOC_RELEASE } from "../../tools/setup/pins.ts";
import { provideSource } from "../../tools/setup/sources.ts";
import { provideVmaHeaders } from "../../tools/setup/vma.ts";
import { provideZig, ZIG_PREFIX } from "../../tools/setup/zig.ts";
import { pretendPlatform } from "../support/platform.ts";
import { failureOf, useSandbox } from "./sandbox.ts";

await need("driver", "sdk");

const sandbox = useSandbox();
const WRONG = "0".repeat(64);

/** Puts a micromamba on PATH that installs `files` and the records of the locked closure. */
function fakeConda(prefix: Prefix, files: Record<string, string>, sha256?: string): void {
  for (const [spec, pinned] of Object.entries(readLock(prefix))) {
    const [name, version, build] = spec.split("=");
    sandbox.write(`prefix/conda-meta/${name}.json`, JSON.stringify({ name, version, build, sha256: sha256 ?? pinned }));
  }
  for (const [name, content] of Object.entries(files)) sandbox.write(`prefix/${name}`, content, 0o755);
  sandbox.program("micromamba", `echo "$@" > "${sandbox.root}/arguments"; cp -R "${sandbox.root}/prefix" "$5"`);
}

test("the conda lock has every top-level pin, and a checksum for every package", () => {
  for (const prefix of ALL_PREFIXES) {
    const closure = readLock(prefix);
    const versions = Object.keys(closure).map((spec) => spec.slice(0, spec.lastIndexOf("=")));
    expect(versions).toEqual(expect.arrayContaining(prefix.packages));
    for (const sha256 of Object.values(closure)) expect(sha256).toMatch(/^[0-9a-f]{64}$/);
  }
});

describe("Zig", () => {
  const releases = (sha256?: string) => {
    const release = sandbox.serve(sandbox.tarball({ zig: "#!/bin/sh\necho release" }));
    return { [PLATFORM]: { ...release, sha256: sha256 ?? release.sha256 } };
  };
  const origin = async (): Promise<string> => (await capture([await provideZig(sandbox.cache, releases())])).trim();

  test("comes from PATH when that has the exact version", async () => {
    const own = sandbox.program("zig", "echo 0.15.2");
    expect(await provideZig(sandbox.cache, releases())).toBe(own);
    expect(existsSync(sandbox.cache)).toBe(false);
  });

  test("comes from conda-forge alone when PATH has another version", async () => {
    sandbox.program("zig", "echo 0.15.1");
    fakeConda(ZIG_PREFIX, { "bin/zig": "#!/bin/sh\necho conda" });
    expect(await origin()).toBe("conda");
    expect(readFileSync(join(sandbox.root, "arguments"), "utf8")).toContain("-c conda-forge --override-channels");
    expect(sandbox.requests).toEqual([]);
  });

  test("comes from the release when conda fails", async () => {
    sandbox.program("conda", "exit 1");
    expect(await origin()).toBe("release");
  });

  test("is refused when the download has a wrong checksum", async () => {
    const message = await failureOf(provideZig(sandbox.cache, releases(WRONG)));
    expect(message.split("\n")).toEqual([
      expect.stringMatching(/no micromamba, mamba or conda on PATH.*release.tar.gz has sha256 \w{64}, not 0{64}/),
      "Put Zig 0.15.2 on PATH, or install micromamba, and run this again.",
    ]);
    expect(sandbox.stored()).toEqual([]);
  });

  test.if(PLATFORM === LOCKED_PLATFORM)("is refused when a conda package has a wrong checksum", async () => {
    fakeConda(ZIG_PREFIX, {}, WRONG);
    expect(await failureOf(provideZig(sandbox.cache, {}))).toMatch(/has sha256 0{64}, not \w{64}.*none is pinned/);
    expect(sandbox.stored()).toEqual([]);
  });
});

describe("jemalloc", () => {
  /** A system whose apt-get runs `script`, where $tarball is the release, and a server with the same release. */
  function system(script: string) {
    const tarball = sandbox.tarball({ VERSION: "5.3.0" });
    sandbox.write("etc/apt/sources.list", "deb http://mirror.invalid/debian stable main");
    sandbox.program("apt-get", `tarball="${tarball.path}"; ${script}`);
    const release = sandbox.serve(tarball);
    const provide = (url = release.url) =>
      provideSource(sandbox.cache, { ...JEMALLOC_RELEASE, ...release, url }, `${sandbox.root}/etc`);
    return { tarball, release, provide };
  }
  const version = (folder: string): string => readFileSync(join(folder, "VERSION"), "utf8");

  test("comes from the user's tarball first", async () => {
    const { tarball, provide } = system("exit 1");
    process.env.OFFHEAP_JEMALLOC_TARBALL = tarball.path;
    expect(version(await provide())).toBe("5.3.0");
    expect(sandbox.progress).toEqual([expect.stringContaining("OFFHEAP_JEMALLOC_TARBALL")]);
  });

  test("a wrong or missing tarball of the user's is reported, not worked around", async () => {
    const { provide } = system("exit 1");
    process.env.OFFHEAP_JEMALLOC_TARBALL = sandbox.write("other.tar.bz2", "other");
    expect(await failureOf(provide())).toContain("other.tar.bz2 has sha256");
    process.env.OFFHEAP_JEMALLOC_TARBALL = join(sandbox.root, "missing.tar.bz2");
    expect(await failureOf(provide())).toMatch(/no such file.*missing.tar.bz2/);
    expect(sandbox.requests).toEqual([]);
  });

  test("comes from the source package next, even if one mirror fails the update", async () => {
    const { provide } = system('[ "$4" = source ] && cp "$tarball" jemalloc_5.3.0.orig.tar.bz2');
    expect(version(await provide())).toBe("5.3.0");
    expect(sandbox.requests).toEqual([]);
  });

  test("comes from the release when the distribution has another version", async () => {
    expect(version(await system('cp "$tarball" jemalloc_5.2.1.orig.tar.bz2').provide())).toBe("5.3.0");
    expect(sandbox.requests).toEqual(["/release.tar.gz"]);
  });

  test("says why each source failed, and which variable to set", async () => {
    const { release, provide } = system('echo "E: Failed to fetch" >&2; exit 100');
    expect((await failureOf(provide(`${release.url}.gone`))).split("\n")).toEqual([
      expect.stringMatching(/apt-get failed: E: Failed to fetch;.*HTTP 404/),
      expect.stringContaining("set OFFHEAP_JEMALLOC_TARBALL"),
    ]);
  });
});

describe("VMA's source", () => {
  function releases() {
    const serve = (file: string) => {
      const { path, sha256 } = sandbox.tarball({ [file]: file });
      const own = `${path}.${sha256}`;
      renameSync(path, own);
      rmSync(join(sandbox.root, "release"), { recursive: true });
      return sandbox.serve({ path: own, sha256 });
    };
    return { allocator: serve("include/vk_mem_alloc.h"), vulkan: serve("include/vulkan/vulkan.h") };
  }

  test("comes from two releases when there is no conda, laid out as conda has it", async () => {
    const prefix = await provideVmaHeaders(sandbox.cache, releases());
    const files = [...new Bun.Glob("**").scanSync(prefix)].sort();
    expect(files).toEqual(["include/vma/vk_mem_alloc.h", "include/vulkan/vulkan.h"]);
  });

  test("is refused with a wrong checksum", async () => {
    const { allocator, vulkan } = releases();
    const message = await failureOf(
      provideVmaHeaders(sandbox.cache, { vulkan, allocator: { ...allocator, sha256: WRONG } }),
    );
    expect([message, sandbox.stored()]).toEqual([expect.stringMatching(/has sha256 \w{64}, not 0{64}/), []]);
  });
});

describe("the driver", () => {
  const choiceFile = (): string => join(sandbox.root, "vulkan.json");
  const choose = (hasDevice: boolean): Promise<void> => chooseDriver(sandbox.cache, choiceFile(), () => hasDevice);
  const offerLavapipe = (): void =>
    fakeConda(PREFIXES.lavapipe, {
      "lib/libvulkan.so.1": "",
      "lib/libvulkan.1.dylib": "",
      "share/vulkan/icd.d/lvp_icd.x86_64.json": "",
    });

  test("is lavapipe until the system has a device", async () => {
    offerLavapipe();
    await choose(false);
    const { loader, driver } = await Bun.file(choiceFile()).json();
    expect([loader, driver].map(existsSync)).toEqual([true, true]);
    await choose(true);
    expect(existsSync(choiceFile())).toBe(false);
  });

  test("on macOS, lavapipe comes with the command for the GPU's driver", async () => {
    offerLavapipe();
    using _ = pretendPlatform("darwin");
    await choose(false);
    expect(sandbox.progress.at(-1)).toContain("`brew install vulkan-loader molten-vk`");
  });

  test("says how to get one", async () => {
    expect(await failureOf(choose(false))).toEndWith("Install a driver (Debian: mesa-vulkan-drivers) or micromamba.");
    sandbox.program("dnf", "exit 1");
    expect(await failureOf(choose(false))).toContain("`sudo dnf install vulkan-loader mesa-vulkan-drivers`");
  });

  test.each(["VK_DRIVER_FILES", "VK_ICD_FILENAMES", "OFFHEAP_VULKAN_LIBRARY_NAME"])(
    "a broken %s neither fails the set-up nor changes its choice",
    async (variable) => {
      process.env[variable] = "/missing";
      await choose(false);
      expect(existsSync(choiceFile())).toBe(false);
      const stored = JSON.stringify({ loader: sandbox.write("loader", ""), driver: sandbox.write("driver", "") });
      sandbox.write("vulkan.json", stored);
      for (const hasDevice of [true, false]) await choose(hasDevice);
      expect(readFileSync(choiceFile(), "utf8")).toBe(stored);
    },
  );

  test("the probe tells a loader with a device from one without", async () => {
    const choice = existsSync(VULKAN_DEFAULT) ? await Bun.file(VULKAN_DEFAULT).json() : {};
    const probe = (driver?: string): number =>
      Bun.spawnSync(
        [process.execPath, join(ROOT, "tools/setup/parts/probe.ts"), ...(choice.loader ? [choice.loader] : [])],
        {
          env: { ...process.env, VK_DRIVER_FILES: driver },
        },
      ).exitCode;
    expect([probe(choice.driver), probe("/missing")]).toEqual([0, 1]);
  }, 60_000);
});

describe("the SDK", () => {
  test("comes from VULKAN_SDK when that is complete, and its layer gets an absolute path", async () => {
    process.env.VULKAN_SDK = VULKAN_SDK;
    writeLayerManifest(await provideSdk(sandbox.cache), join(sandbox.root, "layers"));
    const { layer } = await Bun.file(join(sandbox.root, "layers/VkLayer_khronos_validation.json")).json();
    expect(layer.library_path).toStartWith(VULKAN_SDK);
    expect(existsSync(layer.library_path)).toBe(true);
  });

  test.if(existsSync(join(VULKAN_SDK, "lib/libstdc++.so.6")))(
    "its C++ runtime is preloaded exactly when the layer does not load with the system's",
    () => {
      const script = sandbox.write(
        "prefer.ts",
        `import { preferSdkRuntime } from ${JSON.stringify(join(ROOT, "tools/setup/parts/cxx-runtime.ts"))};
        preferSdkRuntime(process.argv[2]);
        console.log(process.env.LD_PRELOAD);`,
      );
      const preloadFor = (sdk: string, LD_PRELOAD: string): string =>
        `${Bun.spawnSync([process.execPath, script, sdk], { env: { ...process.env, LD_PRELOAD } }).stdout}`.trim();
      const runtime = join(VULKAN_SDK, "lib/libstdc++.so.6");
      expect(preloadFor(VULKAN_SDK, runtime)).toBe(runtime);
      const layerless = join(sandbox.root, "sdk/lib/libstdc++.so.6");
      mkdirSync(dirname(layerless), { recursive: true });
      symlinkSync(runtime, layerless);
      expect(preloadFor(join(sandbox.root, "sdk"), "")).toBe(layerless);
    },
  );

  test("an incomplete VULKAN_SDK is passed over", async () => {
    process.env.VULKAN_SDK = join(sandbox.root, "sdk");
    mkdirSync(process.env.VULKAN_SDK);
    expect(await failureOf(provideSdk(sandbox.cache))).toEndWith("set VULKAN_SDK to a Vulkan SDK 1.4.341.");
  });
});
