import type { Equal, Expect, MergeInsertions } from '@type-challenges/utils'
import { either, exactly, type Infer, list, number, optional, shape, text } from './template'

declare const received: unknown

export type Cases = {
  'reads the two plain schemas': Expect<Equal<[Infer<typeof text>, Infer<typeof number>], [string, number]>>
}

// case: keeps the literal of exactly
{
  const schema = exactly('oil')
  type Check = Expect<Equal<MergeInsertions<Infer<typeof schema>>, 'oil'>>
}

// case: makes an array of a list
{
  const schema = list(number)
  type Check = Expect<Equal<MergeInsertions<Infer<typeof schema>>, number[]>>
}

// case: makes a union of unlike schemas
{
  const schema = either(text, list(text), exactly(null))
  type Check = Expect<Equal<MergeInsertions<Infer<typeof schema>>, string | string[] | null>>
}

// case: adds undefined outside a shape
{
  const schema = list(optional(number))
  type Check = Expect<Equal<MergeInsertions<Infer<typeof schema>>, (number | undefined)[]>>
}

// case: makes an object of a shape
{
  const schema = shape({ title: text, weeks: number })
  type Check = Expect<Equal<MergeInsertions<Infer<typeof schema>>, { title: string; weeks: number }>>
}

// case: makes the key of an optional schema optional
{
  const schema = shape({ title: text, courier: optional(text) })
  type Check = Expect<Equal<MergeInsertions<Infer<typeof schema>>, { title: string; courier?: string }>>
}

// case: keeps null under an optional key, and a key that is a number
{
  const schema = shape({ frame: optional(exactly(null)), 1821: text })
  type Check = Expect<Equal<MergeInsertions<Infer<typeof schema>>, { frame?: null; 1821: string }>>
}

// case: requires a key that only allows undefined
{
  const schema = shape({ value: either(number, exactly(undefined)) })
  type Check = Expect<Equal<MergeInsertions<Infer<typeof schema>>, { value: number | undefined }>>
}

// case: requires a key whose optional schema is wrapped in another
{
  const schema = shape({ crate: either(optional(text), number) })
  type Check = Expect<Equal<MergeInsertions<Infer<typeof schema>>, { crate: string | number | undefined }>>
}

// case: nests shapes and lists
{
  const schema = shape({ works: list(shape({ artist: optional(text), year: number })) })
  type Check = Expect<Equal<MergeInsertions<Infer<typeof schema>>, { works: { artist?: string; year: number }[] }>>
}

// case: has no readonly keys even if the fields have
{
  const schema = shape({ room: number, wall: optional(text) } as const)
  type Check = Expect<Equal<MergeInsertions<Infer<typeof schema>>, { room: number; wall?: string }>>
}

// case: narrows an unknown value
if (list(text).accepts(received)) {
  type Check = Expect<Equal<typeof received, string[]>>
}

// @ts-expect-error refuses an object in exactly
exactly({ medium: 'oil' })

// @ts-expect-error refuses a field that is not a schema
shape({ title: 'The Hay Wain' })

// @ts-expect-error refuses a list of something that is not a schema
list(String)
