import type { Debug, Equal, Expect } from '@type-challenges/utils'
import type { FormState } from './template'

interface CanoeHire {
  readonly licence?: string
  launch: Date | null
  paddlers: { name: string }[]
}

type Form = FormState<CanoeHire>

export type Cases = {
  'keeps the values of an interface': Expect<Equal<Debug<Form['values']>, Debug<CanoeHire>>>
  'gives a date and a list one message each': Expect<
    Equal<Debug<Form['errors']>, { licence?: string; launch?: string; paddlers?: string }>
  >
  'takes both modifiers off one flag': Expect<
    Equal<Debug<Form['touched']>, { licence: boolean; launch: boolean; paddlers: boolean }>
  >
  'has no flags for a form with no fields': Expect<Equal<Debug<FormState<{}>['touched']>, {}>>
  'has flags for number and string keys together': Expect<
    Equal<Debug<FormState<{ 7?: Date; river: string }>['touched']>, { 7: boolean; river: boolean }>
  >
}
