// An interface is turned away. A `Record` of every string asks for an index signature, which an
// interface does not get for free. `object` lets any object type in, and so does having no
// constraint.
export type PickByType<T extends Record<PropertyKey, unknown>, V> = { [Key in keyof T as T[Key] extends V ? Key : never]: T[Key] }
