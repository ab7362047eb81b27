// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. f268496e7449
import type { Equal, Expect } from '@type-challenges/utils'
import type { DeepRequired } from './template'

interface Entry { été?: false; Id?: number }
interface Entry2 { 'on time': false }
interface Entry3 { _tag?: Date }
interface Entry4 { readonly size: { deck?: true } }
declare const tag: unique symbol
interface Entry5 { name: string; length: number; a?: 7 }
interface Entry6 {}
interface Entry7 { name: string; message: string; a?: 7 }
interface Entry8 { 1?: (id: number) => string; 12?: { (at: number): string; label: string } }
declare const mark: unique symbol
interface Entry9 { deck?: null; [mark]?: symbol }
interface Entry10 { length?: 0; ports?: number }
interface Entry11 { id?: { Id?: 'Oban'; deck?: { (at: 0): 0; (at: 1): 1 } }; ''?: 'Oban' }
interface Entry12 { 'on time'?: { readonly 'on time': number; length: boolean } }
interface Entry13 { 'first-class'?: string }
interface Entry14 { 0: string; length: 1; a?: 7 }
interface Entry15 { port: Entry14; constructor?: (() => void)[] }
interface Entry16 { port: { (at: 0): 0; (at: 1): 1 } }
interface Entry17 { getTime: () => number; toISOString: () => string; a?: 7 }
interface Entry18 { readonly then?: boolean; readonly toString?: { name: string; message: string; a?: 7 } }
interface Entry19 { [tag]: Entry18; toString?: { prototype: false; readonly 'a.b': bigint } }

