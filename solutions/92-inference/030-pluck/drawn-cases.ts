// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. edc4680977c3
import type { Equal, Expect } from '@type-challenges/utils'
import { pluck } from './template'

declare const row: { 12?: null }
declare const key: 12
declare const row2: { 'a.b'?: [] }
declare const key2: 'a.b'
declare const row3: { fare: null }
declare const key3: 'fare'
declare const rows: { '': [] }[]
declare const key4: string
declare const rows2: { 1.5: [] }[]
declare const key5: '1.5'
declare const rows3: { 0: undefined }[]
declare const key6: '0'
declare const rows4: readonly { 0: true }[]
declare const key7: '0s'
declare const rows5: { lastStop: Date }[]
declare const key8: 'name'
declare const rows6: { x: string | null }[]
declare const key9: 'xs'
declare const rows7: readonly { 1?: number }[]
declare const key10: '1'
declare const rows8: { x?: string | number }[]
declare const key11: 'X'
declare const rows9: readonly { 0: string[] }[]
declare const rows10: { deck?: symbol }[]
declare const key12: 'toString'
declare const rows11: readonly { été: bigint }[]
declare const key13: 'ÉTÉ'
declare const rows12: { id: Map<string, number> }[]
declare const key14: '7'
declare const rows13: { id: bigint; Id: 0 }[]
declare const key15: 'ids' | 'id'
declare const rows14: readonly { 12?: 7; 1: 'Oban' }[]
declare const key16: '12'
declare const rows15: { readonly '7'?: undefined }[]
declare const key17: '_tag'
declare const rows16: readonly { readonly size?: '' }[]
declare const rows17: { fare: string | null }[]
declare const key18: 'constructor'
declare const rows18: readonly ({ ''?: null } | undefined)[]
declare const key19: ''
declare const rows19: { constructor: () => void }[]
declare const key20: 'constructors'
declare const rows20: Set<{ été: undefined; prototype: Date }>
declare const key21: 'été'
declare const rows21: { '7': [] }[]
const result = pluck(rows21, key14)
declare const rows22: { '7': Date }[]
const result2 = pluck(rows22, key14)
declare const rows23: { Id?: true }[]
declare const key22: 'Id'
const result3 = pluck(rows23, key22)
declare const rows24: { deck: 0 }[]
declare const key23: 'deck'
const result4 = pluck(rows24, key23)
declare const rows25: readonly { port: (number | undefined)[] }[]
declare const key24: 'PORT'
declare const rows26: { [key: number]: 0 }[]
declare const key25: 3
const result5 = pluck(rows26, key25)
declare const rows27: ({ 0?: Date | null | undefined } | { felled: true })[]
declare const key26: 0
declare const rows28: { readonly then: undefined; length: false }[]
declare const key27: 'lastStop'
declare const rows29: { readonly then?: []; fare?: RegExp }[]
declare const key28: 'fares' | 'fare'
declare const rows30: { prototype: Map<string, number>; name: 7 }[]
declare const key29: 'name' | ''
declare const rows31: { [key: string]: '' }[]
const result6 = pluck(rows31, key4)
declare const rows32: { [key: number]: string[] }[]
const result7 = pluck(rows32, key25)
declare const rows33: { deck: Date | null | undefined; '': string }[]
declare const key30: 'deck' | 'x'
declare const rows34: readonly { '7'?: 'Oban'; port?: boolean }[]
declare const key31: 'port' | 'absent'
declare const rows35: { [key: number]: null }[]
declare const key32: number
const result8 = pluck(rows35, key32)
declare const rows36: { [key: string]: RegExp }[]
declare const key33: 'oak'
const result9 = pluck(rows36, key33)
declare const rows37: { [key: string]: number }[]
const result10 = pluck(rows37, key33)
interface Entry { 1.5: 0; 1: readonly number[] }
declare const rows38: Entry[]
declare const rows39: { [key: number]: 'Oban' }[]
const result11 = pluck(rows39, key32)
declare const rows40: { [key: string]: symbol }[]
const result12 = pluck(rows40, key4)
declare const tag: unique symbol
declare const rows41: readonly { [tag]?: false }[]
declare const key34: 1
declare const rows42: readonly { [key: number]: Date }[]
const result13 = pluck(rows42, key25)
declare const rows43: readonly { [key: number]: bigint }[]
const result14 = pluck(rows43, key25)
declare const rows44: { [key: number]: 'day' | 'night' }[]
const result15 = pluck(rows44, key25)
declare const rows45: { id?: symbol; fare?: bigint; readonly 1: [string, number] }[]
declare const key35: 'ID'
interface Entry2 { readonly valueOf: () => number }
declare const rows46: Entry2[]
declare const key36: 'valueOfs'
declare const rows47: readonly { [key: string]: false }[]
const result16 = pluck(rows47, key33)
declare const rows48: { [key: number]: string | null }[]
const result17 = pluck(rows48, key32)
declare const rows49: { deck?: [string, number]; 12?: ''; constructor: () => void }[]
declare const key37: 'decks'
declare const rows50: readonly { 12: readonly [7]; name: 7 }[]
const result18 = pluck(rows50, key)
declare const rows51: readonly { ports: Date | null | undefined; name: readonly [7] }[]
declare const key38: 'PORTS'
declare const rows52: { [key: string]: readonly number[] }[]
const result19 = pluck(rows52, key33)
declare const rows53: readonly { 0: Date | null | undefined; _tag?: string | string[] }[]
declare const key39: '_TAG'
declare const rows54: readonly { [key: string]: string[] }[]
const result20 = pluck(rows54, key4)
type Action = (id: number) => string
declare const rows55: readonly { 'on time': Action }[]
declare const rows56: { [key: string]: Map<string, number> }[]
const result21 = pluck(rows56, key33)
declare const rows57: readonly { Id: (number | undefined)[]; readonly fare?: number }[]
declare const key40: 'fare' | 12
declare const rows58: readonly { [key: number]: [string, number] }[]
const result22 = pluck(rows58, key25)
type Action2 = () => void
declare const rows59: readonly { 'a.b': Date; Id: Action2 }[]
declare const key41: 'a.b' | 'A.B'
interface Entry3 { readonly 1: readonly [7]; x: string }
declare const rows60: readonly Entry3[]
declare const rows61: { x: string[]; then: undefined; '7': Action2 }[]
declare const key42: 'THEN'
declare const rows62: readonly { 'a.b': boolean; readonly id: [] }[]
declare const key43: 'id'
const result23 = pluck(rows62, key43)
declare const rows63: readonly { readonly length: '' }[]
declare const mark: unique symbol
declare const key44: typeof mark
type Item = { id: number }
declare const rows64: { 0: Item; Id: (number | undefined)[] }[]
declare const key45: 'ID' | 'Id'
declare const rows65: { size?: number | undefined; 1?: readonly number[]; readonly 12: string[] }[]
declare const rows66: ArrayLike<{ [mark]?: 0; deck: null }>
declare const rows67: Promise<{ 1.5: null; '': true; [tag]: RegExp }>
declare const key46: 1.5
declare const rows68: { [key: string]: Item }[]
const result24 = pluck(rows68, key33)
declare const rows69: readonly { size?: Promise<string>; 1.5?: [] }[]
declare const key47: 'size' | 1.5
const result25 = pluck(rows69, key47)
declare const rows70: readonly { 'on time': Action2; size?: null }[]
declare const key48: 'ON TIME' | 'size'
type Item2 = { name: string; message: string }
declare const rows71: readonly { readonly port: Item2 }[]
declare const key49: 'prototype'
interface Entry4 { 12?: 0; readonly 1?: null }
declare const rows72: readonly Entry4[]
const result26 = pluck(rows72, key34)
declare const rows73: readonly { readonly ''?: string; fare: []; toString: () => string }[]
declare const key50: 'toString' | 'toStrings'
declare const rows74: readonly [{ 0?: string[]; lastStop: readonly [7]; 1?: boolean }]
const result27 = pluck(rows74, key26)
declare const rows75: { lastStop: string | number; port: boolean }[]
declare const key51: 'lastStop' | 'port'
const result28 = pluck(rows75, key51)
declare const rows76: { readonly 12: [string, number]; 'first-class'?: string | null }[]
const result29 = pluck(rows76, key)
type Item3 = { length: number }
declare const rows77: { 'a.b'?: false; readonly 'first-class': Item3 }[]
declare const key52: 'on time' | 'a.b'
declare const rows78: readonly ({ readonly 'a.b'?: ''; toString: () => string; x?: Promise<string> } | null)[]
interface Entry5 { prototype: Action }
declare const rows79: readonly Entry5[]
declare const key53: 'prototypes'
declare const rows80: readonly [{ readonly x: null; size: Date; readonly Id: string | number }]
declare const key54: 'size'
const result30 = pluck(rows80, key54)
declare const rows81: { readonly port?: 'day' | 'night'; [mark]: false; _tag?: Promise<string> }[]
type Item4 = { readonly at?: string }
declare const rows82: { readonly size?: 'day' | 'night'; id: Item4; then?: bigint }[]
declare const key55: 'absent' | 'id'
declare const rows83: { port: 0; ports: ''; 1?: Item2 }[]
declare const key56: 'ports'
const result31 = pluck(rows83, key56)
declare const rows84: readonly [{ deck: 'Oban'; port: Promise<string>; readonly ports: [string, number] }]
const result32 = pluck(rows84, key23)
declare const rows85: { readonly '7': false; length: string | string[]; été: number | undefined }[]
declare const key57: 'été' | 'length'
const result33 = pluck(rows85, key57)
interface Entry6 { 'on time': Action; ''?: null }
declare const rows86: readonly [Entry6]
declare const key58: 'on time'
const result34 = pluck(rows86, key58)
declare const rows87: { prototype: Action2; fare: undefined; readonly constructor: () => void }[]
const result35 = pluck(rows87, key18)
declare const rows88: ({ readonly id: Date | null | undefined; Id?: undefined } | { readonly id: URIError; Id: URIError })[]
declare const key59: 'id' | 'Id'
const result36 = pluck(rows88, key59)
interface Entry7 { fare: RegExp; valueOf: () => number; readonly size: string[] }
declare const rows89: (Entry7 | { fare: URIError })[]
const result37 = pluck(rows89, key3)
declare const rows90: readonly [{ readonly size?: (number | undefined)[]; readonly deck: Action2; readonly 0: true }]
const result38 = pluck(rows90, key26)
declare const rows91: readonly { _tag: (number | undefined)[]; 0: Item4; 1.5: Date | null | undefined }[]
const result39 = pluck(rows91, key17)

