// Leaves the result's type to inference. The `const` type parameter keeps the unit a literal.
export const quantity = <const Unit extends string>(amount: number, unit: Unit) => ({ amount, unit })
