// The entry point `offheap/gpu/plugin`: `import code from "./blur.comp"` gives the shader's SPIR-V.
// Importing it turns it on for this process, and its default export is for `Bun.build`.

/// <reference path="./shaders/modules.d.ts" preserve="true" />

import type { BunPlugin } from "bun";
import { exists, readFile } from "../native/files.ts";
import { keepAcrossReloads } from "../native/hot.ts";
import { SHADER_FILE } from "./shaders/stages.ts";

function addLoader(build: Bun.PluginBuilder, settings: { reloads: boolean; debug: boolean }): void {
  build.onLoad({ filter: SHADER_FILE }, ({ path }) => {
    const { shaderModule }: typeof import("./shaders/module.ts") = require("./shaders/module.ts");
    return { loader: "js", contents: shaderModule(path, settings) };
  });
}

/** An executable reads the bunfig.toml of the folder that it runs in, and would not find this plugin to preload it. */
function ignorePreload(config: Bun.BuildConfig): void {
  const { compile } = config;
  if (!compile || !exists("bunfig.toml") || !readFile("bunfig.toml").includes("offheap/gpu/plugin")) return;
  const options = typeof compile === "object" ? compile : typeof compile === "string" ? { target: compile } : {};
  config.compile = { ...options, autoloadBunfig: options.autoloadBunfig ?? false };
}

const reloads = process.execArgv.some((flag) => flag === "--hot" || flag === "--watch");
Bun.plugin({ name: "offheap shaders", setup: (build) => addLoader(build, { reloads, debug: true }) });
keepAcrossReloads();

/** For the `plugins` of `Bun.build`. The output has the SPIR-V inside, without its text, and needs no compiler. */
const plugin: BunPlugin = {
  name: "offheap shaders",
  setup(build): void {
    if (build.config) ignorePreload(build.config);
    addLoader(build, { reloads: false, debug: false });
  },
};
export default plugin;
