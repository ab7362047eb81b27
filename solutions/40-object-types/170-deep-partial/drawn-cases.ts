// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. c4598131b4f3
import type { Equal, Expect } from '@type-challenges/utils'
import type { DeepPartial } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
interface Entry {}
interface Entry2 { x: true }
interface Entry3 { '': { prototype: Date } }
interface Entry4 { deck: { 12: 0; 1: number } }
declare const tag: unique symbol
declare const mark: unique symbol
interface Entry5 { prototype: (number | undefined)[]; 0: {} }
interface Entry6 { x?: number }
interface Entry7 { été: Date; 'on time': '' }
interface Entry8 { 0: string; length: 1; a: 7 }
interface Entry9 { readonly fare: { then: string }; readonly 'first-class': { (at: 0): 0; (at: 1): 1 } }
interface Entry10 { readonly port: { (at: number): string; label: string } | undefined; Id: { readonly 12: 'Oban' } }
interface Entry11 { 1: { size: () => void }; 'on time': { 'on time': (given: { readonly at?: 7 }) => { to: 7 } } }
interface Entry12 { readonly 0: symbol; id: number }
interface Entry13 { été?: { name: (id: number) => string; [mark]: <Item>(item: Item) => Item }; 'first-class': Entry12 }

type Case1 = Expect<Equal<DeepPartial<[]>, []>>
type Case2 = Expect<Equal<DeepPartial<{}>, {}>>
type Case3 = Expect<Equal<DeepPartial<0[]>, 0[]>>
type Case4 = Expect<Equal<DeepPartial<7[]>, 7[]>>
type Case5 = Expect<Equal<DeepPartial<{}[]>, {}[]>>
type Case6 = Expect<Equal<DeepPartial<''[][]>, ''[][]>>
type Case7 = Expect<Equal<DeepPartial<Date[]>, Date[]>>
type Case8 = Expect<Equal<DeepPartial<symbol>, symbol>>
type Case9 = Expect<Equal<DeepPartial<false[]>, false[]>>
type Case10 = Expect<Equal<DeepPartial<bigint[][]>, bigint[][]>>
type Case11 = Expect<Equal<DeepPartial<(7 | null)[]>, (7 | null)[]>>
type Case12 = Expect<Exactly<DeepPartial<[1?, ...2[]]>, [1?, ...2[]]>>
type Case13 = Expect<Equal<DeepPartial<readonly 7[]>, readonly 7[]>>
type Case14 = Expect<Equal<DeepPartial<{ 1.5: 0[] }>, { 1.5?: 0[] }>>
type Case15 = Expect<Equal<DeepPartial<(true | '')[]>, (true | '')[]>>
type Case16 = Expect<Equal<DeepPartial<({} | null)[]>, ({} | null)[]>>
type Case17 = Expect<Equal<DeepPartial<(() => void)[]>, (() => void)[]>>
type Case18 = Expect<Equal<DeepPartial<[7, { a: [7] }]>, [7, { a?: [7] }]>>
type Case19 = Expect<Equal<DeepPartial<'Oban'[] | true[]>, 'Oban'[] | true[]>>
type Case20 = Expect<Equal<DeepPartial<('Oban' | null)[]>, ('Oban' | null)[]>>
type Case21 = Expect<Equal<DeepPartial<(0 | undefined)[]>, (0 | undefined)[]>>
type Case22 = Expect<Equal<DeepPartial<readonly boolean[]>, readonly boolean[]>>
type Case23 = Expect<Equal<DeepPartial<unknown[] | 'Oban'>, unknown[] | 'Oban'>>
type Case24 = Expect<Equal<DeepPartial<(string[] | null)[]>, (string[] | null)[]>>
type Case25 = Expect<Equal<DeepPartial<0 | symbol | string>, 0 | symbol | string>>
type Case26 = Expect<Equal<DeepPartial<(Date | undefined)[]>, (Date | undefined)[]>>
type Case27 = Expect<Equal<DeepPartial<[{ a?: { b: 7 }[] }]>, [{ a?: { b?: 7 }[] }]>>
type Case28 = Expect<Equal<DeepPartial<[1, 2][] | [{ a: 7 }]>, [1, 2][] | [{ a?: 7 }]>>
type Case29 = Expect<Equal<DeepPartial<readonly ('' | null)[]>, readonly ('' | null)[]>>
type Case30 = Expect<Exactly<DeepPartial<[...{ a: 7 }[], string]>, [...{ a?: 7 }[], string]>>
type Case31 = Expect<Equal<DeepPartial<{ _tag: { 'a.b': '' } }>, { _tag?: { 'a.b'?: '' } }>>
type Case32 = Expect<Equal<DeepPartial<{ readonly fare?: 7 }[]>, { readonly fare?: 7 }[]>>
type Case33 = Expect<Equal<DeepPartial<{ length: number; a: 7 }>, { length?: number; a?: 7 }>>
type Case34 = Expect<Equal<DeepPartial<Entry>, {}>>
type Case35 = Expect<Equal<DeepPartial<readonly { id: number }[]>, readonly { id?: number }[]>>
type Case36 = Expect<Equal<DeepPartial<((Date | null)[] | null)[]>, ((Date | null)[] | null)[]>>
type Case37 = Expect<Equal<DeepPartial<[undefined, unknown, Date]>, [undefined, unknown, Date]>>
type Case38 = Expect<Equal<DeepPartial<{ then: () => void; a: 7 }>, { then?: () => void; a?: 7 }>>
type Case39 = Expect<Equal<DeepPartial<readonly [({ a: 7 } | null)?]>, readonly [({ a?: 7 } | null)?]>>
type Case40 = Expect<Equal<DeepPartial<{ a: { a: { a: { a: 7 } } } }>, { a?: { a?: { a?: { a?: 7 } } } }>>
type Case41 = Expect<Exactly<DeepPartial<readonly [1, ...2[], { a: 7 }]>, readonly [1, ...2[], { a?: 7 }]>>
type Case42 = Expect<Equal<DeepPartial<{ 0: string; length: 1; a: 7 }>, { 0?: string; length?: 1; a?: 7 }>>
type Case43 = Expect<Equal<DeepPartial<{ lastStop: { fare: bigint } }>, { lastStop?: { fare?: bigint } }>>
type Case44 = Expect<Equal<DeepPartial<({ 12?: bigint } | undefined)[]>, ({ 12?: bigint } | undefined)[]>>
type Case45 = Expect<Equal<DeepPartial<({ été: boolean } | undefined)[]>, ({ été?: boolean } | undefined)[]>>
type Case46 = Expect<Equal<DeepPartial<{ 0: () => void; name: unknown }>, { 0?: () => void; name?: unknown }>>
type Case47 = Expect<Equal<DeepPartial<{ port: { ports?: () => void } }>, { port?: { ports?: () => void } }>>
type Case48 = Expect<Equal<DeepPartial<readonly (7 | undefined)[] | null>, readonly (7 | undefined)[] | null>>
type Case49 = Expect<Equal<DeepPartial<{ 1: {}; 'a.b'?: {} } | undefined>, { 1?: {}; 'a.b'?: {} } | undefined>>
type Case50 = Expect<Equal<DeepPartial<{ id: 'Oban'; readonly Id: false }>, { id?: 'Oban'; readonly Id?: false }>>
type Case51 = Expect<Equal<DeepPartial<{ prototype: 7; getTime: 7; a: 7 }>, { prototype?: 7; getTime?: 7; a?: 7 }>>
type Case52 = Expect<Equal<DeepPartial<{ x: string; readonly deck: Date }>, { x?: string; readonly deck?: Date }>>
type Case53 = Expect<Equal<DeepPartial<(((id: number) => string) | null)[]>, (((id: number) => string) | null)[]>>
type Case54 = Expect<Equal<DeepPartial<({ readonly '7': unknown } | null)[]>, ({ readonly '7'?: unknown } | null)[]>>
type Case55 = Expect<Equal<DeepPartial<{ a: { a: { a: { a: { a: 7 } } } } }>, { a?: { a?: { a?: { a?: { a?: 7 } } } } }>>
type Case56 = Expect<Equal<DeepPartial<(<Item>(item: Item) => Item) | bigint>, (<Item>(item: Item) => Item) | bigint>>
type Case57 = Expect<Equal<DeepPartial<{ 'a.b'?: ''; readonly name: null }[]>, { 'a.b'?: ''; readonly name?: null }[]>>
type Case58 = Expect<Equal<DeepPartial<readonly (('' | undefined)[] | null)[]>, readonly (('' | undefined)[] | null)[]>>
type Case59 = Expect<Equal<DeepPartial<{ name: string; length: number; a: 7 }>, { name?: string; length?: number; a?: 7 }>>
type Case60 = Expect<Equal<DeepPartial<{ readonly size?: { id: () => void } }>, { readonly size?: { id?: () => void } }>>
type Case61 = Expect<Equal<DeepPartial<{ name: string; message: string; a: 7 }>, { name?: string; message?: string; a?: 7 }>>
type Case62 = Expect<Equal<DeepPartial<7[] | { 1.5: <Item>(item: Item) => Item }>, 7[] | { 1.5?: <Item>(item: Item) => Item }>>
type Case63 = Expect<Equal<DeepPartial<{ (at: number): string; label: string }[]>, { (at: number): string; label: string }[]>>
type Case64 = Expect<Equal<DeepPartial<{ ports: { 'on time'?: Date }; then?: {} }>, { ports?: { 'on time'?: Date }; then?: {} }>>
type Case65 = Expect<Equal<DeepPartial<Entry2 | Date[]>, { x?: true } | Date[]>>
type Case66 = Expect<Equal<DeepPartial<{ map: () => void; push: () => void; a: 7 }>, { map?: () => void; push?: () => void; a?: 7 }>>
type Case67 = Expect<Equal<DeepPartial<readonly Date[] | ((id: number) => string)[]>, readonly Date[] | ((id: number) => string)[]>>
type Case68 = Expect<Equal<DeepPartial<{ 1?: { x: 0; Id: (id: number) => string } }>, { 1?: { x?: 0; Id?: (id: number) => string } }>>
type Case69 = Expect<Equal<DeepPartial<'' | string | string | boolean | (() => void)>, '' | string | string | boolean | (() => void)>>
type Case70 = Expect<Equal<DeepPartial<{ x?: { length?: 7; _tag: 'Oban' }; été: {} }>, { x?: { length?: 7; _tag?: 'Oban' }; été?: {} }>>
type Case71 = Expect<Equal<DeepPartial<{ 12: true; size: <Item>(item: Item) => Item }>, { 12?: true; size?: <Item>(item: Item) => Item }>>
type Case72 = Expect<Equal<DeepPartial<((() => void) | (<Item>(item: Item) => Item))[]>, ((() => void) | (<Item>(item: Item) => Item))[]>>
type Case73 = Expect<Equal<DeepPartial<((given: { readonly at?: 7 }) => { to: 7 }) | 0>, ((given: { readonly at?: 7 }) => { to: 7 }) | 0>>
type Case74 = Expect<Equal<DeepPartial<7 | ((given: { readonly at?: 7 }) => { to: 7 })>, 7 | ((given: { readonly at?: 7 }) => { to: 7 })>>
type Case75 = Expect<Equal<DeepPartial<{ fare: { readonly 1: 'Oban' }; été?: symbol[] }>, { fare?: { readonly 1?: 'Oban' }; été?: symbol[] }>>
type Case76 = Expect<Equal<DeepPartial<Entry3>, { ''?: { prototype?: Date } }>>
type Case77 = Expect<Equal<DeepPartial<Entry4>, { deck?: { 12?: 0; 1?: number } }>>
type Case78 = Expect<Equal<DeepPartial<false | null | undefined | { été?: bigint; x?: number }>, false | null | undefined | { été?: bigint; x?: number }>>
type Case79 = Expect<Equal<DeepPartial<readonly ({ deck: Date; readonly été: false } | null)[]>, readonly ({ deck?: Date; readonly été?: false } | null)[]>>
type Case80 = Expect<Equal<DeepPartial<{ getTime: () => number; toISOString: () => string; a: 7 }>, { getTime?: () => number; toISOString?: () => string; a?: 7 }>>
type Case81 = Expect<Equal<DeepPartial<{ size: number; has: () => boolean; get: () => void; a: 7 }>, { size?: number; has?: () => boolean; get?: () => void; a?: 7 }>>
type Case82 = Expect<Equal<DeepPartial<((<Item>(item: Item) => Item) | undefined | null)[] | string>, ((<Item>(item: Item) => Item) | undefined | null)[] | string>>
type Case83 = Expect<Equal<DeepPartial<{ readonly [tag]?: bigint }>, { readonly [tag]?: bigint }>>
type Case84 = Expect<Equal<DeepPartial<{ '': boolean; readonly length?: { (at: 0): 0; (at: 1): 1 } }>, { ''?: boolean; readonly length?: { (at: 0): 0; (at: 1): 1 } }>>
type Case85 = Expect<Equal<DeepPartial<{ [mark]: 'Oban' | string }>, { [mark]?: 'Oban' | string }>>
type Case86 = Expect<Equal<DeepPartial<{ 'a.b'?: { 0: string; length: 1; a: 7 }; fare: (() => void) }>, { 'a.b'?: { 0?: string; length?: 1; a?: 7 }; fare?: (() => void) }>>
type Case87 = Expect<Equal<DeepPartial<{ 12?: (Date | null)[]; lastStop?: { then: () => void; a: 7 } }>, { 12?: (Date | null)[]; lastStop?: { then?: () => void; a?: 7 } }>>
type Case88 = Expect<Equal<DeepPartial<{ call: () => void; apply: () => void; bind: () => void; a: 7 }>, { call?: () => void; apply?: () => void; bind?: () => void; a?: 7 }>>
type Case89 = Expect<Equal<DeepPartial<({ (at: number): string; label: string } | null)[] | { length: 0 }>, ({ (at: number): string; label: string } | null)[] | { length?: 0 }>>
type Case90 = Expect<Equal<DeepPartial<Entry5>, { prototype?: (number | undefined)[]; 0?: {} }>>
type Case91 = Expect<Equal<DeepPartial<{ readonly été: { 0: null; été?: () => void }; readonly _tag?: {} }>, { readonly été?: { 0?: null; été?: () => void }; readonly _tag?: {} }>>
type Case92 = Expect<Equal<DeepPartial<{ then: (() => void); readonly 'a.b': { readonly prototype?: '' } }>, { then?: (() => void); readonly 'a.b'?: { readonly prototype?: '' } }>>
type Case93 = Expect<Equal<DeepPartial<readonly (readonly ({ 0: string; length: 1; a: 7 } | undefined)[])[]>, readonly (readonly ({ 0?: string; length?: 1; a?: 7 } | undefined)[])[]>>
type Case94 = Expect<Equal<DeepPartial<{ readonly then: ((() => void) | undefined)[]; 12: (false | null)[] }>, { readonly then?: ((() => void) | undefined)[]; 12?: (false | null)[] }>>
type Case95 = Expect<Equal<DeepPartial<{ readonly deck?: { 0?: unknown }; fare: { 12: 0; lastStop: () => void } }>, { readonly deck?: { 0?: unknown }; fare?: { 12?: 0; lastStop?: () => void } }>>
type Case96 = Expect<Equal<DeepPartial<{ _tag?: { readonly 'first-class': string; '': () => void }; 0?: bigint[] }>, { _tag?: { readonly 'first-class'?: string; ''?: () => void }; 0?: bigint[] }>>
type Case97 = Expect<Equal<DeepPartial<{ Id: { length: number; readonly '7': true }; then: readonly { Id: 'Oban' }[] }>, { Id?: { length?: number; readonly '7'?: true }; then?: readonly { Id?: 'Oban' }[] }>>
type Case98 = Expect<Equal<DeepPartial<{ port: bigint | null | undefined; readonly deck?: { 'on time': Date; size: '' } }>, { port?: bigint | null | undefined; readonly deck?: { 'on time'?: Date; size?: '' } }>>
type Case99 = Expect<Equal<DeepPartial<{ ''?: { 1: (id: number) => string; 12?: '' }; Id: { prototype: 7; getTime: 7; a: 7 } }>, { ''?: { 1?: (id: number) => string; 12?: '' }; Id?: { prototype?: 7; getTime?: 7; a?: 7 } }>>
type Case100 = Expect<Equal<DeepPartial<{ readonly 1.5: { 0: false; 'a.b': symbol }; '7'?: Entry6 }>, { readonly 1.5?: { 0?: false; 'a.b'?: symbol }; '7'?: { x?: number } }>>
type Case101 = Expect<Equal<DeepPartial<{ name: boolean | bigint; then: { getTime: () => number; toISOString: () => string; a: 7 } }>, { name?: boolean | bigint; then?: { getTime?: () => number; toISOString?: () => string; a?: 7 } }>>
type Case102 = Expect<Equal<DeepPartial<{ '7': { (at: 0): 0; (at: 1): 1 }[]; length?: Entry7 }>, { '7'?: { (at: 0): 0; (at: 1): 1 }[]; length?: { été?: Date; 'on time'?: '' } }>>
type Case103 = Expect<Equal<DeepPartial<{ 12?: { (at: number): string; label: string } | null; 1.5?: { ports?: ''; readonly port?: number } }>, { 12?: { (at: number): string; label: string } | null; 1.5?: { ports?: ''; readonly port?: number } }>>
type Case104 = Expect<Equal<DeepPartial<{ lastStop?: { _tag: { lastStop: bigint; readonly name: null }; '7'?: { été?: boolean } }; x: symbol }>, { lastStop?: { _tag?: { lastStop?: bigint; readonly name?: null }; '7'?: { été?: boolean } }; x?: symbol }>>
type Case105 = Expect<Equal<DeepPartial<{ 0: { 1.5: Entry8; 12?: {} }; readonly 1.5?: 'Oban'[] }>, { 0?: { 1.5?: { 0?: string; length?: 1; a?: 7 }; 12?: {} }; readonly 1.5?: 'Oban'[] }>>
type Case106 = Expect<Equal<DeepPartial<({ [mark]: { 1.5: 7; 'first-class': (id: number) => string } } | undefined)[]>, ({ [mark]?: { 1.5?: 7; 'first-class'?: (id: number) => string } } | undefined)[]>>
type Case107 = Expect<Equal<DeepPartial<{ a: { a: { a: { a: { a: { a: { a: { a: { a: { a: { a: { a: { a: { a: { a: { a: 7 } } } } } } } } } } } } } } } }>, { a?: { a?: { a?: { a?: { a?: { a?: { a?: { a?: { a?: { a?: { a?: { a?: { a?: { a?: { a?: { a?: 7 } } } } } } } } } } } } } } } }>>
type Case108 = Expect<Equal<DeepPartial<{ 12?: {}; 1: symbol | { readonly '': (given: { readonly at?: 7 }) => { to: 7 }; port?: (id: number) => string } }>, { 12?: {}; 1?: symbol | { readonly ''?: (given: { readonly at?: 7 }) => { to: 7 }; port?: (id: number) => string } }>>
type Case109 = Expect<Equal<DeepPartial<{ ports: Entry9 }>, { ports?: { readonly fare?: { then?: string }; readonly 'first-class'?: { (at: 0): 0; (at: 1): 1 } } }>>
type Case110 = Expect<Equal<DeepPartial<Entry10>, { readonly port?: { (at: number): string; label: string } | undefined; Id?: { readonly 12?: 'Oban' } }>>
type Case111 = Expect<Equal<DeepPartial<{ 0: { Id: (id: number) => string; readonly '': 7 }[]; '7': { deck: unknown[]; size?: { (at: number): string; label: string } } }>, { 0?: { Id?: (id: number) => string; readonly ''?: 7 }[]; '7'?: { deck?: unknown[]; size?: { (at: number): string; label: string } } }>>
type Case112 = Expect<Equal<DeepPartial<{ 'on time'?: { id: { 'first-class'?: unknown }; Id: { (at: 0): 0; (at: 1): 1 } }; length?: ({ (at: 0): 0; (at: 1): 1 } | null)[] | null }>, { 'on time'?: { id?: { 'first-class'?: unknown }; Id?: { (at: 0): 0; (at: 1): 1 } }; length?: ({ (at: 0): 0; (at: 1): 1 } | null)[] | null }>>
type Case113 = Expect<Equal<DeepPartial<{ readonly [tag]: Entry; readonly [mark]: { readonly 'a.b': 7 } }>, { readonly [tag]?: {}; readonly [mark]?: { readonly 'a.b'?: 7 } }>>
type Case114 = Expect<Equal<DeepPartial<{ 'a.b': { prototype: 7; getTime: 7; a: 7 }; readonly 'first-class': Entry11 }>, { 'a.b'?: { prototype?: 7; getTime?: 7; a?: 7 }; readonly 'first-class'?: { 1?: { size?: () => void }; 'on time'?: { 'on time'?: (given: { readonly at?: 7 }) => { to: 7 } } } }>>
type Case115 = Expect<Equal<DeepPartial<Entry13>, { été?: { name?: (id: number) => string; [mark]?: <Item>(item: Item) => Item }; 'first-class'?: { readonly 0?: symbol; id?: number } }>>
