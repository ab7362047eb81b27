import type { Equal, Expect } from '@type-challenges/utils'
import type { PropertyType } from './template'

interface Visit {
  readonly on: Date
  owner: { phone: string }
  doses?: number[]
}

export type Cases = {
  'gives a nested object whole': Expect<Equal<PropertyType<Visit, 'owner'>, { phone: string }>>
  'joins a readonly and an optional property': Expect<
    Equal<PropertyType<Visit, 'on' | 'doses'>, Date | number[] | undefined>
  >
  'joins two number keys': Expect<Equal<PropertyType<{ 9: 'free'; 10: Visit }, 9 | 10>, 'free' | Visit>>
  'gives null for a property that holds nothing else': Expect<Equal<PropertyType<{ 11: null; 12: Visit }, 11>, null>>
  // @ts-expect-error
  'refuses an unknown key beside a known one': PropertyType<Visit, 'on' | 'fee'>
}
