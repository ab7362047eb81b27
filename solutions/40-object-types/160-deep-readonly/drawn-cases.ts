// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. a0ce1357016c
import type { Equal, Expect } from '@type-challenges/utils'
import type { DeepReadonly } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
interface Entry {}
interface Entry2 { Id: { id: 7 } }
interface Entry3 { été: boolean; 1?: number }
interface Entry4 { port?: bigint; readonly ports?: 0 }
interface Entry5 { 1: {}; lastStop: (7 | undefined)[] }
interface Entry6 { readonly length: boolean[] }
interface Entry7 { 0?: { then: unknown; name: '' }; length: {} }
declare const mark: unique symbol
interface Entry8 { 'a.b': number; deck: { (at: 0): 0; (at: 1): 1 } }
interface Entry9 { port: number }
interface Entry10 { prototype?: { then: () => void; a: 7 } }
interface Entry11 { deck: <Item>(item: Item) => Item; Id: true }
interface Entry12 { 12: readonly (0 | undefined)[]; été: boolean | null | undefined }
interface Entry13 { readonly length?: { x?: () => void; size?: symbol }; readonly fare?: {} }
declare const tag: unique symbol
interface Entry14 { 'on time': { then: { name?: true }; readonly [mark]: ((() => void) | null)[] } }

