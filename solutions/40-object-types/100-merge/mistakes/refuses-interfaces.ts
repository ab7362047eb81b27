// An interface is turned away. A `Record` of every string asks for an index signature, which an
// interface does not get for free. `object` lets any object type in, and so does having no
// constraint.
type Simplify<T> = { [Key in keyof T]: T[Key] }

export type Merge<A extends Record<PropertyKey, unknown>, B> = Simplify<Omit<A, keyof B> & B>
