// With no constraint, the type parameter widens `'ml'` to `string`, and takes a number as a unit too.
// Say what kind of type a unit is.
export function quantity<Unit>(amount: number, unit: Unit): { amount: number; unit: Unit } {
  return { amount, unit }
}
