import type { Debug, Equal, Expect } from '@type-challenges/utils'
import type { LowercaseKeys } from './template'

declare const trace: unique symbol

interface Upload {
  readonly 'Content-MD5'?: string
  TE: string | undefined
}

export type Cases = {
  'keeps the modifiers of an interface': Expect<
    Equal<Debug<LowercaseKeys<Upload>>, { readonly 'content-md5'?: string; te: string | undefined }>
  >
  'keeps the modifiers of number and symbol keys': Expect<
    Equal<Debug<LowercaseKeys<{ readonly 0: 'A'; [trace]?: Date }>>, { readonly 0: 'A'; [trace]?: Date }>
  >
  'leaves the members of an array alone': Expect<
    Equal<Debug<LowercaseKeys<{ 'Set-Cookie': { Path: string }[] }>>, { 'set-cookie': { Path: string }[] }>
  >
  'gives an empty object for an empty object': Expect<Equal<Debug<LowercaseKeys<{}>>, {}>>
}
