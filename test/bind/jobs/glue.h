// What has no symbol in a library, and what cannot be given one. glue.c is the library.

#include <stdarg.h>
#include <string.h>

typedef struct { float x, y; } vec2;
typedef struct { int version; const char *name; vec2 size; } glue_options;
struct buffer { char *bytes; unsigned used; };

extern int calls;
extern const short table[];
int scaled(int value, double factor);
int sum(int count, ...);
int not_in_this_version(void);

static inline vec2 add(vec2 a, vec2 b) { return (vec2){ a.x + b.x, a.y + b.y }; }
inline int plain_inline(int value) { return value + 1; }
static inline int counted(int index) { calls++; return table[index] + sum(2, 10, 20); }
static inline int first_of(int count, ...) { va_list list; va_start(list, count); int first = va_arg(list, int); va_end(list); return first; }
static inline int newer(void) { return not_in_this_version(); }
static inline size_t length_of(const char *text) { return strlen(text); }
static inline int for_gcc(void) { int nested(void) { return 1; } return nested(); }
static inline int through_it(void) { return for_gcc(); }
static const vec2 UNIT = { 1, 1 };
static const int PRIMES[] = { 2, 3, 5 };

#define GLUE_OPTIONS_INIT { 2, "default", { 640, 480 } }
#define RED (vec2){ 1, 0 }
#define PAIR { 3, 4 }
#define CALLS_SO_FAR (calls + 0)
#define doubled(value) scaled((value), 2.0)
#define twice doubled
#define next(value) scaled((value) + 1, 1)
#define push(b, c) ((b)->bytes[(b)->used++] = (c))
#define reset(b) do { (b)->used = 0; } while (0)
#define literal_length(s) length_of("" s)
#define VERSION(major, minor) ((major) * 1000 + (minor))
#define RADIANS(degrees) ((degrees) * 3.14159265358979323846 / 180)
#define ALPHA(color) ((color) >> 24 & 0xffu)

#define SQUARE(x) ((x) * (x))
#define SUM(...) sum(2, __VA_ARGS__)
#define LARGER(a, b) ((a) > (b) ? (a) : (b))
#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))
#define NAME_OF(x) #x
#define BUMP(x) ((x) += 1)
#define CHECK(ok) if (!(ok) == 1) return
#define REPORT(...) sum(__VA_ARGS__)
#define BROKEN(x) ((x) + 1 + undeclared)
#define WRONG(x) ((x).y)
