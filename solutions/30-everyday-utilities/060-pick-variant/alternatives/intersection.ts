// A member whose kind clashes with `Kind` reduces to `never` and drops out of the union.
// A key of an intersection is `readonly` only if it is so in every part, so the member decides.
export type Variant<U extends { kind: PropertyKey }, Kind extends U['kind']> = U & { readonly kind: Kind }
