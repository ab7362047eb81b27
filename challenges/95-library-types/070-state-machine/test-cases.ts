import type { Equal, Expect } from '@type-challenges/utils'
import { start } from './template'

const chart = {
  low: { fill: 'high', inspect: 'low', padlock: 'shut' },
  high: { drain: 'low', open: 'open', inspect: 'high', padlock: 'shut' },
  open: { close: 'high' },
  shut: {},
} as const

declare const overnight: 'low' | 'high'

// case: starts in the state that it is given
{
  const lock = start(chart, 'high')
  type Check = Expect<Equal<typeof lock.state, 'high'>>
}

// case: moves to the target of an event
{
  const lock = start(chart, 'low').send('fill')
  type Check = Expect<Equal<typeof lock.state, 'high'>>
}

// case: reads a chart that is written in the call
{
  const lock = start({ dry: { flood: 'wet' }, wet: {} }, 'dry').send('flood')
  type Check = Expect<Equal<typeof lock.state, 'wet'>>
}

// case: follows a chain of calls
{
  const lock = start(chart, 'low').send('fill').send('open')
  type Check = Expect<Equal<typeof lock.state, 'open'>>
}

// case: follows several events in one call
{
  const lock = start(chart, 'open').send('close', 'drain', 'inspect')
  type Check = Expect<Equal<typeof lock.state, 'low'>>
}

// case: stays where it is with no events
{
  const lock = start(chart, 'open').send()
  type Check = Expect<Equal<typeof lock.state, 'open'>>
}

// case: leads from an uncertain state to every target
{
  const lock = start(chart, overnight).send('inspect')
  type Check = Expect<Equal<typeof lock.state, 'low' | 'high'>>
}

// case: becomes certain when the targets agree
{
  const lock = start(chart, overnight).send('padlock')
  type Check = Expect<Equal<typeof lock.state, 'shut'>>
}

// @ts-expect-error refuses an unknown first state
start(chart, 'frozen')

// @ts-expect-error refuses a target that is not a state
start({ dry: { flood: 'wte' }, wet: {} }, 'dry')

// @ts-expect-error refuses an event of another state
start(chart, 'low').send('open')

// @ts-expect-error refuses every event in a final state
start(chart, 'shut').send('fill')

// @ts-expect-error refuses a later event that its state does not allow
start(chart, 'low').send('fill', 'fill')

// @ts-expect-error refuses an event that only one possible state allows
start(chart, overnight).send('open')
