export type Direction = unknown
