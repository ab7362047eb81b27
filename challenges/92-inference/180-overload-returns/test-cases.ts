import type { Equal, Expect } from '@type-challenges/utils'
import type { OverloadReturns } from './template'

type Pin = { lat: number; lon: number }

declare function locate(postcode: string): Pin
declare function locate(lat: number, lon: number): string
declare function locate(postcodes: string[]): Pin[]

type Zoom = { (): number; (level: number): boolean }
type Tile = { (a: 1): 'land'; (a: 2): 'sea'; (a: 3): 'road'; (a: 4): 'rail'; (a: 5): 'park'; (a: 6): 'ice' }
type Distance = { (to: Pin): number; (to: string): number; (to: Pin[]): number[] }
type Odd = { (a: 1): never; (a: 2): any; (a: 3): unknown; (a: 4): boolean | null }
type Centre = { (): Pin; (): string }
type Pan = { (): Pin; (animate?: boolean): Pin }
type Search = { (place: string): Pin; (place: any): Pin }
type Layer = ((name: string) => Date) & ((index: number) => boolean) & { version: string }

export type Cases = {
  'gives one result for a plain function': Expect<Equal<OverloadReturns<(pin: Pin) => string>, [string]>>
  'gives two results in order': Expect<Equal<OverloadReturns<Zoom>, [number, boolean]>>
  'reads declared overloads': Expect<Equal<OverloadReturns<typeof locate>, [Pin, string, Pin[]]>>
  'reads six overloads': Expect<Equal<OverloadReturns<Tile>, ['land', 'sea', 'road', 'rail', 'park', 'ice']>>
  'keeps never, any, unknown and unions as they are': Expect<
    Equal<OverloadReturns<Odd>, [never, any, unknown, boolean | null]>
  >
  'reads an intersection, and ignores its properties': Expect<Equal<OverloadReturns<Layer>, [Date, boolean]>>
  'gives never for what cannot be called': Expect<Equal<OverloadReturns<Pin>, never>>
  'gives a tuple for each function of a union': Expect<
    Equal<OverloadReturns<Zoom | (() => Pin)>, [number, boolean] | [Pin]>
  >
  'counts overloads with the same result': Expect<Equal<OverloadReturns<Distance>, [number, number, number[]]>>
  'counts overloads with the same parameters': Expect<Equal<OverloadReturns<Centre>, [Pin, string]>>
  'counts overloads that differ by an optional parameter': Expect<Equal<OverloadReturns<Pan>, [Pin, Pin]>>
  'counts overloads that differ only by any': Expect<Equal<OverloadReturns<Search>, [Pin, Pin]>>
}
