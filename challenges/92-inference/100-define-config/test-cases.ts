import type { Debug, Equal, Expect } from '@type-challenges/utils'
import { defineConfig } from './template'

interface Firing {
  cone: number
  air?: 'oxidation' | 'reduction'
  holds?: readonly number[]
  stages?: Record<string, { celsius: number }>
  label?: (celsius: number) => string
}

declare const standard: Firing
declare const saved: { cone: number; holds: number[] }

const defineFiring = defineConfig<Firing>()

const bisque = defineFiring({ cone: 4 })
const celadon = defineFiring({ cone: 10, air: 'reduction', holds: [20, 45] })
const raku = defineFiring({ cone: 6, stages: { warm: { celsius: 200 }, peak: { celsius: 999 } } })
const shown = defineFiring({ cone: 6, label: (celsius) => celsius.toFixed(0) })
const reloaded = defineFiring(saved)
const usual = defineFiring(standard)

export type Cases = {
  'keeps a literal where the shape says number': Expect<Equal<typeof bisque.cone, 4>>
  'has only the keys that were written': Expect<Equal<keyof typeof bisque, 'cone'>>
  'keeps a choice and a list as they were written': Expect<
    Equal<Debug<typeof celadon>, { readonly cone: 10; readonly air: 'reduction'; readonly holds: readonly [20, 45] }>
  >
  'remembers the names in a record': Expect<Equal<keyof typeof raku.stages, 'warm' | 'peak'>>
  'types the parameter of a callback': Expect<Equal<Parameters<typeof shown.label>, [celsius: number]>>
  'leaves a variable of the shape itself as it is': Expect<Equal<Debug<typeof usual>, Debug<Firing>>>
  'leaves a variable as it is': Expect<Equal<Debug<typeof reloaded>, { cone: number; holds: number[] }>>
}

// @ts-expect-error refuses settings with a required key missing
defineFiring({ air: 'oxidation' })

// @ts-expect-error refuses a choice that the shape does not offer
defineFiring({ cone: 10, air: 'vacuum' })

// @ts-expect-error refuses a wrong type deep inside
defineFiring({ cone: 6, stages: { peak: { celsius: 'hot' } } })
