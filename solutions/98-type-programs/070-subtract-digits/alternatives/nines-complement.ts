// As an adding machine does it: A - B is the complement of (the complement of A) + B.
type Count<N extends number, Marks extends 0[] = []> = Marks['length'] extends N ? Marks : Count<N, [...Marks, 0]>
type Nines = [9, 8, 7, 6, 5, 4, 3, 2, 1, 0]

type Digits<S, Done extends number[] = []> = S extends `${infer D extends number}${infer Rest}`
  ? Digits<Rest, [D, ...Done]>
  : Done

type At<T, I> = I extends keyof T ? T[I] & number : 0
type Sum<X extends number, Y extends number, C extends number> = [...Count<X>, ...Count<Y>, ...Count<C>]['length'] & number

type Run<A, B, I extends 0[] = [], Carry extends number = 0, Done extends string = ''> =
  `${I['length']}` extends keyof A | keyof B
    ? Sum<Nines[At<A, `${I['length']}`>], At<B, `${I['length']}`>, Carry> extends infer S extends number
      ? `${S}` extends `1${infer U extends number}`
        ? Run<A, B, [...I, 0], 1, `${Nines[U]}${Done}`>
        : Run<A, B, [...I, 0], 0, `${Nines[S]}${Done}`>
      : never
    : [Carry, Done]

type Trim<S> = S extends `0${infer Rest}` ? Trim<Rest> : S extends '' ? '0' : S

export type SubtractDigits<A extends string, B extends string> = Run<Digits<A>, Digits<B>> extends [0, infer Plain]
  ? Trim<Plain>
  : Run<Digits<B>, Digits<A>> extends [0, infer Swapped]
    ? `-${Trim<Swapped> & string}`
    : never
