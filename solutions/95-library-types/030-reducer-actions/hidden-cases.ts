import type { Debug, Equal, Expect } from '@type-challenges/utils'
import { actionsFor } from './template'

declare const names: string[]

const { actions, initial } = actionsFor('league night', names, {
  signUp: (state, player: { name: string; paid?: boolean }) => [...state, player.name],
  chalker: (state, _name: string | undefined) => state,
  note: (state, _anything: unknown) => state,
  trim: (state, keep?: 8 | 16) => state.slice(0, keep),
})

export type Cases = {
  'keeps a state that is a list': Expect<Equal<typeof initial, string[]>>
}

// case: carries an object as the payload
{
  const action = actions.signUp({ name: 'Fallon' })
  type Check = Expect<
    Equal<
      Debug<typeof action>,
      { type: 'league night/signUp'; payload: { name: string; paid?: boolean } }
    >
  >
}

// case: carries a payload of unknown type
{
  const action = actions.note(180)
  type Check = Expect<Equal<Debug<typeof action>, { type: 'league night/note'; payload: unknown }>>
}

// case: accepts an optional payload that is given
{
  const action = actions.trim(8)
  type Check = Expect<Equal<Debug<typeof action>, { type: 'league night/trim'; payload: 8 | 16 | undefined }>>
}

// @ts-expect-error still requires a payload that may be undefined
actions.chalker()

// @ts-expect-error refuses an optional payload of the wrong type
actions.trim(12)

// @ts-expect-error refuses a second payload
actions.note(1, 2)

// @ts-expect-error refuses a reducer that returns nothing
actionsFor('league night', names, { clear: () => {} })

// @ts-expect-error refuses a reducer for another state
actionsFor('league night', names, { count: (state: number) => state })
