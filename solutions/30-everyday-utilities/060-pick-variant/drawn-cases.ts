// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. e6732e1e339b
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import type { Variant } from './template'

interface Entry { kind: 'post'; readonly 'on time'?: []; port: 'Oban' }
interface Entry2 { kind: 'reposted'; readonly port: null; deck?: symbol }
declare const mark: unique symbol
interface Entry3 { kind: 'post' }
interface Entry4 { kind: 'posted'; x: 0; id: [] }
interface Entry5 { kind: '' }
interface Entry6 { kind: 'reposted'; readonly Id: { id: number } }
interface Entry7 { kind: 'Post'; 0?: { kind: 'posted' }; ports: { id: number } }
declare const tag: unique symbol
interface Entry8 { kind: ''; length: () => void; port: '' }
interface Entry9 { kind: 'posted'; Id: string | number }
interface Entry10 { kind: 'reposted'; readonly constructor: { kind: '' } }
interface Entry11 { kind: 'Post'; 1.5?: (number | undefined)[] }

type Case1 = Expect<Equal<Debug<Variant<{ kind: '' }, ''>>, { kind: '' }>>
type Case2 = Expect<Equal<Debug<Variant<{ kind: 'Post' }, 'Post'>>, { kind: 'Post' }>>
type Case3 = Expect<Equal<Debug<Variant<{ kind: 'post' }, 'post'>>, { kind: 'post' }>>
type Case4 = Expect<Equal<Debug<Variant<{ kind: ''; id?: '' }, ''>>, { kind: ''; id?: '' }>>
type Case5 = Expect<Equal<Debug<Variant<{ kind: 'post'; 1: null; 12?: 'post' }, 'post'>>, { kind: 'post'; 1: null; 12?: 'post' }>>
// @ts-expect-error 6
{ const lost: Variant<{ kind: '' }, 'length'> = JSON.parse('{}') }
// @ts-expect-error 7
{ const lost: Variant<{ kind: '' }, 'posted'> = JSON.parse('{}') }
// @ts-expect-error 8
{ const lost: Variant<{ kind: 'length' }, ''> = JSON.parse('{}') }
// @ts-expect-error 9
{ const lost: Variant<{ kind: '' }, 'reposted'> = JSON.parse('{}') }
type Case10 = Expect<Equal<Debug<Variant<{ kind: '' } | { kind: ''; readonly été: true; x?: '' }, ''>>, { kind: '' } | { kind: ''; readonly été: true; x?: '' }>>
type Case11 = Expect<Equal<Debug<Variant<{ kind: 'Post'; valueOf?: Date; port: { kind: 'Post' } }, 'Post'>>, { kind: 'Post'; valueOf?: Date; port: { kind: 'Post' } }>>
type Case12 = Expect<Equal<Debug<Variant<{ readonly kind: 'reposted'; id?: { kind: '' } } | { kind: '' }, ''>>, { kind: '' }>>
type Case13 = Expect<Equal<Debug<Variant<{ readonly kind: 'Post'; name: []; fare: { length: number } }, 'Post'>>, { readonly kind: 'Post'; name: []; fare: { length: number } }>>
type Case14 = Expect<Equal<Debug<Variant<{ kind: 'posted'; 12: number | undefined; 1: Promise<string> }, 'posted'>>, { kind: 'posted'; 12: number | undefined; 1: Promise<string> }>>
// @ts-expect-error 15
{ const lost: Variant<{ kind: 'length'; Id: string[]; id: number }, ''> = JSON.parse('{}') }
type Case16 = Expect<Equal<Debug<Variant<{ kind: 'posted'; ''?: 'day' | 'night'; port?: { id: number } }, 'posted'>>, { kind: 'posted'; ''?: 'day' | 'night'; port?: { id: number } }>>
type Case17 = Expect<Equal<Debug<Variant<{ readonly kind: ''; port?: boolean; ports?: (number | undefined)[] }, ''>>, { readonly kind: ''; port?: boolean; ports?: (number | undefined)[] }>>
type Case18 = Expect<Equal<Debug<Variant<{ kind: ''; lastStop: { readonly at?: string }; 0: Map<string, number> }, ''>>, { kind: ''; lastStop: { readonly at?: string }; 0: Map<string, number> }>>
type Case19 = Expect<Equal<Debug<Variant<{ kind: 'post'; readonly fare: RegExp } | { kind: 'posted' } | { kind: '' }, ''>>, { kind: '' }>>
type Case20 = Expect<Equal<Debug<Variant<{ kind: 'post' } | { kind: 'reposted'; Id: { kind: 'post' } }, 'post' | 'reposted'>>, { kind: 'post' } | { kind: 'reposted'; Id: { kind: 'post' } }>>
type Case21 = Expect<Equal<Debug<Variant<{ kind: 'Post'; 'a.b': null } | { kind: ''; readonly Id: string | null }, '' | 'Post'>>, { kind: 'Post'; 'a.b': null } | { kind: ''; readonly Id: string | null }>>
type Case22 = Expect<Equal<Debug<Variant<{ kind: 'post'; été?: number | undefined } | { kind: ''; deck?: string }, '' | 'post'>>, { kind: 'post'; été?: number } | { kind: ''; deck?: string }>>
type Case23 = Expect<Equal<Debug<Variant<Entry, 'post'>>, { kind: 'post'; readonly 'on time'?: []; port: 'Oban' }>>
type Case24 = Expect<Equal<Debug<Variant<{ kind: 'posted'; 1.5: { kind: 'posted' } } | { readonly kind: 'length'; port: [] }, 'length'>>, { readonly kind: 'length'; port: [] }>>
type Case25 = Expect<Equal<Debug<Variant<{ kind: 'Post'; _tag: boolean; readonly lastStop?: string | null } | { kind: ''; '7'?: '' }, ''>>, { kind: ''; 7?: '' }>>
type Case26 = Expect<Equal<Debug<Variant<{ kind: 'post'; readonly id: 'day' | 'night' } | { readonly kind: 'Post'; 0?: () => void }, 'Post'>>, { readonly kind: 'Post'; 0?: () => void }>>
type Case27 = Expect<Equal<Debug<Variant<{ kind: ''; size: ''; readonly ''?: true } | { kind: 'posted'; toString?: { kind: '' }; then: () => void }, ''>>, { kind: ''; size: ''; readonly ''?: true }>>
// @ts-expect-error 28
{ const lost: Variant<Entry2, 'posted'> = JSON.parse('{}') }
type Case29 = Expect<Equal<Debug<Variant<{ kind: 'reposted'; readonly 1?: readonly number[]; length: { kind: 'reposted' } } | { kind: ''; valueOf: string }, ''>>, { kind: ''; valueOf: string }>>
type Case30 = Expect<Equal<Debug<Variant<{ kind: 'length'; readonly '7'?: () => void; readonly [mark]: { kind: 'length' } }, 'length'>>, { kind: 'length'; readonly 7?: () => void; readonly [mark]: { kind: 'length' } }>>
type Case31 = Expect<Equal<Debug<Variant<{ kind: 'length'; 1.5: string | number; port?: Date } | { kind: 'reposted'; 'first-class': null; readonly 0?: string }, 'reposted'>>, { kind: 'reposted'; 'first-class': null; readonly 0?: string }>>
type Case32 = Expect<Equal<Debug<Variant<{ kind: 'posted'; readonly prototype?: { kind: 'Post' }; '7': string[] } | { kind: 'Post'; then: false; 'a.b': undefined }, 'Post'>>, { kind: 'Post'; then: false; 'a.b': undefined }>>
type Case33 = Expect<Equal<Debug<Variant<{ kind: ''; readonly prototype: null } | Entry3 | { kind: 'posted'; size: { id: number } }, 'post'>>, { kind: 'post' }>>
type Case34 = Expect<Equal<Debug<Variant<{ kind: 'posted'; then?: number } | { kind: 'Post'; 1.5: Promise<string>; readonly constructor?: (number | undefined)[] }, 'posted'>>, { kind: 'posted'; then?: number }>>
type Case35 = Expect<Equal<Debug<Variant<{ kind: 'post' } | { kind: 'length'; deck: null } | { kind: 'Post'; 'on time'?: readonly number[]; 12: readonly number[] }, 'length'>>, { kind: 'length'; deck: null }>>
type Case36 = Expect<Equal<Debug<Variant<{ kind: 'post'; deck: symbol } | { kind: 'post'; readonly prototype: readonly [7]; valueOf?: RegExp } | { kind: 'length' }, 'length'>>, { kind: 'length' }>>
type Case37 = Expect<Equal<Debug<Variant<{ kind: 'length'; readonly Id: { kind: 'length' }; size?: { kind: 'length' } } | { kind: 'Post'; id?: string[]; 1: readonly [7] }, 'Post'>>, { kind: 'Post'; id?: string[]; 1: readonly [7] }>>
type Case38 = Expect<Equal<Debug<Variant<{ kind: 'posted'; readonly 'first-class'?: () => void } | { kind: 'post' } | Entry4, 'post'>>, { kind: 'post' }>>
type Case39 = Expect<Equal<Debug<Variant<{ readonly kind: 'Post' } | { kind: 'reposted'; valueOf?: bigint; été: 'Post' } | { kind: 'length'; fare: 0 }, 'reposted' | 'length' | 'Post'>>, { readonly kind: 'Post' } | { kind: 'reposted'; valueOf?: bigint; été: 'Post' } | { kind: 'length'; fare: 0 }>>
type Case40 = Expect<Equal<Debug<Variant<{ kind: 'reposted' } | { readonly kind: ''; readonly '7': string[]; readonly toString?: 7 } | { kind: 'length'; name: 'reposted' }, 'reposted'>>, { kind: 'reposted' }>>
// @ts-expect-error 41
{ const lost: Variant<{ readonly kind: 'post'; name: { kind: 'post' } } | { kind: 'Post'; toString: Map<string, number>; '': string }, 'posted'> = JSON.parse('{}') }
type Case42 = Expect<Equal<Debug<Variant<{ kind: ''; readonly then: 'reposted'; été: { kind: 'reposted' } } | { kind: ''; ports: true; port?: 'day' | 'night' } | { kind: 'reposted' }, 'reposted'>>, { kind: 'reposted' }>>
// @ts-expect-error 43
{ const lost: Variant<{ kind: 'post'; 'first-class': false } | { kind: 'post'; readonly x: null } | { readonly kind: ''; readonly '7'?: undefined }, 'posted'> = JSON.parse('{}') }
type Case44 = Expect<Equal<Debug<Variant<Entry5 | { kind: 'reposted'; id: bigint } | { readonly kind: ''; 'a.b': string | string[]; Id?: 7 } | { kind: ''; 12: ''; 1: RegExp }, ''>>, { kind: '' } | { readonly kind: ''; 'a.b': string | string[]; Id?: 7 } | { kind: ''; 12: ''; 1: RegExp }>>
// @ts-expect-error 45
{ const lost: Variant<Entry6 | { kind: 'reposted'; constructor: readonly [7]; fare?: null }, 'Post'> = JSON.parse('{}') }
type Case46 = Expect<Equal<Debug<Variant<{ kind: ''; '': 7; 1: 'post' } | { readonly kind: 'post'; 1?: symbol } | { readonly kind: 'length'; 'first-class'?: { id: number }; readonly x?: { length: number } }, ''>>, { kind: ''; '': 7; 1: 'post' }>>
type Case47 = Expect<Equal<Debug<Variant<{ kind: 'reposted'; readonly '': Date | null | undefined } | { kind: 'posted'; 0: [] } | { kind: 'posted'; id?: readonly [7]; Id: [string, number] }, 'reposted' | 'posted'>>, { kind: 'reposted'; readonly '': Date | null | undefined } | { kind: 'posted'; 0: [] } | { kind: 'posted'; id?: readonly [7]; Id: [string, number] }>>
type Case48 = Expect<Equal<Debug<Variant<{ kind: 'length' } | Entry5 | { kind: 'Post'; _tag: readonly number[]; port?: RegExp } | { kind: 'Post'; name: string[]; ports?: number }, 'length' | ''>>, { kind: '' } | { kind: 'length' }>>
type Case49 = Expect<Equal<Debug<Variant<{ readonly kind: 'reposted'; _tag: bigint; fare: (id: number) => string } | { kind: 'Post'; size?: { name: string; message: string }; _tag: symbol } | { kind: 'post' }, 'post' | 'Post'>>, { kind: 'Post'; size?: { name: string; message: string }; _tag: symbol } | { kind: 'post' }>>
type Case50 = Expect<Equal<Debug<Variant<{ kind: 'length'; size: { kind: '' } } | { kind: ''; id: 'length'; 1.5: 'posted' } | { kind: ''; name?: bigint } | { kind: 'posted'; valueOf: string | string[]; 0: 'day' | 'night' }, ''>>, { kind: ''; id: 'length'; '1.5': 'posted' } | { kind: ''; name?: bigint }>>
type Case51 = Expect<Equal<Debug<Variant<{ kind: 'reposted'; readonly port: () => void } | { kind: ''; été: '' } | { kind: 'posted' } | Entry7, 'Post'>>, { kind: 'Post'; 0?: { kind: 'posted' }; ports: { id: number } }>>
// @ts-expect-error 52
{ const lost: Variant<{ readonly kind: ''; readonly constructor?: true; readonly valueOf?: null } | { kind: ''; 'on time': { kind: '' }; 12: { kind: 'reposted' } } | { readonly kind: 'reposted' }, 'Post'> = JSON.parse('{}') }
// @ts-expect-error 53
{ const lost: Variant<{ kind: ''; size: 'day' | 'night'; fare: readonly number[] } | { readonly kind: 'length'; 1?: 'day' | 'night'; 12: number | undefined } | { kind: 'posted'; fare: () => void }, 'post'> = JSON.parse('{}') }
type Case54 = Expect<Equal<Debug<Variant<{ kind: '' } | { kind: 'reposted'; _tag: readonly number[]; Id?: string | number } | { kind: ''; readonly fare?: string | number; _tag: Date } | { kind: 'Post'; name: ''; 0?: Date }, 'Post' | 'reposted' | ''>>, { kind: '' } | { kind: 'reposted'; _tag: readonly number[]; Id?: string | number } | { kind: ''; readonly fare?: string | number; _tag: Date } | { kind: 'Post'; name: ''; 0?: Date }>>
type Case55 = Expect<Equal<Debug<Variant<{ kind: 'reposted' } | { kind: 'reposted'; port?: [string, number]; 'on time': readonly number[] } | { kind: 'length'; lastStop: string | null; 'first-class'?: string | string[] } | { kind: 'posted' }, 'posted'>>, { kind: 'posted' }>>
type Case56 = Expect<Equal<Debug<Variant<{ readonly kind: 'Post'; [mark]: { kind: 'Post' }; readonly [tag]?: (number | undefined)[] } | { kind: 'length'; x: (id: number) => string }, 'length'>>, { kind: 'length'; x: (id: number) => string }>>
type Case57 = Expect<Equal<Debug<Variant<{ kind: 'reposted'; size: undefined } | { kind: 'reposted'; length: number } | { kind: 'reposted'; readonly ''?: 'Oban'; readonly [tag]: 'reposted' } | { kind: 'reposted' }, 'reposted'>>, { kind: 'reposted'; size: undefined } | { kind: 'reposted'; length: number } | { kind: 'reposted'; readonly ''?: 'Oban'; readonly [tag]: 'reposted' } | { kind: 'reposted' }>>
type Case58 = Expect<Equal<Debug<Variant<{ kind: 'Post'; toString: string | number; readonly constructor: string } | { kind: 'reposted' } | { kind: ''; deck: (number | undefined)[] } | { kind: 'Post'; valueOf: ''; fare?: Date | null | undefined }, 'reposted' | ''>>, { kind: 'reposted' } | { kind: ''; deck: (number | undefined)[] }>>
type Case59 = Expect<Equal<Debug<Variant<{ kind: 'Post'; readonly 1.5?: Date | null | undefined } | { kind: 'Post'; 'a.b': undefined; readonly id: [string, number] } | Entry8 | Entry5, ''>>, { kind: ''; length: () => void; port: '' } | { kind: '' }>>
// @ts-expect-error 60
{ const lost: Variant<{ readonly kind: ''; readonly ports: { readonly at?: string }; _tag?: Map<string, number> } | { readonly kind: 'post'; Id?: (id: number) => string } | { kind: 'Post'; ports: string | null; port: Date }, 'length'> = JSON.parse('{}') }
// @ts-expect-error 61
{ const lost: Variant<{ kind: '' } | { kind: 'posted'; readonly [tag]: Date | null | undefined; [mark]?: undefined } | { readonly kind: 'Post'; readonly then?: undefined }, 'length'> = JSON.parse('{}') }
// @ts-expect-error 62
{ const lost: Variant<Entry9 | { kind: 'Post' } | { kind: 'Post'; 0: { readonly at?: string }; id?: Date | null | undefined } | { readonly kind: 'post'; readonly prototype: 'posted' }, 'reposted'> = JSON.parse('{}') }
type Case63 = Expect<Equal<Debug<Variant<{ kind: 'posted'; readonly 'first-class': true; 12: RegExp } | Entry10 | { kind: ''; '7': { kind: 'reposted' } } | { kind: 'reposted'; readonly 'on time': 'reposted'; été: string | number }, ''>>, { kind: ''; 7: { kind: 'reposted' } }>>
// @ts-expect-error 64
{ const lost: Variant<{ kind: 'posted'; x: { kind: 'length' }; '7'?: null } | { kind: 'posted'; 'on time': { id: number }; _tag: bigint } | { kind: 'length'; 'first-class': 'Oban'; readonly 'a.b': string | null } | Entry11, 'reposted'> = JSON.parse('{}') }
type Case65 = Expect<Equal<Debug<Variant<{ readonly kind: ''; readonly _tag?: undefined; deck: boolean } | { kind: 'Post'; readonly '7'?: [string, number] } | { readonly kind: 'reposted'; _tag?: Date | null | undefined; ports: { id: number } } | { kind: 'reposted'; 'a.b'?: { kind: '' }; readonly 12: { name: string; message: string } }, ''>>, { readonly kind: ''; readonly _tag?: undefined; deck: boolean }>>
