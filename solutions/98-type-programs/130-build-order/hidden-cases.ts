import type { Equal, Expect } from '@type-challenges/utils'
import type { BuildOrder } from './template'

export type Cases = {
  'builds one package': Expect<Equal<BuildOrder<{ site: [] }>, ['site']>>
  'builds two separate chains side by side': Expect<
    Equal<
      BuildOrder<{ web: ['css']; css: []; job: ['db']; db: ['sql']; sql: [] }>,
      ['css' | 'sql', 'web' | 'db', 'job']
    >
  >
  'puts packages with only outside needs first': Expect<
    Equal<BuildOrder<{ lint: ['eslint']; test: ['vitest', 'lint']; fmt: [] }>, ['lint' | 'fmt', 'test']>
  >
  'tells a name from a longer one': Expect<Equal<BuildOrder<{ 'ui-kit': ['ui']; ui: ['u'] }>, ['ui', 'ui-kit']>>
  'refuses a cycle of three': Expect<Equal<BuildOrder<{ auth: ['user']; user: ['mail']; mail: ['auth'] }>, never>>
  'refuses a cycle that another package depends on': Expect<
    Equal<BuildOrder<{ app: ['db']; db: ['orm']; orm: ['db']; log: [] }>, never>
  >
  'refuses a package that lists itself among good needs': Expect<
    Equal<BuildOrder<{ log: []; db: ['log']; api: ['db', 'api'] }>, never>
  >
  'waits for the last need of a long list': Expect<
    Equal<BuildOrder<{ app: ['log', 'vue', 'zod', 'db']; db: ['log']; log: [] }>, ['log', 'db', 'app']>
  >
}
