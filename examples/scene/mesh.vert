// Shows the boxes in perspective, from the camera.
#version 450
#include "scene.glsl"

const float NEAR = 0.1, ZOOM = 2;

layout(location = 0) in vec3 position;
layout(location = 1) in vec3 normal;
layout(location = 2) in vec2 uv;
layout(location = 0) out vec3 place;
layout(location = 1) out vec3 facing;
layout(location = 2) out vec2 texel;

void main() {
  place = placeOf(position);
  facing = turnWithBox(normal);
  texel = uv;
  vec3 seen = place - world.eye;
  seen.xz = turn(seen.xz, -world.yaw);
  seen.yz = turn(seen.yz, world.pitch);
  gl_Position = vec4(seen.xy * vec2(ZOOM / world.aspect, -ZOOM), -seen.z - NEAR, -seen.z);
}
