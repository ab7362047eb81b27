// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 543eafeeb4d5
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
type Form10 = { fare: string; other: 1 }
type Form11 = { id: bigint | null; other: 1 }
type Form12 = { name: boolean; other: 1 }
type Form13 = { x: bigint | null; other: 1 }
interface Form14 { fare: bigint; other: 1 }
type Form15 = { deck?: Date; other: 1 }
type Form16 = { lastStop: string[]; other: 1 }
type Form17 = { length: number; other: 1 }
interface Form18 { length?: (Date)[]; other: 1 }
type Form19 = { deck: Date | null; other: 1 }
interface Form20 { port: (string[])[]; other: 1 }
interface Form21 { name: [RegExp, bigint]; other: 1 }
interface Form22 { id?: readonly [RegExp, Date]; other: 1 }
type Form23 = { deck: [RegExp, Date | null]; other: 1 }
interface Form24 { then: (Date)[] | null; other: 1 }
interface Form25 { fare?: readonly (number)[]; other: 1 }
type Form26 = { constructor: string[]; other: 1 }
interface Form27 { readonly deck: (number)[]; other: 1 }
interface Form28 { seats?: { id: number } | null; other: 1 }
interface Form29 { id?: (string[])[] | null; other: 1 }
type Form30 = { toString?: 'church' | 'civil'; other: 1 }
interface Form31 { id: (({ id: number })[])[]; other: 1 }
interface Form32 { seats?: readonly (boolean)[]; other: 1 }
interface Form33 { then: [RegExp, number]; other: 1 }
interface Form34 { x: { id: number } | null; other: 1 }
type Form35 = { fare?: [RegExp, number] | null; other: 1 }
type Form36 = { length?: ((Date | null)[])[]; other: 1 }
type Form37 = { readonly then?: bigint | null; other: 1 }
type Form38 = { then?: (readonly [RegExp, bigint])[]; other: 1 }
interface Form39 { id?: { toString: string; other: 1 }; other: 1 }
type Form40 = { readonly toString?: { id: number }; other: 1 }
type Form41 = { valueOf: [RegExp, { id: number } | null]; other: 1 }
type Form42 = { port: readonly [RegExp, string[] | null]; other: 1 }
type Form43 = { readonly x?: [RegExp, (bigint | null)[]]; other: 1 }
type Form44 = { lastStop: [RegExp, 'church' | 'civil']; other: 1 }
interface Form45 { id?: { lastStop?: Date; other: 1 }; other: 1 }
type Form46 = { constructor: ((number)[] | null)[] | null; other: 1 }
type Form47 = { id: { x: readonly (string[] | null)[]; other: 1 }; other: 1 }
interface Form48 { deck: [RegExp, readonly ({ id: number } | null)[]]; other: 1 }
type Form49 = { readonly valueOf?: readonly ((boolean)[])[] | null; other: 1 }
type Form50 = { seats: readonly [RegExp, readonly (Date)[] | null]; other: 1 }
type Form51 = { lastStop: ([RegExp, [RegExp, string]])[] | null; other: 1 }
type Form52 = { toString?: [RegExp, [RegExp, (string | null)[]]]; other: 1 }
interface Form53 { readonly x: readonly [RegExp, 'church' | 'civil']; other: 1 }
type Form54 = { length: { then: (number | null)[]; other: 1 }; other: 1 }
interface Form55 { readonly length?: readonly (string[] | null)[]; other: 1 }
type Form56 = { id: [RegExp, ('church' | 'civil')[]] | null; other: 1 }
interface Form57 { readonly valueOf: { name: Date; other: 1 }; other: 1 }
type Form58 = { readonly x?: readonly ([RegExp, (string)[]] | null)[] | null; other: 1 }
type Form59 = { valueOf: ({ id: Date | null; other: 1 })[] | null; other: 1 }
type Form60 = { readonly valueOf?: (readonly ([RegExp, Date])[])[]; other: 1 }
type Form61 = { deck: { readonly x: [RegExp, bigint]; other: 1 } | null; other: 1 }
type Form62 = { id?: readonly (readonly ('church' | 'civil')[])[]; other: 1 }
declare const path: `deck.${number}`
interface Form63 { deck: readonly (string | null)[]; other: 1 }
interface Form64 { fare: { lastStop?: number | null; other: 1 }; other: 1 }
type Form65 = { readonly port?: (readonly [RegExp, boolean | null])[]; other: 1 }
interface Form66 { deck?: { fare?: 'church' | 'civil'; other: 1 } | null; other: 1 }
interface Form67 { readonly lastStop: (readonly (string | null)[] | null)[]; other: 1 }
type Form68 = { seats: { readonly constructor?: boolean; other: 1 } | null; other: 1 }
declare const path2: `fare.12.12.${number}`
interface Form69 { fare: (readonly ((bigint)[])[])[]; other: 1 }
declare const path3: `port.${string}.${number}`
type Form70 = { port: (({ id: number } | null)[])[]; other: 1 }
type Form71 = { x?: readonly ({ port: [RegExp, string[] | null]; other: 1 })[] | null; other: 1 }
interface Form72 { then: [RegExp, [RegExp, { name: string | null; other: 1 }]] | null; other: 1 }
declare const path4: `seats.1.${number}.toString`
type Form73 = { seats: [RegExp, ('church' | 'civil')[]]; other: 1 }
interface Form74 { valueOf?: readonly ([RegExp, readonly [RegExp, boolean | null]])[] | null; other: 1 }
interface Form75 { constructor?: [RegExp, [RegExp, { port?: Date; other: 1 }]]; other: 1 }
declare const path5: `name.${string}`
type Form76 = { name: readonly ({ id: number } | null)[] | null; other: 1 }
interface Form77 { readonly deck?: { name: { name: string | null; other: 1 }; other: 1 } | null; other: 1 }
declare const path6: `lengths.${number}.0.name`
type Form78 = { length?: readonly (({ name: number; other: 1 })[])[]; other: 1 }
type Form79 = { fare: { then: { fare: { x: bigint | null; other: 1 }; other: 1 }; other: 1 }; other: 1 }
type Form80 = { readonly seats: readonly [RegExp, { readonly name?: boolean | null; other: 1 }] | null; other: 1 }
interface Form81 { toString?: { deck?: readonly [RegExp, readonly [RegExp, Date]] | null; other: 1 } | null; other: 1 }
type Form82 = { toString?: ({ constructor: 'church' | 'civil'; other: 1 })[] | null; other: 1 }
declare const path7: `toString.${number}.valueOf.12`
type Form83 = { toString: ({ readonly valueOf: (string)[]; other: 1 })[]; other: 1 }
declare const path8: `then.0.${number}.fare`
type Form84 = { then: (({ fare: 'church' | 'civil' | null; other: 1 })[])[]; other: 1 }
interface Form85 { seats: readonly [RegExp, { valueOf: { readonly then?: boolean | null; other: 1 }; other: 1 }] | null; other: 1 }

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
{ (form: Form10, value: undefined): Form10 => setField(form, 'fare.', value) }
// @ts-expect-error 11
{ (form: Form11, value: number): Form11 => setField(form, '.id', value) }
// @ts-expect-error 12
{ (form: Form12, value: undefined): Form12 => setField(form, '.name', value) }
// @ts-expect-error 13
{ (form: Form13, value: undefined): Form13 => setField(form, 'xs', value) }
// @ts-expect-error 14
{ (form: Form14, value: any): Form14 => setField(form, 'fare.valueOf', value) }
// @ts-expect-error 15
{ (form: Form15, value: number): Form15 => setField(form, 'deck.toString', value) }
// @ts-expect-error 16
{ (form: Form16, value: any): Form16 => setField(form, 'lastStops', value) }
// @ts-expect-error 17
{ (form: Form17, value: any): Form17 => setField(form, 'length.valueOf', value) }
// @ts-expect-error 18
{ (form: Form18, value: Date): Form18 => setField(form, 'length.1x', value) }
// @ts-expect-error 19
{ (form: Form19, value: any): Form19 => setField(form, 'deck.toString', value) }
// @ts-expect-error 20
{ (form: Form20, value: string[]): Form20 => setField(form, 'port.0.', value) }
// @ts-expect-error 21
{ (form: Form21, value: bigint): Form21 => setField(form, 'name.-1', value) }
// case: 22
{ (form: Form22, value: Date): Form22 => setField(form, 'id.1', value) }
// @ts-expect-error 23
{ (form: Form23, path: string, value: any) => setField(form, path, value) }
// @ts-expect-error 24
{ (form: Form24, value: undefined): Form24 => setField(form, 'then.map', value) }
// @ts-expect-error 25
{ (form: Form25, value: number): Form25 => setField(form, 'fare.1x', value) }
// @ts-expect-error 26
{ (form: Form26, value: any): Form26 => setField(form, 'constructor.valueOf', value) }
// @ts-expect-error 27
{ (form: Form27, value: number): Form27 => setField(form, 'deck.first', value) }
// @ts-expect-error 28
{ (form: Form28, value: unknown): Form28 => setField(form, 'seats', value) }
// @ts-expect-error 29
{ (form: Form29, path: string, value: string[]) => setField(form, path, value) }
// case: 30
{ (form: Form30, value: undefined): Form30 => setField(form, 'toString', value) }
// @ts-expect-error 31
{ (form: Form31, value: any): Form31 => setField(form, 'id.0.12.valueOf', value) }
// @ts-expect-error 32
{ (form: Form32, value: number): Form32 => setField(form, 'seats.length', value) }
// @ts-expect-error 33
{ (form: Form33, value: number | undefined): Form33 => setField(form, 'then.1', value) }
// case: 34
{ (form: Form34, value: { id: number } | null): Form34 => setField(form, 'x', value) }
// @ts-expect-error 35
{ (form: Form35, value: number | null): Form35 => setField(form, 'fare.1', value) }
// @ts-expect-error 36
{ (form: Form36, value: Date): Form36 => setField(form, 'length.0.0.toFixed', value) }
// case: 37
{ (form: Form37, value: bigint | undefined): Form37 => setField(form, 'then', value) }
// @ts-expect-error 38
{ (form: Form38, path: string, value: bigint) => setField(form, path, value) }
// @ts-expect-error 39
{ (form: Form39, value: any): Form39 => setField(form, 'ids.toString', value) }
// @ts-expect-error 40
{ (form: Form40, path: string, value: undefined) => setField(form, path, value) }
// case: 41
{ (form: Form41, value: null): Form41 => setField(form, 'valueOf.1', value) }
// @ts-expect-error 42
{ (form: Form42, value: string[]): Form42 => setField(form, 'port.2', value) }
// @ts-expect-error 43
{ (form: Form43, path: string, value: null) => setField(form, path, value) }
// @ts-expect-error 44
{ (form: Form44, value: number): Form44 => setField(form, 'lastStop.at', value) }
// @ts-expect-error 45
{ (form: Form45, value: Date | null): Form45 => setField(form, 'id.lastStop', value) }
// @ts-expect-error 46
{ (form: Form46, path: string, value: undefined) => setField(form, path, value) }
// @ts-expect-error 47
{ (form: Form47, value: RegExp): Form47 => setField(form, 'id.x.0', value) }
// @ts-expect-error 48
{ (form: Form48, path: string, value: null) => setField(form, path, value) }
// @ts-expect-error 49
{ (form: Form49, path: string, value: boolean) => setField(form, path, value) }
// @ts-expect-error 50
{ (form: Form50, value: number): Form50 => setField(form, 'seats.-1.12', value) }
// @ts-expect-error 51
{ (form: Form51, value: string): Form51 => setField(form, 'lastStop.0.1.1.', value) }
// @ts-expect-error 52
{ (form: Form52, value: string): Form52 => setField(form, 'toString.2.1.0', value) }
// @ts-expect-error 53
{ (form: Form53, value: undefined): Form53 => setField(form, 'x.length', value) }
// case: 54
{ (form: Form54, value: number | null): Form54 => setField(form, 'length.then.0', value) }
// case: 55
{ (form: Form55, value: string[] | null): Form55 => setField(form, 'length.0', value) }
// @ts-expect-error 56
{ (form: Form56, value: 'church' | 'civil'): Form56 => setField(form, 'id.1.length', value) }
// @ts-expect-error 57
{ (form: Form57, value: Date | undefined): Form57 => setField(form, 'valueOf.name', value) }
// case: 58
{ (form: Form58, value: string): Form58 => setField(form, 'x.0.1.0', value) }
// case: 59
{ (form: Form59, value: Date | null): Form59 => setField(form, 'valueOf.12.id', value) }
// @ts-expect-error 60
{ (form: Form60, value: undefined): Form60 => setField(form, 'valueOf.0.map.1', value) }
// @ts-expect-error 61
{ (form: Form61, value: bigint | null): Form61 => setField(form, 'deck.x.1', value) }
// @ts-expect-error 62
{ (form: Form62, path: string, value: 'church' | 'civil') => setField(form, path, value) }
// case: 63
{ (form: Form63, value: null): Form63 => setField(form, path, value) }
// case: 64
{ (form: Form64, value: number | undefined): Form64 => setField(form, 'fare.lastStop', value) }
// @ts-expect-error 65
{ (form: Form65, value: boolean | undefined): Form65 => setField(form, 'port.12.1', value) }
// @ts-expect-error 66
{ (form: Form66, value: 'church' | 'civil'): Form66 => setField(form, 'deck.fares', value) }
// case: 67
{ (form: Form67, value: string | null): Form67 => setField(form, 'lastStop.12.12', value) }
// @ts-expect-error 68
{ (form: Form68, value: any): Form68 => setField(form, 'seats.constructor.valueOf', value) }
// case: 69
{ (form: Form69, value: bigint): Form69 => setField(form, path2, value) }
// @ts-expect-error 70
{ (form: Form70, value: any): Form70 => setField(form, path3, value) }
// @ts-expect-error 71
{ (form: Form71, value: string[]): Form71 => setField(form, 'x.0.ports.1', value) }
// @ts-expect-error 72
{ (form: Form72, value: any): Form72 => setField(form, 'then.length.1.name', value) }
// @ts-expect-error 73
{ (form: Form73, value: any): Form73 => setField(form, path4, value) }
// @ts-expect-error 74
{ (form: Form74, value: any): Form74 => setField(form, 'valueOf.first.1.1', value) }
// case: 75
{ (form: Form75, value: Date | undefined): Form75 => setField(form, 'constructor.1.1.port', value) }
// @ts-expect-error 76
{ (form: Form76, value: { id: number }): Form76 => setField(form, path5, value) }
// @ts-expect-error 77
{ (form: Form77, value: undefined): Form77 => setField(form, 'deck.names.name', value) }
// @ts-expect-error 78
{ (form: Form78, value: number): Form78 => setField(form, path6, value) }
// @ts-expect-error 79
{ (form: Form79, value: bigint | undefined): Form79 => setField(form, 'fare.then.fare.x', value) }
// case: 80
{ (form: Form80, value: boolean | null): Form80 => setField(form, 'seats.1.name', value) }
// @ts-expect-error 81
{ (form: Form81, value: Date): Form81 => setField(form, 'toString.deck.1.at', value) }
// @ts-expect-error 82
{ (form: Form82, value: 'church' | 'civil' | undefined): Form82 => setField(form, 'toString.12.constructor', value) }
// @ts-expect-error 83
{ (form: Form83, value: string | null): Form83 => setField(form, path7, value) }
// case: 84
{ (form: Form84, value: 'church' | 'civil' | null): Form84 => setField(form, path8, value) }
// @ts-expect-error 85
{ (form: Form85, value: boolean): Form85 => setField(form, 'seats.1.valueOf.then.getTime', value) }
