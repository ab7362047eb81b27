import type { Equal, Expect } from '@type-challenges/utils'
import type { Config } from './template'

export type Cases = {
  'has the shape of the defaults': Expect<
    Equal<Config, { programme: string; minutes: number; keepWarm: boolean; crust: { shade: number } }>
  >
}

// case: accepts other values of the same kinds
const rye: Config = { programme: 'rye', minutes: 210, keepWarm: false, crust: { shade: 3 } }

// @ts-expect-error refuses settings with a property missing
const hasty: Config = { programme: 'rapid', minutes: 58, keepWarm: false }