// @ts-expect-error 1
pluck(row, key)
// @ts-expect-error 2
pluck(row2, key2)
// @ts-expect-error 3
pluck(row3, key3)
// @ts-expect-error 4
pluck(rows, key4)
// @ts-expect-error 5
pluck(rows2, key5)
// @ts-expect-error 6
pluck(rows3, key6)
// @ts-expect-error 7
pluck(rows4, key7)
// @ts-expect-error 8
pluck(rows5, key8)
// @ts-expect-error 9
pluck(rows6, key9)
// @ts-expect-error 10
pluck(rows7, key10)
// @ts-expect-error 11
pluck(rows8, key11)
// @ts-expect-error 12
pluck(rows9, key6)
// @ts-expect-error 13
pluck(rows10, key12)
// @ts-expect-error 14
pluck(rows11, key13)
// @ts-expect-error 15
pluck(rows12, key14)
// @ts-expect-error 16
pluck(rows13, key15)
// @ts-expect-error 17
pluck(rows14, key16)
// @ts-expect-error 18
pluck(rows15, key17)
// @ts-expect-error 19
pluck(rows16, key2)
// @ts-expect-error 20
pluck(rows17, key18)
// @ts-expect-error 21
pluck(rows18, key19)
// @ts-expect-error 22
pluck(rows19, key20)
// @ts-expect-error 23
pluck(rows20, key21)
type Case24 = Expect<Equal<typeof result, ([])[]>>
type Case25 = Expect<Equal<typeof result2, (Date)[]>>
type Case26 = Expect<Equal<typeof result3, (true | undefined)[]>>
type Case27 = Expect<Equal<typeof result4, (0)[]>>
// @ts-expect-error 28
pluck(rows25, key24)
type Case29 = Expect<Equal<typeof result5, 0[]>>
// @ts-expect-error 30
pluck(rows27, key26)
// @ts-expect-error 31
pluck(rows28, key27)
// @ts-expect-error 32
pluck(rows29, key28)
// @ts-expect-error 33
pluck(rows30, key29)
type Case34 = Expect<Equal<typeof result6, ''[]>>
type Case35 = Expect<Equal<typeof result7, string[][]>>
// @ts-expect-error 36
pluck(rows33, key30)
// @ts-expect-error 37
pluck(rows34, key31)
type Case38 = Expect<Equal<typeof result8, null[]>>
type Case39 = Expect<Equal<typeof result9, RegExp[]>>
type Case40 = Expect<Equal<typeof result10, number[]>>
// @ts-expect-error 41
pluck(rows38, key5)
type Case42 = Expect<Equal<typeof result11, 'Oban'[]>>
type Case43 = Expect<Equal<typeof result12, symbol[]>>
// @ts-expect-error 44
pluck(rows41, key34)
type Case45 = Expect<Equal<typeof result13, Date[]>>
type Case46 = Expect<Equal<typeof result14, bigint[]>>
type Case47 = Expect<Equal<typeof result15, ('day' | 'night')[]>>
// @ts-expect-error 48
pluck(rows45, key35)
// @ts-expect-error 49
pluck(rows46, key36)
type Case50 = Expect<Equal<typeof result16, false[]>>
type Case51 = Expect<Equal<typeof result17, (string | null)[]>>
// @ts-expect-error 52
pluck(rows49, key37)
type Case53 = Expect<Equal<typeof result18, (readonly [7])[]>>
// @ts-expect-error 54
pluck(rows51, key38)
type Case55 = Expect<Equal<typeof result19, (readonly number[])[]>>
// @ts-expect-error 56
pluck(rows53, key39)
type Case57 = Expect<Equal<typeof result20, string[][]>>
// @ts-expect-error 58
pluck(rows55, key22)
type Case59 = Expect<Equal<typeof result21, Map<string, number>[]>>
// @ts-expect-error 60
pluck(rows57, key40)
type Case61 = Expect<Equal<typeof result22, [string, number][]>>
// @ts-expect-error 62
pluck(rows59, key41)
// @ts-expect-error 63
pluck(rows60, key4)
// @ts-expect-error 64
pluck(rows61, key42)
type Case65 = Expect<Equal<typeof result23, ([])[]>>
// @ts-expect-error 66
pluck(rows63, key44)
// @ts-expect-error 67
pluck(rows64, key45)
// @ts-expect-error 68
pluck(rows65, key16)
// @ts-expect-error 69
pluck(rows66, key44)
// @ts-expect-error 70
pluck(rows67, key46)
type Case71 = Expect<Equal<typeof result24, Item[]>>
type Case72 = Expect<Equal<typeof result25, (Promise<string> | undefined | [])[]>>
// @ts-expect-error 73
pluck(rows70, key48)
// @ts-expect-error 74
pluck(rows71, key49)
type Case75 = Expect<Equal<typeof result26, (null | undefined)[]>>
// @ts-expect-error 76
pluck(rows73, key50)
type Case77 = Expect<Equal<typeof result27, (string[] | undefined)[]>>
type Case78 = Expect<Equal<typeof result28, (string | number | boolean)[]>>
type Case79 = Expect<Equal<typeof result29, ([string, number])[]>>
// @ts-expect-error 80
pluck(rows77, key52)
// @ts-expect-error 81
pluck(rows78, key12)
// @ts-expect-error 82
pluck(rows79, key53)
type Case83 = Expect<Equal<typeof result30, (Date)[]>>
// @ts-expect-error 84
pluck(rows81, key26)
// @ts-expect-error 85
pluck(rows82, key55)
type Case86 = Expect<Equal<typeof result31, ('')[]>>
type Case87 = Expect<Equal<typeof result32, ('Oban')[]>>
type Case88 = Expect<Equal<typeof result33, (number | undefined | string | string[])[]>>
type Case89 = Expect<Equal<typeof result34, (Action)[]>>
type Case90 = Expect<Equal<typeof result35, ((() => void))[]>>
type Case91 = Expect<Equal<typeof result36, (Date | null | undefined | undefined | URIError)[]>>
type Case92 = Expect<Equal<typeof result37, (RegExp | URIError)[]>>
type Case93 = Expect<Equal<typeof result38, (true)[]>>
type Case94 = Expect<Equal<typeof result39, ((number | undefined)[])[]>>
