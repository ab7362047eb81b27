// A table says what each keyword allows, and one loop goes through the keywords.
type Get<S, K, Else = unknown> = K extends keyof S ? S[K] : Else
type Members<L> = L extends readonly unknown[] ? L[number] : L
type Flat<T> = { -readonly [K in keyof T]: T[K] }

type Shape<P, R, Root> = Flat<
  { [K in keyof P as Exclude<K, R>]?: Of<P[K], Root> } & { [K in R & string]: Of<Get<P, K, {}>, Root> }
>

type List<Item, Root> = Of<Item, Root>[]

interface Types<S, Root> {
  string: string
  number: number
  integer: number
  boolean: boolean
  null: null
  array: List<Get<S, 'items', {}>, Root>
  object: object & Shape<Get<S, 'properties', {}>, Members<Get<S, 'required', []>>, Root>
}

type Meet<Boxes> = (Boxes extends unknown ? (box: Boxes) => void : never) extends (box: infer All) => void ? Get<All, 'is'> : never
type Boxed<S, Root> = S extends unknown ? { is: Of<S, Root> } : never

type Keyword<K, V, S, Root> = K extends 'type'
  ? Get<Types<S, Root>, Members<V>>
  : K extends 'const' | 'enum'
    ? Members<V>
    : K extends 'anyOf'
      ? Of<Members<V>, Root>
      : K extends 'allOf'
        ? Meet<Boxed<Members<V>, Root>>
        : K extends '$ref'
          ? Of<V extends `#/$defs/${infer Name}` ? Get<Get<Root, '$defs', {}>, Name, never> : Root, Root>
          : unknown

type Fold<Keywords, S, Root, Allowed = unknown> = Keywords extends [infer K, ...infer Rest]
  ? Fold<Rest, S, Root, K extends keyof S ? Allowed & Keyword<K, S[K], S, Root> : Allowed>
  : Allowed

type Of<S, Root> = S extends unknown ? Fold<['type', 'const', 'enum', 'anyOf', 'allOf', '$ref'], S, Root> : never

export type Valid<Schema> = Of<Schema, Schema>
