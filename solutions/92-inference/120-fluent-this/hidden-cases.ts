import type { Equal, Expect } from '@type-challenges/utils'
import { Pen } from './template'

declare class Carousel<Ink> extends Pen {
  load(ink: Ink): this
}

declare class Fineliner extends Pen {
  constructor(nib?: number)
  lift(): this
}

declare class Dotter extends Fineliner {
  dot(): this
}

declare const carousel: Carousel<'cyan' | 'black'>
declare const dotter: Dotter

const loaded = carousel.forward(1).load('cyan').repeat(2, () => {})
const stippled = Dotter.start().forward(2).lift().dot()
const thin = Fineliner.start()
const ruled = Fineliner.start().forward(9)
const hatched = Fineliner.start().repeat(5, (pen) => pen.lift())
const unused = Dotter.start()
const dotted = Dotter.start().repeat(2, (pen: Fineliner) => pen.lift())

export type Cases = {
  'keeps the type arguments of a subclass': Expect<Equal<typeof loaded, Carousel<'cyan' | 'black'>>>
  'keeps a subclass of a subclass': Expect<Equal<typeof stippled, Dotter>>
  'starts a class whose constructor argument is optional': Expect<Equal<typeof thin, Fineliner>>
  'keeps a started subclass through forward': Expect<Equal<typeof ruled, Fineliner>>
  'keeps a started subclass through repeat': Expect<Equal<typeof hatched, Fineliner>>
  'starts a class that inherits its constructor': Expect<Equal<typeof unused, Dotter>>
  'is not widened by a callback for the parent class': Expect<Equal<typeof dotted, Dotter>>
}

// case: hands the subclass to a nested callback
dotter.repeat(3, (row) => row.repeat(8, (point) => point.forward(1).dot()))

// case: lets a subclass chain inside its own methods
class Spirograph extends Pen {
  loop(): this {
    return this.forward(3).repeat(2, (arm) => arm.loop())
  }
}

// @ts-expect-error refuses a callback for a different subclass
carousel.repeat(2, (other: Dotter) => other.dot())

// @ts-expect-error refuses a count that is not a number
dotter.repeat('twice', () => {})
