import type { Equal, Expect } from '@type-challenges/utils'
import { pluck } from './template'

declare const ring: unique symbol
declare const tagged: { [ring]: bigint; sites: string[]; fat: number | null }[]
declare const nests: ({ stage: 'eggs'; eggs: number } | { stage: 'fledged' })[]
declare const tallies: Record<string, number>[]
declare const site: string

const rings = pluck(tagged, ring)
const sites = pluck(tagged, 'sites')
const fat = pluck(tagged, 'fat')
const stages = pluck(nests, 'stage')
const atSite = pluck(tallies, site)

export type Cases = {
  'takes a symbol as a key': Expect<Equal<typeof rings, bigint[]>>
  'keeps a column of lists nested': Expect<Equal<typeof sites, string[][]>>
  'keeps null in a column': Expect<Equal<typeof fat, (number | null)[]>>
  'reads a key that every member of a union has': Expect<Equal<typeof stages, ('eggs' | 'fledged')[]>>
  'takes any string for an index signature': Expect<Equal<typeof atSite, number[]>>
}

// @ts-expect-error refuses a key of one variant
pluck(nests, 'eggs')

// @ts-expect-error refuses a key of the list itself
pluck(tagged, 'length')
