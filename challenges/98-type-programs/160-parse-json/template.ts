export type ParseJson<Text extends string> = unknown
