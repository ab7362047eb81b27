import type { Equal, Expect } from '@type-challenges/utils'
import type { MyPick } from './template'

interface Loan {
  readonly id: number
  member: { name: string; readonly card?: string }
  readonly dueOn?: Date
  note: string | undefined
}

declare const stamp: unique symbol
type Ledger = { readonly 0?: Loan; [stamp]: boolean; year: number }

export type Cases = {
  'picks from an interface': Expect<Equal<MyPick<Loan, 'member'>, { member: { name: string; readonly card?: string } }>>
  'keeps both modifiers on one key': Expect<
    Equal<MyPick<Loan, 'id' | 'dueOn'>, { readonly id: number; readonly dueOn?: Date }>
  >
  'keeps a key that allows undefined required': Expect<Equal<MyPick<Loan, 'note'>, { note: string | undefined }>>
  'keeps the modifiers of a number key': Expect<
    Equal<MyPick<Ledger, 0 | typeof stamp>, { readonly 0?: Loan; [stamp]: boolean }>
  >
  'keeps null in an optional key': Expect<
    Equal<MyPick<{ renewed?: Date | null; loan: Loan }, 'renewed'>, { renewed?: Date | null }>
  >
  // @ts-expect-error
  'refuses an unknown key beside a known one': MyPick<Loan, 'id' | 'fine'>
}
