// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 34a4cda98b1c
import type { Equal, Expect } from '@type-challenges/utils'
import type { DistributiveOmit } from './template'

interface Entry { side: 7; length: 1 }
interface Entry2 { radius: 7; '7'?: never }
interface Entry3 { text: 7; 12: never[] }
interface Entry4 { angle: 7; x: Date; '': 7[][] }
interface Entry5 { text: 7; readonly fare?: 7 }
interface Entry6 { angle: 7; valueOf: () => number }
declare const mark: unique symbol
declare const tag: unique symbol
interface Entry7 { radius: 7; readonly lastStop: true }
interface Entry8 { side: 7; readonly toString: () => string }
interface Entry9 { side: 7; 1: readonly number[]; prototype: any; valueOf: () => number }
interface Entry10 { side: 7; port?: 7n; toString: () => string; readonly ''?: 7[][] }
interface Entry11 { side: 7; readonly x: Set<7>; readonly Id: never }

type Case1 = Expect<Equal<DistributiveOmit<{ radius: 7; 0: 0 }, 0>, { radius: 7 }>>
type Case2 = Expect<Equal<DistributiveOmit<{ text: 7; 1?: [] }, 1>, { text: 7 }>>
type Case3 = Expect<Equal<DistributiveOmit<{ angle: 7; 0: any }, 0>, { angle: 7 }>>
type Case4 = Expect<Equal<DistributiveOmit<{ side: 7; 0: never }, 0>, { side: 7 }>>
type Case5 = Expect<Equal<DistributiveOmit<{ angle: 7; x: any }, 'x'>, { angle: 7 }>>
type Case6 = Expect<Equal<DistributiveOmit<{ angle: 7; 0: [] }, never>, { angle: 7; 0: [] }>>
type Case7 = Expect<Equal<DistributiveOmit<{ side: 7; 12: {} }, never>, { side: 7; 12: {} }>>
type Case8 = Expect<Equal<DistributiveOmit<{ angle: 7; '7': Date }, '7'>, { angle: 7 }>>
type Case9 = Expect<Equal<DistributiveOmit<{ text: 7; Id?: true }, 'Id'>, { text: 7 }>>
type Case10 = Expect<Equal<DistributiveOmit<{ side: 7; fare?: '' }, never>, { side: 7; fare?: '' }>>
type Case11 = Expect<Equal<DistributiveOmit<{ text: 7; size: any }, never>, { text: 7; size: any }>>
type Case12 = Expect<Equal<DistributiveOmit<{ side: 7; readonly 0: -1 }, 0>, { side: 7 }>>
type Case13 = Expect<Equal<DistributiveOmit<{ side: 7; x?: string[] }, 'x'>, { side: 7 }>>
type Case14 = Expect<Equal<DistributiveOmit<{ radius: 7; fare: '' }, 'fare'>, { radius: 7 }>>
type Case15 = Expect<Equal<DistributiveOmit<{ side: 7; _tag?: '7' }, '_tag'>, { side: 7 }>>
type Case16 = Expect<Equal<DistributiveOmit<{ side: 7; readonly 1: any }, 1>, { side: 7 }>>
type Case17 = Expect<Equal<DistributiveOmit<{ angle: 7; '': boolean }, never>, { angle: 7; '': boolean }>>
type Case18 = Expect<Equal<DistributiveOmit<{ radius: 7; fare?: any }, never>, { radius: 7; fare?: any }>>
type Case19 = Expect<Equal<DistributiveOmit<{ text: 7; été?: object }, 'été'>, { text: 7 }>>
type Case20 = Expect<Equal<DistributiveOmit<{ radius: 7; id?: never[] }, 'id'>, { radius: 7 }>>
type Case21 = Expect<Equal<DistributiveOmit<{ side: 7; _tag: string }, '_tag'>, { side: 7 }>>
type Case22 = Expect<Equal<DistributiveOmit<{ side: 7; _tag?: symbol }, never>, { side: 7; _tag?: symbol }>>
type Case23 = Expect<Equal<DistributiveOmit<{ radius: 7; 12?: () => void }, 12>, { radius: 7 }>>
type Case24 = Expect<Equal<DistributiveOmit<{ text: 7; lastStop: false }, never>, { text: 7; lastStop: false }>>
type Case25 = Expect<Equal<DistributiveOmit<{ radius: 7; ports?: Set<7> }, never>, { radius: 7; ports?: Set<7> }>>
type Case26 = Expect<Equal<DistributiveOmit<{ text: 7; readonly '': bigint }, ''>, { text: 7 }>>
type Case27 = Expect<Equal<DistributiveOmit<{ angle: 7; ports: unknown }, 'ports'>, { angle: 7 }>>
type Case28 = Expect<Equal<DistributiveOmit<{ radius: 7; length?: number }, never>, { radius: 7; length?: number }>>
type Case29 = Expect<Equal<DistributiveOmit<{ angle: 7; push: () => void }, 'push'>, { angle: 7 }>>
type Case30 = Expect<Equal<DistributiveOmit<{ text: 7; x: Uppercase<string> }, 'x'>, { text: 7 }>>
type Case31 = Expect<Equal<DistributiveOmit<{ angle: 7; length?: unknown[] }, never>, { angle: 7; length?: unknown[] }>>
type Case32 = Expect<Equal<DistributiveOmit<{ angle: 7; _tag: string | null }, never>, { angle: 7; _tag: string | null }>>
type Case33 = Expect<Equal<DistributiveOmit<{ radius: 7; message: string }, 'message'>, { radius: 7 }>>
type Case34 = Expect<Equal<DistributiveOmit<{ side: 7; name?: {}; ports?: '7' }, 'name'>, { side: 7; ports?: '7' }>>
type Case35 = Expect<Equal<DistributiveOmit<{ text: 7; 1.5: { length: number } }, never>, { text: 7; 1.5: { length: number } }>>
type Case36 = Expect<Equal<DistributiveOmit<{ x?: 7[][] } | { x?: 7[][]; side: 7 }, 'x'>, {} | { side: 7 }>>
type Case37 = Expect<Equal<DistributiveOmit<{ angle: 7; readonly 1: 'day' | 'night' }, 1>, { angle: 7 }>>
type Case38 = Expect<Equal<DistributiveOmit<{ radius: 7; readonly 1.5?: undefined }, 1.5>, { radius: 7 }>>
type Case39 = Expect<Equal<DistributiveOmit<{ side: 7; 12: { [key: string]: 7 } }, never>, { side: 7; 12: { [key: string]: 7 } }>>
type Case40 = Expect<Equal<DistributiveOmit<{ text: 7; _tag: number | undefined }, '_tag'>, { text: 7 }>>
type Case41 = Expect<Equal<DistributiveOmit<{ radius: 7; prototype?: Set<7> }, 'prototype'>, { radius: 7 }>>
type Case42 = Expect<Equal<DistributiveOmit<{ size: -1 } | { size: -1; radius: 7 }, 'size'>, {} | { radius: 7 }>>
type Case43 = Expect<Equal<DistributiveOmit<{ radius: 7; deck: Map<string, number> }, never>, { radius: 7; deck: Map<string, number> }>>
type Case44 = Expect<Equal<DistributiveOmit<{ radius: 7; readonly bind: () => void }, never>, { radius: 7; readonly bind: () => void }>>
type Case45 = Expect<Equal<DistributiveOmit<{ text: 7; deck: (id: number) => string }, 'deck'>, { text: 7 }>>
type Case46 = Expect<Equal<DistributiveOmit<{ text: 7; length: { in: { id?: 7 } } }, 'length'>, { text: 7 }>>
type Case47 = Expect<Equal<DistributiveOmit<{ '': undefined } | { '': undefined; side: 7 }, ''>, {} | { side: 7 }>>
type Case48 = Expect<Equal<DistributiveOmit<{ angle: 7; 1.5: { readonly at?: string } }, never>, { angle: 7; 1.5: { readonly at?: string } }>>
type Case49 = Expect<Equal<DistributiveOmit<{ radius: 7; port: [7?]; 0?: readonly [7] }, never>, { radius: 7; port: [7?]; 0?: readonly [7] }>>
type Case50 = Expect<Equal<DistributiveOmit<{ 1.5: string[] } | { 1.5: string[]; side: 7 }, 1.5>, {} | { side: 7 }>>
type Case51 = Expect<Equal<DistributiveOmit<{ angle: 7; getTime: 7; prototype: 7 }, 'prototype'>, { angle: 7; getTime: 7 }>>
type Case52 = Expect<Equal<DistributiveOmit<Entry, never>, { side: 7; length: 1 }>>
type Case53 = Expect<Equal<DistributiveOmit<{ 'a.b': Error } | { 'a.b': Error; angle: 7 }, 'a.b'>, {} | { angle: 7 }>>
type Case54 = Expect<Equal<DistributiveOmit<{ text: 7; then: () => void; 1?: { id: number } }, 1>, { text: 7; then: () => void }>>
type Case55 = Expect<Equal<DistributiveOmit<{ _tag: bigint } | { _tag: bigint; angle: 7 }, '_tag'>, {} | { angle: 7 }>>
type Case56 = Expect<Equal<DistributiveOmit<{ _tag: symbol } | { _tag: symbol; angle: 7 }, '_tag'>, {} | { angle: 7 }>>
type Case57 = Expect<Equal<DistributiveOmit<Entry2, '7'>, { radius: 7 }>>
type Case58 = Expect<Equal<DistributiveOmit<Entry3, never>, { text: 7; 12: never[] }>>
type Case59 = Expect<Equal<DistributiveOmit<{ angle: 7; lastStop: number | undefined }, 'lastStop'>, { angle: 7 }>>
type Case60 = Expect<Equal<DistributiveOmit<{ port?: number } | { port?: number; side: 7 }, 'port'>, {} | { side: 7 }>>
type Case61 = Expect<Equal<DistributiveOmit<{ radius: 7; 'on time': Uppercase<string> }, 'on time'>, { radius: 7 }>>
type Case62 = Expect<Equal<DistributiveOmit<{ text: 7; prototype: { length: number } }, 'prototype'>, { text: 7 }>>
type Case63 = Expect<Equal<DistributiveOmit<{ text: 7; readonly fare: RegExp; 0: Date }, 'fare' | 0>, { text: 7 }>>
type Case64 = Expect<Equal<DistributiveOmit<{ side: 7; Id?: unknown[]; '7': 'day' | 'night' }, never>, { side: 7; Id?: unknown[]; '7': 'day' | 'night' }>>
type Case65 = Expect<Equal<DistributiveOmit<Entry4, ''>, { angle: 7; x: Date }>>
type Case66 = Expect<Equal<DistributiveOmit<{ 'on time': any } | { 'on time': any; text: 7 }, 'on time'>, {} | { text: 7 }>>
type Case67 = Expect<Equal<DistributiveOmit<{ text: 7; readonly 1: string[]; 'on time': '' }, 'on time'>, { text: 7; readonly 1: string[] }>>
type Case68 = Expect<Equal<DistributiveOmit<{ été?: () => void } | { été?: () => void; text: 7 }, 'été'>, {} | { text: 7 }>>
type Case69 = Expect<Equal<DistributiveOmit<Entry5, 'fare'>, { text: 7 }>>
type Case70 = Expect<Equal<DistributiveOmit<{ radius: 7; name: string; readonly length: number }, 'length'>, { radius: 7; name: string }>>
type Case71 = Expect<Equal<DistributiveOmit<{ angle: 7; toString: () => string; readonly Id: RegExp }, 'Id'>, { angle: 7; toString: () => string }>>
type Case72 = Expect<Equal<DistributiveOmit<{ radius: 7; '': boolean; _tag: [string, number] }, '' | '_tag'>, { radius: 7 }>>
type Case73 = Expect<Equal<DistributiveOmit<{ angle: 7; '': -1 } | { side: 7; '': -1; Id: undefined }, never>, { angle: 7; '': -1 } | { side: 7; '': -1; Id: undefined }>>
type Case74 = Expect<Equal<DistributiveOmit<{ side: 7; id: new () => Date; Id: { id: 7 } & { at: 7 } }, 'id'>, { side: 7; Id: { id: 7 } & { at: 7 } }>>
type Case75 = Expect<Equal<DistributiveOmit<{ text: 7; 'a.b'?: [7?]; readonly valueOf: () => number }, never>, { text: 7; 'a.b'?: [7?]; readonly valueOf: () => number }>>
type Case76 = Expect<Equal<DistributiveOmit<Entry6, never>, { angle: 7; valueOf: () => number }>>
type Case77 = Expect<Equal<DistributiveOmit<{ text: 7; port: [] } | { angle: 7; name: { id: number } }, 'name'>, { text: 7; port: [] } | { angle: 7 }>>
type Case78 = Expect<Equal<DistributiveOmit<{ prototype: object } | { prototype: object; side: 7 }, 'prototype'>, {} | { side: 7 }>>
type Case79 = Expect<Equal<DistributiveOmit<{ text: 7; [mark]: 7[][] }, never>, { text: 7; [mark]: 7[][] }>>
type Case80 = Expect<Equal<DistributiveOmit<{ side: 7; [tag]?: boolean }, never>, { side: 7; [tag]?: boolean }>>
type Case81 = Expect<Equal<DistributiveOmit<{ text: 7; id: '' } | { radius: 7; readonly été: readonly [7] }, 'id'>, { text: 7 } | { radius: 7; readonly été: readonly [7] }>>
type Case82 = Expect<Equal<DistributiveOmit<{ side: 7; readonly prototype?: Date | null | undefined }, 'prototype'>, { side: 7 }>>
type Case83 = Expect<Equal<DistributiveOmit<{ 'first-class': any } | { 'first-class': any; text: 7 }, 'first-class'>, {} | { text: 7 }>>
type Case84 = Expect<Equal<DistributiveOmit<{ radius: 7; readonly then?: () => void; deck: Promise<string> }, never>, { radius: 7; readonly then?: () => void; deck: Promise<string> }>>
type Case85 = Expect<Equal<DistributiveOmit<Entry7, 'lastStop'>, { radius: 7 }>>
type Case86 = Expect<Equal<DistributiveOmit<{ angle: 7; toISOString: () => string; getTime: () => number }, 'getTime'>, { angle: 7; toISOString: () => string }>>
type Case87 = Expect<Equal<DistributiveOmit<{ radius: 7; readonly _tag: () => void; ports?: false }, '_tag' | 'ports'>, { radius: 7 }>>
type Case88 = Expect<Equal<DistributiveOmit<Entry8, never>, { side: 7; readonly toString: () => string }>>
type Case89 = Expect<Equal<DistributiveOmit<{ name: readonly number[] } | { name: readonly number[]; side: 7 }, 'name'>, {} | { side: 7 }>>
type Case90 = Expect<Equal<DistributiveOmit<{ radius: 7; '7': { in: { id?: 7 } }; toString: () => string }, 'toString'>, { radius: 7; '7': { in: { id?: 7 } } }>>
type Case91 = Expect<Equal<DistributiveOmit<{ angle: 7; 0?: (number | undefined)[]; size?: 'day' | 'night' }, 0 | 'size'>, { angle: 7 }>>
type Case92 = Expect<Equal<DistributiveOmit<{ text: 7; [tag]: never; 1.5: true }, never>, { text: 7; [tag]: never; 1.5: true }>>
type Case93 = Expect<Equal<DistributiveOmit<{ side: 7; port: null; 1?: null } | { text: 7; fare: never }, 'port' | 'fare'>, { side: 7; 1?: null } | { text: 7 }>>
type Case94 = Expect<Equal<DistributiveOmit<{ side: 7; get: () => void; size: number; has: () => boolean }, 'has' | 'size'>, { side: 7; get: () => void }>>
type Case95 = Expect<Equal<DistributiveOmit<{ angle: 7; '': null; ports?: { name: string; message: string } }, 'ports' | ''>, { angle: 7 }>>
type Case96 = Expect<Equal<DistributiveOmit<{ side: 7; 'first-class': symbol; ports?: () => void }, 'ports' | 'first-class'>, { side: 7 }>>
type Case97 = Expect<Equal<DistributiveOmit<{ radius: 7; readonly 1: never; ports: string; fare?: string | string[] }, never>, { radius: 7; readonly 1: never; ports: string; fare?: string | string[] }>>
type Case98 = Expect<Equal<DistributiveOmit<{ side: 7; name: string } | { angle: 7; name: string; 1.5: false }, 1.5 | 'name'>, { side: 7 } | { angle: 7 }>>
type Case99 = Expect<Equal<DistributiveOmit<{ text: 7; 'a.b': {}; readonly size: Promise<string>; readonly 1.5: -1 }, 'size'>, { text: 7; 'a.b': {}; readonly 1.5: -1 }>>
type Case100 = Expect<Equal<DistributiveOmit<{ text: 7; readonly 1?: []; fare: { readonly at?: string }; été?: true }, 1 | 'fare'>, { text: 7; été?: true }>>
type Case101 = Expect<Equal<DistributiveOmit<{ text: 7; valueOf: () => number; readonly lastStop: false }, 'valueOf' | 'lastStop'>, { text: 7 }>>
type Case102 = Expect<Equal<DistributiveOmit<{ text: 7; length: number; id: number } | { side: 7; '': { length: number } }, 'length'>, { text: 7; id: number } | { side: 7; '': { length: number } }>>
type Case103 = Expect<Equal<DistributiveOmit<{ side: 7; 1.5: new () => Date; [mark]: null }, never>, { side: 7; 1.5: new () => Date; [mark]: null }>>
type Case104 = Expect<Equal<DistributiveOmit<{ [tag]: '7' } | { [tag]: '7'; radius: 7 }, typeof tag>, {} | { radius: 7 }>>
type Case105 = Expect<Equal<DistributiveOmit<{ side: 7; '7': RegExp } | { radius: 7; 'a.b'?: { in: { id?: 7 } }; '7': RegExp }, 'a.b'>, { side: 7; '7': RegExp } | { radius: 7; '7': RegExp }>>
type Case106 = Expect<Equal<DistributiveOmit<{ side: 7; readonly [mark]: 0; 'on time'?: 7n }, never>, { side: 7; readonly [mark]: 0; 'on time'?: 7n }>>
type Case107 = Expect<Equal<DistributiveOmit<{ radius: 7; été: { [key: string]: 7 }; length: number; 0: undefined }, 0 | 'length' | 'été'>, { radius: 7 }>>
type Case108 = Expect<Equal<DistributiveOmit<{ text: 7; deck: string | number; port?: undefined; ports?: any }, 'port' | 'deck' | 'ports'>, { text: 7 }>>
type Case109 = Expect<Equal<DistributiveOmit<{ text: 7; lastStop: -1 } | { radius: 7; size?: 7n; port: 'Oban' }, 'port' | 'lastStop' | 'size'>, { text: 7 } | { radius: 7 }>>
type Case110 = Expect<Equal<DistributiveOmit<{ radius: 7; 1.5?: undefined; readonly ports: [] } | { angle: 7; 1.5?: undefined }, 'ports' | 1.5>, { radius: 7 } | { angle: 7 }>>
type Case111 = Expect<Equal<DistributiveOmit<{ side: 7; [mark]: { id: number }; 1: [string, number] }, never>, { side: 7; [mark]: { id: number }; 1: [string, number] }>>
type Case112 = Expect<Equal<DistributiveOmit<Entry9, never>, { side: 7; 1: readonly number[]; prototype: any; valueOf: () => number }>>
type Case113 = Expect<Equal<DistributiveOmit<{ side: 7; _tag?: { id: number } } | { angle: 7; _tag?: { id: number }; readonly deck: 7 }, '_tag' | 'deck'>, { side: 7 } | { angle: 7 }>>
type Case114 = Expect<Equal<DistributiveOmit<{ angle: 7; x: never; 1.5?: unknown } | { radius: 7; 1.5?: unknown; x: never; id: unknown[] }, 'x' | 1.5 | 'id'>, { angle: 7 } | { radius: 7 }>>
type Case115 = Expect<Equal<DistributiveOmit<{ text: 7; 12: string | number; readonly [tag]?: [string, number] }, typeof tag>, { text: 7; 12: string | number }>>
type Case116 = Expect<Equal<DistributiveOmit<Entry10, 'toString' | 'port' | ''>, { side: 7 }>>
type Case117 = Expect<Equal<DistributiveOmit<{ radius: 7; port: bigint; 12: Promise<string> } | { side: 7; readonly ports?: unknown; 1.5: (number | undefined)[] }, 12>, { radius: 7; port: bigint } | { side: 7; readonly ports?: unknown; 1.5: (number | undefined)[] }>>
type Case118 = Expect<Equal<DistributiveOmit<{ radius: 7; [tag]: Function } | Entry11, 'Id' | 'x'>, { radius: 7; [tag]: Function } | { side: 7 }>>
