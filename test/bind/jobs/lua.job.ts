import { deepStrictEqual as equal } from "node:assert";
import * as lua from "./lua.ts";

const L = lua.luaL_newstate();
lua.luaL_openlibs(L);

using scale = lua.lua_CFunction.create((state) => {
  lua.lua_pushnumber(state, lua.lua_tonumber(state, 1) * lua.lua_tonumber(state, lua.lua_upvalueindex(1)));
  return 1;
});
using greet = lua.lua_CFunction.create((state) => {
  lua.lua_pushstring(state, `hello, ${lua.luaL_optstring(state, 1, "world")}`);
  return 1;
});
lua.lua_pushnumber(L, 1.5);
lua.lua_pushcclosure(L, scale, 1);
lua.lua_setglobal(L, "scale");
lua.lua_register(L, "greet", greet);

equal(lua.luaL_dostring(L, "function describe(t) return greet(t.name), scale(t.size) end"), lua.LUA_OK);
lua.lua_getglobal(L, "describe");
equal([lua.lua_isfunction(L, -1), lua.luaL_typename(L, -1)], [1, "function"]);
lua.lua_newtable(L);
lua.lua_pushliteral(L, "Lua");
lua.lua_setfield(L, -2, "name");
lua.lua_pushinteger(L, 4);
lua.lua_setfield(L, -2, "size");
equal(lua.lua_pcall(L, 1, 2, 0), lua.LUA_OK);
equal([lua.lua_tostring(L, -2), lua.lua_tointeger(L, -1)], ["hello, Lua", 6n]);
lua.lua_pop(L, 2);

equal([lua.luaL_dostring(L, "error('no', 0)"), lua.lua_tostring(L, -1)], [1, "no"]);
lua.lua_pop(L, 1);

const text = lua.luaL_Buffer.create();
lua.luaL_buffinit(L, text);
for (const byte of Buffer.from("abc")) lua.luaL_addchar(text, byte);
equal(lua.luaL_bufflen(text), 3);
lua.luaL_pushresult(text);
equal([lua.lua_tostring(L, -1), lua.lua_gettop(L)], ["abc", 1]);

lua.lua_close(L);
console.log("done");
