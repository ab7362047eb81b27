// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. d86f458f0dbc
import type { Equal, Expect } from '@type-challenges/utils'
import type { DeepPartial } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
interface Entry { 12: {} }
interface Entry2 {}
interface Entry3 { then?: true; lastStop: {} }
interface Entry4 { 'on time': null }
declare const mark: unique symbol
interface Entry5 { id?: boolean; seats: Date }
declare const tag: unique symbol
interface Entry6 { [tag]?: { deck: symbol; x: 0 } }
interface Entry7 { 12: { constructor: boolean; 'a.b': Date }; 'on time'?: false }
interface Entry8 { [tag]: Date }
interface Entry9 { readonly x?: bigint; lastStop?: () => void }
interface Entry10 { constructor?: Entry2; [mark]?: number }
interface Entry11 { readonly then: { (at: number): string; label: string }; [mark]: boolean }
interface Entry12 { 'on time': { port: null }; 0: { readonly ''?: <Item>(item: Item) => Item; [tag]?: string } }
interface Entry13 { readonly 'a.b': (given: { readonly at?: 7 }) => { to: 7 }; 1?: Entry2 }

type Case1 = Expect<Equal<DeepPartial<''>, ''>>
type Case2 = Expect<Equal<DeepPartial<[]>, []>>
type Case3 = Expect<Equal<DeepPartial<{}>, {}>>
type Case4 = Expect<Equal<DeepPartial<7[]>, 7[]>>
type Case5 = Expect<Equal<DeepPartial<''[]>, ''[]>>
type Case6 = Expect<Equal<DeepPartial<null>, null>>
type Case7 = Expect<Equal<DeepPartial<{}[]>, {}[]>>
type Case8 = Expect<Equal<DeepPartial<0[][]>, 0[][]>>
type Case9 = Expect<Equal<DeepPartial<'' | 0>, '' | 0>>
type Case10 = Expect<Equal<DeepPartial<Date[]>, Date[]>>
type Case11 = Expect<Equal<DeepPartial<true[]>, true[]>>
type Case12 = Expect<Equal<DeepPartial<'Oban'[]>, 'Oban'[]>>
type Case13 = Expect<Equal<DeepPartial<Date | 7>, Date | 7>>
type Case14 = Expect<Equal<DeepPartial<7 | string>, 7 | string>>
type Case15 = Expect<Equal<DeepPartial<number[][]>, number[][]>>
type Case16 = Expect<Equal<DeepPartial<(() => void)>, (() => void)>>
type Case17 = Expect<Exactly<DeepPartial<[1?, ...2[]]>, [1?, ...2[]]>>
type Case18 = Expect<Equal<DeepPartial<readonly 0[]>, readonly 0[]>>
type Case19 = Expect<Equal<DeepPartial<readonly 7[]>, readonly 7[]>>
type Case20 = Expect<Equal<DeepPartial<readonly ''[]>, readonly ''[]>>
type Case21 = Expect<Equal<DeepPartial<readonly {}[]>, readonly {}[]>>
type Case22 = Expect<Equal<DeepPartial<(0 | boolean)[]>, (0 | boolean)[]>>
type Case23 = Expect<Equal<DeepPartial<(Date | null)[]>, (Date | null)[]>>
type Case24 = Expect<Equal<DeepPartial<[7, { a: [7] }]>, [7, { a?: [7] }]>>
type Case25 = Expect<Equal<DeepPartial<readonly Date[]>, readonly Date[]>>
type Case26 = Expect<Equal<DeepPartial<(readonly 0[])[]>, (readonly 0[])[]>>
type Case27 = Expect<Equal<DeepPartial<readonly bigint[]>, readonly bigint[]>>
type Case28 = Expect<Equal<DeepPartial<{ seats?: 7 | '' }>, { seats?: 7 | '' }>>
type Case29 = Expect<Equal<DeepPartial<('Oban' | null)[][]>, ('Oban' | null)[][]>>
type Case30 = Expect<Equal<DeepPartial<(string[] | null)[]>, (string[] | null)[]>>
type Case31 = Expect<Equal<DeepPartial<(readonly false[])[]>, (readonly false[])[]>>
type Case32 = Expect<Equal<DeepPartial<{ call: () => void }>, { call?: () => void }>>
type Case33 = Expect<Equal<DeepPartial<[1, 2][] | [{ a: 7 }]>, [1, 2][] | [{ a?: 7 }]>>
type Case34 = Expect<Equal<DeepPartial<readonly ('' | null)[]>, readonly ('' | null)[]>>
type Case35 = Expect<Equal<DeepPartial<({ x?: null } | null)[]>, ({ x?: null } | null)[]>>
type Case36 = Expect<Exactly<DeepPartial<[...{ a: 7 }[], string]>, [...{ a?: 7 }[], string]>>
type Case37 = Expect<Equal<DeepPartial<{ deck: 'Oban'; fare: 7 }>, { deck?: 'Oban'; fare?: 7 }>>
type Case38 = Expect<Equal<DeepPartial<[undefined, unknown, Date]>, [undefined, unknown, Date]>>
type Case39 = Expect<Equal<DeepPartial<{ 1: { then: () => void } }>, { 1?: { then?: () => void } }>>
type Case40 = Expect<Equal<DeepPartial<{ getTime: () => number }[]>, { getTime?: () => number }[]>>
type Case41 = Expect<Equal<DeepPartial<(<Item>(item: Item) => Item)>, (<Item>(item: Item) => Item)>>
type Case42 = Expect<Equal<DeepPartial<readonly (Date | undefined)[]>, readonly (Date | undefined)[]>>
type Case43 = Expect<Equal<DeepPartial<readonly [({ a: 7 } | null)?]>, readonly [({ a?: 7 } | null)?]>>
type Case44 = Expect<Equal<DeepPartial<{ '': {} } | { size: number }>, { ''?: {} } | { size?: number }>>
type Case45 = Expect<Equal<DeepPartial<{ 'on time': 0[]; 'a.b': {} }>, { 'on time'?: 0[]; 'a.b'?: {} }>>
type Case46 = Expect<Equal<DeepPartial<{ a: { a: { a: { a: 7 } } } }>, { a?: { a?: { a?: { a?: 7 } } } }>>
type Case47 = Expect<Equal<DeepPartial<(readonly (number | null)[])[]>, (readonly (number | null)[])[]>>
type Case48 = Expect<Exactly<DeepPartial<readonly [1, ...2[], { a: 7 }]>, readonly [1, ...2[], { a?: 7 }]>>
type Case49 = Expect<Equal<DeepPartial<{ constructor: true | string }>, { constructor?: true | string }>>
type Case50 = Expect<Equal<DeepPartial<((Date | null)[] | undefined)[]>, ((Date | null)[] | undefined)[]>>
type Case51 = Expect<Equal<DeepPartial<readonly { then: () => void }[]>, readonly { then?: () => void }[]>>
type Case52 = Expect<Equal<DeepPartial<{ 'on time'?: readonly Date[] }>, { 'on time'?: readonly Date[] }>>
type Case53 = Expect<Equal<DeepPartial<{ toString?: false; 0: symbol }>, { toString?: false; 0?: symbol }>>
type Case54 = Expect<Equal<DeepPartial<{ readonly id: 'Oban'; 12?: '' }>, { readonly id?: 'Oban'; 12?: '' }>>
type Case55 = Expect<Equal<DeepPartial<Entry>, { 12?: {} }>>
type Case56 = Expect<Equal<DeepPartial<((number | undefined)[] | null)[]>, ((number | undefined)[] | null)[]>>
type Case57 = Expect<Equal<DeepPartial<{ 'a.b'?: symbol; port: unknown }>, { 'a.b'?: symbol; port?: unknown }>>
type Case58 = Expect<Equal<DeepPartial<true[] | { readonly deck: number }>, true[] | { readonly deck?: number }>>
type Case59 = Expect<Equal<DeepPartial<({} | ((id: number) => string)[])[]>, ({} | ((id: number) => string)[])[]>>
type Case60 = Expect<Equal<DeepPartial<({ 'first-class': symbol } | null)[]>, ({ 'first-class'?: symbol } | null)[]>>
type Case61 = Expect<Equal<DeepPartial<readonly (string | boolean | null)[]>, readonly (string | boolean | null)[]>>
type Case62 = Expect<Equal<DeepPartial<{ 0?: ('' | undefined)[] } | false[]>, { 0?: ('' | undefined)[] } | false[]>>
type Case63 = Expect<Equal<DeepPartial<{ a: { a: { a: { a: { a: 7 } } } } }>, { a?: { a?: { a?: { a?: { a?: 7 } } } } }>>
type Case64 = Expect<Equal<DeepPartial<{ readonly lastStop: true; ''?: 'Oban' }>, { readonly lastStop?: true; ''?: 'Oban' }>>
type Case65 = Expect<Equal<DeepPartial<{ name?: { 1: unknown }; deck: bigint[] }>, { name?: { 1?: unknown }; deck?: bigint[] }>>
type Case66 = Expect<Equal<DeepPartial<{ readonly 0: () => void; 'a.b': number }>, { readonly 0?: () => void; 'a.b'?: number }>>
type Case67 = Expect<Equal<DeepPartial<{ readonly id: { readonly valueOf?: 0 } }>, { readonly id?: { readonly valueOf?: 0 } }>>
type Case68 = Expect<Equal<DeepPartial<{ valueOf: {}; readonly x?: { port: 7 } }>, { valueOf?: {}; readonly x?: { port?: 7 } }>>
type Case69 = Expect<Equal<DeepPartial<{} | { length: ''; readonly lastStop: 7 }>, {} | { length?: ''; readonly lastStop?: 7 }>>
type Case70 = Expect<Equal<DeepPartial<{ 1: false | null | undefined; 12?: {}[] }>, { 1?: false | null | undefined; 12?: {}[] }>>
type Case71 = Expect<Equal<DeepPartial<readonly (() => void)[] | { fare?: number }>, readonly (() => void)[] | { fare?: number }>>
type Case72 = Expect<Equal<DeepPartial<{ a: { a: { a: { a: { a: { a: 7 } } } } } }>, { a?: { a?: { a?: { a?: { a?: { a?: 7 } } } } } }>>
type Case73 = Expect<Equal<DeepPartial<{ length: { readonly id?: false; 0: null } }>, { length?: { readonly id?: false; 0?: null } }>>
type Case74 = Expect<Equal<DeepPartial<((<Item>(item: Item) => Item) | (() => void))[]>, ((<Item>(item: Item) => Item) | (() => void))[]>>
type Case75 = Expect<Equal<DeepPartial<(7 | { (at: number): string; label: string })[]>, (7 | { (at: number): string; label: string })[]>>
type Case76 = Expect<Equal<DeepPartial<{ (at: 0): 0; (at: 1): 1 }[] | { size: number }>, { (at: 0): 0; (at: 1): 1 }[] | { size?: number }>>
type Case77 = Expect<Equal<DeepPartial<((() => void) | Entry2 | null)[]>, ((() => void) | {} | null)[]>>
type Case78 = Expect<Equal<DeepPartial<{ port: 7; constructor: symbol } | null | undefined>, { port?: 7; constructor?: symbol } | null | undefined>>
type Case79 = Expect<Equal<DeepPartial<Entry3>, { then?: true; lastStop?: {} }>>
type Case80 = Expect<Equal<DeepPartial<(((id: number) => string) | null)[] | { name: Date }>, (((id: number) => string) | null)[] | { name?: Date }>>
type Case81 = Expect<Equal<DeepPartial<readonly ({ (at: 0): 0; (at: 1): 1 }[] | undefined)[]>, readonly ({ (at: 0): 0; (at: 1): 1 }[] | undefined)[]>>
type Case82 = Expect<Equal<DeepPartial<{ readonly name: (id: number) => string; 1?: string }>, { readonly name?: (id: number) => string; 1?: string }>>
type Case83 = Expect<Equal<DeepPartial<{ toString: bigint } | (<Item>(item: Item) => Item)[]>, { toString?: bigint } | (<Item>(item: Item) => Item)[]>>
type Case84 = Expect<Equal<DeepPartial<(symbol | { (at: number): string; label: string })[][]>, (symbol | { (at: number): string; label: string })[][]>>
type Case85 = Expect<Equal<DeepPartial<{ 'first-class': { length: number }; 0: ({} | null)[] }>, { 'first-class'?: { length?: number }; 0?: ({} | null)[] }>>
type Case86 = Expect<Equal<DeepPartial<true | (<Item>(item: Item) => Item) | { length: number }>, true | (<Item>(item: Item) => Item) | { length?: number }>>
type Case87 = Expect<Equal<DeepPartial<{ 'on time'?: { getTime: () => number }; readonly x: 7 }>, { 'on time'?: { getTime?: () => number }; readonly x?: 7 }>>
type Case88 = Expect<Equal<DeepPartial<{ 'on time'?: { then: null; 12: {} }; length?: { 0: 0 } }>, { 'on time'?: { then?: null; 12?: {} }; length?: { 0?: 0 } }>>
type Case89 = Expect<Equal<DeepPartial<{ valueOf: 0; 'first-class'?: boolean } | { size: number }>, { valueOf?: 0; 'first-class'?: boolean } | { size?: number }>>
type Case90 = Expect<Equal<DeepPartial<({ (at: 0): 0; (at: 1): 1 } | { then: () => void } | null)[]>, ({ (at: 0): 0; (at: 1): 1 } | { then?: () => void } | null)[]>>
type Case91 = Expect<Equal<DeepPartial<readonly (7 | undefined)[] | { 1: Date; readonly id: boolean }>, readonly (7 | undefined)[] | { 1?: Date; readonly id?: boolean }>>
type Case92 = Expect<Equal<DeepPartial<('' | undefined)[] | Entry4>, ('' | undefined)[] | { 'on time'?: null }>>
type Case93 = Expect<Equal<DeepPartial<({ fare: { x?: symbol; port?: string }; deck: {} } | undefined)[]>, ({ fare?: { x?: symbol; port?: string }; deck?: {} } | undefined)[]>>
type Case94 = Expect<Equal<DeepPartial<{ seats: { readonly toString?: 0; fare: (id: number) => string } }>, { seats?: { readonly toString?: 0; fare?: (id: number) => string } }>>
type Case95 = Expect<Equal<DeepPartial<{ seats?: { 'first-class': boolean }; readonly 1: { 'a.b'?: {} } }>, { seats?: { 'first-class'?: boolean }; readonly 1?: { 'a.b'?: {} } }>>
type Case96 = Expect<Equal<DeepPartial<{ 12: { readonly 1: symbol; readonly length?: () => void }; 1: Date[] }>, { 12?: { readonly 1?: symbol; readonly length?: () => void }; 1?: Date[] }>>
type Case97 = Expect<Equal<DeepPartial<{ 1?: bigint | null; readonly then?: { (at: 0): 0; (at: 1): 1 } | 'Oban' }>, { 1?: bigint | null; readonly then?: { (at: 0): 0; (at: 1): 1 } | 'Oban' }>>
type Case98 = Expect<Equal<DeepPartial<{ deck: '' | (() => void); toString?: { x: () => void; valueOf: bigint } }>, { deck?: '' | (() => void); toString?: { x?: () => void; valueOf?: bigint } }>>
type Case99 = Expect<Equal<DeepPartial<{ constructor?: (given: { readonly at?: 7 }) => { to: 7 }; valueOf?: null }>, { constructor?: (given: { readonly at?: 7 }) => { to: 7 }; valueOf?: null }>>
type Case100 = Expect<Equal<DeepPartial<{ valueOf?: { then: () => void }; readonly ''?: { getTime: () => number } }>, { valueOf?: { then?: () => void }; readonly ''?: { getTime?: () => number } }>>
type Case101 = Expect<Equal<DeepPartial<{ '': { fare?: false; name?: { length: number } }; deck: 'Oban' | (() => void) }>, { ''?: { fare?: false; name?: { length?: number } }; deck?: 'Oban' | (() => void) }>>
type Case102 = Expect<Equal<DeepPartial<{ lastStop?: { readonly constructor?: (id: number) => string; 12: 7 }; name?: {} }>, { lastStop?: { readonly constructor?: (id: number) => string; 12?: 7 }; name?: {} }>>
type Case103 = Expect<Equal<DeepPartial<{ readonly 'first-class': true | null; name: ('' | null)[] } | Date | (() => void)>, { readonly 'first-class'?: true | null; name?: ('' | null)[] } | Date | (() => void)>>
type Case104 = Expect<Equal<DeepPartial<({ [mark]: (id: number) => string } | undefined)[]>, ({ [mark]?: (id: number) => string } | undefined)[]>>
type Case105 = Expect<Equal<DeepPartial<readonly ({ [mark]?: true; length: string } | null)[]>, readonly ({ [mark]?: true; length?: string } | null)[]>>
type Case106 = Expect<Equal<DeepPartial<{ deck?: Entry5; port?: false[] | number }>, { deck?: { id?: boolean; seats?: Date }; port?: false[] | number }>>
type Case107 = Expect<Equal<DeepPartial<{ readonly toString: (true | undefined)[]; port: { readonly then?: { then: () => void } } }>, { readonly toString?: (true | undefined)[]; port?: { readonly then?: { then?: () => void } } }>>
type Case108 = Expect<Equal<DeepPartial<{ 'first-class'?: { size: number } | null; toString: { 'on time'?: (id: number) => string } }>, { 'first-class'?: { size?: number } | null; toString?: { 'on time'?: (id: number) => string } }>>
type Case109 = Expect<Equal<DeepPartial<{ [tag]: ((id: number) => string) | (() => void); id?: ''[] }>, { [tag]?: ((id: number) => string) | (() => void); id?: ''[] }>>
type Case110 = Expect<Equal<DeepPartial<Entry6 | null>, { [tag]?: { deck?: symbol; x?: 0 } } | null>>
type Case111 = Expect<Equal<DeepPartial<undefined | { toString: { readonly '': unknown; seats: () => void }; constructor: { size: number } }>, undefined | { toString?: { readonly ''?: unknown; seats?: () => void }; constructor?: { size?: number } }>>
type Case112 = Expect<Equal<DeepPartial<{ lastStop: Entry7 }>, { lastStop?: { 12?: { constructor?: boolean; 'a.b'?: Date }; 'on time'?: false } }>>
type Case113 = Expect<Equal<DeepPartial<{ readonly 12: null; readonly toString: { (at: number): string; label: string } } | { call: () => void }>, { readonly 12?: null; readonly toString?: { (at: number): string; label: string } } | { call?: () => void }>>
type Case114 = Expect<Equal<DeepPartial<{ 12?: { length: (given: { readonly at?: 7 }) => { to: 7 }; readonly 'a.b'?: number }; name: { length: number } }>, { 12?: { length?: (given: { readonly at?: 7 }) => { to: 7 }; readonly 'a.b'?: number }; name?: { length?: number } }>>
type Case115 = Expect<Equal<DeepPartial<{ a: { a: { a: { a: { a: { a: { a: { a: { a: { a: { a: { a: { a: { a: { a: { a: 7 } } } } } } } } } } } } } } } }>, { a?: { a?: { a?: { a?: { a?: { a?: { a?: { a?: { a?: { a?: { a?: { a?: { a?: { a?: { a?: { a?: 7 } } } } } } } } } } } } } } } }>>
type Case116 = Expect<Equal<DeepPartial<((given: { readonly at?: 7 }) => { to: 7 })[] | Entry8>, ((given: { readonly at?: 7 }) => { to: 7 })[] | { [tag]?: Date }>>
type Case117 = Expect<Equal<DeepPartial<{ length?: Entry2; 'first-class'?: Entry9 }>, { length?: {}; 'first-class'?: { readonly x?: bigint; lastStop?: () => void } }>>
type Case118 = Expect<Equal<DeepPartial<0 | null | Entry10>, 0 | null | { constructor?: {}; [mark]?: number }>>
type Case119 = Expect<Equal<DeepPartial<Entry11>, { readonly then?: { (at: number): string; label: string }; [mark]?: boolean }>>
type Case120 = Expect<Equal<DeepPartial<Entry12>, { 'on time'?: { port?: null }; 0?: { readonly ''?: <Item>(item: Item) => Item; [tag]?: string } }>>
type Case121 = Expect<Equal<DeepPartial<{ 0: { valueOf?: ((<Item>(item: Item) => Item) | null)[]; port?: { getTime: () => number } }; readonly port: Entry13 }>, { 0?: { valueOf?: ((<Item>(item: Item) => Item) | null)[]; port?: { getTime?: () => number } }; readonly port?: { readonly 'a.b'?: (given: { readonly at?: 7 }) => { to: 7 }; 1?: {} } }>>
