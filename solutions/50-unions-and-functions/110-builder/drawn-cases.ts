// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. b00b6979b1ce
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import { Builder } from './template'

const built = new Builder().build()
declare const value: []
declare const value2: 0
declare const value3: undefined
declare const value4: unknown
declare const value5: RegExp
declare const value6: null
declare const value7: bigint
declare const value8: string
declare const value9: string[]
declare const value10: Date
declare const value11: readonly number[]
declare const value12: number
type Item = { id: number }
declare const value13: Item
type Item2 = { length: number }
declare const value14: Item2
declare const value15: 'Oban'
const built2 = new Builder().set('toString', value15).build()
type Action = () => void
declare const value16: Action
const built3 = new Builder().set('seats', value2).set('id', value2).build()
type Action2 = (id: number) => string
declare const value17: Action2
type Item3 = { readonly at?: string }
declare const value18: Item3
declare const value19: true
declare const value20: readonly [7]
declare const value21: 'day' | 'night'
declare const value22: ''
declare const value23: string | null
declare const value24: Promise<string>
declare const value25: [string, number]
declare const value26: string | string[]
const built4 = new Builder().set('', value22).set('fare', value26).build()
declare const value27: 7
declare const value28: false
declare const value29: Map<string, number>
const built5 = new Builder().set('valueOf', value4).set('fare', value21).build()
declare const value30: Date | null | undefined
const built6 = new Builder().set('id', value7).set('a.b', value30).build()
declare const value31: (number | undefined)[]
const built7 = new Builder().set('', value19).set('x', value16).build()
const built8 = new Builder().set('lastStop', value29).set('fare', value12).build()
declare const value32: number | undefined
declare const value33: string | number
const built9 = new Builder().set('x', value10).set('length', value5).set('port', value).build()
const built10 = new Builder().set('on time', value).set('a.b', value27).set('then', value8).build()
declare const value34: symbol
declare const value35: boolean
const built11 = new Builder().set('toString', value11).set('then', value14).build()
const built12 = new Builder().set('port', value9).set('then', value10).set('name', value7).build()
const built13 = new Builder().set('fare', value28).set('name', value34).set('constructor', value20).build()
const built14 = new Builder().set('lastStop', value9).set('', value3).set('constructor', value4).build()
const built15 = new Builder().set('name', value17).set('deck', value17).set('first-class', value4).build()
const built16 = new Builder().set('on time', value24).set('length', value33).set('', value25).build()
const built17 = new Builder().set('toString', value32).set('constructor', value24).set('port', value6).build()
const built18 = new Builder().set('x', value18).set('id', value23).set('deck', value6).build()
const built19 = new Builder().set('fare', value13).set('seats', value31).set('toString', value35).build()
const built20 = new Builder().set('length', value18).set('a.b', value6).set('x', value16).set('on time', value17).set('toString', value17).set('then', value26).set('name', value8).set('first-class', value4).set('', value20).set('seats', value23).set('fare', value4).set('constructor', value30).build()

