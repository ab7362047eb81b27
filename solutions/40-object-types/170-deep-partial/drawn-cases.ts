// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 9bc14fd656a8
import type { Equal, Expect } from '@type-challenges/utils'
import type { DeepPartial } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
interface Entry { fare: 0 }
interface Entry2 { then?: true; lastStop: {} }
interface Entry3 {}
interface Entry4 { toString: () => void }
interface Entry5 { 12: Entry4 }
interface Entry6 { constructor?: { (at: number): string; label: string } }
declare const mark: unique symbol
interface Entry7 { id?: boolean; seats: Date }
declare const tag: unique symbol
interface Entry8 { [tag]: number; constructor: boolean }
interface Entry9 { 12: { constructor: boolean; 'a.b': Date }; 'on time'?: false }
interface Entry10 { then?: (() => void) | string; [tag]?: { then: () => void } }
interface Entry11 { [tag]: Date }
interface Entry12 { readonly x?: bigint; lastStop?: () => void }
interface Entry13 { 'on time': { port: null }; 0: { readonly ''?: <Item>(item: Item) => Item; [tag]?: string } }
interface Entry14 { readonly '': symbol | ((given: { readonly at?: 7 }) => { to: 7 }); [tag]: { 1: ''; '': { (at: number): string; label: string } } }

