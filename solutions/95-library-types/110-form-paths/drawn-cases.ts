// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 96493eb63111
import type { Equal, Expect } from '@type-challenges/utils'
import { setField } from './template'

interface Form { Id: Date; other: 1 }
interface Form2 { name: Date; other: 1 }
type Form3 = { id: Date; other: 1 }
type Form4 = { Id: number; other: 1 }
type Form5 = { then: Date; other: 1 }
type Form6 = { x: string[]; other: 1 }
type Form7 = { fare: bigint; other: 1 }
interface Form8 { name: boolean | null; other: 1 }
interface Form9 { été: string | null; other: 1 }
interface Form10 { then?: string; other: 1 }
interface Form11 { été?: (Date)[]; other: 1 }
type Form12 = { _tag?: (string[])[]; other: 1 }
type Form13 = { Id: [RegExp, bigint] | null; other: 1 }
type Form14 = { port: [RegExp, string]; other: 1 }
type Form15 = { port?: number; other: 1 }
interface Form16 { Id: string[] | null; other: 1 }
type Form17 = { name: { id: number }; other: 1 }
type Form18 = { deck: (boolean | null)[]; other: 1 }
type Form19 = { length: 'church' | 'civil'; other: 1 }
type Form20 = { port?: (Date)[] | null; other: 1 }
type Form21 = { prototype?: Date | null; other: 1 }
type Form22 = { ports?: (boolean | null)[]; other: 1 }
type Form23 = { readonly Id: boolean | null; other: 1 }
interface Form24 { readonly _tag: string; other: 1 }
type Form25 = { Id: { port: Date; other: 1 }; other: 1 }
interface Form26 { readonly then?: number; other: 1 }
interface Form27 { size?: readonly [RegExp, number]; other: 1 }
interface Form28 { été?: ('church' | 'civil')[]; other: 1 }
interface Form29 { lastStop: readonly (bigint)[]; other: 1 }
interface Form30 { size?: { x: Date | null; other: 1 }; other: 1 }
interface Form31 { été?: ([RegExp, bigint] | null)[]; other: 1 }
type Form32 = { readonly Id?: ({ id: number })[]; other: 1 }
type Form33 = { then?: readonly [RegExp, boolean]; other: 1 }
interface Form34 { Id: (readonly (Date)[])[]; other: 1 }
interface Form35 { port?: readonly [RegExp, bigint]; other: 1 }
type Form36 = { été: [RegExp, (bigint)[] | null]; other: 1 }
declare const path: `id.${string}`
type Form37 = { id: (bigint)[]; other: 1 }
type Form38 = { fare: [RegExp, ([RegExp, boolean])[]]; other: 1 }
type Form39 = { Id?: [RegExp, 'church' | 'civil']; other: 1 }
interface Form40 { name: readonly (readonly (number)[])[]; other: 1 }
type Form41 = { id: { été?: Date; other: 1 } | null; other: 1 }
type Form42 = { readonly id?: [RegExp, (string)[]]; other: 1 }
interface Form43 { size: { été: string[]; other: 1 }; other: 1 }
type Form44 = { fare?: ((Date | null)[] | null)[] | null; other: 1 }
type Form45 = { readonly ports?: (readonly (string)[])[] | null; other: 1 }
declare const path2: `été.${number}`
type Form46 = { été?: [RegExp, Date]; other: 1 }
interface Form47 { valueOf: { Id: string; other: 1 }; other: 1 }
interface Form48 { readonly lastStop?: ([RegExp, Date | null])[]; other: 1 }
interface Form49 { deck?: ({ id: number })[] | null; other: 1 }
interface Form50 { readonly fare: [RegExp, (readonly (Date)[])[]]; other: 1 }
interface Form51 { fare?: readonly [RegExp, (string | null)[]] | null; other: 1 }
interface Form52 { deck?: { constructor?: boolean; other: 1 }; other: 1 }
interface Form53 { constructor: { then?: number; other: 1 }; other: 1 }
interface Form54 { x: [RegExp, readonly ('church' | 'civil')[]]; other: 1 }
type Form55 = { constructor?: (([RegExp, string[]])[] | null)[]; other: 1 }
type Form56 = { fare: { x: [RegExp, { x: number; other: 1 }]; other: 1 } | null; other: 1 }
interface Form57 { prototype?: { readonly length?: Date | null; other: 1 }; other: 1 }
interface Form58 { readonly valueOf: (readonly [RegExp, string | null] | null)[]; other: 1 }
type Form59 = { x: [RegExp, [RegExp, { id: bigint | null; other: 1 }]]; other: 1 }
type Form60 = { x: { _tag: { x: { id: number } | null; other: 1 }; other: 1 } | null; other: 1 }
declare const path3: `id.${number}.0.`
interface Form61 { id?: ((string[])[] | null)[] | null; other: 1 }
interface Form62 { constructor: [RegExp, readonly (string[])[]] | null; other: 1 }
type Form63 = { valueOf?: { readonly fare: string | null; other: 1 } | null; other: 1 }
interface Form64 { _tag: { size: [RegExp, readonly [RegExp, { id: number }]]; other: 1 }; other: 1 }
type Form65 = { deck?: { deck?: { _tag: boolean | null; other: 1 }; other: 1 } | null; other: 1 }
interface Form66 { toString?: readonly [RegExp, 'church' | 'civil' | null]; other: 1 }
type Form67 = { port?: [RegExp, readonly ({ readonly été: string | null; other: 1 })[]] | null; other: 1 }
declare const path4: `size.1.1.${number}`
type Form68 = { size: [RegExp, [RegExp, (string[])[]]] | null; other: 1 }
interface Form69 { prototype: ({ port: ('church' | 'civil')[] | null; other: 1 })[]; other: 1 }
type Form70 = { constructor: { size?: readonly [RegExp, bigint | null] | null; other: 1 }; other: 1 }
declare const path5: `name.12.Id.${string}`
type Form71 = { name: ({ Id?: readonly (string)[]; other: 1 })[] | null; other: 1 }
interface Form72 { length: { name: { été: string[] | null; other: 1 }; other: 1 } | null; other: 1 }
declare const path6: `then.${number}`
type Form73 = { then?: readonly [RegExp, 'church' | 'civil'] | null; other: 1 }
declare const path7: `name.0.${number}.1`
interface Form74 { name: (readonly ([RegExp, string[] | null])[])[]; other: 1 }
interface Form75 { prototype: { name: [RegExp, [RegExp, { id: number } | null]] | null; other: 1 }; other: 1 }
declare const path8: `Id.1.ports.${number}`
type Form76 = { readonly Id: [RegExp, { ports?: readonly (string)[]; other: 1 } | null]; other: 1 }
declare const path9: `toString.1.${number}.length`
type Form77 = { readonly toString?: [RegExp, (readonly [RegExp, bigint | null])[]]; other: 1 }
type Form78 = { size: { id: ({ lastStop?: { id: number }; other: 1 } | null)[] | null; other: 1 } | null; other: 1 }
interface Form79 { Id: { readonly then: readonly (({ ports?: [RegExp, { readonly constructor?: [RegExp, { size: { id: number }; other: 1 } | null] | null; other: 1 }]; other: 1 })[])[]; other: 1 } | null; other: 1 }
declare const path10: `lastStop.${number}.name.size.${number}.1.été.0._tag`
type Form80 = { lastStop: readonly ({ readonly name: { readonly size?: ([RegExp, { readonly été: ({ readonly _tag: { id: number }; other: 1 })[]; other: 1 } | null])[]; other: 1 }; other: 1 })[]; other: 1 }

