// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 235144da80d0
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import type { LowercaseKeys } from './template'

interface Entry { toString: Set<7>; ID: any }
interface Entry2 { sizÉ: 7n; readonly port: never[] }
interface Entry3 { éTé: 'Text/HTML'; '': RegExp; Id: 'Text/HTML' }
interface Entry4 { _tag?: string | string[]; CONSTRUCTOR: any; dÉck?: 'Oban' }
interface Entry5 { 12?: string | null; éTé: []; deck?: (id: number) => string }
declare const mark: unique symbol
interface Entry6 { ToString: null; namÉ: { Path: string }[]; readonly été: undefined }
interface Entry7 { constructor?: []; NAME: boolean; readonly lAßtStop?: readonly [7] }
declare const tag: unique symbol
interface Entry8 { éTé?: { length: number }; [tag]: string[] }

type Case1 = Expect<Equal<keyof LowercaseKeys<{}>, keyof {}>>
type Case2 = Expect<Equal<Debug<LowercaseKeys<{}>>, {}>>
type Case3 = Expect<Equal<keyof LowercaseKeys<{ x: [] }>, keyof { x: [] }>>
type Case4 = Expect<Equal<Debug<LowercaseKeys<{ 0: 7n }>>, { 0: 7n }>>
type Case5 = Expect<Equal<Debug<LowercaseKeys<{ 0?: Date }>>, { 0?: Date }>>
type Case6 = Expect<Equal<Debug<LowercaseKeys<{ id?: unknown }>>, { id?: unknown }>>
type Case7 = Expect<Equal<Debug<LowercaseKeys<{ Id: {}; '7'?: null }>>, { id: {}; '7'?: null }>>
type Case8 = Expect<Equal<Debug<LowercaseKeys<{ 1.5: ''; Ports?: null }>>, { 1.5: ''; ports?: null }>>
type Case9 = Expect<Equal<Debug<LowercaseKeys<{ thÉn: string; SIZE?: any }>>, { thén: string; size?: any }>>
type Case10 = Expect<Equal<keyof LowercaseKeys<{ id: []; SIZE: 'Text/HTML' }>, keyof { id: []; size: 'Text/HTML' }>>
type Case11 = Expect<Equal<keyof LowercaseKeys<{ PORT: unknown; ID?: string }>, keyof { port: unknown; id?: string }>>
type Case12 = Expect<Equal<Debug<LowercaseKeys<{ 1: Date; readonly ''?: [7?] }>>, { 1: Date; readonly ''?: [7?] }>>
type Case13 = Expect<Equal<Debug<LowercaseKeys<{ 0: symbol; Constructor?: '7' }>>, { 0: symbol; constructor?: '7' }>>
type Case14 = Expect<Equal<Debug<LowercaseKeys<{ 'on timÉ': never; sizÉ: () => void }>>, { 'on timé': never; sizé: () => void }>>
type Case15 = Expect<Equal<Debug<LowercaseKeys<{ THEN?: 0; readonly TOSTRING: 7[][] }>>, { then?: 0; readonly tostring: 7[][] }>>
type Case16 = Expect<Equal<Debug<LowercaseKeys<{ '7': readonly [7]; readonly Name: false }>>, { '7': readonly [7]; readonly name: false }>>
type Case17 = Expect<Equal<Debug<LowercaseKeys<{ '7'?: Set<7>; portß: { MaxAge: number } }>>, { '7'?: Set<7>; portß: { MaxAge: number } }>>
type Case18 = Expect<Equal<Debug<LowercaseKeys<{ _tag?: Promise<string>; '7': 'Text/HTML' }>>, { _tag?: Promise<string>; '7': 'Text/HTML' }>>
type Case19 = Expect<Equal<keyof LowercaseKeys<{ readonly X: 7; readonly ßize?: () => void }>, keyof { readonly x: 7; readonly ßize?: () => void }>>
type Case20 = Expect<Equal<Debug<LowercaseKeys<{ lÉngth: '7'; éTé?: (number | undefined)[] }>>, { léngth: '7'; été?: (number | undefined)[] }>>
type Case21 = Expect<Equal<Debug<LowercaseKeys<{ readonly sizÉ?: []; ports: unknown; ID: Date }>>, { readonly sizé?: []; ports: unknown; id: Date }>>
type Case22 = Expect<Equal<Debug<LowercaseKeys<{ ßize: 7n; 1.5: bigint; X: { MaxAge: number } }>>, { ßize: 7n; 1.5: bigint; x: { MaxAge: number } }>>
type Case23 = Expect<Equal<Debug<LowercaseKeys<{ 0: bigint; Fare: string | number; id: unknown }>>, { 0: bigint; fare: string | number; id: unknown }>>
type Case24 = Expect<Equal<keyof LowercaseKeys<{ valuÉOf: string | number; 'A.B': string | null }>, keyof { valuéof: string | number; 'a.b': string | null }>>
type Case25 = Expect<Equal<keyof LowercaseKeys<{ readonly PORTS: false; Port: object; X: boolean }>, keyof { readonly ports: false; port: object; x: boolean }>>
type Case26 = Expect<Equal<Debug<LowercaseKeys<{ 1.5?: { MaxAge: number }; id: never; dÉck?: any }>>, { 1.5?: { MaxAge: number }; id: never; déck?: any }>>
type Case27 = Expect<Equal<Debug<LowercaseKeys<{ SIZE: 7n; '7': string[]; _tag: string[]; 1: any }>>, { size: 7n; '7': string[]; _tag: string[]; 1: any }>>
type Case28 = Expect<Equal<Debug<LowercaseKeys<Entry>>, { tostring: Set<7>; id: any }>>
type Case29 = Expect<Equal<Debug<LowercaseKeys<{ name?: undefined; readonly 'firßt-clAss': Set<7> }>>, { name?: undefined; readonly 'firßt-class': Set<7> }>>
type Case30 = Expect<Equal<Debug<LowercaseKeys<{ vAlueOf?: 'day' | 'night'; '': string | string[] }>>, { valueof?: 'day' | 'night'; '': string | string[] }>>
type Case31 = Expect<Equal<Debug<LowercaseKeys<{ toString: 7[][]; ID: never; readonly Deck?: false }>>, { tostring: 7[][]; id: never; readonly deck?: false }>>
type Case32 = Expect<Equal<Debug<LowercaseKeys<{ ''?: 'Text/HTML'; TOSTRING: unknown; 'on time': [] }>>, { ''?: 'Text/HTML'; tostring: unknown; 'on time': [] }>>
type Case33 = Expect<Equal<Debug<LowercaseKeys<{ été: () => void; readonly LENGTH: []; DECK: symbol }>>, { été: () => void; readonly length: []; deck: symbol }>>
type Case34 = Expect<Equal<keyof LowercaseKeys<{ prototype?: { Path: string }[]; Ports?: 7; id?: any }>, keyof { prototype?: { Path: string }[]; ports?: 7; id?: any }>>
type Case35 = Expect<Equal<keyof LowercaseKeys<{ readonly DECK: undefined; '': never; 0: 'Text/HTML' }>, keyof { readonly deck: undefined; '': never; 0: 'Text/HTML' }>>
type Case36 = Expect<Equal<Debug<LowercaseKeys<{ 'first-class': boolean; 'a.b': unknown; nAme: string }>>, { 'first-class': boolean; 'a.b': unknown; name: string }>>
type Case37 = Expect<Equal<Debug<LowercaseKeys<{ NAME?: number; FARE: 'Text/HTML'; x?: { id: number } }>>, { name?: number; fare: 'Text/HTML'; x?: { id: number } }>>
type Case38 = Expect<Equal<Debug<LowercaseKeys<{ readonly lastStop: string; X: symbol; ports: undefined }>>, { readonly laststop: string; x: symbol; ports: undefined }>>
type Case39 = Expect<Equal<Debug<LowercaseKeys<Entry2>>, { sizé: 7n; readonly port: never[] }>>
type Case40 = Expect<Equal<Debug<LowercaseKeys<{ readonly X: true; lAßtStop: 7; Deck: string[]; fAre: 7n }>>, { readonly x: true; laßtstop: 7; deck: string[]; fare: 7n }>>
type Case41 = Expect<Equal<Debug<LowercaseKeys<{ x?: null; 12?: { MaxAge: number }; '7': [7?]; '': string }>>, { x?: null; 12?: { MaxAge: number }; '7': [7?]; '': string }>>
type Case42 = Expect<Equal<Debug<LowercaseKeys<{ readonly 'A.B': never; 12?: Date; 'on time': 7; id: false }>>, { readonly 'a.b': never; 12?: Date; 'on time': 7; id: false }>>
type Case43 = Expect<Equal<keyof LowercaseKeys<{ then: any; Port: Uppercase<string>; ports: [7?]; ÉTÉ: Date }>, keyof { then: any; port: Uppercase<string>; ports: [7?]; été: Date }>>
type Case44 = Expect<Equal<keyof LowercaseKeys<{ 12: Error; 'On Time': Map<string, number>; valuÉOf?: symbol }>, keyof { 12: Error; 'on time': Map<string, number>; valuéof?: symbol }>>
type Case45 = Expect<Equal<keyof LowercaseKeys<{ été: { in: { id?: 7 } }; X: 'day' | 'night'; '': () => void }>, keyof { été: { in: { id?: 7 } }; x: 'day' | 'night'; '': () => void }>>
type Case46 = Expect<Equal<Debug<LowercaseKeys<{ VALUEOF?: undefined; readonly length: any; 'on time': false }>>, { valueof?: undefined; readonly length: any; 'on time': false }>>
type Case47 = Expect<Equal<Debug<LowercaseKeys<{ toString: (id: number) => string; 1: true; LastStop: number }>>, { tostring: (id: number) => string; 1: true; laststop: number }>>
type Case48 = Expect<Equal<Debug<LowercaseKeys<{ éTé?: unknown; readonly 0: [string, number]; PORTS?: number }>>, { été?: unknown; readonly 0: [string, number]; ports?: number }>>
type Case49 = Expect<Equal<Debug<LowercaseKeys<{ readonly size: string | number; _tag?: Function; 12: unknown }>>, { readonly size: string | number; _tag?: Function; 12: unknown }>>
type Case50 = Expect<Equal<Debug<LowercaseKeys<{ Length: RegExp; valueOf?: Date | null | undefined; 1.5?: Date }>>, { length: RegExp; valueof?: Date | null | undefined; 1.5?: Date }>>
type Case51 = Expect<Equal<Debug<LowercaseKeys<{ fAre?: new () => Date; ''?: symbol; readonly Port: 'Text/HTML' }>>, { fare?: new () => Date; ''?: symbol; readonly port: 'Text/HTML' }>>
type Case52 = Expect<Equal<Debug<LowercaseKeys<{ prototypÉ: string[]; 12: { MaxAge: number }; readonly 1: never }>>, { prototypé: string[]; 12: { MaxAge: number }; readonly 1: never }>>
type Case53 = Expect<Equal<Debug<LowercaseKeys<{ x?: any; '': Promise<string>; Then: symbol; 'ON TIME': never[] }>>, { x?: any; '': Promise<string>; then: symbol; 'on time': never[] }>>
type Case54 = Expect<Equal<keyof LowercaseKeys<{ then?: { Path: string }[]; été: -1; 'first-class'?: 'Text/HTML' }>, keyof { then?: { Path: string }[]; été: -1; 'first-class'?: 'Text/HTML' }>>
type Case55 = Expect<Equal<Debug<LowercaseKeys<{ ToString: string | number; 1.5?: number | undefined; _TAG: true }>>, { tostring: string | number; 1.5?: number | undefined; _tag: true }>>
type Case56 = Expect<Equal<Debug<LowercaseKeys<{ readonly valuÉOf: {}; then: any; readonly 1: string[]; Fare: any }>>, { readonly valuéof: {}; then: any; readonly 1: string[]; fare: any }>>
type Case57 = Expect<Equal<Debug<LowercaseKeys<{ Size: Function; readonly 'a.b'?: []; toString: { MaxAge: number } }>>, { size: Function; readonly 'a.b'?: []; tostring: { MaxAge: number } }>>
type Case58 = Expect<Equal<Debug<LowercaseKeys<{ readonly 1: 0; readonly 12?: () => void; Port: undefined; ports: 0 }>>, { readonly 1: 0; readonly 12?: () => void; port: undefined; ports: 0 }>>
type Case59 = Expect<Equal<Debug<LowercaseKeys<Entry3>>, { été: 'Text/HTML'; '': RegExp; id: 'Text/HTML' }>>
type Case60 = Expect<Equal<Debug<LowercaseKeys<{ toString?: string; PROTOTYPE: [string, number]; '': { MaxAge: number } }>>, { tostring?: string; prototype: [string, number]; '': { MaxAge: number } }>>
type Case61 = Expect<Equal<Debug<LowercaseKeys<{ lÉngth: unknown; 'A.B': []; _tag?: readonly number[]; prototype?: string }>>, { léngth: unknown; 'a.b': []; _tag?: readonly number[]; prototype?: string }>>
type Case62 = Expect<Equal<Debug<LowercaseKeys<{ conßtructor?: 'Text/HTML'; readonly THEN?: never; 'A.b'?: 'day' | 'night' }>>, { conßtructor?: 'Text/HTML'; readonly then?: never; 'a.b'?: 'day' | 'night' }>>
type Case63 = Expect<Equal<Debug<LowercaseKeys<{ readonly deck: number | undefined; VALUEOF: { MaxAge: number }; namÉ: null }>>, { readonly deck: number | undefined; valueof: { MaxAge: number }; namé: null }>>
type Case64 = Expect<Equal<Debug<LowercaseKeys<{ 0: { readonly at?: string }; size: never; 1: 'day' | 'night'; port?: object }>>, { 0: { readonly at?: string }; size: never; 1: 'day' | 'night'; port?: object }>>
type Case65 = Expect<Equal<Debug<LowercaseKeys<{ Fare?: new () => Date; LENGTH: 7; port: never[]; ports?: { Path: string }[] }>>, { fare?: new () => Date; length: 7; port: never[]; ports?: { Path: string }[] }>>
type Case66 = Expect<Equal<Debug<LowercaseKeys<{ readonly id: string | string[]; readonly VALUEOF: unknown; LASTSTOP: RegExp }>>, { readonly id: string | string[]; readonly valueof: unknown; laststop: RegExp }>>
type Case67 = Expect<Equal<Debug<LowercaseKeys<Entry4>>, { _tag?: string | string[]; constructor: any; déck?: 'Oban' }>>
type Case68 = Expect<Equal<keyof LowercaseKeys<{ 'First-Class': unknown[]; readonly vAlueOf: 7n; _tAg: string | null; LENGTH: any }>, keyof { 'first-class': unknown[]; readonly valueof: 7n; _tag: string | null; length: any }>>
type Case69 = Expect<Equal<Debug<LowercaseKeys<{ readonly 'A.B': { length: number }; 0?: Date | null | undefined; readonly 1.5: 7 }>>, { readonly 'a.b': { length: number }; 0?: Date | null | undefined; readonly 1.5: 7 }>>
type Case70 = Expect<Equal<Debug<LowercaseKeys<Entry5>>, { 12?: string | null; été: []; deck?: (id: number) => string }>>
type Case71 = Expect<Equal<Debug<LowercaseKeys<{ constructor: false; fAre: string | null; ID: (number | undefined)[]; Size?: never }>>, { constructor: false; fare: string | null; id: (number | undefined)[]; size?: never }>>
type Case72 = Expect<Equal<Debug<LowercaseKeys<{ ports?: string[]; readonly port?: null; readonly 'a.b'?: null; readonly _tag?: '' }>>, { ports?: string[]; readonly port?: null; readonly 'a.b'?: null; readonly _tag?: '' }>>
type Case73 = Expect<Equal<Debug<LowercaseKeys<{ ÉTÉ?: Set<7>; prototype?: never; 1: { readonly at?: string }; lastStop: undefined }>>, { été?: Set<7>; prototype?: never; 1: { readonly at?: string }; laststop: undefined }>>
type Case74 = Expect<Equal<Debug<LowercaseKeys<{ farÉ: Date | null | undefined; 'On Time': string | string[]; '7': [string, number] }>>, { faré: Date | null | undefined; 'on time': string | string[]; '7': [string, number] }>>
type Case75 = Expect<Equal<Debug<LowercaseKeys<{ readonly _TAG: number; nAme?: Promise<string>; 'A.b': boolean; readonly ÉTÉ?: null }>>, { readonly _tag: number; name?: Promise<string>; 'a.b': boolean; readonly été?: null }>>
type Case76 = Expect<Equal<keyof LowercaseKeys<{ 1: [7?]; 12?: number | undefined; [mark]?: object }>, keyof { 1: [7?]; 12?: number | undefined; [mark]?: object }>>
type Case77 = Expect<Equal<Debug<LowercaseKeys<{ Prototype: () => void; '7'?: [string, number]; LASTSTOP: {}; _tag?: Uppercase<string> }>>, { prototype: () => void; '7'?: [string, number]; laststop: {}; _tag?: Uppercase<string> }>>
type Case78 = Expect<Equal<Debug<LowercaseKeys<{ x?: Uppercase<string>; éTé: 'Text/HTML'; [mark]?: {} }>>, { x?: Uppercase<string>; été: 'Text/HTML'; [mark]?: {} }>>
type Case79 = Expect<Equal<Debug<LowercaseKeys<Entry6>>, { tostring: null; namé: { Path: string }[]; readonly été: undefined }>>
type Case80 = Expect<Equal<Debug<LowercaseKeys<Entry7>>, { constructor?: []; name: boolean; readonly laßtstop?: readonly [7] }>>
type Case81 = Expect<Equal<keyof LowercaseKeys<{ deck?: any; [tag]?: unknown; SIZE: string | null; Ports: 7n }>, keyof { deck?: any; [tag]?: unknown; size: string | null; ports: 7n }>>
type Case82 = Expect<Equal<Debug<LowercaseKeys<{ [mark]?: RegExp; [tag]: true }>>, { [mark]?: RegExp; [tag]: true }>>
type Case83 = Expect<Equal<Debug<LowercaseKeys<Entry8>>, { été?: { length: number }; [tag]: string[] }>>
type Case84 = Expect<Equal<Debug<LowercaseKeys<{ [tag]: () => void; 1?: 'Text/HTML'; 'ON TIME': number; LASTSTOP: string }>>, { [tag]: () => void; 1?: 'Text/HTML'; 'on time': number; laststop: string }>>
type Case85 = Expect<Equal<Debug<LowercaseKeys<{ readonly [tag]?: Error; readonly constructor: number; THEN: Function; id: undefined }>>, { readonly [tag]?: Error; readonly constructor: number; then: Function; id: undefined }>>
type Case86 = Expect<Equal<Debug<LowercaseKeys<{ ValueOf: 'Text/HTML'; fare: { name: string; message: string }; 'on timÉ': unknown; 'FIRST-CLASS': { [key: string]: 7 } }>>, { valueof: 'Text/HTML'; fare: { name: string; message: string }; 'on timé': unknown; 'first-class': { [key: string]: 7 } }>>
