export function quantity<Unit extends string>(amount: number, unit: Unit): { amount: number; unit: Unit } {
  return { amount, unit }
}
