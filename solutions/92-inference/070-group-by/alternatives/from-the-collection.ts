// Captures the whole collection, and works the item's type out from it.
type ItemOf<Items> = Items extends Iterable<infer Item> ? Item : never

export function groupBy<Items extends Iterable<any>, Key extends string | number | symbol>(
  items: Items,
  keyOf: (item: ItemOf<Items>) => Key,
): { [Group in Key]?: ItemOf<Items>[] } {
  const groups = Object.create(null)
  for (const item of items) {
    const key: any = keyOf(item)
    groups[key] ??= []
    groups[key].push(item)
  }
  return groups
}
