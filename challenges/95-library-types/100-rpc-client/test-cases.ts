import type { Equal, Expect } from '@type-challenges/utils'
import { type Client, connect } from './template'

type Session = { rider: string }
type Bike = { frame: number; electric: boolean }

declare const audit: unique symbol

interface Router {
  ping(): string
  docks: {
    free(session: Session, dock: number): number
    nearest(session: Session, lat: number, long: number, limit?: number): Promise<number[]>
    watch(session: Session, dock: number): AsyncGenerator<Bike, void>
    _recount(session: Session): void
  }
  hire: { bikes: { unlock: (session: Session, frame: number) => Bike | null } }
  version: string
  hooks: (() => void)[]
  settings: { currency: string; jobs: { _nightly(): void } }
  [audit](): void
}

const api = connect<Router>(() => {})

// case: supplies the session and promises the result
{
  const reply = api.docks.free(7)
  type Check = Expect<Equal<typeof reply, Promise<number>>>
}

// case: calls a handler that has no parameters
{
  const reply = api.ping()
  type Check = Expect<Equal<typeof reply, Promise<string>>>
}

// case: does not wrap a promise twice
{
  const reply = api.docks.nearest(51.5, -0.1)
  type Check = Expect<Equal<typeof reply, Promise<number[]>>>
}

// case: gives one promise of a union, at any depth
{
  const reply = api.hire.bikes.unlock(1041)
  type Check = Expect<Equal<typeof reply, Promise<Bike | null>>>
}

// case: gives a stream with no promise
{
  const reply = api.docks.watch(7)
  type Check = Expect<Equal<typeof reply, AsyncIterable<Bike>>>
}

export type Cases = {
  'keeps the other parameters': Expect<
    Equal<Parameters<typeof api.docks.nearest>, [lat: number, long: number, limit?: number]>
  >
  'does not take a handler that only throws for a stream': Expect<
    Equal<ReturnType<Client<{ retired(): never }>['retired']>, Promise<never>>
  >
  'leaves out a key that starts with an underscore': Expect<Equal<keyof typeof api.docks, 'free' | 'nearest' | 'watch'>>
  'leaves out primitives, arrays and symbols': Expect<
    Equal<Extract<keyof Client<Router>, 'ping' | 'version' | 'hooks' | symbol>, 'ping'>
  >
  'leaves out a group with no handler left in it': Expect<
    Equal<Extract<keyof Client<Router>, 'hire' | 'settings'>, 'hire'>
  >
}

// @ts-expect-error refuses a session from the caller
api.docks.free({ rider: 'Beryl' }, 7)

// @ts-expect-error refuses to replace a method
api.ping = async () => 'pong'
