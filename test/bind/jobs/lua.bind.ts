import { defineBinding } from "offheap/bind";

export default defineBinding({
  headers: ["lua.h", "lauxlib.h", "lualib.h"],
  pkgConfig: "lua",
  output: "lua.ts",
  owners: { lua_State: "lua_close" },
  rules: {
    "luaL_newstate()": { owned: true, failsIf: "null" },
    "lua_pushlstring(s)": { length: "len" },
    "lua_tolstring()": { length: "len" },
    "luaL_loadbufferx(buff)": { length: "sz" },
  },
});
