// A `Date` becomes a string, but other values with a `toJSON` method are treated as plain objects. Look for
// the method, and convert what it returns.
type Unwritable = undefined | symbol | Function

type Replaced<T> = T extends Date ? string : T

type Presence<Value> = [Value] extends [Unwritable] ? 'never' : [Extract<Value, Unwritable>] extends [never] ? 'always' : 'maybe'

type KeyIf<T, Key extends keyof T, When> = Presence<Replaced<T[Key]>> extends When ? Exclude<Key, symbol> : never

type Fields<T> = { -readonly [Key in keyof T as KeyIf<T, Key, 'always'>]: Jsonified<T[Key]> } & {
  -readonly [Key in keyof T as KeyIf<T, Key, 'maybe'>]?: Jsonified<T[Key]>
}

type Member<T> = Written<Replaced<T>, null>

type Members<T extends readonly unknown[]> = T[number][] extends T ? Member<T[number]>[] : { -readonly [Index in keyof T]: Member<T[Index]> }

type Written<T, Otherwise> = T extends Unwritable
  ? Otherwise
  : T extends ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>
    ? {}
    : T extends readonly unknown[]
      ? Members<T>
      : T extends object
        ? Fields<T>
        : T

export type Jsonified<T> = Written<Replaced<T>, never>

export function roundTrip<T>(value: T): Jsonified<T> {
  return JSON.parse(JSON.stringify(value))
}