// @ts-expect-error 1
new Builder().set(0, 1)
// @ts-expect-error 2
new Builder().set(7, 1)
type Case3 = Expect<Equal<Debug<typeof built>, {  }>>
// @ts-expect-error 4
new Builder().set('', value).set('', value)
// @ts-expect-error 5
new Builder().set('deck', value2).set('deck', value2)
// @ts-expect-error 6
new Builder().set('', value3).set('', value3)
// @ts-expect-error 7
new Builder().set('id', value4).set('id', value4)
// @ts-expect-error 8
new Builder().set('a.b', value5).set('a.b', value5)
// @ts-expect-error 9
new Builder().set('fare', value6).set('fare', value6)
// @ts-expect-error 10
new Builder().set('port', value5).set('port', value5)
// @ts-expect-error 11
new Builder().set('name', value7).set('name', value7)
// @ts-expect-error 12
new Builder().set('seats', value8).set('seats', value8)
// @ts-expect-error 13
new Builder().set('then', value9).set('then', value9)
// @ts-expect-error 14
new Builder().set('toString', value10).set('toString', value10)
// @ts-expect-error 15
new Builder().set('on time', value4).set('on time', value4)
// @ts-expect-error 16
new Builder().set('seats', value11).set('seats', value11)
// @ts-expect-error 17
new Builder().set('constructor', value12).set('constructor', value12)
// @ts-expect-error 18
new Builder().set('id', value13).set('id', value13)
// @ts-expect-error 19
new Builder().set('x', value14).set('x', value14)
type Case20 = Expect<Equal<Debug<typeof built2>, { 'toString': 'Oban' }>>
// @ts-expect-error 21
new Builder().set('valueOf', value16).set('valueOf', value16)
type Case22 = Expect<Equal<Debug<typeof built3>, { 'seats': 0; 'id': 0 }>>
// @ts-expect-error 23
new Builder().set('id', value).set('name', value15).set('id', value)
// @ts-expect-error 24
new Builder().set('length', value17).set('length', value17)
// @ts-expect-error 25
new Builder().set('lastStop', value18).set('lastStop', value18)
// @ts-expect-error 26
new Builder().set('x', value3).set('name', value5).set('x', value3)
// @ts-expect-error 27
new Builder().set('toString', value).set('', value6).set('toString', value)
// @ts-expect-error 28
new Builder().set('deck', value15).set('id', value9).set('deck', value15)
// @ts-expect-error 29
new Builder().set('on time', value16).set('then', value16).set('then', value16)
// @ts-expect-error 30
new Builder().set('x', value19).set('valueOf', value20).set('x', value19)
// @ts-expect-error 31
new Builder().set('fare', value10).set('', value21).set('fare', value10)
// @ts-expect-error 32
new Builder().set('name', value4).set('lastStop', value22).set('lastStop', value22)
// @ts-expect-error 33
new Builder().set('lastStop', value23).set('fare', value2).set('fare', value2)
// @ts-expect-error 34
new Builder().set('seats', value24).set('fare', value7).set('seats', value24)
// @ts-expect-error 35
new Builder().set('a.b', value15).set('first-class', value23).set('a.b', value15)
// @ts-expect-error 36
new Builder().set('on time', value10).set('a.b', value25).set('on time', value10)
// @ts-expect-error 37
new Builder().set('', value6).set('port', value9).set('on time', value6).set('', value6)
type Case38 = Expect<Equal<Debug<typeof built4>, { '': ''; 'fare': string | string[] }>>
// @ts-expect-error 39
new Builder().set('toString', value13).set('then', value27).set('toString', value13)
// @ts-expect-error 40
new Builder().set('valueOf', value28).set('constructor', value6).set('seats', value28).set('valueOf', value28)
// @ts-expect-error 41
new Builder().set('first-class', value2).set('a.b', value29).set('then', value29).set('then', value29)
type Case42 = Expect<Equal<Debug<typeof built5>, { 'valueOf': unknown; 'fare': 'day' | 'night' }>>
type Case43 = Expect<Equal<Debug<typeof built6>, { 'id': bigint; 'a.b': Date | null | undefined }>>
// @ts-expect-error 44
new Builder().set('id', value20).set('deck', value20).set('port', value31).set('port', value31)
type Case45 = Expect<Equal<Debug<typeof built7>, { '': true; 'x': Action }>>
type Case46 = Expect<Equal<Debug<typeof built8>, { 'lastStop': Map<string, number>; 'fare': number }>>
// @ts-expect-error 47
new Builder().set('constructor', value4).set('deck', value12).set('fare', value).set(7, 1)
// @ts-expect-error 48
new Builder().set('a.b', value27).set('length', value7).set('then', value6).set('length', value7)
// @ts-expect-error 49
new Builder().set('port', value22).set('constructor', value17).set('constructor', value17)
// @ts-expect-error 50
new Builder().set('fare', value9).set('a.b', value8).set('x', value32).set('x', value32)
// @ts-expect-error 51
new Builder().set('then', value4).set('', value20).set('seats', value33).set('', value20)
// @ts-expect-error 52
new Builder().set('deck', value7).set('valueOf', value20).set('then', value4).set('then', value4)
// @ts-expect-error 53
new Builder().set('fare', value5).set('seats', value32).set('deck', value4).set('deck', value4)
type Case54 = Expect<Equal<Debug<typeof built9>, { 'x': Date; 'length': RegExp; 'port': [] }>>
type Case55 = Expect<Equal<Debug<typeof built10>, { 'on time': []; 'a.b': 7; 'then': string }>>
// @ts-expect-error 56
new Builder().set('fare', value34).set('valueOf', value33).set('id', value3).set('valueOf', value33)
// @ts-expect-error 57
new Builder().set('constructor', value25).set('length', value35).set('constructor', value32)
type Case58 = Expect<Equal<Debug<typeof built11>, { 'toString': readonly number[]; 'then': Item2 }>>
// @ts-expect-error 59
new Builder().set('seats', value3).set('length', value33).set('lastStop', value15).set('length', value33)
type Case60 = Expect<Equal<Debug<typeof built12>, { 'port': string[]; 'then': Date; 'name': bigint }>>
// @ts-expect-error 61
new Builder().set('a.b', value30).set('', value23).set('name', value26).set('', value26)
// @ts-expect-error 62
new Builder().set('port', value8).set('first-class', value34).set('on time', value31).set('port', value8)
type Case63 = Expect<Equal<Debug<typeof built13>, { 'fare': false; 'name': symbol; 'constructor': readonly [7] }>>
type Case64 = Expect<Equal<Debug<typeof built14>, { 'lastStop': string[]; '': undefined; 'constructor': unknown }>>
// @ts-expect-error 65
new Builder().set('lastStop', value29).set('first-class', value21).set('id', value35).set('first-class', value21)
type Case66 = Expect<Equal<Debug<typeof built15>, { 'name': Action2; 'deck': Action2; 'first-class': unknown }>>
// @ts-expect-error 67
new Builder().set('on time', value).set('', value17).set('then', value32).set('', value17)
type Case68 = Expect<Equal<Debug<typeof built16>, { 'on time': Promise<string>; 'length': string | number; '': [string, number] }>>
type Case69 = Expect<Equal<Debug<typeof built17>, { 'toString': number | undefined; 'constructor': Promise<string>; 'port': null }>>
type Case70 = Expect<Equal<Debug<typeof built18>, { 'x': Item3; 'id': string | null; 'deck': null }>>
type Case71 = Expect<Equal<Debug<typeof built19>, { 'fare': Item; 'seats': (number | undefined)[]; 'toString': boolean }>>
// @ts-expect-error 72
new Builder().set('length', value8).set('lastStop', value5).set('on time', value4).set('then', value4).set('first-class', value25).set('x', value29).set('id', value14).set('', value32).set('valueOf', value7).set('port', value).set('constructor', value9).set('name', value18).set('on time', value4)
type Case73 = Expect<Equal<Debug<typeof built20>, { 'length': Item3; 'a.b': null; 'x': Action; 'on time': Action2; 'toString': Action2; 'then': string | string[]; 'name': string; 'first-class': unknown; '': readonly [7]; 'seats': string | null; 'fare': unknown; 'constructor': Date | null | undefined }>>
