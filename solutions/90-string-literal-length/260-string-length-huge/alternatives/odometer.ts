// Keeps the count as decimal digits, adding one for each chunk and shifting left for each smaller size of chunk.
type TenTimes<S extends string> = `${S}${S}${S}${S}${S}${S}${S}${S}${S}${S}`

type Ten = TenTimes<`${any}`>

type Next = { 0: 1; 1: 2; 2: 3; 3: 4; 4: 5; 5: 6; 6: 7; 7: 8; 8: 9 }

// The digits are held units first, so that a carry moves along the tuple.
type AddOne<Digits> = Digits extends [infer Low, ...infer High]
  ? Low extends keyof Next
    ? [Next[Low], ...High]
    : [0, ...AddOne<High>]
  : [1]

type Shift<Digits extends unknown[]> = Digits extends [] ? [] : [0, ...Digits]

type Count<S, Chunks, Digits extends unknown[] = []> = Chunks extends [infer Chunk extends string, ...infer Smaller]
  ? S extends `${Chunk}${infer Rest}`
    ? Count<Rest, Chunks, AddOne<Digits>>
    : Count<S, Smaller, Smaller extends [] ? Digits : Shift<Digits>>
  : Digits

type Spell<Digits> = Digits extends [infer Low extends number, ...infer High] ? `${Spell<High>}${Low}` : ''

type Chunks = [TenTimes<TenTimes<Ten>>, TenTimes<Ten>, Ten, `${any}`]

export type StringLength<S extends string> = Spell<Count<S, Chunks>> extends `${infer N extends number}` ? N : 0
