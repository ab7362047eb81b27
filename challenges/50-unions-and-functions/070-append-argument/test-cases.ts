import type { Equal, Expect } from '@type-challenges/utils'
import type { AppendArgument } from './template'

type Clerk = { badge: number }

export type Cases = {
  'adds a parameter after the others': Expect<
    Equal<
      AppendArgument<(account: string, pence: number) => boolean, Clerk>,
      (account: string, pence: number, clerk: Clerk) => boolean
    >
  >
  'adds to a function with no parameters': Expect<Equal<AppendArgument<() => Date, Clerk>, (clerk: Clerk) => Date>>
  'adds a union as one parameter': Expect<
    Equal<AppendArgument<(pence: number) => void, boolean>, (pence: number, approved: boolean) => void>
  >
  'adds an array as one parameter': Expect<
    Equal<AppendArgument<(pence: number) => void, Clerk[]>, (pence: number, witnesses: Clerk[]) => void>
  >
  'makes an optional parameter required': Expect<
    Equal<AppendArgument<(note?: string) => void, Clerk>, (note: string | undefined, clerk: Clerk) => void>
  >
  'goes after a rest parameter': Expect<
    Equal<AppendArgument<(...amounts: number[]) => number, Clerk>, (...args: [...number[], Clerk]) => number>
  >
}
