import type { Debug, Equal, Expect } from '@type-challenges/utils'
import type { ReadonlyByKeys } from './template'

interface Sale {
  readonly room: string
  clerk: { name: string }
  closes?: Date
}

export type Cases = {
  'leaves a locked key locked': Expect<
    Equal<Debug<ReadonlyByKeys<Sale, 'room'>>, { readonly room: string; clerk: { name: string }; closes?: Date }>
  >
  'does not reach inside a named object': Expect<
    Equal<
      Debug<ReadonlyByKeys<Sale, 'clerk'>>,
      { readonly room: string; readonly clerk: { name: string }; closes?: Date }
    >
  >
  'matches Readonly when every key is named': Expect<Equal<Debug<ReadonlyByKeys<Sale, keyof Sale>>, Readonly<Sale>>>
  'locks an optional number key': Expect<
    Equal<Debug<ReadonlyByKeys<{ 0?: Sale; day: number }, 0>>, { readonly 0?: Sale; day: number }>
  >
  // @ts-expect-error
  'refuses an unknown key beside a known one': ReadonlyByKeys<Sale, 'clerk' | 'name'>
}
