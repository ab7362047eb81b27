// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 70abaaf5aa12
import type { Equal, Expect } from '@type-challenges/utils'
import type { DeepReadonly } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
interface Entry { 0: () => void }
interface Entry2 { 1: 0; length: unknown }
interface Entry3 { valueOf?: { deck?: '' } }
declare const mark: unique symbol
interface Entry4 { readonly 12: boolean }
interface Entry5 { length: (() => void) | true; readonly toString: {} }
interface Entry6 { name: { (at: 0): 0; (at: 1): 1 } }
interface Entry7 { lastStop: false }
interface Entry8 {}
interface Entry9 { x: { id: bigint }; readonly constructor?: Entry8 }
declare const tag: unique symbol
interface Entry10 { fare?: {}; 'first-class': { readonly [key: string]: (id: number) => string } }
interface Entry11 { readonly 'on time': { size: number }; readonly deck: (unknown | undefined)[] }
interface Entry12 { valueOf: { readonly lastStop: unknown; id: { getTime: () => number } }; 0: null[] }
interface Entry13 { readonly '': { readonly x?: bigint; readonly 'on time': number }; fare: () => void }
interface Entry14 { readonly toString?: symbol; port: null }
interface Entry15 { readonly x: { x: number; readonly [mark]: () => void }; readonly lastStop: bigint | 0 }
interface Entry16 { 'a.b'?: ((given: { readonly at?: 7 }) => { to: 7 }) | ((id: number) => string); readonly [tag]?: 'Oban' | (() => void) }

