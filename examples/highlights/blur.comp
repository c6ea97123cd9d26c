// Averages each pixel with its neighbours along one axis, in whole numbers so that every device agrees.
#version 450
#include "pixel.glsl"

layout(binding = 0, rgba8) uniform readonly image2D source;
layout(binding = 1, rgba8) uniform writeonly image2D target;
layout(push_constant) uniform Blur { ivec2 step; int radius; };

void main() {
  ivec2 at = pixelOf(source, gl_GlobalInvocationID.x);
  ivec4 sum = ivec4(0);
  for (int away = -radius; away <= radius; away++)
    sum += ivec4(round(imageLoad(source, clamp(at + step * away, ivec2(0), imageSize(source) - 1)) * 255));
  imageStore(target, at, vec4(sum / (2 * radius + 1)) / 255);
}
