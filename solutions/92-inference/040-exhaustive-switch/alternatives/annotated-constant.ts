export const unreachable: (value: never) => never = (value) => {
  throw new Error(`Not handled: ${JSON.stringify(value)}`)
}
