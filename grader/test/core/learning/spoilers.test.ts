import { expect, test } from 'vitest'
import { fingerprintsOf, spoilerTest } from '../../../src/core/learning/spoilers.ts'

const REVERSE = `type Turn<L, Done extends unknown[] = []> = L extends readonly [infer A, ...infer B] ? Turn<B, [A, ...Done]> : Done
export type Reverse<T extends readonly unknown[]> = Turn<T>`
const spoils = spoilerTest([{ id: 'reverse', track: 'a' }], () => fingerprintsOf([REVERSE]))
const RENAMED = `type Back<X> = Loop<X>;
// A comment.
type Loop<In, Out extends Array<unknown> = [],> =
  In extends [infer First, ...infer Rest] ? Loop<Rest, [First, ...Out]> : Out;
export declare function other(): void`

test.each([
  ['an answer with other names, constraints and layout', RENAMED, ['reverse']],
  ['a helper of that name', 'type Reverse<T> = T', ['reverse']],
  ['the same with its parts swapped', RENAMED.replace('[First, ...Out]', '[...Out, First]'), []],
  ['the same with another parameter in one place', RENAMED.replace(': Out;', ': In;'), []],
  ['a fixture of that name', "type Reverse = 'gear'", []],
  ['code that is cut short', 'type Back<X extends', []],
])('%s', (_, code, spoilt) => {
  expect(spoils({ form: 'read', code: 'export type A = 1', given: [code] })).toEqual(spoilt)
})
