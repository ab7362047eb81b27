import type { Equal, Expect } from '@type-challenges/utils'
import type { AppendArgument } from './template'

export type Cases = {
  'keeps a promised result': Expect<
    Equal<
      AppendArgument<(from: Date, to: Date, page: number) => Promise<string[]>, symbol>,
      (from: Date, to: Date, page: number, trace: symbol) => Promise<string[]>
    >
  >
  'adds a tuple as one parameter': Expect<
    Equal<AppendArgument<() => void, [number, number]>, (sortCode: [number, number]) => void>
  >
  'stays required when the new type allows undefined': Expect<
    Equal<
      AppendArgument<(loan: number) => null, string | undefined>,
      (loan: number, reason: string | undefined) => null
    >
  >
  'changes only the optional one of two parameters': Expect<
    Equal<
      AppendArgument<(payee: string, on?: Date) => void, 'web'>,
      (payee: string, on: Date | undefined, channel: 'web') => void
    >
  >
  'follows a fixed and a rest parameter': Expect<
    Equal<
      AppendArgument<(branch: number, ...cards: string[]) => void, Date>,
      (...args: [number, ...string[], Date]) => void
    >
  >
}
