// Renames the keys and recurses into the values in separate mapped types. Names are converted a character at a time.
type Camel<S extends string> = S extends `${infer Char}${infer Rest}`
  ? Char extends '_' | '-'
    ? Camel<Capitalize<Rest>>
    : `${Char}${Camel<Rest>}`
  : S

type Values<T> = { [Key in keyof T]: CamelCaseKeys<T[Key]> }

type Renamed<T> = { [Key in keyof T as Key extends string ? Camel<Key> : Key]: T[Key] }

export type CamelCaseKeys<T> = T extends Function | Date
  ? T
  : Values<T extends readonly unknown[] ? T : Renamed<T>>
