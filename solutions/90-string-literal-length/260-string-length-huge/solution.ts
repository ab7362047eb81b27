type TenTimes<S extends string> = `${S}${S}${S}${S}${S}${S}${S}${S}${S}${S}`

// `${string}${string}` would collapse into `string`, so these patterns are made of `any`.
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

type ToNumber<Text extends string> = Text extends `0${infer Rest extends `${any}${any}`}`
  ? ToNumber<Rest>
  : Text extends `${infer N extends number}`
    ? N
    : never

export type StringLength<S extends string> = ToNumber<Digits<S, [Thousand, Hundred, Ten, One]>>
