// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. fbf1a0005dea
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import { Builder } from './template'

const built = new Builder().build()
declare const value: []
declare const value2: boolean
declare const value3: 0
declare const value4: null
declare const value5: unknown
declare const value6: ''
declare const value7: string[]
declare const value8: undefined
declare const value9: false
declare const value10: 'Oban'
declare const value11: RegExp
declare const value12: number
declare const value13: string
declare const value14: string | null
declare const value15: 7
declare const value16: readonly [7]
declare const value17: 'day' | 'night'
declare const value18: string | string[]
const built2 = new Builder().set('', value3).build()
const built3 = new Builder().set('x', value3).build()
const built4 = new Builder().set('id', value3).build()
declare const value19: readonly number[]
const built5 = new Builder().set('7', value7).build()
declare const value20: symbol
const built6 = new Builder().set('_tag', value20).build()
type Item = { id: number }
declare const value21: Item
declare const value22: number | undefined
type Item2 = { length: number }
declare const value23: Item2
type Action = () => void
declare const value24: Action
type Action2 = (id: number) => string
declare const value25: Action2
declare const value26: Date
declare const value27: true
declare const value28: Map<string, number>
const built7 = new Builder().set('constructor', value28).build()
type Item3 = { name: string; message: string }
declare const value29: Item3
declare const value30: Promise<string>
declare const value31: bigint
declare const value32: Date | null | undefined
type Item4 = { readonly at?: string }
declare const value33: Item4
const built8 = new Builder().set('id', value12).set('Id', value11).build()
const built9 = new Builder().set('fare', value31).set('ports', value).build()
declare const value34: string | number
const built10 = new Builder().set('7', value21).set('été', value3).build()
const built11 = new Builder().set('toString', value19).set('on time', value8).build()
declare const value35: (number | undefined)[]
declare const value36: [string, number]
const built12 = new Builder().set('x', value3).set('length', value35).set('size', value5).build()
const built13 = new Builder().set('été', value4).set('deck', value14).set('a.b', value17).build()
const built14 = new Builder().set('', value36).set('toString', value6).set('Id', value22).build()
const built15 = new Builder().set('first-class', value12).set('on time', value2).set('', value18).build()
const built16 = new Builder().set('valueOf', value10).set('id', value27).set('first-class', value32).build()
const built17 = new Builder().set('lastStop', value30).set('été', value34).set('prototype', value13).build()
const built18 = new Builder().set('port', value15).set('ports', value33).set('name', value).build()
const built19 = new Builder().set('lastStop', value11).set('a.b', value3).set('ports', value23).build()
const built20 = new Builder().set('', value25).set('_tag', value16).set('then', value9).build()
const built21 = new Builder().set('7', value26).set('on time', value24).set('port', value29).build()
const built22 = new Builder().set('toString', value2).set('prototype', value16).set('_tag', value35).set('lastStop', value23).set('été', value7).set('then', value16).set('on time', value25).set('length', value18).set('', value28).set('a.b', value22).set('port', value5).set('fare', value5).build()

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
new Builder().set('name', value6).set('name', value6)
// @ts-expect-error 11
new Builder().set('x', value7).set('x', value7)
// @ts-expect-error 12
new Builder().set('x', value8).set('x', value8)
// @ts-expect-error 13
new Builder().set('then', value9).set('then', value9)
// @ts-expect-error 14
new Builder().set('size', value10).set('size', value10)
// @ts-expect-error 15
new Builder().set('deck', value11).set('deck', value11)
// @ts-expect-error 16
new Builder().set('name', value12).set('name', value12)
// @ts-expect-error 17
new Builder().set('port', value13).set('port', value13)
// @ts-expect-error 18
new Builder().set('7', value14).set('7', value14)
// @ts-expect-error 19
new Builder().set('lastStop', value3).set('lastStop', value3)
// @ts-expect-error 20
new Builder().set('Id', value14).set('Id', value14)
// @ts-expect-error 21
new Builder().set('on time', value4).set('on time', value4)
// @ts-expect-error 22
new Builder().set('prototype', value15).set('prototype', value15)
// @ts-expect-error 23
new Builder().set('valueOf', value9).set('valueOf', value9)
// @ts-expect-error 24
new Builder().set('then', value16).set('then', value16)
// @ts-expect-error 25
new Builder().set('ports', value17).set('ports', value17)
// @ts-expect-error 26
new Builder().set('deck', value18).set('deck', value18)
type Case27 = Expect<Equal<Debug<typeof built2>, { '': 0 }>>
type Case28 = Expect<Equal<Debug<typeof built3>, { 'x': 0 }>>
type Case29 = Expect<Equal<Debug<typeof built4>, { 'id': 0 }>>
// @ts-expect-error 30
new Builder().set('port', value4).set('size', value4).set('size', value4)
// @ts-expect-error 31
new Builder().set('toString', value19).set('toString', value19)
type Case32 = Expect<Equal<Debug<typeof built5>, { '7': string[] }>>
type Case33 = Expect<Equal<Debug<typeof built6>, { '_tag': symbol }>>
// @ts-expect-error 34
new Builder().set('_tag', value21).set('_tag', value21)
// @ts-expect-error 35
new Builder().set('name', value21).set('name', value21)
// @ts-expect-error 36
new Builder().set('constructor', value22).set('constructor', value22)
// @ts-expect-error 37
new Builder().set('port', value23).set('port', value23)
// @ts-expect-error 38
new Builder().set('prototype', value24).set('prototype', value24)
// @ts-expect-error 39
new Builder().set('a.b', value25).set('a.b', value25)
// @ts-expect-error 40
new Builder().set('deck', value26).set('7', value5).set('7', value5)
// @ts-expect-error 41
new Builder().set('first-class', value27).set('first-class', value2)
type Case42 = Expect<Equal<Debug<typeof built7>, { 'constructor': Map<string, number> }>>
// @ts-expect-error 43
new Builder().set('Id', value11).set('id', value8).set('Id', value11)
// @ts-expect-error 44
new Builder().set('fare', value29).set('fare', value29)
// @ts-expect-error 45
new Builder().set('name', value7).set('x', value20).set('name', value7)
// @ts-expect-error 46
new Builder().set('size', value).set('valueOf', value4).set('valueOf', value4)
// @ts-expect-error 47
new Builder().set('', value30).set('id', value31).set('id', value31)
// @ts-expect-error 48
new Builder().set('a.b', value30).set('lastStop', value3).set('a.b', value30)
// @ts-expect-error 49
new Builder().set('a.b', value9).set('7', value32).set('7', value32)
// @ts-expect-error 50
new Builder().set('name', value18).set('length', value26).set('name', value18)
// @ts-expect-error 51
new Builder().set('_tag', value9).set('été', value4).set('port', value9).set('_tag', value9)
// @ts-expect-error 52
new Builder().set('length', value).set('length', value33)
// @ts-expect-error 53
new Builder().set('constructor', value14).set('ports', value5).set('ports', value5)
type Case54 = Expect<Equal<Debug<typeof built8>, { 'id': number; 'Id': RegExp }>>
type Case55 = Expect<Equal<Debug<typeof built9>, { 'fare': bigint; 'ports': [] }>>
// @ts-expect-error 56
new Builder().set('été', value4).set('a.b', value7).set('constructor', value4).set('été', value4)
// @ts-expect-error 57
new Builder().set('first-class', value21).set('id', value4).set('id', value4)
// @ts-expect-error 58
new Builder().set('length', value34).set('prototype', value16).set('prototype', value16)
// @ts-expect-error 59
new Builder().set('été', value25).set('deck', value6).set('été', value25)
// @ts-expect-error 60
new Builder().set('on time', value24).set('toString', value26).set('on time', value24)
// @ts-expect-error 61
new Builder().set('', value2).set('name', value26).set('a.b', value4).set('name', value26)
type Case62 = Expect<Equal<Debug<typeof built10>, { '7': Item; 'été': 0 }>>
// @ts-expect-error 63
new Builder().set('port', value12).set('ports', value15).set('x', value10).set('port', value12)
// @ts-expect-error 64
new Builder().set('a.b', value6).set('port', value5).set('deck', value9).set('deck', value9)
type Case65 = Expect<Equal<Debug<typeof built11>, { 'toString': readonly number[]; 'on time': undefined }>>
// @ts-expect-error 66
new Builder().set('fare', value18).set('a.b', value18).set('ports', value35).set('fare', value18)
// @ts-expect-error 67
new Builder().set('_tag', value34).set('x', value12).set('été', value).set('_tag', value34)
// @ts-expect-error 68
new Builder().set('size', value36).set('Id', value5).set('id', value10).set('Id', value5)
// @ts-expect-error 69
new Builder().set('', value28).set('constructor', value13).set('', value35)
// @ts-expect-error 70
new Builder().set('fare', value22).set('ports', value4).set('port', value5).set('port', value5)
// @ts-expect-error 71
new Builder().set('toString', value26).set('fare', value10).set('name', value22).set('toString', value22)
// @ts-expect-error 72
new Builder().set('deck', value19).set('été', value5).set('then', value30).set('deck', value19)
// @ts-expect-error 73
new Builder().set('lastStop', value2).set('prototype', value17).set('7', value36).set('lastStop', value2)
// @ts-expect-error 74
new Builder().set('x', value11).set('then', value34).set('', value33).set('', value33)
type Case75 = Expect<Equal<Debug<typeof built12>, { 'x': 0; 'length': (number | undefined)[]; 'size': unknown }>>
type Case76 = Expect<Equal<Debug<typeof built13>, { 'été': null; 'deck': string | null; 'a.b': 'day' | 'night' }>>
type Case77 = Expect<Equal<Debug<typeof built14>, { '': [string, number]; 'toString': ''; 'Id': number | undefined }>>
type Case78 = Expect<Equal<Debug<typeof built15>, { 'first-class': number; 'on time': boolean; '': string | string[] }>>
type Case79 = Expect<Equal<Debug<typeof built16>, { 'valueOf': 'Oban'; 'id': true; 'first-class': Date | null | undefined }>>
type Case80 = Expect<Equal<Debug<typeof built17>, { 'lastStop': Promise<string>; 'été': string | number; 'prototype': string }>>
type Case81 = Expect<Equal<Debug<typeof built18>, { 'port': 7; 'ports': Item4; 'name': [] }>>
type Case82 = Expect<Equal<Debug<typeof built19>, { 'lastStop': RegExp; 'a.b': 0; 'ports': Item2 }>>
// @ts-expect-error 83
new Builder().set('valueOf', value29).set('id', value7).set('été', value14).set('été', value14)
type Case84 = Expect<Equal<Debug<typeof built20>, { '': Action2; '_tag': readonly [7]; 'then': false }>>
type Case85 = Expect<Equal<Debug<typeof built21>, { '7': Date; 'on time': Action; 'port': Item3 }>>
type Case86 = Expect<Equal<Debug<typeof built22>, { 'toString': boolean; 'prototype': readonly [7]; '_tag': (number | undefined)[]; 'lastStop': Item2; 'été': string[]; 'then': readonly [7]; 'on time': Action2; 'length': string | string[]; '': Map<string, number>; 'a.b': number | undefined; 'port': unknown; 'fare': unknown }>>
