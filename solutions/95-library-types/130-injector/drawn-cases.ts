// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 3bd9879ccd3c
import type { Equal, Expect } from '@type-challenges/utils'
import { container } from './template'

declare const make: () => string | null
const house = container().provide('bus', [], make)
declare const make2: () => number
const house2 = container().provide('length', [], make2)
declare const make3: () => string[]
const house3 = container().provide('length', [], make3)
declare const make4: () => boolean
const house4 = container().provide('toString', [], make4)
declare const make5: () => Promise<number>
const house5 = container().provide('busy', [], make5)
declare class Clock { hour: number }
const house6 = container().construct('get', Clock)
declare const make6: () => Date
const house7 = container().provide('get', [], make6)
const result = house7.provide('bus', [], () => /x/).get('get')
const house8 = container().provide('bus', [], make6)
const result2 = house8.provide('busy', [], () => /x/).get('busy')
const house9 = container().provide('name', [], make6)
const result3 = house9.provide('busy', [], () => /x/).get('name')
const house10 = container().construct('bus', Clock)
const result4 = house10.provide('get', [], () => /x/).get('get')
const result5 = house2.provide('get', [], () => /x/).get('get')
const house11 = container().provide('get', [], make3)
const result6 = house11.provide('busy', [], () => /x/).get('get')
declare const make7: () => undefined
const house12 = container().provide('pin', [], make7)
const house13 = container().provide('name', [], make4)
const result7 = house13.provide('busy', [], () => /x/).get('busy')
const result8 = house9.provide('pin', ['name'], () => /x/).get('pin')
const result9 = house4.provide('get', [], () => /x/).get('get')
declare class Vent { constructor(); open: boolean }
const house14 = container().provide('length', [], make6)
const house15 = container().provide('bus', [], make2)
const house16 = container().provide('pin', [], make2)
const house17 = container().provide('bus', [], make4)
const house18 = container().provide('busy', [], make3)
declare class Vent2 { constructor(p0: Clock); open: boolean }
const house19 = container().provide('bus', [], make3)
const result10 = house19.provide('name', ['bus'], (p0: string[]) => /x/).get('name')
const house20 = container().provide('hen house', [], make2)
const house21 = container().provide('hen house', [], make7)
const result11 = house21.provide('name', [], (p0?: URIError) => /x/).get('name')
const house22 = container().construct('pin', Clock)
const house23 = container().provide('pin', [], make5)
const result12 = house23.provide('bus', ['pin'], (p0: unknown) => /x/).get('bus')
const result13 = house10.provide('name', ['bus', 'bus'], (p0: Clock) => /x/).get('name')
const house24 = container().provide('pin', [], make6)
const result14 = house6.provide('name', ['get', 'get'], (p0: Clock, p1: Clock) => /x/).get('name')
const result15 = house14.construct('bus', Vent).get('bus')
const result16 = house14.construct('pin', Vent).get('pin')
const house25 = container().provide('get', [], make4)
declare class Vent3 { static needs: readonly ['get']; constructor(p0: true); open: boolean }
const house26 = container().provide('name', [], make3)
declare class Vent4 { static needs: readonly ['name']; constructor(p0: URIError); open: boolean }
const house27 = container().construct('hen house', Clock).construct('get', Clock).construct('bus', Clock)
const house28 = container().provide('toString', [], make)
const result17 = house28.construct('get', Vent).get('get')
const house29 = container().provide('get', [], make7)
declare class Vent5 { static needs: readonly []; constructor(); open: boolean }
const house30 = container().provide('name', [], make2)
declare class Vent6 { static needs: readonly ['name', 'busy', 'name', 'name']; constructor(); open: boolean }
const result18 = house22.construct('bus', Vent5).get('pin')
const house31 = container().provide('toString', [], make7).provide('pin', [], make7)
const result19 = house31.construct('get', Vent).get('get')
const house32 = container().provide('busy', [], make6)
declare class Vent7 { static needs: readonly ['busy', 'busy']; constructor(p0: Date, p1: Date, p2: Date); open: boolean }
const house33 = container().provide('get', [], make2)
declare class Vent8 { static needs: readonly ['get']; constructor(); open: boolean }
const result20 = house33.construct('length', Vent8).get('length')
const house34 = container().provide('busy', [], make2).provide('name', [], make2)
declare class Vent9 { constructor(p0?: URIError); open: boolean }
const result21 = house34.construct('get', Vent9).get('get')
declare class Vent10 { static needs: readonly ['pin']; constructor(p0: Promise<number>, p1: Promise<number>); open: boolean }
const house35 = container().provide('hen house', [], make4)
declare class Vent11 { static needs: readonly ['hen house']; constructor(p0: boolean); open: boolean }
const result22 = house35.construct('length', Vent11).get('length')
const house36 = container().construct('length', Clock)
declare class Vent12 { static needs: readonly ['length', 'length']; constructor(p0: Clock, p1: Clock); open: boolean }
const result23 = house36.construct('bus', Vent12).get('bus')
declare class Vent13 { static needs: readonly ['busy', 'busy', 'busy']; constructor(p0: string[], p1: string[]); open: boolean }
const result24 = house18.construct('pin', Vent13).get('pin')
type Action = () => void
declare const make8: () => Action
const house37 = container().provide('pin', [], make5).provide('hen house', [], make8).provide('toString', [], make5)
const result25 = house37.provide('bus', [], () => /x/).get('pin')
const house38 = container().provide('hen house', [], make8).construct('busy', Clock).provide('pin', [], make5)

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
house4.provide('name', ['toString'], (p0: true) => /x/)
// @ts-expect-error 11
{ house5.provide('pin', [], () => /x/); house5.get('pin') }
// @ts-expect-error 12
house6.provide('busy', ['get'], (p0: Clock, p1: unknown) => /x/)
type Case13 = Expect<Equal<typeof result, Date>>
type Case14 = Expect<Equal<typeof result2, RegExp>>
type Case15 = Expect<Equal<typeof result3, Date>>
type Case16 = Expect<Equal<typeof result4, RegExp>>
type Case17 = Expect<Equal<typeof result5, RegExp>>
type Case18 = Expect<Equal<typeof result6, string[]>>
// @ts-expect-error 19
house12.provide('name', ['pin', 'pin'], (p0: undefined, p1: URIError) => /x/)
type Case20 = Expect<Equal<typeof result7, RegExp>>
type Case21 = Expect<Equal<typeof result8, RegExp>>
type Case22 = Expect<Equal<typeof result9, RegExp>>
// @ts-expect-error 23
house12.construct('pin', Vent)
// case: 24
house14.provide('pin', [], (...all) => { type Check = Expect<Equal<typeof all, []>> })
// case: 25
house15.provide('name', [], (...all) => { type Check = Expect<Equal<typeof all, []>> })
// case: 26
house16.provide('busy', [], (...all) => { type Check = Expect<Equal<typeof all, []>> })
// case: 27
house17.provide('busy', [], (...all) => { type Check = Expect<Equal<typeof all, []>> })
// case: 28
house18.provide('bus', [], (...all) => { type Check = Expect<Equal<typeof all, []>> })
// @ts-expect-error 29
house10.construct('name', Vent2)
// case: 30
house7.provide('toString', ['get'], (...all) => { type Check = Expect<Equal<typeof all, [Date]>> })
type Case31 = Expect<Equal<typeof result10, RegExp>>
// @ts-expect-error 32
house20.provide('bus', ['hen house', 'hen house'], (p0: number, p1: number, p2: number) => /x/)
type Case33 = Expect<Equal<typeof result11, RegExp>>
// case: 34
house22.provide('length', ['pin'], (...all) => { type Check = Expect<Equal<typeof all, [Clock]>> })
type Case35 = Expect<Equal<typeof result12, RegExp>>
type Case36 = Expect<Equal<typeof result13, RegExp>>
// case: 37
house24.provide('get', ['pin', 'pin'], (...all) => { type Check = Expect<Equal<typeof all, [Date, Date]>> })
type Case38 = Expect<Equal<typeof result14, RegExp>>
// case: 39
house22.provide('name', ['pin', 'pin'], (...all) => { type Check = Expect<Equal<typeof all, [Clock, Clock]>> })
type Case40 = Expect<Equal<typeof result15, Vent>>
type Case41 = Expect<Equal<typeof result16, Vent>>
// @ts-expect-error 42
house25.construct('hen house', Vent3)
// @ts-expect-error 43
house26.construct('get', Vent4)
// @ts-expect-error 44
house27.provide('length', ['get', 'get', 'length', 'hen house'], () => /x/)
type Case45 = Expect<Equal<typeof result17, Vent>>
// @ts-expect-error 46
{ house29.construct('length', Vent5); house29.get('length') }
// @ts-expect-error 47
house30.construct('pin', Vent6)
type Case48 = Expect<Equal<typeof result18, Clock>>
type Case49 = Expect<Equal<typeof result19, Vent>>
// @ts-expect-error 50
house32.construct('hen house', Vent7)
type Case51 = Expect<Equal<typeof result20, Vent8>>
type Case52 = Expect<Equal<typeof result21, Vent9>>
// @ts-expect-error 53
house23.construct('name', Vent10)
type Case54 = Expect<Equal<typeof result22, Vent11>>
type Case55 = Expect<Equal<typeof result23, Vent12>>
type Case56 = Expect<Equal<typeof result24, Vent13>>
type Case57 = Expect<Equal<typeof result25, Promise<number>>>
// @ts-expect-error 58
house38.provide('name', ['pin'], (p0: Promise<number>) => /x/).get('toString')
