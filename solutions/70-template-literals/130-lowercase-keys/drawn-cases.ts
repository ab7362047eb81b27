// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 00ccf7983b55
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import type { LowercaseKeys } from './template'

interface Entry {}
interface Entry2 { X?: object }
interface Entry3 { 'A.B': undefined; Id: [] }
interface Entry4 { farÉ: unknown; été: null }
interface Entry5 { readonly id: -1; 12: true }
interface Entry6 { NAME: never; lÉngth?: null; port?: -1 }
interface Entry7 { 'a.b': [string, number]; Prototype: Set<7> }
interface Entry8 { _TAG?: '7'; THEN: 'Text/HTML'; 0: undefined }
interface Entry9 { 0: { in: { id?: 7 } }; sizÉ: { MaxAge: number } }
interface Entry10 { 12: symbol; 'on time': 0; conßtructor: () => void }
interface Entry11 { 12?: string | null; éTé: []; deck?: (id: number) => string }
declare const tag: unique symbol
interface Entry12 { lastStop: 0; '': 'Text/HTML'; readonly X?: never; ID: () => void }
interface Entry13 { '7'?: undefined; 1.5: false; 'A.B': readonly [7]; lÉngth: readonly number[] }
declare const mark: unique symbol
interface Entry14 { _tag: () => void; valuÉOf: () => number; 'First-Class': { Path: string }[]; NAME: [string, number] }
interface Entry15 { 1: '7'; portß: Uppercase<string>; [mark]: any; [tag]: string | number }

