import type { Equal, Expect } from '@type-challenges/utils'
import { groove } from './template'

declare const saved: { bars: number[] }
const clave = [3, 2] as const

const silence = groove([])
const rests = groove([{ hit: null }, { shift: -1 }])
const reloaded = groove(saved)
const son = groove(clave)
const extended = groove([...clave, 4])

export type Cases = {
  'reads an empty list as an empty tuple': Expect<Equal<typeof silence, readonly []>>
  'keeps objects in a list apart': Expect<
    Equal<typeof rests, readonly [{ readonly hit: null }, { readonly shift: -1 }]>
  >
  'adds no readonly to a variable': Expect<Equal<typeof reloaded, { bars: number[] }>>
  'accepts a list that is already readonly': Expect<Equal<typeof son, readonly [3, 2]>>
  'keeps the steps of a spread tuple': Expect<Equal<typeof extended, readonly [3, 2, 4]>>
}

// @ts-expect-error refuses a tempo alone
groove(120)

// @ts-expect-error refuses undefined
groove(undefined)

// @ts-expect-error refuses a boolean
groove(true)
