// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 51ab50c54c12
import type { Equal, Expect } from '@type-challenges/utils'
import { match } from './template'

declare const value: true | false | number
declare const value2: 'off' | { length: 0 | 3 }
declare const value3: 'red' | 'go' | 0 | null | undefined
declare const value4: { a: true | false; b: true | false; c: true | false }
declare const act: () => Date
const result = match(value).otherwise(act)
declare const value5: { a: { b: { c: true | false; d: 0 | null } } }
declare const act2: () => RegExp
const result2 = match(value).otherwise(act2)
declare const act3: () => number
const result3 = match(value).otherwise(act3)
const result4 = match(value2).otherwise(act)
declare const act4: () => string[]
declare const value6: { light: 'red' | 'amber' | 'go'; bus: true | false }
declare const value7: { main: { light: 'red' | 'go'; bus: true | false }; night: true | false }
declare const value8: { car: { fast: true | false } | null; name: string }
declare const act5: () => undefined
declare const value9: { lane: 1 | undefined; bus: true | false } | { bus: true | false }
const result5 = match(value2).with({ length: 3 }, act).with({ length: 0 }, act).with('off', act).exhaustive()
declare const value10: { kind: 'press'; side: 1 | 2 } | { kind: 'tick'; seconds: number } | null
const result6 = match(value3).with(0, act).with('go', act2).with(null, act).with('red', act2).with(undefined, act2).exhaustive()
const result7 = match(value5).with({ a: { b: { d: null } } }, act3).with({ a: { b: { d: 0 } } }, act2).exhaustive()
const result8 = match(value5).with({ a: { b: { d: null } } }, act4).with({ a: { b: { c: true, d: 0 } } }, act3).otherwise(act4)
const result9 = match(value9).with({ bus: false }, act5).with({ bus: true, lane: undefined }, act5).with({ bus: true }, act5).exhaustive()
const result10 = match(value4).with({ a: false }, act3).with({ b: true }, act).with({ b: false, a: true }, act).exhaustive()
const result11 = match(value6).with({ bus: false }, act2).with({ light: 'amber', bus: true }, act).with({ bus: true }, act2).exhaustive()
const result12 = match(value8).with({ car: null }, act5).with({ car: { fast: true }, name: 'n10' }, act).with({ name: 'n11', car: { fast: false } }, act).otherwise(act5)
const result13 = match(value10).with({ kind: 'tick' }, act3).with(null, act3).with({ kind: 'press', side: 1 }, act2).with({ side: 2 }, act5).exhaustive()
const result14 = match(value7).with({ main: { bus: true, light: 'red' }, night: true }, act5).with({ main: { bus: true } }, act4).with({ night: true }, act5).with({ main: { light: 'go', bus: false }, night: false }, act5).with({ night: false, main: { bus: false } }, act4).exhaustive()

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
match(value4).with({ b: 7n, c: true }, () => 0)
// @ts-expect-error 8
match(value2).with('off', act).with('off', () => 0)
type Case9 = Expect<Equal<typeof result, Date>>
// case: 10
match(value).with(10, (value) => { type Check = Expect<Equal<[typeof value], [10]>> })
// @ts-expect-error 11
match(value5).with({ a: { b: { c: false, d: 7n } } }, () => 0)
type Case12 = Expect<Equal<typeof result2, RegExp>>
type Case13 = Expect<Equal<typeof result3, number>>
// @ts-expect-error 14
match(value4).with({ a: false, c: 7n, b: true }, () => 0)
type Case15 = Expect<Equal<typeof result4, Date>>
// case: 16
match(value).with(true, (value) => { type Check = Expect<Equal<[typeof value], [true]>> })
// case: 17
match(value).with(false, (value) => { type Check = Expect<Equal<[typeof value], [false]>> })
// @ts-expect-error 18
match(value3).with('go', act4).with('go', () => 0)
// case: 19
match(value3).with(0, (value) => { type Check = Expect<Equal<[typeof value], [0]>> })
// @ts-expect-error 20
match(value).with(true, act4).with(false, act4).with(false, () => 0)
// @ts-expect-error 21
match(value2).with({ length: 0 }, act2).with('off', act2).exhaustive()
// case: 22
match(value2).with({ length: 3 }, (value) => { type Check = Expect<Equal<[typeof value.length], [3]>> })
// @ts-expect-error 23
match(value6).with({ bus: false }, act).exhaustive()
// @ts-expect-error 24
match(value7).with({ night: 7n, main: { light: 'red', bus: false } }, () => 0)
// case: 25
match(value8).with({ name: 'n10' }, (value) => { type Check = Expect<Equal<[typeof value.name], ['n10']>> })
// @ts-expect-error 26
match(value4).with({ b: false }, act3).with({ a: false, c: false, b: false }, () => 0)
// @ts-expect-error 27
match(value6).with({ bus: true }, act5).with({ bus: true, light: 'amber' }, () => 0)
// @ts-expect-error 28
match(value9).with({ bus: false }, act5).with({ lane: 1 }, act5).exhaustive()
type Case29 = Expect<Equal<typeof result5, Date>>
// @ts-expect-error 30
match(value).with(10, act3).with(false, act3).with(true, act).with(11, act3).with(12, act).exhaustive()
// @ts-expect-error 31
match(value5).with({ a: { b: { d: 0, c: true } } }, act2).with({ a: { b: { c: false } } }, act2).exhaustive()
// @ts-expect-error 32
match(value3).with('red', act3).with('go', act2).with(null, act2).with(0, act2).exhaustive()
// @ts-expect-error 33
match(value6).with({ bus: false, light: 'go' }, act2).with({ bus: false, light: 'red', tram: 1 }, () => 0)
// @ts-expect-error 34
match(value4).with({ b: true }, act2).with({ b: false, a: true }, act3).exhaustive()
// case: 35
match(value6).with({ bus: true, light: 'amber' }, (value) => { type Check = Expect<Equal<[typeof value.light, typeof value.bus], ['amber', true]>> })
// @ts-expect-error 36
match(value5).with({ a: { b: { c: true } } }, act).with({ a: { b: { c: false, d: null } } }, act).with({ a: { b: { d: null } } }, () => 0)
// @ts-expect-error 37
match(value10).with({ kind: 'press' }, act4).with({ kind: 'tick' }, act2).exhaustive()
// @ts-expect-error 38
match(value7).with({ main: { light: 'go' }, night: false }, act3).with({ main: { light: 'go' }, night: false }, () => 0)
type Case39 = Expect<Equal<typeof result6, Date | RegExp>>
// @ts-expect-error 40
match(value7).with({ night: true, main: { light: 'red' } }, act5).with({ night: true, main: { bus: true, light: 7n } }, () => 0)
type Case41 = Expect<Equal<typeof result7, number | RegExp>>
// @ts-expect-error 42
match(value9).with({ bus: true }, act3).with({ bus: false, lane: undefined }, act4).with({ bus: true }, () => 0)
// @ts-expect-error 43
match(value10).with({ kind: 'tick', seconds: 10 }, act2).with({ kind: 'press' }, act2).with(null, act2).with({ side: 2, kind: 'press' }, () => 0)
type Case44 = Expect<Equal<typeof result8, string[] | number>>
type Case45 = Expect<Equal<typeof result9, undefined>>
type Case46 = Expect<Equal<typeof result10, number | Date>>
type Case47 = Expect<Equal<typeof result11, RegExp | Date>>
// case: 48
match(value5).with({ a: { b: { d: null } } }, act2).with({ a: { b: { c: true, d: 0 } } }, (value) => { type Check = Expect<Equal<[typeof value.a.b.c, typeof value.a.b.d], [true, 0]>> })
// @ts-expect-error 49
match(value8).with({ name: 'n10', car: { fast: false } }, act4).with({ car: { fast: true } }, act).with({ car: { fast: true }, name: 'n11' }, () => 0)
// case: 50
match(value9).with({ bus: true }, act4).with({ lane: undefined }, (value) => { type Check = Expect<Equal<[typeof value.lane, typeof value.bus], [undefined, false]>> })
// case: 51
match(value5).with({ a: { b: { d: null, c: true } } }, act2).with({ a: { b: { d: 0, c: false } } }, (value) => { type Check = Expect<Equal<[typeof value.a.b.c, typeof value.a.b.d], [false, 0]>> })
// case: 52
match(value10).with({ side: 2, kind: 'press' }, act2).with({ kind: 'tick', seconds: 10 }, (value) => { type Check = Expect<Equal<[typeof value.kind, typeof value.seconds], ['tick', 10]>> })
type Case53 = Expect<Equal<typeof result12, undefined | Date>>
// @ts-expect-error 54
match(value7).with({ main: { light: 'red' }, night: false }, act).with({ night: true }, act).with({ night: false, main: { bus: false, light: 'go' } }, act2).exhaustive()
type Case55 = Expect<Equal<typeof result13, number | RegExp | undefined>>
// case: 56
match(value8).with({ car: { fast: false } }, act).with({ name: 'n10', car: null }, act5).with({ car: { fast: true }, name: 'n11' }, act5).otherwise((value) => { type Check = Expect<Equal<[typeof value.name], [string]>> })
// @ts-expect-error 57
match(value8).with({ name: 'n10' }, act).with({ car: { fast: true }, name: 'n11' }, act3).with({ car: null }, act).with({ car: { fast: false }, name: 'n12' }, act3).with({ name: 'n13', car: { fast: true } }, act).exhaustive()
// case: 58
match(value7).with({ night: false, main: { light: 'red' } }, act2).with({ night: true, main: { light: 'go' } }, (value) => { type Check = Expect<Equal<[typeof value.main.light, typeof value.main.bus, typeof value.night], ['go', true | false, true]>> })
// case: 59
match(value4).with({ b: true, a: false }, act3).with({ c: false, b: false }, act5).with({ b: true, c: false, a: true }, act5).with({ b: false }, (value) => { type Check = Expect<Equal<[typeof value.a, typeof value.b, typeof value.c], [true | false, false, true]>> })
type Case60 = Expect<Equal<typeof result14, undefined | string[]>>
