import type { Equal, Expect } from '@type-challenges/utils'
import type { Entry } from './template'

interface Photo {
  readonly taken: Date
  size: [number, number]
  place: { lat: number } | null
}

export type Cases = {
  'lists the entries of an interface': Expect<
    Equal<Entry<Photo>, ['taken', Date] | ['size', [number, number]] | ['place', { lat: number } | null]>
  >
  'keeps two keys of one type apart': Expect<
    Equal<Entry<{ width: number; height: number }>, ['width', number] | ['height', number]>
  >
  'gives only pairs when every key is optional': Expect<
    Equal<Entry<{ readonly title?: string; 0?: Photo }>, ['title', string | undefined] | [0, Photo | undefined]>
  >
  'keeps undefined on a required key': Expect<Equal<Entry<{ card: undefined }>, ['card', undefined]>>
}
