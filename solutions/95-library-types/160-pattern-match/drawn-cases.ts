// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 5deb582e75d9
import type { Equal, Expect } from '@type-challenges/utils'
import { match } from './template'

declare const value: true | false | number
declare const value2: 'off' | { length: 0 | 3 }
declare const value3: 'red' | 'go' | 0 | null | undefined
declare const act: () => Date
declare const act2: () => string[]
const result = match(value).otherwise(act)
declare const value4: { a: { b: { c: true | false; d: 0 | null } } }
declare const act3: () => RegExp
const result2 = match(value).otherwise(act3)
declare const act4: () => number
const result3 = match(value).otherwise(act4)
declare const value5: { a: true | false; b: true | false; c: true | false }
const result4 = match(value2).otherwise(act)
declare const value6: { car: { fast: true | false } | null; name: string }
declare const value7: { lane: 1 | undefined; bus: true | false } | { bus: true | false }
declare const value8: { light: 'red' | 'amber' | 'go'; bus: true | false }
declare const value9: { main: { light: 'red' | 'go'; bus: true | false }; night: true | false }
declare const act5: () => undefined
const result5 = match(value2).with({ length: 3 }, act4).with({ length: 0 }, act4).with('off', act4).exhaustive()
declare const value10: { kind: 'press'; side: 1 | 2 } | { kind: 'tick'; seconds: number } | null
const result6 = match(value4).with({ a: { b: { d: 0 } } }, act).with({ a: { b: { d: null } } }, act3).exhaustive()
const result7 = match(value3).with(0, act).with('go', act3).with(null, act).with('red', act3).with(undefined, act3).exhaustive()
const result8 = match(value7).with({ bus: false }, act5).with({ bus: true, lane: undefined }, act5).with({ bus: true }, act5).exhaustive()
const result9 = match(value5).with({ a: false }, act4).with({ b: true }, act).with({ b: false, a: true }, act).exhaustive()
const result10 = match(value8).with({ bus: false }, act3).with({ light: 'amber', bus: true }, act).with({ bus: true }, act3).exhaustive()
const result11 = match(value9).with({ main: { bus: false } }, act).with({ night: true }, act2).with({ night: false }, act).exhaustive()
const result12 = match(value10).with(null, act2).with({ kind: 'tick' }, act2).with({ side: 1, kind: 'press' }, act).with({ kind: 'press', side: 2 }, act3).exhaustive()

