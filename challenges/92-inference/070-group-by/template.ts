export function groupBy(items: Iterable<unknown>, keyOf: (item: any) => unknown): object {
  const groups = Object.create(null)
  for (const item of items) {
    const key: any = keyOf(item)
    groups[key] ??= []
    groups[key].push(item)
  }
  return groups
}
