// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 2b428243c077
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import type { Variant } from './template'

interface Entry { kind: 'post'; readonly 1: bigint; name?: { length: number } }
interface Entry2 { kind: 'Post'; id: { kind: 'Post' } }
declare const mark: unique symbol
declare const tag: unique symbol
interface Entry3 { kind: 'Post'; readonly toString: Promise<string>; readonly length?: boolean }
interface Entry4 { kind: 'length'; 0?: undefined; length: symbol }
interface Entry5 { kind: 'reposted' }
interface Entry6 { kind: 'length'; readonly 'a.b': [string, number]; readonly id?: '' }
interface Entry7 { readonly kind: 'reposted'; toString: []; seats: { length: number } }
interface Entry8 { kind: 'length'; 0: { length: number }; [mark]: null }
interface Entry9 { kind: 'posted'; readonly fare?: { kind: '' }; 'a.b': 'reposted' }
interface Entry10 { readonly kind: 'reposted'; length?: bigint; [mark]?: string[] }
interface Entry11 { kind: 'posted'; [mark]?: (id: number) => string; readonly 12: string[] }

type Case1 = Expect<Equal<Debug<Variant<{ kind: '' }, ''>>, { kind: '' }>>
type Case2 = Expect<Equal<Debug<Variant<{ kind: ''; '': '' }, ''>>, { kind: ''; '': '' }>>
type Case3 = Expect<Equal<Debug<Variant<{ kind: '' } | { kind: 'post'; then?: number }, ''>>, { kind: '' }>>
type Case4 = Expect<Equal<Debug<Variant<{ kind: ''; id: 0 } | { kind: 'Post'; toString?: bigint }, ''>>, { kind: ''; id: 0 }>>
type Case5 = Expect<Equal<Debug<Variant<{ kind: 'length'; seats: number; readonly 12: null }, 'length'>>, { kind: 'length'; seats: number; readonly 12: null }>>
type Case6 = Expect<Equal<Debug<Variant<{ kind: 'posted'; readonly x?: null; deck: () => void }, 'posted'>>, { kind: 'posted'; readonly x?: null; deck: () => void }>>
type Case7 = Expect<Equal<Debug<Variant<{ kind: ''; readonly then?: 7; readonly length: { kind: '' } }, ''>>, { kind: ''; readonly then?: 7; readonly length: { kind: '' } }>>
type Case8 = Expect<Equal<Debug<Variant<{ kind: 'posted'; name: string[] } | { kind: ''; id?: true }, 'posted'>>, { kind: 'posted'; name: string[] }>>
type Case9 = Expect<Equal<Debug<Variant<{ readonly kind: 'length'; length: false; readonly then: 0 }, 'length'>>, { readonly kind: 'length'; length: false; readonly then: 0 }>>
type Case10 = Expect<Equal<Debug<Variant<{ kind: 'reposted'; name: true; readonly lastStop: RegExp }, 'reposted'>>, { kind: 'reposted'; name: true; readonly lastStop: RegExp }>>
type Case11 = Expect<Equal<Debug<Variant<{ readonly kind: 'posted'; valueOf?: string | null } | { kind: '' }, ''>>, { kind: '' }>>
type Case12 = Expect<Equal<Debug<Variant<{ kind: 'Post'; id: []; deck: null } | { readonly kind: 'post' }, 'post'>>, { readonly kind: 'post' }>>
type Case13 = Expect<Equal<Debug<Variant<{ kind: ''; readonly port?: Date | null | undefined; id: { id: number } }, ''>>, { kind: ''; readonly port?: Date | null; id: { id: number } }>>
// @ts-expect-error 14
{ const lost: Variant<{ kind: ''; 0?: []; port?: readonly [7] }, 'reposted'> = JSON.parse('{}') }
type Case15 = Expect<Equal<Debug<Variant<{ kind: 'post'; readonly '': undefined; 'first-class': string | number }, 'post'>>, { kind: 'post'; readonly '': undefined; 'first-class': string | number }>>
// @ts-expect-error 16
{ const lost: Variant<{ kind: 'post'; deck?: Date | null | undefined }, 'posted'> = JSON.parse('{}') }
type Case17 = Expect<Equal<Debug<Variant<{ kind: '' } | { kind: 'Post'; name?: () => void; valueOf?: Map<string, number> }, ''>>, { kind: '' }>>
type Case18 = Expect<Equal<Debug<Variant<{ kind: 'Post'; valueOf: 0; 'on time': readonly number[] } | { kind: 'Post' }, 'Post'>>, { kind: 'Post'; valueOf: 0; 'on time': readonly number[] } | { kind: 'Post' }>>
type Case19 = Expect<Equal<Debug<Variant<{ kind: 'reposted'; 'on time'?: number | undefined } | { kind: 'Post' }, 'reposted' | 'Post'>>, { kind: 'reposted'; 'on time'?: number } | { kind: 'Post' }>>
type Case20 = Expect<Equal<Debug<Variant<Entry, 'post'>>, { kind: 'post'; readonly 1: bigint; name?: { length: number } }>>
type Case21 = Expect<Equal<Debug<Variant<{ kind: ''; lastStop: undefined } | { readonly kind: 'posted'; port: [] } | { kind: 'post' }, ''>>, { kind: ''; lastStop: undefined }>>
type Case22 = Expect<Equal<Debug<Variant<{ kind: 'posted' } | { kind: 'length'; readonly port: 'length'; 0?: readonly number[] }, 'posted'>>, { kind: 'posted' }>>
type Case23 = Expect<Equal<Debug<Variant<{ kind: 'posted' } | Entry2, 'posted' | 'Post'>>, { kind: 'Post'; id: { kind: 'Post' } } | { kind: 'posted' }>>
type Case24 = Expect<Equal<Debug<Variant<{ kind: '' } | { kind: 'Post'; id: () => void } | { readonly kind: 'Post'; then: { readonly at?: string } }, ''>>, { kind: '' }>>
type Case25 = Expect<Equal<Debug<Variant<{ kind: 'reposted'; 1: { kind: 'length' } } | { kind: 'post'; deck: 'day' | 'night' } | { kind: 'length' }, 'post'>>, { kind: 'post'; deck: 'day' | 'night' }>>
// @ts-expect-error 26
{ const lost: Variant<{ kind: 'post'; [mark]: 'post'; port: undefined }, 'length'> = JSON.parse('{}') }
type Case27 = Expect<Equal<Debug<Variant<{ kind: 'post'; readonly 1: () => void; 0: string | string[] } | { kind: ''; lastStop?: { kind: 'post' } }, 'post' | ''>>, { kind: 'post'; readonly 1: () => void; 0: string | string[] } | { kind: ''; lastStop?: { kind: 'post' } }>>
type Case28 = Expect<Equal<Debug<Variant<{ kind: 'length'; readonly name?: string | null; toString?: boolean } | { kind: ''; '': [string, number] }, '' | 'length'>>, { kind: 'length'; readonly name?: string | null; toString?: boolean } | { kind: ''; '': [string, number] }>>
type Case29 = Expect<Equal<Debug<Variant<{ kind: 'reposted'; fare: bigint } | { kind: 'Post'; fare?: Date; id: readonly number[] } | { kind: 'Post'; length: '' }, 'reposted'>>, { kind: 'reposted'; fare: bigint }>>
type Case30 = Expect<Equal<Debug<Variant<{ kind: 'reposted'; fare?: Date } | { kind: 'post'; [mark]: null; x: number | undefined }, 'reposted'>>, { kind: 'reposted'; fare?: Date }>>
type Case31 = Expect<Equal<Debug<Variant<{ kind: 'posted'; seats?: Date; port: Date | null | undefined } | { kind: ''; x?: symbol } | { kind: 'post'; 0: 7 }, 'posted' | 'post' | ''>>, { kind: 'posted'; seats?: Date; port: Date | null | undefined } | { kind: ''; x?: symbol } | { kind: 'post'; 0: 7 }>>
type Case32 = Expect<Equal<Debug<Variant<{ kind: 'post' } | { readonly kind: 'Post'; 'first-class': bigint; readonly 0: null } | { kind: 'length'; then: '' }, 'Post' | 'length' | 'post'>>, { kind: 'post' } | { readonly kind: 'Post'; 'first-class': bigint; readonly 0: null } | { kind: 'length'; then: '' }>>
type Case33 = Expect<Equal<Debug<Variant<{ kind: 'post'; 'a.b': [] } | { kind: 'post' } | { kind: 'post'; ''?: 'post'; [mark]?: { kind: 'post' } }, 'post'>>, { kind: 'post'; 'a.b': [] } | { kind: 'post' } | { kind: 'post'; ''?: 'post'; [mark]?: { kind: 'post' } }>>
type Case34 = Expect<Equal<Debug<Variant<{ kind: ''; '': (id: number) => string } | { readonly kind: 'length'; readonly 'on time'?: 'Oban'; 'first-class': { id: number } } | { kind: '' }, ''>>, { kind: ''; '': (id: number) => string } | { kind: '' }>>
type Case35 = Expect<Equal<Debug<Variant<{ kind: 'post'; readonly fare?: string } | { readonly kind: 'post'; 12: string | string[]; seats?: Date | null | undefined } | { kind: 'Post' }, 'Post'>>, { kind: 'Post' }>>
type Case36 = Expect<Equal<Debug<Variant<{ kind: 'post'; constructor: [string, number] } | { kind: 'reposted'; 1?: 'Oban'; [tag]?: 'day' | 'night' }, 'reposted'>>, { kind: 'reposted'; 1?: 'Oban'; [tag]?: 'day' | 'night' }>>
type Case37 = Expect<Equal<Debug<Variant<{ kind: 'posted'; readonly constructor?: 'Oban'; x: { kind: 'posted' } } | { readonly kind: 'Post' } | { readonly kind: '' } | { kind: 'posted' }, 'Post'>>, { readonly kind: 'Post' }>>
type Case38 = Expect<Equal<Debug<Variant<{ kind: ''; [mark]: RegExp; ''?: 0 } | { kind: 'post' } | { kind: ''; 'on time': string; readonly ''?: RegExp }, 'post'>>, { kind: 'post' }>>
type Case39 = Expect<Equal<Debug<Variant<{ kind: 'length' } | { kind: 'posted'; 12: string | number } | { kind: 'reposted'; seats: { kind: 'posted' }; x: () => void } | { kind: '' }, 'posted' | ''>>, { kind: 'posted'; 12: string | number } | { kind: '' }>>
type Case40 = Expect<Equal<Debug<Variant<{ kind: 'posted'; seats: Map<string, number> } | { kind: 'posted'; name: null; then: string | string[] } | { kind: ''; 'first-class'?: { id: number } }, ''>>, { kind: ''; 'first-class'?: { id: number } }>>
type Case41 = Expect<Equal<Debug<Variant<{ kind: 'Post' } | Entry3 | { kind: 'reposted' }, 'reposted'>>, { kind: 'reposted' }>>
type Case42 = Expect<Equal<Debug<Variant<{ kind: 'posted'; readonly 12?: string[]; 'on time': (number | undefined)[] } | { kind: '' } | { kind: 'Post'; readonly constructor: string[]; 0: undefined }, ''>>, { kind: '' }>>
// @ts-expect-error 43
{ const lost: Variant<{ kind: 'Post'; valueOf: null; 1: 'Post' } | { kind: 'Post'; readonly 'first-class': string | number; then?: number | undefined }, 'post'> = JSON.parse('{}') }
type Case44 = Expect<Equal<Debug<Variant<{ kind: 'post' } | { readonly kind: 'Post'; ''?: true } | { kind: 'length' } | { kind: 'posted'; readonly deck: number; seats: { readonly at?: string } }, 'length'>>, { kind: 'length' }>>
type Case45 = Expect<Equal<Debug<Variant<{ kind: 'reposted'; 'a.b': { id: number } } | { kind: 'reposted'; readonly fare: Date } | Entry4, 'length'>>, { kind: 'length'; 0?: undefined; length: symbol }>>
type Case46 = Expect<Equal<Debug<Variant<{ kind: 'Post'; valueOf: { id: number } } | { kind: 'post'; 0?: 'post' } | { kind: ''; readonly 1?: [] } | { kind: 'length'; toString: 'Post'; 12: Map<string, number> }, '' | 'post'>>, { kind: 'post'; 0?: 'post' } | { kind: ''; readonly 1?: [] }>>
// @ts-expect-error 47
{ const lost: Variant<{ readonly kind: 'post'; readonly 'on time'?: [] } | { kind: 'Post' } | { kind: 'Post'; fare: { id: number } } | { kind: 'reposted'; ''?: string | null }, ''> = JSON.parse('{}') }
type Case48 = Expect<Equal<Debug<Variant<{ kind: 'post' } | { kind: 'length'; 'a.b': RegExp; 'first-class': '' } | { kind: 'Post'; 12: string | null } | { kind: 'post'; 'first-class': { kind: 'Post' }; name: bigint }, 'length'>>, { kind: 'length'; 'a.b': RegExp; 'first-class': '' }>>
type Case49 = Expect<Equal<Debug<Variant<{ kind: 'posted'; readonly toString: symbol; '': () => void } | { kind: ''; constructor: Date | null | undefined } | { kind: 'length'; then: { length: number }; 1: 'posted' }, '' | 'posted'>>, { kind: 'posted'; readonly toString: symbol; '': () => void } | { kind: ''; constructor: Date | null | undefined }>>
type Case50 = Expect<Equal<Debug<Variant<{ kind: 'reposted' } | { kind: 'post' } | { kind: 'Post'; readonly seats: readonly number[]; length?: undefined } | { kind: 'Post'; port: { kind: 'Post' }; then: null }, 'reposted' | 'post'>>, { kind: 'reposted' } | { kind: 'post' }>>
type Case51 = Expect<Equal<Debug<Variant<Entry5 | { kind: ''; readonly 12: readonly [7]; port: 'reposted' } | { kind: ''; seats?: ''; readonly 'a.b': { kind: '' } } | { kind: '' }, 'reposted' | ''>>, { kind: 'reposted' } | { kind: ''; readonly 12: readonly [7]; port: 'reposted' } | { kind: ''; seats?: ''; readonly 'a.b': { kind: '' } } | { kind: '' }>>
type Case52 = Expect<Equal<Debug<Variant<{ kind: ''; fare: (id: number) => string } | { kind: ''; readonly x?: string[]; readonly then: readonly [7] } | { kind: 'posted'; then: (number | undefined)[]; readonly 1: { length: number } }, ''>>, { kind: ''; fare: (id: number) => string } | { kind: ''; readonly x?: string[]; readonly then: readonly [7] }>>
type Case53 = Expect<Equal<Debug<Variant<Entry6 | { kind: ''; 'on time': string | number } | { kind: 'Post'; deck: string | string[]; toString: false }, ''>>, { kind: ''; 'on time': string | number }>>
type Case54 = Expect<Equal<Debug<Variant<{ kind: 'Post'; id?: ''; name: number | undefined } | { kind: 'posted' } | { kind: ''; '': string | string[]; seats: Promise<string> } | { kind: ''; 'a.b': 'day' | 'night'; readonly seats: 'posted' }, 'posted'>>, { kind: 'posted' }>>
type Case55 = Expect<Equal<Debug<Variant<{ kind: 'length'; 1?: undefined } | { kind: 'posted'; x: (id: number) => string } | { kind: 'post'; toString: undefined; name: null } | { kind: 'posted'; constructor: (id: number) => string; port?: true }, 'length' | 'post'>>, { kind: 'length'; 1?: undefined } | { kind: 'post'; toString: undefined; name: null }>>
type Case56 = Expect<Equal<Debug<Variant<{ kind: 'reposted'; lastStop: readonly number[]; toString: () => void } | { kind: 'post'; valueOf: 7 } | Entry7 | { kind: 'reposted' }, 'post'>>, { kind: 'post'; valueOf: 7 }>>
type Case57 = Expect<Equal<Debug<Variant<{ kind: 'post' } | { kind: 'reposted' } | { kind: 'length'; 'first-class': 0; readonly port?: boolean } | Entry8, 'reposted'>>, { kind: 'reposted' }>>
type Case58 = Expect<Equal<Debug<Variant<{ kind: 'reposted'; fare: { kind: 'post' }; length?: null } | Entry9 | { kind: ''; constructor: 'day' | 'night' } | { kind: 'post'; name: RegExp }, ''>>, { kind: ''; constructor: 'day' | 'night' }>>
type Case59 = Expect<Equal<Debug<Variant<{ kind: 'length'; [tag]: string; 'a.b'?: 'posted' } | { kind: 'reposted'; 0?: { kind: 'reposted' }; deck: string[] } | { kind: 'posted'; readonly then: { length: number }; readonly x?: string | number }, 'length'>>, { kind: 'length'; [tag]: string; 'a.b'?: 'posted' }>>
type Case60 = Expect<Equal<Debug<Variant<Entry10 | { kind: 'Post'; port: null; valueOf?: () => void } | { kind: 'post'; port?: Date; deck: bigint } | { kind: 'post'; [mark]: { kind: 'reposted' } }, 'Post'>>, { kind: 'Post'; port: null; valueOf?: () => void }>>
// @ts-expect-error 61
{ const lost: Variant<{ readonly kind: ''; ''?: bigint; readonly lastStop: Date | null | undefined } | Entry11 | { readonly kind: 'reposted'; readonly seats: Date | null | undefined }, 'length'> = JSON.parse('{}') }