// @ts-expect-error 1
match(value).with(7n, () => 0)
// @ts-expect-error 2
match(value).with({ tram: 1 }, () => 0)
// @ts-expect-error 3
match(value2).with({ tram: 1 }, () => 0)
// @ts-expect-error 4
match(value3).with(7n, () => 0)
// @ts-expect-error 5
match(value2).with({ length: 7n }, () => 0)
// case: 6
match(value2).otherwise((value) => { type Check = Expect<Equal<[], []>> })
// @ts-expect-error 7
match(value2).with('off', act).with('off', () => 0)
// @ts-expect-error 8
match(value).with(false, act2).with(false, () => 0)
type Case9 = Expect<Equal<typeof result, Date>>
// case: 10
match(value).with(10, (value) => { type Check = Expect<Equal<[typeof value], [10]>> })
// @ts-expect-error 11
match(value4).with({ a: { b: { c: false, d: 7n } } }, () => 0)
type Case12 = Expect<Equal<typeof result2, RegExp>>
type Case13 = Expect<Equal<typeof result3, number>>
// @ts-expect-error 14
match(value5).with({ a: false, c: 7n, b: true }, () => 0)
type Case15 = Expect<Equal<typeof result4, Date>>
// case: 16
match(value).with(true, (value) => { type Check = Expect<Equal<[typeof value], [true]>> })
// case: 17
match(value).with(false, (value) => { type Check = Expect<Equal<[typeof value], [false]>> })
// @ts-expect-error 18
match(value6).with({ name: 7n, car: { fast: false } }, () => 0)
// @ts-expect-error 19
match(value3).with('go', act2).with('go', () => 0)
// @ts-expect-error 20
match(value7).with({ lane: 7n, bus: false }, () => 0)
// @ts-expect-error 21
match(value2).with({ length: 0 }, act3).with('off', act3).exhaustive()
// case: 22
match(value3).with('go', (value) => { type Check = Expect<Equal<[typeof value], ['go']>> })
// case: 23
match(value2).with({ length: 3 }, (value) => { type Check = Expect<Equal<[typeof value.length], [3]>> })
// @ts-expect-error 24
match(value8).with({ bus: false }, act).exhaustive()
// @ts-expect-error 25
match(value9).with({ night: 7n, main: { light: 'red', bus: false } }, () => 0)
// @ts-expect-error 26
match(value5).with({ b: false }, act4).with({ a: false, c: false, b: false }, () => 0)
// @ts-expect-error 27
match(value8).with({ bus: true }, act5).with({ bus: true, light: 'amber' }, () => 0)
// @ts-expect-error 28
match(value7).with({ bus: false }, act5).with({ lane: 1 }, act5).exhaustive()
// @ts-expect-error 29
match(value7).with({ bus: false }, act2).with({ bus: false, lane: 1 }, () => 0)
type Case30 = Expect<Equal<typeof result5, number>>
// @ts-expect-error 31
match(value).with(10, act4).with(false, act4).with(true, act).with(11, act4).with(12, act).exhaustive()
// @ts-expect-error 32
match(value4).with({ a: { b: { d: 0, c: true } } }, act3).with({ a: { b: { c: false } } }, act3).exhaustive()
// @ts-expect-error 33
match(value5).with({ b: true, a: true, c: false }, act5).with({ a: true, b: 7n, c: true }, () => 0)
// @ts-expect-error 34
match(value3).with('red', act4).with('go', act3).with(null, act3).with(0, act3).exhaustive()
// @ts-expect-error 35
match(value8).with({ bus: false, light: 'go' }, act3).with({ bus: false, light: 'red', tram: 1 }, () => 0)
// case: 36
match(value8).with({ bus: true, light: 'red' }, (value) => { type Check = Expect<Equal<[typeof value.light, typeof value.bus], ['red', true]>> })
// @ts-expect-error 37
match(value5).with({ b: true }, act3).with({ b: false, a: true }, act4).exhaustive()
// @ts-expect-error 38
match(value4).with({ a: { b: { c: true } } }, act).with({ a: { b: { c: false, d: null } } }, act).with({ a: { b: { d: null } } }, () => 0)
// @ts-expect-error 39
match(value10).with({ kind: 'press' }, act2).with({ kind: 'tick' }, act3).exhaustive()
// @ts-expect-error 40
match(value9).with({ main: { light: 'go' }, night: false }, act4).with({ main: { light: 'go' }, night: false }, () => 0)
type Case41 = Expect<Equal<typeof result6, Date | RegExp>>
type Case42 = Expect<Equal<typeof result7, Date | RegExp>>
// @ts-expect-error 43
match(value9).with({ night: true, main: { light: 'red' } }, act5).with({ night: true, main: { bus: true, light: 7n } }, () => 0)
// case: 44
match(value6).with({ car: { fast: false }, name: 'n10' }, act2).with({ name: 'n11' }, (value) => { type Check = Expect<Equal<[typeof value.name], ['n11']>> })
// @ts-expect-error 45
match(value10).with({ kind: 'tick', seconds: 10 }, act3).with({ kind: 'press' }, act3).with(null, act3).with({ side: 2, kind: 'press' }, () => 0)
type Case46 = Expect<Equal<typeof result8, undefined>>
type Case47 = Expect<Equal<typeof result9, number | Date>>
// case: 48
match(value7).with({ bus: false }, act4).with({ bus: true, lane: 1 }, (value) => { type Check = Expect<Equal<[typeof value.lane, typeof value.bus], [1, true]>> })
type Case49 = Expect<Equal<typeof result10, RegExp | Date>>
// case: 50
match(value4).with({ a: { b: { d: null } } }, act3).with({ a: { b: { c: true, d: 0 } } }, (value) => { type Check = Expect<Equal<[typeof value.a.b.c, typeof value.a.b.d], [true, 0]>> })
// @ts-expect-error 51
match(value6).with({ name: 'n10', car: { fast: false } }, act2).with({ car: { fast: true } }, act).with({ car: { fast: true }, name: 'n11' }, () => 0)
// case: 52
match(value4).with({ a: { b: { d: null, c: true } } }, act3).with({ a: { b: { d: 0, c: false } } }, (value) => { type Check = Expect<Equal<[typeof value.a.b.c, typeof value.a.b.d], [false, 0]>> })
// case: 53
match(value9).with({ main: { bus: false, light: 'go' }, night: true }, (value) => { type Check = Expect<Equal<[typeof value.main.light, typeof value.main.bus, typeof value.night], ['go', false, true]>> })
// case: 54
match(value5).with({ b: true, c: false }, act).with({ c: true, a: true, b: false }, (value) => { type Check = Expect<Equal<[typeof value.a, typeof value.b, typeof value.c], [true, false, true]>> })
type Case55 = Expect<Equal<typeof result11, Date | string[]>>
// case: 56
match(value10).with(null, act2).with({ kind: 'tick', seconds: 10 }, act2).with({ side: 2 }, (value) => { type Check = Expect<Equal<[typeof value.kind, typeof value.side], ['press', 2]>> })
// @ts-expect-error 57
match(value9).with({ main: { light: 'red' }, night: false }, act).with({ night: true }, act).with({ night: false, main: { bus: false, light: 'go' } }, act3).exhaustive()
// @ts-expect-error 58
match(value6).with({ name: 'n10' }, act).with({ car: { fast: true }, name: 'n11' }, act4).with({ car: null }, act).with({ car: { fast: false }, name: 'n12' }, act4).with({ name: 'n13', car: { fast: true } }, act).exhaustive()
type Case59 = Expect<Equal<typeof result12, string[] | Date | RegExp>>
