export function groupBy<Item, Key extends PropertyKey>(
  items: Iterable<Item>,
  keyOf: (item: Item) => Key,
): Partial<Record<Key, Item[]>> {
  const groups = Object.create(null)
  for (const item of items) {
    const key: any = keyOf(item)
    groups[key] ??= []
    groups[key].push(item)
  }
  return groups
}
