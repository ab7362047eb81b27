import type { Equal, Expect } from '@type-challenges/utils'
import type { Cell, Consumer, Producer } from './template'

type Glass = { grams: number }
type Bottle = { grams: number; deposit: number }

declare const glassBelt: Producer<Glass>
declare const bottleBelt: Producer<Bottle>
declare const glassCrusher: Consumer<Glass>
declare const bottleCrusher: Consumer<Bottle>
declare const glassHopper: Cell<Glass>
declare const bottleHopper: Cell<Bottle>
declare const returnMachine: { put(bottle: Bottle): void }

export type Cases = {
  'takes an item from a producer': Expect<Equal<ReturnType<Producer<Bottle>['take']>, Bottle>>
  'takes with no arguments': Expect<Equal<Parameters<Producer<Bottle>['take']>, []>>
  'puts an item into a consumer': Expect<Equal<Parameters<Consumer<Bottle>['put']>, [item: Bottle]>>
  'gives a cell both members and no more': Expect<Equal<keyof Cell<Glass>, 'take' | 'put'>>
}

// case: lets a producer of bottles supply glass
const supply: Producer<Glass> = bottleBelt

// case: lets a consumer of glass take bottles
const outlet: Consumer<Bottle> = glassCrusher

// case: lets a cell of bottles supply glass
const buffer: Producer<Glass> = bottleHopper

// case: lets a plain object be a cell
const scales: Cell<number> = { take: () => 0, put: (grams) => console.log(grams.toFixed(1)) }

// @ts-expect-error refuses a producer of glass as one of bottles
const sorted: Producer<Bottle> = glassBelt

// @ts-expect-error refuses a consumer of bottles as one of glass
const jammed: Consumer<Glass> = bottleCrusher

// @ts-expect-error refuses a cell of bottles as one of glass
const mixed: Cell<Glass> = bottleHopper

// @ts-expect-error refuses a cell of glass as one of bottles
const unsorted: Cell<Bottle> = glassHopper

// @ts-expect-error refuses a cell of bottles as a consumer of glass
const tipped: Consumer<Glass> = bottleHopper

// @ts-expect-error refuses a plain object that takes only bottles as a consumer of glass
const kiosk: Consumer<Glass> = returnMachine
