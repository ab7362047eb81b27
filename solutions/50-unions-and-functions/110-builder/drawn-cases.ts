// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 8f1e2a21a883
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import { Builder } from './template'

const built = new Builder().build()
declare const value: []
declare const value2: boolean
declare const value3: 0
declare const value4: null
declare const value5: unknown
declare const value6: undefined
declare const value7: 'Oban'
declare const value8: RegExp
declare const value9: bigint
declare const value10: string
declare const value11: string | null
declare const value12: ''
declare const value13: 7
declare const value14: 'day' | 'night'
declare const value15: readonly number[]
declare const value16: string | string[]
const built2 = new Builder().set('', value3).build()
const built3 = new Builder().set('x', value3).build()
const built4 = new Builder().set('id', value3).build()
declare const value17: string[]
declare const value18: Map<string, number>
const built5 = new Builder().set('a.b', value10).build()
type Item = { id: number }
declare const value19: Item
type Item2 = { length: number }
declare const value20: Item2
type Action = () => void
declare const value21: Action
type Item3 = { readonly at?: string }
declare const value22: Item3
declare const value23: Date
type Item4 = { name: string; message: string }
declare const value24: Item4
declare const value25: true
declare const value26: symbol
declare const value27: Promise<string>
const built6 = new Builder().set('on time', value20).build()
declare const value28: false
declare const value29: Date | null | undefined
type Action2 = (id: number) => string
declare const value30: Action2
const built7 = new Builder().set('Id', value30).build()
declare const value31: [string, number]
declare const value32: number
const built8 = new Builder().set('id', value32).set('Id', value8).build()
declare const value33: readonly [7]
declare const value34: string | number
declare const value35: (number | undefined)[]
const built9 = new Builder().set('a.b', value19).set('ports', value11).build()
declare const value36: number | undefined
const built10 = new Builder().set('été', value7).set('Id', value25).set('x', value5).build()
const built11 = new Builder().set('id', value28).set('Id', value23).set('port', value2).build()
const built12 = new Builder().set('', value).set('7', value4).set('_tag', value34).build()
const built13 = new Builder().set('constructor', value4).set('valueOf', value3).set('', value8).build()
const built14 = new Builder().set('deck', value4).set('fare', value27).set('id', value12).build()
const built15 = new Builder().set('été', value22).set('lastStop', value16).build()
const built16 = new Builder().set('length', value33).set('port', value13).set('ports', value9).build()
const built17 = new Builder().set('_tag', value12).set('then', value6).set('prototype', value36).build()
const built18 = new Builder().set('', value35).set('id', value31).set('Id', value26).build()
const built19 = new Builder().set('lastStop', value17).set('prototype', value29).set('valueOf', value9).build()
const built20 = new Builder().set('7', value15).set('size', value24).set('name', value3).build()
const built21 = new Builder().set('first-class', value21).set('toString', value18).set('size', value14).build()
const built22 = new Builder().set('size', value2).set('toString', value33).set('_tag', value35).set('lastStop', value20).set('été', value17).set('constructor', value33).set('on time', value30).set('length', value16).set('', value18).set('a.b', value36).set('port', value5).set('fare', value5).build()

