// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 0c0edd249953
import type { Equal, Expect } from '@type-challenges/utils'
import type { DeepMutable } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
interface Entry {}
declare const mark: unique symbol
interface Entry2 { readonly fare: number }
interface Entry3 { readonly x: { (at: 0): 0; (at: 1): 1 } | undefined }
interface Entry4 { readonly 12: readonly unknown[]; readonly length: '' | (() => void) }
interface Entry5 { toString?: { readonly length: number }; 0?: 7 }
interface Entry6 { 'on time': null; readonly fare: Date }
declare const tag: unique symbol
interface Entry7 { [tag]: { (at: 0): 0; (at: 1): 1 }; 1: 7 }
interface Entry8 { readonly '': bigint; 'first-class'?: false }
interface Entry9 { readonly constructor: { (at: number): string; label: string }; length: symbol }
interface Entry10 { readonly 'a.b': { readonly 12: number; 'a.b': <Item>(item: Item) => Item }; name?: Map<symbol, 0> }
interface Entry11 { [mark]: {}; readonly valueOf?: ReadonlyMap<'', unknown> | string }
interface Entry12 { seats?: number }
interface Entry13 { then: { 0?: 0; seats: { (at: 0): 0; (at: 1): 1 } }; readonly port: { readonly [key: string]: bigint } }
interface Entry14 { readonly [mark]: () => void; readonly then?: (id: number) => string }
interface Entry15 { readonly lastStop: unknown; [tag]: null }
interface Entry16 { readonly [tag]: { readonly port: (id: number) => string }; deck: Map<{ fare: 'Oban'; 'a.b': false }, <Item>(item: Item) => Item> }

