// What the shadow pass and the lit pass share. y points up, and a camera with no yaw looks down -z.

layout(binding = 0) uniform World { vec3 eye; float yaw, pitch, aspect; vec3 toSun; } world;
layout(push_constant) uniform Box { vec3 center; float angle; vec3 size; bool textured; vec3 tint; } box;

// Half the side of the cube that the shadow map covers.
const float SHADOW_REACH = 13;

vec2 turn(vec2 point, float angle) {
  return mat2(cos(angle), sin(angle), -sin(angle), cos(angle)) * point;
}

vec3 turnWithBox(vec3 point) {
  point.xz = turn(point.xz, box.angle);
  return point;
}

vec3 placeOf(vec3 corner) {
  return box.center + turnWithBox(corner * box.size);
}

// x and y go from -1 to 1 across the shadow map, and z from 0 to 1 away from the sun.
vec3 fromSun(vec3 place) {
  vec3 back = normalize(world.toSun), right = normalize(cross(vec3(0, 1, 0), back));
  vec3 seen = place * mat3(right, cross(back, right), back) / SHADOW_REACH;
  return vec3(seen.xy, 0.5 - seen.z / 2);
}
