// Turns the workgroups' counts into their starts in the list, and writes the dispatch that the list needs.
#version 450

layout(binding = 0) buffer Starts { uint of[]; } starts;
layout(binding = 1) writeonly buffer Job { uvec3 groups; uint count; } job;

void main() {
  uint sum = 0;
  for (uint index = 0; index < starts.of.length(); index++) {
    uint count = starts.of[index];
    starts.of[index] = sum;
    sum += count;
  }
  job.groups = uvec3((sum + 127) / 128, 1, 1);
  job.count = sum;
}
