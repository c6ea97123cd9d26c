#include "rules.h"
#include <stdlib.h>
#include <string.h>

static const item sample = {5, 0, &sample, (item *)&sample, 1};
static item shared;
static char *names[] = {"one", "two"};
static const note own_note = {"abcdef", 3, "tag", names, 2};
static const char own_label[] = "label";
static int count(const char *const *texts) { return (int)(strlen(texts[0]) + strlen(texts[1])); }

status shop_open(shop **out, const char *name) { *out = *name ? malloc(1) : 0; return *name ? FINE : BROKEN; }
void shop_close(shop *shop) { free(shop); }
item *item_new(shop *shop, int price) { item *made = calloc(1, sizeof *made); made->price = price; return made; }
void item_free(item **item) { free(*item); *item = 0; }
const item *item_sample(void) { return &sample; }
item *item_shared(void) { return &shared; }
void item_link(item **place) { *place = &shared; }
ticket ticket_create(void) { return malloc(1); }
void ticket_destroy(ticket ticket) { free(ticket); }
label label_make(void) { return own_label; }
int label_is_own(label label) { return label == own_label; }
const letter *letters(void) { return (const letter *)"xyz"; }
const char *status_text(status code) { return code ? "It is broken." : ""; }
void *bytes_alloc(size_t size) { return calloc(1, size); }
char *shop_describe(void) { return strdup("a shop"); }
int shop_sum(const uint8_t *bytes, size_t size) { return size ? *bytes + shop_sum(bytes + 1, size - 1) : 0; }
pair *pairs_alloc(int count) { return calloc(count, sizeof(pair)); }
double pairs_last(const pair *pairs, int count) { return pairs[count - 1][1]; }
void shop_size(int *width, int *height) { *width = 3, *height = 4; }
void shop_range(int range[2]) { range[0] = 1, range[1] = 9; }
void shop_name(char *name, size_t size) { strncpy(name, "corner", size); }
void shop_read(reader read) { read("abcdef", 2); }
const note *shop_note(void) { return &own_note; }
counter shop_counter(void) { return count; }
