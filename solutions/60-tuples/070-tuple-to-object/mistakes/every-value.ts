// Every key has been given the union of all the members as its value, as `Record` does. In a mapped
// type, the value can name the key that is being visited.
export type TupleToObject<T extends readonly PropertyKey[]> = Record<T[number], T[number]>
