// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 6b0e5c903317
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import type { LowercaseKeys } from './template'

interface Entry { id?: true; readonly FARE: any; '': any }
interface Entry2 { 'A.B'?: Promise<string>; 0?: readonly [7] }
declare const mark: unique symbol
declare const tag: unique symbol
interface Entry3 { ToString: Date; [mark]?: 7 }
interface Entry4 { 'a.b': null; port: string[]; ''?: () => void; readonly 'on timÉ': symbol }
interface Entry5 { 'ON TIME': []; 'First-Class': { name: string; message: string }; 1?: symbol }
interface Entry6 { length: never; readonly port: { name: string; message: string }; 12: unknown }

type Case1 = Expect<Equal<keyof LowercaseKeys<{}>, keyof {}>>
type Case2 = Expect<Equal<Debug<LowercaseKeys<{}>>, {}>>
type Case3 = Expect<Equal<Debug<LowercaseKeys<{ id: 7 }>>, { id: 7 }>>
type Case4 = Expect<Equal<Debug<LowercaseKeys<{ ''?: 0 }>>, { ''?: 0 }>>
type Case5 = Expect<Equal<Debug<LowercaseKeys<{ ''?: Date | null | undefined }>>, { ''?: Date | null | undefined }>>
type Case6 = Expect<Equal<Debug<LowercaseKeys<{ 0: ''; LastStop?: () => void }>>, { 0: ''; laststop?: () => void }>>
type Case7 = Expect<Equal<Debug<LowercaseKeys<{ sÉats: string | number; 0: [] }>>, { séats: string | number; 0: [] }>>
type Case8 = Expect<Equal<keyof LowercaseKeys<{ DECK: { Path: string }[]; 0?: null }>, keyof { deck: { Path: string }[]; 0?: null }>>
type Case9 = Expect<Equal<keyof LowercaseKeys<{ port?: [string, number]; lÉngth: [] }>, keyof { port?: [string, number]; léngth: [] }>>
type Case10 = Expect<Equal<keyof LowercaseKeys<{ nAme?: number | undefined; 12?: null }>, keyof { name?: number | undefined; 12?: null }>>
type Case11 = Expect<Equal<Debug<LowercaseKeys<{ length: symbol; readonly 1: 'Text/HTML' }>>, { length: symbol; readonly 1: 'Text/HTML' }>>
type Case12 = Expect<Equal<Debug<LowercaseKeys<{ readonly CONSTRUCTOR: 'Oban'; X: bigint }>>, { readonly constructor: 'Oban'; x: bigint }>>
type Case13 = Expect<Equal<Debug<LowercaseKeys<{ 1: number; conßtructor?: 'day' | 'night' }>>, { 1: number; conßtructor?: 'day' | 'night' }>>
type Case14 = Expect<Equal<Debug<LowercaseKeys<{ 'A.B': unknown; NAME: null; Port?: string }>>, { 'a.b': unknown; name: null; port?: string }>>
type Case15 = Expect<Equal<Debug<LowercaseKeys<{ lAßtStop: string[]; x?: []; 'on time'?: [] }>>, { laßtstop: string[]; x?: []; 'on time'?: [] }>>
type Case16 = Expect<Equal<Debug<LowercaseKeys<{ readonly then?: { id: number }; id: string }>>, { readonly then?: { id: number }; id: string }>>
type Case17 = Expect<Equal<Debug<LowercaseKeys<{ 12: []; conßtructor: readonly [7]; '': false }>>, { 12: []; conßtructor: readonly [7]; '': false }>>
type Case18 = Expect<Equal<keyof LowercaseKeys<{ Then?: 7; ToString: []; LASTSTOP: 'Text/HTML' }>, keyof { then?: 7; tostring: []; laststop: 'Text/HTML' }>>
type Case19 = Expect<Equal<Debug<LowercaseKeys<{ readonly FARE?: 0; 'on timÉ': 'day' | 'night' }>>, { readonly fare?: 0; 'on timé': 'day' | 'night' }>>
type Case20 = Expect<Equal<Debug<LowercaseKeys<{ LASTSTOP: any; 'a.b': { MaxAge: number }; 0: '' }>>, { laststop: any; 'a.b': { MaxAge: number }; 0: '' }>>
type Case21 = Expect<Equal<Debug<LowercaseKeys<{ Port: string | string[]; readonly lastStop?: false }>>, { port: string | string[]; readonly laststop?: false }>>
type Case22 = Expect<Equal<Debug<LowercaseKeys<{ 12?: bigint; NAME?: undefined; vAlueOf?: () => void }>>, { 12?: bigint; name?: undefined; valueof?: () => void }>>
type Case23 = Expect<Equal<Debug<LowercaseKeys<{ LASTSTOP?: any; ''?: number; Fare: any; 12: unknown }>>, { laststop?: any; ''?: number; fare: any; 12: unknown }>>
type Case24 = Expect<Equal<Debug<LowercaseKeys<{ readonly Deck: undefined; length: ''; ValueOf?: null }>>, { readonly deck: undefined; length: ''; valueof?: null }>>
type Case25 = Expect<Equal<Debug<LowercaseKeys<{ id: 'Text/HTML'; 0: boolean; 'a.b': { length: number } }>>, { id: 'Text/HTML'; 0: boolean; 'a.b': { length: number } }>>
type Case26 = Expect<Equal<Debug<LowercaseKeys<{ x?: string | null; thÉn: string[]; 0: Date; 12: unknown }>>, { x?: string | null; thén: string[]; 0: Date; 12: unknown }>>
type Case27 = Expect<Equal<Debug<LowercaseKeys<{ readonly deck?: 'Text/HTML'; readonly 'A.b': ''; 1: null }>>, { readonly deck?: 'Text/HTML'; readonly 'a.b': ''; 1: null }>>
type Case28 = Expect<Equal<Debug<LowercaseKeys<{ fare: any; THEN?: false; sÉats: string; 'On Time': bigint }>>, { fare: any; then?: false; séats: string; 'on time': bigint }>>
type Case29 = Expect<Equal<Debug<LowercaseKeys<{ readonly '': any; X: any; toString: () => void; fAre: any }>>, { readonly '': any; x: any; tostring: () => void; fare: any }>>
type Case30 = Expect<Equal<Debug<LowercaseKeys<{ '': Promise<string>; readonly x: () => void; id: undefined }>>, { '': Promise<string>; readonly x: () => void; id: undefined }>>
type Case31 = Expect<Equal<Debug<LowercaseKeys<{ NAME?: 'Text/HTML'; PORT: string | null; SEATS: () => void }>>, { name?: 'Text/HTML'; port: string | null; seats: () => void }>>
type Case32 = Expect<Equal<Debug<LowercaseKeys<{ id?: any; X?: never; SEATS?: string | number; LASTSTOP: any }>>, { id?: any; x?: never; seats?: string | number; laststop: any }>>
type Case33 = Expect<Equal<Debug<LowercaseKeys<{ sÉats: never; 1: true; 'on time': undefined; nAme: string[] }>>, { séats: never; 1: true; 'on time': undefined; name: string[] }>>
type Case34 = Expect<Equal<Debug<LowercaseKeys<{ thÉn: { readonly at?: string }; valuÉOf?: any; 1: undefined }>>, { thén: { readonly at?: string }; valuéof?: any; 1: undefined }>>
type Case35 = Expect<Equal<keyof LowercaseKeys<{ CONSTRUCTOR: undefined; Port: never; 1: never; 'On Time'?: 7 }>, keyof { constructor: undefined; port: never; 1: never; 'on time'?: 7 }>>
type Case36 = Expect<Equal<Debug<LowercaseKeys<Entry>>, { id?: true; readonly fare: any; '': any }>>
type Case37 = Expect<Equal<keyof LowercaseKeys<{ 12: 'Oban'; 1: { MaxAge: number }; dÉck?: 'Text/HTML'; id: any }>, keyof { 12: 'Oban'; 1: { MaxAge: number }; déck?: 'Text/HTML'; id: any }>>
type Case38 = Expect<Equal<Debug<LowercaseKeys<{ 'FIRST-CLASS': Date; SEATS: 'Oban'; x?: (number | undefined)[] }>>, { 'first-class': Date; seats: 'Oban'; x?: (number | undefined)[] }>>
type Case39 = Expect<Equal<Debug<LowercaseKeys<{ lÉngth?: unknown; readonly namÉ: Date; readonly Then: string[] }>>, { léngth?: unknown; readonly namé: Date; readonly then: string[] }>>
type Case40 = Expect<Equal<Debug<LowercaseKeys<{ valueOf?: string | string[]; toString: never; 0: { id: number } }>>, { valueof?: string | string[]; tostring: never; 0: { id: number } }>>
type Case41 = Expect<Equal<Debug<LowercaseKeys<Entry2>>, { 'a.b'?: Promise<string>; 0?: readonly [7] }>>
type Case42 = Expect<Equal<Debug<LowercaseKeys<{ ValueOf: [string, number]; readonly id: number; 1: string | null }>>, { valueof: [string, number]; readonly id: number; 1: string | null }>>
type Case43 = Expect<Equal<Debug<LowercaseKeys<{ nAme: true; toString: { MaxAge: number }; THEN?: 7; Port: bigint }>>, { name: true; tostring: { MaxAge: number }; then?: 7; port: bigint }>>
type Case44 = Expect<Equal<Debug<LowercaseKeys<{ Seats?: { Path: string }[]; Id: boolean; Length: readonly number[] }>>, { seats?: { Path: string }[]; id: boolean; length: readonly number[] }>>
type Case45 = Expect<Equal<Debug<LowercaseKeys<{ readonly conßtructor: true; 12?: Map<string, number>; deck: bigint }>>, { readonly conßtructor: true; 12?: Map<string, number>; deck: bigint }>>
type Case46 = Expect<Equal<Debug<LowercaseKeys<{ vAlueOf: never; readonly 1?: string; '': never; readonly namÉ: string }>>, { valueof: never; readonly 1?: string; '': never; readonly namé: string }>>
type Case47 = Expect<Equal<keyof LowercaseKeys<{ NAME?: []; readonly 0: number; DECK?: readonly number[]; Port?: RegExp }>, keyof { name?: []; readonly 0: number; deck?: readonly number[]; port?: RegExp }>>
type Case48 = Expect<Equal<Debug<LowercaseKeys<{ 12: bigint; lÉngth?: Promise<string>; 'On Time'?: symbol; ToString?: '' }>>, { 12: bigint; léngth?: Promise<string>; 'on time'?: symbol; tostring?: '' }>>
type Case49 = Expect<Equal<Debug<LowercaseKeys<{ readonly x?: number | undefined; ßeAts?: () => void; dÉck: readonly [7] }>>, { readonly x?: number | undefined; ßeats?: () => void; déck: readonly [7] }>>
type Case50 = Expect<Equal<keyof LowercaseKeys<{ [mark]: null; 'A.B': []; fare?: symbol }>, keyof { [mark]: null; 'a.b': []; fare?: symbol }>>
type Case51 = Expect<Equal<Debug<LowercaseKeys<{ deck?: RegExp; x: any; then: RegExp; readonly port?: Map<string, number> }>>, { deck?: RegExp; x: any; then: RegExp; readonly port?: Map<string, number> }>>
type Case52 = Expect<Equal<Debug<LowercaseKeys<{ 1: { id: number }; Name: never; readonly 'firßt-clAss': false; Seats: any }>>, { 1: { id: number }; name: never; readonly 'firßt-class': false; seats: any }>>
type Case53 = Expect<Equal<Debug<LowercaseKeys<{ 'first-class': string | number; 'a.b': 7; length: bigint; Name?: 'Text/HTML' }>>, { 'first-class': string | number; 'a.b': 7; length: bigint; name?: 'Text/HTML' }>>
type Case54 = Expect<Equal<Debug<LowercaseKeys<{ readonly valuÉOf?: { MaxAge: number }; farÉ: 'Text/HTML'; port: 7; 'A.b': any }>>, { readonly valuéof?: { MaxAge: number }; faré: 'Text/HTML'; port: 7; 'a.b': any }>>
type Case55 = Expect<Equal<Debug<LowercaseKeys<{ farÉ?: { id: number }; readonly name?: { Path: string }[]; ID: 'day' | 'night' }>>, { faré?: { id: number }; readonly name?: { Path: string }[]; id: 'day' | 'night' }>>
type Case56 = Expect<Equal<Debug<LowercaseKeys<{ ßeAts?: unknown; toString?: (id: number) => string; LENGTH?: { length: number } }>>, { ßeats?: unknown; tostring?: (id: number) => string; length?: { length: number } }>>
type Case57 = Expect<Equal<Debug<LowercaseKeys<{ fAre?: string | null; [tag]?: never; deck: null }>>, { fare?: string | null; [tag]?: never; deck: null }>>
type Case58 = Expect<Equal<Debug<LowercaseKeys<{ 0?: readonly number[]; 'On Time'?: number; lastStop?: null; 12: number | undefined }>>, { 0?: readonly number[]; 'on time'?: number; laststop?: null; 12: number | undefined }>>
type Case59 = Expect<Equal<Debug<LowercaseKeys<{ vAlueOf: null; readonly LENGTH?: 'Text/HTML'; lastStop: any; SEATS: { id: number } }>>, { valueof: null; readonly length?: 'Text/HTML'; laststop: any; seats: { id: number } }>>
type Case60 = Expect<Equal<Debug<LowercaseKeys<Entry3>>, { tostring: Date; [mark]?: 7 }>>
type Case61 = Expect<Equal<Debug<LowercaseKeys<{ then: number | undefined; Fare: unknown; ToString: RegExp; X: Date | null | undefined }>>, { then: number | undefined; fare: unknown; tostring: RegExp; x: Date | null | undefined }>>
type Case62 = Expect<Equal<Debug<LowercaseKeys<{ [mark]?: string[]; X: unknown; lastStop: () => void }>>, { [mark]?: string[]; x: unknown; laststop: () => void }>>
type Case63 = Expect<Equal<Debug<LowercaseKeys<{ 'first-class': never; readonly valuÉOf: []; then: { length: number }; readonly dÉck: null }>>, { 'first-class': never; readonly valuéof: []; then: { length: number }; readonly déck: null }>>
type Case64 = Expect<Equal<Debug<LowercaseKeys<{ readonly 'A.B': RegExp; fAre: [string, number]; readonly constructor: unknown; length: '' }>>, { readonly 'a.b': RegExp; fare: [string, number]; readonly constructor: unknown; length: '' }>>
type Case65 = Expect<Equal<Debug<LowercaseKeys<{ NAME: false; [tag]: never; 'on time': { Path: string }[] }>>, { name: false; [tag]: never; 'on time': { Path: string }[] }>>
type Case66 = Expect<Equal<Debug<LowercaseKeys<{ [tag]?: string[]; readonly 0: ''; Fare: [string, number] }>>, { [tag]?: string[]; readonly 0: ''; fare: [string, number] }>>
type Case67 = Expect<Equal<Debug<LowercaseKeys<{ namÉ: string; seats: readonly [7]; [tag]: { MaxAge: number } }>>, { namé: string; seats: readonly [7]; [tag]: { MaxAge: number } }>>
type Case68 = Expect<Equal<keyof LowercaseKeys<{ ID?: string; [tag]: Date | null | undefined; 'first-class': 0 }>, keyof { id?: string; [tag]: Date | null | undefined; 'first-class': 0 }>>
type Case69 = Expect<Equal<keyof LowercaseKeys<{ Length: () => void; Deck: Date | null | undefined; readonly ToString?: undefined; FARE?: false }>, keyof { length: () => void; deck: Date | null | undefined; readonly tostring?: undefined; fare?: false }>>
type Case70 = Expect<Equal<Debug<LowercaseKeys<Entry4>>, { 'a.b': null; port: string[]; ''?: () => void; readonly 'on timé': symbol }>>
type Case71 = Expect<Equal<Debug<LowercaseKeys<{ 'a.b': []; readonly id?: ''; x?: boolean; readonly [tag]?: null }>>, { 'a.b': []; readonly id?: ''; x?: boolean; readonly [tag]?: null }>>
type Case72 = Expect<Equal<Debug<LowercaseKeys<Entry5>>, { 'on time': []; 'first-class': { name: string; message: string }; 1?: symbol }>>
type Case73 = Expect<Equal<Debug<LowercaseKeys<{ vAlueOf: number | undefined; constructor?: any; 'First-Class': 'day' | 'night'; THEN?: 'Text/HTML' }>>, { valueof: number | undefined; constructor?: any; 'first-class': 'day' | 'night'; then?: 'Text/HTML' }>>
type Case74 = Expect<Equal<Debug<LowercaseKeys<Entry6>>, { length: never; readonly port: { name: string; message: string }; 12: unknown }>>
type Case75 = Expect<Equal<Debug<LowercaseKeys<{ [tag]?: () => void; Constructor?: 7; TOSTRING: never; Id?: 'Text/HTML' }>>, { [tag]?: () => void; constructor?: 7; tostring: never; id?: 'Text/HTML' }>>
type Case76 = Expect<Equal<keyof LowercaseKeys<{ lÉngth: Map<string, number>; toString: (id: number) => string; readonly name: symbol; 1: string | string[] }>, keyof { léngth: Map<string, number>; tostring: (id: number) => string; readonly name: symbol; 1: string | string[] }>>
type Case77 = Expect<Equal<Debug<LowercaseKeys<{ toString?: never; [mark]: 0; readonly port: number | undefined; 'a.b': undefined }>>, { tostring?: never; [mark]: 0; readonly port: number | undefined; 'a.b': undefined }>>
type Case78 = Expect<Equal<keyof LowercaseKeys<{ [mark]: undefined; readonly ValueOf?: 'Text/HTML'; Seats?: null; conßtructor: any }>, keyof { [mark]: undefined; readonly valueof?: 'Text/HTML'; seats?: null; conßtructor: any }>>
type Case79 = Expect<Equal<Debug<LowercaseKeys<{ 'firßt-clAss': unknown; readonly Fare?: 'Text/HTML'; VALUEOF?: []; readonly [tag]: [] }>>, { 'firßt-class': unknown; readonly fare?: 'Text/HTML'; valueof?: []; readonly [tag]: [] }>>
