import type { Equal, Expect } from '@type-challenges/utils'
import { start } from './template'

const bridge = {
  down: { warn: 'flashing', toggle: 'up' },
  flashing: { lift: 'up', cancel: 'down' },
  up: { lower: 'down', toggle: 'down', warn: 'up' },
} as const

declare const resting: 'down' | 'up'
declare const reported: 'down' | 'stuck'

// case: goes round a loop twice
{
  const lock = start(bridge, 'down').send('warn', 'lift', 'lower', 'warn', 'cancel', 'warn')
  type Check = Expect<Equal<typeof lock.state, 'flashing'>>
}

// case: gives one event a different target in each state
{
  const lock = start(bridge, 'up').send('toggle', 'toggle', 'toggle')
  type Check = Expect<Equal<typeof lock.state, 'down'>>
}

// case: carries an uncertain state through several events
{
  const lock = start(bridge, resting).send('toggle', 'warn')
  type Check = Expect<Equal<typeof lock.state, 'flashing' | 'up'>>
}

// @ts-expect-error refuses a wrong event between two right ones
start(bridge, 'down').send('warn', 'lower', 'lift')

// @ts-expect-error refuses a wrong first event before a right one
start(bridge, 'down').send('lift', 'warn')

// @ts-expect-error refuses a later event while the state is uncertain
start(bridge, resting).send('warn', 'lift')

// @ts-expect-error refuses the name of a state as an event
start(bridge, 'down').send('up')

// @ts-expect-error refuses a target that is the name of an event
start({ moored: { cast: 'cast' } }, 'moored')

// @ts-expect-error refuses a first state that may be unknown
start(bridge, reported)