type Case1 = Expect<Equal<keyof LowercaseKeys<{}>, keyof {}>>
type Case2 = Expect<Equal<Debug<LowercaseKeys<{}>>, {}>>
type Case3 = Expect<Equal<Debug<LowercaseKeys<{ 0: [] }>>, { 0: [] }>>
type Case4 = Expect<Equal<Debug<LowercaseKeys<{ X?: 0 }>>, { x?: 0 }>>
type Case5 = Expect<Equal<Debug<LowercaseKeys<{ lAßtStop?: Error }>>, { laßtstop?: Error }>>
type Case6 = Expect<Equal<keyof LowercaseKeys<{ prototypÉ: number }>, keyof { prototypé: number }>>
type Case7 = Expect<Equal<Debug<LowercaseKeys<Entry>>, {}>>
type Case8 = Expect<Equal<keyof LowercaseKeys<{ port: true; farÉ: never }>, keyof { port: true; faré: never }>>
type Case9 = Expect<Equal<keyof LowercaseKeys<{ 'firßt-clAss': 7; 1?: [] }>, keyof { 'firßt-class': 7; 1?: [] }>>
type Case10 = Expect<Equal<Debug<LowercaseKeys<{ Name?: null; readonly id: 7 }>>, { name?: null; readonly id: 7 }>>
type Case11 = Expect<Equal<Debug<LowercaseKeys<{ 1.5?: Date; LASTSTOP: 'Oban' }>>, { 1.5?: Date; laststop: 'Oban' }>>
type Case12 = Expect<Equal<Debug<LowercaseKeys<{ 'On Time'?: ''; fare?: 'Oban' }>>, { 'on time'?: ''; fare?: 'Oban' }>>
type Case13 = Expect<Equal<Debug<LowercaseKeys<{ 1: any; deck: string | string[] }>>, { 1: any; deck: string | string[] }>>
type Case14 = Expect<Equal<Debug<LowercaseKeys<{ DECK: '7'; Id?: 'day' | 'night' }>>, { deck: '7'; id?: 'day' | 'night' }>>
type Case15 = Expect<Equal<Debug<LowercaseKeys<{ '7': never[]; readonly name: any }>>, { '7': never[]; readonly name: any }>>
type Case16 = Expect<Equal<Debug<LowercaseKeys<Entry2>>, { x?: object }>>
type Case17 = Expect<Equal<keyof LowercaseKeys<{ Port: string[]; ID: { id: number } }>, keyof { port: string[]; id: { id: number } }>>
type Case18 = Expect<Equal<Debug<LowercaseKeys<{ readonly 'A.b'?: RegExp; 'ON TIME': 0 }>>, { readonly 'a.b'?: RegExp; 'on time': 0 }>>
type Case19 = Expect<Equal<Debug<LowercaseKeys<{ 12: null; 1: () => void; PROTOTYPE: any }>>, { 12: null; 1: () => void; prototype: any }>>
type Case20 = Expect<Equal<Debug<LowercaseKeys<Entry3>>, { 'a.b': undefined; id: [] }>>
type Case21 = Expect<Equal<Debug<LowercaseKeys<Entry4>>, { faré: unknown; été: null }>>
type Case22 = Expect<Equal<Debug<LowercaseKeys<{ id?: false; x: 'day' | 'night'; 0?: 'Text/HTML' }>>, { id?: false; x: 'day' | 'night'; 0?: 'Text/HTML' }>>
type Case23 = Expect<Equal<Debug<LowercaseKeys<Entry5>>, { readonly id: -1; 12: true }>>
type Case24 = Expect<Equal<Debug<LowercaseKeys<{ Id?: { Path: string }[]; 'FIRST-CLASS'?: Function }>>, { id?: { Path: string }[]; 'first-class'?: Function }>>
type Case25 = Expect<Equal<Debug<LowercaseKeys<{ ToString: () => string; deck: boolean; 12?: 7[][] }>>, { tostring: () => string; deck: boolean; 12?: 7[][] }>>
type Case26 = Expect<Equal<keyof LowercaseKeys<{ 0: Promise<string>; then?: never; 1?: string | null }>, keyof { 0: Promise<string>; then?: never; 1?: string | null }>>
type Case27 = Expect<Equal<Debug<LowercaseKeys<{ 0: 'Text/HTML'; LastStop?: 'Text/HTML'; Length: any }>>, { 0: 'Text/HTML'; laststop?: 'Text/HTML'; length: any }>>
type Case28 = Expect<Equal<Debug<LowercaseKeys<{ ''?: string | number; size: never; 0: RegExp; '7'?: 7 }>>, { ''?: string | number; size: never; 0: RegExp; '7'?: 7 }>>
type Case29 = Expect<Equal<Debug<LowercaseKeys<{ readonly SIZE: ''; x?: [7?]; THEN: { Path: string }[] }>>, { readonly size: ''; x?: [7?]; then: { Path: string }[] }>>
type Case30 = Expect<Equal<Debug<LowercaseKeys<{ sizÉ?: 7; toString: () => string; readonly port?: any }>>, { sizé?: 7; tostring: () => string; readonly port?: any }>>
type Case31 = Expect<Equal<Debug<LowercaseKeys<{ fAre: { id: number }; namÉ?: RegExp; ''?: readonly [7] }>>, { fare: { id: number }; namé?: RegExp; ''?: readonly [7] }>>
type Case32 = Expect<Equal<Debug<LowercaseKeys<{ readonly size: Promise<string>; ports?: new () => Date }>>, { readonly size: Promise<string>; ports?: new () => Date }>>
type Case33 = Expect<Equal<keyof LowercaseKeys<{ PORT: [string, number]; x?: string | null; '7': unknown }>, keyof { port: [string, number]; x?: string | null; '7': unknown }>>
type Case34 = Expect<Equal<keyof LowercaseKeys<{ id?: { [key: string]: 7 }; lastStop?: never; _tag: symbol }>, keyof { id?: { [key: string]: 7 }; laststop?: never; _tag: symbol }>>
type Case35 = Expect<Equal<Debug<LowercaseKeys<{ 'on time': unknown; SIZE: { Path: string }[]; PORTS: never }>>, { 'on time': unknown; size: { Path: string }[]; ports: never }>>
type Case36 = Expect<Equal<Debug<LowercaseKeys<{ 1: (number | undefined)[]; 12: []; readonly X: {}; éTé: '' }>>, { 1: (number | undefined)[]; 12: []; readonly x: {}; été: '' }>>
type Case37 = Expect<Equal<Debug<LowercaseKeys<{ fAre?: string[]; 'on timÉ': string[]; _tag: any; Then: null }>>, { fare?: string[]; 'on timé': string[]; _tag: any; then: null }>>
type Case38 = Expect<Equal<Debug<LowercaseKeys<{ éTé?: unknown; readonly 0: [string, number]; PORTS?: number }>>, { été?: unknown; readonly 0: [string, number]; ports?: number }>>
type Case39 = Expect<Equal<Debug<LowercaseKeys<Entry6>>, { name: never; léngth?: null; port?: -1 }>>
type Case40 = Expect<Equal<keyof LowercaseKeys<{ X?: { MaxAge: number }; prototype: unknown; nAme: 'Text/HTML' }>, keyof { x?: { MaxAge: number }; prototype: unknown; name: 'Text/HTML' }>>
type Case41 = Expect<Equal<Debug<LowercaseKeys<{ _tag: [7?]; été: [7?]; Size: never[]; 1.5?: readonly number[] }>>, { _tag: [7?]; été: [7?]; size: never[]; 1.5?: readonly number[] }>>
type Case42 = Expect<Equal<Debug<LowercaseKeys<{ readonly ''?: 7[][]; valueOf: () => number; name: 'Text/HTML' }>>, { readonly ''?: 7[][]; valueof: () => number; name: 'Text/HTML' }>>
type Case43 = Expect<Equal<Debug<LowercaseKeys<{ readonly _TAG: string | null; ''?: 7n; 0: Map<string, number> }>>, { readonly _tag: string | null; ''?: 7n; 0: Map<string, number> }>>
type Case44 = Expect<Equal<Debug<LowercaseKeys<{ 1.5: 7; Deck: 'Text/HTML'; valueOf: () => number; PORTS?: Date }>>, { 1.5: 7; deck: 'Text/HTML'; valueof: () => number; ports?: Date }>>
type Case45 = Expect<Equal<Debug<LowercaseKeys<{ readonly 0: string; port?: Date | null | undefined; ports?: [] }>>, { readonly 0: string; port?: Date | null | undefined; ports?: [] }>>
type Case46 = Expect<Equal<Debug<LowercaseKeys<{ vAlueOf: () => number; deck: object; Ports: unknown; 1.5?: null }>>, { valueof: () => number; deck: object; ports: unknown; 1.5?: null }>>
type Case47 = Expect<Equal<Debug<LowercaseKeys<Entry7>>, { 'a.b': [string, number]; prototype: Set<7> }>>
type Case48 = Expect<Equal<keyof LowercaseKeys<{ Prototype: string | null; length: never; dÉck: number | undefined }>, keyof { prototype: string | null; length: never; déck: number | undefined }>>
type Case49 = Expect<Equal<Debug<LowercaseKeys<{ ID: { MaxAge: number }; 'A.B'?: { id: 7 } & { at: 7 }; 1.5: 7[][] }>>, { id: { MaxAge: number }; 'a.b'?: { id: 7 } & { at: 7 }; 1.5: 7[][] }>>
type Case50 = Expect<Equal<Debug<LowercaseKeys<{ PORTS: string; thÉn?: unknown; CONSTRUCTOR: () => void; '7': null }>>, { ports: string; thén?: unknown; constructor: () => void; '7': null }>>
type Case51 = Expect<Equal<Debug<LowercaseKeys<{ TOSTRING: () => string; lastStop?: string[]; readonly éTé: RegExp }>>, { tostring: () => string; laststop?: string[]; readonly été: RegExp }>>
type Case52 = Expect<Equal<Debug<LowercaseKeys<Entry8>>, { _tag?: '7'; then: 'Text/HTML'; 0: undefined }>>
type Case53 = Expect<Equal<Debug<LowercaseKeys<{ readonly prototype: never; readonly été?: 'Oban'; Port: () => void }>>, { readonly prototype: never; readonly été?: 'Oban'; port: () => void }>>
type Case54 = Expect<Equal<Debug<LowercaseKeys<{ '': string; readonly ports: () => void; Port: bigint; FARE: never[] }>>, { '': string; readonly ports: () => void; port: bigint; fare: never[] }>>
type Case55 = Expect<Equal<Debug<LowercaseKeys<{ X?: boolean; _tag?: { id: 7 } & { at: 7 }; FARE: { MaxAge: number } }>>, { x?: boolean; _tag?: { id: 7 } & { at: 7 }; fare: { MaxAge: number } }>>
type Case56 = Expect<Equal<Debug<LowercaseKeys<{ readonly Size: 7n; Deck: {}; readonly id: {}; toString: () => string }>>, { readonly size: 7n; deck: {}; readonly id: {}; tostring: () => string }>>
type Case57 = Expect<Equal<Debug<LowercaseKeys<{ 'first-class'?: { readonly at?: string }; ßize: any; then?: unknown[] }>>, { 'first-class'?: { readonly at?: string }; ßize: any; then?: unknown[] }>>
type Case58 = Expect<Equal<Debug<LowercaseKeys<{ 'on time'?: bigint; 12: () => void; Deck: null; x: { Path: string }[] }>>, { 'on time'?: bigint; 12: () => void; deck: null; x: { Path: string }[] }>>
type Case59 = Expect<Equal<Debug<LowercaseKeys<{ lastStop: Date | null | undefined; 1: null; name: 7n; ID: 'Text/HTML' }>>, { laststop: Date | null | undefined; 1: null; name: 7n; id: 'Text/HTML' }>>
type Case60 = Expect<Equal<Debug<LowercaseKeys<Entry9>>, { 0: { in: { id?: 7 } }; sizé: { MaxAge: number } }>>
type Case61 = Expect<Equal<Debug<LowercaseKeys<{ readonly 1?: any; 12: undefined; readonly 'on timÉ': RegExp; été: never }>>, { readonly 1?: any; 12: undefined; readonly 'on timé': RegExp; été: never }>>
type Case62 = Expect<Equal<Debug<LowercaseKeys<Entry10>>, { 12: symbol; 'on time': 0; conßtructor: () => void }>>
type Case63 = Expect<Equal<Debug<LowercaseKeys<{ namÉ?: -1; 'on time'?: unknown; 'A.B': { name: string; message: string } }>>, { namé?: -1; 'on time'?: unknown; 'a.b': { name: string; message: string } }>>
type Case64 = Expect<Equal<Debug<LowercaseKeys<{ 'a.b'?: 'day' | 'night'; readonly 1: { length: number }; readonly id: '7' }>>, { 'a.b'?: 'day' | 'night'; readonly 1: { length: number }; readonly id: '7' }>>
type Case65 = Expect<Equal<Debug<LowercaseKeys<{ LASTSTOP: RegExp; THEN: (id: number) => string; lÉngth: string | string[] }>>, { laststop: RegExp; then: (id: number) => string; léngth: string | string[] }>>
type Case66 = Expect<Equal<Debug<LowercaseKeys<{ readonly fAre: 'day' | 'night'; 1.5: never; prototype: number | undefined }>>, { readonly fare: 'day' | 'night'; 1.5: never; prototype: number | undefined }>>
type Case67 = Expect<Equal<Debug<LowercaseKeys<{ été: 7; 'a.b': symbol; namÉ: Date | null | undefined; readonly '7'?: undefined }>>, { été: 7; 'a.b': symbol; namé: Date | null | undefined; readonly '7'?: undefined }>>
type Case68 = Expect<Equal<Debug<LowercaseKeys<Entry11>>, { 12?: string | null; été: []; deck?: (id: number) => string }>>
type Case69 = Expect<Equal<Debug<LowercaseKeys<{ VALUEOF: () => number; _tAg: { length: number }; readonly constructor: () => void }>>, { valueof: () => number; _tag: { length: number }; readonly constructor: () => void }>>
type Case70 = Expect<Equal<Debug<LowercaseKeys<{ Id: (id: number) => string; length: true; '7'?: (number | undefined)[]; ÉTÉ: false }>>, { id: (id: number) => string; length: true; '7'?: (number | undefined)[]; été: false }>>
type Case71 = Expect<Equal<Debug<LowercaseKeys<{ nAme: false; FARE: string | null; Id: (number | undefined)[]; ValueOf: () => number }>>, { name: false; fare: string | null; id: (number | undefined)[]; valueof: () => number }>>
type Case72 = Expect<Equal<Debug<LowercaseKeys<{ été?: { MaxAge: number }; [tag]: Date; PORTS?: RegExp }>>, { été?: { MaxAge: number }; [tag]: Date; ports?: RegExp }>>
type Case73 = Expect<Equal<Debug<LowercaseKeys<Entry12>>, { laststop: 0; '': 'Text/HTML'; readonly x?: never; id: () => void }>>
type Case74 = Expect<Equal<Debug<LowercaseKeys<{ LENGTH?: Promise<string>; 12: { name: string; message: string }; Fare: readonly number[] }>>, { length?: Promise<string>; 12: { name: string; message: string }; fare: readonly number[] }>>
type Case75 = Expect<Equal<Debug<LowercaseKeys<{ ßize?: 'Text/HTML'; Constructor: () => void; 1.5: never; readonly 'On Time': 'Text/HTML' }>>, { ßize?: 'Text/HTML'; constructor: () => void; 1.5: never; readonly 'on time': 'Text/HTML' }>>
type Case76 = Expect<Equal<keyof LowercaseKeys<{ thÉn?: { Path: string }[]; Prototype?: string; [tag]: null }>, keyof { thén?: { Path: string }[]; prototype?: string; [tag]: null }>>
type Case77 = Expect<Equal<Debug<LowercaseKeys<{ 0?: RegExp; toString: () => string; CONSTRUCTOR: () => void; readonly x?: readonly number[] }>>, { 0?: RegExp; tostring: () => string; constructor: () => void; readonly x?: readonly number[] }>>
type Case78 = Expect<Equal<Debug<LowercaseKeys<{ deck: true; readonly _TAG?: 'Text/HTML'; lÉngth: Date | null | undefined; 'FIRST-CLASS': unknown }>>, { deck: true; readonly _tag?: 'Text/HTML'; léngth: Date | null | undefined; 'first-class': unknown }>>
type Case79 = Expect<Equal<Debug<LowercaseKeys<Entry13>>, { '7'?: undefined; 1.5: false; 'a.b': readonly [7]; léngth: readonly number[] }>>
type Case80 = Expect<Equal<Debug<LowercaseKeys<{ readonly valueOf: () => number; Length: string; [mark]?: boolean }>>, { readonly valueof: () => number; length: string; [mark]?: boolean }>>
type Case81 = Expect<Equal<Debug<LowercaseKeys<{ 'FIRST-CLASS': any; [mark]: unknown; 'on timÉ': string | null; readonly '': any }>>, { 'first-class': any; [mark]: unknown; 'on timé': string | null; readonly '': any }>>
type Case82 = Expect<Equal<Debug<LowercaseKeys<Entry14>>, { _tag: () => void; valuéof: () => number; 'first-class': { Path: string }[]; name: [string, number] }>>
type Case83 = Expect<Equal<Debug<LowercaseKeys<{ [tag]?: any; [mark]: Date | null | undefined; Id: unknown }>>, { [tag]?: any; [mark]: Date | null | undefined; id: unknown }>>
type Case84 = Expect<Equal<Debug<LowercaseKeys<Entry15>>, { 1: '7'; portß: Uppercase<string>; [mark]: any; [tag]: string | number }>>
