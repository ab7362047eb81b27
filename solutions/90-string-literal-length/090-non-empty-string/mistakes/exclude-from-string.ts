// An empty name still gets through. `string` is not a union that `''` could be taken out of, and a
// check on the result comes too late: the type of the parameter has to depend on the argument.
export function greet(name: Exclude<string, ''>): string {
  return `Welcome, ${name}!`
}
