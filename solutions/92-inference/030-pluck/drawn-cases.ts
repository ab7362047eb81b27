// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 3c4a5613390e
import type { Equal, Expect } from '@type-challenges/utils'
import { pluck } from './template'

declare const row: { 0?: Date }
declare const key: 0
declare const row2: { 12: Date }
declare const key2: 12
declare const row3: { 1: number }
declare const key3: 1
declare const row4: { 12?: Date }
declare const rows: { '': null }[]
declare const key4: 'port'
declare const rows2: { '7': readonly [7] }[]
declare const key5: 7
declare const rows3: { constructor: 0 }[]
declare const key6: 'été'
declare const rows4: { then?: bigint }[]
declare const key7: 'THEN'
declare const rows5: readonly { 1.5: null }[]
declare const key8: '1.5'
declare const rows6: { x?: string | number }[]
declare const key9: 'xs'
declare const rows7: { ''?: true; length: Date }[]
declare const rows8: { 1: number | undefined }[]
declare const key10: '1s'
declare const rows9: { readonly '7': string }[]
declare const key11: 'then'
declare const rows10: { id: bigint; Id: 0 }[]
declare const key12: 'ID' | 'id'
declare const rows11: readonly { ports: RegExp }[]
declare const key13: 'portss'
declare const rows12: readonly { prototype: 'Oban' }[]
declare const key14: 'size'
declare const rows13: { readonly 1.5: string | null }[]
declare const rows14: readonly { 'a.b'?: readonly [7] }[]
declare const key15: 'a.bs'
declare const rows15: { prototype: false; été: boolean }[]
declare const key16: 'fare'
declare const rows16: readonly { port: 'day' | 'night' }[]
declare const key17: 'ports'
declare const rows17: readonly { port?: 0; readonly ports: 7 }[]
declare const rows18: { 12: [] }[]
const result = pluck(rows18, key2)
declare const rows19: readonly { 'on time'?: string[] }[]
declare const key18: 'ON TIME'
declare const rows20: { deck: ''; length: readonly [7] }[]
declare const key19: 'absent'
declare const rows21: { 'a.b'?: null; length: undefined }[]
declare const key20: 'LENGTH'
declare const rows22: { 0: boolean }[]
const result2 = pluck(rows22, key)
declare const rows23: { x?: Date }[]
declare const key21: 'x'
const result3 = pluck(rows23, key21)
declare const rows24: readonly { fare?: Map<string, number> }[]
declare const key22: 'FARE'
declare const rows25: readonly { readonly 0?: readonly number[] }[]
declare const key23: ''
declare const rows26: { 0: string[] }[]
const result4 = pluck(rows26, key)
declare const row5: { 12?: Date; 1: readonly number[]; 'a.b'?: Date }
declare const rows27: { _tag: number; port: readonly [7] }[]
declare const key24: '_tag' | 1
declare const rows28: { prototype?: undefined; readonly été: [] }[]
declare const key25: string
declare const rows29: { [key: number]: 0 }[]
declare const key26: 3
const result5 = pluck(rows29, key26)
interface Entry { fare: bigint }
declare const rows30: readonly Entry[]
declare const key27: 1.5
declare const rows31: readonly { readonly port: ''; toString: '' }[]
declare const key28: 'length'
declare const rows32: readonly { readonly valueOf: string | string[] }[]
declare const key29: 'deck'
declare const rows33: { [key: number]: [] }[]
declare const key30: number
const result6 = pluck(rows33, key30)
type Action = (id: number) => string
declare const rows34: { Id: Action }[]
declare const key31: 'Ids'
declare const rows35: readonly { été?: string[]; '7'?: symbol; then: [] }[]
declare const rows36: { [key: number]: string[] }[]
const result7 = pluck(rows36, key26)
declare const rows37: { prototype: null; constructor: false }[]
declare const key32: 'prototype' | 'Id'
declare const rows38: { [key: string]: false }[]
const result8 = pluck(rows38, key25)
declare const rows39: { [key: string]: symbol }[]
declare const key33: 'oak'
const result9 = pluck(rows39, key33)
type Action2 = () => void
declare const rows40: { readonly size: Action2 }[]
declare const key34: 'lastStop'
declare const rows41: readonly { readonly size: [string, number]; 1: false }[]
declare const key35: '1' | 1
declare const rows42: { readonly 1?: readonly [7]; 12: string | number }[]
declare const key36: 12 | 'ports'
declare const rows43: { toString: (number | undefined)[]; name: RegExp }[]
declare const key37: 'x' | 'name'
declare const rows44: readonly { [key: string]: 7 }[]
const result10 = pluck(rows44, key33)
declare const rows45: { [key: number]: 'day' | 'night' }[]
const result11 = pluck(rows45, key26)
declare const rows46: readonly { ports?: string | null; name?: undefined }[]
declare const key38: 'constructor'
declare const rows47: readonly { 'a.b': (number | undefined)[]; readonly '7': true }[]
declare const key39: '7s'
declare const rows48: readonly { [key: string]: null }[]
const result12 = pluck(rows48, key25)
declare const rows49: readonly { [key: string]: 'Oban' }[]
const result13 = pluck(rows49, key33)
declare const rows50: readonly { [key: string]: RegExp }[]
const result14 = pluck(rows50, key33)
declare const rows51: { [key: number]: Map<string, number> }[]
const result15 = pluck(rows51, key26)
declare const rows52: readonly { [key: string]: boolean }[]
const result16 = pluck(rows52, key33)
declare const rows53: readonly { name: readonly [7]; size: null; port?: [] }[]
declare const key40: 'port' | 'SIZE'
declare const rows54: { [key: string]: readonly number[] }[]
const result17 = pluck(rows54, key25)
declare const rows55: { x: Map<string, number>; _tag?: Date | null | undefined }[]
declare const key41: 'first-class'
declare const rows56: readonly { [key: number]: string | string[] }[]
const result18 = pluck(rows56, key26)
declare const rows57: readonly { [key: string]: string | null }[]
const result19 = pluck(rows57, key33)
declare const row6: { toString: Date | null | undefined; '': null; size: string }
declare const key42: 'size' | 'toString'
declare const rows58: readonly { [key: number]: [string, number] }[]
const result20 = pluck(rows58, key30)
declare const rows59: { x?: ''; ports: null; deck: RegExp }[]
declare const key43: 'x' | 'ports'
const result21 = pluck(rows59, key43)
type Item = { id: number }
declare const rows60: { [key: number]: Item }[]
const result22 = pluck(rows60, key26)
declare const rows61: readonly { Id: undefined; readonly id: true }[]
declare const key44: 'id' | 'Id'
const result23 = pluck(rows61, key44)
declare const rows62: { Id: string | number; readonly ''?: 'day' | 'night' }[]
declare const key45: 'Id'
const result24 = pluck(rows62, key45)
declare const tag: unique symbol
interface Entry2 { [tag]?: boolean }
declare const rows63: readonly Entry2[]
declare const key46: 'id'
declare const rows64: readonly { 12: ''; 1?: Action2 }[]
const result25 = pluck(rows64, key2)
declare const rows65: readonly { 0: Date; readonly valueOf: RegExp }[]
declare const key47: 'valueOf' | 0
const result26 = pluck(rows65, key47)
interface Entry3 { ports: Promise<string>; 'a.b'?: 'day' | 'night'; Id: 7 }
declare const rows66: Entry3[]
declare const key48: 'a.b' | 12
type Item2 = { readonly at?: string }
declare const rows67: { readonly then: Item2; 'a.b': Date; x: 'Oban' }[]
declare const key49: 'thens'
declare const mark: unique symbol
declare const rows68: readonly { [mark]: Action2 }[]
declare const key50: 'name'
type Item3 = { name: string; message: string }
declare const rows69: readonly { readonly lastStop?: Item3 }[]
declare const key51: 'on time'
declare const rows70: readonly { x: readonly [7]; 1.5?: 0; readonly 0?: RegExp }[]
declare const key52: 'x' | 0
const result27 = pluck(rows70, key52)
declare const rows71: ({ port: 7; fare?: []; then: string[] } | { then: URIError })[]
const result28 = pluck(rows71, key11)
declare const rows72: { readonly Id: []; 'on time': boolean; lastStop: (number | undefined)[] }[]
declare const key53: 'lastStop' | 'prototype'
declare const rows73: readonly { '': number | undefined; deck: Promise<string> }[]
declare const key54: 'deck' | ''
const result29 = pluck(rows73, key54)
declare const rows74: { '7': Action2; 0?: null; readonly 'first-class': Action2 }[]
declare const key55: 0 | 'FIRST-CLASS'
declare const rows75: ({ été: null; readonly length?: readonly [7] } | { été: URIError })[]
const result30 = pluck(rows75, key6)
declare const rows76: readonly { name?: string[]; 'on time'?: RegExp }[]
declare const key56: 'on time' | typeof tag
declare const rows77: { ports?: undefined; port?: bigint; then: Date | null | undefined }[]
const result31 = pluck(rows77, key17)
declare const rows78: { 12?: bigint; [tag]?: 'Oban' }[]
declare const key57: typeof tag | 12
const result32 = pluck(rows78, key57)
declare const rows79: readonly [{ 1: Promise<string>; readonly 12?: Date | null | undefined; '': string }]
const result33 = pluck(rows79, key2)
declare const rows80: readonly { 'first-class': readonly [7]; id: symbol; 'on time'?: RegExp }[]
const result34 = pluck(rows80, key41)
declare const rows81: ({ then?: Item; [tag]?: bigint } | { felled: true })[]
declare const rows82: readonly { 1.5?: Action; '7': symbol; readonly prototype: [string, number] }[]
declare const key58: '1.5s'
declare const rows83: ({ prototype?: number; _tag: (number | undefined)[]; 'a.b': [] } | { _tag: URIError })[]
declare const key59: '_tag'
const result35 = pluck(rows83, key59)
declare const rows84: readonly { '7': 'day' | 'night'; port: string | null; readonly toString?: string }[]
declare const key60: 'toString'
const result36 = pluck(rows84, key60)
interface Entry4 { toString: [string, number]; readonly lastStop?: 0 }
declare const rows85: readonly [Entry4]
const result37 = pluck(rows85, key60)
declare const rows86: { fare: string | null; 1.5: Action; size: string | null }[]
const result38 = pluck(rows86, key27)
type Item4 = { length: number }
interface Entry5 { '': Item4; lastStop?: string | null; id: Date }
declare const rows87: Entry5[]
const result39 = pluck(rows87, key46)
declare const rows88: readonly { length: Date | null | undefined; readonly _tag?: Item4; readonly '': string[] }[]
declare const key61: '_tags' | '_tag'

