type NonEmpty<S extends string> = S extends '' ? never : S

export function greet<S extends string>(name: NonEmpty<S>): string {
  return `Welcome, ${name}!`
}
