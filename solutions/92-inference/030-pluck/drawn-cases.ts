// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 21963d901b31
import type { Equal, Expect } from '@type-challenges/utils'
import { pluck } from './template'

declare const row: { 1: true }
declare const key: 1
declare const row2: { ''?: [] }
declare const key2: ''
declare const row3: { _tag: 7 }
declare const key3: '_tag'
declare const row4: { x: boolean }
declare const key4: 'x'
declare const rows: { 'a.b'?: [] }[]
declare const key5: 'A.B'
declare const rows2: { '': symbol }[]
declare const key6: 'ports'
declare const rows3: { '7': readonly [7] }[]
declare const key7: '7s'
declare const rows4: { x?: string | number }[]
declare const key8: 'X'
declare const rows5: { readonly port: '' }[]
declare const key9: 'PORT'
declare const rows6: readonly { length?: [] }[]
declare const key10: 'port'
declare const rows7: { then?: 0; été: false }[]
declare const key11: 'étés'
declare const rows8: { readonly _tag?: bigint }[]
declare const key12: 'deck'
declare const rows9: { id: bigint; Id: 0 }[]
declare const key13: 'ids' | 'id'
declare const rows10: { readonly '7'?: undefined }[]
declare const rows11: { valueOf: () => number }[]
declare const key14: 'valueOfs'
declare const rows12: { '7': null; then: symbol }[]
declare const key15: 'on time'
declare const rows13: readonly { id: readonly number[] }[]
declare const key16: 'ID'
declare const rows14: { then: 0; toString: () => string }[]
declare const key17: 1.5
declare const rows15: readonly { readonly deck: bigint }[]
declare const key18: 'DECK'
declare const rows16: readonly { name: 'day' | 'night' }[]
declare const key19: 'names'
declare const rows17: { 1: true }[]
const result = pluck(rows17, key)
interface Entry { 1?: RegExp }
declare const rows18: Entry[]
declare const key20: 'then'
declare const rows19: { '7': [] }[]
declare const key21: '7'
const result2 = pluck(rows19, key21)
declare const rows20: { 0?: false }[]
declare const key22: 0
const result3 = pluck(rows20, key22)
declare const rows21: readonly { lastStop: Date; 1.5?: Date }[]
declare const key23: '1.5'
declare const rows22: { readonly Id: (number | undefined)[] }[]
declare const key24: 'Ids'
declare const rows23: { '7': Date }[]
const result4 = pluck(rows23, key21)
interface Entry2 { 'a.b'?: false }
declare const rows24: Entry2[]
declare const key25: 'name'
declare const rows25: readonly { readonly toString: () => string }[]
declare const rows26: readonly { 'on time': true; _tag: RegExp }[]
declare const key26: 'ON TIME'
declare const rows27: { readonly length?: 7; readonly Id: 'Oban' }[]
declare const key27: 'absent'
declare const rows28: readonly { port?: ''; ports: Promise<string> }[]
declare const key28: 'PORTS'
declare const rows29: readonly { readonly 12: Date | null | undefined }[]
declare const key29: '12'
declare const rows30: { [key: string]: 0 }[]
declare const key30: 'oak'
const result5 = pluck(rows30, key30)
declare const rows31: { [key: number]: 7 }[]
declare const key31: number
const result6 = pluck(rows31, key31)
declare const rows32: { [key: number]: RegExp }[]
declare const key32: 3
const result7 = pluck(rows32, key32)
declare const rows33: { [key: string]: [] }[]
const result8 = pluck(rows33, key30)
type Action = () => void
declare const rows34: { 'first-class': Action }[]
declare const key33: 'fare'
declare const rows35: { [key: number]: string[] }[]
const result9 = pluck(rows35, key32)
declare const rows36: readonly { fare: number | undefined; 1.5: null }[]
declare const key34: 'lastStop'
declare const rows37: { [key: number]: true }[]
const result10 = pluck(rows37, key31)
declare const rows38: { [key: string]: null }[]
declare const key35: string
const result11 = pluck(rows38, key35)
declare const rows39: { [key: string]: symbol }[]
const result12 = pluck(rows39, key30)
declare const rows40: readonly { 'a.b'?: boolean; valueOf: () => number }[]
declare const key36: 'VALUEOF'
interface Entry3 { readonly été: 'day' | 'night' }
declare const rows41: Entry3[]
declare const key37: 'ÉTÉ'
declare const rows42: readonly { 1.5: false; été: 0 }[]
const result13 = pluck(rows42, key17)
declare const tag: unique symbol
declare const rows43: { readonly [tag]: bigint }[]
declare const key38: 'Id'
declare const rows44: { [key: number]: 'day' | 'night' }[]
const result14 = pluck(rows44, key32)
declare const rows45: { [key: number]: [string, number] }[]
const result15 = pluck(rows45, key32)
declare const rows46: readonly { [key: string]: Date }[]
const result16 = pluck(rows46, key30)
declare const rows47: readonly [{ 0?: true; id?: [] }]
declare const key39: 'id' | 0
const result17 = pluck(rows47, key39)
declare const rows48: readonly { [key: string]: null }[]
const result18 = pluck(rows48, key35)
declare const rows49: readonly { été: 0; id: string | string[]; Id: [] }[]
declare const key40: 'Id' | 'toString'
declare const rows50: { [key: number]: number | undefined }[]
const result19 = pluck(rows50, key32)
declare const rows51: { [key: number]: string | null }[]
const result20 = pluck(rows51, key31)
declare const rows52: readonly { 1?: Date | null | undefined; ports?: null }[]
declare const key41: '1s' | 'ports'
declare const rows53: readonly { [key: string]: bigint }[]
const result21 = pluck(rows53, key30)
interface Entry4 { 1: 7; 12: [] }
declare const rows54: Entry4[]
const result22 = pluck(rows54, key)
declare const rows55: readonly { Id?: null; id: 7 }[]
declare const key42: 'id' | 'Id'
const result23 = pluck(rows55, key42)
declare const rows56: readonly { [key: number]: 'Oban' }[]
const result24 = pluck(rows56, key31)
declare const rows57: { [key: number]: Promise<string> }[]
const result25 = pluck(rows57, key31)
declare const rows58: readonly { [key: number]: readonly [7] }[]
const result26 = pluck(rows58, key32)
declare const row5: { 1.5: null; '': true; [tag]: RegExp }
type Item = { readonly at?: string }
declare const rows59: { 'on time'?: Item }[]
declare const key43: 'first-class'
interface Entry5 { 12?: 7; _tag: string | null; 0?: 7 }
declare const rows60: Entry5[]
declare const key44: '_tag' | '0'
declare const rows61: readonly { [key: number]: readonly number[] }[]
const result27 = pluck(rows61, key32)
declare const rows62: { x: string[]; then: undefined; '7': Action }[]
declare const key45: 'THEN'
declare const rows63: readonly { [key: string]: string | number }[]
const result28 = pluck(rows63, key30)
declare const mark: unique symbol
declare const rows64: readonly { [mark]: Map<string, number> }[]
declare const key46: 'a.b'
declare const rows65: { readonly size?: Date; 1: readonly [7] }[]
declare const key47: 'size' | 1
const result29 = pluck(rows65, key47)
declare const rows66: { [key: number]: Action }[]
const result30 = pluck(rows66, key32)
declare const rows67: readonly { port: string | null; '7': boolean; été?: readonly number[] }[]
declare const key48: 'été' | 12
type Item2 = { id: number }
declare const rows68: ({ readonly fare: Date; 0: Item2 } | { felled: true })[]
declare const rows69: readonly { 0: undefined; constructor: () => void; prototype: undefined }[]
declare const key49: 'CONSTRUCTOR'
declare const rows70: { readonly ''?: ''; size?: (number | undefined)[] }[]
declare const key50: 'size'
const result31 = pluck(rows70, key50)
type Item3 = { length: number }
declare const rows71: { 'first-class'?: [string, number]; _tag?: Item3 }[]
declare const key51: '_TAG'
declare const rows72: { readonly [mark]?: symbol; lastStop?: string }[]
declare const rows73: readonly { 0: [string, number]; port: Date | null | undefined; readonly ports: number }[]
declare const key52: '0'
declare const rows74: readonly [{ readonly name: RegExp; _tag: boolean }]
declare const key53: 'name' | '_tag'
const result32 = pluck(rows74, key53)
type Action2 = (id: number) => string
declare const rows75: { [key: string]: Action2 }[]
const result33 = pluck(rows75, key35)
declare const rows76: readonly [{ [mark]?: '' }]
declare const key54: typeof mark
const result34 = pluck(rows76, key54)
declare const rows77: { then: RegExp; prototype?: string[]; [tag]?: 'Oban' }[]
declare const key55: 'PROTOTYPE'
declare const rows78: { ports?: string | number; port: Item3; 12?: (number | undefined)[] }[]
declare const key56: '12s'
declare const rows79: { size: Map<string, number>; readonly 0: string | null; then: undefined }[]
const result35 = pluck(rows79, key50)
declare const rows80: readonly { été: []; readonly length?: readonly number[]; readonly id: boolean }[]
declare const key57: 'été'
const result36 = pluck(rows80, key57)
interface Entry6 { fare: string[]; readonly Id?: 'day' | 'night'; then?: readonly number[] }
declare const rows81: readonly Entry6[]
declare const key58: 'fares'
declare const rows82: { prototype?: Action2; '': number; 'first-class': readonly [7] }[]
declare const key59: 'prototype' | 'été'
declare const rows83: readonly { 1.5?: Item3; fare: string | string[] }[]
declare const key60: 1.5 | 'fare'
const result37 = pluck(rows83, key60)
declare const rows84: { readonly then: number | undefined; valueOf: () => number; '7': [string, number] }[]
declare const key61: 'valueOf'
const result38 = pluck(rows84, key61)
declare const rows85: readonly { 'on time'?: [string, number]; 'first-class': symbol; été: Date | null | undefined }[]
const result39 = pluck(rows85, key57)
declare const rows86: readonly ({ readonly 12?: undefined; 1: Item2 } | { readonly 12: URIError })[]
declare const key62: 12
const result40 = pluck(rows86, key62)
type Item4 = { name: string; message: string }
declare const rows87: { lastStop?: (number | undefined)[]; 'on time': Item4; id?: (number | undefined)[] }[]
declare const key63: 'id' | 'deck'
declare const rows88: { _tag?: Item4; readonly 'a.b'?: string[]; lastStop: Map<string, number> }[]
const result41 = pluck(rows88, key46)
interface Entry7 { size?: number | undefined; [tag]: string[]; length?: Date }
declare const rows89: readonly Entry7[]

