export function unreachable(value: unknown): void {
  throw new Error(`Not handled: ${JSON.stringify(value)}`)
}
