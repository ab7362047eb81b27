export function greet<S extends string>(name: Exclude<S, ''>): string {
  return `Welcome, ${name}!`
}
