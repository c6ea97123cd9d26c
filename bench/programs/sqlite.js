// Fills a table, and reports on it through an SQL function in JavaScript. The argument is the number of rows.
// The benchmark binds sqlite3.h beside its copy of this file.

import { memPointerBuffer, memUTF8, stackPush } from "offheap";
import * as sql from "./sqlite3.ts";

const rows = Number(process.argv[2]);
using stack = stackPush();
const [result, now, most] = [stack.mallocPointer(1), stack.mallocInt(1), stack.mallocInt(1)];
sql.sqlite3_open(":memory:", result);
const db = result.get(0);

function check(status) {
  if (status !== sql.SQLITE_OK) throw new Error(sql.sqlite3_errmsg(db));
}

function prepare(text) {
  check(sql.sqlite3_prepare_v2(db, text, -1, result, null));
  return result.get(0);
}

check(sql.sqlite3_exec(db, "create table city (id integer, name text, area real); begin", null, null, null));
const insert = prepare("insert into city values (?, ?, ?)");
for (let id = 0; id < rows; id++) {
  sql.sqlite3_bind_int(insert, 1, id);
  sql.sqlite3_bind_text(insert, 2, `City number ${id}`, -1, sql.SQLITE_TRANSIENT);
  sql.sqlite3_bind_double(insert, 3, id / 4);
  sql.sqlite3_step(insert);
  check(sql.sqlite3_reset(insert));
}
sql.sqlite3_finalize(insert);

using lastCode = sql.sqlite3_create_function_xFunc.create((context, count, values) => {
  const name = memUTF8(sql.sqlite3_value_text(memPointerBuffer(values.address, count).get(0)));
  sql.sqlite3_result_int(context, name.charCodeAt(name.length - 1));
});
check(sql.sqlite3_create_function(db, "last_code", 1, sql.SQLITE_UTF8, null, lastCode, null, null));

const select = prepare("select name, last_code(name), area from city");
let [letters, codes, area, spills] = [0, 0, 0, 0];
while (sql.sqlite3_step(select) === sql.SQLITE_ROW) {
  letters += memUTF8(sql.sqlite3_column_text(select, 0)).length;
  codes += sql.sqlite3_column_int(select, 1);
  area += sql.sqlite3_column_double(select, 2);
  check(sql.sqlite3_db_status(db, sql.SQLITE_DBSTATUS_CACHE_SPILL, now, most, 0));
  spills += now[0];
}
sql.sqlite3_finalize(select);

const { zName, mxPathname } = sql.sqlite3_vfs_find(null);
console.log(sql.sqlite3_libversion(), zName, mxPathname, sql.sqlite3_total_changes(db), letters, codes, area, spills);
check(sql.sqlite3_close(db));
