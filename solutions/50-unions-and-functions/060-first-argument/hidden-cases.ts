import type { Equal, Expect } from '@type-challenges/utils'
import type { FirstArgument } from './template'

export type Cases = {
  'keeps an array parameter an array': Expect<Equal<FirstArgument<(stops: string[], van: number) => void>, string[]>>
  'ignores a later rest parameter': Expect<Equal<FirstArgument<(signed: boolean, ...notes: string[]) => void>, boolean>>
  'takes the first of two optional parameters': Expect<
    Equal<FirstArgument<(floor?: number, flat?: string) => void>, number | undefined>
  >
  'gives a callback parameter whole': Expect<
    Equal<FirstArgument<(onScan: (code: string) => void) => void>, (code: string) => void>
  >
  'keeps null beside an object': Expect<Equal<FirstArgument<(signed: Date | null, by: string) => void>, Date | null>>
  'gives one member of a rest parameter of unions': Expect<
    Equal<FirstArgument<(...slots: ('am' | 'pm')[]) => void>, 'am' | 'pm'>
  >
}
