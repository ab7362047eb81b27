// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. fa95d40b15b1
import type { Equal, Expect } from '@type-challenges/utils'
import type { DeepReadonly } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
interface Entry { 1: 0; length: unknown }
interface Entry2 { valueOf?: { deck?: '' } }
interface Entry3 { readonly 12: boolean }
declare const mark: unique symbol
interface Entry4 {}
declare const tag: unique symbol
interface Entry5 { name: { (at: 0): 0; (at: 1): 1 } }
interface Entry6 { lastStop: false }
interface Entry7 { fare?: {}; 'first-class': { readonly [key: string]: (id: number) => string } }
interface Entry8 { readonly 'on time': { size: number }; readonly deck: (unknown | undefined)[] }
interface Entry9 { valueOf: { readonly lastStop: unknown; id: { name: string; message: string } }; 0: null[] }
interface Entry10 { readonly '': { readonly x?: bigint; readonly 'on time': number }; fare: () => void }
interface Entry11 { readonly x: { x: number; readonly [mark]: () => void }; readonly lastStop: bigint | 0 }
interface Entry12 { 'a.b'?: ((given: { readonly at?: 7 }) => { to: 7 }) | ((id: number) => string); readonly [tag]?: 'Oban' | (() => void) }

type Case1 = Expect<Equal<DeepReadonly<[]>, readonly []>>
type Case2 = Expect<Equal<DeepReadonly<{}>, {}>>
type Case3 = Expect<Equal<DeepReadonly<0[]>, readonly 0[]>>
type Case4 = Expect<Equal<DeepReadonly<7[]>, readonly 7[]>>
type Case5 = Expect<Equal<DeepReadonly<''[]>, readonly ''[]>>
type Case6 = Expect<Equal<DeepReadonly<{}[]>, readonly {}[]>>
type Case7 = Expect<Equal<DeepReadonly<symbol>, symbol>>
type Case8 = Expect<Equal<DeepReadonly<true[]>, readonly true[]>>
type Case9 = Expect<Equal<DeepReadonly<'Oban'[]>, readonly 'Oban'[]>>
type Case10 = Expect<Equal<DeepReadonly<7 | bigint>, 7 | bigint>>
type Case11 = Expect<Equal<DeepReadonly<number | 0>, number | 0>>
type Case12 = Expect<Equal<DeepReadonly<string | ''>, string | ''>>
type Case13 = Expect<Equal<DeepReadonly<(() => void)>, (() => void)>>
type Case14 = Expect<Equal<DeepReadonly<(7 | null)[]>, readonly (7 | null)[]>>
type Case15 = Expect<Exactly<DeepReadonly<[1?, ...2[]]>, readonly [1?, ...2[]]>>
type Case16 = Expect<Equal<DeepReadonly<0 | undefined>, 0 | undefined>>
type Case17 = Expect<Equal<DeepReadonly<[1, 2][] | [3]>, readonly (readonly [1, 2])[] | readonly [3]>>
type Case18 = Expect<Equal<DeepReadonly<symbol | false>, symbol | false>>
type Case19 = Expect<Equal<DeepReadonly<[7, { a: [7] }]>, readonly [7, { readonly a: readonly [7] }]>>
type Case20 = Expect<Exactly<DeepReadonly<[1, ...2[], 3[]]>, readonly [1, ...2[], readonly 3[]]>>
type Case21 = Expect<Equal<DeepReadonly<{ size: number }>, { readonly size: number }>>
type Case22 = Expect<Equal<DeepReadonly<'' | null | string>, '' | null | string>>
type Case23 = Expect<Equal<DeepReadonly<{ 12: { x?: null } }>, { readonly 12: { readonly x?: null } }>>
type Case24 = Expect<Equal<DeepReadonly<readonly [7, { a: 7 }]>, readonly [7, { readonly a: 7 }]>>
type Case25 = Expect<Exactly<DeepReadonly<[...{ a: 7 }[], string]>, readonly [...{ readonly a: 7 }[], string]>>
type Case26 = Expect<Equal<DeepReadonly<symbol[] | { seats?: true }>, readonly symbol[] | { readonly seats?: true }>>
type Case27 = Expect<Equal<DeepReadonly<{ length: number | string }>, { readonly length: number | string }>>
type Case28 = Expect<Equal<DeepReadonly<{ name: {}; 0?: boolean[] }>, { readonly name: {}; readonly 0?: readonly boolean[] }>>
type Case29 = Expect<Equal<DeepReadonly<readonly [({ a: 7 } | null)?]>, readonly [({ readonly a: 7 } | null)?]>>
type Case30 = Expect<Equal<DeepReadonly<{ 'first-class': bigint | 7 }>, { readonly 'first-class': bigint | 7 }>>
type Case31 = Expect<Equal<DeepReadonly<{ a: { a: { a: { a: 7 } } } }>, { readonly a: { readonly a: { readonly a: { readonly a: 7 } } } }>>
type Case32 = Expect<Equal<DeepReadonly<{ fare: false; 1?: 'Oban' }[]>, readonly { readonly fare: false; readonly 1?: 'Oban' }[]>>
type Case33 = Expect<Equal<DeepReadonly<{ deck: (() => void) | symbol }>, { readonly deck: (() => void) | symbol }>>
type Case34 = Expect<Equal<DeepReadonly<{ lastStop: () => void; 12: 7 }>, { readonly lastStop: () => void; readonly 12: 7 }>>
type Case35 = Expect<Equal<DeepReadonly<[undefined, unknown, () => void]>, readonly [undefined, unknown, () => void]>>
type Case36 = Expect<Equal<DeepReadonly<{ 0: 0[]; readonly valueOf: {} }>, { readonly 0: readonly 0[]; readonly valueOf: {} }>>
type Case37 = Expect<Equal<DeepReadonly<{ [key: string]: readonly {}[] }>, { readonly [key: string]: readonly {}[] }>>
type Case38 = Expect<Equal<DeepReadonly<{ toString?: string; x: symbol }>, { readonly toString?: string; readonly x: symbol }>>
type Case39 = Expect<Equal<DeepReadonly<('' | ((id: number) => string))[]>, readonly ('' | ((id: number) => string))[]>>
type Case40 = Expect<Equal<DeepReadonly<'Oban' | {} | { call: () => void }>, 'Oban' | {} | { readonly call: () => void }>>
type Case41 = Expect<Equal<DeepReadonly<{ constructor: { then: () => void } }>, { readonly constructor: { readonly then: () => void } }>>
type Case42 = Expect<Equal<DeepReadonly<{ readonly 12?: true; then?: number }>, { readonly 12?: true; readonly then?: number }>>
type Case43 = Expect<Equal<DeepReadonly<{} | { name: string; length: number }>, {} | { readonly name: string; readonly length: number }>>
type Case44 = Expect<Equal<DeepReadonly<{ call: () => void } | { fare: symbol }>, { readonly call: () => void } | { readonly fare: symbol }>>
type Case45 = Expect<Equal<DeepReadonly<{ port: () => void; 'on time': symbol }>, { readonly port: () => void; readonly 'on time': symbol }>>
type Case46 = Expect<Equal<DeepReadonly<{ 'on time': { readonly port: null }[] }>, { readonly 'on time': readonly { readonly port: null }[] }>>
type Case47 = Expect<Equal<DeepReadonly<readonly { [key: string]: true | null }[]>, readonly { readonly [key: string]: true | null }[]>>
type Case48 = Expect<Equal<DeepReadonly<{ 1?: { name: string; message: string } }>, { readonly 1?: { readonly name: string; readonly message: string } }>>
type Case49 = Expect<Equal<DeepReadonly<{ [key: string]: { getTime: () => number } }>, { readonly [key: string]: { readonly getTime: () => number } }>>
type Case50 = Expect<Equal<DeepReadonly<{ [key: string]: { [key: string]: boolean } }>, { readonly [key: string]: { readonly [key: string]: boolean } }>>
type Case51 = Expect<Equal<DeepReadonly<{ (at: number): string; label: string } | false>, { (at: number): string; label: string } | false>>
type Case52 = Expect<Equal<DeepReadonly<Entry>, { readonly 1: 0; readonly length: unknown }>>
type Case53 = Expect<Equal<DeepReadonly<((given: { readonly at?: 7 }) => { to: 7 }) | ''>, ((given: { readonly at?: 7 }) => { to: 7 }) | ''>>
type Case54 = Expect<Equal<DeepReadonly<{ readonly toString: 'Oban' } | (7 | undefined)[]>, { readonly toString: 'Oban' } | readonly (7 | undefined)[]>>
type Case55 = Expect<Equal<DeepReadonly<Entry2>, { readonly valueOf?: { readonly deck?: '' } }>>
type Case56 = Expect<Equal<DeepReadonly<(readonly ({ then: () => void } | null)[] | null)[]>, readonly (readonly ({ readonly then: () => void } | null)[] | null)[]>>
type Case57 = Expect<Equal<DeepReadonly<{ then: () => void } | (() => void) | symbol | null>, { readonly then: () => void } | (() => void) | symbol | null>>
type Case58 = Expect<Equal<DeepReadonly<{ [key: string]: unknown } | (unknown | undefined)[]>, { readonly [key: string]: unknown } | readonly (unknown | undefined)[]>>
type Case59 = Expect<Equal<DeepReadonly<readonly ((<Item>(item: Item) => Item) | undefined)[]>, readonly ((<Item>(item: Item) => Item) | undefined)[]>>
type Case60 = Expect<Equal<DeepReadonly<{ 12: true | (() => void); 0: (string | undefined)[] }>, { readonly 12: true | (() => void); readonly 0: readonly (string | undefined)[] }>>
type Case61 = Expect<Equal<DeepReadonly<({ readonly valueOf: unknown; x: () => void } | null)[]>, readonly ({ readonly valueOf: unknown; readonly x: () => void } | null)[]>>
type Case62 = Expect<Equal<DeepReadonly<{ name: {}; 'on time': readonly (true | undefined)[] }[]>, readonly { readonly name: {}; readonly 'on time': readonly (true | undefined)[] }[]>>
type Case63 = Expect<Equal<DeepReadonly<{ 1: { name: string; length: number }; id?: () => void } | {}>, { readonly 1: { readonly name: string; readonly length: number }; readonly id?: () => void } | {}>>
type Case64 = Expect<Equal<DeepReadonly<(<Item>(item: Item) => Item) | { (at: 0): 0; (at: 1): 1 } | {}>, (<Item>(item: Item) => Item) | { (at: 0): 0; (at: 1): 1 } | {}>>
type Case65 = Expect<Equal<DeepReadonly<Entry3 | (true | null)[]>, { readonly 12: boolean } | readonly (true | null)[]>>
type Case66 = Expect<Equal<DeepReadonly<{ [mark]: Entry4 }>, { readonly [mark]: {} }>>
type Case67 = Expect<Equal<DeepReadonly<{ readonly x: { [key: string]: bigint }; readonly 0?: { 'a.b': null } }>, { readonly x: { readonly [key: string]: bigint }; readonly 0?: { readonly 'a.b': null } }>>
type Case68 = Expect<Equal<DeepReadonly<{ id: { [tag]: unknown; valueOf: bigint } }>, { readonly id: { readonly [tag]: unknown; readonly valueOf: bigint } }>>
type Case69 = Expect<Equal<DeepReadonly<{ 12?: Entry5; ''?: {} }>, { readonly 12?: { readonly name: { (at: 0): 0; (at: 1): 1 } }; readonly ''?: {} }>>
type Case70 = Expect<Equal<DeepReadonly<(0 | undefined)[] | { readonly ''?: { (at: number): string; label: string } }>, readonly (0 | undefined)[] | { readonly ''?: { (at: number): string; label: string } }>>
type Case71 = Expect<Equal<DeepReadonly<{ x?: { length: number }; toString: Entry6 }>, { readonly x?: { readonly length: number }; readonly toString: { readonly lastStop: false } }>>
type Case72 = Expect<Equal<DeepReadonly<{ length: { 0: boolean }; readonly 'a.b': ({ (at: 0): 0; (at: 1): 1 } | null)[] }>, { readonly length: { readonly 0: boolean }; readonly 'a.b': readonly ({ (at: 0): 0; (at: 1): 1 } | null)[] }>>
type Case73 = Expect<Equal<DeepReadonly<{ readonly [mark]: ''; readonly 'a.b'?: string }>, { readonly [mark]: ''; readonly 'a.b'?: string }>>
type Case74 = Expect<Equal<DeepReadonly<{ [key: string]: { id: () => void; 'a.b': { (at: number): string; label: string } } }>, { readonly [key: string]: { readonly id: () => void; readonly 'a.b': { (at: number): string; label: string } } }>>
type Case75 = Expect<Equal<DeepReadonly<{ '': { 1: unknown; 'on time': string }; name: (() => void) | Entry4 }>, { readonly '': { readonly 1: unknown; readonly 'on time': string }; readonly name: (() => void) | {} }>>
type Case76 = Expect<Equal<DeepReadonly<{ deck: 'Oban'; length: { (at: 0): 0; (at: 1): 1 } } | { seats?: unknown; lastStop: () => void }>, { readonly deck: 'Oban'; readonly length: { (at: 0): 0; (at: 1): 1 } } | { readonly seats?: unknown; readonly lastStop: () => void }>>
type Case77 = Expect<Equal<DeepReadonly<{ then?: symbol; constructor?: (id: number) => string } | { readonly 1: { (at: 0): 0; (at: 1): 1 } }>, { readonly then?: symbol; readonly constructor?: (id: number) => string } | { readonly 1: { (at: 0): 0; (at: 1): 1 } }>>
type Case78 = Expect<Equal<DeepReadonly<{ readonly id: (<Item>(item: Item) => Item) | 7; name: { port: (id: number) => string } | undefined }>, { readonly id: (<Item>(item: Item) => Item) | 7; readonly name: { readonly port: (id: number) => string } | undefined }>>
type Case79 = Expect<Equal<DeepReadonly<Entry7>, { readonly fare?: {}; readonly 'first-class': { readonly [key: string]: (id: number) => string } }>>
type Case80 = Expect<Equal<DeepReadonly<Entry8>, { readonly 'on time': { readonly size: number }; readonly deck: readonly (unknown | undefined)[] }>>
type Case81 = Expect<Equal<DeepReadonly<{ [mark]: { call: () => void }[]; readonly then: { length: number } }>, { readonly [mark]: readonly { readonly call: () => void }[]; readonly then: { readonly length: number } }>>
type Case82 = Expect<Equal<DeepReadonly<{ x: { [tag]?: {} }; name?: { toString: <Item>(item: Item) => Item } }>, { readonly x: { readonly [tag]?: {} }; readonly name?: { readonly toString: <Item>(item: Item) => Item } }>>
type Case83 = Expect<Equal<DeepReadonly<{ readonly lastStop: number | (() => void); constructor: ((given: { readonly at?: 7 }) => { to: 7 })[] }>, { readonly lastStop: number | (() => void); readonly constructor: readonly ((given: { readonly at?: 7 }) => { to: 7 })[] }>>
type Case84 = Expect<Equal<DeepReadonly<readonly ({ id: readonly ''[]; 'on time'?: { [key: string]: { (at: 0): 0; (at: 1): 1 } } } | undefined)[]>, readonly ({ readonly id: readonly ''[]; readonly 'on time'?: { readonly [key: string]: { (at: 0): 0; (at: 1): 1 } } } | undefined)[]>>
type Case85 = Expect<Equal<DeepReadonly<{ constructor: {}; '': { 1?: (given: { readonly at?: 7 }) => { to: 7 }; seats: (id: number) => string } }>, { readonly constructor: {}; readonly '': { readonly 1?: (given: { readonly at?: 7 }) => { to: 7 }; readonly seats: (id: number) => string } }>>
type Case86 = Expect<Equal<DeepReadonly<{ 'a.b': ((id: number) => string) | false; readonly length: { then?: boolean; port: (id: number) => string } }>, { readonly 'a.b': ((id: number) => string) | false; readonly length: { readonly then?: boolean; readonly port: (id: number) => string } }>>
type Case87 = Expect<Equal<DeepReadonly<{ a: { a: { a: { a: { a: { a: { a: { a: { a: { a: { a: { a: { a: { a: { a: { a: 7 } } } } } } } } } } } } } } } }>, { readonly a: { readonly a: { readonly a: { readonly a: { readonly a: { readonly a: { readonly a: { readonly a: { readonly a: { readonly a: { readonly a: { readonly a: { readonly a: { readonly a: { readonly a: { readonly a: 7 } } } } } } } } } } } } } } } }>>
type Case88 = Expect<Equal<DeepReadonly<Entry9>, { readonly valueOf: { readonly lastStop: unknown; readonly id: { readonly name: string; readonly message: string } }; readonly 0: readonly null[] }>>
type Case89 = Expect<Equal<DeepReadonly<readonly Entry10[]>, readonly { readonly '': { readonly x?: bigint; readonly 'on time': number }; readonly fare: () => void }[]>>
type Case90 = Expect<Equal<DeepReadonly<{ 'a.b'?: { (at: number): string; label: string } | null; fare?: { lastStop?: () => void; length?: (<Item>(item: Item) => Item) | null } }>, { readonly 'a.b'?: { (at: number): string; label: string } | null; readonly fare?: { readonly lastStop?: () => void; readonly length?: (<Item>(item: Item) => Item) | null } }>>
type Case91 = Expect<Equal<DeepReadonly<{ then: 7 | (() => void); [tag]: { 0: symbol; readonly length: (given: { readonly at?: 7 }) => { to: 7 } } }>, { readonly then: 7 | (() => void); readonly [tag]: { readonly 0: symbol; readonly length: (given: { readonly at?: 7 }) => { to: 7 } } }>>
type Case92 = Expect<Equal<DeepReadonly<Entry11>, { readonly x: { readonly x: number; readonly [mark]: () => void }; readonly lastStop: bigint | 0 }>>
type Case93 = Expect<Equal<DeepReadonly<{ readonly toString: { [key: string]: 0 }; readonly [tag]?: { then: { (at: 0): 0; (at: 1): 1 } | true; ''?: { length: number } } }>, { readonly toString: { readonly [key: string]: 0 }; readonly [tag]?: { readonly then: { (at: 0): 0; (at: 1): 1 } | true; readonly ''?: { readonly length: number } } }>>
type Case94 = Expect<Equal<DeepReadonly<(Entry12 | null)[]>, readonly ({ readonly 'a.b'?: ((given: { readonly at?: 7 }) => { to: 7 }) | ((id: number) => string); readonly [tag]?: 'Oban' | (() => void) } | null)[]>>
