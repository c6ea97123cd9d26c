// glslang as a WebAssembly module, for src/gpu/shaders/built-in.ts. It has no files: its host reads the includes.

#include <cstdlib>
#include <cstring>
#include <vector>

#include "SPIRV/GlslangToSpv.h"
#include "glslang/Public/ResourceLimits.h"
#include "glslang/Public/ShaderLang.h"

#define FROM_HOST(name) extern "C" __attribute__((import_module("host"), import_name(#name)))
#define FOR_HOST(name) extern "C" __attribute__((export_name(#name)))

/** Returns the file's path and then its text, each with a terminator, in a block from `allocate`. Null if there is none. */
FROM_HOST(include) char* hostInclude(const char* name, size_t depth);
FROM_HOST(report) void hostReport(const char* messages);
FROM_HOST(deliver) void hostDeliver(const unsigned* words, size_t count);

namespace {

class HostIncluder : public glslang::TShader::Includer {
  // glslang asks here for `<name>`, and for `"name"` once `includeLocal` has found nothing, as it does by default.
  IncludeResult* includeSystem(const char* name, const char*, size_t depth) override {
    char* path = hostInclude(name, depth);
    if (!path) return nullptr;
    const char* text = path + strlen(path) + 1;
    return new IncludeResult(path, text, strlen(text), path);
  }

  void releaseInclude(IncludeResult* result) override {
    if (result) free(result->userData);
    delete result;
  }
};

constexpr struct {
  const char* extension;
  EShLanguage stage;
} STAGES[] = {
    {"vert", EShLangVertex},     {"frag", EShLangFragment},     {"comp", EShLangCompute},
    {"geom", EShLangGeometry},   {"tesc", EShLangTessControl},  {"tese", EShLangTessEvaluation},
    {"task", EShLangTask},       {"mesh", EShLangMesh},         {"rgen", EShLangRayGen},
    {"rint", EShLangIntersect},  {"rahit", EShLangAnyHit},      {"rchit", EShLangClosestHit},
    {"rmiss", EShLangMiss},      {"rcall", EShLangCallable},
};

/** By Vulkan's minor version, with the newest SPIR-V that it takes. */
constexpr struct {
  glslang::EShTargetClientVersion vulkan;
  glslang::EShTargetLanguageVersion spirV;
} TARGETS[] = {
    {glslang::EShTargetVulkan_1_0, glslang::EShTargetSpv_1_0}, {glslang::EShTargetVulkan_1_1, glslang::EShTargetSpv_1_3},
    {glslang::EShTargetVulkan_1_2, glslang::EShTargetSpv_1_5}, {glslang::EShTargetVulkan_1_3, glslang::EShTargetSpv_1_6},
    {glslang::EShTargetVulkan_1_4, glslang::EShTargetSpv_1_6},
};

/** Both of GL_KHR_vulkan_glsl's macro `VULKAN`, and of the GLSL in a text that has no `#version`. */
constexpr int DEFAULT_VERSION = 100;

EShLanguage stageOf(const char* extension) {
  for (const auto& known : STAGES)
    if (strcmp(known.extension, extension) == 0) return known.stage;
  abort();
}

}  // namespace

FOR_HOST(allocate) void* allocate(size_t size) { return malloc(size); }
FOR_HOST(release) void release(void* block) { free(block); }

/** Reports glslang's messages, and delivers the SPIR-V if the shader has no mistake. */
FOR_HOST(compile)
void compile(const char* name, const char* text, const char* preamble, const char* extension, int minor, bool debug) {
  // Never finalized, so that the tables of built-in functions serve the next shader too.
  static const bool isReady = glslang::InitializeProcess();
  if (!isReady) abort();

  const EShLanguage stage = stageOf(extension);
  const auto messages = EShMessages(EShMsgSpvRules | EShMsgVulkanRules | (debug ? EShMsgDebugInfo : 0));
  glslang::TShader shader(stage);
  shader.setStringsWithLengthsAndNames(&text, nullptr, &name, 1);
  shader.setPreamble(preamble);
  shader.setEnvInput(glslang::EShSourceGlsl, stage, glslang::EShClientVulkan, DEFAULT_VERSION);
  shader.setEnvClient(glslang::EShClientVulkan, TARGETS[minor].vulkan);
  shader.setEnvTarget(glslang::EShTargetSpv, TARGETS[minor].spirV);
  HostIncluder includer;
  if (!shader.parse(GetDefaultResources(), DEFAULT_VERSION, false, messages, includer))
    return hostReport(shader.getInfoLog());

  glslang::TProgram program;
  program.addShader(&shader);
  if (!program.link(messages) || !program.mapIO()) return hostReport(program.getInfoLog());

  std::vector<unsigned> words;
  spv::SpvBuildLogger logger;
  glslang::SpvOptions options;
  options.generateDebugInfo = debug;
  glslang::GlslangToSpv(*program.getIntermediate(stage), words, &logger, &options);
  hostDeliver(words.data(), words.size());
}
