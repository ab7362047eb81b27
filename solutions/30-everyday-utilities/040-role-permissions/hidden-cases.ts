import type { Debug, Equal, Expect } from '@type-challenges/utils'
import type { Permissions } from './template'

type Doors = readonly ('foyer' | 'stage' | 'office')[]

export type Cases = {
  'holds three roles': Expect<
    Equal<
      Debug<Permissions<'dresser' | 'rigger' | 'critic'>>,
      { readonly dresser: Doors; readonly rigger: Doors; readonly critic: Doors }
    >
  >
  'accepts a role with a space in its name': Expect<
    Equal<Debug<Permissions<'box office'>>, { readonly 'box office': Doors }>
  >
  // @ts-expect-error
  'refuses an object as a role': Permissions<{ name: 'prompter' }>
}

// case: accepts a role that opens nothing
const visitors: Permissions<'critic'> = { critic: [] }

// @ts-expect-error refuses a door that the theatre lacks
const roofers: Permissions<'rigger'> = { rigger: ['roof'] }
