// Forgotten kinds are caught, but the compiler thinks that the call comes back. A function declaration
// that only throws is taken to return `void` unless you write otherwise.
export function unreachable(value: never) {
  throw new Error(`Not handled: ${JSON.stringify(value)}`)
}
