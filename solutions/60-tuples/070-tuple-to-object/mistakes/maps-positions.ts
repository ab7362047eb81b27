// Mapping over `keyof T` visits the positions of a tuple and gives a tuple back. The keys that you
// want are its members.
export type TupleToObject<T extends readonly PropertyKey[]> = { [Position in keyof T]: T[Position] }
