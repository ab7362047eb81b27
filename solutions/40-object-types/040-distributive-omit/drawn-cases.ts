// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 5bd7752f4491
import type { Equal, Expect } from '@type-challenges/utils'
import type { DistributiveOmit } from './template'

interface Entry { angle: 7; 0: null }
interface Entry2 { radius: 7; then: 'Oban' }
interface Entry3 { radius: 7; deck: Function }
interface Entry4 { angle: 7; toString: RegExp }
interface Entry5 { side: 7; 'a.b': Promise<string> }
interface Entry6 { text: 7; readonly Id: Promise<string> }
interface Entry7 { radius: 7; '7': string | string[]; 1: [] }
interface Entry8 { radius: 7; readonly 1: Date | null | undefined }
declare const tag: unique symbol
interface Entry9 { angle: 7; Id: Set<7> }
interface Entry10 { side: 7; x?: Date; _tag?: boolean; readonly fare: readonly [7] }
declare const mark: unique symbol
interface Entry11 { side: 7; 12: []; [tag]: 7[][] }
interface Entry12 { side: 7; name: 'day' | 'night' }
interface Entry13 { radius: 7; 12: (number | undefined)[] }
interface Entry14 { angle: 7; fare?: {}; id: string[] }

type Case1 = Expect<Equal<DistributiveOmit<{ side: 7; 0: any }, 0>, { side: 7 }>>
type Case2 = Expect<Equal<DistributiveOmit<{ text: 7; 1: any }, 1>, { text: 7 }>>
type Case3 = Expect<Equal<DistributiveOmit<{ angle: 7; 0: any }, 0>, { angle: 7 }>>
type Case4 = Expect<Equal<DistributiveOmit<{ side: 7; 1: [7?] }, 1>, { side: 7 }>>
type Case5 = Expect<Equal<DistributiveOmit<{ text: 7; Id: 0 }, never>, { text: 7; Id: 0 }>>
type Case6 = Expect<Equal<DistributiveOmit<{ radius: 7; 0?: null }, 0>, { radius: 7 }>>
type Case7 = Expect<Equal<DistributiveOmit<{ angle: 7; 0: any }, never>, { angle: 7; 0: any }>>
type Case8 = Expect<Equal<DistributiveOmit<{ side: 7; _tag: 0 }, never>, { side: 7; _tag: 0 }>>
type Case9 = Expect<Equal<DistributiveOmit<{ text: 7; x: never }, never>, { text: 7; x: never }>>
type Case10 = Expect<Equal<DistributiveOmit<{ text: 7; 12?: null }, never>, { text: 7; 12?: null }>>
type Case11 = Expect<Equal<DistributiveOmit<{ angle: 7; 12?: unknown }, 12>, { angle: 7 }>>
type Case12 = Expect<Equal<DistributiveOmit<{ angle: 7; then: any }, never>, { angle: 7; then: any }>>
type Case13 = Expect<Equal<DistributiveOmit<{ radius: 7; fare: '' }, never>, { radius: 7; fare: '' }>>
type Case14 = Expect<Equal<DistributiveOmit<{ radius: 7; name?: 0 }, never>, { radius: 7; name?: 0 }>>
type Case15 = Expect<Equal<DistributiveOmit<{ side: 7; valueOf: '' }, never>, { side: 7; valueOf: '' }>>
type Case16 = Expect<Equal<DistributiveOmit<{ text: 7; '': unknown }, never>, { text: 7; '': unknown }>>
type Case17 = Expect<Equal<DistributiveOmit<{ text: 7; ports: true }, never>, { text: 7; ports: true }>>
type Case18 = Expect<Equal<DistributiveOmit<{ angle: 7; id?: unknown }, 'id'>, { angle: 7 }>>
type Case19 = Expect<Equal<DistributiveOmit<{ text: 7; deck: number }, 'deck'>, { text: 7 }>>
type Case20 = Expect<Equal<DistributiveOmit<{ radius: 7; port?: never }, never>, { radius: 7; port?: never }>>
type Case21 = Expect<Equal<DistributiveOmit<{ side: 7; prototype: any }, never>, { side: 7; prototype: any }>>
type Case22 = Expect<Equal<DistributiveOmit<{ side: 7; then: string[] }, never>, { side: 7; then: string[] }>>
type Case23 = Expect<Equal<DistributiveOmit<{ side: 7; then: unknown }, 'then'>, { side: 7 }>>
type Case24 = Expect<Equal<DistributiveOmit<{ angle: 7; port: boolean }, 'port'>, { angle: 7 }>>
type Case25 = Expect<Equal<DistributiveOmit<{ angle: 7; readonly 1.5: [] }, 1.5>, { angle: 7 }>>
type Case26 = Expect<Equal<DistributiveOmit<{ radius: 7; size?: RegExp }, never>, { radius: 7; size?: RegExp }>>
type Case27 = Expect<Equal<DistributiveOmit<{ radius: 7; length: number }, never>, { radius: 7; length: number }>>
type Case28 = Expect<Equal<DistributiveOmit<{ side: 7; 'a.b': undefined }, 'a.b'>, { side: 7 }>>
type Case29 = Expect<Equal<DistributiveOmit<{ angle: 7; 0: []; _tag?: 7n }, never>, { angle: 7; 0: []; _tag?: 7n }>>
type Case30 = Expect<Equal<DistributiveOmit<{ angle: 7; lastStop: object }, never>, { angle: 7; lastStop: object }>>
type Case31 = Expect<Equal<DistributiveOmit<{ angle: 7; name: undefined }, 'name'>, { angle: 7 }>>
type Case32 = Expect<Equal<DistributiveOmit<{ side: 7; readonly id: [7?] }, never>, { side: 7; readonly id: [7?] }>>
type Case33 = Expect<Equal<DistributiveOmit<{ text: 7; lastStop: boolean }, never>, { text: 7; lastStop: boolean }>>
type Case34 = Expect<Equal<DistributiveOmit<{ radius: 7; valueOf: any }, 'valueOf'>, { radius: 7 }>>
type Case35 = Expect<Equal<DistributiveOmit<{ angle: 7; x: readonly number[] }, 'x'>, { angle: 7 }>>
type Case36 = Expect<Equal<DistributiveOmit<{ text: 7; toString: Date }, 'toString'>, { text: 7 }>>
type Case37 = Expect<Equal<DistributiveOmit<{ side: 7; valueOf: unknown }, 'valueOf'>, { side: 7 }>>
type Case38 = Expect<Equal<DistributiveOmit<{ angle: 7; Id?: Promise<string> }, never>, { angle: 7; Id?: Promise<string> }>>
type Case39 = Expect<Equal<DistributiveOmit<{ radius: 7; readonly '7': unknown }, '7'>, { radius: 7 }>>
type Case40 = Expect<Equal<DistributiveOmit<{ side: 7; 1.5: '7'; lastStop: '' }, never>, { side: 7; 1.5: '7'; lastStop: '' }>>
type Case41 = Expect<Equal<DistributiveOmit<{ '7'?: any } | { '7'?: any; text: 7 }, '7'>, {} | { text: 7 }>>
type Case42 = Expect<Equal<DistributiveOmit<{ 0: number } | { 0: number; radius: 7 }, 0>, {} | { radius: 7 }>>
type Case43 = Expect<Equal<DistributiveOmit<{ radius: 7; 0: (id: number) => string }, 0>, { radius: 7 }>>
type Case44 = Expect<Equal<DistributiveOmit<{ radius: 7; prototype: () => void }, never>, { radius: 7; prototype: () => void }>>
type Case45 = Expect<Equal<DistributiveOmit<{ 1?: Set<7> } | { 1?: Set<7>; angle: 7 }, 1>, {} | { angle: 7 }>>
type Case46 = Expect<Equal<DistributiveOmit<{ angle: 7; length?: number; '': 7[][] }, ''>, { angle: 7; length?: number }>>
type Case47 = Expect<Equal<DistributiveOmit<{ radius: 7; fare?: 'day' | 'night' }, never>, { radius: 7; fare?: 'day' | 'night' }>>
type Case48 = Expect<Equal<DistributiveOmit<{ side: 7; x?: (number | undefined)[] }, 'x'>, { side: 7 }>>
type Case49 = Expect<Equal<DistributiveOmit<{ text: 7; constructor: '7' }, 'constructor'>, { text: 7 }>>
type Case50 = Expect<Equal<DistributiveOmit<{ angle: 7; prototype?: object }, 'prototype'>, { angle: 7 }>>
type Case51 = Expect<Equal<DistributiveOmit<{ side: 7; then: { in: { id?: 7 } } }, 'then'>, { side: 7 }>>
type Case52 = Expect<Equal<DistributiveOmit<{ angle: 7; Id: {}; 'on time': RegExp }, never>, { angle: 7; Id: {}; 'on time': RegExp }>>
type Case53 = Expect<Equal<DistributiveOmit<{ id?: false } | { id?: false; text: 7 }, 'id'>, {} | { text: 7 }>>
type Case54 = Expect<Equal<DistributiveOmit<{ radius: 7; 1: 7[][]; 12: undefined }, 1 | 12>, { radius: 7 }>>
type Case55 = Expect<Equal<DistributiveOmit<Entry, 0>, { angle: 7 }>>
type Case56 = Expect<Equal<DistributiveOmit<{ 12: unknown } | { 12: unknown; angle: 7 }, 12>, {} | { angle: 7 }>>
type Case57 = Expect<Equal<DistributiveOmit<{ side: 7; readonly 'on time': unknown }, never>, { side: 7; readonly 'on time': unknown }>>
type Case58 = Expect<Equal<DistributiveOmit<{ text: 7; fare?: never[]; name: [7?] }, 'name'>, { text: 7; fare?: never[] }>>
type Case59 = Expect<Equal<DistributiveOmit<{ text: 7; fare?: number; été: 'Oban' }, 'fare'>, { text: 7; été: 'Oban' }>>
type Case60 = Expect<Equal<DistributiveOmit<{ side: 7; 'first-class': symbol }, 'first-class'>, { side: 7 }>>
type Case61 = Expect<Equal<DistributiveOmit<{ angle: 7; readonly 1: 0; readonly 12: never }, 12>, { angle: 7; readonly 1: 0 }>>
type Case62 = Expect<Equal<DistributiveOmit<{ side: 7; 'on time': string; size: number }, 'size'>, { side: 7; 'on time': string }>>
type Case63 = Expect<Equal<DistributiveOmit<{ side: 7; 1.5: never } | { angle: 7; Id: 7 }, never>, { side: 7; 1.5: never } | { angle: 7; Id: 7 }>>
type Case64 = Expect<Equal<DistributiveOmit<{ text: 7; id: 7; readonly été?: () => void }, 'été'>, { text: 7; id: 7 }>>
type Case65 = Expect<Equal<DistributiveOmit<{ radius: 7; readonly lastStop?: string[] }, 'lastStop'>, { radius: 7 }>>
type Case66 = Expect<Equal<DistributiveOmit<{ text: 7; size?: [] } | { radius: 7; size?: [] }, 'size'>, { text: 7 } | { radius: 7 }>>
type Case67 = Expect<Equal<DistributiveOmit<Entry2, 'then'>, { radius: 7 }>>
type Case68 = Expect<Equal<DistributiveOmit<{ angle: 7; 12: readonly [7]; 1: bigint; 0: null }, 12 | 0>, { angle: 7; 1: bigint }>>
type Case69 = Expect<Equal<DistributiveOmit<{ text: 7; readonly 'a.b': null; valueOf: never[] }, never>, { text: 7; readonly 'a.b': null; valueOf: never[] }>>
type Case70 = Expect<Equal<DistributiveOmit<{ text: 7; readonly 12?: 'Oban'; 0: string | null }, never>, { text: 7; readonly 12?: 'Oban'; 0: string | null }>>
type Case71 = Expect<Equal<DistributiveOmit<Entry3, never>, { radius: 7; deck: Function }>>
type Case72 = Expect<Equal<DistributiveOmit<{ angle: 7; 0?: 7[][]; fare: unknown; name?: undefined }, 0>, { angle: 7; fare: unknown; name?: undefined }>>
type Case73 = Expect<Equal<DistributiveOmit<{ text: 7; readonly prototype: string | null }, 'prototype'>, { text: 7 }>>
type Case74 = Expect<Equal<DistributiveOmit<{ text: 7; 'first-class': readonly number[] }, 'first-class'>, { text: 7 }>>
type Case75 = Expect<Equal<DistributiveOmit<{ angle: 7; then?: 7[][]; readonly '': { id: number } }, never>, { angle: 7; then?: 7[][]; readonly '': { id: number } }>>
type Case76 = Expect<Equal<DistributiveOmit<{ text: 7; _tag: never; id: { length: number }; Id: '7' }, 'Id'>, { text: 7; _tag: never; id: { length: number } }>>
type Case77 = Expect<Equal<DistributiveOmit<{ radius: 7; 1?: never; readonly toString: [string, number] }, 1>, { radius: 7; readonly toString: [string, number] }>>
type Case78 = Expect<Equal<DistributiveOmit<{ readonly deck: any } | { readonly deck: any; side: 7 }, 'deck'>, {} | { side: 7 }>>
type Case79 = Expect<Equal<DistributiveOmit<Entry4, 'toString'>, { angle: 7 }>>
type Case80 = Expect<Equal<DistributiveOmit<Entry5, 'a.b'>, { side: 7 }>>
type Case81 = Expect<Equal<DistributiveOmit<{ ''?: string | number } | { ''?: string | number; radius: 7 }, ''>, {} | { radius: 7 }>>
type Case82 = Expect<Equal<DistributiveOmit<{ 1.5: [string, number] } | { 1.5: [string, number]; radius: 7 }, 1.5>, {} | { radius: 7 }>>
type Case83 = Expect<Equal<DistributiveOmit<{ text: 7; constructor: unknown; 'a.b'?: any }, 'constructor' | 'a.b'>, { text: 7 }>>
type Case84 = Expect<Equal<DistributiveOmit<{ text: 7; deck: symbol; constructor: Error }, 'constructor' | 'deck'>, { text: 7 }>>
type Case85 = Expect<Equal<DistributiveOmit<Entry6, 'Id'>, { text: 7 }>>
type Case86 = Expect<Equal<DistributiveOmit<{ radius: 7; 1.5: number; 0?: {} } | { text: 7; 1.5: number }, 1.5 | 0>, { radius: 7 } | { text: 7 }>>
type Case87 = Expect<Equal<DistributiveOmit<{ text: 7; readonly toString: Map<string, number>; deck: any }, 'deck'>, { text: 7; readonly toString: Map<string, number> }>>
type Case88 = Expect<Equal<DistributiveOmit<{ text: 7; '7': { [key: string]: 7 }; ''?: string | string[] }, '' | '7'>, { text: 7 }>>
type Case89 = Expect<Equal<DistributiveOmit<{ text: 7; readonly name?: string; 'first-class': readonly [7] }, 'name'>, { text: 7; 'first-class': readonly [7] }>>
type Case90 = Expect<Equal<DistributiveOmit<{ angle: 7; _tag: number | undefined; length: number }, '_tag' | 'length'>, { angle: 7 }>>
type Case91 = Expect<Equal<DistributiveOmit<{ angle: 7; toString: [string, number]; _tag: Date }, 'toString' | '_tag'>, { angle: 7 }>>
type Case92 = Expect<Equal<DistributiveOmit<Entry7, never>, { radius: 7; '7': string | string[]; 1: [] }>>
type Case93 = Expect<Equal<DistributiveOmit<{ angle: 7; port: never; 'first-class'?: never[] }, 'port' | 'first-class'>, { angle: 7 }>>
type Case94 = Expect<Equal<DistributiveOmit<{ text: 7; Id: unknown } | { side: 7; fare?: 0; prototype: object }, never>, { text: 7; Id: unknown } | { side: 7; fare?: 0; prototype: object }>>
type Case95 = Expect<Equal<DistributiveOmit<{ text: 7; readonly ''?: false; 1.5: '7'; 12: Map<string, number> }, 12 | 1.5>, { text: 7; readonly ''?: false }>>
type Case96 = Expect<Equal<DistributiveOmit<Entry8, never>, { radius: 7; readonly 1: Date | null | undefined }>>
type Case97 = Expect<Equal<DistributiveOmit<{ side: 7; readonly size: 'Oban'; valueOf?: Function; 1: undefined }, 'size' | 1>, { side: 7; valueOf?: Function }>>
type Case98 = Expect<Equal<DistributiveOmit<{ radius: 7; readonly [tag]?: string[] }, never>, { radius: 7; readonly [tag]?: string[] }>>
type Case99 = Expect<Equal<DistributiveOmit<{ side: 7; readonly 'on time': null; ports: Promise<string>; 1.5: never }, 'ports'>, { side: 7; readonly 'on time': null; 1.5: never }>>
type Case100 = Expect<Equal<DistributiveOmit<{ angle: 7; lastStop?: new () => Date } | { radius: 7; '': string | number }, never>, { angle: 7; lastStop?: new () => Date } | { radius: 7; '': string | number }>>
type Case101 = Expect<Equal<DistributiveOmit<{ readonly 12: string | string[] } | { readonly 12: string | string[]; side: 7 }, 12>, {} | { side: 7 }>>
type Case102 = Expect<Equal<DistributiveOmit<{ text: 7; Id: Error; readonly 'a.b': symbol; _tag: { readonly at?: string } }, never>, { text: 7; Id: Error; readonly 'a.b': symbol; _tag: { readonly at?: string } }>>
type Case103 = Expect<Equal<DistributiveOmit<{ side: 7; readonly name: { name: string; message: string }; été: {} }, 'name' | 'été'>, { side: 7 }>>
type Case104 = Expect<Equal<DistributiveOmit<Entry9 | { side: 7; 'a.b'?: string | null }, 'a.b'>, { angle: 7; Id: Set<7> } | { side: 7 }>>
type Case105 = Expect<Equal<DistributiveOmit<{ side: 7; readonly size?: () => void; ports: undefined; été: unknown[] }, 'ports' | 'size'>, { side: 7; été: unknown[] }>>
type Case106 = Expect<Equal<DistributiveOmit<{ side: 7; size: number; x?: -1 } | { radius: 7; valueOf: number | undefined }, 'size' | 'x'>, { side: 7 } | { radius: 7; valueOf: number | undefined }>>
type Case107 = Expect<Equal<DistributiveOmit<{ radius: 7; readonly id: string | number; constructor: { id: number } }, 'constructor' | 'id'>, { radius: 7 }>>
type Case108 = Expect<Equal<DistributiveOmit<Entry10, '_tag'>, { side: 7; x?: Date; readonly fare: readonly [7] }>>
type Case109 = Expect<Equal<DistributiveOmit<{ angle: 7; readonly _tag: boolean } | { side: 7; 'a.b'?: any; été: () => void }, 'a.b' | 'été' | '_tag'>, { angle: 7 } | { side: 7 }>>
type Case110 = Expect<Equal<DistributiveOmit<{ angle: 7; deck?: 7 } | { side: 7; readonly [mark]: unknown }, 'deck'>, { angle: 7 } | { side: 7; readonly [mark]: unknown }>>
type Case111 = Expect<Equal<DistributiveOmit<{ radius: 7; x?: string | string[]; readonly Id?: readonly number[]; deck: undefined }, 'x' | 'Id' | 'deck'>, { radius: 7 }>>
type Case112 = Expect<Equal<DistributiveOmit<{ side: 7; été: readonly number[]; Id: -1; readonly ports?: (id: number) => string } | { text: 7; Id: -1 }, never>, { side: 7; été: readonly number[]; Id: -1; readonly ports?: (id: number) => string } | { text: 7; Id: -1 }>>
type Case113 = Expect<Equal<DistributiveOmit<{ angle: 7; deck: 'Oban' } | Entry11, never>, { angle: 7; deck: 'Oban' } | { side: 7; 12: []; [tag]: 7[][] }>>
type Case114 = Expect<Equal<DistributiveOmit<{ text: 7; name: 'day' | 'night'; ''?: Uppercase<string> } | Entry12, 'name'>, { text: 7; ''?: Uppercase<string> } | { side: 7 }>>
type Case115 = Expect<Equal<DistributiveOmit<{ side: 7; 'first-class': { name: string; message: string }; 12: (id: number) => string; readonly _tag?: -1 }, 'first-class' | '_tag'>, { side: 7; 12: (id: number) => string }>>
type Case116 = Expect<Equal<DistributiveOmit<{ angle: 7; readonly port?: any; then?: () => void; été: Date } | { radius: 7; then?: () => void; été: Date }, 'then' | 'port' | 'été'>, { angle: 7 } | { radius: 7 }>>
type Case117 = Expect<Equal<DistributiveOmit<Entry13 | { angle: 7; ports: Error; toString: 7n; Id: never }, 'toString' | 'Id'>, { radius: 7; 12: (number | undefined)[] } | { angle: 7; ports: Error }>>
type Case118 = Expect<Equal<DistributiveOmit<{ side: 7; '': -1; _tag: never; id: string[] } | { text: 7; id: string[] } | Entry14, '' | '_tag' | 'fare'>, { side: 7; id: string[] } | { text: 7; id: string[] } | { angle: 7; id: string[] }>>
