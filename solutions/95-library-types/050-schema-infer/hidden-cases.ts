import type { Equal, Expect, MergeInsertions } from '@type-challenges/utils'
import { either, exactly, type Infer, list, number, optional, shape, text } from './template'

declare const received: unknown

const lighting = either(shape({ lit: exactly(true), lux: number }), shape({ lit: exactly(false) }))

export type Cases = {
  'keeps the shapes of a union apart': Expect<
    Equal<MergeInsertions<Infer<typeof lighting>>, { lit: true; lux: number } | { lit: false }>
  >
}

// case: keeps number literals in a union
{
  const schema = either(exactly(50), exactly(200), exactly('dark'))
  type Check = Expect<Equal<MergeInsertions<Infer<typeof schema>>, 50 | 200 | 'dark'>>
}

// case: makes a list of a union, not a union of lists
{
  const schema = list(either(text, number))
  type Check = Expect<Equal<MergeInsertions<Infer<typeof schema>>, (string | number)[]>>
}

// case: makes every key optional when every schema is
{
  const schema = shape({ frame: optional(shape({ cm: number })), glazed: optional(optional(exactly(true))) })
  type Check = Expect<Equal<MergeInsertions<Infer<typeof schema>>, { frame?: { cm: number }; glazed?: true }>>
}

// case: requires a list of optional items
{
  const schema = shape({ marks: list(optional(text)) })
  type Check = Expect<Equal<MergeInsertions<Infer<typeof schema>>, { marks: (string | undefined)[] }>>
}

// case: requires a key that must be undefined
{
  const schema = shape({ sold: exactly(undefined) })
  type Check = Expect<Equal<MergeInsertions<Infer<typeof schema>>, { sold: undefined }>>
}

// case: adds undefined at the top
{
  const schema = optional(exactly(null))
  type Check = Expect<Equal<MergeInsertions<Infer<typeof schema>>, null | undefined>>
}

// case: narrows to a union that can be narrowed further
if (lighting.accepts(received) && received.lit) {
  type Check = Expect<Equal<typeof received.lux, number>>
}

// @ts-expect-error refuses a bare value among the options
either(text, null)

// @ts-expect-error refuses an optional that wraps no schema
optional('courier')

// @ts-expect-error refuses a builder that was not called
shape({ works: list })

// case: takes as many options as it is given
{
  const schema = either(exactly(1), exactly(2), exactly(3), exactly(4), exactly(5), text)
  type Check = Expect<Equal<MergeInsertions<Infer<typeof schema>>, 1 | 2 | 3 | 4 | 5 | string>>
}
