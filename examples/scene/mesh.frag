// Lights a box with the sky, and with the sun where the shadow map lets it through.
#version 450
#include "scene.glsl"

const vec3 SKY = vec3(0.16, 0.2, 0.3), SUN = vec3(2.2, 2, 1.6);

layout(binding = 1) uniform sampler2D albedo;
layout(binding = 2) uniform sampler2DShadow shadowMap;

layout(location = 0) in vec3 place;
layout(location = 1) in vec3 facing;
layout(location = 2) in vec2 texel;
layout(location = 0) out vec4 pixel;

void main() {
  // The step off the surface keeps it from shadowing itself.
  vec3 seen = fromSun(place + facing * 0.06);
  float sun = max(dot(facing, normalize(world.toSun)), 0) * texture(shadowMap, vec3(seen.xy / 2 + 0.5, seen.z));
  vec3 paint = box.tint * (box.textured ? texture(albedo, texel).rgb : vec3(1));
  pixel = vec4(paint * (SKY + SUN * sun), 1);
}
