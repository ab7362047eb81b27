// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. efb963f16f9c
import type { Equal, Expect } from '@type-challenges/utils'
import type { DeepMutable } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
interface Entry { readonly 1.5: boolean }
interface Entry2 {}
interface Entry3 { 1?: () => void; deck: Date }
interface Entry4 { readonly Id: { readonly port: symbol } }
interface Entry5 { Id: ''; readonly id?: (id: number) => string }
declare const tag: unique symbol
interface Entry6 { readonly length?: unknown }
interface Entry7 { readonly été?: 7; readonly length: { (at: 0): 0; (at: 1): 1 } }
interface Entry8 { size: number; has: () => boolean; get: () => void; readonly a: 7 }
declare const mark: unique symbol
interface Entry9 { name?: 0; readonly ports: 0 }
interface Entry10 { readonly x: Entry9; readonly id: { length: number; readonly a: 7 } }
interface Entry11 { readonly Id: { readonly [key: string]: { (at: number): string; label: string } }; readonly été: readonly boolean[] }
interface Entry12 { call: () => void; apply: () => void; bind: () => void; readonly a: 7 }

type Case1 = Expect<Equal<DeepMutable<{}>, {}>>
type Case2 = Expect<Equal<DeepMutable<7[]>, 7[]>>
type Case3 = Expect<Equal<DeepMutable<''[]>, ''[]>>
type Case4 = Expect<Equal<DeepMutable<null>, null>>
type Case5 = Expect<Equal<DeepMutable<7 | null>, 7 | null>>
type Case6 = Expect<Equal<DeepMutable<number[]>, number[]>>
type Case7 = Expect<Equal<DeepMutable<'Oban' | ''>, 'Oban' | ''>>
type Case8 = Expect<Equal<DeepMutable<readonly []>, []>>
type Case9 = Expect<Equal<DeepMutable<Set<Set<''>>>, Set<Set<''>>>>
type Case10 = Expect<Equal<DeepMutable<readonly {}[]>, {}[]>>
type Case11 = Expect<Equal<DeepMutable<{} | Set<number>>, {} | Set<number>>>
type Case12 = Expect<Equal<DeepMutable<Set<true | false>>, Set<true | false>>>
type Case13 = Expect<Equal<DeepMutable<symbol[] | string>, symbol[] | string>>
type Case14 = Expect<Equal<DeepMutable<('' | undefined)[]>, ('' | undefined)[]>>
type Case15 = Expect<Equal<DeepMutable<(readonly null[])[]>, null[][]>>
type Case16 = Expect<Equal<DeepMutable<ReadonlyMap<7, true>>, Map<7, true>>>
type Case17 = Expect<Equal<DeepMutable<{ 0: Date | bigint }>, { 0: Date | bigint }>>
type Case18 = Expect<Equal<DeepMutable<readonly (0 | null)[]>, (0 | null)[]>>
type Case19 = Expect<Exactly<DeepMutable<readonly [1?, ...2[]]>, [1?, ...2[]]>>
type Case20 = Expect<Equal<DeepMutable<('Oban' | undefined)[]>, ('Oban' | undefined)[]>>
type Case21 = Expect<Equal<DeepMutable<(7 | null | undefined)[]>, (7 | null | undefined)[]>>
type Case22 = Expect<Equal<DeepMutable<ReadonlySet<readonly 0[]>>, Set<0[]>>>
type Case23 = Expect<Equal<DeepMutable<Set<<Item>(item: Item) => Item>>, Set<<Item>(item: Item) => Item>>>
type Case24 = Expect<Equal<DeepMutable<{} | { readonly deck: boolean }>, {} | { deck: boolean }>>
type Case25 = Expect<Equal<DeepMutable<(<Item>(item: Item) => Item) | 7>, (<Item>(item: Item) => Item) | 7>>
type Case26 = Expect<Equal<DeepMutable<readonly ((() => void) | true)[]>, ((() => void) | true)[]>>
type Case27 = Expect<Equal<DeepMutable<[7, { readonly a: readonly [7] }]>, [7, { a: [7] }]>>
type Case28 = Expect<Equal<DeepMutable<{ (at: 0): 0; (at: 1): 1 } | null>, { (at: 0): 0; (at: 1): 1 } | null>>
type Case29 = Expect<Equal<DeepMutable<Map<ReadonlyMap<Date, 'Oban'>, {}>>, Map<Map<Date, 'Oban'>, {}>>>
type Case30 = Expect<Exactly<DeepMutable<readonly [1, ...2[], readonly 3[]]>, [1, ...2[], 3[]]>>
type Case31 = Expect<Equal<DeepMutable<{ [key: string]: readonly Date[] }>, { [key: string]: Date[] }>>
type Case32 = Expect<Equal<DeepMutable<readonly [(ReadonlySet<7> | null)?]>, [(Set<7> | null)?]>>
type Case33 = Expect<Equal<DeepMutable<readonly [undefined, unknown, Date]>, [undefined, unknown, Date]>>
type Case34 = Expect<Equal<DeepMutable<{ readonly [key: string]: Set<''> }>, { [key: string]: Set<''> }>>
type Case35 = Expect<Equal<DeepMutable<ReadonlyMap<{}, { 'a.b'?: boolean }>>, Map<{}, { 'a.b'?: boolean }>>>
type Case36 = Expect<Equal<DeepMutable<readonly (boolean | bigint | null)[]>, (boolean | bigint | null)[]>>
type Case37 = Expect<Equal<DeepMutable<readonly { readonly name: bigint }[]>, { name: bigint }[]>>
type Case38 = Expect<Equal<DeepMutable<{ '': { readonly toString: false } }>, { '': { toString: false } }>>
type Case39 = Expect<Equal<DeepMutable<{ 0?: false; readonly lastStop?: 0 }>, { 0?: false; lastStop?: 0 }>>
type Case40 = Expect<Equal<DeepMutable<{ readonly x: { readonly 1: false } }>, { x: { 1: false } }>>
type Case41 = Expect<Equal<DeepMutable<ReadonlyMap<'', symbol> | null | string>, Map<'', symbol> | null | string>>
type Case42 = Expect<Equal<DeepMutable<{ 0: string; length: 1; readonly a: 7 }>, { 0: string; length: 1; a: 7 }>>
type Case43 = Expect<Equal<DeepMutable<{ [key: string]: { [key: string]: '' } }>, { [key: string]: { [key: string]: '' } }>>
type Case44 = Expect<Equal<DeepMutable<readonly (((id: number) => string) | 0)[]>, (((id: number) => string) | 0)[]>>
type Case45 = Expect<Exactly<DeepMutable<readonly [...{ readonly a: 7 }[], string]>, [...{ a: 7 }[], string]>>
type Case46 = Expect<Equal<DeepMutable<ReadonlySet<{ readonly [key: string]: 0 }>>, Set<{ [key: string]: 0 }>>>
type Case47 = Expect<Equal<DeepMutable<readonly (readonly [1, 2])[] | readonly [3]>, [1, 2][] | [3]>>
type Case48 = Expect<Equal<DeepMutable<{ readonly fare?: number; readonly then: 7 }>, { fare?: number; then: 7 }>>
type Case49 = Expect<Equal<DeepMutable<{ '7'?: { then: () => void; readonly a: 7 } }>, { '7'?: { then: () => void; a: 7 } }>>
type Case50 = Expect<Equal<DeepMutable<Map<{ prototype: 7; readonly a: 7 }, 7 | Date>>, Map<{ prototype: 7; a: 7 }, 7 | Date>>>
type Case51 = Expect<Equal<DeepMutable<readonly ({ prototype: bigint } | undefined)[]>, ({ prototype: bigint } | undefined)[]>>
type Case52 = Expect<Equal<DeepMutable<{ readonly ports?: {}; readonly 0: 0 | number }>, { ports?: {}; 0: 0 | number }>>
type Case53 = Expect<Equal<DeepMutable<Entry>, { 1.5: boolean }>>
type Case54 = Expect<Equal<DeepMutable<ReadonlySet<ReadonlyMap<readonly unknown[], {}>>>, Set<Map<unknown[], {}>>>>
type Case55 = Expect<Equal<DeepMutable<(() => void) | string | Entry2>, (() => void) | string | {}>>
type Case56 = Expect<Equal<DeepMutable<({ readonly 12: (id: number) => string } | null)[]>, ({ 12: (id: number) => string } | null)[]>>
type Case57 = Expect<Equal<DeepMutable<{ readonly [key: string]: ReadonlyMap<'Oban', 7> }>, { [key: string]: Map<'Oban', 7> }>>
type Case58 = Expect<Equal<DeepMutable<{ name?: boolean; readonly _tag?: 0 } | (() => void)>, { name?: boolean; _tag?: 0 } | (() => void)>>
type Case59 = Expect<Equal<DeepMutable<Entry3>, { 1?: () => void; deck: Date }>>
type Case60 = Expect<Equal<DeepMutable<Map<(() => void), readonly { [key: string]: false }[]>>, Map<(() => void), { [key: string]: false }[]>>>
type Case61 = Expect<Equal<DeepMutable<{ map: () => void; push: () => void; readonly a: 7 }[]>, { map: () => void; push: () => void; a: 7 }[]>>
type Case62 = Expect<Equal<DeepMutable<((given: { readonly at?: 7 }) => { to: 7 }) | bigint | {}>, ((given: { readonly at?: 7 }) => { to: 7 }) | bigint | {}>>
type Case63 = Expect<Equal<DeepMutable<{ readonly 'first-class': { readonly toString?: number } }>, { 'first-class': { toString?: number } }>>
type Case64 = Expect<Equal<DeepMutable<({ été: { (at: number): string; label: string } } | null)[]>, ({ été: { (at: number): string; label: string } } | null)[]>>
type Case65 = Expect<Equal<DeepMutable<readonly (ReadonlyMap<Date, Set<() => void>> | undefined)[]>, (Map<Date, Set<() => void>> | undefined)[]>>
type Case66 = Expect<Equal<DeepMutable<ReadonlySet<{ name: string; message: string; readonly a: 7 }>>, Set<{ name: string; message: string; a: 7 }>>>
type Case67 = Expect<Equal<DeepMutable<{ readonly 1.5: ({} | undefined)[]; '': ReadonlySet<number> }>, { 1.5: ({} | undefined)[]; '': Set<number> }>>
type Case68 = Expect<Equal<DeepMutable<ReadonlySet<{ readonly constructor?: bigint; readonly id: 7 }>>, Set<{ constructor?: bigint; id: 7 }>>>
type Case69 = Expect<Equal<DeepMutable<null | string | { name: string; length: number; readonly a: 7 }>, null | string | { name: string; length: number; a: 7 }>>
type Case70 = Expect<Equal<DeepMutable<{ readonly deck: Set<string>; readonly 1.5?: { size: 'Oban' } }>, { deck: Set<string>; 1.5?: { size: 'Oban' } }>>
type Case71 = Expect<Equal<DeepMutable<Entry4>, { Id: { port: symbol } }>>
type Case72 = Expect<Equal<DeepMutable<readonly ReadonlySet<(given: { readonly at?: 7 }) => { to: 7 }>[]>, Set<(given: { readonly at?: 7 }) => { to: 7 }>[]>>
type Case73 = Expect<Equal<DeepMutable<{ readonly a: { readonly a: { readonly a: { readonly a: 7 } } } }>, { a: { a: { a: { a: 7 } } } }>>
type Case74 = Expect<Equal<DeepMutable<{ readonly ports?: 0 | string; readonly size: (Date | undefined)[] }>, { ports?: 0 | string; size: (Date | undefined)[] }>>
type Case75 = Expect<Equal<DeepMutable<{ 'a.b': Map<0, 0>; 12?: ReadonlySet<{ readonly 'on time'?: true }> }>, { 'a.b': Map<0, 0>; 12?: Set<{ 'on time'?: true }> }>>
type Case76 = Expect<Equal<DeepMutable<Set<{ readonly then: { readonly 12: '' }; lastStop: Map<Date, Date> }>>, Set<{ then: { 12: '' }; lastStop: Map<Date, Date> }>>>
type Case77 = Expect<Equal<DeepMutable<Entry5>, { Id: ''; id?: (id: number) => string }>>
type Case78 = Expect<Equal<DeepMutable<ReadonlySet<{ readonly 'first-class'?: 7; readonly 12: boolean } | true>>, Set<{ 'first-class'?: 7; 12: boolean } | true>>>
type Case79 = Expect<Equal<DeepMutable<{ length: number; readonly a: 7 } | { readonly [key: string]: () => void }>, { length: number; a: 7 } | { [key: string]: () => void }>>
type Case80 = Expect<Equal<DeepMutable<Map<{ _tag: null; port?: () => void }, readonly ((id: number) => string)[]>>, Map<{ _tag: null; port?: () => void }, ((id: number) => string)[]>>>
type Case81 = Expect<Equal<DeepMutable<{ readonly [key: string]: { name: string; length: number; readonly a: 7 } }>, { [key: string]: { name: string; length: number; a: 7 } }>>
type Case82 = Expect<Equal<DeepMutable<{ readonly [key: string]: { readonly valueOf?: { (at: 0): 0; (at: 1): 1 } } }>, { [key: string]: { valueOf?: { (at: 0): 0; (at: 1): 1 } } }>>
type Case83 = Expect<Equal<DeepMutable<{ readonly 12: {}; readonly x: { [key: string]: <Item>(item: Item) => Item } }>, { 12: {}; x: { [key: string]: <Item>(item: Item) => Item } }>>
type Case84 = Expect<Equal<DeepMutable<{ readonly toString: { readonly 'on time'?: Date }; readonly '': readonly 0[] }>, { toString: { 'on time'?: Date }; '': 0[] }>>
type Case85 = Expect<Equal<DeepMutable<{ lastStop: unknown; readonly [tag]?: bigint }>, { lastStop: unknown; [tag]?: bigint }>>
type Case86 = Expect<Equal<DeepMutable<ReadonlyMap<Entry6, { size?: '' }>>, Map<{ length?: unknown }, { size?: '' }>>>
type Case87 = Expect<Equal<DeepMutable<{ readonly port: (string | null)[]; readonly ports?: { readonly ports?: null } }>, { port: (string | null)[]; ports?: { ports?: null } }>>
type Case88 = Expect<Equal<DeepMutable<Entry7>, { été?: 7; length: { (at: 0): 0; (at: 1): 1 } }>>
type Case89 = Expect<Equal<DeepMutable<{ 1: ReadonlyMap<symbol, { ports: 7; '7': (given: { readonly at?: 7 }) => { to: 7 } }> }>, { 1: Map<symbol, { ports: 7; '7': (given: { readonly at?: 7 }) => { to: 7 } }> }>>
type Case90 = Expect<Equal<DeepMutable<Map<{ readonly port: number; readonly 'on time'?: '' }, false> | boolean | (() => void) | Date>, Map<{ port: number; 'on time'?: '' }, false> | boolean | (() => void) | Date>>
type Case91 = Expect<Equal<DeepMutable<{ _tag: { readonly 1: (id: number) => string; readonly id: 7 }; readonly size: ReadonlySet<0> }>, { _tag: { 1: (id: number) => string; id: 7 }; size: Set<0> }>>
type Case92 = Expect<Equal<DeepMutable<{ _tag?: Entry8 }>, { _tag?: { size: number; has: () => boolean; get: () => void; a: 7 } }>>
type Case93 = Expect<Equal<DeepMutable<{ readonly 1: { getTime: () => number; toISOString: () => string; readonly a: 7 }; readonly 12: ''[] }>, { 1: { getTime: () => number; toISOString: () => string; a: 7 }; 12: ''[] }>>
type Case94 = Expect<Equal<DeepMutable<ReadonlyMap<{ then: () => void; readonly a: 7 }, { readonly length: () => void; readonly prototype?: symbol }>>, Map<{ then: () => void; a: 7 }, { length: () => void; prototype?: symbol }>>>
type Case95 = Expect<Equal<DeepMutable<{ readonly [mark]: () => void; [tag]?: Date }>, { [mark]: () => void; [tag]?: Date }>>
type Case96 = Expect<Equal<DeepMutable<{ readonly valueOf: { readonly [key: string]: (id: number) => string }; 0: { '': () => void; readonly '7': unknown } }>, { valueOf: { [key: string]: (id: number) => string }; 0: { '': () => void; '7': unknown } }>>
type Case97 = Expect<Equal<DeepMutable<Entry10>, { x: { name?: 0; ports: 0 }; id: { length: number; a: 7 } }>>
type Case98 = Expect<Equal<DeepMutable<Entry11>, { Id: { [key: string]: { (at: number): string; label: string } }; été: boolean[] }>>
type Case99 = Expect<Equal<DeepMutable<{ readonly length: { valueOf: symbol; readonly fare: <Item>(item: Item) => Item }; readonly [mark]?: null }>, { length: { valueOf: symbol; fare: <Item>(item: Item) => Item }; [mark]?: null }>>
type Case100 = Expect<Equal<DeepMutable<{ readonly _tag?: { readonly fare?: <Item>(item: Item) => Item; readonly valueOf: { 12: true; readonly ports?: number } }; readonly port?: {} }>, { _tag?: { fare?: <Item>(item: Item) => Item; valueOf: { 12: true; ports?: number } }; port?: {} }>>
type Case101 = Expect<Equal<DeepMutable<Map<{ call: () => void; apply: () => void; bind: () => void; readonly a: 7 }, { readonly [key: string]: (<Item>(item: Item) => Item) | undefined }>>, Map<{ call: () => void; apply: () => void; bind: () => void; a: 7 }, { [key: string]: (<Item>(item: Item) => Item) | undefined }>>>
type Case102 = Expect<Equal<DeepMutable<{ readonly 'a.b': { id: () => void }; readonly size: ReadonlyMap<number, number> | Map<{ (at: number): string; label: string }, <Item>(item: Item) => Item> }>, { 'a.b': { id: () => void }; size: Map<number, number> | Map<{ (at: number): string; label: string }, <Item>(item: Item) => Item> }>>
type Case103 = Expect<Equal<DeepMutable<{ [tag]: '' | (<Item>(item: Item) => Item); 1.5: { [mark]: (id: number) => string; '7': string } }>, { [tag]: '' | (<Item>(item: Item) => Item); 1.5: { [mark]: (id: number) => string; '7': string } }>>
type Case104 = Expect<Equal<DeepMutable<{ readonly deck?: ReadonlyMap<() => void, (given: { readonly at?: 7 }) => { to: 7 }>; constructor: { 'a.b'?: { (at: number): string; label: string }; readonly été?: { (at: 0): 0; (at: 1): 1 } } }>, { deck?: Map<() => void, (given: { readonly at?: 7 }) => { to: 7 }>; constructor: { 'a.b'?: { (at: number): string; label: string }; été?: { (at: 0): 0; (at: 1): 1 } } }>>
type Case105 = Expect<Equal<DeepMutable<{ readonly [mark]: ReadonlyMap<(id: number) => string, { readonly [key: string]: false }>; readonly constructor: { ports: { x?: 'Oban'; readonly name?: null }; fare?: number } }>, { [mark]: Map<(id: number) => string, { [key: string]: false }>; constructor: { ports: { x?: 'Oban'; name?: null }; fare?: number } }>>
type Case106 = Expect<Equal<DeepMutable<{ readonly then: { readonly [key: string]: Entry12 }; readonly 'on time': Map<null, { readonly constructor?: symbol; readonly '': number }> }>, { then: { [key: string]: { call: () => void; apply: () => void; bind: () => void; a: 7 } }; 'on time': Map<null, { constructor?: symbol; '': number }> }>>
type Case107 = Expect<Equal<DeepMutable<{ readonly a: { readonly a: { readonly a: { readonly a: { readonly a: { readonly a: { readonly a: { readonly a: { readonly a: { readonly a: { readonly a: { readonly a: { readonly a: { readonly a: { readonly a: { readonly a: 7 } } } } } } } } } } } } } } } }>, { a: { a: { a: { a: { a: { a: { a: { a: { a: { a: { a: { a: { a: { a: { a: { a: 7 } } } } } } } } } } } } } } } }>>
