// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 9344e93af9f7
import type { Equal, Expect } from '@type-challenges/utils'
import type { DeepPartial } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
interface Entry { 12: symbol }
declare const tag: unique symbol
interface Entry2 {}
declare const mark: unique symbol
interface Entry3 { port: true; id?: <Item>(item: Item) => Item }
interface Entry4 { constructor?: { (at: number): string; label: string } }
interface Entry5 { id?: boolean; seats: Date }
interface Entry6 { fare: 0[]; readonly seats?: { name: false; length?: () => void } }
interface Entry7 { [tag]?: { deck: symbol; x: 0 } }
interface Entry8 { 'on time': { deck: Date; readonly 12?: () => void }; 1: { size: number } }
interface Entry9 { 12: { constructor: boolean; 'a.b': Date }; 'on time'?: false }
interface Entry10 { constructor?: Entry2; [mark]?: number }
interface Entry11 { readonly then: { (at: number): string; label: string }; [mark]: boolean }
interface Entry12 { readonly '': symbol | ((given: { readonly at?: 7 }) => { to: 7 }); [tag]: { 1: ''; '': { (at: number): string; label: string } } }
interface Entry13 { readonly 'a.b': { valueOf: <Item>(item: Item) => Item; 'on time': (given: { readonly at?: 7 }) => { to: 7 } }; constructor: 'Oban' }

