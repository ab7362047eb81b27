// Drop every digit product into its column first, however full that gets, and carry once at the end.
type Count<N extends number, Marks extends unknown[] = []> = Marks['length'] extends N ? Marks : Count<N, [...Marks, 0]>

type Digits<S, Done extends unknown[][] = []> = S extends `${infer D extends number}${infer Rest}`
  ? Digits<Rest, [Count<D>, ...Done]>
  : Done

type Times<A extends unknown[], B> = B extends [0, ...infer Rest] ? [...A, ...Times<A, Rest>] : []

// A column is a list of two-digit products, kept as separate heaps of tens and units.
type Heaps<N> = `${N & number}` extends `${infer T extends number}${infer U extends number}`
  ? [Count<T>, Count<U>]
  : [[], Count<N & number>]

type Gather<As, Bs, Units extends unknown[], Tens extends unknown[] = []> =
  [As, Bs] extends [[infer A extends unknown[], ...infer MoreA], [infer B, ...infer MoreB]]
    ? Heaps<Times<A, B>['length']> extends [infer T extends unknown[], infer U extends unknown[]]
      ? Gather<MoreA, MoreB, [...Units, ...U], [...Tens, ...T]>
      : never
    : Settle<Units, Tens>

type Settle<Units extends unknown[], Tens extends unknown[]> = Units extends [...Count<10>, ...infer Rest extends unknown[]]
  ? Settle<Rest, [...Tens, 0]>
  : [Units['length'], Tens]

// `Window` is B backwards, sliding past A one place for each column.
type Slide<As, Waiting, Window extends unknown[], Carry extends unknown[], Done extends string> =
  Gather<As, Window, Carry> extends [infer D extends number, infer Next extends unknown[]]
    ? Waiting extends [infer B, ...infer Later]
      ? Slide<As, Later, [B, ...Window], Next, `${D}${Done}`>
      : As extends [unknown, ...infer Higher]
        ? Slide<Higher, [], Window, Next, `${D}${Done}`>
        : `${D}${Done}`
    : never

type Trim<S> = S extends `0${infer Rest}` ? Trim<Rest> : S extends '' ? '0' : S

export type MultiplyDigits<A extends string, B extends string> = Digits<B> extends [infer First, ...infer Later]
  ? Trim<Slide<Digits<A>, Later, [First], [], ''>>
  : never
