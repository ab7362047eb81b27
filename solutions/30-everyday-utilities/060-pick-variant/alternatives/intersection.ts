// A member whose kind clashes with `Kind` reduces to `never` and drops out of the union.
export type Variant<U extends { kind: PropertyKey }, Kind extends U['kind']> = U & { kind: Kind }
