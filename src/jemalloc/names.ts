// The mallctl namespace of jemalloc 5.3.0, without `experimental`. The types of `mallctl` are derived from this table.

/** C's types. `prof_stats` is a struct of two 64-bit counts. */
export type CType = "bool" | "u32" | "u64" | "i64" | "string" | "pointer" | "prof_stats";

export interface Control<Read extends CType | null = CType | null, Write extends CType | null = CType | null> {
  /** What it returns. */
  readonly read: Read;
  /** What it takes. */
  readonly write: Write;
  /** True if it cannot be called without a value. */
  readonly needsValue?: true;
  /** True if a write returns nothing, although the control can be read. */
  readonly exclusive?: true;
}

const r = <Type extends CType>(type: Type): Control<Type, null> => ({ read: type, write: null });
const rw = <Type extends CType>(type: Type): Control<Type, Type> => ({ read: type, write: type });
/** An action that may be given a value. */
const w = <Type extends CType>(type: Type): Control<null, Type> => ({ read: null, write: type });
const ACTION: Control<null, null> = { read: null, write: null };
const NEEDS_VALUE = { needsValue: true } as const;

type Words<Text extends string> = Text extends `${infer First} ${infer Rest}` ? First | Words<Rest> : Text;

/** Gives several names one control. */
function each<Names extends string, Kind extends Control>(names: Names, control: Kind): Record<Words<Names>, Kind> {
  return Object.fromEntries(names.split(" ").map((name) => [name, control])) as Record<Words<Names>, Kind>;
}

type Under<Prefix extends string, Table> = { [Name in keyof Table & string as `${Prefix}.${Name}`]: Table[Name] };

/** Repeats a table under several prefixes. */
function under<Prefixes extends string, Table extends object>(
  prefixes: Prefixes,
  table: Table,
): Under<Words<Prefixes>, Table> {
  const entries = prefixes
    .split(" ")
    .flatMap((prefix) => Object.entries(table).map(([name, control]) => [`${prefix}.${name}`, control]));
  return Object.fromEntries(entries);
}

const OPTIONS = {
  ...each("abort abort_conf confirm_conf cache_oblivious trust_madvise retain background_thread", r("bool")),
  ...each("stats_print zero utrace xmalloc tcache hpa", r("bool")),
  ...each("prof prof_active prof_thread_active_init prof_accum prof_gdump prof_final prof_leak", r("bool")),
  ...each("prof_leak_error prof_stats prof_sys_thread_name", r("bool")),
  ...each("metadata_thp dss percpu_arena stats_print_opts stats_interval_opts junk thp zero_realloc", r("string")),
  ...each("prof_prefix prof_time_resolution", r("string")),
  ...each("narenas tcache_nslots_small_min tcache_nslots_small_max tcache_nslots_large hpa_dirty_mult", r("u32")),
  ...each("lg_tcache_flush_small_div lg_tcache_flush_large_div", r("u32")),
  ...each("oversize_threshold max_background_threads lg_extent_max_active_fit lg_prof_sample", r("u64")),
  ...each("tcache_max tcache_gc_incr_bytes tcache_gc_delay_bytes", r("u64")),
  ...each("hpa_slab_max_alloc hpa_hugification_threshold hpa_hugify_delay_ms hpa_min_purge_interval_ms", r("u64")),
  ...each("hpa_sec_nshards hpa_sec_max_alloc hpa_sec_max_bytes", r("u64")),
  ...each("hpa_sec_bytes_after_flush hpa_sec_batch_fill_extra", r("u64")),
  ...each("dirty_decay_ms muzzy_decay_ms stats_interval mutex_max_spin lg_tcache_nslots_mul", r("i64")),
  ...each("lg_prof_interval prof_recent_alloc_max", r("i64")),
};

const MUTEX_COUNTERS = {
  ...each("num_ops num_wait num_spin_acq num_owner_switch total_wait_time max_wait_time", r("u64")),
  max_num_thds: r("u32"),
};

