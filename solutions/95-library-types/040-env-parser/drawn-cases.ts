// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 0aa8437cc56a
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import { readEnv } from './template'

type DebugDeep<T> = T extends string | number | bigint | symbol | Function | Date | RegExp | Promise<unknown> | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown> ? T : T extends object ? { [Key in keyof T]: DebugDeep<T[Key]> } : T
const config = readEnv({}, { 0: { parse: String } })
const config2 = readEnv({}, { 1: { parse: Number } })
const config3 = readEnv({}, { 12: { parse: String } })
const config4 = readEnv({}, { fare: { parse: Number } })
const config5 = readEnv({}, { '': { parse: Number, fallback: 0, optional: true } })
declare const entry: { parse: (text: string) => 7; optional?: true }
const result = readEnv({}, { port: entry }).port
declare const entry2: { parse: (text: string) => 7; optional?: false }
const result2 = readEnv({}, { port: entry2 }).port
const config6 = readEnv({}, { 0: { parse: (text: string) => text || null, fallback: null, optional: true } })
const config7 = readEnv({}, { ports: { parse: Number, fallback: 0 }, 0: { parse: () => Promise.resolve(1) } })
declare const entry3: { parse: (text: string) => 7; optional?: boolean }
const result3 = readEnv({}, { port: entry3 }).port
const config8 = readEnv({}, { x: { parse: (text: string) => text as 'chart' | 'sea', fallback: 'sea', optional: true } })
const config9 = readEnv({}, { 1.5: { parse: (text: string) => text as 'chart' | 'sea', fallback: 'chart', optional: true } })
const config10 = readEnv({}, { port: { parse: Number.parseInt, fallback: 15 }, ports: { parse: String, fallback: '', optional: true } })
const config11 = readEnv({}, { ports: { parse: (text: unknown) => new Date() }, fare: { parse: Number, optional: false }, _tag: { parse: String } })
const config12 = readEnv({}, { 'a.b': { parse: String, fallback: '' }, fare: { parse: (text: string) => text as 'chart' | 'sea', optional: false } })
const config13 = readEnv({}, { 1: { parse: Number.parseInt, optional: Math.random() > 0.5 }, 12: { parse: (text) => text === 'on', optional: false } })
const config14 = readEnv({}, { deck: { parse: (text: string) => text || null, optional: false }, 12: { parse: (text) => text.split(','), fallback: ['a'] } })
const config15 = readEnv({}, { id: { parse: String }, Id: { parse: Number, fallback: 0, optional: false }, 'on time': { parse: Number.parseInt, fallback: 15, optional: true } })
const config16 = readEnv({}, { _tag: { parse: (text: string) => text.at(0), fallback: 'a', optional: true }, été: { parse: (text) => text.split(','), fallback: ['a'], optional: true } })
const config17 = readEnv({}, { 1: { parse: String, fallback: '' }, 12: { parse: Number.parseInt, optional: Math.random() > 0.5 }, 0: { parse: (text: string) => text as 'chart' | 'sea' } })
const config18 = readEnv({}, { Id: { parse: (text) => text === 'on' }, 'a.b': { parse: Number, fallback: 0, optional: true }, 'first-class': { parse: Number, fallback: 0, optional: true } })
const config19 = readEnv({}, { '': { parse: (text: string) => text as 'chart' | 'sea', fallback: 'sea' }, été: { parse: (text: string) => text.at(0) }, '7': { parse: String, optional: false } })
const config20 = readEnv({}, { id: { parse: Number, fallback: 0, optional: Math.random() > 0.5 }, 1.5: { parse: Number.parseInt }, Id: { parse: (text: unknown) => new Date(), optional: false } })
const config21 = readEnv({}, { _tag: { parse: (text: unknown) => new Date(), fallback: new Date(), optional: true }, lastStop: { parse: (text) => text === 'on', fallback: false, optional: true } })
const config22 = readEnv({}, { port: { parse: () => Promise.resolve(1), optional: false }, ports: { parse: Number.parseInt }, 12: { parse: (text: string) => text.at(0), optional: Math.random() > 0.5 } })
const config23 = readEnv({}, { x: { parse: (text: string) => text as 'chart' | 'sea', optional: Math.random() > 0.5 }, id: { parse: (text) => text.split(',') }, 'first-class': { parse: (text: string) => text || null } })
const config24 = readEnv({}, { 1.5: { parse: () => Promise.resolve(1), fallback: Promise.resolve(2), optional: true }, x: { parse: String, optional: true }, '7': { parse: String, fallback: '', optional: Math.random() > 0.5 } })
const config25 = readEnv({}, { _tag: { parse: Number.parseInt, fallback: 15, optional: false }, ports: { parse: (text: string) => text || null, optional: true }, 1.5: { parse: (text: string) => text as 'chart' | 'sea', optional: false } })