// @ts-expect-error 1
new Builder().set(0, 1)
// @ts-expect-error 2
new Builder().set(7, 1)
type Case3 = Expect<Equal<Debug<typeof built>, {  }>>
// @ts-expect-error 4
new Builder().set('', value).set('', value)
// @ts-expect-error 5
new Builder().set('x', value2).set(0, 1)
// @ts-expect-error 6
new Builder().set('id', value3).set('id', value3)
// @ts-expect-error 7
new Builder().set('Id', value).set('Id', value)
// @ts-expect-error 8
new Builder().set('7', value4).set('7', value4)
// @ts-expect-error 9
new Builder().set('', value5).set('', value5)
// @ts-expect-error 10
new Builder().set('x', value6).set('x', value6)
// @ts-expect-error 11
new Builder().set('a.b', value7).set('a.b', value7)
// @ts-expect-error 12
new Builder().set('fare', value8).set('fare', value8)
// @ts-expect-error 13
new Builder().set('then', value8).set('then', value8)
// @ts-expect-error 14
new Builder().set('name', value9).set('name', value9)
// @ts-expect-error 15
new Builder().set('port', value10).set('port', value10)
// @ts-expect-error 16
new Builder().set('port', value2).set('port', value2)
// @ts-expect-error 17
new Builder().set('7', value11).set('7', value11)
// @ts-expect-error 18
new Builder().set('Id', value11).set('Id', value11)
// @ts-expect-error 19
new Builder().set('on time', value4).set('on time', value4)
// @ts-expect-error 20
new Builder().set('prototype', value12).set('prototype', value12)
// @ts-expect-error 21
new Builder().set('deck', value11).set('deck', value11)
// @ts-expect-error 22
new Builder().set('first-class', value13).set('first-class', value13)
// @ts-expect-error 23
new Builder().set('ports', value14).set('ports', value14)
// @ts-expect-error 24
new Builder().set('size', value15).set('size', value15)
// @ts-expect-error 25
new Builder().set('deck', value16).set('deck', value16)
type Case26 = Expect<Equal<Debug<typeof built2>, { '': 0 }>>
type Case27 = Expect<Equal<Debug<typeof built3>, { 'x': 0 }>>
type Case28 = Expect<Equal<Debug<typeof built4>, { 'id': 0 }>>
// @ts-expect-error 29
new Builder().set('constructor', value17).set('constructor', value17)
// @ts-expect-error 30
new Builder().set('lastStop', value18).set('lastStop', value18)
type Case31 = Expect<Equal<Debug<typeof built5>, { 'a.b': string }>>
// @ts-expect-error 32
new Builder().set('port', value4).set('valueOf', value4).set('valueOf', value4)
// @ts-expect-error 33
new Builder().set('_tag', value19).set('_tag', value19)
// @ts-expect-error 34
new Builder().set('then', value20).set('then', value20)
// @ts-expect-error 35
new Builder().set('toString', value21).set('toString', value21)
// @ts-expect-error 36
new Builder().set('name', value22).set('name', value22)
// @ts-expect-error 37
new Builder().set('deck', value23).set('7', value5).set('7', value5)
// @ts-expect-error 38
new Builder().set('été', value24).set('été', value24)
// @ts-expect-error 39
new Builder().set('size', value4).set('_tag', value25).set('size', value4)
// @ts-expect-error 40
new Builder().set('Id', value8).set('id', value6).set('Id', value8)
// @ts-expect-error 41
new Builder().set('valueOf', value).set('then', value4).set('then', value4)
// @ts-expect-error 42
new Builder().set('valueOf', value26).set('valueOf', value15)
// @ts-expect-error 43
new Builder().set('', value27).set('id', value9).set('id', value9)
// @ts-expect-error 44
new Builder().set('deck', value15).set('', value6).set('', value6)
type Case45 = Expect<Equal<Debug<typeof built6>, { 'on time': Item2 }>>
// @ts-expect-error 46
new Builder().set('a.b', value28).set('7', value29).set('7', value29)
// @ts-expect-error 47
new Builder().set('prototype', value17).set('x', value26).set('prototype', value17)
// @ts-expect-error 48
new Builder().set('name', value11).set('ports', value5).set('ports', value5)
type Case49 = Expect<Equal<Debug<typeof built7>, { 'Id': Action2 }>>
// @ts-expect-error 50
new Builder().set('_tag', value28).set('été', value4).set('port', value28).set('_tag', value28)
// @ts-expect-error 51
new Builder().set('été', value4).set('a.b', value17).set('name', value4).set('été', value4)
// @ts-expect-error 52
new Builder().set('prototype', value14).set('length', value31).set(7, 1)
type Case53 = Expect<Equal<Debug<typeof built8>, { 'id': number; 'Id': RegExp }>>
// @ts-expect-error 54
new Builder().set('id', value27).set('toString', value33).set('toString', value33)
// @ts-expect-error 55
new Builder().set('été', value30).set('deck', value12).set('été', value30)
// @ts-expect-error 56
new Builder().set('port', value32).set('ports', value13).set('x', value7).set('port', value32)
// @ts-expect-error 57
new Builder().set('a.b', value12).set('port', value5).set('deck', value28).set('deck', value28)
// @ts-expect-error 58
new Builder().set('first-class', value34).set('lastStop', value35).set('first-class', value34)
// @ts-expect-error 59
new Builder().set('lastStop', value3).set('then', value7).set('', value23).set('lastStop', value3)
// @ts-expect-error 60
new Builder().set('valueOf', value16).set('on time', value21).set('on time', value21)
// @ts-expect-error 61
new Builder().set('fare', value16).set('a.b', value16).set('ports', value35).set('fare', value16)
// @ts-expect-error 62
new Builder().set('_tag', value34).set('x', value32).set('été', value).set('_tag', value34)
// @ts-expect-error 63
new Builder().set('', value2).set('prototype', value23).set('a.b', value4).set('prototype', value23)
// @ts-expect-error 64
new Builder().set('', value16).set('7', value12).set('name', value27).set('', value16)
// @ts-expect-error 65
new Builder().set('valueOf', value31).set('Id', value5).set('id', value7).set('Id', value5)
type Case66 = Expect<Equal<Debug<typeof built9>, { 'a.b': Item; 'ports': string | null }>>
// @ts-expect-error 67
new Builder().set('then', value18).set('a.b', value33).set('7', value28).set('7', value28)
// @ts-expect-error 68
new Builder().set('fare', value36).set('ports', value4).set('port', value5).set('port', value5)
// @ts-expect-error 69
new Builder().set('size', value23).set('fare', value7).set('prototype', value36).set('size', value36)
type Case70 = Expect<Equal<Debug<typeof built10>, { 'été': 'Oban'; 'Id': true; 'x': unknown }>>
type Case71 = Expect<Equal<Debug<typeof built11>, { 'id': false; 'Id': Date; 'port': boolean }>>
type Case72 = Expect<Equal<Debug<typeof built12>, { '': []; '7': null; '_tag': string | number }>>
type Case73 = Expect<Equal<Debug<typeof built13>, { 'constructor': null; 'valueOf': 0; '': RegExp }>>
type Case74 = Expect<Equal<Debug<typeof built14>, { 'deck': null; 'fare': Promise<string>; 'id': '' }>>
// @ts-expect-error 75
new Builder().set('toString', value19).set('on time', value9).set('x', value25).set('x', value25)
type Case76 = Expect<Equal<Debug<typeof built15>, { 'été': Item3; 'lastStop': string | string[] }>>
// @ts-expect-error 77
new Builder().set('', value29).set('toString', value).set('toString', value20)
type Case78 = Expect<Equal<Debug<typeof built16>, { 'length': readonly [7]; 'port': 7; 'ports': bigint }>>
type Case79 = Expect<Equal<Debug<typeof built17>, { '_tag': ''; 'then': undefined; 'prototype': number | undefined }>>
// @ts-expect-error 80
new Builder().set('x', value8).set('constructor', value34).set('', value22).set('', value22)
type Case81 = Expect<Equal<Debug<typeof built18>, { '': (number | undefined)[]; 'id': [string, number]; 'Id': symbol }>>
type Case82 = Expect<Equal<Debug<typeof built19>, { 'lastStop': string[]; 'prototype': Date | null | undefined; 'valueOf': bigint }>>
type Case83 = Expect<Equal<Debug<typeof built20>, { '7': readonly number[]; 'size': Item4; 'name': 0 }>>
type Case84 = Expect<Equal<Debug<typeof built21>, { 'first-class': Action; 'toString': Map<string, number>; 'size': 'day' | 'night' }>>
type Case85 = Expect<Equal<Debug<typeof built22>, { 'size': boolean; 'toString': readonly [7]; '_tag': (number | undefined)[]; 'lastStop': Item2; 'été': string[]; 'constructor': readonly [7]; 'on time': Action2; 'length': string | string[]; '': Map<string, number>; 'a.b': number | undefined; 'port': unknown; 'fare': unknown }>>
