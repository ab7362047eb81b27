// An interface has no implicit index signature, so it fails a test against `Record<string, unknown>`
// and its keys are dropped. Distribute with a test that nothing can fail.
export type KeysOfUnion<U> = U extends Record<string, unknown> ? keyof U : never
