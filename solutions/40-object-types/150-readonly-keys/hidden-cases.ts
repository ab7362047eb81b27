import type { Equal, Expect } from '@type-challenges/utils'
import type { ReadonlyKeys } from './template'

declare class Station {
  readonly code: string
  readonly opened?: Date
  spaces?: number
  position: { readonly lat: number }
  get full(): boolean
  release(): void
}

export type Cases = {
  'finds the readonly members of a class': Expect<Equal<ReadonlyKeys<Station>, 'code' | 'opened' | 'full'>>
  'finds every key of a Readonly': Expect<Equal<ReadonlyKeys<Readonly<Station>>, keyof Station>>
  'tells two keys of one type apart': Expect<Equal<ReadonlyKeys<{ readonly 0?: unknown; 9?: unknown }>, 0>>
  'gives never for an empty object': Expect<Equal<ReadonlyKeys<{}>, never>>
}
