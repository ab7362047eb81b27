// This gives the types of all the properties, whichever key was asked for. Look up `K` alone.
export type PropertyType<T, K extends keyof T> = T[keyof T]
