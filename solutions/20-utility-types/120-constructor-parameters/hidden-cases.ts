import type { Equal, Expect } from '@type-challenges/utils'
import type { MyConstructorParameters } from './template'

declare abstract class Door {
  constructor(x: number, y: number, key?: 'brass' | 'iron')
  abstract open(): void
}
declare class Gate extends Door {
  open(): void
}

export type Cases = {
  'keeps an optional parameter of an abstract class': Expect<
    Equal<MyConstructorParameters<typeof Door>, [number, number, ('brass' | 'iron')?]>
  >
  'reads an inherited constructor': Expect<
    Equal<MyConstructorParameters<typeof Gate>, [number, number, ('brass' | 'iron')?]>
  >
  'keeps an array parameter as one member': Expect<
    Equal<MyConstructorParameters<new (doors: Door[]) => object>, [Door[]]>
  >
  // @ts-expect-error
  'refuses the name of a class as a string': MyConstructorParameters<'Gate'>
  // @ts-expect-error
  'refuses a method': MyConstructorParameters<Gate['open']>
}
