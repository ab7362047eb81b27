import type { Debug, Equal, Expect } from '@type-challenges/utils'
import { actionsFor } from './template'

type Leg = { left: number; thrower: string }

declare const start: Leg

const { actions, initial } = actionsFor('leg', start, {
  hit: (state, points: number) => ({ ...state, left: state.left - points }),
  handOver: (state, to?: string) => ({ ...state, thrower: to ?? 'guest' }),
  ring: (state, double: boolean) => (double ? { ...state, left: 0 } : state),
  bust: (state) => state,
  restart: () => start,
})

export type Cases = {
  'keeps the type of the state': Expect<Equal<typeof initial, Leg>>
  'has one creator for each reducer': Expect<
    Equal<keyof typeof actions, 'hit' | 'handOver' | 'ring' | 'bust' | 'restart'>
  >
}

// case: names the action and carries the payload
{
  const action = actions.hit(60)
  type Check = Expect<Equal<Debug<typeof action>, { type: 'leg/hit'; payload: number }>>
}

// case: keeps a boolean payload in one piece
{
  const action = actions.ring(Math.random() < 0.1)
  type Check = Expect<Equal<Debug<typeof action>, { type: 'leg/ring'; payload: boolean }>>
}

// case: has no payload when the reducer takes only the state
{
  const action = actions.bust()
  type Check = Expect<Equal<Debug<typeof action>, { type: 'leg/bust' }>>
}

// case: has no payload when the reducer takes nothing
{
  const action = actions.restart()
  type Check = Expect<Equal<Debug<typeof action>, { type: 'leg/restart' }>>
}

// case: lets an optional payload be left out
{
  const action = actions.handOver()
  type Check = Expect<Equal<Debug<typeof action>, { type: 'leg/handOver'; payload: string | undefined }>>
}

// case: has a creator for a reducer whose key is a number
{
  const action = actionsFor('leg', start, { 180: (state) => state }).actions[180]()
  type Check = Expect<Equal<typeof action.type, 'leg/180'>>
}

// case: gives a reducer the state without an annotation
actionsFor('leg', start, {
  check(state) {
    type Check = Expect<Equal<typeof state, Leg>>
    return state
  },
})

// case: widens a state that is written in the call
{
  const leg = actionsFor('leg', { left: 501 }, { bull: (state) => ({ left: state.left - 50 }) })
  type Check = Expect<Equal<typeof leg.initial, { left: number }>>
}

// @ts-expect-error refuses a payload of the wrong type
actions.hit('bull')

// @ts-expect-error refuses a missing payload
actions.hit()

// @ts-expect-error refuses a payload that the reducer does not take
actions.bust(60)

// @ts-expect-error refuses a reducer that returns part of the state
actionsFor('leg', start, { win: () => ({ left: 0 }) })

// @ts-expect-error refuses a reducer that requires a third parameter
actionsFor('leg', start, { aim: (state: Leg, _bed: number, _times: number) => state })
