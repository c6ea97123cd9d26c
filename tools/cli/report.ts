// The layout of the reports that `doctor`, `setup` and `selftest` print.

const LABEL_WIDTH = 12;

export function print(label: string, lines: string[]): void {
  for (const [index, line] of lines.entries()) console.log((index === 0 ? label : "").padEnd(LABEL_WIDTH) + line);
}
