import type { Equal, Expect } from '@type-challenges/utils'
import { type Client, connect } from './template'

// `Equal` alone cannot see a tuple's rest member.
type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false

type Mechanic = { badge: number }

type Workshop = {
  faults: {
    report(who: Mechanic, frame: number, ...parts: string[]): void
    open_count(who?: Mechanic): Promise<number> | number
    isUrgent(who: Mechanic, frame: number): boolean
    history(who: Mechanic): string[]
    feed(): AsyncIterable<string | null>
    replay(): Promise<AsyncIterable<string>>
  }
  vans: { north: { rota: { today(): Date }; size: 3 }; south: { size: 2 } }
  _admin: { wipe(): void }
  spare: {}
  depots: readonly [{ open(): void }]
  closed: boolean
  manager: null
}

const shop = connect<Workshop>(() => {})

export type Cases = {
  'keeps only the groups that serve something': Expect<Equal<keyof Client<Workshop>, 'faults' | 'vans'>>
  'drops an empty group beside a deep one': Expect<
    Equal<[keyof typeof shop.vans, keyof typeof shop.vans.north], ['north', 'rota']>
  >
  'keeps a rest parameter': Expect<Exactly<Parameters<typeof shop.faults.report>, [frame: number, ...parts: string[]]>>
}

// case: promises void
{
  const reply = shop.faults.report(9, 'chain', 'bell')
  type Check = Expect<Equal<typeof reply, Promise<void>>>
}

// case: keeps an underscore inside a name
{
  const reply = shop.faults.open_count()
  type Check = Expect<Equal<typeof reply, Promise<number>>>
}

// case: does not split a boolean result
{
  const reply = shop.faults.isUrgent(9)
  type Check = Expect<Equal<typeof reply, Promise<boolean>>>
}

// case: does not take a list for a stream
{
  const reply = shop.faults.history()
  type Check = Expect<Equal<typeof reply, Promise<string[]>>>
}

// case: streams a union
{
  const reply = shop.faults.feed()
  type Check = Expect<Equal<typeof reply, AsyncIterable<string | null>>>
}

// case: leaves a result as it is
{
  const reply = shop.vans.north.rota.today()
  type Check = Expect<Equal<typeof reply, Promise<Date>>>
}

// @ts-expect-error refuses an optional session from the caller
shop.faults.open_count({ badge: 1 })

// @ts-expect-error refuses to replace a nested group
shop.vans.north = { ...shop.vans.north }

// case: does not take a promise of a stream for a stream
{
  const reply = shop.faults.replay()
  type Check = Expect<Equal<typeof reply, Promise<AsyncIterable<string>>>>
}

// case: promises a result of type any
{
  const reply = connect<{ debug(): any }>(() => {}).debug()
  type Check = Expect<Equal<typeof reply, Promise<any>>>
}
