// Small functions for each kind of call, and the same calls from C. `volatile` keeps each one a call through a pointer.

#include <stdint.h>
#include <stdlib.h>

typedef struct { double x, y; } Vector;
typedef struct { int32_t width, height; } Extent;

int32_t mix(int32_t left, int32_t right, double scale) { return (int32_t)((left ^ right) * scale); }
int32_t ninth(const char *text) { return text[9]; }
int32_t area(const Extent *extent, int32_t *result) { *result = extent->width * extent->height; return 0; }
Vector add(Vector left, Vector right) { return (Vector){left.x + right.x, left.y + right.y}; }
void nothing(void) {}

#define THROUGH(function) __typeof__(&function) volatile call = function

uint32_t mix_loop(uint32_t count) {
  THROUGH(mix);
  uint32_t sum = 0;
  for (uint32_t index = 0; index < count; index++) sum += call(index, 5, 0.5);
  return sum;
}

uint32_t area_loop(uint32_t count) {
  THROUGH(area);
  Extent extent = {0, 3};
  uint32_t sum = 0;
  for (uint32_t index = 0; index < count; index++) {
    int32_t result;
    extent.width = index;
    sum += call(&extent, &result) + result;
  }
  return sum;
}

double add_loop(uint32_t count) {
  THROUGH(add);
  double sum = 0;
  for (uint32_t index = 0; index < count; index++) {
    Vector result = call((Vector){index, 1}, (Vector){2, index});
    sum += result.x + result.y;
  }
  return sum;
}

uint32_t call_back(uint32_t count, int32_t (*callback)(int32_t, int32_t)) {
  uint32_t sum = 0;
  for (uint32_t index = 0; index < count; index++) sum += callback(index, 5);
  return sum;
}

static int32_t differ(int32_t left, int32_t right) { return left ^ right; }

uint32_t call_back_loop(uint32_t count) {
  THROUGH(differ);
  return call_back(count, call);
}

uint32_t ninth_loop(uint32_t count) {
  THROUGH(ninth);
  uint32_t sum = 0;
  for (uint32_t index = 0; index < count; index++) sum += call("abcdefghijklmnopqrstuvwxyz.");
  return sum;
}

typedef struct { int32_t value; } Counter;

Counter *counter_new(int32_t value) {
  Counter *counter = malloc(sizeof *counter);
  counter->value = value;
  return counter;
}
int32_t counter_open(int32_t value, Counter **result) { return *result = counter_new(value), 0; }
int32_t counter_add(const Counter *counter, int32_t amount) { return counter->value + amount; }
void counter_free(Counter *counter) { free(counter); }
void counter_free_raw(Counter *counter) { free(counter); }
