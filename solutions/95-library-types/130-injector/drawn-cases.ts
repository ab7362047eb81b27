// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 4ae91ad5421c
import type { Equal, Expect } from '@type-challenges/utils'
import { container } from './template'

declare const make: () => string | null
const house = container().provide('bus', [], make)
declare const make2: () => number
const house2 = container().provide('length', [], make2)
declare const make3: () => string[]
const house3 = container().provide('length', [], make3)
declare const make4: () => undefined
const house4 = container().provide('length', [], make4)
declare class Clock { hour: number }
const house5 = container().construct('hen house', Clock)
declare const make5: () => boolean
const house6 = container().provide('toString', [], make5)
declare const make6: () => Promise<number>
const house7 = container().provide('busy', [], make6)
const house8 = container().construct('get', Clock)
const house9 = container().provide('bus', [], make5)
declare const make7: () => Date
const house10 = container().provide('get', [], make7)
const result = house10.provide('bus', [], () => /x/).get('get')
const house11 = container().provide('bus', [], make7)
const result2 = house11.provide('busy', [], () => /x/).get('busy')
const house12 = container().construct('pin', Clock)
const house13 = container().provide('name', [], make7)
const result3 = house13.provide('busy', [], () => /x/).get('name')
const house14 = container().construct('bus', Clock)
const result4 = house14.provide('get', [], () => /x/).get('get')
const result5 = house2.provide('get', [], () => /x/).get('get')
const house15 = container().provide('hen house', [], make3)
const house16 = container().provide('pin', [], make4)
const house17 = container().provide('name', [], make5)
const result6 = house17.provide('busy', [], () => /x/).get('busy')
const house18 = container().provide('bus', [], make6)
const result7 = house18.provide('pin', [], () => /x/).get('pin')
const house19 = container().provide('length', [], make7)
const house20 = container().provide('bus', [], make2)
const house21 = container().provide('pin', [], make2)
const house22 = container().provide('busy', [], make3)
const house23 = container().provide('busy', [], make7)
const result8 = house23.provide('bus', ['busy'], (p0: Date) => /x/).get('bus')
const house24 = container().provide('pin', [], make7)
const result9 = house24.provide('length', ['pin'], (p0: Date) => /x/).get('pin')
const house25 = container().construct('length', Clock)
declare class Vent { constructor(p0: Clock); open: boolean }
const house26 = container().provide('hen house', [], make2)
const house27 = container().provide('hen house', [], make4)
const result10 = house27.provide('name', [], (p0?: URIError) => /x/).get('name')
const result11 = house14.provide('name', ['bus', 'bus'], (p0: Clock) => /x/).get('name')
const house28 = container().provide('length', [], make5)
const house29 = container().provide('get', [], make6)
declare class Vent2 { constructor(); open: boolean }
type Action = () => void
declare const make8: () => Action
const house30 = container().provide('name', [], make8)
const result12 = house30.provide('bus', ['name'], () => /x/).get('bus')
declare class Vent3 { static needs: readonly []; constructor(); open: boolean }
const house31 = container().construct('toString', Clock)
const house32 = container().provide('length', [], make6).provide('name', [], make6)
const result13 = house32.provide('busy', [], () => /x/).get('busy')
const house33 = container().provide('busy', [], make2).provide('bus', [], make3)
const result14 = house19.construct('pin', Vent2).get('pin')
const house34 = container().provide('get', [], make5)
declare class Vent4 { static needs: readonly ['get']; constructor(p0: true); open: boolean }
const house35 = container().provide('toString', [], make2)
const result15 = house35.construct('name', Vent2).get('name')
const house36 = container().construct('hen house', Clock).construct('get', Clock).construct('bus', Clock)
const house37 = container().provide('toString', [], make)
const result16 = house37.construct('get', Vent2).get('get')
const house38 = container().provide('toString', [], make7)
declare class Vent5 { static needs: readonly ['toString']; constructor(p0: URIError); open: boolean }
const house39 = container().provide('hen house', [], make5)
const result17 = house39.construct('get', Vent2).get('hen house')
const house40 = container().provide('name', [], make2)
declare class Vent6 { static needs: readonly ['name', 'busy', 'name', 'name']; constructor(); open: boolean }
const house41 = container().provide('name', [], make3)
const result18 = house41.provide('busy', ['name', 'name', 'name'], (p0: string[], p1: string[], p2: string[]) => /x/).get('busy')
const house42 = container().provide('get', [], make3)
const result19 = house42.construct('name', Vent3).get('name')
declare class Vent7 { static needs: readonly ['bus']; constructor(); open: boolean }
const result20 = house9.construct('pin', Vent7).get('pin')
declare class Vent8 { static needs: readonly ['busy', 'busy']; constructor(p0: Date, p1: Date, p2: Date); open: boolean }
const house43 = container().provide('busy', [], make2).provide('name', [], make2)
declare class Vent9 { constructor(p0?: URIError); open: boolean }
const result21 = house43.construct('get', Vent9).get('get')
const house44 = container().provide('pin', [], make6)
declare class Vent10 { static needs: readonly ['pin']; constructor(p0: Promise<number>, p1: Promise<number>); open: boolean }
const house45 = container().provide('hen house', [], make6).provide('bus', [], make)
const house46 = container().construct('busy', Clock)
declare class Vent11 { static needs: readonly ['busy']; constructor(p0: Clock); open: boolean }
const result22 = house46.construct('toString', Vent11).get('toString')
const house47 = container().provide('pin', [], make4).provide('toString', [], make7).provide('busy', [], make4)
declare class Vent12 { static needs: readonly ['pin', 'pin', 'pin']; constructor(p0: Clock, p1: Clock); open: boolean }
const result23 = house12.construct('bus', Vent12).get('bus')
declare class Vent13 { static needs: readonly ['length', 'length']; constructor(p0: Clock, p1: Clock); open: boolean }
const result24 = house25.construct('bus', Vent13).get('bus')
const house48 = container().provide('pin', [], make6).provide('hen house', [], make8).provide('toString', [], make6)
const result25 = house48.provide('bus', [], () => /x/).get('pin')
const house49 = container().provide('bus', [], make5).provide('busy', [], make).provide('get', [], make).provide('hen house', [], make6)
const house50 = container().construct('hen house', Clock).construct('length', Clock).provide('pin', [], make7)
declare class Vent14 { static needs: readonly ['hen house', 'pin', 'hen house', 'busy']; constructor(); open: boolean }
const house51 = container().provide('busy', [], make7).provide('hen house', [], make8).construct('toString', Clock).provide('length', [], make7).provide('get', [], make)

