import { defineBinding } from "offheap/bind";

export default defineBinding({
  headers: ["git2.h"],
  pkgConfig: "libgit2",
  output: "git2.ts",
  owners: {
    git_repository: "git_repository_free",
    git_revwalk: "git_revwalk_free",
    git_commit: "git_commit_free",
    git_tree: "git_tree_free",
    git_diff: "git_diff_free",
  },
  rules: {
    "git_*()": { failsIf: "negative", message: "./errors.ts#describe" },
    "git_repository_open(out)": { out: true, owned: true },
    "git_revwalk_new(out)": { out: true, owned: true, within: "repo" },
    "git_revwalk_next(out)": { out: true },
    "git_revwalk_next()": { failsIf: { unless: [0, -31] } }, // GIT_ITEROVER ends the walk
    "git_commit_lookup(commit)": { out: true, owned: true, within: "repo" },
    "git_commit_parent(out)": { out: true, owned: true, within: "commit" },
    "git_commit_tree(tree_out)": { out: true, owned: true, within: "commit" },
    "git_commit_author()": { within: "commit" },
    "git_oid_tostr_s()": { as: "string" },
    "git_diff_tree_to_tree(diff)": { out: true, owned: true, within: "repo" },
    "git_error.message": { as: "string" },
    "git_signature.*": { as: "string" },
    "git_diff_line.content": { length: "content_len" },
  },
});
