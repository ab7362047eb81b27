import type { Equal, Expect } from '@type-challenges/utils'
import type { MyOmitThisParameter } from './template'

interface Gripper {
  closed: boolean
  release(this: Gripper): Promise<void>
}

declare const release: MyOmitThisParameter<Gripper['release']>
declare const scale: MyOmitThisParameter<(this: number | null) => number>
declare const pair: MyOmitThisParameter<<Left, Right>(left: Left, right: Right) => [Left, Right]>

export type Cases = {
  'keeps an optional parameter and a union result': Expect<
    Equal<MyOmitThisParameter<(this: Gripper, tries?: number) => Date | null>, (tries?: number) => Date | null>
  >
  'leaves a string unchanged': Expect<Equal<MyOmitThisParameter<'halt'>, 'halt'>>
}

// case: frees a method from its object
{
  const done: Promise<void> = release()
}

// case: removes a this that is a number or null
scale()

// case: keeps two type parameters
{
  const both: [string, number] = pair('nut', 4)
}

// @ts-expect-error does not turn this into an argument
release({} as Gripper)

// case: can be moved to another object
{
  const pedal = { release }
  pedal.release()
}
