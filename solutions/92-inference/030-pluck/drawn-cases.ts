// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 3951945d42df
import type { Equal, Expect } from '@type-challenges/utils'
import { pluck } from './template'

declare const row: { 0?: 7 }
declare const key: 0
declare const row2: { 1?: null }
declare const key2: 1
declare const row3: { x: Date }
declare const key3: 'x'
declare const row4: { x?: false }
declare const row5: { 12?: true; 0: string }
declare const row6: { 0: null; ''?: string | string[] }
declare const rows: { 1?: (number | undefined)[] }[]
declare const key4: 'id'
declare const row7: { fare?: ''; then?: null }
declare const key5: 'fare' | 'then'
declare const rows2: { 0?: '' }[]
const result = pluck(rows2, key)
declare const rows3: { x: 0 }[]
const result2 = pluck(rows3, key3)
declare const rows4: { 12?: 7 }[]
declare const key6: 12
const result3 = pluck(rows4, key6)
declare const rows5: { x?: 0 }[]
const result4 = pluck(rows5, key3)
declare const rows6: readonly { readonly 0: string | number }[]
declare const rows7: { [key: number]: 7 }[]
declare const key7: 3
const result5 = pluck(rows7, key7)
declare const rows8: readonly { deck: 0; fare?: [string, number] }[]
declare const key8: string
declare const rows9: { [key: number]: '' }[]
const result6 = pluck(rows9, key7)
declare const rows10: { lastStop: string[]; 0?: Date }[]
declare const key9: 'lastStop' | 'deck'
declare const rows11: { readonly 0?: RegExp }[]
const result7 = pluck(rows11, key)
declare const rows12: { [key: number]: 'Oban' }[]
const result8 = pluck(rows12, key7)
declare const rows13: { [key: number]: 0 }[]
declare const key10: number
const result9 = pluck(rows13, key10)
declare const rows14: { [key: number]: number }[]
const result10 = pluck(rows14, key7)
declare const rows15: { [key: number]: string }[]
const result11 = pluck(rows15, key7)
declare const rows16: { [key: string]: [] }[]
declare const key11: 'oak'
const result12 = pluck(rows16, key11)
declare const rows17: readonly { 'a.b'?: [] }[]
declare const key12: 'a.b'
const result13 = pluck(rows17, key12)
declare const rows18: { [key: number]: string[] }[]
const result14 = pluck(rows18, key7)
declare const rows19: { [key: string]: Date }[]
const result15 = pluck(rows19, key11)
declare const rows20: { valueOf: [string, number]; seats: symbol }[]
declare const key13: 'constructor'
declare const rows21: { constructor: Promise<string>; then?: readonly [7] }[]
declare const rows22: { [key: string]: RegExp }[]
const result16 = pluck(rows22, key11)
declare const rows23: { [key: string]: bigint }[]
const result17 = pluck(rows23, key11)
declare const rows24: { [key: string]: symbol }[]
const result18 = pluck(rows24, key11)
declare const rows25: { name: symbol; 12?: (number | undefined)[] }[]
declare const key14: 'on time' | 12
declare const rows26: readonly { 1: number | undefined; 'first-class': null }[]
declare const rows27: { [key: string]: boolean }[]
const result19 = pluck(rows27, key8)
declare const rows28: { [key: string]: string[] }[]
const result20 = pluck(rows28, key11)
declare const row8: { readonly id: []; lastStop?: readonly number[]; deck: false }
declare const rows29: ({ id: 'Oban'; x?: null; '': undefined } | { felled: true })[]
declare const rows30: ({ ''?: 'day' | 'night'; port?: string[] } | { felled: true })[]
declare const key15: ''
declare const rows31: readonly { readonly 1: []; '': 7 }[]
const result21 = pluck(rows31, key2)
declare const rows32: { 0: bigint; 'on time'?: RegExp; readonly constructor: 0 }[]
declare const rows33: { [key: number]: 'day' | 'night' }[]
const result22 = pluck(rows33, key7)
declare const rows34: readonly { [key: string]: null }[]
const result23 = pluck(rows34, key11)
declare const rows35: { [key: number]: readonly [7] }[]
const result24 = pluck(rows35, key10)
declare const row9: { deck?: undefined; readonly seats: string[]; name: 7 }
declare const key16: 'name' | 'seats'
declare const rows36: readonly { [key: number]: symbol }[]
const result25 = pluck(rows36, key10)
declare const rows37: { [key: string]: [string, number] }[]
const result26 = pluck(rows37, key11)
declare const rows38: { [key: string]: readonly number[] }[]
const result27 = pluck(rows38, key8)
declare const rows39: readonly { [key: number]: string | number }[]
const result28 = pluck(rows39, key7)
declare const rows40: readonly { length: ''; x?: Date }[]
declare const key17: 'length' | 'x'
const result29 = pluck(rows40, key17)
declare const rows41: { [key: string]: Date | null | undefined }[]
const result30 = pluck(rows41, key11)
declare const rows42: readonly { 'a.b'?: null; 12: string[] }[]
declare const key18: 12 | 'a.b'
const result31 = pluck(rows42, key18)
declare const rows43: readonly { [key: number]: Promise<string> }[]
const result32 = pluck(rows43, key10)
declare const rows44: { port?: Map<string, number>; lastStop?: null; readonly toString: true }[]
declare const key19: 'fare'
interface Entry { ''?: string | number; seats: symbol; length: 7 }
declare const rows45: Entry[]
declare const rows46: readonly { 12: Map<string, number>; 1?: RegExp }[]
const result33 = pluck(rows46, key6)
declare const rows47: readonly { [key: string]: readonly number[] }[]
const result34 = pluck(rows47, key8)
declare const rows48: readonly { [key: number]: Date | null | undefined }[]
const result35 = pluck(rows48, key7)
declare const rows49: readonly [{ 1: symbol; readonly seats?: string | string[] }]
const result36 = pluck(rows49, key2)
declare const rows50: readonly { readonly '': RegExp; 1: Promise<string>; readonly toString?: 0 }[]
declare const key20: 'length' | ''
type Action = () => void
interface Entry2 { x: boolean; name?: Action; id?: Action }
declare const row10: Entry2
declare const rows51: readonly { lastStop?: bigint; readonly seats: ''; x: '' }[]
const result37 = pluck(rows51, key3)
declare const rows52: { readonly x: Date; readonly toString: [string, number] }[]
const result38 = pluck(rows52, key3)
declare const rows53: readonly { [key: number]: Action }[]
const result39 = pluck(rows53, key7)
type Action2 = (id: number) => string
declare const rows54: readonly { readonly then: Action2; x?: string }[]
type Item = { id: number }
declare const rows55: readonly { [key: number]: Item }[]
const result40 = pluck(rows55, key7)
declare const rows56: { readonly 'on time'?: false; readonly 12?: undefined; readonly fare: number }[]
declare const key21: 'first-class'
interface Entry3 { ''?: string[] }
declare const rows57: (Entry3 | { '': URIError })[]
const result41 = pluck(rows57, key15)
interface Entry4 { x?: readonly number[]; fare: Date }
declare const rows58: readonly (Entry4 | { felled: true })[]
declare const rows59: { readonly 'a.b': Date | null | undefined; readonly '': Action }[]
declare const key22: '' | 1
declare const rows60: { readonly name: [string, number]; 'a.b': undefined }[]
declare const key23: 'name' | 'a.b'
const result42 = pluck(rows60, key23)
declare const rows61: readonly [{ length: RegExp; readonly ''?: undefined; then?: null }]
declare const key24: 'then'
const result43 = pluck(rows61, key24)
declare const row11: { 12?: Item; readonly 'on time': Map<string, number>; readonly 1?: 'Oban' }
declare const rows62: readonly { readonly 1?: string | null; 'on time': readonly number[]; port: Map<string, number> }[]
declare const rows63: readonly { [key: string]: Action2 }[]
const result44 = pluck(rows63, key11)
type Item2 = { length: number }
declare const rows64: ({ constructor?: Item2; lastStop: bigint } | { felled: true })[]
declare const tag: unique symbol
declare const rows65: { [tag]: symbol; then: 7 }[]
declare const key25: 'then' | typeof tag
const result45 = pluck(rows65, key25)
declare const rows66: { 0: Action; length: Date | null | undefined }[]
declare const key26: 'length'
const result46 = pluck(rows66, key26)
declare const rows67: readonly { fare: true; readonly 12: undefined; readonly 0?: string | string[] }[]
const result47 = pluck(rows67, key)
interface Entry5 { constructor?: null; lastStop: 'Oban' }
declare const rows68: readonly [Entry5]
declare const key27: 'lastStop'
const result48 = pluck(rows68, key27)
declare const rows69: { toString?: []; 0?: 'Oban'; readonly 'on time': (number | undefined)[] }[]
declare const key28: 'on time'
const result49 = pluck(rows69, key28)
declare const row12: { then: []; [tag]?: readonly [7]; readonly 0?: Date | null | undefined }
declare const key29: typeof tag | 0
declare const rows70: readonly ({ readonly name: Date; valueOf: 0; id?: 7 } | { valueOf: URIError })[]
declare const key30: 'valueOf'
const result50 = pluck(rows70, key30)
declare const mark: unique symbol
declare const rows71: readonly [{ [mark]?: Promise<string>; readonly length: 0 }]
const result51 = pluck(rows71, key26)
type Item3 = { name: string; message: string }
type Item4 = { readonly at?: string }
declare const rows72: { readonly length: Item3; 'on time': Item4 }[]
declare const rows73: { 1: Item4; readonly 'first-class'?: number | undefined; '': 'Oban' }[]
const result52 = pluck(rows73, key2)
declare const rows74: ({ [tag]: 'day' | 'night'; length: Date | null | undefined; 'a.b': true } | { felled: true })[]
declare const key31: 'a.b' | typeof tag
interface Entry6 { readonly valueOf: 7; 'first-class': Map<string, number>; deck?: string | number }
declare const rows75: readonly Entry6[]
const result53 = pluck(rows75, key30)
declare const rows76: readonly { readonly 0?: string; [mark]: readonly number[]; readonly deck?: Date | null | undefined }[]
declare const key32: typeof mark
const result54 = pluck(rows76, key32)

