// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 14df6ad1fd2c
import type { Equal, Expect } from '@type-challenges/utils'
import { container } from './template'

declare const make: () => Promise<number>
const house = container().provide('length', [], make)
declare const make2: () => boolean
const house2 = container().provide('pin', [], make2)
declare const make3: () => Date
const house3 = container().provide('length', [], make3)
declare const make4: () => number
const house4 = container().provide('bus', [], make4)
declare const make5: () => string[]
const house5 = container().provide('pin', [], make5)
declare class Clock { hour: number }
const house6 = container().construct('name', Clock)
const house7 = container().construct('toString', Clock)
declare const make6: () => undefined
const house8 = container().provide('bus', [], make6)
const house9 = container().provide('busy', [], make6)
const house10 = container().provide('name', [], make3)
const result = house10.provide('bus', [], () => /x/).get('name')
const house11 = container().provide('get', [], make2)
const result2 = house11.provide('busy', [], () => /x/).get('get')
const house12 = container().provide('name', [], make2)
const result3 = house12.provide('get', [], () => /x/).get('get')
const result4 = house2.provide('busy', [], () => /x/).get('pin')
const house13 = container().provide('get', [], make5)
const result5 = house13.provide('busy', [], () => /x/).get('busy')
const result6 = house8.provide('busy', [], () => /x/).get('bus')
const house14 = container().provide('busy', [], make4)
const house15 = container().provide('busy', [], make3)
const house16 = container().construct('bus', Clock)
const result7 = house16.provide('length', [], () => /x/).get('length')
const house17 = container().provide('bus', [], make3)
const house18 = container().provide('hen house', [], make4)
const result8 = house18.provide('pin', ['hen house'], () => /x/).get('pin')
const house19 = container().construct('get', Clock)
const house20 = container().provide('toString', [], make5)
const result9 = house20.provide('get', [], (p0?: URIError) => /x/).get('get')
declare class Vent { constructor(); open: boolean }
declare const make7: () => string | null
const house21 = container().provide('bus', [], make7)
declare class Vent2 { constructor(p0: unknown); open: boolean }
type Action = () => void
declare const make8: () => Action
const house22 = container().provide('busy', [], make8)
const house23 = container().construct('bus', Clock).construct('pin', Clock)
const house24 = container().provide('name', [], make4)
declare class Vent3 { static needs: readonly ['get']; constructor(); open: boolean }
const result10 = house15.construct('get', Vent).get('busy')
const house25 = container().provide('pin', [], make4)
const result11 = house25.construct('name', Vent).get('name')
const house26 = container().provide('hen house', [], make6)
declare class Vent4 { static needs: readonly []; constructor(); open: boolean }
const house27 = container().provide('toString', [], make2)
const result12 = house27.construct('pin', Vent).get('pin')
const house28 = container().provide('pin', [], make8)
const result13 = house28.provide('hen house', ['pin'], (p0: Action) => /x/).get('hen house')
const result14 = house6.provide('toString', ['name', 'name', 'name'], (p0: Clock, p1: Clock) => /x/).get('toString')
const house29 = container().provide('busy', [], make)
const result15 = house29.provide('get', ['busy', 'busy'], (p0: Promise<number>, p1: Promise<number>) => /x/).get('get')
const house30 = container().provide('name', [], make7)
declare class Vent5 { constructor(p0?: URIError); open: boolean }
const result16 = house30.construct('bus', Vent5).get('bus')
const house31 = container().provide('toString', [], make3)
declare class Vent6 { static needs: readonly ['toString']; constructor(p0: Date, p1: unknown); open: boolean }
const house32 = container().provide('hen house', [], make3).construct('busy', Clock)
const house33 = container().provide('length', [], make5).provide('name', [], make5)
const house34 = container().provide('busy', [], make2).provide('pin', [], make2)
declare class Vent7 { static needs: readonly ['busy']; constructor(p0: true); open: boolean }
declare class Vent8 { static needs: readonly ['busy', 'busy']; constructor(p0: Date, p1: Date, p2: unknown); open: boolean }
const house35 = container().provide('busy', [], make3).provide('hen house', [], make2)
const house36 = container().provide('busy', [], make5).construct('name', Clock)
const result17 = house36.provide('length', ['name'], (p0: Clock) => /x/).get('busy')
const house37 = container().provide('name', [], make7).provide('length', [], make3)
const result18 = house37.provide('busy', ['name'], (p0: unknown) => /x/).get('busy')
declare class Vent9 { static needs: readonly ['toString']; constructor(); open: boolean }
const result19 = house31.construct('busy', Vent9).get('busy')
const house38 = container().construct('busy', Clock)
const result20 = house38.construct('hen house', Vent4).get('hen house')
declare class Vent10 { static needs: readonly ['get']; constructor(p0: Clock); open: boolean }
const result21 = house19.construct('name', Vent10).get('name')
const house39 = container().provide('pin', [], make3).provide('get', [], make3)
declare class Vent11 { static needs: readonly ['get', 'pin']; constructor(p0: Date, p1: URIError); open: boolean }
const house40 = container().provide('bus', [], make).provide('pin', [], make7)
declare class Vent12 { static needs: readonly ['bus', 'bus']; constructor(p0: Clock); open: boolean }
const result22 = house16.construct('hen house', Vent12).get('hen house')
const house41 = container().provide('get', [], make3).provide('bus', [], make7).provide('name', [], make)
const house42 = container().provide('pin', [], make2).construct('get', Clock)
const result23 = house42.provide('hen house', ['get', 'get', 'pin'], (p0: Clock, p1: Clock, p2: boolean) => /x/).get('pin')
const house43 = container().provide('pin', [], make6)
const house44 = container().provide('hen house', [], make7).provide('toString', [], make6).provide('length', [], make4)
const result24 = house44.provide('bus', [], () => /x/).get('hen house')
const house45 = container().provide('get', [], make7).provide('length', [], make5).provide('busy', [], make2).provide('name', [], make7)
const house46 = container().provide('busy', [], make).provide('bus', [], make6).provide('pin', [], make6).provide('length', [], make5)
const result25 = house46.provide('get', ['length'], (p0: string[]) => /x/).get('busy')
const house47 = container().construct('pin', Clock).provide('get', [], make6).provide('name', [], make6)
const house48 = container().provide('hen house', [], make4).provide('pin', [], make5)
declare class Vent13 { static needs: readonly ['pin', 'pin', 'hen house', 'hen house', 'hen house', 'hen house']; constructor(p0: string[], p1: string[], p2: number, p3: number, p4: number, p5: number); open: boolean }
const result26 = house48.construct('length', Vent13).get('length')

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
house.provide('length', [], () => /x/)
// @ts-expect-error 10
house2.provide('busy', ['pin'], (p0: true) => /x/)
// @ts-expect-error 11
house3.provide('pin', ['length', 'name'], () => /x/)
// @ts-expect-error 12
house4.provide('name', [], () => /x/).get('toString')
// @ts-expect-error 13
house5.provide('get', ['pin'], (p0: URIError) => /x/)
// @ts-expect-error 14
{ house6.provide('get', [], () => /x/); house6.get('get') }
// @ts-expect-error 15
house7.provide('hen house', [], (p0: Clock) => /x/)
// @ts-expect-error 16
house8.provide('pin', ['bus'], (p0: undefined) => /x/).get('get')
// @ts-expect-error 17
house9.provide('pin', ['busy'], (p0: undefined, p1: undefined) => /x/)
type Case18 = Expect<Equal<typeof result, Date>>
type Case19 = Expect<Equal<typeof result2, boolean>>
type Case20 = Expect<Equal<typeof result3, RegExp>>
type Case21 = Expect<Equal<typeof result4, boolean>>
type Case22 = Expect<Equal<typeof result5, RegExp>>
type Case23 = Expect<Equal<typeof result6, undefined>>
// @ts-expect-error 24
house14.provide('bus', ['busy', 'busy', 'busy', 'busy', 'busy', 'bus'], () => /x/)
// case: 25
house15.provide('pin', [], (...all) => { type Check = Expect<Equal<typeof all, []>> })
type Case26 = Expect<Equal<typeof result7, RegExp>>
// case: 27
house17.provide('length', [], (...all) => { type Check = Expect<Equal<typeof all, []>> })
// case: 28
house3.provide('bus', [], (...all) => { type Check = Expect<Equal<typeof all, []>> })
// case: 29
house2.provide('name', [], (...all) => { type Check = Expect<Equal<typeof all, []>> })
type Case30 = Expect<Equal<typeof result8, RegExp>>
// case: 31
house19.provide('hen house', [], (...all) => { type Check = Expect<Equal<typeof all, []>> })
type Case32 = Expect<Equal<typeof result9, RegExp>>
// @ts-expect-error 33
{ house17.construct('busy', Vent); house17.get('busy') }
// @ts-expect-error 34
house21.construct('busy', Vent2)
// case: 35
house4.provide('toString', ['bus'], (...all) => { type Check = Expect<Equal<typeof all, [number]>> })
// @ts-expect-error 36
house22.provide('toString', ['busy', 'busy', 'busy', 'toString'], () => /x/)
// @ts-expect-error 37
house23.provide('get', ['bus', 'pin'], (p0: Clock, p1: Clock, p2: Clock) => /x/)
// @ts-expect-error 38
house24.construct('get', Vent3)
type Case39 = Expect<Equal<typeof result10, Date>>
type Case40 = Expect<Equal<typeof result11, Vent>>
// @ts-expect-error 41
house26.construct('hen house', Vent4)
type Case42 = Expect<Equal<typeof result12, Vent>>
type Case43 = Expect<Equal<typeof result13, RegExp>>
type Case44 = Expect<Equal<typeof result14, RegExp>>
type Case45 = Expect<Equal<typeof result15, RegExp>>
type Case46 = Expect<Equal<typeof result16, Vent5>>
// @ts-expect-error 47
house31.construct('busy', Vent6)
// @ts-expect-error 48
house32.provide('get', ['hen house', 'busy', 'busy', 'busy', 'get'], () => /x/)
// case: 49
house33.provide('busy', ['name', 'name'], (...all) => { type Check = Expect<Equal<typeof all, [string[], string[]]>> })
// @ts-expect-error 50
house34.construct('name', Vent7)
// @ts-expect-error 51
house15.construct('bus', Vent8)
// case: 52
house35.provide('get', ['busy'], (...all) => { type Check = Expect<Equal<typeof all, [Date]>> })
type Case53 = Expect<Equal<typeof result17, string[]>>
type Case54 = Expect<Equal<typeof result18, RegExp>>
type Case55 = Expect<Equal<typeof result19, Vent9>>
type Case56 = Expect<Equal<typeof result20, Vent4>>
type Case57 = Expect<Equal<typeof result21, Vent10>>
// @ts-expect-error 58
house39.construct('hen house', Vent11)
// case: 59
house40.provide('name', ['bus'], (...all) => { type Check = Expect<Equal<typeof all, [Promise<number>]>> })
type Case60 = Expect<Equal<typeof result22, Vent12>>
// @ts-expect-error 61
house41.provide('busy', ['name', 'get', 'hen house'], () => /x/)
type Case62 = Expect<Equal<typeof result23, boolean>>
// case: 63
house43.provide('hen house', ['pin', 'pin', 'pin', 'pin', 'pin', 'pin'], (...all) => { type Check = Expect<Equal<typeof all, [undefined, undefined, undefined, undefined, undefined, undefined]>> })
type Case64 = Expect<Equal<typeof result24, string | null>>
// @ts-expect-error 65
house45.provide('bus', ['busy', 'busy'], (p0: boolean, p1: boolean, p2: boolean) => /x/)
type Case66 = Expect<Equal<typeof result25, Promise<number>>>
// @ts-expect-error 67
house47.provide('busy', ['get', 'get', 'get', 'pin', 'get', 'get', 'pin', 'get'], (p0: undefined, p1: undefined, p2: undefined, p3: Clock, p4: undefined, p5: undefined, p6: Clock, p7: URIError) => /x/)
type Case68 = Expect<Equal<typeof result26, Vent13>>
