// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. c6327fbf7d85
import type { Equal, Expect } from '@type-challenges/utils'
import { setField } from './template'

interface Form { x: Date; other: 1 }
type Form2 = { Id: Date; other: 1 }
type Form3 = { x: string[]; other: 1 }
interface Form4 { été: Date; other: 1 }
type Form5 = { ports?: Date; other: 1 }
type Form6 = { été?: string[]; other: 1 }
type Form7 = { Id?: bigint; other: 1 }
type Form8 = { Id: (bigint)[]; other: 1 }
type Form9 = { _tag: number; other: 1 }
type Form10 = { id: string[] | null; other: 1 }
type Form11 = { port?: [RegExp, Date]; other: 1 }
interface Form12 { name: (Date)[]; other: 1 }
type Form13 = { id: [RegExp, number]; other: 1 }
type Form14 = { x: [RegExp, string] | null; other: 1 }
type Form15 = { deck?: number; other: 1 }
type Form16 = { port?: boolean; other: 1 }
interface Form17 { then: (boolean)[]; other: 1 }
interface Form18 { _tag: Date | null; other: 1 }
type Form19 = { x: readonly (string[])[]; other: 1 }
interface Form20 { then: string; other: 1 }
type Form21 = { then: [RegExp, Date | null]; other: 1 }
interface Form22 { deck: readonly (Date)[]; other: 1 }
type Form23 = { Id?: ((string)[])[]; other: 1 }
type Form24 = { id: readonly [RegExp, Date]; other: 1 }
type Form25 = { été?: (bigint)[] | null; other: 1 }
interface Form26 { ports?: number | null; other: 1 }
type Form27 = { fare: [RegExp, (number)[]]; other: 1 }
interface Form28 { name: (string[])[]; other: 1 }
interface Form29 { été: 'church' | 'civil'; other: 1 }
interface Form30 { size?: (string[] | null)[]; other: 1 }
type Form31 = { prototype: readonly (string)[]; other: 1 }
type Form32 = { id: ([RegExp, { id: number }])[]; other: 1 }
interface Form33 { _tag?: { Id: Date; other: 1 } | null; other: 1 }
type Form34 = { _tag?: [RegExp, string[]] | null; other: 1 }
interface Form35 { x: { _tag: boolean; other: 1 }; other: 1 }
interface Form36 { id: { été?: string | null; other: 1 }; other: 1 }
type Form37 = { _tag?: { then?: boolean | null; other: 1 }; other: 1 }
type Form38 = { readonly fare?: 'church' | 'civil' | null; other: 1 }
interface Form39 { size: 'church' | 'civil'; other: 1 }
type Form40 = { name?: { size?: number; other: 1 }; other: 1 }
interface Form41 { lastStop?: readonly [RegExp, Date]; other: 1 }
interface Form42 { x?: readonly [RegExp, string[]] | null; other: 1 }
type Form43 = { readonly x: readonly [RegExp, [RegExp, boolean]]; other: 1 }
type Form44 = { readonly name: readonly (boolean | null)[]; other: 1 }
type Form45 = { été: [RegExp, [RegExp, string[] | null]]; other: 1 }
type Form46 = { readonly Id?: [RegExp, 'church' | 'civil' | null]; other: 1 }
type Form47 = { readonly deck?: [RegExp, ((bigint)[] | null)[]]; other: 1 }
type Form48 = { readonly Id: (readonly (string | null)[] | null)[]; other: 1 }
interface Form49 { then: ({ ports?: (Date | null)[]; other: 1 })[]; other: 1 }
type Form50 = { then: { readonly port: number; other: 1 } | null; other: 1 }
type Form51 = { Id: readonly ((readonly ({ id: number })[])[])[]; other: 1 }
type Form52 = { length: (readonly [RegExp, [RegExp, number | null]])[]; other: 1 }
interface Form53 { lastStop: readonly [RegExp, ([RegExp, string])[]] | null; other: 1 }
type Form54 = { ports: (readonly ('church' | 'civil')[] | null)[] | null; other: 1 }
interface Form55 { fare: [RegExp, (({ id: number } | null)[] | null)[] | null]; other: 1 }
interface Form56 { été: readonly (readonly ('church' | 'civil' | null)[])[]; other: 1 }
declare const path: `port.0.${string}`
interface Form57 { port?: ((Date | null)[] | null)[]; other: 1 }
type Form58 = { lastStop: { readonly Id?: bigint | null; other: 1 } | null; other: 1 }
interface Form59 { readonly length: [RegExp, { ports?: Date; other: 1 } | null]; other: 1 }
declare const path2: `Id.${number}.0`
interface Form60 { Id: [RegExp, (string[] | null)[]]; other: 1 }
interface Form61 { readonly _tag: readonly (({ id: number })[] | null)[] | null; other: 1 }
interface Form62 { deck: { x: [RegExp, { port: boolean; other: 1 }]; other: 1 }; other: 1 }
type Form63 = { fare: { prototype: { lastStop: Date; other: 1 }; other: 1 }; other: 1 }
interface Form64 { port?: { port?: readonly [RegExp, number | null]; other: 1 }; other: 1 }
declare const path3: `size.${number}`
type Form65 = { readonly size: readonly [RegExp, bigint | null]; other: 1 }
type Form66 = { readonly lastStop: { deck: readonly [RegExp, string[]]; other: 1 } | null; other: 1 }
interface Form67 { fare: readonly ({ readonly fare: readonly (number)[] | null; other: 1 })[]; other: 1 }
interface Form68 { readonly port: [RegExp, readonly [RegExp, (number | null)[] | null]] | null; other: 1 }
declare const path4: `été.${number}._tag`
interface Form69 { été: ({ _tag: boolean; other: 1 })[]; other: 1 }
declare const path5: `length.${number}`
type Form70 = { length?: [RegExp, { id: number } | null] | null; other: 1 }
declare const path6: `Id.${string}.${number}.0`
interface Form71 { readonly Id?: readonly (((string[])[])[])[]; other: 1 }
interface Form72 { fare?: [RegExp, readonly [RegExp, readonly [RegExp, 'church' | 'civil']] | null] | null; other: 1 }
type Form73 = { readonly été: { Id: [RegExp, { été: bigint; other: 1 } | null]; other: 1 }; other: 1 }
declare const path7: `ports.1.${number}`
interface Form74 { readonly ports?: readonly [RegExp, readonly (number)[]] | null; other: 1 }
declare const path8: `Id.12.1.${number}`
type Form75 = { readonly Id: readonly ([RegExp, ({ id: number } | null)[]])[] | null; other: 1 }
declare const path9: `id.size.${number}`
interface Form76 { readonly id: { readonly size: (bigint | null)[]; other: 1 }; other: 1 }
declare const path10: `size.1.${number}.length`
type Form77 = { readonly size: [RegExp, ({ readonly length?: string | null; other: 1 })[]]; other: 1 }
declare const path11: `ports.12.first.1.${number}.1.prototype.1.lastStop`
type Form78 = { ports: (readonly ([RegExp, ([RegExp, { readonly prototype?: readonly [RegExp, { readonly lastStop?: number; other: 1 }]; other: 1 }])[]])[])[]; other: 1 }
declare const path12: `length.prototype.1.été.deck.1.0.${number}.prototype`
interface Form79 { readonly length?: { readonly prototype?: [RegExp, { readonly été?: { deck?: [RegExp, readonly (readonly ({ prototype: string; other: 1 })[])[] | null]; other: 1 }; other: 1 }] | null; other: 1 }; other: 1 }

