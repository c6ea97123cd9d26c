// The shader of kernel.ts and kernel.c.

export const source: string = `#version 450
layout(local_size_x = 64) in;
layout(binding = 0) buffer Data { float data[]; };
layout(push_constant) uniform Params { float scale; };
void main() { data[gl_GlobalInvocationID.x] *= scale; }`;
