// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 4e832cf7403e
import type { Equal, Expect } from '@type-challenges/utils'
import type { DeepRequired } from './template'

interface Entry { 1: 0 }
interface Entry2 { then?: bigint; 0?: () => void }
interface Entry3 { then: number; 'first-class': symbol }
declare const tag: unique symbol
interface Entry4 {}
interface Entry5 { deck?: bigint }
interface Entry6 { constructor?: Entry5 }
interface Entry7 { 'on time': string; port?: <Item>(item: Item) => Item }
interface Entry8 { lastStop?: 0[]; readonly 'first-class'?: { then: () => void; at?: 7 } }
interface Entry9 { readonly toString: { call: () => void; at?: 7 }; readonly id?: unknown[] }
interface Entry10 { readonly lastStop?: boolean }
declare const mark: unique symbol
interface Entry11 { [mark]?: { (at: number): string; label: string } }
interface Entry12 { constructor?: { [mark]?: string | 7 }; 12: readonly (7 | undefined)[] }
interface Entry13 { id: { (at: 0): 0; (at: 1): 1 } | (() => void) }
interface Entry14 { readonly port?: () => void; toString?: number }

type Case1 = Expect<Equal<DeepRequired<0>, 0>>
type Case2 = Expect<Equal<DeepRequired<''>, ''>>
type Case3 = Expect<Equal<DeepRequired<[]>, []>>
type Case4 = Expect<Equal<DeepRequired<{}>, {}>>
type Case5 = Expect<Equal<DeepRequired<0[]>, 0[]>>
type Case6 = Expect<Equal<DeepRequired<''[]>, ''[]>>
type Case7 = Expect<Equal<DeepRequired<null>, null>>
type Case8 = Expect<Equal<DeepRequired<{}[]>, {}[]>>
type Case9 = Expect<Equal<DeepRequired<Date[]>, Date[]>>
type Case10 = Expect<Equal<DeepRequired<true[]>, true[]>>
type Case11 = Expect<Equal<DeepRequired<0 | null>, 0 | null>>
type Case12 = Expect<Equal<DeepRequired<'Oban' | 7>, 'Oban' | 7>>
type Case13 = Expect<Equal<DeepRequired<7 | boolean>, 7 | boolean>>
type Case14 = Expect<Equal<DeepRequired<readonly {}[]>, readonly {}[]>>
type Case15 = Expect<Equal<DeepRequired<(() => void)[]>, (() => void)[]>>
type Case16 = Expect<Equal<DeepRequired<(symbol | 0)[]>, (symbol | 0)[]>>
type Case17 = Expect<Equal<DeepRequired<{ 'a.b': 7 }[]>, { 'a.b': 7 }[]>>
type Case18 = Expect<Equal<DeepRequired<(Date | null)[]>, (Date | null)[]>>
type Case19 = Expect<Equal<DeepRequired<readonly ''[][]>, readonly ''[][]>>
type Case20 = Expect<Equal<DeepRequired<(0 | undefined)[]>, (0 | undefined)[]>>
type Case21 = Expect<Equal<DeepRequired<[7, { a?: [7?] }]>, [7, { a: [7] }]>>
type Case22 = Expect<Equal<DeepRequired<readonly 'Oban'[]>, readonly 'Oban'[]>>
type Case23 = Expect<Equal<DeepRequired<0[] | (() => void)>, 0[] | (() => void)>>
type Case24 = Expect<Equal<DeepRequired<readonly boolean[]>, readonly boolean[]>>
type Case25 = Expect<Equal<DeepRequired<[1 | undefined, 2?]>, [1 | undefined, 2]>>
type Case26 = Expect<Equal<DeepRequired<[1, 2?][] | [[3?]?]>, [1, 2][] | [[3]]>>
type Case27 = Expect<Equal<DeepRequired<({ 1?: 7 } | null)[]>, ({ 1: 7 } | null)[]>>
type Case28 = Expect<Equal<DeepRequired<[(7 | undefined)[]?]>, [(7 | undefined)[]]>>
type Case29 = Expect<Equal<DeepRequired<{ 0: 0; id?: false }>, { 0: 0; id: false }>>
type Case30 = Expect<Equal<DeepRequired<Date | false | string>, Date | false | string>>
type Case31 = Expect<Equal<DeepRequired<('Oban' | null)[] | {}>, ('Oban' | null)[] | {}>>
type Case32 = Expect<Equal<DeepRequired<[{ a?: 7 } | undefined]>, [{ a: 7 } | undefined]>>
type Case33 = Expect<Equal<DeepRequired<{ 'a.b': false | 'Oban' }>, { 'a.b': false | 'Oban' }>>
type Case34 = Expect<Equal<DeepRequired<((Date | null)[] | null)[]>, ((Date | null)[] | null)[]>>
type Case35 = Expect<Equal<DeepRequired<('' | string | undefined)[]>, ('' | string | undefined)[]>>
type Case36 = Expect<Equal<DeepRequired<((() => void) | undefined)[]>, ((() => void) | undefined)[]>>
type Case37 = Expect<Equal<DeepRequired<({} | (() => void) | null)[]>, ({} | (() => void) | null)[]>>
type Case38 = Expect<Equal<DeepRequired<{ call: () => void; at?: 7 }>, { call: () => void; at: 7 }>>
type Case39 = Expect<Equal<DeepRequired<{ toString: number | string }>, { toString: number | string }>>
type Case40 = Expect<Equal<DeepRequired<(readonly (number | null)[])[]>, (readonly (number | null)[])[]>>
type Case41 = Expect<Equal<DeepRequired<readonly [({ a?: 7 } | null)?]>, readonly [{ a: 7 } | null]>>
type Case42 = Expect<Equal<DeepRequired<((id: number) => string) | true>, ((id: number) => string) | true>>
type Case43 = Expect<Equal<DeepRequired<((true | undefined)[] | null)[]>, ((true | undefined)[] | null)[]>>
type Case44 = Expect<Equal<DeepRequired<[unknown, Date?, (() => void)?]>, [unknown, Date, () => void]>>
type Case45 = Expect<Equal<DeepRequired<{ readonly length?: '' | Date }>, { readonly length: '' | Date }>>
type Case46 = Expect<Equal<DeepRequired<({ lastStop?: symbol } | null)[]>, ({ lastStop: symbol } | null)[]>>
type Case47 = Expect<Equal<DeepRequired<{ ''?: ''; readonly id: symbol }>, { '': ''; readonly id: symbol }>>
type Case48 = Expect<Equal<DeepRequired<{ valueOf: bigint } | { id: '' }>, { valueOf: bigint } | { id: '' }>>
type Case49 = Expect<Equal<DeepRequired<{ a?: { a?: { a?: { a?: 7 } } } }>, { a: { a: { a: { a: 7 } } } }>>
type Case50 = Expect<Equal<DeepRequired<{ fare: {}; then?: { ''?: true } }>, { fare: {}; then: { '': true } }>>
type Case51 = Expect<Equal<DeepRequired<{ valueOf: 7; readonly 12?: Date }>, { valueOf: 7; readonly 12: Date }>>
type Case52 = Expect<Equal<DeepRequired<(<Item>(item: Item) => Item) | true>, (<Item>(item: Item) => Item) | true>>
type Case53 = Expect<Equal<DeepRequired<string | { length: number; at?: 7 }>, string | { length: number; at: 7 }>>
type Case54 = Expect<Equal<DeepRequired<Entry | {}>, { 1: 0 } | {}>>
type Case55 = Expect<Equal<DeepRequired<{} | readonly (number | undefined)[]>, {} | readonly (number | undefined)[]>>
type Case56 = Expect<Equal<DeepRequired<{ length?: symbol; lastStop?: 'Oban' }>, { length: symbol; lastStop: 'Oban' }>>
type Case57 = Expect<Equal<DeepRequired<(((() => void) | null)[] | undefined)[]>, (((() => void) | null)[] | undefined)[]>>
type Case58 = Expect<Equal<DeepRequired<((<Item>(item: Item) => Item) | null)[][]>, ((<Item>(item: Item) => Item) | null)[][]>>
type Case59 = Expect<Equal<DeepRequired<{ a?: { a?: { a?: { a?: { a?: 7 } } } } }>, { a: { a: { a: { a: { a: 7 } } } } }>>
type Case60 = Expect<Equal<DeepRequired<{ readonly ''?: { 1?: Date; seats?: 0 } }>, { readonly '': { 1: Date; seats: 0 } }>>
type Case61 = Expect<Equal<DeepRequired<{ readonly toString?: 'Oban'; fare?: '' }>, { readonly toString: 'Oban'; fare: '' }>>
type Case62 = Expect<Equal<DeepRequired<readonly ((() => void) | boolean | null)[]>, readonly ((() => void) | boolean | null)[]>>
type Case63 = Expect<Equal<DeepRequired<(((id: number) => string) | (() => void))[]>, (((id: number) => string) | (() => void))[]>>
type Case64 = Expect<Equal<DeepRequired<{ readonly lastStop: bigint; x?: symbol[] }>, { readonly lastStop: bigint; x: symbol[] }>>
type Case65 = Expect<Equal<DeepRequired<{ then: {} } | readonly { fare?: 'Oban' }[]>, { then: {} } | readonly { fare: 'Oban' }[]>>
type Case66 = Expect<Equal<DeepRequired<readonly (Date | undefined)[] | (() => void)>, readonly (Date | undefined)[] | (() => void)>>
type Case67 = Expect<Equal<DeepRequired<readonly ({ size: number; at?: 7 } | null)[]>, readonly ({ size: number; at: 7 } | null)[]>>
type Case68 = Expect<Equal<DeepRequired<{ x: { (at: 0): 0; (at: 1): 1 } | undefined }>, { x: { (at: 0): 0; (at: 1): 1 } | undefined }>>
type Case69 = Expect<Equal<DeepRequired<{ readonly 12?: { then: () => void; at?: 7 } }>, { readonly 12: { then: () => void; at: 7 } }>>
type Case70 = Expect<Equal<DeepRequired<{ 'on time': () => void; readonly deck?: null }>, { 'on time': () => void; readonly deck: null }>>
type Case71 = Expect<Equal<DeepRequired<({ 'a.b'?: false; readonly 12?: null } | null)[]>, ({ 'a.b': false; readonly 12: null } | null)[]>>
type Case72 = Expect<Equal<DeepRequired<{ size: number; at?: 7 } | { deck?: () => void }>, { size: number; at: 7 } | { deck: () => void }>>
type Case73 = Expect<Equal<DeepRequired<'' | ((id: number) => string) | { valueOf: boolean }>, '' | ((id: number) => string) | { valueOf: boolean }>>
type Case74 = Expect<Equal<DeepRequired<{ length?: boolean; 12?: bigint } | {} | (() => void)>, { length: boolean; 12: bigint } | {} | (() => void)>>
type Case75 = Expect<Equal<DeepRequired<({ 0?: boolean; 'first-class'?: 'Oban' } | undefined)[]>, ({ 0: boolean; 'first-class': 'Oban' } | undefined)[]>>
type Case76 = Expect<Equal<DeepRequired<Entry2>, { then: bigint; 0: () => void }>>
type Case77 = Expect<Equal<DeepRequired<true[] | { (at: number): string; label: string } | symbol>, true[] | { (at: number): string; label: string } | symbol>>
type Case78 = Expect<Equal<DeepRequired<{ (at: 0): 0; (at: 1): 1 } | (<Item>(item: Item) => Item)>, { (at: 0): 0; (at: 1): 1 } | (<Item>(item: Item) => Item)>>
type Case79 = Expect<Equal<DeepRequired<{ readonly ''?: <Item>(item: Item) => Item; port?: boolean }>, { readonly '': <Item>(item: Item) => Item; port: boolean }>>
type Case80 = Expect<Equal<DeepRequired<Entry3>, { then: number; 'first-class': symbol }>>
type Case81 = Expect<Equal<DeepRequired<{ x?: {}; length?: { name: string; message: string; at?: 7 } }>, { x: {}; length: { name: string; message: string; at: 7 } }>>
type Case82 = Expect<Equal<DeepRequired<{ name?: { [tag]?: bigint } }>, { name: { [tag]: bigint } }>>
type Case83 = Expect<Equal<DeepRequired<({ (at: 0): 0; (at: 1): 1 } | ((id: number) => string) | null)[]>, ({ (at: 0): 0; (at: 1): 1 } | ((id: number) => string) | null)[]>>
type Case84 = Expect<Equal<DeepRequired<readonly (number | ((given: { readonly at?: 7 }) => { to: 7 }))[]>, readonly (number | ((given: { readonly at?: 7 }) => { to: 7 }))[]>>
type Case85 = Expect<Equal<DeepRequired<{ port?: ''[]; readonly 1?: symbol } | { readonly 'a.b': number }>, { port: ''[]; readonly 1: symbol } | { readonly 'a.b': number }>>
type Case86 = Expect<Equal<DeepRequired<{ readonly name?: ((id: number) => string) | 'Oban'; ''?: null[] }>, { readonly name: ((id: number) => string) | 'Oban'; '': null[] }>>
type Case87 = Expect<Equal<DeepRequired<{ seats: { fare: boolean }; readonly 0: { then: () => void; at?: 7 } }>, { seats: { fare: boolean }; readonly 0: { then: () => void; at: 7 } }>>
type Case88 = Expect<Equal<DeepRequired<{ 1: (bigint | null)[]; 'a.b'?: { 'on time': symbol; valueOf?: bigint } }>, { 1: (bigint | null)[]; 'a.b': { 'on time': symbol; valueOf: bigint } }>>
type Case89 = Expect<Equal<DeepRequired<{ readonly port?: { port?: {}; readonly deck: true }; fare: ('' | null)[] }>, { readonly port: { port: {}; readonly deck: true }; fare: ('' | null)[] }>>
type Case90 = Expect<Equal<DeepRequired<{ id?: Entry4; readonly constructor: { seats?: false } }[]>, { id: {}; readonly constructor: { seats: false } }[]>>
type Case91 = Expect<Equal<DeepRequired<{ valueOf?: { name?: { size: number; at?: 7 }; constructor?: Date }; 0?: 7[] }>, { valueOf: { name: { size: number; at: 7 }; constructor: Date }; 0: 7[] }>>
type Case92 = Expect<Equal<DeepRequired<Entry6>, { constructor: { deck: bigint } }>>
type Case93 = Expect<Equal<DeepRequired<Entry7[]>, { 'on time': string; port: <Item>(item: Item) => Item }[]>>
type Case94 = Expect<Equal<DeepRequired<readonly { readonly toString?: unknown; readonly deck: (id: number) => string }[]>, readonly { readonly toString: unknown; readonly deck: (id: number) => string }[]>>
type Case95 = Expect<Equal<DeepRequired<{ id: (() => void) | (() => void); deck?: unknown } | { 0: { 'first-class'?: boolean } }>, { id: (() => void) | (() => void); deck: unknown } | { 0: { 'first-class': boolean } }>>
type Case96 = Expect<Equal<DeepRequired<{ port?: { readonly fare?: null; valueOf?: unknown }; 1?: { 1?: number; length: true } }>, { port: { readonly fare: null; valueOf: unknown }; 1: { 1: number; length: true } }>>
type Case97 = Expect<Equal<DeepRequired<{ then?: { [tag]?: (id: number) => string; 'a.b': 7 } }>, { then: { [tag]: (id: number) => string; 'a.b': 7 } }>>
type Case98 = Expect<Equal<DeepRequired<Entry8>, { lastStop: 0[]; readonly 'first-class': { then: () => void; at: 7 } }>>
type Case99 = Expect<Equal<DeepRequired<{ readonly x?: { (at: 0): 0; (at: 1): 1 } | null; 'first-class'?: { call: () => void; at?: 7 } }>, { readonly x: { (at: 0): 0; (at: 1): 1 } | null; 'first-class': { call: () => void; at: 7 } }>>
type Case100 = Expect<Equal<DeepRequired<{ lastStop?: { readonly '': () => void }; readonly 0?: number | { seats: false; length?: null } }>, { lastStop: { readonly '': () => void }; readonly 0: number | { seats: false; length: null } }>>
type Case101 = Expect<Equal<DeepRequired<{ name: string; message: string; at?: 7 } | { port?: { then: boolean; constructor: () => void } }>, { name: string; message: string; at: 7 } | { port: { then: boolean; constructor: () => void } }>>
type Case102 = Expect<Equal<DeepRequired<{ readonly valueOf: { readonly 1?: symbol }; ''?: { length: number; at?: 7 } | readonly 'Oban'[] }>, { readonly valueOf: { readonly 1: symbol }; '': { length: number; at: 7 } | readonly 'Oban'[] }>>
type Case103 = Expect<Equal<DeepRequired<Entry9>, { readonly toString: { call: () => void; at: 7 }; readonly id: unknown[] }>>
type Case104 = Expect<Equal<DeepRequired<{ readonly 0?: true; readonly name?: true } | Entry10>, { readonly 0: true; readonly name: true } | { readonly lastStop: boolean }>>
type Case105 = Expect<Equal<DeepRequired<Entry11>, { [mark]: { (at: number): string; label: string } }>>
type Case106 = Expect<Equal<DeepRequired<{ lastStop?: number[]; readonly [mark]?: { deck?: ''; 'first-class'?: 7 } }>, { lastStop: number[]; readonly [mark]: { deck: ''; 'first-class': 7 } }>>
type Case107 = Expect<Equal<DeepRequired<{ 'first-class'?: {}; 'on time'?: { name?: { (at: number): string; label: string }; 'on time'?: (id: number) => string } }>, { 'first-class': {}; 'on time': { name: { (at: number): string; label: string }; 'on time': (id: number) => string } }>>
type Case108 = Expect<Equal<DeepRequired<{ a?: { a?: { a?: { a?: { a?: { a?: { a?: { a?: { a?: { a?: { a?: { a?: { a?: { a?: { a?: { a?: 7 } } } } } } } } } } } } } } } }>, { a: { a: { a: { a: { a: { a: { a: { a: { a: { a: { a: { a: { a: { a: { a: { a: 7 } } } } } } } } } } } } } } } }>>
type Case109 = Expect<Equal<DeepRequired<Entry12>, { constructor: { [mark]: string | 7 }; 12: readonly (7 | undefined)[] }>>
type Case110 = Expect<Equal<DeepRequired<{ 'first-class': { [mark]?: { (at: 0): 0; (at: 1): 1 } }; name?: { 12?: ''; fare: () => void } }>, { 'first-class': { [mark]: { (at: 0): 0; (at: 1): 1 } }; name: { 12: ''; fare: () => void } }>>
type Case111 = Expect<Equal<DeepRequired<{ [mark]?: {}; [tag]: { getTime: () => number; at?: 7 } | bigint }>, { [mark]: {}; [tag]: { getTime: () => number; at: 7 } | bigint }>>
type Case112 = Expect<Equal<DeepRequired<{ name?: Entry13; lastStop: { readonly x?: (id: number) => string; '': null } }>, { name: { id: { (at: 0): 0; (at: 1): 1 } | (() => void) }; lastStop: { readonly x: (id: number) => string; '': null } }>>
type Case113 = Expect<Equal<DeepRequired<{ readonly '': { then: () => void; at?: 7 }; 'on time'?: { name?: { readonly then?: (given: { readonly at?: 7 }) => { to: 7 }; seats: 'Oban' } } }>, { readonly '': { then: () => void; at: 7 }; 'on time': { name: { readonly then: (given: { readonly at?: 7 }) => { to: 7 }; seats: 'Oban' } } }>>
type Case114 = Expect<Equal<DeepRequired<{ 0: { getTime: () => number; at?: 7 }; [tag]: { '': (given: { readonly at?: 7 }) => { to: 7 }; 0: () => void } }>, { 0: { getTime: () => number; at: 7 }; [tag]: { '': (given: { readonly at?: 7 }) => { to: 7 }; 0: () => void } }>>
type Case115 = Expect<Equal<DeepRequired<{ readonly [tag]?: false | (() => void); then: Entry14 }>, { readonly [tag]: false | (() => void); then: { readonly port: () => void; toString: number } }>>
