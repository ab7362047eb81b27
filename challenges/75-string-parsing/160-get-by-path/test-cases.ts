import type { Equal, Expect } from '@type-challenges/utils'
import type { Get } from './template'

type House = {
  name: string
  climate: { air: { humidity: number; sensor: string | null } }
  heater?: { fuel: 'gas' | 'wood' }
  tank: { litres: number } | null
  roof: { kind: 'glass'; panes: number } | { kind: 'film' }
  vents: { 2: { open: boolean }; '3': 'stuck' }
  range: readonly [{ low: number }, { high: number }]
  beds: { crop: string }[]
}

// `| undefined` after the answer lets a path that leads nowhere give undefined or never.
export type Cases = {
  'reads a single key': Expect<Equal<Get<House, 'name'>, string>>
  'follows several keys': Expect<Equal<Get<House, 'climate.air.humidity'>, number>>
  'stops at an object': Expect<Equal<Get<House, 'climate.air'>, { humidity: number; sensor: string | null }>>
  'keeps null at the end of the path': Expect<Equal<Get<House, 'climate.air.sensor'>, string | null>>
  'finds nothing for an unknown last key': Expect<Equal<Get<House, 'climate.soil'> | undefined, undefined>>
  'finds nothing for an unknown key on the way': Expect<Equal<Get<House, 'shed.door'> | undefined, undefined>>
  'adds undefined for an optional key on the way': Expect<Equal<Get<House, 'heater.fuel'>, 'gas' | 'wood' | undefined>>
  'adds undefined for null on the way': Expect<Equal<Get<House, 'tank.litres'>, number | undefined>>
  'follows each member of a union': Expect<Equal<Get<House, 'roof.panes'>, number | undefined>>
  'finds a number key': Expect<Equal<Get<House, 'vents.2.open'>, boolean>>
  'finds a position in a tuple': Expect<Equal<Get<House, 'range.1'>, { high: number }>>
  'finds a member of an array': Expect<Equal<Get<House, 'beds.0.crop'>, string>>
  'finds nothing past the end of a tuple': Expect<Equal<Get<House, 'range.2'> | undefined, undefined>>
  'finds a key of digits that is written in quotes': Expect<Equal<Get<House, 'vents.3'>, 'stuck'>>
  'finds nothing for a word as the index of an array': Expect<Equal<Get<House, 'beds.crop'> | undefined, undefined>>
  'finds nothing below a primitive': Expect<Equal<Get<House, 'name.first'> | undefined, undefined>>
}
