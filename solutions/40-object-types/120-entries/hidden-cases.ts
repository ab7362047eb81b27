import type { Equal, Expect } from '@type-challenges/utils'
import type { Entry } from './template'

interface Photo {
  readonly taken: Date
  size: [number, number]
  place: { lat: number } | null
}

// Either reading of an optional key will do, so its `undefined` is taken out of the pair.
type Defined<Pair> = Pair extends [infer Key, infer Value] ? [Key, Exclude<Value, undefined>] : Pair

export type Cases = {
  'lists the entries of an interface': Expect<
    Equal<Entry<Photo>, ['taken', Date] | ['size', [number, number]] | ['place', { lat: number } | null]>
  >
  'keeps two keys of one type apart': Expect<
    Equal<Entry<{ width: number; height: number }>, ['width', number] | ['height', number]>
  >
  'keeps undefined on a required key': Expect<Equal<Entry<{ card: undefined }>, ['card', undefined]>>
  'gives only pairs when every key is optional': Expect<
    Equal<Defined<Entry<{ readonly title?: string | null; 0?: Photo }>>, ['title', string | null] | [0, Photo]>
  >
}
