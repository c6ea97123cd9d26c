// Counts a file's words in SQLite, and prints the commonest. Closing the database ends its statements first.
//
//   bunx offheap bind --config sqlite3.bind.ts
//   bun words.ts [FILE]

import { CallError } from "offheap";
import * as sql from "./sqlite3.ts";

const text = await Bun.file(Bun.argv[2] ?? import.meta.path).text();

using database = sql.sqlite3_open(":memory:");
sql.sqlite3_exec(database, "create table words (word text not null); begin", null, null, null);

const insert = sql.sqlite3_prepare_v2(database, "insert into words values (?)", null);
for (const [word] of text.matchAll(/\p{L}+/gu)) {
  sql.sqlite3_bind_text(insert, 1, word, sql.SQLITE_TRANSIENT);
  sql.sqlite3_step(insert);
  sql.sqlite3_reset(insert);
}

const query = "select word, count(*) from words group by 1 order by 2 desc, 1 limit 3";
const select = sql.sqlite3_prepare_v2(database, query, null);
while (sql.sqlite3_step(select) === sql.SQLITE_ROW)
  console.log(sql.sqlite3_column_text(select, 0), sql.sqlite3_column_int(select, 1));

try {
  sql.sqlite3_bind_null(insert, 1);
  sql.sqlite3_step(insert);
} catch (error) {
  if (!(error instanceof CallError)) throw error;
  console.log(`${error.functionName} failed with ${error.code}: ${error.message}`);
}
