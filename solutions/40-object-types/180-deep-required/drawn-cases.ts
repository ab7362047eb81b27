// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 81a5841b6a28
import type { Equal, Expect } from '@type-challenges/utils'
import type { DeepRequired } from './template'

interface Entry {}
interface Entry2 { été: true }
interface Entry3 { readonly name?: boolean }
interface Entry4 { readonly deck: 7; port?: 7 }
declare const mark: unique symbol
declare const tag: unique symbol
interface Entry5 { [tag]?: 0 }
interface Entry6 { _tag?: { then?: { (at: 0): 0; (at: 1): 1 } | null } }
interface Entry7 { x: 0 | number; 'first-class': { readonly Id?: Date } }
interface Entry8 { été?: { (at: 0): 0; (at: 1): 1 } }
interface Entry9 { 12?: ('' | undefined)[]; 1?: { (at: 0): 0; (at: 1): 1 }[] }
interface Entry10 { 0?: number }
interface Entry11 { 'a.b': (id: number) => string; name?: () => void }
interface Entry12 { '7'?: Entry11; Id: {} }
interface Entry13 { name: string; message: string; a?: 7 }
interface Entry14 { name?: true | string; été?: { ''?: (given: { readonly at?: 7 }) => { to: 7 }; readonly 'on time'?: bigint } }
interface Entry15 { readonly 0?: symbol; _tag?: { (at: 0): 0; (at: 1): 1 }[] }
interface Entry16 { prototype?: readonly (0 | null)[]; '': Entry15 }
interface Entry17 { [mark]: ((id: number) => string) | (<Item>(item: Item) => Item); 'first-class': { prototype?: { (at: number): string; label: string }; '7'?: (given: { readonly at?: 7 }) => { to: 7 } } }

