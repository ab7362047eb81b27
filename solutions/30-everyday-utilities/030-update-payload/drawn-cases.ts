// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. fe48836703cd
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import type { UpdatePayload } from './template'

interface Entry { fare: []; ids: string; id: 7 }
interface Entry2 { id: 7; readonly idle: string }
interface Entry3 { id: 7; ''?: unknown; Id: undefined }
interface Entry4 { toString?: Date; length?: string[]; id: 'day' | 'year' }
declare const tag: unique symbol
declare const mark: unique symbol
interface Entry5 { toString: null; prototype: Date | null | undefined; 12?: string[]; ids: string; id: 'day' | 'year' }

type Case1 = Expect<Equal<Debug<UpdatePayload<{ id: 7 }>>, { id: 7 }>>
type Case2 = Expect<Equal<Debug<UpdatePayload<{ id: number }>>, { id: number }>>
type Case3 = Expect<Equal<Debug<UpdatePayload<{ id: string }>>, { id: string }>>
// @ts-expect-error 4
{ type Try = UpdatePayload<{ 1: number }> }
type Case5 = Expect<Equal<Debug<UpdatePayload<{ readonly id: 7 }>>, { readonly id: 7 }>>
// @ts-expect-error 6
{ type Try = UpdatePayload<{ ID: string }> }
// @ts-expect-error 7
{ type Try = UpdatePayload<{ fare: Date }> }
// @ts-expect-error 8
{ type Try = UpdatePayload<{ valueOf: 7 }> }
type Case9 = Expect<Equal<Debug<UpdatePayload<{ _tag: bigint; id: 7 }>>, { id: 7; _tag?: bigint }>>
// @ts-expect-error 10
{ const lost: UpdatePayload<{ id?: number }> = {} }
// @ts-expect-error 11
{ const lost: UpdatePayload<{ id?: string }> = {} }
// @ts-expect-error 12
{ type Try = UpdatePayload<{ lastStop: boolean }> }
// @ts-expect-error 13
{ type Try = UpdatePayload<{ readonly Id: 'Oban' }> }
// @ts-expect-error 14
{ const lost: UpdatePayload<{ readonly id?: 7 }> = {} }
// @ts-expect-error 15
{ type Try = UpdatePayload<{ length: Date; ''?: [] }> }
// @ts-expect-error 16
{ type Try = UpdatePayload<{ 1.5?: number | undefined }> }
type Case17 = Expect<Equal<Debug<UpdatePayload<{ Id?: string[]; id: string | number }>>, { id: string | number; Id?: string[] }>>
// @ts-expect-error 18
{ type Try = UpdatePayload<{ 'a.b'?: 7; size?: string | null }> }
// @ts-expect-error 19
{ type Try = UpdatePayload<{ été: string[]; readonly 0: RegExp }> }
// @ts-expect-error 20
{ const lost: UpdatePayload<{ readonly id?: string | number }> = {} }
// @ts-expect-error 21
{ type Try = UpdatePayload<{ 'on time': { readonly at?: string } }> }
// @ts-expect-error 22
{ const lost: UpdatePayload<{ readonly id?: `bike-${number}` }> = {} }
// @ts-expect-error 23
{ type Try = UpdatePayload<{ constructor?: (id: number) => string }> }
type Case24 = Expect<Equal<Debug<UpdatePayload<{ id: 7; size?: 'Oban'; name: Promise<string> }>>, { id: 7; size?: 'Oban'; name?: Promise<string> }>>
type Case25 = Expect<Equal<Debug<UpdatePayload<{ readonly '7': readonly number[]; id: number }>>, { id: number; readonly '7'?: readonly number[] }>>
// @ts-expect-error 26
{ type Try = UpdatePayload<{ ''?: bigint; 'a.b': Map<string, number> }> }
type Case27 = Expect<Equal<Debug<UpdatePayload<{ fare: false; ''?: true; readonly id: 7; then: 7 }>>, { readonly id: 7; fare?: false; ''?: true; then?: 7 }>>
type Case28 = Expect<Equal<Debug<UpdatePayload<{ readonly 'on time'?: []; id: number; ID: string }>>, { id: number; readonly 'on time'?: []; ID?: string }>>
type Case29 = Expect<Equal<Debug<UpdatePayload<{ id: 7; valueOf: null; 1: { id: number }; 12?: Date }>>, { id: 7; valueOf?: null; 1?: { id: number }; 12?: Date }>>
type Case30 = Expect<Equal<Debug<UpdatePayload<Entry>>, { id: 7; fare?: []; ids?: string }>>
type Case31 = Expect<Equal<Debug<UpdatePayload<Entry2>>, { id: 7; readonly idle?: string }>>
// @ts-expect-error 32
{ type Try = UpdatePayload<{ valueOf: Promise<string>; readonly 12?: symbol }> }
type Case33 = Expect<Equal<Debug<UpdatePayload<{ readonly Id: false; readonly ID: string; id: number }>>, { id: number; readonly Id?: false; readonly ID?: string }>>
type Case34 = Expect<Equal<Debug<UpdatePayload<{ id: string | number; 0?: () => void; then?: string[] }>>, { id: string | number; 0?: () => void; then?: string[] }>>
// @ts-expect-error 35
{ type Try = UpdatePayload<{ fare?: 'Oban'; toString: string[]; dockId: string }> }
type Case36 = Expect<Equal<Debug<UpdatePayload<{ id: string; ports: unknown; readonly 1.5: string | null }>>, { id: string; ports?: unknown; readonly 1.5?: string | null }>>
type Case37 = Expect<Equal<Debug<UpdatePayload<Entry3>>, { id: 7; ''?: unknown; Id?: undefined }>>
type Case38 = Expect<Equal<Debug<UpdatePayload<{ fare: symbol; toString: () => void; x: string; id: string }>>, { id: string; fare?: symbol; toString?: () => void; x?: string }>>
type Case39 = Expect<Equal<Debug<UpdatePayload<{ lastStop: 0; readonly port: 7; dockId: string; id: string }>>, { id: string; lastStop?: 0; readonly port?: 7; dockId?: string }>>
type Case40 = Expect<Equal<Debug<UpdatePayload<{ deck: number | undefined; id: number; readonly valueOf: [] }>>, { id: number; deck?: number | undefined; readonly valueOf?: [] }>>
type Case41 = Expect<Equal<Debug<UpdatePayload<{ id: number; then?: symbol; fare: readonly [7]; ids: string }>>, { id: number; then?: symbol; fare?: readonly [7]; ids?: string }>>
// @ts-expect-error 42
{ type Try = UpdatePayload<{ name: readonly [7]; 'on time': Date | null | undefined }> }
type Case43 = Expect<Equal<Debug<UpdatePayload<{ id: 'day' | 'year'; readonly 1.5: []; readonly port: 'Oban' }>>, { id: 'day' | 'year'; readonly 1.5?: []; readonly port?: 'Oban' }>>
type Case44 = Expect<Equal<Debug<UpdatePayload<{ length?: bigint; deck: ''; idle: string; id: 'day' | 'year' }>>, { id: 'day' | 'year'; length?: bigint; deck?: ''; idle?: string }>>
type Case45 = Expect<Equal<Debug<UpdatePayload<{ readonly été?: null; _tag?: Map<string, number>; id: number }>>, { id: number; readonly été?: null; _tag?: Map<string, number> }>>
// @ts-expect-error 46
{ type Try = UpdatePayload<{ ports: undefined; readonly port: undefined; 1.5: 'Oban' }> }
type Case47 = Expect<Equal<Debug<UpdatePayload<{ 'a.b': unknown; 0: boolean; name?: null; id: string | number }>>, { id: string | number; 'a.b'?: unknown; 0?: boolean; name?: null }>>
type Case48 = Expect<Equal<Debug<UpdatePayload<{ '7': () => void; name?: number | undefined; id: 'day' | 'year' }>>, { id: 'day' | 'year'; '7'?: () => void; name?: number | undefined }>>
type Case49 = Expect<Equal<Debug<UpdatePayload<{ Id: []; lastStop: Date | null | undefined; idle: string; id: 7 }>>, { id: 7; Id?: []; lastStop?: Date | null | undefined; idle?: string }>>
type Case50 = Expect<Equal<Debug<UpdatePayload<{ readonly id: string; length?: boolean; _tag: readonly number[] }>>, { readonly id: string; length?: boolean; _tag?: readonly number[] }>>
type Case51 = Expect<Equal<Debug<UpdatePayload<{ readonly id: string; 0: unknown; Id: Date; 12: [string, number] }>>, { readonly id: string; 0?: unknown; Id?: Date; 12?: [string, number] }>>
// @ts-expect-error 52
{ type Try = UpdatePayload<{ readonly port: readonly number[]; readonly 1.5?: 0; ID: string }> }
type Case53 = Expect<Equal<Debug<UpdatePayload<{ id: string | number; x: [string, number]; 1.5: string[]; ids: string }>>, { id: string | number; x?: [string, number]; 1.5?: string[]; ids?: string }>>
type Case54 = Expect<Equal<Debug<UpdatePayload<{ 0: unknown; readonly ports: boolean; ids: string; id: `bike-${number}` }>>, { id: `bike-${number}`; 0?: unknown; readonly ports?: boolean; ids?: string }>>
type Case55 = Expect<Equal<Debug<UpdatePayload<{ id: 7; 0: undefined; 'first-class'?: true; 'on time'?: Promise<string> }>>, { id: 7; 0?: undefined; 'first-class'?: true; 'on time'?: Promise<string> }>>
type Case56 = Expect<Equal<Debug<UpdatePayload<{ readonly id: string; 12: string | null; 1.5?: { readonly at?: string } }>>, { readonly id: string; 12?: string | null; 1.5?: { readonly at?: string } }>>
type Case57 = Expect<Equal<Debug<UpdatePayload<{ readonly id: string; readonly Id?: Date | null | undefined; ID: string }>>, { readonly id: string; readonly Id?: Date | null | undefined; ID?: string }>>
type Case58 = Expect<Equal<Debug<UpdatePayload<{ readonly x?: readonly [7]; readonly id: 7; été?: null; length: unknown }>>, { readonly id: 7; readonly x?: readonly [7]; été?: null; length?: unknown }>>
type Case59 = Expect<Equal<Debug<UpdatePayload<{ constructor?: RegExp; readonly ids: string; readonly id: string | number }>>, { readonly id: string | number; constructor?: RegExp; readonly ids?: string }>>
type Case60 = Expect<Equal<Debug<UpdatePayload<{ port?: { length: number }; id: 7; 'a.b'?: number | undefined; 1.5: false }>>, { id: 7; port?: { length: number }; 'a.b'?: number | undefined; 1.5?: false }>>
// @ts-expect-error 61
{ type Try = UpdatePayload<{ 'first-class': (number | undefined)[]; prototype: true; idle: string }> }
type Case62 = Expect<Equal<Debug<UpdatePayload<{ readonly id: 'day' | 'year'; ports: RegExp; 1.5: undefined; dockId: string }>>, { readonly id: 'day' | 'year'; ports?: RegExp; 1.5?: undefined; dockId?: string }>>
type Case63 = Expect<Equal<Debug<UpdatePayload<{ id: number; Id: unknown; prototype?: (number | undefined)[]; dockId: string }>>, { id: number; Id?: unknown; prototype?: (number | undefined)[]; dockId?: string }>>
type Case64 = Expect<Equal<Debug<UpdatePayload<{ readonly _tag?: { id: number }; port: Date; ID: string; id: string | number }>>, { id: string | number; readonly _tag?: { id: number }; port?: Date; ID?: string }>>
type Case65 = Expect<Equal<Debug<UpdatePayload<{ readonly size: []; then: { readonly at?: string }; '7'?: symbol; id: string }>>, { id: string; readonly size?: []; then?: { readonly at?: string }; '7'?: symbol }>>
type Case66 = Expect<Equal<Debug<UpdatePayload<{ été: [string, number]; 0: [string, number]; ID: string; id: `bike-${number}` }>>, { id: `bike-${number}`; été?: [string, number]; 0?: [string, number]; ID?: string }>>
type Case67 = Expect<Equal<Debug<UpdatePayload<Entry4>>, { id: 'day' | 'year'; toString?: Date; length?: string[] }>>
type Case68 = Expect<Equal<Debug<UpdatePayload<{ id: `bike-${number}`; _tag?: readonly [7]; '': number | undefined; idle: string }>>, { id: `bike-${number}`; _tag?: readonly [7]; ''?: number | undefined; idle?: string }>>
type Case69 = Expect<Equal<Debug<UpdatePayload<{ id: `bike-${number}`; 'first-class': [string, number]; port: number; ports: true }>>, { id: `bike-${number}`; 'first-class'?: [string, number]; port?: number; ports?: true }>>
type Case70 = Expect<Equal<Debug<UpdatePayload<{ id: string | number; readonly size: RegExp; 'a.b': 0; toString: false; idle: string }>>, { id: string | number; readonly size?: RegExp; 'a.b'?: 0; toString?: false; idle?: string }>>
type Case71 = Expect<Equal<Debug<UpdatePayload<{ id: 7; length: { length: number }; lastStop?: readonly number[]; readonly 12?: boolean }>>, { id: 7; length?: { length: number }; lastStop?: readonly number[]; readonly 12?: boolean }>>
type Case72 = Expect<Equal<Debug<UpdatePayload<{ prototype: undefined; id: `bike-${number}`; readonly été: () => void; readonly Id?: [] }>>, { id: `bike-${number}`; prototype?: undefined; readonly été?: () => void; readonly Id?: [] }>>
type Case73 = Expect<Equal<Debug<UpdatePayload<{ readonly '7'?: readonly [7]; 12: bigint; readonly 1: false; dockId: string; id: string }>>, { id: string; readonly '7'?: readonly [7]; 12?: bigint; readonly 1?: false; dockId?: string }>>
type Case74 = Expect<Equal<Debug<UpdatePayload<{ readonly deck: null; lastStop: readonly number[]; '': true; ID: string; id: 'day' | 'year' }>>, { id: 'day' | 'year'; readonly deck?: null; lastStop?: readonly number[]; ''?: true; ID?: string }>>
// @ts-expect-error 75
{ type Try = UpdatePayload<{ '7': (number | undefined)[]; 12?: (id: number) => string; readonly 1: []; idle: string }> }
type Case76 = Expect<Equal<Debug<UpdatePayload<{ readonly '7': (id: number) => string; x: { length: number }; dockId: string; readonly id: 7 }>>, { readonly id: 7; readonly '7'?: (id: number) => string; x?: { length: number }; dockId?: string }>>
type Case77 = Expect<Equal<Debug<UpdatePayload<{ [tag]: readonly [7]; readonly deck?: undefined; id: string }>>, { id: string; [tag]?: readonly [7]; readonly deck?: undefined }>>
type Case78 = Expect<Equal<Debug<UpdatePayload<{ x: undefined; constructor: { readonly at?: string }; ports: () => void; idle: string; id: number }>>, { id: number; x?: undefined; constructor?: { readonly at?: string }; ports?: () => void; idle?: string }>>
type Case79 = Expect<Equal<Debug<UpdatePayload<{ id: `bike-${number}`; name: string | null; 'on time': 'Oban'; readonly x?: string; dockId: string }>>, { id: `bike-${number}`; name?: string | null; 'on time'?: 'Oban'; readonly x?: string; dockId?: string }>>
type Case80 = Expect<Equal<Debug<UpdatePayload<{ 'first-class': () => void; 'a.b': Map<string, number>; 'on time': (number | undefined)[]; id: string }>>, { id: string; 'first-class'?: () => void; 'a.b'?: Map<string, number>; 'on time'?: (number | undefined)[] }>>
// @ts-expect-error 81
{ type Try = UpdatePayload<{ then?: Date | null | undefined; été?: [string, number]; size?: { length: number }; dockId: string }> }
type Case82 = Expect<Equal<Debug<UpdatePayload<{ readonly id: `bike-${number}`; _tag: (id: number) => string; toString: [string, number]; deck?: RegExp }>>, { readonly id: `bike-${number}`; _tag?: (id: number) => string; toString?: [string, number]; deck?: RegExp }>>
type Case83 = Expect<Equal<Debug<UpdatePayload<{ then: readonly number[]; '7': undefined; 1?: (number | undefined)[]; idle: string; readonly id: string }>>, { readonly id: string; then?: readonly number[]; '7'?: undefined; 1?: (number | undefined)[]; idle?: string }>>
type Case84 = Expect<Equal<Debug<UpdatePayload<{ prototype: RegExp; lastStop: { name: string; message: string }; readonly id: 7; 1?: (id: number) => string }>>, { readonly id: 7; prototype?: RegExp; lastStop?: { name: string; message: string }; 1?: (id: number) => string }>>
type Case85 = Expect<Equal<Debug<UpdatePayload<{ [mark]: () => void; [tag]?: true; id: string }>>, { id: string; [mark]?: () => void; [tag]?: true }>>
type Case86 = Expect<Equal<Debug<UpdatePayload<{ 12?: { name: string; message: string }; readonly id: 'day' | 'year'; readonly fare: number; readonly 'first-class': 0 }>>, { readonly id: 'day' | 'year'; 12?: { name: string; message: string }; readonly fare?: number; readonly 'first-class'?: 0 }>>
type Case87 = Expect<Equal<Debug<UpdatePayload<{ id: string | number; readonly 'first-class': number | undefined; constructor: symbol; then: Promise<string>; ID: string }>>, { id: string | number; readonly 'first-class'?: number | undefined; constructor?: symbol; then?: Promise<string>; ID?: string }>>
type Case88 = Expect<Equal<Debug<UpdatePayload<Entry5>>, { id: 'day' | 'year'; toString?: null; prototype?: Date | null | undefined; 12?: string[]; ids?: string }>>
type Case89 = Expect<Equal<Debug<UpdatePayload<{ name?: 0; [tag]: RegExp; été: Date | null | undefined; id: string | number; dockId: string }>>, { id: string | number; name?: 0; [tag]?: RegExp; été?: Date | null | undefined; dockId?: string }>>
