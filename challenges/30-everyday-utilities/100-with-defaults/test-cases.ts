import type { Debug, Equal, Expect } from '@type-challenges/utils'
import { withDefaults } from './template'

type Copier = { copies: number; duplex: boolean; paper: 'A3' | 'A4' }

declare const copier: Copier
declare const saved: { copies?: number; paper?: 'A3' | 'A4' }
const plotter = { ink: 'black', margin: { top: 5, left: 5 } }

const leaflets = withDefaults(copier, { copies: 50, paper: 'A3' })
const plain = withDefaults(copier, {})
const repeat = withDefaults(copier, saved)
const plan = withDefaults(plotter, { margin: { top: 0, left: 0 } })

interface Cutter {
  millimetres: number
}

declare const cutter: Cutter

export type Cases = {
  'returns every setting with the type of its default': Expect<Equal<Debug<typeof leaflets>, Copier>>
  'accepts no options': Expect<Equal<Debug<typeof plain>, Copier>>
  'accepts options whose keys are optional': Expect<Equal<Debug<typeof repeat>, Copier>>
  'follows whichever defaults it is given': Expect<Equal<Debug<typeof plan>, typeof plotter>>
}

// case: accepts defaults whose type is an interface
withDefaults(cutter, { millimetres: 3 })

// @ts-expect-error refuses an option of the wrong type
withDefaults(copier, { copies: 'fifty' })

// @ts-expect-error refuses an unknown option beside a known one
withDefaults(copier, { duplex: true, copeis: 50 })

// @ts-expect-error refuses half of a nested setting
withDefaults(plotter, { margin: { top: 0 } })

// @ts-expect-error refuses defaults that are not an object
withDefaults('A4', 'A4')

// @ts-expect-error refuses null for a setting that does not allow it
withDefaults(copier, { copies: null })
