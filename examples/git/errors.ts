import { git_error_last } from "./git2.ts";

/** libgit2 keeps the text of each thread's last error. */
export function describe(): string | null | undefined {
  return git_error_last()?.message;
}