type Case1 = Expect<Equal<DeepPartial<''>, ''>>
type Case2 = Expect<Equal<DeepPartial<[]>, []>>
type Case3 = Expect<Equal<DeepPartial<{}>, {}>>
type Case4 = Expect<Equal<DeepPartial<7[]>, 7[]>>
type Case5 = Expect<Equal<DeepPartial<''[]>, ''[]>>
type Case6 = Expect<Equal<DeepPartial<{}[]>, {}[]>>
type Case7 = Expect<Equal<DeepPartial<0[][]>, 0[][]>>
type Case8 = Expect<Equal<DeepPartial<false>, false>>
type Case9 = Expect<Equal<DeepPartial<Date[]>, Date[]>>
type Case10 = Expect<Equal<DeepPartial<number>, number>>
type Case11 = Expect<Equal<DeepPartial<'Oban'[]>, 'Oban'[]>>
type Case12 = Expect<Equal<DeepPartial<Date | 7>, Date | 7>>
type Case13 = Expect<Equal<DeepPartial<symbol[]>, symbol[]>>
type Case14 = Expect<Equal<DeepPartial<false[][]>, false[][]>>
type Case15 = Expect<Equal<DeepPartial<7 | string>, 7 | string>>
type Case16 = Expect<Equal<DeepPartial<'' | number>, '' | number>>
type Case17 = Expect<Equal<DeepPartial<(() => void)>, (() => void)>>
type Case18 = Expect<Exactly<DeepPartial<[1?, ...2[]]>, [1?, ...2[]]>>
type Case19 = Expect<Equal<DeepPartial<readonly 0[]>, readonly 0[]>>
type Case20 = Expect<Equal<DeepPartial<readonly 7[]>, readonly 7[]>>
type Case21 = Expect<Equal<DeepPartial<('' | null)[]>, ('' | null)[]>>
type Case22 = Expect<Equal<DeepPartial<readonly ''[]>, readonly ''[]>>
type Case23 = Expect<Equal<DeepPartial<readonly {}[]>, readonly {}[]>>
type Case24 = Expect<Equal<DeepPartial<(0 | boolean)[]>, (0 | boolean)[]>>
type Case25 = Expect<Equal<DeepPartial<(Date | null)[]>, (Date | null)[]>>
type Case26 = Expect<Equal<DeepPartial<[7, { a: [7] }]>, [7, { a?: [7] }]>>
type Case27 = Expect<Equal<DeepPartial<readonly Date[]>, readonly Date[]>>
type Case28 = Expect<Equal<DeepPartial<readonly true[]>, readonly true[]>>
type Case29 = Expect<Equal<DeepPartial<(readonly 0[])[]>, (readonly 0[])[]>>
type Case30 = Expect<Equal<DeepPartial<{ fare?: boolean }>, { fare?: boolean }>>
type Case31 = Expect<Equal<DeepPartial<('Oban' | null)[][]>, ('Oban' | null)[][]>>
type Case32 = Expect<Equal<DeepPartial<(string[] | null)[]>, (string[] | null)[]>>
type Case33 = Expect<Equal<DeepPartial<{ valueOf: 7 | '' }>, { valueOf?: 7 | '' }>>
type Case34 = Expect<Equal<DeepPartial<{ then: () => void }>, { then?: () => void }>>
type Case35 = Expect<Equal<DeepPartial<[1, 2][] | [{ a: 7 }]>, [1, 2][] | [{ a?: 7 }]>>
type Case36 = Expect<Equal<DeepPartial<({ x?: null } | null)[]>, ({ x?: null } | null)[]>>
type Case37 = Expect<Exactly<DeepPartial<[...{ a: 7 }[], string]>, [...{ a?: 7 }[], string]>>
type Case38 = Expect<Equal<DeepPartial<{ lastStop?: bigint[] }>, { lastStop?: bigint[] }>>
type Case39 = Expect<Equal<DeepPartial<readonly (false | null)[]>, readonly (false | null)[]>>
type Case40 = Expect<Equal<DeepPartial<{ deck: 'Oban'; fare: 7 }>, { deck?: 'Oban'; fare?: 7 }>>
type Case41 = Expect<Equal<DeepPartial<[undefined, unknown, Date]>, [undefined, unknown, Date]>>
type Case42 = Expect<Equal<DeepPartial<{ 1: { call: () => void } }>, { 1?: { call?: () => void } }>>
type Case43 = Expect<Equal<DeepPartial<{ (at: 0): 0; (at: 1): 1 }[]>, { (at: 0): 0; (at: 1): 1 }[]>>
type Case44 = Expect<Equal<DeepPartial<readonly (Date | undefined)[]>, readonly (Date | undefined)[]>>
type Case45 = Expect<Equal<DeepPartial<readonly [({ a: 7 } | null)?]>, readonly [({ a?: 7 } | null)?]>>
type Case46 = Expect<Equal<DeepPartial<{ '': {} } | { size: number }>, { ''?: {} } | { size?: number }>>
type Case47 = Expect<Equal<DeepPartial<{ 'on time': 0[]; 'a.b': {} }>, { 'on time'?: 0[]; 'a.b'?: {} }>>
type Case48 = Expect<Equal<DeepPartial<{ a: { a: { a: { a: 7 } } } }>, { a?: { a?: { a?: { a?: 7 } } } }>>
type Case49 = Expect<Equal<DeepPartial<(readonly (number | null)[])[]>, (readonly (number | null)[])[]>>
type Case50 = Expect<Exactly<DeepPartial<readonly [1, ...2[], { a: 7 }]>, readonly [1, ...2[], { a?: 7 }]>>
type Case51 = Expect<Equal<DeepPartial<((Date | null)[] | undefined)[]>, ((Date | null)[] | undefined)[]>>
type Case52 = Expect<Equal<DeepPartial<{ 'on time'?: readonly Date[] }>, { 'on time'?: readonly Date[] }>>
type Case53 = Expect<Equal<DeepPartial<{ toString?: false; 0: symbol }>, { toString?: false; 0?: symbol }>>
type Case54 = Expect<Equal<DeepPartial<(<Item>(item: Item) => Item) | 0>, (<Item>(item: Item) => Item) | 0>>
type Case55 = Expect<Equal<DeepPartial<((id: number) => string) | number>, ((id: number) => string) | number>>
type Case56 = Expect<Equal<DeepPartial<((number | undefined)[] | null)[]>, ((number | undefined)[] | null)[]>>
type Case57 = Expect<Equal<DeepPartial<true[] | { readonly deck: number }>, true[] | { readonly deck?: number }>>
type Case58 = Expect<Equal<DeepPartial<{ 12?: string; seats: () => void }>, { 12?: string; seats?: () => void }>>
type Case59 = Expect<Equal<DeepPartial<({} | ((id: number) => string)[])[]>, ({} | ((id: number) => string)[])[]>>
type Case60 = Expect<Equal<DeepPartial<({ 'first-class': symbol } | null)[]>, ({ 'first-class'?: symbol } | null)[]>>
type Case61 = Expect<Equal<DeepPartial<{ 0?: ('' | undefined)[] } | false[]>, { 0?: ('' | undefined)[] } | false[]>>
type Case62 = Expect<Equal<DeepPartial<{ a: { a: { a: { a: { a: 7 } } } } }>, { a?: { a?: { a?: { a?: { a?: 7 } } } } }>>
type Case63 = Expect<Equal<DeepPartial<{ readonly name: undefined; 'a.b': {} }>, { readonly name?: undefined; 'a.b'?: {} }>>
type Case64 = Expect<Equal<DeepPartial<{ 0: 7; fare: 7 } | { call: () => void }>, { 0?: 7; fare?: 7 } | { call?: () => void }>>
type Case65 = Expect<Equal<DeepPartial<{ readonly lastStop: true; ''?: 'Oban' }>, { readonly lastStop?: true; ''?: 'Oban' }>>
type Case66 = Expect<Equal<DeepPartial<{ name?: { 1: unknown }; deck: bigint[] }>, { name?: { 1?: unknown }; deck?: bigint[] }>>
type Case67 = Expect<Equal<DeepPartial<{ readonly id: { readonly valueOf?: 0 } }>, { readonly id?: { readonly valueOf?: 0 } }>>
type Case68 = Expect<Equal<DeepPartial<{ valueOf: {}; readonly x?: { port: 7 } }>, { valueOf?: {}; readonly x?: { port?: 7 } }>>
type Case69 = Expect<Equal<DeepPartial<{} | { length: ''; readonly lastStop: 7 }>, {} | { length?: ''; readonly lastStop?: 7 }>>
type Case70 = Expect<Equal<DeepPartial<Entry | {}>, { 12?: symbol } | {}>>
type Case71 = Expect<Equal<DeepPartial<{ size: number } | { length: () => void }[]>, { size?: number } | { length?: () => void }[]>>
type Case72 = Expect<Equal<DeepPartial<{ length: { readonly id?: false; 0: null } }>, { length?: { readonly id?: false; 0?: null } }>>
type Case73 = Expect<Equal<DeepPartial<((() => void) | null)[] | boolean | undefined>, ((() => void) | null)[] | boolean | undefined>>
type Case74 = Expect<Equal<DeepPartial<((<Item>(item: Item) => Item) | (() => void))[]>, ((<Item>(item: Item) => Item) | (() => void))[]>>
type Case75 = Expect<Equal<DeepPartial<(7 | { (at: number): string; label: string })[]>, (7 | { (at: number): string; label: string })[]>>
type Case76 = Expect<Equal<DeepPartial<{ 'a.b'?: { then: unknown; seats: () => void } }>, { 'a.b'?: { then?: unknown; seats?: () => void } }>>
type Case77 = Expect<Equal<DeepPartial<{ 'on time'?: { length: number }; readonly x: 7 }>, { 'on time'?: { length?: number }; readonly x?: 7 }>>
type Case78 = Expect<Equal<DeepPartial<(((id: number) => string) | null)[] | { name: Date }>, (((id: number) => string) | null)[] | { name?: Date }>>
type Case79 = Expect<Equal<DeepPartial<readonly ({ name: string; message: string } | null)[]>, readonly ({ name?: string; message?: string } | null)[]>>
type Case80 = Expect<Equal<DeepPartial<{ 'first-class': bigint; '': () => void } | undefined>, { 'first-class'?: bigint; ''?: () => void } | undefined>>
type Case81 = Expect<Equal<DeepPartial<{ readonly x?: '' } | { deck?: unknown; then?: true }>, { readonly x?: '' } | { deck?: unknown; then?: true }>>
type Case82 = Expect<Equal<DeepPartial<{ toString: bigint } | (<Item>(item: Item) => Item)[]>, { toString?: bigint } | (<Item>(item: Item) => Item)[]>>
type Case83 = Expect<Equal<DeepPartial<(symbol | { (at: number): string; label: string })[][]>, (symbol | { (at: number): string; label: string })[][]>>
type Case84 = Expect<Equal<DeepPartial<{ port: { readonly fare: false; readonly 1: 'Oban' } }>, { port?: { readonly fare?: false; readonly 1?: 'Oban' } }>>
type Case85 = Expect<Equal<DeepPartial<readonly { [tag]: 0 }[]>, readonly { [tag]?: 0 }[]>>
type Case86 = Expect<Equal<DeepPartial<{ 'on time'?: { then: null; 12: {} }; length?: { 0: 0 } }>, { 'on time'?: { then?: null; 12?: {} }; length?: { 0?: 0 } }>>
type Case87 = Expect<Equal<DeepPartial<{ constructor: string; then: ((id: number) => string)[] }>, { constructor?: string; then?: ((id: number) => string)[] }>>
type Case88 = Expect<Equal<DeepPartial<({ (at: 0): 0; (at: 1): 1 } | { call: () => void } | null)[]>, ({ (at: 0): 0; (at: 1): 1 } | { call?: () => void } | null)[]>>
type Case89 = Expect<Equal<DeepPartial<readonly (7 | undefined)[] | { 1: Date; readonly id: boolean }>, readonly (7 | undefined)[] | { 1?: Date; readonly id?: boolean }>>
type Case90 = Expect<Equal<DeepPartial<{ valueOf: 0; 'first-class'?: boolean } | { then: () => void }>, { valueOf?: 0; 'first-class'?: boolean } | { then?: () => void }>>
type Case91 = Expect<Equal<DeepPartial<true | (<Item>(item: Item) => Item) | { getTime: () => number }>, true | (<Item>(item: Item) => Item) | { getTime?: () => number }>>
type Case92 = Expect<Equal<DeepPartial<Entry2 | { then: { (at: 0): 0; (at: 1): 1 } }>, {} | { then?: { (at: 0): 0; (at: 1): 1 } }>>
type Case93 = Expect<Equal<DeepPartial<{ [mark]: { length: number } }>, { [mark]?: { length?: number } }>>
type Case94 = Expect<Equal<DeepPartial<({ fare: { x?: symbol; port?: string }; deck: {} } | undefined)[]>, ({ fare?: { x?: symbol; port?: string }; deck?: {} } | undefined)[]>>
type Case95 = Expect<Equal<DeepPartial<{ seats: { readonly toString?: 0; fare: (id: number) => string } }>, { seats?: { readonly toString?: 0; fare?: (id: number) => string } }>>
type Case96 = Expect<Equal<DeepPartial<{ seats?: { 'first-class': boolean }; readonly 1: { 'a.b'?: {} } }>, { seats?: { 'first-class'?: boolean }; readonly 1?: { 'a.b'?: {} } }>>
type Case97 = Expect<Equal<DeepPartial<Entry3>, { port?: true; id?: <Item>(item: Item) => Item }>>
type Case98 = Expect<Equal<DeepPartial<{ deck: '' | (() => void); toString?: { x: () => void; valueOf: bigint } }>, { deck?: '' | (() => void); toString?: { x?: () => void; valueOf?: bigint } }>>
type Case99 = Expect<Equal<DeepPartial<{ readonly then: { 0?: symbol }; readonly name: { getTime: () => number } }>, { readonly then?: { 0?: symbol }; readonly name?: { getTime?: () => number } }>>
type Case100 = Expect<Equal<DeepPartial<{ 'a.b': { then: () => void }; readonly toString: { 'a.b': null; '': null } }>, { 'a.b'?: { then?: () => void }; readonly toString?: { 'a.b'?: null; ''?: null } }>>
type Case101 = Expect<Equal<DeepPartial<{ id: { readonly 'a.b'?: Date; seats: (id: number) => string }; valueOf: {} }>, { id?: { readonly 'a.b'?: Date; seats?: (id: number) => string }; valueOf?: {} }>>
type Case102 = Expect<Equal<DeepPartial<Entry4>, { constructor?: { (at: number): string; label: string } }>>
type Case103 = Expect<Equal<DeepPartial<{ '': { fare?: false; name?: { length: number } }; deck: 'Oban' | (() => void) }>, { ''?: { fare?: false; name?: { length?: number } }; deck?: 'Oban' | (() => void) }>>
type Case104 = Expect<Equal<DeepPartial<{ ''?: { valueOf: { (at: 0): 0; (at: 1): 1 }; readonly constructor?: number[] } }>, { ''?: { valueOf?: { (at: 0): 0; (at: 1): 1 }; readonly constructor?: number[] } }>>
type Case105 = Expect<Equal<DeepPartial<{ lastStop?: { readonly constructor?: (id: number) => string; 12: 7 }; name?: {} }>, { lastStop?: { readonly constructor?: (id: number) => string; 12?: 7 }; name?: {} }>>
type Case106 = Expect<Equal<DeepPartial<{ deck?: Entry5; port?: false[] | number }>, { deck?: { id?: boolean; seats?: Date }; port?: false[] | number }>>
type Case107 = Expect<Equal<DeepPartial<Entry6>, { fare?: 0[]; readonly seats?: { name?: false; length?: () => void } }>>
type Case108 = Expect<Equal<DeepPartial<Entry7 | null>, { [tag]?: { deck?: symbol; x?: 0 } } | null>>
type Case109 = Expect<Equal<DeepPartial<Entry8>, { 'on time'?: { deck?: Date; readonly 12?: () => void }; 1?: { size?: number } }>>
type Case110 = Expect<Equal<DeepPartial<{ lastStop: Entry9 }>, { lastStop?: { 12?: { constructor?: boolean; 'a.b'?: Date }; 'on time'?: false } }>>
type Case111 = Expect<Equal<DeepPartial<{ port: (((id: number) => string) | undefined)[]; 0: { 1: (id: number) => string; 'on time': true } }>, { port?: (((id: number) => string) | undefined)[]; 0?: { 1?: (id: number) => string; 'on time'?: true } }>>
type Case112 = Expect<Equal<DeepPartial<{ 'first-class'?: { name: string; message: string } | null; toString: { 'on time'?: (id: number) => string } }>, { 'first-class'?: { name?: string; message?: string } | null; toString?: { 'on time'?: (id: number) => string } }>>
type Case113 = Expect<Equal<DeepPartial<{ a: { a: { a: { a: { a: { a: { a: { a: { a: { a: { a: { a: { a: { a: { a: { a: 7 } } } } } } } } } } } } } } } }>, { a?: { a?: { a?: { a?: { a?: { a?: { a?: { a?: { a?: { a?: { a?: { a?: { a?: { a?: { a?: { a?: 7 } } } } } } } } } } } } } } } }>>
type Case114 = Expect<Equal<DeepPartial<0 | null | Entry10>, 0 | null | { constructor?: {}; [mark]?: number }>>
type Case115 = Expect<Equal<DeepPartial<Entry11>, { readonly then?: { (at: number): string; label: string }; [mark]?: boolean }>>
type Case116 = Expect<Equal<DeepPartial<{ readonly x: { 1: 'Oban' }; port?: { toString: readonly (string | undefined)[]; 'a.b': { (at: number): string; label: string }[] } }>, { readonly x?: { 1?: 'Oban' }; port?: { toString?: readonly (string | undefined)[]; 'a.b'?: { (at: number): string; label: string }[] } }>>
type Case117 = Expect<Equal<DeepPartial<readonly ((given: { readonly at?: 7 }) => { to: 7 })[] | { readonly [tag]?: () => void; length?: null }>, readonly ((given: { readonly at?: 7 }) => { to: 7 })[] | { readonly [tag]?: () => void; length?: null }>>
type Case118 = Expect<Equal<DeepPartial<{ lastStop: { readonly 'first-class'?: true }; [mark]?: { id: (given: { readonly at?: 7 }) => { to: 7 }; readonly toString: Date } }>, { lastStop?: { readonly 'first-class'?: true }; [mark]?: { id?: (given: { readonly at?: 7 }) => { to: 7 }; readonly toString?: Date } }>>
type Case119 = Expect<Equal<DeepPartial<Entry12>, { readonly ''?: symbol | ((given: { readonly at?: 7 }) => { to: 7 }); [tag]?: { 1?: ''; ''?: { (at: number): string; label: string } } }>>
type Case120 = Expect<Equal<DeepPartial<{ readonly valueOf: Entry13; x: { then: () => void } }>, { readonly valueOf?: { readonly 'a.b'?: { valueOf?: <Item>(item: Item) => Item; 'on time'?: (given: { readonly at?: 7 }) => { to: 7 } }; constructor?: 'Oban' }; x?: { then?: () => void } }>>
