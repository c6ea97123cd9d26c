// Tints the atlas. Its alpha is premultiplied, so a texel with colour and no alpha adds light.
#version 450

layout(binding = 0) uniform sampler2D atlas;

layout(location = 0) in vec2 uv;
layout(location = 1) flat in vec4 color;
layout(location = 0) out vec4 pixel;

void main() {
  pixel = texture(atlas, uv) * vec4(color.rgb, 1) * color.a;
}
