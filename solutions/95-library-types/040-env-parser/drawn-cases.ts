// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 707eb9ebdc25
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
const config10 = readEnv({}, { 'a.b': { parse: String, fallback: '', optional: Math.random() > 0.5 }, port: { parse: () => Promise.resolve(1) } })
const config11 = readEnv({}, { 'first-class': { parse: (text: string) => text.at(0) }, fare: { parse: String, fallback: '' }, 1: { parse: String } })
const config12 = readEnv({}, { 'a.b': { parse: Number, fallback: 0 }, seats: { parse: String, fallback: '' }, 'on time': { parse: (text) => text.split(',') } })
const config13 = readEnv({}, { 0: { parse: (text) => text.split(',') }, seats: { parse: (text: string) => text || null }, deck: { parse: Number, optional: false } })
const config14 = readEnv({}, { 1: { parse: (text: unknown) => new Date() }, 0: { parse: Number.parseInt, fallback: 15 }, '': { parse: Number, fallback: 0, optional: true } })
const config15 = readEnv({}, { deck: { parse: Number.parseInt }, 'a.b': { parse: (text: string) => text as 'chart' | 'sea', fallback: 'chart', optional: Math.random() > 0.5 } })
const config16 = readEnv({}, { lastStop: { parse: Number, optional: true }, id: { parse: (text) => text === 'on', optional: Math.random() > 0.5 }, x: { parse: String, optional: false } })
const config17 = readEnv({}, { port: { parse: (text: string) => text || null, fallback: null, optional: true }, 'first-class': { parse: Number.parseInt, fallback: 15, optional: false } })
const config18 = readEnv({}, { deck: { parse: (text) => text.split(','), optional: false }, 'on time': { parse: (text: unknown) => new Date(), optional: false }, lastStop: { parse: String } })
const config19 = readEnv({}, { 12: { parse: () => Promise.resolve(1), fallback: Promise.resolve(2), optional: true }, deck: { parse: (text: string) => text.at(0), fallback: 'a', optional: true } })
const config20 = readEnv({}, { lastStop: { parse: Number.parseInt, fallback: 15, optional: Math.random() > 0.5 }, 1: { parse: (text: string) => text as 'chart' | 'sea', fallback: 'sea', optional: false } })
const config21 = readEnv({}, { port: { parse: (text: string) => text as 'chart' | 'sea' }, x: { parse: (text: string) => text.at(0), optional: false }, 12: { parse: (text: string) => text as 'chart' | 'sea' } })
const config22 = readEnv({}, { seats: { parse: () => Promise.resolve(1), fallback: Promise.resolve(2), optional: Math.random() > 0.5 }, x: { parse: (text: unknown) => new Date(), fallback: new Date(), optional: true } })
const config23 = readEnv({}, { fare: { parse: Number.parseInt, fallback: 15, optional: true }, 12: { parse: (text) => text.split(','), fallback: ['a'], optional: true }, x: { parse: String, fallback: '', optional: true } })
const config24 = readEnv({}, { '': { parse: (text: string) => text || null, fallback: null, optional: false }, fare: { parse: (text) => text === 'on', fallback: false }, port: { parse: Number, fallback: 0, optional: Math.random() > 0.5 } })
const config25 = readEnv({}, { id: { parse: () => Promise.resolve(1), fallback: Promise.resolve(2), optional: true }, 0: { parse: (text: string) => text || null, fallback: null }, 'a.b': { parse: (text: string) => text.at(0), optional: Math.random() > 0.5 } })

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
readEnv({}, { lastStop: {} })
// @ts-expect-error 7
readEnv({}, { 12: { optional: true } })
// @ts-expect-error 8
readEnv({}, { id: { parse: 'number' } })
// @ts-expect-error 9
readEnv({}, { 'first-class': { optional: true } })
// @ts-expect-error 10
readEnv({}, { 'a.b': { parse: String, optional: 'yes' } })
// @ts-expect-error 11
readEnv({}, { port: {}, fare: { parse: String, fallback: '' } })
// @ts-expect-error 12
readEnv({}, { lastStop: { parse: Number }, deck: { optional: true } })
// @ts-expect-error 13
readEnv({}, { x: { parse: (text) => text.split(','), fallback: [1] } })
// @ts-expect-error 14
readEnv({}, { port: { parse: (text: unknown) => new Date() }, fare: {} })
// @ts-expect-error 15
readEnv({}, { seats: { parse: (text: string, radix: number) => radix } })
type Case16 = Expect<Equal<DebugDeep<typeof config>, { readonly 0: string }>>
type Case17 = Expect<Equal<DebugDeep<typeof config2>, { readonly 1: number }>>
type Case18 = Expect<Equal<DebugDeep<typeof config3>, { readonly x: string }>>
type Case19 = Expect<Equal<DebugDeep<typeof config4>, { readonly deck: number }>>
// @ts-expect-error 20
readEnv({}, { id: { parse: 'number' }, 'on time': { parse: String, optional: true } })
// @ts-expect-error 21
readEnv({}, { 0: { parse: (text) => text.split(','), fallback: ['a'] }, 'first-class': {} })
// @ts-expect-error 22
readEnv({}, { 0: { parse: (text: string) => text || null }, 'on time': { parse: 'number' } })
// @ts-expect-error 23
readEnv({}, { lastStop: { parse: String, fallback: '' }, 0: { parse: String, optional: 1 } })
// @ts-expect-error 24
readEnv({}, { x: { optional: true }, id: { parse: () => Promise.resolve(1), optional: true } })
// @ts-expect-error 25
readEnv({}, { 0: { parse: (text: unknown) => new Date() }, id: String, '': { parse: Number, fallback: 0 } })
// @ts-expect-error 26
readEnv({}, { '': { parse: (text: string, radix: number) => radix }, 0: { parse: () => Promise.resolve(1) } })
// @ts-expect-error 27
readEnv({}, { 'a.b': { parse: (text: string) => text as 'chart' | 'sea' }, 12: { parse: String, optional: 'yes' } })
// @ts-expect-error 28
readEnv({}, { 12: { parse: Number, optional: Math.random() > 0.5 }, 'a.b': { parse: (text: 'on' | 'off') => text } })
// @ts-expect-error 29
readEnv({}, { deck: { parse: (text: string) => text.at(0), fallback: 'a', optional: Math.random() > 0.5 }, port: String })
// @ts-expect-error 30
readEnv({}, { lastStop: {}, 'first-class': { parse: () => Promise.resolve(1) }, 1: { parse: Number.parseInt, fallback: 15 } })
type Case31 = Expect<Equal<DebugDeep<typeof config5>, { readonly fare: boolean }>>
// @ts-expect-error 32
readEnv({}, { x: { parse: String, fallback: '' }, 1: { parse: 'number' }, 0: { parse: (text) => text.split(','), fallback: ['a'] } })
// @ts-expect-error 33
readEnv({}, { port: { parse: (text: string) => text || null, fallback: null, optional: true }, seats: { parse: String, optional: 1 } })
type Case34 = Expect<Equal<DebugDeep<typeof config6>, { readonly '': number; readonly 1: string[] }>>
// @ts-expect-error 35
readEnv({}, { x: { parse: 'number' }, fare: { parse: (text) => text === 'on' }, deck: { parse: (text) => text === 'on', optional: false } })
// @ts-expect-error 36
readEnv({}, { 0: String, x: { parse: Number.parseInt, fallback: 15, optional: false }, 12: { parse: (text) => text === 'on', fallback: false } })
type Case37 = Expect<Equal<DebugDeep<typeof config7>, { readonly '': 'chart' | 'sea' }>>
type Case38 = Expect<Equal<DebugDeep<typeof config8>, { readonly 1: boolean; readonly 0: Promise<number> }>>
type Case39 = Expect<Equal<DebugDeep<typeof config9>, { readonly 'on time': 'chart' | 'sea' }>>
// @ts-expect-error 40
readEnv({}, { 1: { parse: Number.parseInt, fallback: null, optional: true }, '': { parse: (text) => text.split(','), fallback: ['a'], optional: true } })
// @ts-expect-error 41
readEnv({}, { seats: { parse: String, optional: 1 }, 'a.b': { parse: String }, 1: { parse: (text: unknown) => new Date(), optional: Math.random() > 0.5 } })
// @ts-expect-error 42
readEnv({}, { 'a.b': { parse: String, optional: true }, lastStop: { parse: (text: string) => text as 'chart' | 'sea', fallback: 'chart', optional: true }, x: {} })
type Case43 = Expect<Equal<DebugDeep<typeof config10>, { readonly 'a.b': string; readonly port: Promise<number> }>>
type Case44 = Expect<Equal<DebugDeep<typeof config11>, { readonly 'first-class': string | undefined; readonly fare: string; readonly 1: string }>>
// @ts-expect-error 45
readEnv({}, { lastStop: { parse: (text: 'on' | 'off') => text }, seats: { parse: (text: string) => text.at(0), fallback: 'a', optional: false }, '': { parse: Number.parseInt } })
type Case46 = Expect<Equal<DebugDeep<typeof config12>, { readonly 'a.b': number; readonly seats: string; readonly 'on time': string[] }>>
// @ts-expect-error 47
readEnv({}, { 'on time': { parse: Number.parseInt, optional: false }, '': { optional: true }, fare: { parse: (text: string) => text as 'chart' | 'sea', optional: Math.random() > 0.5 } })
type Case48 = Expect<Equal<DebugDeep<typeof config13>, { readonly 0: string[]; readonly seats: string | null; readonly deck: number }>>
// @ts-expect-error 49
readEnv({}, { 'a.b': { parse: (text) => text.split(','), fallback: [1] }, '': { parse: (text: string) => text as 'chart' | 'sea', optional: false }, 12: { parse: Number, optional: false } })
// @ts-expect-error 50
readEnv({}, { 1: { parse: (text: string) => text as 'chart' | 'sea' }, port: { parse: () => Promise.resolve(1), optional: false }, seats: { parse: Number, fallback: '15', optional: true } })
// @ts-expect-error 51
readEnv({}, { 12: { parse: (text: 'on' | 'off') => text }, lastStop: { parse: (text) => text.split(',') }, x: { parse: (text: unknown) => new Date(), fallback: new Date(), optional: false } })
type Case52 = Expect<Equal<DebugDeep<typeof config14>, { readonly 1: Date; readonly 0: number; readonly '': number }>>
// @ts-expect-error 53
readEnv({}, { 'a.b': { parse: (text: string) => text as 'chart' | 'sea' }, 'first-class': { parse: Number, optional: Math.random() > 0.5 }, port: { parse: (text: string, radix: number) => radix } })
type Case54 = Expect<Equal<DebugDeep<typeof config15>, { readonly deck: number; readonly 'a.b': 'chart' | 'sea' }>>
// @ts-expect-error 55
readEnv({}, { 'on time': { parse: (text: string) => text.at(0), optional: false }, seats: { parse: (text: string) => text.at(0) }, deck: { parse: String, fallback: 0, optional: Math.random() > 0.5 } })
type Case56 = Expect<Equal<DebugDeep<typeof config16>, { readonly lastStop: number | undefined; readonly id: boolean | undefined; readonly x: string }>>
type Case57 = Expect<Equal<DebugDeep<typeof config17>, { readonly port: string | null; readonly 'first-class': number }>>
// @ts-expect-error 58
readEnv({}, { 12: { parse: (text: unknown) => new Date(), fallback: new Date() }, 'first-class': { parse: (text: string) => text.at(0), fallback: 'a', optional: true }, fare: { parse: String, optional: 'yes' } })
type Case59 = Expect<Equal<DebugDeep<typeof config18>, { readonly deck: string[]; readonly 'on time': Date; readonly lastStop: string }>>
type Case60 = Expect<Equal<DebugDeep<typeof config19>, { readonly 12: Promise<number>; readonly deck: string | undefined }>>
type Case61 = Expect<Equal<DebugDeep<typeof config20>, { readonly lastStop: number; readonly 1: 'chart' | 'sea' }>>
type Case62 = Expect<Equal<DebugDeep<typeof config21>, { readonly port: 'chart' | 'sea'; readonly x: string | undefined; readonly 12: 'chart' | 'sea' }>>
type Case63 = Expect<Equal<DebugDeep<typeof config22>, { readonly seats: Promise<number>; readonly x: Date }>>
type Case64 = Expect<Equal<DebugDeep<typeof config23>, { readonly fare: number; readonly 12: string[]; readonly x: string }>>
type Case65 = Expect<Equal<DebugDeep<typeof config24>, { readonly '': string | null; readonly fare: boolean; readonly port: number }>>
type Case66 = Expect<Equal<DebugDeep<typeof config25>, { readonly id: Promise<number>; readonly 0: string | null; readonly 'a.b': string | undefined | undefined }>>
