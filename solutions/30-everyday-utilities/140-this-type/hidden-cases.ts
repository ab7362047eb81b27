import type { Equal, Expect } from '@type-challenges/utils'
import { defineStore } from './template'

interface Weather {
  light: 'good' | 'bad'
  stoppages: number[]
}

declare const weather: Weather

// case: shows an interface and a later method to an async method
defineStore({
  state: weather,
  methods: {
    async inspect(): Promise<void> {
      const light = this.light
      const lost = this.stop(10, 25)
      type Check = Expect<Equal<[typeof light, typeof lost], ['good' | 'bad', number[]]>>
    },
    stop(...minutes: number[]): number[] {
      this.light = 'bad'
      return this.stoppages.concat(minutes)
    },
  },
})

const umpire = defineStore({
  state: {},
  methods: {
    toss(): 'heads' | 'tails' {
      return 'heads'
    },
    start(): string {
      return this.toss()
    },
  },
})
const side = umpire.toss()

export type Cases = {
  'returns only the methods when the state is empty': Expect<Equal<keyof typeof umpire, 'toss' | 'start'>>
  'keeps a literal result on the store': Expect<Equal<typeof side, 'heads' | 'tails'>>
}

// @ts-expect-error refuses a value outside a union in the state
defineStore({ state: weather, methods: { dusk() { this.light = 'fading' } } })

// @ts-expect-error refuses to reach a method through this.methods
defineStore({ state: weather, methods: { resume() { console.log(this.methods) } } })

// case: lets a method and the caller clear an optional property
{
  const review = defineStore({
    state: {} as { pending?: 'lbw' | 'catch' },
    methods: {
      settle() {
        this.pending = undefined
      },
    },
  })
  review.pending = undefined
}
