// An interface is turned away. A `Record` of every string asks for an index signature, which an
// interface does not get for free. `object` lets any object type in, and so does having no
// constraint.
export type Simplify<T extends Record<PropertyKey, unknown>> = { [Key in keyof T]: T[Key] }
