#version 450
layout(local_size_x = 64) in;
layout(binding = 0) buffer Data { uint all[]; };
layout(push_constant) uniform Params { uint scale; };

void main() {
  all[gl_GlobalInvocationID.x] *= scale;
}
