// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 66aab2d3569d
import type { Equal, Expect } from '@type-challenges/utils'
import { match } from './template'

declare const value: 1n | 2n | ''
declare const value2: true | false | number
declare const value3: 'off' | { length: 0 | 3 }
declare const value4: { light: 'red' | 'amber' | 'go'; bus: true | false }
declare const act: () => RegExp
declare const act2: () => Date
const result = match(value).otherwise(act2)
declare const act3: () => string[]
const result2 = match(value).otherwise(act3)
declare const act4: () => undefined
const result3 = match(value).otherwise(act4)
declare const act5: () => number
const result4 = match(value2).otherwise(act2)
declare const value5: 'red' | 'go' | 0 | null | undefined
const result5 = match(value).with('', act3).with(2n, act3).with(1n, act3).exhaustive()
declare const value6: { lane: 1 | undefined; bus: true | false } | { bus: true | false }
declare const value7: { a: true | false; b: true | false; c: true | false }
declare const value8: { a: { b: { c: true | false; d: 0 | null } } }
const result6 = match(value3).with({ length: 0 }, act4).with('off', act4).with({ length: 3 }, act4).exhaustive()
declare const value9: { car: { fast: true | false } | null; name: string }
declare const value10: { kind: 'press'; side: 1 | 2 } | { kind: 'tick'; seconds: number } | null
const result7 = match(value5).with(0, act2).with('red', act).with('go', act2).with(null, act2).with(undefined, act2).exhaustive()
const result8 = match(value7).with({ c: true, a: false }, act).with({ c: false }, act).with({ b: true }, act).with({ b: false, a: true }, act).exhaustive()
const result9 = match(value6).with({ bus: true }, act3).with({ lane: 1 }, act3).with({ bus: false }, act).exhaustive()
declare const value11: { main: { light: 'red' | 'go'; bus: true | false }; night: true | false }
const result10 = match(value8).with({ a: { b: { d: null, c: false } } }, act2).with({ a: { b: { c: false } } }, act4).with({ a: { b: { d: 0, c: true } } }, act4).otherwise(act4)
const result11 = match(value11).with({ night: false }, act).with({ night: true, main: { light: 'red' } }, act5).with({ night: true }, act5).exhaustive()
const result12 = match(value4).with({ light: 'amber', bus: true }, act5).with({ light: 'go' }, act2).with({ light: 'red', bus: true }, act5).with({ bus: false }, act5).exhaustive()
const result13 = match(value8).with({ a: { b: { d: null, c: false } } }, act).with({ a: { b: { d: null, c: true } } }, act).with({ a: { b: { d: 0, c: false } } }, act).with({ a: { b: { c: true, d: 0 } } }, act).exhaustive()
const result14 = match(value10).with({ kind: 'tick' }, act).with({ kind: 'press', side: 2 }, act5).with({ side: 1 }, act2).with(null, act2).exhaustive()
const result15 = match(value9).with({ name: 'n10' }, act5).with({ car: { fast: false }, name: 'n11' }, act).with({ car: null }, act4).with({ car: { fast: false } }, act3).with({ car: { fast: true } }, act3).exhaustive()

