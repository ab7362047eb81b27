// A misspelled kind quietly gives `never`. Constrain `Kind` to the kinds that `U` really has.
export type Variant<U, Kind extends string> = Extract<U, { kind: Kind }>
