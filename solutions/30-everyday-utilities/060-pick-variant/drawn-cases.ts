// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 1e9495ab2500
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import type { Variant } from './template'

interface Entry { kind: 'post'; readonly 1: bigint; name?: { length: number } }
interface Entry2 { kind: 'Post'; id: { kind: 'Post' } }
declare const tag: unique symbol
declare const mark: unique symbol
interface Entry3 { kind: ''; deck: { id: number } }
interface Entry4 { kind: '' }
interface Entry5 { kind: 'length'; 0?: undefined; length: symbol }
interface Entry6 { kind: 'reposted' }
interface Entry7 { kind: 'post'; readonly constructor: 'day' | 'night'; [mark]?: 'post' }
interface Entry8 { kind: 'posted'; id?: 'Oban' }
interface Entry9 { readonly kind: 'reposted'; toString: []; seats: { length: number } }
interface Entry10 { kind: 'length'; 0: { length: number }; [mark]: null }
interface Entry11 { kind: 'posted'; readonly fare?: { kind: '' }; 'a.b': 'reposted' }
interface Entry12 { readonly kind: 'reposted'; length?: bigint; [mark]?: string[] }
interface Entry13 { kind: 'posted'; [mark]?: (id: number) => string; readonly 12: string[] }

type Case1 = Expect<Equal<Debug<Variant<{ kind: '' }, ''>>, { kind: '' }>>
type Case2 = Expect<Equal<Debug<Variant<{ kind: ''; '': '' }, ''>>, { kind: ''; '': '' }>>
type Case3 = Expect<Equal<Debug<Variant<{ kind: 'Post' }, 'Post'>>, { kind: 'Post' }>>
type Case4 = Expect<Equal<Debug<Variant<{ kind: 'post' }, 'post'>>, { kind: 'post' }>>
// @ts-expect-error 5
{ const lost: Variant<{ kind: '' }, 'post'> = JSON.parse('{}') }
// @ts-expect-error 6
{ const lost: Variant<{ kind: 'length' }, ''> = JSON.parse('{}') }
// @ts-expect-error 7
{ const lost: Variant<{ kind: 'Post' }, 'post'> = JSON.parse('{}') }
// @ts-expect-error 8
{ const lost: Variant<{ kind: 'Post' }, 'length'> = JSON.parse('{}') }
type Case9 = Expect<Equal<Debug<Variant<{ readonly kind: 'reposted'; x: string }, 'reposted'>>, { readonly kind: 'reposted'; x: string }>>
type Case10 = Expect<Equal<Debug<Variant<{ kind: ''; 'a.b'?: { kind: '' }; lastStop?: () => void }, ''>>, { kind: ''; 'a.b'?: { kind: '' }; lastStop?: () => void }>>
type Case11 = Expect<Equal<Debug<Variant<{ kind: ''; id: 0 } | { kind: 'Post'; toString?: bigint }, ''>>, { kind: ''; id: 0 }>>
type Case12 = Expect<Equal<Debug<Variant<{ kind: 'length'; seats: number; readonly 12: null }, 'length'>>, { kind: 'length'; seats: number; readonly 12: null }>>
type Case13 = Expect<Equal<Debug<Variant<{ kind: 'posted'; then?: true; ''?: { kind: 'posted' } }, 'posted'>>, { kind: 'posted'; then?: true; ''?: { kind: 'posted' } }>>
type Case14 = Expect<Equal<Debug<Variant<{ kind: 'reposted'; 1?: readonly number[]; fare?: [] }, 'reposted'>>, { kind: 'reposted'; 1?: readonly number[]; fare?: [] }>>
type Case15 = Expect<Equal<Debug<Variant<{ kind: 'Post'; name: 'day' | 'night'; readonly deck: Date }, 'Post'>>, { kind: 'Post'; name: 'day' | 'night'; readonly deck: Date }>>
type Case16 = Expect<Equal<Debug<Variant<{ kind: 'Post'; id: []; deck: null } | { readonly kind: 'post' }, 'post'>>, { readonly kind: 'post' }>>
type Case17 = Expect<Equal<Debug<Variant<{ kind: 'length' } | { kind: 'posted'; readonly length?: null }, 'length'>>, { kind: 'length' }>>
// @ts-expect-error 18
{ const lost: Variant<{ kind: ''; 0?: []; port?: readonly [7] }, 'reposted'> = JSON.parse('{}') }
// @ts-expect-error 19
{ const lost: Variant<{ kind: 'post'; deck?: Date | null | undefined }, 'posted'> = JSON.parse('{}') }
type Case20 = Expect<Equal<Debug<Variant<{ kind: '' } | { kind: 'Post'; name?: () => void; valueOf?: Map<string, number> }, ''>>, { kind: '' }>>
type Case21 = Expect<Equal<Debug<Variant<{ kind: ''; 'a.b': false; readonly then: 7 } | { kind: 'reposted'; toString?: [] }, ''>>, { kind: ''; 'a.b': false; readonly then: 7 }>>
type Case22 = Expect<Equal<Debug<Variant<Entry, 'post'>>, { kind: 'post'; readonly 1: bigint; name?: { length: number } }>>
type Case23 = Expect<Equal<Debug<Variant<{ kind: 'posted' } | { kind: 'length'; readonly port: 'length'; 0?: readonly number[] }, 'posted'>>, { kind: 'posted' }>>
type Case24 = Expect<Equal<Debug<Variant<{ kind: 'posted' } | Entry2, 'posted' | 'Post'>>, { kind: 'Post'; id: { kind: 'Post' } } | { kind: 'posted' }>>
type Case25 = Expect<Equal<Debug<Variant<{ readonly kind: 'post'; [tag]?: undefined } | { kind: '' }, 'post' | ''>>, { readonly kind: 'post'; [tag]?: undefined } | { kind: '' }>>
type Case26 = Expect<Equal<Debug<Variant<{ kind: ''; port?: '' } | { kind: 'post'; readonly toString?: string | number; then: number | undefined }, ''>>, { kind: ''; port?: '' }>>
type Case27 = Expect<Equal<Debug<Variant<{ readonly kind: ''; x?: { readonly at?: string } } | { kind: 'length'; '': { kind: 'length' } }, '' | 'length'>>, { readonly kind: ''; x?: { readonly at?: string } } | { kind: 'length'; '': { kind: 'length' } }>>
type Case28 = Expect<Equal<Debug<Variant<{ kind: 'length'; 1: string | null; readonly constructor?: symbol } | { kind: 'reposted' }, 'length' | 'reposted'>>, { kind: 'length'; 1: string | null; readonly constructor?: symbol } | { kind: 'reposted' }>>
type Case29 = Expect<Equal<Debug<Variant<{ kind: 'posted' } | { readonly kind: 'length'; fare: false } | { kind: 'post'; 'a.b': 'day' | 'night' }, 'posted'>>, { kind: 'posted' }>>
// @ts-expect-error 30
{ const lost: Variant<{ kind: 'post'; [mark]: 'post'; port: undefined }, 'length'> = JSON.parse('{}') }
type Case31 = Expect<Equal<Debug<Variant<{ kind: 'posted' } | { kind: 'Post'; 12: 'Oban'; readonly deck: boolean } | { kind: 'reposted' }, 'posted' | 'reposted'>>, { kind: 'posted' } | { kind: 'reposted' }>>
type Case32 = Expect<Equal<Debug<Variant<{ readonly kind: ''; name: { kind: 'posted' }; 'on time': undefined } | { readonly kind: 'posted'; name: [] }, 'posted'>>, { readonly kind: 'posted'; name: [] }>>
type Case33 = Expect<Equal<Debug<Variant<{ kind: 'Post'; seats: Promise<string> } | { readonly kind: 'length'; length: 'Post'; lastStop?: [string, number] }, 'Post'>>, { kind: 'Post'; seats: Promise<string> }>>
type Case34 = Expect<Equal<Debug<Variant<{ kind: 'length'; toString: 'length'; name?: { id: number } } | { kind: 'length'; 0?: 7; id: { kind: 'length' } }, 'length'>>, { kind: 'length'; toString: 'length'; name?: { id: number } } | { kind: 'length'; 0?: 7; id: { kind: 'length' } }>>
type Case35 = Expect<Equal<Debug<Variant<{ kind: 'reposted'; fare: bigint } | { kind: 'Post'; fare?: Date; id: readonly number[] } | { kind: 'Post'; length: '' }, 'reposted'>>, { kind: 'reposted'; fare: bigint }>>
type Case36 = Expect<Equal<Debug<Variant<{ kind: 'posted'; seats?: Date; port: Date | null | undefined } | { kind: ''; x?: symbol } | { kind: 'post'; 0: 7 }, 'posted' | 'post' | ''>>, { kind: 'posted'; seats?: Date; port: Date | null | undefined } | { kind: ''; x?: symbol } | { kind: 'post'; 0: 7 }>>
type Case37 = Expect<Equal<Debug<Variant<{ kind: 'posted' } | Entry3 | { kind: 'Post'; then?: () => void; 'on time': () => void }, ''>>, { kind: ''; deck: { id: number } }>>
type Case38 = Expect<Equal<Debug<Variant<{ kind: 'post' } | { readonly kind: 'Post'; 'first-class': bigint; readonly 0: null } | { kind: 'length'; then: '' }, 'Post' | 'length' | 'post'>>, { kind: 'post' } | { readonly kind: 'Post'; 'first-class': bigint; readonly 0: null } | { kind: 'length'; then: '' }>>
type Case39 = Expect<Equal<Debug<Variant<{ kind: 'post'; readonly fare?: string } | { readonly kind: 'post'; 12: string | string[]; seats?: Date | null | undefined } | { kind: 'Post' }, 'Post'>>, { kind: 'Post' }>>
type Case40 = Expect<Equal<Debug<Variant<{ kind: 'Post'; readonly lastStop: string[] } | { kind: 'length'; name: symbol; readonly length: [] } | Entry4, '' | 'Post'>>, { kind: '' } | { kind: 'Post'; readonly lastStop: string[] }>>
type Case41 = Expect<Equal<Debug<Variant<{ kind: ''; [mark]: RegExp; ''?: 0 } | { kind: 'post' } | { kind: ''; 'on time': string; readonly ''?: RegExp }, 'post'>>, { kind: 'post' }>>
type Case42 = Expect<Equal<Debug<Variant<{ kind: '' } | { kind: ''; readonly deck?: string[] } | { readonly kind: 'length'; deck: Promise<string> } | { kind: 'post'; seats: '' }, 'length' | 'post'>>, { readonly kind: 'length'; deck: Promise<string> } | { kind: 'post'; seats: '' }>>
type Case43 = Expect<Equal<Debug<Variant<{ kind: 'length' } | { kind: 'posted'; 12: string | number } | { kind: 'reposted'; seats: { kind: 'posted' }; x: () => void } | { kind: '' }, 'posted' | ''>>, { kind: 'posted'; 12: string | number } | { kind: '' }>>
type Case44 = Expect<Equal<Debug<Variant<{ readonly kind: 'Post'; toString: { kind: 'Post' }; readonly valueOf?: (number | undefined)[] } | { kind: 'length'; '': (id: number) => string }, 'length'>>, { kind: 'length'; '': (id: number) => string }>>
type Case45 = Expect<Equal<Debug<Variant<{ kind: 'post'; readonly seats: []; then?: string | null } | { kind: 'Post' } | { kind: 'posted'; [mark]: bigint }, 'Post'>>, { kind: 'Post' }>>
type Case46 = Expect<Equal<Debug<Variant<{ kind: 'posted'; readonly 12?: string[]; 'on time': (number | undefined)[] } | { kind: '' } | { kind: 'Post'; readonly constructor: string[]; 0: undefined }, ''>>, { kind: '' }>>
// @ts-expect-error 47
{ const lost: Variant<{ kind: 'Post'; valueOf: null; 1: 'Post' } | { kind: 'Post'; readonly 'first-class': string | number; then?: number | undefined }, 'post'> = JSON.parse('{}') }
type Case48 = Expect<Equal<Debug<Variant<{ kind: 'reposted'; 'a.b': { id: number } } | { kind: 'reposted'; readonly fare: Date } | Entry5, 'length'>>, { kind: 'length'; 0?: undefined; length: symbol }>>
type Case49 = Expect<Equal<Debug<Variant<Entry6 | { kind: ''; readonly 12: readonly [7]; port: 'reposted' } | { kind: ''; seats?: ''; readonly 'a.b': { kind: '' } } | { kind: '' }, 'reposted' | ''>>, { kind: 'reposted' } | { kind: ''; readonly 12: readonly [7]; port: 'reposted' } | { kind: ''; seats?: ''; readonly 'a.b': { kind: '' } } | { kind: '' }>>
type Case50 = Expect<Equal<Debug<Variant<{ kind: ''; fare: (id: number) => string } | { kind: ''; readonly x?: string[]; readonly then: readonly [7] } | { kind: 'posted'; then: (number | undefined)[]; readonly 1: { length: number } }, ''>>, { kind: ''; fare: (id: number) => string } | { kind: ''; readonly x?: string[]; readonly then: readonly [7] }>>
type Case51 = Expect<Equal<Debug<Variant<Entry7 | { readonly kind: 'length'; 'first-class': { kind: 'post' } }, 'post'>>, { kind: 'post'; readonly constructor: 'day' | 'night'; [mark]?: 'post' }>>
type Case52 = Expect<Equal<Debug<Variant<{ kind: 'length'; readonly toString: RegExp; lastStop?: string | number } | { kind: 'reposted' } | { readonly kind: 'reposted'; readonly seats?: number | undefined; readonly 1?: undefined }, 'reposted'>>, { kind: 'reposted' } | { readonly kind: 'reposted'; readonly seats?: number; readonly 1?: undefined }>>
type Case53 = Expect<Equal<Debug<Variant<{ readonly kind: 'reposted'; valueOf: 'post' } | { kind: 'posted'; readonly 'on time': number; 'first-class'?: { kind: 'reposted' } } | { kind: 'post' } | { kind: 'Post'; id: (id: number) => string }, 'Post'>>, { kind: 'Post'; id: (id: number) => string }>>
type Case54 = Expect<Equal<Debug<Variant<{ kind: 'Post'; id?: ''; name: number | undefined } | { kind: 'posted' } | { kind: ''; '': string | string[]; seats: Promise<string> } | { kind: ''; 'a.b': 'day' | 'night'; readonly seats: 'posted' }, 'posted'>>, { kind: 'posted' }>>
type Case55 = Expect<Equal<Debug<Variant<{ kind: 'post'; then: string | null; valueOf: boolean } | { kind: 'reposted' } | { kind: 'reposted'; 0?: { kind: '' }; fare: null } | { readonly kind: ''; x?: number | undefined; seats: 0 }, 'reposted' | 'post'>>, { kind: 'post'; then: string | null; valueOf: boolean } | { kind: 'reposted' } | { kind: 'reposted'; 0?: { kind: '' }; fare: null }>>
type Case56 = Expect<Equal<Debug<Variant<{ kind: 'posted'; readonly deck?: Map<string, number>; readonly toString?: Map<string, number> } | { kind: ''; valueOf: symbol; 1: [string, number] } | { kind: 'Post'; 'first-class'?: string | number; then: 'Post' }, ''>>, { kind: ''; valueOf: symbol; 1: [string, number] }>>
// @ts-expect-error 57
{ const lost: Variant<{ kind: '' } | { kind: 'reposted'; constructor: RegExp; readonly 0: { kind: '' } } | { readonly kind: 'Post' } | { readonly kind: 'Post'; readonly x?: 'Post'; 'on time'?: string | null }, 'posted'> = JSON.parse('{}') }
type Case58 = Expect<Equal<Debug<Variant<{ kind: 'Post'; readonly '': Date | null | undefined; [tag]: '' } | { kind: 'post'; 1?: { id: number } } | { readonly kind: 'Post'; readonly ''?: 0 } | { readonly kind: 'reposted' }, 'post'>>, { kind: 'post'; 1?: { id: number } }>>
type Case59 = Expect<Equal<Debug<Variant<{ kind: 'posted' } | { kind: 'Post'; id?: 'post'; 'first-class'?: readonly [7] } | Entry8 | { kind: 'post'; [tag]: true; name: 'posted' }, 'posted'>>, { kind: 'posted'; id?: 'Oban' } | { kind: 'posted' }>>
type Case60 = Expect<Equal<Debug<Variant<{ kind: 'reposted'; lastStop: readonly number[]; toString: () => void } | { kind: 'post'; valueOf: 7 } | Entry9 | { kind: 'reposted' }, 'post'>>, { kind: 'post'; valueOf: 7 }>>
type Case61 = Expect<Equal<Debug<Variant<{ kind: 'post' } | { kind: 'reposted' } | { kind: 'length'; 'first-class': 0; readonly port?: boolean } | Entry10, 'reposted'>>, { kind: 'reposted' }>>
type Case62 = Expect<Equal<Debug<Variant<{ kind: 'reposted'; fare: { kind: 'post' }; length?: null } | Entry11 | { kind: ''; constructor: 'day' | 'night' } | { kind: 'post'; name: RegExp }, ''>>, { kind: ''; constructor: 'day' | 'night' }>>
type Case63 = Expect<Equal<Debug<Variant<{ kind: 'length'; [tag]: string; 'a.b'?: 'posted' } | { kind: 'reposted'; 0?: { kind: 'reposted' }; deck: string[] } | { kind: 'posted'; readonly then: { length: number }; readonly x?: string | number }, 'length'>>, { kind: 'length'; [tag]: string; 'a.b'?: 'posted' }>>
type Case64 = Expect<Equal<Debug<Variant<Entry12 | { kind: 'Post'; port: null; valueOf?: () => void } | { kind: 'post'; port?: Date; deck: bigint } | { kind: 'post'; [mark]: { kind: 'reposted' } }, 'Post'>>, { kind: 'Post'; port: null; valueOf?: () => void }>>
// @ts-expect-error 65
{ const lost: Variant<{ readonly kind: ''; ''?: bigint; readonly lastStop: Date | null | undefined } | Entry13 | { readonly kind: 'reposted'; readonly seats: Date | null | undefined }, 'length'> = JSON.parse('{}') }
