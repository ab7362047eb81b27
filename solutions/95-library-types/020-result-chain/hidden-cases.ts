import type { Equal, Expect } from '@type-challenges/utils'
import { fail, type Result } from './template'

type Sides<R extends { outcome: unknown }> = [
  value: Extract<R['outcome'], { value: unknown }>['value'],
  error: Extract<R['outcome'], { error: unknown }>['error'],
]

type Mould = { spores: number }

declare const sprouted: Result<number | null, 404 | Mould>
declare const resown: Result<Date, never>
declare const shelved: Result<string[], 'no drawer'>

// case: orElse can remove every error
{
  const packet = sprouted.orElse(() => resown)
  type Check = Expect<Equal<Sides<typeof packet>, [number | null | Date, never]>>
}

// case: orElse collects the values of every branch
{
  const packet = sprouted.orElse((error) => (error === 404 ? resown : shelved))
  type Check = Expect<Equal<Sides<typeof packet>, [number | null | Date | string[], 'no drawer']>>
}

// case: andThen collects the values of every branch
{
  const packet = sprouted.andThen((count) => (count ? shelved : resown))
  type Check = Expect<Equal<Sides<typeof packet>, [string[] | Date, 404 | Mould | 'no drawer']>>
}

// case: a stage that always fails leaves no value
{
  const packet = resown.andThen(() => fail('frozen'))
  type Check = Expect<Equal<Sides<typeof packet>, [never, 'frozen']>>
}

// case: keeps errors through a longer chain
{
  const packet = shelved.map((rows) => rows.length).andThen(() => sprouted).map(String)
  type Check = Expect<Equal<Sides<typeof packet>, [string, 'no drawer' | 404 | Mould]>>
}

// @ts-expect-error andThen refuses a callback that may return nothing
sprouted.andThen((count) => (count ? resown : undefined))

// @ts-expect-error map refuses a callback that does not expect null
sprouted.map((count: number) => count)

// @ts-expect-error orElse refuses a callback for only one of the errors
sprouted.orElse((_error: Mould) => resown)

// case: map does not await a promise
{
  const packet = resown.map(async (sown) => sown.getDay())
  type Check = Expect<Equal<Sides<typeof packet>, [Promise<number>, never]>>
}

// @ts-expect-error orElse refuses a callback that may return nothing
sprouted.orElse((error) => (error === 404 ? resown : undefined))
