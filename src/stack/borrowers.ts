// Tells a stack when the memory under it is freed, without that memory keeping the stack alive.

import type { Region } from "../memory/region.ts";

interface Borrower {
  $lose(): void;
}

type Links = Set<WeakRef<Borrower>>;

const borrowers = new WeakMap<Region, Links>();
const collected = new FinalizationRegistry<[Links, WeakRef<Borrower>]>(([links, link]) => links.delete(link));

function linksOf(region: Region): Links {
  const known = borrowers.get(region);
  if (known !== undefined) return known;
  const links: Links = new Set();
  borrowers.set(region, links);
  region.onClose(() => {
    for (const link of links) link.deref()?.$lose();
  });
  return links;
}

/** A weak link is enough, because every buffer and struct from a stack keeps that stack alive. */
export function borrow(region: Region, borrower: Borrower): void {
  const links = linksOf(region);
  const link = new WeakRef(borrower);
  links.add(link);
  collected.register(borrower, [links, link]);
}
