// A library with owners, lengths, errors and jumps. It logs each free.

#include <errno.h>
#include <setjmp.h>
#include <stdlib.h>
#include <string.h>
#ifdef _WIN32
#include <windows.h>
#define API __declspec(dllexport)
#define PAUSE() Sleep(30)
#else
#include <unistd.h>
#define API
#define PAUSE() usleep(30000)
#endif

typedef struct Node { int id; int release; struct Node *next; } Node;
typedef struct { char *bytes; size_t size; } Text;

static char freed[4096];
static void note(int id) { size_t end = strlen(freed); if (end < 4000) freed[end] = (char)('0' + id), freed[end + 1] = 0; }
API const char *take_log(void) { static char copy[4096]; strcpy(copy, freed); freed[0] = 0; return copy; }

API Node *node_new(int id) { Node *node = id < 0 ? 0 : calloc(1, sizeof *node); if (node) node->id = id; return node; }
API Node *node_child(void *parent, int id) { return node_new(id); }
API int node_free(Node *node) { note(node->id); free(node); return -1; }
API void node_clear(Node **node) { node_free(*node); *node = 0; }
API void node_free_in(Node *parent, Node *node) { note(parent->id); node_free(node); }
API int node_id(const Node *node) { return node->id; }
API int node_id_slowly(const Node *node) { PAUSE(); return node->id; }
API void node_append(Node *node, Node *next) { node->next = next; }
API Node *node_next(Node *node) { return node->next; }
API int node_open(int id, int status, Node **node) { *node = node_new(id); return status; }
API void node_grow(Node **node) { (*node)->id++; }
API Node *node_after(void (*visit)(void), int id) { visit(); return node_new(id); }
API void node_give(void (*take)(Node *), int id) { take(node_new(id)); }
API int node_ask(Node *(*make)(void)) { Node *node = make(); int id = node->id; free(node); return id; }
API const Node fixed = {7, 0, (Node *)&fixed};
API const Node *node_fixed(void) { return &fixed; }

API void release(void *block) { note(0); free(block); }
API double *doubles(size_t count) { return calloc(count, sizeof(double)); }
API char *greeting(void) { return strcpy(malloc(6), "hello"); }
API int text_fill(Text *text, int status) { text->bytes = greeting(), text->size = 4; return status; }
API int text_fill_after(Text *text, int status, void (*visit)(void)) { visit(); return text_fill(text, status); }
API const char *text_skip(const char *text, int length, int count) { return text + count; }
API Text text_new(void) { return (Text){greeting(), 5}; }
API void text_dispose(Text *text) { release(text->bytes); }
API void text_drop(Text text) { release(text.bytes); }
API const char *text_get(size_t *size) { *size = 3; return "a\0bc"; }
API int text_out(const char **text) { *text = "a\0bc"; return 4; }
API void text_show(void (*show)(const char *, int)) { show("a\0bc", 3); }
API int byte_sum(const unsigned char *bytes, size_t size) { int sum = 0; while (size--) sum += *bytes++; return sum; }
API void squares(int *values, size_t *count) { if (*count > 3) *count = 3; for (size_t at = 0; at < *count; at++) values[at] = (int)(at * at); }
API int dot(const int *left, const int *right, int count) { int sum = 0; while (count--) sum += *left++ * *right++; return sum; }
API void bump(float *values) { values[1] += 1; }
API void bump_slowly(int *values) { PAUSE(); values[1] += 1; }
API void node_touch(Node *node) { node->id++; }
API int echo(int code) { errno = ERANGE; return code; }
API const char *describe_code(int code) { return code == -2 ? "the second failure" : 0; }

static int passed;
API int take_passed(void) { int count = passed; passed = 0; return count; }
API int run(int (*step)(int), int count) { int sum = 0; for (int at = 0; at < count; at++) sum += step(at), passed++; return sum; }
API int add(int left, int right) { return left + right; }
API int length_later(const char *text, void (*between)(void)) { between(); return (int)strlen(text); }

static jmp_buf *landing;
API int protect(int (*step)(int), int count) {
  volatile int caught = 0;
  jmp_buf here, *outer = landing;
  landing = &here;
  for (volatile int at = 0; at < count; at++) {
    if (setjmp(here)) caught++;
    else step(at);
  }
  landing = outer;
  return caught;
}
API void jump(void) { longjmp(*landing, 1); }
