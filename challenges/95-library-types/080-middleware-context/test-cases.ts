import type { Debug, Equal, Expect } from '@type-challenges/utils'
import { chain } from './template'

type Final<C extends { run: (start: never) => unknown }> = Debug<Awaited<ReturnType<C['run']>>>

type Scan = { code: string }

const scanned = chain<Scan>()

declare const findBooking: (context: { code: string }) => Promise<{ adults: number; cabin?: string }>
declare const chooseDeck: (context: { adults: number }) => { deck: number }
declare const classify: () => { by: 'car'; metres: number } | { by: 'foot' }
declare const findPet: () => { pet: string } | undefined

// case: begins with the starting context
{
  const gate = scanned.use(() => {})
  type Check = Expect<Equal<Final<typeof gate>, Scan>>
}

// case: adds what a step returns
{
  const gate = scanned.use(({ code }) => ({ digits: code.length }))
  type Check = Expect<Equal<Final<typeof gate>, { code: string; digits: number }>>
}

// case: adds what an async step resolves to
{
  const gate = scanned.use(findBooking).use(chooseDeck)
  type Check = Expect<Equal<Final<typeof gate>, { code: string; adults: number; cabin?: string; deck: number }>>
}

// case: shows a step what the earlier ones added
scanned.use(findBooking).use((context) => {
  type Check = Expect<Equal<Debug<typeof context>, { code: string; adults: number; cabin?: string }>>
})

// case: replaces the type of a key
{
  const gate = scanned.use(({ code }) => ({ code: Number(code) }))
  type Check = Expect<Equal<Final<typeof gate>, { code: number }>>
}

// case: makes a union of the outcomes of a step
{
  const gate = scanned.use(classify)
  type Check = Expect<
    Equal<
      Final<typeof gate>,
      { code: string; by: 'car'; metres: number } | { code: string; by: 'foot' }
    >
  >
}

// case: keeps a union apart through a later step
{
  const gate = scanned.use(classify).use(() => ({ at: Date.now() }))
  type Check = Expect<
    Equal<
      Final<typeof gate>,
      { code: string; by: 'car'; metres: number; at: number } | { code: string; by: 'foot'; at: number }
    >
  >
}

// case: keeps the old context for an outcome of undefined
{
  const gate = scanned.use(findPet)
  type Check = Expect<Equal<Final<typeof gate>, { code: string; pet: string } | { code: string }>>
}

// case: runs from the starting context and gives a promise
scanned.use(findBooking).run({ code: 'DV41' }).then(({ adults }) => adults)

// @ts-expect-error refuses a step that comes too early
scanned.use(chooseDeck)

// @ts-expect-error refuses a step that returns a boolean
scanned.use(({ code }) => code.startsWith('DV'))

// @ts-expect-error refuses a step that resolves to a string
scanned.use(async ({ code }) => code)

// @ts-expect-error refuses to run without the starting context
scanned.use(findBooking).run({})
