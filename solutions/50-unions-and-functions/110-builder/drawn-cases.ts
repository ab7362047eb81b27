// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 4c6b29a25c88
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import { Builder } from './template'

const built = new Builder().build()
declare const value: []
declare const value2: 7
declare const value3: ''
declare const value4: unknown
declare const value5: RegExp
declare const value6: null
declare const value7: bigint
declare const value8: string
declare const value9: string[]
declare const value10: symbol
declare const value11: Date
declare const value12: string | null
declare const value13: false
declare const value14: number
const built2 = new Builder().set('x', value2).build()
const built3 = new Builder().set('', value).build()
const built4 = new Builder().set('id', value3).build()
declare const value15: Map<string, number>
type Item = { id: number }
declare const value16: Item
type Item2 = { length: number }
declare const value17: Item2
declare const value18: undefined
type Action = () => void
declare const value19: Action
declare const value20: 'Oban'
type Item3 = { readonly at?: string }
declare const value21: Item3
declare const value22: true
declare const value23: readonly [7]
declare const value24: 'day' | 'night'
declare const value25: number | undefined
declare const value26: 0
const built5 = new Builder().set('x', value21).build()
declare const value27: [string, number]
declare const value28: Promise<string>
declare const value29: boolean
const built6 = new Builder().set('name', value29).set('a.b', value26).build()
const built7 = new Builder().set('fare', value).set('valueOf', value4).build()
const built8 = new Builder().set('a.b', value20).set('constructor', value7).build()
const built9 = new Builder().set('valueOf', value12).set('name', value13).build()
const built10 = new Builder().set('', value25).set('x', value23).build()
declare const value30: (number | undefined)[]
const built11 = new Builder().set('', value8).set('toString', value4).set('id', value4).build()
type Action2 = (id: number) => string
declare const value31: Action2
const built12 = new Builder().set('then', value22).set('deck', value17).build()
declare const value32: string | number
declare const value33: readonly number[]
const built13 = new Builder().set('a.b', value16).set('seats', value33).build()
const built14 = new Builder().set('id', value31).set('then', value18).build()
const built15 = new Builder().set('x', value13).set('a.b', value11).set('id', value29).build()
const built16 = new Builder().set('on time', value).set('a.b', value2).set('then', value8).build()
const built17 = new Builder().set('lastStop', value5).set('seats', value6).set('length', value3).build()
declare const value34: Date | null | undefined
declare const value35: string | string[]
const built18 = new Builder().set('length', value12).set('a.b', value23).set('fare', value6).build()
const built19 = new Builder().set('constructor', value28).set('first-class', value11).set('port', value9).build()
const built20 = new Builder().set('name', value3).set('deck', value35).set('x', value19).build()
const built21 = new Builder().set('', value24).set('fare', value15).set('valueOf', value27).build()
const built22 = new Builder().set('seats', value10).set('constructor', value30).set('toString', value32).build()
const built23 = new Builder().set('then', value21).set('', value14).set('fare', value34).build()
const built24 = new Builder().set('length', value21).set('a.b', value6).set('x', value19).set('on time', value31).set('toString', value31).set('then', value35).set('name', value8).set('first-class', value4).set('', value23).set('seats', value12).set('fare', value4).set('constructor', value34).build()

