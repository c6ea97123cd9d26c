// Adds the bytes of one chunk to 256 counters. Each invocation takes a run of words.
#version 450

layout(local_size_x = 64) in;
layout(push_constant) uniform Chunk { uint size; };
layout(binding = 0) buffer Data { uint counts[256]; uint words[]; };

const uint WORDS_EACH = 64;

shared uint groupCounts[256];

void main() {
  for (uint value = gl_LocalInvocationIndex; value < 256; value += gl_WorkGroupSize.x) groupCounts[value] = 0;
  barrier();

  uint first = gl_GlobalInvocationID.x * WORDS_EACH;
  for (uint index = first; index < first + WORDS_EACH && index * 4 < size; index++) {
    uint word = words[index];
    for (uint byte = 0; byte < 4; byte++) {
      if (index * 4 + byte < size) atomicAdd(groupCounts[(word >> (byte * 8)) & 255], 1);
    }
  }
  barrier();

  for (uint value = gl_LocalInvocationIndex; value < 256; value += gl_WorkGroupSize.x) atomicAdd(counts[value], groupCounts[value]);
}
