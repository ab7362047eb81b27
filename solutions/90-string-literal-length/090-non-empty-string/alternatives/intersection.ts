// Intersects the parameter with a check, which is `unknown` for a good name and `never` for an empty one.
type Check<S> = string extends S ? unknown : '' extends S ? never : unknown

export function greet<S extends string>(name: S & Check<S>): string {
  return `Welcome, ${name}!`
}
