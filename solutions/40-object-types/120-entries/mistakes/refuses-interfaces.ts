// An interface is turned away. A `Record` of every string asks for an index signature, which an
// interface does not get for free. `object` lets any object type in, and so does having no
// constraint.
type PairsByKey<T> = { [Key in keyof T]-?: [Key, T[Key]] }

export type Entry<T extends Record<PropertyKey, unknown>> = PairsByKey<T>[keyof T]
