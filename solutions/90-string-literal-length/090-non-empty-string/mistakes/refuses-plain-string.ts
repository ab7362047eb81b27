// A plain `string` is refused along with `''`. The test should pick out the argument that is known
// to be empty, and let through one that merely might be.
export function greet<S extends string>(name: '' extends S ? never : S): string {
  return `Welcome, ${name}!`
}
