// It finds the property again by lowering the first letter.
export type Getters<T> = { [N in Capitalize<keyof T & string> as `get${N}`]: () => T[Uncapitalize<N> & keyof T] }
