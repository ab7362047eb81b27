// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 06077674b7a9
import type { Equal, Expect } from '@type-challenges/utils'
import type { DeepRequired } from './template'

interface Entry {}
declare const tag: unique symbol
interface Entry2 { then?: bigint; 0?: () => void }
declare const mark: unique symbol
interface Entry3 { readonly length?: {}; 'on time'?: string | '' }
interface Entry4 { deck?: bigint }
interface Entry5 { constructor?: Entry4 }
interface Entry6 { id: <Item>(item: Item) => Item; readonly toString: Date }
interface Entry7 { valueOf?: Date; [mark]?: boolean }
interface Entry8 { lastStop?: 0[]; readonly 'first-class'?: { call: () => void; at?: 7 } }
interface Entry9 { 1: number }
interface Entry10 { 1?: 0; then: {} }
interface Entry11 { seats: number }
interface Entry12 { length?: Entry10; constructor?: { id: Entry11 } }
interface Entry13 { id: { (at: 0): 0; (at: 1): 1 } | (() => void) }

type Case1 = Expect<Equal<DeepRequired<0>, 0>>
type Case2 = Expect<Equal<DeepRequired<''>, ''>>
type Case3 = Expect<Equal<DeepRequired<[]>, []>>
type Case4 = Expect<Equal<DeepRequired<{}>, {}>>
type Case5 = Expect<Equal<DeepRequired<0[]>, 0[]>>
type Case6 = Expect<Equal<DeepRequired<''[]>, ''[]>>
type Case7 = Expect<Equal<DeepRequired<null>, null>>
type Case8 = Expect<Equal<DeepRequired<{}[]>, {}[]>>
type Case9 = Expect<Equal<DeepRequired<Date[]>, Date[]>>
type Case10 = Expect<Equal<DeepRequired<false[]>, false[]>>
type Case11 = Expect<Equal<DeepRequired<0 | null>, 0 | null>>
type Case12 = Expect<Equal<DeepRequired<'Oban' | 7>, 'Oban' | 7>>
type Case13 = Expect<Equal<DeepRequired<7 | boolean>, 7 | boolean>>
type Case14 = Expect<Equal<DeepRequired<{ ''?: Date }>, { '': Date }>>
type Case15 = Expect<Equal<DeepRequired<(symbol | 0)[]>, (symbol | 0)[]>>
type Case16 = Expect<Equal<DeepRequired<(Date | null)[]>, (Date | null)[]>>
type Case17 = Expect<Equal<DeepRequired<readonly ''[][]>, readonly ''[][]>>
type Case18 = Expect<Equal<DeepRequired<[7, { a?: [7?] }]>, [7, { a: [7] }]>>
type Case19 = Expect<Equal<DeepRequired<readonly 'Oban'[]>, readonly 'Oban'[]>>
type Case20 = Expect<Equal<DeepRequired<readonly string[]>, readonly string[]>>
type Case21 = Expect<Equal<DeepRequired<0[] | (() => void)>, 0[] | (() => void)>>
type Case22 = Expect<Equal<DeepRequired<[1 | undefined, 2?]>, [1 | undefined, 2]>>
type Case23 = Expect<Equal<DeepRequired<[1, 2?][] | [[3?]?]>, [1, 2][] | [[3]]>>
type Case24 = Expect<Equal<DeepRequired<[(7 | undefined)[]?]>, [(7 | undefined)[]]>>
type Case25 = Expect<Equal<DeepRequired<Date | false | string>, Date | false | string>>
type Case26 = Expect<Equal<DeepRequired<('Oban' | null)[] | {}>, ('Oban' | null)[] | {}>>
type Case27 = Expect<Equal<DeepRequired<[{ a?: 7 } | undefined]>, [{ a: 7 } | undefined]>>
type Case28 = Expect<Equal<DeepRequired<readonly (Date | null)[]>, readonly (Date | null)[]>>
type Case29 = Expect<Equal<DeepRequired<{} | { 12?: () => void }>, {} | { 12: () => void }>>
type Case30 = Expect<Equal<DeepRequired<((Date | null)[] | null)[]>, ((Date | null)[] | null)[]>>
type Case31 = Expect<Equal<DeepRequired<('' | string | undefined)[]>, ('' | string | undefined)[]>>
type Case32 = Expect<Equal<DeepRequired<(0 | null)[] | (() => void)>, (0 | null)[] | (() => void)>>
type Case33 = Expect<Equal<DeepRequired<readonly (unknown | null)[]>, readonly (unknown | null)[]>>
type Case34 = Expect<Equal<DeepRequired<{ 1: 7; readonly deck?: 0 }>, { 1: 7; readonly deck: 0 }>>
type Case35 = Expect<Equal<DeepRequired<{ then: () => void; at?: 7 }>, { then: () => void; at: 7 }>>
type Case36 = Expect<Equal<DeepRequired<{ toString: number | string }>, { toString: number | string }>>
type Case37 = Expect<Equal<DeepRequired<(readonly (number | null)[])[]>, (readonly (number | null)[])[]>>
type Case38 = Expect<Equal<DeepRequired<readonly [({ a?: 7 } | null)?]>, readonly [{ a: 7 } | null]>>
type Case39 = Expect<Equal<DeepRequired<[unknown, Date?, (() => void)?]>, [unknown, Date, () => void]>>
type Case40 = Expect<Equal<DeepRequired<{ valueOf: bigint } | { id: '' }>, { valueOf: bigint } | { id: '' }>>
type Case41 = Expect<Equal<DeepRequired<{ a?: { a?: { a?: { a?: 7 } } } }>, { a: { a: { a: { a: 7 } } } }>>
type Case42 = Expect<Equal<DeepRequired<readonly ('' | null | undefined)[]>, readonly ('' | null | undefined)[]>>
type Case43 = Expect<Equal<DeepRequired<((() => void) | true | undefined)[]>, ((() => void) | true | undefined)[]>>
type Case44 = Expect<Equal<DeepRequired<(<Item>(item: Item) => Item) | true>, (<Item>(item: Item) => Item) | true>>
type Case45 = Expect<Equal<DeepRequired<{ 12: number; 'on time'?: unknown }>, { 12: number; 'on time': unknown }>>
type Case46 = Expect<Equal<DeepRequired<(Entry | null)[]>, ({} | null)[]>>
type Case47 = Expect<Equal<DeepRequired<readonly Entry[]>, readonly {}[]>>
type Case48 = Expect<Equal<DeepRequired<{ 'first-class'?: true; 0?: bigint }>, { 'first-class': true; 0: bigint }>>
type Case49 = Expect<Equal<DeepRequired<string | { call: () => void; at?: 7 }>, string | { call: () => void; at: 7 }>>
type Case50 = Expect<Equal<DeepRequired<{ length?: symbol; lastStop?: 'Oban' }>, { length: symbol; lastStop: 'Oban' }>>
type Case51 = Expect<Equal<DeepRequired<(((() => void) | null)[] | undefined)[]>, (((() => void) | null)[] | undefined)[]>>
type Case52 = Expect<Equal<DeepRequired<((false | undefined)[] | null | null)[]>, ((false | undefined)[] | null | null)[]>>
type Case53 = Expect<Equal<DeepRequired<{ length?: {}; fare: { name?: false } }>, { length: {}; fare: { name: false } }>>
type Case54 = Expect<Equal<DeepRequired<({ size: number; at?: 7 } | undefined)[]>, ({ size: number; at: 7 } | undefined)[]>>
type Case55 = Expect<Equal<DeepRequired<({ 0: null; port?: () => void } | null)[]>, ({ 0: null; port: () => void } | null)[]>>
type Case56 = Expect<Equal<DeepRequired<readonly (7 | undefined)[] | (() => void)>, readonly (7 | undefined)[] | (() => void)>>
type Case57 = Expect<Equal<DeepRequired<{ a?: { a?: { a?: { a?: { a?: 7 } } } } }>, { a: { a: { a: { a: { a: 7 } } } } }>>
type Case58 = Expect<Equal<DeepRequired<({ 1?: boolean; id?: true } | undefined)[]>, ({ 1: boolean; id: true } | undefined)[]>>
type Case59 = Expect<Equal<DeepRequired<(((id: number) => string) | (() => void))[]>, (((id: number) => string) | (() => void))[]>>
type Case60 = Expect<Equal<DeepRequired<readonly ({ fare?: boolean } | undefined)[]>, readonly ({ fare: boolean } | undefined)[]>>
type Case61 = Expect<Equal<DeepRequired<{ readonly lastStop: bigint; x?: symbol[] }>, { readonly lastStop: bigint; x: symbol[] }>>
type Case62 = Expect<Equal<DeepRequired<{ then: {} } | readonly { fare?: 'Oban' }[]>, { then: {} } | readonly { fare: 'Oban' }[]>>
type Case63 = Expect<Equal<DeepRequired<{ x: { (at: 0): 0; (at: 1): 1 } | undefined }>, { x: { (at: 0): 0; (at: 1): 1 } | undefined }>>
type Case64 = Expect<Equal<DeepRequired<{ (at: number): string; label: string }[] | {}>, { (at: number): string; label: string }[] | {}>>
type Case65 = Expect<Equal<DeepRequired<{ lastStop: { readonly '': ''; seats?: null } }>, { lastStop: { readonly '': ''; seats: null } }>>
type Case66 = Expect<Equal<DeepRequired<({ 'a.b'?: false; readonly 12?: null } | null)[]>, ({ 'a.b': false; readonly 12: null } | null)[]>>
type Case67 = Expect<Equal<DeepRequired<{ fare?: { (at: 0): 0; (at: 1): 1 }; 1: bigint }>, { fare: { (at: 0): 0; (at: 1): 1 }; 1: bigint }>>
type Case68 = Expect<Equal<DeepRequired<{ [tag]?: 0[] }>, { [tag]: 0[] }>>
type Case69 = Expect<Equal<DeepRequired<{ x: { ''?: null }; valueOf?: (boolean | null)[] }>, { x: { '': null }; valueOf: (boolean | null)[] }>>
type Case70 = Expect<Equal<DeepRequired<{ readonly 'a.b'?: { lastStop: true }; x: false[] }>, { readonly 'a.b': { lastStop: true }; x: false[] }>>
type Case71 = Expect<Equal<DeepRequired<'' | ((id: number) => string) | { valueOf: boolean }>, '' | ((id: number) => string) | { valueOf: boolean }>>
type Case72 = Expect<Equal<DeepRequired<((given: { readonly at?: 7 }) => { to: 7 }) | symbol>, ((given: { readonly at?: 7 }) => { to: 7 }) | symbol>>
type Case73 = Expect<Equal<DeepRequired<(({ (at: 0): 0; (at: 1): 1 } | undefined)[] | null)[]>, (({ (at: 0): 0; (at: 1): 1 } | undefined)[] | null)[]>>
type Case74 = Expect<Equal<DeepRequired<{ then: () => void; at?: 7 } | Date | null | undefined>, { then: () => void; at: 7 } | Date | null | undefined>>
type Case75 = Expect<Equal<DeepRequired<{ then?: { then: () => void; at?: 7 }; x?: unknown[] }>, { then: { then: () => void; at: 7 }; x: unknown[] }>>
type Case76 = Expect<Equal<DeepRequired<Entry2>, { then: bigint; 0: () => void }>>
type Case77 = Expect<Equal<DeepRequired<true[] | { (at: number): string; label: string } | symbol>, true[] | { (at: number): string; label: string } | symbol>>
type Case78 = Expect<Equal<DeepRequired<readonly ((given: { readonly at?: 7 }) => { to: 7 })[] | {}>, readonly ((given: { readonly at?: 7 }) => { to: 7 })[] | {}>>
type Case79 = Expect<Equal<DeepRequired<({ (at: 0): 0; (at: 1): 1 } | ((id: number) => string) | null)[]>, ({ (at: 0): 0; (at: 1): 1 } | ((id: number) => string) | null)[]>>
type Case80 = Expect<Equal<DeepRequired<{ readonly ''?: { (at: 0): 0; (at: 1): 1 }[]; port: 0 | string }>, { readonly '': { (at: 0): 0; (at: 1): 1 }[]; port: 0 | string }>>
type Case81 = Expect<Equal<DeepRequired<{ port?: ''[]; readonly 1?: symbol } | { readonly 'a.b': number }>, { port: ''[]; readonly 1: symbol } | { readonly 'a.b': number }>>
type Case82 = Expect<Equal<DeepRequired<(() => void)[] | { [mark]?: boolean }>, (() => void)[] | { [mark]: boolean }>>
type Case83 = Expect<Equal<DeepRequired<Entry3>, { readonly length: {}; 'on time': string | '' }>>
type Case84 = Expect<Equal<DeepRequired<{ 1: (bigint | null)[]; 'a.b'?: { 'on time': symbol; valueOf?: bigint } }>, { 1: (bigint | null)[]; 'a.b': { 'on time': symbol; valueOf: bigint } }>>
type Case85 = Expect<Equal<DeepRequired<{ seats: { fare: boolean }; readonly 0: { getTime: () => number; at?: 7 } }>, { seats: { fare: boolean }; readonly 0: { getTime: () => number; at: 7 } }>>
type Case86 = Expect<Equal<DeepRequired<{ fare?: { size: number; at?: 7 }; 'on time': { call: () => void; at?: 7 } }>, { fare: { size: number; at: 7 }; 'on time': { call: () => void; at: 7 } }>>
type Case87 = Expect<Equal<DeepRequired<{} | { lastStop: { 12?: 0; fare: { (at: number): string; label: string } } }>, {} | { lastStop: { 12: 0; fare: { (at: number): string; label: string } } }>>
type Case88 = Expect<Equal<DeepRequired<{ id?: Entry; readonly constructor: { seats?: false } }[]>, { id: {}; readonly constructor: { seats: false } }[]>>
type Case89 = Expect<Equal<DeepRequired<{ 0?: (<Item>(item: Item) => Item) | false; deck?: { size: number; at?: 7 } }>, { 0: (<Item>(item: Item) => Item) | false; deck: { size: number; at: 7 } }>>
type Case90 = Expect<Equal<DeepRequired<{ [mark]: { toString?: true; 0?: 'Oban' } }>, { [mark]: { toString: true; 0: 'Oban' } }>>
type Case91 = Expect<Equal<DeepRequired<{ valueOf?: { name?: { size: number; at?: 7 }; constructor?: Date }; 0?: 7[] }>, { valueOf: { name: { size: number; at: 7 }; constructor: Date }; 0: 7[] }>>
type Case92 = Expect<Equal<DeepRequired<Entry5>, { constructor: { deck: bigint } }>>
type Case93 = Expect<Equal<DeepRequired<bigint | false | { readonly constructor?: (id: number) => string; name?: symbol }>, bigint | false | { readonly constructor: (id: number) => string; name: symbol }>>
type Case94 = Expect<Equal<DeepRequired<Entry6>, { id: <Item>(item: Item) => Item; readonly toString: Date }>>
type Case95 = Expect<Equal<DeepRequired<{ length: number; at?: 7 } | { port?: { then: boolean; constructor: () => void } }>, { length: number; at: 7 } | { port: { then: boolean; constructor: () => void } }>>
type Case96 = Expect<Equal<DeepRequired<{ 0?: ((<Item>(item: Item) => Item) | null)[]; 'a.b'?: { length: number; at?: 7 } }>, { 0: ((<Item>(item: Item) => Item) | null)[]; 'a.b': { length: number; at: 7 } }>>
type Case97 = Expect<Equal<DeepRequired<readonly { toString: () => void; name: (given: { readonly at?: 7 }) => { to: 7 } }[]>, readonly { toString: () => void; name: (given: { readonly at?: 7 }) => { to: 7 } }[]>>
type Case98 = Expect<Equal<DeepRequired<{ id: (() => void) | (() => void); deck?: unknown } | { 0: { 'first-class'?: boolean } }>, { id: (() => void) | (() => void); deck: unknown } | { 0: { 'first-class': boolean } }>>
type Case99 = Expect<Equal<DeepRequired<{ port?: { readonly fare?: null; valueOf?: unknown }; 1?: { 1?: number; length: true } }>, { port: { readonly fare: null; valueOf: unknown }; 1: { 1: number; length: true } }>>
type Case100 = Expect<Equal<DeepRequired<{ '': (<Item>(item: Item) => Item) | ((id: number) => string); 'first-class'?: Date | null }>, { '': (<Item>(item: Item) => Item) | ((id: number) => string); 'first-class': Date | null }>>
type Case101 = Expect<Equal<DeepRequired<Entry7>, { valueOf: Date; [mark]: boolean }>>
type Case102 = Expect<Equal<DeepRequired<Entry8>, { lastStop: 0[]; readonly 'first-class': { call: () => void; at: 7 } }>>
type Case103 = Expect<Equal<DeepRequired<{ length?: { port: 'Oban'; readonly deck: (id: number) => string } | null | undefined; 12?: {} }>, { length: Exclude<{ port: 'Oban'; readonly deck: (id: number) => string } | null | undefined, undefined>; 12: {} }>>
type Case104 = Expect<Equal<DeepRequired<{ lastStop?: { readonly '': () => void }; readonly 0?: number | { seats: false; length?: null } }>, { lastStop: { readonly '': () => void }; readonly 0: number | { seats: false; length: null } }>>
type Case105 = Expect<Equal<DeepRequired<{ 'on time'?: { readonly [tag]?: bigint; readonly fare?: Date } }>, { 'on time': { readonly [tag]: bigint; readonly fare: Date } }>>
type Case106 = Expect<Equal<DeepRequired<{ lastStop?: number[]; readonly [mark]?: { deck?: ''; 'first-class'?: 7 } }>, { lastStop: number[]; readonly [mark]: { deck: ''; 'first-class': 7 } }>>
type Case107 = Expect<Equal<DeepRequired<{ readonly 0: Entry9; readonly id?: { (at: number): string; label: string } | null }>, { readonly 0: { 1: number }; readonly id: { (at: number): string; label: string } | null }>>
type Case108 = Expect<Equal<DeepRequired<{ readonly port?: { valueOf?: 'Oban'; 'a.b'?: number }; [tag]?: readonly (() => void)[] }>, { readonly port: { valueOf: 'Oban'; 'a.b': number }; [tag]: readonly (() => void)[] }>>
type Case109 = Expect<Equal<DeepRequired<{ a?: { a?: { a?: { a?: { a?: { a?: { a?: { a?: { a?: { a?: { a?: { a?: { a?: { a?: { a?: { a?: 7 } } } } } } } } } } } } } } } }>, { a: { a: { a: { a: { a: { a: { a: { a: { a: { a: { a: { a: { a: { a: { a: { a: 7 } } } } } } } } } } } } } } } }>>
type Case110 = Expect<Equal<DeepRequired<{ readonly fare?: ({ readonly toString?: unknown; id?: (id: number) => string } | undefined)[]; then?: { length: number; at?: 7 } }>, { readonly fare: Exclude<({ readonly toString: unknown; id: (id: number) => string } | undefined)[], undefined>; then: { length: number; at: 7 } }>>
type Case111 = Expect<Equal<DeepRequired<{ [mark]?: {}; [tag]: { getTime: () => number; at?: 7 } | bigint }>, { [mark]: {}; [tag]: { getTime: () => number; at: 7 } | bigint }>>
type Case112 = Expect<Equal<DeepRequired<Entry12>, { length: { 1: 0; then: {} }; constructor: { id: { seats: number } } }>>
type Case113 = Expect<Equal<DeepRequired<{ name?: Entry13; lastStop: { readonly x?: (id: number) => string; '': null } }>, { name: { id: { (at: 0): 0; (at: 1): 1 } | (() => void) }; lastStop: { readonly x: (id: number) => string; '': null } }>>
type Case114 = Expect<Equal<DeepRequired<{ readonly '': { call: () => void; at?: 7 }; 'on time'?: { name?: { readonly then?: (given: { readonly at?: 7 }) => { to: 7 }; seats: 'Oban' } } }>, { readonly '': { call: () => void; at: 7 }; 'on time': { name: { readonly then: (given: { readonly at?: 7 }) => { to: 7 }; seats: 'Oban' } } }>>
