import type { Equal, Expect } from '@type-challenges/utils'
import { container } from './template'

declare class Tank {
  litres: number
}

declare class Pump {
  static readonly needs: readonly ['tank']
  constructor(tank: { litres: number }, spare?: Tank)
  running: boolean
}

declare class Alarm {
  static needs: readonly ['siren']
  armed: boolean
}

declare class Valve {
  static needs: readonly ['rain']
  constructor(millimetres: number)
}

declare const readRain: () => number | null

const outside = container().construct('tank', Tank).provide('rain', [], readRain)
const pumped = outside.construct('pump', Pump)

// case: accepts a constructor that asks for less than it gets
{
  const service = pumped.get('pump')
  type Check = Expect<Equal<typeof service, Pump>>
}

// case: remembers the first service after later ones
{
  const service = pumped.get('tank')
  type Check = Expect<Equal<typeof service, Tank>>
}

// case: keeps a service that is a union
{
  const service = pumped.get('rain')
  type Check = Expect<Equal<typeof service, number | null>>
}

// case: hands over one service twice
pumped.provide('mixer', ['tank', 'pump', 'tank'], (first, pump, second) => {
  type Check = Expect<Equal<[typeof first, typeof pump, typeof second], [Tank, Pump, Tank]>>
})

// @ts-expect-error leaves the earlier container without the new service
outside.get('pump')

// @ts-expect-error has nothing in a new container
container().get('tank')

// @ts-expect-error refuses a service that needs itself
outside.provide('loop', ['loop'], () => 0)

// @ts-expect-error refuses a missing need that the constructor ignores
outside.construct('alarm', Alarm)

// @ts-expect-error refuses a constructor that does not expect null
outside.construct('valve', Valve)

// @ts-expect-error refuses a maker that does not expect null
outside.provide('total', ['rain'], (rain: number) => rain)

// @ts-expect-error refuses a class under a name that is taken
pumped.construct('rain', Tank)

// @ts-expect-error refuses a plain function as a class
outside.construct('gauge', readRain)
