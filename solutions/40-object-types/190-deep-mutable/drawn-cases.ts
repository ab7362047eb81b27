// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 849d8b29d43e
import type { Equal, Expect } from '@type-challenges/utils'
import type { DeepMutable } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
interface Entry {}
interface Entry2 { 12?: '' }
interface Entry3 { port?: () => void; x: Date }
interface Entry4 { readonly 0?: ReadonlySet<unknown> }
interface Entry5 { length: symbol; readonly 12?: string }
interface Entry6 { readonly 1: 'Oban'; readonly 12?: 7 }
interface Entry7 { readonly fare: { readonly 1.5?: null; Id: () => void } }
declare const mark: unique symbol
interface Entry8 { name: { name: string; length: number; readonly a: 7 } }
interface Entry9 { readonly deck: () => void }
interface Entry10 { readonly '': 'Oban'; readonly 'a.b': 0 }
interface Entry11 { readonly '7': '' | null | undefined; été: readonly ((() => void) | undefined)[] }
declare const tag: unique symbol
interface Entry12 { deck: { (at: number): string; label: string }; fare?: <Item>(item: Item) => Item }

type Case1 = Expect<Equal<DeepMutable<{}>, {}>>
type Case2 = Expect<Equal<DeepMutable<''[]>, ''[]>>
type Case3 = Expect<Equal<DeepMutable<null>, null>>
type Case4 = Expect<Equal<DeepMutable<{}[]>, {}[]>>
type Case5 = Expect<Equal<DeepMutable<readonly []>, []>>
type Case6 = Expect<Equal<DeepMutable<Date | false>, Date | false>>
type Case7 = Expect<Equal<DeepMutable<readonly 0[]>, 0[]>>
type Case8 = Expect<Equal<DeepMutable<readonly 7[]>, 7[]>>
type Case9 = Expect<Equal<DeepMutable<('' | null)[]>, ('' | null)[]>>
type Case10 = Expect<Equal<DeepMutable<({} | null)[]>, ({} | null)[]>>
type Case11 = Expect<Equal<DeepMutable<number | Date>, number | Date>>
type Case12 = Expect<Equal<DeepMutable<'' | (() => void)>, '' | (() => void)>>
type Case13 = Expect<Equal<DeepMutable<(7 | undefined)[]>, (7 | undefined)[]>>
type Case14 = Expect<Equal<DeepMutable<symbol[] | string>, symbol[] | string>>
type Case15 = Expect<Equal<DeepMutable<readonly unknown[]>, unknown[]>>
type Case16 = Expect<Equal<DeepMutable<ReadonlySet<true[]>>, Set<true[]>>>
type Case17 = Expect<Equal<DeepMutable<ReadonlyMap<0, true>>, Map<0, true>>>
type Case18 = Expect<Exactly<DeepMutable<readonly [1?, ...2[]]>, [1?, ...2[]]>>
type Case19 = Expect<Equal<DeepMutable<(string | undefined)[][]>, (string | undefined)[][]>>
type Case20 = Expect<Equal<DeepMutable<Map<readonly null[], {}>>, Map<null[], {}>>>
type Case21 = Expect<Equal<DeepMutable<Entry>, {}>>
type Case22 = Expect<Equal<DeepMutable<readonly (readonly 7[])[]>, 7[][]>>
type Case23 = Expect<Equal<DeepMutable<readonly (Date[] | null)[]>, (Date[] | null)[]>>
type Case24 = Expect<Equal<DeepMutable<readonly ReadonlySet<''>[]>, Set<''>[]>>
type Case25 = Expect<Equal<DeepMutable<Map<{}, null | 7 | boolean>>, Map<{}, null | 7 | boolean>>>
type Case26 = Expect<Equal<DeepMutable<ReadonlySet<ReadonlySet<0>>>, Set<Set<0>>>>
type Case27 = Expect<Equal<DeepMutable<ReadonlySet<Map<boolean, 0>>>, Set<Map<boolean, 0>>>>
type Case28 = Expect<Equal<DeepMutable<readonly (number | 'Oban')[]>, (number | 'Oban')[]>>
type Case29 = Expect<Equal<DeepMutable<{ été?: false; size?: Date }>, { été?: false; size?: Date }>>
type Case30 = Expect<Equal<DeepMutable<ReadonlySet<7 | (() => void)>>, Set<7 | (() => void)>>>
type Case31 = Expect<Equal<DeepMutable<readonly { readonly ''?: 7 }[]>, { ''?: 7 }[]>>
type Case32 = Expect<Equal<DeepMutable<readonly ('Oban' | undefined)[]>, ('Oban' | undefined)[]>>
type Case33 = Expect<Equal<DeepMutable<((id: number) => string) | false>, ((id: number) => string) | false>>
type Case34 = Expect<Equal<DeepMutable<(<Item>(item: Item) => Item) | 7>, (<Item>(item: Item) => Item) | 7>>
type Case35 = Expect<Equal<DeepMutable<[7, { readonly a: readonly [7] }]>, [7, { a: [7] }]>>
type Case36 = Expect<Equal<DeepMutable<readonly (0 | undefined)[] | null>, (0 | undefined)[] | null>>
type Case37 = Expect<Equal<DeepMutable<{ length: number; readonly a: 7 }>, { length: number; a: 7 }>>
type Case38 = Expect<Equal<DeepMutable<{ readonly [key: string]: false }>, { [key: string]: false }>>
type Case39 = Expect<Equal<DeepMutable<Entry2>, { 12?: '' }>>
type Case40 = Expect<Exactly<DeepMutable<readonly [1, ...2[], readonly 3[]]>, [1, ...2[], 3[]]>>
type Case41 = Expect<Equal<DeepMutable<{ id?: { readonly size: bigint } }>, { id?: { size: bigint } }>>
type Case42 = Expect<Equal<DeepMutable<(Map<() => void, unknown> | null)[]>, (Map<() => void, unknown> | null)[]>>
type Case43 = Expect<Equal<DeepMutable<readonly [(ReadonlySet<7> | null)?]>, [(Set<7> | null)?]>>
type Case44 = Expect<Equal<DeepMutable<readonly [undefined, unknown, Date]>, [undefined, unknown, Date]>>
type Case45 = Expect<Equal<DeepMutable<readonly { readonly then: false }[]>, { then: false }[]>>
type Case46 = Expect<Equal<DeepMutable<{ then: () => void; readonly a: 7 }>, { then: () => void; a: 7 }>>
type Case47 = Expect<Equal<DeepMutable<{ readonly [key: string]: bigint | 0 }>, { [key: string]: bigint | 0 }>>
type Case48 = Expect<Equal<DeepMutable<{ readonly ports: Date; port: symbol }>, { ports: Date; port: symbol }>>
type Case49 = Expect<Equal<DeepMutable<{ 0: string; length: 1; readonly a: 7 }>, { 0: string; length: 1; a: 7 }>>
type Case50 = Expect<Equal<DeepMutable<{ readonly [key: string]: Set<'Oban'> }>, { [key: string]: Set<'Oban'> }>>
type Case51 = Expect<Exactly<DeepMutable<readonly [...{ readonly a: 7 }[], string]>, [...{ a: 7 }[], string]>>
type Case52 = Expect<Equal<DeepMutable<{ readonly '7': 0; readonly name: string }>, { '7': 0; name: string }>>
type Case53 = Expect<Equal<DeepMutable<{ readonly _tag?: (id: number) => string }>, { _tag?: (id: number) => string }>>
type Case54 = Expect<Equal<DeepMutable<readonly (readonly [1, 2])[] | readonly [3]>, [1, 2][] | [3]>>
type Case55 = Expect<Equal<DeepMutable<readonly ({ readonly 1?: bigint } | null)[]>, ({ 1?: bigint } | null)[]>>
type Case56 = Expect<Equal<DeepMutable<{ prototype: 7; getTime: 7; readonly a: 7 }>, { prototype: 7; getTime: 7; a: 7 }>>
type Case57 = Expect<Equal<DeepMutable<{ readonly then: bigint; readonly '7': '' }>, { then: bigint; '7': '' }>>
type Case58 = Expect<Equal<DeepMutable<ReadonlySet<{ readonly Id: 7; id?: 'Oban' }>>, Set<{ Id: 7; id?: 'Oban' }>>>
type Case59 = Expect<Equal<DeepMutable<Set<{ 0: string; length: 1; readonly a: 7 }>>, Set<{ 0: string; length: 1; a: 7 }>>>
type Case60 = Expect<Equal<DeepMutable<readonly { length: number; readonly a: 7 }[]>, { length: number; a: 7 }[]>>
type Case61 = Expect<Equal<DeepMutable<{ 0: Date; readonly prototype?: () => void }>, { 0: Date; prototype?: () => void }>>
type Case62 = Expect<Equal<DeepMutable<{ readonly Id: { 'first-class': bigint } }[]>, { Id: { 'first-class': bigint } }[]>>
type Case63 = Expect<Equal<DeepMutable<{ readonly id?: {}; readonly x: 0 | number }>, { id?: {}; x: 0 | number }>>
type Case64 = Expect<Equal<DeepMutable<{ name: string; length: number; readonly a: 7 }>, { name: string; length: number; a: 7 }>>
type Case65 = Expect<Equal<DeepMutable<{ name: string; message: string; readonly a: 7 }>, { name: string; message: string; a: 7 }>>
type Case66 = Expect<Equal<DeepMutable<{ lastStop?: {}; readonly 1.5: ReadonlySet<null> }>, { lastStop?: {}; 1.5: Set<null> }>>
type Case67 = Expect<Equal<DeepMutable<(() => void) | Map<true, { (at: 0): 0; (at: 1): 1 }>>, (() => void) | Map<true, { (at: 0): 0; (at: 1): 1 }>>>
type Case68 = Expect<Equal<DeepMutable<{ map: () => void; push: () => void; readonly a: 7 }>, { map: () => void; push: () => void; a: 7 }>>
type Case69 = Expect<Equal<DeepMutable<Entry3>, { port?: () => void; x: Date }>>
type Case70 = Expect<Equal<DeepMutable<{ readonly 'a.b': 7; ports: number } | null | undefined>, { 'a.b': 7; ports: number } | null | undefined>>
type Case71 = Expect<Equal<DeepMutable<{ readonly 1.5: Set<string>; readonly x?: { 0: 'Oban' } }>, { 1.5: Set<string>; x?: { 0: 'Oban' } }>>
type Case72 = Expect<Equal<DeepMutable<{ fare?: (id: number) => string; readonly deck?: boolean }>, { fare?: (id: number) => string; deck?: boolean }>>
type Case73 = Expect<Equal<DeepMutable<{ [key: string]: { readonly 12: number; ''?: () => void } }>, { [key: string]: { 12: number; ''?: () => void } }>>
type Case74 = Expect<Equal<DeepMutable<{ readonly length: { (at: 0): 0; (at: 1): 1 } | undefined }>, { length: { (at: 0): 0; (at: 1): 1 } | undefined }>>
type Case75 = Expect<Equal<DeepMutable<Entry4>, { 0?: Set<unknown> }>>
type Case76 = Expect<Equal<DeepMutable<{ 'a.b'?: { (at: number): string; label: string } | undefined }>, { 'a.b'?: { (at: number): string; label: string } | undefined }>>
type Case77 = Expect<Equal<DeepMutable<ReadonlyMap<{ then: () => void; readonly a: 7 }, { 1.5: false }>>, Map<{ then: () => void; a: 7 }, { 1.5: false }>>>
type Case78 = Expect<Equal<DeepMutable<ReadonlySet<{ readonly fare?: 7; readonly port: boolean } | true>>, Set<{ fare?: 7; port: boolean } | true>>>
type Case79 = Expect<Equal<DeepMutable<{ [key: string]: readonly { readonly [key: string]: boolean }[] }>, { [key: string]: { [key: string]: boolean }[] }>>
type Case80 = Expect<Equal<DeepMutable<{ readonly a: { readonly a: { readonly a: { readonly a: 7 } } } }>, { a: { a: { a: { a: 7 } } } }>>
type Case81 = Expect<Equal<DeepMutable<{ readonly été?: ReadonlySet<string> | ((id: number) => string) }>, { été?: Set<string> | ((id: number) => string) }>>
type Case82 = Expect<Equal<DeepMutable<ReadonlySet<{ readonly [key: string]: Entry }>>, Set<{ [key: string]: {} }>>>
type Case83 = Expect<Equal<DeepMutable<{ getTime: () => number; toISOString: () => string; readonly a: 7 }>, { getTime: () => number; toISOString: () => string; a: 7 }>>
type Case84 = Expect<Equal<DeepMutable<Set<Entry5>>, Set<{ length: symbol; 12?: string }>>>
type Case85 = Expect<Equal<DeepMutable<{ size: number; has: () => boolean; get: () => void; readonly a: 7 }>, { size: number; has: () => boolean; get: () => void; a: 7 }>>
type Case86 = Expect<Equal<DeepMutable<ReadonlyMap<{ [key: string]: <Item>(item: Item) => Item }, Set<bigint>>>, Map<{ [key: string]: <Item>(item: Item) => Item }, Set<bigint>>>>
type Case87 = Expect<Equal<DeepMutable<{ call: () => void; apply: () => void; bind: () => void; readonly a: 7 }>, { call: () => void; apply: () => void; bind: () => void; a: 7 }>>
type Case88 = Expect<Equal<DeepMutable<{ readonly deck?: ((() => void) | null)[]; readonly size: { _tag: '' } }>, { deck?: ((() => void) | null)[]; size: { _tag: '' } }>>
type Case89 = Expect<Equal<DeepMutable<readonly 'Oban'[] | { [key: string]: { then: () => void; readonly a: 7 } }>, 'Oban'[] | { [key: string]: { then: () => void; a: 7 } }>>
type Case90 = Expect<Equal<DeepMutable<{ readonly 1: ReadonlyMap<Map<7, ''>, ReadonlyMap<Date, unknown>>; id: {} }>, { 1: Map<Map<7, ''>, Map<Date, unknown>>; id: {} }>>
type Case91 = Expect<Equal<DeepMutable<{ readonly [key: string]: { name: string; message: string; readonly a: 7 } }>, { [key: string]: { name: string; message: string; a: 7 } }>>
type Case92 = Expect<Equal<DeepMutable<{ readonly ports: symbol; readonly id: { then: () => void; readonly a: 7 } }>, { ports: symbol; id: { then: () => void; a: 7 } }>>
type Case93 = Expect<Equal<DeepMutable<readonly ({ readonly then?: Entry; '': symbol } | null)[]>, ({ then?: {}; '': symbol } | null)[]>>
type Case94 = Expect<Equal<DeepMutable<{ readonly x: Entry6 }>, { x: { 1: 'Oban'; 12?: 7 } }>>
type Case95 = Expect<Equal<DeepMutable<{ readonly 'first-class'?: { [key: string]: { readonly [key: string]: true } } }>, { 'first-class'?: { [key: string]: { [key: string]: true } } }>>
type Case96 = Expect<Equal<DeepMutable<Entry7>, { fare: { 1.5?: null; Id: () => void } }>>
type Case97 = Expect<Equal<DeepMutable<{ readonly a: { readonly a: { readonly a: { readonly a: { readonly a: 7 } } } } }>, { a: { a: { a: { a: { a: 7 } } } } }>>
type Case98 = Expect<Equal<DeepMutable<ReadonlyMap<{ map: () => void; push: () => void; readonly a: 7 }, null | undefined>>, Map<{ map: () => void; push: () => void; a: 7 }, null | undefined>>>
type Case99 = Expect<Equal<DeepMutable<{ [mark]: { readonly ''?: number; 0?: unknown } }>, { [mark]: { ''?: number; 0?: unknown } }>>
type Case100 = Expect<Equal<DeepMutable<{ 1: Entry8 }>, { 1: { name: { name: string; length: number; a: 7 } } }>>
type Case101 = Expect<Equal<DeepMutable<ReadonlyMap<((id: number) => string)[], Entry9>>, Map<((id: number) => string)[], { deck: () => void }>>>
type Case102 = Expect<Equal<DeepMutable<ReadonlyMap<Entry10, '' | (() => void)>>, Map<{ '': 'Oban'; 'a.b': 0 }, '' | (() => void)>>>
type Case103 = Expect<Equal<DeepMutable<readonly ({ readonly '7': number; 'on time'?: (given: { readonly at?: 7 }) => { to: 7 } } | null)[]>, ({ '7': number; 'on time'?: (given: { readonly at?: 7 }) => { to: 7 } } | null)[]>>
type Case104 = Expect<Equal<DeepMutable<{ readonly ports: ReadonlyMap<symbol, false>; readonly 1?: ReadonlyMap<<Item>(item: Item) => Item, 0> }>, { ports: Map<symbol, false>; 1?: Map<<Item>(item: Item) => Item, 0> }>>
type Case105 = Expect<Equal<DeepMutable<{ readonly then: ReadonlySet<{ (at: number): string; label: string }>; port: { readonly '7': 'Oban' } }>, { then: Set<{ (at: number): string; label: string }>; port: { '7': 'Oban' } }>>
type Case106 = Expect<Equal<DeepMutable<{ size: { readonly 'a.b'?: () => void; readonly name: <Item>(item: Item) => Item }; 'first-class': {} }>, { size: { 'a.b'?: () => void; name: <Item>(item: Item) => Item }; 'first-class': {} }>>
type Case107 = Expect<Equal<DeepMutable<Entry11>, { '7': '' | null | undefined; été: ((() => void) | undefined)[] }>>
type Case108 = Expect<Equal<DeepMutable<{ readonly x?: bigint; readonly Id: { readonly prototype: readonly (((id: number) => string) | null)[] } }>, { x?: bigint; Id: { prototype: (((id: number) => string) | null)[] } }>>
type Case109 = Expect<Equal<DeepMutable<{ '7'?: { readonly then?: symbol; readonly Id?: { readonly [tag]?: 7 } } }>, { '7'?: { then?: symbol; Id?: { [tag]?: 7 } } }>>
type Case110 = Expect<Equal<DeepMutable<{ readonly size: ReadonlyMap<Date, { (at: 0): 0; (at: 1): 1 }>; prototype: { readonly [key: string]: 'Oban' } }>, { size: Map<Date, { (at: 0): 0; (at: 1): 1 }>; prototype: { [key: string]: 'Oban' } }>>
type Case111 = Expect<Equal<DeepMutable<{ readonly name?: Map<{ readonly [key: string]: number }, ''>; readonly lastStop: { readonly été: readonly Date[] } }>, { name?: Map<{ [key: string]: number }, ''>; lastStop: { été: Date[] } }>>
type Case112 = Expect<Equal<DeepMutable<{ prototype: ReadonlyMap<string, false>; readonly deck: { 'first-class': { (at: 0): 0; (at: 1): 1 }; readonly 1: '' } }>, { prototype: Map<string, false>; deck: { 'first-class': { (at: 0): 0; (at: 1): 1 }; 1: '' } }>>
type Case113 = Expect<Equal<DeepMutable<{ readonly [tag]?: { readonly port: boolean }; readonly [mark]: {} }>, { [tag]?: { port: boolean }; [mark]: {} }>>
type Case114 = Expect<Equal<DeepMutable<{ readonly 'first-class': readonly { _tag: () => void; readonly [tag]: 7 }[]; readonly deck?: { name: string; length: number; readonly a: 7 } | undefined }>, { 'first-class': { _tag: () => void; [tag]: 7 }[]; deck?: { name: string; length: number; a: 7 } | undefined }>>
type Case115 = Expect<Equal<DeepMutable<{ fare?: { readonly lastStop?: readonly (number | undefined)[] }; readonly 'a.b': Entry12 }>, { fare?: { lastStop?: (number | undefined)[] }; 'a.b': { deck: { (at: number): string; label: string }; fare?: <Item>(item: Item) => Item } }>>
type Case116 = Expect<Equal<DeepMutable<{ name?: { [key: string]: ReadonlyMap<string, { (at: number): string; label: string }> }; readonly then: { readonly 'on time': (given: { readonly at?: 7 }) => { to: 7 }; readonly 1.5: (() => void)[] } }>, { name?: { [key: string]: Map<string, { (at: number): string; label: string }> }; then: { 'on time': (given: { readonly at?: 7 }) => { to: 7 }; 1.5: (() => void)[] } }>>
type Case117 = Expect<Equal<DeepMutable<{ readonly a: { readonly a: { readonly a: { readonly a: { readonly a: { readonly a: { readonly a: { readonly a: { readonly a: { readonly a: { readonly a: { readonly a: { readonly a: { readonly a: { readonly a: { readonly a: 7 } } } } } } } } } } } } } } } }>, { a: { a: { a: { a: { a: { a: { a: { a: { a: { a: { a: { a: { a: { a: { a: { a: 7 } } } } } } } } } } } } } } } }>>
