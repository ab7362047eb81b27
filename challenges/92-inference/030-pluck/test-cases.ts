import type { Equal, Expect } from '@type-challenges/utils'
import { pluck } from './template'

interface Tree {
  variety: string
  girth: number
  grafted?: boolean
}

declare const trees: Tree[]
declare const archive: readonly Tree[]
declare const pippin: Tree
declare const column: 'variety' | 'girth'
declare const planted: (Tree | { variety: 'hawthorn'; metres: number })[]
declare const counts: [site: string, day: Date][]
declare const heading: string

const girths = pluck(trees, 'girth')
const varieties = pluck(archive, 'variety')
const grafts = pluck(trees, 'grafted')
const either = pluck(trees, column)
const days = pluck(counts, 1)

export type Cases = {
  'gives the type under the key': Expect<Equal<typeof girths, number[]>>
  'gives a mutable array for a readonly list': Expect<Equal<typeof varieties, string[]>>
  'adds undefined for an optional key': Expect<Equal<typeof grafts, (boolean | undefined)[]>>
  'mixes the types of a union of keys': Expect<Equal<typeof either, (string | number)[]>>
  'takes a number as a key': Expect<Equal<typeof days, Date[]>>
}

// @ts-expect-error refuses a misspelled key
pluck(trees, 'grith')

// @ts-expect-error refuses a key that could be any string
pluck(trees, heading)

// @ts-expect-error refuses a key that only some of the records have
pluck(planted, 'girth')

// @ts-expect-error refuses a single record
pluck(pippin, 'girth')