// @ts-expect-error 1
match(value).with(7n, () => 0)
// @ts-expect-error 2
match(value).with({ tram: 1 }, () => 0)
// @ts-expect-error 3
match(value2).with(7n, () => 0)
// @ts-expect-error 4
match(value2).with({ tram: 1 }, () => 0)
// @ts-expect-error 5
match(value3).with({ length: 7n }, () => 0)
// @ts-expect-error 6
match(value4).with({ bus: 7n }, () => 0)
// @ts-expect-error 7
match(value).with(1n, act).with(2n, act).exhaustive()
// case: 8
match(value3).otherwise((value) => { type Check = Expect<Equal<[], []>> })
type Case9 = Expect<Equal<typeof result, Date>>
// case: 10
match(value).with('', (value) => { type Check = Expect<Equal<[typeof value], ['']>> })
// case: 11
match(value).with(1n, (value) => { type Check = Expect<Equal<[typeof value], [1n]>> })
// case: 12
match(value).with(2n, (value) => { type Check = Expect<Equal<[typeof value], [2n]>> })
// @ts-expect-error 13
match(value2).with(true, act2).with(true, () => 0)
type Case14 = Expect<Equal<typeof result2, string[]>>
type Case15 = Expect<Equal<typeof result3, undefined>>
// @ts-expect-error 16
match(value).with('', act4).with(1n, act4).with('', () => 0)
// @ts-expect-error 17
match(value3).with('off', act5).with('off', () => 0)
type Case18 = Expect<Equal<typeof result4, Date>>
// case: 19
match(value2).with(true, (value) => { type Check = Expect<Equal<[typeof value], [true]>> })
// @ts-expect-error 20
match(value5).with(null, act2).with(null, () => 0)
// case: 21
match(value5).with(0, (value) => { type Check = Expect<Equal<[typeof value], [0]>> })
// @ts-expect-error 22
match(value3).with({ length: 3 }, act2).with('off', act2).exhaustive()
type Case23 = Expect<Equal<typeof result5, string[]>>
// @ts-expect-error 24
match(value6).with({ bus: false }, act2).exhaustive()
// @ts-expect-error 25
match(value7).with({ a: false }, act2).with({ a: false, b: true }, () => 0)
// @ts-expect-error 26
match(value4).with({ bus: true }, act).with({ bus: true, light: 'go' }, () => 0)
// @ts-expect-error 27
match(value7).with({ a: false, b: true }, act2).with({ a: true }, act2).exhaustive()
// @ts-expect-error 28
match(value4).with({ bus: false }, act).with({ light: 'go', bus: true }, act).exhaustive()
// @ts-expect-error 29
match(value6).with({ bus: false }, act).with({ lane: 1, bus: false }, () => 0)
// @ts-expect-error 30
match(value8).with({ a: { b: { d: null } } }, act2).with({ a: { b: { d: null, c: false } } }, () => 0)
type Case31 = Expect<Equal<typeof result6, undefined>>
// @ts-expect-error 32
match(value5).with(null, act5).with('go', act2).with(0, act2).with('red', act2).exhaustive()
// @ts-expect-error 33
match(value8).with({ a: { b: { d: 0, c: true } } }, act3).with({ a: { b: { d: null } } }, act3).exhaustive()
// @ts-expect-error 34
match(value9).with({ car: { fast: false } }, act).with({ name: 'n10', car: { fast: false } }, () => 0)
// @ts-expect-error 35
match(value10).with({ side: 2, kind: 'press' }, act4).with({ side: 2 }, () => 0)
// @ts-expect-error 36
match(value2).with(10, act3).with(true, act5).with(false, act3).with(11, act3).with(12, act5).exhaustive()
// case: 37
match(value8).with({ a: { b: { d: null, c: false } } }, (value) => { type Check = Expect<Equal<[typeof value.a.b.c, typeof value.a.b.d], [false, null]>> })
// case: 38
match(value3).with('off', act).with({ length: 3 }, act).with({ length: 0 }, (value) => { type Check = Expect<Equal<[typeof value.length], [0]>> })
type Case39 = Expect<Equal<typeof result7, Date | RegExp>>
type Case40 = Expect<Equal<typeof result8, RegExp>>
type Case41 = Expect<Equal<typeof result9, string[] | RegExp>>
// @ts-expect-error 42
match(value11).with({ night: false }, act3).with({ main: { bus: false, light: 'red' }, night: true }, act3).with({ main: { light: 'go' }, night: false }, () => 0)
// case: 43
match(value8).with({ a: { b: { d: null } } }, act3).with({ a: { b: { c: true, d: 0 } } }, act3).otherwise((value) => { type Check = Expect<Equal<[typeof value.a.b.c, typeof value.a.b.d], [false, 0]>> })
// case: 44
match(value6).with({ lane: undefined, bus: true }, act3).with({ lane: 1, bus: true }, act3).with({ bus: false }, (value) => { type Check = Expect<Equal<[typeof value.bus], [false]>> })
// @ts-expect-error 45
match(value10).with({ kind: 'press', side: 1 }, act3).with(null, act3).with({ seconds: 10 }, act3).with({ kind: 'press', side: 2 }, act5).exhaustive()
// case: 46
match(value9).with({ name: 'n10', car: { fast: false } }, act5).with({ car: { fast: true }, name: 'n11' }, (value) => { type Check = Expect<Equal<[typeof value.car.fast, typeof value.name], [true, 'n11']>> })
type Case47 = Expect<Equal<typeof result10, Date | undefined>>
type Case48 = Expect<Equal<typeof result11, RegExp | number>>
type Case49 = Expect<Equal<typeof result12, number | Date>>
// @ts-expect-error 50
match(value7).with({ c: true, a: false, b: true }, act5).with({ b: true, a: true }, act4).with({ b: false, c: true, a: true }, act4).with({ c: true, tram: 1, b: false, a: false }, () => 0)
// case: 51
match(value10).with({ seconds: 10, kind: 'tick' }, act3).with({ side: 2, kind: 'press' }, act5).with(null, (value) => { type Check = Expect<Equal<[typeof value], [null]>> })
type Case52 = Expect<Equal<typeof result13, RegExp>>
// case: 53
match(value7).with({ b: false, c: true }, act5).with({ c: true, b: true, a: true }, act5).with({ b: false, a: false }, (value) => { type Check = Expect<Equal<[typeof value.a, typeof value.b, typeof value.c], [false, false, false]>> })
type Case54 = Expect<Equal<typeof result14, RegExp | number | Date>>
// case: 55
match(value4).with({ light: 'go' }, act2).with({ light: 'amber' }, act4).with({ light: 'red', bus: true }, act2).with({ bus: false }, (value) => { type Check = Expect<Equal<[typeof value.light, typeof value.bus], ['red', false]>> })
// @ts-expect-error 56
match(value11).with({ night: true }, act4).with({ main: { light: 'go', bus: true } }, act3).with({ main: { bus: false, light: 'red' } }, act4).with({ main: { bus: false, light: 'go' }, night: false }, act3).exhaustive()
// @ts-expect-error 57
match(value9).with({ car: null, name: 'n10' }, act3).with({ car: { fast: true } }, act4).with({ car: { fast: false }, name: 'n11' }, act5).with({ name: 'n12', car: null }, act3).with({ car: null }, act3).exhaustive()
// case: 58
match(value11).with({ night: false, main: { light: 'go' } }, act5).with({ night: true }, act5).with({ night: false, main: { bus: false, light: 'red' } }, (value) => { type Check = Expect<Equal<[typeof value.main.light, typeof value.main.bus, typeof value.night], ['red', false, false]>> })
type Case59 = Expect<Equal<typeof result15, number | RegExp | undefined | string[]>>
