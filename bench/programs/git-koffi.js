// examples/git/log.ts on koffi, declared and freed by hand. The third argument is the library's path.

import koffi from "koffi";

const library = koffi.load(process.argv[4]);
const [ITEROVER, FORMAT_PATCH] = [-31, 1];
const Line = koffi.struct("Line", {
  ...{ origin: "char", old_lineno: "int", new_lineno: "int", num_lines: "int" },
  ...{ content_len: "size_t", content_offset: "int64_t", content: "void *" },
});
koffi.proto("int Printer(void *, void *, void *, void *)");
const git = {
  init: library.func("int git_libgit2_init()"),
  open: library.func("int git_repository_open(_Out_ void **, const char *)"),
  newWalk: library.func("int git_revwalk_new(_Out_ void **, void *)"),
  pushHead: library.func("int git_revwalk_push_head(void *)"),
  next: library.func("int git_revwalk_next(void *, void *)"),
  lookup: library.func("int git_commit_lookup(_Out_ void **, void *, void *)"),
  author: library.func("void *git_commit_author(void *)"),
  summary: library.func("const char *git_commit_summary(void *)"),
  parentCount: library.func("unsigned int git_commit_parentcount(void *)"),
  parent: library.func("int git_commit_parent(_Out_ void **, void *, unsigned int)"),
  tree: library.func("int git_commit_tree(_Out_ void **, void *)"),
  diff: library.func("int git_diff_tree_to_tree(_Out_ void **, void *, void *, void *, void *)"),
  print: library.func("int git_diff_print(void *, int, Printer *, void *)"),
  idText: library.func("const char *git_oid_tostr_s(void *)"),
  freeObject: library.func("void git_object_free(void *)"),
  freeDiff: library.func("void git_diff_free(void *)"),
  freeWalk: library.func("void git_revwalk_free(void *)"),
  freeRepository: library.func("void git_repository_free(void *)"),
};

function made(call, ...args) {
  const result = [null];
  if (call(result, ...args) < 0) throw new Error("libgit2 failed.");
  return result[0];
}

function patchOf(repo, commit) {
  const parent = git.parentCount(commit) > 0 ? made(git.parent, commit, 0) : null;
  const [before, after] = [parent && made(git.tree, parent), made(git.tree, commit)];
  const diff = made(git.diff, repo, before, after, null);
  let patch = "";
  const printer = (_delta, _hunk, address) => {
    const line = koffi.decode(address, Line);
    const mark = String.fromCharCode(line.origin);
    patch += ("+- ".includes(mark) ? mark : "") + koffi.decode(line.content, "char", line.content_len);
    return 0;
  };
  git.print(diff, FORMAT_PATCH, printer, null);
  git.freeDiff(diff);
  for (const object of [after, before, parent]) git.freeObject(object);
  return patch;
}

git.init();
const repo = made(git.open, process.argv[2]);
const [walk, id] = [made(git.newWalk, repo), new Uint8Array(40)];
git.pushHead(walk);
for (let index = 0; index < Number(process.argv[3]) && git.next(id, walk) !== ITEROVER; index++) {
  const commit = made(git.lookup, repo, id);
  const author = koffi.decode(git.author(commit), "const char *");
  process.stdout.write(`${git.idText(id)} ${author}: ${git.summary(commit)}\n\n${patchOf(repo, commit)}`);
  git.freeObject(commit);
}
git.freeWalk(walk);
git.freeRepository(repo);
