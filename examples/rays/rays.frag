// Lights a point if a ray from it reaches the lamp.
#version 460
#extension GL_EXT_ray_query : require

layout(binding = 0) uniform accelerationStructureEXT world;
layout(push_constant) uniform View { vec3 lamp; float aspect; };

layout(location = 0) in vec3 place;
layout(location = 1) flat in vec3 facing;
layout(location = 2) flat in vec3 paint;
layout(location = 0) out vec4 pixel;

void main() {
  // The step off the surface keeps it from shadowing itself.
  vec3 start = place + facing * 0.001;
  rayQueryEXT query;
  rayQueryInitializeEXT(query, world, gl_RayFlagsTerminateOnFirstHitEXT, 0xff, start, 0, lamp - start, 1);
  while (rayQueryProceedEXT(query)) {}
  bool isLit = rayQueryGetIntersectionTypeEXT(query, true) == gl_RayQueryCommittedIntersectionNoneEXT;
  float light = isLit ? max(dot(facing, normalize(lamp - place)), 0) : 0;
  pixel = vec4(paint * (0.25 + 0.75 * light), 1);
}
