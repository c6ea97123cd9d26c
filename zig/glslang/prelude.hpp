// Comes before glslang's source, which names two things that Zig's C++ library leaves out for WebAssembly.

#include <filesystem>

// Only for an option that compile.cpp does not set.
namespace std::filesystem {
inline path absolute(const path& name) { return name; }
}

// Only for functions that write SPIR-V to a file. The linker drops them, so the declarations are enough.
#undef _LIBCPP_HAS_FILESYSTEM
#define _LIBCPP_HAS_FILESYSTEM 1
#include <fstream>
