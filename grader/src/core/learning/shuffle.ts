import crc32 from 'crc-32'

/** In an order that looks random, and is the same whenever the keys are. */
export function shuffled<Item>(items: readonly Item[], keyOf: (item: Item) => string): Item[] {
  // A checksum is linear, so alone it would order any two similar keys alike.
  const rankOf = (item: Item): number => Math.imul(crc32.str(keyOf(item)), 0x9e3779b1)
  return items.toSorted((a, b) => rankOf(a) - rankOf(b))
}
