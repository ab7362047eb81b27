// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. fc1a59cf60d3
import type { Equal, Expect } from '@type-challenges/utils'
import type { DeepReadonly } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
interface Entry { port: string; then: 0 }
interface Entry2 { '7'?: { readonly fare: symbol } }
interface Entry3 { readonly x: boolean[] }
interface Entry4 {}
declare const mark: unique symbol
interface Entry5 { constructor?: () => void }
interface Entry6 { size: { readonly 0?: '' }; readonly été: { length: number; a: 7 } }
interface Entry7 { then?: symbol; 'first-class': { (at: number): string; label: string } }
interface Entry8 { constructor: { (at: number): string; label: string }; '': boolean }
interface Entry9 { readonly prototype: string }
declare const tag: unique symbol
interface Entry10 { 'a.b'?: number | null; 0?: { readonly [key: string]: (given: { readonly at?: 7 }) => { to: 7 } } }
interface Entry11 { readonly [mark]: boolean }
interface Entry12 { id: Entry11 }
interface Entry13 { readonly _tag: { (at: number): string; label: string }; prototype: { toString: { (at: 0): 0; (at: 1): 1 } } }
interface Entry14 { Id: () => void; id: () => void }

type Case1 = Expect<Equal<DeepReadonly<0>, 0>>
type Case2 = Expect<Equal<DeepReadonly<[]>, readonly []>>
type Case3 = Expect<Equal<DeepReadonly<{}>, {}>>
type Case4 = Expect<Equal<DeepReadonly<0[]>, readonly 0[]>>
type Case5 = Expect<Equal<DeepReadonly<7[]>, readonly 7[]>>
type Case6 = Expect<Equal<DeepReadonly<''[]>, readonly ''[]>>
type Case7 = Expect<Equal<DeepReadonly<{}[]>, readonly {}[]>>
type Case8 = Expect<Equal<DeepReadonly<symbol>, symbol>>
type Case9 = Expect<Equal<DeepReadonly<'Oban'[]>, readonly 'Oban'[]>>
type Case10 = Expect<Equal<DeepReadonly<0 | string>, 0 | string>>
type Case11 = Expect<Equal<DeepReadonly<7 | string>, 7 | string>>
type Case12 = Expect<Equal<DeepReadonly<bigint | 7>, bigint | 7>>
type Case13 = Expect<Exactly<DeepReadonly<[1?, ...2[]]>, readonly [1?, ...2[]]>>
type Case14 = Expect<Equal<DeepReadonly<boolean | ''>, boolean | ''>>
type Case15 = Expect<Equal<DeepReadonly<readonly 0[]>, readonly 0[]>>
type Case16 = Expect<Equal<DeepReadonly<[1, 2][] | [3]>, readonly (readonly [1, 2])[] | readonly [3]>>
type Case17 = Expect<Equal<DeepReadonly<[7, { a: [7] }]>, readonly [7, { readonly a: readonly [7] }]>>
type Case18 = Expect<Exactly<DeepReadonly<[1, ...2[], 3[]]>, readonly [1, ...2[], readonly 3[]]>>
type Case19 = Expect<Equal<DeepReadonly<(0 | undefined)[]>, readonly (0 | undefined)[]>>
type Case20 = Expect<Equal<DeepReadonly<{ 0?: { 12: 0 } }>, { readonly 0?: { readonly 12: 0 } }>>
type Case21 = Expect<Equal<DeepReadonly<(() => void) | false>, (() => void) | false>>
type Case22 = Expect<Equal<DeepReadonly<{ _tag?: true } | {}>, { readonly _tag?: true } | {}>>
type Case23 = Expect<Equal<DeepReadonly<readonly [7, { a: 7 }]>, readonly [7, { readonly a: 7 }]>>
type Case24 = Expect<Equal<DeepReadonly<{ id?: { 1: bigint } }>, { readonly id?: { readonly 1: bigint } }>>
type Case25 = Expect<Equal<DeepReadonly<{ prototype: 7; a: 7 }>, { readonly prototype: 7; readonly a: 7 }>>
type Case26 = Expect<Exactly<DeepReadonly<[...{ a: 7 }[], string]>, readonly [...{ readonly a: 7 }[], string]>>
type Case27 = Expect<Equal<DeepReadonly<bigint[] | (() => void)>, readonly bigint[] | (() => void)>>
type Case28 = Expect<Equal<DeepReadonly<{ fare: 7; '': unknown }>, { readonly fare: 7; readonly '': unknown }>>
type Case29 = Expect<Equal<DeepReadonly<'Oban' | null | undefined>, 'Oban' | null | undefined>>
type Case30 = Expect<Equal<DeepReadonly<(null | undefined)[] | {}>, readonly (null | undefined)[] | {}>>
type Case31 = Expect<Equal<DeepReadonly<((id: number) => string)[]>, readonly ((id: number) => string)[]>>
type Case32 = Expect<Equal<DeepReadonly<readonly (7 | undefined)[]>, readonly (7 | undefined)[]>>
type Case33 = Expect<Equal<DeepReadonly<{ 0: number; été: 'Oban' }>, { readonly 0: number; readonly été: 'Oban' }>>
type Case34 = Expect<Equal<DeepReadonly<(<Item>(item: Item) => Item)>, (<Item>(item: Item) => Item)>>
type Case35 = Expect<Equal<DeepReadonly<('Oban' | true | undefined)[]>, readonly ('Oban' | true | undefined)[]>>
type Case36 = Expect<Equal<DeepReadonly<readonly [({ a: 7 } | null)?]>, readonly [({ readonly a: 7 } | null)?]>>
type Case37 = Expect<Equal<DeepReadonly<{ a: { a: { a: { a: 7 } } } }>, { readonly a: { readonly a: { readonly a: { readonly a: 7 } } } }>>
type Case38 = Expect<Equal<DeepReadonly<{ [key: string]: () => void }[]>, readonly { readonly [key: string]: () => void }[]>>
type Case39 = Expect<Equal<DeepReadonly<{ then: { size?: () => void } }>, { readonly then: { readonly size?: () => void } }>>
type Case40 = Expect<Equal<DeepReadonly<[undefined, unknown, () => void]>, readonly [undefined, unknown, () => void]>>
type Case41 = Expect<Equal<DeepReadonly<{ constructor?: '' | undefined }>, { readonly constructor?: '' | undefined }>>
type Case42 = Expect<Equal<DeepReadonly<{ name: false; constructor: 7 }[]>, readonly { readonly name: false; readonly constructor: 7 }[]>>
type Case43 = Expect<Equal<DeepReadonly<((id: number) => string) | boolean>, ((id: number) => string) | boolean>>
type Case44 = Expect<Equal<DeepReadonly<readonly { readonly 12: number }[][]>, readonly (readonly { readonly 12: number }[])[]>>
type Case45 = Expect<Equal<DeepReadonly<{ 'first-class': false; length: 0 }[]>, readonly { readonly 'first-class': false; readonly length: 0 }[]>>
type Case46 = Expect<Equal<DeepReadonly<{ name: { été?: {} }; readonly Id: {} }>, { readonly name: { readonly été?: {} }; readonly Id: {} }>>
type Case47 = Expect<Equal<DeepReadonly<{ lastStop: ''; prototype: '' } | undefined>, { readonly lastStop: ''; readonly prototype: '' } | undefined>>
type Case48 = Expect<Equal<DeepReadonly<{ map: () => void; push: () => void; a: 7 }>, { readonly map: () => void; readonly push: () => void; readonly a: 7 }>>
type Case49 = Expect<Equal<DeepReadonly<{ _tag: {}; 12: { name: 0; then?: 'Oban' } }>, { readonly _tag: {}; readonly 12: { readonly name: 0; readonly then?: 'Oban' } }>>
type Case50 = Expect<Equal<DeepReadonly<{} | { name: string; message: string; a: 7 }>, {} | { readonly name: string; readonly message: string; readonly a: 7 }>>
type Case51 = Expect<Equal<DeepReadonly<Entry>, { readonly port: string; readonly then: 0 }>>
type Case52 = Expect<Equal<DeepReadonly<{ (at: number): string; label: string } | 'Oban'>, { (at: number): string; label: string } | 'Oban'>>
type Case53 = Expect<Equal<DeepReadonly<{ [key: string]: { 0: string; length: 1; a: 7 } }>, { readonly [key: string]: { readonly 0: string; readonly length: 1; readonly a: 7 } }>>
type Case54 = Expect<Equal<DeepReadonly<{ readonly toString: { port: ''; ports?: null } }>, { readonly toString: { readonly port: ''; readonly ports?: null } }>>
type Case55 = Expect<Equal<DeepReadonly<{ valueOf?: ''[]; lastStop: (readonly null[])[] }>, { readonly valueOf?: readonly ''[]; readonly lastStop: readonly (readonly null[])[] }>>
type Case56 = Expect<Equal<DeepReadonly<{ Id?: ((given: { readonly at?: 7 }) => { to: 7 })[] }>, { readonly Id?: readonly ((given: { readonly at?: 7 }) => { to: 7 })[] }>>
type Case57 = Expect<Equal<DeepReadonly<{ ''?: { length?: { [key: string]: symbol } }; 12: {} }>, { readonly ''?: { readonly length?: { readonly [key: string]: symbol } }; readonly 12: {} }>>
type Case58 = Expect<Equal<DeepReadonly<Entry2>, { readonly '7'?: { readonly fare: symbol } }>>
type Case59 = Expect<Equal<DeepReadonly<{ '7': { x: bigint }; Id: { 12: (id: number) => string } }>, { readonly '7': { readonly x: bigint }; readonly Id: { readonly 12: (id: number) => string } }>>
type Case60 = Expect<Equal<DeepReadonly<{ toString?: {}; port?: readonly ((() => void) | null)[] }>, { readonly toString?: {}; readonly port?: readonly ((() => void) | null)[] }>>
type Case61 = Expect<Equal<DeepReadonly<(Entry3 | null)[]>, readonly ({ readonly x: readonly boolean[] } | null)[]>>
type Case62 = Expect<Equal<DeepReadonly<readonly (({ length: number; a: 7 } | undefined)[] | null)[]>, readonly (readonly ({ readonly length: number; readonly a: 7 } | undefined)[] | null)[]>>
type Case63 = Expect<Equal<DeepReadonly<{ getTime: () => number; toISOString: () => string; a: 7 }[]>, readonly { readonly getTime: () => number; readonly toISOString: () => string; readonly a: 7 }[]>>
type Case64 = Expect<Equal<DeepReadonly<{ id?: { prototype: 7; a: 7 }; fare: bigint | (() => void) }>, { readonly id?: { readonly prototype: 7; readonly a: 7 }; readonly fare: bigint | (() => void) }>>
type Case65 = Expect<Equal<DeepReadonly<{ lastStop?: { name: (id: number) => string; deck: number } }>, { readonly lastStop?: { readonly name: (id: number) => string; readonly deck: number } }>>
type Case66 = Expect<Equal<DeepReadonly<{ readonly valueOf?: readonly (<Item>(item: Item) => Item)[] }>, { readonly valueOf?: readonly (<Item>(item: Item) => Item)[] }>>
type Case67 = Expect<Equal<DeepReadonly<{ 1: { readonly 'on time': false }; then?: { ports?: bigint } }>, { readonly 1: { readonly 'on time': false }; readonly then?: { readonly ports?: bigint } }>>
type Case68 = Expect<Equal<DeepReadonly<Entry4 | { readonly [key: string]: 0 | false }>, {} | { readonly [key: string]: 0 | false }>>
type Case69 = Expect<Equal<DeepReadonly<{ readonly then: { readonly 1.5?: '' }; 'a.b': { size: symbol } }>, { readonly then: { readonly 1.5?: '' }; readonly 'a.b': { readonly size: symbol } }>>
type Case70 = Expect<Equal<DeepReadonly<{ readonly été?: (id: number) => string; name: true } | undefined>, { readonly été?: (id: number) => string; readonly name: true } | undefined>>
type Case71 = Expect<Equal<DeepReadonly<{ [key: string]: { x?: 'Oban'; readonly 1: { (at: 0): 0; (at: 1): 1 } } }>, { readonly [key: string]: { readonly x?: 'Oban'; readonly 1: { (at: 0): 0; (at: 1): 1 } } }>>
type Case72 = Expect<Equal<DeepReadonly<{ then: readonly (boolean | undefined)[]; '7': { then: () => void; a: 7 } }>, { readonly then: readonly (boolean | undefined)[]; readonly '7': { readonly then: () => void; readonly a: 7 } }>>
type Case73 = Expect<Equal<DeepReadonly<{ 1.5: { 'a.b': <Item>(item: Item) => Item; 1?: () => void }; ports?: bigint[] }>, { readonly 1.5: { readonly 'a.b': <Item>(item: Item) => Item; readonly 1?: () => void }; readonly ports?: readonly bigint[] }>>
type Case74 = Expect<Equal<DeepReadonly<{ [key: string]: { 'a.b': true; [mark]: null } }>, { readonly [key: string]: { readonly 'a.b': true; readonly [mark]: null } }>>
type Case75 = Expect<Equal<DeepReadonly<{ [key: string]: { readonly [key: string]: { readonly x?: (id: number) => string } } }>, { readonly [key: string]: { readonly [key: string]: { readonly x?: (id: number) => string } } }>>
type Case76 = Expect<Equal<DeepReadonly<{ [key: string]: ({ lastStop?: { (at: 0): 0; (at: 1): 1 }; readonly été: 7 } | null)[] }>, { readonly [key: string]: readonly ({ readonly lastStop?: { (at: 0): 0; (at: 1): 1 }; readonly été: 7 } | null)[] }>>
type Case77 = Expect<Equal<DeepReadonly<{ 0: Entry5; fare: { then: () => void; a: 7 } }>, { readonly 0: { readonly constructor?: () => void }; readonly fare: { readonly then: () => void; readonly a: 7 } }>>
type Case78 = Expect<Equal<DeepReadonly<Entry6>, { readonly size: { readonly 0?: '' }; readonly été: { readonly length: number; readonly a: 7 } }>>
type Case79 = Expect<Equal<DeepReadonly<'' | ((given: { readonly at?: 7 }) => { to: 7 }) | { readonly 'on time': 7; _tag: () => void }>, '' | ((given: { readonly at?: 7 }) => { to: 7 }) | { readonly 'on time': 7; readonly _tag: () => void }>>
type Case80 = Expect<Equal<DeepReadonly<{ name: { ports: 7 }; readonly id: { size: number; has: () => boolean; get: () => void; a: 7 } }>, { readonly name: { readonly ports: 7 }; readonly id: { readonly size: number; readonly has: () => boolean; readonly get: () => void; readonly a: 7 } }>>
type Case81 = Expect<Equal<DeepReadonly<Entry7[]>, readonly { readonly then?: symbol; readonly 'first-class': { (at: number): string; label: string } }[]>>
type Case82 = Expect<Equal<DeepReadonly<{ 1.5: Entry8 }>, { readonly 1.5: { readonly constructor: { (at: number): string; label: string }; readonly '': boolean } }>>
type Case83 = Expect<Equal<DeepReadonly<{ _tag: { 'on time': number }; 1.5: { call: () => void; apply: () => void; bind: () => void; a: 7 } }>, { readonly _tag: { readonly 'on time': number }; readonly 1.5: { readonly call: () => void; readonly apply: () => void; readonly bind: () => void; readonly a: 7 } }>>
type Case84 = Expect<Equal<DeepReadonly<{ 1?: Entry9; 12?: { name: string; length: number; a: 7 } }>, { readonly 1?: { readonly prototype: string }; readonly 12?: { readonly name: string; readonly length: number; readonly a: 7 } }>>
type Case85 = Expect<Equal<DeepReadonly<{ [tag]?: { 'on time': string; readonly prototype: bigint }; port: symbol }>, { readonly [tag]?: { readonly 'on time': string; readonly prototype: bigint }; readonly port: symbol }>>
type Case86 = Expect<Equal<DeepReadonly<{ ports: number | null | undefined; '': { readonly 12: ''; ports?: { name: string; length: number; a: 7 } } }>, { readonly ports: number | null | undefined; readonly '': { readonly 12: ''; readonly ports?: { readonly name: string; readonly length: number; readonly a: 7 } } }>>
type Case87 = Expect<Equal<DeepReadonly<{ a: { a: { a: { a: { a: { a: { a: { a: { a: { a: { a: { a: { a: { a: { a: { a: 7 } } } } } } } } } } } } } } } }>, { readonly a: { readonly a: { readonly a: { readonly a: { readonly a: { readonly a: { readonly a: { readonly a: { readonly a: { readonly a: { readonly a: { readonly a: { readonly a: { readonly a: { readonly a: { readonly a: 7 } } } } } } } } } } } } } } } }>>
type Case88 = Expect<Equal<DeepReadonly<{ [tag]: { name: string } | { (at: number): string; label: string } | (() => void) }>, { readonly [tag]: { readonly name: string } | { (at: number): string; label: string } | (() => void) }>>
type Case89 = Expect<Equal<DeepReadonly<Entry10>, { readonly 'a.b'?: number | null; readonly 0?: { readonly [key: string]: (given: { readonly at?: 7 }) => { to: 7 } } }>>
type Case90 = Expect<Equal<DeepReadonly<{ '7': Entry12 }>, { readonly '7': { readonly id: { readonly [mark]: boolean } } }>>
type Case91 = Expect<Equal<DeepReadonly<{ readonly length: { size: false; readonly 1.5: (id: number) => string }; readonly '': 0 | (() => void) } | null | undefined>, { readonly length: { readonly size: false; readonly 1.5: (id: number) => string }; readonly '': 0 | (() => void) } | null | undefined>>
type Case92 = Expect<Equal<DeepReadonly<{ readonly [tag]?: { deck?: '' }; [mark]: ('' | undefined)[] }>, { readonly [tag]?: { readonly deck?: '' }; readonly [mark]: readonly ('' | undefined)[] }>>
type Case93 = Expect<Equal<DeepReadonly<{} | Entry13>, {} | { readonly _tag: { (at: number): string; label: string }; readonly prototype: { readonly toString: { (at: 0): 0; (at: 1): 1 } } }>>
type Case94 = Expect<Equal<DeepReadonly<{ deck: { (at: number): string; label: string } | null; readonly '7'?: { readonly [key: string]: (given: { readonly at?: 7 }) => { to: 7 } } }>, { readonly deck: { (at: number): string; label: string } | null; readonly '7'?: { readonly [key: string]: (given: { readonly at?: 7 }) => { to: 7 } } }>>
type Case95 = Expect<Equal<DeepReadonly<{ length: { [key: string]: bigint }; readonly [tag]?: Entry14 } | undefined>, { readonly length: { readonly [key: string]: bigint }; readonly [tag]?: { readonly Id: () => void; readonly id: () => void } } | undefined>>
