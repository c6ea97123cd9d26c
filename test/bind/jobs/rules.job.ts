import { deepStrictEqual as equal, throws } from "node:assert";
import { leakCheck, memberPointer } from "offheap";
import * as m from "./out/shop.ts";

using _ = leakCheck();
using shop = m.shop_open("corner");
throws(() => m.shop_open(""), { name: "CallError", code: m.BROKEN, message: "It is broken." });

const [first, second] = [m.item_new(shop, 3), m.item_new(shop, 4)];
m.item_link(memberPointer(first, "next"));
equal([first.price, first.next?.address], [3, m.item_shared()?.address]);
m.item_free(second);
throws(() => second.price, /has been freed/);
first.assign({ parts: [{}, {}] }).parts = null;
equal(first.part_count, 0);
throws(() => m.item_free([m.item.create()]), /no owned pointer/);
first.first = m.item_sample();
equal([m.item_sample()?.parts?.length, first.first?.first?.price], [1, 5]);

using ticket = m.ticket_create();
using bytes = m.bytes_alloc(6);
equal([typeof ticket?.address, bytes?.length, m.shop_describe(), m.letters()], ["number", 6, "a shop", "xyz"]);
equal([m.label_is_own(m.label_make()), m.shop_sum(Uint8Array.of(1, 2, 3))], [1, 6]);
equal([m.shop_size(), [...m.shop_range()], m.shop_name(16), m.shop_name(3)], [[3, 4], [1, 9], "corner", "cor"]);

using pairs = m.pairs_alloc(3);
equal([pairs?.length, m.pairs_last([1, 2, 3, 4])], [6, 4]);
throws(() => m.pairs_last([1, 2, 3]), RangeError);

const note = m.shop_note();
equal([note?.text, note?.tag[0], note?.names], ["abc", 116, ["one", "two"]]);
m.shop_read((text, length) => equal([text, length], ["ab", 2]));
equal(m.shop_counter()?.(["ab", "cde"]), 5);
console.log("done");
