import type { Equal, Expect } from '@type-challenges/utils'
import { container } from './template'

type Bus = { read(pin: number): number }

declare const openBus: () => Bus

declare class Thermometer {
  static needs: readonly ['bus', 'pin']
  constructor(bus: Bus, pin: number)
  degrees: number
}

declare class Backwards {
  static needs: readonly ['pin', 'bus']
  constructor(bus: Bus, pin: number)
}

declare class Probe {
  static needs: readonly ['bus', 'pin']
  constructor(bus: Bus)
}

declare class Clock {
  hour: number
}

declare class Mister {
  constructor(bus: Bus)
}

const wired = container().provide('bus', [], openBus).provide('pin', [], () => Number('4'))

// case: gives a service the type that was made
{
  const service = wired.get('bus')
  type Check = Expect<Equal<typeof service, Bus>>
}

// case: hands over the needs in their order
wired.provide('probe', ['pin', 'bus'], (pin, bus) => {
  type Check = Expect<Equal<[typeof pin, typeof bus], [number, Bus]>>
})

// case: accepts a maker that ignores a need
{
  const service = wired.provide('raw', ['bus', 'pin'], (bus) => [bus.read(0)]).get('raw')
  type Check = Expect<Equal<typeof service, number[]>>
}

// case: constructs a class from its needs
{
  const service = wired.construct('air', Thermometer).get('air')
  type Check = Expect<Equal<typeof service, Thermometer>>
}

// case: accepts a constructor that ignores a need
wired.construct('probe', Probe)

// case: constructs a class that lists no needs
{
  const service = container().construct('clock', Clock).get('clock')
  type Check = Expect<Equal<typeof service, Clock>>
}

// @ts-expect-error refuses to get an unknown service
wired.get('heater')

// @ts-expect-error refuses a need that has not been provided
wired.provide('vents', ['bus', 'air'], () => 0)

// @ts-expect-error refuses a maker that wants another type
wired.provide('probe', ['pin'], (_pin: string) => 0)

// @ts-expect-error refuses a maker that wants more than it lists
wired.provide('probe', ['bus'], (_bus: Bus, _other: Bus) => 0)

// @ts-expect-error refuses a name that is taken
wired.provide('bus', [], openBus)

// @ts-expect-error refuses a class that comes too early
container().provide('bus', [], openBus).construct('air', Thermometer)

// @ts-expect-error refuses a class whose needs are in the wrong order
wired.construct('air', Backwards)

// @ts-expect-error refuses a class that wants something and lists nothing
container().provide('bus', [], openBus).construct('mister', Mister)
