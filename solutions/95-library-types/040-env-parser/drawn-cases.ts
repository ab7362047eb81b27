// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 142b271f1868
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import { readEnv } from './template'

type DebugDeep<T> = T extends string | number | bigint | symbol | Function | Date | RegExp | Promise<unknown> | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown> ? T : T extends object ? { [Key in keyof T]: DebugDeep<T[Key]> } : T
const config = readEnv({}, { 0: { parse: String } })
const config2 = readEnv({}, { 1: { parse: Number } })
const config3 = readEnv({}, { x: { parse: String } })
const config4 = readEnv({}, { deck: { parse: Number } })
const config5 = readEnv({}, { fare: { parse: (text) => text === 'on', fallback: false, optional: true } })
const config6 = readEnv({}, { '': { parse: Number }, 1: { parse: (text) => text.split(','), fallback: ['a'] } })
const config7 = readEnv({}, { '': { parse: (text: string) => text as 'chart' | 'sea', fallback: 'chart', optional: true } })
const config8 = readEnv({}, { 1: { parse: (text) => text === 'on', optional: false }, 0: { parse: () => Promise.resolve(1) } })
const config9 = readEnv({}, { 'on time': { parse: (text: string) => text as 'chart' | 'sea', fallback: 'sea', optional: true } })
const config10 = readEnv({}, { 'first-class': { parse: (text: string) => text.at(0) }, fare: { parse: String, fallback: '' }, 1: { parse: String } })
const config11 = readEnv({}, { 'a.b': { parse: Number, fallback: 0 }, seats: { parse: String, fallback: '' }, 'on time': { parse: (text) => text.split(',') } })
const config12 = readEnv({}, { 0: { parse: (text) => text.split(',') }, seats: { parse: (text: string) => text || null }, deck: { parse: Number, optional: false } })
const config13 = readEnv({}, { 1: { parse: (text: unknown) => new Date() }, 0: { parse: Number.parseInt, fallback: 15 }, '': { parse: Number, fallback: 0, optional: true } })
const config14 = readEnv({}, { deck: { parse: Number.parseInt }, 'a.b': { parse: (text: string) => text as 'chart' | 'sea', fallback: 'chart', optional: Math.random() > 0.5 } })
const config15 = readEnv({}, { lastStop: { parse: Number, optional: true }, id: { parse: (text) => text === 'on', optional: Math.random() > 0.5 }, x: { parse: String, optional: false } })
const config16 = readEnv({}, { port: { parse: (text: string) => text || null, fallback: null, optional: true }, 'first-class': { parse: Number.parseInt, fallback: 15, optional: false } })
const config17 = readEnv({}, { deck: { parse: (text) => text.split(','), optional: false }, 'on time': { parse: (text: unknown) => new Date(), optional: false }, lastStop: { parse: String } })
const config18 = readEnv({}, { 12: { parse: () => Promise.resolve(1), fallback: Promise.resolve(2), optional: true }, deck: { parse: (text: string) => text.at(0), fallback: 'a', optional: true } })
const config19 = readEnv({}, { lastStop: { parse: Number.parseInt, fallback: 15, optional: Math.random() > 0.5 }, 1: { parse: (text: string) => text as 'chart' | 'sea', fallback: 'sea', optional: false } })
const config20 = readEnv({}, { port: { parse: (text: string) => text as 'chart' | 'sea' }, x: { parse: (text: string) => text.at(0), optional: false }, 12: { parse: (text: string) => text as 'chart' | 'sea' } })
const config21 = readEnv({}, { seats: { parse: () => Promise.resolve(1), fallback: Promise.resolve(2), optional: Math.random() > 0.5 }, x: { parse: (text: unknown) => new Date(), fallback: new Date(), optional: true } })
const config22 = readEnv({}, { fare: { parse: Number.parseInt, fallback: 15, optional: true }, 12: { parse: (text) => text.split(','), fallback: ['a'], optional: true }, x: { parse: String, fallback: '', optional: true } })
const config23 = readEnv({}, { '': { parse: (text: string) => text || null, fallback: null, optional: false }, fare: { parse: (text) => text === 'on', fallback: false }, port: { parse: Number, fallback: 0, optional: Math.random() > 0.5 } })
const config24 = readEnv({}, { id: { parse: () => Promise.resolve(1), fallback: Promise.resolve(2), optional: true }, 0: { parse: (text: string) => text || null, fallback: null }, 'a.b': { parse: (text: string) => text.at(0), optional: Math.random() > 0.5 } })

