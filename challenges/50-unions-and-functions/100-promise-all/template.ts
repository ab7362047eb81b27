export function all(values: readonly unknown[]): Promise<unknown> {
  return Promise.all(values) as never
}
