// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 0a594e9b98f5
import type { Equal, Expect } from '@type-challenges/utils'
import type { DeepReadonly } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
interface Entry {}
interface Entry2 { 1: 0; length: unknown }
declare const tag: unique symbol
declare const mark: unique symbol
interface Entry3 { readonly id: { name: string; length: number } }
interface Entry4 { '': number; readonly length: 7 }
interface Entry5 { length: (() => void) | true; readonly toString: {} }
interface Entry6 { name: { (at: 0): 0; (at: 1): 1 } }
interface Entry7 { lastStop: false }
interface Entry8 { fare?: {}; 'first-class': { readonly [key: string]: (id: number) => string } }
interface Entry9 { valueOf: { readonly lastStop: unknown; id: { name: string; length: number } }; 0: null[] }
interface Entry10 { readonly '': { readonly x?: bigint; readonly 'on time': number }; fare: () => void }
interface Entry11 { readonly toString?: symbol; port: null }
interface Entry12 { valueOf?: 'Oban' }
interface Entry13 { readonly 1: symbol; readonly 'a.b'?: (given: { readonly at?: 7 }) => { to: 7 } }
interface Entry14 { ''?: Entry13; [mark]?: (boolean | null)[] }

type Case1 = Expect<Equal<DeepReadonly<[]>, readonly []>>
type Case2 = Expect<Equal<DeepReadonly<{}>, {}>>
type Case3 = Expect<Equal<DeepReadonly<0[]>, readonly 0[]>>
type Case4 = Expect<Equal<DeepReadonly<7[]>, readonly 7[]>>
type Case5 = Expect<Equal<DeepReadonly<''[]>, readonly ''[]>>
type Case6 = Expect<Equal<DeepReadonly<{}[]>, readonly {}[]>>
type Case7 = Expect<Equal<DeepReadonly<'Oban'>, 'Oban'>>
type Case8 = Expect<Equal<DeepReadonly<symbol>, symbol>>
type Case9 = Expect<Equal<DeepReadonly<true[]>, readonly true[]>>
type Case10 = Expect<Equal<DeepReadonly<'Oban'[]>, readonly 'Oban'[]>>
type Case11 = Expect<Equal<DeepReadonly<7 | number>, 7 | number>>
type Case12 = Expect<Equal<DeepReadonly<string | ''>, string | ''>>
type Case13 = Expect<Equal<DeepReadonly<(() => void)>, (() => void)>>
type Case14 = Expect<Equal<DeepReadonly<(7 | null)[]>, readonly (7 | null)[]>>
type Case15 = Expect<Exactly<DeepReadonly<[1?, ...2[]]>, readonly [1?, ...2[]]>>
type Case16 = Expect<Equal<DeepReadonly<0 | undefined>, 0 | undefined>>
type Case17 = Expect<Equal<DeepReadonly<[1, 2][] | [3]>, readonly (readonly [1, 2])[] | readonly [3]>>
type Case18 = Expect<Equal<DeepReadonly<[7, { a: [7] }]>, readonly [7, { readonly a: readonly [7] }]>>
type Case19 = Expect<Exactly<DeepReadonly<[1, ...2[], 3[]]>, readonly [1, ...2[], readonly 3[]]>>
type Case20 = Expect<Equal<DeepReadonly<'' | null | string>, '' | null | string>>
type Case21 = Expect<Equal<DeepReadonly<{ 12: { x?: null } }>, { readonly 12: { readonly x?: null } }>>
type Case22 = Expect<Equal<DeepReadonly<{ then: () => void }>, { readonly then: () => void }>>
type Case23 = Expect<Equal<DeepReadonly<readonly [7, { a: 7 }]>, readonly [7, { readonly a: 7 }]>>
type Case24 = Expect<Equal<DeepReadonly<((() => void) | null)[]>, readonly ((() => void) | null)[]>>
type Case25 = Expect<Exactly<DeepReadonly<[...{ a: 7 }[], string]>, readonly [...{ readonly a: 7 }[], string]>>
type Case26 = Expect<Equal<DeepReadonly<('Oban' | undefined)[][]>, readonly (readonly ('Oban' | undefined)[])[]>>
type Case27 = Expect<Equal<DeepReadonly<{ '': false; toString: 0 }>, { readonly '': false; readonly toString: 0 }>>
type Case28 = Expect<Equal<DeepReadonly<symbol[] | { seats?: true }>, readonly symbol[] | { readonly seats?: true }>>
type Case29 = Expect<Equal<DeepReadonly<{ name: {}; 0?: boolean[] }>, { readonly name: {}; readonly 0?: readonly boolean[] }>>
type Case30 = Expect<Equal<DeepReadonly<(<Item>(item: Item) => Item)>, (<Item>(item: Item) => Item)>>
type Case31 = Expect<Equal<DeepReadonly<{ [key: string]: {} } | null>, { readonly [key: string]: {} } | null>>
type Case32 = Expect<Equal<DeepReadonly<readonly [({ a: 7 } | null)?]>, readonly [({ readonly a: 7 } | null)?]>>
type Case33 = Expect<Equal<DeepReadonly<{ 'first-class': bigint | 7 }>, { readonly 'first-class': bigint | 7 }>>
type Case34 = Expect<Equal<DeepReadonly<{ a: { a: { a: { a: 7 } } } }>, { readonly a: { readonly a: { readonly a: { readonly a: 7 } } } }>>
type Case35 = Expect<Equal<DeepReadonly<{ fare: false; 1?: 'Oban' }[]>, readonly { readonly fare: false; readonly 1?: 'Oban' }[]>>
type Case36 = Expect<Equal<DeepReadonly<{ lastStop: () => void; 12: 7 }>, { readonly lastStop: () => void; readonly 12: 7 }>>
type Case37 = Expect<Equal<DeepReadonly<[undefined, unknown, () => void]>, readonly [undefined, unknown, () => void]>>
type Case38 = Expect<Equal<DeepReadonly<{ 0: 0[]; readonly valueOf: {} }>, { readonly 0: readonly 0[]; readonly valueOf: {} }>>
type Case39 = Expect<Equal<DeepReadonly<{ [key: string]: readonly {}[] }>, { readonly [key: string]: readonly {}[] }>>
type Case40 = Expect<Equal<DeepReadonly<('' | ((id: number) => string))[]>, readonly ('' | ((id: number) => string))[]>>
type Case41 = Expect<Equal<DeepReadonly<{ toString?: { length: number } }>, { readonly toString?: { readonly length: number } }>>
type Case42 = Expect<Equal<DeepReadonly<'Oban' | {} | { call: () => void }>, 'Oban' | {} | { readonly call: () => void }>>
type Case43 = Expect<Equal<DeepReadonly<{ [key: string]: symbol | boolean }>, { readonly [key: string]: symbol | boolean }>>
type Case44 = Expect<Equal<DeepReadonly<readonly (boolean | 'Oban' | null)[]>, readonly (boolean | 'Oban' | null)[]>>
type Case45 = Expect<Equal<DeepReadonly<{ readonly 12?: true; then?: number }>, { readonly 12?: true; readonly then?: number }>>
type Case46 = Expect<Equal<DeepReadonly<readonly (<Item>(item: Item) => Item)[]>, readonly (<Item>(item: Item) => Item)[]>>
type Case47 = Expect<Equal<DeepReadonly<{ port: () => void; 'on time': symbol }>, { readonly port: () => void; readonly 'on time': symbol }>>
type Case48 = Expect<Equal<DeepReadonly<{ then: () => void } | { fare: symbol }>, { readonly then: () => void } | { readonly fare: symbol }>>
type Case49 = Expect<Equal<DeepReadonly<Entry | { x?: null }>, {} | { readonly x?: null }>>
type Case50 = Expect<Equal<DeepReadonly<{ 'on time': { readonly port: null }[] }>, { readonly 'on time': readonly { readonly port: null }[] }>>
type Case51 = Expect<Equal<DeepReadonly<{ [key: string]: { [key: string]: '' } }>, { readonly [key: string]: { readonly [key: string]: '' } }>>
type Case52 = Expect<Equal<DeepReadonly<{ [key: string]: { getTime: () => number } }>, { readonly [key: string]: { readonly getTime: () => number } }>>
type Case53 = Expect<Equal<DeepReadonly<((given: { readonly at?: 7 }) => { to: 7 }) | 7>, ((given: { readonly at?: 7 }) => { to: 7 }) | 7>>
type Case54 = Expect<Equal<DeepReadonly<(readonly ({ size: number } | null)[] | null)[]>, readonly (readonly ({ readonly size: number } | null)[] | null)[]>>
type Case55 = Expect<Equal<DeepReadonly<{ size: number } | (() => void) | symbol | null>, { readonly size: number } | (() => void) | symbol | null>>
type Case56 = Expect<Equal<DeepReadonly<Entry2>, { readonly 1: 0; readonly length: unknown }>>
type Case57 = Expect<Equal<DeepReadonly<{ deck?: { size: number }; lastStop: null | '' }>, { readonly deck?: { readonly size: number }; readonly lastStop: null | '' }>>
type Case58 = Expect<Equal<DeepReadonly<{ 1: { then: () => void }; id?: () => void } | {}>, { readonly 1: { readonly then: () => void }; readonly id?: () => void } | {}>>
type Case59 = Expect<Equal<DeepReadonly<{ x?: number | 7; port: (unknown | undefined)[] }>, { readonly x?: number | 7; readonly port: readonly (unknown | undefined)[] }>>
type Case60 = Expect<Equal<DeepReadonly<readonly ({ [key: string]: bigint } | undefined)[]>, readonly ({ readonly [key: string]: bigint } | undefined)[]>>
type Case61 = Expect<Equal<DeepReadonly<readonly ({ deck?: { then?: true } } | undefined)[]>, readonly ({ readonly deck?: { readonly then?: true } } | undefined)[]>>
type Case62 = Expect<Equal<DeepReadonly<{ [tag]?: unknown }>, { readonly [tag]?: unknown }>>
type Case63 = Expect<Equal<DeepReadonly<{ 12: true | (() => void); 0: (string | undefined)[] }>, { readonly 12: true | (() => void); readonly 0: readonly (string | undefined)[] }>>
type Case64 = Expect<Equal<DeepReadonly<{ (at: number): string; label: string } | 0 | undefined>, { (at: number): string; label: string } | 0 | undefined>>
type Case65 = Expect<Equal<DeepReadonly<{ valueOf: ''; 'on time'?: <Item>(item: Item) => Item }>, { readonly valueOf: ''; readonly 'on time'?: <Item>(item: Item) => Item }>>
type Case66 = Expect<Equal<DeepReadonly<{ [mark]: (7 | undefined)[] }>, { readonly [mark]: readonly (7 | undefined)[] }>>
type Case67 = Expect<Equal<DeepReadonly<{ fare: { [key: string]: '' }; readonly name: { then: bigint } }>, { readonly fare: { readonly [key: string]: '' }; readonly name: { readonly then: bigint } }>>
type Case68 = Expect<Equal<DeepReadonly<{ readonly x: { [key: string]: bigint }; readonly 0?: { 'a.b': null } }>, { readonly x: { readonly [key: string]: bigint }; readonly 0?: { readonly 'a.b': null } }>>
type Case69 = Expect<Equal<DeepReadonly<Entry3>, { readonly id: { readonly name: string; readonly length: number } }>>
type Case70 = Expect<Equal<DeepReadonly<{ [key: string]: Entry4 }>, { readonly [key: string]: { readonly '': number; readonly length: 7 } }>>
type Case71 = Expect<Equal<DeepReadonly<{ 'on time': {}; constructor?: (<Item>(item: Item) => Item) | (() => void) }>, { readonly 'on time': {}; readonly constructor?: (<Item>(item: Item) => Item) | (() => void) }>>
type Case72 = Expect<Equal<DeepReadonly<{ readonly length?: { 'first-class'?: (id: number) => string; id: bigint } }>, { readonly length?: { readonly 'first-class'?: (id: number) => string; readonly id: bigint } }>>
type Case73 = Expect<Equal<DeepReadonly<Entry5>, { readonly length: (() => void) | true; readonly toString: {} }>>
type Case74 = Expect<Equal<DeepReadonly<{ 12?: Entry6; ''?: {} }>, { readonly 12?: { readonly name: { (at: 0): 0; (at: 1): 1 } }; readonly ''?: {} }>>
type Case75 = Expect<Equal<DeepReadonly<(0 | undefined)[] | { readonly ''?: { (at: number): string; label: string } }>, readonly (0 | undefined)[] | { readonly ''?: { (at: number): string; label: string } }>>
type Case76 = Expect<Equal<DeepReadonly<{ readonly 'a.b'?: { then: () => void }; 'first-class': { call: () => void } }>, { readonly 'a.b'?: { readonly then: () => void }; readonly 'first-class': { readonly call: () => void } }>>
type Case77 = Expect<Equal<DeepReadonly<{ readonly seats: { deck: () => void }; constructor: { getTime: () => number } }>, { readonly seats: { readonly deck: () => void }; readonly constructor: { readonly getTime: () => number } }>>
type Case78 = Expect<Equal<DeepReadonly<{ x?: { call: () => void }; toString: Entry7 }>, { readonly x?: { readonly call: () => void }; readonly toString: { readonly lastStop: false } }>>
type Case79 = Expect<Equal<DeepReadonly<{ '': { 1: unknown; 'on time': string }; name: (() => void) | Entry }>, { readonly '': { readonly 1: unknown; readonly 'on time': string }; readonly name: (() => void) | {} }>>
type Case80 = Expect<Equal<DeepReadonly<{ deck: 'Oban'; length: { (at: 0): 0; (at: 1): 1 } } | { seats?: unknown; lastStop: () => void }>, { readonly deck: 'Oban'; readonly length: { (at: 0): 0; (at: 1): 1 } } | { readonly seats?: unknown; readonly lastStop: () => void }>>
type Case81 = Expect<Equal<DeepReadonly<{ 'first-class': { readonly [tag]: () => void; readonly x: 0 } }>, { readonly 'first-class': { readonly [tag]: () => void; readonly x: 0 } }>>
type Case82 = Expect<Equal<DeepReadonly<{ readonly id: (<Item>(item: Item) => Item) | 7; name: { port: (id: number) => string } | undefined }>, { readonly id: (<Item>(item: Item) => Item) | 7; readonly name: { readonly port: (id: number) => string } | undefined }>>
type Case83 = Expect<Equal<DeepReadonly<{ readonly then: { [key: string]: 0 }; 0?: { (at: 0): 0; (at: 1): 1 } | (<Item>(item: Item) => Item) }>, { readonly then: { readonly [key: string]: 0 }; readonly 0?: { (at: 0): 0; (at: 1): 1 } | (<Item>(item: Item) => Item) }>>
type Case84 = Expect<Equal<DeepReadonly<Entry8>, { readonly fare?: {}; readonly 'first-class': { readonly [key: string]: (id: number) => string } }>>
type Case85 = Expect<Equal<DeepReadonly<{ valueOf: { [mark]?: { (at: 0): 0; (at: 1): 1 }; seats: string } }[]>, readonly { readonly valueOf: { readonly [mark]?: { (at: 0): 0; (at: 1): 1 }; readonly seats: string } }[]>>
type Case86 = Expect<Equal<DeepReadonly<{ [tag]: { lastStop: { constructor: boolean }; constructor: unknown } }>, { readonly [tag]: { readonly lastStop: { readonly constructor: boolean }; readonly constructor: unknown } }>>
type Case87 = Expect<Equal<DeepReadonly<{ 'a.b': ((id: number) => string) | false; readonly length: { then?: boolean; port: (id: number) => string } }>, { readonly 'a.b': ((id: number) => string) | false; readonly length: { readonly then?: boolean; readonly port: (id: number) => string } }>>
type Case88 = Expect<Equal<DeepReadonly<{ a: { a: { a: { a: { a: { a: { a: { a: { a: { a: { a: { a: { a: { a: { a: { a: 7 } } } } } } } } } } } } } } } }>, { readonly a: { readonly a: { readonly a: { readonly a: { readonly a: { readonly a: { readonly a: { readonly a: { readonly a: { readonly a: { readonly a: { readonly a: { readonly a: { readonly a: { readonly a: { readonly a: 7 } } } } } } } } } } } } } } } }>>
type Case89 = Expect<Equal<DeepReadonly<{ readonly [mark]: (given: { readonly at?: 7 }) => { to: 7 } } | (() => void)[]>, { readonly [mark]: (given: { readonly at?: 7 }) => { to: 7 } } | readonly (() => void)[]>>
type Case90 = Expect<Equal<DeepReadonly<Entry9>, { readonly valueOf: { readonly lastStop: unknown; readonly id: { readonly name: string; readonly length: number } }; readonly 0: readonly null[] }>>
type Case91 = Expect<Equal<DeepReadonly<readonly Entry10[]>, readonly { readonly '': { readonly x?: bigint; readonly 'on time': number }; readonly fare: () => void }[]>>
type Case92 = Expect<Equal<DeepReadonly<{ readonly constructor?: Entry11; 1: { [key: string]: true } }>, { readonly constructor?: { readonly toString?: symbol; readonly port: null }; readonly 1: { readonly [key: string]: true } }>>
type Case93 = Expect<Equal<DeepReadonly<{ 'a.b'?: { (at: number): string; label: string } | null; fare?: { lastStop?: () => void; length?: (<Item>(item: Item) => Item) | null } }>, { readonly 'a.b'?: { (at: number): string; label: string } | null; readonly fare?: { readonly lastStop?: () => void; readonly length?: (<Item>(item: Item) => Item) | null } }>>
type Case94 = Expect<Equal<DeepReadonly<{ readonly toString: { [key: string]: 0 }; readonly [tag]?: { then: { (at: 0): 0; (at: 1): 1 } | true; ''?: { call: () => void } } }>, { readonly toString: { readonly [key: string]: 0 }; readonly [tag]?: { readonly then: { (at: 0): 0; (at: 1): 1 } | true; readonly ''?: { readonly call: () => void } } }>>
type Case95 = Expect<Equal<DeepReadonly<{ seats: { [key: string]: (id: number) => string }; id?: { 12?: Entry12; readonly 'a.b'?: (given: { readonly at?: 7 }) => { to: 7 } } }>, { readonly seats: { readonly [key: string]: (id: number) => string }; readonly id?: { readonly 12?: { readonly valueOf?: 'Oban' }; readonly 'a.b'?: (given: { readonly at?: 7 }) => { to: 7 } } }>>
type Case96 = Expect<Equal<DeepReadonly<Entry14>, { readonly ''?: { readonly 1: symbol; readonly 'a.b'?: (given: { readonly at?: 7 }) => { to: 7 } }; readonly [mark]?: readonly (boolean | null)[] }>>
