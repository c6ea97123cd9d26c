// Functions that call back while they hold an argument, and some that do nothing with one.

#include <stddef.h>
#include <stdint.h>
#include <string.h>

typedef struct { _Alignas(32) int32_t value; } Aligned;

// Returns how many bytes of the text are `letter`, once the callback has run `count` times.
size_t count_after(const char *text, int letter, void (*callback)(void), int count) {
  while (count-- > 0) callback();
  size_t found = 0;
  for (; *text; text++) found += *text == letter;
  return found;
}

int32_t value_after(const Aligned *aligned, void (*callback)(void)) {
  callback();
  return (uintptr_t)aligned % 32 == 0 ? aligned->value : -1;
}

size_t length(const char *text) { return strlen(text); }
size_t failure(int code) { return (size_t)-code; }
int nothing(void) { return 1; }
