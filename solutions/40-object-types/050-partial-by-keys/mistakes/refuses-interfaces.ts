// An interface is turned away. A `Record` of every string asks for an index signature, which an
// interface does not get for free. `object` lets any object type in, and so does having no
// constraint.
type Simplify<T> = { [Key in keyof T]: T[Key] }

export type PartialByKeys<T extends Record<PropertyKey, unknown>, K extends keyof T> = Simplify<Omit<T, K> & Partial<Pick<T, K>>>
