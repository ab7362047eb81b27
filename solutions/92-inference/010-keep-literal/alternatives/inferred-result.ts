export const quantity = <const Unit extends string>(amount: number, unit: Unit) => ({ amount, unit })
