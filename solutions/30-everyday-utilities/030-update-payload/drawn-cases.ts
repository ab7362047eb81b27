// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 18cd31671030
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import type { UpdatePayload } from './template'

interface Entry { readonly idle: string; id: 7 }
declare const tag: unique symbol
declare const mark: unique symbol
interface Entry2 { readonly port?: true; ids: string; id: 7 }
interface Entry3 { id: number; name: null; deck?: () => void }
interface Entry4 { id: 7; seats: number | undefined; 'a.b'?: boolean }
interface Entry5 { deck: symbol; '': (id: number) => string; id: string }
interface Entry6 { id: string | number; 'a.b'?: RegExp; readonly ID: string }
interface Entry7 { seats?: boolean; readonly lastStop: string[]; ID: string; id: number }
interface Entry8 { name?: 7; 'first-class': undefined; readonly valueOf: readonly number[]; id: 7 }
interface Entry9 { 1: { id: number }; 'on time': number | undefined; id: string | number; '': string[]; dockId: string }
interface Entry10 { deck?: null; [mark]: undefined; x?: { readonly at?: string }; id: 'day' | 'year' }

type Case1 = Expect<Equal<Debug<UpdatePayload<{ id: 7 }>>, { id: 7 }>>
// @ts-expect-error 2
{ type Try = UpdatePayload<{ 1: 7 }> }
// @ts-expect-error 3
{ const lost: UpdatePayload<{ id?: string }> = {} }
// @ts-expect-error 4
{ const lost: UpdatePayload<{ readonly id?: 7 }> = {} }
type Case5 = Expect<Equal<Debug<UpdatePayload<{ id: string; length?: bigint }>>, { id: string; length?: bigint }>>
// @ts-expect-error 6
{ const lost: UpdatePayload<{ id?: string | number }> = {} }
// @ts-expect-error 7
{ const lost: UpdatePayload<{ id?: `bike-${number}` }> = {} }
// @ts-expect-error 8
{ type Try = UpdatePayload<{ length?: number | undefined }> }
type Case9 = Expect<Equal<Debug<UpdatePayload<{ id: 'day' | 'year'; then: 'Oban' }>>, { id: 'day' | 'year'; then?: 'Oban' }>>
type Case10 = Expect<Equal<Debug<UpdatePayload<{ 'on time': []; id: string | number }>>, { id: string | number; 'on time'?: [] }>>
type Case11 = Expect<Equal<Debug<UpdatePayload<{ port: Date; ID: string; id: string }>>, { id: string; port?: Date; ID?: string }>>
type Case12 = Expect<Equal<Debug<UpdatePayload<{ '': false; constructor: 7; id: string }>>, { id: string; ''?: false; constructor?: 7 }>>
type Case13 = Expect<Equal<Debug<UpdatePayload<{ id: number; 12: Date; readonly ids: string }>>, { id: number; 12?: Date; readonly ids?: string }>>
type Case14 = Expect<Equal<Debug<UpdatePayload<{ id: number; deck: readonly [7]; ids: string }>>, { id: number; deck?: readonly [7]; ids?: string }>>
type Case15 = Expect<Equal<Debug<UpdatePayload<{ id: string; 1: null; 0: unknown; ID: string }>>, { id: string; 1?: null; 0?: unknown; ID?: string }>>
// @ts-expect-error 16
{ type Try = UpdatePayload<{ readonly ''?: RegExp; readonly then?: '' }> }
type Case17 = Expect<Equal<Debug<UpdatePayload<{ ''?: string[]; ID: string; id: string | number }>>, { id: string | number; ''?: string[]; ID?: string }>>
type Case18 = Expect<Equal<Debug<UpdatePayload<{ 0?: readonly number[]; id: number; ids: string }>>, { id: number; 0?: readonly number[]; ids?: string }>>
// @ts-expect-error 19
{ type Try = UpdatePayload<{ readonly '': number | undefined; idle: string }> }
type Case20 = Expect<Equal<Debug<UpdatePayload<{ id: string; 12: unknown; toString: 0; idle: string }>>, { id: string; 12?: unknown; toString?: 0; idle?: string }>>
type Case21 = Expect<Equal<Debug<UpdatePayload<Entry>>, { id: 7; readonly idle?: string }>>
type Case22 = Expect<Equal<Debug<UpdatePayload<{ port: unknown; readonly id: 7; 0: { length: number } }>>, { readonly id: 7; port?: unknown; 0?: { length: number } }>>
type Case23 = Expect<Equal<Debug<UpdatePayload<{ then: 0; readonly valueOf?: false; id: string | number }>>, { id: string | number; then?: 0; readonly valueOf?: false }>>
type Case24 = Expect<Equal<Debug<UpdatePayload<{ lastStop: Map<string, number>; readonly id: 7; 12: RegExp }>>, { readonly id: 7; lastStop?: Map<string, number>; 12?: RegExp }>>
type Case25 = Expect<Equal<Debug<UpdatePayload<{ x: undefined; fare: { id: number }; id: string; ID: string }>>, { id: string; x?: undefined; fare?: { id: number }; ID?: string }>>
type Case26 = Expect<Equal<Debug<UpdatePayload<{ 'a.b': undefined; 'on time'?: undefined; id: 'day' | 'year' }>>, { id: 'day' | 'year'; 'a.b'?: undefined; 'on time'?: undefined }>>
type Case27 = Expect<Equal<Debug<UpdatePayload<{ id: 'day' | 'year'; port?: (number | undefined)[]; then: '' }>>, { id: 'day' | 'year'; port?: (number | undefined)[]; then?: '' }>>
type Case28 = Expect<Equal<Debug<UpdatePayload<{ fare: []; name: Date | null | undefined; idle: string; id: 7 }>>, { id: 7; fare?: []; name?: Date | null | undefined; idle?: string }>>
type Case29 = Expect<Equal<Debug<UpdatePayload<{ readonly toString: null; id: 7; readonly ''?: Promise<string> }>>, { id: 7; readonly toString?: null; readonly ''?: Promise<string> }>>
type Case30 = Expect<Equal<Debug<UpdatePayload<{ id: 7; [tag]?: string | null }>>, { id: 7; [tag]?: string | null }>>
type Case31 = Expect<Equal<Debug<UpdatePayload<{ readonly 0?: boolean; readonly id: 'day' | 'year'; 1: string[] }>>, { readonly id: 'day' | 'year'; readonly 0?: boolean; 1?: string[] }>>
// @ts-expect-error 32
{ type Try = UpdatePayload<{ 'a.b': Date; [mark]?: [] }> }
type Case33 = Expect<Equal<Debug<UpdatePayload<{ [tag]: () => void; id: number }>>, { id: number; [tag]?: () => void }>>
type Case34 = Expect<Equal<Debug<UpdatePayload<Entry2>>, { id: 7; readonly port?: true; ids?: string }>>
type Case35 = Expect<Equal<Debug<UpdatePayload<Entry3>>, { id: number; name?: null; deck?: () => void }>>
// @ts-expect-error 36
{ type Try = UpdatePayload<{ port?: Date | null | undefined; readonly seats: readonly [7] }> }
type Case37 = Expect<Equal<Debug<UpdatePayload<{ readonly 12?: (id: number) => string; 'a.b': [string, number]; id: 7 }>>, { id: 7; readonly 12?: (id: number) => string; 'a.b'?: [string, number] }>>
type Case38 = Expect<Equal<Debug<UpdatePayload<{ fare: undefined; [tag]?: 'Oban'; id: 7 }>>, { id: 7; fare?: undefined; [tag]?: 'Oban' }>>
type Case39 = Expect<Equal<Debug<UpdatePayload<Entry4>>, { id: 7; seats?: number | undefined; 'a.b'?: boolean }>>
// @ts-expect-error 40
{ type Try = UpdatePayload<{ 'a.b'?: (number | undefined)[]; x: Map<string, number>; ids: string }> }
type Case41 = Expect<Equal<Debug<UpdatePayload<{ port: string | null; id: number; valueOf: undefined; 'first-class': null }>>, { id: number; port?: string | null; valueOf?: undefined; 'first-class'?: null }>>
type Case42 = Expect<Equal<Debug<UpdatePayload<{ id: `bike-${number}`; x: number; then: null; 'first-class'?: readonly [7] }>>, { id: `bike-${number}`; x?: number; then?: null; 'first-class'?: readonly [7] }>>
type Case43 = Expect<Equal<Debug<UpdatePayload<{ id: `bike-${number}`; length: []; 'a.b'?: unknown; readonly dockId: string }>>, { id: `bike-${number}`; length?: []; 'a.b'?: unknown; readonly dockId?: string }>>
type Case44 = Expect<Equal<Debug<UpdatePayload<Entry5>>, { id: string; deck?: symbol; ''?: (id: number) => string }>>
type Case45 = Expect<Equal<Debug<UpdatePayload<{ id: `bike-${number}`; lastStop: [string, number]; '': number; toString: true }>>, { id: `bike-${number}`; lastStop?: [string, number]; ''?: number; toString?: true }>>
type Case46 = Expect<Equal<Debug<UpdatePayload<{ 'a.b': readonly number[]; 12?: []; port?: null; readonly id: `bike-${number}` }>>, { readonly id: `bike-${number}`; 'a.b'?: readonly number[]; 12?: []; port?: null }>>
type Case47 = Expect<Equal<Debug<UpdatePayload<Entry6>>, { id: string | number; 'a.b'?: RegExp; readonly ID?: string }>>
// @ts-expect-error 48
{ type Try = UpdatePayload<{ toString: readonly number[]; deck: [string, number]; constructor: string[] }> }
type Case49 = Expect<Equal<Debug<UpdatePayload<{ 1: RegExp; name: { id: number }; readonly id: number; x: (number | undefined)[] }>>, { readonly id: number; 1?: RegExp; name?: { id: number }; x?: (number | undefined)[] }>>
type Case50 = Expect<Equal<Debug<UpdatePayload<{ 'a.b': unknown; seats: readonly [7]; x?: []; readonly ID: string; readonly id: 7 }>>, { readonly id: 7; 'a.b'?: unknown; seats?: readonly [7]; x?: []; readonly ID?: string }>>
type Case51 = Expect<Equal<Debug<UpdatePayload<{ then: Promise<string>; readonly id: string; 0?: readonly [7]; 'first-class': true }>>, { readonly id: string; then?: Promise<string>; 0?: readonly [7]; 'first-class'?: true }>>
type Case52 = Expect<Equal<Debug<UpdatePayload<{ id: 'day' | 'year'; length: () => void; '': { length: number }; readonly ids: string }>>, { id: 'day' | 'year'; length?: () => void; ''?: { length: number }; readonly ids?: string }>>
type Case53 = Expect<Equal<Debug<UpdatePayload<{ id: number; name: symbol; readonly constructor?: () => void; 12?: false; idle: string }>>, { id: number; name?: symbol; readonly constructor?: () => void; 12?: false; idle?: string }>>
type Case54 = Expect<Equal<Debug<UpdatePayload<{ deck: Map<string, number>; seats: [string, number]; dockId: string; id: 'day' | 'year' }>>, { id: 'day' | 'year'; deck?: Map<string, number>; seats?: [string, number]; dockId?: string }>>
type Case55 = Expect<Equal<Debug<UpdatePayload<{ 1: string | null; id: `bike-${number}`; readonly 12?: Date | null | undefined; port?: 0 }>>, { id: `bike-${number}`; 1?: string | null; readonly 12?: Date | null | undefined; port?: 0 }>>
type Case56 = Expect<Equal<Debug<UpdatePayload<{ id: `bike-${number}`; ''?: 0; fare: () => void; readonly 'on time'?: bigint; ids: string }>>, { id: `bike-${number}`; ''?: 0; fare?: () => void; readonly 'on time'?: bigint; ids?: string }>>
type Case57 = Expect<Equal<Debug<UpdatePayload<{ readonly valueOf: Date; name: bigint; readonly '': readonly [7]; ids: string; id: string }>>, { id: string; readonly valueOf?: Date; name?: bigint; readonly ''?: readonly [7]; ids?: string }>>
type Case58 = Expect<Equal<Debug<UpdatePayload<{ readonly id: `bike-${number}`; 'on time': number; port: Map<string, number>; idle: string }>>, { readonly id: `bike-${number}`; 'on time'?: number; port?: Map<string, number>; idle?: string }>>
type Case59 = Expect<Equal<Debug<UpdatePayload<{ then?: number | undefined; x: Date | null | undefined; 'a.b': number; idle: string; id: 7 }>>, { id: 7; then?: number | undefined; x?: Date | null | undefined; 'a.b'?: number; idle?: string }>>
type Case60 = Expect<Equal<Debug<UpdatePayload<Entry7>>, { id: number; seats?: boolean; readonly lastStop?: string[]; ID?: string }>>
type Case61 = Expect<Equal<Debug<UpdatePayload<{ seats: string | null; readonly 'a.b': bigint; lastStop: unknown; dockId: string; id: string }>>, { id: string; seats?: string | null; readonly 'a.b'?: bigint; lastStop?: unknown; dockId?: string }>>
type Case62 = Expect<Equal<Debug<UpdatePayload<{ [mark]?: RegExp; length: boolean; lastStop: ''; id: string }>>, { id: string; [mark]?: RegExp; length?: boolean; lastStop?: '' }>>
type Case63 = Expect<Equal<Debug<UpdatePayload<{ readonly toString: unknown; 12: unknown; then: (id: number) => string; ID: string; id: number }>>, { id: number; readonly toString?: unknown; 12?: unknown; then?: (id: number) => string; ID?: string }>>
type Case64 = Expect<Equal<Debug<UpdatePayload<{ id: number; 0: 'Oban'; readonly x: (id: number) => string; 1: [string, number]; dockId: string }>>, { id: number; 0?: 'Oban'; readonly x?: (id: number) => string; 1?: [string, number]; dockId?: string }>>
type Case65 = Expect<Equal<Debug<UpdatePayload<{ id: 'day' | 'year'; readonly fare: true; readonly seats: [string, number]; constructor: unknown }>>, { id: 'day' | 'year'; readonly fare?: true; readonly seats?: [string, number]; constructor?: unknown }>>
// @ts-expect-error 66
{ type Try = UpdatePayload<{ valueOf: undefined; [tag]: Date | null | undefined; 1?: number }> }
type Case67 = Expect<Equal<Debug<UpdatePayload<Entry8>>, { id: 7; name?: 7; 'first-class'?: undefined; readonly valueOf?: readonly number[] }>>
type Case68 = Expect<Equal<Debug<UpdatePayload<{ toString?: undefined; x: symbol; fare?: () => void; readonly ids: string; readonly id: `bike-${number}` }>>, { readonly id: `bike-${number}`; toString?: undefined; x?: symbol; fare?: () => void; readonly ids?: string }>>
type Case69 = Expect<Equal<Debug<UpdatePayload<{ readonly constructor: 'Oban'; 'a.b': [string, number]; id: string | number; toString: null; idle: string }>>, { id: string | number; readonly constructor?: 'Oban'; 'a.b'?: [string, number]; toString?: null; idle?: string }>>
// @ts-expect-error 70
{ type Try = UpdatePayload<{ fare: () => void; readonly 0: (id: number) => string; name?: { readonly at?: string }; dockId: string }> }
type Case71 = Expect<Equal<Debug<UpdatePayload<{ readonly length?: number | undefined; constructor: null; name: symbol; ID: string; readonly id: string | number }>>, { readonly id: string | number; readonly length?: number | undefined; constructor?: null; name?: symbol; ID?: string }>>
type Case72 = Expect<Equal<Debug<UpdatePayload<{ constructor: true; 0: (id: number) => string; id: `bike-${number}`; deck: { readonly at?: string }; idle: string }>>, { id: `bike-${number}`; constructor?: true; 0?: (id: number) => string; deck?: { readonly at?: string }; idle?: string }>>
type Case73 = Expect<Equal<Debug<UpdatePayload<Entry9>>, { id: string | number; 1?: { id: number }; 'on time'?: number | undefined; ''?: string[]; dockId?: string }>>
type Case74 = Expect<Equal<Debug<UpdatePayload<{ valueOf: string | null; id: `bike-${number}`; [mark]: (number | undefined)[]; ID: string }>>, { id: `bike-${number}`; valueOf?: string | null; [mark]?: (number | undefined)[]; ID?: string }>>
type Case75 = Expect<Equal<Debug<UpdatePayload<{ [mark]: number | undefined; readonly 12: Promise<string>; ids: string; id: string | number }>>, { id: string | number; [mark]?: number | undefined; readonly 12?: Promise<string>; ids?: string }>>
type Case76 = Expect<Equal<Debug<UpdatePayload<Entry10>>, { id: 'day' | 'year'; deck?: null; [mark]?: undefined; x?: { readonly at?: string } }>>
type Case77 = Expect<Equal<Debug<UpdatePayload<{ id: string | number; constructor: { length: number }; [tag]: { id: number }; then: boolean; dockId: string }>>, { id: string | number; constructor?: { length: number }; [tag]?: { id: number }; then?: boolean; dockId?: string }>>
