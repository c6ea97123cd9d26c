// What index.ts loads on demand.

export { debugHeaps } from "./heap.ts";
export { saveHeapProfile } from "./heap-profile.ts";
export { leakCheck } from "./leak-check.ts";
export { trackOwned } from "./owned.ts";
export { memReport } from "./report.ts";
export { debugStackClass } from "./stack.ts";
export { warnHere } from "./trace.ts";
