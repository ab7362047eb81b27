type Check<S> = string extends S ? unknown : '' extends S ? never : unknown

export function greet<S extends string>(name: S & Check<S>): string {
  return `Welcome, ${name}!`
}