// @ts-expect-error 1
container().get('bus')
// @ts-expect-error 2
container().get('get')
// @ts-expect-error 3
container().get('pin')
// @ts-expect-error 4
container().get('busy')
// @ts-expect-error 5
container().get('toString')
// @ts-expect-error 6
container().get('hen house')
// @ts-expect-error 7
house.provide('bus', [], () => /x/)
// @ts-expect-error 8
house2.provide('name', ['pin'], () => /x/)
// @ts-expect-error 9
house3.provide('get', [], (p0: unknown) => /x/)
// @ts-expect-error 10
house4.provide('get', [], () => /x/).get('bus')
// @ts-expect-error 11
house5.provide('toString', [], () => /x/).get('pin')
// @ts-expect-error 12
house6.provide('name', ['toString'], (p0: true) => /x/)
// @ts-expect-error 13
{ house7.provide('pin', [], () => /x/); house7.get('pin') }
// @ts-expect-error 14
house8.provide('busy', ['get'], (p0: Clock, p1: unknown) => /x/)
// @ts-expect-error 15
house9.provide('length', ['bus'], (p0: boolean) => /x/).get('busy')
type Case16 = Expect<Equal<typeof result, Date>>
type Case17 = Expect<Equal<typeof result2, RegExp>>
// @ts-expect-error 18
house12.provide('hen house', ['pin', 'pin', 'pin', 'hen house'], () => /x/)
type Case19 = Expect<Equal<typeof result3, Date>>
type Case20 = Expect<Equal<typeof result4, RegExp>>
type Case21 = Expect<Equal<typeof result5, RegExp>>
// @ts-expect-error 22
house15.provide('busy', ['hen house'], (p0: string[]) => /x/).get('pin')
// @ts-expect-error 23
house16.provide('name', ['pin', 'pin'], (p0: undefined, p1: URIError) => /x/)
type Case24 = Expect<Equal<typeof result6, RegExp>>
type Case25 = Expect<Equal<typeof result7, RegExp>>
// case: 26
house19.provide('pin', [], (...all) => { type Check = Expect<Equal<typeof all, []>> })
// case: 27
house20.provide('name', [], (...all) => { type Check = Expect<Equal<typeof all, []>> })
// case: 28
house21.provide('busy', [], (...all) => { type Check = Expect<Equal<typeof all, []>> })
// case: 29
house9.provide('busy', [], (...all) => { type Check = Expect<Equal<typeof all, []>> })
// case: 30
house22.provide('bus', [], (...all) => { type Check = Expect<Equal<typeof all, []>> })
type Case31 = Expect<Equal<typeof result8, RegExp>>
type Case32 = Expect<Equal<typeof result9, Date>>
// @ts-expect-error 33
house25.provide('bus', ['length', 'length'], (p0: Clock, p1: Clock) => /x/).get('name')
// @ts-expect-error 34
house14.construct('name', Vent)
// @ts-expect-error 35
house26.provide('bus', ['hen house', 'hen house'], (p0: number, p1: number, p2: number) => /x/)
type Case36 = Expect<Equal<typeof result10, RegExp>>
type Case37 = Expect<Equal<typeof result11, RegExp>>
// case: 38
house24.provide('get', ['pin', 'pin'], (...all) => { type Check = Expect<Equal<typeof all, [Date, Date]>> })
// case: 39
house28.provide('busy', ['length'], (...all) => { type Check = Expect<Equal<typeof all, [boolean]>> })
// @ts-expect-error 40
{ house29.construct('pin', Vent2); house29.get('pin') }
type Case41 = Expect<Equal<typeof result12, RegExp>>
// @ts-expect-error 42
house22.construct('busy', Vent3)
// case: 43
house31.provide('hen house', ['toString'], (...all) => { type Check = Expect<Equal<typeof all, [Clock]>> })
type Case44 = Expect<Equal<typeof result13, RegExp>>
// @ts-expect-error 45
house33.provide('toString', ['toString', 'busy'], () => /x/)
type Case46 = Expect<Equal<typeof result14, Vent2>>
// @ts-expect-error 47
house34.construct('hen house', Vent4)
type Case48 = Expect<Equal<typeof result15, Vent2>>
// @ts-expect-error 49
house36.provide('length', ['get', 'get', 'length', 'hen house'], () => /x/)
type Case50 = Expect<Equal<typeof result16, Vent2>>
// @ts-expect-error 51
house38.construct('name', Vent5)
type Case52 = Expect<Equal<typeof result17, boolean>>
// @ts-expect-error 53
house40.construct('pin', Vent6)
type Case54 = Expect<Equal<typeof result18, RegExp>>
type Case55 = Expect<Equal<typeof result19, Vent3>>
type Case56 = Expect<Equal<typeof result20, Vent7>>
// @ts-expect-error 57
house23.construct('hen house', Vent8)
// case: 58
house4.provide('hen house', ['length', 'length', 'length'], (...all) => { type Check = Expect<Equal<typeof all, [undefined, undefined, undefined]>> })
type Case59 = Expect<Equal<typeof result21, Vent9>>
// @ts-expect-error 60
house44.construct('name', Vent10)
// case: 61
house45.provide('name', [], (...all) => { type Check = Expect<Equal<typeof all, []>> })
type Case62 = Expect<Equal<typeof result22, Vent11>>
// @ts-expect-error 63
house47.construct('name', Vent2).get('get')
type Case64 = Expect<Equal<typeof result23, Vent12>>
type Case65 = Expect<Equal<typeof result24, Vent13>>
type Case66 = Expect<Equal<typeof result25, Promise<number>>>
// @ts-expect-error 67
house49.provide('length', ['name'], () => /x/)
// @ts-expect-error 68
house50.construct('name', Vent14)
// @ts-expect-error 69
house51.provide('pin', ['get'], (p0: string | null) => /x/).get('name')
