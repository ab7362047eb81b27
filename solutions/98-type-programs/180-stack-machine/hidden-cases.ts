import type { Equal, Expect } from '@type-challenges/utils'
import type { Execute } from './template'

type Glow = ['push 0', 'push 4', 'up:', 'swap', 'push 5', 'add', 'dup', 'print', 'swap', 'push 1', 'sub', 'dup', 'jnz up']
type Nested = [
  'push 2', 'outer:', 'push 2', 'inner:', 'dup', 'print', 'push 1', 'sub', 'dup', 'jnz inner',
  'add', 'push 1', 'sub', 'dup', 'jnz outer',
]

export type Cases = {
  'keeps the numbers under a sum and a difference': Expect<
    Equal<Execute<['push 7', 'push 5', 'push 1', 'push 2', 'add', 'sub', 'print', 'print']>, [2, 7]>
  >
  'keeps the numbers under a swap and a copy': Expect<
    Equal<Execute<['push 7', 'push 1', 'push 2', 'swap', 'dup', 'print', 'print', 'print', 'print']>, [1, 1, 2, 7]>
  >
  'takes the number off when it jumps': Expect<
    Equal<Execute<['push 8', 'push 2', 'jnz end', 'push 1', 'end:', 'print']>, [8]>
  >
  'tells a label from a longer one': Expect<
    Equal<Execute<['jump on', 'only:', 'push 1', 'print', 'on:', 'push 2', 'print']>, [2]>
  >
  'takes a label that is named like an instruction': Expect<
    Equal<Execute<readonly ['push 3', 'jump add', 'add', 'add:', 'print']>, [3]>
  >
  'does not mind a short stack in code that is skipped': Expect<Equal<Execute<['jump end', 'print', 'end:']>, []>>
  'gives never for printing from an empty stack': Expect<Equal<Execute<['print']>, never>>
  'gives never for copying from an empty stack': Expect<Equal<Execute<['dup']>, never>>
  'gives never for swapping one number': Expect<Equal<Execute<['push 1', 'swap']>, never>>
  'gives never for subtracting with one number': Expect<Equal<Execute<['push 1', 'sub', 'push 2', 'print']>, never>>
  'gives never for testing an empty stack': Expect<Equal<Execute<['jnz end', 'end:']>, never>>
  'keeps a total under a counter': Expect<Equal<Execute<Glow>, [5, 10, 15, 20]>>
  'runs one loop inside another': Expect<Equal<Execute<Nested>, [2, 1, 2, 1]>>
  'prints nothing for an empty readonly program': Expect<Equal<Execute<readonly []>, []>>
}
