#include <stddef.h>
#include <stdint.h>

typedef struct shop shop;
typedef void *ticket;
typedef const char *label;
typedef unsigned char letter;
typedef enum { FINE, BROKEN } status;
typedef struct item { int price; struct item *next; const struct item *first; struct item *parts; int part_count; } item;
typedef struct { const char *text; size_t text_len; char tag[4]; char **names; int nb_names; } note;
typedef void (*reader)(const char *text, int length);
typedef int (*counter)(const char *const *texts);

status shop_open(shop **out, const char *name);
void shop_close(shop *shop);
item *item_new(shop *shop, int price);
void item_free(item **item);
const item *item_sample(void);
item *item_shared(void);
void item_list(item **items, int count);
void item_link(item **place);
ticket ticket_create(void);
void ticket_destroy(ticket ticket);
label label_make(void);
int label_is_own(label label);
const letter *letters(void);
const char *status_text(status code);
void *bytes_alloc(size_t size) __attribute__((malloc, alloc_size(1)));
char *shop_describe(void);
int shop_sum(const uint8_t *bytes, size_t size);
typedef double pair[2];
pair *pairs_alloc(int count);
double pairs_last(const pair *pairs, int count);
void shop_size(int *width, int *height);
void shop_range(int range[2]);
void shop_name(char *name, size_t size);
void shop_read(reader read);
const note *shop_note(void);
counter shop_counter(void);
