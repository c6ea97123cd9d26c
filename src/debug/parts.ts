// What index.ts loads on demand.

export { debugHeaps } from "./heap.ts";
export { saveHeapProfile } from "./heap-profile.ts";
export { leakCheck } from "./leak-check.ts";
export { memReport } from "./report.ts";
export { debugStackClass } from "./stack.ts";
export { site, warnHere } from "./trace.ts";
