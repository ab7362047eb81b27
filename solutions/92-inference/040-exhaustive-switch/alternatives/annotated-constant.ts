// An arrow function ends the flow of control only if its constant has a written type, as this one has.
export const unreachable: (value: never) => never = (value) => {
  throw new Error(`Not handled: ${JSON.stringify(value)}`)
}