type Case1 = Expect<Equal<DeepRequired<0>, 0>>
type Case2 = Expect<Equal<DeepRequired<[]>, []>>
type Case3 = Expect<Equal<DeepRequired<{}>, {}>>
type Case4 = Expect<Equal<DeepRequired<0[]>, 0[]>>
type Case5 = Expect<Equal<DeepRequired<''[]>, ''[]>>
type Case6 = Expect<Equal<DeepRequired<Date>, Date>>
type Case7 = Expect<Equal<DeepRequired<{}[]>, {}[]>>
type Case8 = Expect<Equal<DeepRequired<Date[]>, Date[]>>
type Case9 = Expect<Equal<DeepRequired<bigint>, bigint>>
type Case10 = Expect<Equal<DeepRequired<symbol[]>, symbol[]>>
type Case11 = Expect<Equal<DeepRequired<0 | bigint>, 0 | bigint>>
type Case12 = Expect<Equal<DeepRequired<bigint[][]>, bigint[][]>>
type Case13 = Expect<Equal<DeepRequired<'' | boolean>, '' | boolean>>
type Case14 = Expect<Equal<DeepRequired<(7 | null)[]>, (7 | null)[]>>
type Case15 = Expect<Equal<DeepRequired<'Oban' | false>, 'Oban' | false>>
type Case16 = Expect<Equal<DeepRequired<('' | null)[][]>, ('' | null)[][]>>
type Case17 = Expect<Equal<DeepRequired<(() => void) | 7>, (() => void) | 7>>
type Case18 = Expect<Equal<DeepRequired<('Oban' | null)[]>, ('Oban' | null)[]>>
type Case19 = Expect<Equal<DeepRequired<(0 | undefined)[]>, (0 | undefined)[]>>
type Case20 = Expect<Equal<DeepRequired<[7, { a?: [7?] }]>, [7, { a: [7] }]>>
type Case21 = Expect<Equal<DeepRequired<{} | readonly 7[]>, {} | readonly 7[]>>
type Case22 = Expect<Equal<DeepRequired<({} | undefined)[]>, ({} | undefined)[]>>
type Case23 = Expect<Equal<DeepRequired<[1 | undefined, 2?]>, [1 | undefined, 2]>>
type Case24 = Expect<Equal<DeepRequired<[1, 2?][] | [[3?]?]>, [1, 2][] | [[3]]>>
type Case25 = Expect<Equal<DeepRequired<{ '7'?: ''; id: 7 }>, { '7': ''; id: 7 }>>
type Case26 = Expect<Equal<DeepRequired<{ constructor?: 7 }>, { constructor: 7 }>>
type Case27 = Expect<Equal<DeepRequired<[(7 | undefined)[]?]>, [(7 | undefined)[]]>>
type Case28 = Expect<Equal<DeepRequired<symbol | null | null>, symbol | null | null>>
type Case29 = Expect<Equal<DeepRequired<readonly { 1?: '' }[]>, readonly { 1: '' }[]>>
type Case30 = Expect<Equal<DeepRequired<{} | { 1.5?: number }>, {} | { 1.5: number }>>
type Case31 = Expect<Equal<DeepRequired<[{ a?: 7 } | undefined]>, [{ a: 7 } | undefined]>>
type Case32 = Expect<Equal<DeepRequired<boolean[] | (() => void)>, boolean[] | (() => void)>>
type Case33 = Expect<Equal<DeepRequired<readonly (Date | null)[]>, readonly (Date | null)[]>>
type Case34 = Expect<Equal<DeepRequired<readonly string[] | ''[]>, readonly string[] | ''[]>>
type Case35 = Expect<Equal<DeepRequired<{ 1.5?: 0; port?: true }>, { 1.5: 0; port: true }>>
type Case36 = Expect<Equal<DeepRequired<{ 12: { lastStop?: 0 } }>, { 12: { lastStop: 0 } }>>
type Case37 = Expect<Equal<DeepRequired<(unknown[] | undefined)[]>, (unknown[] | undefined)[]>>
type Case38 = Expect<Equal<DeepRequired<({ Id?: true } | false)[]>, ({ Id: true } | false)[]>>
type Case39 = Expect<Equal<DeepRequired<(bigint | undefined)[] | {}>, (bigint | undefined)[] | {}>>
type Case40 = Expect<Equal<DeepRequired<((7 | undefined)[] | null)[]>, ((7 | undefined)[] | null)[]>>
type Case41 = Expect<Equal<DeepRequired<readonly ('' | Date | null)[]>, readonly ('' | Date | null)[]>>
type Case42 = Expect<Equal<DeepRequired<(<Item>(item: Item) => Item)[]>, (<Item>(item: Item) => Item)[]>>
type Case43 = Expect<Equal<DeepRequired<readonly [({ a?: 7 } | null)?]>, readonly [{ a: 7 } | null]>>
type Case44 = Expect<Equal<DeepRequired<[unknown, Date?, (() => void)?]>, [unknown, Date, () => void]>>
type Case45 = Expect<Equal<DeepRequired<{ '': boolean; length: 'Oban' }>, { '': boolean; length: 'Oban' }>>
type Case46 = Expect<Equal<DeepRequired<{ 0: string; length: 1; a?: 7 }>, { 0: string; length: 1; a: 7 }>>
type Case47 = Expect<Equal<DeepRequired<7 | (<Item>(item: Item) => Item)>, 7 | (<Item>(item: Item) => Item)>>
type Case48 = Expect<Equal<DeepRequired<readonly 'Oban'[] | (() => void)>, readonly 'Oban'[] | (() => void)>>
type Case49 = Expect<Equal<DeepRequired<({ length?: unknown } | null)[][]>, ({ length: unknown } | null)[][]>>
type Case50 = Expect<Equal<DeepRequired<{ a?: { a?: { a?: { a?: 7 } } } }>, { a: { a: { a: { a: 7 } } } }>>
type Case51 = Expect<Equal<DeepRequired<{ name?: Date; '7'?: bigint } | {}>, { name: Date; '7': bigint } | {}>>
type Case52 = Expect<Equal<DeepRequired<(readonly (symbol | undefined)[])[]>, (readonly (symbol | undefined)[])[]>>
type Case53 = Expect<Equal<DeepRequired<{ readonly 'a.b'?: { name: Date } }>, { readonly 'a.b': { name: Date } }>>
type Case54 = Expect<Equal<DeepRequired<readonly (null | true | undefined)[]>, readonly (null | true | undefined)[]>>
type Case55 = Expect<Equal<DeepRequired<{ name?: true; 1?: bigint } | string>, { name: true; 1: bigint } | string>>
type Case56 = Expect<Equal<DeepRequired<{ 'a.b'?: 'Oban' | string; 1.5?: {} }>, { 'a.b': 'Oban' | string; 1.5: {} }>>
type Case57 = Expect<Equal<DeepRequired<{ id?: boolean; then?: () => void }[]>, { id: boolean; then: () => void }[]>>
type Case58 = Expect<Equal<DeepRequired<{ size: {}; readonly 0: 7 | boolean }>, { size: {}; readonly 0: 7 | boolean }>>
type Case59 = Expect<Equal<DeepRequired<readonly { Id?: 7; readonly id?: '' }[]>, readonly { Id: 7; readonly id: '' }[]>>
type Case60 = Expect<Equal<DeepRequired<{ readonly x: { prototype: 7; a?: 7 } }>, { readonly x: { prototype: 7; a: 7 } }>>
type Case61 = Expect<Equal<DeepRequired<{ toString?: { readonly 12?: number } }>, { toString: { readonly 12: number } }>>
type Case62 = Expect<Equal<DeepRequired<{} | { port: false; readonly 1.5: Date }>, {} | { port: false; readonly 1.5: Date }>>
type Case63 = Expect<Equal<DeepRequired<(((id: number) => string) | (() => void))[]>, (((id: number) => string) | (() => void))[]>>
type Case64 = Expect<Equal<DeepRequired<{ length: number; a?: 7 } | (() => void) | 0>, { length: number; a: 7 } | (() => void) | 0>>
type Case65 = Expect<Equal<DeepRequired<{ ports?: {}; port?: { été: null; 1.5: 7 } }>, { ports: {}; port: { été: null; 1.5: 7 } }>>
type Case66 = Expect<Equal<DeepRequired<((given: { readonly at?: 7 }) => { to: 7 })[]>, ((given: { readonly at?: 7 }) => { to: 7 })[]>>
type Case67 = Expect<Equal<DeepRequired<{ 0?: null[]; readonly '': (unknown | null)[] }>, { 0: null[]; readonly '': (unknown | null)[] }>>
type Case68 = Expect<Equal<DeepRequired<{ ports: { (at: 0): 0; (at: 1): 1 } | undefined }>, { ports: { (at: 0): 0; (at: 1): 1 } | undefined }>>
type Case69 = Expect<Equal<DeepRequired<Entry>, { été: false; Id: number }>>
type Case70 = Expect<Equal<DeepRequired<({ fare: Date; name?: bigint } | null | undefined)[]>, ({ fare: Date; name: bigint } | null | undefined)[]>>
type Case71 = Expect<Equal<DeepRequired<({ '': 0; 'first-class'?: () => void } | undefined)[]>, ({ '': 0; 'first-class': () => void } | undefined)[]>>
type Case72 = Expect<Equal<DeepRequired<readonly ({ 0: () => void; 12: () => void } | null)[]>, readonly ({ 0: () => void; 12: () => void } | null)[]>>
type Case73 = Expect<Equal<DeepRequired<{ fare?: Entry2 }>, { fare: { 'on time': false } }>>
type Case74 = Expect<Equal<DeepRequired<(Entry3 | undefined)[]>, ({ _tag: Date } | undefined)[]>>
type Case75 = Expect<Equal<DeepRequired<{ '': bigint } | string | (<Item>(item: Item) => Item)>, { '': bigint } | string | (<Item>(item: Item) => Item)>>
type Case76 = Expect<Equal<DeepRequired<{ '7': { constructor?: () => void; 'on time': Date } }>, { '7': { constructor: () => void; 'on time': Date } }>>
type Case77 = Expect<Equal<DeepRequired<Entry4>, { readonly size: { deck: true } }>>
type Case78 = Expect<Equal<DeepRequired<{ readonly été: {}; constructor?: bigint | (() => void) }>, { readonly été: {}; constructor: bigint | (() => void) }>>
type Case79 = Expect<Equal<DeepRequired<{ deck: { (at: 0): 0; (at: 1): 1 }; x?: 7 } | 0 | null | 0>, { deck: { (at: 0): 0; (at: 1): 1 }; x: 7 } | 0 | null | 0>>
type Case80 = Expect<Equal<DeepRequired<{ 0?: null[]; _tag?: { 'a.b'?: () => void } } | (() => void)>, { 0: null[]; _tag: { 'a.b': () => void } } | (() => void)>>
type Case81 = Expect<Equal<DeepRequired<({ [tag]?: true } | null)[]>, ({ [tag]: true } | null)[]>>
type Case82 = Expect<Equal<DeepRequired<{ ports?: {}; x?: { '': bigint; readonly fare: () => void } }>, { ports: {}; x: { '': bigint; readonly fare: () => void } }>>
type Case83 = Expect<Equal<DeepRequired<{ then?: { port?: unknown; prototype: (id: number) => string } }>, { then: { port: unknown; prototype: (id: number) => string } }>>
type Case84 = Expect<Equal<DeepRequired<{ Id: { size: number; has: () => boolean; get: () => void; a?: 7 } }>, { Id: { size: number; has: () => boolean; get: () => void; a: 7 } }>>
type Case85 = Expect<Equal<DeepRequired<{ 12?: unknown; toString?: ((id: number) => string) | string } | null>, { 12: unknown; toString: ((id: number) => string) | string } | null>>
type Case86 = Expect<Equal<DeepRequired<{ x: { map: () => void; push: () => void; a?: 7 }; valueOf?: false[] }>, { x: { map: () => void; push: () => void; a: 7 }; valueOf: false[] }>>
type Case87 = Expect<Equal<DeepRequired<{ _tag: Entry5 }>, { _tag: { name: string; length: number; a: 7 } }>>
type Case88 = Expect<Equal<DeepRequired<{ '': number | { valueOf?: true }; 'on time'?: { prototype: 7; a?: 7 } }>, { '': number | { valueOf: true }; 'on time': { prototype: 7; a: 7 } }>>
type Case89 = Expect<Equal<DeepRequired<{ 0?: (() => void) | string; readonly name?: { then: () => void; a?: 7 }[] }>, { 0: (() => void) | string; readonly name: { then: () => void; a: 7 }[] }>>
type Case90 = Expect<Equal<DeepRequired<{ '7'?: {}; x?: { getTime: () => number; toISOString: () => string; a?: 7 } }>, { '7': {}; x: { getTime: () => number; toISOString: () => string; a: 7 } }>>
type Case91 = Expect<Equal<DeepRequired<{ readonly toString?: { readonly 0: Entry6 }; port: Entry6 }>, { readonly toString: { readonly 0: {} }; port: {} }>>
type Case92 = Expect<Equal<DeepRequired<({ 1.5?: (given: { readonly at?: 7 }) => { to: 7 }; prototype?: {} } | null)[]>, ({ 1.5: (given: { readonly at?: 7 }) => { to: 7 }; prototype: {} } | null)[]>>
type Case93 = Expect<Equal<DeepRequired<Entry7 | { 'a.b'?: boolean }>, { name: string; message: string; a: 7 } | { 'a.b': boolean }>>
type Case94 = Expect<Equal<DeepRequired<{ '7'?: { readonly '7'?: <Item>(item: Item) => Item; valueOf: '' } | (() => void); 'a.b'?: {} }>, { '7': { readonly '7': <Item>(item: Item) => Item; valueOf: '' } | (() => void); 'a.b': {} }>>
type Case95 = Expect<Equal<DeepRequired<{ valueOf?: { valueOf: null; Id: () => void }; été?: { name: string; message: string; a?: 7 } }>, { valueOf: { valueOf: null; Id: () => void }; été: { name: string; message: string; a: 7 } }>>
type Case96 = Expect<Equal<DeepRequired<Entry8>, { 1: (id: number) => string; 12: { (at: number): string; label: string } }>>
type Case97 = Expect<Equal<DeepRequired<{ 'on time'?: Entry9 }>, { 'on time': { deck: null; [mark]: symbol } }>>
type Case98 = Expect<Equal<DeepRequired<{ valueOf: { length: number; a?: 7 }; readonly 1: Entry10 }>, { valueOf: { length: number; a: 7 }; readonly 1: { length: 0; ports: number } }>>
type Case99 = Expect<Equal<DeepRequired<{ readonly été?: { (at: number): string; label: string } | null; length?: { lastStop?: number; _tag?: 7 } }>, { readonly été: { (at: number): string; label: string } | null; length: { lastStop: number; _tag: 7 } }>>
type Case100 = Expect<Equal<DeepRequired<{ readonly '7'?: { (at: number): string; label: string } | undefined; id: Entry6 | null }>, { readonly '7': Exclude<{ (at: number): string; label: string } | undefined, undefined>; id: {} | null }>>
type Case101 = Expect<Equal<DeepRequired<(Entry11 | undefined)[]>, ({ id: { Id: 'Oban'; deck: { (at: 0): 0; (at: 1): 1 } }; '': 'Oban' } | undefined)[]>>
type Case102 = Expect<Equal<DeepRequired<{ id: { été?: string }; [tag]: { (at: number): string; label: string } | null }>, { id: { été: string }; [tag]: { (at: number): string; label: string } | null }>>
type Case103 = Expect<Equal<DeepRequired<{ x?: ((id: number) => string) | null | undefined; _tag?: { readonly prototype?: Date; Id?: () => void } | null }>, { x: Exclude<((id: number) => string) | null | undefined, undefined>; _tag: { readonly prototype: Date; Id: () => void } | null }>>
type Case104 = Expect<Equal<DeepRequired<Entry12 | { readonly then?: symbol }>, { 'on time': { readonly 'on time': number; length: boolean } } | { readonly then: symbol }>>
type Case105 = Expect<Equal<DeepRequired<Entry13 | { call: () => void; apply: () => void; bind: () => void; a?: 7 }>, { 'first-class': string } | { call: () => void; apply: () => void; bind: () => void; a: 7 }>>
type Case106 = Expect<Equal<DeepRequired<Entry15>, { port: { 0: string; length: 1; a: 7 }; constructor: (() => void)[] }>>
type Case107 = Expect<Equal<DeepRequired<{ fare?: Entry16; readonly 'first-class'?: { prototype?: 0; '7': symbol } }>, { fare: { port: { (at: 0): 0; (at: 1): 1 } }; readonly 'first-class': { prototype: 0; '7': symbol } }>>
type Case108 = Expect<Equal<DeepRequired<{ a?: { a?: { a?: { a?: { a?: { a?: { a?: { a?: { a?: { a?: { a?: { a?: { a?: { a?: { a?: { a?: 7 } } } } } } } } } } } } } } } }>, { a: { a: { a: { a: { a: { a: { a: { a: { a: { a: { a: { a: { a: { a: { a: { a: 7 } } } } } } } } } } } } } } } }>>
type Case109 = Expect<Equal<DeepRequired<{ readonly lastStop?: { readonly [mark]?: { (at: number): string; label: string } }; size?: 0[] }>, { readonly lastStop: { readonly [mark]: { (at: number): string; label: string } }; size: 0[] }>>
type Case110 = Expect<Equal<DeepRequired<{ [mark]?: (given: { readonly at?: 7 }) => { to: 7 }; [tag]?: Date } | undefined>, { [mark]: (given: { readonly at?: 7 }) => { to: 7 }; [tag]: Date } | undefined>>
type Case111 = Expect<Equal<DeepRequired<Entry17 | { x: { 1?: 'Oban'; size: 7 }; '': { readonly prototype?: boolean } }>, { getTime: () => number; toISOString: () => string; a: 7 } | { x: { 1: 'Oban'; size: 7 }; '': { readonly prototype: boolean } }>>
type Case112 = Expect<Equal<DeepRequired<{ 'first-class'?: { 1.5?: {}; name: { 0: string; length: 1; a?: 7 } }; id: { ''?: { (at: 0): 0; (at: 1): 1 }; toString: (given: { readonly at?: 7 }) => { to: 7 } } }>, { 'first-class': { 1.5: {}; name: { 0: string; length: 1; a: 7 } }; id: { '': { (at: 0): 0; (at: 1): 1 }; toString: (given: { readonly at?: 7 }) => { to: 7 } } }>>
type Case113 = Expect<Equal<DeepRequired<Entry19>, { [tag]: { readonly then: boolean; readonly toString: { name: string; message: string; a: 7 } }; toString: { prototype: false; readonly 'a.b': bigint } }>>
