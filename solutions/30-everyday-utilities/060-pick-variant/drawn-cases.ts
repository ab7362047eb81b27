// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 822c8b22ae0e
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import type { Variant } from './template'

interface Entry { kind: 'Post' }
interface Entry2 { readonly kind: ''; 1: () => void; 12: RegExp }
interface Entry3 { kind: 'posted'; ''?: [] }
declare const tag: unique symbol
interface Entry4 { kind: ''; fare: 'Oban'; 0: { name: string; message: string } }
declare const mark: unique symbol
interface Entry5 { kind: 'post' }
interface Entry6 { kind: 'post'; '7'?: { kind: 'posted' } }
interface Entry7 { kind: 'posted'; '7': (number | undefined)[]; 1?: 0 }
interface Entry8 { kind: 'length' }
interface Entry9 { kind: ''; readonly deck?: number | undefined; readonly 'a.b'?: { kind: 'post' } }
interface Entry10 { kind: 'reposted'; readonly name: { kind: '' } }

type Case1 = Expect<Equal<Debug<Variant<{ kind: '' }, ''>>, { kind: '' }>>
type Case2 = Expect<Equal<Debug<Variant<{ kind: 'Post' }, 'Post'>>, { kind: 'Post' }>>
type Case3 = Expect<Equal<Debug<Variant<{ kind: 'post' }, 'post'>>, { kind: 'post' }>>
type Case4 = Expect<Equal<Debug<Variant<{ readonly kind: '' }, ''>>, { readonly kind: '' }>>
type Case5 = Expect<Equal<Debug<Variant<{ kind: 'length' }, 'length'>>, { kind: 'length' }>>
type Case6 = Expect<Equal<Debug<Variant<{ kind: 'posted' }, 'posted'>>, { kind: 'posted' }>>
type Case7 = Expect<Equal<Debug<Variant<{ kind: 'reposted' }, 'reposted'>>, { kind: 'reposted' }>>
// @ts-expect-error 8
{ const lost: Variant<{ kind: '' }, 'post'> = JSON.parse('{}') }
// @ts-expect-error 9
{ const lost: Variant<{ kind: 'Post' }, ''> = JSON.parse('{}') }
// @ts-expect-error 10
{ const lost: Variant<{ kind: '' }, 'length'> = JSON.parse('{}') }
// @ts-expect-error 11
{ const lost: Variant<{ kind: 'length' }, ''> = JSON.parse('{}') }
type Case12 = Expect<Equal<Debug<Variant<Entry, 'Post'>>, { kind: 'Post' }>>
type Case13 = Expect<Equal<Debug<Variant<{ kind: ''; 0: 0 } | { kind: 'Post'; size?: bigint }, ''>>, { kind: ''; 0: 0 }>>
type Case14 = Expect<Equal<Debug<Variant<{ kind: 'posted'; ''?: null; fare: undefined }, 'posted'>>, { kind: 'posted'; ''?: null; fare: undefined }>>
type Case15 = Expect<Equal<Debug<Variant<{ kind: ''; readonly Id?: 7; 'on time'?: () => void }, ''>>, { kind: ''; readonly Id?: 7; 'on time'?: () => void }>>
type Case16 = Expect<Equal<Debug<Variant<{ kind: 'Post'; prototype: boolean; id: { kind: 'Post' } }, 'Post'>>, { kind: 'Post'; prototype: boolean; id: { kind: 'Post' } }>>
type Case17 = Expect<Equal<Debug<Variant<{ kind: 'Post'; été?: () => void; 1.5: 'Post' } | { kind: '' }, ''>>, { kind: '' }>>
// @ts-expect-error 18
{ const lost: Variant<{ kind: 'length'; Id: string[]; id: number }, ''> = JSON.parse('{}') }
type Case19 = Expect<Equal<Debug<Variant<Entry2, ''>>, { readonly kind: ''; 1: () => void; 12: RegExp }>>
type Case20 = Expect<Equal<Debug<Variant<{ kind: 'length'; '7': 'Oban'; _tag: undefined } | { kind: 'post' }, 'length'>>, { kind: 'length'; 7: 'Oban'; _tag: undefined }>>
type Case21 = Expect<Equal<Debug<Variant<{ kind: 'length'; id: () => void } | { kind: ''; 1?: readonly [7] }, 'length'>>, { kind: 'length'; id: () => void }>>
type Case22 = Expect<Equal<Debug<Variant<{ kind: 'post'; 12: 7 } | { kind: 'posted'; été?: string[] }, 'post' | 'posted'>>, { kind: 'post'; 12: 7 } | { kind: 'posted'; été?: string[] }>>
// @ts-expect-error 23
{ const lost: Variant<{ kind: ''; 'first-class'?: bigint; 1.5: boolean }, 'post'> = JSON.parse('{}') }
type Case24 = Expect<Equal<Debug<Variant<{ kind: '' } | { kind: 'posted'; prototype: Date } | { kind: 'length' }, 'posted' | ''>>, { kind: '' } | { kind: 'posted'; prototype: Date }>>
// @ts-expect-error 25
{ const lost: Variant<{ kind: ''; deck?: { readonly at?: string } } | { kind: '' }, 'posted'> = JSON.parse('{}') }
type Case26 = Expect<Equal<Debug<Variant<{ kind: 'reposted'; 0?: ''; readonly Id?: undefined } | { kind: ''; 0: ''; '': string | null }, ''>>, { kind: ''; 0: ''; '': string | null }>>
type Case27 = Expect<Equal<Debug<Variant<{ kind: ''; 0: readonly number[] } | { kind: 'length'; deck?: string[]; été: number | undefined }, ''>>, { kind: ''; 0: readonly number[] }>>
type Case28 = Expect<Equal<Debug<Variant<{ readonly kind: 'Post'; x: 'day' | 'night' } | Entry3, 'Post'>>, { readonly kind: 'Post'; x: 'day' | 'night' }>>
type Case29 = Expect<Equal<Debug<Variant<{ kind: 'Post' } | { kind: 'Post'; port: [string, number]; readonly ports: Date | null | undefined }, 'Post'>>, { kind: 'Post' } | { kind: 'Post'; port: [string, number]; readonly ports: Date | null | undefined }>>
type Case30 = Expect<Equal<Debug<Variant<{ kind: 'post'; 12: number } | { kind: 'reposted'; length: undefined; ports: Map<string, number> }, 'reposted'>>, { kind: 'reposted'; length: undefined; ports: Map<string, number> }>>
type Case31 = Expect<Equal<Debug<Variant<{ kind: 'post'; port: [] } | { kind: 'post' } | { kind: 'post'; 0?: 'post'; 'a.b'?: { kind: 'post' } }, 'post'>>, { kind: 'post'; port: [] } | { kind: 'post' } | { kind: 'post'; 0?: 'post'; 'a.b'?: { kind: 'post' } }>>
type Case32 = Expect<Equal<Debug<Variant<{ kind: ''; x: boolean } | { kind: 'post'; [tag]?: (number | undefined)[] }, ''>>, { kind: ''; x: boolean }>>
type Case33 = Expect<Equal<Debug<Variant<{ kind: ''; then?: { readonly at?: string } } | { readonly kind: 'reposted'; fare: { id: number }; été?: [] }, ''>>, { kind: ''; then?: { readonly at?: string } }>>
// @ts-expect-error 34
{ const lost: Variant<{ kind: 'length' } | { kind: 'posted'; ports: number | undefined; port: 'length' }, 'post'> = JSON.parse('{}') }
type Case35 = Expect<Equal<Debug<Variant<{ kind: ''; length: { kind: '' }; readonly toString: () => string } | { kind: 'reposted'; 'first-class': '' }, 'reposted' | ''>>, { kind: ''; length: { kind: '' }; readonly toString: () => string } | { kind: 'reposted'; 'first-class': '' }>>
type Case36 = Expect<Equal<Debug<Variant<{ kind: 'length'; 12: Date; 1: 'day' | 'night' } | { kind: 'post'; 0: 'day' | 'night'; 1.5: { kind: 'length' } }, 'length' | 'post'>>, { kind: 'length'; 12: Date; 1: 'day' | 'night' } | { kind: 'post'; 0: 'day' | 'night'; '1.5': { kind: 'length' } }>>
type Case37 = Expect<Equal<Debug<Variant<{ readonly kind: 'posted'; 0?: symbol } | { kind: 'reposted'; deck: boolean } | { kind: ''; Id: RegExp } | { kind: 'reposted' }, ''>>, { kind: ''; Id: RegExp }>>
type Case38 = Expect<Equal<Debug<Variant<{ kind: 'posted' } | { kind: 'length'; readonly name: { kind: 'length' }; readonly ports?: { kind: 'Post' } } | { kind: 'Post' }, 'posted'>>, { kind: 'posted' }>>
// @ts-expect-error 39
{ const lost: Variant<{ kind: 'post' } | Entry4, 'length'> = JSON.parse('{}') }
type Case40 = Expect<Equal<Debug<Variant<{ kind: 'posted'; id: 'posted'; readonly _tag: { name: string; message: string } } | { kind: 'post'; 1: string | number; prototype: '' }, 'post'>>, { kind: 'post'; 1: string | number; prototype: '' }>>
type Case41 = Expect<Equal<Debug<Variant<{ kind: '' } | { kind: 'reposted'; _tag: string | number; size?: bigint } | { kind: 'Post'; then: string | string[]; 0: 'day' | 'night' }, 'reposted'>>, { kind: 'reposted'; _tag: string | number; size?: bigint }>>
// @ts-expect-error 42
{ const lost: Variant<{ kind: 'Post'; '7': (id: number) => string; 1: 'Post' } | { kind: 'Post'; readonly _tag?: string[]; name: string | null }, 'length'> = JSON.parse('{}') }
type Case43 = Expect<Equal<Debug<Variant<{ kind: 'posted'; readonly été: () => void; readonly 0: string | null } | { kind: 'Post'; '': undefined } | { kind: 'post'; Id?: Map<string, number> }, 'Post'>>, { kind: 'Post'; '': undefined }>>
type Case44 = Expect<Equal<Debug<Variant<{ kind: 'Post'; ports: 'reposted' } | { kind: 'reposted'; length: { id: number }; 'on time': null } | { readonly kind: 'length'; ports: 'reposted' }, 'reposted'>>, { kind: 'reposted'; length: { id: number }; 'on time': null }>>
type Case45 = Expect<Equal<Debug<Variant<{ kind: 'posted'; 1: null; id: bigint } | { kind: 'reposted'; size: 'posted' } | { kind: 'post'; x: string[]; valueOf: () => number } | { kind: '' }, 'reposted'>>, { kind: 'reposted'; size: 'posted' }>>
// @ts-expect-error 46
{ const lost: Variant<{ kind: 'posted'; readonly 1.5: 'day' | 'night'; fare?: (id: number) => string } | { kind: 'posted'; 1: false; 12?: { kind: 'posted' } }, ''> = JSON.parse('{}') }
// @ts-expect-error 47
{ const lost: Variant<{ kind: 'post'; '7'?: undefined } | { kind: 'reposted' } | { readonly kind: 'post'; readonly prototype?: { kind: 'post' }; 12: [] }, 'length'> = JSON.parse('{}') }
type Case48 = Expect<Equal<Debug<Variant<{ readonly kind: 'post' } | { kind: ''; [mark]?: 0; [tag]: { length: number } } | { kind: '' }, ''>>, { kind: ''; [mark]?: 0; [tag]: { length: number } } | { kind: '' }>>
// @ts-expect-error 49
{ const lost: Variant<{ kind: 'posted'; id: Date | null | undefined; readonly name: Promise<string> } | { kind: 'Post' } | Entry5, ''> = JSON.parse('{}') }
// @ts-expect-error 50
{ const lost: Variant<{ kind: 'length'; id: readonly number[] } | { readonly kind: ''; 1?: 'day' | 'night'; 12: number | undefined } | { kind: ''; fare: () => void }, 'Post'> = JSON.parse('{}') }
// @ts-expect-error 51
{ const lost: Variant<{ kind: 'Post'; then: readonly [7]; toString: () => string } | { readonly kind: 'Post'; 'on time': 'Post'; 0?: [string, number] } | { kind: 'posted' }, 'reposted'> = JSON.parse('{}') }
// @ts-expect-error 52
{ const lost: Variant<{ kind: ''; 'a.b': string | number; 0: Date } | { kind: 'length'; _tag?: '' } | { kind: 'post'; été: 'day' | 'night' } | { kind: 'Post'; ports: string | null }, 'posted'> = JSON.parse('{}') }
type Case53 = Expect<Equal<Debug<Variant<{ kind: '' } | { readonly kind: 'post'; readonly Id: bigint; id?: readonly [7] } | { kind: 'Post'; Id: '' } | { kind: 'posted'; 'on time'?: ''; readonly name: { kind: '' } }, 'post' | 'Post' | ''>>, { kind: '' } | { readonly kind: 'post'; readonly Id: bigint; id?: readonly [7] } | { kind: 'Post'; Id: '' }>>
// @ts-expect-error 54
{ const lost: Variant<{ readonly kind: 'Post'; toString: () => string } | { kind: 'post'; size: null; readonly id: 'post' } | { kind: 'reposted'; x?: null; length: readonly number[] }, 'posted'> = JSON.parse('{}') }
type Case55 = Expect<Equal<Debug<Variant<{ kind: 'post'; readonly 1?: string } | { kind: 'length'; [mark]: symbol } | { kind: 'post'; readonly fare: Promise<string> } | { kind: 'length' }, 'length' | 'post'>>, { kind: 'post'; readonly 1?: string } | { kind: 'length'; [mark]: symbol } | { kind: 'post'; readonly fare: Promise<string> } | { kind: 'length' }>>
type Case56 = Expect<Equal<Debug<Variant<{ kind: ''; readonly name: 0; Id?: null } | { kind: 'post'; fare: readonly number[] } | { kind: 'Post' } | { readonly kind: ''; lastStop?: { length: number }; toString: () => string }, 'Post' | 'post'>>, { kind: 'post'; fare: readonly number[] } | { kind: 'Post' }>>
type Case57 = Expect<Equal<Debug<Variant<{ kind: 'length'; size?: 'length' } | { kind: 'length'; 'a.b': Date } | { kind: 'reposted'; 1: { length: number } } | { kind: 'length'; toString: () => string; port: { kind: 'reposted' } }, 'reposted'>>, { kind: 'reposted'; 1: { length: number } }>>
type Case58 = Expect<Equal<Debug<Variant<{ readonly kind: 'reposted'; constructor: () => void; readonly 1: string | number } | { kind: ''; name?: Date | null | undefined } | { kind: 'length'; size: bigint; lastStop: () => void } | { kind: 'Post' }, ''>>, { kind: ''; name?: Date | null }>>
type Case59 = Expect<Equal<Debug<Variant<{ kind: 'Post' } | { kind: 'posted'; _tag?: 'day' | 'night' } | { kind: 'length'; fare: (id: number) => string; readonly x?: undefined } | Entry6, 'post'>>, { kind: 'post'; 7?: { kind: 'posted' } }>>
// @ts-expect-error 60
{ const lost: Variant<{ kind: 'Post'; _tag?: 0; 1.5: { kind: 'Post' } } | { kind: 'posted' } | { kind: 'length' } | { kind: ''; [mark]?: Date | null | undefined; '7'?: number }, 'post'> = JSON.parse('{}') }
type Case61 = Expect<Equal<Debug<Variant<{ kind: 'posted' } | Entry7 | { kind: ''; 'a.b': []; valueOf: () => number } | { kind: ''; readonly 'a.b': string | string[]; été?: symbol }, 'posted'>>, { kind: 'posted'; 7: (number | undefined)[]; 1?: 0 } | { kind: 'posted' }>>
type Case62 = Expect<Equal<Debug<Variant<{ kind: 'reposted'; 1.5: false; valueOf: () => number } | { kind: 'posted' } | { kind: 'length'; readonly 'first-class'?: Promise<string>; id: string | string[] } | { kind: 'posted'; été?: true }, 'length' | 'posted' | 'reposted'>>, { kind: 'reposted'; '1.5': false; valueOf: () => number } | { kind: 'posted' } | { kind: 'length'; readonly 'first-class'?: Promise<string>; id: string | string[] } | { kind: 'posted'; été?: true }>>
// @ts-expect-error 63
{ const lost: Variant<{ kind: 'reposted'; [tag]: readonly number[]; readonly [mark]: string | string[] } | { kind: ''; 0: { kind: '' }; readonly id: number }, 'Post'> = JSON.parse('{}') }
type Case64 = Expect<Equal<Debug<Variant<{ kind: 'length'; readonly 'first-class'?: (id: number) => string; readonly lastStop: { length: number } } | { kind: 'length'; x: Date } | { kind: 'length'; length: number | undefined } | Entry8, 'length'>>, { kind: 'length' } | { kind: 'length'; readonly 'first-class'?: (id: number) => string; readonly lastStop: { length: number } } | { kind: 'length'; x: Date } | { kind: 'length'; length: number | undefined }>>
type Case65 = Expect<Equal<Debug<Variant<{ readonly kind: 'length'; then: string[] } | { kind: 'post'; 1: 7 } | Entry9 | { readonly kind: 'Post'; ports: (number | undefined)[] }, 'length'>>, { readonly kind: 'length'; then: string[] }>>
type Case66 = Expect<Equal<Debug<Variant<{ kind: 'posted'; readonly 'first-class': true; 12: RegExp } | Entry10 | { kind: ''; '7': { kind: 'reposted' } } | { kind: 'reposted'; readonly 'on time': 'reposted'; été: string | number }, ''>>, { kind: ''; 7: { kind: 'reposted' } }>>
// @ts-expect-error 67
{ const lost: Variant<{ kind: 'Post'; readonly 'first-class'?: symbol; 12?: 'posted' } | { kind: 'posted'; readonly port: 'Post'; ports?: 'posted' } | { readonly kind: 'Post'; prototype: { kind: 'Post' } } | { kind: 'length'; size: Map<string, number>; '': string }, 'post'> = JSON.parse('{}') }
