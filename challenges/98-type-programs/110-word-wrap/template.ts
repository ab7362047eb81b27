export type Wrap<Text extends string, Width extends number> = unknown
