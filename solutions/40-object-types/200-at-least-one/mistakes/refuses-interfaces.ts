// An interface is turned away. A `Record` of every string asks for an index signature, which an
// interface does not get for free. `object` lets any object type in, and so does having no
// constraint.
type Demanding<T, Key extends keyof T> = Required<Pick<T, Key>> & Partial<Omit<T, Key>>

export type AtLeastOne<T extends Record<PropertyKey, unknown>> = { [Key in keyof T]-?: Demanding<T, Key> }[keyof T]
