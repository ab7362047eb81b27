import type { Equal, Expect } from '@type-challenges/utils'
import { Pen } from './template'

declare class FeltTip extends Pen {
  colour(name: string): this
}

declare class Brush extends Pen {
  constructor(width: number)
  dip(): this
}

declare abstract class Cutter extends Pen {
  abstract depth: number
}

declare const pen: Pen
declare const felt: FeltTip

const line = pen.forward(40)
const coloured = felt.forward(40)
const dashes = felt.repeat(4, () => {})
const fresh = FeltTip.start()
const plain = Pen.start()

export type Cases = {
  'keeps a plain pen plain': Expect<Equal<typeof line, Pen>>
  'keeps a subclass through forward': Expect<Equal<typeof coloured, FeltTip>>
  'keeps a subclass through repeat': Expect<Equal<typeof dashes, FeltTip>>
  'starts an instance of the subclass': Expect<Equal<typeof fresh, FeltTip>>
  'starts a plain pen': Expect<Equal<typeof plain, Pen>>
}

// case: hands the subclass to the callback
felt.repeat(4, (tip) => tip.colour('red').forward(5))

// case: lets the callback return anything
pen.repeat(4, () => 'done')

// @ts-expect-error refuses a callback that needs a subclass on a plain pen
pen.repeat(4, (tip: FeltTip) => tip.colour('red'))

// @ts-expect-error refuses to start a class whose constructor needs an argument
Brush.start()

// @ts-expect-error refuses to start an abstract class
Cutter.start()

// @ts-expect-error refuses a distance that is not a number
pen.forward('far')
