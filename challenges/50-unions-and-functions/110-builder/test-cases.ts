import type { Debug, Equal, Expect } from '@type-challenges/utils'
import { Builder } from './template'

const empty = new Builder().build()
const one = new Builder().set('paper', 'A4').build()
const three = new Builder().set('paper', 'A4').set('copies', 20).set('stapled', true).build()
const withList = new Builder().set('pages', [1, 4]).build()
const withNull = new Builder().set('cover', null).build()

const base = new Builder().set('ink', 'black')
const folded = base.set('finish', 'folded').build()
const bound = base.set('finish', 'bound').build()

export type Cases = {
  'starts with no keys': Expect<Equal<keyof typeof empty, never>>
  'remembers a key and its literal value': Expect<Equal<Debug<typeof one>, { paper: 'A4' }>>
  'gathers the keys of a chain': Expect<Equal<Debug<typeof three>, { paper: 'A4'; copies: 20; stapled: true }>>
  'reads a value as if it had as const': Expect<Equal<Debug<typeof withList>, { pages: readonly [1, 4] }>>
  'lets two chains share a beginning': Expect<Equal<[typeof folded.finish, typeof bound.finish], ['folded', 'bound']>>
  'accepts null as a value': Expect<Equal<Debug<typeof withNull>, { cover: null }>>
}

// @ts-expect-error refuses the key that was just set
new Builder().set('paper', 'A4').set('paper', 'A3')

// @ts-expect-error refuses an earlier key even with the same value
new Builder().set('copies', 20).set('paper', 'A4').set('copies', 20)

// @ts-expect-error refuses a key that was set to null
new Builder().set('cover', null).set('cover', 'card')

// @ts-expect-error refuses a number as a key
new Builder().set(1, 'cover')
