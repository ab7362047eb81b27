export type Variant<U, Kind> = Extract<U, { kind: Kind }>