// @ts-expect-error 1
pluck(row, key)
// @ts-expect-error 2
pluck(row2, key2)
// @ts-expect-error 3
pluck(row3, key3)
// @ts-expect-error 4
pluck(row4, key3)
// @ts-expect-error 5
pluck(row5, key)
// @ts-expect-error 6
pluck(row6, key)
// @ts-expect-error 7
pluck(rows, key4)
// @ts-expect-error 8
pluck(row7, key5)
type Case9 = Expect<Equal<typeof result, ('' | undefined)[]>>
type Case10 = Expect<Equal<typeof result2, (0)[]>>
type Case11 = Expect<Equal<typeof result3, (7 | undefined)[]>>
type Case12 = Expect<Equal<typeof result4, (0 | undefined)[]>>
// @ts-expect-error 13
pluck(rows6, key4)
type Case14 = Expect<Equal<typeof result5, 7[]>>
// @ts-expect-error 15
pluck(rows8, key8)
type Case16 = Expect<Equal<typeof result6, ''[]>>
// @ts-expect-error 17
pluck(rows10, key9)
type Case18 = Expect<Equal<typeof result7, (RegExp | undefined)[]>>
type Case19 = Expect<Equal<typeof result8, 'Oban'[]>>
type Case20 = Expect<Equal<typeof result9, 0[]>>
type Case21 = Expect<Equal<typeof result10, number[]>>
type Case22 = Expect<Equal<typeof result11, string[]>>
type Case23 = Expect<Equal<typeof result12, [][]>>
type Case24 = Expect<Equal<typeof result13, ([] | undefined)[]>>
type Case25 = Expect<Equal<typeof result14, string[][]>>
type Case26 = Expect<Equal<typeof result15, Date[]>>
// @ts-expect-error 27
pluck(rows20, key13)
// @ts-expect-error 28
pluck(rows21, key12)
type Case29 = Expect<Equal<typeof result16, RegExp[]>>
type Case30 = Expect<Equal<typeof result17, bigint[]>>
type Case31 = Expect<Equal<typeof result18, symbol[]>>
// @ts-expect-error 32
pluck(rows25, key14)
// @ts-expect-error 33
pluck(rows26, key8)
type Case34 = Expect<Equal<typeof result19, boolean[]>>
type Case35 = Expect<Equal<typeof result20, string[][]>>
// @ts-expect-error 36
pluck(row8, key4)
// @ts-expect-error 37
pluck(rows29, key3)
// @ts-expect-error 38
pluck(rows30, key15)
type Case39 = Expect<Equal<typeof result21, ([])[]>>
// @ts-expect-error 40
pluck(rows32, key8)
type Case41 = Expect<Equal<typeof result22, ('day' | 'night')[]>>
type Case42 = Expect<Equal<typeof result23, null[]>>
type Case43 = Expect<Equal<typeof result24, (readonly [7])[]>>
// @ts-expect-error 44
pluck(row9, key16)
type Case45 = Expect<Equal<typeof result25, symbol[]>>
type Case46 = Expect<Equal<typeof result26, [string, number][]>>
type Case47 = Expect<Equal<typeof result27, (readonly number[])[]>>
type Case48 = Expect<Equal<typeof result28, (string | number)[]>>
type Case49 = Expect<Equal<typeof result29, ('' | Date | undefined)[]>>
type Case50 = Expect<Equal<typeof result30, (Date | null | undefined)[]>>
type Case51 = Expect<Equal<typeof result31, (string[] | null | undefined)[]>>
type Case52 = Expect<Equal<typeof result32, Promise<string>[]>>
// @ts-expect-error 53
pluck(rows44, key19)
// @ts-expect-error 54
pluck(rows45, key8)
type Case55 = Expect<Equal<typeof result33, (Map<string, number>)[]>>
type Case56 = Expect<Equal<typeof result34, (readonly number[])[]>>
type Case57 = Expect<Equal<typeof result35, (Date | null | undefined)[]>>
type Case58 = Expect<Equal<typeof result36, (symbol)[]>>
// @ts-expect-error 59
pluck(rows50, key20)
// @ts-expect-error 60
pluck(row10, key3)
type Case61 = Expect<Equal<typeof result37, ('')[]>>
type Case62 = Expect<Equal<typeof result38, (Date)[]>>
type Case63 = Expect<Equal<typeof result39, Action[]>>
// @ts-expect-error 64
pluck(rows54, key8)
type Case65 = Expect<Equal<typeof result40, Item[]>>
// @ts-expect-error 66
pluck(rows56, key21)
type Case67 = Expect<Equal<typeof result41, (string[] | undefined | URIError)[]>>
// @ts-expect-error 68
pluck(rows58, key3)
// @ts-expect-error 69
pluck(rows59, key22)
type Case70 = Expect<Equal<typeof result42, ([string, number] | undefined)[]>>
type Case71 = Expect<Equal<typeof result43, (null | undefined)[]>>
// @ts-expect-error 72
pluck(row11, key6)
// @ts-expect-error 73
pluck(rows62, key8)
type Case74 = Expect<Equal<typeof result44, Action2[]>>
// @ts-expect-error 75
pluck(rows64, key13)
type Case76 = Expect<Equal<typeof result45, (7 | symbol)[]>>
type Case77 = Expect<Equal<typeof result46, (Date | null | undefined)[]>>
type Case78 = Expect<Equal<typeof result47, (string | string[] | undefined)[]>>
type Case79 = Expect<Equal<typeof result48, ('Oban')[]>>
type Case80 = Expect<Equal<typeof result49, ((number | undefined)[])[]>>
// @ts-expect-error 81
pluck(row12, key29)
type Case82 = Expect<Equal<typeof result50, (0 | URIError)[]>>
type Case83 = Expect<Equal<typeof result51, (0)[]>>
// @ts-expect-error 84
pluck(rows72, key8)
type Case85 = Expect<Equal<typeof result52, (Item4)[]>>
// @ts-expect-error 86
pluck(rows74, key31)
type Case87 = Expect<Equal<typeof result53, (7)[]>>
type Case88 = Expect<Equal<typeof result54, (readonly number[])[]>>
