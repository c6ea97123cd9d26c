// The Worker of game.ts.

import { memAddress, memUTF8 } from "offheap";

postMessage(memAddress(memUTF8("from a Worker")));
