// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. e056aaed24a0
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
readEnv({}, { '': String })
// @ts-expect-error 6
readEnv({}, { lastStop: String })
// @ts-expect-error 7
readEnv({}, { 1: { optional: true } })
// @ts-expect-error 8
readEnv({}, { 12: { optional: true } })
// @ts-expect-error 9
readEnv({}, { id: { parse: 'number' } })
// @ts-expect-error 10
readEnv({}, { seats: { parse: 'number' } })
// @ts-expect-error 11
readEnv({}, { 'first-class': { optional: true } })
// @ts-expect-error 12
readEnv({}, { port: { parse: String, optional: 1 } })
// @ts-expect-error 13
readEnv({}, { 'a.b': { parse: String, optional: 'yes' } })
// @ts-expect-error 14
readEnv({}, { x: { parse: (text: 'on' | 'off') => text } })
// @ts-expect-error 15
readEnv({}, { port: {}, fare: { parse: String, fallback: '' } })
// @ts-expect-error 16
readEnv({}, { 'a.b': { parse: 'number' }, x: { parse: Number } })
// @ts-expect-error 17
readEnv({}, { 1: String, '': { parse: String, optional: false } })
// @ts-expect-error 18
readEnv({}, { lastStop: { parse: Number }, deck: { optional: true } })
// @ts-expect-error 19
readEnv({}, { port: { parse: (text: unknown) => new Date() }, fare: {} })
// @ts-expect-error 20
readEnv({}, { seats: { parse: (text: string, radix: number) => radix } })
type Case21 = Expect<Equal<DebugDeep<typeof config>, { readonly 0: string }>>
type Case22 = Expect<Equal<DebugDeep<typeof config2>, { readonly 1: number }>>
type Case23 = Expect<Equal<DebugDeep<typeof config3>, { readonly x: string }>>
// @ts-expect-error 24
readEnv({}, { 1: { parse: Number.parseInt, fallback: 15 }, 'on time': String })
// @ts-expect-error 25
readEnv({}, { fare: { parse: Number }, 1: { parse: String, optional: 'yes' } })
type Case26 = Expect<Equal<DebugDeep<typeof config4>, { readonly deck: number }>>
// @ts-expect-error 27
readEnv({}, { deck: { parse: (text: string) => text.at(0), fallback: 'a' }, seats: String })
// @ts-expect-error 28
readEnv({}, { lastStop: { parse: String, fallback: '' }, 0: { parse: String, optional: 1 } })
// @ts-expect-error 29
readEnv({}, { 12: { parse: (text: string) => text || null, fallback: false, optional: true } })
// @ts-expect-error 30
readEnv({}, { port: { parse: (text) => text === 'on' }, 12: { parse: (text: 'on' | 'off') => text } })
// @ts-expect-error 31
readEnv({}, { id: { parse: String, optional: 'yes' }, port: { parse: (text: string) => text || null } })
// @ts-expect-error 32
readEnv({}, { 0: { parse: (text: unknown) => new Date() }, id: String, '': { parse: Number, fallback: 0 } })
// @ts-expect-error 33
readEnv({}, { '': { parse: (text: string) => text || null }, lastStop: { parse: (text: string, radix: number) => radix } })
// @ts-expect-error 34
readEnv({}, { lastStop: { parse: (text: string) => text.at(0), optional: true }, id: { parse: (text: 'on' | 'off') => text } })
type Case35 = Expect<Equal<DebugDeep<typeof config5>, { readonly fare: boolean }>>
type Case36 = Expect<Equal<DebugDeep<typeof config6>, { readonly '': number; readonly 1: string[] }>>
// @ts-expect-error 37
readEnv({}, { x: { parse: String, fallback: 0, optional: false }, 12: { parse: (text: unknown) => new Date(), optional: Math.random() > 0.5 } })
// @ts-expect-error 38
readEnv({}, { 'first-class': { parse: (text: 'on' | 'off') => text }, 'on time': { parse: Number, fallback: 0, optional: Math.random() > 0.5 } })
// @ts-expect-error 39
readEnv({}, { 0: { parse: Number.parseInt }, 1: { parse: Number, optional: false }, lastStop: { parse: Number, fallback: '15', optional: true } })
type Case40 = Expect<Equal<DebugDeep<typeof config7>, { readonly '': 'chart' | 'sea' }>>
// @ts-expect-error 41
readEnv({}, { deck: { parse: () => Promise.resolve(1), fallback: Promise.resolve(2) }, 1: { parse: String, fallback: '', optional: true }, id: {} })
type Case42 = Expect<Equal<DebugDeep<typeof config8>, { readonly 1: boolean; readonly 0: Promise<number> }>>
type Case43 = Expect<Equal<DebugDeep<typeof config9>, { readonly 'on time': 'chart' | 'sea' }>>
// @ts-expect-error 44
readEnv({}, { 1: { optional: true }, 0: { parse: (text: string) => text || null, optional: Math.random() > 0.5 }, seats: { parse: String, optional: true } })
// @ts-expect-error 45
readEnv({}, { seats: { parse: Number.parseInt, fallback: 15, optional: false }, deck: { parse: (text) => text.split(','), fallback: ['a'] }, 'first-class': {} })
// @ts-expect-error 46
readEnv({}, { 'on time': { parse: (text: string) => text.at(0) }, '': { parse: 'number' }, 0: { parse: (text) => text === 'on', optional: Math.random() > 0.5 } })
// @ts-expect-error 47
readEnv({}, { fare: { parse: String, optional: 1 }, 'a.b': { parse: (text: string) => text || null, optional: true }, 1: { parse: (text: unknown) => new Date() } })
// @ts-expect-error 48
readEnv({}, { 0: { parse: (text: string) => text as 'chart' | 'sea', fallback: 'chart' }, x: {}, 'first-class': { parse: (text) => text.split(','), fallback: ['a'] } })
type Case49 = Expect<Equal<DebugDeep<typeof config10>, { readonly 'first-class': string | undefined; readonly fare: string; readonly 1: string }>>
// @ts-expect-error 50
readEnv({}, { 'first-class': { parse: (text) => text.split(','), fallback: ['a'], optional: true }, fare: { parse: () => Promise.resolve(1), fallback: 2, optional: true } })
type Case51 = Expect<Equal<DebugDeep<typeof config11>, { readonly 'a.b': number; readonly seats: string; readonly 'on time': string[] }>>
type Case52 = Expect<Equal<DebugDeep<typeof config12>, { readonly 0: string[]; readonly seats: string | null; readonly deck: number }>>
// @ts-expect-error 53
readEnv({}, { 'a.b': { parse: (text) => text.split(','), fallback: [1] }, '': { parse: (text: string) => text as 'chart' | 'sea', optional: false }, 12: { parse: Number, optional: false } })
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
