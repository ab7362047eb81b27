// The amount is kept as a literal as well, so 5 ml and 10 ml are different types. Only the unit needs
// a type parameter.
export function quantity<Amount extends number, Unit extends string>(
  amount: Amount,
  unit: Unit,
): { amount: Amount; unit: Unit } {
  return { amount, unit }
}
