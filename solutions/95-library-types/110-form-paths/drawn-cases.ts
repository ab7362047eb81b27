// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 85641d5de8ee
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
type Form9 = { x: (string)[]; other: 1 }
type Form10 = { then?: bigint; other: 1 }
type Form11 = { fare: string; other: 1 }
type Form12 = { x: bigint | null; other: 1 }
interface Form13 { fare: bigint; other: 1 }
type Form14 = { lastStop: string[]; other: 1 }
interface Form15 { fare: (string[])[]; other: 1 }
type Form16 = { length: number; other: 1 }
type Form17 = { deck: (string)[]; other: 1 }
type Form18 = { seats: Date; other: 1 }
type Form19 = { deck: Date | null; other: 1 }
interface Form20 { id?: bigint | null; other: 1 }
interface Form21 { name: [RegExp, bigint]; other: 1 }
interface Form22 { id?: readonly [RegExp, Date]; other: 1 }
type Form23 = { id: ({ id: number })[]; other: 1 }
interface Form24 { then: (Date)[] | null; other: 1 }
interface Form25 { valueOf: Date | null; other: 1 }
interface Form26 { fare?: readonly (number)[]; other: 1 }
interface Form27 { id: readonly (bigint)[]; other: 1 }
type Form28 = { constructor: string[]; other: 1 }
interface Form29 { readonly name: boolean; other: 1 }
interface Form30 { id?: (string[])[] | null; other: 1 }
type Form31 = { toString?: 'church' | 'civil'; other: 1 }
interface Form32 { id: (({ id: number })[])[]; other: 1 }
interface Form33 { port: { name: Date; other: 1 }; other: 1 }
interface Form34 { seats?: readonly (boolean)[]; other: 1 }
type Form35 = { length?: ((Date | null)[])[]; other: 1 }
interface Form36 { id?: { toString: string; other: 1 }; other: 1 }
type Form37 = { port: readonly [RegExp, string[] | null]; other: 1 }
type Form38 = { readonly x?: [RegExp, (bigint | null)[]]; other: 1 }
type Form39 = { lastStop: [RegExp, 'church' | 'civil']; other: 1 }
interface Form40 { valueOf?: { id: number } | null; other: 1 }
interface Form41 { length: readonly [RegExp, string[] | null]; other: 1 }
type Form42 = { id: { x: readonly (string[] | null)[]; other: 1 }; other: 1 }
type Form43 = { name: { lastStop?: boolean; other: 1 }; other: 1 }
interface Form44 { deck: [RegExp, readonly ({ id: number } | null)[]]; other: 1 }
type Form45 = { id: [RegExp, readonly [RegExp, [RegExp, Date | null]]]; other: 1 }
type Form46 = { readonly valueOf?: readonly ((boolean)[])[] | null; other: 1 }
type Form47 = { seats: readonly [RegExp, readonly (Date)[] | null]; other: 1 }
interface Form48 { readonly lastStop: { deck: bigint; other: 1 }; other: 1 }
type Form49 = { lastStop: ([RegExp, [RegExp, string]])[] | null; other: 1 }
type Form50 = { toString?: [RegExp, [RegExp, (string | null)[]]]; other: 1 }
type Form51 = { valueOf?: { readonly x: string[]; other: 1 } | null; other: 1 }
interface Form52 { readonly x: readonly [RegExp, 'church' | 'civil']; other: 1 }
type Form53 = { length: { then: (number | null)[]; other: 1 }; other: 1 }
interface Form54 { readonly length?: readonly (string[] | null)[]; other: 1 }
interface Form55 { x: ([RegExp, { name: bigint; other: 1 } | null])[]; other: 1 }
type Form56 = { id: [RegExp, ('church' | 'civil')[]] | null; other: 1 }
type Form57 = { readonly x?: readonly ([RegExp, (string)[]] | null)[] | null; other: 1 }
type Form58 = { readonly valueOf?: (readonly ([RegExp, Date])[])[]; other: 1 }
type Form59 = { id?: readonly (readonly ('church' | 'civil')[])[]; other: 1 }
declare const path: `deck.${number}`
interface Form60 { deck: readonly (string | null)[]; other: 1 }
type Form61 = { readonly port?: (readonly [RegExp, boolean | null])[]; other: 1 }
type Form62 = { then: [RegExp, { readonly fare: number; other: 1 }] | null; other: 1 }
interface Form63 { deck?: { fare?: 'church' | 'civil'; other: 1 } | null; other: 1 }
interface Form64 { readonly lastStop: (readonly (string | null)[] | null)[]; other: 1 }
type Form65 = { seats: { readonly constructor?: boolean; other: 1 } | null; other: 1 }
declare const path2: `fare.12.12.${number}`
interface Form66 { fare: (readonly ((bigint)[])[])[]; other: 1 }
declare const path3: `port.${string}.${number}`
type Form67 = { port: (({ id: number } | null)[])[]; other: 1 }
interface Form68 { then: [RegExp, [RegExp, { name: string | null; other: 1 }]] | null; other: 1 }
type Form69 = { constructor: { readonly fare: [RegExp, string]; other: 1 } | null; other: 1 }
type Form70 = { name: [RegExp, { toString: [RegExp, boolean | null]; other: 1 } | null]; other: 1 }
declare const path4: `seats.1.${number}.toString`
type Form71 = { seats: [RegExp, ('church' | 'civil')[]]; other: 1 }
type Form72 = { readonly lastStop: ({ fare?: (bigint)[]; other: 1 } | null)[]; other: 1 }
interface Form73 { constructor?: [RegExp, [RegExp, { port?: Date; other: 1 }]]; other: 1 }
declare const path5: `ports.${number}.seats`
type Form74 = { readonly port?: ({ seats: bigint; other: 1 })[]; other: 1 }
declare const path6: `name.${string}`
type Form75 = { name: readonly ({ id: number } | null)[] | null; other: 1 }
interface Form76 { readonly deck?: { name: { name: string | null; other: 1 }; other: 1 } | null; other: 1 }
declare const path7: `lengths.${number}.0.name`
type Form77 = { length?: readonly (({ name: number; other: 1 })[])[]; other: 1 }
interface Form78 { valueOf: readonly [RegExp, { toString: [RegExp, Date | null]; other: 1 } | null]; other: 1 }
type Form79 = { readonly seats: readonly [RegExp, { readonly name?: boolean | null; other: 1 }] | null; other: 1 }
interface Form80 { port?: [RegExp, { then?: [RegExp, { id: number }]; other: 1 } | null] | null; other: 1 }
interface Form81 { toString?: { deck?: readonly [RegExp, readonly [RegExp, Date]] | null; other: 1 } | null; other: 1 }
type Form82 = { toString?: ({ constructor: 'church' | 'civil'; other: 1 })[] | null; other: 1 }
declare const path8: `toString.${number}.valueOf.12`
type Form83 = { toString: ({ readonly valueOf: (string)[]; other: 1 })[]; other: 1 }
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
{ (form: Form9, value: any): Form9 => setField(form, '.x.12', value) }
// @ts-expect-error 10
{ (form: Form10, value: number): Form10 => setField(form, 'then.', value) }
// @ts-expect-error 11
{ (form: Form11, value: undefined): Form11 => setField(form, 'fare.', value) }
// @ts-expect-error 12
{ (form: Form12, value: undefined): Form12 => setField(form, 'xs', value) }
// @ts-expect-error 13
{ (form: Form13, value: any): Form13 => setField(form, 'fare.valueOf', value) }
// @ts-expect-error 14
{ (form: Form14, value: any): Form14 => setField(form, 'lastStops', value) }
// @ts-expect-error 15
{ (form: Form15, value: any): Form15 => setField(form, 'fare.1x', value) }
// @ts-expect-error 16
{ (form: Form16, value: any): Form16 => setField(form, 'length.valueOf', value) }
// @ts-expect-error 17
{ (form: Form17, value: string): Form17 => setField(form, 'deck.first', value) }
// @ts-expect-error 18
{ (form: Form18, value: Date | undefined): Form18 => setField(form, 'seats', value) }
// @ts-expect-error 19
{ (form: Form19, value: any): Form19 => setField(form, 'deck.toString', value) }
// @ts-expect-error 20
{ (form: Form20, value: number): Form20 => setField(form, 'id.nope', value) }
// @ts-expect-error 21
{ (form: Form21, value: bigint): Form21 => setField(form, 'name.-1', value) }
// case: 22
{ (form: Form22, value: Date): Form22 => setField(form, 'id.1', value) }
// case: 23
{ (form: Form23, value: { id: number }): Form23 => setField(form, 'id.0', value) }
// @ts-expect-error 24
{ (form: Form24, value: undefined): Form24 => setField(form, 'then.map', value) }
// case: 25
{ (form: Form25, value: Date | null): Form25 => setField(form, 'valueOf', value) }
// @ts-expect-error 26
{ (form: Form26, value: number): Form26 => setField(form, 'fare.1x', value) }
// @ts-expect-error 27
{ (form: Form27, value: undefined): Form27 => setField(form, 'id.first', value) }
// @ts-expect-error 28
{ (form: Form28, value: any): Form28 => setField(form, 'constructor.valueOf', value) }
// @ts-expect-error 29
{ (form: Form29, value: boolean): Form29 => setField(form, 'name.getTime', value) }
// @ts-expect-error 30
{ (form: Form30, path: string, value: string[]) => setField(form, path, value) }
// case: 31
{ (form: Form31, value: undefined): Form31 => setField(form, 'toString', value) }
// @ts-expect-error 32
{ (form: Form32, value: any): Form32 => setField(form, 'id.0.12.valueOf', value) }
// @ts-expect-error 33
{ (form: Form33, value: Date): Form33 => setField(form, 'port..name', value) }
// @ts-expect-error 34
{ (form: Form34, value: number): Form34 => setField(form, 'seats.length', value) }
// @ts-expect-error 35
{ (form: Form35, value: Date): Form35 => setField(form, 'length.0.0.toFixed', value) }
// @ts-expect-error 36
{ (form: Form36, value: any): Form36 => setField(form, 'ids.toString', value) }
// @ts-expect-error 37
{ (form: Form37, value: string[]): Form37 => setField(form, 'port.2', value) }
// @ts-expect-error 38
{ (form: Form38, path: string, value: null) => setField(form, path, value) }
// @ts-expect-error 39
{ (form: Form39, value: number): Form39 => setField(form, 'lastStop.at', value) }
// @ts-expect-error 40
{ (form: Form40, path: string, value: { id: number }) => setField(form, path, value) }
// @ts-expect-error 41
{ (form: Form41, path: string, value: null) => setField(form, path, value) }
// @ts-expect-error 42
{ (form: Form42, value: RegExp): Form42 => setField(form, 'id.x.0', value) }
// @ts-expect-error 43
{ (form: Form43, value: boolean | null): Form43 => setField(form, 'name.lastStop', value) }
// @ts-expect-error 44
{ (form: Form44, path: string, value: null) => setField(form, path, value) }
// @ts-expect-error 45
{ (form: Form45, value: Date): Form45 => setField(form, 'id.1.1.1.', value) }
// @ts-expect-error 46
{ (form: Form46, path: string, value: boolean) => setField(form, path, value) }
// @ts-expect-error 47
{ (form: Form47, value: number): Form47 => setField(form, 'seats.-1.12', value) }
// @ts-expect-error 48
{ (form: Form48, value: unknown): Form48 => setField(form, 'lastStop.deck', value) }
// @ts-expect-error 49
{ (form: Form49, value: string): Form49 => setField(form, 'lastStop.0.1.1.', value) }
// @ts-expect-error 50
{ (form: Form50, value: string): Form50 => setField(form, 'toString.2.1.0', value) }
// case: 51
{ (form: Form51, value: string[]): Form51 => setField(form, 'valueOf.x', value) }
// @ts-expect-error 52
{ (form: Form52, value: undefined): Form52 => setField(form, 'x.length', value) }
// case: 53
{ (form: Form53, value: number | null): Form53 => setField(form, 'length.then.0', value) }
// case: 54
{ (form: Form54, value: string[] | null): Form54 => setField(form, 'length.0', value) }
// @ts-expect-error 55
{ (form: Form55, path: string, value: undefined) => setField(form, path, value) }
// @ts-expect-error 56
{ (form: Form56, value: 'church' | 'civil'): Form56 => setField(form, 'id.1.length', value) }
// case: 57
{ (form: Form57, value: string): Form57 => setField(form, 'x.0.1.0', value) }
// @ts-expect-error 58
{ (form: Form58, value: undefined): Form58 => setField(form, 'valueOf.0.map.1', value) }
// @ts-expect-error 59
{ (form: Form59, path: string, value: 'church' | 'civil') => setField(form, path, value) }
// case: 60
{ (form: Form60, value: null): Form60 => setField(form, path, value) }
// @ts-expect-error 61
{ (form: Form61, value: boolean | undefined): Form61 => setField(form, 'port.12.1', value) }
// @ts-expect-error 62
{ (form: Form62, value: number | null): Form62 => setField(form, 'then.1.fare', value) }
// @ts-expect-error 63
{ (form: Form63, value: 'church' | 'civil'): Form63 => setField(form, 'deck.fares', value) }
// case: 64
{ (form: Form64, value: string | null): Form64 => setField(form, 'lastStop.12.12', value) }
// @ts-expect-error 65
{ (form: Form65, value: any): Form65 => setField(form, 'seats.constructor.valueOf', value) }
// case: 66
{ (form: Form66, value: bigint): Form66 => setField(form, path2, value) }
// @ts-expect-error 67
{ (form: Form67, value: any): Form67 => setField(form, path3, value) }
// @ts-expect-error 68
{ (form: Form68, value: any): Form68 => setField(form, 'then.length.1.name', value) }
// @ts-expect-error 69
{ (form: Form69, value: string): Form69 => setField(form, 'constructors.fare.1', value) }
// case: 70
{ (form: Form70, value: null): Form70 => setField(form, 'name.1.toString.1', value) }
// @ts-expect-error 71
{ (form: Form71, value: any): Form71 => setField(form, path4, value) }
// @ts-expect-error 72
{ (form: Form72, value: bigint | undefined): Form72 => setField(form, 'lastStop.12.fare.0', value) }
// case: 73
{ (form: Form73, value: Date | undefined): Form73 => setField(form, 'constructor.1.1.port', value) }
// @ts-expect-error 74
{ (form: Form74, value: bigint): Form74 => setField(form, path5, value) }
// @ts-expect-error 75
{ (form: Form75, value: { id: number }): Form75 => setField(form, path6, value) }
// @ts-expect-error 76
{ (form: Form76, value: undefined): Form76 => setField(form, 'deck.names.name', value) }
// @ts-expect-error 77
{ (form: Form77, value: number): Form77 => setField(form, path7, value) }
// @ts-expect-error 78
{ (form: Form78, value: Date): Form78 => setField(form, 'valueOfs.1.toString.1', value) }
// case: 79
{ (form: Form79, value: boolean | null): Form79 => setField(form, 'seats.1.name', value) }
// @ts-expect-error 80
{ (form: Form80, value: { id: number } | null): Form80 => setField(form, 'port.1.then.1', value) }
// @ts-expect-error 81
{ (form: Form81, value: Date): Form81 => setField(form, 'toString.deck.1.at', value) }
// @ts-expect-error 82
{ (form: Form82, value: 'church' | 'civil' | undefined): Form82 => setField(form, 'toString.12.constructor', value) }
// @ts-expect-error 83
{ (form: Form83, value: string | null): Form83 => setField(form, path8, value) }
// case: 84
{ (form: Form84, value: 'church' | 'civil' | null): Form84 => setField(form, path9, value) }
