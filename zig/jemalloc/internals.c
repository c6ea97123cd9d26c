// Questions that jemalloc's public interface cannot answer, or answers by crashing. They need its inline functions,
// so this file is C and is compiled with jemalloc's own headers.

#include "jemalloc/internal/jemalloc_preamble.h"
#include "jemalloc/internal/jemalloc_internal_includes.h"

extern void offheap_before_jemalloc(void);

// The priority puts this ahead of the constructor that initializes jemalloc.
__attribute__((constructor(101))) static void before_jemalloc(void) {
    offheap_before_jemalloc();
}

// True for an arena that the program created and has not destroyed.
JEMALLOC_EXPORT bool offheap_je_arena_is_manual(unsigned index) {
    return index >= manual_arena_base && index < narenas_total_get() && arena_get(TSDN_NULL, index, false) != NULL;
}

// The automatic arenas count as existing before their first use creates them.
JEMALLOC_EXPORT bool offheap_je_arena_exists(unsigned index) {
    return index < manual_arena_base || offheap_je_arena_is_manual(index);
}

JEMALLOC_EXPORT bool offheap_je_tcache_exists(unsigned id) {
    if (tcaches == NULL || id > MALLOCX_TCACHE_MAX) return false;
    // A destroyed entry is on a free list: it holds NULL or the address of another entry.
    uintptr_t entry = (uintptr_t)tcaches[id].tcache;
    return entry != 0 && (entry < (uintptr_t)tcaches || entry > (uintptr_t)&tcaches[MALLOCX_TCACHE_MAX]);
}

// Returns the arena of the block that starts at any address, or -1. A freed small block still counts while its slab lives.
JEMALLOC_EXPORT int offheap_je_arena_of(double number) {
    uintptr_t address = (uintptr_t)number;
    emap_full_alloc_ctx_t found;
    if (address < PAGE || emap_full_alloc_ctx_try_lookup(tsdn_fetch(), &arena_emap_global, (void *)address, &found)) return -1;
    if (found.edata == NULL || found.szind == SC_NSIZES) return -1;
    uintptr_t offset = address - (uintptr_t)edata_addr_get(found.edata);
    bool is_start = found.slab ? offset < edata_size_get(found.edata) && offset % sz_index2size(found.szind) == 0 : offset == 0;
    return is_start ? (int)edata_arena_ind_get(found.edata) : -1;
}

// Any arena's hooks may have been replaced, so none of them can say what the defaults are.
JEMALLOC_EXPORT double offheap_je_default_hooks(void) {
    return (double)(uintptr_t)&ehooks_default_extent_hooks;
}
