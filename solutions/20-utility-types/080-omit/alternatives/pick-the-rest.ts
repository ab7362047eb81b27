// Works out the keys that remain with `Exclude`, and picks them, as the built-in `Omit` does.
export type MyOmit<T, K> = Pick<T, Exclude<keyof T, K>>
