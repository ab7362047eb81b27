// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 829264fd6182
import type { Equal, Expect } from '@type-challenges/utils'
import { match } from './template'

declare const value: 1n | 2n | ''
declare const value2: true | false | number
declare const act: () => number
declare const value3: { car: { fast: true | false } | null; name: string }
declare const value4: { light: 'red' | 'amber' | 'go'; bus: true | false }
declare const act2: () => RegExp
declare const value5: 'off' | { length: 0 | 3 }
declare const act3: () => Date
const result = match(value).otherwise(act3)
declare const act4: () => string[]
const result2 = match(value).otherwise(act4)
declare const act5: () => undefined
const result3 = match(value).otherwise(act5)
declare const value6: { a: { b: { c: true | false; d: 0 | null } } }
const result4 = match(value2).otherwise(act3)
declare const value7: 'red' | 'go' | 0 | null | undefined
const result5 = match(value).with('', act4).with(2n, act4).with(1n, act4).exhaustive()
declare const value8: { lane: 1 | undefined; bus: true | false } | { bus: true | false }
const result6 = match(value).with(2n, act2).with('', act).otherwise(act)
declare const value9: { a: true | false; b: true | false; c: true | false }
const result7 = match(value5).with({ length: 0 }, act5).with('off', act5).with({ length: 3 }, act5).exhaustive()
declare const value10: { kind: 'press'; side: 1 | 2 } | { kind: 'tick'; seconds: number } | null
const result8 = match(value7).with(0, act3).with('red', act2).with('go', act3).with(null, act3).with(undefined, act3).exhaustive()
const result9 = match(value9).with({ c: true, a: false }, act2).with({ c: false }, act2).with({ b: true }, act2).with({ b: false, a: true }, act2).exhaustive()
const result10 = match(value8).with({ bus: true }, act4).with({ lane: 1 }, act4).with({ bus: false }, act2).exhaustive()
declare const value11: { main: { light: 'red' | 'go'; bus: true | false }; night: true | false }
const result11 = match(value6).with({ a: { b: { d: null } } }, act4).with({ a: { b: { d: 0, c: true } } }, act4).with({ a: { b: { d: 0 } } }, act3).exhaustive()
const result12 = match(value11).with({ night: false }, act2).with({ night: true, main: { light: 'red' } }, act).with({ night: true }, act).exhaustive()
const result13 = match(value4).with({ light: 'amber', bus: true }, act).with({ light: 'go' }, act3).with({ light: 'red', bus: true }, act).with({ bus: false }, act).exhaustive()
const result14 = match(value10).with({ kind: 'tick' }, act2).with({ kind: 'press', side: 2 }, act).with({ side: 1 }, act3).with(null, act3).exhaustive()
const result15 = match(value3).with({ name: 'n10' }, act).with({ car: { fast: false }, name: 'n11' }, act2).with({ car: null }, act5).with({ car: { fast: false } }, act4).with({ car: { fast: true } }, act4).exhaustive()

