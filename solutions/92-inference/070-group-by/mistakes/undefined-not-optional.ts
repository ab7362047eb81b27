// Each group may be `undefined`, but its key is still required, so the type says that `'red' in board`
// always holds. The key itself should be optional.
export function groupBy<Item, Key extends PropertyKey>(
  items: Iterable<Item>,
  keyOf: (item: Item) => Key,
): Record<Key, Item[] | undefined> {
  const groups = Object.create(null)
  for (const item of items) {
    const key: any = keyOf(item)
    groups[key] ??= []
    groups[key].push(item)
  }
  return groups
}
