// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. ce27f938007a
import type { Equal, Expect } from '@type-challenges/utils'
import type { DeepRequired } from './template'

interface Entry {}
interface Entry2 { 12: { size: number; at?: 7 } }
interface Entry3 { then?: bigint; 0?: () => void }
declare const mark: unique symbol
interface Entry4 { then?: {}; name?: Date | ((id: number) => string) }
declare const tag: unique symbol
interface Entry5 { id: <Item>(item: Item) => Item; readonly toString: Date }
interface Entry6 { lastStop?: 0[]; readonly 'first-class'?: { call: () => void; at?: 7 } }
interface Entry7 { readonly lastStop?: boolean }
interface Entry8 { 1: number }
interface Entry9 { constructor?: { [mark]?: string | 7 }; 12: readonly (7 | undefined)[] }
interface Entry10 { 1?: 0; then: {} }
interface Entry11 { seats: number }
interface Entry12 { length?: Entry10; constructor?: { id: Entry11 } }
interface Entry13 { port: () => void; readonly then: (given: { readonly at?: 7 }) => { to: 7 } }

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
type Case12 = Expect<Equal<DeepRequired<'' | true>, '' | true>>
type Case13 = Expect<Equal<DeepRequired<false | 0>, false | 0>>
type Case14 = Expect<Equal<DeepRequired<'Oban' | 7>, 'Oban' | 7>>
type Case15 = Expect<Equal<DeepRequired<7 | boolean>, 7 | boolean>>
type Case16 = Expect<Equal<DeepRequired<({} | null)[]>, ({} | null)[]>>
type Case17 = Expect<Equal<DeepRequired<Date | bigint>, Date | bigint>>
type Case18 = Expect<Equal<DeepRequired<(symbol | 0)[]>, (symbol | 0)[]>>
type Case19 = Expect<Equal<DeepRequired<(Date | null)[]>, (Date | null)[]>>
type Case20 = Expect<Equal<DeepRequired<readonly ''[][]>, readonly ''[][]>>
type Case21 = Expect<Equal<DeepRequired<[7, { a?: [7?] }]>, [7, { a: [7] }]>>
type Case22 = Expect<Equal<DeepRequired<readonly 'Oban'[]>, readonly 'Oban'[]>>
type Case23 = Expect<Equal<DeepRequired<0[] | (() => void)>, 0[] | (() => void)>>
type Case24 = Expect<Equal<DeepRequired<true[] | undefined>, true[] | undefined>>
type Case25 = Expect<Equal<DeepRequired<[1 | undefined, 2?]>, [1 | undefined, 2]>>
type Case26 = Expect<Equal<DeepRequired<[1, 2?][] | [[3?]?]>, [1, 2][] | [[3]]>>
type Case27 = Expect<Equal<DeepRequired<({ 1?: 7 } | null)[]>, ({ 1: 7 } | null)[]>>
type Case28 = Expect<Equal<DeepRequired<[(7 | undefined)[]?]>, [(7 | undefined)[]]>>
type Case29 = Expect<Equal<DeepRequired<('Oban' | null)[] | {}>, ('Oban' | null)[] | {}>>
type Case30 = Expect<Equal<DeepRequired<readonly ('' | null)[]>, readonly ('' | null)[]>>
type Case31 = Expect<Equal<DeepRequired<{ port?: '' | bigint }>, { port: '' | bigint }>>
type Case32 = Expect<Equal<DeepRequired<[{ a?: 7 } | undefined]>, [{ a: 7 } | undefined]>>
type Case33 = Expect<Equal<DeepRequired<readonly (Date | null)[]>, readonly (Date | null)[]>>
type Case34 = Expect<Equal<DeepRequired<((Date | null)[] | null)[]>, ((Date | null)[] | null)[]>>
type Case35 = Expect<Equal<DeepRequired<readonly (number | null)[]>, readonly (number | null)[]>>
type Case36 = Expect<Equal<DeepRequired<readonly number[] | null[]>, readonly number[] | null[]>>
type Case37 = Expect<Equal<DeepRequired<('' | string | undefined)[]>, ('' | string | undefined)[]>>
type Case38 = Expect<Equal<DeepRequired<(0 | null)[] | (() => void)>, (0 | null)[] | (() => void)>>
type Case39 = Expect<Equal<DeepRequired<{ 1: 7; readonly deck?: 0 }>, { 1: 7; readonly deck: 0 }>>
type Case40 = Expect<Equal<DeepRequired<((() => void) | undefined)[]>, ((() => void) | undefined)[]>>
type Case41 = Expect<Equal<DeepRequired<((id: number) => string) | 7>, ((id: number) => string) | 7>>
type Case42 = Expect<Equal<DeepRequired<readonly [({ a?: 7 } | null)?]>, readonly [{ a: 7 } | null]>>
type Case43 = Expect<Equal<DeepRequired<((true | undefined)[] | null)[]>, ((true | undefined)[] | null)[]>>
type Case44 = Expect<Equal<DeepRequired<[unknown, Date?, (() => void)?]>, [unknown, Date, () => void]>>
type Case45 = Expect<Equal<DeepRequired<{ ''?: ''; readonly id: symbol }>, { '': ''; readonly id: symbol }>>
type Case46 = Expect<Equal<DeepRequired<{ valueOf: bigint } | { id: '' }>, { valueOf: bigint } | { id: '' }>>
type Case47 = Expect<Equal<DeepRequired<{} | { readonly length: bigint }>, {} | { readonly length: bigint }>>
type Case48 = Expect<Equal<DeepRequired<{ a?: { a?: { a?: { a?: 7 } } } }>, { a: { a: { a: { a: 7 } } } }>>
type Case49 = Expect<Equal<DeepRequired<{ getTime: () => number; at?: 7 }>, { getTime: () => number; at: 7 }>>
type Case50 = Expect<Equal<DeepRequired<{ then: () => void; at?: 7 } | {}>, { then: () => void; at: 7 } | {}>>
type Case51 = Expect<Equal<DeepRequired<{ 12: number; 'on time'?: unknown }>, { 12: number; 'on time': unknown }>>
type Case52 = Expect<Equal<DeepRequired<readonly Entry[]>, readonly {}[]>>
type Case53 = Expect<Equal<DeepRequired<string | { call: () => void; at?: 7 }>, string | { call: () => void; at: 7 }>>
type Case54 = Expect<Equal<DeepRequired<(<Item>(item: Item) => Item) | '' | {}>, (<Item>(item: Item) => Item) | '' | {}>>
type Case55 = Expect<Equal<DeepRequired<{ length?: symbol; lastStop?: 'Oban' }>, { length: symbol; lastStop: 'Oban' }>>
type Case56 = Expect<Equal<DeepRequired<(((() => void) | null)[] | undefined)[]>, (((() => void) | null)[] | undefined)[]>>
type Case57 = Expect<Equal<DeepRequired<{ 'first-class'?: false | (() => void) }>, { 'first-class': false | (() => void) }>>
type Case58 = Expect<Equal<DeepRequired<{ then?: { toString?: null }; deck: {} }>, { then: { toString: null }; deck: {} }>>
type Case59 = Expect<Equal<DeepRequired<((<Item>(item: Item) => Item) | null)[][]>, ((<Item>(item: Item) => Item) | null)[][]>>
type Case60 = Expect<Equal<DeepRequired<({ 0: null; port?: () => void } | null)[]>, ({ 0: null; port: () => void } | null)[]>>
type Case61 = Expect<Equal<DeepRequired<({ readonly seats?: unknown[] } | null)[]>, ({ readonly seats: unknown[] } | null)[]>>
type Case62 = Expect<Equal<DeepRequired<readonly (7 | undefined)[] | (() => void)>, readonly (7 | undefined)[] | (() => void)>>
type Case63 = Expect<Equal<DeepRequired<{ a?: { a?: { a?: { a?: { a?: 7 } } } } }>, { a: { a: { a: { a: { a: 7 } } } } }>>
type Case64 = Expect<Equal<DeepRequired<{ readonly ''?: { 1?: Date; seats?: 0 } }>, { readonly '': { 1: Date; seats: 0 } }>>
type Case65 = Expect<Equal<DeepRequired<readonly ((() => void) | boolean | null)[]>, readonly ((() => void) | boolean | null)[]>>
type Case66 = Expect<Equal<DeepRequired<(((id: number) => string) | (() => void))[]>, (((id: number) => string) | (() => void))[]>>
type Case67 = Expect<Equal<DeepRequired<{ readonly lastStop: bigint; x?: symbol[] }>, { readonly lastStop: bigint; x: symbol[] }>>
type Case68 = Expect<Equal<DeepRequired<{ then: {} } | readonly { fare?: 'Oban' }[]>, { then: {} } | readonly { fare: 'Oban' }[]>>
type Case69 = Expect<Equal<DeepRequired<{ x: { (at: 0): 0; (at: 1): 1 } | undefined }>, { x: { (at: 0): 0; (at: 1): 1 } | undefined }>>
type Case70 = Expect<Equal<DeepRequired<readonly ({ length: number; at?: 7 } | null)[]>, readonly ({ length: number; at: 7 } | null)[]>>
type Case71 = Expect<Equal<DeepRequired<{ (at: number): string; label: string }[] | {}>, { (at: number): string; label: string }[] | {}>>
type Case72 = Expect<Equal<DeepRequired<{ readonly constructor?: { valueOf?: boolean } }>, { readonly constructor: { valueOf: boolean } }>>
type Case73 = Expect<Equal<DeepRequired<{ a?: { a?: { a?: { a?: { a?: { a?: 7 } } } } } }>, { a: { a: { a: { a: { a: { a: 7 } } } } } }>>
type Case74 = Expect<Equal<DeepRequired<(number | undefined)[] | (false | string | null)[]>, (number | undefined)[] | (false | string | null)[]>>
type Case75 = Expect<Equal<DeepRequired<{ readonly 'a.b'?: { lastStop: true }; x: false[] }>, { readonly 'a.b': { lastStop: true }; x: false[] }>>
type Case76 = Expect<Equal<DeepRequired<{ toString?: (id: number) => string; port?: string }>, { toString: (id: number) => string; port: string }>>
type Case77 = Expect<Equal<DeepRequired<(({ (at: 0): 0; (at: 1): 1 } | undefined)[] | null)[]>, (({ (at: 0): 0; (at: 1): 1 } | undefined)[] | null)[]>>
type Case78 = Expect<Equal<DeepRequired<(readonly (((id: number) => string) | undefined)[])[]>, (readonly (((id: number) => string) | undefined)[])[]>>
type Case79 = Expect<Equal<DeepRequired<{ 'a.b'?: (given: { readonly at?: 7 }) => { to: 7 } }>, { 'a.b': (given: { readonly at?: 7 }) => { to: 7 } }>>
type Case80 = Expect<Equal<DeepRequired<Entry2>, { 12: { size: number; at: 7 } }>>
type Case81 = Expect<Equal<DeepRequired<Entry3>, { then: bigint; 0: () => void }>>
type Case82 = Expect<Equal<DeepRequired<({ (at: 0): 0; (at: 1): 1 } | ((id: number) => string) | null)[]>, ({ (at: 0): 0; (at: 1): 1 } | ((id: number) => string) | null)[]>>
type Case83 = Expect<Equal<DeepRequired<{ port?: ''[]; readonly 1?: symbol } | { readonly 'a.b': number }>, { port: ''[]; readonly 1: symbol } | { readonly 'a.b': number }>>
type Case84 = Expect<Equal<DeepRequired<{ readonly name?: ((id: number) => string) | 'Oban'; ''?: null[] }>, { readonly name: ((id: number) => string) | 'Oban'; '': null[] }>>
type Case85 = Expect<Equal<DeepRequired<({ 'on time'?: false; 'a.b'?: { (at: 0): 0; (at: 1): 1 } } | null)[]>, ({ 'on time': false; 'a.b': { (at: 0): 0; (at: 1): 1 } } | null)[]>>
type Case86 = Expect<Equal<DeepRequired<{ readonly name?: '' | (() => void); 0?: { length: number; at?: 7 } }>, { readonly name: '' | (() => void); 0: { length: number; at: 7 } }>>
type Case87 = Expect<Equal<DeepRequired<(() => void)[] | { [mark]?: boolean }>, (() => void)[] | { [mark]: boolean }>>
type Case88 = Expect<Equal<DeepRequired<{ 1: (bigint | null)[]; 'a.b'?: { 'on time': symbol; valueOf?: bigint } }>, { 1: (bigint | null)[]; 'a.b': { 'on time': symbol; valueOf: bigint } }>>
type Case89 = Expect<Equal<DeepRequired<{ seats: { fare: boolean }; readonly 0: { getTime: () => number; at?: 7 } }>, { seats: { fare: boolean }; readonly 0: { getTime: () => number; at: 7 } }>>
type Case90 = Expect<Equal<DeepRequired<Entry4>, { then: {}; name: Date | ((id: number) => string) }>>
type Case91 = Expect<Equal<DeepRequired<{ fare?: { size: number; at?: 7 }; 'on time': { call: () => void; at?: 7 } }>, { fare: { size: number; at: 7 }; 'on time': { call: () => void; at: 7 } }>>
type Case92 = Expect<Equal<DeepRequired<{ 0?: (<Item>(item: Item) => Item) | false; deck?: { size: number; at?: 7 } }>, { 0: (<Item>(item: Item) => Item) | false; deck: { size: number; at: 7 } }>>
type Case93 = Expect<Equal<DeepRequired<{ [mark]: { toString?: true; 0?: 'Oban' } }>, { [mark]: { toString: true; 0: 'Oban' } }>>
type Case94 = Expect<Equal<DeepRequired<{ valueOf?: { name?: { size: number; at?: 7 }; constructor?: Date }; 0?: 7[] }>, { valueOf: { name: { size: number; at: 7 }; constructor: Date }; 0: 7[] }>>
type Case95 = Expect<Equal<DeepRequired<{ [tag]?: {}; 12?: { lastStop?: () => void } }>, { [tag]: {}; 12: { lastStop: () => void } }>>
type Case96 = Expect<Equal<DeepRequired<Entry5>, { id: <Item>(item: Item) => Item; readonly toString: Date }>>
type Case97 = Expect<Equal<DeepRequired<{ length: number; at?: 7 } | { port?: { then: boolean; constructor: () => void } }>, { length: number; at: 7 } | { port: { then: boolean; constructor: () => void } }>>
type Case98 = Expect<Equal<DeepRequired<readonly { toString: () => void; name: (given: { readonly at?: 7 }) => { to: 7 } }[]>, readonly { toString: () => void; name: (given: { readonly at?: 7 }) => { to: 7 } }[]>>
type Case99 = Expect<Equal<DeepRequired<{ 0?: () => void; [tag]: <Item>(item: Item) => Item }>, { 0: () => void; [tag]: <Item>(item: Item) => Item }>>
type Case100 = Expect<Equal<DeepRequired<{ id: (() => void) | (() => void); deck?: unknown } | { 0: { 'first-class'?: boolean } }>, { id: (() => void) | (() => void); deck: unknown } | { 0: { 'first-class': boolean } }>>
type Case101 = Expect<Equal<DeepRequired<{ port?: { readonly fare?: null; valueOf?: unknown }; 1?: { 1?: number; length: true } }>, { port: { readonly fare: null; valueOf: unknown }; 1: { 1: number; length: true } }>>
type Case102 = Expect<Equal<DeepRequired<{ x?: { then: () => void; at?: 7 }; '': { toString?: { getTime: () => number; at?: 7 } } }>, { x: { then: () => void; at: 7 }; '': { toString: { getTime: () => number; at: 7 } } }>>
type Case103 = Expect<Equal<DeepRequired<Entry6>, { lastStop: 0[]; readonly 'first-class': { call: () => void; at: 7 } }>>
type Case104 = Expect<Equal<DeepRequired<{ length?: { port: 'Oban'; readonly deck: (id: number) => string } | null | undefined; 12?: {} }>, { length: Exclude<{ port: 'Oban'; readonly deck: (id: number) => string } | null | undefined, undefined>; 12: {} }>>
type Case105 = Expect<Equal<DeepRequired<{ lastStop?: { readonly '': () => void }; readonly 0?: number | { seats: false; length?: null } }>, { lastStop: { readonly '': () => void }; readonly 0: number | { seats: false; length: null } }>>
type Case106 = Expect<Equal<DeepRequired<{ readonly 0?: true; readonly name?: true } | Entry7>, { readonly 0: true; readonly name: true } | { readonly lastStop: boolean }>>
type Case107 = Expect<Equal<DeepRequired<{ lastStop?: number[]; readonly [mark]?: { deck?: ''; 'first-class'?: 7 } }>, { lastStop: number[]; readonly [mark]: { deck: ''; 'first-class': 7 } }>>
type Case108 = Expect<Equal<DeepRequired<{ readonly 0: Entry8; readonly id?: { (at: number): string; label: string } | null }>, { readonly 0: { 1: number }; readonly id: { (at: number): string; label: string } | null }>>
type Case109 = Expect<Equal<DeepRequired<{ a?: { a?: { a?: { a?: { a?: { a?: { a?: { a?: { a?: { a?: { a?: { a?: { a?: { a?: { a?: { a?: 7 } } } } } } } } } } } } } } } }>, { a: { a: { a: { a: { a: { a: { a: { a: { a: { a: { a: { a: { a: { a: { a: { a: 7 } } } } } } } } } } } } } } } }>>
type Case110 = Expect<Equal<DeepRequired<Entry9>, { constructor: { [mark]: string | 7 }; 12: readonly (7 | undefined)[] }>>
type Case111 = Expect<Equal<DeepRequired<{ 'first-class': { [mark]?: { (at: 0): 0; (at: 1): 1 } }; name?: { 12?: ''; fare: () => void } }>, { 'first-class': { [mark]: { (at: 0): 0; (at: 1): 1 } }; name: { 12: ''; fare: () => void } }>>
type Case112 = Expect<Equal<DeepRequired<{ [mark]?: {}; [tag]: { getTime: () => number; at?: 7 } | bigint }>, { [mark]: {}; [tag]: { getTime: () => number; at: 7 } | bigint }>>
type Case113 = Expect<Equal<DeepRequired<Entry12>, { length: { 1: 0; then: {} }; constructor: { id: { seats: number } } }>>
type Case114 = Expect<Equal<DeepRequired<{ 0?: { constructor?: unknown; [tag]?: 0 }; ''?: { readonly 12?: { (at: number): string; label: string } } }>, { 0: { constructor: unknown; [tag]: 0 }; '': { readonly 12: { (at: number): string; label: string } } }>>
type Case115 = Expect<Equal<DeepRequired<{ readonly '': { call: () => void; at?: 7 }; 'on time'?: { name?: { readonly then?: (given: { readonly at?: 7 }) => { to: 7 }; seats: 'Oban' } } }>, { readonly '': { call: () => void; at: 7 }; 'on time': { name: { readonly then: (given: { readonly at?: 7 }) => { to: 7 }; seats: 'Oban' } } }>>
type Case116 = Expect<Equal<DeepRequired<{ readonly id?: Entry13; port?: { readonly [mark]?: false; readonly 'on time'?: symbol } }>, { readonly id: { port: () => void; readonly then: (given: { readonly at?: 7 }) => { to: 7 } }; port: { readonly [mark]: false; readonly 'on time': symbol } }>>
