// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. f88074c85836
import type { Equal, Expect } from '@type-challenges/utils'
import type { MyPartial } from './template'

interface Entry { 0: never; lastStop: '' }
interface Entry2 { readonly _tag?: {}; '7': 7[][] }
interface Entry3 { readonly toString: {}; 'first-class': 0 }
interface Entry4 { 1: null; 12: never; Id: string; fare: boolean }
interface Entry5 { 0: {}; deck: RegExp; 12: []; 1?: string | number }
interface Entry6 { _tag?: 0; readonly constructor: []; '': { id: number } }
interface Entry7 { readonly 12: 7[][]; readonly port: () => void; x: unknown[] }
interface Entry8 { readonly 1.5: '7'; length: number; ports: never; 12?: Function }
interface Entry9 { 'on time': [7?]; then: () => void; x: bigint; readonly 0: never }
declare const mark: unique symbol
interface Entry10 { size: string; 0?: 'day' | 'night'; 'a.b': number | undefined; 1: undefined }
interface Entry11 { fare?: Uppercase<string>; été?: object; lastStop: RegExp; prototype: string[] }
interface Entry12 { été?: any; 1.5: 0; readonly valueOf: unknown; readonly 'a.b'?: string | number }
declare const tag: unique symbol
interface Entry13 { 'on time': symbol; length: Date | null | undefined; readonly 'a.b': never[]; size: number }

