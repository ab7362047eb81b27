// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 4b0ec22f90a1
import type { Equal, Expect } from '@type-challenges/utils'
import { setField } from './template'

interface Form { x: Date; other: 1 }
type Form2 = { id?: Date; other: 1 }
type Form3 = { deck: string; other: 1 }
interface Form4 { id: Date; other: 1 }
interface Form5 { then: Date; other: 1 }
type Form6 = { id: number; other: 1 }
type Form7 = { id: string; other: 1 }
type Form8 = { name?: Date; other: 1 }
type Form9 = { id: bigint; other: 1 }
interface Form10 { x?: string | null; other: 1 }
interface Form11 { fare: (string[])[]; other: 1 }
type Form12 = { seats: Date; other: 1 }
type Form13 = { constructor?: number; other: 1 }
interface Form14 { id?: readonly [RegExp, Date]; other: 1 }
type Form15 = { length: [RegExp, string]; other: 1 }
type Form16 = { deck: [RegExp, Date | null]; other: 1 }
type Form17 = { id: ({ id: number })[]; other: 1 }
interface Form18 { name?: (boolean | null)[]; other: 1 }
interface Form19 { then: (Date)[] | null; other: 1 }
interface Form20 { valueOf: Date | null; other: 1 }
type Form21 = { name: { id: number }; other: 1 }
interface Form22 { fare?: readonly (number)[]; other: 1 }
type Form23 = { id: readonly [RegExp, number]; other: 1 }
type Form24 = { readonly seats?: (string)[]; other: 1 }
interface Form25 { id?: (string[])[] | null; other: 1 }
type Form26 = { readonly toString: number; other: 1 }
type Form27 = { then: (bigint)[] | null; other: 1 }
interface Form28 { readonly deck: string | null; other: 1 }
type Form29 = { toString?: 'church' | 'civil'; other: 1 }
interface Form30 { port: { name: Date; other: 1 }; other: 1 }
interface Form31 { seats?: readonly (boolean)[]; other: 1 }
type Form32 = { readonly toString: (boolean)[]; other: 1 }
type Form33 = { port?: readonly [RegExp, number | null]; other: 1 }
type Form34 = { then?: (readonly [RegExp, bigint])[]; other: 1 }
type Form35 = { readonly x?: [RegExp, (bigint | null)[]]; other: 1 }
interface Form36 { readonly valueOf: bigint; other: 1 }
type Form37 = { readonly deck: readonly [RegExp, number]; other: 1 }
interface Form38 { then: 'church' | 'civil'; other: 1 }
type Form39 = { valueOf?: [RegExp, string[]] | null; other: 1 }
type Form40 = { deck?: readonly (string[])[] | null; other: 1 }
interface Form41 { id?: { lastStop?: Date; other: 1 }; other: 1 }
type Form42 = { port?: ({ fare: Date | null; other: 1 })[]; other: 1 }
type Form43 = { constructor: ((number)[] | null)[] | null; other: 1 }
interface Form44 { readonly lastStop?: boolean | null; other: 1 }
interface Form45 { readonly seats: ([RegExp, Date])[]; other: 1 }
type Form46 = { valueOf: [RegExp, { id: number } | null]; other: 1 }
type Form47 = { deck: ([RegExp, [RegExp, number]] | null)[] | null; other: 1 }
interface Form48 { deck: [RegExp, readonly ({ id: number } | null)[]]; other: 1 }
type Form49 = { lastStop?: [RegExp, [RegExp, 'church' | 'civil']]; other: 1 }
type Form50 = { readonly valueOf?: readonly ((boolean)[])[] | null; other: 1 }
type Form51 = { lastStop: ([RegExp, [RegExp, string]])[] | null; other: 1 }
type Form52 = { valueOf?: { readonly x: string[]; other: 1 } | null; other: 1 }
interface Form53 { readonly x: readonly [RegExp, 'church' | 'civil']; other: 1 }
type Form54 = { length: { then: (number | null)[]; other: 1 }; other: 1 }
interface Form55 { readonly length?: readonly (string[] | null)[]; other: 1 }
type Form56 = { readonly x?: readonly ([RegExp, (string)[]] | null)[] | null; other: 1 }
type Form57 = { readonly valueOf?: (readonly ([RegExp, Date])[])[]; other: 1 }
type Form58 = { then: { seats?: { fare: string; other: 1 }; other: 1 }; other: 1 }
type Form59 = { id?: readonly (readonly ('church' | 'civil')[])[]; other: 1 }
declare const path: `deck.${number}`
interface Form60 { deck: readonly (string | null)[]; other: 1 }
type Form61 = { lastStop: readonly [RegExp, readonly [RegExp, number | null]]; other: 1 }
interface Form62 { readonly id?: [RegExp, readonly (({ id: number })[])[]]; other: 1 }
interface Form63 { readonly lastStop: (readonly (string | null)[] | null)[]; other: 1 }
declare const path2: `fare.12.12.${number}`
interface Form64 { fare: (readonly ((bigint)[])[])[]; other: 1 }
declare const path3: `port.${string}.${number}`
type Form65 = { port: (({ id: number } | null)[])[]; other: 1 }
type Form66 = { seats: readonly ({ length: [RegExp, Date] | null; other: 1 })[]; other: 1 }
type Form67 = { x?: readonly ({ port: [RegExp, string[] | null]; other: 1 })[] | null; other: 1 }
interface Form68 { deck: { constructor: 'church' | 'civil'; other: 1 }; other: 1 }
interface Form69 { valueOf: { constructor?: string[]; other: 1 } | null; other: 1 }
interface Form70 { readonly length: { readonly x?: 'church' | 'civil' | null; other: 1 }; other: 1 }
interface Form71 { then: [RegExp, [RegExp, { name: string | null; other: 1 }]] | null; other: 1 }
type Form72 = { name: [RegExp, { toString: [RegExp, boolean | null]; other: 1 } | null]; other: 1 }
declare const path4: `seats.1.${number}.toString`
type Form73 = { seats: [RegExp, ('church' | 'civil')[]]; other: 1 }
declare const path5: `id.${number}.fare`
type Form74 = { id?: ({ fare: bigint; other: 1 })[] | null; other: 1 }
declare const path6: `constructor.${string}`
type Form75 = { readonly constructor?: readonly (number)[] | null; other: 1 }
interface Form76 { constructor?: [RegExp, [RegExp, { port?: Date; other: 1 }]]; other: 1 }
interface Form77 { valueOf: readonly [RegExp, { toString: [RegExp, Date | null]; other: 1 } | null]; other: 1 }
declare const path7: `x.name.${number}`
type Form78 = { x: { name: readonly (boolean)[]; other: 1 } | null; other: 1 }
interface Form79 { length: ({ port: { readonly id?: number; other: 1 } | null; other: 1 } | null)[]; other: 1 }
type Form80 = { readonly seats: readonly [RegExp, { readonly name?: boolean | null; other: 1 }] | null; other: 1 }
interface Form81 { port?: [RegExp, { then?: [RegExp, { id: number }]; other: 1 } | null] | null; other: 1 }
declare const path8: `toString.${number}.valueOf.12`
type Form82 = { toString: ({ readonly valueOf: (string)[]; other: 1 })[]; other: 1 }
type Form83 = { deck: readonly [RegExp, ({ id?: { id: number } | null; other: 1 } | null)[] | null] | null; other: 1 }
declare const path9: `then.0.${number}.fare`
type Form84 = { then: (({ fare: 'church' | 'civil' | null; other: 1 })[])[]; other: 1 }