// @ts-expect-error 1
pluck(row, key)
// @ts-expect-error 2
pluck(row2, key2)
// @ts-expect-error 3
pluck(row3, key3)
// @ts-expect-error 4
pluck(row4, key2)
// @ts-expect-error 5
pluck(rows, key4)
// @ts-expect-error 6
pluck(rows2, key5)
// @ts-expect-error 7
pluck(rows3, key6)
// @ts-expect-error 8
pluck(rows4, key7)
// @ts-expect-error 9
pluck(rows5, key8)
// @ts-expect-error 10
pluck(rows6, key9)
// @ts-expect-error 11
pluck(rows7, key)
// @ts-expect-error 12
pluck(rows8, key10)
// @ts-expect-error 13
pluck(rows9, key11)
// @ts-expect-error 14
pluck(rows10, key12)
// @ts-expect-error 15
pluck(rows11, key13)
// @ts-expect-error 16
pluck(rows12, key14)
// @ts-expect-error 17
pluck(rows13, key8)
// @ts-expect-error 18
pluck(rows14, key15)
// @ts-expect-error 19
pluck(rows15, key16)
// @ts-expect-error 20
pluck(rows16, key17)
// @ts-expect-error 21
pluck(rows17, key3)
type Case22 = Expect<Equal<typeof result, ([])[]>>
// @ts-expect-error 23
pluck(rows19, key18)
// @ts-expect-error 24
pluck(rows20, key19)
// @ts-expect-error 25
pluck(rows21, key20)
type Case26 = Expect<Equal<typeof result2, (boolean)[]>>
type Case27 = Expect<Equal<typeof result3, (Date | undefined)[]>>
// @ts-expect-error 28
pluck(rows24, key22)
// @ts-expect-error 29
pluck(rows25, key23)
type Case30 = Expect<Equal<typeof result4, (string[])[]>>
// @ts-expect-error 31
pluck(row5, key3)
// @ts-expect-error 32
pluck(rows27, key24)
// @ts-expect-error 33
pluck(rows28, key25)
type Case34 = Expect<Equal<typeof result5, 0[]>>
// @ts-expect-error 35
pluck(rows30, key27)
// @ts-expect-error 36
pluck(rows31, key28)
// @ts-expect-error 37
pluck(rows32, key29)
type Case38 = Expect<Equal<typeof result6, [][]>>
// @ts-expect-error 39
pluck(rows34, key31)
// @ts-expect-error 40
pluck(rows35, key25)
type Case41 = Expect<Equal<typeof result7, string[][]>>
// @ts-expect-error 42
pluck(rows37, key32)
type Case43 = Expect<Equal<typeof result8, false[]>>
type Case44 = Expect<Equal<typeof result9, symbol[]>>
// @ts-expect-error 45
pluck(rows40, key34)
// @ts-expect-error 46
pluck(rows41, key35)
// @ts-expect-error 47
pluck(rows42, key36)
// @ts-expect-error 48
pluck(rows43, key37)
type Case49 = Expect<Equal<typeof result10, 7[]>>
type Case50 = Expect<Equal<typeof result11, ('day' | 'night')[]>>
// @ts-expect-error 51
pluck(rows46, key38)
// @ts-expect-error 52
pluck(rows47, key39)
type Case53 = Expect<Equal<typeof result12, null[]>>
type Case54 = Expect<Equal<typeof result13, 'Oban'[]>>
type Case55 = Expect<Equal<typeof result14, RegExp[]>>
type Case56 = Expect<Equal<typeof result15, Map<string, number>[]>>
type Case57 = Expect<Equal<typeof result16, boolean[]>>
// @ts-expect-error 58
pluck(rows53, key40)
type Case59 = Expect<Equal<typeof result17, (readonly number[])[]>>
// @ts-expect-error 60
pluck(rows55, key41)
type Case61 = Expect<Equal<typeof result18, (string | string[])[]>>
type Case62 = Expect<Equal<typeof result19, (string | null)[]>>
// @ts-expect-error 63
pluck(row6, key42)
type Case64 = Expect<Equal<typeof result20, [string, number][]>>
type Case65 = Expect<Equal<typeof result21, ('' | undefined | null)[]>>
type Case66 = Expect<Equal<typeof result22, Item[]>>
type Case67 = Expect<Equal<typeof result23, (true | undefined)[]>>
type Case68 = Expect<Equal<typeof result24, (string | number)[]>>
// @ts-expect-error 69
pluck(rows63, key46)
type Case70 = Expect<Equal<typeof result25, ('')[]>>
type Case71 = Expect<Equal<typeof result26, (RegExp | Date)[]>>
// @ts-expect-error 72
pluck(rows66, key48)
// @ts-expect-error 73
pluck(rows67, key49)
// @ts-expect-error 74
pluck(rows68, key50)
// @ts-expect-error 75
pluck(rows69, key51)
type Case76 = Expect<Equal<typeof result27, (readonly [7] | RegExp | undefined)[]>>
type Case77 = Expect<Equal<typeof result28, (string[] | URIError)[]>>
// @ts-expect-error 78
pluck(rows72, key53)
type Case79 = Expect<Equal<typeof result29, (Promise<string> | number | undefined)[]>>
// @ts-expect-error 80
pluck(rows74, key55)
type Case81 = Expect<Equal<typeof result30, (null | URIError)[]>>
// @ts-expect-error 82
pluck(rows76, key56)
type Case83 = Expect<Equal<typeof result31, (undefined)[]>>
type Case84 = Expect<Equal<typeof result32, ('Oban' | undefined | bigint)[]>>
type Case85 = Expect<Equal<typeof result33, (Date | null | undefined | undefined)[]>>
type Case86 = Expect<Equal<typeof result34, (readonly [7])[]>>
// @ts-expect-error 87
pluck(rows81, key11)
// @ts-expect-error 88
pluck(rows82, key58)
type Case89 = Expect<Equal<typeof result35, ((number | undefined)[] | URIError)[]>>
type Case90 = Expect<Equal<typeof result36, (string | undefined)[]>>
type Case91 = Expect<Equal<typeof result37, ([string, number])[]>>
type Case92 = Expect<Equal<typeof result38, (Action)[]>>
type Case93 = Expect<Equal<typeof result39, (Date)[]>>
// @ts-expect-error 94
pluck(rows88, key61)
