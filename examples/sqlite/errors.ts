// SQLite keeps the text of a database's last error. Each of these gets the code, the call's arguments and its owned outputs.

import type { OwnedPointer } from "offheap";
import { sqlite3_db_handle, sqlite3_errmsg } from "./sqlite3.ts";

export function ofOpen(_code: number, _file: string, database: OwnedPointer<"sqlite3">): string | null {
  return sqlite3_errmsg(database);
}

export function ofDatabase(_code: number, database: OwnedPointer<"sqlite3">): string | null {
  return sqlite3_errmsg(database);
}

export function ofStatement(_code: number, statement: OwnedPointer<"sqlite3_stmt">): string | null {
  return sqlite3_errmsg(sqlite3_db_handle(statement));
}
