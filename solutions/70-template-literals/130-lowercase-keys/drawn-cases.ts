// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 799852392a66
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import type { LowercaseKeys } from './template'

declare const tag: unique symbol
interface Entry { id?: true; readonly FARE: any; '': any }
interface Entry2 { 0: readonly [7]; 'A.B'?: (number | undefined)[] }
declare const mark: unique symbol
interface Entry3 { readonly 12: { id: number }; readonly port: boolean }
interface Entry4 { TOSTRING: Date; [mark]?: 7 }
interface Entry5 { 12?: any; readonly 0?: readonly number[]; valuÉOf: Promise<string> }
interface Entry6 { 'A.B': 7; id: 'Text/HTML'; 0: readonly number[]; Constructor: undefined }

type Case1 = Expect<Equal<keyof LowercaseKeys<{}>, keyof {}>>
type Case2 = Expect<Equal<Debug<LowercaseKeys<{}>>, {}>>
type Case3 = Expect<Equal<Debug<LowercaseKeys<{ 'a.b'?: string; 1?: unknown }>>, { 'a.b'?: string; 1?: unknown }>>
type Case4 = Expect<Equal<Debug<LowercaseKeys<{ ''?: false; fare: 'Text/HTML' }>>, { ''?: false; fare: 'Text/HTML' }>>
type Case5 = Expect<Equal<Debug<LowercaseKeys<{ Then?: { id: number }; namÉ: Date }>>, { then?: { id: number }; namé: Date }>>
type Case6 = Expect<Equal<Debug<LowercaseKeys<{ VALUEOF: () => void; port?: symbol }>>, { valueof: () => void; port?: symbol }>>
type Case7 = Expect<Equal<Debug<LowercaseKeys<{ then: undefined; 12: []; 1: symbol }>>, { then: undefined; 12: []; 1: symbol }>>
type Case8 = Expect<Equal<keyof LowercaseKeys<{ name?: number | undefined; 12?: null }>, keyof { name?: number | undefined; 12?: null }>>
type Case9 = Expect<Equal<keyof LowercaseKeys<{ constructor: string[]; readonly x?: never }>, keyof { constructor: string[]; readonly x?: never }>>
type Case10 = Expect<Equal<Debug<LowercaseKeys<{ 'A.B': unknown; namÉ: null; Port?: string }>>, { 'a.b': unknown; namé: null; port?: string }>>
type Case11 = Expect<Equal<Debug<LowercaseKeys<{ lastStop: string[]; x?: []; 'ON TIME'?: [] }>>, { laststop: string[]; x?: []; 'on time'?: [] }>>
type Case12 = Expect<Equal<Debug<LowercaseKeys<{ 12: []; constructor: readonly [7]; '': false }>>, { 12: []; constructor: readonly [7]; '': false }>>
type Case13 = Expect<Equal<Debug<LowercaseKeys<{ Deck: 7; readonly sÉats?: { MaxAge: number } }>>, { deck: 7; readonly séats?: { MaxAge: number } }>>
type Case14 = Expect<Equal<keyof LowercaseKeys<{ Then?: 7; toString: []; LASTSTOP: 'Text/HTML' }>, keyof { then?: 7; tostring: []; laststop: 'Text/HTML' }>>
type Case15 = Expect<Equal<Debug<LowercaseKeys<{ readonly farÉ?: 0; 'on time': 'day' | 'night' }>>, { readonly faré?: 0; 'on time': 'day' | 'night' }>>
type Case16 = Expect<Equal<Debug<LowercaseKeys<{ lastStop: any; 'A.B': { MaxAge: number }; 0: '' }>>, { laststop: any; 'a.b': { MaxAge: number }; 0: '' }>>
type Case17 = Expect<Equal<keyof LowercaseKeys<{ [tag]?: undefined }>, keyof { [tag]?: undefined }>>
type Case18 = Expect<Equal<Debug<LowercaseKeys<{ LASTSTOP?: any; ''?: number; FARE: any; 12: unknown }>>, { laststop?: any; ''?: number; fare: any; 12: unknown }>>
type Case19 = Expect<Equal<Debug<LowercaseKeys<{ readonly Deck: undefined; length: ''; VALUEOF?: null }>>, { readonly deck: undefined; length: ''; valueof?: null }>>
type Case20 = Expect<Equal<Debug<LowercaseKeys<{ ValueOf: unknown; x?: RegExp; LASTSTOP: string | null }>>, { valueof: unknown; x?: RegExp; laststop: string | null }>>
type Case21 = Expect<Equal<Debug<LowercaseKeys<{ X?: string | null; then: string[]; 0: Date; 12: unknown }>>, { x?: string | null; then: string[]; 0: Date; 12: unknown }>>
type Case22 = Expect<Equal<Debug<LowercaseKeys<{ readonly deck?: 'Text/HTML'; readonly 'A.B': ''; 1: null }>>, { readonly deck?: 'Text/HTML'; readonly 'a.b': ''; 1: null }>>
type Case23 = Expect<Equal<Debug<LowercaseKeys<{ 'First-Class': false; Id?: 'Text/HTML'; LastStop: unknown }>>, { 'first-class': false; id?: 'Text/HTML'; laststop: unknown }>>
type Case24 = Expect<Equal<Debug<LowercaseKeys<{ Fare: any; thÉn?: false; seats: string; 'On Time': bigint }>>, { fare: any; thén?: false; seats: string; 'on time': bigint }>>
type Case25 = Expect<Equal<Debug<LowercaseKeys<{ Length?: { Path: string }[]; CONSTRUCTOR: never; '': true }>>, { length?: { Path: string }[]; constructor: never; '': true }>>
type Case26 = Expect<Equal<Debug<LowercaseKeys<{ readonly '': any; X: any; ToString: () => void; fare: any }>>, { readonly '': any; x: any; tostring: () => void; fare: any }>>
type Case27 = Expect<Equal<Debug<LowercaseKeys<{ 'first-class': never; FARE: null; toString: { id: number } }>>, { 'first-class': never; fare: null; tostring: { id: number } }>>
type Case28 = Expect<Equal<Debug<LowercaseKeys<{ id?: any; X?: never; sÉats?: string | number; lastStop: any }>>, { id?: any; x?: never; séats?: string | number; laststop: any }>>
type Case29 = Expect<Equal<Debug<LowercaseKeys<{ sÉats: never; 1: true; 'On Time': undefined; name: string[] }>>, { séats: never; 1: true; 'on time': undefined; name: string[] }>>
type Case30 = Expect<Equal<keyof LowercaseKeys<{ CONSTRUCTOR: undefined; port: never; 1: never; 'on timÉ'?: 7 }>, keyof { constructor: undefined; port: never; 1: never; 'on timé'?: 7 }>>
type Case31 = Expect<Equal<Debug<LowercaseKeys<{ 12: 'Text/HTML'; thÉn?: readonly number[]; Fare?: () => void }>>, { 12: 'Text/HTML'; thén?: readonly number[]; fare?: () => void }>>
type Case32 = Expect<Equal<Debug<LowercaseKeys<{ id: []; 'FIRST-CLASS': never; readonly 'on time': () => void }>>, { id: []; 'first-class': never; readonly 'on time': () => void }>>
type Case33 = Expect<Equal<Debug<LowercaseKeys<Entry>>, { id?: true; readonly fare: any; '': any }>>
type Case34 = Expect<Equal<Debug<LowercaseKeys<{ name: { MaxAge: number }; X: string; readonly LENGTH: unknown }>>, { name: { MaxAge: number }; x: string; readonly length: unknown }>>
type Case35 = Expect<Equal<Debug<LowercaseKeys<{ toString: RegExp; id?: (id: number) => string; seats: unknown }>>, { tostring: RegExp; id?: (id: number) => string; seats: unknown }>>
type Case36 = Expect<Equal<keyof LowercaseKeys<{ 12: 'Oban'; 1: { MaxAge: number }; dÉck?: 'Text/HTML'; id: any }>, keyof { 12: 'Oban'; 1: { MaxAge: number }; déck?: 'Text/HTML'; id: any }>>
type Case37 = Expect<Equal<keyof LowercaseKeys<{ valueOf?: string | string[]; Deck: RegExp; 'FIRST-CLASS': null }>, keyof { valueof?: string | string[]; deck: RegExp; 'first-class': null }>>
type Case38 = Expect<Equal<Debug<LowercaseKeys<{ 'first-class': Date; seats: 'Oban'; x?: (number | undefined)[] }>>, { 'first-class': Date; seats: 'Oban'; x?: (number | undefined)[] }>>
type Case39 = Expect<Equal<Debug<LowercaseKeys<{ Name: true; toString: { MaxAge: number }; THEN?: 7; Port: bigint }>>, { name: true; tostring: { MaxAge: number }; then?: 7; port: bigint }>>
type Case40 = Expect<Equal<Debug<LowercaseKeys<{ VALUEOF: [string, number]; readonly Id: number; 1: string | null }>>, { valueof: [string, number]; readonly id: number; 1: string | null }>>
type Case41 = Expect<Equal<Debug<LowercaseKeys<{ readonly sÉats: boolean; Constructor?: string | null; dÉck?: any }>>, { readonly séats: boolean; constructor?: string | null; déck?: any }>>
type Case42 = Expect<Equal<Debug<LowercaseKeys<{ SEATS?: { Path: string }[]; id: boolean; lÉngth: readonly number[] }>>, { seats?: { Path: string }[]; id: boolean; léngth: readonly number[] }>>
type Case43 = Expect<Equal<Debug<LowercaseKeys<{ valuÉOf?: string | string[]; ToString: never; 0: { length: number } }>>, { valuéof?: string | string[]; tostring: never; 0: { length: number } }>>
type Case44 = Expect<Equal<Debug<LowercaseKeys<{ farÉ: () => void; Seats: { id: number }; length?: { MaxAge: number } }>>, { faré: () => void; seats: { id: number }; length?: { MaxAge: number } }>>
type Case45 = Expect<Equal<Debug<LowercaseKeys<{ readonly Fare: number; 'FIRST-CLASS': 'Oban'; Id: { length: number } }>>, { readonly fare: number; 'first-class': 'Oban'; id: { length: number } }>>
type Case46 = Expect<Equal<Debug<LowercaseKeys<{ readonly X: never; 0: [string, number]; ''?: Date | null | undefined }>>, { readonly x: never; 0: [string, number]; ''?: Date | null | undefined }>>
type Case47 = Expect<Equal<Debug<LowercaseKeys<{ ValueOf: never; readonly 1?: string; '': never; readonly NAME: string }>>, { valueof: never; readonly 1?: string; '': never; readonly name: string }>>
type Case48 = Expect<Equal<Debug<LowercaseKeys<{ readonly lÉngth: (id: number) => string; LASTSTOP?: string | string[] }>>, { readonly léngth: (id: number) => string; laststop?: string | string[] }>>
type Case49 = Expect<Equal<Debug<LowercaseKeys<Entry2>>, { 0: readonly [7]; 'a.b'?: (number | undefined)[] }>>
type Case50 = Expect<Equal<keyof LowercaseKeys<{ NAME?: []; readonly 0: number; DECK?: readonly number[]; Port?: RegExp }>, keyof { name?: []; readonly 0: number; deck?: readonly number[]; port?: RegExp }>>
type Case51 = Expect<Equal<keyof LowercaseKeys<{ readonly 'ON TIME': number; X: { Path: string }[]; SEATS: readonly [7] }>, keyof { readonly 'on time': number; x: { Path: string }[]; seats: readonly [7] }>>
type Case52 = Expect<Equal<Debug<LowercaseKeys<{ 12: bigint; lÉngth?: Promise<string>; 'on time'?: symbol; ToString?: '' }>>, { 12: bigint; léngth?: Promise<string>; 'on time'?: symbol; tostring?: '' }>>
type Case53 = Expect<Equal<keyof LowercaseKeys<{ [mark]: null; 'A.B': []; Fare?: symbol }>, keyof { [mark]: null; 'a.b': []; fare?: symbol }>>
type Case54 = Expect<Equal<Debug<LowercaseKeys<{ dÉck?: RegExp; x: any; then: RegExp; readonly port?: Map<string, number> }>>, { déck?: RegExp; x: any; then: RegExp; readonly port?: Map<string, number> }>>
type Case55 = Expect<Equal<Debug<LowercaseKeys<{ SEATS?: string | number; PORT: unknown; readonly name: { Path: string }[] }>>, { seats?: string | number; port: unknown; readonly name: { Path: string }[] }>>
type Case56 = Expect<Equal<Debug<LowercaseKeys<Entry3>>, { readonly 12: { id: number }; readonly port: boolean }>>
type Case57 = Expect<Equal<Debug<LowercaseKeys<{ readonly PORT: string | null; lÉngth: { id: number }; 0: { Path: string }[] }>>, { readonly port: string | null; léngth: { id: number }; 0: { Path: string }[] }>>
type Case58 = Expect<Equal<Debug<LowercaseKeys<{ 'first-class': string | number; 'a.b': 7; length: bigint; namÉ?: 'Text/HTML' }>>, { 'first-class': string | number; 'a.b': 7; length: bigint; namé?: 'Text/HTML' }>>
type Case59 = Expect<Equal<Debug<LowercaseKeys<{ readonly ValueOf?: { MaxAge: number }; farÉ: 'Text/HTML'; port: 7; 'a.b': any }>>, { readonly valueof?: { MaxAge: number }; faré: 'Text/HTML'; port: 7; 'a.b': any }>>
type Case60 = Expect<Equal<Debug<LowercaseKeys<{ readonly 1: Promise<string>; PORT: 'Text/HTML'; lastStop: unknown; THEN?: never }>>, { readonly 1: Promise<string>; port: 'Text/HTML'; laststop: unknown; then?: never }>>
type Case61 = Expect<Equal<keyof LowercaseKeys<{ name: bigint; lÉngth: any; ToString: Date | null | undefined; readonly '': 'Oban' }>, keyof { name: bigint; léngth: any; tostring: Date | null | undefined; readonly '': 'Oban' }>>
type Case62 = Expect<Equal<Debug<LowercaseKeys<{ 0?: readonly number[]; 'ON TIME'?: number; LASTSTOP?: null; 12: number | undefined }>>, { 0?: readonly number[]; 'on time'?: number; laststop?: null; 12: number | undefined }>>
type Case63 = Expect<Equal<Debug<LowercaseKeys<{ readonly deck?: 0; 'a.b': 'Text/HTML'; seats: { Path: string }[]; name: () => void }>>, { readonly deck?: 0; 'a.b': 'Text/HTML'; seats: { Path: string }[]; name: () => void }>>
type Case64 = Expect<Equal<Debug<LowercaseKeys<Entry4>>, { tostring: Date; [mark]?: 7 }>>
type Case65 = Expect<Equal<Debug<LowercaseKeys<{ LastStop: unknown; LENGTH: () => void; [mark]: [] }>>, { laststop: unknown; length: () => void; [mark]: [] }>>
type Case66 = Expect<Equal<Debug<LowercaseKeys<{ Constructor: Date | null | undefined; toString: symbol; Deck: (id: number) => string }>>, { constructor: Date | null | undefined; tostring: symbol; deck: (id: number) => string }>>
type Case67 = Expect<Equal<Debug<LowercaseKeys<{ sÉats: { readonly at?: string }; DECK: unknown; ''?: 'Text/HTML'; readonly thÉn: unknown }>>, { séats: { readonly at?: string }; deck: unknown; ''?: 'Text/HTML'; readonly thén: unknown }>>
type Case68 = Expect<Equal<Debug<LowercaseKeys<Entry5>>, { 12?: any; readonly 0?: readonly number[]; valuéof: Promise<string> }>>
type Case69 = Expect<Equal<Debug<LowercaseKeys<{ readonly 'a.b': RegExp; farÉ: [string, number]; readonly constructor: unknown; LENGTH: '' }>>, { readonly 'a.b': RegExp; faré: [string, number]; readonly constructor: unknown; length: '' }>>
type Case70 = Expect<Equal<Debug<LowercaseKeys<{ name: false; [tag]: never; 'ON TIME': { Path: string }[] }>>, { name: false; [tag]: never; 'on time': { Path: string }[] }>>
type Case71 = Expect<Equal<keyof LowercaseKeys<{ id?: string; [tag]: Date | null | undefined; 'first-class': 0 }>, keyof { id?: string; [tag]: Date | null | undefined; 'first-class': 0 }>>
type Case72 = Expect<Equal<Debug<LowercaseKeys<Entry6>>, { 'a.b': 7; id: 'Text/HTML'; 0: readonly number[]; constructor: undefined }>>
type Case73 = Expect<Equal<Debug<LowercaseKeys<{ readonly CONSTRUCTOR: number | undefined; Then: string[]; PORT: number; id: { length: number } }>>, { readonly constructor: number | undefined; then: string[]; port: number; id: { length: number } }>>
type Case74 = Expect<Equal<Debug<LowercaseKeys<{ lÉngth?: Map<string, number>; 'First-Class': { Path: string }[]; DECK: null; constructor?: Date }>>, { léngth?: Map<string, number>; 'first-class': { Path: string }[]; deck: null; constructor?: Date }>>
type Case75 = Expect<Equal<Debug<LowercaseKeys<{ [mark]: readonly [7]; LASTSTOP: null; readonly ID: 'Text/HTML' }>>, { [mark]: readonly [7]; laststop: null; readonly id: 'Text/HTML' }>>
type Case76 = Expect<Equal<Debug<LowercaseKeys<{ 'a.b': number | undefined; x?: undefined; readonly [mark]: string[] }>>, { 'a.b': number | undefined; x?: undefined; readonly [mark]: string[] }>>
type Case77 = Expect<Equal<Debug<LowercaseKeys<{ readonly fare?: Date; readonly deck: number | undefined; ID?: Date | null | undefined; 'on timÉ': bigint }>>, { readonly fare?: Date; readonly deck: number | undefined; id?: Date | null | undefined; 'on timé': bigint }>>
type Case78 = Expect<Equal<keyof LowercaseKeys<{ Then: unknown; readonly [tag]: 7; VALUEOF: { readonly at?: string }; FARE?: 'Oban' }>, keyof { then: unknown; readonly [tag]: 7; valueof: { readonly at?: string }; fare?: 'Oban' }>>
