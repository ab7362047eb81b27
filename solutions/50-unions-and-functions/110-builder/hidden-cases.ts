import type { Debug, Equal, Expect } from '@type-challenges/utils'
import { Builder } from './template'

declare const due: Date
declare const grams: 80 | 120

const fromVariables = new Builder().set('due', due).set('grams', grams).build()
const withObject = new Builder().set('margin', { top: 12, unit: 'mm' }).build()
const sameValues = new Builder().set('top', 5).set('left', 5).set('right', 5).set('foot', 5).build()

const draft = new Builder().set('proof', null)
const rushed = draft.set('rush', true).build()
const untouched = draft.build()

export type Cases = {
  'keeps the types of variables': Expect<Equal<Debug<typeof fromVariables>, { due: Date; grams: 80 | 120 }>>
  'reads an object as if it had as const': Expect<
    Equal<Debug<typeof withObject>, { margin: { readonly top: 12; readonly unit: 'mm' } }>
  >
  'accepts one value under several keys': Expect<
    Equal<Debug<typeof sameValues>, { top: 5; left: 5; right: 5; foot: 5 }>
  >
  'extends a builder held in a variable': Expect<Equal<Debug<typeof rushed>, { proof: null; rush: true }>>
  'leaves the earlier builder unchanged': Expect<Equal<Debug<typeof untouched>, { proof: null }>>
}

// @ts-expect-error refuses a repeated key with a value of another type
draft.set('sides', 2).set('tray', 'upper').set('proof', 'posted')
