import type { Debug, Equal, Expect } from '@type-challenges/utils'
import type { Permissions } from './template'

type Doors = readonly ('foyer' | 'stage' | 'office')[]

export type Cases = {
  'gives a role a read-only list under a read-only key': Expect<
    Equal<Debug<Permissions<'usher'>>, { readonly usher: Doors }>
  >
  'puts every role in one table': Expect<
    Equal<Debug<Permissions<'actor' | 'manager'>>, { readonly actor: Doors; readonly manager: Doors }>
  >
  'gives an empty table for no roles': Expect<Equal<Debug<Permissions<never>>, {}>>
  // @ts-expect-error
  'refuses a role that cannot be a key': Permissions<boolean>
}

declare const cards: Permissions<'usher' | 'actor'>

// @ts-expect-error refuses a table with a role missing
const incomplete: Permissions<'usher' | 'actor'> = { usher: ['foyer'] }

// @ts-expect-error refuses to replace a list
cards.usher = ['office']

// @ts-expect-error refuses to add to a list
cards.actor.push('office')
