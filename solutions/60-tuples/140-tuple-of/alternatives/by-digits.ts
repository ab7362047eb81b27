// Reads N one decimal digit at a time, with the string patterns of a later track: three steps for 200.
type Digits<V> = {
  '0': []
  '1': [V]
  '2': [V, V]
  '3': [V, V, V]
  '4': [V, V, V, V]
  '5': [V, V, V, V, V]
  '6': [V, V, V, V, V, V]
  '7': [V, V, V, V, V, V, V]
  '8': [V, V, V, V, V, V, V, V]
  '9': [V, V, V, V, V, V, V, V, V]
}

type TimesTen<T extends unknown[]> = [...T, ...T, ...T, ...T, ...T, ...T, ...T, ...T, ...T, ...T]

type Build<V, Text, Built extends unknown[]> = Text extends `${infer Digit extends keyof Digits<V>}${infer Rest}`
  ? Build<V, Rest, [...TimesTen<Built>, ...Digits<V>[Digit]]>
  : Built

export type TupleOf<V, N extends number> = Build<V, `${N}`, []>
