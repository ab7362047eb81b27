export type Variant<U, Kind> = unknown
