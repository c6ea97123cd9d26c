// The self-test's Worker. It allocates a string, for the main thread to read and free.

import { memAddress, memCopy, nmemAlloc } from "../../../src/index.ts";

const text = Buffer.from("from a Worker\0");
const address = nmemAlloc(text.length);
memCopy(memAddress(text), address, text.length);
postMessage(address);
