import type { Equal, Expect } from '@type-challenges/utils'
import type { CamelCaseKeys } from './template'

// `Equal` alone cannot see a tuple's rest member.
type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false

declare const customs: unique symbol

interface Van {
  readonly 'number-plate': string
}

export type Cases = {
  'converts arrays inside arrays': Expect<
    Equal<
      CamelCaseKeys<{ loading_bays: readonly Van[][] }>,
      { loadingBays: readonly { readonly numberPlate: string }[][] }
    >
  >
  'converts a tuple inside an optional key': Expect<
    Equal<
      CamelCaseKeys<{ first_leg?: [Date, { to_depot_3: 'north_gate' }] }>,
      { firstLeg?: [Date, { toDepot3: 'north_gate' }] }
    >
  >
  'converts a union at the top': Expect<
    Equal<
      CamelCaseKeys<{ is_lost: true } | { days_late: number }[] | undefined>,
      { isLost: true } | { daysLate: number }[] | undefined
    >
  >
  'converts the value under a symbol key': Expect<
    Equal<
      CamelCaseKeys<{ [customs]: { duty_paid: boolean }; 404?: string }>,
      { [customs]: { dutyPaid: boolean }; 404?: string }
    >
  >
  'leaves a deep function and date alone': Expect<
    Equal<
      CamelCaseKeys<{ a_b: { c_d: { find_van: () => Van; seen_at: Date | null } } }>,
      { aB: { cD: { findVan: () => Van; seenAt: Date | null } } }
    >
  >
  'leaves a primitive at the top alone': Expect<Equal<CamelCaseKeys<'signed_for'>, 'signed_for'>>
  'keeps number keys as numbers further down': Expect<
    Equal<keyof CamelCaseKeys<{ by_zone: { 1: Van; 2: Van } }>['byZone'], 1 | 2>
  >
  'converts the rest member of a tuple': Expect<
    Exactly<CamelCaseKeys<[Date, ...{ stop_no: number }[]]>, [Date, ...{ stopNo: number }[]]>
  >
  'keeps an array of booleans whole': Expect<Equal<CamelCaseKeys<{ bays_free: boolean[] }>, { baysFree: boolean[] }>>
  'leaves an optional function alone': Expect<
    Equal<CamelCaseKeys<{ on_loaded?: (van: Van) => void }>, { onLoaded?: (van: Van) => void }>
  >
}
