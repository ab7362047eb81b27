// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 1e6192a3c88a
import type { Equal, Expect } from '@type-challenges/utils'
import type { DeepMutable } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
interface Entry {}
interface Entry2 { readonly 0?: 7 }
declare const mark: unique symbol
interface Entry3 { readonly x: { (at: 0): 0; (at: 1): 1 } | undefined }
interface Entry4 { readonly constructor: () => void; readonly fare: boolean }
interface Entry5 { readonly 12: readonly unknown[]; readonly length: '' | (() => void) }
interface Entry6 { toString?: { readonly length: number }; 0?: 7 }
interface Entry7 { 'on time': null; readonly fare: Date }
declare const tag: unique symbol
interface Entry8 { [tag]: { (at: 0): 0; (at: 1): 1 }; 1: 7 }
interface Entry9 { readonly '': bigint; 'first-class'?: false }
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
type Case6 = Expect<Equal<DeepMutable<number>, number>>
type Case7 = Expect<Equal<DeepMutable<7 | null>, 7 | null>>
type Case8 = Expect<Equal<DeepMutable<readonly []>, []>>
type Case9 = Expect<Equal<DeepMutable<readonly 0[]>, 0[]>>
type Case10 = Expect<Equal<DeepMutable<readonly 7[]>, 7[]>>
type Case11 = Expect<Equal<DeepMutable<('' | null)[]>, ('' | null)[]>>
type Case12 = Expect<Equal<DeepMutable<(() => void)[][]>, (() => void)[][]>>
type Case13 = Expect<Equal<DeepMutable<readonly false[]>, false[]>>
type Case14 = Expect<Equal<DeepMutable<{ fare: symbol }>, { fare: symbol }>>
type Case15 = Expect<Equal<DeepMutable<(7 | undefined)[]>, (7 | undefined)[]>>
type Case16 = Expect<Equal<DeepMutable<ReadonlySet<Date>>, Set<Date>>>
type Case17 = Expect<Equal<DeepMutable<Set<readonly 0[]>>, Set<0[]>>>
type Case18 = Expect<Equal<DeepMutable<({} | undefined)[]>, ({} | undefined)[]>>
type Case19 = Expect<Equal<DeepMutable<0 | undefined | {}>, 0 | undefined | {}>>
type Case20 = Expect<Exactly<DeepMutable<readonly [1?, ...2[]]>, [1?, ...2[]]>>
type Case21 = Expect<Equal<DeepMutable<{ 1?: string | null }>, { 1?: string | null }>>
type Case22 = Expect<Equal<DeepMutable<('Oban' | undefined)[]>, ('Oban' | undefined)[]>>
type Case23 = Expect<Equal<DeepMutable<ReadonlyMap<'Oban', ''>>, Map<'Oban', ''>>>
type Case24 = Expect<Equal<DeepMutable<{ readonly deck: ''[] }>, { deck: ''[] }>>
type Case25 = Expect<Equal<DeepMutable<ReadonlySet<{ 12?: {} }>>, Set<{ 12?: {} }>>>
type Case26 = Expect<Equal<DeepMutable<true | bigint | undefined>, true | bigint | undefined>>
type Case27 = Expect<Equal<DeepMutable<{ [key: string]: Date[] }>, { [key: string]: Date[] }>>
type Case28 = Expect<Equal<DeepMutable<{ lastStop: Map<0, true> }>, { lastStop: Map<0, true> }>>
type Case29 = Expect<Equal<DeepMutable<ReadonlySet<ReadonlySet<0>>>, Set<Set<0>>>>
type Case30 = Expect<Equal<DeepMutable<{ readonly length: number }>, { length: number }>>
type Case31 = Expect<Equal<DeepMutable<readonly (Date | undefined)[]>, (Date | undefined)[]>>
type Case32 = Expect<Equal<DeepMutable<Set<<Item>(item: Item) => Item>>, Set<<Item>(item: Item) => Item>>>
type Case33 = Expect<Equal<DeepMutable<{ 0?: true; toString: boolean }>, { 0?: true; toString: boolean }>>
type Case34 = Expect<Equal<DeepMutable<Set<{ readonly length: number }>>, Set<{ length: number }>>>
type Case35 = Expect<Equal<DeepMutable<readonly ({ 'a.b': 0 } | null)[]>, ({ 'a.b': 0 } | null)[]>>
type Case36 = Expect<Equal<DeepMutable<readonly Map<() => void, null>[]>, Map<() => void, null>[]>>
type Case37 = Expect<Equal<DeepMutable<readonly { [key: string]: {} }[]>, { [key: string]: {} }[]>>
type Case38 = Expect<Equal<DeepMutable<{ readonly 0: (() => void) | 0 }>, { 0: (() => void) | 0 }>>
type Case39 = Expect<Equal<DeepMutable<ReadonlySet<{ [key: string]: 0 }>>, Set<{ [key: string]: 0 }>>>
type Case40 = Expect<Equal<DeepMutable<[7, { readonly a: readonly [7] }]>, [7, { a: [7] }]>>
type Case41 = Expect<Exactly<DeepMutable<readonly [1, ...2[], readonly 3[]]>, [1, ...2[], 3[]]>>
type Case42 = Expect<Equal<DeepMutable<(boolean | undefined | undefined)[]>, (boolean | undefined | undefined)[]>>
type Case43 = Expect<Equal<DeepMutable<readonly [(ReadonlySet<7> | null)?]>, [(Set<7> | null)?]>>
type Case44 = Expect<Equal<DeepMutable<readonly [undefined, unknown, Date]>, [undefined, unknown, Date]>>
type Case45 = Expect<Equal<DeepMutable<Date | ((id: number) => string) | {}>, Date | ((id: number) => string) | {}>>
type Case46 = Expect<Equal<DeepMutable<(<Item>(item: Item) => Item) | symbol>, (<Item>(item: Item) => Item) | symbol>>
type Case47 = Expect<Equal<DeepMutable<{ 0: bigint; readonly 'a.b': Date }[]>, { 0: bigint; 'a.b': Date }[]>>
type Case48 = Expect<Equal<DeepMutable<ReadonlySet<ReadonlyMap<number, true>>>, Set<Map<number, true>>>>
type Case49 = Expect<Equal<DeepMutable<readonly 'Oban'[] | Map<7, () => void>>, 'Oban'[] | Map<7, () => void>>>
type Case50 = Expect<Equal<DeepMutable<readonly (readonly boolean[] | null)[]>, (boolean[] | null)[]>>
type Case51 = Expect<Equal<DeepMutable<{ 'first-class': {}; '': readonly 0[] }>, { 'first-class': {}; '': 0[] }>>
type Case52 = Expect<Equal<DeepMutable<{ 1: { readonly [key: string]: true } }>, { 1: { [key: string]: true } }>>
type Case53 = Expect<Equal<DeepMutable<readonly (ReadonlySet<boolean> | null)[]>, (Set<boolean> | null)[]>>
type Case54 = Expect<Equal<DeepMutable<{ name?: { readonly then: () => void } }>, { name?: { then: () => void } }>>
type Case55 = Expect<Equal<DeepMutable<(readonly ((() => void) | undefined)[])[]>, ((() => void) | undefined)[][]>>
type Case56 = Expect<Exactly<DeepMutable<readonly [...{ readonly a: 7 }[], string]>, [...{ a: 7 }[], string]>>
type Case57 = Expect<Equal<DeepMutable<{ readonly [key: string]: Date | 'Oban' }>, { [key: string]: Date | 'Oban' }>>
type Case58 = Expect<Equal<DeepMutable<{ readonly seats: {}; 0: Set<() => void> }>, { seats: {}; 0: Set<() => void> }>>
type Case59 = Expect<Equal<DeepMutable<ReadonlySet<7> | { [key: string]: unknown }>, Set<7> | { [key: string]: unknown }>>
type Case60 = Expect<Equal<DeepMutable<readonly (readonly [1, 2])[] | readonly [3]>, [1, 2][] | [3]>>
type Case61 = Expect<Equal<DeepMutable<{ [key: string]: { readonly size: number } }>, { [key: string]: { size: number } }>>
type Case62 = Expect<Equal<DeepMutable<{ readonly constructor?: { 'on time': '' } }>, { constructor?: { 'on time': '' } }>>
type Case63 = Expect<Equal<DeepMutable<readonly ({ readonly then: bigint } | null)[]>, ({ then: bigint } | null)[]>>
type Case64 = Expect<Equal<DeepMutable<{ readonly port: () => void; readonly id: 7 }>, { port: () => void; id: 7 }>>
type Case65 = Expect<Equal<DeepMutable<(0 | (<Item>(item: Item) => Item) | undefined)[]>, (0 | (<Item>(item: Item) => Item) | undefined)[]>>
type Case66 = Expect<Equal<DeepMutable<readonly ({ (at: 0): 0; (at: 1): 1 } | string)[]>, ({ (at: 0): 0; (at: 1): 1 } | string)[]>>
type Case67 = Expect<Equal<DeepMutable<Map<(unknown | null)[], { x: 0; constructor: '' }>>, Map<(unknown | null)[], { x: 0; constructor: '' }>>>
type Case68 = Expect<Equal<DeepMutable<readonly (readonly ((() => void) | null)[] | null)[]>, (((() => void) | null)[] | null)[]>>
type Case69 = Expect<Equal<DeepMutable<{ readonly size: number } | Entry>, { size: number } | {}>>
type Case70 = Expect<Equal<DeepMutable<{ name: { readonly id?: null; readonly 'a.b': true } }>, { name: { id?: null; 'a.b': true } }>>
type Case71 = Expect<Equal<DeepMutable<Map<{ readonly length: Date }, { readonly length: number }>>, Map<{ length: Date }, { length: number }>>>
type Case72 = Expect<Equal<DeepMutable<readonly ((given: { readonly at?: 7 }) => { to: 7 })[] | {}>, ((given: { readonly at?: 7 }) => { to: 7 })[] | {}>>
type Case73 = Expect<Equal<DeepMutable<readonly ({ readonly 1: () => void } | undefined)[] | string>, ({ 1: () => void } | undefined)[] | string>>
type Case74 = Expect<Equal<DeepMutable<readonly (Entry2 | null)[]>, ({ 0?: 7 } | null)[]>>
type Case75 = Expect<Equal<DeepMutable<{ [key: string]: { readonly ''?: { (at: 0): 0; (at: 1): 1 } } }>, { [key: string]: { ''?: { (at: 0): 0; (at: 1): 1 } } }>>
type Case76 = Expect<Equal<DeepMutable<{ readonly fare?: bigint | (() => void); readonly valueOf: {} }>, { fare?: bigint | (() => void); valueOf: {} }>>
type Case77 = Expect<Equal<DeepMutable<{ readonly a: { readonly a: { readonly a: { readonly a: 7 } } } }>, { a: { a: { a: { a: 7 } } } }>>
type Case78 = Expect<Equal<DeepMutable<{ readonly 12: {}; readonly lastStop: ReadonlyMap<Date, unknown> }>, { 12: {}; lastStop: Map<Date, unknown> }>>
type Case79 = Expect<Equal<DeepMutable<{ [mark]?: ReadonlySet<'Oban'> }>, { [mark]?: Set<'Oban'> }>>
type Case80 = Expect<Equal<DeepMutable<{ readonly toString?: boolean } | { valueOf?: symbol; name?: bigint }>, { toString?: boolean } | { valueOf?: symbol; name?: bigint }>>
type Case81 = Expect<Equal<DeepMutable<ReadonlyMap<ReadonlyMap<false, <Item>(item: Item) => Item>, Set<null>>>, Map<Map<false, <Item>(item: Item) => Item>, Set<null>>>>
type Case82 = Expect<Equal<DeepMutable<{ name: (given: { readonly at?: 7 }) => { to: 7 }; readonly x: number }>, { name: (given: { readonly at?: 7 }) => { to: 7 }; x: number }>>
type Case83 = Expect<Equal<DeepMutable<readonly 0[] | Map<ReadonlySet<(id: number) => string>, ReadonlySet<''>>>, 0[] | Map<Set<(id: number) => string>, Set<''>>>>
type Case84 = Expect<Equal<DeepMutable<{ [key: string]: { readonly [key: string]: Set<(id: number) => string> } }>, { [key: string]: { [key: string]: Set<(id: number) => string> } }>>
type Case85 = Expect<Equal<DeepMutable<ReadonlyMap<symbol, number> | { readonly port?: <Item>(item: Item) => Item }>, Map<symbol, number> | { port?: <Item>(item: Item) => Item }>>
type Case86 = Expect<Equal<DeepMutable<Entry3>, { x: { (at: 0): 0; (at: 1): 1 } | undefined }>>
type Case87 = Expect<Equal<DeepMutable<ReadonlyMap<{ [key: string]: () => void }, { readonly deck: 'Oban'; then: symbol }>>, Map<{ [key: string]: () => void }, { deck: 'Oban'; then: symbol }>>>
type Case88 = Expect<Equal<DeepMutable<{ readonly x: 7; [mark]: (id: number) => string }>, { x: 7; [mark]: (id: number) => string }>>
type Case89 = Expect<Equal<DeepMutable<{ readonly port: ReadonlyMap<{ 'a.b'?: false }, 0>; readonly toString?: Set<boolean> }>, { port: Map<{ 'a.b'?: false }, 0>; toString?: Set<boolean> }>>
type Case90 = Expect<Equal<DeepMutable<Set<Entry4>>, Set<{ constructor: () => void; fare: boolean }>>>
type Case91 = Expect<Equal<DeepMutable<ReadonlyMap<{ readonly length?: symbol }, false | { (at: number): string; label: string }>>, Map<{ length?: symbol }, false | { (at: number): string; label: string }>>>
type Case92 = Expect<Equal<DeepMutable<{ ''?: (id: number) => string; valueOf: { readonly getTime: () => number } } | (() => void)>, { ''?: (id: number) => string; valueOf: { getTime: () => number } } | (() => void)>>
type Case93 = Expect<Equal<DeepMutable<{ readonly 0: { '': () => void; length: Date }; readonly valueOf: { readonly size: number } }>, { 0: { '': () => void; length: Date }; valueOf: { size: number } }>>
type Case94 = Expect<Equal<DeepMutable<Entry5>, { 12: unknown[]; length: '' | (() => void) }>>
type Case95 = Expect<Equal<DeepMutable<{ [key: string]: Map<0 | string, { [key: string]: { (at: number): string; label: string } }> }>, { [key: string]: Map<0 | string, { [key: string]: { (at: number): string; label: string } }> }>>
type Case96 = Expect<Equal<DeepMutable<readonly (Entry6 | undefined)[]>, ({ toString?: { length: number }; 0?: 7 } | undefined)[]>>
type Case97 = Expect<Equal<DeepMutable<{ readonly 'on time'?: readonly Entry7[] }>, { 'on time'?: { 'on time': null; fare: Date }[] }>>
type Case98 = Expect<Equal<DeepMutable<{ valueOf?: ReadonlyMap<{ readonly call: () => void }, (given: { readonly at?: 7 }) => { to: 7 }> }>, { valueOf?: Map<{ call: () => void }, (given: { readonly at?: 7 }) => { to: 7 }> }>>
type Case99 = Expect<Equal<DeepMutable<{ (at: 0): 0; (at: 1): 1 } | { (at: number): string; label: string } | { readonly then: () => void }>, { (at: 0): 0; (at: 1): 1 } | { (at: number): string; label: string } | { then: () => void }>>
type Case100 = Expect<Equal<DeepMutable<ReadonlyMap<{ readonly seats: bigint }, { readonly [tag]: boolean }>>, Map<{ seats: bigint }, { [tag]: boolean }>>>
type Case101 = Expect<Equal<DeepMutable<{} | Entry8>, {} | { [tag]: { (at: 0): 0; (at: 1): 1 }; 1: 7 }>>
type Case102 = Expect<Equal<DeepMutable<{ readonly lastStop?: { (at: 0): 0; (at: 1): 1 } | null; readonly deck: bigint | ((id: number) => string) }>, { lastStop?: { (at: 0): 0; (at: 1): 1 } | null; deck: bigint | ((id: number) => string) }>>
type Case103 = Expect<Equal<DeepMutable<{ fare: { [key: string]: unknown }; readonly id?: { [mark]: unknown; 12?: '' } }>, { fare: { [key: string]: unknown }; id?: { [mark]: unknown; 12?: '' } }>>
type Case104 = Expect<Equal<DeepMutable<Map<{ readonly [key: string]: Entry9 }, ReadonlySet<7>>>, Map<{ [key: string]: { '': bigint; 'first-class'?: false } }, Set<7>>>>
type Case105 = Expect<Equal<DeepMutable<{ 12: string; deck: { [tag]: string; readonly constructor: (id: number) => string } }>, { 12: string; deck: { [tag]: string; constructor: (id: number) => string } }>>
type Case106 = Expect<Equal<DeepMutable<Entry10>, { 'a.b': { 12: number; 'a.b': <Item>(item: Item) => Item }; name?: Map<symbol, 0> }>>
type Case107 = Expect<Equal<DeepMutable<Entry11>, { [mark]: {}; valueOf?: Map<'', unknown> | string }>>
type Case108 = Expect<Equal<DeepMutable<{ readonly [mark]?: Entry12; readonly ''?: null | boolean }>, { [mark]?: { seats?: number }; ''?: null | boolean }>>
type Case109 = Expect<Equal<DeepMutable<{ fare?: ReadonlyMap<boolean, false>; id?: { readonly then: () => void } } | null | ((given: { readonly at?: 7 }) => { to: 7 })>, { fare?: Map<boolean, false>; id?: { then: () => void } } | null | ((given: { readonly at?: 7 }) => { to: 7 })>>
type Case110 = Expect<Equal<DeepMutable<Entry13>, { then: { 0?: 0; seats: { (at: 0): 0; (at: 1): 1 } }; port: { [key: string]: bigint } }>>
type Case111 = Expect<Equal<DeepMutable<{ readonly deck?: readonly symbol[]; [tag]: ({ readonly getTime: () => number } | undefined)[] }>, { deck?: symbol[]; [tag]: ({ getTime: () => number } | undefined)[] }>>
type Case112 = Expect<Equal<DeepMutable<(Entry14 | null)[]>, ({ [mark]: () => void; then?: (id: number) => string } | null)[]>>
type Case113 = Expect<Equal<DeepMutable<{ readonly valueOf: { seats: false; readonly 0?: () => void }; readonly length: Entry15 }>, { valueOf: { seats: false; 0?: () => void }; length: { lastStop: unknown; [tag]: null } }>>
type Case114 = Expect<Equal<DeepMutable<Entry16>, { [tag]: { port: (id: number) => string }; deck: Map<{ fare: 'Oban'; 'a.b': false }, <Item>(item: Item) => Item> }>>
type Case115 = Expect<Equal<DeepMutable<{ readonly a: { readonly a: { readonly a: { readonly a: { readonly a: { readonly a: { readonly a: { readonly a: { readonly a: { readonly a: { readonly a: { readonly a: { readonly a: { readonly a: { readonly a: { readonly a: 7 } } } } } } } } } } } } } } } }>, { a: { a: { a: { a: { a: { a: { a: { a: { a: { a: { a: { a: { a: { a: { a: { a: 7 } } } } } } } } } } } } } } } }>>
