// Chooses the subcommand of `offheap`. Each is imported on demand, so that `build` works with nothing else in order.

import { version } from "../../package.json";

const HELP = `Usage: offheap COMMAND

  bind HEADER...             Write a TypeScript module from C headers
  build [--target PLATFORM]  Build the native library, unless it is in place
  doctor                     Check the native library and Vulkan, and say how to fix what is missing
  selftest                   Test calls, threads, memory and each Vulkan device, and print a report
  setup [PART...]            Get a Vulkan driver, a shader compiler, the validation layer or GLFW, with no root
  histogram [FILE] [--json]  Count the bytes of a file with a compute shader

offheap COMMAND --help says more, and offheap --version prints the version.`;

const DOCTOR_HELP = `Usage: offheap doctor
Reports the native library, jemalloc, the Vulkan loader, devices and layers, the shader compiler, GLFW and VMA, and how
to fix what is missing. It builds nothing. The exit code is 1 if the library, the loader or a device is missing.`;

const SELFTEST_HELP = `Usage: offheap selftest
Tests calls, callbacks, threads and jemalloc, and on each Vulkan device a kernel, an image and a draw. It needs no
compiler and builds nothing. Paste its report into a bug. The exit code is 1 if a test fails, and not for lack of Vulkan.`;

/** Prints `help` if it is asked for, and returns whether to go on. Throws on any other argument. */
function proceeds(args: string[], help: string): boolean {
  const unknown = args.find((arg) => arg !== "--help" && arg !== "-h");
  if (unknown !== undefined) throw new Error(`Unknown argument "${unknown}". ${help.split("\n")[0]}`);
  if (args.length > 0) console.log(help);
  return args.length === 0;
}

/** Runs a command line. Throws an error whose message is all that the user needs. */
export async function run([command, ...args]: string[]): Promise<void> {
  switch (command) {
    case "bind":
      return (await import("./bind.ts")).bind(args);
    case "build":
      return (await import("./build.ts")).build(args);
    case "doctor":
      if (proceeds(args, DOCTOR_HELP)) (await import("./doctor.ts")).doctor();
      return;
    case "histogram":
      return (await import("./histogram.ts")).histogram(args);
    case "selftest":
      if (proceeds(args, SELFTEST_HELP)) await (await import("./selftest/index.ts")).selftest();
      return;
    case "setup":
      return (await import("./setup.ts")).setup(args);
    case "--version":
      return console.log(version);
    case undefined:
    case "--help":
    case "-h":
      return console.log(HELP);
    default:
      throw new Error(
        `Unknown command "${command}". The commands are bind, build, doctor, selftest, setup and histogram.`,
      );
  }
}
