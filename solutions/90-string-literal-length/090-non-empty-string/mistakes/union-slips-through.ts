// `''` is refused alone, but not as one member of a union. Take the empty member out of the
// parameter's type, so that an argument which may be empty no longer fits.
export function greet<S extends string>(name: S & (S extends '' ? never : unknown)): string {
  return `Welcome, ${name}!`
}
