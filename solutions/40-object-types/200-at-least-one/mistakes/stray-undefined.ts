// `undefined` has joined the union: optional keys stay optional in the mapped type that you index.
// Remove the modifier there too.
export type AtLeastOne<T> = { [Key in keyof T]: Required<Pick<T, Key>> & Partial<T> }[keyof T]
