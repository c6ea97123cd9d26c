import { deepStrictEqual as equal, rejects, throws } from "node:assert";
import { leakCheck } from "offheap";
import * as sql from "./sqlite3.ts";

using _ = leakCheck();
const before = sql.sqlite3_memory_used();
{
  using database = sql.sqlite3_open(":memory:");
  throws(() => sql.sqlite3_prepare_v2(database, "selec 1", null), {
    code: sql.SQLITE_ERROR,
    message: 'near "selec": syntax error',
  });
  await rejects(sql.sqlite3_exec.async(database, "drop table absent", null, null, null), /no such table: absent/);
  const statement = sql.sqlite3_prepare_v2(database, "select hex(?), ?", null);
  sql.sqlite3_bind_text(statement, 1, "a\0ü", sql.SQLITE_TRANSIENT);
  throws(() => sql.sqlite3_bind_int(statement, 3, 0), { message: "column index out of range" });
  sql.sqlite3_bind_int(statement, 2, 7);
  equal([sql.sqlite3_bind_parameter_count(statement), sql.sqlite3_expanded_sql(statement)], [2, "select hex('a'), 7"]);
  equal([await sql.sqlite3_step.async(statement), sql.sqlite3_column_text(statement, 0)], [sql.SQLITE_ROW, "6100C3BC"]);
  for (let index = 0; index < 1000; index++) sql.sqlite3_prepare_v2(database, `select ${index}`, null);
}
// A database that cannot be opened must be closed all the same.
throws(() => sql.sqlite3_open("/no/such/folder/x.db"), { code: sql.SQLITE_CANTOPEN, message: /unable to open/ });

const name = sql.sqlite3_create_filename("a.db", "a.journal", "a.wal", 0, null);
equal(sql.sqlite3_filename_wal(name), "a.wal");
sql.sqlite3_free_filename(name);
// `sqlite3_close` frees nothing while a statement lives.
equal(sql.sqlite3_memory_used(), before);
console.log("done");
