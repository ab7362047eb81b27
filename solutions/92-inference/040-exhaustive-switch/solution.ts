export function unreachable(value: never): never {
  throw new Error(`Not handled: ${JSON.stringify(value)}`)
}
