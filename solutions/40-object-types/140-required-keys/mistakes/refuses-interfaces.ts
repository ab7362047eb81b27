// An interface is turned away. A `Record` of every string asks for an index signature, which an
// interface does not get for free. `object` lets any object type in, and so does having no
// constraint.
type IsRequired<T, Key extends keyof T> = Pick<T, Key> extends Required<Pick<T, Key>> ? true : false

export type RequiredKeys<T extends Record<PropertyKey, unknown>> = { [Key in keyof T]-?: IsRequired<T, Key> extends true ? Key : never }[keyof T]
