// The value is first multiplied out into a union of every combination, on which `Exclude` does work.
type Both<Union> = (Union extends unknown ? (member: Union) => void : never) extends (member: infer All) => void ? All : never
type Entry<Key extends PropertyKey, Value> = Value extends unknown ? Record<Key, Value> : never
type Flat<T> = { [K in keyof T]: T[K] }
type Unbox<Box> = Box extends { of: infer All } ? Flat<All> : never

type Spelt<T> = T extends object ? Unbox<Both<{ [K in keyof T]: { of: Entry<K, Spelt<T[K]>> } }[keyof T]>> : T

type Test<P> = P extends object ? object & { [K in keyof P]: Test<P[K]> } : P
type Overlaps<T, P> = P extends object
  ? T extends object
    ? false extends { [K in keyof P]: K extends keyof T ? Overlaps<T[K], P[K]> : false }[keyof P]
      ? false
      : true
    : false
  : P extends T
    ? true
    : false
type Narrow<T, P> = P extends object ? { [K in keyof T]: K extends keyof P ? Narrow<T[K], P[K]> : T[K] } : P
type Hits<T, P> = T extends unknown ? (Overlaps<T, P> extends true ? Narrow<T, P> : never) : never

export interface Matcher<Left, Out = never> {
  with<const P, R>(
    pattern: P & ([Hits<Left, P>] extends [never] ? never : unknown),
    handler: (value: Hits<Left, P>) => R,
  ): Matcher<Exclude<Left, Test<P>>, Out | R>
  otherwise<R>(handler: (value: Left) => R): Out | R
  exhaustive(...unhandled: [Left] extends [never] ? [] : [never]): Out
}

export const match = <Value>(value: Value): Matcher<Spelt<Value>> => matching(value)

function fits(value: any, pattern: any): boolean {
  if (typeof pattern !== 'object' || pattern === null) return value === pattern
  return typeof value === 'object' && value !== null && Object.keys(pattern).every((key) => key in value && fits(value[key], pattern[key]))
}

function matching(value: unknown, found?: { result: unknown }): never {
  return {
    with: (pattern: unknown, handler: any) => matching(value, found ?? (fits(value, pattern) ? { result: handler(value) } : undefined)),
    otherwise: (handler: any) => (found ? found.result : handler(value)),
    exhaustive: () => found?.result,
  } as never
}
