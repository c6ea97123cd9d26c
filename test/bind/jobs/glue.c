// The library behind glue.h. It lacks one of the functions, as an older version would.

#include <stdarg.h>

int calls;
const short table[] = { 10, 20 };

int scaled(int value, double factor) { return value * factor; }

int sum(int count, ...) {
  va_list list;
  va_start(list, count);
  int all = 0;
  while (count--) all += va_arg(list, int);
  va_end(list);
  return all;
}
