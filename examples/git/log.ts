// Prints a repository's log with each commit's patch, through libgit2. Nothing is freed by hand.
//
//   bunx offheap bind --config git2.bind.ts
//   bun log.ts [FOLDER] [COUNT]

import type { OwnedPointer } from "offheap";
import * as git from "./git2.ts";

function patchOf(repo: OwnedPointer<"git_repository">, commit: OwnedPointer<"git_commit">): string {
  using parent = git.git_commit_parentcount(commit) > 0 ? git.git_commit_parent(commit, 0) : null;
  using before = parent && git.git_commit_tree(parent);
  using after = git.git_commit_tree(commit);
  using diff = git.git_diff_tree_to_tree(repo, before, after, null);
  let patch = "";
  git.git_diff_print(
    diff,
    git.GIT_DIFF_FORMAT_PATCH,
    (_delta, _hunk, line) => {
      const mark = String.fromCharCode(line?.origin ?? 0);
      patch += ("+- ".includes(mark) ? mark : "") + line?.content;
      return 0;
    },
    null,
  );
  return patch;
}

export function* log(folder: string, count: number): Generator<string> {
  git.git_libgit2_init();
  using repo = git.git_repository_open(folder);
  using walk = git.git_revwalk_new(repo);
  git.git_revwalk_push_head(walk);
  for (let index = 0; index < count; index++) {
    const [status, id] = git.git_revwalk_next(walk);
    if (status === git.GIT_ITEROVER) return;
    using commit = git.git_commit_lookup(repo, id);
    const author = git.git_commit_author(commit)?.name;
    yield `${git.git_oid_tostr_s(id)} ${author}: ${git.git_commit_summary(commit)}\n\n${patchOf(repo, commit)}`;
  }
}

if (import.meta.main)
  for (const entry of log(Bun.argv[2] ?? ".", Number(Bun.argv[3] ?? 10))) process.stdout.write(entry);