// case: 1
{ (form: { at: {id: 7 } }) => setField(form, 'at.id', 7) }
// case: 2
{ (form: { at: { length: 1 ; id: 7 } }) => setField(form, 'at.id', 7) }
// case: 3
{ (form: { at: { prototype: 7 ; id: 7 } }) => setField(form, 'at.id', 7) }
// case: 4
{ (form: { at: { size: number ; id: 7 } }) => setField(form, 'at.id', 7) }
// case: 5
{ (form: { at: { length: number ; id: 7 } }) => setField(form, 'at.id', 7) }
// case: 6
{ (form: { at: { name: string; length: number ; id: 7 } }) => setField(form, 'at.id', 7) }
// case: 7
{ (form: { at: { name: string; message: string ; id: 7 } }) => setField(form, 'at.id', 7) }
// @ts-expect-error 8
{ (form: Form, value: any): Form => setField(form, 'Ids', value) }
// @ts-expect-error 9
{ (form: Form2, value: any): Form2 => setField(form, '0', value) }
// @ts-expect-error 10
{ (form: Form3, value: unknown): Form3 => setField(form, 'id', value) }
// @ts-expect-error 11
{ (form: Form4, value: RegExp): Form4 => setField(form, 'Id', value) }
// case: 12
{ (form: Form5, value: Date): Form5 => setField(form, 'then', value) }
// @ts-expect-error 13
{ (form: Form6, value: number): Form6 => setField(form, 'x.', value) }
// @ts-expect-error 14
{ (form: Form7, value: bigint | null): Form7 => setField(form, 'fare', value) }
// @ts-expect-error 15
{ (form: Form8, value: any): Form8 => setField(form, 'name.', value) }
// @ts-expect-error 16
{ (form: Form9, value: string): Form9 => setField(form, 'étés', value) }
// @ts-expect-error 17
{ (form: Form10, value: any): Form10 => setField(form, 'then.toString', value) }
// @ts-expect-error 18
{ (form: Form11, value: undefined): Form11 => setField(form, 'été..0', value) }
// @ts-expect-error 19
{ (form: Form12, value: any): Form12 => setField(form, '_tag.length', value) }
// @ts-expect-error 20
{ (form: Form13, value: any): Form13 => setField(form, 'Id.at', value) }
// @ts-expect-error 21
{ (form: Form14, value: string): Form14 => setField(form, 'port.1.', value) }
// case: 22
{ (form: Form15, value: number | undefined): Form15 => setField(form, 'port', value) }
// @ts-expect-error 23
{ (form: Form16, value: any): Form16 => setField(form, 'Id.toString', value) }
// @ts-expect-error 24
{ (form: Form17, value: number): Form17 => setField(form, 'name.length', value) }
// @ts-expect-error 25
{ (form: Form18, path: string, value: null) => setField(form, path, value) }
// @ts-expect-error 26
{ (form: Form19, path: string, value: any) => setField(form, path, value) }
// @ts-expect-error 27
{ (form: Form20, value: Date | null): Form20 => setField(form, 'port.0', value) }
// @ts-expect-error 28
{ (form: Form21, value: number): Form21 => setField(form, '.prototype', value) }
// @ts-expect-error 29
{ (form: Form22, value: number): Form22 => setField(form, 'ports.1x', value) }
// @ts-expect-error 30
{ (form: Form23, value: number): Form23 => setField(form, 'Id.nope', value) }
// @ts-expect-error 31
{ (form: Form24, value: string | null): Form24 => setField(form, '_tag', value) }
// @ts-expect-error 32
{ (form: Form25, value: number): Form25 => setField(form, 'Ids.port', value) }
// @ts-expect-error 33
{ (form: Form26, value: number): Form26 => setField(form, 'then.toFixed', value) }
// @ts-expect-error 34
{ (form: Form27, value: number): Form27 => setField(form, 'size.2', value) }
// @ts-expect-error 35
{ (form: Form28, path: string, value: number) => setField(form, path, value) }
// @ts-expect-error 36
{ (form: Form29, path: string, value: bigint) => setField(form, path, value) }
// @ts-expect-error 37
{ (form: Form30, value: any): Form30 => setField(form, 'size.xs', value) }
// case: 38
{ (form: Form31, value: bigint): Form31 => setField(form, 'été.0.1', value) }
// @ts-expect-error 39
{ (form: Form32, value: undefined): Form32 => setField(form, 'Id.first', value) }
// @ts-expect-error 40
{ (form: Form33, path: string, value: boolean) => setField(form, path, value) }
// @ts-expect-error 41
{ (form: Form34, value: Date | undefined): Form34 => setField(form, 'Id.0.12', value) }
// @ts-expect-error 42
{ (form: Form35, value: undefined): Form35 => setField(form, 'port.at', value) }
// @ts-expect-error 43
{ (form: Form36, value: bigint): Form36 => setField(form, 'été.length.12', value) }
// @ts-expect-error 44
{ (form: Form37, value: any): Form37 => setField(form, path, value) }
// @ts-expect-error 45
{ (form: Form38, value: unknown): Form38 => setField(form, 'fare.1.0.1', value) }
// @ts-expect-error 46
{ (form: Form39, value: 'church' | 'civil'): Form39 => setField(form, 'Id.2', value) }
// case: 47
{ (form: Form40, value: number): Form40 => setField(form, 'name.12.0', value) }
// case: 48
{ (form: Form41, value: Date | undefined): Form41 => setField(form, 'id.été', value) }
// @ts-expect-error 49
{ (form: Form42, value: undefined): Form42 => setField(form, 'id.1.12.getTime', value) }
// @ts-expect-error 50
{ (form: Form43, value: string[] | null): Form43 => setField(form, 'size.été', value) }
// case: 51
{ (form: Form44, value: Date | null): Form44 => setField(form, 'fare.0.0', value) }
// @ts-expect-error 52
{ (form: Form45, value: any): Form45 => setField(form, 'ports.12.1x', value) }
// @ts-expect-error 53
{ (form: Form46, value: number): Form46 => setField(form, path2, value) }
// @ts-expect-error 54
{ (form: Form47, value: string | undefined): Form47 => setField(form, 'valueOf.Id', value) }
// @ts-expect-error 55
{ (form: Form48, value: Date): Form48 => setField(form, 'lastStops.0.1', value) }
// @ts-expect-error 56
{ (form: Form49, path: string, value: { id: number } | null) => setField(form, path, value) }
// @ts-expect-error 57
{ (form: Form50, value: Date): Form50 => setField(form, 'fare.1.12.12.', value) }
// case: 58
{ (form: Form51, value: string): Form51 => setField(form, 'fare.1.12', value) }
// case: 59
{ (form: Form52, value: undefined): Form52 => setField(form, 'deck.constructor', value) }
// @ts-expect-error 60
{ (form: Form53, value: number | null): Form53 => setField(form, 'constructor.then', value) }
// @ts-expect-error 61
{ (form: Form54, value: 'church' | 'civil'): Form54 => setField(form, 'x.1.map', value) }
// @ts-expect-error 62
{ (form: Form55, value: number): Form55 => setField(form, 'constructor.12.map.1', value) }
// @ts-expect-error 63
{ (form: Form56, value: any): Form56 => setField(form, 'fare.x.-1.x', value) }
// case: 64
{ (form: Form57, value: Date): Form57 => setField(form, 'prototype.length', value) }
// @ts-expect-error 65
{ (form: Form58, path: string, value: null) => setField(form, path, value) }
// @ts-expect-error 66
{ (form: Form59, value: bigint | undefined): Form59 => setField(form, 'x.1.1.id', value) }
// case: 67
{ (form: Form60, value: null): Form60 => setField(form, 'x._tag.x', value) }
// @ts-expect-error 68
{ (form: Form61, value: any): Form61 => setField(form, path3, value) }
// @ts-expect-error 69
{ (form: Form62, value: string[]): Form62 => setField(form, 'constructor.1.first', value) }
// case: 70
{ (form: Form63, value: string | null): Form63 => setField(form, 'valueOf.fare', value) }
// @ts-expect-error 71
{ (form: Form64, value: any): Form64 => setField(form, '_tag.size.1.1.', value) }
// @ts-expect-error 72
{ (form: Form65, value: RegExp): Form65 => setField(form, 'deck.deck._tag', value) }
// case: 73
{ (form: Form66, value: 'church' | 'civil' | null): Form66 => setField(form, 'toString.1', value) }
// @ts-expect-error 74
{ (form: Form67, path: string, value: string) => setField(form, path, value) }
// case: 75
{ (form: Form68, value: string[]): Form68 => setField(form, path4, value) }
// @ts-expect-error 76
{ (form: Form69, value: undefined): Form69 => setField(form, 'hasOwnProperty.0.port.0', value) }
// @ts-expect-error 77
{ (form: Form70, value: any): Form70 => setField(form, 'constructor.size.1.toString', value) }
// @ts-expect-error 78
{ (form: Form71, value: string): Form71 => setField(form, path5, value) }
// @ts-expect-error 79
{ (form: Form72, value: string[] | undefined): Form72 => setField(form, 'length.name.été', value) }
// @ts-expect-error 80
{ (form: Form73, value: 'church' | 'civil'): Form73 => setField(form, path6, value) }
// case: 81
{ (form: Form74, value: string[] | null): Form74 => setField(form, path7, value) }
// @ts-expect-error 82
{ (form: Form75, value: { id: number }): Form75 => setField(form, 'prototype.names.1.1', value) }
// case: 83
{ (form: Form76, value: string): Form76 => setField(form, path8, value) }
// @ts-expect-error 84
{ (form: Form77, value: bigint): Form77 => setField(form, path9, value) }
// case: 85
{ (form: Form78, value: { id: number } | undefined): Form78 => setField(form, 'size.id.0.lastStop', value) }
// case: 86
{ (form: Form79, value: { id: number }): Form79 => setField(form, 'Id.then.0.12.ports.1.constructor.1.size', value) }
// @ts-expect-error 87
{ (form: Form80, value: unknown): Form80 => setField(form, path10, value) }
