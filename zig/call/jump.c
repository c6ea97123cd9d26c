// `setjmp` returns twice, which Zig cannot express. unwind.zig is the other side.

#ifdef _WIN32
// A plain jump, as on the other systems. Windows's own would run the handlers of the frames that it leaves.
#define __USE_MINGW_SETJMP_NON_SEH
#include <setjmp.h>
#define MARK setjmp
#define JUMP longjmp
#define HIDDEN
#else
// These two leave the signal mask alone, which saves a system call.
#define _XOPEN_SOURCE 600
#include <setjmp.h>
#define MARK _setjmp
#define JUMP _longjmp
#define HIDDEN __attribute__((visibility("hidden")))
#endif

// Runs `body`, and gives it the place to jump to. Returns 1 if it jumped there, and 0 if it returned.
HIDDEN int run_with_landing(void (*body)(void *context, void *landing), void *context) {
  jmp_buf landing;
  if (MARK(landing)) return 1;
  body(context, &landing);
  return 0;
}

HIDDEN _Noreturn void jump_to_landing(void *landing) { JUMP(*(jmp_buf *)landing, 1); }
