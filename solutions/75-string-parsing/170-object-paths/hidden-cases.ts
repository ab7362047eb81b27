import type { Equal, Expect } from '@type-challenges/utils'
import type { Paths } from './template'

declare const audit: unique symbol

interface Marshal {
  readonly radio?: { channel: number } | null
  shifts: readonly Date[]
}

export type Cases = {
  'follows an interface': Expect<
    Equal<
      Exclude<Paths<{ post: Marshal }>, `post.shifts.${number}`>,
      'post' | 'post.radio' | 'post.radio.channel' | 'post.shifts'
    >
  >
  'goes six levels down': Expect<
    Equal<
      Paths<{ a: { b: { c: { d: { e: { f: boolean } } } } } }>,
      'a' | 'a.b' | 'a.b.c' | 'a.b.c.d' | 'a.b.c.d.e' | 'a.b.c.d.e.f'
    >
  >
  'lists the paths of a union at the top': Expect<
    Equal<Paths<{ relay: { legs: 4 } } | { solo: true } | undefined>, 'relay' | 'relay.legs' | 'solo'>
  >
  'follows only the object in a mixed union': Expect<
    Equal<
      Exclude<Paths<{ medal: string | Date | string[] | { metal: string }; extras: {} }>, `medal.${number}`>,
      'medal' | 'medal.metal' | 'extras'
    >
  >
  'keeps a number key at the top and drops a deep symbol key': Expect<
    Equal<Paths<{ 42: { water: boolean; [audit]: Marshal } }>, '42' | '42.water'>
  >
  'gives at most the indexes of an array': Expect<Equal<Exclude<Paths<string[]>, `${number}`>, never>>
  'gives never for a function with a property': Expect<
    Equal<Paths<((bib: number) => Date) & { cancel: () => void }>, never>
  >
}
