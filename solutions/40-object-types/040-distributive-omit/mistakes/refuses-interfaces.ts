// An interface is turned away. A `Record` of every string asks for an index signature, which an
// interface does not get for free. `object` lets any object type in, and so does having no
// constraint.
export type DistributiveOmit<T extends Record<PropertyKey, unknown>, K extends PropertyKey> = T extends unknown ? Omit<T, K> : never