// case: 1
{ (form: { at: [1, 2?] }) => setField(form, 'at.1', 2) }
// case: 2
{ (form: { at: {id: 7 } }) => setField(form, 'at.id', 7) }
// case: 3
{ (form: { at: [1, 2?] }) => setField(form, 'at.1', undefined) }
// case: 4
{ (form: { at: { length: 1 ; id: 7 } }) => setField(form, 'at.id', 7) }
// case: 5
{ (form: { at: { length: number ; id: 7 } }) => setField(form, 'at.id', 7) }
// case: 6
{ (form: { at: { prototype: 7; getTime: 7 ; id: 7 } }) => setField(form, 'at.id', 7) }
// case: 7
{ (form: { at: { name: string; length: number ; id: 7 } }) => setField(form, 'at.id', 7) }
// case: 8
{ (form: { at: { name: string; message: string ; id: 7 } }) => setField(form, 'at.id', 7) }
// @ts-expect-error 9
{ (form: Form, value: any): Form => setField(form, 'x.', value) }
// @ts-expect-error 10
{ (form: Form, value: Date): Form => setField(form, 'x.', value) }
// @ts-expect-error 11
{ (form: Form2, value: RegExp): Form2 => setField(form, 'Id', value) }
// @ts-expect-error 12
{ (form: Form3, value: any): Form3 => setField(form, 'xs', value) }
// @ts-expect-error 13
{ (form: Form4, value: Date): Form4 => setField(form, 'étés', value) }
// @ts-expect-error 14
{ (form: Form5, value: Date): Form5 => setField(form, 'nope', value) }
// @ts-expect-error 15
{ (form: Form6, value: number): Form6 => setField(form, 'été.', value) }
// @ts-expect-error 16
{ (form: Form7, value: number): Form7 => setField(form, 'Id.toFixed', value) }
// @ts-expect-error 17
{ (form: Form8, value: bigint): Form8 => setField(form, 'Id.first', value) }
// @ts-expect-error 18
{ (form: Form9, path: string, value: number) => setField(form, path, value) }
// @ts-expect-error 19
{ (form: Form10, value: unknown): Form10 => setField(form, 'id', value) }
// @ts-expect-error 20
{ (form: Form11, value: Date): Form11 => setField(form, '0.1', value) }
// @ts-expect-error 21
{ (form: Form12, value: RegExp): Form12 => setField(form, 'name.0', value) }
// @ts-expect-error 22
{ (form: Form13, value: number): Form13 => setField(form, 'id.-1', value) }
// @ts-expect-error 23
{ (form: Form14, value: any): Form14 => setField(form, 'x.2', value) }
// @ts-expect-error 24
{ (form: Form15, value: number): Form15 => setField(form, 'hasOwnProperty', value) }
// @ts-expect-error 25
{ (form: Form16, value: boolean): Form16 => setField(form, 'port.valueOf', value) }
// @ts-expect-error 26
{ (form: Form17, value: boolean): Form17 => setField(form, 'thens.0', value) }
// case: 27
{ (form: Form18, value: Date | null): Form18 => setField(form, '_tag', value) }
// case: 28
{ (form: Form19, value: string[]): Form19 => setField(form, 'x.0', value) }
// @ts-expect-error 29
{ (form: Form20, value: undefined): Form20 => setField(form, 'then.getTime', value) }
// @ts-expect-error 30
{ (form: Form21, value: Date): Form21 => setField(form, 'then.2', value) }
// @ts-expect-error 31
{ (form: Form22, value: Date): Form22 => setField(form, 'deck.map', value) }
// @ts-expect-error 32
{ (form: Form23, value: string | null): Form23 => setField(form, 'Id.0.12', value) }
// @ts-expect-error 33
{ (form: Form24, value: any): Form24 => setField(form, 'id.length', value) }
// @ts-expect-error 34
{ (form: Form25, value: undefined): Form25 => setField(form, 'été.map', value) }
// @ts-expect-error 35
{ (form: Form26, value: any): Form26 => setField(form, 'ports.valueOf', value) }
// @ts-expect-error 36
{ (form: Form27, value: number): Form27 => setField(form, 'fare.length.0', value) }
// @ts-expect-error 37
{ (form: Form28, value: string[]): Form28 => setField(form, 'hasOwnProperty.12', value) }
// case: 38
{ (form: Form29, value: 'church' | 'civil'): Form29 => setField(form, 'été', value) }
// @ts-expect-error 39
{ (form: Form30, value: string[]): Form30 => setField(form, 'size.length', value) }
// @ts-expect-error 40
{ (form: Form31, value: string): Form31 => setField(form, 'prototype.1x', value) }
// @ts-expect-error 41
{ (form: Form32, value: number): Form32 => setField(form, 'id.0.1.nope', value) }
// @ts-expect-error 42
{ (form: Form33, value: Date): Form33 => setField(form, 'nope.Id', value) }
// @ts-expect-error 43
{ (form: Form34, value: any): Form34 => setField(form, '_tag.1.toString', value) }
// @ts-expect-error 44
{ (form: Form35, value: any): Form35 => setField(form, 'x._tag.toString', value) }
// @ts-expect-error 45
{ (form: Form36, value: string): Form36 => setField(form, '.id.été', value) }
// case: 46
{ (form: Form37, value: null): Form37 => setField(form, '_tag.then', value) }
// @ts-expect-error 47
{ (form: Form38, value: any): Form38 => setField(form, 'fare.length', value) }
// @ts-expect-error 48
{ (form: Form39, value: 'church' | 'civil' | null): Form39 => setField(form, 'size', value) }
// @ts-expect-error 49
{ (form: Form40, value: undefined): Form40 => setField(form, 'name.size.nope', value) }
// @ts-expect-error 50
{ (form: Form41, value: any): Form41 => setField(form, 'lastStop.1.toString', value) }
// @ts-expect-error 51
{ (form: Form42, path: string, value: string[]) => setField(form, path, value) }
// @ts-expect-error 52
{ (form: Form43, value: boolean): Form43 => setField(form, 'xs.1.1', value) }
// case: 53
{ (form: Form44, value: boolean | null): Form44 => setField(form, 'name.0', value) }
// case: 54
{ (form: Form45, value: string[] | null): Form45 => setField(form, 'été.1.1', value) }
// @ts-expect-error 55
{ (form: Form46, path: string, value: null) => setField(form, path, value) }
// case: 56
{ (form: Form47, value: bigint): Form47 => setField(form, 'deck.1.0.12', value) }
// @ts-expect-error 57
{ (form: Form48, value: string): Form48 => setField(form, 'Id.first.0', value) }
// @ts-expect-error 58
{ (form: Form49, value: Date): Form49 => setField(form, 'then.1x.ports.12', value) }
// @ts-expect-error 59
{ (form: Form50, value: number | null): Form50 => setField(form, 'then.port', value) }
// @ts-expect-error 60
{ (form: Form51, path: string, value: { id: number }) => setField(form, path, value) }
// @ts-expect-error 61
{ (form: Form52, value: number): Form52 => setField(form, 'length.0.1.at', value) }
// @ts-expect-error 62
{ (form: Form53, path: string, value: string) => setField(form, path, value) }
// @ts-expect-error 63
{ (form: Form54, value: undefined): Form54 => setField(form, 'ports.0.0.', value) }
// @ts-expect-error 64
{ (form: Form55, path: string, value: null) => setField(form, path, value) }
// @ts-expect-error 65
{ (form: Form56, value: undefined): Form56 => setField(form, 'été.first.12', value) }
// @ts-expect-error 66
{ (form: Form57, value: Date): Form57 => setField(form, path, value) }
// @ts-expect-error 67
{ (form: Form58, value: any): Form58 => setField(form, 'lastStop.Id.toString', value) }
// @ts-expect-error 68
{ (form: Form59, value: Date): Form59 => setField(form, 'length.-1.ports', value) }
// @ts-expect-error 69
{ (form: Form60, value: string[]): Form60 => setField(form, path2, value) }
// @ts-expect-error 70
{ (form: Form61, value: undefined): Form61 => setField(form, '_tag.length.0', value) }
// @ts-expect-error 71
{ (form: Form62, value: undefined): Form62 => setField(form, 'decks.x.1.port', value) }
// case: 72
{ (form: Form63, value: Date): Form63 => setField(form, 'fare.prototype.lastStop', value) }
// case: 73
{ (form: Form64, value: number | null): Form64 => setField(form, 'port.port.1', value) }
// @ts-expect-error 74
{ (form: Form65, value: number): Form65 => setField(form, path3, value) }
// @ts-expect-error 75
{ (form: Form66, value: any): Form66 => setField(form, 'lastStop.deck.-1', value) }
// @ts-expect-error 76
{ (form: Form67, path: string, value: number) => setField(form, path, value) }
// @ts-expect-error 77
{ (form: Form68, value: number): Form68 => setField(form, 'port.1.at.0', value) }
// @ts-expect-error 78
{ (form: Form69, value: boolean | null): Form69 => setField(form, path4, value) }
// @ts-expect-error 79
{ (form: Form70, value: { id: number }): Form70 => setField(form, path5, value) }
// @ts-expect-error 80
{ (form: Form71, value: string[]): Form71 => setField(form, path6, value) }
// @ts-expect-error 81
{ (form: Form72, path: string, value: any) => setField(form, path, value) }
// @ts-expect-error 82
{ (form: Form73, value: bigint | undefined): Form73 => setField(form, 'été.Id.1.été', value) }
// case: 83
{ (form: Form74, value: number): Form74 => setField(form, path7, value) }
// case: 84
{ (form: Form75, value: null): Form75 => setField(form, path8, value) }
// case: 85
{ (form: Form76, value: bigint | null): Form76 => setField(form, path9, value) }
// case: 86
{ (form: Form77, value: string | undefined): Form77 => setField(form, path10, value) }
// @ts-expect-error 87
{ (form: Form78, value: number): Form78 => setField(form, path11, value) }
// case: 88
{ (form: Form79, value: string): Form79 => setField(form, path12, value) }
