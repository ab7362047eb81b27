// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. b0c027842ae3
import type { Equal, Expect } from '@type-challenges/utils'
import { pluck } from './template'

declare const row: { 0?: 7 }
declare const key: 0
declare const row2: { 1?: null }
declare const key2: 1
declare const row3: { x: Date }
declare const key3: 'x'
declare const row4: { x?: false }
declare const rows: { 'on time'?: null }[]
declare const key4: 'seats'
declare const row5: { 1: 0; 12?: string | string[] }
declare const rows2: readonly { ''?: number }[]
declare const key5: 'length'
declare const rows3: { seats: Date; fare: true }[]
declare const key6: string
declare const rows4: { 0?: '' }[]
const result = pluck(rows4, key)
declare const rows5: { x: 0 }[]
const result2 = pluck(rows5, key3)
declare const rows6: { 12?: 7 }[]
declare const key7: 12
const result3 = pluck(rows6, key7)
declare const rows7: { x?: 0 }[]
const result4 = pluck(rows7, key3)
declare const rows8: { deck: string; readonly 'a.b': bigint }[]
declare const row6: { id: Promise<string>; length: null; x?: RegExp }
declare const rows9: { port: Date }[]
declare const key8: 'port'
const result5 = pluck(rows9, key8)
declare const rows10: { [key: number]: 7 }[]
declare const key9: 3
const result6 = pluck(rows10, key9)
declare const rows11: { [key: number]: '' }[]
const result7 = pluck(rows11, key9)
declare const rows12: { deck: readonly number[]; 0: RegExp }[]
declare const key10: 'first-class'
declare const rows13: readonly { '': [string, number]; readonly 1?: 7 }[]
declare const rows14: { 12: 'Oban'; 0: 0 }[]
declare const key11: 12 | 0
const result8 = pluck(rows14, key11)
declare const rows15: { [key: number]: 'Oban' }[]
const result9 = pluck(rows15, key9)
declare const rows16: { [key: number]: 0 }[]
declare const key12: number
const result10 = pluck(rows16, key12)
declare const rows17: { [key: number]: number }[]
const result11 = pluck(rows17, key9)
declare const rows18: { [key: string]: [] }[]
declare const key13: 'oak'
const result12 = pluck(rows18, key13)
declare const row7: { lastStop: 'day' | 'night'; seats: Promise<string> }
declare const rows19: { [key: number]: boolean }[]
const result13 = pluck(rows19, key9)
declare const rows20: { [key: number]: string[] }[]
const result14 = pluck(rows20, key9)
declare const rows21: { [key: string]: Date }[]
const result15 = pluck(rows21, key13)
declare const rows22: { [key: string]: RegExp }[]
const result16 = pluck(rows22, key13)
declare const rows23: { [key: string]: bigint }[]
const result17 = pluck(rows23, key13)
declare const rows24: { [key: string]: symbol }[]
const result18 = pluck(rows24, key13)
declare const rows25: { [key: string]: boolean }[]
const result19 = pluck(rows25, key6)
declare const row8: { readonly id: []; lastStop?: readonly number[]; deck: false }
declare const key14: 'id'
declare const rows26: { [key: number]: undefined }[]
const result20 = pluck(rows26, key12)
declare const rows27: readonly { readonly 1: []; '': 7 }[]
const result21 = pluck(rows27, key2)
declare const rows28: { 0: bigint; 'on time'?: RegExp; readonly constructor: 0 }[]
declare const rows29: readonly { [key: string]: null }[]
const result22 = pluck(rows29, key13)
declare const rows30: readonly { [key: string]: true }[]
const result23 = pluck(rows30, key13)
declare const rows31: { [key: number]: readonly [7] }[]
const result24 = pluck(rows31, key12)
declare const rows32: { [key: number]: readonly number[] }[]
const result25 = pluck(rows32, key9)
declare const rows33: readonly { [key: number]: Date }[]
const result26 = pluck(rows33, key12)
declare const rows34: { [key: number]: Map<string, number> }[]
const result27 = pluck(rows34, key9)
interface Entry { readonly id: Promise<string>; name: symbol }
declare const row9: Entry
declare const rows35: readonly ({ name: null; '': string[] } | { felled: true })[]
declare const key15: '' | 'name'
declare const rows36: readonly { [key: number]: symbol }[]
const result28 = pluck(rows36, key12)
declare const rows37: readonly { [key: string]: bigint }[]
const result29 = pluck(rows37, key6)
declare const rows38: { [key: number]: string | number }[]
const result30 = pluck(rows38, key12)
interface Entry2 { x: [string, number] }
declare const rows39: (Entry2 | { felled: true })[]
declare const rows40: { readonly name?: undefined; 0: string | number; '': undefined }[]
declare const rows41: readonly { [key: number]: 'day' | 'night' }[]
const result31 = pluck(rows41, key9)
declare const rows42: { readonly 'first-class'?: [] }[]
const result32 = pluck(rows42, key10)
declare const rows43: { [key: string]: Date | null | undefined }[]
const result33 = pluck(rows43, key13)
declare const rows44: readonly { 'a.b'?: null; 12: string[] }[]
declare const key16: 12 | 'a.b'
const result34 = pluck(rows44, key16)
declare const rows45: readonly { [key: number]: Promise<string> }[]
const result35 = pluck(rows45, key12)
declare const rows46: readonly { [key: string]: [string, number] }[]
const result36 = pluck(rows46, key13)
declare const rows47: { port?: Map<string, number>; lastStop?: null; readonly toString: true }[]
declare const key17: 'fare'
interface Entry3 { ''?: string | number; seats: symbol; length: 7 }
declare const rows48: Entry3[]
declare const rows49: readonly { 12: Map<string, number>; 1?: RegExp }[]
const result37 = pluck(rows49, key7)
declare const rows50: { readonly x: string | null; deck: 'Oban'; fare: (number | undefined)[] }[]
declare const rows51: { toString: false; readonly seats: null }[]
declare const key18: 'toString'
const result38 = pluck(rows51, key18)
declare const rows52: readonly { [key: number]: Date | null | undefined }[]
const result39 = pluck(rows52, key9)
declare const rows53: ({ lastStop: null; readonly 'first-class'?: 7; 'a.b': Date } | { felled: true })[]
declare const key19: 'a.b'
declare const rows54: readonly ({ readonly valueOf: ''; 0?: number | undefined } | { felled: true })[]
declare const key20: 'valueOf'
declare const rows55: readonly [{ deck: 7; readonly id?: string | string[] }]
declare const key21: 'deck'
const result40 = pluck(rows55, key21)
declare const rows56: readonly { id: ''; readonly x: string | string[] }[]
declare const key22: 'id' | 'x'
const result41 = pluck(rows56, key22)
declare const rows57: readonly { lastStop?: bigint; readonly seats: ''; x: '' }[]
const result42 = pluck(rows57, key3)
type Action = () => void
declare const rows58: readonly { [key: number]: Action }[]
const result43 = pluck(rows58, key9)
declare const rows59: { lastStop?: symbol; constructor: Action }[]
declare const key23: 'constructor' | 'then'
type Item = { length: number }
declare const rows60: { [key: string]: Item }[]
const result44 = pluck(rows60, key6)
interface Entry4 { ''?: string[] }
declare const rows61: (Entry4 | { '': URIError })[]
declare const key24: ''
const result45 = pluck(rows61, key24)
type Action2 = (id: number) => string
declare const rows62: readonly { 12?: Action2; 1: 'day' | 'night' }[]
declare const key25: 1 | 'deck'
declare const rows63: readonly [{ fare: boolean; readonly valueOf: RegExp }]
declare const key26: 'valueOf' | 'fare'
const result46 = pluck(rows63, key26)
declare const rows64: readonly [{ length: RegExp; readonly ''?: undefined; then?: null }]
declare const key27: 'then'
const result47 = pluck(rows64, key27)
declare const tag: unique symbol
declare const rows65: { [tag]: symbol; then: 7 }[]
declare const key28: 'then' | typeof tag
const result48 = pluck(rows65, key28)
type Item2 = { id: number }
declare const rows66: readonly { x?: Item2; readonly seats: Item }[]
declare const rows67: { 0: Action; length: Date | null | undefined }[]
const result49 = pluck(rows67, key5)
declare const rows68: readonly { length: undefined; then?: [string, number]; x?: Action2 }[]
declare const rows69: { 'first-class': boolean; [tag]: Date; readonly x: string[] }[]
declare const key29: 'x' | 'toString'
declare const rows70: { toString?: []; 0?: 'Oban'; readonly 'on time': (number | undefined)[] }[]
declare const key30: 'on time'
const result50 = pluck(rows70, key30)
declare const rows71: { readonly lastStop?: readonly [7]; fare?: null; 'a.b'?: number | undefined }[]
const result51 = pluck(rows71, key17)
type Item3 = { readonly at?: string }
declare const rows72: readonly { fare?: Item3; 'on time'?: number | undefined; 12?: readonly [7] }[]
declare const row10: { then: []; [tag]?: readonly [7]; readonly 0?: Date | null | undefined }
declare const key31: typeof tag | 0
declare const rows73: readonly ({ readonly name: Date; valueOf: 0; id?: 7 } | { valueOf: URIError })[]
const result52 = pluck(rows73, key20)
declare const rows74: readonly { readonly port: true; 1: [string, number]; name: Item2 }[]
const result53 = pluck(rows74, key2)
interface Entry5 { ''?: string | string[]; id: string | null; readonly toString?: Date }
declare const rows75: Entry5[]
const result54 = pluck(rows75, key18)
interface Entry6 { readonly then: Action2; x?: 0 }
declare const rows76: readonly [Entry6]
const result55 = pluck(rows76, key27)
declare const mark: unique symbol
interface Entry7 { port: Date | null | undefined; [mark]: Item3 }
declare const rows77: Entry7[]
declare const rows78: readonly { readonly 0?: string; [mark]: readonly number[]; readonly deck?: Date | null | undefined }[]
declare const key32: typeof mark
const result56 = pluck(rows78, key32)

