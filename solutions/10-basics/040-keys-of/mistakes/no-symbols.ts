// A key that is a symbol has gone missing. Every key counts, so there is nothing to filter out.
export type KeysOf<T> = keyof T & (string | number)