// @ts-expect-error 1
readEnv({}, { 1: {} })
// @ts-expect-error 2
readEnv({}, { 12: {} })
// @ts-expect-error 3
readEnv({}, { deck: {} })
// @ts-expect-error 4
readEnv({}, { fare: {} })
// @ts-expect-error 5
readEnv({}, { 1: String })
// @ts-expect-error 6
readEnv({}, { x: String })
// @ts-expect-error 7
readEnv({}, { '': String })
// @ts-expect-error 8
readEnv({}, { lastStop: {} })
// @ts-expect-error 9
readEnv({}, { port: String })
// @ts-expect-error 10
readEnv({}, { seats: String })
// @ts-expect-error 11
readEnv({}, { 12: { parse: 'number' } })
// @ts-expect-error 12
readEnv({}, { 'first-class': { optional: true } })
// @ts-expect-error 13
readEnv({}, { deck: { parse: String, optional: 1 } })
// @ts-expect-error 14
readEnv({}, { 'a.b': { parse: String, optional: 'yes' } })
// @ts-expect-error 15
readEnv({}, { id: { parse: String, optional: true }, 0: String })
// @ts-expect-error 16
readEnv({}, { 'on time': { parse: (text: 'on' | 'off') => text } })
// @ts-expect-error 17
readEnv({}, { 0: { parse: (text: string, radix: number) => radix } })
// @ts-expect-error 18
readEnv({}, { lastStop: { parse: Number }, deck: { optional: true } })
// @ts-expect-error 19
readEnv({}, { port: { parse: (text: unknown) => new Date() }, fare: {} })
type Case20 = Expect<Equal<DebugDeep<typeof config>, { readonly 0: string }>>
type Case21 = Expect<Equal<DebugDeep<typeof config2>, { readonly 1: number }>>
type Case22 = Expect<Equal<DebugDeep<typeof config3>, { readonly x: string }>>
// @ts-expect-error 23
readEnv({}, { fare: {}, 0: { parse: String, optional: Math.random() > 0.5 } })
type Case24 = Expect<Equal<DebugDeep<typeof config4>, { readonly deck: number }>>
// @ts-expect-error 25
readEnv({}, { 12: { parse: (text) => text.split(','), fallback: [1], optional: true } })
// @ts-expect-error 26
readEnv({}, { '': {}, 'first-class': { parse: (text) => text === 'on', optional: false } })
// @ts-expect-error 27
readEnv({}, { lastStop: { parse: String, fallback: '' }, 0: { parse: String, optional: 1 } })
// @ts-expect-error 28
readEnv({}, { x: { optional: true }, id: { parse: () => Promise.resolve(1), optional: true } })
// @ts-expect-error 29
readEnv({}, { deck: { parse: (text: string) => text.at(0), fallback: 'a' }, id: { parse: 'number' } })
// @ts-expect-error 30
readEnv({}, { '': { parse: (text: string) => text.at(0) }, seats: String, 'on time': { parse: String } })
// @ts-expect-error 31
readEnv({}, { 0: { parse: (text: unknown) => new Date() }, id: String, '': { parse: Number, fallback: 0 } })
// @ts-expect-error 32
readEnv({}, { 'on time': { parse: (text: 'on' | 'off') => text }, 0: { parse: (text: string) => text.at(0) } })
// @ts-expect-error 33
readEnv({}, { fare: { parse: (text: string, radix: number) => radix }, 12: { parse: Number, optional: false } })
// @ts-expect-error 34
readEnv({}, { lastStop: { parse: (text: 'on' | 'off') => text }, fare: { parse: Number.parseInt, fallback: 15 } })
// @ts-expect-error 35
readEnv({}, { 'a.b': { parse: (text: string) => text as 'chart' | 'sea' }, 12: { parse: String, optional: 'yes' } })
type Case36 = Expect<Equal<DebugDeep<typeof config5>, { readonly fare: boolean }>>
// @ts-expect-error 37
readEnv({}, { port: { parse: (text: string) => text || null, fallback: null, optional: true }, seats: { parse: String, optional: 1 } })
type Case38 = Expect<Equal<DebugDeep<typeof config6>, { readonly '': number; readonly 1: string[] }>>
// @ts-expect-error 39
readEnv({}, { 'a.b': { parse: 'number' }, 1: { parse: (text: string) => text || null, fallback: null, optional: Math.random() > 0.5 } })
// @ts-expect-error 40
readEnv({}, { port: { parse: Number, fallback: 0, optional: true }, 1: { parse: (text: string) => text || null, optional: false }, '': {} })
type Case41 = Expect<Equal<DebugDeep<typeof config7>, { readonly '': 'chart' | 'sea' }>>
type Case42 = Expect<Equal<DebugDeep<typeof config8>, { readonly 1: boolean; readonly 0: Promise<number> }>>
type Case43 = Expect<Equal<DebugDeep<typeof config9>, { readonly 'on time': 'chart' | 'sea' }>>
// @ts-expect-error 44
readEnv({}, { seats: { parse: Number.parseInt, fallback: 15, optional: false }, deck: { parse: (text) => text.split(','), fallback: ['a'] }, 'first-class': {} })
// @ts-expect-error 45
readEnv({}, { 'a.b': { parse: String, optional: true }, lastStop: { parse: (text: string) => text as 'chart' | 'sea', fallback: 'chart', optional: true }, x: {} })
type Case46 = Expect<Equal<DebugDeep<typeof config10>, { readonly 'first-class': string | undefined; readonly fare: string; readonly 1: string }>>
// @ts-expect-error 47
readEnv({}, { 12: { parse: String, optional: 'yes' }, seats: { parse: String, optional: false }, 1: { parse: (text: string) => text as 'chart' | 'sea', fallback: 'chart' } })
type Case48 = Expect<Equal<DebugDeep<typeof config11>, { readonly 'a.b': number; readonly seats: string; readonly 'on time': string[] }>>
type Case49 = Expect<Equal<DebugDeep<typeof config12>, { readonly 0: string[]; readonly seats: string | null; readonly deck: number }>>
// @ts-expect-error 50
readEnv({}, { 'on time': { parse: Number, fallback: 0 }, deck: { parse: (text: string) => text as 'chart' | 'sea', optional: true }, 0: { parse: (text) => text === 'on', fallback: 'on' } })
// @ts-expect-error 51
readEnv({}, { 1: { parse: Number, fallback: '15', optional: Math.random() > 0.5 }, lastStop: { parse: (text: string) => text.at(0), fallback: 'a' }, seats: { parse: String, fallback: '' } })
// @ts-expect-error 52
readEnv({}, { x: { optional: true }, 1: { parse: (text: unknown) => new Date(), optional: Math.random() > 0.5 }, '': { parse: (text) => text.split(','), fallback: ['a'], optional: false } })
// @ts-expect-error 53
readEnv({}, { 'a.b': { parse: () => Promise.resolve(1) }, id: { parse: (text) => text === 'on', fallback: false, optional: Math.random() > 0.5 }, 1: { parse: Number.parseInt, fallback: null } })
// @ts-expect-error 54
readEnv({}, { fare: { parse: 'number' }, 'on time': { parse: (text: string) => text as 'chart' | 'sea', optional: true }, port: { parse: () => Promise.resolve(1), fallback: Promise.resolve(2) } })
type Case55 = Expect<Equal<DebugDeep<typeof config13>, { readonly 1: Date; readonly 0: number; readonly '': number }>>
// @ts-expect-error 56
readEnv({}, { 'a.b': { parse: (text: string) => text as 'chart' | 'sea' }, 'first-class': { parse: Number, optional: Math.random() > 0.5 }, port: { parse: (text: string, radix: number) => radix } })
type Case57 = Expect<Equal<DebugDeep<typeof config14>, { readonly deck: number; readonly 'a.b': 'chart' | 'sea' }>>
type Case58 = Expect<Equal<DebugDeep<typeof config15>, { readonly lastStop: number | undefined; readonly id: boolean | undefined; readonly x: string }>>
type Case59 = Expect<Equal<DebugDeep<typeof config16>, { readonly port: string | null; readonly 'first-class': number }>>
type Case60 = Expect<Equal<DebugDeep<typeof config17>, { readonly deck: string[]; readonly 'on time': Date; readonly lastStop: string }>>
type Case61 = Expect<Equal<DebugDeep<typeof config18>, { readonly 12: Promise<number>; readonly deck: string | undefined }>>
type Case62 = Expect<Equal<DebugDeep<typeof config19>, { readonly lastStop: number; readonly 1: 'chart' | 'sea' }>>
type Case63 = Expect<Equal<DebugDeep<typeof config20>, { readonly port: 'chart' | 'sea'; readonly x: string | undefined; readonly 12: 'chart' | 'sea' }>>
type Case64 = Expect<Equal<DebugDeep<typeof config21>, { readonly seats: Promise<number>; readonly x: Date }>>
type Case65 = Expect<Equal<DebugDeep<typeof config22>, { readonly fare: number; readonly 12: string[]; readonly x: string }>>
type Case66 = Expect<Equal<DebugDeep<typeof config23>, { readonly '': string | null; readonly fare: boolean; readonly port: number }>>
type Case67 = Expect<Equal<DebugDeep<typeof config24>, { readonly id: Promise<number>; readonly 0: string | null; readonly 'a.b': string | undefined | undefined }>>