type Case1 = Expect<Equal<DeepPartial<''>, ''>>
type Case2 = Expect<Equal<DeepPartial<[]>, []>>
type Case3 = Expect<Equal<DeepPartial<{}>, {}>>
type Case4 = Expect<Equal<DeepPartial<7[]>, 7[]>>
type Case5 = Expect<Equal<DeepPartial<''[]>, ''[]>>
type Case6 = Expect<Equal<DeepPartial<null>, null>>
type Case7 = Expect<Equal<DeepPartial<{}[]>, {}[]>>
type Case8 = Expect<Equal<DeepPartial<0[][]>, 0[][]>>
type Case9 = Expect<Equal<DeepPartial<false>, false>>
type Case10 = Expect<Equal<DeepPartial<'' | 0>, '' | 0>>
type Case11 = Expect<Equal<DeepPartial<true[]>, true[]>>
type Case12 = Expect<Equal<DeepPartial<'Oban'[]>, 'Oban'[]>>
type Case13 = Expect<Equal<DeepPartial<Date | 7>, Date | 7>>
type Case14 = Expect<Equal<DeepPartial<false[][]>, false[][]>>
type Case15 = Expect<Equal<DeepPartial<0 | number>, 0 | number>>
type Case16 = Expect<Equal<DeepPartial<7 | string>, 7 | string>>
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
type Case30 = Expect<Equal<DeepPartial<Date[] | boolean[]>, Date[] | boolean[]>>
type Case31 = Expect<Equal<DeepPartial<{ seats?: 7 | '' }>, { seats?: 7 | '' }>>
type Case32 = Expect<Equal<DeepPartial<('Oban' | null)[][]>, ('Oban' | null)[][]>>
type Case33 = Expect<Equal<DeepPartial<(string[] | null)[]>, (string[] | null)[]>>
type Case34 = Expect<Equal<DeepPartial<(readonly false[])[]>, (readonly false[])[]>>
type Case35 = Expect<Equal<DeepPartial<{ call: () => void }>, { call?: () => void }>>
type Case36 = Expect<Equal<DeepPartial<[1, 2][] | [{ a: 7 }]>, [1, 2][] | [{ a?: 7 }]>>
type Case37 = Expect<Equal<DeepPartial<readonly ('' | null)[]>, readonly ('' | null)[]>>
type Case38 = Expect<Equal<DeepPartial<({ x?: null } | null)[]>, ({ x?: null } | null)[]>>
type Case39 = Expect<Exactly<DeepPartial<[...{ a: 7 }[], string]>, [...{ a?: 7 }[], string]>>
type Case40 = Expect<Equal<DeepPartial<readonly (7 | number)[]>, readonly (7 | number)[]>>
type Case41 = Expect<Equal<DeepPartial<readonly (false | null)[]>, readonly (false | null)[]>>
type Case42 = Expect<Equal<DeepPartial<{ deck: 'Oban'; fare: 7 }>, { deck?: 'Oban'; fare?: 7 }>>
type Case43 = Expect<Equal<DeepPartial<[undefined, unknown, Date]>, [undefined, unknown, Date]>>
type Case44 = Expect<Equal<DeepPartial<{ 1: { then: () => void } }>, { 1?: { then?: () => void } }>>
type Case45 = Expect<Equal<DeepPartial<{ getTime: () => number }[]>, { getTime?: () => number }[]>>
type Case46 = Expect<Equal<DeepPartial<(<Item>(item: Item) => Item)>, (<Item>(item: Item) => Item)>>
type Case47 = Expect<Equal<DeepPartial<readonly (Date | undefined)[]>, readonly (Date | undefined)[]>>
type Case48 = Expect<Equal<DeepPartial<readonly [({ a: 7 } | null)?]>, readonly [({ a?: 7 } | null)?]>>
type Case49 = Expect<Equal<DeepPartial<{ '': {} } | { size: number }>, { ''?: {} } | { size?: number }>>
type Case50 = Expect<Equal<DeepPartial<{ 'on time': 0[]; 'a.b': {} }>, { 'on time'?: 0[]; 'a.b'?: {} }>>
type Case51 = Expect<Equal<DeepPartial<{ a: { a: { a: { a: 7 } } } }>, { a?: { a?: { a?: { a?: 7 } } } }>>
type Case52 = Expect<Equal<DeepPartial<(readonly (number | null)[])[]>, (readonly (number | null)[])[]>>
type Case53 = Expect<Exactly<DeepPartial<readonly [1, ...2[], { a: 7 }]>, readonly [1, ...2[], { a?: 7 }]>>
type Case54 = Expect<Equal<DeepPartial<{ readonly 12: 7; x?: bigint }>, { readonly 12?: 7; x?: bigint }>>
type Case55 = Expect<Equal<DeepPartial<{ valueOf: (0 | undefined)[] }>, { valueOf?: (0 | undefined)[] }>>
type Case56 = Expect<Equal<DeepPartial<((Date | null)[] | undefined)[]>, ((Date | null)[] | undefined)[]>>
type Case57 = Expect<Equal<DeepPartial<readonly { then: () => void }[]>, readonly { then?: () => void }[]>>
type Case58 = Expect<Equal<DeepPartial<{ 'on time'?: readonly Date[] }>, { 'on time'?: readonly Date[] }>>
type Case59 = Expect<Equal<DeepPartial<{ toString?: false; 0: symbol }>, { toString?: false; 0?: symbol }>>
type Case60 = Expect<Equal<DeepPartial<((number | undefined)[] | null)[]>, ((number | undefined)[] | null)[]>>
type Case61 = Expect<Equal<DeepPartial<Entry>, { fare?: 0 }>>
type Case62 = Expect<Equal<DeepPartial<true[] | { readonly deck: number }>, true[] | { readonly deck?: number }>>
type Case63 = Expect<Equal<DeepPartial<({} | ((id: number) => string)[])[]>, ({} | ((id: number) => string)[])[]>>
type Case64 = Expect<Equal<DeepPartial<{ '': Date; readonly port?: false }>, { ''?: Date; readonly port?: false }>>
type Case65 = Expect<Equal<DeepPartial<(((id: number) => string) | false)[]>, (((id: number) => string) | false)[]>>
type Case66 = Expect<Equal<DeepPartial<({ 'first-class': symbol } | null)[]>, ({ 'first-class'?: symbol } | null)[]>>
type Case67 = Expect<Equal<DeepPartial<{ 0?: ('' | undefined)[] } | false[]>, { 0?: ('' | undefined)[] } | false[]>>
type Case68 = Expect<Equal<DeepPartial<{ a: { a: { a: { a: { a: 7 } } } } }>, { a?: { a?: { a?: { a?: { a?: 7 } } } } }>>
type Case69 = Expect<Equal<DeepPartial<readonly ((() => void) | undefined)[]>, readonly ((() => void) | undefined)[]>>
type Case70 = Expect<Equal<DeepPartial<{ call: () => void } | { ''?: unknown }>, { call?: () => void } | { ''?: unknown }>>
type Case71 = Expect<Equal<DeepPartial<{ 1?: {}; readonly 0?: { size: number } }>, { 1?: {}; readonly 0?: { size?: number } }>>
type Case72 = Expect<Equal<DeepPartial<{ name?: { 1: unknown }; deck: bigint[] }>, { name?: { 1?: unknown }; deck?: bigint[] }>>
type Case73 = Expect<Equal<DeepPartial<{ readonly id: { readonly valueOf?: 0 } }>, { readonly id?: { readonly valueOf?: 0 } }>>
type Case74 = Expect<Equal<DeepPartial<{ length: { readonly id?: false; 0: null } }>, { length?: { readonly id?: false; 0?: null } }>>
type Case75 = Expect<Equal<DeepPartial<((() => void) | null)[] | boolean | undefined>, ((() => void) | null)[] | boolean | undefined>>
type Case76 = Expect<Equal<DeepPartial<{ 'a.b'?: 'Oban'; readonly valueOf?: symbol }>, { 'a.b'?: 'Oban'; readonly valueOf?: symbol }>>
type Case77 = Expect<Equal<DeepPartial<{ 0: number | symbol; readonly lastStop: {} }>, { 0?: number | symbol; readonly lastStop?: {} }>>
type Case78 = Expect<Equal<DeepPartial<((<Item>(item: Item) => Item) | (() => void))[]>, ((<Item>(item: Item) => Item) | (() => void))[]>>
type Case79 = Expect<Equal<DeepPartial<(7 | { (at: number): string; label: string })[]>, (7 | { (at: number): string; label: string })[]>>
type Case80 = Expect<Equal<DeepPartial<{ id: { length: () => void; 'on time': 'Oban' } }>, { id?: { length?: () => void; 'on time'?: 'Oban' } }>>
type Case81 = Expect<Equal<DeepPartial<Entry2>, { then?: true; lastStop?: {} }>>
type Case82 = Expect<Equal<DeepPartial<{ (at: 0): 0; (at: 1): 1 } | undefined | { name?: 0 }>, { (at: 0): 0; (at: 1): 1 } | undefined | { name?: 0 }>>
type Case83 = Expect<Equal<DeepPartial<{ toString: bigint } | (<Item>(item: Item) => Item)[]>, { toString?: bigint } | (<Item>(item: Item) => Item)[]>>
type Case84 = Expect<Equal<DeepPartial<(symbol | { (at: number): string; label: string })[][]>, (symbol | { (at: number): string; label: string })[][]>>
type Case85 = Expect<Equal<DeepPartial<true | (<Item>(item: Item) => Item) | { length: number }>, true | (<Item>(item: Item) => Item) | { length?: number }>>
type Case86 = Expect<Equal<DeepPartial<{ 'on time'?: { getTime: () => number }; readonly x: 7 }>, { 'on time'?: { getTime?: () => number }; readonly x?: 7 }>>
type Case87 = Expect<Equal<DeepPartial<{ 'on time'?: { then: null; 12: {} }; length?: { 0: 0 } }>, { 'on time'?: { then?: null; 12?: {} }; length?: { 0?: 0 } }>>
type Case88 = Expect<Equal<DeepPartial<{ valueOf: 0; 'first-class'?: boolean } | { size: number }>, { valueOf?: 0; 'first-class'?: boolean } | { size?: number }>>
type Case89 = Expect<Equal<DeepPartial<({ (at: 0): 0; (at: 1): 1 } | { then: () => void } | null)[]>, ({ (at: 0): 0; (at: 1): 1 } | { then?: () => void } | null)[]>>
type Case90 = Expect<Equal<DeepPartial<{ 'a.b'?: Date | undefined; id: ({ length: number } | null)[] }>, { 'a.b'?: Date | undefined; id?: ({ length?: number } | null)[] }>>
type Case91 = Expect<Equal<DeepPartial<Entry3 | { then: { (at: 0): 0; (at: 1): 1 } }>, {} | { then?: { (at: 0): 0; (at: 1): 1 } }>>
type Case92 = Expect<Equal<DeepPartial<({ fare: { x?: symbol; port?: string }; deck: {} } | undefined)[]>, ({ fare?: { x?: symbol; port?: string }; deck?: {} } | undefined)[]>>
type Case93 = Expect<Equal<DeepPartial<{ seats: { readonly toString?: 0; fare: (id: number) => string } }>, { seats?: { readonly toString?: 0; fare?: (id: number) => string } }>>
type Case94 = Expect<Equal<DeepPartial<{ seats?: { 'first-class': boolean }; readonly 1: { 'a.b'?: {} } }>, { seats?: { 'first-class'?: boolean }; readonly 1?: { 'a.b'?: {} } }>>
type Case95 = Expect<Equal<DeepPartial<{ 12: { readonly 1: symbol; readonly length?: () => void }; 1: Date[] }>, { 12?: { readonly 1?: symbol; readonly length?: () => void }; 1?: Date[] }>>
type Case96 = Expect<Equal<DeepPartial<{ 1?: bigint | null; readonly then?: { (at: 0): 0; (at: 1): 1 } | 'Oban' }>, { 1?: bigint | null; readonly then?: { (at: 0): 0; (at: 1): 1 } | 'Oban' }>>
type Case97 = Expect<Equal<DeepPartial<{ deck: '' | (() => void); toString?: { x: () => void; valueOf: bigint } }>, { deck?: '' | (() => void); toString?: { x?: () => void; valueOf?: bigint } }>>
type Case98 = Expect<Equal<DeepPartial<Entry5>, { 12?: { toString?: () => void } }>>
type Case99 = Expect<Equal<DeepPartial<{ id: { readonly 'a.b'?: Date; seats: (id: number) => string }; valueOf: {} }>, { id?: { readonly 'a.b'?: Date; seats?: (id: number) => string }; valueOf?: {} }>>
type Case100 = Expect<Equal<DeepPartial<Entry6>, { constructor?: { (at: number): string; label: string } }>>
type Case101 = Expect<Equal<DeepPartial<{ '': { fare?: false; name?: { length: number } }; deck: 'Oban' | (() => void) }>, { ''?: { fare?: false; name?: { length?: number } }; deck?: 'Oban' | (() => void) }>>
type Case102 = Expect<Equal<DeepPartial<{ '': { readonly name: (((id: number) => string) | null)[]; '': 'Oban' }; 1: {} }>, { ''?: { readonly name?: (((id: number) => string) | null)[]; ''?: 'Oban' }; 1?: {} }>>
type Case103 = Expect<Equal<DeepPartial<{ lastStop?: { readonly constructor?: (id: number) => string; 12: 7 }; name?: {} }>, { lastStop?: { readonly constructor?: (id: number) => string; 12?: 7 }; name?: {} }>>
type Case104 = Expect<Equal<DeepPartial<{ readonly 'first-class': true | null; name: ('' | null)[] } | Date | (() => void)>, { readonly 'first-class'?: true | null; name?: ('' | null)[] } | Date | (() => void)>>
type Case105 = Expect<Equal<DeepPartial<({ [mark]: (id: number) => string } | undefined)[]>, ({ [mark]?: (id: number) => string } | undefined)[]>>
type Case106 = Expect<Equal<DeepPartial<readonly ({ [mark]?: true; length: string } | null)[]>, readonly ({ [mark]?: true; length?: string } | null)[]>>
type Case107 = Expect<Equal<DeepPartial<{ deck?: Entry7; port?: false[] | number }>, { deck?: { id?: boolean; seats?: Date }; port?: false[] | number }>>
type Case108 = Expect<Equal<DeepPartial<{ 'first-class'?: { size: number } | null; toString: { 'on time'?: (id: number) => string } }>, { 'first-class'?: { size?: number } | null; toString?: { 'on time'?: (id: number) => string } }>>
type Case109 = Expect<Equal<DeepPartial<Entry8>, { [tag]?: number; constructor?: boolean }>>
type Case110 = Expect<Equal<DeepPartial<undefined | { toString: { readonly '': unknown; seats: () => void }; constructor: { size: number } }>, undefined | { toString?: { readonly ''?: unknown; seats?: () => void }; constructor?: { size?: number } }>>
type Case111 = Expect<Equal<DeepPartial<{ lastStop: Entry9 }>, { lastStop?: { 12?: { constructor?: boolean; 'a.b'?: Date }; 'on time'?: false } }>>
type Case112 = Expect<Equal<DeepPartial<{ port: (((id: number) => string) | undefined)[]; 0: { 1: (id: number) => string; 'on time': true } }>, { port?: (((id: number) => string) | undefined)[]; 0?: { 1?: (id: number) => string; 'on time'?: true } }>>
type Case113 = Expect<Equal<DeepPartial<{ seats: { 0: () => void }; then: { toString: boolean; then: { (at: number): string; label: string } } }>, { seats?: { 0?: () => void }; then?: { toString?: boolean; then?: { (at: number): string; label: string } } }>>
type Case114 = Expect<Equal<DeepPartial<{ 12?: { length: (given: { readonly at?: 7 }) => { to: 7 }; readonly 'a.b'?: number }; name: { length: number } }>, { 12?: { length?: (given: { readonly at?: 7 }) => { to: 7 }; readonly 'a.b'?: number }; name?: { length?: number } }>>
type Case115 = Expect<Equal<DeepPartial<{ a: { a: { a: { a: { a: { a: { a: { a: { a: { a: { a: { a: { a: { a: { a: { a: 7 } } } } } } } } } } } } } } } }>, { a?: { a?: { a?: { a?: { a?: { a?: { a?: { a?: { a?: { a?: { a?: { a?: { a?: { a?: { a?: { a?: 7 } } } } } } } } } } } } } } } }>>
type Case116 = Expect<Equal<DeepPartial<Entry10>, { then?: (() => void) | string; [tag]?: { then?: () => void } }>>
type Case117 = Expect<Equal<DeepPartial<((given: { readonly at?: 7 }) => { to: 7 })[] | Entry11>, ((given: { readonly at?: 7 }) => { to: 7 })[] | { [tag]?: Date }>>
type Case118 = Expect<Equal<DeepPartial<{ length?: Entry3; 'first-class'?: Entry12 }>, { length?: {}; 'first-class'?: { readonly x?: bigint; lastStop?: () => void } }>>
type Case119 = Expect<Equal<DeepPartial<Entry13>, { 'on time'?: { port?: null }; 0?: { readonly ''?: <Item>(item: Item) => Item; [tag]?: string } }>>
type Case120 = Expect<Equal<DeepPartial<{ lastStop: { readonly 'first-class'?: true }; [mark]?: { id: (given: { readonly at?: 7 }) => { to: 7 }; readonly toString: Date } }>, { lastStop?: { readonly 'first-class'?: true }; [mark]?: { id?: (given: { readonly at?: 7 }) => { to: 7 }; readonly toString?: Date } }>>
type Case121 = Expect<Equal<DeepPartial<Entry14>, { readonly ''?: symbol | ((given: { readonly at?: 7 }) => { to: 7 }); [tag]?: { 1?: ''; ''?: { (at: number): string; label: string } } }>>
