import type { Equal, Expect, MergeInsertions } from '@type-challenges/utils'
import { graph } from './template'

type Reply<Result> = Result extends Promise<infer Data> ? MergeInsertions<Data> : 'not a promise'

interface Crater {
  km: number
  named_after: string | null
  rim2: (number | null)[][]
  inside: Crater[]
}

type Moon = { tiles: (Crater[] | null)[]; largest: Crater; phase: 1 | 2 | 'new'; lit: boolean | null }

const moon = graph<Moon>(async () => ({}))

// case: keeps arrays inside arrays
{
  const reply = moon.ask('tiles{km}')
  type Check = Expect<Equal<Reply<typeof reply>, { tiles: ({ km: number }[] | null)[] }>>
}

// case: takes nested arrays of primitives for a leaf
{
  const reply = moon.ask('largest{rim2,named_after}')
  type Check = Expect<
    Equal<
      Reply<typeof reply>,
      { largest: { rim2: (number | null)[][]; named_after: string | null } }
    >
  >
}

// case: selects one object twice in different ways
{
  const reply = moon.ask('a:largest{km}b:largest{inside{km}}')
  type Check = Expect<Equal<Reply<typeof reply>, { a: { km: number }; b: { inside: { km: number }[] } }>>
}

// case: lets an alias be the name of another field
{
  const reply = moon.ask('lit:phase phase:lit')
  type Check = Expect<Equal<Reply<typeof reply>, { lit: 1 | 2 | 'new'; phase: boolean | null }>>
}

// case: ignores separators anywhere
{
  const reply = moon.ask(',,big\n:\nlargest,\n{,km,,},')
  type Check = Expect<Equal<Reply<typeof reply>, { big: { km: number } }>>
}

// @ts-expect-error refuses a list of objects with no selection
moon.ask('tiles phase')

// @ts-expect-error refuses a list of primitives with a selection
moon.ask('largest { rim2 { length } }')

// @ts-expect-error refuses the length of a list as a field
moon.ask('tiles { length }')

// @ts-expect-error refuses an unknown field deep inside
moon.ask('largest { inside { km depth } km } lit')

// @ts-expect-error refuses an unknown field under an alias
moon.ask('phase: age')

// @ts-expect-error refuses braces with no field before them
moon.ask('{ phase }')

// @ts-expect-error refuses a colon with no alias
moon.ask(': phase')

// @ts-expect-error refuses two aliases in a row
moon.ask('a: b: phase')

// @ts-expect-error refuses an opening brace as an alias
moon.ask('lit {: phase')

// @ts-expect-error refuses a colon after a closing brace
moon.ask('largest { km }: phase')

// @ts-expect-error refuses a closing brace as an alias
moon.ask('lit }: phase')

// @ts-expect-error refuses a colon as an alias
moon.ask(':: phase')

// @ts-expect-error refuses fields after a stray closing brace
moon.ask('phase } lit')

// @ts-expect-error refuses inner braces that hold only a comma
moon.ask('largest { km inside { , } }')
