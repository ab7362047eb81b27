// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 3599016d6a85
import type { Equal, Expect } from '@type-challenges/utils'
import { setField } from './template'

interface Form { x: Date; other: 1 }
type Form2 = { id: Date; other: 1 }
type Form3 = { port?: Date; other: 1 }
type Form4 = { deck: Date; other: 1 }
type Form5 = { deck: string[]; other: 1 }
type Form6 = { id: string; other: 1 }
type Form7 = { port: Date; other: 1 }
type Form8 = { deck: number; other: 1 }
interface Form9 { x: string[]; other: 1 }
interface Form10 { deck?: Date; other: 1 }
interface Form11 { fare: (Date)[]; other: 1 }
interface Form12 { fare?: string; other: 1 }
interface Form13 { readonly port: Date; other: 1 }
type Form14 = { x?: string[] | null; other: 1 }
type Form15 = { x: boolean | null; other: 1 }
type Form16 = { x: [RegExp, boolean]; other: 1 }
type Form17 = { deck: string | null; other: 1 }
interface Form18 { readonly seats?: boolean; other: 1 }
type Form19 = { name: { id: number }; other: 1 }
interface Form20 { fare?: readonly (number)[]; other: 1 }
interface Form21 { x?: [RegExp, (Date | null)[]]; other: 1 }
type Form22 = { constructor: boolean; other: 1 }
interface Form23 { id: readonly (number)[]; other: 1 }
type Form24 = { id: readonly [RegExp, number]; other: 1 }
type Form25 = { length: [RegExp, string[]]; other: 1 }
interface Form26 { then: (boolean)[] | null; other: 1 }
interface Form27 { readonly valueOf: string; other: 1 }
interface Form28 { seats?: readonly (number)[]; other: 1 }
type Form29 = { lastStop?: [RegExp, boolean]; other: 1 }
type Form30 = { length: { seats: Date; other: 1 }; other: 1 }
type Form31 = { port: readonly [RegExp, number | null]; other: 1 }
interface Form32 { id: 'church' | 'civil'; other: 1 }
type Form33 = { id?: readonly (readonly (number)[])[]; other: 1 }
type Form34 = { valueOf?: readonly (string[])[] | null; other: 1 }
interface Form35 { port: ('church' | 'civil')[]; other: 1 }
type Form36 = { readonly x?: [RegExp, (string[] | null)[]]; other: 1 }
interface Form37 { id?: ({ id: number })[] | null; other: 1 }
type Form38 = { id: { x: readonly (Date | null)[]; other: 1 }; other: 1 }
interface Form39 { length: readonly [RegExp, boolean | null]; other: 1 }
interface Form40 { deck: [RegExp, readonly (string | null)[]]; other: 1 }
type Form41 = { seats?: { toString?: string; other: 1 }; other: 1 }
type Form42 = { readonly valueOf?: readonly ((Date)[])[] | null; other: 1 }
type Form43 = { deck: (({ id: number } | null)[])[]; other: 1 }
type Form44 = { readonly deck?: (string[])[] | null; other: 1 }
type Form45 = { readonly port: ('church' | 'civil')[]; other: 1 }
interface Form46 { lastStop: [RegExp, string[] | null]; other: 1 }
interface Form47 { toString?: [RegExp, string[]] | null; other: 1 }
type Form48 = { lastStop: ([RegExp, [RegExp, Date]])[] | null; other: 1 }
type Form49 = { toString?: [RegExp, [RegExp, (Date | null)[]]]; other: 1 }
type Form50 = { then?: { name?: boolean; other: 1 } | null; other: 1 }
interface Form51 { readonly x: readonly [RegExp, 'church' | 'civil']; other: 1 }
type Form52 = { seats: readonly [RegExp, readonly (boolean)[] | null]; other: 1 }
interface Form53 { readonly id?: [RegExp, readonly ((Date)[])[]]; other: 1 }
type Form54 = { length?: [RegExp, [RegExp, { id: number }]]; other: 1 }
type Form55 = { readonly valueOf?: (readonly ([RegExp, string])[])[]; other: 1 }
interface Form56 { readonly valueOf: { name: number; other: 1 }; other: 1 }
type Form57 = { seats: { then: ([RegExp, boolean] | null)[]; other: 1 }; other: 1 }
type Form58 = { valueOf: ({ id: number | null; other: 1 })[] | null; other: 1 }
declare const path: `id.${number}.at`
type Form59 = { id?: ([RegExp, string])[] | null; other: 1 }
declare const path2: `port.${string}.${number}`
type Form60 = { port: ((number | null)[])[]; other: 1 }
type Form61 = { lastStop: readonly [RegExp, readonly [RegExp, number | null]]; other: 1 }
type Form62 = { then: [RegExp, { readonly fare: number; other: 1 }] | null; other: 1 }
interface Form63 { deck?: { fare?: 'church' | 'civil'; other: 1 } | null; other: 1 }
interface Form64 { readonly length?: readonly ({ id: number } | null)[]; other: 1 }
declare const path3: `x.1.${number}`
interface Form65 { x: readonly [RegExp, readonly (number)[]]; other: 1 }
interface Form66 { valueOf: [RegExp, [RegExp, { valueOf: boolean; other: 1 }]]; other: 1 }
type Form67 = { constructor: { readonly fare: [RegExp, number]; other: 1 } | null; other: 1 }
interface Form68 { port?: [RegExp, { then?: [RegExp, Date]; other: 1 } | null] | null; other: 1 }
declare const path4: `thens.1.${number}`
interface Form69 { readonly then: [RegExp, (string)[] | null]; other: 1 }
interface Form70 { seats: ([RegExp, { constructor: string[]; other: 1 }])[] | null; other: 1 }
declare const path5: `constructor.${string}`
type Form71 = { readonly constructor?: readonly (string)[] | null; other: 1 }
type Form72 = { readonly lastStop: ({ fare?: (boolean)[]; other: 1 } | null)[]; other: 1 }
declare const path6: `id.0.12.${number}`
type Form73 = { id: (readonly ((boolean)[] | null)[] | null)[] | null; other: 1 }
declare const path7: `then.0.${number}.fare`
type Form74 = { then: (({ fare: Date | null; other: 1 })[])[]; other: 1 }
interface Form75 { constructor?: [RegExp, [RegExp, { port?: number; other: 1 }]]; other: 1 }
interface Form76 { valueOf: { fare: { readonly toString: string[]; other: 1 }; other: 1 }; other: 1 }
type Form77 = { readonly port: [RegExp, { readonly seats: { id: number }; other: 1 }]; other: 1 }
declare const path8: `x.name.${number}`
type Form78 = { x: { name: readonly (string)[]; other: 1 } | null; other: 1 }
type Form79 = { then: { readonly deck?: { name: string | null; other: 1 } | null; other: 1 } | null; other: 1 }
type Form80 = { readonly id: readonly [RegExp, ({ fare: 'church' | 'civil' | null; other: 1 })[] | null]; other: 1 }
declare const path9: `toString.${number}.valueOf.12`
type Form81 = { toString: ({ readonly valueOf: (boolean)[]; other: 1 })[]; other: 1 }
declare const path10: `lengths.${number}.0.name`
type Form82 = { length?: readonly (({ name: 'church' | 'civil'; other: 1 })[])[]; other: 1 }
type Form83 = { name: { constructor: readonly [RegExp, { x: 'church' | 'civil' | null; other: 1 } | null]; other: 1 } | null; other: 1 }

