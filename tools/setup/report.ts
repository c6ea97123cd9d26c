// What the set-up tells the user. All of it goes to stderr, because stdout belongs to the job.

/** A failure the user can fix. Its message says what is missing and how to supply it. */
export class SetupError extends Error {}

export function progress(message: string): void {
  process.stderr.write(`offheap: ${message}\n`);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Words a failure of the machine. One of this code is thrown again, with its stack trace. */
export function explain(error: unknown): string {
  if (error instanceof SetupError) return error.message;
  if (!(error instanceof Error && "syscall" in error)) throw error;
  return `${error.message}\nThe project and the cache (OFFHEAP_CACHE_DIR) must be writable and have free space.`;
}

/** Runs `action`. On a failure of the machine rather than of this code, prints no stack trace and exits with 1. */
export async function exitOnFailure(action: () => Promise<void>): Promise<void> {
  try {
    await action();
  } catch (error) {
    progress(explain(error));
    process.exit(1);
  }
}
