// An interface is turned away. A `Record` of every string asks for an index signature, which an
// interface does not get for free. `object` lets any object type in, and so does having no
// constraint.
type IsOptional<T, Key extends keyof T> = {} extends Pick<T, Key> ? true : false

export type OptionalKeys<T extends Record<PropertyKey, unknown>> = { [Key in keyof T]-?: IsOptional<T, Key> extends true ? Key : never }[keyof T]
