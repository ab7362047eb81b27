// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 7eccd2796d3c
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import type { LowercaseKeys } from './template'

interface Entry { 1: { Path: string }[]; length: [] }
declare const mark: unique symbol
interface Entry2 { 0: string | null; '': (id: number) => string; Seats: never }
interface Entry3 { readonly toString: readonly [7]; fare?: string[]; 0?: Date }
declare const tag: unique symbol
interface Entry4 { 'A.B': 7; id: 'Text/HTML'; 0: readonly number[]; Constructor: undefined }

type Case1 = Expect<Equal<keyof LowercaseKeys<{}>, keyof {}>>
type Case2 = Expect<Equal<Debug<LowercaseKeys<{}>>, {}>>
type Case3 = Expect<Equal<Debug<LowercaseKeys<{ id: 7 }>>, { id: 7 }>>
type Case4 = Expect<Equal<Debug<LowercaseKeys<{ ''?: 0 }>>, { ''?: 0 }>>
type Case5 = Expect<Equal<Debug<LowercaseKeys<{ 'ON TIME'?: [] }>>, { 'on time'?: [] }>>
type Case6 = Expect<Equal<Debug<LowercaseKeys<{ SEATS?: unknown; Then: [] }>>, { seats?: unknown; then: [] }>>
type Case7 = Expect<Equal<Debug<LowercaseKeys<{ ''?: false; fare: 'Text/HTML' }>>, { ''?: false; fare: 'Text/HTML' }>>
type Case8 = Expect<Equal<Debug<LowercaseKeys<{ FARE?: { id: number }; Port: any }>>, { fare?: { id: number }; port: any }>>
type Case9 = Expect<Equal<keyof LowercaseKeys<{ TOSTRING?: 0; constructor: bigint }>, keyof { tostring?: 0; constructor: bigint }>>
type Case10 = Expect<Equal<Debug<LowercaseKeys<{ Then?: { id: number }; namÉ: Date }>>, { then?: { id: number }; namé: Date }>>
type Case11 = Expect<Equal<keyof LowercaseKeys<{ 'On Time': string; LastStop?: 'Oban' }>, keyof { 'on time': string; laststop?: 'Oban' }>>
type Case12 = Expect<Equal<keyof LowercaseKeys<{ name?: number | undefined; 12?: null }>, keyof { name?: number | undefined; 12?: null }>>
type Case13 = Expect<Equal<Debug<LowercaseKeys<{ deck: () => void; readonly 0: RegExp }>>, { deck: () => void; readonly 0: RegExp }>>
type Case14 = Expect<Equal<Debug<LowercaseKeys<{ readonly port: 7; namÉ?: string | number }>>, { readonly port: 7; namé?: string | number }>>
type Case15 = Expect<Equal<keyof LowercaseKeys<{ constructor: string[]; readonly x?: never }>, keyof { constructor: string[]; readonly x?: never }>>
type Case16 = Expect<Equal<Debug<LowercaseKeys<{ 'A.B': unknown; namÉ: null; Port?: string }>>, { 'a.b': unknown; namé: null; port?: string }>>
type Case17 = Expect<Equal<Debug<LowercaseKeys<{ deck: ''; Length: any; 1?: string | number }>>, { deck: ''; length: any; 1?: string | number }>>
type Case18 = Expect<Equal<Debug<LowercaseKeys<{ THEN: symbol; 0?: 'Text/HTML'; PORT: symbol }>>, { then: symbol; 0?: 'Text/HTML'; port: symbol }>>
type Case19 = Expect<Equal<keyof LowercaseKeys<{ Then?: 7; toString: []; LASTSTOP: 'Text/HTML' }>, keyof { then?: 7; tostring: []; laststop: 'Text/HTML' }>>
type Case20 = Expect<Equal<Debug<LowercaseKeys<{ ToString: never; VALUEOF: readonly [7]; '': true }>>, { tostring: never; valueof: readonly [7]; '': true }>>
type Case21 = Expect<Equal<Debug<LowercaseKeys<{ 12?: bigint; Name?: undefined; VALUEOF?: () => void }>>, { 12?: bigint; name?: undefined; valueof?: () => void }>>
type Case22 = Expect<Equal<Debug<LowercaseKeys<{ Name?: () => void; FARE?: readonly number[]; '': [] }>>, { name?: () => void; fare?: readonly number[]; '': [] }>>
type Case23 = Expect<Equal<Debug<LowercaseKeys<{ 12: 'day' | 'night'; 1: string | null; LENGTH: unknown }>>, { 12: 'day' | 'night'; 1: string | null; length: unknown }>>
type Case24 = Expect<Equal<Debug<LowercaseKeys<{ X?: string | null; then: string[]; 0: Date; 12: unknown }>>, { x?: string | null; then: string[]; 0: Date; 12: unknown }>>
type Case25 = Expect<Equal<Debug<LowercaseKeys<Entry>>, { 1: { Path: string }[]; length: [] }>>
type Case26 = Expect<Equal<Debug<LowercaseKeys<{ readonly deck?: 'Text/HTML'; readonly 'A.B': ''; 1: null }>>, { readonly deck?: 'Text/HTML'; readonly 'a.b': ''; 1: null }>>
type Case27 = Expect<Equal<Debug<LowercaseKeys<{ readonly namÉ: bigint; readonly thÉn?: []; LENGTH?: Date }>>, { readonly namé: bigint; readonly thén?: []; length?: Date }>>
type Case28 = Expect<Equal<Debug<LowercaseKeys<{ 'First-Class': false; Id?: 'Text/HTML'; LastStop: unknown }>>, { 'first-class': false; id?: 'Text/HTML'; laststop: unknown }>>
type Case29 = Expect<Equal<Debug<LowercaseKeys<{ Constructor?: 'Oban'; dÉck?: any; id?: { MaxAge: number } }>>, { constructor?: 'Oban'; déck?: any; id?: { MaxAge: number } }>>
type Case30 = Expect<Equal<Debug<LowercaseKeys<{ Fare: any; thÉn?: false; seats: string; 'On Time': bigint }>>, { fare: any; thén?: false; seats: string; 'on time': bigint }>>
type Case31 = Expect<Equal<Debug<LowercaseKeys<{ readonly 'A.B': []; 12: { readonly at?: string }; '': any }>>, { readonly 'a.b': []; 12: { readonly at?: string }; '': any }>>
type Case32 = Expect<Equal<Debug<LowercaseKeys<{ '': Promise<string>; readonly X: () => void; id: undefined }>>, { '': Promise<string>; readonly x: () => void; id: undefined }>>
type Case33 = Expect<Equal<Debug<LowercaseKeys<{ 'a.b': { MaxAge: number }; 'First-Class'?: 'day' | 'night' }>>, { 'a.b': { MaxAge: number }; 'first-class'?: 'day' | 'night' }>>
type Case34 = Expect<Equal<Debug<LowercaseKeys<{ 'first-class': never; FARE: null; toString: { id: number } }>>, { 'first-class': never; fare: null; tostring: { id: number } }>>
type Case35 = Expect<Equal<Debug<LowercaseKeys<{ id?: any; X?: never; sÉats?: string | number; lastStop: any }>>, { id?: any; x?: never; séats?: string | number; laststop: any }>>
type Case36 = Expect<Equal<Debug<LowercaseKeys<{ sÉats: never; 1: true; 'On Time': undefined; name: string[] }>>, { séats: never; 1: true; 'on time': undefined; name: string[] }>>
type Case37 = Expect<Equal<keyof LowercaseKeys<{ CONSTRUCTOR: undefined; port: never; 1: never; 'on timÉ'?: 7 }>, keyof { constructor: undefined; port: never; 1: never; 'on timé'?: 7 }>>
type Case38 = Expect<Equal<keyof LowercaseKeys<{ readonly valuÉOf?: unknown; lastStop?: 0; readonly sÉats: any }>, keyof { readonly valuéof?: unknown; laststop?: 0; readonly séats: any }>>
type Case39 = Expect<Equal<Debug<LowercaseKeys<{ toString: RegExp; id?: (id: number) => string; seats: unknown }>>, { tostring: RegExp; id?: (id: number) => string; seats: unknown }>>
type Case40 = Expect<Equal<keyof LowercaseKeys<{ valueOf?: string | string[]; Deck: RegExp; 'FIRST-CLASS': null }>, keyof { valueof?: string | string[]; deck: RegExp; 'first-class': null }>>
type Case41 = Expect<Equal<Debug<LowercaseKeys<{ 'first-class': Date; seats: 'Oban'; x?: (number | undefined)[] }>>, { 'first-class': Date; seats: 'Oban'; x?: (number | undefined)[] }>>
type Case42 = Expect<Equal<Debug<LowercaseKeys<{ readonly 'FIRST-CLASS'?: any; 'A.B': 0; 0: unknown; ID: symbol }>>, { readonly 'first-class'?: any; 'a.b': 0; 0: unknown; id: symbol }>>
type Case43 = Expect<Equal<Debug<LowercaseKeys<{ Name: true; toString: { MaxAge: number }; THEN?: 7; Port: bigint }>>, { name: true; tostring: { MaxAge: number }; then?: 7; port: bigint }>>
type Case44 = Expect<Equal<Debug<LowercaseKeys<{ VALUEOF: [string, number]; readonly Id: number; 1: string | null }>>, { valueof: [string, number]; readonly id: number; 1: string | null }>>
type Case45 = Expect<Equal<keyof LowercaseKeys<{ DECK?: 'Oban'; lÉngth?: null; 'a.b': 'Text/HTML'; readonly 1: Date }>, keyof { deck?: 'Oban'; léngth?: null; 'a.b': 'Text/HTML'; readonly 1: Date }>>
type Case46 = Expect<Equal<Debug<LowercaseKeys<{ valuÉOf?: string | string[]; ToString: never; 0: { length: number } }>>, { valuéof?: string | string[]; tostring: never; 0: { length: number } }>>
type Case47 = Expect<Equal<Debug<LowercaseKeys<{ farÉ: () => void; Seats: { id: number }; length?: { MaxAge: number } }>>, { faré: () => void; seats: { id: number }; length?: { MaxAge: number } }>>
type Case48 = Expect<Equal<Debug<LowercaseKeys<{ readonly Fare: number; 'FIRST-CLASS': 'Oban'; Id: { length: number } }>>, { readonly fare: number; 'first-class': 'Oban'; id: { length: number } }>>
type Case49 = Expect<Equal<Debug<LowercaseKeys<{ readonly X: never; 0: [string, number]; ''?: Date | null | undefined }>>, { readonly x: never; 0: [string, number]; ''?: Date | null | undefined }>>
type Case50 = Expect<Equal<Debug<LowercaseKeys<{ 'on time': 7; '': undefined; 'a.b'?: { MaxAge: number }; Port: bigint }>>, { 'on time': 7; '': undefined; 'a.b'?: { MaxAge: number }; port: bigint }>>
type Case51 = Expect<Equal<Debug<LowercaseKeys<{ ValueOf: never; readonly 1?: string; '': never; readonly NAME: string }>>, { valueof: never; readonly 1?: string; '': never; readonly name: string }>>
type Case52 = Expect<Equal<Debug<LowercaseKeys<{ readonly ToString: unknown; 'a.b': unknown; x: true; 12?: 'Text/HTML' }>>, { readonly tostring: unknown; 'a.b': unknown; x: true; 12?: 'Text/HTML' }>>
type Case53 = Expect<Equal<keyof LowercaseKeys<{ NAME?: []; readonly 0: number; DECK?: readonly number[]; Port?: RegExp }>, keyof { name?: []; readonly 0: number; deck?: readonly number[]; port?: RegExp }>>
type Case54 = Expect<Equal<Debug<LowercaseKeys<{ 'on timÉ': unknown; readonly constructor: Date; 12: { length: number } }>>, { 'on timé': unknown; readonly constructor: Date; 12: { length: number } }>>
type Case55 = Expect<Equal<Debug<LowercaseKeys<{ 12: bigint; lÉngth?: Promise<string>; 'on time'?: symbol; ToString?: '' }>>, { 12: bigint; léngth?: Promise<string>; 'on time'?: symbol; tostring?: '' }>>
type Case56 = Expect<Equal<keyof LowercaseKeys<{ [mark]: null; 'A.B': []; Fare?: symbol }>, keyof { [mark]: null; 'a.b': []; fare?: symbol }>>
type Case57 = Expect<Equal<Debug<LowercaseKeys<{ LastStop?: boolean; farÉ: (number | undefined)[]; SEATS: Promise<string> }>>, { laststop?: boolean; faré: (number | undefined)[]; seats: Promise<string> }>>
type Case58 = Expect<Equal<Debug<LowercaseKeys<{ dÉck?: RegExp; x: any; then: RegExp; readonly port?: Map<string, number> }>>, { déck?: RegExp; x: any; then: RegExp; readonly port?: Map<string, number> }>>
type Case59 = Expect<Equal<Debug<LowercaseKeys<{ X: () => void; 'First-Class': { Path: string }[]; name: Map<string, number> }>>, { x: () => void; 'first-class': { Path: string }[]; name: Map<string, number> }>>
type Case60 = Expect<Equal<Debug<LowercaseKeys<{ Fare: 'Text/HTML'; valueOf: 'Oban'; 12?: string | null; DECK: { Path: string }[] }>>, { fare: 'Text/HTML'; valueof: 'Oban'; 12?: string | null; deck: { Path: string }[] }>>
type Case61 = Expect<Equal<Debug<LowercaseKeys<Entry2>>, { 0: string | null; '': (id: number) => string; seats: never }>>
type Case62 = Expect<Equal<Debug<LowercaseKeys<Entry3>>, { readonly tostring: readonly [7]; fare?: string[]; 0?: Date }>>
type Case63 = Expect<Equal<Debug<LowercaseKeys<{ ToString: boolean; LENGTH?: { Path: string }[]; Id: never; readonly PORT?: RegExp }>>, { tostring: boolean; length?: { Path: string }[]; id: never; readonly port?: RegExp }>>
type Case64 = Expect<Equal<Debug<LowercaseKeys<{ 0?: readonly number[]; 'ON TIME'?: number; LASTSTOP?: null; 12: number | undefined }>>, { 0?: readonly number[]; 'on time'?: number; laststop?: null; 12: number | undefined }>>
type Case65 = Expect<Equal<Debug<LowercaseKeys<{ VALUEOF: null; readonly lÉngth?: 'Text/HTML'; LastStop: any; sÉats: { id: number } }>>, { valueof: null; readonly léngth?: 'Text/HTML'; laststop: any; séats: { id: number } }>>
type Case66 = Expect<Equal<Debug<LowercaseKeys<{ 1: { readonly at?: string }; name: never; readonly 'first-class': false; SEATS: any }>>, { 1: { readonly at?: string }; name: never; readonly 'first-class': false; seats: any }>>
type Case67 = Expect<Equal<Debug<LowercaseKeys<{ [mark]?: string[]; x: unknown; lastStop: () => void }>>, { [mark]?: string[]; x: unknown; laststop: () => void }>>
type Case68 = Expect<Equal<Debug<LowercaseKeys<{ readonly [tag]: 'Text/HTML'; x?: never; valuÉOf?: never }>>, { readonly [tag]: 'Text/HTML'; x?: never; valuéof?: never }>>
type Case69 = Expect<Equal<Debug<LowercaseKeys<{ lastStop: (id: number) => string; 1?: 'day' | 'night'; constructor?: null; Port: readonly [7] }>>, { laststop: (id: number) => string; 1?: 'day' | 'night'; constructor?: null; port: readonly [7] }>>
type Case70 = Expect<Equal<keyof LowercaseKeys<{ id?: string; [tag]: Date | null | undefined; 'first-class': 0 }>, keyof { id?: string; [tag]: Date | null | undefined; 'first-class': 0 }>>
type Case71 = Expect<Equal<Debug<LowercaseKeys<Entry4>>, { 'a.b': 7; id: 'Text/HTML'; 0: readonly number[]; constructor: undefined }>>
type Case72 = Expect<Equal<keyof LowercaseKeys<{ length: () => void; Deck: Date | null | undefined; readonly ToString?: undefined; Fare?: false }>, keyof { length: () => void; deck: Date | null | undefined; readonly tostring?: undefined; fare?: false }>>
type Case73 = Expect<Equal<Debug<LowercaseKeys<{ readonly CONSTRUCTOR: number | undefined; Then: string[]; PORT: number; id: { length: number } }>>, { readonly constructor: number | undefined; then: string[]; port: number; id: { length: number } }>>
type Case74 = Expect<Equal<Debug<LowercaseKeys<{ readonly LASTSTOP: 'day' | 'night'; 'On Time': readonly number[]; then: any; fare?: 'Text/HTML' }>>, { readonly laststop: 'day' | 'night'; 'on time': readonly number[]; then: any; fare?: 'Text/HTML' }>>
type Case75 = Expect<Equal<Debug<LowercaseKeys<{ Seats: Date; readonly [mark]: undefined; 'On Time': undefined }>>, { seats: Date; readonly [mark]: undefined; 'on time': undefined }>>
type Case76 = Expect<Equal<Debug<LowercaseKeys<{ id?: (id: number) => string; readonly NAME: 'Text/HTML'; CONSTRUCTOR: 'day' | 'night'; lÉngth: true }>>, { id?: (id: number) => string; readonly name: 'Text/HTML'; constructor: 'day' | 'night'; léngth: true }>>
type Case77 = Expect<Equal<Debug<LowercaseKeys<{ fare: any; readonly toString: 'Oban'; port: never; [mark]: () => void }>>, { fare: any; readonly tostring: 'Oban'; port: never; [mark]: () => void }>>
type Case78 = Expect<Equal<Debug<LowercaseKeys<{ thÉn: never; 1: { Path: string }[]; seats?: never; [tag]: { MaxAge: number } }>>, { thén: never; 1: { Path: string }[]; seats?: never; [tag]: { MaxAge: number } }>>
type Case79 = Expect<Equal<keyof LowercaseKeys<{ Then: unknown; readonly [tag]: 7; VALUEOF: { readonly at?: string }; FARE?: 'Oban' }>, keyof { then: unknown; readonly [tag]: 7; valueof: { readonly at?: string }; fare?: 'Oban' }>>
type Case80 = Expect<Equal<keyof LowercaseKeys<{ [mark]?: any; DECK?: boolean; '': any; readonly [tag]: { id: number } }>, keyof { [mark]?: any; deck?: boolean; '': any; readonly [tag]: { id: number } }>>
