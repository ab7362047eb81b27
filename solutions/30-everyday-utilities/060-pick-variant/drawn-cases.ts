// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 038be46f4404
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import type { Variant } from './template'

interface Entry { kind: 'post'; readonly 1: bigint; name?: { readonly at?: string } }
interface Entry2 { kind: 'Post'; id: { kind: 'Post' } }
declare const tag: unique symbol
interface Entry3 { kind: 'length'; length?: 'length'; x: boolean }
declare const mark: unique symbol
interface Entry4 { kind: '' }
interface Entry5 { kind: 'reposted' }
interface Entry6 { kind: 'length'; readonly 'a.b': [string, number]; readonly id?: '' }
interface Entry7 { kind: 'length'; 0: string | null; 'a.b'?: string | string[] }
interface Entry8 { readonly kind: 'reposted'; toString: []; seats: { id: number } }
interface Entry9 { kind: 'posted'; id?: 'Oban' }
interface Entry10 { kind: 'posted'; readonly fare?: { kind: '' }; 'a.b': 'reposted' }
interface Entry11 { kind: 'length'; 0: { name: string; message: string }; [mark]: null }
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
type Case9 = Expect<Equal<Debug<Variant<{ kind: ''; 'a.b'?: { kind: '' }; lastStop?: () => void }, ''>>, { kind: ''; 'a.b'?: { kind: '' }; lastStop?: () => void }>>
type Case10 = Expect<Equal<Debug<Variant<{ kind: ''; id: 0 } | { kind: 'Post'; toString?: bigint }, ''>>, { kind: ''; id: 0 }>>
type Case11 = Expect<Equal<Debug<Variant<{ kind: 'posted'; then?: true; ''?: { kind: 'posted' } }, 'posted'>>, { kind: 'posted'; then?: true; ''?: { kind: 'posted' } }>>
type Case12 = Expect<Equal<Debug<Variant<{ kind: 'reposted'; 1?: readonly number[]; fare?: [] }, 'reposted'>>, { kind: 'reposted'; 1?: readonly number[]; fare?: [] }>>
type Case13 = Expect<Equal<Debug<Variant<{ kind: 'Post'; name: 'day' | 'night'; readonly deck: Date }, 'Post'>>, { kind: 'Post'; name: 'day' | 'night'; readonly deck: Date }>>
type Case14 = Expect<Equal<Debug<Variant<{ readonly kind: 'length'; length: false; readonly then: 0 }, 'length'>>, { readonly kind: 'length'; length: false; readonly then: 0 }>>
type Case15 = Expect<Equal<Debug<Variant<{ kind: 'Post'; id: []; deck: null } | { readonly kind: 'post' }, 'post'>>, { readonly kind: 'post' }>>
type Case16 = Expect<Equal<Debug<Variant<{ kind: 'length' } | { kind: 'posted'; readonly length?: null }, 'length'>>, { kind: 'length' }>>
// @ts-expect-error 17
{ const lost: Variant<{ kind: ''; 0?: []; port?: readonly [7] }, 'reposted'> = JSON.parse('{}') }
// @ts-expect-error 18
{ const lost: Variant<{ kind: 'post'; deck?: Date | null | undefined }, 'posted'> = JSON.parse('{}') }
type Case19 = Expect<Equal<Debug<Variant<{ kind: '' } | { kind: 'Post'; name?: () => void; valueOf?: Map<string, number> }, ''>>, { kind: '' }>>
type Case20 = Expect<Equal<Debug<Variant<{ kind: 'length'; 'on time'?: number; 12: { kind: 'post' } } | { kind: 'post' }, 'length'>>, { kind: 'length'; 'on time'?: number; 12: { kind: 'post' } }>>
type Case21 = Expect<Equal<Debug<Variant<{ kind: 'posted' } | { kind: 'length'; readonly port: 'length'; 0?: readonly number[] }, 'posted'>>, { kind: 'posted' }>>
type Case22 = Expect<Equal<Debug<Variant<{ kind: 'reposted'; 0: Map<string, number> } | { kind: 'post'; valueOf?: { id: number } }, 'post'>>, { kind: 'post'; valueOf?: { id: number } }>>
type Case23 = Expect<Equal<Debug<Variant<{ kind: 'post'; port: string | string[] } | { kind: 'Post'; readonly deck: string | null }, 'post'>>, { kind: 'post'; port: string | string[] }>>
type Case24 = Expect<Equal<Debug<Variant<Entry, 'post'>>, { kind: 'post'; readonly 1: bigint; name?: { readonly at?: string } }>>
type Case25 = Expect<Equal<Debug<Variant<{ kind: 'posted' } | Entry2, 'posted' | 'Post'>>, { kind: 'Post'; id: { kind: 'Post' } } | { kind: 'posted' }>>
type Case26 = Expect<Equal<Debug<Variant<{ readonly kind: 'post'; [tag]?: undefined } | { kind: '' }, 'post' | ''>>, { readonly kind: 'post'; [tag]?: undefined } | { kind: '' }>>
type Case27 = Expect<Equal<Debug<Variant<Entry3 | { readonly kind: 'Post' }, 'Post'>>, { readonly kind: 'Post' }>>
type Case28 = Expect<Equal<Debug<Variant<{ kind: 'posted' } | { readonly kind: 'length'; fare: false } | { kind: 'post'; 'a.b': 'day' | 'night' }, 'posted'>>, { kind: 'posted' }>>
// @ts-expect-error 29
{ const lost: Variant<{ kind: 'post'; [mark]: 'post'; port: undefined }, 'length'> = JSON.parse('{}') }
type Case30 = Expect<Equal<Debug<Variant<{ kind: 'posted' } | { kind: 'Post'; 12: 'Oban'; readonly deck: boolean } | { kind: 'reposted' }, 'posted' | 'reposted'>>, { kind: 'posted' } | { kind: 'reposted' }>>
type Case31 = Expect<Equal<Debug<Variant<{ readonly kind: ''; name: { kind: 'posted' }; 'on time': undefined } | { readonly kind: 'posted'; name: [] }, 'posted'>>, { readonly kind: 'posted'; name: [] }>>
type Case32 = Expect<Equal<Debug<Variant<{ kind: 'Post'; seats: Promise<string> } | { readonly kind: 'length'; length: 'Post'; lastStop?: [string, number] }, 'Post'>>, { kind: 'Post'; seats: Promise<string> }>>
type Case33 = Expect<Equal<Debug<Variant<{ kind: 'Post'; readonly ''?: readonly [7]; readonly id: { length: number } } | { kind: ''; 0: 'day' | 'night' }, '' | 'Post'>>, { kind: 'Post'; readonly ''?: readonly [7]; readonly id: { length: number } } | { kind: ''; 0: 'day' | 'night' }>>
// @ts-expect-error 34
{ const lost: Variant<{ kind: ''; 12: Promise<string> } | { kind: 'posted'; id?: false; readonly 'first-class': bigint }, 'reposted'> = JSON.parse('{}') }
type Case35 = Expect<Equal<Debug<Variant<{ kind: 'posted'; seats?: Date; port: Date | null | undefined } | { kind: ''; x?: symbol } | { kind: 'post'; 0: 7 }, 'posted' | 'post' | ''>>, { kind: 'posted'; seats?: Date; port: Date | null | undefined } | { kind: ''; x?: symbol } | { kind: 'post'; 0: 7 }>>
type Case36 = Expect<Equal<Debug<Variant<{ kind: 'post'; valueOf?: 'post' } | { kind: 'posted'; then?: { readonly at?: string } } | { kind: 'post'; ''?: 7; then: boolean }, 'posted'>>, { kind: 'posted'; then?: { readonly at?: string } }>>
type Case37 = Expect<Equal<Debug<Variant<{ kind: 'post' } | { readonly kind: 'Post'; 'first-class': bigint; readonly 0: null } | { kind: 'length'; then: '' }, 'Post' | 'length' | 'post'>>, { kind: 'post' } | { readonly kind: 'Post'; 'first-class': bigint; readonly 0: null } | { kind: 'length'; then: '' }>>
type Case38 = Expect<Equal<Debug<Variant<{ kind: 'post'; readonly fare?: string } | { readonly kind: 'post'; 12: string | string[]; seats?: Date | null | undefined } | { kind: 'Post' }, 'Post'>>, { kind: 'Post' }>>
type Case39 = Expect<Equal<Debug<Variant<{ kind: 'Post'; readonly lastStop: string[] } | { kind: 'length'; name: symbol; readonly length: [] } | Entry4, '' | 'Post'>>, { kind: '' } | { kind: 'Post'; readonly lastStop: string[] }>>
type Case40 = Expect<Equal<Debug<Variant<{ kind: ''; [mark]: RegExp; ''?: 0 } | { kind: 'post' } | { kind: ''; 'on time': string; readonly ''?: RegExp }, 'post'>>, { kind: 'post' }>>
type Case41 = Expect<Equal<Debug<Variant<{ kind: 'length' } | { kind: 'posted'; 12: string | number } | { kind: 'reposted'; seats: { kind: 'posted' }; x: () => void } | { kind: '' }, 'posted' | ''>>, { kind: 'posted'; 12: string | number } | { kind: '' }>>
type Case42 = Expect<Equal<Debug<Variant<{ kind: 'length'; constructor: { kind: 'length' }; id?: string | null } | { readonly kind: '' } | { kind: 'posted'; 'first-class'?: { kind: 'length' } }, ''>>, { readonly kind: '' }>>
type Case43 = Expect<Equal<Debug<Variant<{ kind: 'posted'; readonly 12?: string[]; 'on time': (number | undefined)[] } | { kind: '' } | { kind: 'Post'; readonly constructor: string[]; 0: undefined }, ''>>, { kind: '' }>>
// @ts-expect-error 44
{ const lost: Variant<{ kind: 'Post'; valueOf: null; 1: 'Post' } | { kind: 'Post'; readonly 'first-class': string | number; then?: number | undefined }, 'post'> = JSON.parse('{}') }
// @ts-expect-error 45
{ const lost: Variant<{ kind: 'length'; 'first-class'?: 'day' | 'night' } | { kind: 'length'; readonly '': { readonly at?: string }; constructor?: 0 }, 'posted'> = JSON.parse('{}') }
type Case46 = Expect<Equal<Debug<Variant<{ kind: 'post' } | { kind: 'length'; 'a.b': RegExp; 'first-class': '' } | { kind: 'Post'; 12: string | null } | { kind: 'post'; 'first-class': { kind: 'Post' }; name: bigint }, 'length'>>, { kind: 'length'; 'a.b': RegExp; 'first-class': '' }>>
// @ts-expect-error 47
{ const lost: Variant<{ readonly kind: 'post'; readonly 'on time'?: [] } | { kind: 'Post' } | { kind: 'Post'; fare: { length: number } } | { kind: 'reposted'; ''?: string | null }, ''> = JSON.parse('{}') }
// @ts-expect-error 48
{ const lost: Variant<{ kind: 'length' } | { kind: ''; name?: 'post' } | { readonly kind: 'Post'; readonly 'a.b': { kind: '' }; length: readonly number[] } | { kind: 'post' }, 'posted'> = JSON.parse('{}') }
// @ts-expect-error 49
{ const lost: Variant<{ readonly kind: 'length'; port?: { kind: 'reposted' } } | { kind: 'reposted'; name?: () => void; seats?: number } | { kind: 'reposted'; length: 'length' }, 'post'> = JSON.parse('{}') }
type Case50 = Expect<Equal<Debug<Variant<Entry5 | { kind: ''; readonly 12: readonly [7]; port: 'reposted' } | { kind: ''; seats?: ''; readonly 'a.b': { kind: '' } } | { kind: '' }, 'reposted' | ''>>, { kind: 'reposted' } | { kind: ''; readonly 12: readonly [7]; port: 'reposted' } | { kind: ''; seats?: ''; readonly 'a.b': { kind: '' } } | { kind: '' }>>
// @ts-expect-error 51
{ const lost: Variant<{ kind: 'reposted'; [tag]: [string, number]; 0?: string | null } | { kind: ''; toString: { kind: '' }; readonly deck?: string }, 'post'> = JSON.parse('{}') }
type Case52 = Expect<Equal<Debug<Variant<{ readonly kind: 'reposted'; toString: 'post'; readonly seats?: { length: number } } | { kind: 'post' } | { kind: 'reposted'; [mark]: (id: number) => string }, 'post'>>, { kind: 'post' }>>
type Case53 = Expect<Equal<Debug<Variant<Entry6 | { kind: ''; 'on time': string | number } | { kind: 'Post'; deck: string | string[]; toString: false }, ''>>, { kind: ''; 'on time': string | number }>>
type Case54 = Expect<Equal<Debug<Variant<{ kind: 'length'; readonly toString: RegExp; lastStop?: string | number } | { kind: 'reposted' } | { readonly kind: 'reposted'; readonly seats?: number | undefined; readonly 1?: undefined }, 'reposted'>>, { kind: 'reposted' } | { readonly kind: 'reposted'; readonly seats?: number; readonly 1?: undefined }>>
type Case55 = Expect<Equal<Debug<Variant<Entry7 | { kind: ''; 0?: Promise<string> } | { kind: 'length'; fare?: readonly [7] } | { kind: 'length'; readonly x?: '' }, ''>>, { kind: ''; 0?: Promise<string> }>>
type Case56 = Expect<Equal<Debug<Variant<{ readonly kind: 'reposted'; valueOf: 'post' } | { kind: 'posted'; readonly 'on time': number; 'first-class'?: { kind: 'reposted' } } | { kind: 'post' } | { kind: 'Post'; id: (id: number) => string }, 'Post'>>, { kind: 'Post'; id: (id: number) => string }>>
type Case57 = Expect<Equal<Debug<Variant<{ kind: ''; fare: (id: number) => string } | { kind: ''; readonly x?: string[]; readonly then: readonly [7] } | { kind: 'posted'; then: (number | undefined)[]; readonly 1: { name: string; message: string } }, ''>>, { kind: ''; fare: (id: number) => string } | { kind: ''; readonly x?: string[]; readonly then: readonly [7] }>>
type Case58 = Expect<Equal<Debug<Variant<{ kind: 'posted'; readonly deck?: Map<string, number>; readonly toString?: Map<string, number> } | { kind: ''; valueOf: symbol; 1: [string, number] } | { kind: 'Post'; 'first-class'?: string | number; then: 'Post' }, ''>>, { kind: ''; valueOf: symbol; 1: [string, number] }>>
type Case59 = Expect<Equal<Debug<Variant<{ kind: 'Post'; readonly '': Date | null | undefined; [tag]: '' } | { kind: 'post'; 1?: { id: number } } | { readonly kind: 'Post'; readonly ''?: 0 } | { readonly kind: 'reposted' }, 'post'>>, { kind: 'post'; 1?: { id: number } }>>
type Case60 = Expect<Equal<Debug<Variant<{ kind: 'length'; 1?: undefined } | { kind: 'posted'; x: (id: number) => string } | { kind: 'post'; toString: undefined; name: null } | { kind: 'posted'; constructor: (id: number) => string; port?: true }, 'length' | 'post'>>, { kind: 'length'; 1?: undefined } | { kind: 'post'; toString: undefined; name: null }>>
type Case61 = Expect<Equal<Debug<Variant<{ kind: 'reposted'; lastStop: readonly number[]; toString: () => void } | { kind: 'post'; valueOf: 7 } | Entry8 | { kind: 'reposted' }, 'post'>>, { kind: 'post'; valueOf: 7 }>>
type Case62 = Expect<Equal<Debug<Variant<{ kind: 'posted' } | { kind: 'Post'; id?: 'post'; 'first-class'?: readonly [7] } | Entry9 | { kind: 'post'; [tag]: true; name: 'posted' }, 'posted'>>, { kind: 'posted'; id?: 'Oban' } | { kind: 'posted' }>>
type Case63 = Expect<Equal<Debug<Variant<{ kind: 'reposted'; fare: { kind: 'post' }; length?: null } | Entry10 | { kind: ''; constructor: 'day' | 'night' } | { kind: 'post'; name: RegExp }, ''>>, { kind: ''; constructor: 'day' | 'night' }>>
type Case64 = Expect<Equal<Debug<Variant<{ kind: 'post' } | { kind: 'reposted' } | { kind: 'length'; 'first-class': 0; readonly port?: boolean } | Entry11, 'reposted'>>, { kind: 'reposted' }>>
type Case65 = Expect<Equal<Debug<Variant<Entry12 | { kind: 'Post'; port: null; valueOf?: () => void } | { kind: 'post'; port?: Date; deck: bigint } | { kind: 'post'; [mark]: { kind: 'reposted' } }, 'Post'>>, { kind: 'Post'; port: null; valueOf?: () => void }>>
// @ts-expect-error 66
{ const lost: Variant<{ readonly kind: ''; ''?: bigint; readonly lastStop: Date | null | undefined } | Entry13 | { readonly kind: 'reposted'; readonly seats: Date | null | undefined }, 'length'> = JSON.parse('{}') }