type Case1 = Expect<Equal<DeepReadonly<[]>, readonly []>>
type Case2 = Expect<Equal<DeepReadonly<{}>, {}>>
type Case3 = Expect<Equal<DeepReadonly<0[]>, readonly 0[]>>
type Case4 = Expect<Equal<DeepReadonly<7[]>, readonly 7[]>>
type Case5 = Expect<Equal<DeepReadonly<''[]>, readonly ''[]>>
type Case6 = Expect<Equal<DeepReadonly<null>, null>>
type Case7 = Expect<Equal<DeepReadonly<{}[]>, readonly {}[]>>
type Case8 = Expect<Equal<DeepReadonly<true[]>, readonly true[]>>
type Case9 = Expect<Equal<DeepReadonly<'Oban'[]>, readonly 'Oban'[]>>
type Case10 = Expect<Equal<DeepReadonly<7 | number>, 7 | number>>
type Case11 = Expect<Equal<DeepReadonly<string | ''>, string | ''>>
type Case12 = Expect<Equal<DeepReadonly<(() => void)>, (() => void)>>
type Case13 = Expect<Equal<DeepReadonly<(7 | null)[]>, readonly (7 | null)[]>>
type Case14 = Expect<Exactly<DeepReadonly<[1?, ...2[]]>, readonly [1?, ...2[]]>>
type Case15 = Expect<Equal<DeepReadonly<0 | undefined>, 0 | undefined>>
type Case16 = Expect<Equal<DeepReadonly<[1, 2][] | [3]>, readonly (readonly [1, 2])[] | readonly [3]>>
type Case17 = Expect<Equal<DeepReadonly<symbol | false>, symbol | false>>
type Case18 = Expect<Equal<DeepReadonly<[7, { a: [7] }]>, readonly [7, { readonly a: readonly [7] }]>>
type Case19 = Expect<Exactly<DeepReadonly<[1, ...2[], 3[]]>, readonly [1, ...2[], readonly 3[]]>>
type Case20 = Expect<Equal<DeepReadonly<'' | null | string>, '' | null | string>>
type Case21 = Expect<Equal<DeepReadonly<{ length: number }>, { readonly length: number }>>
type Case22 = Expect<Equal<DeepReadonly<{ 12: { x?: null } }>, { readonly 12: { readonly x?: null } }>>
type Case23 = Expect<Equal<DeepReadonly<readonly [7, { a: 7 }]>, readonly [7, { readonly a: 7 }]>>
type Case24 = Expect<Exactly<DeepReadonly<[...{ a: 7 }[], string]>, readonly [...{ readonly a: 7 }[], string]>>
type Case25 = Expect<Equal<DeepReadonly<{ 12: { id?: symbol } }>, { readonly 12: { readonly id?: symbol } }>>
type Case26 = Expect<Equal<DeepReadonly<(symbol | undefined)[][]>, readonly (readonly (symbol | undefined)[])[]>>
type Case27 = Expect<Equal<DeepReadonly<{ (at: 0): 0; (at: 1): 1 }>, { (at: 0): 0; (at: 1): 1 }>>
type Case28 = Expect<Equal<DeepReadonly<{ name: {}; 0?: boolean[] }>, { readonly name: {}; readonly 0?: readonly boolean[] }>>
type Case29 = Expect<Equal<DeepReadonly<(<Item>(item: Item) => Item)>, (<Item>(item: Item) => Item)>>
type Case30 = Expect<Equal<DeepReadonly<{ [key: string]: {} } | null>, { readonly [key: string]: {} } | null>>
type Case31 = Expect<Equal<DeepReadonly<readonly [({ a: 7 } | null)?]>, readonly [({ readonly a: 7 } | null)?]>>
type Case32 = Expect<Equal<DeepReadonly<{ 'first-class': bigint | 7 }>, { readonly 'first-class': bigint | 7 }>>
type Case33 = Expect<Equal<DeepReadonly<{ a: { a: { a: { a: 7 } } } }>, { readonly a: { readonly a: { readonly a: { readonly a: 7 } } } }>>
type Case34 = Expect<Equal<DeepReadonly<{ fare: false; 1?: 'Oban' }[]>, readonly { readonly fare: false; readonly 1?: 'Oban' }[]>>
type Case35 = Expect<Equal<DeepReadonly<readonly { call: () => void }[]>, readonly { readonly call: () => void }[]>>
type Case36 = Expect<Equal<DeepReadonly<{ lastStop: () => void; 12: 7 }>, { readonly lastStop: () => void; readonly 12: 7 }>>
type Case37 = Expect<Equal<DeepReadonly<{ readonly 12?: 'Oban' | null }>, { readonly 12?: 'Oban' | null }>>
type Case38 = Expect<Equal<DeepReadonly<[undefined, unknown, () => void]>, readonly [undefined, unknown, () => void]>>
type Case39 = Expect<Equal<DeepReadonly<{ 0: 0[]; readonly valueOf: {} }>, { readonly 0: readonly 0[]; readonly valueOf: {} }>>
type Case40 = Expect<Equal<DeepReadonly<('' | ((id: number) => string))[]>, readonly ('' | ((id: number) => string))[]>>
type Case41 = Expect<Equal<DeepReadonly<(() => void)[] | 0 | (() => void)>, readonly (() => void)[] | 0 | (() => void)>>
type Case42 = Expect<Equal<DeepReadonly<((id: number) => string) | string>, ((id: number) => string) | string>>
type Case43 = Expect<Equal<DeepReadonly<({ seats?: number } | undefined)[]>, readonly ({ readonly seats?: number } | undefined)[]>>
type Case44 = Expect<Equal<DeepReadonly<{ 1: unknown; lastStop: boolean }[]>, readonly { readonly 1: unknown; readonly lastStop: boolean }[]>>
type Case45 = Expect<Equal<DeepReadonly<{ size: number } | { fare: symbol }>, { readonly size: number } | { readonly fare: symbol }>>
type Case46 = Expect<Equal<DeepReadonly<{ readonly 12?: true; then?: number }>, { readonly 12?: true; readonly then?: number }>>
type Case47 = Expect<Equal<DeepReadonly<'Oban' | {} | { getTime: () => number }>, 'Oban' | {} | { readonly getTime: () => number }>>
type Case48 = Expect<Equal<DeepReadonly<readonly (<Item>(item: Item) => Item)[]>, readonly (<Item>(item: Item) => Item)[]>>
type Case49 = Expect<Equal<DeepReadonly<{ port?: bigint; readonly 0?: false }[]>, readonly { readonly port?: bigint; readonly 0?: false }[]>>
type Case50 = Expect<Equal<DeepReadonly<{ 'on time': { readonly port: null }[] }>, { readonly 'on time': readonly { readonly port: null }[] }>>
type Case51 = Expect<Equal<DeepReadonly<readonly { [key: string]: true | null }[]>, readonly { readonly [key: string]: true | null }[]>>
type Case52 = Expect<Equal<DeepReadonly<{} | Entry>, {} | { readonly 0: () => void }>>
type Case53 = Expect<Equal<DeepReadonly<Entry2>, { readonly 1: 0; readonly length: unknown }>>
type Case54 = Expect<Equal<DeepReadonly<{ x?: number | 7; port: (unknown | undefined)[] }>, { readonly x?: number | 7; readonly port: readonly (unknown | undefined)[] }>>
type Case55 = Expect<Equal<DeepReadonly<Entry3>, { readonly valueOf?: { readonly deck?: '' } }>>
type Case56 = Expect<Equal<DeepReadonly<{ [key: string]: { readonly [key: string]: bigint } }>, { readonly [key: string]: { readonly [key: string]: bigint } }>>
type Case57 = Expect<Equal<DeepReadonly<{ '': { (at: number): string; label: string }; x: null }>, { readonly '': { (at: number): string; label: string }; readonly x: null }>>
type Case58 = Expect<Equal<DeepReadonly<{ getTime: () => number } | (() => void) | symbol | null>, { readonly getTime: () => number } | (() => void) | symbol | null>>
type Case59 = Expect<Equal<DeepReadonly<readonly (readonly ((() => void) | undefined)[] | null)[]>, readonly (readonly ((() => void) | undefined)[] | null)[]>>
type Case60 = Expect<Equal<DeepReadonly<{ [key: string]: ((<Item>(item: Item) => Item) | null)[] }>, { readonly [key: string]: readonly ((<Item>(item: Item) => Item) | null)[] }>>
type Case61 = Expect<Equal<DeepReadonly<{ call: () => void } | { readonly [key: string]: boolean }>, { readonly call: () => void } | { readonly [key: string]: boolean }>>
type Case62 = Expect<Equal<DeepReadonly<{ readonly seats: (false | undefined)[]; then?: unknown[] }>, { readonly seats: readonly (false | undefined)[]; readonly then?: readonly unknown[] }>>
type Case63 = Expect<Equal<DeepReadonly<{ 12: {}; readonly 0?: { readonly toString: readonly null[] } }>, { readonly 12: {}; readonly 0?: { readonly toString: readonly null[] } }>>
type Case64 = Expect<Equal<DeepReadonly<{ [mark]: (7 | undefined)[] }>, { readonly [mark]: readonly (7 | undefined)[] }>>
type Case65 = Expect<Equal<DeepReadonly<{ fare: { [key: string]: '' }; readonly name: { then: bigint } }>, { readonly fare: { readonly [key: string]: '' }; readonly name: { readonly then: bigint } }>>
type Case66 = Expect<Equal<DeepReadonly<Entry4 | (true | null)[]>, { readonly 12: boolean } | readonly (true | null)[]>>
type Case67 = Expect<Equal<DeepReadonly<{ readonly seats: { deck: () => void }; constructor: { length: number } }>, { readonly seats: { readonly deck: () => void }; readonly constructor: { readonly length: number } }>>
type Case68 = Expect<Equal<DeepReadonly<Entry5>, { readonly length: (() => void) | true; readonly toString: {} }>>
type Case69 = Expect<Equal<DeepReadonly<{ 12?: Entry6; ''?: {} }>, { readonly 12?: { readonly name: { (at: 0): 0; (at: 1): 1 } }; readonly ''?: {} }>>
type Case70 = Expect<Equal<DeepReadonly<(0 | undefined)[] | { readonly ''?: { (at: number): string; label: string } }>, readonly (0 | undefined)[] | { readonly ''?: { (at: number): string; label: string } }>>
type Case71 = Expect<Equal<DeepReadonly<{ length: { 0: boolean }; readonly 'a.b': ({ (at: 0): 0; (at: 1): 1 } | null)[] }>, { readonly length: { readonly 0: boolean }; readonly 'a.b': readonly ({ (at: 0): 0; (at: 1): 1 } | null)[] }>>
type Case72 = Expect<Equal<DeepReadonly<{ x?: { then: () => void }; toString: Entry7 }>, { readonly x?: { readonly then: () => void }; readonly toString: { readonly lastStop: false } }>>
type Case73 = Expect<Equal<DeepReadonly<{ readonly [mark]: ''; readonly 'a.b'?: string }>, { readonly [mark]: ''; readonly 'a.b'?: string }>>
type Case74 = Expect<Equal<DeepReadonly<{ readonly then: { size: number }; length?: { [key: string]: { then: () => void } } }>, { readonly then: { readonly size: number }; readonly length?: { readonly [key: string]: { readonly then: () => void } } }>>
type Case75 = Expect<Equal<DeepReadonly<{ '': { 1: unknown; 'on time': string }; name: (() => void) | Entry8 }>, { readonly '': { readonly 1: unknown; readonly 'on time': string }; readonly name: (() => void) | {} }>>
type Case76 = Expect<Equal<DeepReadonly<Entry9>, { readonly x: { readonly id: bigint }; readonly constructor?: {} }>>
type Case77 = Expect<Equal<DeepReadonly<{ readonly [tag]?: (given: { readonly at?: 7 }) => { to: 7 } }>, { readonly [tag]?: (given: { readonly at?: 7 }) => { to: 7 } }>>
type Case78 = Expect<Equal<DeepReadonly<{ deck: 'Oban'; length: { (at: 0): 0; (at: 1): 1 } } | { seats?: unknown; lastStop: () => void }>, { readonly deck: 'Oban'; readonly length: { (at: 0): 0; (at: 1): 1 } } | { readonly seats?: unknown; readonly lastStop: () => void }>>
type Case79 = Expect<Equal<DeepReadonly<{ 'first-class': { readonly [tag]: () => void; readonly x: 0 } }>, { readonly 'first-class': { readonly [tag]: () => void; readonly x: 0 } }>>
type Case80 = Expect<Equal<DeepReadonly<{ then?: symbol; constructor?: (id: number) => string } | { readonly 1: { (at: 0): 0; (at: 1): 1 } }>, { readonly then?: symbol; readonly constructor?: (id: number) => string } | { readonly 1: { (at: 0): 0; (at: 1): 1 } }>>
type Case81 = Expect<Equal<DeepReadonly<{ readonly id: (<Item>(item: Item) => Item) | 7; name: { port: (id: number) => string } | undefined }>, { readonly id: (<Item>(item: Item) => Item) | 7; readonly name: { readonly port: (id: number) => string } | undefined }>>
type Case82 = Expect<Equal<DeepReadonly<Entry10>, { readonly fare?: {}; readonly 'first-class': { readonly [key: string]: (id: number) => string } }>>
type Case83 = Expect<Equal<DeepReadonly<Entry11>, { readonly 'on time': { readonly size: number }; readonly deck: readonly (unknown | undefined)[] }>>
type Case84 = Expect<Equal<DeepReadonly<readonly ({ id: readonly ''[]; 'on time'?: { [key: string]: { (at: 0): 0; (at: 1): 1 } } } | undefined)[]>, readonly ({ readonly id: readonly ''[]; readonly 'on time'?: { readonly [key: string]: { (at: 0): 0; (at: 1): 1 } } } | undefined)[]>>
type Case85 = Expect<Equal<DeepReadonly<{ constructor: {}; '': { 1?: (given: { readonly at?: 7 }) => { to: 7 }; seats: (id: number) => string } }>, { readonly constructor: {}; readonly '': { readonly 1?: (given: { readonly at?: 7 }) => { to: 7 }; readonly seats: (id: number) => string } }>>
type Case86 = Expect<Equal<DeepReadonly<Entry12>, { readonly valueOf: { readonly lastStop: unknown; readonly id: { readonly getTime: () => number } }; readonly 0: readonly null[] }>>
type Case87 = Expect<Equal<DeepReadonly<{ a: { a: { a: { a: { a: { a: { a: { a: { a: { a: { a: { a: { a: { a: { a: { a: 7 } } } } } } } } } } } } } } } }>, { readonly a: { readonly a: { readonly a: { readonly a: { readonly a: { readonly a: { readonly a: { readonly a: { readonly a: { readonly a: { readonly a: { readonly a: { readonly a: { readonly a: { readonly a: { readonly a: 7 } } } } } } } } } } } } } } } }>>
type Case88 = Expect<Equal<DeepReadonly<readonly Entry13[]>, readonly { readonly '': { readonly x?: bigint; readonly 'on time': number }; readonly fare: () => void }[]>>
type Case89 = Expect<Equal<DeepReadonly<{ readonly constructor?: Entry14; 1: { [key: string]: true } }>, { readonly constructor?: { readonly toString?: symbol; readonly port: null }; readonly 1: { readonly [key: string]: true } }>>
type Case90 = Expect<Equal<DeepReadonly<{ constructor: boolean; 'on time': <Item>(item: Item) => Item } | ((given: { readonly at?: 7 }) => { to: 7 }) | undefined>, { readonly constructor: boolean; readonly 'on time': <Item>(item: Item) => Item } | ((given: { readonly at?: 7 }) => { to: 7 }) | undefined>>
type Case91 = Expect<Equal<DeepReadonly<{ 'a.b'?: { (at: number): string; label: string } | null; fare?: { lastStop?: () => void; length?: (<Item>(item: Item) => Item) | null } }>, { readonly 'a.b'?: { (at: number): string; label: string } | null; readonly fare?: { readonly lastStop?: () => void; readonly length?: (<Item>(item: Item) => Item) | null } }>>
type Case92 = Expect<Equal<DeepReadonly<{ then: 7 | (() => void); [tag]: { 0: symbol; readonly length: (given: { readonly at?: 7 }) => { to: 7 } } }>, { readonly then: 7 | (() => void); readonly [tag]: { readonly 0: symbol; readonly length: (given: { readonly at?: 7 }) => { to: 7 } } }>>
type Case93 = Expect<Equal<DeepReadonly<Entry15>, { readonly x: { readonly x: number; readonly [mark]: () => void }; readonly lastStop: bigint | 0 }>>
type Case94 = Expect<Equal<DeepReadonly<{ readonly toString: { [key: string]: 0 }; readonly [tag]?: { then: { (at: 0): 0; (at: 1): 1 } | true; ''?: { size: number } } }>, { readonly toString: { readonly [key: string]: 0 }; readonly [tag]?: { readonly then: { (at: 0): 0; (at: 1): 1 } | true; readonly ''?: { readonly size: number } } }>>
type Case95 = Expect<Equal<DeepReadonly<(Entry16 | null)[]>, readonly ({ readonly 'a.b'?: ((given: { readonly at?: 7 }) => { to: 7 }) | ((id: number) => string); readonly [tag]?: 'Oban' | (() => void) } | null)[]>>
