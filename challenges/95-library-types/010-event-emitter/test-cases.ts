import type { Equal, Expect } from '@type-challenges/utils'
import { createEmitter } from './template'

interface LiftEvents {
  arrived: [floor: number, going: 'up' | 'down']
  doors: [open: boolean, heldFor?: number]
  queued: [...floors: number[]]
  alarm: []
}

const lift = createEmitter<LiftEvents>()
declare const eitherName: 'arrived' | 'alarm'

// case: hands a listener the arguments of its event
lift.on('arrived', (floor, going) => {
  type Check = Expect<Equal<[typeof floor, typeof going], [number, 'up' | 'down']>>
})

// case: tells a listener that an optional argument may be missing
lift.on('doors', (_open, heldFor) => {
  type Check = Expect<Equal<typeof heldFor, number | undefined>>
})

// case: accepts a listener that ignores the arguments
lift.on('arrived', () => {})

// @ts-expect-error refuses a listener for an unknown event
lift.on('stalled', () => {})

// @ts-expect-error refuses a listener that expects only some of the values
lift.on('arrived', (_floor: number, _going: 'up') => {})

// @ts-expect-error refuses a listener that wants an argument too many
lift.on('alarm', (_floor: number) => {})

// case: emits with all of the arguments, or without the optional ones
{
  lift.emit('arrived', 3, 'up')
  lift.emit('doors', true)
  lift.emit('queued', 2, 5, 9)
  lift.emit('alarm')
}

// @ts-expect-error refuses to emit an unknown event
lift.emit('stalled')

// @ts-expect-error refuses to emit with an argument missing
lift.emit('arrived', 3)

// @ts-expect-error refuses to emit with the arguments of another event
lift.emit('doors', 3, 'up')

// @ts-expect-error refuses arguments that suit only one of two possible names
lift.emit(eitherName)

// case: narrows the arguments by the name in onAny
lift.onAny((event) => {
  type Names = Expect<Equal<typeof event.name, keyof LiftEvents>>
  if (event.name === 'arrived') {
    type Check = Expect<Equal<typeof event.args, [number, 'up' | 'down']>>
  }
})