type Case1 = Expect<Equal<DeepRequired<0>, 0>>
type Case2 = Expect<Equal<DeepRequired<[]>, []>>
type Case3 = Expect<Equal<DeepRequired<{}>, {}>>
type Case4 = Expect<Equal<DeepRequired<0[]>, 0[]>>
type Case5 = Expect<Equal<DeepRequired<7[]>, 7[]>>
type Case6 = Expect<Equal<DeepRequired<{}[]>, {}[]>>
type Case7 = Expect<Equal<DeepRequired<Date[]>, Date[]>>
type Case8 = Expect<Equal<DeepRequired<boolean>, boolean>>
type Case9 = Expect<Equal<DeepRequired<0 | true>, 0 | true>>
type Case10 = Expect<Equal<DeepRequired<7 | null>, 7 | null>>
type Case11 = Expect<Equal<DeepRequired<null | 0>, null | 0>>
type Case12 = Expect<Equal<DeepRequired<symbol[]>, symbol[]>>
type Case13 = Expect<Equal<DeepRequired<(0 | null)[]>, (0 | null)[]>>
type Case14 = Expect<Equal<DeepRequired<(7 | null)[]>, (7 | null)[]>>
type Case15 = Expect<Equal<DeepRequired<readonly 0[]>, readonly 0[]>>
type Case16 = Expect<Equal<DeepRequired<readonly 7[]>, readonly 7[]>>
type Case17 = Expect<Equal<DeepRequired<({} | null)[]>, ({} | null)[]>>
type Case18 = Expect<Equal<DeepRequired<readonly {}[]>, readonly {}[]>>
type Case19 = Expect<Equal<DeepRequired<'Oban' | number>, 'Oban' | number>>
type Case20 = Expect<Equal<DeepRequired<(true | null)[]>, (true | null)[]>>
type Case21 = Expect<Equal<DeepRequired<('Oban' | null)[]>, ('Oban' | null)[]>>
type Case22 = Expect<Equal<DeepRequired<[7, { a?: [7?] }]>, [7, { a: [7] }]>>
type Case23 = Expect<Equal<DeepRequired<readonly boolean[]>, readonly boolean[]>>
type Case24 = Expect<Equal<DeepRequired<(string[] | null)[]>, (string[] | null)[]>>
type Case25 = Expect<Equal<DeepRequired<[1 | undefined, 2?]>, [1 | undefined, 2]>>
type Case26 = Expect<Equal<DeepRequired<[1, 2?][] | [[3?]?]>, [1, 2][] | [[3]]>>
type Case27 = Expect<Equal<DeepRequired<(Date | undefined)[]>, (Date | undefined)[]>>
type Case28 = Expect<Equal<DeepRequired<[(7 | undefined)[]?]>, [(7 | undefined)[]]>>
type Case29 = Expect<Equal<DeepRequired<{ Id?: { 1.5: '' } }>, { Id: { 1.5: '' } }>>
type Case30 = Expect<Equal<DeepRequired<bigint | (() => void)>, bigint | (() => void)>>
type Case31 = Expect<Equal<DeepRequired<{ port?: bigint | 7 }>, { port: bigint | 7 }>>
type Case32 = Expect<Equal<DeepRequired<{ ports: 7; x?: 7 }[]>, { ports: 7; x: 7 }[]>>
type Case33 = Expect<Equal<DeepRequired<0[] | null | undefined>, 0[] | null | undefined>>
type Case34 = Expect<Equal<DeepRequired<{ then?: ''; fare: 7 }>, { then: ''; fare: 7 }>>
type Case35 = Expect<Equal<DeepRequired<[{ a?: 7 } | undefined]>, [{ a: 7 } | undefined]>>
type Case36 = Expect<Equal<DeepRequired<readonly (() => void)[]>, readonly (() => void)[]>>
type Case37 = Expect<Equal<DeepRequired<Entry>, {}>>
type Case38 = Expect<Equal<DeepRequired<{ length: number; a?: 7 }>, { length: number; a: 7 }>>
type Case39 = Expect<Equal<DeepRequired<(() => void) | null | ''[]>, (() => void) | null | ''[]>>
type Case40 = Expect<Equal<DeepRequired<({ 1.5: string } | null)[]>, ({ 1.5: string } | null)[]>>
type Case41 = Expect<Equal<DeepRequired<{ port?: 7; ports?: true }>, { port: 7; ports: true }>>
type Case42 = Expect<Equal<DeepRequired<{ readonly then?: string }>, { readonly then: string }>>
type Case43 = Expect<Equal<DeepRequired<{ 1: () => void; _tag?: 7 }>, { 1: () => void; _tag: 7 }>>
type Case44 = Expect<Equal<DeepRequired<{ then: () => void; a?: 7 }>, { then: () => void; a: 7 }>>
type Case45 = Expect<Equal<DeepRequired<((() => void) | undefined)[]>, ((() => void) | undefined)[]>>
type Case46 = Expect<Equal<DeepRequired<(readonly (0 | undefined)[])[]>, (readonly (0 | undefined)[])[]>>
type Case47 = Expect<Equal<DeepRequired<({ '7'?: unknown } | null)[][]>, ({ '7': unknown } | null)[][]>>
type Case48 = Expect<Equal<DeepRequired<readonly [({ a?: 7 } | null)?]>, readonly [{ a: 7 } | null]>>
type Case49 = Expect<Equal<DeepRequired<{ été: false; 0?: () => void }>, { été: false; 0: () => void }>>
type Case50 = Expect<Equal<DeepRequired<[unknown, Date?, (() => void)?]>, [unknown, Date, () => void]>>
type Case51 = Expect<Equal<DeepRequired<{ 0: string; length: 1; a?: 7 }>, { 0: string; length: 1; a: 7 }>>
type Case52 = Expect<Equal<DeepRequired<{ 1.5?: {}; readonly Id: 0 | '' }>, { 1.5: {}; readonly Id: 0 | '' }>>
type Case53 = Expect<Equal<DeepRequired<{ a?: { a?: { a?: { a?: 7 } } } }>, { a: { a: { a: { a: 7 } } } }>>
type Case54 = Expect<Equal<DeepRequired<readonly (false | undefined)[][][]>, readonly (false | undefined)[][][]>>
type Case55 = Expect<Equal<DeepRequired<(<Item>(item: Item) => Item) | null>, (<Item>(item: Item) => Item) | null>>
type Case56 = Expect<Equal<DeepRequired<{ fare?: ((id: number) => string) }>, { fare: ((id: number) => string) }>>
type Case57 = Expect<Equal<DeepRequired<{ prototype: 7; getTime: 7; a?: 7 }>, { prototype: 7; getTime: 7; a: 7 }>>
type Case58 = Expect<Equal<DeepRequired<'' | ((id: number) => string) | null>, '' | ((id: number) => string) | null>>
type Case59 = Expect<Equal<DeepRequired<{ '7'?: { fare: symbol; ''?: true } }>, { '7': { fare: symbol; '': true } }>>
type Case60 = Expect<Equal<DeepRequired<{ size: {}; readonly 1: 7 | boolean }>, { size: {}; readonly 1: 7 | boolean }>>
type Case61 = Expect<Equal<DeepRequired<{ name: string; length: number; a?: 7 }>, { name: string; length: number; a: 7 }>>
type Case62 = Expect<Equal<DeepRequired<{ name: string; message: string; a?: 7 }>, { name: string; message: string; a: 7 }>>
type Case63 = Expect<Equal<DeepRequired<{ a?: { a?: { a?: { a?: { a?: 7 } } } } }>, { a: { a: { a: { a: { a: 7 } } } } }>>
type Case64 = Expect<Equal<DeepRequired<{ ports?: { readonly 'first-class'?: 7 } }>, { ports: { readonly 'first-class': 7 } }>>
type Case65 = Expect<Equal<DeepRequired<{ size?: { port?: number; name: bigint } }>, { size: { port: number; name: bigint } }>>
type Case66 = Expect<Equal<DeepRequired<readonly { 'a.b'?: 0; prototype: bigint }[]>, readonly { 'a.b': 0; prototype: bigint }[]>>
type Case67 = Expect<Equal<DeepRequired<{ 'on time'?: { then: () => void; a?: 7 } }>, { 'on time': { then: () => void; a: 7 } }>>
type Case68 = Expect<Equal<DeepRequired<{ map: () => void; push: () => void; a?: 7 }>, { map: () => void; push: () => void; a: 7 }>>
type Case69 = Expect<Equal<DeepRequired<Entry2 | boolean>, { été: true } | boolean>>
type Case70 = Expect<Equal<DeepRequired<((<Item>(item: Item) => Item)[] | undefined)[]>, ((<Item>(item: Item) => Item)[] | undefined)[]>>
type Case71 = Expect<Equal<DeepRequired<{ deck: (id: number) => string } | null | false>, { deck: (id: number) => string } | null | false>>
type Case72 = Expect<Equal<DeepRequired<{ lastStop?: Date; 0?: (id: number) => string }>, { lastStop: Date; 0: (id: number) => string }>>
type Case73 = Expect<Equal<DeepRequired<{ 0?: Date | null; readonly 'first-class'?: {} }>, { 0: Date | null; readonly 'first-class': {} }>>
type Case74 = Expect<Equal<DeepRequired<{ x: { prototype: <Item>(item: Item) => Item } }>, { x: { prototype: <Item>(item: Item) => Item } }>>
type Case75 = Expect<Equal<DeepRequired<null[] | { name: string; message: string; a?: 7 }>, null[] | { name: string; message: string; a: 7 }>>
type Case76 = Expect<Equal<DeepRequired<{ 'a.b': { (at: 0): 0; (at: 1): 1 } | undefined }>, { 'a.b': { (at: 0): 0; (at: 1): 1 } | undefined }>>
type Case77 = Expect<Equal<DeepRequired<{ readonly length?: true; readonly fare: 'Oban' }>, { readonly length: true; readonly fare: 'Oban' }>>
type Case78 = Expect<Equal<DeepRequired<readonly ({ 0: string; length: 1; a?: 7 } | null)[]>, readonly ({ 0: string; length: 1; a: 7 } | null)[]>>
type Case79 = Expect<Equal<DeepRequired<Entry3[]>, { readonly name: boolean }[]>>
type Case80 = Expect<Equal<DeepRequired<{ readonly Id: { lastStop?: bigint }; id: number[] }>, { readonly Id: { lastStop: bigint }; id: number[] }>>
type Case81 = Expect<Equal<DeepRequired<Entry4>, { readonly deck: 7; port: 7 }>>
type Case82 = Expect<Equal<DeepRequired<{ 12: { (at: number): string; label: string } | null }>, { 12: { (at: number): string; label: string } | null }>>
type Case83 = Expect<Equal<DeepRequired<{ deck?: { readonly length?: 'Oban'; size: unknown } }>, { deck: { readonly length: 'Oban'; size: unknown } }>>
type Case84 = Expect<Equal<DeepRequired<{ 1.5: { length: number; a?: 7 }; 1?: (unknown | null)[] }>, { 1.5: { length: number; a: 7 }; 1: (unknown | null)[] }>>
type Case85 = Expect<Equal<DeepRequired<{ getTime: () => number; toISOString: () => string; a?: 7 }>, { getTime: () => number; toISOString: () => string; a: 7 }>>
type Case86 = Expect<Equal<DeepRequired<{ id: (given: { readonly at?: 7 }) => { to: 7 } } | 'Oban'[]>, { id: (given: { readonly at?: 7 }) => { to: 7 } } | 'Oban'[]>>
type Case87 = Expect<Equal<DeepRequired<{ size: number; has: () => boolean; get: () => void; a?: 7 }>, { size: number; has: () => boolean; get: () => void; a: 7 }>>
type Case88 = Expect<Equal<DeepRequired<{ 'a.b'?: 7 | 'Oban'; readonly Id: { length: number; a?: 7 } }>, { 'a.b': 7 | 'Oban'; readonly Id: { length: number; a: 7 } }>>
type Case89 = Expect<Equal<DeepRequired<{ then?: { [mark]: number } }>, { then: { [mark]: number } }>>
type Case90 = Expect<Equal<DeepRequired<({ readonly deck: unknown; readonly 1?: unknown } | undefined)[]>, ({ readonly deck: unknown; readonly 1: unknown } | undefined)[]>>
type Case91 = Expect<Equal<DeepRequired<{ call: () => void; apply: () => void; bind: () => void; a?: 7 }>, { call: () => void; apply: () => void; bind: () => void; a: 7 }>>
type Case92 = Expect<Equal<DeepRequired<Entry5>, { [tag]: 0 }>>
type Case93 = Expect<Equal<DeepRequired<{ then?: number | null; 12: { x?: symbol; readonly id?: () => void } }>, { then: number | null; 12: { x: symbol; readonly id: () => void } }>>
type Case94 = Expect<Equal<DeepRequired<{ '7': number | { Id?: true }; x?: { prototype: 7; getTime: 7; a?: 7 } }>, { '7': number | { Id: true }; x: { prototype: 7; getTime: 7; a: 7 } }>>
type Case95 = Expect<Equal<DeepRequired<{ readonly ''?: { readonly ports: string }; readonly lastStop?: null[] }>, { readonly '': { readonly ports: string }; readonly lastStop: null[] }>>
type Case96 = Expect<Equal<DeepRequired<{ 1.5: { _tag?: { then: () => void; a?: 7 }; readonly port?: () => void } }>, { 1.5: { _tag: { then: () => void; a: 7 }; readonly port: () => void } }>>
type Case97 = Expect<Equal<DeepRequired<{ readonly 1?: symbol[]; id?: ((given: { readonly at?: 7 }) => { to: 7 })[] }>, { readonly 1: symbol[]; id: ((given: { readonly at?: 7 }) => { to: 7 })[] }>>
type Case98 = Expect<Equal<DeepRequired<Entry6>, { _tag: { then: { (at: 0): 0; (at: 1): 1 } | null } }>>
type Case99 = Expect<Equal<DeepRequired<Entry7>, { x: 0 | number; 'first-class': { readonly Id: Date } }>>
type Case100 = Expect<Equal<DeepRequired<{ 'on time'?: { readonly 'first-class': string; été?: () => void }; _tag?: {} }>, { 'on time': { readonly 'first-class': string; été: () => void }; _tag: {} }>>
type Case101 = Expect<Equal<DeepRequired<{ 1.5: null[]; _tag: Entry8 }>, { 1.5: null[]; _tag: { été: { (at: 0): 0; (at: 1): 1 } } }>>
type Case102 = Expect<Equal<DeepRequired<Entry9>, { 12: Exclude<('' | undefined)[], undefined>; 1: { (at: 0): 0; (at: 1): 1 }[] }>>
type Case103 = Expect<Equal<DeepRequired<readonly (7 | { prototype?: <Item>(item: Item) => Item; readonly Id?: '' } | null)[]>, readonly (7 | { prototype: <Item>(item: Item) => Item; readonly Id: '' } | null)[]>>
type Case104 = Expect<Equal<DeepRequired<{ id: <Item>(item: Item) => Item; 1.5?: false } | Entry10>, { id: <Item>(item: Item) => Item; 1.5: false } | { 0: number }>>
type Case105 = Expect<Equal<DeepRequired<{ 0?: Date | (() => void); readonly [mark]: { length?: '' } }>, { 0: Date | (() => void); readonly [mark]: { length: '' } }>>
type Case106 = Expect<Equal<DeepRequired<{ size: { 'on time': { ''?: symbol; x?: () => void }; readonly then?: unknown }; 'on time'?: {} }>, { size: { 'on time': { '': symbol; x: () => void }; readonly then: unknown }; 'on time': {} }>>
type Case107 = Expect<Equal<DeepRequired<({ _tag?: (() => void)[]; 'on time': { ports?: (id: number) => string; readonly id?: boolean } } | null)[]>, ({ _tag: (() => void)[]; 'on time': { ports: (id: number) => string; readonly id: boolean } } | null)[]>>
type Case108 = Expect<Equal<DeepRequired<{ readonly 0?: { fare?: false; readonly 'on time'?: number }; readonly ''?: { prototype: 7; getTime: 7; a?: 7 } }>, { readonly 0: { fare: false; readonly 'on time': number }; readonly '': { prototype: 7; getTime: 7; a: 7 } }>>
type Case109 = Expect<Equal<DeepRequired<Entry12>, { '7': { 'a.b': (id: number) => string; name: () => void }; Id: {} }>>
type Case110 = Expect<Equal<DeepRequired<{ ''?: { map: () => void; push: () => void; a?: 7 }; _tag?: Entry13 }>, { '': { map: () => void; push: () => void; a: 7 }; _tag: { name: string; message: string; a: 7 } }>>
type Case111 = Expect<Equal<DeepRequired<{ a?: { a?: { a?: { a?: { a?: { a?: { a?: { a?: { a?: { a?: { a?: { a?: { a?: { a?: { a?: { a?: 7 } } } } } } } } } } } } } } } }>, { a: { a: { a: { a: { a: { a: { a: { a: { a: { a: { a: { a: { a: { a: { a: { a: 7 } } } } } } } } } } } } } } } }>>
type Case112 = Expect<Equal<DeepRequired<Entry14>, { name: true | string; été: { '': (given: { readonly at?: 7 }) => { to: 7 }; readonly 'on time': bigint } }>>
type Case113 = Expect<Equal<DeepRequired<{ readonly [tag]?: {}; [mark]?: { prototype: 7; getTime: 7; a?: 7 } }>, { readonly [tag]: {}; [mark]: { prototype: 7; getTime: 7; a: 7 } }>>
type Case114 = Expect<Equal<DeepRequired<{ readonly 12: { 0: string; length: 1; a?: 7 } | Date; 1?: { id?: { fare?: { (at: 0): 0; (at: 1): 1 } }; Id?: { 12?: bigint; 1?: () => void } } }>, { readonly 12: { 0: string; length: 1; a: 7 } | Date; 1: { id: { fare: { (at: 0): 0; (at: 1): 1 } }; Id: { 12: bigint; 1: () => void } } }>>
type Case115 = Expect<Equal<DeepRequired<Entry16>, { prototype: readonly (0 | null)[]; '': { readonly 0: symbol; _tag: { (at: 0): 0; (at: 1): 1 }[] } }>>
type Case116 = Expect<Equal<DeepRequired<{ ''?: { 0?: string; 1: { (at: number): string; label: string } }; 12: { 'first-class'?: boolean; [tag]?: unknown } }>, { '': { 0: string; 1: { (at: number): string; label: string } }; 12: { 'first-class': boolean; [tag]: unknown } }>>
type Case117 = Expect<Equal<DeepRequired<{ readonly 1?: { 1?: bigint; readonly [mark]: Entry }; 1.5?: { name: string; message: string; a?: 7 } }>, { readonly 1: { 1: bigint; readonly [mark]: {} }; 1.5: { name: string; message: string; a: 7 } }>>
type Case118 = Expect<Equal<DeepRequired<Entry17>, { [mark]: ((id: number) => string) | (<Item>(item: Item) => Item); 'first-class': { prototype: { (at: number): string; label: string }; '7': (given: { readonly at?: 7 }) => { to: 7 } } }>>