// @ts-expect-error 1
pluck(row, key)
// @ts-expect-error 2
pluck(row2, key2)
// @ts-expect-error 3
pluck(row3, key3)
// @ts-expect-error 4
pluck(row4, key3)
// @ts-expect-error 5
pluck(rows, key4)
// @ts-expect-error 6
pluck(row5, key2)
// @ts-expect-error 7
pluck(rows2, key5)
// @ts-expect-error 8
pluck(rows3, key6)
type Case9 = Expect<Equal<typeof result, ('' | undefined)[]>>
type Case10 = Expect<Equal<typeof result2, (0)[]>>
type Case11 = Expect<Equal<typeof result3, (7 | undefined)[]>>
type Case12 = Expect<Equal<typeof result4, (0 | undefined)[]>>
// @ts-expect-error 13
pluck(rows8, key6)
// @ts-expect-error 14
pluck(row6, key3)
type Case15 = Expect<Equal<typeof result5, (Date)[]>>
type Case16 = Expect<Equal<typeof result6, 7[]>>
type Case17 = Expect<Equal<typeof result7, ''[]>>
// @ts-expect-error 18
pluck(rows12, key10)
// @ts-expect-error 19
pluck(rows13, key6)
type Case20 = Expect<Equal<typeof result8, ('Oban' | 0)[]>>
type Case21 = Expect<Equal<typeof result9, 'Oban'[]>>
type Case22 = Expect<Equal<typeof result10, 0[]>>
type Case23 = Expect<Equal<typeof result11, number[]>>
type Case24 = Expect<Equal<typeof result12, [][]>>
// @ts-expect-error 25
pluck(row7, key4)
type Case26 = Expect<Equal<typeof result13, boolean[]>>
type Case27 = Expect<Equal<typeof result14, string[][]>>
type Case28 = Expect<Equal<typeof result15, Date[]>>
type Case29 = Expect<Equal<typeof result16, RegExp[]>>
type Case30 = Expect<Equal<typeof result17, bigint[]>>
type Case31 = Expect<Equal<typeof result18, symbol[]>>
type Case32 = Expect<Equal<typeof result19, boolean[]>>
// @ts-expect-error 33
pluck(row8, key14)
type Case34 = Expect<Equal<typeof result20, undefined[]>>
type Case35 = Expect<Equal<typeof result21, ([])[]>>
// @ts-expect-error 36
pluck(rows28, key6)
type Case37 = Expect<Equal<typeof result22, null[]>>
type Case38 = Expect<Equal<typeof result23, true[]>>
type Case39 = Expect<Equal<typeof result24, (readonly [7])[]>>
type Case40 = Expect<Equal<typeof result25, (readonly number[])[]>>
type Case41 = Expect<Equal<typeof result26, Date[]>>
type Case42 = Expect<Equal<typeof result27, Map<string, number>[]>>
// @ts-expect-error 43
pluck(row9, key14)
// @ts-expect-error 44
pluck(rows35, key15)
type Case45 = Expect<Equal<typeof result28, symbol[]>>
type Case46 = Expect<Equal<typeof result29, bigint[]>>
type Case47 = Expect<Equal<typeof result30, (string | number)[]>>
// @ts-expect-error 48
pluck(rows39, key3)
// @ts-expect-error 49
pluck(rows40, key6)
type Case50 = Expect<Equal<typeof result31, ('day' | 'night')[]>>
type Case51 = Expect<Equal<typeof result32, ([] | undefined)[]>>
type Case52 = Expect<Equal<typeof result33, (Date | null | undefined)[]>>
type Case53 = Expect<Equal<typeof result34, (string[] | null | undefined)[]>>
type Case54 = Expect<Equal<typeof result35, Promise<string>[]>>
type Case55 = Expect<Equal<typeof result36, [string, number][]>>
// @ts-expect-error 56
pluck(rows47, key17)
// @ts-expect-error 57
pluck(rows48, key6)
type Case58 = Expect<Equal<typeof result37, (Map<string, number>)[]>>
// @ts-expect-error 59
pluck(rows50, key6)
type Case60 = Expect<Equal<typeof result38, (false)[]>>
type Case61 = Expect<Equal<typeof result39, (Date | null | undefined)[]>>
// @ts-expect-error 62
pluck(rows53, key19)
// @ts-expect-error 63
pluck(rows54, key20)
type Case64 = Expect<Equal<typeof result40, (7)[]>>
type Case65 = Expect<Equal<typeof result41, ('' | string | string[])[]>>
type Case66 = Expect<Equal<typeof result42, ('')[]>>
type Case67 = Expect<Equal<typeof result43, Action[]>>
// @ts-expect-error 68
pluck(rows59, key23)
type Case69 = Expect<Equal<typeof result44, Item[]>>
type Case70 = Expect<Equal<typeof result45, (string[] | undefined | URIError)[]>>
// @ts-expect-error 71
pluck(rows62, key25)
type Case72 = Expect<Equal<typeof result46, (RegExp | boolean)[]>>
type Case73 = Expect<Equal<typeof result47, (null | undefined)[]>>
type Case74 = Expect<Equal<typeof result48, (7 | symbol)[]>>
// @ts-expect-error 75
pluck(rows66, key6)
type Case76 = Expect<Equal<typeof result49, (Date | null | undefined)[]>>
// @ts-expect-error 77
pluck(rows68, key14)
// @ts-expect-error 78
pluck(rows69, key29)
type Case79 = Expect<Equal<typeof result50, ((number | undefined)[])[]>>
type Case80 = Expect<Equal<typeof result51, (null | undefined)[]>>
// @ts-expect-error 81
pluck(rows72, key24)
// @ts-expect-error 82
pluck(row10, key31)
type Case83 = Expect<Equal<typeof result52, (0 | URIError)[]>>
type Case84 = Expect<Equal<typeof result53, ([string, number])[]>>
type Case85 = Expect<Equal<typeof result54, (Date | undefined)[]>>
type Case86 = Expect<Equal<typeof result55, (Action2)[]>>
// @ts-expect-error 87
pluck(rows77, key19)
type Case88 = Expect<Equal<typeof result56, (readonly number[])[]>>
