// Numbers and symbols can be keys too, and this constraint refuses them. There is a built-in name
// for all three kinds.
export type TupleToObject<T extends readonly string[]> = { [Member in T[number]]: Member }
