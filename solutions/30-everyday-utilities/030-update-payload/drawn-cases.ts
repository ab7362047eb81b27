// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 6bc6c82ee162
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import type { UpdatePayload } from './template'

interface Entry { id: 7; readonly idle: string }
interface Entry2 { fare?: true; x: boolean; id: string }
declare const mark: unique symbol
declare const tag: unique symbol
interface Entry3 { seats?: boolean; readonly lastStop: string[]; ID: string; id: number }
interface Entry4 { name?: 7; 'first-class': undefined; readonly valueOf: readonly number[]; id: 7 }
interface Entry5 { 0: Date | null | undefined; readonly id: string; 'first-class': []; idle: string }
interface Entry6 { id: number; ''?: readonly number[]; 'on time': boolean; [tag]: unknown; ids: string }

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
{ type Try = UpdatePayload<{ 12?: false }> }
// @ts-expect-error 10
{ type Try = UpdatePayload<{ deck: true }> }
// @ts-expect-error 11
{ const lost: UpdatePayload<{ id?: string }> = {} }
type Case12 = Expect<Equal<Debug<UpdatePayload<{ seats: RegExp; id: number }>>, { id: number; seats?: RegExp }>>
type Case13 = Expect<Equal<Debug<UpdatePayload<{ dockId: string; id: string }>>, { id: string; dockId?: string }>>
type Case14 = Expect<Equal<Debug<UpdatePayload<{ id: string; length?: bigint }>>, { id: string; length?: bigint }>>
type Case15 = Expect<Equal<Debug<UpdatePayload<{ id: 7; ''?: 0; dockId: string }>>, { id: 7; ''?: 0; dockId?: string }>>
// @ts-expect-error 16
{ const lost: UpdatePayload<{ id?: string | number }> = {} }
// @ts-expect-error 17
{ const lost: UpdatePayload<{ id?: `bike-${number}` }> = {} }
// @ts-expect-error 18
{ type Try = UpdatePayload<{ length?: number | undefined }> }
type Case19 = Expect<Equal<Debug<UpdatePayload<{ id: 'day' | 'year'; then: 'Oban' }>>, { id: 'day' | 'year'; then?: 'Oban' }>>
type Case20 = Expect<Equal<Debug<UpdatePayload<{ '': symbol; 0?: unknown; id: string }>>, { id: string; ''?: symbol; 0?: unknown }>>
// @ts-expect-error 21
{ type Try = UpdatePayload<{ 'a.b': { readonly at?: string } }> }
type Case22 = Expect<Equal<Debug<UpdatePayload<{ 'a.b'?: string[]; id: 7; ids: string }>>, { id: 7; 'a.b'?: string[]; ids?: string }>>
// @ts-expect-error 23
{ type Try = UpdatePayload<{ 0?: null; name: boolean; ids: string }> }
type Case24 = Expect<Equal<Debug<UpdatePayload<{ 0?: symbol; ID: string; id: string | number }>>, { id: string | number; 0?: symbol; ID?: string }>>
type Case25 = Expect<Equal<Debug<UpdatePayload<{ 12?: string[]; deck?: ''; id: string | number }>>, { id: string | number; 12?: string[]; deck?: '' }>>
// @ts-expect-error 26
{ type Try = UpdatePayload<{ then: 7; 1: { id: number }; dockId: string }> }
type Case27 = Expect<Equal<Debug<UpdatePayload<Entry>>, { id: 7; readonly idle?: string }>>
// @ts-expect-error 28
{ type Try = UpdatePayload<{ 'a.b': () => void; x: string | null; ID: string }> }
// @ts-expect-error 29
{ type Try = UpdatePayload<{ 'first-class'?: { length: number }; ids: string }> }
type Case30 = Expect<Equal<Debug<UpdatePayload<{ port: 'Oban'; ID: string; readonly id: string | number }>>, { readonly id: string | number; port?: 'Oban'; ID?: string }>>
type Case31 = Expect<Equal<Debug<UpdatePayload<{ then: 0; readonly valueOf?: false; id: string | number }>>, { id: string | number; then?: 0; readonly valueOf?: false }>>
type Case32 = Expect<Equal<Debug<UpdatePayload<{ lastStop: Map<string, number>; readonly id: 7; 12: RegExp }>>, { readonly id: 7; lastStop?: Map<string, number>; 12?: RegExp }>>
type Case33 = Expect<Equal<Debug<UpdatePayload<Entry2>>, { id: string; fare?: true; x?: boolean }>>
type Case34 = Expect<Equal<Debug<UpdatePayload<{ 'a.b': undefined; 'on time'?: undefined; id: 'day' | 'year' }>>, { id: 'day' | 'year'; 'a.b'?: undefined; 'on time'?: undefined }>>
type Case35 = Expect<Equal<Debug<UpdatePayload<{ id: 'day' | 'year'; port?: (number | undefined)[]; then: '' }>>, { id: 'day' | 'year'; port?: (number | undefined)[]; then?: '' }>>
type Case36 = Expect<Equal<Debug<UpdatePayload<{ id: `bike-${number}`; deck: []; readonly x: readonly number[] }>>, { id: `bike-${number}`; deck?: []; readonly x?: readonly number[] }>>
type Case37 = Expect<Equal<Debug<UpdatePayload<{ readonly toString: null; id: 7; readonly ''?: Promise<string> }>>, { id: 7; readonly toString?: null; readonly ''?: Promise<string> }>>
// @ts-expect-error 38
{ type Try = UpdatePayload<{ 'a.b': Date; [mark]?: [] }> }
type Case39 = Expect<Equal<Debug<UpdatePayload<{ id: number; 1: readonly [7]; readonly 'a.b': boolean; seats?: 0 }>>, { id: number; 1?: readonly [7]; readonly 'a.b'?: boolean; seats?: 0 }>>
// @ts-expect-error 40
{ type Try = UpdatePayload<{ port?: Date | null | undefined; readonly seats: readonly [7] }> }
// @ts-expect-error 41
{ type Try = UpdatePayload<{ readonly toString: RegExp; readonly '': unknown; idle: string }> }
type Case42 = Expect<Equal<Debug<UpdatePayload<{ id: number; readonly x?: Promise<string>; valueOf: ''; idle: string }>>, { id: number; readonly x?: Promise<string>; valueOf?: ''; idle?: string }>>
type Case43 = Expect<Equal<Debug<UpdatePayload<{ '': unknown; id: 'day' | 'year'; constructor: (id: number) => string }>>, { id: 'day' | 'year'; ''?: unknown; constructor?: (id: number) => string }>>
type Case44 = Expect<Equal<Debug<UpdatePayload<{ readonly 12?: (id: number) => string; 'a.b': [string, number]; id: 7 }>>, { id: 7; readonly 12?: (id: number) => string; 'a.b'?: [string, number] }>>
type Case45 = Expect<Equal<Debug<UpdatePayload<{ x?: undefined; readonly '': Date; 12: number | undefined; id: number }>>, { id: number; x?: undefined; readonly ''?: Date; 12?: number | undefined }>>
type Case46 = Expect<Equal<Debug<UpdatePayload<{ readonly id: string | number; fare?: { length: number }; constructor: 0 }>>, { readonly id: string | number; fare?: { length: number }; constructor?: 0 }>>
type Case47 = Expect<Equal<Debug<UpdatePayload<{ fare: undefined; [tag]?: 'Oban'; id: 7 }>>, { id: 7; fare?: undefined; [tag]?: 'Oban' }>>
// @ts-expect-error 48
{ type Try = UpdatePayload<{ 'a.b'?: (number | undefined)[]; x: Map<string, number>; ids: string }> }
type Case49 = Expect<Equal<Debug<UpdatePayload<{ id: 7; readonly valueOf?: undefined; 1: { name: string; message: string } }>>, { id: 7; readonly valueOf?: undefined; 1?: { name: string; message: string } }>>
type Case50 = Expect<Equal<Debug<UpdatePayload<{ id: `bike-${number}`; x: number; then: null; 'first-class'?: readonly [7] }>>, { id: `bike-${number}`; x?: number; then?: null; 'first-class'?: readonly [7] }>>
type Case51 = Expect<Equal<Debug<UpdatePayload<{ id: `bike-${number}`; lastStop: [string, number]; '': number; toString: true }>>, { id: `bike-${number}`; lastStop?: [string, number]; ''?: number; toString?: true }>>
// @ts-expect-error 52
{ type Try = UpdatePayload<{ readonly length: bigint; readonly 'a.b': readonly number[]; port: 'Oban' }> }
// @ts-expect-error 53
{ type Try = UpdatePayload<{ valueOf: 0; readonly 1: readonly [7]; constructor: symbol; dockId: string }> }
// @ts-expect-error 54
{ type Try = UpdatePayload<{ toString: readonly number[]; deck: [string, number]; constructor: string[] }> }
type Case55 = Expect<Equal<Debug<UpdatePayload<{ 1: RegExp; name: { id: number }; readonly id: number; x: (number | undefined)[] }>>, { readonly id: number; 1?: RegExp; name?: { id: number }; x?: (number | undefined)[] }>>
type Case56 = Expect<Equal<Debug<UpdatePayload<{ id: 7; constructor: Date; readonly valueOf?: (number | undefined)[]; ID: string }>>, { id: 7; constructor?: Date; readonly valueOf?: (number | undefined)[]; ID?: string }>>
type Case57 = Expect<Equal<Debug<UpdatePayload<{ length: readonly [7]; [tag]: () => void; id: 7 }>>, { id: 7; length?: readonly [7]; [tag]?: () => void }>>
type Case58 = Expect<Equal<Debug<UpdatePayload<{ id: 'day' | 'year'; length: () => void; '': { id: number }; readonly ids: string }>>, { id: 'day' | 'year'; length?: () => void; ''?: { id: number }; readonly ids?: string }>>
type Case59 = Expect<Equal<Debug<UpdatePayload<{ id: 'day' | 'year'; deck: unknown; readonly ''?: number | undefined; idle: string }>>, { id: 'day' | 'year'; deck?: unknown; readonly ''?: number | undefined; idle?: string }>>
type Case60 = Expect<Equal<Debug<UpdatePayload<{ readonly name: readonly number[]; readonly 0: true; readonly dockId: string; id: 7 }>>, { id: 7; readonly name?: readonly number[]; readonly 0?: true; readonly dockId?: string }>>
type Case61 = Expect<Equal<Debug<UpdatePayload<{ deck: Map<string, number>; seats: [string, number]; dockId: string; id: 'day' | 'year' }>>, { id: 'day' | 'year'; deck?: Map<string, number>; seats?: [string, number]; dockId?: string }>>
type Case62 = Expect<Equal<Debug<UpdatePayload<{ id: string; readonly deck: undefined; fare: readonly [7]; toString: RegExp; ID: string }>>, { id: string; readonly deck?: undefined; fare?: readonly [7]; toString?: RegExp; ID?: string }>>
type Case63 = Expect<Equal<Debug<UpdatePayload<{ 1: string | null; id: `bike-${number}`; readonly 12?: Date | null | undefined; port?: 0 }>>, { id: `bike-${number}`; 1?: string | null; readonly 12?: Date | null | undefined; port?: 0 }>>
type Case64 = Expect<Equal<Debug<UpdatePayload<{ id: number; x?: false; length: [string, number]; readonly name: unknown; dockId: string }>>, { id: number; x?: false; length?: [string, number]; readonly name?: unknown; dockId?: string }>>
type Case65 = Expect<Equal<Debug<UpdatePayload<{ readonly valueOf: Date; name: bigint; readonly '': readonly [7]; ids: string; id: string }>>, { id: string; readonly valueOf?: Date; name?: bigint; readonly ''?: readonly [7]; ids?: string }>>
type Case66 = Expect<Equal<Debug<UpdatePayload<{ 1: Date; [tag]: unknown; ID: string; id: 'day' | 'year' }>>, { id: 'day' | 'year'; 1?: Date; [tag]?: unknown; ID?: string }>>
type Case67 = Expect<Equal<Debug<UpdatePayload<{ readonly fare: null; name: readonly number[]; seats: true; ID: string; id: 'day' | 'year' }>>, { id: 'day' | 'year'; readonly fare?: null; name?: readonly number[]; seats?: true; ID?: string }>>
type Case68 = Expect<Equal<Debug<UpdatePayload<{ then?: number | undefined; x: Date | null | undefined; 'a.b': number; idle: string; id: 7 }>>, { id: 7; then?: number | undefined; x?: Date | null | undefined; 'a.b'?: number; idle?: string }>>
type Case69 = Expect<Equal<Debug<UpdatePayload<Entry3>>, { id: number; seats?: boolean; readonly lastStop?: string[]; ID?: string }>>
type Case70 = Expect<Equal<Debug<UpdatePayload<{ [mark]?: RegExp; length: boolean; lastStop: ''; id: string }>>, { id: string; [mark]?: RegExp; length?: boolean; lastStop?: '' }>>
type Case71 = Expect<Equal<Debug<UpdatePayload<{ length: { readonly at?: string }; fare: unknown; toString: 7; ID: string; id: `bike-${number}` }>>, { id: `bike-${number}`; length?: { readonly at?: string }; fare?: unknown; toString?: 7; ID?: string }>>
type Case72 = Expect<Equal<Debug<UpdatePayload<{ then: bigint; readonly port: { length: number }; id: string | number; 12: Date; dockId: string }>>, { id: string | number; then?: bigint; readonly port?: { length: number }; 12?: Date; dockId?: string }>>
type Case73 = Expect<Equal<Debug<UpdatePayload<{ readonly id: 7; deck: string; 'a.b'?: symbol; readonly then: string | null; readonly ids: string }>>, { readonly id: 7; deck?: string; 'a.b'?: symbol; readonly then?: string | null; readonly ids?: string }>>
// @ts-expect-error 74
{ type Try = UpdatePayload<{ valueOf: undefined; [tag]: Date | null | undefined; 1?: number }> }
type Case75 = Expect<Equal<Debug<UpdatePayload<{ id: string | number; 'first-class': (id: number) => string; 12?: Map<string, number>; 'on time'?: [] }>>, { id: string | number; 'first-class'?: (id: number) => string; 12?: Map<string, number>; 'on time'?: [] }>>
type Case76 = Expect<Equal<Debug<UpdatePayload<Entry4>>, { id: 7; name?: 7; 'first-class'?: undefined; readonly valueOf?: readonly number[] }>>
type Case77 = Expect<Equal<Debug<UpdatePayload<{ constructor: true; 0: (id: number) => string; id: `bike-${number}`; deck: { id: number }; idle: string }>>, { id: `bike-${number}`; constructor?: true; 0?: (id: number) => string; deck?: { id: number }; idle?: string }>>
type Case78 = Expect<Equal<Debug<UpdatePayload<Entry5>>, { readonly id: string; 0?: Date | null | undefined; 'first-class'?: []; idle?: string }>>
type Case79 = Expect<Equal<Debug<UpdatePayload<{ toString?: undefined; x: symbol; fare?: () => void; readonly ids: string; readonly id: `bike-${number}` }>>, { readonly id: `bike-${number}`; toString?: undefined; x?: symbol; fare?: () => void; readonly ids?: string }>>
type Case80 = Expect<Equal<Debug<UpdatePayload<{ readonly constructor: 'Oban'; 'a.b': [string, number]; id: string | number; toString: null; idle: string }>>, { id: string | number; readonly constructor?: 'Oban'; 'a.b'?: [string, number]; toString?: null; idle?: string }>>
type Case81 = Expect<Equal<Debug<UpdatePayload<{ readonly id: 'day' | 'year'; 0?: number | undefined; 'on time'?: readonly [7]; readonly port: string | null }>>, { readonly id: 'day' | 'year'; 0?: number | undefined; 'on time'?: readonly [7]; readonly port?: string | null }>>
type Case82 = Expect<Equal<Debug<UpdatePayload<{ 'on time': { id: number }; [mark]?: null; name?: Date; readonly id: number }>>, { readonly id: number; 'on time'?: { id: number }; [mark]?: null; name?: Date }>>
// @ts-expect-error 83
{ type Try = UpdatePayload<{ fare: () => void; readonly 0: (id: number) => string; name?: { name: string; message: string }; dockId: string }> }
type Case84 = Expect<Equal<Debug<UpdatePayload<{ [mark]: number | undefined; readonly 12: Promise<string>; ids: string; id: string | number }>>, { id: string | number; [mark]?: number | undefined; readonly 12?: Promise<string>; ids?: string }>>
type Case85 = Expect<Equal<Debug<UpdatePayload<{ id: string; [tag]?: Map<string, number>; readonly port?: false; toString: Date | null | undefined }>>, { id: string; [tag]?: Map<string, number>; readonly port?: false; toString?: Date | null | undefined }>>
type Case86 = Expect<Equal<Debug<UpdatePayload<Entry6>>, { id: number; ''?: readonly number[]; 'on time'?: boolean; [tag]?: unknown; ids?: string }>>
