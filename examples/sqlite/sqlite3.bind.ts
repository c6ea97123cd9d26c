import { defineBinding } from "offheap/bind";

export default defineBinding({
  headers: ["sqlite3.h"],
  pkgConfig: "sqlite3",
  output: "sqlite3.ts",
  owners: { sqlite3: "sqlite3_close", sqlite3_stmt: "sqlite3_finalize", char: "sqlite3_free" },
  rules: {
    "sqlite3_open(ppDb)": { out: true, owned: true },
    "sqlite3_open()": { failsIf: "nonzero", message: "./errors.ts#ofOpen" },
    "sqlite3_exec()": { failsIf: "nonzero", message: "./errors.ts#ofDatabase" },
    "sqlite3_prepare_v2()": { failsIf: "nonzero", message: "./errors.ts#ofDatabase" },
    "sqlite3_prepare_v2(zSql)": { length: "nByte" },
    "sqlite3_prepare_v2(ppStmt)": { out: true, owned: true, within: "db" },
    "sqlite3_bind_*()": { failsIf: "nonzero", message: "sqlite3_errstr" },
    "sqlite3_bind_parameter_*()": false, // These give a number, and no status.
    "sqlite3_bind_text(2)": { length: 3 },
    "sqlite3_step()": { failsIf: { unless: [100, 101] }, message: "./errors.ts#ofStatement" }, // SQLITE_ROW, SQLITE_DONE
    "sqlite3_column_text()": { as: "string" },
    "sqlite3_expanded_sql()": { owned: true },
  },
});
