// Thousands of characters are counted, but not 10,000: a tuple cannot be that long, however large
// the steps that fill it. Keep a small count for each power of ten, and join the counts as digits.
type TenTimes<S extends string> = `${S}${S}${S}${S}${S}${S}${S}${S}${S}${S}`

type Hundred = TenTimes<TenTimes<`${any}`>>
type TenOf<T extends 0[]> = [...T, ...T, ...T, ...T, ...T, ...T, ...T, ...T, ...T, ...T]

export type StringLength<S extends string, Seen extends 0[] = []> = S extends `${Hundred}${infer Rest}`
  ? StringLength<Rest, [...Seen, ...TenOf<TenOf<[0]>>]>
  : S extends `${infer _First}${infer Rest}`
    ? StringLength<Rest, [...Seen, 0]>
    : Seen['length']
