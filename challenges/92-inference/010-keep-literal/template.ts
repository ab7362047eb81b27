export function quantity(amount: number, unit: string): { amount: number; unit: string } {
  return { amount, unit }
}
