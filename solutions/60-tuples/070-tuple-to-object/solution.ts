export type TupleToObject<T extends readonly PropertyKey[]> = { [Member in T[number]]: Member }
