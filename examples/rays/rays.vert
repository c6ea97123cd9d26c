// Shows the world from (0, 6, 7), looking down along (0, -0.6, -0.8).
#version 460

const float NEAR = 1, ZOOM = 2.2;

layout(push_constant) uniform View { vec3 lamp; float aspect; };

layout(location = 0) in vec3 position;
layout(location = 1) in vec3 normal;
layout(location = 2) in vec3 tint;
layout(location = 0) out vec3 place;
layout(location = 1) flat out vec3 facing;
layout(location = 2) flat out vec3 paint;

void main() {
  vec3 seen = (position - vec3(0, 6, 7)) * mat3(1, 0, 0, 0, 0.8, -0.6, 0, -0.6, -0.8);
  gl_Position = vec4(seen.xy * vec2(ZOOM / aspect, -ZOOM), seen.z - NEAR, seen.z);
  place = position;
  facing = normal;
  paint = tint;
}
