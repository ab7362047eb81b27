// The literal survives, but nothing says that a unit is a string. `const` changes how an argument is
// read; refusing an argument takes a constraint.
export function quantity<const Unit>(amount: number, unit: Unit): { amount: number; unit: Unit } {
  return { amount, unit }
}
