// An array's keys include `length` and all its methods, so their types have come along too. Look up
// only the numeric positions.
export type ElementOf<T extends readonly unknown[]> = T[keyof T]