// @ts-expect-error 1
match(value).with(7n, () => 0)
// @ts-expect-error 2
match(value).with({ tram: 1 }, () => 0)
// @ts-expect-error 3
match(value2).with(7n, () => 0)
// @ts-expect-error 4
match(value2).with({ tram: 1 }, () => 0)
// @ts-expect-error 5
match(value).with(2n, act).with(2n, () => 0)
// @ts-expect-error 6
match(value3).with({ car: 7n }, () => 0)
// @ts-expect-error 7
match(value4).with({ bus: 7n }, () => 0)
// @ts-expect-error 8
match(value).with(2n, act2).with('', act2).exhaustive()
// case: 9
match(value5).otherwise((value) => { type Check = Expect<Equal<[], []>> })
type Case10 = Expect<Equal<typeof result, Date>>
// case: 11
match(value).with('', (value) => { type Check = Expect<Equal<[typeof value], ['']>> })
// case: 12
match(value).with(1n, (value) => { type Check = Expect<Equal<[typeof value], [1n]>> })
// case: 13
match(value).with(2n, (value) => { type Check = Expect<Equal<[typeof value], [2n]>> })
// @ts-expect-error 14
match(value2).with(true, act3).with(true, () => 0)
type Case15 = Expect<Equal<typeof result2, string[]>>
type Case16 = Expect<Equal<typeof result3, undefined>>
// @ts-expect-error 17
match(value6).with({ a: { b: { c: true, d: 7n } } }, () => 0)
type Case18 = Expect<Equal<typeof result4, Date>>
// @ts-expect-error 19
match(value7).with(null, act3).with(null, () => 0)
// @ts-expect-error 20
match(value3).with({ name: 7n, car: { fast: true } }, () => 0)
// @ts-expect-error 21
match(value5).with({ length: 3 }, act3).with('off', act3).exhaustive()
type Case22 = Expect<Equal<typeof result5, string[]>>
// @ts-expect-error 23
match(value8).with({ bus: false }, act3).exhaustive()
// @ts-expect-error 24
match(value5).with({ length: 0 }, act2).with({ length: 3 }, act2).with({ length: 3 }, () => 0)
// case: 25
match(value).with('', act2).with(2n, act2).with(1n, (value) => { type Check = Expect<Equal<[typeof value], [1n]>> })
type Case26 = Expect<Equal<typeof result6, RegExp | number>>
// @ts-expect-error 27
match(value4).with({ bus: true }, act2).with({ bus: true, light: 'go' }, () => 0)
// @ts-expect-error 28
match(value9).with({ a: false, b: true }, act3).with({ a: true }, act3).exhaustive()
// case: 29
match(value7).with(null, act3).with(0, (value) => { type Check = Expect<Equal<[typeof value], [0]>> })
// case: 30
match(value8).with({ bus: false }, (value) => { type Check = Expect<Equal<[typeof value.bus], [false]>> })
// @ts-expect-error 31
match(value4).with({ bus: false }, act2).with({ light: 'go', bus: true }, act2).exhaustive()
// case: 32
match(value2).with(true, act5).with(false, act5).with(10, (value) => { type Check = Expect<Equal<[typeof value], [10]>> })
// @ts-expect-error 33
match(value8).with({ bus: false }, act2).with({ lane: 1, bus: false }, () => 0)
// @ts-expect-error 34
match(value6).with({ a: { b: { d: null } } }, act3).with({ a: { b: { d: null, c: false } } }, () => 0)
// @ts-expect-error 35
match(value9).with({ b: false, a: true }, act5).with({ b: false, c: false, a: true }, () => 0)
type Case36 = Expect<Equal<typeof result7, undefined>>
// @ts-expect-error 37
match(value7).with(null, act).with('go', act3).with(0, act3).with('red', act3).exhaustive()
// @ts-expect-error 38
match(value6).with({ a: { b: { d: 0, c: true } } }, act4).with({ a: { b: { d: null } } }, act4).exhaustive()
// @ts-expect-error 39
match(value3).with({ car: { fast: false } }, act2).with({ name: 'n10', car: { fast: false } }, () => 0)
// @ts-expect-error 40
match(value10).with({ side: 2, kind: 'press' }, act5).with({ side: 2 }, () => 0)
// @ts-expect-error 41
match(value2).with(10, act4).with(true, act).with(false, act4).with(11, act4).with(12, act).exhaustive()
// @ts-expect-error 42
match(value7).with('go', act3).with(undefined, act3).with('red', act3).with(null, act).exhaustive()
// case: 43
match(value5).with({ length: 3 }, act).with({ length: 0 }, act).with('off', (value) => { type Check = Expect<Equal<[typeof value], ['off']>> })
// case: 44
match(value6).with({ a: { b: { d: null, c: false } } }, (value) => { type Check = Expect<Equal<[typeof value.a.b.c, typeof value.a.b.d], [false, null]>> })
// case: 45
match(value3).with({ car: { fast: true }, name: 'n10' }, (value) => { type Check = Expect<Equal<[typeof value.car.fast, typeof value.name], [true, 'n10']>> })
type Case46 = Expect<Equal<typeof result8, Date | RegExp>>
type Case47 = Expect<Equal<typeof result9, RegExp>>
// case: 48
match(value4).with({ bus: true }, act3).with({ bus: false, light: 'amber' }, (value) => { type Check = Expect<Equal<[typeof value.light, typeof value.bus], ['amber', false]>> })
type Case49 = Expect<Equal<typeof result10, string[] | RegExp>>
// @ts-expect-error 50
match(value11).with({ night: false }, act4).with({ main: { bus: false, light: 'red' }, night: true }, act4).with({ main: { light: 'go' }, night: false }, () => 0)
type Case51 = Expect<Equal<typeof result11, string[] | Date>>
// case: 52
match(value6).with({ a: { b: { d: null } } }, act4).with({ a: { b: { c: true, d: 0 } } }, act4).otherwise((value) => { type Check = Expect<Equal<[typeof value.a.b.c, typeof value.a.b.d], [false, 0]>> })
// case: 53
match(value10).with({ kind: 'tick', seconds: 10 }, act5).with({ side: 1, kind: 'press' }, (value) => { type Check = Expect<Equal<[typeof value.kind, typeof value.side], ['press', 1]>> })
type Case54 = Expect<Equal<typeof result12, RegExp | number>>
type Case55 = Expect<Equal<typeof result13, number | Date>>
// @ts-expect-error 56
match(value10).with({ side: 1, kind: 'press' }, act5).with({ kind: 'tick' }, act).with({ kind: 'press', side: 2 }, act4).exhaustive()
// case: 57
match(value9).with({ b: false, c: true }, act).with({ c: true, b: true, a: true }, act).with({ b: false, a: false }, (value) => { type Check = Expect<Equal<[typeof value.a, typeof value.b, typeof value.c], [false, false, false]>> })
type Case58 = Expect<Equal<typeof result14, RegExp | number | Date>>
// @ts-expect-error 59
match(value3).with({ name: 'n10' }, act5).with({ car: { fast: true } }, act5).with({ name: 'n11' }, act5).with({ name: 'n12', car: { fast: false } }, act5).with({ car: { fast: false }, name: 'n13' }, act4).exhaustive()
// @ts-expect-error 60
match(value11).with({ night: true }, act5).with({ main: { light: 'go', bus: true } }, act4).with({ main: { bus: false, light: 'red' } }, act5).with({ main: { bus: false, light: 'go' }, night: false }, act4).exhaustive()
// case: 61
match(value11).with({ night: true, main: { light: 'go', bus: true } }, act5).with({ night: true }, act5).with({ main: { bus: false, light: 'red' }, night: false }, (value) => { type Check = Expect<Equal<[typeof value.main.light, typeof value.main.bus, typeof value.night], ['red', false, false]>> })
type Case62 = Expect<Equal<typeof result15, number | RegExp | undefined | string[]>>
