import type { Debug, Equal, Expect } from '@type-challenges/utils'
import { setState } from './template'

interface Fridge {
  alarm: string | undefined
  doorOpen: boolean
  defrostedAt: Date | null
  shelves: string[]
  filter: { days: number; fitted: Date }
}

declare const fridge: Fridge

const closed = setState(setState(fridge, 'shelves', []), 'doorOpen', false)

export type Cases = {
  'keeps an interface through two calls': Expect<Equal<Debug<typeof closed>, Debug<Fridge>>>
}

// case: accepts undefined where the type of a key allows it
setState(fridge, 'alarm', undefined)

// @ts-expect-error refuses one member in place of a list
setState(fridge, 'shelves', 'cheese')

// @ts-expect-error refuses half of a nested object
setState(fridge, 'filter', { days: 30 })

// @ts-expect-error refuses the key of a nested object
setState(fridge, 'days', 30)

// case: accepts null in place of a date that may be null
setState(fridge, 'defrostedAt', null)

// @ts-expect-error refuses null where only undefined is allowed
setState(fridge, 'alarm', null)
