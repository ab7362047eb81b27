import type { Equal, Expect } from '@type-challenges/utils'
import type { Cell, Consumer, Producer } from './template'

type Metal = 'steel' | 'tin'

declare class TinBaler {
  take(): 'tin'
  put(metal: 'tin'): void
}

declare const metalSkip: Cell<Metal>
declare const tinSkip: Cell<'tin'>
declare const tinPress: Consumer<'tin'>
declare const landfill: Consumer<unknown>
declare const stopped: Producer<never>

export type Cases = {
  'gives either member of a union from a cell': Expect<Equal<ReturnType<Cell<Metal>['take']>, Metal>>
  'takes either member of a union into a cell': Expect<Equal<Parameters<Cell<Metal>['put']>, [item: Metal]>>
  'returns void from a consumer': Expect<Equal<ReturnType<Consumer<Metal>['put']>, void>>
  'returns void from a cell': Expect<Equal<ReturnType<Cell<Metal>['put']>, void>>
  'gives a producer only take': Expect<Equal<keyof Producer<Metal>, 'take'>>
  'gives a consumer only put': Expect<Equal<keyof Consumer<Metal>, 'put'>>
  'takes from a cell with no arguments': Expect<Equal<Parameters<Cell<Metal>['take']>, []>>
}

// case: lets a class be a cell
const baler: Cell<'tin'> = new TinBaler()

// case: lets a consumer of anything take metal
const dumped: Consumer<Metal> = landfill

// case: lets a producer of nothing supply metal
const idle: Producer<Metal> = stopped

// case: lets a cell of metal take tin
const chute: Consumer<'tin'> = metalSkip

// case: lets a plain object supply either member of a union
const magnet: Producer<Metal> = { take: () => (Math.random() < 0.5 ? 'steel' : 'tin') }

// @ts-expect-error refuses a consumer of one member as a consumer of the union
const press: Consumer<Metal> = tinPress

// @ts-expect-error refuses a cell of one member as a cell of the union
const skip: Cell<Metal> = tinSkip

// @ts-expect-error refuses a cell of the union as a producer of one member
const tins: Producer<'tin'> = metalSkip

// @ts-expect-error refuses a class that takes only tin as a cell of metal
const overloaded: Cell<Metal> = new TinBaler()
