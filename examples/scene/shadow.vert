// Shows the boxes as the sun sees them.
#version 450
#include "scene.glsl"

layout(location = 0) in vec3 position;

void main() {
  gl_Position = vec4(fromSun(placeOf(position)), 1);
}