// @ts-expect-error 1
readEnv({}, { 1: {} })
// @ts-expect-error 2
readEnv({}, { x: {} })
// @ts-expect-error 3
readEnv({}, { 12: {} })
// @ts-expect-error 4
readEnv({}, { Id: {} })
// @ts-expect-error 5
readEnv({}, { 12: String })
// @ts-expect-error 6
readEnv({}, { '7': String })
// @ts-expect-error 7
readEnv({}, { 'first-class': {} })
// @ts-expect-error 8
readEnv({}, { 'on time': String })
// @ts-expect-error 9
readEnv({}, { 0: { optional: true } })
// @ts-expect-error 10
readEnv({}, { '': { parse: 'number' } })
// @ts-expect-error 11
readEnv({}, { deck: { parse: Number }, fare: {} })
// @ts-expect-error 12
readEnv({}, { x: { parse: String }, été: String })
// @ts-expect-error 13
readEnv({}, { id: { parse: String, optional: 1 } })
// @ts-expect-error 14
readEnv({}, { Id: { parse: Number, fallback: '15' } })
// @ts-expect-error 15
readEnv({}, { ports: { parse: String, optional: 'yes' } })
// @ts-expect-error 16
readEnv({}, { '': { parse: String }, été: { optional: true } })
// @ts-expect-error 17
readEnv({}, { '7': { parse: String, fallback: '' }, Id: String })
// @ts-expect-error 18
readEnv({}, { 12: {}, lastStop: { parse: Number, optional: true } })
// @ts-expect-error 19
readEnv({}, { id: String, 'first-class': { parse: Number.parseInt } })
// @ts-expect-error 20
readEnv({}, { _tag: { parse: (text: string, radix: number) => radix } })
// @ts-expect-error 21
readEnv({}, { 1: { parse: Number.parseInt }, port: { parse: 'number' } })
// @ts-expect-error 22
readEnv({}, { lastStop: { parse: (text: string, radix: number) => radix } })
type Case23 = Expect<Equal<DebugDeep<typeof config>, { readonly 0: string }>>
type Case24 = Expect<Equal<DebugDeep<typeof config2>, { readonly 1: number }>>
type Case25 = Expect<Equal<DebugDeep<typeof config3>, { readonly 12: string }>>
type Case26 = Expect<Equal<DebugDeep<typeof config4>, { readonly fare: number }>>
// @ts-expect-error 27
readEnv({}, { _tag: { parse: Number }, deck: { parse: String, optional: 'yes' } })
// @ts-expect-error 28
readEnv({}, { fare: { parse: (text: unknown) => new Date(), fallback: {}, optional: true } })
// @ts-expect-error 29
readEnv({}, { '7': {}, 1.5: { parse: () => Promise.resolve(1), optional: Math.random() > 0.5 } })
// @ts-expect-error 30
readEnv({}, { id: { parse: (text: string) => text as 'chart' | 'sea', optional: true }, '': {} })
type Case31 = Expect<Equal<DebugDeep<typeof config5>, { readonly '': number }>>
// @ts-expect-error 32
readEnv({}, { ports: { parse: Number }, port: { optional: true }, _tag: { parse: (text) => text === 'on' } })
// @ts-expect-error 33
readEnv({}, { ports: { parse: (text) => text.split(',') }, 'on time': { parse: (text: 'on' | 'off') => text } })
// @ts-expect-error 34
readEnv({}, { 'a.b': { parse: Number, fallback: '15', optional: false }, 1.5: { parse: (text: unknown) => new Date() } })
// @ts-expect-error 35
readEnv({}, { 'a.b': { parse: Number, fallback: 0, optional: Math.random() > 0.5 }, lastStop: { parse: String, optional: 1 } })
type Case36 = Expect<Equal<typeof result, 7 | undefined>>
// @ts-expect-error 37
readEnv({}, { x: { optional: true }, Id: { parse: (text) => text === 'on', optional: false }, id: { parse: Number, fallback: 0 } })
type Case38 = Expect<Equal<typeof result2, 7>>
type Case39 = Expect<Equal<DebugDeep<typeof config6>, { readonly 0: string | null }>>
type Case40 = Expect<Equal<DebugDeep<typeof config7>, { readonly ports: number; readonly 0: Promise<number> }>>
type Case41 = Expect<Equal<typeof result3, 7 | undefined>>
// @ts-expect-error 42
readEnv({}, { 'first-class': { parse: String, optional: 1 }, id: { parse: (text) => text.split(','), fallback: ['a'], optional: true } })
type Case43 = Expect<Equal<DebugDeep<typeof config8>, { readonly x: 'chart' | 'sea' }>>
type Case44 = Expect<Equal<DebugDeep<typeof config9>, { readonly 1.5: 'chart' | 'sea' }>>
// @ts-expect-error 45
readEnv({}, { été: { parse: 'number' }, 12: { parse: () => Promise.resolve(1), optional: true }, 1: { parse: String, fallback: '', optional: true } })
// @ts-expect-error 46
readEnv({}, { 1: { parse: (text: string) => text || null, fallback: null, optional: false }, 1.5: { parse: (text) => text === 'on' }, lastStop: String })
// @ts-expect-error 47
readEnv({}, { 12: { parse: () => Promise.resolve(1), optional: true }, _tag: { parse: String, fallback: '' }, 'a.b': { parse: String, optional: 'yes' } })
// @ts-expect-error 48
readEnv({}, { '7': { parse: (text: string) => text.at(0) }, deck: { parse: Number.parseInt, fallback: 15, optional: true }, 'on time': { parse: 'number' } })
type Case49 = Expect<Equal<DebugDeep<typeof config10>, { readonly port: number; readonly ports: string }>>
// @ts-expect-error 50
readEnv({}, { 1.5: { parse: (text) => text.split(','), optional: true }, fare: { optional: true }, deck: { parse: (text: string) => text as 'chart' | 'sea' } })
// @ts-expect-error 51
readEnv({}, { '7': { parse: 'number' }, '': { parse: (text: unknown) => new Date() }, port: { parse: (text) => text.split(','), optional: Math.random() > 0.5 } })
// @ts-expect-error 52
readEnv({}, { lastStop: { parse: String, fallback: '', optional: false }, 0: { parse: (text: unknown) => new Date() }, 'first-class': { parse: String, optional: 1 } })
type Case53 = Expect<Equal<DebugDeep<typeof config11>, { readonly ports: Date; readonly fare: number; readonly _tag: string }>>
type Case54 = Expect<Equal<DebugDeep<typeof config12>, { readonly 'a.b': string; readonly fare: 'chart' | 'sea' }>>
type Case55 = Expect<Equal<DebugDeep<typeof config13>, { readonly 1: number | undefined; readonly 12: boolean }>>
type Case56 = Expect<Equal<DebugDeep<typeof config14>, { readonly deck: string | null; readonly 12: string[] }>>
// @ts-expect-error 57
readEnv({}, { deck: { parse: String }, 0: { parse: (text: string) => text || null, fallback: null }, été: { parse: (text: string) => text as 'chart' | 'sea', fallback: String(1) } })
// @ts-expect-error 58
readEnv({}, { 'a.b': { parse: (text: string) => text.at(0), fallback: 'a', optional: false }, '': { parse: Number.parseInt, fallback: 15, optional: Math.random() > 0.5 }, 1: String })
// @ts-expect-error 59
readEnv({}, { port: { parse: Number, optional: Math.random() > 0.5 }, ports: { parse: (text: 'on' | 'off') => text }, x: { parse: (text) => text === 'on', optional: Math.random() > 0.5 } })
type Case60 = Expect<Equal<DebugDeep<typeof config15>, { readonly id: string; readonly Id: number; readonly 'on time': number }>>
type Case61 = Expect<Equal<DebugDeep<typeof config16>, { readonly _tag: string | undefined; readonly été: string[] }>>
type Case62 = Expect<Equal<DebugDeep<typeof config17>, { readonly 1: string; readonly 12: number | undefined; readonly 0: 'chart' | 'sea' }>>
type Case63 = Expect<Equal<DebugDeep<typeof config18>, { readonly Id: boolean; readonly 'a.b': number; readonly 'first-class': number }>>
type Case64 = Expect<Equal<DebugDeep<typeof config19>, { readonly '': 'chart' | 'sea'; readonly été: string | undefined; readonly '7': string }>>
type Case65 = Expect<Equal<DebugDeep<typeof config20>, { readonly id: number; readonly 1.5: number; readonly Id: Date }>>
type Case66 = Expect<Equal<DebugDeep<typeof config21>, { readonly _tag: Date; readonly lastStop: boolean }>>
type Case67 = Expect<Equal<DebugDeep<typeof config22>, { readonly port: Promise<number>; readonly ports: number; readonly 12: string | undefined | undefined }>>
// @ts-expect-error 68
readEnv({}, { ports: { parse: () => Promise.resolve(1) }, 0: { parse: (text) => text.split(','), fallback: [1], optional: false }, 'first-class': { parse: (text: string) => text as 'chart' | 'sea', optional: Math.random() > 0.5 } })
type Case69 = Expect<Equal<DebugDeep<typeof config23>, { readonly x: 'chart' | 'sea' | undefined; readonly id: string[]; readonly 'first-class': string | null }>>
type Case70 = Expect<Equal<DebugDeep<typeof config24>, { readonly 1.5: Promise<number>; readonly x: string | undefined; readonly '7': string }>>
type Case71 = Expect<Equal<DebugDeep<typeof config25>, { readonly _tag: number; readonly ports: string | null | undefined; readonly 1.5: 'chart' | 'sea' }>>
