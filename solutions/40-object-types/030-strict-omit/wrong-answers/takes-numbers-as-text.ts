// A number key may be spelt as text.
export type StrictOmit<T, K extends keyof T | `${keyof T & number}`> = { [P in keyof T as Exclude<P, K>]: T[P] }
