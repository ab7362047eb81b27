// `Exclude<S, ''>` is the conditional type that is needed, ready made.
export function greet<S extends string>(name: Exclude<S, ''>): string {
  return `Welcome, ${name}!`
}
