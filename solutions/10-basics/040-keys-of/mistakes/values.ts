// These are the types that the properties hold. You want their names, so there is nothing to look
// up.
export type KeysOf<T> = T[keyof T]
