export function mapValues(source: object, change: (value: any, key: string) => unknown): object {
  const entries = Object.entries(source as object)
  return Object.fromEntries(entries.map(([key, value]) => [key, change(value as never, key as never)])) as never
}
