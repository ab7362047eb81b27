export type Unwrap<T> = T extends readonly unknown[] ? T[number] : T
