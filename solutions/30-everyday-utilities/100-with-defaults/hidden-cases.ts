import type { Debug, Equal, Expect } from '@type-challenges/utils'
import { withDefaults } from './template'

interface Binder {
  style: 'comb' | 'wire'
  cover: string | null
  tabs: string[]
}

declare const binder: Binder

const thesis = withDefaults(binder, { style: 'wire', cover: null, tabs: ['index'] })
const badge = withDefaults({ microns: 80, gloss: true }, { gloss: false })

export type Cases = {
  'accepts every option of an interface at once': Expect<Equal<Debug<typeof thesis>, Debug<Binder>>>
  'accepts defaults written in the call': Expect<Equal<typeof badge.microns extends number ? true : false, true>>
}

// @ts-expect-error refuses a value outside the union of a setting
withDefaults(binder, { style: 'glue' })

// @ts-expect-error refuses an unknown option on its own
withDefaults(binder, { staples: 2 })

// @ts-expect-error refuses a number as the defaults
withDefaults(80, 80)

// @ts-expect-error refuses null in place of a list
withDefaults(binder, { tabs: null })
