// Gives each bright pixel its rank from 1 in its workgroup, by a prefix sum, and each workgroup its count.
#version 450
#include "pixel.glsl"

layout(binding = 0, rgba8) uniform readonly image2D picture;
layout(binding = 1) writeonly buffer Ranks { uint of[]; } ranks;
layout(binding = 2) writeonly buffer Starts { uint of[]; } starts;
shared uint sums[128];

void main() {
  uint own = gl_LocalInvocationIndex;
  uint isBright = uint(imageLoad(picture, pixelOf(picture, gl_GlobalInvocationID.x)).r > 0.9);
  sums[own] = isBright;
  for (uint reach = 1; reach < 128; reach *= 2) {
    barrier();
    uint before = own >= reach ? sums[own - reach] : 0;
    barrier();
    sums[own] += before;
  }
  ranks.of[gl_GlobalInvocationID.x] = isBright * sums[own];
  if (own == 127) starts.of[gl_WorkGroupID.x] = sums[own];
}
