import { deepStrictEqual as equal } from "node:assert";
import { leakCheck, thenCall } from "offheap";
import * as lua from "./lua.ts";

using _ = leakCheck();
using half = lua.lua_CFunction.create((state) => {
  const number = Number(lua.lua_tointegerx(state, 1, null));
  if (number % 2 === 0) return thenCall(lua.luaL_error.variadic("cstring"), state, "%s is even", `${number}`);
  lua.lua_pushlstring(state, `odd\0${number}`);
  return thenCall(lua.lua_error, state);
});
using direct = lua.lua_CFunction.create((state) => lua.lua_error(state));
using state = lua.luaL_newstate();
lua.luaL_openlibs(state);
lua.lua_pushcclosure(state, Bun.argv[2] === "direct" ? direct : half, 0);
lua.lua_setglobal(state, "half");

const script = `
  local last
  for number = 1, 100000 do
    local ok, text = pcall(half, number)
    assert(not ok and text == (number % 2 == 0 and number .. " is even" or "odd\\0" .. number))
    if number % 2 == 1 then last = text end
  end
  return last`;
equal(lua.luaL_loadbufferx(state, script, "script", null), lua.LUA_OK);
equal([lua.lua_pcallk(state, 0, 1, 0, 0, null), lua.lua_tolstring(state, -1)], [lua.LUA_OK, "odd\u000099999"]);
console.log("done");
