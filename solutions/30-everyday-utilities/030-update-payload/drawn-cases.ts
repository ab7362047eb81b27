// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. d52227b68fe4
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import type { UpdatePayload } from './template'

interface Entry { id: 7; readonly idle: string }
interface Entry2 { fare?: true; x: boolean; id: string }
declare const tag: unique symbol
interface Entry3 { id: 7; fare: () => void; name?: boolean; idle: string }
interface Entry4 { id: `bike-${number}`; readonly lastStop?: 'Oban'; 'a.b': '' }
interface Entry5 { seats?: boolean; readonly lastStop: string[]; ID: string; id: number }
declare const mark: unique symbol
interface Entry6 { name?: 7; 'first-class': undefined; readonly valueOf: readonly number[]; id: 7 }
interface Entry7 { 'on time': (id: number) => string; readonly dockId: string; id: string | number }
interface Entry8 { 0: Date | null | undefined; readonly id: string; 'first-class': []; idle: string }
interface Entry9 { id: number; ''?: readonly number[]; 'on time': boolean; [tag]: unknown; ids: string }

type Case1 = Expect<Equal<Debug<UpdatePayload<{ id: 7 }>>, { id: 7 }>>
// @ts-expect-error 2
{ type Try = UpdatePayload<{ 1: 7 }> }
type Case3 = Expect<Equal<Debug<UpdatePayload<{ id: number }>>, { id: number }>>
type Case4 = Expect<Equal<Debug<UpdatePayload<{ id: string }>>, { id: string }>>
// @ts-expect-error 5
{ type Try = UpdatePayload<{ 1: Date }> }
// @ts-expect-error 6
{ type Try = UpdatePayload<{ 1?: Date }> }
// @ts-expect-error 7
{ type Try = UpdatePayload<{ 'a.b': [] }> }
type Case8 = Expect<Equal<Debug<UpdatePayload<{ 0: null; id: 7 }>>, { id: 7; 0?: null }>>
// @ts-expect-error 9
{ const lost: UpdatePayload<{ id?: string }> = {} }
type Case10 = Expect<Equal<Debug<UpdatePayload<{ seats: RegExp; id: number }>>, { id: number; seats?: RegExp }>>
// @ts-expect-error 11
{ const lost: UpdatePayload<{ readonly id?: 7 }> = {} }
type Case12 = Expect<Equal<Debug<UpdatePayload<{ id: string; length?: bigint }>>, { id: string; length?: bigint }>>
type Case13 = Expect<Equal<Debug<UpdatePayload<{ id: 7; ''?: 0; dockId: string }>>, { id: 7; ''?: 0; dockId?: string }>>
// @ts-expect-error 14
{ const lost: UpdatePayload<{ id?: string | number }> = {} }
// @ts-expect-error 15
{ type Try = UpdatePayload<{ length?: number | undefined }> }
type Case16 = Expect<Equal<Debug<UpdatePayload<{ id: 'day' | 'year'; then: 'Oban' }>>, { id: 'day' | 'year'; then?: 'Oban' }>>
type Case17 = Expect<Equal<Debug<UpdatePayload<{ '': symbol; 0?: unknown; id: string }>>, { id: string; ''?: symbol; 0?: unknown }>>
type Case18 = Expect<Equal<Debug<UpdatePayload<{ 'a.b'?: string[]; id: 7; ids: string }>>, { id: 7; 'a.b'?: string[]; ids?: string }>>
// @ts-expect-error 19
{ type Try = UpdatePayload<{ 0?: null; name: boolean; ids: string }> }
type Case20 = Expect<Equal<Debug<UpdatePayload<{ id: string; 1: null; 0: unknown; ID: string }>>, { id: string; 1?: null; 0?: unknown; ID?: string }>>
type Case21 = Expect<Equal<Debug<UpdatePayload<{ id: number; readonly 'a.b'?: false; 1?: Date }>>, { id: number; readonly 'a.b'?: false; 1?: Date }>>
// @ts-expect-error 22
{ type Try = UpdatePayload<{ readonly ''?: RegExp; readonly then?: '' }> }
type Case23 = Expect<Equal<Debug<UpdatePayload<{ 12?: string[]; deck?: ''; id: string | number }>>, { id: string | number; 12?: string[]; deck?: '' }>>
type Case24 = Expect<Equal<Debug<UpdatePayload<{ length?: symbol; id: 'day' | 'year'; ID: string }>>, { id: 'day' | 'year'; length?: symbol; ID?: string }>>
type Case25 = Expect<Equal<Debug<UpdatePayload<Entry>>, { id: 7; readonly idle?: string }>>
// @ts-expect-error 26
{ type Try = UpdatePayload<{ 'a.b': () => void; x: string | null; ID: string }> }
type Case27 = Expect<Equal<Debug<UpdatePayload<{ port: 'Oban'; ID: string; readonly id: string | number }>>, { readonly id: string | number; port?: 'Oban'; ID?: string }>>
type Case28 = Expect<Equal<Debug<UpdatePayload<{ then: 0; readonly valueOf?: false; id: string | number }>>, { id: string | number; then?: 0; readonly valueOf?: false }>>
type Case29 = Expect<Equal<Debug<UpdatePayload<Entry2>>, { id: string; fare?: true; x?: boolean }>>
type Case30 = Expect<Equal<Debug<UpdatePayload<{ x: undefined; fare: { id: number }; id: string; ID: string }>>, { id: string; x?: undefined; fare?: { id: number }; ID?: string }>>
type Case31 = Expect<Equal<Debug<UpdatePayload<{ 'a.b': undefined; 'on time'?: undefined; id: 'day' | 'year' }>>, { id: 'day' | 'year'; 'a.b'?: undefined; 'on time'?: undefined }>>
type Case32 = Expect<Equal<Debug<UpdatePayload<{ id: 'day' | 'year'; port?: (number | undefined)[]; then: '' }>>, { id: 'day' | 'year'; port?: (number | undefined)[]; then?: '' }>>
type Case33 = Expect<Equal<Debug<UpdatePayload<{ readonly id: number; valueOf: 7; 'on time'?: { id: number } }>>, { readonly id: number; valueOf?: 7; 'on time'?: { id: number } }>>
type Case34 = Expect<Equal<Debug<UpdatePayload<{ readonly toString: null; id: 7; readonly ''?: Promise<string> }>>, { id: 7; readonly toString?: null; readonly ''?: Promise<string> }>>
type Case35 = Expect<Equal<Debug<UpdatePayload<{ 1: RegExp; constructor: number | undefined; readonly id: number }>>, { readonly id: number; 1?: RegExp; constructor?: number | undefined }>>
type Case36 = Expect<Equal<Debug<UpdatePayload<{ id: number; readonly x?: Promise<string>; valueOf: ''; idle: string }>>, { id: number; readonly x?: Promise<string>; valueOf?: ''; idle?: string }>>
type Case37 = Expect<Equal<Debug<UpdatePayload<{ '': unknown; id: 'day' | 'year'; constructor: (id: number) => string }>>, { id: 'day' | 'year'; ''?: unknown; constructor?: (id: number) => string }>>
type Case38 = Expect<Equal<Debug<UpdatePayload<{ readonly 12?: (id: number) => string; 'a.b': [string, number]; id: 7 }>>, { id: 7; readonly 12?: (id: number) => string; 'a.b'?: [string, number] }>>
// @ts-expect-error 39
{ type Try = UpdatePayload<{ 'first-class': unknown; deck?: Date; toString: { length: number } }> }
type Case40 = Expect<Equal<Debug<UpdatePayload<{ readonly id: string | number; seats: () => void; fare: [string, number] }>>, { readonly id: string | number; seats?: () => void; fare?: [string, number] }>>
type Case41 = Expect<Equal<Debug<UpdatePayload<{ fare: undefined; [tag]?: 'Oban'; id: 7 }>>, { id: 7; fare?: undefined; [tag]?: 'Oban' }>>
type Case42 = Expect<Equal<Debug<UpdatePayload<{ port: string | null; id: number; valueOf: undefined; 'first-class': null }>>, { id: number; port?: string | null; valueOf?: undefined; 'first-class'?: null }>>
type Case43 = Expect<Equal<Debug<UpdatePayload<{ id: `bike-${number}`; x: number; then: null; 'first-class'?: readonly [7] }>>, { id: `bike-${number}`; x?: number; then?: null; 'first-class'?: readonly [7] }>>
type Case44 = Expect<Equal<Debug<UpdatePayload<Entry3>>, { id: 7; fare?: () => void; name?: boolean; idle?: string }>>
type Case45 = Expect<Equal<Debug<UpdatePayload<{ id: `bike-${number}`; lastStop: [string, number]; '': number; toString: true }>>, { id: `bike-${number}`; lastStop?: [string, number]; ''?: number; toString?: true }>>
// @ts-expect-error 46
{ type Try = UpdatePayload<{ valueOf: 0; readonly 1: readonly [7]; constructor: symbol; dockId: string }> }
type Case47 = Expect<Equal<Debug<UpdatePayload<{ 1: RegExp; name: { id: number }; readonly id: number; x: (number | undefined)[] }>>, { readonly id: number; 1?: RegExp; name?: { id: number }; x?: (number | undefined)[] }>>
type Case48 = Expect<Equal<Debug<UpdatePayload<{ id: 7; constructor: Date; readonly valueOf?: (number | undefined)[]; ID: string }>>, { id: 7; constructor?: Date; readonly valueOf?: (number | undefined)[]; ID?: string }>>
type Case49 = Expect<Equal<Debug<UpdatePayload<{ length: readonly [7]; [tag]: () => void; id: 7 }>>, { id: 7; length?: readonly [7]; [tag]?: () => void }>>
type Case50 = Expect<Equal<Debug<UpdatePayload<{ 'a.b': unknown; seats: readonly [7]; x?: []; readonly ID: string; readonly id: 7 }>>, { readonly id: 7; 'a.b'?: unknown; seats?: readonly [7]; x?: []; readonly ID?: string }>>
type Case51 = Expect<Equal<Debug<UpdatePayload<{ id: 'day' | 'year'; deck: unknown; readonly ''?: number | undefined; idle: string }>>, { id: 'day' | 'year'; deck?: unknown; readonly ''?: number | undefined; idle?: string }>>
type Case52 = Expect<Equal<Debug<UpdatePayload<Entry4>>, { id: `bike-${number}`; readonly lastStop?: 'Oban'; 'a.b'?: '' }>>
type Case53 = Expect<Equal<Debug<UpdatePayload<{ readonly name: readonly number[]; readonly 0: true; readonly dockId: string; id: 7 }>>, { id: 7; readonly name?: readonly number[]; readonly 0?: true; readonly dockId?: string }>>
type Case54 = Expect<Equal<Debug<UpdatePayload<{ seats: unknown; id: 7; 1?: (number | undefined)[]; lastStop: (id: number) => string }>>, { id: 7; seats?: unknown; 1?: (number | undefined)[]; lastStop?: (id: number) => string }>>
type Case55 = Expect<Equal<Debug<UpdatePayload<{ deck: Map<string, number>; seats: [string, number]; dockId: string; id: 'day' | 'year' }>>, { id: 'day' | 'year'; deck?: Map<string, number>; seats?: [string, number]; dockId?: string }>>
type Case56 = Expect<Equal<Debug<UpdatePayload<{ 1: string | null; id: `bike-${number}`; readonly 12?: Date | null | undefined; port?: 0 }>>, { id: `bike-${number}`; 1?: string | null; readonly 12?: Date | null | undefined; port?: 0 }>>
type Case57 = Expect<Equal<Debug<UpdatePayload<{ id: number; x?: false; length: [string, number]; readonly name: unknown; dockId: string }>>, { id: number; x?: false; length?: [string, number]; readonly name?: unknown; dockId?: string }>>
type Case58 = Expect<Equal<Debug<UpdatePayload<{ id: `bike-${number}`; ''?: 0; fare: () => void; readonly 'on time'?: bigint; ids: string }>>, { id: `bike-${number}`; ''?: 0; fare?: () => void; readonly 'on time'?: bigint; ids?: string }>>
type Case59 = Expect<Equal<Debug<UpdatePayload<{ length: { length: number }; fare: unknown; toString: 7; ID: string; id: `bike-${number}` }>>, { id: `bike-${number}`; length?: { length: number }; fare?: unknown; toString?: 7; ID?: string }>>
type Case60 = Expect<Equal<Debug<UpdatePayload<{ readonly valueOf: Date; name: bigint; readonly '': readonly [7]; ids: string; id: string }>>, { id: string; readonly valueOf?: Date; name?: bigint; readonly ''?: readonly [7]; ids?: string }>>
type Case61 = Expect<Equal<Debug<UpdatePayload<{ then: bigint; readonly port: { id: number }; id: string | number; 12: Date; dockId: string }>>, { id: string | number; then?: bigint; readonly port?: { id: number }; 12?: Date; dockId?: string }>>
type Case62 = Expect<Equal<Debug<UpdatePayload<Entry5>>, { id: number; seats?: boolean; readonly lastStop?: string[]; ID?: string }>>
type Case63 = Expect<Equal<Debug<UpdatePayload<{ seats: string | null; readonly 'a.b': bigint; lastStop: unknown; dockId: string; id: string }>>, { id: string; seats?: string | null; readonly 'a.b'?: bigint; lastStop?: unknown; dockId?: string }>>
type Case64 = Expect<Equal<Debug<UpdatePayload<{ [mark]?: RegExp; length: boolean; lastStop: ''; id: string }>>, { id: string; [mark]?: RegExp; length?: boolean; lastStop?: '' }>>
type Case65 = Expect<Equal<Debug<UpdatePayload<{ readonly toString: unknown; 12: unknown; then: (id: number) => string; ID: string; id: number }>>, { id: number; readonly toString?: unknown; 12?: unknown; then?: (id: number) => string; ID?: string }>>
type Case66 = Expect<Equal<Debug<UpdatePayload<{ readonly id: 7; deck: string; 'a.b'?: symbol; readonly then: string | null; readonly ids: string }>>, { readonly id: 7; deck?: string; 'a.b'?: symbol; readonly then?: string | null; readonly ids?: string }>>
// @ts-expect-error 67
{ type Try = UpdatePayload<{ valueOf: undefined; [tag]: Date | null | undefined; 1?: number }> }
type Case68 = Expect<Equal<Debug<UpdatePayload<{ id: string | number; 'first-class': (id: number) => string; 12?: Map<string, number>; 'on time'?: [] }>>, { id: string | number; 'first-class'?: (id: number) => string; 12?: Map<string, number>; 'on time'?: [] }>>
type Case69 = Expect<Equal<Debug<UpdatePayload<Entry6>>, { id: 7; name?: 7; 'first-class'?: undefined; readonly valueOf?: readonly number[] }>>
type Case70 = Expect<Equal<Debug<UpdatePayload<Entry7>>, { id: string | number; 'on time'?: (id: number) => string; readonly dockId?: string }>>
// @ts-expect-error 71
{ type Try = UpdatePayload<{ port: (number | undefined)[]; seats?: (id: number) => string; readonly lastStop: []; idle: string }> }
type Case72 = Expect<Equal<Debug<UpdatePayload<Entry8>>, { readonly id: string; 0?: Date | null | undefined; 'first-class'?: []; idle?: string }>>
type Case73 = Expect<Equal<Debug<UpdatePayload<{ toString?: undefined; x: symbol; fare?: () => void; readonly ids: string; readonly id: `bike-${number}` }>>, { readonly id: `bike-${number}`; toString?: undefined; x?: symbol; fare?: () => void; readonly ids?: string }>>
type Case74 = Expect<Equal<Debug<UpdatePayload<{ readonly constructor: 'Oban'; 'a.b': [string, number]; id: string | number; toString: null; idle: string }>>, { id: string | number; readonly constructor?: 'Oban'; 'a.b'?: [string, number]; toString?: null; idle?: string }>>
type Case75 = Expect<Equal<Debug<UpdatePayload<{ readonly id: 'day' | 'year'; 0?: number | undefined; 'on time'?: readonly [7]; readonly port: string | null }>>, { readonly id: 'day' | 'year'; 0?: number | undefined; 'on time'?: readonly [7]; readonly port?: string | null }>>
type Case76 = Expect<Equal<Debug<UpdatePayload<{ 'on time': { id: number }; [mark]?: null; name?: Date; readonly id: number }>>, { readonly id: number; 'on time'?: { id: number }; [mark]?: null; name?: Date }>>
type Case77 = Expect<Equal<Debug<UpdatePayload<{ constructor: true; 0: (id: number) => string; id: `bike-${number}`; deck: { readonly at?: string }; idle: string }>>, { id: `bike-${number}`; constructor?: true; 0?: (id: number) => string; deck?: { readonly at?: string }; idle?: string }>>
type Case78 = Expect<Equal<Debug<UpdatePayload<{ [mark]: number | undefined; readonly 12: Promise<string>; ids: string; id: string | number }>>, { id: string | number; [mark]?: number | undefined; readonly 12?: Promise<string>; ids?: string }>>
type Case79 = Expect<Equal<Debug<UpdatePayload<{ id: string; [tag]?: Map<string, number>; readonly port?: false; toString: Date | null | undefined }>>, { id: string; [tag]?: Map<string, number>; readonly port?: false; toString?: Date | null | undefined }>>
type Case80 = Expect<Equal<Debug<UpdatePayload<Entry9>>, { id: number; ''?: readonly number[]; 'on time'?: boolean; [tag]?: unknown; ids?: string }>>
// @ts-expect-error 81
{ type Try = UpdatePayload<{ readonly [mark]?: Date | null | undefined; readonly lastStop?: Promise<string>; readonly deck: readonly number[] }> }
