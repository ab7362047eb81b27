// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 0aee451831d7
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import type { UpdatePayload } from './template'

declare const tag: unique symbol
interface Entry { port: string[]; id: string | number; readonly ids: string }
interface Entry2 { readonly 'on time'?: Date; id: 'day' | 'year'; ID: string }
interface Entry3 { length: () => void; readonly fare: false; été: false; id: 7 }
interface Entry4 { constructor: () => void; name?: null; readonly id: 'day' | 'year' }
interface Entry5 { 'first-class': string[]; 0: unknown; readonly id: string | number; 1.5: [] }
interface Entry6 { été?: { name: string; message: string }; 0?: unknown; lastStop?: true; dockId: string; readonly id: string | number }
declare const mark: unique symbol
interface Entry7 { id: `bike-${number}`; [mark]?: (id: number) => string; readonly [tag]: []; readonly fare: unknown }

type Case1 = Expect<Equal<Debug<UpdatePayload<{ id: 7 }>>, { id: 7 }>>
type Case2 = Expect<Equal<Debug<UpdatePayload<{ id: number }>>, { id: number }>>
type Case3 = Expect<Equal<Debug<UpdatePayload<{ id: string }>>, { id: string }>>
// @ts-expect-error 4
{ type Try = UpdatePayload<{ Id: [] }> }
type Case5 = Expect<Equal<Debug<UpdatePayload<{ id: 7; x: 0 }>>, { id: 7; x?: 0 }>>
// @ts-expect-error 6
{ type Try = UpdatePayload<{ port: [] }> }
type Case7 = Expect<Equal<Debug<UpdatePayload<{ readonly id: 7 }>>, { readonly id: 7 }>>
// @ts-expect-error 8
{ type Try = UpdatePayload<{ '': symbol }> }
// @ts-expect-error 9
{ type Try = UpdatePayload<{ 1.5?: null }> }
// @ts-expect-error 10
{ type Try = UpdatePayload<{ ids: string }> }
// @ts-expect-error 11
{ type Try = UpdatePayload<{ '7': string[] }> }
type Case12 = Expect<Equal<Debug<UpdatePayload<{ id: 'day' | 'year' }>>, { id: 'day' | 'year' }>>
// @ts-expect-error 13
{ type Try = UpdatePayload<{ dockId: string }> }
type Case14 = Expect<Equal<Debug<UpdatePayload<{ id: string | number }>>, { id: string | number }>>
type Case15 = Expect<Equal<Debug<UpdatePayload<{ readonly id: number }>>, { readonly id: number }>>
type Case16 = Expect<Equal<Debug<UpdatePayload<{ readonly id: string }>>, { readonly id: string }>>
type Case17 = Expect<Equal<Debug<UpdatePayload<{ id: `bike-${number}` }>>, { id: `bike-${number}` }>>
// @ts-expect-error 18
{ const lost: UpdatePayload<{ id?: number }> = {} }
// @ts-expect-error 19
{ const lost: UpdatePayload<{ id?: string }> = {} }
type Case20 = Expect<Equal<Debug<UpdatePayload<{ id: 7; readonly Id?: '' }>>, { id: 7; readonly Id?: '' }>>
type Case21 = Expect<Equal<Debug<UpdatePayload<{ 0: undefined; id: number }>>, { id: number; 0?: undefined }>>
type Case22 = Expect<Equal<Debug<UpdatePayload<{ readonly id: string | number }>>, { readonly id: string | number }>>
type Case23 = Expect<Equal<Debug<UpdatePayload<{ readonly id: `bike-${number}` }>>, { readonly id: `bike-${number}` }>>
// @ts-expect-error 24
{ const lost: UpdatePayload<{ id?: 'day' | 'year' }> = {} }
type Case25 = Expect<Equal<Debug<UpdatePayload<{ id: 7; deck?: [string, number] }>>, { id: 7; deck?: [string, number] }>>
// @ts-expect-error 26
{ const lost: UpdatePayload<{ id?: string | number }> = {} }
type Case27 = Expect<Equal<Debug<UpdatePayload<{ name: RegExp; id: 7; ports: bigint }>>, { id: 7; name?: RegExp; ports?: bigint }>>
// @ts-expect-error 28
{ type Try = UpdatePayload<{ 0: []; port: number | undefined }> }
type Case29 = Expect<Equal<Debug<UpdatePayload<{ 'on time': string | null; id: string }>>, { id: string; 'on time'?: string | null }>>
type Case30 = Expect<Equal<Debug<UpdatePayload<{ id: 7; readonly then?: { id: number } }>>, { id: 7; readonly then?: { id: number } }>>
type Case31 = Expect<Equal<Debug<UpdatePayload<{ name?: readonly number[]; Id: 0; id: 7 }>>, { id: 7; name?: readonly number[]; Id?: 0 }>>
// @ts-expect-error 32
{ const lost: UpdatePayload<{ readonly id?: 'day' | 'year' }> = {} }
type Case33 = Expect<Equal<Debug<UpdatePayload<{ length?: 'Oban'; ids: string; id: string }>>, { id: string; length?: 'Oban'; ids?: string }>>
// @ts-expect-error 34
{ const lost: UpdatePayload<{ readonly id?: `bike-${number}` }> = {} }
// @ts-expect-error 35
{ type Try = UpdatePayload<{ '': false; readonly then?: undefined }> }
// @ts-expect-error 36
{ type Try = UpdatePayload<{ 0?: { name: string; message: string } }> }
type Case37 = Expect<Equal<Debug<UpdatePayload<{ length?: []; id: 7; then: Map<string, number> }>>, { id: 7; length?: []; then?: Map<string, number> }>>
type Case38 = Expect<Equal<Debug<UpdatePayload<{ id: 7; été?: [string, number]; 'a.b': undefined }>>, { id: 7; été?: [string, number]; 'a.b'?: undefined }>>
type Case39 = Expect<Equal<Debug<UpdatePayload<{ été: string[]; length: 7; ID: string; id: string }>>, { id: string; été?: string[]; length?: 7; ID?: string }>>
type Case40 = Expect<Equal<Debug<UpdatePayload<{ id: number; 12: undefined; 1: Map<string, number> }>>, { id: number; 12?: undefined; 1?: Map<string, number> }>>
type Case41 = Expect<Equal<Debug<UpdatePayload<{ id: string | number; 0?: 7; size?: { id: number } }>>, { id: string | number; 0?: 7; size?: { id: number } }>>
type Case42 = Expect<Equal<Debug<UpdatePayload<{ id: 7; 1: false; '': []; port?: unknown; ID: string }>>, { id: 7; 1?: false; ''?: []; port?: unknown; ID?: string }>>
type Case43 = Expect<Equal<Debug<UpdatePayload<{ id: 7; x: Promise<string>; _tag: false; idle: string }>>, { id: 7; x?: Promise<string>; _tag?: false; idle?: string }>>
type Case44 = Expect<Equal<Debug<UpdatePayload<{ readonly size?: [string, number]; ids: string; id: 7 }>>, { id: 7; readonly size?: [string, number]; ids?: string }>>
type Case45 = Expect<Equal<Debug<UpdatePayload<{ id: string; 1: unknown; 12: Date; readonly '7': bigint }>>, { id: string; 1?: unknown; 12?: Date; readonly '7'?: bigint }>>
// @ts-expect-error 46
{ type Try = UpdatePayload<{ été: string; readonly x?: 7; readonly idle: string }> }
type Case47 = Expect<Equal<Debug<UpdatePayload<{ 1.5?: Date; x?: RegExp; 0?: Promise<string>; id: number }>>, { id: number; 1.5?: Date; x?: RegExp; 0?: Promise<string> }>>
type Case48 = Expect<Equal<Debug<UpdatePayload<{ id: `bike-${number}`; 1?: true; '7': null; idle: string }>>, { id: `bike-${number}`; 1?: true; '7'?: null; idle?: string }>>
type Case49 = Expect<Equal<Debug<UpdatePayload<{ id: 'day' | 'year'; '7': RegExp; readonly dockId: string }>>, { id: 'day' | 'year'; '7'?: RegExp; readonly dockId?: string }>>
// @ts-expect-error 50
{ type Try = UpdatePayload<{ readonly 'first-class'?: RegExp; readonly 'a.b'?: '' }> }
type Case51 = Expect<Equal<Debug<UpdatePayload<{ id: 'day' | 'year'; _tag?: []; readonly ports?: ''; Id: [] }>>, { id: 'day' | 'year'; _tag?: []; readonly ports?: ''; Id?: [] }>>
// @ts-expect-error 52
{ type Try = UpdatePayload<{ 12?: Date | null | undefined; readonly 1: readonly [7] }> }
// @ts-expect-error 53
{ type Try = UpdatePayload<{ ports: undefined; readonly port: undefined; 1.5: 'Oban' }> }
type Case54 = Expect<Equal<Debug<UpdatePayload<{ id: number; _tag?: { length: number }; then: 0; readonly 0: 0 }>>, { id: number; _tag?: { length: number }; then?: 0; readonly 0?: 0 }>>
type Case55 = Expect<Equal<Debug<UpdatePayload<{ readonly id: string; 'first-class': readonly [7]; x?: unknown }>>, { readonly id: string; 'first-class'?: readonly [7]; x?: unknown }>>
type Case56 = Expect<Equal<Debug<UpdatePayload<{ port: false; readonly 1.5?: string; dockId: string; id: string }>>, { id: string; port?: false; readonly 1.5?: string; dockId?: string }>>
type Case57 = Expect<Equal<Debug<UpdatePayload<{ readonly 1.5?: () => void; id: string; Id?: { length: number } }>>, { id: string; readonly 1.5?: () => void; Id?: { length: number } }>>
type Case58 = Expect<Equal<Debug<UpdatePayload<{ prototype: ''; 12?: Date; readonly id: string; readonly ID: string }>>, { readonly id: string; prototype?: ''; 12?: Date; readonly ID?: string }>>
type Case59 = Expect<Equal<Debug<UpdatePayload<{ id: string; size: symbol; readonly 0: number; 1: RegExp; ID: string }>>, { id: string; size?: symbol; readonly 0?: number; 1?: RegExp; ID?: string }>>
// @ts-expect-error 60
{ type Try = UpdatePayload<{ readonly [tag]?: { id: number } }> }
// @ts-expect-error 61
{ type Try = UpdatePayload<{ _tag: readonly number[]; 1.5: 0; fare?: () => void; idle: string }> }
type Case62 = Expect<Equal<Debug<UpdatePayload<{ 1: () => void; readonly ''?: null; 'on time': boolean; readonly id: 7 }>>, { readonly id: 7; 1?: () => void; readonly ''?: null; 'on time'?: boolean }>>
type Case63 = Expect<Equal<Debug<UpdatePayload<{ _tag?: readonly number[]; ''?: bigint; id: 'day' | 'year'; ids: string }>>, { id: 'day' | 'year'; _tag?: readonly number[]; ''?: bigint; ids?: string }>>
type Case64 = Expect<Equal<Debug<UpdatePayload<{ id: string; lastStop: unknown; ports: boolean; port: number | undefined }>>, { id: string; lastStop?: unknown; ports?: boolean; port?: number | undefined }>>
type Case65 = Expect<Equal<Debug<UpdatePayload<{ readonly name: () => void; '': true; 0: unknown; id: number; ID: string }>>, { id: number; readonly name?: () => void; ''?: true; 0?: unknown; ID?: string }>>
// @ts-expect-error 66
{ type Try = UpdatePayload<{ readonly constructor: () => void; name: Date; toString: () => string }> }
type Case67 = Expect<Equal<Debug<UpdatePayload<{ readonly 12?: null; readonly id: 7; ''?: number | undefined; '7': unknown }>>, { readonly id: 7; readonly 12?: null; ''?: number | undefined; '7'?: unknown }>>
type Case68 = Expect<Equal<Debug<UpdatePayload<{ fare: Map<string, number>; Id: (id: number) => string; readonly id: string }>>, { readonly id: string; fare?: Map<string, number>; Id?: (id: number) => string }>>
type Case69 = Expect<Equal<Debug<UpdatePayload<{ id: `bike-${number}`; 'on time': undefined; readonly lastStop: readonly [7] }>>, { id: `bike-${number}`; 'on time'?: undefined; readonly lastStop?: readonly [7] }>>
// @ts-expect-error 70
{ type Try = UpdatePayload<{ then: bigint; 'first-class'?: unknown; length: null; readonly ID: string }> }
// @ts-expect-error 71
{ type Try = UpdatePayload<{ readonly lastStop?: (id: number) => string; 'on time': true; size?: symbol }> }
type Case72 = Expect<Equal<Debug<UpdatePayload<Entry>>, { id: string | number; port?: string[]; readonly ids?: string }>>
type Case73 = Expect<Equal<Debug<UpdatePayload<Entry2>>, { id: 'day' | 'year'; readonly 'on time'?: Date; ID?: string }>>
// @ts-expect-error 74
{ type Try = UpdatePayload<{ 'on time': (number | undefined)[]; Id?: [string, number]; readonly deck: [] }> }
// @ts-expect-error 75
{ type Try = UpdatePayload<{ prototype?: Date; été: { length: number }; 1: boolean; readonly ids: string }> }
// @ts-expect-error 76
{ type Try = UpdatePayload<{ length: Map<string, number>; _tag?: string | null; size: Map<string, number> }> }
type Case77 = Expect<Equal<Debug<UpdatePayload<Entry3>>, { id: 7; length?: () => void; readonly fare?: false; été?: false }>>
type Case78 = Expect<Equal<Debug<UpdatePayload<{ id: string | number; readonly 'a.b': { readonly at?: string }; 1: null; ID: string }>>, { id: string | number; readonly 'a.b'?: { readonly at?: string }; 1?: null; ID?: string }>>
type Case79 = Expect<Equal<Debug<UpdatePayload<{ '7'?: string[]; prototype: readonly [7]; idle: string; readonly id: string | number }>>, { readonly id: string | number; '7'?: string[]; prototype?: readonly [7]; idle?: string }>>
type Case80 = Expect<Equal<Debug<UpdatePayload<{ 'a.b': 0; été: Date; then?: Date | null | undefined; readonly id: string; ids: string }>>, { readonly id: string; 'a.b'?: 0; été?: Date; then?: Date | null | undefined; ids?: string }>>
type Case81 = Expect<Equal<Debug<UpdatePayload<{ port: boolean; readonly ports: 7; '': { readonly at?: string }; dockId: string; id: 7 }>>, { id: 7; port?: boolean; readonly ports?: 7; ''?: { readonly at?: string }; dockId?: string }>>
type Case82 = Expect<Equal<Debug<UpdatePayload<{ size: RegExp; name: { id: number }; readonly id: number; port: (number | undefined)[] }>>, { readonly id: number; size?: RegExp; name?: { id: number }; port?: (number | undefined)[] }>>
type Case83 = Expect<Equal<Debug<UpdatePayload<Entry4>>, { readonly id: 'day' | 'year'; constructor?: () => void; name?: null }>>
type Case84 = Expect<Equal<Debug<UpdatePayload<{ readonly x?: ''; readonly deck: null; readonly fare: { id: number }; readonly id: number }>>, { readonly id: number; readonly x?: ''; readonly deck?: null; readonly fare?: { id: number } }>>
type Case85 = Expect<Equal<Debug<UpdatePayload<{ id: 'day' | 'year'; toString: () => string; readonly size: string[]; 'a.b': string | null }>>, { id: 'day' | 'year'; toString?: () => string; readonly size?: string[]; 'a.b'?: string | null }>>
type Case86 = Expect<Equal<Debug<UpdatePayload<{ readonly then: undefined; fare: (number | undefined)[]; ports: { id: number }; id: string }>>, { id: string; readonly then?: undefined; fare?: (number | undefined)[]; ports?: { id: number } }>>
type Case87 = Expect<Equal<Debug<UpdatePayload<{ deck?: bigint; readonly 'a.b': unknown; 0?: []; ids: string; readonly id: `bike-${number}` }>>, { readonly id: `bike-${number}`; deck?: bigint; readonly 'a.b'?: unknown; 0?: []; ids?: string }>>
type Case88 = Expect<Equal<Debug<UpdatePayload<Entry5>>, { readonly id: string | number; 'first-class'?: string[]; 0?: unknown; 1.5?: [] }>>
type Case89 = Expect<Equal<Debug<UpdatePayload<{ id: number; 0: () => void; readonly port?: Date | null | undefined; Id?: string | null; idle: string }>>, { id: number; 0?: () => void; readonly port?: Date | null | undefined; Id?: string | null; idle?: string }>>
type Case90 = Expect<Equal<Debug<UpdatePayload<{ readonly id: 7; '7': { length: number }; 'first-class': { name: string; message: string }; idle: string }>>, { readonly id: 7; '7'?: { length: number }; 'first-class'?: { name: string; message: string }; idle?: string }>>
type Case91 = Expect<Equal<Debug<UpdatePayload<{ ''?: [string, number]; Id: { name: string; message: string }; 12: Promise<string>; readonly dockId: string; id: 7 }>>, { id: 7; ''?: [string, number]; Id?: { name: string; message: string }; 12?: Promise<string>; readonly dockId?: string }>>
type Case92 = Expect<Equal<Debug<UpdatePayload<Entry6>>, { readonly id: string | number; été?: { name: string; message: string }; 0?: unknown; lastStop?: true; dockId?: string }>>
// @ts-expect-error 93
{ type Try = UpdatePayload<{ [mark]?: { readonly at?: string }; [tag]: Promise<string>; idle: string }> }
type Case94 = Expect<Equal<Debug<UpdatePayload<{ readonly valueOf: () => number; readonly 'first-class': readonly [7]; [tag]: true; readonly idle: string; id: number }>>, { id: number; readonly valueOf?: () => number; readonly 'first-class'?: readonly [7]; [tag]?: true; readonly idle?: string }>>
type Case95 = Expect<Equal<Debug<UpdatePayload<Entry7>>, { id: `bike-${number}`; [mark]?: (id: number) => string; readonly [tag]?: []; readonly fare?: unknown }>>
