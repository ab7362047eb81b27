import type { Debug, Equal, Expect } from '@type-challenges/utils'
import { chain } from './template'

type Final<C extends { run: (start: never) => unknown }> = Debug<Awaited<ReturnType<C['run']>>>

interface Lorry {
  plate: string | null
  hazard?: number
}

type Seal = { seal: string }

const freight = chain<Lorry>()

declare const readPlate: () => Promise<{ plate: string }>
declare const weighOrAsk: () => Promise<{ plate: number } | { hazard: 'none' }>
declare const cachedSeal: () => Seal | Promise<Seal>
declare const sealOrCount: () => { seal: string } | number

// case: changes nothing after an async step that returns nothing
{
  const gate = freight.use(async () => {})
  type Check = Expect<Equal<Final<typeof gate>, { plate: string | null; hazard?: number }>>
}

// case: makes an optional key required by setting it
{
  const gate = freight.use(() => ({ hazard: new Date() }))
  type Check = Expect<Equal<Final<typeof gate>, { plate: string | null; hazard: Date }>>
}

// case: replaces different keys in different outcomes
{
  const gate = freight.use(weighOrAsk)
  type Check = Expect<
    Equal<
      Final<typeof gate>,
      { plate: number; hazard?: number } | { plate: string | null; hazard: 'none' }
    >
  >
}

// case: accepts a step that is only sometimes async
{
  const gate = freight.use(cachedSeal)
  type Check = Expect<Equal<Final<typeof gate>, { plate: string | null; hazard?: number; seal: string }>>
}

// case: accepts a step once a key has the type that it needs
freight.use(readPlate).use((_context: { plate: string }) => {}).run({ plate: null })

// @ts-expect-error refuses a step that needs a narrower key
freight.use((_context: { plate: string }) => {})

// @ts-expect-error refuses a step that suits only one outcome
freight.use(weighOrAsk).use((_context: { plate: number }) => {})

// @ts-expect-error refuses a step that may return a number
freight.use(sealOrCount)

// @ts-expect-error refuses to run from the last context
freight.use(() => ({ plate: 7 })).run({ plate: 7 })

// @ts-expect-error refuses a step that may return false
freight.use(({ plate }) => plate === null && { unread: 1 })
