import type { Equal, Expect } from '@type-challenges/utils'
import { createEmitter } from './template'

// `Equal` alone cannot see a tuple's rest member.
type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false

type StairEvents = { speed: [metres: number]; jammed: [step: number, ...notes: string[]]; idle: []; keyed: [by: string | null] }

const escalator = createEmitter<StairEvents>()
declare const eitherName: 'speed' | 'keyed'

// case: hands a listener the rest arguments
escalator.on('jammed', (...args) => {
  type Check = Expect<Exactly<typeof args, [number, ...string[]]>>
})

// case: emits either member of a union argument
{
  escalator.emit('keyed', null)
  escalator.emit('keyed', 'fitter')
}

// @ts-expect-error refuses a listener that does not expect null
escalator.on('keyed', (_by: string) => {})

// @ts-expect-error refuses an argument for an event that has none
escalator.emit('idle', undefined)

// @ts-expect-error refuses a rest argument of the wrong type
escalator.emit('jammed', 4, 'shoelace', 5)

// @ts-expect-error refuses a speed when the event may be the key switch
escalator.emit(eitherName, 0.5)

// case: narrows to an event with no arguments in onAny
escalator.onAny((event) => {
  if (event.name === 'idle') {
    type Check = Expect<Equal<typeof event.args, []>>
  }
})
