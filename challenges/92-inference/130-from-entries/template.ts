export function fromEntries(pairs: readonly unknown[]): object {
  return Object.fromEntries(pairs as never) as never
}
