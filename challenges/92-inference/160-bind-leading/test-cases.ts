import type { Equal, Expect } from '@type-challenges/utils'
import { bindLeading } from './template'

declare function schedule(studio: 'A' | 'B', track: string, fade?: number): Date
declare function announce(host: string, ...guests: string[]): boolean
declare function jingle(name: string, seconds: number): void
declare function medley(titles: string[], loop?: boolean): void

const unbound = bindLeading(jingle)
const news = bindLeading(jingle, 'news')
const ready = bindLeading(jingle, 'news', 8)
const inStudioA = bindLeading(schedule, 'A')
const opener = bindLeading(schedule, 'A', 'Blue Train')
const faded = bindLeading(schedule, 'A', 'Blue Train', 3)
const abrupt = bindLeading(schedule, 'B', 'Blue Train', undefined)
const withHost = bindLeading(announce, 'Noor')
const withPanel = bindLeading(announce, 'Noor', 'Ivo', 'Tess')
const mixed = bindLeading(medley, ['Solar', 'Four'])

export type Cases = {
  'leaves everything when nothing is bound': Expect<Equal<typeof unbound, (name: string, seconds: number) => void>>
  'drops the first parameter': Expect<Equal<typeof news, (seconds: number) => void>>
  'leaves nothing when everything is bound': Expect<Equal<typeof ready, () => void>>
  'keeps an optional parameter optional': Expect<Equal<typeof inStudioA, (track: string, fade?: number) => Date>>
  'leaves an optional parameter on its own': Expect<Equal<typeof opener, (fade?: number) => Date>>
  'drops an optional parameter that is bound': Expect<Equal<typeof faded, () => Date>>
  'binds undefined to an optional parameter': Expect<Equal<typeof abrupt, () => Date>>
  'leaves a rest parameter': Expect<Equal<typeof withHost, (...guests: string[]) => boolean>>
  'never uses up a rest parameter': Expect<Equal<typeof withPanel, (...guests: string[]) => boolean>>
  'binds an array to one parameter': Expect<Equal<typeof mixed, (loop?: boolean) => void>>
}

// @ts-expect-error refuses an argument of the wrong type
bindLeading(schedule, 'C')

// @ts-expect-error refuses undefined for a required parameter
bindLeading(jingle, undefined)

// @ts-expect-error refuses one argument too many
bindLeading(jingle, 'news', 8, true)

// @ts-expect-error refuses a wrong argument for a rest parameter
bindLeading(announce, 'Noor', 'Ivo', 3)

// @ts-expect-error refuses something that is not a function
bindLeading('jingle')
