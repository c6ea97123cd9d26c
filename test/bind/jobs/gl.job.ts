import { deepStrictEqual as equal, throws } from "node:assert";
import { defineLibrary } from "offheap";
import * as gl from "./gl.ts";

const mesa = defineLibrary("OSMesa", {
  OSMesaCreateContext: { args: ["u32", "ptr"], returns: "ptr" },
  OSMesaMakeCurrent: { args: ["ptr", "ptr", "u32", "i32", "i32"], returns: "bool" },
  OSMesaGetProcAddress: { args: ["cstring"], returns: "ptr" },
  OSMesaDestroyContext: { args: ["ptr"] },
});
const SIZE = 64;
const frame = new Uint8Array(SIZE * SIZE * 4);
const context = mesa.OSMesaCreateContext(gl.GL_RGBA, null);
equal(mesa.OSMesaMakeCurrent(context, frame, gl.GL_UNSIGNED_BYTE, SIZE, SIZE), true);

throws(() => gl.glCreateProgram(), /glCreateProgram comes from a loader. Call useLoader first/);
gl.useLoader((name) => (name === "glHint" ? null : mesa.OSMesaGetProcAddress(name)));
throws(() => gl.glHint(0, 0), /The loader has no glHint/);

const program = gl.glCreateProgram();
const STAGES = new Map([
  [gl.GL_VERTEX_SHADER, "in vec2 at; void main() { gl_Position = vec4(at, 0, 1); }"],
  [gl.GL_FRAGMENT_SHADER, "uniform vec4 tint; out vec4 color; void main() { color = tint; }"],
]);
for (const [stage, source] of STAGES) {
  const shader = gl.glCreateShader(stage);
  gl.glShaderSource(shader, 2, ["#version 330\n", source], null);
  gl.glCompileShader(shader);
  gl.glAttachShader(program, shader);
}
gl.glLinkProgram(program);
gl.glUseProgram(program);
gl.glUniform4f(gl.glGetUniformLocation(program, "tint"), 1, 0, 1, 1);

const corners = Float32Array.of(-0.8, -0.8, 0.8, -0.8, 0, 0.8);
const buffer = new Uint32Array(1);
gl.glGenBuffers(1, buffer);
gl.glBindBuffer(gl.GL_ARRAY_BUFFER, buffer[0] ?? 0);
gl.glBufferData(gl.GL_ARRAY_BUFFER, corners.byteLength, corners, gl.GL_STATIC_DRAW);
gl.glVertexAttribPointer(0, 2, gl.GL_FLOAT, gl.GL_FALSE, 0, null);
gl.glEnableVertexAttribArray(0);
gl.glClearColor(0, 0, 1, 1);
gl.glClear(gl.GL_COLOR_BUFFER_BIT);
gl.glDrawArrays(gl.GL_TRIANGLES, 0, 3);

function pixel(x: number, y: number): string {
  const color = new Uint8Array(4);
  gl.glReadPixels(x, y, 1, 1, gl.GL_RGBA, gl.GL_UNSIGNED_BYTE, color);
  return color.toHex();
}
equal([pixel(32, 32), pixel(8, 56), gl.glGetError()], ["ff00ffff", "0000ffff", gl.GL_NO_ERROR]);
mesa.OSMesaDestroyContext(context);
console.log("done");
