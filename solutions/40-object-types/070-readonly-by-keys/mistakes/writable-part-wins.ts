// The named keys can still be written to. In an intersection a key is `readonly` only if every part
// that has it says so, and `T` itself still holds the writable version.
export type ReadonlyByKeys<T, K extends keyof T> = T & Readonly<Pick<T, K>>
