// As in `JSON.stringify` itself, an unwritable value becomes `undefined`, and its container decides what to do.
type Top<T> = T extends { toJSON: (key: string) => infer J } ? Top<J> : T extends symbol | Function ? undefined : T
type Nulled<T> = T extends undefined ? null : Jsonified<T>

type Keys<T> = Exclude<keyof T, symbol>
type Sure<T> = { [K in Keys<T>]: undefined extends Top<T[K]> ? never : K }[Keys<T>]
type Possible<T> = { [K in Keys<T>]: Top<T[K]> extends undefined ? never : K }[Keys<T>]

type Convert<T> = T extends string | number | boolean | null
  ? T
  : T extends undefined
    ? never
    : T extends readonly []
      ? []
      : T extends readonly [infer First, ...infer Rest]
        ? [Nulled<Top<First>>, ...Extract<Convert<Rest>, unknown[]>]
        : T extends readonly [...infer Rest, infer Last]
          ? [...Extract<Convert<Rest>, unknown[]>, Nulled<Top<Last>>]
          : T extends readonly (infer Item)[]
            ? Nulled<Top<Item>>[]
            : T extends ReadonlySet<unknown> | ReadonlyMap<unknown, unknown>
              ? {}
              : { [K in Sure<T>]: Jsonified<T[K]> } & { [K in Exclude<Possible<T>, Sure<T>>]?: Jsonified<T[K]> }

export type Jsonified<T> = Convert<Top<T>>

export function roundTrip<T>(value: T): Jsonified<T> {
  return JSON.parse(JSON.stringify(value))
}
