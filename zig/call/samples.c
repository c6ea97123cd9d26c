// What `offheap selftest` calls: a function for each way in which the platforms' ABIs pass a value. They are in C, so
// that the other side of the test is a C compiler's idea of the ABI.

#include <errno.h>
#include <stdarg.h>
#include <stdint.h>

#ifdef _WIN32
#define EXPORT __declspec(dllexport)
#else
#define EXPORT __attribute__((visibility("default")))
#endif

typedef struct { uint8_t a, b, c; } Odd;
typedef struct { int32_t a, b; } Word;
typedef struct { int64_t a, b; } Words;
typedef struct { float a, b, c; } Floats;
typedef struct { double a, b, c, d; } Doubles;
typedef struct { double a; int32_t b; } Mixed;
typedef struct { int64_t a, b, c; } Large;

// `name` returns its third argument, if the others are 7, 0.5 and 9. `name_back` calls a function in that way.
#define SAMPLE(name, Type) \
  EXPORT Type offheap_sample_##name(int32_t first, double second, Type value, int32_t last) { \
    return first == 7 && second == 0.5 && last == 9 ? value : (Type){0}; \
  } \
  EXPORT Type offheap_sample_##name##_back(Type (*callback)(int32_t, double, Type, int32_t), Type value) { \
    return callback(7, 0.5, value, 9); \
  }

SAMPLE(i8, int8_t)
SAMPLE(u16, uint16_t)
SAMPLE(i32, int32_t)
SAMPLE(u64, uint64_t)
SAMPLE(long, long)
SAMPLE(f32, float)
SAMPLE(f64, double)
SAMPLE(ptr, void *)
SAMPLE(cstring, const char *)
SAMPLE(Odd, Odd)
SAMPLE(Word, Word)
SAMPLE(Words, Words)
SAMPLE(Floats, Floats)
SAMPLE(Doubles, Doubles)
SAMPLE(Mixed, Mixed)
SAMPLE(Large, Large)

// More of each kind than any platform has registers for, ending in small ones, which Apple's arm64 packs on the stack.
#define MANY(each) \
  each(int32_t, 0), each(double, 1), each(int32_t, 2), each(double, 3), each(int32_t, 4), each(double, 5), \
  each(int32_t, 6), each(double, 7), each(int32_t, 8), each(double, 9), each(int32_t, 10), each(double, 11), \
  each(int32_t, 12), each(double, 13), each(int32_t, 14), each(double, 15), \
  each(int8_t, 16), each(int16_t, 17), each(float, 18), each(int8_t, 19), each(int32_t, 20)
#define PARAMETER(Type, index) Type value##index
#define VALUE(Type, index) value##index
#define POSITION(Type, index) (index + 1)

// Returns how many of its arguments, from the first on, are 1, 2, 3 and so on.
EXPORT int32_t offheap_sample_many(MANY(PARAMETER)) {
  const double values[] = {MANY(VALUE), 0};
  int32_t count = 0;
  while (values[count] == count + 1) count++;
  return count;
}

EXPORT int32_t offheap_sample_many_back(int32_t (*callback)(MANY(PARAMETER))) {
  return callback(MANY(POSITION));
}

// Takes `count` pairs of an int and a double, and returns the sum of their products.
EXPORT double offheap_sample_variadic(int32_t count, ...) {
  va_list rest;
  va_start(rest, count);
  double sum = 0;
  while (count-- > 0) {
    const int factor = va_arg(rest, int);
    sum += factor * va_arg(rest, double);
  }
  va_end(rest);
  return sum;
}

EXPORT void offheap_sample_errno(int32_t code, int32_t *copy) {
  errno = *copy = code;
}