// @ts-expect-error 1
{ (form: Form, value: any): Form => setField(form, '0', value) }
// case: 2
{ (form: Form2, value: Date): Form2 => setField(form, 'id', value) }
// @ts-expect-error 3
{ (form: Form3, value: any): Form3 => setField(form, '0', value) }
// case: 4
{ (form: Form4, value: Date): Form4 => setField(form, 'id', value) }
// @ts-expect-error 5
{ (form: Form5, value: any): Form5 => setField(form, '0', value) }
// case: 6
{ (form: Form6, value: number): Form6 => setField(form, 'id', value) }
// case: 7
{ (form: Form7, value: string): Form7 => setField(form, 'id', value) }
// @ts-expect-error 8
{ (form: Form8, value: number): Form8 => setField(form, '0', value) }
// @ts-expect-error 9
{ (form: Form9, value: number): Form9 => setField(form, 'ids', value) }
// @ts-expect-error 10
{ (form: Form10, value: number): Form10 => setField(form, '.x', value) }
// @ts-expect-error 11
{ (form: Form11, value: any): Form11 => setField(form, 'fare.1x', value) }
// @ts-expect-error 12
{ (form: Form12, value: Date | undefined): Form12 => setField(form, 'seats', value) }
// @ts-expect-error 13
{ (form: Form13, value: any): Form13 => setField(form, 'constructor.', value) }
// case: 14
{ (form: Form14, value: Date): Form14 => setField(form, 'id.1', value) }
// @ts-expect-error 15
{ (form: Form15, value: string): Form15 => setField(form, 'length.-1', value) }
// @ts-expect-error 16
{ (form: Form16, path: string, value: any) => setField(form, path, value) }
// case: 17
{ (form: Form17, value: { id: number }): Form17 => setField(form, 'id.0', value) }
// @ts-expect-error 18
{ (form: Form18, value: unknown): Form18 => setField(form, 'name.0', value) }
// @ts-expect-error 19
{ (form: Form19, value: undefined): Form19 => setField(form, 'then.map', value) }
// case: 20
{ (form: Form20, value: Date | null): Form20 => setField(form, 'valueOf', value) }
// @ts-expect-error 21
{ (form: Form21, value: undefined): Form21 => setField(form, 'name.toFixed', value) }
// @ts-expect-error 22
{ (form: Form22, value: number): Form22 => setField(form, 'fare.1x', value) }
// @ts-expect-error 23
{ (form: Form23, value: any): Form23 => setField(form, 'id.1.length', value) }
// @ts-expect-error 24
{ (form: Form24, value: string): Form24 => setField(form, 'seats.first', value) }
// @ts-expect-error 25
{ (form: Form25, path: string, value: string[]) => setField(form, path, value) }
// @ts-expect-error 26
{ (form: Form26, value: any): Form26 => setField(form, 'toString.toString', value) }
// @ts-expect-error 27
{ (form: Form27, value: number): Form27 => setField(form, 'then.12.toString', value) }
// @ts-expect-error 28
{ (form: Form28, value: number): Form28 => setField(form, 'deck.nope', value) }
// case: 29
{ (form: Form29, value: undefined): Form29 => setField(form, 'toString', value) }
// @ts-expect-error 30
{ (form: Form30, value: Date): Form30 => setField(form, 'port..name', value) }
// @ts-expect-error 31
{ (form: Form31, value: number): Form31 => setField(form, 'seats.length', value) }
// @ts-expect-error 32
{ (form: Form32, value: undefined): Form32 => setField(form, 'toString..0', value) }
// @ts-expect-error 33
{ (form: Form33, value: number): Form33 => setField(form, 'port.-1', value) }
// @ts-expect-error 34
{ (form: Form34, path: string, value: bigint) => setField(form, path, value) }
// @ts-expect-error 35
{ (form: Form35, path: string, value: null) => setField(form, path, value) }
// @ts-expect-error 36
{ (form: Form36, path: string, value: bigint | undefined) => setField(form, path, value) }
// @ts-expect-error 37
{ (form: Form37, value: undefined): Form37 => setField(form, 'deck.2', value) }
// @ts-expect-error 38
{ (form: Form38, value: 'church' | 'civil' | null): Form38 => setField(form, 'then', value) }
// @ts-expect-error 39
{ (form: Form39, value: any): Form39 => setField(form, 'valueOf.1.toString', value) }
// @ts-expect-error 40
{ (form: Form40, value: string[]): Form40 => setField(form, 'deck.0.getTime', value) }
// @ts-expect-error 41
{ (form: Form41, value: Date | null): Form41 => setField(form, 'id.lastStop', value) }
// @ts-expect-error 42
{ (form: Form42, value: Date): Form42 => setField(form, 'port.12.fares', value) }
// @ts-expect-error 43
{ (form: Form43, path: string, value: undefined) => setField(form, path, value) }
// @ts-expect-error 44
{ (form: Form44, value: boolean): Form44 => setField(form, 'lastStop.toString', value) }
// @ts-expect-error 45
{ (form: Form45, value: number): Form45 => setField(form, 'seats.12.1.toString', value) }
// @ts-expect-error 46
{ (form: Form46, value: { id: number }): Form46 => setField(form, 'valueOf.at', value) }
// @ts-expect-error 47
{ (form: Form47, value: RegExp): Form47 => setField(form, 'deck.0.1.1', value) }
// @ts-expect-error 48
{ (form: Form48, path: string, value: null) => setField(form, path, value) }
// @ts-expect-error 49
{ (form: Form49, value: number): Form49 => setField(form, 'lastStop.2.1', value) }
// @ts-expect-error 50
{ (form: Form50, path: string, value: boolean) => setField(form, path, value) }
// @ts-expect-error 51
{ (form: Form51, value: string): Form51 => setField(form, 'lastStop.0.1.1.', value) }
// case: 52
{ (form: Form52, value: string[]): Form52 => setField(form, 'valueOf.x', value) }
// @ts-expect-error 53
{ (form: Form53, value: undefined): Form53 => setField(form, 'x.length', value) }
// case: 54
{ (form: Form54, value: number | null): Form54 => setField(form, 'length.then.0', value) }
// case: 55
{ (form: Form55, value: string[] | null): Form55 => setField(form, 'length.0', value) }
// case: 56
{ (form: Form56, value: string): Form56 => setField(form, 'x.0.1.0', value) }
// @ts-expect-error 57
{ (form: Form57, value: undefined): Form57 => setField(form, 'valueOf.0.map.1', value) }
// @ts-expect-error 58
{ (form: Form58, value: string): Form58 => setField(form, 'then.seats.fare.', value) }
// @ts-expect-error 59
{ (form: Form59, path: string, value: 'church' | 'civil') => setField(form, path, value) }
// case: 60
{ (form: Form60, value: null): Form60 => setField(form, path, value) }
// @ts-expect-error 61
{ (form: Form61, value: number): Form61 => setField(form, 'lastStop.1.at', value) }
// @ts-expect-error 62
{ (form: Form62, value: undefined): Form62 => setField(form, 'id.1.12.length', value) }
// case: 63
{ (form: Form63, value: string | null): Form63 => setField(form, 'lastStop.12.12', value) }
// case: 64
{ (form: Form64, value: bigint): Form64 => setField(form, path2, value) }
// @ts-expect-error 65
{ (form: Form65, value: any): Form65 => setField(form, path3, value) }
// @ts-expect-error 66
{ (form: Form66, value: Date): Form66 => setField(form, 'seats.first.length.1', value) }
// @ts-expect-error 67
{ (form: Form67, value: string[]): Form67 => setField(form, 'x.0.ports.1', value) }
// @ts-expect-error 68
{ (form: Form68, value: 'church' | 'civil'): Form68 => setField(form, 'deck.constructors', value) }
// @ts-expect-error 69
{ (form: Form69, value: string[] | null): Form69 => setField(form, 'valueOf.constructor', value) }
// @ts-expect-error 70
{ (form: Form70, value: undefined): Form70 => setField(form, 'lengths.x', value) }
// @ts-expect-error 71
{ (form: Form71, value: any): Form71 => setField(form, 'then.length.1.name', value) }
// case: 72
{ (form: Form72, value: null): Form72 => setField(form, 'name.1.toString.1', value) }
// @ts-expect-error 73
{ (form: Form73, value: any): Form73 => setField(form, path4, value) }
// @ts-expect-error 74
{ (form: Form74, value: bigint | null): Form74 => setField(form, path5, value) }
// @ts-expect-error 75
{ (form: Form75, value: any): Form75 => setField(form, path6, value) }
// case: 76
{ (form: Form76, value: Date | undefined): Form76 => setField(form, 'constructor.1.1.port', value) }
// @ts-expect-error 77
{ (form: Form77, value: Date): Form77 => setField(form, 'valueOfs.1.toString.1', value) }
// @ts-expect-error 78
{ (form: Form78, value: boolean | undefined): Form78 => setField(form, path7, value) }
// @ts-expect-error 79
{ (form: Form79, value: number | null): Form79 => setField(form, 'length.0.port.id', value) }
// case: 80
{ (form: Form80, value: boolean | null): Form80 => setField(form, 'seats.1.name', value) }
// @ts-expect-error 81
{ (form: Form81, value: { id: number } | null): Form81 => setField(form, 'port.1.then.1', value) }
// @ts-expect-error 82
{ (form: Form82, value: string | null): Form82 => setField(form, path8, value) }
// @ts-expect-error 83
{ (form: Form83, value: { id: number }): Form83 => setField(form, 'deck.1.12.id.toString', value) }
// case: 84
{ (form: Form84, value: 'church' | 'civil' | null): Form84 => setField(form, path9, value) }
