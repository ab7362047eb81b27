// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. c3013619c6cb
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import type { PublicProfile } from './template'

interface Entry { 12?: readonly [7]; readonly password: '' }
declare const mark: unique symbol
interface Entry2 { id?: false; 'on time': 0; readonly passwordHash?: never }
interface Entry3 { id?: { email: string }; lastResetToken: 0; email: string }
interface Entry4 { email: string; resetToken?: 'day' | 'night'; passwordHash?: null }
declare const tag: unique symbol
interface Entry5 { password: () => void; resetToken?: string | number; passwordHash: symbol; email: { resetToken: string } }
interface Entry6 { readonly valueOf?: string[]; fare?: []; readonly passwordHash?: unknown; email: true; resetToken: readonly number[] }
interface Entry7 { 'a.b': never; name: Date; passwordHash: readonly [7]; readonly email: never; readonly resetToken: number | undefined }
interface Entry8 { [tag]: boolean; readonly resetTokens?: string[]; readonly email?: { length: number } }
interface Entry9 { valueOf: 'day' | 'night'; 12?: never; passwordHashedAt?: undefined; readonly email?: Date; resetToken: number; passwordHash: bigint }

type Case1 = Expect<Equal<Debug<PublicProfile<{}>>, {}>>
type Case2 = Expect<Equal<Debug<PublicProfile<{ 0: null }>>, { 0: null }>>
type Case3 = Expect<Equal<Debug<PublicProfile<{ oldPasswordHash: 0 }>>, { oldPasswordHash: 0 }>>
type Case4 = Expect<Equal<Debug<PublicProfile<{ length: 7; fare: 'Oban' }>>, { length: 7; fare: 'Oban' }>>
type Case5 = Expect<Equal<Debug<PublicProfile<{ port: unknown; 1: number }>>, { port: unknown; 1: number }>>
type Case6 = Expect<Equal<Debug<PublicProfile<{ 'on time': 7; Email: undefined }>>, { 'on time': 7; Email: undefined }>>
type Case7 = Expect<Equal<Debug<PublicProfile<{ 0?: Promise<string>; token: 'Oban' }>>, { 0?: Promise<string>; token: 'Oban' }>>
type Case8 = Expect<Equal<Debug<PublicProfile<{ fare: bigint; id: [string, number] }>>, { fare: bigint; id: [string, number] }>>
type Case9 = Expect<Equal<Debug<PublicProfile<{ valueOf?: RegExp; seats: readonly [7] }>>, { valueOf?: RegExp; seats: readonly [7] }>>
type Case10 = Expect<Equal<Debug<PublicProfile<{ 12?: ''; email?: { passwordHash: string } }>>, { 12?: '' }>>
type Case11 = Expect<Equal<Debug<PublicProfile<{ '': null; passwordHash?: readonly number[] }>>, { '': null }>>
type Case12 = Expect<Equal<Debug<PublicProfile<{ passwordHashedAt: true; email?: { id: number } }>>, { passwordHashedAt: true }>>
type Case13 = Expect<Equal<Debug<PublicProfile<{ passwordhash: []; email: (id: number) => string }>>, { passwordhash: [] }>>
type Case14 = Expect<Equal<Debug<PublicProfile<{ lastStop?: null; readonly lastResetToken: symbol }>>, { lastStop?: null; readonly lastResetToken: symbol }>>
type Case15 = Expect<Equal<Debug<PublicProfile<{ readonly x: RegExp; toString?: Date; resetTokens: 0 }>>, { readonly x: RegExp; toString?: Date; resetTokens: 0 }>>
type Case16 = Expect<Equal<Debug<PublicProfile<{ readonly constructor?: symbol; 'a.b': any; password: 0 }>>, { readonly constructor?: symbol; 'a.b': any; password: 0 }>>
type Case17 = Expect<Equal<Debug<PublicProfile<{ 1: Date; Email: unknown; readonly resetToken?: undefined }>>, { 1: Date; Email: unknown }>>
type Case18 = Expect<Equal<Debug<PublicProfile<{ 12: (id: number) => string; deck: string | null; email: 7 }>>, { 12: (id: number) => string; deck: string | null }>>
type Case19 = Expect<Equal<Debug<PublicProfile<{ valueOf: [string, number]; emails?: bigint; email?: never }>>, { valueOf: [string, number]; emails?: bigint }>>
type Case20 = Expect<Equal<Debug<PublicProfile<{ port: Date | null | undefined; then: never; password: never }>>, { port: Date | null | undefined; then: never; password: never }>>
type Case21 = Expect<Equal<Debug<PublicProfile<Entry>>, { 12?: readonly [7]; readonly password: '' }>>
type Case22 = Expect<Equal<Debug<PublicProfile<{ id: any; 'a.b': 7; email: 'day' | 'night'; resetToken: string[] }>>, { id: any; 'a.b': 7 }>>
type Case23 = Expect<Equal<Debug<PublicProfile<{ fare: []; name?: { readonly at?: string }; Email: { id: number } }>>, { fare: []; name?: { readonly at?: string }; Email: { id: number } }>>
type Case24 = Expect<Equal<Debug<PublicProfile<{ ''?: undefined; 1: Date; readonly passwordhash: { length: number } }>>, { ''?: undefined; 1: Date; readonly passwordhash: { length: number } }>>
type Case25 = Expect<Equal<Debug<PublicProfile<{ deck?: Map<string, number>; resetToken: never; email?: string | null }>>, { deck?: Map<string, number> }>>
type Case26 = Expect<Equal<Debug<PublicProfile<{ length: true; readonly workEmail: string; email: Map<string, number> }>>, { length: true; readonly workEmail: string }>>
type Case27 = Expect<Equal<Debug<PublicProfile<{ port: []; passwordHashedAt: { email: string }; passwordHash: unknown }>>, { port: []; passwordHashedAt: { email: string } }>>
type Case28 = Expect<Equal<Debug<PublicProfile<{ 'first-class'?: ''; workEmail: unknown; passwordHash: 'day' | 'night' }>>, { 'first-class'?: ''; workEmail: unknown }>>
type Case29 = Expect<Equal<Debug<PublicProfile<{ valueOf?: undefined; x?: undefined; passwordHash: unknown; email?: null }>>, { valueOf?: undefined; x?: undefined }>>
type Case30 = Expect<Equal<Debug<PublicProfile<{ seats: any; readonly emails: any; resetToken: () => void; email: unknown }>>, { seats: any; readonly emails: any }>>
type Case31 = Expect<Equal<Debug<PublicProfile<{ readonly 'first-class'?: unknown; email: false; readonly passwordHash: [] }>>, { readonly 'first-class'?: unknown }>>
type Case32 = Expect<Equal<Debug<PublicProfile<{ oldPasswordHash: any; resetToken?: unknown; passwordHash: []; email: symbol }>>, { oldPasswordHash: any }>>
type Case33 = Expect<Equal<Debug<PublicProfile<{ readonly 0: { length: number }; id: unknown; passwordHash?: string | number }>>, { readonly 0: { length: number }; id: unknown }>>
type Case34 = Expect<Equal<Debug<PublicProfile<{ [mark]: any; length: undefined; emails: any }>>, { [mark]: any; length: undefined; emails: any }>>
type Case35 = Expect<Equal<Debug<PublicProfile<Entry2>>, { id?: false; 'on time': 0 }>>
type Case36 = Expect<Equal<Debug<PublicProfile<{ 0: { email: string }; x: 0; emails: true; readonly resetToken: 'day' | 'night' }>>, { 0: { email: string }; x: 0; emails: true }>>
type Case37 = Expect<Equal<Debug<PublicProfile<Entry3>>, { id?: { email: string }; lastResetToken: 0 }>>
type Case38 = Expect<Equal<Debug<PublicProfile<{ [mark]?: number | undefined; resetTokens: any }>>, { [mark]?: number | undefined; resetTokens: any }>>
type Case39 = Expect<Equal<Debug<PublicProfile<{ then?: Date | null | undefined; workEmail: string | string[]; resetToken: number }>>, { then?: Date | null | undefined; workEmail: string | string[] }>>
type Case40 = Expect<Equal<Debug<PublicProfile<{ x: { resetToken: string }; token: readonly [7]; email: any; resetToken?: boolean }>>, { x: { resetToken: string }; token: readonly [7] }>>
type Case41 = Expect<Equal<Debug<PublicProfile<{ readonly id: true; readonly ''?: RegExp; email: RegExp; readonly resetToken: null }>>, { readonly id: true; readonly ''?: RegExp }>>
type Case42 = Expect<Equal<Debug<PublicProfile<{ toString?: number; oldPasswordHash: string | null; readonly passwordHash: boolean }>>, { toString?: number; oldPasswordHash: string | null }>>
type Case43 = Expect<Equal<Debug<PublicProfile<{ 'on time': bigint; emails: number; readonly email: Promise<string>; resetToken: any }>>, { 'on time': bigint; emails: number }>>
type Case44 = Expect<Equal<Debug<PublicProfile<{ email: (number | undefined)[]; passwordHash?: RegExp; resetToken: number | undefined }>>, {}>>
type Case45 = Expect<Equal<Debug<PublicProfile<{ seats: (number | undefined)[]; '': never; readonly password: any; resetToken: string }>>, { seats: (number | undefined)[]; '': never; readonly password: any }>>
type Case46 = Expect<Equal<Debug<PublicProfile<{ name: unknown; resetTokens: 'day' | 'night'; readonly resetToken: symbol; email: null }>>, { name: unknown; resetTokens: 'day' | 'night' }>>
type Case47 = Expect<Equal<Debug<PublicProfile<Entry4>>, {}>>
type Case48 = Expect<Equal<Debug<PublicProfile<{ fare: any; passwordHash: 'Oban'; email?: () => void; resetToken: (number | undefined)[] }>>, { fare: any }>>
type Case49 = Expect<Equal<Debug<PublicProfile<{ toString?: null; 1: never; readonly resetToken: string | number; email: { email: string } }>>, { toString?: null; 1: never }>>
type Case50 = Expect<Equal<Debug<PublicProfile<{ name?: unknown; readonly constructor: { id: number }; passwordHash?: (id: number) => string }>>, { name?: unknown; readonly constructor: { id: number } }>>
type Case51 = Expect<Equal<Debug<PublicProfile<{ fare: never; then?: any; Email: () => void; email: string; passwordHash: (id: number) => string }>>, { fare: never; then?: any; Email: () => void }>>
type Case52 = Expect<Equal<Debug<PublicProfile<{ readonly 1?: () => void; readonly 12: undefined; token: (id: number) => string; email: string[] }>>, { readonly 1?: () => void; readonly 12: undefined; token: (id: number) => string }>>
type Case53 = Expect<Equal<Debug<PublicProfile<{ Email: Promise<string>; readonly email: []; passwordHash: 0; readonly resetToken: [string, number] }>>, { Email: Promise<string> }>>
type Case54 = Expect<Equal<Debug<PublicProfile<{ 'on time': Date; lastStop: () => void; resetToken?: { readonly at?: string }; passwordHash: readonly [7] }>>, { 'on time': Date; lastStop: () => void }>>
type Case55 = Expect<Equal<Debug<PublicProfile<{ deck?: string[]; fare: 'day' | 'night'; password?: boolean; passwordHash: { id: number }; email?: undefined }>>, { deck?: string[]; fare: 'day' | 'night'; password?: boolean }>>
type Case56 = Expect<Equal<Debug<PublicProfile<{ 12?: unknown; 'a.b': RegExp; readonly resetToken?: (id: number) => string; passwordHash: number; email?: never }>>, { 12?: unknown; 'a.b': RegExp }>>
type Case57 = Expect<Equal<Debug<PublicProfile<{ name: number | undefined; port?: RegExp; password?: any; email?: Promise<string>; resetToken: string | string[] }>>, { name: number | undefined; port?: RegExp; password?: any }>>
type Case58 = Expect<Equal<Debug<PublicProfile<{ 0: 7; 1: (number | undefined)[]; readonly token: unknown; passwordHash: { length: number }; readonly email: boolean }>>, { 0: 7; 1: (number | undefined)[]; readonly token: unknown }>>
type Case59 = Expect<Equal<Debug<PublicProfile<{ x: false; lastStop: () => void; lastResetToken?: never; resetToken: readonly [7]; passwordHash?: Map<string, number> }>>, { x: false; lastStop: () => void; lastResetToken?: never }>>
type Case60 = Expect<Equal<Debug<PublicProfile<{ lastStop?: string | string[]; [tag]?: undefined; passwordHashedAt: readonly number[] }>>, { lastStop?: string | string[]; [tag]?: undefined; passwordHashedAt: readonly number[] }>>
type Case61 = Expect<Equal<Debug<PublicProfile<{ lastStop: bigint; resetTokens: 7; resetToken: readonly number[]; email?: null; passwordHash?: { passwordHash: string } }>>, { lastStop: bigint; resetTokens: 7 }>>
type Case62 = Expect<Equal<Debug<PublicProfile<{ then?: undefined; readonly length: { email: string }; resetToken: { readonly at?: string }; passwordHash: string | null }>>, { then?: undefined; readonly length: { email: string } }>>
type Case63 = Expect<Equal<Debug<PublicProfile<Entry5>>, { password: () => void }>>
type Case64 = Expect<Equal<Debug<PublicProfile<{ 'first-class': Promise<string>; port: null; resetToken: number; readonly email: string | string[]; passwordHash: { id: number } }>>, { 'first-class': Promise<string>; port: null }>>
type Case65 = Expect<Equal<Debug<PublicProfile<{ 1: null; '': Date | null | undefined; readonly oldPasswordHash: null; readonly email: () => void; passwordHash: string | number }>>, { 1: null; '': Date | null | undefined; readonly oldPasswordHash: null }>>
type Case66 = Expect<Equal<Debug<PublicProfile<{ 'a.b': { passwordHash: string }; readonly Email: string | null; resetToken: number | undefined; email: symbol; passwordHash: null }>>, { 'a.b': { passwordHash: string }; readonly Email: string | null }>>
type Case67 = Expect<Equal<Debug<PublicProfile<{ 12: Map<string, number>; id: string[]; passwordHash: string | number; email: Date | null | undefined; resetToken: Promise<string> }>>, { 12: Map<string, number>; id: string[] }>>
type Case68 = Expect<Equal<Debug<PublicProfile<{ 12: any; then: 'day' | 'night'; resetToken: (number | undefined)[]; passwordHash: (id: number) => string; email?: [string, number] }>>, { 12: any; then: 'day' | 'night' }>>
type Case69 = Expect<Equal<Debug<PublicProfile<{ 1: ''; 0: () => void; passwordhash: string | string[]; readonly resetToken: { resetToken: string }; email?: any; passwordHash: never }>>, { 1: ''; 0: () => void; passwordhash: string | string[] }>>
type Case70 = Expect<Equal<Debug<PublicProfile<Entry6>>, { readonly valueOf?: string[]; fare?: [] }>>
type Case71 = Expect<Equal<Debug<PublicProfile<Entry7>>, { 'a.b': never; name: Date }>>
type Case72 = Expect<Equal<Debug<PublicProfile<Entry8>>, { [tag]: boolean; readonly resetTokens?: string[] }>>
type Case73 = Expect<Equal<Debug<PublicProfile<{ deck: []; id: { email: string }; resetTokens: boolean; passwordHash: { length: number }; email: false; readonly resetToken: readonly number[] }>>, { deck: []; id: { email: string }; resetTokens: boolean }>>
type Case74 = Expect<Equal<Debug<PublicProfile<Entry9>>, { valueOf: 'day' | 'night'; 12?: never; passwordHashedAt?: undefined }>>
type Case75 = Expect<Equal<Debug<PublicProfile<{ [mark]: []; id: { id: number }; token: false; email?: Date | null | undefined; passwordHash?: unknown; resetToken: never }>>, { [mark]: []; id: { id: number }; token: false }>>
type Case76 = Expect<Equal<Debug<PublicProfile<{ name: () => void; 1?: undefined; readonly workEmail?: string; resetToken?: { readonly at?: string }; readonly passwordHash?: [string, number]; readonly email?: symbol }>>, { name: () => void; 1?: undefined; readonly workEmail?: string }>>
type Case77 = Expect<Equal<Debug<PublicProfile<{ readonly [tag]?: (number | undefined)[]; constructor: readonly [7]; Email?: Date; passwordHash: unknown; email: any; resetToken: number }>>, { readonly [tag]?: (number | undefined)[]; constructor: readonly [7]; Email?: Date }>>
type Case78 = Expect<Equal<Debug<PublicProfile<{ 'first-class'?: readonly [7]; toString: readonly [7]; lastResetToken: true; email: undefined; passwordHash: { readonly at?: string }; readonly resetToken: string | number }>>, { 'first-class'?: readonly [7]; toString: readonly [7]; lastResetToken: true }>>
