import type { Equal, Expect } from '@type-challenges/utils'
import type { DeepRequired } from './template'

interface Font {
  size?: number
}

interface Layer {
  opacity?: number
  above?: Layer
}

export type Cases = {
  'makes every level required': Expect<
    Equal<DeepRequired<{ axis?: { title?: { text?: string } } }>, { axis: { title: { text: string } } }>
  >
  'keeps null and readonly': Expect<
    Equal<DeepRequired<{ readonly font?: Font | null }>, { readonly font: { size: number } | null }>
  >
  'keeps undefined on a key that was required': Expect<
    Equal<DeepRequired<{ hover: Font | undefined }>, { hover: { size: number } | undefined }>
  >
  'reaches the members of an array': Expect<
    Equal<DeepRequired<{ series?: { colour?: string }[] }>, { series: { colour: string }[] }>
  >
  'keeps undefined among the members of an array': Expect<
    Equal<DeepRequired<{ data?: (number | undefined)[] }>, { data: (number | undefined)[] }>
  >
  'keeps a readonly array readonly': Expect<Equal<DeepRequired<readonly Font[]>, readonly { size: number }[]>>
  'makes the optional members of a tuple required': Expect<
    Equal<DeepRequired<{ range?: [number, { clamp?: boolean }?] }>, { range: [number, { clamp: boolean }] }>
  >
  'leaves a function unchanged': Expect<
    Equal<
      DeepRequired<{ format?: (value: number, unit?: string) => string }>,
      { format: (value: number, unit?: string) => string }
    >
  >
  'leaves Date, primitives and unknown unchanged': Expect<
    Equal<DeepRequired<{ since?: Date; grid?: boolean; meta: unknown }>, { since: Date; grid: boolean; meta: unknown }>
  >
  'follows a type that refers to itself': Expect<Equal<DeepRequired<Layer>['above']['above']['opacity'], number>>
  'keeps undefined among the members of a readonly array': Expect<
    Equal<DeepRequired<readonly (string | undefined)[]>, readonly (string | undefined)[]>
  >
  'fills a tuple whose members are all optional': Expect<
    Equal<DeepRequired<[(string | null)?, Font?]>, [string | null, { size: number }]>
  >
}
