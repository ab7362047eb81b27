import type { Equal, Expect } from '@type-challenges/utils'
import { match } from './template'

type Light = 'red' | 'amber' | 'green'
type Signal = { kind: 'press'; side: 'north' | 'south' } | { kind: 'tick'; seconds: number } | null

declare const light: Light
declare const signal: Signal
declare const crossing: { light: Light; waiting: boolean }
declare const junction: { main: { light: Light; queue: number }; night: boolean }
declare const say: () => string
declare const wait: () => number

// case: hands a handler the literal that matched
match(light).with('amber', (value) => {
  type Check = Expect<Equal<typeof value, 'amber'>>
})

// case: hands otherwise what is left
match(light).with('amber', say).otherwise((value) => {
  type Check = Expect<Equal<typeof value, 'red' | 'green'>>
})

// case: returns the results of every handler and of otherwise
{
  const result = match(light).with('red', wait).with('amber', say).otherwise(() => new Date())
  type Check = Expect<Equal<typeof result, number | string | Date>>
}

// case: is exhaustive when every literal is handled
{
  const result = match(light).with('red', wait).with('amber', wait).with('green', say).exhaustive()
  type Check = Expect<Equal<typeof result, number | string>>
}

// @ts-expect-error refuses exhaustive while a literal is left
match(light).with('red', wait).with('green', say).exhaustive()

// @ts-expect-error refuses a pattern that is not a possible value
match(light).with('blue', say)

// @ts-expect-error refuses a pattern that is already handled
match(light).with('red', say).with('red', say)

// case: picks a member of a union by its tag
match(signal).with({ kind: 'tick' }, (value) => {
  type Check = Expect<Equal<typeof value.seconds, number>>
})

// case: picks a member by a key that only it has
match(signal).with({ side: 'north' }, (value) => {
  type Check = Expect<Equal<[typeof value.kind, typeof value.side], ['press', 'north']>>
})

// case: is exhaustive when every member is handled
match(signal).with(null, say).with({ kind: 'press' }, say).with({ kind: 'tick' }, say).exhaustive()

// @ts-expect-error refuses a pattern with an unknown key
match(crossing).with({ light: 'red', wating: true }, say)

// case: narrows a number to the literal in the pattern
match(signal).with({ seconds: 0 }, (value) => {
  type Check = Expect<Equal<typeof value.seconds, 0>>
})

// @ts-expect-error does not cover a number with one literal
match(signal).with(null, say).with({ kind: 'press' }, say).with({ seconds: 0 }, say).exhaustive()

// case: takes one combination away from two fields
match(crossing).with({ light: 'green', waiting: true }, say).with({ waiting: true }, (value) => {
  type Check = Expect<Equal<typeof value.light, 'red' | 'amber'>>
})

// case: is exhaustive when every combination is handled
match(crossing)
  .with({ light: 'green', waiting: true }, say)
  .with({ waiting: false }, say)
  .with({ light: 'red' }, say)
  .with({ light: 'amber' }, say)
  .exhaustive()

// @ts-expect-error refuses exhaustive while one combination is left
match(crossing).with({ light: 'green', waiting: true }, say).with({ waiting: false }, say).with({ light: 'red' }, say).exhaustive()

// @ts-expect-error refuses a combination that earlier patterns cover between them
match(crossing).with({ light: 'red', waiting: true }, say).with({ waiting: false }, say).with({ light: 'red' }, say)

// case: takes a combination away from nested fields
match(junction).with({ main: { light: 'red' }, night: true }, say).with({ night: true }, (value) => {
  type Check = Expect<Equal<[typeof value.main.light, typeof value.main.queue], ['amber' | 'green', number]>>
})
