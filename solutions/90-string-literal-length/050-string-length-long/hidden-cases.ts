import type { Equal, Expect } from '@type-challenges/utils'
import type { StringLength } from './template'

type TenTimes<S extends string> = `${S}${S}${S}${S}${S}${S}${S}${S}${S}${S}`

export type Cases = {
  'counts a single character': Expect<Equal<StringLength<'°'>, 1>>
  'counts 70 spaces': Expect<Equal<StringLength<TenTimes<'       '>>, 70>>
  'counts a long run of emoji': Expect<Equal<StringLength<`${TenTimes<TenTimes<'🌊🌀'>>}!`>, 201>>
  'counts a warning of many lines': Expect<Equal<StringLength<`Ice${TenTimes<TenTimes<'\n-2°C'>>}`>, 503>>
  'counts 817 characters': Expect<Equal<StringLength<`${TenTimes<TenTimes<'Thunder '>>}and then sunshine`>, 817>>
}
