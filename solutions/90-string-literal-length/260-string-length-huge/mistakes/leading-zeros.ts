// Short strings give `number`. Their digits begin with zeros, as in `'0004'`, and
// `infer N extends number` gives a literal only for text that a number would be printed as. Drop
// those zeros first.
type TenTimes<S extends string> = `${S}${S}${S}${S}${S}${S}${S}${S}${S}${S}`

type One = `${any}`
type Ten = TenTimes<One>
type Hundred = TenTimes<Ten>
type Thousand = TenTimes<Hundred>

type Take<S extends string, Chunk extends string, Taken extends unknown[] = []> = S extends `${Chunk}${infer Rest}`
  ? Take<Rest, Chunk, [...Taken, unknown]>
  : [count: Taken['length'], left: S]

type Digits<S extends string, Chunks> = Chunks extends [infer Chunk extends string, ...infer Smaller]
  ? Take<S, Chunk> extends [infer Count extends number, infer Left extends string]
    ? `${Count}${Digits<Left, Smaller>}`
    : never
  : ''

export type StringLength<S extends string> =
  Digits<S, [Thousand, Hundred, Ten, One]> extends `${infer N extends number}` ? N : never
