import type { Equal, Expect } from '@type-challenges/utils'
import { pluck } from './template'

declare const tag: unique symbol
declare const tagged: { [tag]: bigint; pests: string[]; crop: number | null }[]
declare const boughs: ({ stage: 'apples'; apples: number } | { stage: 'picked' })[]
declare const tallies: Record<string, number>[]
declare const site: string

const tags = pluck(tagged, tag)
const pests = pluck(tagged, 'pests')
const crop = pluck(tagged, 'crop')
const stages = pluck(boughs, 'stage')
const atSite = pluck(tallies, site)

export type Cases = {
  'takes a symbol as a key': Expect<Equal<typeof tags, bigint[]>>
  'keeps a column of lists nested': Expect<Equal<typeof pests, string[][]>>
  'keeps null in a column': Expect<Equal<typeof crop, (number | null)[]>>
  'reads a key that every member of a union has': Expect<Equal<typeof stages, ('apples' | 'picked')[]>>
  'takes any string for an index signature': Expect<Equal<typeof atSite, number[]>>
}

// @ts-expect-error refuses a key of one variant
pluck(boughs, 'apples')

// @ts-expect-error refuses a key of the list itself
pluck(tagged, 'length')