const ARENA_STATISTICS = {
  dss: r("string"),
  nthreads: r("u32"),
  ...each("dirty_decay_ms muzzy_decay_ms", r("i64")),
  ...each("uptime pactive pdirty pmuzzy mapped retained extent_avail base internal metadata_thp resident", r("u64")),
  ...each("dirty_npurge dirty_nmadvise dirty_purged muzzy_npurge muzzy_nmadvise muzzy_purged", r("u64")),
  ...each("tcache_bytes tcache_stashed_bytes abandoned_vm hpa_sec_bytes", r("u64")),
  ...under("small large", each("allocated nmalloc ndalloc nrequests nfills nflushes", r("u64"))),
  ...under("bins.<j>", each("nmalloc ndalloc nrequests curregs nfills nflushes", r("u64"))),
  ...under("bins.<j>", each("nslabs nreslabs curslabs nonfull_slabs", r("u64"))),
  ...under("lextents.<j>", each("nmalloc ndalloc nrequests curlextents", r("u64"))),
  ...under("extents.<j>", each("ndirty nmuzzy nretained dirty_bytes muzzy_bytes retained_bytes", r("u64"))),
  ...under("bins.<j>.mutex", MUTEX_COUNTERS),
  ...under("mutexes", {
    ...under("large extent_avail extents_dirty extents_muzzy extents_retained", MUTEX_COUNTERS),
    ...under("decay_dirty decay_muzzy base tcache_list hpa_shard hpa_shard_grow hpa_sec", MUTEX_COUNTERS),
  }),
  ...under("hpa_shard", {
    ...each("npurge_passes npurges nhugifies ndehugifies", r("u64")),
    ...under("full_slabs empty_slabs nonfull_slabs.<j>", {
      ...each("npageslabs_nonhuge npageslabs_huge nactive_nonhuge nactive_huge ndirty_nonhuge ndirty_huge", r("u64")),
    }),
  }),
};

export const CONTROLS = {
  version: r("string"),
  background_thread: rw("bool"),
  ...each("epoch max_background_threads", rw("u64")),
  ...under("config", {
    ...each("cache_oblivious debug fill lazy_lock opt_safety_checks stats utrace xmalloc", r("bool")),
    ...each("prof prof_libgcc prof_libunwind", r("bool")),
    malloc_conf: r("string"),
  }),
  ...under("opt", OPTIONS),
  ...under("thread", {
    arena: rw("u32"),
    ...each("allocated deallocated peak.read", r("u64")),
    ...each("allocatedp deallocatedp", r("pointer")),
    ...each("tcache.enabled prof.active", rw("bool")),
    ...each("peak.reset tcache.flush idle", ACTION),
    "prof.name": { ...rw("string"), exclusive: true as const },
  }),
  ...under("tcache", { create: r("u32"), ...each("flush destroy", { ...w("u32"), ...NEEDS_VALUE }) }),
  ...under("arena.<i>", {
    initialized: r("bool"),
    ...each("decay purge reset destroy", ACTION),
    dss: rw("string"),
    ...each("dirty_decay_ms muzzy_decay_ms", rw("i64")),
    ...each("retain_grow_limit oversize_threshold", rw("u64")),
    extent_hooks: rw("pointer"),
  }),
  ...under("arenas", {
    ...each("narenas nbins nhbins nlextents bin.<i>.nregs bin.<i>.nshards", r("u32")),
    ...each("quantum page tcache_max bin.<i>.size bin.<i>.slab_size lextent.<i>.size", r("u64")),
    ...each("dirty_decay_ms muzzy_decay_ms", rw("i64")),
    create: { read: "u32", write: "pointer" } as const,
    lookup: { read: "u32", write: "pointer", needsValue: true } as const,
  }),
  ...under("prof", {
    ...each("thread_active_init active gdump", rw("bool")),
    ...each("dump log_start", w("string")),
    prefix: { ...w("string"), ...NEEDS_VALUE },
    reset: w("u64"),
    log_stop: ACTION,
    ...each("lg_sample interval", r("u64")),
    ...under("stats.bins.<i> stats.lextents.<i>", each("live accum", r("prof_stats"))),
  }),
  ...under("stats", {
    ...each("allocated active metadata metadata_thp resident mapped retained zero_reallocs", r("u64")),
    ...under("background_thread", each("num_threads num_runs run_interval", r("u64"))),
    ...under("mutexes", {
      ...under("background_thread max_per_bg_thd ctl prof prof_thds_data prof_dump", MUTEX_COUNTERS),
      ...under("prof_recent_alloc prof_recent_dump prof_stats", MUTEX_COUNTERS),
      reset: ACTION,
    }),
    ...under("arenas.<i>", ARENA_STATISTICS),
  }),
};

/** A name of the table, with `<i>` and `<j>` for its indices. */
export type Template = keyof typeof CONTROLS;

export function isPlaceholder(part: string): boolean {
  return part === "<i>" || part === "<j>";
}

/** Returns the table's form of a name, if it has one. */
export function templateOfName(name: string): Template | undefined {
  let indices = 0;
  const template = name.replace(/(?<=\.)(\d+|<[ij]>)(?=\.)/g, () => (indices++ === 0 ? "<i>" : "<j>"));
  return Object.hasOwn(CONTROLS, template) ? (template as Template) : undefined;
}
