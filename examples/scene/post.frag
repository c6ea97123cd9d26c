// Brings the scene's light into the window's range, and darkens the corners.
#version 450

layout(binding = 0) uniform sampler2D scene;
layout(push_constant) uniform Film { float exposure; };

layout(location = 0) in vec2 uv;
layout(location = 0) out vec4 pixel;

void main() {
  vec3 light = texture(scene, uv).rgb * exposure;
  float vignette = 1 - dot(uv - 0.5, uv - 0.5);
  pixel = vec4(light / (1 + light) * vignette, 1);
}
