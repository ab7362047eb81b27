import type { Equal, Expect } from '@type-challenges/utils'
import type { Execute } from './template'

type Fade = ['push 3', 'again:', 'dup', 'print', 'push 1', 'sub', 'dup', 'jnz again']
type Idle = ['swap', 'swap', 'swap', 'swap', 'swap', 'swap', 'swap']
type Pause = ['push 9', 'push 60', 'wait:', ...Idle, ...Idle, 'push 1', 'sub', 'dup', 'jnz wait', 'add', 'print']

export type Cases = {
  'prints nothing for an empty program': Expect<Equal<Execute<[]>, []>>
  'prints what was pushed': Expect<Equal<Execute<['push 104', 'print']>, [104]>>
  'prints the top number first and ignores what is left': Expect<
    Equal<Execute<['push 1', 'push 2', 'push 3', 'print', 'print']>, [3, 2]>
  >
  'adds': Expect<Equal<Execute<['push 40', 'push 2', 'add', 'print']>, [42]>>
  'takes the top number from the one below': Expect<Equal<Execute<['push 9', 'push 4', 'sub', 'print']>, [5]>>
  'stops a subtraction at zero': Expect<Equal<Execute<['push 4', 'push 9', 'sub', 'print']>, [0]>>
  'copies the top number': Expect<Equal<Execute<['push 6', 'dup', 'print', 'print']>, [6, 6]>>
  'swaps the top two': Expect<Equal<Execute<readonly ['push 1', 'push 2', 'swap', 'print', 'print']>, [1, 2]>>
  'gives never when the stack runs short': Expect<Equal<Execute<['push 1', 'print', 'push 2', 'add']>, never>>
  'jumps forward': Expect<Equal<Execute<['push 5', 'jump end', 'push 6', 'end:', 'print']>, [5]>>
  'takes the zero off and goes straight on': Expect<
    Equal<Execute<['push 8', 'push 0', 'jnz end', 'print', 'end:']>, [8]>
  >
  'loops until a number is zero': Expect<Equal<Execute<Fade>, [3, 2, 1]>>
  'runs for more than 1,000 steps': Expect<Equal<Execute<Pause>, [9]>>
}
