import type { Equal, Expect } from '@type-challenges/utils'
import type { MyNoInfer } from './template'

declare function scale<Point extends number>(options: { start: MyNoInfer<Point>; points: Point[] }): Point
declare function skipTo<Page extends string>(next: () => MyNoInfer<Page>, pages: Page[]): Page
declare function collect<Reply>(replies: MyNoInfer<Reply>[]): Reply

const rating = scale({ start: 3, points: [1, 3, 5] })
const collected = collect([4, 5])

export type Cases = {
  'keeps a tuple and undefined': Expect<
    Equal<MyNoInfer<readonly [number, boolean] | undefined>, readonly [number, boolean] | undefined>
  >
  'infers from a neighbouring property': Expect<Equal<typeof rating, 1 | 3 | 5>>
  'infers nothing from an array alone': Expect<Equal<typeof collected, unknown>>
}

// @ts-expect-error refuses a number that is not on the scale
scale({ start: 2, points: [1, 3, 5] })

// @ts-expect-error refuses an unknown result from a callback
skipTo(() => 'prizes' as const, ['intro', 'thanks'])
