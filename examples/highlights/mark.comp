// Paints the listed pixels white.
#version 450
#include "pixel.glsl"

layout(binding = 0, rgba8) uniform writeonly image2D picture;
layout(binding = 1) readonly buffer List { uint at[]; } list;
layout(binding = 2) readonly buffer Job { uvec3 groups; uint count; } job;

void main() {
  uint index = gl_GlobalInvocationID.x;
  if (index < job.count) imageStore(picture, pixelOf(picture, list.at[index]), vec4(1));
}
