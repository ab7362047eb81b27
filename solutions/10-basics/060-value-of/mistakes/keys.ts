// These are the names of the properties. Use them to look up what the properties hold.
export type ValueOf<T> = keyof T
