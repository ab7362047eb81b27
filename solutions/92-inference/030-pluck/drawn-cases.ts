// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 1ff5c8be8ad0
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
declare const rows: readonly { length?: 0 }[]
declare const row6: { 1: 0; 12?: string | string[] }
declare const row7: { 0: []; fare?: symbol }
declare const key4: 'fare' | 0
declare const rows2: { 1?: (number | undefined)[] }[]
declare const key5: 'id'
declare const rows3: { readonly name: Promise<string> }[]
declare const key6: ''
declare const rows4: { 0?: '' }[]
const result = pluck(rows4, key)
declare const rows5: { x: 0 }[]
const result2 = pluck(rows5, key3)
declare const rows6: { 12?: 7 }[]
declare const key7: 12
const result3 = pluck(rows6, key7)
declare const rows7: { x?: 0 }[]
const result4 = pluck(rows7, key3)
declare const rows8: readonly { deck: 7; 'a.b': readonly [7] }[]
declare const key8: string
declare const row8: { id: Promise<string>; length: null; x?: RegExp }
declare const rows9: { port: Date }[]
declare const key9: 'port'
const result5 = pluck(rows9, key9)
declare const rows10: { [key: number]: 7 }[]
declare const key10: 3
const result6 = pluck(rows10, key10)
declare const rows11: { [key: number]: '' }[]
const result7 = pluck(rows11, key10)
declare const rows12: { lastStop: string[]; 0?: Date }[]
declare const key11: 'lastStop' | 'deck'
declare const rows13: { 12: 'Oban'; 0: 0 }[]
declare const key12: 12 | 0
const result8 = pluck(rows13, key12)
declare const rows14: { [key: number]: 'Oban' }[]
const result9 = pluck(rows14, key10)
declare const rows15: { [key: number]: 0 }[]
declare const key13: number
const result10 = pluck(rows15, key13)
declare const rows16: { [key: number]: number }[]
const result11 = pluck(rows16, key10)
declare const rows17: { [key: string]: [] }[]
declare const key14: 'oak'
const result12 = pluck(rows17, key14)
declare const rows18: { [key: number]: boolean }[]
const result13 = pluck(rows18, key10)
declare const rows19: { [key: number]: string[] }[]
const result14 = pluck(rows19, key10)
declare const rows20: { [key: string]: Date }[]
const result15 = pluck(rows20, key14)
type Item = { readonly at?: string }
declare const row9: { 1: Date; 'a.b': Item }
declare const rows21: { [key: string]: RegExp }[]
const result16 = pluck(rows21, key14)
declare const rows22: { [key: string]: bigint }[]
const result17 = pluck(rows22, key14)
declare const rows23: { [key: string]: symbol }[]
const result18 = pluck(rows23, key14)
declare const rows24: { [key: string]: boolean }[]
const result19 = pluck(rows24, key8)
declare const rows25: ({ id: 'Oban'; x?: null; '': undefined } | { felled: true })[]
declare const rows26: { [key: number]: undefined }[]
const result20 = pluck(rows26, key13)
declare const rows27: ({ ''?: 'day' | 'night'; port?: string[] } | { felled: true })[]
declare const rows28: readonly { readonly 1: []; '': 7 }[]
const result21 = pluck(rows28, key2)
declare const rows29: readonly { [key: string]: null }[]
const result22 = pluck(rows29, key14)
declare const rows30: readonly { [key: string]: true }[]
const result23 = pluck(rows30, key14)
declare const rows31: readonly { valueOf: number | undefined; constructor?: null }[]
declare const key15: 'name'
declare const rows32: { [key: number]: readonly [7] }[]
const result24 = pluck(rows32, key13)
declare const rows33: { [key: number]: readonly number[] }[]
const result25 = pluck(rows33, key10)
declare const rows34: readonly { [key: number]: Date }[]
const result26 = pluck(rows34, key13)
declare const rows35: readonly { valueOf?: boolean; 0: RegExp; readonly id: boolean }[]
declare const key16: 'a.b'
declare const rows36: { [key: number]: Map<string, number> }[]
const result27 = pluck(rows36, key10)
declare const rows37: readonly { [key: number]: symbol }[]
const result28 = pluck(rows37, key13)
declare const rows38: readonly { [key: string]: bigint }[]
const result29 = pluck(rows38, key8)
declare const rows39: { [key: number]: string | number }[]
const result30 = pluck(rows39, key13)
declare const rows40: readonly { [key: number]: 'day' | 'night' }[]
const result31 = pluck(rows40, key10)
declare const rows41: { readonly 'first-class'?: [] }[]
declare const key17: 'first-class'
const result32 = pluck(rows41, key17)
declare const rows42: { [key: string]: Date | null | undefined }[]
const result33 = pluck(rows42, key14)
declare const rows43: readonly { 'a.b'?: null; 12: string[] }[]
declare const key18: 12 | 'a.b'
const result34 = pluck(rows43, key18)
declare const rows44: readonly { [key: number]: Promise<string> }[]
const result35 = pluck(rows44, key13)
declare const rows45: readonly { [key: string]: [string, number] }[]
const result36 = pluck(rows45, key14)
declare const rows46: { port?: Map<string, number>; lastStop?: null; readonly toString: true }[]
declare const key19: 'fare'
interface Entry { ''?: string | number; seats: symbol; length: 7 }
declare const rows47: Entry[]
declare const rows48: readonly { 12: Map<string, number>; 1?: RegExp }[]
const result37 = pluck(rows48, key7)
declare const rows49: { readonly x: string | null; deck: 'Oban'; fare: (number | undefined)[] }[]
declare const rows50: { toString: false; readonly seats: null }[]
declare const key20: 'toString'
const result38 = pluck(rows50, key20)
declare const rows51: readonly { [key: number]: Date | null | undefined }[]
const result39 = pluck(rows51, key10)
declare const tag: unique symbol
declare const row10: { id?: [string, number]; [tag]?: ''; deck: null }
declare const rows52: readonly { 'first-class'?: []; 1: string | null; readonly valueOf: string[] }[]
type Item2 = { length: number }
declare const row11: { deck: Item2; 12: 'day' | 'night'; id: 'Oban' }
declare const key21: 'deck' | 'id'
declare const rows53: readonly [{ deck: 7; readonly id?: string | string[] }]
declare const key22: 'deck'
const result40 = pluck(rows53, key22)
declare const rows54: readonly { id: ''; readonly x: string | string[] }[]
declare const key23: 'id' | 'x'
const result41 = pluck(rows54, key23)
declare const rows55: readonly { lastStop?: bigint; readonly seats: ''; x: '' }[]
const result42 = pluck(rows55, key3)
type Action = () => void
declare const rows56: readonly { [key: number]: Action }[]
const result43 = pluck(rows56, key10)
declare const rows57: { [key: string]: Item2 }[]
const result44 = pluck(rows57, key8)
interface Entry2 { readonly port: Action; 12: false }
declare const row12: Entry2
declare const key24: 12 | 'port'
declare const rows58: { constructor: readonly [7]; ''?: readonly [7]; 0: [string, number] }[]
declare const key25: 'then' | 'constructor'
declare const rows59: { readonly 'on time'?: false; readonly 12?: undefined; readonly fare: number }[]
declare const rows60: { readonly name: ''; 12: Map<string, number>; constructor?: Date | null | undefined }[]
interface Entry3 { ''?: string[] }
declare const rows61: (Entry3 | { '': URIError })[]
const result45 = pluck(rows61, key6)
declare const rows62: { readonly toString: Map<string, number>; readonly deck: readonly number[]; 1?: bigint }[]
declare const rows63: readonly [{ fare: boolean; readonly valueOf: RegExp }]
declare const key26: 'valueOf' | 'fare'
const result46 = pluck(rows63, key26)
declare const rows64: readonly [{ length: RegExp; readonly ''?: undefined; then?: null }]
declare const key27: 'then'
const result47 = pluck(rows64, key27)
declare const rows65: { [tag]: symbol; then: 7 }[]
declare const key28: 'then' | typeof tag
const result48 = pluck(rows65, key28)
type Item3 = { id: number }
declare const rows66: readonly { x?: Item3; readonly seats: Item2 }[]
declare const rows67: { 0: Action; length: Date | null | undefined }[]
declare const key29: 'length'
const result49 = pluck(rows67, key29)
declare const rows68: { toString?: []; 0?: 'Oban'; readonly 'on time': (number | undefined)[] }[]
declare const key30: 'on time'
const result50 = pluck(rows68, key30)
declare const rows69: { [tag]: Date | null | undefined; readonly lastStop: number | undefined }[]
type Action2 = (id: number) => string
declare const row13: { 'a.b': Promise<string>; 0?: string | number; readonly seats?: Action2 }
declare const key31: 'a.b' | 0
declare const rows70: readonly ({ readonly name: Date; valueOf: 0; id?: 7 } | { valueOf: URIError })[]
declare const key32: 'valueOf'
const result51 = pluck(rows70, key32)
declare const rows71: readonly { readonly port: true; 1: [string, number]; name: Item3 }[]
const result52 = pluck(rows71, key2)
declare const rows72: readonly ({ fare?: string | string[]; '': string | null; length?: Item2 } | { felled: true })[]
interface Entry4 { ''?: string | string[]; id: string | null; readonly toString?: Date }
declare const rows73: Entry4[]
const result53 = pluck(rows73, key20)
interface Entry5 { readonly then: Action2; x?: 0 }
declare const rows74: readonly [Entry5]
const result54 = pluck(rows74, key27)
declare const mark: unique symbol
declare const rows75: readonly { readonly 0?: string; [mark]: readonly number[]; readonly deck?: Date | null | undefined }[]
declare const key33: typeof mark
const result55 = pluck(rows75, key33)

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
pluck(rows, key)
// @ts-expect-error 7
pluck(row6, key2)
// @ts-expect-error 8
pluck(row7, key4)
// @ts-expect-error 9
pluck(rows2, key5)
// @ts-expect-error 10
pluck(rows3, key6)
type Case11 = Expect<Equal<typeof result, ('' | undefined)[]>>
type Case12 = Expect<Equal<typeof result2, (0)[]>>
type Case13 = Expect<Equal<typeof result3, (7 | undefined)[]>>
type Case14 = Expect<Equal<typeof result4, (0 | undefined)[]>>
// @ts-expect-error 15
pluck(rows8, key8)
// @ts-expect-error 16
pluck(row8, key3)
type Case17 = Expect<Equal<typeof result5, (Date)[]>>
type Case18 = Expect<Equal<typeof result6, 7[]>>
type Case19 = Expect<Equal<typeof result7, ''[]>>
// @ts-expect-error 20
pluck(rows12, key11)
type Case21 = Expect<Equal<typeof result8, ('Oban' | 0)[]>>
type Case22 = Expect<Equal<typeof result9, 'Oban'[]>>
type Case23 = Expect<Equal<typeof result10, 0[]>>
type Case24 = Expect<Equal<typeof result11, number[]>>
type Case25 = Expect<Equal<typeof result12, [][]>>
type Case26 = Expect<Equal<typeof result13, boolean[]>>
type Case27 = Expect<Equal<typeof result14, string[][]>>
type Case28 = Expect<Equal<typeof result15, Date[]>>
// @ts-expect-error 29
pluck(row9, key2)
type Case30 = Expect<Equal<typeof result16, RegExp[]>>
type Case31 = Expect<Equal<typeof result17, bigint[]>>
type Case32 = Expect<Equal<typeof result18, symbol[]>>
type Case33 = Expect<Equal<typeof result19, boolean[]>>
// @ts-expect-error 34
pluck(rows25, key3)
type Case35 = Expect<Equal<typeof result20, undefined[]>>
// @ts-expect-error 36
pluck(rows27, key6)
type Case37 = Expect<Equal<typeof result21, ([])[]>>
type Case38 = Expect<Equal<typeof result22, null[]>>
type Case39 = Expect<Equal<typeof result23, true[]>>
// @ts-expect-error 40
pluck(rows31, key15)
type Case41 = Expect<Equal<typeof result24, (readonly [7])[]>>
type Case42 = Expect<Equal<typeof result25, (readonly number[])[]>>
type Case43 = Expect<Equal<typeof result26, Date[]>>
// @ts-expect-error 44
pluck(rows35, key16)
type Case45 = Expect<Equal<typeof result27, Map<string, number>[]>>
type Case46 = Expect<Equal<typeof result28, symbol[]>>
type Case47 = Expect<Equal<typeof result29, bigint[]>>
type Case48 = Expect<Equal<typeof result30, (string | number)[]>>
type Case49 = Expect<Equal<typeof result31, ('day' | 'night')[]>>
type Case50 = Expect<Equal<typeof result32, ([] | undefined)[]>>
type Case51 = Expect<Equal<typeof result33, (Date | null | undefined)[]>>
type Case52 = Expect<Equal<typeof result34, (string[] | null | undefined)[]>>
type Case53 = Expect<Equal<typeof result35, Promise<string>[]>>
type Case54 = Expect<Equal<typeof result36, [string, number][]>>
// @ts-expect-error 55
pluck(rows46, key19)
// @ts-expect-error 56
pluck(rows47, key8)
type Case57 = Expect<Equal<typeof result37, (Map<string, number>)[]>>
// @ts-expect-error 58
pluck(rows49, key8)
type Case59 = Expect<Equal<typeof result38, (false)[]>>
type Case60 = Expect<Equal<typeof result39, (Date | null | undefined)[]>>
// @ts-expect-error 61
pluck(row10, key5)
// @ts-expect-error 62
pluck(rows52, key8)
// @ts-expect-error 63
pluck(row11, key21)
type Case64 = Expect<Equal<typeof result40, (7)[]>>
type Case65 = Expect<Equal<typeof result41, ('' | string | string[])[]>>
type Case66 = Expect<Equal<typeof result42, ('')[]>>
type Case67 = Expect<Equal<typeof result43, Action[]>>
type Case68 = Expect<Equal<typeof result44, Item2[]>>
// @ts-expect-error 69
pluck(row12, key24)
// @ts-expect-error 70
pluck(rows58, key25)
// @ts-expect-error 71
pluck(rows59, key17)
// @ts-expect-error 72
pluck(rows60, key8)
type Case73 = Expect<Equal<typeof result45, (string[] | undefined | URIError)[]>>
// @ts-expect-error 74
pluck(rows62, key8)
type Case75 = Expect<Equal<typeof result46, (RegExp | boolean)[]>>
type Case76 = Expect<Equal<typeof result47, (null | undefined)[]>>
type Case77 = Expect<Equal<typeof result48, (7 | symbol)[]>>
// @ts-expect-error 78
pluck(rows66, key8)
type Case79 = Expect<Equal<typeof result49, (Date | null | undefined)[]>>
type Case80 = Expect<Equal<typeof result50, ((number | undefined)[])[]>>
// @ts-expect-error 81
pluck(rows69, key8)
// @ts-expect-error 82
pluck(row13, key31)
type Case83 = Expect<Equal<typeof result51, (0 | URIError)[]>>
type Case84 = Expect<Equal<typeof result52, ([string, number])[]>>
// @ts-expect-error 85
pluck(rows72, key29)
type Case86 = Expect<Equal<typeof result53, (Date | undefined)[]>>
type Case87 = Expect<Equal<typeof result54, (Action2)[]>>
type Case88 = Expect<Equal<typeof result55, (readonly number[])[]>>
