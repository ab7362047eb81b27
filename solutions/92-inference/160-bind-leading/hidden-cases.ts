import type { Equal, Expect } from '@type-challenges/utils'
import { bindLeading } from './template'

declare function mix(desk: number, gain?: number, mute?: boolean, ...sends: Date[]): string[]
declare function caption(text: string | undefined, live: boolean): Promise<void>
declare function playlist(tracks: string[], shuffle?: boolean): number
declare function levels(...decibels: number[]): number
declare function silence(): null
declare const words: string | undefined

const gained = bindLeading(mix, 1, -6)
const sent = bindLeading(mix, 1, undefined, true, new Date())
const uncaptioned = bindLeading(caption, undefined)
const captioned = bindLeading(caption, words)
const queued = bindLeading(playlist, ['So What', 'Naima'])
const metered = bindLeading(levels, -3, -9)
const quiet = bindLeading(silence)
const inSteps = bindLeading(bindLeading(mix, 2), 0)

export type Cases = {
  'drops one of two optional parameters': Expect<Equal<typeof gained, (mute?: boolean, ...sends: Date[]) => string[]>>
  'binds through optional parameters into the rest': Expect<Equal<typeof sent, (...sends: Date[]) => string[]>>
  'binds undefined where the type allows it': Expect<Equal<typeof uncaptioned, (live: boolean) => Promise<void>>>
  'binds a value of a union type': Expect<Equal<typeof captioned, (live: boolean) => Promise<void>>>
  'counts a list as one argument': Expect<Equal<typeof queued, (shuffle?: boolean) => number>>
  'binds to a function with only a rest parameter': Expect<Equal<typeof metered, (...decibels: number[]) => number>>
  'takes a function with no parameters': Expect<Equal<typeof quiet, () => null>>
  'can be applied to its own result': Expect<Equal<typeof inSteps, (mute?: boolean, ...sends: Date[]) => string[]>>
}

// @ts-expect-error refuses a call with no function
bindLeading()

// @ts-expect-error refuses an argument for a function that takes none
bindLeading(silence, 1)

// @ts-expect-error refuses one argument past an optional parameter
bindLeading(playlist, [], true, true)

// @ts-expect-error refuses a wrong argument for an optional parameter
bindLeading(mix, 1, 'loud')

// @ts-expect-error refuses undefined for a later required parameter
bindLeading(caption, 'On air', undefined)

// @ts-expect-error refuses undefined for a rest parameter
bindLeading(levels, -3, undefined)
