import type { Equal, Expect } from '@type-challenges/utils'
import type { MyOmitThisParameter } from './template'

type Arm = { angle: number }

declare const turn: MyOmitThisParameter<(this: Arm, degrees: number) => boolean>
declare const trace: MyOmitThisParameter<(this: Arm, speed?: number, ...points: string[]) => void>
declare const label: MyOmitThisParameter<(this: string, copies: number) => string>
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

// case: removes a this that is not an object
label(2)

// case: keeps optional and rest parameters
{
  const speed = 2
  trace()
  trace(speed, 'belt', 'bin')
}

// case: keeps a generic function with no this generic
{
  const bolt: { size: number } = hold({ size: 8 })
}

// @ts-expect-error refuses an argument of the wrong type
turn('left')

// @ts-expect-error refuses a call that lacks an argument
turn()

// case: can be called as a method of some other object
{
  const joystick = { turn }
  joystick.turn(45)
}
