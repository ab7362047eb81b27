// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 83005a6b449d
import type { Equal, Expect } from '@type-challenges/utils'
import type { DeepPartial } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
interface Entry {}
interface Entry2 { name: 7 }
interface Entry3 { 1: true }
interface Entry4 { ports: 0; x?: Date }
declare const tag: unique symbol
interface Entry5 { fare: { size: string; 'first-class': number } }
interface Entry6 { length: number; a: 7 }
interface Entry7 { name: string; length: number; a: 7 }
interface Entry8 { été: { '': <Item>(item: Item) => Item; then?: boolean | 0 } }
interface Entry9 { 1?: (id: number) => string; readonly ports: Date }
interface Entry10 { 'on time'?: Date }
declare const mark: unique symbol
interface Entry11 { ''?: (id: number) => string; toString: '' }
interface Entry12 { lastStop: { (at: number): string; label: string }; prototype: 'Oban' }
interface Entry13 { [mark]?: bigint; [tag]: false }
interface Entry14 { map: () => void; push: () => void; a: 7 }
interface Entry15 { [tag]: { 1.5: () => void }; constructor: { 0: (given: { readonly at?: 7 }) => { to: 7 } } }

type Case1 = Expect<Equal<DeepPartial<[]>, []>>
type Case2 = Expect<Equal<DeepPartial<{}>, {}>>
type Case3 = Expect<Equal<DeepPartial<0[]>, 0[]>>
type Case4 = Expect<Equal<DeepPartial<7[]>, 7[]>>
type Case5 = Expect<Equal<DeepPartial<{}[]>, {}[]>>
type Case6 = Expect<Equal<DeepPartial<0[][]>, 0[][]>>
type Case7 = Expect<Equal<DeepPartial<7[][]>, 7[][]>>
type Case8 = Expect<Equal<DeepPartial<''[][]>, ''[][]>>
type Case9 = Expect<Equal<DeepPartial<boolean>, boolean>>
type Case10 = Expect<Equal<DeepPartial<false[]>, false[]>>
type Case11 = Expect<Equal<DeepPartial<'Oban'[]>, 'Oban'[]>>
type Case12 = Expect<Equal<DeepPartial<7 | null>, 7 | null>>
type Case13 = Expect<Equal<DeepPartial<Date[][]>, Date[][]>>
type Case14 = Expect<Equal<DeepPartial<null[][]>, null[][]>>
type Case15 = Expect<Equal<DeepPartial<'' | string>, '' | string>>
type Case16 = Expect<Exactly<DeepPartial<[1?, ...2[]]>, [1?, ...2[]]>>
type Case17 = Expect<Equal<DeepPartial<{ then: '' }>, { then?: '' }>>
type Case18 = Expect<Equal<DeepPartial<({} | null)[]>, ({} | null)[]>>
type Case19 = Expect<Equal<DeepPartial<readonly ''[]>, readonly ''[]>>
type Case20 = Expect<Equal<DeepPartial<(Date | null)[]>, (Date | null)[]>>
type Case21 = Expect<Equal<DeepPartial<[7, { a: [7] }]>, [7, { a?: [7] }]>>
type Case22 = Expect<Equal<DeepPartial<(() => void) | 7>, (() => void) | 7>>
type Case23 = Expect<Equal<DeepPartial<0 | (() => void)>, 0 | (() => void)>>
type Case24 = Expect<Equal<DeepPartial<(0 | undefined)[]>, (0 | undefined)[]>>
type Case25 = Expect<Equal<DeepPartial<(string | Date)[]>, (string | Date)[]>>
type Case26 = Expect<Equal<DeepPartial<(string[] | null)[]>, (string[] | null)[]>>
type Case27 = Expect<Equal<DeepPartial<(readonly 'Oban'[])[]>, (readonly 'Oban'[])[]>>
type Case28 = Expect<Equal<DeepPartial<[1, 2][] | [{ a: 7 }]>, [1, 2][] | [{ a?: 7 }]>>
type Case29 = Expect<Exactly<DeepPartial<[...{ a: 7 }[], string]>, [...{ a?: 7 }[], string]>>
type Case30 = Expect<Equal<DeepPartial<{} | unknown[] | 'Oban'>, {} | unknown[] | 'Oban'>>
type Case31 = Expect<Equal<DeepPartial<((id: number) => string)>, ((id: number) => string)>>
type Case32 = Expect<Equal<DeepPartial<('Oban' | 7 | undefined)[]>, ('Oban' | 7 | undefined)[]>>
type Case33 = Expect<Equal<DeepPartial<[undefined, unknown, Date]>, [undefined, unknown, Date]>>
type Case34 = Expect<Equal<DeepPartial<readonly { 1.5: number }[]>, readonly { 1.5?: number }[]>>
type Case35 = Expect<Equal<DeepPartial<{ (at: 0): 0; (at: 1): 1 }[]>, { (at: 0): 0; (at: 1): 1 }[]>>
type Case36 = Expect<Equal<DeepPartial<readonly [({ a: 7 } | null)?]>, readonly [({ a?: 7 } | null)?]>>
type Case37 = Expect<Equal<DeepPartial<{ 'on time'?: ('' | null)[] }>, { 'on time'?: ('' | null)[] }>>
type Case38 = Expect<Equal<DeepPartial<{ a: { a: { a: { a: 7 } } } }>, { a?: { a?: { a?: { a?: 7 } } } }>>
type Case39 = Expect<Equal<DeepPartial<{ fare?: { length: string } }>, { fare?: { length?: string } }>>
type Case40 = Expect<Equal<DeepPartial<(readonly (bigint | null)[])[]>, (readonly (bigint | null)[])[]>>
type Case41 = Expect<Equal<DeepPartial<null[] | { readonly 0?: Date }>, null[] | { readonly 0?: Date }>>
type Case42 = Expect<Exactly<DeepPartial<readonly [1, ...2[], { a: 7 }]>, readonly [1, ...2[], { a?: 7 }]>>
type Case43 = Expect<Equal<DeepPartial<{ '7'?: true; 12: () => void }>, { '7'?: true; 12?: () => void }>>
type Case44 = Expect<Equal<DeepPartial<{ 0: string; length: 1; a: 7 }>, { 0?: string; length?: 1; a?: 7 }>>
type Case45 = Expect<Equal<DeepPartial<{ 1.5: { 'first-class'?: 0 } }>, { 1.5?: { 'first-class'?: 0 } }>>
type Case46 = Expect<Equal<DeepPartial<{ 12: 'Oban'; readonly 1?: 7 }>, { 12?: 'Oban'; readonly 1?: 7 }>>
type Case47 = Expect<Equal<DeepPartial<{ size: { '7'?: () => void } }>, { size?: { '7'?: () => void } }>>
type Case48 = Expect<Equal<DeepPartial<true | bigint | bigint | number>, true | bigint | bigint | number>>
type Case49 = Expect<Equal<DeepPartial<{ prototype?: bigint } | string>, { prototype?: bigint } | string>>
type Case50 = Expect<Equal<DeepPartial<((false | null)[] | undefined)[]>, ((false | null)[] | undefined)[]>>
type Case51 = Expect<Equal<DeepPartial<('' | null)[] | { deck: boolean }>, ('' | null)[] | { deck?: boolean }>>
type Case52 = Expect<Equal<DeepPartial<((0 | undefined)[] | undefined)[]>, ((0 | undefined)[] | undefined)[]>>
type Case53 = Expect<Equal<DeepPartial<readonly (7 | undefined)[] | null>, readonly (7 | undefined)[] | null>>
type Case54 = Expect<Equal<DeepPartial<{ deck?: { prototype: 7; a: 7 } }>, { deck?: { prototype?: 7; a?: 7 } }>>
type Case55 = Expect<Equal<DeepPartial<readonly (symbol | (() => void))[]>, readonly (symbol | (() => void))[]>>
type Case56 = Expect<Equal<DeepPartial<{ readonly _tag: { été?: symbol } }>, { readonly _tag?: { été?: symbol } }>>
type Case57 = Expect<Equal<DeepPartial<{ port: boolean[]; readonly length: {} }>, { port?: boolean[]; readonly length?: {} }>>
type Case58 = Expect<Equal<DeepPartial<Date | bigint | Entry>, Date | bigint | {}>>
type Case59 = Expect<Equal<DeepPartial<{ 12?: Entry2 }>, { 12?: { name?: 7 } }>>
type Case60 = Expect<Equal<DeepPartial<{ 'a.b': Entry3 }>, { 'a.b'?: { 1?: true } }>>
type Case61 = Expect<Equal<DeepPartial<Entry4>, { ports?: 0; x?: Date }>>
type Case62 = Expect<Equal<DeepPartial<readonly symbol[] | { readonly ports: symbol }>, readonly symbol[] | { readonly ports?: symbol }>>
type Case63 = Expect<Equal<DeepPartial<{ constructor?: { valueOf: false; deck: {} } }>, { constructor?: { valueOf?: false; deck?: {} } }>>
type Case64 = Expect<Equal<DeepPartial<{ then: {}; name: { readonly deck?: string } }>, { then?: {}; name?: { readonly deck?: string } }>>
type Case65 = Expect<Equal<DeepPartial<{ x: { lastStop: { (at: 0): 0; (at: 1): 1 } } }>, { x?: { lastStop?: { (at: 0): 0; (at: 1): 1 } } }>>
type Case66 = Expect<Equal<DeepPartial<{ constructor?: ''; 'a.b': boolean } | undefined>, { constructor?: ''; 'a.b'?: boolean } | undefined>>
type Case67 = Expect<Equal<DeepPartial<((() => void) | string | null)[] | { name: false }>, ((() => void) | string | null)[] | { name?: false }>>
type Case68 = Expect<Equal<DeepPartial<{ readonly été: 0 | undefined; Id?: (unknown | null)[] }>, { readonly été?: 0 | undefined; Id?: (unknown | null)[] }>>
type Case69 = Expect<Equal<DeepPartial<{ id?: 0; [tag]: 'Oban' }>, { id?: 0; [tag]?: 'Oban' }>>
type Case70 = Expect<Equal<DeepPartial<{ readonly 'first-class': { toString: 7 }; 'on time'?: {} }>, { readonly 'first-class'?: { toString?: 7 }; 'on time'?: {} }>>
type Case71 = Expect<Equal<DeepPartial<((<Item>(item: Item) => Item) | undefined | null)[] | string>, ((<Item>(item: Item) => Item) | undefined | null)[] | string>>
type Case72 = Expect<Equal<DeepPartial<{ 1: { readonly Id: { (at: 0): 0; (at: 1): 1 }; '7': false } }>, { 1?: { readonly Id?: { (at: 0): 0; (at: 1): 1 }; '7'?: false } }>>
type Case73 = Expect<Equal<DeepPartial<{ deck: { readonly port?: true }; 0?: (() => void) | undefined }>, { deck?: { readonly port?: true }; 0?: (() => void) | undefined }>>
type Case74 = Expect<Equal<DeepPartial<(<Item>(item: Item) => Item) | false | { then: () => void; a: 7 }>, (<Item>(item: Item) => Item) | false | { then?: () => void; a?: 7 }>>
type Case75 = Expect<Equal<DeepPartial<{ valueOf?: { 'a.b': (given: { readonly at?: 7 }) => { to: 7 } } }>, { valueOf?: { 'a.b'?: (given: { readonly at?: 7 }) => { to: 7 } } }>>
type Case76 = Expect<Equal<DeepPartial<{ fare?: { '7': false }; name: (((id: number) => string) | null)[] }>, { fare?: { '7'?: false }; name?: (((id: number) => string) | null)[] }>>
type Case77 = Expect<Equal<DeepPartial<({ readonly toString: number; 12: symbol } | undefined)[] | undefined>, ({ readonly toString?: number; 12?: symbol } | undefined)[] | undefined>>
type Case78 = Expect<Equal<DeepPartial<{ '': { call: () => void; apply: () => void; bind: () => void; a: 7 } }>, { ''?: { call?: () => void; apply?: () => void; bind?: () => void; a?: 7 } }>>
type Case79 = Expect<Equal<DeepPartial<Entry5>, { fare?: { size?: string; 'first-class'?: number } }>>
type Case80 = Expect<Equal<DeepPartial<readonly (Entry6 | undefined)[]>, readonly ({ length?: number; a?: 7 } | undefined)[]>>
type Case81 = Expect<Equal<DeepPartial<{ readonly 0: { length?: 0; port: () => void }; readonly prototype: {} }>, { readonly 0?: { length?: 0; port?: () => void }; readonly prototype?: {} }>>
type Case82 = Expect<Equal<DeepPartial<{ constructor: { 'first-class': bigint } | undefined; deck: (() => void) }>, { constructor?: { 'first-class'?: bigint } | undefined; deck?: (() => void) }>>
type Case83 = Expect<Equal<DeepPartial<{ x: boolean | null | string; readonly id?: { readonly constructor: {} } }>, { x?: boolean | null | string; readonly id?: { readonly constructor?: {} } }>>
type Case84 = Expect<Equal<DeepPartial<{ readonly toString: { été: null; valueOf?: () => void }; readonly x?: {} }>, { readonly toString?: { été?: null; valueOf?: () => void }; readonly x?: {} }>>
type Case85 = Expect<Equal<DeepPartial<{ id: number | (() => void); size: { name: string; message: string; a: 7 } }>, { id?: number | (() => void); size?: { name?: string; message?: string; a?: 7 } }>>
type Case86 = Expect<Equal<DeepPartial<{ ports?: { id?: unknown }; port?: readonly (((id: number) => string) | null)[] }>, { ports?: { id?: unknown }; port?: readonly (((id: number) => string) | null)[] }>>
type Case87 = Expect<Equal<DeepPartial<{} | null | undefined | Entry7>, {} | null | undefined | { name?: string; length?: number; a?: 7 }>>
type Case88 = Expect<Equal<DeepPartial<Entry8>, { été?: { ''?: <Item>(item: Item) => Item; then?: boolean | 0 } }>>
type Case89 = Expect<Equal<DeepPartial<{ Id?: { (at: number): string; label: string } | undefined; id: Entry }>, { Id?: { (at: number): string; label: string } | undefined; id?: {} }>>
type Case90 = Expect<Equal<DeepPartial<Entry9 | readonly true[]>, { 1?: (id: number) => string; readonly ports?: Date } | readonly true[]>>
type Case91 = Expect<Equal<DeepPartial<{ id: { prototype: bigint; Id: () => void }; _tag: Entry10 }>, { id?: { prototype?: bigint; Id?: () => void }; _tag?: { 'on time'?: Date } }>>
type Case92 = Expect<Equal<DeepPartial<{ 'on time': { readonly 1?: (id: number) => string }; ''?: boolean | { (at: 0): 0; (at: 1): 1 } }>, { 'on time'?: { readonly 1?: (id: number) => string }; ''?: boolean | { (at: 0): 0; (at: 1): 1 } }>>
type Case93 = Expect<Equal<DeepPartial<{ readonly 1.5: { readonly deck: (id: number) => string }; x: { 'first-class'?: 7; Id: 'Oban' } }>, { readonly 1.5?: { readonly deck?: (id: number) => string }; x?: { 'first-class'?: 7; Id?: 'Oban' } }>>
type Case94 = Expect<Equal<DeepPartial<{ name: (false | undefined)[]; constructor: { readonly toString?: (() => void) | true; 1: number } }>, { name?: (false | undefined)[]; constructor?: { readonly toString?: (() => void) | true; 1?: number } }>>
type Case95 = Expect<Equal<DeepPartial<{ readonly 0?: { readonly id: symbol; '7': bigint }; size: { readonly fare: { (at: 0): 0; (at: 1): 1 } } }>, { readonly 0?: { readonly id?: symbol; '7'?: bigint }; size?: { readonly fare?: { (at: 0): 0; (at: 1): 1 } } }>>
type Case96 = Expect<Equal<DeepPartial<{ 0: { lastStop: () => void; été: false }; then?: { [mark]: bigint }[] }>, { 0?: { lastStop?: () => void; été?: false }; then?: { [mark]?: bigint }[] }>>
type Case97 = Expect<Equal<DeepPartial<{ [tag]: { then: () => void; a: 7 }; readonly 12: { readonly '': bigint } }>, { [tag]?: { then?: () => void; a?: 7 }; readonly 12?: { readonly ''?: bigint } }>>
type Case98 = Expect<Equal<DeepPartial<{ a: { a: { a: { a: { a: { a: { a: { a: { a: { a: { a: { a: { a: { a: { a: { a: 7 } } } } } } } } } } } } } } } }>, { a?: { a?: { a?: { a?: { a?: { a?: { a?: { a?: { a?: { a?: { a?: { a?: { a?: { a?: { a?: { a?: 7 } } } } } } } } } } } } } } } }>>
type Case99 = Expect<Equal<DeepPartial<{ _tag?: Entry11; lastStop?: { prototype: 7; a: 7 } }>, { _tag?: { ''?: (id: number) => string; toString?: '' }; lastStop?: { prototype?: 7; a?: 7 } }>>
type Case100 = Expect<Equal<DeepPartial<Entry12 | (string | undefined)[]>, { lastStop?: { (at: number): string; label: string }; prototype?: 'Oban' } | (string | undefined)[]>>
type Case101 = Expect<Equal<DeepPartial<Entry13>, { [mark]?: bigint; [tag]?: false }>>
type Case102 = Expect<Equal<DeepPartial<{ port?: { getTime: () => number; toISOString: () => string; a: 7 }; readonly ports: { map: () => void; push: () => void; a: 7 } }>, { port?: { getTime?: () => number; toISOString?: () => string; a?: 7 }; readonly ports?: { map?: () => void; push?: () => void; a?: 7 } }>>
type Case103 = Expect<Equal<DeepPartial<{ prototype?: { size: number; has: () => boolean; get: () => void; a: 7 }; readonly 1: { (at: number): string; label: string } | null }>, { prototype?: { size?: number; has?: () => boolean; get?: () => void; a?: 7 }; readonly 1?: { (at: number): string; label: string } | null }>>
type Case104 = Expect<Equal<DeepPartial<{ lastStop: 7; x: true } | { [mark]?: null; readonly '7': (given: { readonly at?: 7 }) => { to: 7 } }>, { lastStop?: 7; x?: true } | { [mark]?: null; readonly '7'?: (given: { readonly at?: 7 }) => { to: 7 } }>>
type Case105 = Expect<Equal<DeepPartial<{ '7'?: { _tag: { '': bigint; readonly length: null }; [mark]?: { length?: boolean } }; length: symbol }>, { '7'?: { _tag?: { ''?: bigint; readonly length?: null }; [mark]?: { length?: boolean } }; length?: symbol }>>
type Case106 = Expect<Equal<DeepPartial<{ port: { readonly [tag]: { fare: symbol; ports: unknown } }; deck: { name?: ''; 1.5: (id: number) => string } }>, { port?: { readonly [tag]?: { fare?: symbol; ports?: unknown } }; deck?: { name?: ''; 1.5?: (id: number) => string } }>>
type Case107 = Expect<Equal<DeepPartial<{ readonly size: { name: string; length: number; a: 7 }; name: { readonly then: number; constructor?: { (at: number): string; label: string } } }[]>, { readonly size?: { name?: string; length?: number; a?: 7 }; name?: { readonly then?: number; constructor?: { (at: number): string; label: string } } }[]>>
type Case108 = Expect<Equal<DeepPartial<{ prototype?: Entry14; été: ({ (at: 0): 0; (at: 1): 1 } | null)[] | readonly (<Item>(item: Item) => Item)[] }>, { prototype?: { map?: () => void; push?: () => void; a?: 7 }; été?: ({ (at: 0): 0; (at: 1): 1 } | null)[] | readonly (<Item>(item: Item) => Item)[] }>>
type Case109 = Expect<Equal<DeepPartial<{ '7': { prototype: 7; a: 7 }; readonly _tag: Entry15 }>, { '7'?: { prototype?: 7; a?: 7 }; readonly _tag?: { [tag]?: { 1.5?: () => void }; constructor?: { 0?: (given: { readonly at?: 7 }) => { to: 7 } } } }>>
