import type { Equal, Expect } from '@type-challenges/utils'
import type { ArrayOrSingle } from './template'

export type Cases = {
  'works for dates': Expect<Equal<ArrayOrSingle<Date>, Date | Date[]>>
  'lets one array mix true and false': Expect<Equal<ArrayOrSingle<boolean>, boolean | boolean[]>>
  'lets one array mix null with numbers': Expect<Equal<ArrayOrSingle<number | null>, number | null | (number | null)[]>>
  'treats a tuple as a single value': Expect<
    Equal<ArrayOrSingle<[string, number]>, [string, number] | [string, number][]>
  >
}
