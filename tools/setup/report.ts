// What the set-up tells the user. All of it goes to stderr, because stdout belongs to the job.

/** A failure the user can fix. Its message says what is missing and how to supply it. */
export class SetupError extends Error {}

export function progress(message: string): void {
  process.stderr.write(`offheap: ${message}\n`);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Runs `action`. On a failure of the machine rather than of this code, prints no stack trace and exits with 1. */
export async function exitOnFailure(action: () => Promise<void>): Promise<void> {
  try {
    await action();
  } catch (error) {
    if (error instanceof SetupError) {
      progress(error.message);
    } else if (error instanceof Error && "syscall" in error) {
      progress(`${error.message}\nThe project and the cache (OFFHEAP_CACHE_DIR) must be writable and have free space.`);
    } else {
      throw error;
    }
    process.exit(1);
  }
}
