import type { Equal, Expect } from '@type-challenges/utils'
import { defineStore } from './template'

const state = { runs: 0, batter: 'opener' }

// case: lets a method read and write the state
defineStore({
  state,
  methods: {
    single() {
      const before = this.runs
      type Check = Expect<Equal<typeof before, number>>
      this.runs = before + 1
    },
  },
})

// case: lets a method call another
defineStore({
  state,
  methods: {
    rate(overs: number): number {
      return 120 / overs
    },
    report() {
      const rate = this.rate(20)
      type Check = Expect<Equal<typeof rate, number>>
    },
  },
})

// case: keeps the parameters of another method
defineStore({
  state,
  methods: {
    score(runs: number, extra?: 'bye' | 'wide') {
      console.log(runs, extra)
    },
    boundary() {
      const score = this.score
      type Check = Expect<Equal<Parameters<typeof score>, [number, ('bye' | 'wide')?]>>
    },
  },
})

const innings = defineStore({ state, methods: { appeal: (loud: boolean): string => (loud ? 'out' : 'not out') } })
const idle = defineStore({ state: { overs: 20 }, methods: {} })

export type Cases = {
  'returns the state and the methods, and nothing else': Expect<
    Equal<keyof typeof innings, 'runs' | 'batter' | 'appeal'>
  >
  'keeps the types of the state on the store': Expect<Equal<typeof innings.batter, string>>
  'keeps the signature of a method on the store': Expect<Equal<typeof innings.appeal, (loud: boolean) => string>>
  'accepts a store with no methods': Expect<Equal<typeof idle.overs, number>>
}

// @ts-expect-error refuses a value of the wrong type for the state
defineStore({ state, methods: { reset() { this.runs = 'none' } } })

// @ts-expect-error refuses a name that the store lacks
defineStore({ state, methods: { bowl() { console.log(this.wickets) } } })

// @ts-expect-error refuses to reach the state through this.state
defineStore({ state, methods: { show() { console.log(this.state) } } })

// @ts-expect-error refuses to reach the methods through this.methods
defineStore({ state, methods: { list() { console.log(this.methods) } } })

// case: keeps an optional property optional, on this and on the store
{
  const chase = defineStore({
    state: {} as { target?: number },
    methods: {
      abandon() {
        this.target = undefined
      },
    },
  })
  type Check = Expect<Equal<typeof chase.target, number | undefined>>
}
