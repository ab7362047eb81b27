// The keys that were not named have lost `?` and `readonly`, because a mapped type over
// `Exclude<keyof T, K>` no longer copies modifiers from `T`. Filter with `as`, or use `Omit`.
export type ReadonlyByKeys<T, K extends keyof T> = { [Key in Exclude<keyof T, K>]: T[Key] } & Readonly<Pick<T, K>>
