import type { Debug, Equal, Expect } from '@type-challenges/utils'
import type { LowercaseKeys } from './template'

declare const rawSocket: unique symbol

export type Cases = {
  'lowers every letter of a key': Expect<
    Equal<Debug<LowercaseKeys<{ 'Content-Type': string }>>, { 'content-type': string }>
  >
  'keeps each type with its key': Expect<
    Equal<Debug<LowercaseKeys<{ Age: number; host: string }>>, { age: number; host: string }>
  >
  'keeps an optional key optional': Expect<Equal<Debug<LowercaseKeys<{ Cookie?: string }>>, { cookie?: string }>>
  'keeps a readonly key readonly': Expect<
    Equal<Debug<LowercaseKeys<{ readonly Date: string }>>, { readonly date: string }>
  >
  'keeps a number key a number': Expect<Equal<keyof LowercaseKeys<{ 103: string; Link: string }>, 103 | 'link'>>
  'keeps a symbol key': Expect<
    Equal<Debug<LowercaseKeys<{ [rawSocket]: number; Via: string }>>, { [rawSocket]: number; via: string }>
  >
  'leaves a string value alone': Expect<Equal<Debug<LowercaseKeys<{ Allow: 'GET' }>>, { allow: 'GET' }>>
  'leaves nested keys alone': Expect<
    Equal<Debug<LowercaseKeys<{ Range: { From: number } }>>, { range: { From: number } }>
  >
}