type Case1 = Expect<Equal<DeepMutable<{}>, {}>>
type Case2 = Expect<Equal<DeepMutable<null>, null>>
type Case3 = Expect<Equal<DeepMutable<{}[]>, {}[]>>
type Case4 = Expect<Equal<DeepMutable<'' | 7>, '' | 7>>
type Case5 = Expect<Equal<DeepMutable<Date[]>, Date[]>>
type Case6 = Expect<Equal<DeepMutable<Set<0>>, Set<0>>>
type Case7 = Expect<Equal<DeepMutable<number>, number>>
type Case8 = Expect<Equal<DeepMutable<7 | null>, 7 | null>>
type Case9 = Expect<Equal<DeepMutable<{ id: {} }>, { id: {} }>>
type Case10 = Expect<Equal<DeepMutable<readonly []>, []>>
type Case11 = Expect<Equal<DeepMutable<readonly 0[]>, 0[]>>
type Case12 = Expect<Equal<DeepMutable<readonly 7[]>, 7[]>>
type Case13 = Expect<Equal<DeepMutable<('' | null)[]>, ('' | null)[]>>
type Case14 = Expect<Equal<DeepMutable<(() => void)[][]>, (() => void)[][]>>
type Case15 = Expect<Equal<DeepMutable<readonly false[]>, false[]>>
type Case16 = Expect<Equal<DeepMutable<(7 | undefined)[]>, (7 | undefined)[]>>
type Case17 = Expect<Equal<DeepMutable<ReadonlySet<Date>>, Set<Date>>>
type Case18 = Expect<Equal<DeepMutable<({} | undefined)[]>, ({} | undefined)[]>>
type Case19 = Expect<Equal<DeepMutable<0 | undefined | {}>, 0 | undefined | {}>>
type Case20 = Expect<Exactly<DeepMutable<readonly [1?, ...2[]]>, [1?, ...2[]]>>
type Case21 = Expect<Equal<DeepMutable<{ 1?: string | null }>, { 1?: string | null }>>
type Case22 = Expect<Equal<DeepMutable<('Oban' | undefined)[]>, ('Oban' | undefined)[]>>
type Case23 = Expect<Equal<DeepMutable<ReadonlyMap<'Oban', ''>>, Map<'Oban', ''>>>
type Case24 = Expect<Equal<DeepMutable<{ 'a.b': (() => void) }>, { 'a.b': (() => void) }>>
type Case25 = Expect<Equal<DeepMutable<{ readonly deck: ''[] }>, { deck: ''[] }>>
type Case26 = Expect<Equal<DeepMutable<ReadonlySet<{ 12?: {} }>>, Set<{ 12?: {} }>>>
type Case27 = Expect<Equal<DeepMutable<true | bigint | undefined>, true | bigint | undefined>>
type Case28 = Expect<Equal<DeepMutable<{ [key: string]: Date[] }>, { [key: string]: Date[] }>>
type Case29 = Expect<Equal<DeepMutable<{ 'on time'?: () => void }>, { 'on time'?: () => void }>>
type Case30 = Expect<Equal<DeepMutable<{ lastStop: Map<0, true> }>, { lastStop: Map<0, true> }>>
type Case31 = Expect<Equal<DeepMutable<ReadonlySet<ReadonlySet<0>>>, Set<Set<0>>>>
type Case32 = Expect<Equal<DeepMutable<readonly (Date | undefined)[]>, (Date | undefined)[]>>
type Case33 = Expect<Equal<DeepMutable<{ readonly call: () => void }>, { call: () => void }>>
type Case34 = Expect<Equal<DeepMutable<readonly (Set<bigint> | null)[]>, (Set<bigint> | null)[]>>
type Case35 = Expect<Equal<DeepMutable<{ 0?: true; toString: boolean }>, { 0?: true; toString: boolean }>>
type Case36 = Expect<Equal<DeepMutable<Set<{ readonly length: number }>>, Set<{ length: number }>>>
type Case37 = Expect<Equal<DeepMutable<readonly ({ 'a.b': 0 } | null)[]>, ({ 'a.b': 0 } | null)[]>>
type Case38 = Expect<Equal<DeepMutable<readonly { [key: string]: {} }[]>, { [key: string]: {} }[]>>
type Case39 = Expect<Equal<DeepMutable<ReadonlySet<{ [key: string]: 0 }>>, Set<{ [key: string]: 0 }>>>
type Case40 = Expect<Equal<DeepMutable<[7, { readonly a: readonly [7] }]>, [7, { a: [7] }]>>
type Case41 = Expect<Exactly<DeepMutable<readonly [1, ...2[], readonly 3[]]>, [1, ...2[], 3[]]>>
type Case42 = Expect<Equal<DeepMutable<(boolean | undefined | undefined)[]>, (boolean | undefined | undefined)[]>>
type Case43 = Expect<Equal<DeepMutable<readonly [(ReadonlySet<7> | null)?]>, [(Set<7> | null)?]>>
type Case44 = Expect<Equal<DeepMutable<readonly [undefined, unknown, Date]>, [undefined, unknown, Date]>>
type Case45 = Expect<Equal<DeepMutable<Date | ((id: number) => string) | {}>, Date | ((id: number) => string) | {}>>
type Case46 = Expect<Equal<DeepMutable<(<Item>(item: Item) => Item) | symbol>, (<Item>(item: Item) => Item) | symbol>>
type Case47 = Expect<Equal<DeepMutable<{ 0: bigint; readonly 'a.b': Date }[]>, { 0: bigint; 'a.b': Date }[]>>
type Case48 = Expect<Equal<DeepMutable<readonly 'Oban'[] | Map<7, () => void>>, 'Oban'[] | Map<7, () => void>>>
type Case49 = Expect<Equal<DeepMutable<readonly (readonly boolean[] | null)[]>, (boolean[] | null)[]>>
type Case50 = Expect<Equal<DeepMutable<ReadonlySet<readonly (0 | undefined)[]>>, Set<(0 | undefined)[]>>>
type Case51 = Expect<Equal<DeepMutable<{ 'first-class': {}; '': readonly 0[] }>, { 'first-class': {}; '': 0[] }>>
type Case52 = Expect<Equal<DeepMutable<{ name?: { readonly then: () => void } }>, { name?: { then: () => void } }>>
type Case53 = Expect<Equal<DeepMutable<(readonly ((() => void) | undefined)[])[]>, ((() => void) | undefined)[][]>>
type Case54 = Expect<Exactly<DeepMutable<readonly [...{ readonly a: 7 }[], string]>, [...{ a: 7 }[], string]>>
type Case55 = Expect<Equal<DeepMutable<{ readonly [key: string]: Date | 'Oban' }>, { [key: string]: Date | 'Oban' }>>
type Case56 = Expect<Equal<DeepMutable<ReadonlySet<7> | { [key: string]: unknown }>, Set<7> | { [key: string]: unknown }>>
type Case57 = Expect<Equal<DeepMutable<readonly (readonly [1, 2])[] | readonly [3]>, [1, 2][] | [3]>>
type Case58 = Expect<Equal<DeepMutable<{ readonly seats: { readonly 1?: 'Oban' } }>, { seats: { 1?: 'Oban' } }>>
type Case59 = Expect<Equal<DeepMutable<{ [key: string]: { [key: string]: number } }>, { [key: string]: { [key: string]: number } }>>
type Case60 = Expect<Equal<DeepMutable<{ [key: string]: { readonly size: number } }>, { [key: string]: { size: number } }>>
type Case61 = Expect<Equal<DeepMutable<{ readonly constructor?: { 'on time': '' } }>, { constructor?: { 'on time': '' } }>>
type Case62 = Expect<Equal<DeepMutable<{ readonly port: () => void; readonly id: 7 }>, { port: () => void; id: 7 }>>
type Case63 = Expect<Equal<DeepMutable<(0 | (<Item>(item: Item) => Item) | undefined)[]>, (0 | (<Item>(item: Item) => Item) | undefined)[]>>
type Case64 = Expect<Equal<DeepMutable<readonly ({ (at: 0): 0; (at: 1): 1 } | string)[]>, ({ (at: 0): 0; (at: 1): 1 } | string)[]>>
type Case65 = Expect<Equal<DeepMutable<Map<(unknown | null)[], { x: 0; constructor: '' }>>, Map<(unknown | null)[], { x: 0; constructor: '' }>>>
type Case66 = Expect<Equal<DeepMutable<{ '': ReadonlyMap<false, (id: number) => string> }>, { '': Map<false, (id: number) => string> }>>
type Case67 = Expect<Equal<DeepMutable<readonly (readonly ((() => void) | null)[] | null)[]>, (((() => void) | null)[] | null)[]>>
type Case68 = Expect<Equal<DeepMutable<{ readonly size: number } | Entry>, { size: number } | {}>>
type Case69 = Expect<Equal<DeepMutable<Map<{ readonly length: Date }, { readonly length: number }>>, Map<{ length: Date }, { length: number }>>>
type Case70 = Expect<Equal<DeepMutable<readonly ((given: { readonly at?: 7 }) => { to: 7 })[] | {}>, ((given: { readonly at?: 7 }) => { to: 7 })[] | {}>>
type Case71 = Expect<Equal<DeepMutable<readonly ({ readonly 1: () => void } | undefined)[] | string>, ({ 1: () => void } | undefined)[] | string>>
type Case72 = Expect<Equal<DeepMutable<{ [key: string]: { readonly ''?: { (at: 0): 0; (at: 1): 1 } } }>, { [key: string]: { ''?: { (at: 0): 0; (at: 1): 1 } } }>>
type Case73 = Expect<Equal<DeepMutable<{ readonly fare?: bigint | (() => void); readonly valueOf: {} }>, { fare?: bigint | (() => void); valueOf: {} }>>
type Case74 = Expect<Equal<DeepMutable<{ readonly a: { readonly a: { readonly a: { readonly a: 7 } } } }>, { a: { a: { a: { a: 7 } } } }>>
type Case75 = Expect<Equal<DeepMutable<ReadonlyMap<<Item>(item: Item) => Item, ReadonlyMap<null, Date>>[]>, Map<<Item>(item: Item) => Item, Map<null, Date>>[]>>
type Case76 = Expect<Equal<DeepMutable<{ [mark]?: ReadonlySet<'Oban'> }>, { [mark]?: Set<'Oban'> }>>
type Case77 = Expect<Equal<DeepMutable<{ readonly then?: Entry2 }>, { then?: { fare: number } }>>
type Case78 = Expect<Equal<DeepMutable<{ readonly toString?: boolean } | { valueOf?: symbol; name?: bigint }>, { toString?: boolean } | { valueOf?: symbol; name?: bigint }>>
type Case79 = Expect<Equal<DeepMutable<{ readonly x: { readonly [key: string]: () => void }; 12: Set<string> }>, { x: { [key: string]: () => void }; 12: Set<string> }>>
type Case80 = Expect<Equal<DeepMutable<readonly 0[] | Map<ReadonlySet<(id: number) => string>, ReadonlySet<''>>>, 0[] | Map<Set<(id: number) => string>, Set<''>>>>
type Case81 = Expect<Equal<DeepMutable<ReadonlyMap<symbol, number> | { readonly port?: <Item>(item: Item) => Item }>, Map<symbol, number> | { port?: <Item>(item: Item) => Item }>>
type Case82 = Expect<Equal<DeepMutable<{ readonly valueOf?: ReadonlySet<0>; readonly fare: { readonly 0?: false } }>, { valueOf?: Set<0>; fare: { 0?: false } }>>
type Case83 = Expect<Equal<DeepMutable<Entry3>, { x: { (at: 0): 0; (at: 1): 1 } | undefined }>>
type Case84 = Expect<Equal<DeepMutable<Map<Set<{ (at: number): string; label: string }>, { readonly length: number }>>, Map<Set<{ (at: number): string; label: string }>, { length: number }>>>
type Case85 = Expect<Equal<DeepMutable<ReadonlyMap<{ [key: string]: () => void }, { readonly deck: 'Oban'; then: symbol }>>, Map<{ [key: string]: () => void }, { deck: 'Oban'; then: symbol }>>>
type Case86 = Expect<Equal<DeepMutable<{ readonly x: 7; [mark]: (id: number) => string }>, { x: 7; [mark]: (id: number) => string }>>
type Case87 = Expect<Equal<DeepMutable<{ readonly port: ReadonlyMap<{ 'a.b'?: false }, 0>; readonly toString?: Set<boolean> }>, { port: Map<{ 'a.b'?: false }, 0>; toString?: Set<boolean> }>>
type Case88 = Expect<Equal<DeepMutable<{ readonly id?: Map<number, true>; readonly seats: { readonly getTime: () => number } }>, { id?: Map<number, true>; seats: { getTime: () => number } }>>
type Case89 = Expect<Equal<DeepMutable<{ readonly id?: ReadonlyMap<() => void, ''>; then: { readonly [key: string]: number } }>, { id?: Map<() => void, ''>; then: { [key: string]: number } }>>
type Case90 = Expect<Equal<DeepMutable<{ readonly name?: readonly (false | undefined)[]; readonly '': { readonly size: number } }>, { name?: (false | undefined)[]; '': { size: number } }>>
type Case91 = Expect<Equal<DeepMutable<{ ''?: (id: number) => string; valueOf: { readonly getTime: () => number } } | (() => void)>, { ''?: (id: number) => string; valueOf: { getTime: () => number } } | (() => void)>>
type Case92 = Expect<Equal<DeepMutable<{ readonly 0: { '': () => void; length: Date }; readonly valueOf: { readonly size: number } }>, { 0: { '': () => void; length: Date }; valueOf: { size: number } }>>
type Case93 = Expect<Equal<DeepMutable<Entry4>, { 12: unknown[]; length: '' | (() => void) }>>
type Case94 = Expect<Equal<DeepMutable<{ [key: string]: Map<0 | string, { [key: string]: { (at: number): string; label: string } }> }>, { [key: string]: Map<0 | string, { [key: string]: { (at: number): string; label: string } }> }>>
type Case95 = Expect<Equal<DeepMutable<{ readonly [key: string]: ReadonlySet<Map<unknown, (given: { readonly at?: 7 }) => { to: 7 }>> }>, { [key: string]: Set<Map<unknown, (given: { readonly at?: 7 }) => { to: 7 }>> }>>
type Case96 = Expect<Equal<DeepMutable<readonly (Entry5 | undefined)[]>, ({ toString?: { length: number }; 0?: 7 } | undefined)[]>>
type Case97 = Expect<Equal<DeepMutable<{ readonly 'on time'?: readonly Entry6[] }>, { 'on time'?: { 'on time': null; fare: Date }[] }>>
type Case98 = Expect<Equal<DeepMutable<{ readonly seats: { 12: (id: number) => string; readonly constructor?: boolean }; readonly '': {} }>, { seats: { 12: (id: number) => string; constructor?: boolean }; '': {} }>>
type Case99 = Expect<Equal<DeepMutable<{ (at: 0): 0; (at: 1): 1 } | { (at: number): string; label: string } | { readonly then: () => void }>, { (at: 0): 0; (at: 1): 1 } | { (at: number): string; label: string } | { then: () => void }>>
type Case100 = Expect<Equal<DeepMutable<{} | Entry7>, {} | { [tag]: { (at: 0): 0; (at: 1): 1 }; 1: 7 }>>
type Case101 = Expect<Equal<DeepMutable<{ readonly lastStop?: { (at: 0): 0; (at: 1): 1 } | null; readonly deck: bigint | ((id: number) => string) }>, { lastStop?: { (at: 0): 0; (at: 1): 1 } | null; deck: bigint | ((id: number) => string) }>>
type Case102 = Expect<Equal<DeepMutable<Map<{ readonly [key: string]: Entry8 }, ReadonlySet<7>>>, Map<{ [key: string]: { '': bigint; 'first-class'?: false } }, Set<7>>>>
type Case103 = Expect<Equal<DeepMutable<ReadonlyMap<Entry9, {}>>, Map<{ constructor: { (at: number): string; label: string }; length: symbol }, {}>>>
type Case104 = Expect<Equal<DeepMutable<Entry10>, { 'a.b': { 12: number; 'a.b': <Item>(item: Item) => Item }; name?: Map<symbol, 0> }>>
type Case105 = Expect<Equal<DeepMutable<Entry11>, { [mark]: {}; valueOf?: Map<'', unknown> | string }>>
type Case106 = Expect<Equal<DeepMutable<{ readonly [mark]?: Entry12; readonly ''?: null | boolean }>, { [mark]?: { seats?: number }; ''?: null | boolean }>>
type Case107 = Expect<Equal<DeepMutable<{ fare?: ReadonlyMap<boolean, false>; id?: { readonly then: () => void } } | null | ((given: { readonly at?: 7 }) => { to: 7 })>, { fare?: Map<boolean, false>; id?: { then: () => void } } | null | ((given: { readonly at?: 7 }) => { to: 7 })>>
type Case108 = Expect<Equal<DeepMutable<Entry13>, { then: { 0?: 0; seats: { (at: 0): 0; (at: 1): 1 } }; port: { [key: string]: bigint } }>>
type Case109 = Expect<Equal<DeepMutable<{ then: { then: (given: { readonly at?: 7 }) => { to: 7 }; readonly constructor: 0 }; lastStop?: { readonly call: () => void } }>, { then: { then: (given: { readonly at?: 7 }) => { to: 7 }; constructor: 0 }; lastStop?: { call: () => void } }>>
type Case110 = Expect<Equal<DeepMutable<{ readonly deck?: readonly symbol[]; [tag]: ({ readonly getTime: () => number } | undefined)[] }>, { deck?: symbol[]; [tag]: ({ getTime: () => number } | undefined)[] }>>
type Case111 = Expect<Equal<DeepMutable<(Entry14 | null)[]>, ({ [mark]: () => void; then?: (id: number) => string } | null)[]>>
type Case112 = Expect<Equal<DeepMutable<{ readonly valueOf: { seats: false; readonly 0?: () => void }; readonly length: Entry15 }>, { valueOf: { seats: false; 0?: () => void }; length: { lastStop: unknown; [tag]: null } }>>
type Case113 = Expect<Equal<DeepMutable<Entry16>, { [tag]: { port: (id: number) => string }; deck: Map<{ fare: 'Oban'; 'a.b': false }, <Item>(item: Item) => Item> }>>
type Case114 = Expect<Equal<DeepMutable<{ readonly a: { readonly a: { readonly a: { readonly a: { readonly a: { readonly a: { readonly a: { readonly a: { readonly a: { readonly a: { readonly a: { readonly a: { readonly a: { readonly a: { readonly a: { readonly a: 7 } } } } } } } } } } } } } } } }>, { a: { a: { a: { a: { a: { a: { a: { a: { a: { a: { a: { a: { a: { a: { a: { a: 7 } } } } } } } } } } } } } } } }>>
