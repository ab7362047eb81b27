import type { Debug, Equal, Expect } from '@type-challenges/utils'
import { Builder } from './template'

declare const due: Date
declare const grams: 80 | 120
declare const margin: { top: number; readonly unit: 'mm' }
declare const gap: number

const fromVariables = new Builder().set('due', due).set('grams', grams).build()
const withObject = new Builder().set('margin', margin).build()
const sameValues = new Builder().set('top', gap).set('left', gap).set('right', gap).set('foot', gap).build()

const draft = new Builder().set('proof', null)
const rushed = draft.set('rush', due).build()
const untouched = draft.build()

export type Cases = {
  'keeps the types of variables': Expect<Equal<Debug<typeof fromVariables>, { due: Date; grams: 80 | 120 }>>
  'keeps the type of an object': Expect<
    Equal<Debug<typeof withObject>, { margin: { top: number; readonly unit: 'mm' } }>
  >
  'accepts one value under several keys': Expect<
    Equal<Debug<typeof sameValues>, { top: number; left: number; right: number; foot: number }>
  >
  'extends a builder held in a variable': Expect<Equal<Debug<typeof rushed>, { proof: null; rush: Date }>>
  'leaves the earlier builder unchanged': Expect<Equal<Debug<typeof untouched>, { proof: null }>>
}

// @ts-expect-error refuses a repeated key with a value of another type
draft.set('sides', 2).set('tray', 'upper').set('proof', 'posted')

// @ts-expect-error refuses a key that was set to undefined
draft.set('foil', undefined).set('foil', 'gold')
