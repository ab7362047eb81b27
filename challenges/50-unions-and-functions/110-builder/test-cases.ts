import type { Debug, Equal, Expect } from '@type-challenges/utils'
import { Builder } from './template'

declare const paper: string
declare const copies: number
declare const stapled: boolean
declare const pages: number[]
declare const cover: string | null | undefined

const empty = new Builder().build()
const one = new Builder().set('paper', paper).build()
const three = new Builder().set('paper', paper).set('copies', copies).set('stapled', stapled).build()
const withList = new Builder().set('pages', pages).build()
const withNull = new Builder().set('cover', cover).build()

const base = new Builder().set('ink', 'black')
const named = base.set('size', paper).build()
const numbered = base.set('size', copies).build()

export type Cases = {
  'starts with no keys': Expect<Equal<keyof typeof empty, never>>
  'remembers a key and the type of its value': Expect<Equal<Debug<typeof one>, { paper: string }>>
  'gathers the keys of a chain': Expect<Equal<Debug<typeof three>, { paper: string; copies: number; stapled: boolean }>>
  'keeps the type of a list': Expect<Equal<Debug<typeof withList>, { pages: number[] }>>
  'lets two chains share a beginning': Expect<Equal<[typeof named.size, typeof numbered.size], [string, number]>>
  'accepts a value that may be null or undefined': Expect<
    Equal<Debug<typeof withNull>, { cover: string | null | undefined }>
  >
}

// @ts-expect-error refuses the key that was just set
new Builder().set('paper', 'A4').set('paper', 'A3')

// @ts-expect-error refuses an earlier key even with the same value
new Builder().set('copies', 20).set('paper', 'A4').set('copies', 20)

// @ts-expect-error refuses a key whose value may be null or undefined
new Builder().set('cover', cover).set('cover', 'card')

// @ts-expect-error refuses a number as a key
new Builder().set(1, 'cover')
