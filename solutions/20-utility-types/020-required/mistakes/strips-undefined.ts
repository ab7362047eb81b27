// A key that was required all along has lost its `undefined`. Removing `?` already drops the
// `undefined` that came with it, so the values need no filter.
export type MyRequired<T> = { [Key in keyof T]-?: Exclude<T[Key], undefined> }
