// It distributes over the value's type on the way.
type Strip<K, L extends string> = L extends unknown ? (K extends `${infer B}_${L}` ? B : never) : never
export type BaseKeys<T, Locale extends string> = { [K in keyof T]-?: T[K] extends infer V ? (V extends unknown ? Strip<K, Locale> : never) : never }[keyof T]
