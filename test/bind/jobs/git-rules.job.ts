import { deepStrictEqual as equal, throws } from "node:assert";
import { leakCheck } from "offheap";
import * as git from "./git2.ts";
import { log } from "./log.ts";

const folder = Bun.argv[2] ?? "";
using _ = leakCheck();
await Bun.write("log.txt", [...log(folder, 100)].join("\n"));

throws(() => git.git_repository_open("/"), {
  name: "CallError",
  code: git.GIT_ENOTFOUND,
  functionName: "git_repository_open",
  message: "could not find repository at '/'",
});

const repo = git.git_repository_open(folder);
const walk = git.git_revwalk_new(repo);
git.git_revwalk_push_head(walk);
const commit = git.git_commit_lookup(repo, git.git_revwalk_next(walk)[1]);
const author = git.git_commit_author(commit);
equal(author?.email, "ada@example.com");
git.git_repository_free(repo);
throws(() => author?.email, /belonged to something that has ended/);
throws(() => git.git_commit_summary(commit), /git_commit_summary's commit, a git_commit \*, has been freed/);
console.log("done");
