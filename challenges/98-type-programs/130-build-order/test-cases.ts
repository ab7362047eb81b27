import type { Equal, Expect } from '@type-challenges/utils'
import type { BuildOrder } from './template'

type Chain = {
  a: []; b: ['a']; c: ['b']; d: ['c']; e: ['d']; f: ['e']; g: ['f']; h: ['g']; i: ['h']; j: ['i']
  k: ['j']; l: ['k']; m: ['l']; n: ['m']; o: ['n']; p: ['o']; q: ['p']; r: ['q']; s: ['r']; t: ['s']
  u: ['t']; v: ['u']; w: ['v']; x: ['w']; y: ['x']; z: ['y']; A: ['z']; B: ['A']; C: ['B']; D: ['C']
}
type OneByOne = [
  'a', 'b', 'c', 'd', 'e', 'f', 'g', 'h', 'i', 'j', 'k', 'l', 'm', 'n', 'o',
  'p', 'q', 'r', 's', 't', 'u', 'v', 'w', 'x', 'y', 'z', 'A', 'B', 'C', 'D',
]

export type Cases = {
  'has no stages for no packages': Expect<Equal<BuildOrder<{}>, []>>
  'builds packages that need nothing together': Expect<Equal<BuildOrder<{ core: []; icons: [] }>, ['core' | 'icons']>>
  'builds a package after the one that it needs': Expect<Equal<BuildOrder<{ ui: ['core']; core: [] }>, ['core', 'ui']>>
  'builds a shared need once': Expect<
    Equal<BuildOrder<{ app: ['ui', 'api']; ui: ['core']; api: ['core']; core: [] }>, ['core', 'ui' | 'api', 'app']>
  >
  'waits for the last of several needs': Expect<
    Equal<BuildOrder<{ app: ['core', 'ui']; ui: ['core']; core: [] }>, ['core', 'ui', 'app']>
  >
  'builds each package as early as it can': Expect<
    Equal<BuildOrder<{ app: ['ui']; ui: ['core']; core: []; docs: [] }>, ['core' | 'docs', 'ui', 'app']>
  >
  'does not wait for a name from outside': Expect<
    Equal<BuildOrder<{ ui: ['react', 'core']; core: ['tslib'] }>, ['core', 'ui']>
  >
  'takes a readonly table and a repeated need': Expect<
    Equal<BuildOrder<{ readonly cli: readonly ['log', 'log']; readonly log: readonly [] }>, ['log', 'cli']>
  >
  'refuses a package that needs itself': Expect<Equal<BuildOrder<{ core: ['core'] }>, never>>
  'refuses everything when there is a cycle anywhere': Expect<
    Equal<BuildOrder<{ core: []; ui: ['core', 'theme']; theme: ['ui'] }>, never>
  >
  'builds a chain of 30': Expect<Equal<BuildOrder<Chain>, OneByOne>>
}
