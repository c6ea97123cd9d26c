// sqlite.js on koffi, declared by hand. The second argument is the library's path.

import koffi from "koffi";

const library = koffi.load(process.argv[3]);
const [OK, ROW, UTF8, CACHE_SPILL, TRANSIENT] = [0, 100, 1, 12, -1];
const Vfs = koffi.struct("Vfs", { iVersion: "int", szOsFile: "int", mxPathname: "int", pNext: "void *", zName: "str" });
const SqlFunction = koffi.proto("void SqlFunction(void *, int, void *)");
const sql = {
  open: library.func("int sqlite3_open(const char *, _Out_ void **)"),
  close: library.func("int sqlite3_close(void *)"),
  errmsg: library.func("const char *sqlite3_errmsg(void *)"),
  exec: library.func("int sqlite3_exec(void *, const char *, void *, void *, void *)"),
  prepare: library.func("int sqlite3_prepare_v2(void *, const char *, int, _Out_ void **, void *)"),
  bindInt: library.func("int sqlite3_bind_int(void *, int, int)"),
  bindText: library.func("int sqlite3_bind_text(void *, int, const char *, int, intptr_t)"),
  bindDouble: library.func("int sqlite3_bind_double(void *, int, double)"),
  step: library.func("int sqlite3_step(void *)"),
  reset: library.func("int sqlite3_reset(void *)"),
  finalize: library.func("int sqlite3_finalize(void *)"),
  createFunction: library.func(
    "int sqlite3_create_function(void *, const char *, int, int, void *, SqlFunction *, void *, void *)",
  ),
  valueText: library.func("const char *sqlite3_value_text(void *)"),
  resultInt: library.func("void sqlite3_result_int(void *, int)"),
  columnText: library.func("const char *sqlite3_column_text(void *, int)"),
  columnInt: library.func("int sqlite3_column_int(void *, int)"),
  columnDouble: library.func("double sqlite3_column_double(void *, int)"),
  status: library.func("int sqlite3_db_status(void *, int, int *, int *, int)"),
  vfsFind: library.func("Vfs *sqlite3_vfs_find(const char *)"),
  version: library.func("const char *sqlite3_libversion()"),
  changes: library.func("int sqlite3_total_changes(void *)"),
};

const rows = Number(process.argv[2]);
const [result, now, most] = [[null], new Int32Array(1), new Int32Array(1)];
sql.open(":memory:", result);
const [db] = result;

function check(status) {
  if (status !== OK) throw new Error(sql.errmsg(db));
}

function prepare(text) {
  check(sql.prepare(db, text, -1, result, null));
  return result[0];
}

check(sql.exec(db, "create table city (id integer, name text, area real); begin", null, null, null));
const insert = prepare("insert into city values (?, ?, ?)");
for (let id = 0; id < rows; id++) {
  sql.bindInt(insert, 1, id);
  sql.bindText(insert, 2, `City number ${id}`, -1, TRANSIENT);
  sql.bindDouble(insert, 3, id / 4);
  sql.step(insert);
  check(sql.reset(insert));
}
sql.finalize(insert);

const lastCode = koffi.register((context, _count, values) => {
  const name = sql.valueText(koffi.decode(values, "void *"));
  sql.resultInt(context, name.charCodeAt(name.length - 1));
}, koffi.pointer(SqlFunction));
check(sql.createFunction(db, "last_code", 1, UTF8, null, lastCode, null, null));

const select = prepare("select name, last_code(name), area from city");
let [letters, codes, area, spills] = [0, 0, 0, 0];
while (sql.step(select) === ROW) {
  letters += sql.columnText(select, 0).length;
  codes += sql.columnInt(select, 1);
  area += sql.columnDouble(select, 2);
  check(sql.status(db, CACHE_SPILL, now, most, 0));
  spills += now[0];
}
sql.finalize(select);

const { zName, mxPathname } = koffi.decode(sql.vfsFind(null), Vfs);
console.log(sql.version(), zName, mxPathname, sql.changes(db), letters, codes, area, spills);
check(sql.close(db));
koffi.unregister(lastCode);
