// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. ec0ee9f02357
import type { Equal, Expect } from '@type-challenges/utils'
import { container } from './template'

declare const make: () => number
const house = container().provide('toString', [], make)
declare class Clock { hour: number }
const house2 = container().construct('get', Clock)
declare const make2: () => Promise<number>
const house3 = container().provide('length', [], make2)
declare const make3: () => boolean
const house4 = container().provide('pin', [], make3)
const house5 = container().provide('toString', [], make3)
declare const make4: () => string[]
const house6 = container().provide('pin', [], make4)
const house7 = container().construct('name', Clock)
declare const make5: () => Date
const house8 = container().provide('length', [], make5)
const house9 = container().provide('name', [], make5)
const result = house9.provide('bus', [], () => /x/).get('name')
const house10 = container().provide('get', [], make3)
const result2 = house10.provide('busy', [], () => /x/).get('get')
const house11 = container().provide('name', [], make3)
const result3 = house11.provide('get', [], () => /x/).get('get')
const result4 = house4.provide('busy', [], () => /x/).get('pin')
const house12 = container().provide('bus', [], make3)
const result5 = house12.provide('busy', [], () => /x/).get('busy')
const result6 = house5.provide('bus', [], () => /x/).get('bus')
const house13 = container().provide('busy', [], make)
declare const make6: () => string | null
const house14 = container().provide('bus', [], make6)
const result7 = house14.provide('pin', [], () => /x/).get('pin')
const house15 = container().provide('busy', [], make5)
const house16 = container().provide('bus', [], make5)
const house17 = container().provide('bus', [], make2)
const result8 = house17.provide('busy', [], () => /x/).get('bus')
const house18 = container().construct('length', Clock)
const result9 = house18.provide('get', ['length'], () => /x/).get('get')
declare class Vent { constructor(p0: unknown); open: boolean }
const house19 = container().provide('toString', [], make4)
const result10 = house19.provide('get', [], (p0?: URIError) => /x/).get('get')
declare class Vent2 { constructor(); open: boolean }
const house20 = container().provide('bus', [], make)
type Action = () => void
declare const make7: () => Action
const house21 = container().provide('busy', [], make7)
const house22 = container().construct('bus', Clock).construct('pin', Clock)
const house23 = container().provide('pin', [], make5)
declare class Vent3 { static needs: readonly []; constructor(); open: boolean }
const result11 = house2.provide('bus', ['get', 'get'], (p0: Clock, p1: Clock) => /x/).get('bus')
const house24 = container().provide('busy', [], make3)
const result12 = house10.construct('bus', Vent2).get('get')
const house25 = container().provide('pin', [], make)
const result13 = house25.construct('name', Vent2).get('name')
const result14 = house7.provide('busy', ['name', 'name', 'name'], (p0: Clock, p1: Clock) => /x/).get('busy')
const house26 = container().provide('length', [], make)
const result15 = house26.construct('get', Vent2).get('get')
const house27 = container().provide('pin', [], make7)
const result16 = house27.provide('hen house', ['pin'], (p0: Action) => /x/).get('hen house')
const result17 = house23.construct('toString', Vent2).get('toString')
const house28 = container().provide('get', [], make6)
declare class Vent4 { static needs: readonly ['get', 'name']; constructor(); open: boolean }
declare const make8: () => undefined
const house29 = container().provide('bus', [], make8)
declare class Vent5 { constructor(p0?: URIError); open: boolean }
const result18 = house29.construct('pin', Vent5).get('pin')
const house30 = container().provide('busy', [], make2)
const result19 = house30.provide('get', ['busy', 'busy'], (p0: Promise<number>, p1: Promise<number>) => /x/).get('get')
declare class Vent6 { static needs: readonly ['length']; constructor(p0: number, p1: number); open: boolean }
const house31 = container().provide('hen house', [], make5).construct('busy', Clock)
const house32 = container().provide('busy', [], make3).provide('pin', [], make3)
declare class Vent7 { static needs: readonly ['busy']; constructor(p0: true); open: boolean }
declare class Vent8 { static needs: readonly ['busy', 'busy']; constructor(p0: Date, p1: Date, p2: unknown); open: boolean }
const house33 = container().provide('get', [], make)
const result20 = house33.construct('toString', Vent3).get('toString')
const house34 = container().provide('busy', [], make4).construct('name', Clock)
const result21 = house34.provide('length', ['name'], (p0: Clock) => /x/).get('busy')
const house35 = container().provide('toString', [], make5)
declare class Vent9 { static needs: readonly ['toString']; constructor(); open: boolean }
const result22 = house35.construct('busy', Vent9).get('busy')
const house36 = container().provide('bus', [], make4)
declare class Vent10 { static needs: readonly ['bus']; constructor(p0: string[]); open: boolean }
const result23 = house36.construct('name', Vent10).get('name')
const house37 = container().provide('busy', [], make4)
declare class Vent11 { static needs: readonly ['busy', 'busy', 'busy']; constructor(p0: string[], p1: string[], p2: URIError); open: boolean }
const house38 = container().construct('bus', Clock)
declare class Vent12 { static needs: readonly ['bus', 'bus']; constructor(p0: Clock); open: boolean }
const result24 = house38.construct('hen house', Vent12).get('hen house')
const house39 = container().provide('name', [], make4).provide('bus', [], make6)
const house40 = container().provide('get', [], make5).provide('bus', [], make6).provide('name', [], make2)
const house41 = container().provide('pin', [], make8)
const house42 = container().provide('hen house', [], make6).provide('toString', [], make8).provide('length', [], make)
const result25 = house42.provide('bus', [], () => /x/).get('hen house')
const house43 = container().construct('bus', Clock).provide('get', [], make).provide('length', [], make).provide('pin', [], make4)
const house44 = container().provide('bus', [], make8).provide('get', [], make6).construct('length', Clock).provide('busy', [], make3).provide('toString', [], make6)
const house45 = container().construct('pin', Clock).provide('get', [], make8).provide('name', [], make8)
const house46 = container().construct('length', Clock).provide('hen house', [], make8)
declare class Vent13 { static needs: readonly ['length', 'hen house', 'length', 'length', 'hen house', 'length']; constructor(p0: Clock, p1: undefined, p2: Clock, p3: Clock, p4: undefined, p5: Clock); open: boolean }
const result26 = house46.construct('pin', Vent13).get('pin')

