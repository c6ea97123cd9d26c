// Puts each bright pixel's index in its place in the list.
#version 450
#include "pixel.glsl"

layout(binding = 0) readonly buffer Ranks { uint of[]; } ranks;
layout(binding = 1) readonly buffer Starts { uint of[]; } starts;
layout(binding = 2) writeonly buffer List { uint at[]; } list;

void main() {
  uint rank = ranks.of[gl_GlobalInvocationID.x];
  if (rank > 0) list.at[starts.of[gl_WorkGroupID.x] + rank - 1] = gl_GlobalInvocationID.x;
}