// case: 1
{ (form: Form, value: Date): Form => setField(form, 'x', value) }
// @ts-expect-error 2
{ (form: Form2, value: Date): Form2 => setField(form, 'nope', value) }
// @ts-expect-error 3
{ (form: Form3, value: Date): Form3 => setField(form, '0', value) }
// case: 4
{ (form: Form4, value: Date): Form4 => setField(form, 'deck', value) }
// @ts-expect-error 5
{ (form: Form5, value: any): Form5 => setField(form, '0', value) }
// case: 6
{ (form: Form6, value: string): Form6 => setField(form, 'id', value) }
// case: 7
{ (form: Form7, value: Date): Form7 => setField(form, 'port', value) }
// @ts-expect-error 8
{ (form: Form4, value: Date): Form4 => setField(form, '.deck', value) }
// @ts-expect-error 9
{ (form: Form8, value: any): Form8 => setField(form, 'deck.', value) }
// @ts-expect-error 10
{ (form: Form9, value: number): Form9 => setField(form, 'x.nope', value) }
// case: 11
{ (form: Form10, value: undefined): Form10 => setField(form, 'deck', value) }
// @ts-expect-error 12
{ (form: Form11, value: any): Form11 => setField(form, 'fare.1x', value) }
// @ts-expect-error 13
{ (form: Form12, value: number): Form12 => setField(form, '.fare', value) }
// @ts-expect-error 14
{ (form: Form13, value: any): Form13 => setField(form, 'ports', value) }
// @ts-expect-error 15
{ (form: Form14, value: undefined): Form14 => setField(form, 'xs', value) }
// case: 16
{ (form: Form15, value: boolean | null): Form15 => setField(form, 'x', value) }
// @ts-expect-error 17
{ (form: Form16, value: undefined): Form16 => setField(form, '.x.1', value) }
// @ts-expect-error 18
{ (form: Form17, value: any): Form17 => setField(form, 'deck.toString', value) }
// @ts-expect-error 19
{ (form: Form18, value: boolean): Form18 => setField(form, 'seatss', value) }
// @ts-expect-error 20
{ (form: Form19, value: undefined): Form19 => setField(form, 'name.toFixed', value) }
// @ts-expect-error 21
{ (form: Form20, value: number): Form20 => setField(form, 'fare.1x', value) }
// case: 22
{ (form: Form21, value: null): Form21 => setField(form, 'x.1.12', value) }
// @ts-expect-error 23
{ (form: Form22, value: any): Form22 => setField(form, 'constructor.getTime', value) }
// @ts-expect-error 24
{ (form: Form23, value: undefined): Form23 => setField(form, 'id.first', value) }
// @ts-expect-error 25
{ (form: Form24, value: any): Form24 => setField(form, 'id.1.length', value) }
// @ts-expect-error 26
{ (form: Form25, value: string[]): Form25 => setField(form, 'length.-1', value) }
// @ts-expect-error 27
{ (form: Form26, value: undefined): Form26 => setField(form, 'then.map', value) }
// @ts-expect-error 28
{ (form: Form27, value: string | null): Form27 => setField(form, 'valueOf', value) }
// @ts-expect-error 29
{ (form: Form28, value: number): Form28 => setField(form, 'seats.length', value) }
// @ts-expect-error 30
{ (form: Form29, value: boolean): Form29 => setField(form, 'lastStop.length', value) }
// @ts-expect-error 31
{ (form: Form30, value: Date): Form30 => setField(form, 'length.seats.', value) }
// @ts-expect-error 32
{ (form: Form31, value: number): Form31 => setField(form, 'port.2', value) }
// @ts-expect-error 33
{ (form: Form32, value: 'church' | 'civil' | null): Form32 => setField(form, 'id', value) }
// @ts-expect-error 34
{ (form: Form33, path: string, value: number) => setField(form, path, value) }
// case: 35
{ (form: Form34, value: string[]): Form34 => setField(form, 'valueOf.0', value) }
// @ts-expect-error 36
{ (form: Form35, value: 'church' | 'civil'): Form35 => setField(form, 'port.0.', value) }
// @ts-expect-error 37
{ (form: Form36, path: string, value: null) => setField(form, path, value) }
// @ts-expect-error 38
{ (form: Form37, path: string, value: { id: number }) => setField(form, path, value) }
// @ts-expect-error 39
{ (form: Form38, value: RegExp): Form38 => setField(form, 'id.x.0', value) }
// @ts-expect-error 40
{ (form: Form39, path: string, value: null) => setField(form, path, value) }
// @ts-expect-error 41
{ (form: Form40, path: string, value: null) => setField(form, path, value) }
// case: 42
{ (form: Form41, value: string): Form41 => setField(form, 'seats.toString', value) }
// @ts-expect-error 43
{ (form: Form42, path: string, value: Date) => setField(form, path, value) }
// @ts-expect-error 44
{ (form: Form43, value: { id: number }): Form43 => setField(form, 'deck.first.12', value) }
// @ts-expect-error 45
{ (form: Form44, value: string[] | undefined): Form44 => setField(form, 'deck.12', value) }
// case: 46
{ (form: Form45, value: 'church' | 'civil'): Form45 => setField(form, 'port.12', value) }
// case: 47
{ (form: Form46, value: string[] | null): Form46 => setField(form, 'lastStop.1', value) }
// @ts-expect-error 48
{ (form: Form47, value: string[] | null): Form47 => setField(form, 'toString.1', value) }
// @ts-expect-error 49
{ (form: Form48, value: Date): Form48 => setField(form, 'lastStop.0.1.1.', value) }
// @ts-expect-error 50
{ (form: Form49, value: Date): Form49 => setField(form, 'toString.2.1.0', value) }
// @ts-expect-error 51
{ (form: Form50, value: number): Form50 => setField(form, 'hasOwnProperty.name', value) }
// @ts-expect-error 52
{ (form: Form51, value: undefined): Form51 => setField(form, 'x.length', value) }
// @ts-expect-error 53
{ (form: Form52, value: number): Form52 => setField(form, 'seats.-1.12', value) }
// @ts-expect-error 54
{ (form: Form53, value: undefined): Form53 => setField(form, 'id.1.12.length', value) }
// @ts-expect-error 55
{ (form: Form54, value: { id: number } | null): Form54 => setField(form, 'length.1.1', value) }
// @ts-expect-error 56
{ (form: Form55, value: undefined): Form55 => setField(form, 'valueOf.0.map.1', value) }
// @ts-expect-error 57
{ (form: Form56, value: number | undefined): Form56 => setField(form, 'valueOf.name', value) }
// case: 58
{ (form: Form57, value: boolean): Form57 => setField(form, 'seats.then.12.1', value) }
// case: 59
{ (form: Form58, value: number | null): Form58 => setField(form, 'valueOf.12.id', value) }
// @ts-expect-error 60
{ (form: Form59, value: string): Form59 => setField(form, path, value) }
// @ts-expect-error 61
{ (form: Form60, value: any): Form60 => setField(form, path2, value) }
// @ts-expect-error 62
{ (form: Form61, value: number): Form61 => setField(form, 'lastStop.1.at', value) }
// @ts-expect-error 63
{ (form: Form62, value: number | null): Form62 => setField(form, 'then.1.fare', value) }
// @ts-expect-error 64
{ (form: Form63, value: 'church' | 'civil'): Form63 => setField(form, 'deck.fares', value) }
// case: 65
{ (form: Form64, value: { id: number } | null): Form64 => setField(form, 'length.0', value) }
// case: 66
{ (form: Form65, value: number): Form65 => setField(form, path3, value) }
// @ts-expect-error 67
{ (form: Form66, value: unknown): Form66 => setField(form, 'valueOf.1.1.valueOf', value) }
// @ts-expect-error 68
{ (form: Form67, value: number): Form67 => setField(form, 'constructors.fare.1', value) }
// @ts-expect-error 69
{ (form: Form68, value: Date | null): Form68 => setField(form, 'port.1.then.1', value) }
// @ts-expect-error 70
{ (form: Form69, value: undefined): Form69 => setField(form, path4, value) }
// @ts-expect-error 71
{ (form: Form70, value: undefined): Form70 => setField(form, 'seats.0.2.constructor', value) }
// @ts-expect-error 72
{ (form: Form71, value: any): Form71 => setField(form, path5, value) }
// @ts-expect-error 73
{ (form: Form72, value: boolean | undefined): Form72 => setField(form, 'lastStop.12.fare.0', value) }
// case: 74
{ (form: Form73, value: boolean): Form73 => setField(form, path6, value) }
// case: 75
{ (form: Form74, value: Date | null): Form74 => setField(form, path7, value) }
// case: 76
{ (form: Form75, value: number | undefined): Form75 => setField(form, 'constructor.1.1.port', value) }
// @ts-expect-error 77
{ (form: Form76, value: string[]): Form76 => setField(form, 'valueOf..fare.toString', value) }
// @ts-expect-error 78
{ (form: Form77, value: { id: number } | undefined): Form77 => setField(form, 'port.1.seats', value) }
// @ts-expect-error 79
{ (form: Form78, value: string | undefined): Form78 => setField(form, path8, value) }
// case: 80
{ (form: Form79, value: string | null): Form79 => setField(form, 'then.deck.name', value) }
// case: 81
{ (form: Form80, value: 'church' | 'civil' | null): Form80 => setField(form, 'id.1.0.fare', value) }
// @ts-expect-error 82
{ (form: Form81, value: boolean | null): Form81 => setField(form, path9, value) }
// @ts-expect-error 83
{ (form: Form82, value: 'church' | 'civil'): Form82 => setField(form, path10, value) }
// @ts-expect-error 84
{ (form: Form83, value: 'church' | 'civil' | undefined): Form83 => setField(form, 'name.constructor.1.x', value) }