// @ts-expect-error 1
container().get('bus')
// @ts-expect-error 2
container().get('get')
// @ts-expect-error 3
container().get('pin')
// @ts-expect-error 4
container().get('busy')
// @ts-expect-error 5
container().get('name')
// @ts-expect-error 6
container().get('length')
// @ts-expect-error 7
container().get('toString')
// @ts-expect-error 8
container().get('hen house')
// @ts-expect-error 9
house.provide('bus', ['bus'], () => /x/)
// @ts-expect-error 10
house2.provide('pin', [], (p0: Clock) => /x/)
// @ts-expect-error 11
house3.provide('length', [], () => /x/)
// @ts-expect-error 12
house4.provide('busy', ['pin'], (p0: true) => /x/)
// @ts-expect-error 13
house5.provide('length', ['busy'], () => /x/)
// @ts-expect-error 14
house6.provide('get', ['pin'], (p0: URIError) => /x/)
// @ts-expect-error 15
{ house7.provide('get', [], () => /x/); house7.get('get') }
// @ts-expect-error 16
house8.provide('hen house', ['length'], (p0: Date, p1: Date) => /x/)
type Case17 = Expect<Equal<typeof result, Date>>
type Case18 = Expect<Equal<typeof result2, boolean>>
type Case19 = Expect<Equal<typeof result3, RegExp>>
type Case20 = Expect<Equal<typeof result4, boolean>>
type Case21 = Expect<Equal<typeof result5, RegExp>>
type Case22 = Expect<Equal<typeof result6, RegExp>>
// @ts-expect-error 23
house13.provide('bus', ['busy', 'busy', 'busy', 'busy', 'busy', 'bus'], () => /x/)
type Case24 = Expect<Equal<typeof result7, RegExp>>
// case: 25
house15.provide('pin', [], (...all) => { type Check = Expect<Equal<typeof all, []>> })
// case: 26
house16.provide('length', [], (...all) => { type Check = Expect<Equal<typeof all, []>> })
// case: 27
house8.provide('bus', [], (...all) => { type Check = Expect<Equal<typeof all, []>> })
type Case28 = Expect<Equal<typeof result8, Promise<number>>>
// case: 29
house4.provide('name', [], (...all) => { type Check = Expect<Equal<typeof all, []>> })
type Case30 = Expect<Equal<typeof result9, RegExp>>
// case: 31
house2.provide('hen house', [], (...all) => { type Check = Expect<Equal<typeof all, []>> })
// @ts-expect-error 32
house16.construct('hen house', Vent)
type Case33 = Expect<Equal<typeof result10, RegExp>>
// case: 34
house9.provide('length', ['name'], (...all) => { type Check = Expect<Equal<typeof all, [Date]>> })
// @ts-expect-error 35
{ house16.construct('busy', Vent2); house16.get('busy') }
// case: 36
house20.provide('toString', ['bus'], (...all) => { type Check = Expect<Equal<typeof all, [number]>> })
// @ts-expect-error 37
house21.provide('toString', ['busy', 'busy', 'busy', 'toString'], () => /x/)
// @ts-expect-error 38
house22.provide('get', ['bus', 'pin'], (p0: Clock, p1: Clock, p2: Clock) => /x/)
// @ts-expect-error 39
house23.construct('pin', Vent3)
type Case40 = Expect<Equal<typeof result11, RegExp>>
// case: 41
house24.provide('bus', ['busy', 'busy'], (...all) => { type Check = Expect<Equal<typeof all, [boolean, boolean]>> })
type Case42 = Expect<Equal<typeof result12, boolean>>
type Case43 = Expect<Equal<typeof result13, Vent2>>
type Case44 = Expect<Equal<typeof result14, RegExp>>
type Case45 = Expect<Equal<typeof result15, Vent2>>
type Case46 = Expect<Equal<typeof result16, RegExp>>
type Case47 = Expect<Equal<typeof result17, Vent2>>
// @ts-expect-error 48
house28.construct('busy', Vent4)
type Case49 = Expect<Equal<typeof result18, Vent5>>
type Case50 = Expect<Equal<typeof result19, RegExp>>
// @ts-expect-error 51
house26.construct('name', Vent6)
// @ts-expect-error 52
house31.provide('get', ['hen house', 'busy', 'busy', 'busy', 'get'], () => /x/)
// @ts-expect-error 53
house32.construct('name', Vent7)
// @ts-expect-error 54
house15.construct('bus', Vent8)
type Case55 = Expect<Equal<typeof result20, Vent3>>
type Case56 = Expect<Equal<typeof result21, string[]>>
type Case57 = Expect<Equal<typeof result22, Vent9>>
type Case58 = Expect<Equal<typeof result23, Vent10>>
// @ts-expect-error 59
house37.construct('pin', Vent11)
type Case60 = Expect<Equal<typeof result24, Vent12>>
// case: 61
house39.provide('get', ['bus', 'bus'], (...all) => { type Check = Expect<Equal<typeof all, [string | null, string | null]>> })
// @ts-expect-error 62
house40.provide('busy', ['name', 'get', 'hen house'], () => /x/)
// case: 63
house41.provide('hen house', ['pin', 'pin', 'pin', 'pin', 'pin', 'pin'], (...all) => { type Check = Expect<Equal<typeof all, [undefined, undefined, undefined, undefined, undefined, undefined]>> })
type Case64 = Expect<Equal<typeof result25, string | null>>
// @ts-expect-error 65
house43.provide('name', ['length', 'get', 'bus'], (p0: number, p1: number, p2: Clock) => /x/).get('hen house')
// @ts-expect-error 66
house44.provide('pin', [], () => /x/).get('hen house')
// @ts-expect-error 67
house45.provide('busy', ['get', 'get', 'get', 'pin', 'get', 'get', 'pin', 'get'], (p0: undefined, p1: undefined, p2: undefined, p3: Clock, p4: undefined, p5: undefined, p6: Clock, p7: URIError) => /x/)
type Case68 = Expect<Equal<typeof result26, Vent13>>
