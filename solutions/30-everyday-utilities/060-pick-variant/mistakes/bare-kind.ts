// Nothing ever matches. The members of `U` are objects and `Kind` is a string, so compare each member
// with an object type that holds `Kind`.
export type Variant<U extends { kind: string }, Kind extends U['kind']> = Extract<U, Kind>
