import type { Equal, Expect } from '@type-challenges/utils'
import type { MyThisParameterType } from './template'

type Cell = { row: number; column: string }
type Range = { cells: Cell[] }

export type Cases = {
  'reads the this parameter': Expect<Equal<MyThisParameterType<(this: Cell) => number>, Cell>>
  'allows other parameters after it': Expect<
    Equal<MyThisParameterType<(this: Range, from: number, to: number, digits: number, unit?: string) => string>, Range>
  >
  'keeps a union whole': Expect<Equal<MyThisParameterType<(this: Cell | Range) => void>, Cell | Range>>
  'gives unknown when there are no parameters': Expect<Equal<MyThisParameterType<() => number>, unknown>>
  'does not take the first argument for this': Expect<Equal<MyThisParameterType<(cell: Cell) => number>, unknown>>
  'gives unknown for a type that is not a function': Expect<Equal<MyThisParameterType<Cell>, unknown>>
}
