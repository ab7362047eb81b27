// An interface is turned away. A `Record` of every string asks for an index signature, which an
// interface does not get for free. `object` lets any object type in, and so does having no
// constraint.
export type StrictOmit<T extends Record<PropertyKey, unknown>, K extends keyof T> = Omit<T, K>