// @ts-expect-error 1
pluck(row, key)
// @ts-expect-error 2
pluck(row2, key2)
// @ts-expect-error 3
pluck(row3, key3)
// @ts-expect-error 4
pluck(row4, key4)
// @ts-expect-error 5
pluck(rows, key5)
// @ts-expect-error 6
pluck(rows2, key6)
// @ts-expect-error 7
pluck(rows3, key7)
// @ts-expect-error 8
pluck(rows4, key8)
// @ts-expect-error 9
pluck(rows5, key9)
// @ts-expect-error 10
pluck(rows6, key10)
// @ts-expect-error 11
pluck(rows7, key11)
// @ts-expect-error 12
pluck(rows8, key12)
// @ts-expect-error 13
pluck(rows9, key13)
// @ts-expect-error 14
pluck(rows10, key3)
// @ts-expect-error 15
pluck(rows11, key14)
// @ts-expect-error 16
pluck(rows12, key15)
// @ts-expect-error 17
pluck(rows13, key16)
// @ts-expect-error 18
pluck(rows14, key17)
// @ts-expect-error 19
pluck(rows15, key18)
// @ts-expect-error 20
pluck(rows16, key19)
type Case21 = Expect<Equal<typeof result, (true)[]>>
// @ts-expect-error 22
pluck(rows18, key20)
type Case23 = Expect<Equal<typeof result2, ([])[]>>
type Case24 = Expect<Equal<typeof result3, (false | undefined)[]>>
// @ts-expect-error 25
pluck(rows21, key23)
// @ts-expect-error 26
pluck(rows22, key24)
type Case27 = Expect<Equal<typeof result4, (Date)[]>>
// @ts-expect-error 28
pluck(rows24, key25)
// @ts-expect-error 29
pluck(rows25, key4)
// @ts-expect-error 30
pluck(rows26, key26)
// @ts-expect-error 31
pluck(rows27, key27)
// @ts-expect-error 32
pluck(rows28, key28)
// @ts-expect-error 33
pluck(rows29, key29)
type Case34 = Expect<Equal<typeof result5, 0[]>>
type Case35 = Expect<Equal<typeof result6, 7[]>>
type Case36 = Expect<Equal<typeof result7, RegExp[]>>
type Case37 = Expect<Equal<typeof result8, [][]>>
// @ts-expect-error 38
pluck(rows34, key33)
type Case39 = Expect<Equal<typeof result9, string[][]>>
// @ts-expect-error 40
pluck(rows36, key34)
type Case41 = Expect<Equal<typeof result10, true[]>>
type Case42 = Expect<Equal<typeof result11, null[]>>
type Case43 = Expect<Equal<typeof result12, symbol[]>>
// @ts-expect-error 44
pluck(rows40, key36)
// @ts-expect-error 45
pluck(rows41, key37)
type Case46 = Expect<Equal<typeof result13, (false)[]>>
// @ts-expect-error 47
pluck(rows43, key38)
type Case48 = Expect<Equal<typeof result14, ('day' | 'night')[]>>
type Case49 = Expect<Equal<typeof result15, [string, number][]>>
type Case50 = Expect<Equal<typeof result16, Date[]>>
type Case51 = Expect<Equal<typeof result17, ([] | undefined | true)[]>>
type Case52 = Expect<Equal<typeof result18, null[]>>
// @ts-expect-error 53
pluck(rows49, key40)
type Case54 = Expect<Equal<typeof result19, (number | undefined)[]>>
type Case55 = Expect<Equal<typeof result20, (string | null)[]>>
// @ts-expect-error 56
pluck(rows52, key41)
type Case57 = Expect<Equal<typeof result21, bigint[]>>
type Case58 = Expect<Equal<typeof result22, (7)[]>>
type Case59 = Expect<Equal<typeof result23, (7 | null | undefined)[]>>
type Case60 = Expect<Equal<typeof result24, 'Oban'[]>>
type Case61 = Expect<Equal<typeof result25, Promise<string>[]>>
type Case62 = Expect<Equal<typeof result26, (readonly [7])[]>>
// @ts-expect-error 63
pluck(row5, key17)
// @ts-expect-error 64
pluck(rows59, key43)
// @ts-expect-error 65
pluck(rows60, key44)
type Case66 = Expect<Equal<typeof result27, (readonly number[])[]>>
// @ts-expect-error 67
pluck(rows62, key45)
type Case68 = Expect<Equal<typeof result28, (string | number)[]>>
// @ts-expect-error 69
pluck(rows64, key46)
type Case70 = Expect<Equal<typeof result29, (Date | undefined | readonly [7])[]>>
type Case71 = Expect<Equal<typeof result30, Action[]>>
// @ts-expect-error 72
pluck(rows67, key48)
// @ts-expect-error 73
pluck(rows68, key22)
// @ts-expect-error 74
pluck(rows69, key49)
type Case75 = Expect<Equal<typeof result31, ((number | undefined)[] | undefined)[]>>
// @ts-expect-error 76
pluck(rows71, key51)
// @ts-expect-error 77
pluck(rows72, key35)
// @ts-expect-error 78
pluck(rows73, key52)
type Case79 = Expect<Equal<typeof result32, (RegExp | boolean)[]>>
type Case80 = Expect<Equal<typeof result33, Action2[]>>
type Case81 = Expect<Equal<typeof result34, ('' | undefined)[]>>
// @ts-expect-error 82
pluck(rows77, key55)
// @ts-expect-error 83
pluck(rows78, key56)
type Case84 = Expect<Equal<typeof result35, (Map<string, number>)[]>>
type Case85 = Expect<Equal<typeof result36, ([])[]>>
// @ts-expect-error 86
pluck(rows81, key58)
// @ts-expect-error 87
pluck(rows82, key59)
type Case88 = Expect<Equal<typeof result37, (Item3 | undefined | string | string[])[]>>
type Case89 = Expect<Equal<typeof result38, ((() => number))[]>>
type Case90 = Expect<Equal<typeof result39, (Date | null | undefined)[]>>
type Case91 = Expect<Equal<typeof result40, (undefined | URIError)[]>>
// @ts-expect-error 92
pluck(rows87, key63)
type Case93 = Expect<Equal<typeof result41, (string[] | undefined)[]>>
// @ts-expect-error 94
pluck(rows89, key54)