// @ts-expect-error 1
new Builder().set(0, 1)
// @ts-expect-error 2
new Builder().set(7, 1)
type Case3 = Expect<Equal<Debug<typeof built>, {  }>>
// @ts-expect-error 4
new Builder().set('x', value).set(0, 1)
// @ts-expect-error 5
new Builder().set('seats', value2).set(7, 1)
// @ts-expect-error 6
new Builder().set('', value).set('', value)
// @ts-expect-error 7
new Builder().set('deck', value3).set('deck', value3)
// @ts-expect-error 8
new Builder().set('id', value4).set('id', value4)
// @ts-expect-error 9
new Builder().set('a.b', value5).set('a.b', value5)
// @ts-expect-error 10
new Builder().set('fare', value6).set('fare', value6)
// @ts-expect-error 11
new Builder().set('name', value7).set('name', value7)
// @ts-expect-error 12
new Builder().set('seats', value8).set('seats', value8)
// @ts-expect-error 13
new Builder().set('then', value9).set('then', value9)
// @ts-expect-error 14
new Builder().set('length', value10).set('length', value10)
// @ts-expect-error 15
new Builder().set('toString', value11).set('toString', value11)
// @ts-expect-error 16
new Builder().set('port', value12).set('port', value12)
// @ts-expect-error 17
new Builder().set('first-class', value13).set('first-class', value13)
// @ts-expect-error 18
new Builder().set('constructor', value14).set('constructor', value14)
type Case19 = Expect<Equal<Debug<typeof built2>, { 'x': 7 }>>
type Case20 = Expect<Equal<Debug<typeof built3>, { '': [] }>>
type Case21 = Expect<Equal<Debug<typeof built4>, { 'id': '' }>>
// @ts-expect-error 22
new Builder().set('on time', value15).set('on time', value15)
// @ts-expect-error 23
new Builder().set('id', value16).set('id', value16)
// @ts-expect-error 24
new Builder().set('x', value17).set('x', value17)
// @ts-expect-error 25
new Builder().set('constructor', value18).set('port', value18).set('port', value18)
// @ts-expect-error 26
new Builder().set('valueOf', value19).set('valueOf', value19)
// @ts-expect-error 27
new Builder().set('id', value).set('name', value20).set('id', value)
// @ts-expect-error 28
new Builder().set('lastStop', value21).set('lastStop', value21)
// @ts-expect-error 29
new Builder().set('toString', value).set('', value6).set('toString', value)
// @ts-expect-error 30
new Builder().set('deck', value20).set('id', value9).set('deck', value20)
// @ts-expect-error 31
new Builder().set('on time', value19).set('then', value19).set('then', value19)
// @ts-expect-error 32
new Builder().set('x', value22).set('valueOf', value23).set('x', value22)
// @ts-expect-error 33
new Builder().set('a.b', value18).set('name', value7).set('a.b', value18)
// @ts-expect-error 34
new Builder().set('fare', value11).set('', value24).set('fare', value11)
// @ts-expect-error 35
new Builder().set('fare', value13).set('x', value25).set('x', value25)
// @ts-expect-error 36
new Builder().set('name', value4).set('lastStop', value3).set('lastStop', value3)
// @ts-expect-error 37
new Builder().set('lastStop', value12).set('fare', value26).set('fare', value26)
type Case38 = Expect<Equal<Debug<typeof built5>, { 'x': Item3 }>>
// @ts-expect-error 39
new Builder().set('on time', value11).set('a.b', value27).set('on time', value11)
// @ts-expect-error 40
new Builder().set('deck', value28).set('seats', value9).set('seats', value9)
// @ts-expect-error 41
new Builder().set('', value6).set('port', value9).set('on time', value6).set('', value6)
type Case42 = Expect<Equal<Debug<typeof built6>, { 'name': boolean; 'a.b': 0 }>>
type Case43 = Expect<Equal<Debug<typeof built7>, { 'fare': []; 'valueOf': unknown }>>
// @ts-expect-error 44
new Builder().set('toString', value16).set('then', value2).set('toString', value16)
type Case45 = Expect<Equal<Debug<typeof built8>, { 'a.b': 'Oban'; 'constructor': bigint }>>
// @ts-expect-error 46
new Builder().set('valueOf', value13).set('constructor', value6).set('seats', value13).set('valueOf', value13)
// @ts-expect-error 47
new Builder().set('', value16).set('first-class', value).set('first-class', value)
type Case48 = Expect<Equal<Debug<typeof built9>, { 'valueOf': string | null; 'name': false }>>
// @ts-expect-error 49
new Builder().set('first-class', value26).set('a.b', value15).set('then', value15).set('then', value15)
type Case50 = Expect<Equal<Debug<typeof built10>, { '': number | undefined; 'x': readonly [7] }>>
// @ts-expect-error 51
new Builder().set('id', value23).set('deck', value23).set('port', value30).set('port', value30)
type Case52 = Expect<Equal<Debug<typeof built11>, { '': string; 'toString': unknown; 'id': unknown }>>
// @ts-expect-error 53
new Builder().set('constructor', value4).set('deck', value14).set('fare', value).set(7, 1)
// @ts-expect-error 54
new Builder().set('a.b', value2).set('length', value7).set('then', value6).set('length', value7)
// @ts-expect-error 55
new Builder().set('port', value3).set('constructor', value31).set('constructor', value31)
type Case56 = Expect<Equal<Debug<typeof built12>, { 'then': true; 'deck': Item2 }>>
// @ts-expect-error 57
new Builder().set('length', value27).set('on time', value31).set('on time', value31)
// @ts-expect-error 58
new Builder().set('then', value4).set('', value23).set('seats', value32).set('', value23)
// @ts-expect-error 59
new Builder().set('deck', value7).set('valueOf', value23).set('then', value4).set('then', value4)
type Case60 = Expect<Equal<Debug<typeof built13>, { 'a.b': Item; 'seats': readonly number[] }>>
// @ts-expect-error 61
new Builder().set('fare', value5).set('seats', value25).set('deck', value4).set('deck', value4)
type Case62 = Expect<Equal<Debug<typeof built14>, { 'id': Action2; 'then': undefined }>>
type Case63 = Expect<Equal<Debug<typeof built15>, { 'x': false; 'a.b': Date; 'id': boolean }>>
type Case64 = Expect<Equal<Debug<typeof built16>, { 'on time': []; 'a.b': 7; 'then': string }>>
// @ts-expect-error 65
new Builder().set('fare', value10).set('valueOf', value32).set('id', value18).set('valueOf', value32)
type Case66 = Expect<Equal<Debug<typeof built17>, { 'lastStop': RegExp; 'seats': null; 'length': '' }>>
// @ts-expect-error 67
new Builder().set('a.b', value34).set('', value12).set('name', value35).set('', value35)
// @ts-expect-error 68
new Builder().set('port', value8).set('first-class', value10).set('on time', value30).set('port', value8)
type Case69 = Expect<Equal<Debug<typeof built18>, { 'length': string | null; 'a.b': readonly [7]; 'fare': null }>>
// @ts-expect-error 70
new Builder().set('x', value35).set('port', value5).set('name', value8).set('name', value9)
// @ts-expect-error 71
new Builder().set('lastStop', value15).set('first-class', value24).set('id', value29).set('first-class', value24)
type Case72 = Expect<Equal<Debug<typeof built19>, { 'constructor': Promise<string>; 'first-class': Date; 'port': string[] }>>
type Case73 = Expect<Equal<Debug<typeof built20>, { 'name': ''; 'deck': string | string[]; 'x': Action }>>
type Case74 = Expect<Equal<Debug<typeof built21>, { '': 'day' | 'night'; 'fare': Map<string, number>; 'valueOf': [string, number] }>>
type Case75 = Expect<Equal<Debug<typeof built22>, { 'seats': symbol; 'constructor': (number | undefined)[]; 'toString': string | number }>>
type Case76 = Expect<Equal<Debug<typeof built23>, { 'then': Item3; '': number; 'fare': Date | null | undefined }>>
// @ts-expect-error 77
new Builder().set('length', value8).set('lastStop', value5).set('on time', value4).set('then', value4).set('first-class', value27).set('x', value15).set('id', value17).set('', value25).set('valueOf', value7).set('port', value).set('constructor', value9).set('name', value21).set('on time', value4)
type Case78 = Expect<Equal<Debug<typeof built24>, { 'length': Item3; 'a.b': null; 'x': Action; 'on time': Action2; 'toString': Action2; 'then': string | string[]; 'name': string; 'first-class': unknown; '': readonly [7]; 'seats': string | null; 'fare': unknown; 'constructor': Date | null | undefined }>>
