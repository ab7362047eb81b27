import type { Equal, Expect } from '@type-challenges/utils'
import type { MyNoInfer } from './template'

declare function menu<Choice extends string>(choices: Choice[], first: MyNoInfer<Choice>): Choice
declare function tickBoxes<Choice extends string>(choices: Choice[], ticked: MyNoInfer<Choice>[]): Choice
declare function prefill<Value>(value: MyNoInfer<Value>): Value

const answer = menu(['yes', 'no'], 'no')
const prefilled = prefill('Cardiff')

export type Cases = {
  'is the type itself once that is known': Expect<Equal<MyNoInfer<{ question: string }>, { question: string }>>
  'keeps every member of a union': Expect<Equal<MyNoInfer<'yes' | 'no' | null>, 'yes' | 'no' | null>>
  'infers from the other argument': Expect<Equal<typeof answer, 'yes' | 'no'>>
  'infers nothing when it is the only argument': Expect<Equal<typeof prefilled, unknown>>
}

// case: accepts a list of known choices
tickBoxes(['post', 'email', 'phone'], ['post', 'phone'])

// @ts-expect-error refuses a choice that is not in the list
menu(['yes', 'no'], 'yse')

// @ts-expect-error refuses an unknown choice inside an array
tickBoxes(['post', 'email'], ['post', 'pigeon'])
