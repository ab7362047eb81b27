import type { Equal, Expect } from '@type-challenges/utils'
import type { IndexOf } from './template'

export type Cases = {
  'gives 0 for the first member': Expect<Equal<IndexOf<['date', 'payee'], 'date'>, 0>>
  'gives the position of a later member': Expect<Equal<IndexOf<['date', 'payee', 'amount'], 'amount'>, 2>>
  'gives the first of several matches': Expect<Equal<IndexOf<['date', 'note', 'amount', 'note'], 'note'>, 1>>
  'gives -1 for a type that is absent': Expect<Equal<IndexOf<['date', 'payee'], 'balance'>, -1>>
  'gives -1 for the empty tuple': Expect<Equal<IndexOf<[], 'date'>, -1>>
  'searches a readonly tuple': Expect<Equal<IndexOf<readonly ['debit', 'credit'], 'credit'>, 1>>
  'passes over narrower and wider types': Expect<Equal<IndexOf<['GBP', unknown, string], string>, 2>>
  'finds a union as one member': Expect<Equal<IndexOf<[true, boolean], boolean>, 1>>
  'does not match any with another type': Expect<Equal<IndexOf<[any, number], number>, 1>>
  'finds never': Expect<Equal<IndexOf<[Date, never], never>, 1>>
  'tells a readonly property from a mutable one': Expect<
    Equal<IndexOf<[{ readonly pence: number }], { pence: number }>, -1>
  >
  'does not find undefined past the end': Expect<Equal<IndexOf<['date'], undefined>, -1>>
  'goes on past a member that is undefined': Expect<Equal<IndexOf<[undefined, 'fee'], 'fee'>, 1>>
}