type Case1 = Expect<Equal<DeepReadonly<[]>, readonly []>>
type Case2 = Expect<Equal<DeepReadonly<{}>, {}>>
type Case3 = Expect<Equal<DeepReadonly<0[]>, readonly 0[]>>
type Case4 = Expect<Equal<DeepReadonly<7[]>, readonly 7[]>>
type Case5 = Expect<Equal<DeepReadonly<''[]>, readonly ''[]>>
type Case6 = Expect<Equal<DeepReadonly<7 | 0>, 7 | 0>>
type Case7 = Expect<Equal<DeepReadonly<'' | 0>, '' | 0>>
type Case8 = Expect<Equal<DeepReadonly<symbol>, symbol>>
type Case9 = Expect<Equal<DeepReadonly<'Oban'[]>, readonly 'Oban'[]>>
type Case10 = Expect<Equal<DeepReadonly<bigint[]>, readonly bigint[]>>
type Case11 = Expect<Equal<DeepReadonly<'Oban' | 7>, 'Oban' | 7>>
type Case12 = Expect<Equal<DeepReadonly<(0 | null)[]>, readonly (0 | null)[]>>
type Case13 = Expect<Equal<DeepReadonly<(7 | null)[]>, readonly (7 | null)[]>>
type Case14 = Expect<Exactly<DeepReadonly<[1?, ...2[]]>, readonly [1?, ...2[]]>>
type Case15 = Expect<Equal<DeepReadonly<[1, 2][] | [3]>, readonly (readonly [1, 2])[] | readonly [3]>>
type Case16 = Expect<Equal<DeepReadonly<{ port: true }>, { readonly port: true }>>
type Case17 = Expect<Equal<DeepReadonly<[7, { a: [7] }]>, readonly [7, { readonly a: readonly [7] }]>>
type Case18 = Expect<Exactly<DeepReadonly<[1, ...2[], 3[]]>, readonly [1, ...2[], readonly 3[]]>>
type Case19 = Expect<Equal<DeepReadonly<(() => void) | false>, (() => void) | false>>
type Case20 = Expect<Equal<DeepReadonly<{ [key: string]: {} }>, { readonly [key: string]: {} }>>
type Case21 = Expect<Equal<DeepReadonly<readonly [7, { a: 7 }]>, readonly [7, { readonly a: 7 }]>>
type Case22 = Expect<Equal<DeepReadonly<(unknown | undefined)[]>, readonly (unknown | undefined)[]>>
type Case23 = Expect<Exactly<DeepReadonly<[...{ a: 7 }[], string]>, readonly [...{ readonly a: 7 }[], string]>>
type Case24 = Expect<Equal<DeepReadonly<{ length: number; a: 7 }>, { readonly length: number; readonly a: 7 }>>
type Case25 = Expect<Equal<DeepReadonly<{ x: { then?: symbol } }>, { readonly x: { readonly then?: symbol } }>>
type Case26 = Expect<Equal<DeepReadonly<Entry>, {}>>
type Case27 = Expect<Equal<DeepReadonly<{ then: () => void; a: 7 }>, { readonly then: () => void; readonly a: 7 }>>
type Case28 = Expect<Equal<DeepReadonly<{ length: false; 1.5: 0 }[]>, readonly { readonly length: false; readonly 1.5: 0 }[]>>
type Case29 = Expect<Equal<DeepReadonly<0 | 7 | (null | undefined)[]>, 0 | 7 | readonly (null | undefined)[]>>
type Case30 = Expect<Equal<DeepReadonly<null | number | (() => void)>, null | number | (() => void)>>
type Case31 = Expect<Equal<DeepReadonly<readonly [({ a: 7 } | null)?]>, readonly [({ readonly a: 7 } | null)?]>>
type Case32 = Expect<Equal<DeepReadonly<{ a: { a: { a: { a: 7 } } } }>, { readonly a: { readonly a: { readonly a: { readonly a: 7 } } } }>>
type Case33 = Expect<Equal<DeepReadonly<{ readonly deck: symbol | 7 }>, { readonly deck: symbol | 7 }>>
type Case34 = Expect<Equal<DeepReadonly<(<Item>(item: Item) => Item)[]>, readonly (<Item>(item: Item) => Item)[]>>
type Case35 = Expect<Equal<DeepReadonly<{ 0: string; length: 1; a: 7 }>, { readonly 0: string; readonly length: 1; readonly a: 7 }>>
type Case36 = Expect<Equal<DeepReadonly<{ 1: { readonly '': 'Oban' } }>, { readonly 1: { readonly '': 'Oban' } }>>
type Case37 = Expect<Equal<DeepReadonly<{ lastStop: { '7'?: number } }>, { readonly lastStop: { readonly '7'?: number } }>>
type Case38 = Expect<Equal<DeepReadonly<{ size: { [key: string]: 0 } }>, { readonly size: { readonly [key: string]: 0 } }>>
type Case39 = Expect<Equal<DeepReadonly<{ 'on time': string | boolean }>, { readonly 'on time': string | boolean }>>
type Case40 = Expect<Equal<DeepReadonly<[undefined, unknown, () => void]>, readonly [undefined, unknown, () => void]>>
type Case41 = Expect<Equal<DeepReadonly<{ name: ''; 12: '' } | undefined>, { readonly name: ''; readonly 12: '' } | undefined>>
type Case42 = Expect<Equal<DeepReadonly<{ prototype: 7; getTime: 7; a: 7 }>, { readonly prototype: 7; readonly getTime: 7; readonly a: 7 }>>
type Case43 = Expect<Equal<DeepReadonly<{ a: { a: { a: { a: { a: 7 } } } } }>, { readonly a: { readonly a: { readonly a: { readonly a: { readonly a: 7 } } } } }>>
type Case44 = Expect<Equal<DeepReadonly<{ name: { (at: 0): 0; (at: 1): 1 } }>, { readonly name: { (at: 0): 0; (at: 1): 1 } }>>
type Case45 = Expect<Equal<DeepReadonly<({ (at: 0): 0; (at: 1): 1 } | null)[]>, readonly ({ (at: 0): 0; (at: 1): 1 } | null)[]>>
type Case46 = Expect<Equal<DeepReadonly<{ ''?: ''[]; 0: (readonly null[])[] }>, { readonly ''?: readonly ''[]; readonly 0: readonly (readonly null[])[] }>>
type Case47 = Expect<Equal<DeepReadonly<{ name: string; length: number; a: 7 }>, { readonly name: string; readonly length: number; readonly a: 7 }>>
type Case48 = Expect<Equal<DeepReadonly<{ (at: number): string; label: string }>, { (at: number): string; label: string }>>
type Case49 = Expect<Equal<DeepReadonly<{ name: string; message: string; a: 7 }>, { readonly name: string; readonly message: string; readonly a: 7 }>>
type Case50 = Expect<Equal<DeepReadonly<Entry2>, { readonly Id: { readonly id: 7 } }>>
type Case51 = Expect<Equal<DeepReadonly<{ _tag?: { readonly 1.5?: () => void } }>, { readonly _tag?: { readonly 1.5?: () => void } }>>
type Case52 = Expect<Equal<DeepReadonly<readonly { 0: string; length: 1; a: 7 }[]>, readonly { readonly 0: string; readonly length: 1; readonly a: 7 }[]>>
type Case53 = Expect<Equal<DeepReadonly<{ 0: { [key: string]: bigint } | number }>, { readonly 0: { readonly [key: string]: bigint } | number }>>
type Case54 = Expect<Equal<DeepReadonly<{ readonly [key: string]: readonly {}[] }>, { readonly [key: string]: readonly {}[] }>>
type Case55 = Expect<Equal<DeepReadonly<{ map: () => void; push: () => void; a: 7 }>, { readonly map: () => void; readonly push: () => void; readonly a: 7 }>>
type Case56 = Expect<Equal<DeepReadonly<{ readonly 0?: { fare: true; '7': symbol } }>, { readonly 0?: { readonly fare: true; readonly '7': symbol } }>>
type Case57 = Expect<Equal<DeepReadonly<{ readonly port: () => void; ports: boolean }>, { readonly port: () => void; readonly ports: boolean }>>
type Case58 = Expect<Equal<DeepReadonly<{ 'first-class': { ports?: true; id?: bigint } }>, { readonly 'first-class': { readonly ports?: true; readonly id?: bigint } }>>
type Case59 = Expect<Equal<DeepReadonly<{ [key: string]: true | null } | null | undefined>, { readonly [key: string]: true | null } | null | undefined>>
type Case60 = Expect<Equal<DeepReadonly<readonly ({ [key: string]: string } | undefined)[]>, readonly ({ readonly [key: string]: string } | undefined)[]>>
type Case61 = Expect<Equal<DeepReadonly<((given: { readonly at?: 7 }) => { to: 7 }) | 'Oban'>, ((given: { readonly at?: 7 }) => { to: 7 }) | 'Oban'>>
type Case62 = Expect<Equal<DeepReadonly<{ [key: string]: { readonly [key: string]: false } }>, { readonly [key: string]: { readonly [key: string]: false } }>>
type Case63 = Expect<Equal<DeepReadonly<{ readonly 12?: (id: number) => string; 1: unknown }>, { readonly 12?: (id: number) => string; readonly 1: unknown }>>
type Case64 = Expect<Equal<DeepReadonly<Entry3[]>, readonly { readonly été: boolean; readonly 1?: number }[]>>
type Case65 = Expect<Equal<DeepReadonly<{ [key: string]: { prototype: 7; getTime: 7; a: 7 } }>, { readonly [key: string]: { readonly prototype: 7; readonly getTime: 7; readonly a: 7 } }>>
type Case66 = Expect<Equal<DeepReadonly<{ readonly 0?: { Id?: '' }; été: ('' | undefined)[] }>, { readonly 0?: { readonly Id?: '' }; readonly été: readonly ('' | undefined)[] }>>
type Case67 = Expect<Equal<DeepReadonly<((id: number) => string)[] | { then: () => void; a: 7 }>, readonly ((id: number) => string)[] | { readonly then: () => void; readonly a: 7 }>>
type Case68 = Expect<Equal<DeepReadonly<{ getTime: () => number; toISOString: () => string; a: 7 }>, { readonly getTime: () => number; readonly toISOString: () => string; readonly a: 7 }>>
type Case69 = Expect<Equal<DeepReadonly<{ size: number; has: () => boolean; get: () => void; a: 7 }>, { readonly size: number; readonly has: () => boolean; readonly get: () => void; readonly a: 7 }>>
type Case70 = Expect<Equal<DeepReadonly<Entry4>, { readonly port?: bigint; readonly ports?: 0 }>>
type Case71 = Expect<Equal<DeepReadonly<Entry5>, { readonly 1: {}; readonly lastStop: readonly (7 | undefined)[] }>>
type Case72 = Expect<Equal<DeepReadonly<{ call: () => void; apply: () => void; bind: () => void; a: 7 }>, { readonly call: () => void; readonly apply: () => void; readonly bind: () => void; readonly a: 7 }>>
type Case73 = Expect<Equal<DeepReadonly<(Entry6 | null)[]>, readonly ({ readonly length: readonly boolean[] } | null)[]>>
type Case74 = Expect<Equal<DeepReadonly<readonly (boolean | undefined)[] | { 1.5: 0; readonly x?: symbol }>, readonly (boolean | undefined)[] | { readonly 1.5: 0; readonly x?: symbol }>>
type Case75 = Expect<Equal<DeepReadonly<{ then?: readonly bigint[]; 'a.b'?: { 1: 'Oban'; readonly 12: 7 } }>, { readonly then?: readonly bigint[]; readonly 'a.b'?: { readonly 1: 'Oban'; readonly 12: 7 } }>>
type Case76 = Expect<Equal<DeepReadonly<('Oban' | (<Item>(item: Item) => Item) | ((id: number) => string))[]>, readonly ('Oban' | (<Item>(item: Item) => Item) | ((id: number) => string))[]>>
type Case77 = Expect<Equal<DeepReadonly<Entry7>, { readonly 0?: { readonly then: unknown; readonly name: '' }; readonly length: {} }>>
type Case78 = Expect<Equal<DeepReadonly<{ [mark]?: { readonly été: string } }>, { readonly [mark]?: { readonly été: string } }>>
type Case79 = Expect<Equal<DeepReadonly<Entry8>, { readonly 'a.b': number; readonly deck: { (at: 0): 0; (at: 1): 1 } }>>
type Case80 = Expect<Equal<DeepReadonly<{ readonly '7': { readonly 'a.b'?: '' }; 'on time': { lastStop: symbol } }>, { readonly '7': { readonly 'a.b'?: '' }; readonly 'on time': { readonly lastStop: symbol } }>>
type Case81 = Expect<Equal<DeepReadonly<{ '7': boolean | undefined; fare?: Entry9 }>, { readonly '7': boolean | undefined; readonly fare?: { readonly port: number } }>>
type Case82 = Expect<Equal<DeepReadonly<{ [key: string]: Entry10 }>, { readonly [key: string]: { readonly prototype?: { readonly then: () => void; readonly a: 7 } } }>>
type Case83 = Expect<Equal<DeepReadonly<{ ports: { name: string; message: string; a: 7 }; then: { [key: string]: unknown } }>, { readonly ports: { readonly name: string; readonly message: string; readonly a: 7 }; readonly then: { readonly [key: string]: unknown } }>>
type Case84 = Expect<Equal<DeepReadonly<{ size: Entry11; été?: {} }>, { readonly size: { readonly deck: <Item>(item: Item) => Item; readonly Id: true }; readonly été?: {} }>>
type Case85 = Expect<Equal<DeepReadonly<Entry12>, { readonly 12: readonly (0 | undefined)[]; readonly été: boolean | null | undefined }>>
type Case86 = Expect<Equal<DeepReadonly<'' | ((given: { readonly at?: 7 }) => { to: 7 }) | { readonly prototype: 7; Id: () => void }>, '' | ((given: { readonly at?: 7 }) => { to: 7 }) | { readonly prototype: 7; readonly Id: () => void }>>
type Case87 = Expect<Equal<DeepReadonly<{ 1?: bigint | (() => void); readonly 'a.b': { readonly id: () => void; readonly Id?: symbol } }>, { readonly 1?: bigint | (() => void); readonly 'a.b': { readonly id: () => void; readonly Id?: symbol } }>>
type Case88 = Expect<Equal<DeepReadonly<{ [key: string]: <Item>(item: Item) => Item } | { (at: number): string; label: string } | string>, { readonly [key: string]: <Item>(item: Item) => Item } | { (at: number): string; label: string } | string>>
type Case89 = Expect<Equal<DeepReadonly<Entry13>, { readonly length?: { readonly x?: () => void; readonly size?: symbol }; readonly fare?: {} }>>
type Case90 = Expect<Equal<DeepReadonly<{ fare: { readonly [mark]: unknown; id: (id: number) => string } }>, { readonly fare: { readonly [mark]: unknown; readonly id: (id: number) => string } }>>
type Case91 = Expect<Equal<DeepReadonly<{ readonly [tag]: {}; [mark]?: {} }>, { readonly [tag]: {}; readonly [mark]?: {} }>>
type Case92 = Expect<Equal<DeepReadonly<{ 'on time': { readonly 0?: null; prototype?: unknown }; lastStop?: string | ((id: number) => string) }>, { readonly 'on time': { readonly 0?: null; readonly prototype?: unknown }; readonly lastStop?: string | ((id: number) => string) }>>
type Case93 = Expect<Equal<DeepReadonly<{ readonly 'first-class': { [key: string]: { lastStop: { (at: 0): 0; (at: 1): 1 }; port?: false } }; _tag: {} }>, { readonly 'first-class': { readonly [key: string]: { readonly lastStop: { (at: 0): 0; (at: 1): 1 }; readonly port?: false } }; readonly _tag: {} }>>
type Case94 = Expect<Equal<DeepReadonly<{ a: { a: { a: { a: { a: { a: { a: { a: { a: { a: { a: { a: { a: { a: { a: { a: 7 } } } } } } } } } } } } } } } }>, { readonly a: { readonly a: { readonly a: { readonly a: { readonly a: { readonly a: { readonly a: { readonly a: { readonly a: { readonly a: { readonly a: { readonly a: { readonly a: { readonly a: { readonly a: { readonly a: 7 } } } } } } } } } } } } } } } }>>
type Case95 = Expect<Equal<DeepReadonly<{ readonly '': { port: 0; readonly lastStop?: 7 }; readonly size: { then?: <Item>(item: Item) => Item; 1.5?: number } }>, { readonly '': { readonly port: 0; readonly lastStop?: 7 }; readonly size: { readonly then?: <Item>(item: Item) => Item; readonly 1.5?: number } }>>
type Case96 = Expect<Equal<DeepReadonly<{ name?: { name: string; length: number; a: 7 }; readonly Id?: { 'a.b': 0; 0: { (at: number): string; label: string } } }>, { readonly name?: { readonly name: string; readonly length: number; readonly a: 7 }; readonly Id?: { readonly 'a.b': 0; readonly 0: { (at: number): string; label: string } } }>>
type Case97 = Expect<Equal<DeepReadonly<{ prototype?: { 1?: (given: { readonly at?: 7 }) => { to: 7 } }; x?: { name?: { id: (id: number) => string }; deck?: null } }>, { readonly prototype?: { readonly 1?: (given: { readonly at?: 7 }) => { to: 7 } }; readonly x?: { readonly name?: { readonly id: (id: number) => string }; readonly deck?: null } }>>
type Case98 = Expect<Equal<DeepReadonly<Entry14>, { readonly 'on time': { readonly then: { readonly name?: true }; readonly [mark]: readonly ((() => void) | null)[] } }>>
type Case99 = Expect<Equal<DeepReadonly<{ 12?: { readonly size: ''; readonly 'first-class'?: { then: () => void; a: 7 } }; 1: { readonly then: symbol; lastStop?: (id: number) => string } | (() => void) }>, { readonly 12?: { readonly size: ''; readonly 'first-class'?: { readonly then: () => void; readonly a: 7 } }; readonly 1: { readonly then: symbol; readonly lastStop?: (id: number) => string } | (() => void) }>>
