// kernel.ts in C. The arguments are the Vulkan loader's name and the path of the shader's SPIR-V.

#define VK_NO_PROTOTYPES
#include <dlfcn.h>
#include <stdio.h>
#include <vulkan/vulkan_core.h>

#define CALL(name) ((PFN_##name)dlsym(loader, #name))
#define INFO(Type, TYPE, ...) &(Type){.sType = VK_STRUCTURE_TYPE_##TYPE, __VA_ARGS__}

int main(int count, char **arguments) {
  if (count != 3) return 2;
  void *loader = dlopen(arguments[1], RTLD_NOW);
  static uint32_t code[4096];
  size_t code_size = fread(code, 1, sizeof code, fopen(arguments[2], "rb"));

  VkInstance instance;
  VkApplicationInfo *application = INFO(VkApplicationInfo, APPLICATION_INFO, .apiVersion = VK_API_VERSION_1_3);
  CALL(vkCreateInstance)(INFO(VkInstanceCreateInfo, INSTANCE_CREATE_INFO, .pApplicationInfo = application), 0, &instance);
  VkPhysicalDevice physical;
  CALL(vkEnumeratePhysicalDevices)(instance, &(uint32_t){1}, &physical);
  VkDevice device;
  VkDeviceQueueCreateInfo *queues =
      INFO(VkDeviceQueueCreateInfo, DEVICE_QUEUE_CREATE_INFO, .queueCount = 1, .pQueuePriorities = &(float){1});
  CALL(vkCreateDevice)(
      physical, INFO(VkDeviceCreateInfo, DEVICE_CREATE_INFO, .queueCreateInfoCount = 1, .pQueueCreateInfos = queues), 0, &device);
  VkQueue queue;
  CALL(vkGetDeviceQueue)(device, 0, 0, &queue);

  VkBuffer buffer;
  CALL(vkCreateBuffer)(
      device, INFO(VkBufferCreateInfo, BUFFER_CREATE_INFO, .size = 1024, .usage = VK_BUFFER_USAGE_STORAGE_BUFFER_BIT), 0, &buffer);
  VkMemoryRequirements needs;
  CALL(vkGetBufferMemoryRequirements)(device, buffer, &needs);
  VkPhysicalDeviceMemoryProperties kinds;
  CALL(vkGetPhysicalDeviceMemoryProperties)(physical, &kinds);
  uint32_t kind = 0;
  while (!(needs.memoryTypeBits >> kind & 1 && kinds.memoryTypes[kind].propertyFlags & VK_MEMORY_PROPERTY_HOST_COHERENT_BIT)) kind++;
  VkDeviceMemory memory;
  CALL(vkAllocateMemory)(
      device, INFO(VkMemoryAllocateInfo, MEMORY_ALLOCATE_INFO, .allocationSize = needs.size, .memoryTypeIndex = kind), 0, &memory);
  CALL(vkBindBufferMemory)(device, buffer, memory, 0);
  float *numbers;
  CALL(vkMapMemory)(device, memory, 0, VK_WHOLE_SIZE, 0, (void **)&numbers);
  for (int index = 0; index < 256; index++) numbers[index] = index;

  VkDescriptorType type = VK_DESCRIPTOR_TYPE_STORAGE_BUFFER;
  VkShaderStageFlagBits stage = VK_SHADER_STAGE_COMPUTE_BIT;
  VkDescriptorSetLayout set_layout;
  CALL(vkCreateDescriptorSetLayout)(device,
      INFO(VkDescriptorSetLayoutCreateInfo, DESCRIPTOR_SET_LAYOUT_CREATE_INFO, .bindingCount = 1,
          .pBindings = &(VkDescriptorSetLayoutBinding){0, type, 1, stage}),
      0, &set_layout);
  VkPipelineLayout layout;
  CALL(vkCreatePipelineLayout)(device,
      INFO(VkPipelineLayoutCreateInfo, PIPELINE_LAYOUT_CREATE_INFO, .setLayoutCount = 1, .pSetLayouts = &set_layout,
          .pushConstantRangeCount = 1, .pPushConstantRanges = &(VkPushConstantRange){stage, 0, 4}),
      0, &layout);
  VkShaderModule module;
  CALL(vkCreateShaderModule)(
      device, INFO(VkShaderModuleCreateInfo, SHADER_MODULE_CREATE_INFO, .codeSize = code_size, .pCode = code), 0, &module);
  VkPipeline pipeline;
  CALL(vkCreateComputePipelines)(device, 0, 1,
      INFO(VkComputePipelineCreateInfo, COMPUTE_PIPELINE_CREATE_INFO, .layout = layout,
          .stage = {VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO, .stage = stage, .module = module, .pName = "main"}),
      0, &pipeline);

  VkDescriptorPool sets;
  CALL(vkCreateDescriptorPool)(device,
      INFO(VkDescriptorPoolCreateInfo, DESCRIPTOR_POOL_CREATE_INFO, .maxSets = 1, .poolSizeCount = 1,
          .pPoolSizes = &(VkDescriptorPoolSize){type, 1}),
      0, &sets);
  VkDescriptorSet set;
  CALL(vkAllocateDescriptorSets)(device,
      INFO(VkDescriptorSetAllocateInfo, DESCRIPTOR_SET_ALLOCATE_INFO, .descriptorPool = sets, .descriptorSetCount = 1,
          .pSetLayouts = &set_layout),
      &set);
  CALL(vkUpdateDescriptorSets)(device, 1,
      INFO(VkWriteDescriptorSet, WRITE_DESCRIPTOR_SET, .dstSet = set, .descriptorCount = 1, .descriptorType = type,
          .pBufferInfo = &(VkDescriptorBufferInfo){buffer, 0, VK_WHOLE_SIZE}),
      0, 0);

  VkCommandPool pool;
  CALL(vkCreateCommandPool)(device, INFO(VkCommandPoolCreateInfo, COMMAND_POOL_CREATE_INFO), 0, &pool);
  VkCommandBuffer cmd;
  CALL(vkAllocateCommandBuffers)(
      device, INFO(VkCommandBufferAllocateInfo, COMMAND_BUFFER_ALLOCATE_INFO, .commandPool = pool, .commandBufferCount = 1), &cmd);
  CALL(vkBeginCommandBuffer)(cmd, INFO(VkCommandBufferBeginInfo, COMMAND_BUFFER_BEGIN_INFO));
  CALL(vkCmdBindPipeline)(cmd, VK_PIPELINE_BIND_POINT_COMPUTE, pipeline);
  CALL(vkCmdBindDescriptorSets)(cmd, VK_PIPELINE_BIND_POINT_COMPUTE, layout, 0, 1, &set, 0, 0);
  CALL(vkCmdPushConstants)(cmd, layout, stage, 0, 4, &(float){2});
  CALL(vkCmdDispatch)(cmd, 256 / 64, 1, 1);
  CALL(vkCmdPipelineBarrier)(cmd, VK_PIPELINE_STAGE_COMPUTE_SHADER_BIT, VK_PIPELINE_STAGE_HOST_BIT, 0, 1,
      INFO(VkMemoryBarrier, MEMORY_BARRIER, .srcAccessMask = VK_ACCESS_SHADER_WRITE_BIT, .dstAccessMask = VK_ACCESS_HOST_READ_BIT),
      0, 0, 0, 0);
  CALL(vkEndCommandBuffer)(cmd);
  CALL(vkQueueSubmit)(queue, 1, INFO(VkSubmitInfo, SUBMIT_INFO, .commandBufferCount = 1, .pCommandBuffers = &cmd), 0);
  CALL(vkQueueWaitIdle)(queue);
  printf("%g %g %g %g %g\n", numbers[0], numbers[1], numbers[2], numbers[3], numbers[255]);

  CALL(vkDestroyCommandPool)(device, pool, 0);
  CALL(vkDestroyDescriptorPool)(device, sets, 0);
  CALL(vkDestroyPipeline)(device, pipeline, 0);
  CALL(vkDestroyShaderModule)(device, module, 0);
  CALL(vkDestroyPipelineLayout)(device, layout, 0);
  CALL(vkDestroyDescriptorSetLayout)(device, set_layout, 0);
  CALL(vkDestroyBuffer)(device, buffer, 0);
  CALL(vkFreeMemory)(device, memory, 0);
  CALL(vkDestroyDevice)(device, 0);
  CALL(vkDestroyInstance)(instance, 0);
}
