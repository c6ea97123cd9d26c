// Each workload in C. Every function runs its loop `count` times, and a barrier makes each store happen.

#include <stdint.h>
#include <string.h>
#include <vulkan/vulkan_core.h>

// The compiler must assume that the memory behind `pointer` is read and written here.
#define ESCAPE(pointer) __asm__ volatile("" : : "r"(pointer) : "memory")

#define STACK_BYTES (1 << 20)
#define DEPTH_MAX 64

// The same bump stack as offheap's, with no checks.
static struct {
  _Alignas(64) char bytes[STACK_BYTES];
  uint32_t pointer, depth, saved[DEPTH_MAX];
} stack = {.pointer = STACK_BYTES};

static inline void push(void) { stack.saved[stack.depth++] = stack.pointer; }

static inline void pop(void) { stack.pointer = stack.saved[--stack.depth]; }

static inline void *reserve(uint32_t alignment, uint32_t size) {
  stack.pointer = (stack.pointer - size) & -alignment;
  ESCAPE(&stack);
  return stack.bytes + stack.pointer;
}

#define NEW(Type, count) ((Type *)reserve(_Alignof(Type), sizeof(Type) * (count)))

void frame_int(uint32_t count) {
  for (uint32_t index = 0; index < count; index++) {
    push();
    uint32_t *value = reserve(8, 64);
    *value = index;
    ESCAPE(value);
    pop();
  }
}

void frame_floats(uint32_t count) {
  for (uint32_t index = 0; index < count; index++) {
    push();
    float *values = NEW(float, 16);
    for (int32_t item = 0; item < 16; item++) values[item] = (int32_t)index + item;
    ESCAPE(values);
    pop();
  }
}

void pool_info(uint32_t count) {
  for (uint32_t index = 0; index < count; index++) {
    push();
    VkDescriptorPoolSize *sizes = NEW(VkDescriptorPoolSize, 2);
    sizes[0] = (VkDescriptorPoolSize){VK_DESCRIPTOR_TYPE_STORAGE_BUFFER, index};
    sizes[1] = (VkDescriptorPoolSize){VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER, index + 1};
    VkDescriptorPoolCreateInfo *info = NEW(VkDescriptorPoolCreateInfo, 1);
    *info = (VkDescriptorPoolCreateInfo){VK_STRUCTURE_TYPE_DESCRIPTOR_POOL_CREATE_INFO, 0, 0, index, 2, sizes};
    ESCAPE(info);
    pop();
  }
}

void allocate_free(uint32_t count, void *(*allocate)(size_t), void (*release)(void *)) {
  for (uint32_t index = 0; index < count; index++) release(allocate(64));
}

uint32_t put_get(uint32_t count, uint32_t *block) {
  uint32_t sum = 0;
  for (uint32_t index = 0; index < count; index++) {
    uint32_t *slot = block + (index & 255);
    *slot = index;
    ESCAPE(slot);
    sum += *slot;
  }
  return sum;
}

// `texts` holds four strings of `size` bytes with their terminators, 32 bytes apart.
void encode(uint32_t count, const char *texts, uint32_t size) {
  for (uint32_t index = 0; index < count; index++) {
    push();
    void *copy = memcpy(reserve(8, size), texts + (index & 3) * 32, size);
    ESCAPE(copy);
    pop();
  }
}

void decode(uint32_t count, const char *texts) {
  char copy[32];
  for (uint32_t index = 0; index < count; index++) {
    const char *text = texts + (index & 3) * 32;
    memcpy(copy, text, strlen(text));
    ESCAPE(copy);
  }
}

void copy(uint32_t count, const char *source, char *target, uint32_t size) {
  for (uint32_t index = 0; index < count; index++) {
    memcpy(target + (index & 3) * 64, source, size);
    ESCAPE(target);
  }
}

uint32_t requirements(uint32_t count, PFN_vkGetBufferMemoryRequirements query, VkDevice device, VkBuffer buffer) {
  uint32_t sum = 0;
  for (uint32_t index = 0; index < count; index++) {
    push();
    VkMemoryRequirements *result = NEW(VkMemoryRequirements, 1);
    query(device, buffer, result);
    sum += result->size;
    pop();
  }
  return sum;
}

void viewports(uint32_t count, PFN_vkCmdSetViewport set, VkCommandBuffer cmd) {
  for (uint32_t index = 0; index < count; index++) {
    push();
    VkViewport *viewport = NEW(VkViewport, 1);
    *viewport = (VkViewport){.width = index + 1, .height = 64, .maxDepth = 1};
    set(cmd, 0, 1, viewport);
    pop();
  }
}

void draws(uint32_t count, PFN_vkCmdBindDescriptorSets bind, PFN_vkCmdPushConstants push_constants, PFN_vkCmdDraw draw,
           VkCommandBuffer cmd, VkPipelineLayout layout, const VkDescriptorSet *sets) {
  for (uint32_t index = 0; index < count; index++) {
    push();
    VkDescriptorSet *set = NEW(VkDescriptorSet, 1);
    *set = sets[index & 3];
    bind(cmd, VK_PIPELINE_BIND_POINT_GRAPHICS, layout, 0, 1, set, 0, 0);
    float *values = NEW(float, 16);
    for (int32_t item = 0; item < 16; item++) values[item] = (int32_t)index + item;
    push_constants(cmd, layout, VK_SHADER_STAGE_VERTEX_BIT, 0, 64, values);
    draw(cmd, 3, 1, 0, index);
    pop();
  }
}
