import type { Debug, Equal, Expect } from '@type-challenges/utils'
import type { FormState } from './template'

type Booking = { nights: number; pitch: 'tent' | 'van' }
type Extras = { dog?: string }
type Receipt = { readonly reference: number }
type Party = { lead: { name: string }; ages: number[] }

type Form = FormState<Booking>

export type Cases = {
  'has exactly three required, writable keys': Expect<
    Equal<{ [Key in keyof Form]: 0 }, { values: 0; errors: 0; touched: 0 }>
  >
  'keeps the values as they are': Expect<
    Equal<Debug<FormState<Extras & Receipt>['values']>, { dog?: string; readonly reference: number }>
  >
  'has an optional message for each field': Expect<Equal<Debug<Form['errors']>, { nights?: string; pitch?: string }>>
  'has a flag for each field': Expect<Equal<Debug<Form['touched']>, { nights: boolean; pitch: boolean }>>
  'requires the flag of an optional field': Expect<Equal<Debug<FormState<Extras>['touched']>, { dog: boolean }>>
  'lets the flag of a readonly field change': Expect<
    Equal<Debug<FormState<Receipt>['touched']>, { reference: boolean }>
  >
  'lets the message of a readonly field change': Expect<
    Equal<Debug<FormState<Receipt>['errors']>, { reference?: string }>
  >
  'treats an object or an array as one field': Expect<
    Equal<Debug<FormState<Party>['touched']>, { lead: boolean; ages: boolean }>
  >
  'has a message for a number key': Expect<Equal<Debug<FormState<{ 1: string }>['errors']>, { 1?: string }>>
  'has a flag for a number key': Expect<Equal<Debug<FormState<{ 1: string }>['touched']>, { 1: boolean }>>
}
