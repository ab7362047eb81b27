import type { Equal, Expect } from '@type-challenges/utils'
import type { MyOmitThisParameter } from './template'

type Arm = { angle: number }

declare const turn: MyOmitThisParameter<(this: Arm, degrees: number) => boolean>
declare const trace: MyOmitThisParameter<(this: Arm, speed?: number, ...points: string[]) => void>
declare const hold: MyOmitThisParameter<<Part>(part: Part) => Part>

export type Cases = {
  'keeps the parameters and the result': Expect<
    Equal<MyOmitThisParameter<(this: Arm, x: number, y: number) => string>, (x: number, y: number) => string>
  >
  'leaves a function with no this unchanged': Expect<
    Equal<MyOmitThisParameter<(force: number) => void>, (force: number) => void>
  >
  'leaves a type that is not a function unchanged': Expect<Equal<MyOmitThisParameter<Arm>, Arm>>
}

// case: can be called without this
turn(90)

// case: keeps optional and rest parameters
{
  trace()
  trace(2, 'belt', 'bin')
}

// case: keeps a generic function with no this generic
{
  const bolt: { size: number } = hold({ size: 8 })
}

// @ts-expect-error refuses an argument of the wrong type
turn('left')

// @ts-expect-error refuses a call that lacks an argument
turn()
