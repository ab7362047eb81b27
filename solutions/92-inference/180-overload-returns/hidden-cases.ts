import type { Equal, Expect } from '@type-challenges/utils'
import type { OverloadReturns } from './template'

interface Route {
  (from: string): Date
  (from: string, to: string): number
  (from: string, to: string, via: string): Date
  (...stops: number[]): undefined
  (options: { avoid: 'tolls' }): Date
  cache: Map<string, Date>
}

declare class Atlas {
  page(number: number): string
  page(grid: string): number
}

type Clear = { (a: 1): null; (a: 2): null; (a: 3): null; (a: 4): null; (a: 5): null; (a: 6): null }
type Redraw = () => void
type Narrowing = { (unit: 'km'): 1; (unit: 'km' | 'mi'): 1 | 2; (unit: string): number }
type Widening = { (scale: unknown): 1; (scale: number): 1 }
type Untyped = { (key: string): any; (key: string): unknown; (key: string): string }
type Frozen = { (pin: { readonly lat: number }): null; (pin: { lat: number }): null }

export type Cases = {
  'reads five overloads, with results that come back': Expect<
    Equal<OverloadReturns<Route>, [Date, number, Date, undefined, Date]>
  >
  'reads the overloads of a method': Expect<Equal<OverloadReturns<Atlas['page']>, [string, number]>>
  'counts six overloads with one result': Expect<Equal<OverloadReturns<Clear>, [null, null, null, null, null, null]>>
  'keeps void': Expect<Equal<OverloadReturns<Redraw>, [ReturnType<Redraw>]>>
  'counts overloads that grow wider': Expect<Equal<OverloadReturns<Narrowing>, [1, 1 | 2, number]>>
  'counts an overload that the first one covers': Expect<Equal<OverloadReturns<Widening>, [1, 1]>>
  'counts overloads whose results differ only by any': Expect<Equal<OverloadReturns<Untyped>, [any, unknown, string]>>
  'counts overloads that differ only by readonly': Expect<Equal<OverloadReturns<Frozen>, [null, null]>>
  'keeps the never of a plain function': Expect<Equal<OverloadReturns<() => never>, [never]>>
  'keeps a tuple result in one place': Expect<
    Equal<OverloadReturns<(...path: string[]) => [number, number]>, [[number, number]]>
  >
  'gives never for a class': Expect<Equal<OverloadReturns<typeof Atlas>, never>>
  'gives never for never': Expect<Equal<OverloadReturns<never>, never>>
  'leaves out the undefined of an optional method': Expect<
    Equal<OverloadReturns<Atlas['page'] | undefined>, [string, number]>
  >
}
