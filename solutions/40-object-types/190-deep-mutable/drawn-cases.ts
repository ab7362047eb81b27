// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. e8c7755e30f8
import type { Equal, Expect } from '@type-challenges/utils'
import type { DeepMutable } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
interface Entry {}
interface Entry2 { readonly 0?: 7 }
interface Entry3 { readonly deck?: () => void; constructor: Date }
interface Entry4 { readonly x: { (at: 0): 0; (at: 1): 1 } | undefined }
declare const mark: unique symbol
interface Entry5 { readonly 12: readonly unknown[]; readonly length: '' | (() => void) }
interface Entry6 { readonly constructor: boolean }
declare const tag: unique symbol
interface Entry7 { [tag]: { (at: 0): 0; (at: 1): 1 }; 1: 7 }
interface Entry8 { readonly id?: (given: { readonly at?: 7 }) => { to: 7 } }
interface Entry9 { readonly '': bigint; 'first-class'?: false }
interface Entry10 { readonly 'a.b': { readonly 12: number; 'a.b': <Item>(item: Item) => Item }; name?: Map<symbol, 0> }
interface Entry11 { seats?: number }
interface Entry12 { then: { 0?: 0; seats: { (at: 0): 0; (at: 1): 1 } }; readonly port: { readonly [key: string]: bigint } }
interface Entry13 { readonly [mark]: () => void; readonly then?: (id: number) => string }
interface Entry14 { readonly [tag]: { readonly getTime: () => number }; name?: { readonly call: () => void } }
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
type Case13 = Expect<Equal<DeepMutable<(7 | undefined)[]>, (7 | undefined)[]>>
type Case14 = Expect<Equal<DeepMutable<Set<readonly 0[]>>, Set<0[]>>>
type Case15 = Expect<Equal<DeepMutable<readonly string[]>, string[]>>
type Case16 = Expect<Equal<DeepMutable<({} | undefined)[]>, ({} | undefined)[]>>
type Case17 = Expect<Exactly<DeepMutable<readonly [1?, ...2[]]>, [1?, ...2[]]>>
type Case18 = Expect<Equal<DeepMutable<{ 1?: string | null }>, { 1?: string | null }>>
type Case19 = Expect<Equal<DeepMutable<('Oban' | undefined)[]>, ('Oban' | undefined)[]>>
type Case20 = Expect<Equal<DeepMutable<readonly (true | '')[]>, (true | '')[]>>
type Case21 = Expect<Equal<DeepMutable<Map<'Oban', () => void>>, Map<'Oban', () => void>>>
type Case22 = Expect<Equal<DeepMutable<{ readonly deck: ''[] }>, { deck: ''[] }>>
type Case23 = Expect<Equal<DeepMutable<ReadonlySet<{ 12?: {} }>>, Set<{ 12?: {} }>>>
type Case24 = Expect<Equal<DeepMutable<Set<ReadonlySet<'Oban'>>>, Set<Set<'Oban'>>>>
type Case25 = Expect<Equal<DeepMutable<Entry>, {}>>
type Case26 = Expect<Equal<DeepMutable<true | bigint | undefined>, true | bigint | undefined>>
type Case27 = Expect<Equal<DeepMutable<{ [key: string]: Date[] }>, { [key: string]: Date[] }>>
type Case28 = Expect<Equal<DeepMutable<{ lastStop: Map<0, true> }>, { lastStop: Map<0, true> }>>
type Case29 = Expect<Equal<DeepMutable<readonly (Date | undefined)[]>, (Date | undefined)[]>>
type Case30 = Expect<Equal<DeepMutable<{ 0?: true; toString: boolean }>, { 0?: true; toString: boolean }>>
type Case31 = Expect<Equal<DeepMutable<readonly ({ 'a.b': 0 } | null)[]>, ({ 'a.b': 0 } | null)[]>>
type Case32 = Expect<Equal<DeepMutable<readonly { [key: string]: {} }[]>, { [key: string]: {} }[]>>
type Case33 = Expect<Equal<DeepMutable<ReadonlySet<{ [key: string]: 0 }>>, Set<{ [key: string]: 0 }>>>
type Case34 = Expect<Equal<DeepMutable<[7, { readonly a: readonly [7] }]>, [7, { a: [7] }]>>
type Case35 = Expect<Exactly<DeepMutable<readonly [1, ...2[], readonly 3[]]>, [1, ...2[], 3[]]>>
type Case36 = Expect<Equal<DeepMutable<readonly [(ReadonlySet<7> | null)?]>, [(Set<7> | null)?]>>
type Case37 = Expect<Equal<DeepMutable<readonly [undefined, unknown, Date]>, [undefined, unknown, Date]>>
type Case38 = Expect<Equal<DeepMutable<Date | ((id: number) => string) | {}>, Date | ((id: number) => string) | {}>>
type Case39 = Expect<Equal<DeepMutable<readonly (Set<number> | undefined)[]>, (Set<number> | undefined)[]>>
type Case40 = Expect<Equal<DeepMutable<{ 0: bigint; readonly 'a.b': Date }[]>, { 0: bigint; 'a.b': Date }[]>>
type Case41 = Expect<Equal<DeepMutable<readonly 'Oban'[] | Map<7, () => void>>, 'Oban'[] | Map<7, () => void>>>
type Case42 = Expect<Equal<DeepMutable<readonly (readonly boolean[] | null)[]>, (boolean[] | null)[]>>
type Case43 = Expect<Equal<DeepMutable<{ 'first-class': {}; '': readonly 0[] }>, { 'first-class': {}; '': 0[] }>>
type Case44 = Expect<Equal<DeepMutable<{ name?: { readonly then: () => void } }>, { name?: { then: () => void } }>>
type Case45 = Expect<Equal<DeepMutable<{ readonly 1: bigint; readonly x: true }>, { 1: bigint; x: true }>>
type Case46 = Expect<Equal<DeepMutable<(readonly ((() => void) | undefined)[])[]>, ((() => void) | undefined)[][]>>
type Case47 = Expect<Exactly<DeepMutable<readonly [...{ readonly a: 7 }[], string]>, [...{ a: 7 }[], string]>>
type Case48 = Expect<Equal<DeepMutable<{ readonly [key: string]: Date | 'Oban' }>, { [key: string]: Date | 'Oban' }>>
type Case49 = Expect<Equal<DeepMutable<(<Item>(item: Item) => Item) | bigint | {}>, (<Item>(item: Item) => Item) | bigint | {}>>
type Case50 = Expect<Equal<DeepMutable<readonly (Map<() => void, false> | null)[]>, (Map<() => void, false> | null)[]>>
type Case51 = Expect<Equal<DeepMutable<{ readonly name: string; message: string }>, { name: string; message: string }>>
type Case52 = Expect<Equal<DeepMutable<{ readonly seats: {}; 0: Set<() => void> }>, { seats: {}; 0: Set<() => void> }>>
type Case53 = Expect<Equal<DeepMutable<Set<7> | { readonly getTime: () => number }>, Set<7> | { getTime: () => number }>>
type Case54 = Expect<Equal<DeepMutable<readonly (readonly [1, 2])[] | readonly [3]>, [1, 2][] | [3]>>
type Case55 = Expect<Equal<DeepMutable<{ [key: string]: { [key: string]: number } }>, { [key: string]: { [key: string]: number } }>>
type Case56 = Expect<Equal<DeepMutable<{ [key: string]: { readonly size: number } }>, { [key: string]: { size: number } }>>
type Case57 = Expect<Equal<DeepMutable<readonly ({ readonly then: bigint } | null)[]>, ({ then: bigint } | null)[]>>
type Case58 = Expect<Equal<DeepMutable<{ readonly port: () => void; readonly id: 7 }>, { port: () => void; id: 7 }>>
type Case59 = Expect<Equal<DeepMutable<(0 | (<Item>(item: Item) => Item) | undefined)[]>, (0 | (<Item>(item: Item) => Item) | undefined)[]>>
type Case60 = Expect<Equal<DeepMutable<{ readonly valueOf?: readonly ('Oban' | null)[] }>, { valueOf?: ('Oban' | null)[] }>>
type Case61 = Expect<Equal<DeepMutable<Map<(unknown | null)[], { x: 0; constructor: '' }>>, Map<(unknown | null)[], { x: 0; constructor: '' }>>>
type Case62 = Expect<Equal<DeepMutable<ReadonlySet<{ readonly [key: string]: Date } | null>>, Set<{ [key: string]: Date } | null>>>
type Case63 = Expect<Equal<DeepMutable<{ readonly 'on time': boolean; 0: number } | undefined>, { 'on time': boolean; 0: number } | undefined>>
type Case64 = Expect<Equal<DeepMutable<readonly ({ readonly 1: () => void } | undefined)[] | string>, ({ 1: () => void } | undefined)[] | string>>
type Case65 = Expect<Equal<DeepMutable<readonly (Entry2 | null)[]>, ({ 0?: 7 } | null)[]>>
type Case66 = Expect<Equal<DeepMutable<Map<{ readonly length: Date }, { readonly then: () => void }>>, Map<{ length: Date }, { then: () => void }>>>
type Case67 = Expect<Equal<DeepMutable<ReadonlyMap<{}, Map<{ readonly length: number }, () => void>>>, Map<{}, Map<{ length: number }, () => void>>>>
type Case68 = Expect<Equal<DeepMutable<{ readonly fare: ReadonlySet<{ readonly call: () => void }> }>, { fare: Set<{ call: () => void }> }>>
type Case69 = Expect<Equal<DeepMutable<0 | ((id: number) => string) | { readonly 'on time': unknown }>, 0 | ((id: number) => string) | { 'on time': unknown }>>
type Case70 = Expect<Equal<DeepMutable<{ constructor: Map<Date, bigint>; readonly port: Date | null }>, { constructor: Map<Date, bigint>; port: Date | null }>>
type Case71 = Expect<Equal<DeepMutable<{ [key: string]: { readonly ''?: { (at: 0): 0; (at: 1): 1 } } }>, { [key: string]: { ''?: { (at: 0): 0; (at: 1): 1 } } }>>
type Case72 = Expect<Equal<DeepMutable<{ readonly a: { readonly a: { readonly a: { readonly a: 7 } } } }>, { a: { a: { a: { a: 7 } } } }>>
type Case73 = Expect<Equal<DeepMutable<ReadonlyMap<<Item>(item: Item) => Item, ReadonlyMap<null, Date>>[]>, Map<<Item>(item: Item) => Item, Map<null, Date>>[]>>
type Case74 = Expect<Equal<DeepMutable<{ readonly 12: {}; readonly lastStop: ReadonlyMap<Date, unknown> }>, { 12: {}; lastStop: Map<Date, unknown> }>>
type Case75 = Expect<Equal<DeepMutable<{ readonly toString?: boolean } | { valueOf?: symbol; name?: bigint }>, { toString?: boolean } | { valueOf?: symbol; name?: bigint }>>
type Case76 = Expect<Equal<DeepMutable<{ readonly x: { readonly [key: string]: () => void }; 12: Set<string> }>, { x: { [key: string]: () => void }; 12: Set<string> }>>
type Case77 = Expect<Equal<DeepMutable<Entry3>, { deck?: () => void; constructor: Date }>>
type Case78 = Expect<Equal<DeepMutable<readonly 0[] | Map<ReadonlySet<(id: number) => string>, ReadonlySet<''>>>, 0[] | Map<Set<(id: number) => string>, Set<''>>>>
type Case79 = Expect<Equal<DeepMutable<ReadonlyMap<symbol, number> | { readonly port?: <Item>(item: Item) => Item }>, Map<symbol, number> | { port?: <Item>(item: Item) => Item }>>
type Case80 = Expect<Equal<DeepMutable<Entry4>, { x: { (at: 0): 0; (at: 1): 1 } | undefined }>>
type Case81 = Expect<Equal<DeepMutable<{ toString?: readonly ((given: { readonly at?: 7 }) => { to: 7 })[]; fare: {} }>, { toString?: ((given: { readonly at?: 7 }) => { to: 7 })[]; fare: {} }>>
type Case82 = Expect<Equal<DeepMutable<{ readonly id?: Map<number, true>; readonly seats: { readonly length: number } }>, { id?: Map<number, true>; seats: { length: number } }>>
type Case83 = Expect<Equal<DeepMutable<{ ''?: (id: number) => string; valueOf: { readonly size: number } } | (() => void)>, { ''?: (id: number) => string; valueOf: { size: number } } | (() => void)>>
type Case84 = Expect<Equal<DeepMutable<{ readonly x: 7; [mark]: (id: number) => string }>, { x: 7; [mark]: (id: number) => string }>>
type Case85 = Expect<Equal<DeepMutable<{ readonly port: ReadonlyMap<{ 'a.b'?: false }, 0>; readonly toString?: Set<boolean> }>, { port: Map<{ 'a.b'?: false }, 0>; toString?: Set<boolean> }>>
type Case86 = Expect<Equal<DeepMutable<{ readonly id?: ReadonlyMap<() => void, ''>; then: { readonly [key: string]: number } }>, { id?: Map<() => void, ''>; then: { [key: string]: number } }>>
type Case87 = Expect<Equal<DeepMutable<{ readonly id: { seats?: 0 }; name?: readonly { (at: number): string; label: string }[] }>, { id: { seats?: 0 }; name?: { (at: number): string; label: string }[] }>>
type Case88 = Expect<Equal<DeepMutable<ReadonlyMap<{ readonly length?: symbol }, false | { (at: number): string; label: string }>>, Map<{ length?: symbol }, false | { (at: number): string; label: string }>>>
type Case89 = Expect<Equal<DeepMutable<Entry5>, { 12: unknown[]; length: '' | (() => void) }>>
type Case90 = Expect<Equal<DeepMutable<{ [key: string]: Map<0 | string, { [key: string]: { (at: number): string; label: string } }> }>, { [key: string]: Map<0 | string, { [key: string]: { (at: number): string; label: string } }> }>>
type Case91 = Expect<Equal<DeepMutable<{ readonly 0: { '': () => void; length: Date }; readonly valueOf: { readonly length: number } }>, { 0: { '': () => void; length: Date }; valueOf: { length: number } }>>
type Case92 = Expect<Equal<DeepMutable<{ (at: 0): 0; (at: 1): 1 } | { (at: number): string; label: string } | { readonly size: number }>, { (at: 0): 0; (at: 1): 1 } | { (at: number): string; label: string } | { size: number }>>
type Case93 = Expect<Equal<DeepMutable<{ readonly [key: string]: ReadonlySet<Map<unknown, (given: { readonly at?: 7 }) => { to: 7 }>> }>, { [key: string]: Set<Map<unknown, (given: { readonly at?: 7 }) => { to: 7 }>> }>>
type Case94 = Expect<Equal<DeepMutable<{ readonly seats: { 12: (id: number) => string; readonly constructor?: boolean }; readonly '': {} }>, { seats: { 12: (id: number) => string; constructor?: boolean }; '': {} }>>
type Case95 = Expect<Equal<DeepMutable<{ port?: { readonly size: number }; name: Entry6 }>, { port?: { size: number }; name: { constructor: boolean } }>>
type Case96 = Expect<Equal<DeepMutable<{} | Entry7>, {} | { [tag]: { (at: 0): 0; (at: 1): 1 }; 1: 7 }>>
type Case97 = Expect<Equal<DeepMutable<{ readonly lastStop?: { (at: 0): 0; (at: 1): 1 } | null; readonly deck: bigint | ((id: number) => string) }>, { lastStop?: { (at: 0): 0; (at: 1): 1 } | null; deck: bigint | ((id: number) => string) }>>
type Case98 = Expect<Equal<DeepMutable<{ valueOf: { readonly name: string; message: string }; readonly 'on time': { readonly [key: string]: 'Oban' } }>, { valueOf: { name: string; message: string }; 'on time': { [key: string]: 'Oban' } }>>
type Case99 = Expect<Equal<DeepMutable<ReadonlyMap<ReadonlySet<{ 0: ''; readonly [mark]?: symbol }>, ReadonlySet<0>>>, Map<Set<{ 0: ''; [mark]?: symbol }>, Set<0>>>>
type Case100 = Expect<Equal<DeepMutable<{ readonly x: Entry8; readonly 1: {} }>, { x: { id?: (given: { readonly at?: 7 }) => { to: 7 } }; 1: {} }>>
type Case101 = Expect<Equal<DeepMutable<Map<{ readonly [key: string]: Entry9 }, ReadonlySet<7>>>, Map<{ [key: string]: { '': bigint; 'first-class'?: false } }, Set<7>>>>
type Case102 = Expect<Equal<DeepMutable<{ readonly deck?: readonly symbol[]; [tag]: ({ readonly size: number } | undefined)[] }>, { deck?: symbol[]; [tag]: ({ size: number } | undefined)[] }>>
type Case103 = Expect<Equal<DeepMutable<Entry10>, { 'a.b': { 12: number; 'a.b': <Item>(item: Item) => Item }; name?: Map<symbol, 0> }>>
type Case104 = Expect<Equal<DeepMutable<{ readonly [mark]?: Entry11; readonly ''?: null | boolean }>, { [mark]?: { seats?: number }; ''?: null | boolean }>>
type Case105 = Expect<Equal<DeepMutable<Entry12>, { then: { 0?: 0; seats: { (at: 0): 0; (at: 1): 1 } }; port: { [key: string]: bigint } }>>
type Case106 = Expect<Equal<DeepMutable<{ fare?: ReadonlyMap<boolean, false>; id?: { readonly getTime: () => number } } | null | ((given: { readonly at?: 7 }) => { to: 7 })>, { fare?: Map<boolean, false>; id?: { getTime: () => number } } | null | ((given: { readonly at?: 7 }) => { to: 7 })>>
type Case107 = Expect<Equal<DeepMutable<(Entry13 | null)[]>, ({ [mark]: () => void; then?: (id: number) => string } | null)[]>>
type Case108 = Expect<Equal<DeepMutable<Entry14>, { [tag]: { getTime: () => number }; name?: { call: () => void } }>>
type Case109 = Expect<Equal<DeepMutable<{ readonly valueOf: { seats: false; readonly 0?: () => void }; readonly length: Entry15 }>, { valueOf: { seats: false; 0?: () => void }; length: { lastStop: unknown; [tag]: null } }>>
type Case110 = Expect<Equal<DeepMutable<Entry16>, { [tag]: { port: (id: number) => string }; deck: Map<{ fare: 'Oban'; 'a.b': false }, <Item>(item: Item) => Item> }>>
type Case111 = Expect<Equal<DeepMutable<{ readonly a: { readonly a: { readonly a: { readonly a: { readonly a: { readonly a: { readonly a: { readonly a: { readonly a: { readonly a: { readonly a: { readonly a: { readonly a: { readonly a: { readonly a: { readonly a: 7 } } } } } } } } } } } } } } } }>, { a: { a: { a: { a: { a: { a: { a: { a: { a: { a: { a: { a: { a: { a: { a: { a: 7 } } } } } } } } } } } } } } } }>>
