import type { Debug, Equal, Expect } from '@type-challenges/utils'
import { defineConfig } from './template'

type Fuel = { kind: 'gas'; bar: number } | { kind: 'wood'; stokers: readonly string[] }

const defineFuel = defineConfig<Fuel>()
const defineGlaze = defineConfig<readonly { oxide: string; percent: number }[]>()

const anagama = defineFuel({ kind: 'wood', stokers: ['Mei', 'Olu'] })
const propane = defineFuel({ kind: 'gas', bar: 0.5 })
const tenmoku = defineGlaze([{ oxide: 'iron', percent: 8 }])

export type Cases = {
  'keeps the one variant that was written': Expect<
    Equal<Debug<typeof anagama>, { readonly kind: 'wood'; readonly stokers: readonly ['Mei', 'Olu'] }>
  >
  'starts afresh at each use': Expect<Equal<Debug<typeof propane>, { readonly kind: 'gas'; readonly bar: 0.5 }>>
  'takes a list as the shape': Expect<Equal<typeof tenmoku, readonly [{ readonly oxide: 'iron'; readonly percent: 8 }]>>
}

// @ts-expect-error refuses a mixture of two variants
defineFuel({ kind: 'gas', stokers: ['Mei'] })

// @ts-expect-error refuses an incomplete member of a list
defineGlaze([{ oxide: 'cobalt' }])

// @ts-expect-error refuses a call with no settings
defineFuel()

// @ts-expect-error refuses settings in the first call
defineConfig<Fuel>({ kind: 'gas', bar: 2 })
