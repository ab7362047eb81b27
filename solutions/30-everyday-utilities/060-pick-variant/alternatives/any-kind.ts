// The same `Extract` with no constraints, so an unknown kind gives `never` and not an error.
export type Variant<U, Kind> = Extract<U, { kind: Kind }>
