// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 05933cecb06a
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import { Builder } from './template'

const built = new Builder().build()
declare const value: []
declare const value2: 7
declare const value3: 0
declare const value4: undefined
declare const value5: ''
declare const value6: unknown
declare const value7: null
declare const value8: false
declare const value9: string | null
declare const value10: RegExp
declare const value11: bigint
declare const value12: string
declare const value13: string[]
declare const value14: symbol
declare const value15: Date
declare const value16: [string, number]
declare const value17: readonly [7]
declare const value18: Promise<string>
declare const value19: readonly number[]
declare const value20: number
const built2 = new Builder().set('x', value2).build()
const built3 = new Builder().set('', value).build()
const built4 = new Builder().set('id', value5).build()
type Item = { readonly at?: string }
declare const value21: Item
type Action = () => void
declare const value22: Action
type Item2 = { name: string; message: string }
declare const value23: Item2
declare const value24: 'Oban'
declare const value25: true
declare const value26: 'day' | 'night'
const built5 = new Builder().set('x', value21).build()
declare const value27: string | number
declare const value28: boolean
const built6 = new Builder().set('name', value28).set('a.b', value3).build()
const built7 = new Builder().set('x', value4).set('then', value25).build()
const built8 = new Builder().set('fare', value).set('valueOf', value6).build()
const built9 = new Builder().set('a.b', value24).set('constructor', value11).build()
type Item3 = { length: number }
declare const value29: Item3
declare const value30: Map<string, number>
declare const value31: number | undefined
const built10 = new Builder().set('', value31).set('x', value17).build()
const built11 = new Builder().set('length', value19).set('id', value10).build()
declare const value32: (number | undefined)[]
const built12 = new Builder().set('', value12).set('toString', value6).set('id', value6).build()
type Action2 = (id: number) => string
declare const value33: Action2
type Item4 = { id: number }
declare const value34: Item4
const built13 = new Builder().set('on time', value8).set('', value33).build()
const built14 = new Builder().set('on time', value).set('a.b', value2).set('then', value12).build()
const built15 = new Builder().set('lastStop', value10).set('seats', value7).set('length', value5).build()
const built16 = new Builder().set('constructor', value18).set('first-class', value15).set('port', value13).build()
const built17 = new Builder().set('x', value34).set('id', value9).set('deck', value7).build()
declare const value35: string | string[]
const built18 = new Builder().set('name', value5).set('deck', value35).set('x', value22).build()
const built19 = new Builder().set('', value26).set('fare', value30).set('valueOf', value16).build()
const built20 = new Builder().set('seats', value14).set('constructor', value32).set('toString', value27).build()
declare const value36: Date | null | undefined
const built21 = new Builder().set('then', value23).set('', value20).set('fare', value36).build()
const built22 = new Builder().set('length', value21).set('a.b', value7).set('x', value22).set('on time', value33).set('toString', value33).set('then', value35).set('name', value12).set('first-class', value6).set('', value17).set('seats', value9).set('fare', value6).set('constructor', value36).build()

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
new Builder().set('x', value3).set('x', value3)
// @ts-expect-error 8
new Builder().set('a.b', value3).set('a.b', value3)
// @ts-expect-error 9
new Builder().set('name', value3).set('name', value3)
// @ts-expect-error 10
new Builder().set('', value4).set('', value4)
// @ts-expect-error 11
new Builder().set('deck', value5).set('deck', value5)
// @ts-expect-error 12
new Builder().set('id', value6).set('id', value6)
// @ts-expect-error 13
new Builder().set('fare', value7).set('fare', value7)
// @ts-expect-error 14
new Builder().set('port', value8).set('port', value8)
// @ts-expect-error 15
new Builder().set('', value9).set('', value9)
// @ts-expect-error 16
new Builder().set('port', value10).set('port', value10)
// @ts-expect-error 17
new Builder().set('name', value11).set('name', value11)
// @ts-expect-error 18
new Builder().set('seats', value12).set('seats', value12)
// @ts-expect-error 19
new Builder().set('then', value13).set('then', value13)
// @ts-expect-error 20
new Builder().set('length', value14).set('length', value14)
// @ts-expect-error 21
new Builder().set('toString', value15).set('toString', value15)
// @ts-expect-error 22
new Builder().set('id', value16).set('id', value16)
// @ts-expect-error 23
new Builder().set('first-class', value2).set('first-class', value2)
// @ts-expect-error 24
new Builder().set('lastStop', value4).set('lastStop', value4)
// @ts-expect-error 25
new Builder().set('on time', value17).set('on time', value17)
// @ts-expect-error 26
new Builder().set('length', value18).set('length', value18)
// @ts-expect-error 27
new Builder().set('seats', value19).set('seats', value19)
// @ts-expect-error 28
new Builder().set('constructor', value20).set('constructor', value20)
type Case29 = Expect<Equal<Debug<typeof built2>, { 'x': 7 }>>
type Case30 = Expect<Equal<Debug<typeof built3>, { '': [] }>>
type Case31 = Expect<Equal<Debug<typeof built4>, { 'id': '' }>>
// @ts-expect-error 32
new Builder().set('', value21).set('', value21)
// @ts-expect-error 33
new Builder().set('constructor', value4).set('port', value4).set('port', value4)
// @ts-expect-error 34
new Builder().set('valueOf', value22).set('valueOf', value22)
// @ts-expect-error 35
new Builder().set('x', value23).set('x', value23)
// @ts-expect-error 36
new Builder().set('id', value).set('name', value24).set('id', value)
// @ts-expect-error 37
new Builder().set('x', value4).set('name', value10).set('x', value4)
// @ts-expect-error 38
new Builder().set('toString', value).set('', value7).set('toString', value)
// @ts-expect-error 39
new Builder().set('deck', value24).set('id', value13).set('deck', value24)
// @ts-expect-error 40
new Builder().set('on time', value22).set('then', value22).set('then', value22)
// @ts-expect-error 41
new Builder().set('x', value25).set('valueOf', value17).set('x', value25)
// @ts-expect-error 42
new Builder().set('a.b', value4).set('name', value11).set('a.b', value4)
// @ts-expect-error 43
new Builder().set('fare', value15).set('', value26).set('fare', value15)
// @ts-expect-error 44
new Builder().set('lastStop', value9).set('fare', value3).set('fare', value3)
type Case45 = Expect<Equal<Debug<typeof built5>, { 'x': Item }>>
// @ts-expect-error 46
new Builder().set('length', value25).set('deck', value27).set('deck', value27)
// @ts-expect-error 47
new Builder().set('seats', value18).set('fare', value11).set('seats', value18)
// @ts-expect-error 48
new Builder().set('on time', value15).set('a.b', value16).set('on time', value15)
// @ts-expect-error 49
new Builder().set('', value7).set('port', value13).set('on time', value7).set('', value7)
type Case50 = Expect<Equal<Debug<typeof built6>, { 'name': boolean; 'a.b': 0 }>>
type Case51 = Expect<Equal<Debug<typeof built7>, { 'x': undefined; 'then': true }>>
type Case52 = Expect<Equal<Debug<typeof built8>, { 'fare': []; 'valueOf': unknown }>>
type Case53 = Expect<Equal<Debug<typeof built9>, { 'a.b': 'Oban'; 'constructor': bigint }>>
// @ts-expect-error 54
new Builder().set('valueOf', value8).set('constructor', value7).set('seats', value8).set('valueOf', value8)
// @ts-expect-error 55
new Builder().set('toString', value29).set('then', value2).set('toString', value29)
// @ts-expect-error 56
new Builder().set('first-class', value3).set('a.b', value30).set('then', value30).set('then', value30)
type Case57 = Expect<Equal<Debug<typeof built10>, { '': number | undefined; 'x': readonly [7] }>>
type Case58 = Expect<Equal<Debug<typeof built11>, { 'length': readonly number[]; 'id': RegExp }>>
// @ts-expect-error 59
new Builder().set('id', value17).set('deck', value17).set('port', value32).set('port', value32)
type Case60 = Expect<Equal<Debug<typeof built12>, { '': string; 'toString': unknown; 'id': unknown }>>
// @ts-expect-error 61
new Builder().set('a.b', value2).set('length', value11).set('then', value7).set('length', value11)
// @ts-expect-error 62
new Builder().set('port', value5).set('constructor', value33).set('constructor', value33)
// @ts-expect-error 63
new Builder().set('fare', value13).set('a.b', value12).set('x', value31).set('x', value31)
// @ts-expect-error 64
new Builder().set('then', value6).set('', value17).set('seats', value27).set('', value17)
// @ts-expect-error 65
new Builder().set('then', value6).set('length', value8).set('length', value34)
type Case66 = Expect<Equal<Debug<typeof built13>, { 'on time': false; '': Action2 }>>
type Case67 = Expect<Equal<Debug<typeof built14>, { 'on time': []; 'a.b': 7; 'then': string }>>
// @ts-expect-error 68
new Builder().set('valueOf', value15).set('a.b', value24).set('first-class', value31).set('valueOf', value31)
type Case69 = Expect<Equal<Debug<typeof built15>, { 'lastStop': RegExp; 'seats': null; 'length': '' }>>
// @ts-expect-error 70
new Builder().set('lastStop', value30).set('first-class', value26).set('id', value28).set('first-class', value26)
type Case71 = Expect<Equal<Debug<typeof built16>, { 'constructor': Promise<string>; 'first-class': Date; 'port': string[] }>>
type Case72 = Expect<Equal<Debug<typeof built17>, { 'x': Item4; 'id': string | null; 'deck': null }>>
type Case73 = Expect<Equal<Debug<typeof built18>, { 'name': ''; 'deck': string | string[]; 'x': Action }>>
type Case74 = Expect<Equal<Debug<typeof built19>, { '': 'day' | 'night'; 'fare': Map<string, number>; 'valueOf': [string, number] }>>
type Case75 = Expect<Equal<Debug<typeof built20>, { 'seats': symbol; 'constructor': (number | undefined)[]; 'toString': string | number }>>
type Case76 = Expect<Equal<Debug<typeof built21>, { 'then': Item2; '': number; 'fare': Date | null | undefined }>>
// @ts-expect-error 77
new Builder().set('length', value12).set('lastStop', value10).set('on time', value6).set('then', value6).set('first-class', value16).set('x', value30).set('id', value23).set('', value31).set('valueOf', value11).set('port', value).set('constructor', value13).set('name', value21).set('on time', value6)
type Case78 = Expect<Equal<Debug<typeof built22>, { 'length': Item; 'a.b': null; 'x': Action; 'on time': Action2; 'toString': Action2; 'then': string | string[]; 'name': string; 'first-class': unknown; '': readonly [7]; 'seats': string | null; 'fare': unknown; 'constructor': Date | null | undefined }>>