type Case1 = Expect<Equal<MyPartial<[]>, []>>
type Case2 = Expect<Equal<MyPartial<{}>, {}>>
type Case3 = Expect<Equal<MyPartial<[0]>, [0?]>>
type Case4 = Expect<Equal<MyPartial<[7]>, [7?]>>
type Case5 = Expect<Equal<MyPartial<[true?]>, [true?]>>
type Case6 = Expect<Equal<MyPartial<[7?, 0?]>, [7?, 0?]>>
type Case7 = Expect<Equal<MyPartial<[bigint?]>, [bigint?]>>
type Case8 = Expect<Equal<MyPartial<{ 1.5?: -1 }>, { 1.5?: -1 }>>
type Case9 = Expect<Equal<MyPartial<readonly [''?]>, readonly [''?]>>
type Case10 = Expect<Equal<MyPartial<[(() => void)?]>, [(() => void)?]>>
type Case11 = Expect<Equal<MyPartial<[readonly [7], '']>, [(readonly [7])?, ''?]>>
type Case12 = Expect<Equal<MyPartial<[[string, number]?]>, [[string, number]?]>>
type Case13 = Expect<Equal<MyPartial<[string | null, 7?]>, [(string | null)?, 7?]>>
type Case14 = Expect<Equal<MyPartial<readonly [bigint, []?]>, readonly [bigint?, []?]>>
type Case15 = Expect<Equal<MyPartial<[[], '', 'Oban', false]>, [[]?, ''?, 'Oban'?, false?]>>
type Case16 = Expect<Equal<MyPartial<[symbol, bigint?, false?]>, [symbol?, bigint?, false?]>>
type Case17 = Expect<Equal<MyPartial<[''?, 7?, (string | null)?]>, [''?, 7?, (string | null)?]>>
type Case18 = Expect<Equal<MyPartial<{ id?: () => void; '7': '' }>, { id?: () => void; '7'?: '' }>>
type Case19 = Expect<Equal<MyPartial<{ '': 'Oban'; deck?: RegExp }>, { ''?: 'Oban'; deck?: RegExp }>>
type Case20 = Expect<Equal<MyPartial<{ valueOf: 7[][]; size?: [] }>, { valueOf?: 7[][]; size?: [] }>>
type Case21 = Expect<Equal<MyPartial<{ 0: Date | null | undefined }>, { 0?: Date | null | undefined }>>
type Case22 = Expect<Equal<MyPartial<[boolean, number, true?, string?]>, [boolean?, number?, true?, string?]>>
type Case23 = Expect<Equal<MyPartial<{ readonly 'a.b'?: 7; id?: false }>, { readonly 'a.b'?: 7; id?: false }>>
type Case24 = Expect<Equal<MyPartial<{ prototype: object; name?: string }>, { prototype?: object; name?: string }>>
type Case25 = Expect<Equal<MyPartial<{ [key: string]: unknown; id: 7 }>['id'], 7 | undefined>>
type Case26 = Expect<Equal<MyPartial<[boolean?, 7?, (readonly [7])?, symbol?]>, [boolean?, 7?, (readonly [7])?, symbol?]>>
type Case27 = Expect<Equal<MyPartial<readonly [7, '', { readonly at?: string }?]>, readonly [7?, ''?, { readonly at?: string }?]>>
type Case28 = Expect<Equal<MyPartial<readonly [false, 0, symbol, true, boolean?]>, readonly [false?, 0?, symbol?, true?, boolean?]>>
type Case29 = Expect<Equal<MyPartial<{ ''?: any; 'first-class': null; ports: {} }>, { ''?: any; 'first-class'?: null; ports?: {} }>>
type Case30 = Expect<Equal<MyPartial<{ constructor: []; été: string[]; id: true }>, { constructor?: []; été?: string[]; id?: true }>>
type Case31 = Expect<Equal<MyPartial<[(id: number) => string, string | null, string]>, [((id: number) => string)?, (string | null)?, string?]>>
type Case32 = Expect<Equal<MyPartial<{ Id: () => void; id?: null; readonly été: 7n }>, { Id?: () => void; id?: null; readonly été?: 7n }>>
type Case33 = Expect<Equal<MyPartial<{ 'on time'?: unknown; 1.5: false; ''?: Set<7> }>, { 'on time'?: unknown; 1.5?: false; ''?: Set<7> }>>
type Case34 = Expect<Equal<MyPartial<{ fare: never[]; readonly 1?: [string, number] }>, { fare?: never[]; readonly 1?: [string, number] }>>
type Case35 = Expect<Equal<MyPartial<Entry>, { 0?: never; lastStop?: '' }>>
type Case36 = Expect<Equal<MyPartial<readonly [string | null, 'Oban', bigint?, 7?, 0?]>, readonly [(string | null)?, 'Oban'?, bigint?, 7?, 0?]>>
type Case37 = Expect<Equal<MyPartial<{ deck: unknown; lastStop: null; _tag: string[] }>, { deck?: unknown; lastStop?: null; _tag?: string[] }>>
type Case38 = Expect<Equal<MyPartial<{ readonly name: -1; Id: readonly [7]; 1: never }>, { readonly name?: -1; Id?: readonly [7]; 1?: never }>>
type Case39 = Expect<Equal<MyPartial<[Date | null | undefined, 'Oban', true, 7?, number?]>, [(Date | null)?, 'Oban'?, true?, 7?, number?]>>
type Case40 = Expect<Equal<MyPartial<{ été: number | undefined; length: number; ''?: 7n }>, { été?: number | undefined; length?: number; ''?: 7n }>>
type Case41 = Expect<Equal<MyPartial<['Oban', bigint?, (Date | null | undefined)?, false?]>, ['Oban'?, bigint?, (Date | null)?, false?]>>
type Case42 = Expect<Equal<MyPartial<readonly [0, boolean, string, symbol, [string, number]]>, readonly [0?, boolean?, string?, symbol?, [string, number]?]>>
type Case43 = Expect<Equal<MyPartial<Entry2>, { readonly _tag?: {}; '7'?: 7[][] }>>
type Case44 = Expect<Equal<MyPartial<{ 1: string | null; readonly port: []; id: 'day' | 'night' }>, { 1?: string | null; readonly port?: []; id?: 'day' | 'night' }>>
type Case45 = Expect<Equal<MyPartial<{ 'a.b': number | undefined; '7': unknown; readonly x: Date }>, { 'a.b'?: number | undefined; '7'?: unknown; readonly x?: Date }>>
type Case46 = Expect<Equal<MyPartial<{ 'on time': true; readonly name?: string | null; 12?: Date }>, { 'on time'?: true; readonly name?: string | null; 12?: Date }>>
type Case47 = Expect<Equal<MyPartial<{ x: '7'; readonly 1: []; readonly 12: null; lastStop?: any }>, { x?: '7'; readonly 1?: []; readonly 12?: null; lastStop?: any }>>
type Case48 = Expect<Equal<MyPartial<{ ''?: { length: number }; size?: never; fare?: '7'; 12: any }>, { ''?: { length: number }; size?: never; fare?: '7'; 12?: any }>>
type Case49 = Expect<Equal<MyPartial<{ port: [7?]; ports: {}; valueOf: 7[][]; 'first-class': null }>, { port?: [7?]; ports?: {}; valueOf?: 7[][]; 'first-class'?: null }>>
type Case50 = Expect<Equal<MyPartial<readonly [string, { name: string; message: string }, string, []?]>, readonly [string?, { name: string; message: string }?, string?, []?]>>
type Case51 = Expect<Equal<MyPartial<Entry3>, { readonly toString?: {}; 'first-class'?: 0 }>>
type Case52 = Expect<Equal<MyPartial<{ 0: Set<7>; size?: Date | null | undefined; Id: string | number }>, { 0?: Set<7>; size?: Date | null | undefined; Id?: string | number }>>
type Case53 = Expect<Equal<MyPartial<{ readonly fare: string; 'a.b'?: RegExp; port: string | string[] }>, { readonly fare?: string; 'a.b'?: RegExp; port?: string | string[] }>>
type Case54 = Expect<Equal<MyPartial<{ 1.5?: undefined; deck: 7; readonly length?: any; été: unknown[] }>, { 1.5?: undefined; deck?: 7; readonly length?: any; été?: unknown[] }>>
type Case55 = Expect<Equal<MyPartial<{ toString: string | string[]; readonly x?: any; readonly then?: '' }>, { toString?: string | string[]; readonly x?: any; readonly then?: '' }>>
type Case56 = Expect<Equal<MyPartial<{ 'on time': readonly number[]; size?: { in: { id?: 7 } }; x: number }>, { 'on time'?: readonly number[]; size?: { in: { id?: 7 } }; x?: number }>>
type Case57 = Expect<Equal<MyPartial<{ lastStop: [string, number]; 'a.b'?: () => void; Id: Promise<string> }>, { lastStop?: [string, number]; 'a.b'?: () => void; Id?: Promise<string> }>>
type Case58 = Expect<Equal<MyPartial<{ size: number; deck: any; id?: Uppercase<string>; Id: { id: number } }>, { size?: number; deck?: any; id?: Uppercase<string>; Id?: { id: number } }>>
type Case59 = Expect<Equal<MyPartial<{ valueOf: RegExp; '': number; readonly ports: (id: number) => string }>, { valueOf?: RegExp; ''?: number; readonly ports?: (id: number) => string }>>
type Case60 = Expect<Equal<MyPartial<Entry4>, { 1?: null; 12?: never; Id?: string; fare?: boolean }>>
type Case61 = Expect<Equal<MyPartial<{ 'on time': symbol; 'first-class'?: undefined; 12?: any; '7'?: unknown }>, { 'on time'?: symbol; 'first-class'?: undefined; 12?: any; '7'?: unknown }>>
type Case62 = Expect<Equal<MyPartial<{ readonly ports: 'Oban'; port: any; 'a.b': string[]; prototype: unknown }>, { readonly ports?: 'Oban'; port?: any; 'a.b'?: string[]; prototype?: unknown }>>
type Case63 = Expect<Equal<MyPartial<Entry5>, { 0?: {}; deck?: RegExp; 12?: []; 1?: string | number }>>
type Case64 = Expect<Equal<MyPartial<{ _tag: string | null; ports?: 7[][]; port: 'day' | 'night'; lastStop?: -1 }>, { _tag?: string | null; ports?: 7[][]; port?: 'day' | 'night'; lastStop?: -1 }>>
type Case65 = Expect<Equal<MyPartial<{ 1.5?: string; readonly constructor: string | null; _tag: readonly number[] }>, { 1.5?: string; readonly constructor?: string | null; _tag?: readonly number[] }>>
type Case66 = Expect<Equal<MyPartial<{ readonly 'on time': Error; été: readonly number[]; 1.5?: '7'; _tag: number }>, { readonly 'on time'?: Error; été?: readonly number[]; 1.5?: '7'; _tag?: number }>>
type Case67 = Expect<Equal<MyPartial<{ _tag?: [string, number]; 12: () => void; fare?: string[]; 1.5: readonly [7] }>, { _tag?: [string, number]; 12?: () => void; fare?: string[]; 1.5?: readonly [7] }>>
type Case68 = Expect<Equal<MyPartial<Entry6>, { _tag?: 0; readonly constructor?: []; ''?: { id: number } }>>
type Case69 = Expect<Equal<MyPartial<{ deck?: Date | null | undefined; readonly '7': ''; 1: Date; 'first-class': never }>, { deck?: Date | null | undefined; readonly '7'?: ''; 1?: Date; 'first-class'?: never }>>
type Case70 = Expect<Equal<MyPartial<[0, (Date | null | undefined)?, ((id: number) => string)?, 0?, (number | undefined)?]>, [0?, (Date | null)?, ((id: number) => string)?, 0?, number?]>>
type Case71 = Expect<Equal<MyPartial<{ 'first-class': undefined; 'a.b': never; ports: readonly [7]; constructor?: bigint }>, { 'first-class'?: undefined; 'a.b'?: never; ports?: readonly [7]; constructor?: bigint }>>
type Case72 = Expect<Equal<MyPartial<Entry7>, { readonly 12?: 7[][]; readonly port?: () => void; x?: unknown[] }>>
type Case73 = Expect<Equal<MyPartial<Entry8>, { readonly 1.5?: '7'; length?: number; ports?: never; 12?: Function }>>
type Case74 = Expect<Equal<MyPartial<Entry9>, { 'on time'?: [7?]; then?: () => void; x?: bigint; readonly 0?: never }>>
type Case75 = Expect<Equal<MyPartial<{ 0?: [string, number]; name: Function; été: (number | undefined)[]; Id?: string | number }>, { 0?: [string, number]; name?: Function; été?: (number | undefined)[]; Id?: string | number }>>
type Case76 = Expect<Equal<MyPartial<{ readonly 12?: never; 1: Promise<string>; then: { length: number }; deck: new () => Date }>, { readonly 12?: never; 1?: Promise<string>; then?: { length: number }; deck?: new () => Date }>>
type Case77 = Expect<Equal<MyPartial<{ readonly 1.5: (id: number) => string; fare: 'Oban'; x: { in: { id?: 7 } }; lastStop?: [7?] }>, { readonly 1.5?: (id: number) => string; fare?: 'Oban'; x?: { in: { id?: 7 } }; lastStop?: [7?] }>>
type Case78 = Expect<Equal<MyPartial<{ readonly valueOf?: 7; 0?: (number | undefined)[]; length: object; readonly constructor?: 7n }>, { readonly valueOf?: 7; 0?: (number | undefined)[]; length?: object; readonly constructor?: 7n }>>
type Case79 = Expect<Equal<MyPartial<{ readonly '7': '7'; readonly Id?: -1; [mark]: {}; '': never }>, { readonly '7'?: '7'; readonly Id?: -1; [mark]?: {}; ''?: never }>>
type Case80 = Expect<Equal<MyPartial<{ readonly toString: string | number; valueOf?: undefined; then?: readonly number[]; _tag: null }>, { readonly toString?: string | number; valueOf?: undefined; then?: readonly number[]; _tag?: null }>>
type Case81 = Expect<Equal<MyPartial<{ x?: boolean; readonly deck: (number | undefined)[]; 1.5: string | string[]; 'first-class'?: 7 }>, { x?: boolean; readonly deck?: (number | undefined)[]; 1.5?: string | string[]; 'first-class'?: 7 }>>
type Case82 = Expect<Equal<MyPartial<{ _tag?: Uppercase<string>; readonly length?: Promise<string>; x: (id: number) => string; 1?: any }>, { _tag?: Uppercase<string>; readonly length?: Promise<string>; x?: (id: number) => string; 1?: any }>>
type Case83 = Expect<Equal<MyPartial<{ readonly id: RegExp; readonly Id?: readonly [7]; name: undefined; 'first-class': { id: number } }>, { readonly id?: RegExp; readonly Id?: readonly [7]; name?: undefined; 'first-class'?: { id: number } }>>
type Case84 = Expect<Equal<MyPartial<{ then: unknown; fare?: Date | null | undefined; readonly port?: string[]; readonly ports?: never }>, { then?: unknown; fare?: Date | null | undefined; readonly port?: string[]; readonly ports?: never }>>
type Case85 = Expect<Equal<MyPartial<Entry10>, { size?: string; 0?: 'day' | 'night'; 'a.b'?: number | undefined; 1?: undefined }>>
type Case86 = Expect<Equal<MyPartial<Entry11>, { fare?: Uppercase<string>; été?: object; lastStop?: RegExp; prototype?: string[] }>>
type Case87 = Expect<Equal<MyPartial<Entry12>, { été?: any; 1.5?: 0; readonly valueOf?: unknown; readonly 'a.b'?: string | number }>>
type Case88 = Expect<Equal<MyPartial<{ 12: { [key: string]: 7 }; _tag?: boolean; size?: number; [tag]: Date }>, { 12?: { [key: string]: 7 }; _tag?: boolean; size?: number; [tag]?: Date }>>
type Case89 = Expect<Equal<MyPartial<{ 'a.b'?: readonly [7]; then: () => void; 0?: 'day' | 'night'; readonly toString: { readonly at?: string } }>, { 'a.b'?: readonly [7]; then?: () => void; 0?: 'day' | 'night'; readonly toString?: { readonly at?: string } }>>
type Case90 = Expect<Equal<MyPartial<{ [mark]: string | string[]; readonly id: Error; Id: Map<string, number> }>, { [mark]?: string | string[]; readonly id?: Error; Id?: Map<string, number> }>>
type Case91 = Expect<Equal<MyPartial<{ 'first-class'?: null; toString: true; readonly prototype: { readonly at?: string }; size: string | number }>, { 'first-class'?: null; toString?: true; readonly prototype?: { readonly at?: string }; size?: string | number }>>
type Case92 = Expect<Equal<MyPartial<{ Id: readonly number[]; readonly valueOf?: symbol; readonly '7': { id: number }; constructor: readonly [7] }>, { Id?: readonly number[]; readonly valueOf?: symbol; readonly '7'?: { id: number }; constructor?: readonly [7] }>>
type Case93 = Expect<Equal<MyPartial<Entry13>, { 'on time'?: symbol; length?: Date | null | undefined; readonly 'a.b'?: never[]; size?: number }>>
type Case94 = Expect<Equal<MyPartial<{ '7'?: true; [tag]?: undefined; [mark]: number }>, { '7'?: true; [tag]?: undefined; [mark]?: number }>>
