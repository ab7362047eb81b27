// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 1f58c23b251e
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import type { PublicProfile } from './template'

interface Entry { name: Date; workEmail?: [] }
declare const tag: unique symbol
declare const mark: unique symbol
interface Entry2 { deck: ''; readonly resetTokens: number | undefined }
interface Entry3 { id?: false; 'on time': 0; readonly passwordHash?: never }
interface Entry4 { name: string[]; x: Date; readonly passwordHash?: readonly number[] }
interface Entry5 { [tag]: never; passwordHash?: string }
interface Entry6 { readonly toString?: 'Oban'; 1?: ''; email?: number; readonly resetToken: true }
interface Entry7 { port: { resetToken: string }; x: [string, number]; resetToken?: string | number; email?: string | null }
interface Entry8 { name?: any; readonly 1?: unknown; readonly workEmail: null; resetToken?: () => void; passwordHash?: never; email: 0 }
interface Entry9 { 'on time': (id: number) => string; readonly 0?: null; passwordHash?: { readonly at?: string }; email: { length: number } }
interface Entry10 { valueOf: 'day' | 'night'; 12?: never; passwordHashedAt?: undefined; readonly email?: Date; resetToken: number; passwordHash: bigint }
interface Entry11 { seats: { id: number }; 0?: null; readonly Email?: never; email: { resetToken: string }; passwordHash?: string | string[]; readonly resetToken: null }

type Case1 = Expect<Equal<Debug<PublicProfile<{}>>, {}>>
type Case2 = Expect<Equal<Debug<PublicProfile<{ 0: null }>>, { 0: null }>>
type Case3 = Expect<Equal<Debug<PublicProfile<{ 0: number }>>, { 0: number }>>
type Case4 = Expect<Equal<Debug<PublicProfile<{ 12: never }>>, { 12: never }>>
type Case5 = Expect<Equal<Debug<PublicProfile<{ port: unknown; 1: number }>>, { port: unknown; 1: number }>>
type Case6 = Expect<Equal<Debug<PublicProfile<{ 'a.b'?: []; valueOf?: bigint }>>, { 'a.b'?: []; valueOf?: bigint }>>
type Case7 = Expect<Equal<Debug<PublicProfile<{ 1: null; readonly Email: any }>>, { 1: null; readonly Email: any }>>
type Case8 = Expect<Equal<Debug<PublicProfile<{ port: 7; readonly emails: symbol }>>, { port: 7; readonly emails: symbol }>>
type Case9 = Expect<Equal<Debug<PublicProfile<{ valueOf?: RegExp; seats: readonly [7] }>>, { valueOf?: RegExp; seats: readonly [7] }>>
type Case10 = Expect<Equal<Debug<PublicProfile<{ resetTokens?: unknown; email: string[] }>>, { resetTokens?: unknown }>>
type Case11 = Expect<Equal<Debug<PublicProfile<{ toString: ''; resetToken?: Promise<string> }>>, { toString: '' }>>
type Case12 = Expect<Equal<Debug<PublicProfile<{ 12: { id: number }; readonly workEmail: null }>>, { 12: { id: number }; readonly workEmail: null }>>
type Case13 = Expect<Equal<Debug<PublicProfile<{ token?: 'Oban'; readonly passwordHash?: null }>>, { token?: 'Oban' }>>
type Case14 = Expect<Equal<Debug<PublicProfile<{ 'on time': 0; oldPasswordHash?: 'day' | 'night' }>>, { 'on time': 0; oldPasswordHash?: 'day' | 'night' }>>
type Case15 = Expect<Equal<Debug<PublicProfile<{ x: string; readonly 'a.b': symbol; email: never }>>, { x: string; readonly 'a.b': symbol }>>
type Case16 = Expect<Equal<Debug<PublicProfile<{ lastStop?: null; readonly lastResetToken: symbol }>>, { lastStop?: null; readonly lastResetToken: symbol }>>
type Case17 = Expect<Equal<Debug<PublicProfile<Entry>>, { name: Date; workEmail?: [] }>>
type Case18 = Expect<Equal<Debug<PublicProfile<{ deck: any; passwordhash: bigint; resetToken: string }>>, { deck: any; passwordhash: bigint }>>
type Case19 = Expect<Equal<Debug<PublicProfile<{ readonly x: RegExp; toString?: Date; resetTokens: 0 }>>, { readonly x: RegExp; toString?: Date; resetTokens: 0 }>>
type Case20 = Expect<Equal<Debug<PublicProfile<{ fare?: any; deck: string[]; passwordHash: { id: number } }>>, { fare?: any; deck: string[] }>>
type Case21 = Expect<Equal<Debug<PublicProfile<{ lastStop: string; ''?: undefined; resetToken: () => void }>>, { lastStop: string; ''?: undefined }>>
type Case22 = Expect<Equal<Debug<PublicProfile<{ 12: (id: number) => string; deck: string | null; email: 7 }>>, { 12: (id: number) => string; deck: string | null }>>
type Case23 = Expect<Equal<Debug<PublicProfile<{ constructor?: number | undefined; token: { email: string } }>>, { constructor?: number | undefined; token: { email: string } }>>
type Case24 = Expect<Equal<Debug<PublicProfile<{ then: Date | null | undefined; passwordHash?: readonly [7] }>>, { then: Date | null | undefined }>>
type Case25 = Expect<Equal<Debug<PublicProfile<{ 0?: []; oldPasswordHash: number; resetToken: { email: string } }>>, { 0?: []; oldPasswordHash: number }>>
type Case26 = Expect<Equal<Debug<PublicProfile<{ id: any; 'a.b': 7; email: 'day' | 'night'; resetToken: string[] }>>, { id: any; 'a.b': 7 }>>
type Case27 = Expect<Equal<Debug<PublicProfile<{ [tag]?: 0; readonly 0: string[] }>>, { [tag]?: 0; readonly 0: string[] }>>
type Case28 = Expect<Equal<Debug<PublicProfile<{ length: true; readonly workEmail: string; email: Map<string, number> }>>, { length: true; readonly workEmail: string }>>
type Case29 = Expect<Equal<Debug<PublicProfile<{ password: 'Oban'; email: [string, number]; passwordHash?: () => void }>>, { password: 'Oban' }>>
type Case30 = Expect<Equal<Debug<PublicProfile<{ Email: symbol; email?: unknown; passwordHash?: (number | undefined)[] }>>, { Email: symbol }>>
type Case31 = Expect<Equal<Debug<PublicProfile<{ readonly 'a.b': { passwordHash: string }; passwordHashedAt: () => void }>>, { readonly 'a.b': { passwordHash: string }; passwordHashedAt: () => void }>>
type Case32 = Expect<Equal<Debug<PublicProfile<{ [mark]?: []; id: 7; passwordHash: '' }>>, { [mark]?: []; id: 7 }>>
type Case33 = Expect<Equal<Debug<PublicProfile<{ valueOf: never; emails?: readonly [7]; readonly email: string | string[] }>>, { valueOf: never; emails?: readonly [7] }>>
type Case34 = Expect<Equal<Debug<PublicProfile<Entry2>>, { deck: ''; readonly resetTokens: number | undefined }>>
type Case35 = Expect<Equal<Debug<PublicProfile<{ id: boolean; email: 0; resetToken?: symbol; passwordHash: string | number }>>, { id: boolean }>>
type Case36 = Expect<Equal<Debug<PublicProfile<{ readonly '': never; 12: bigint; oldPasswordHash: ''; readonly email: never }>>, { readonly '': never; 12: bigint; oldPasswordHash: '' }>>
type Case37 = Expect<Equal<Debug<PublicProfile<{ seats: [string, number]; lastResetToken: never; readonly resetToken?: boolean }>>, { seats: [string, number]; lastResetToken: never }>>
type Case38 = Expect<Equal<Debug<PublicProfile<{ [mark]: any; length: undefined; emails: any }>>, { [mark]: any; length: undefined; emails: any }>>
type Case39 = Expect<Equal<Debug<PublicProfile<Entry3>>, { id?: false; 'on time': 0 }>>
type Case40 = Expect<Equal<Debug<PublicProfile<{ '': unknown; readonly email: readonly [7]; passwordHash: (id: number) => string }>>, { '': unknown }>>
type Case41 = Expect<Equal<Debug<PublicProfile<{ x: { resetToken: string }; token: readonly [7]; email: any; resetToken?: boolean }>>, { x: { resetToken: string }; token: readonly [7] }>>
type Case42 = Expect<Equal<Debug<PublicProfile<{ readonly id: true; readonly ''?: RegExp; email: RegExp; readonly resetToken: null }>>, { readonly id: true; readonly ''?: RegExp }>>
type Case43 = Expect<Equal<Debug<PublicProfile<{ passwordHashedAt?: 7; email: Date | null | undefined; passwordHash?: { id: number } }>>, { passwordHashedAt?: 7 }>>
type Case44 = Expect<Equal<Debug<PublicProfile<{ email: Map<string, number>; resetToken?: readonly [7]; passwordHash: { length: number } }>>, {}>>
type Case45 = Expect<Equal<Debug<PublicProfile<Entry4>>, { name: string[]; x: Date }>>
type Case46 = Expect<Equal<Debug<PublicProfile<Entry5>>, { [tag]: never }>>
type Case47 = Expect<Equal<Debug<PublicProfile<{ fare: never; then?: any; Email: () => void; email: string; passwordHash: (id: number) => string }>>, { fare: never; then?: any; Email: () => void }>>
type Case48 = Expect<Equal<Debug<PublicProfile<{ fare?: string | string[]; readonly constructor: false; passwordhash: []; resetToken?: undefined }>>, { fare?: string | string[]; readonly constructor: false; passwordhash: [] }>>
type Case49 = Expect<Equal<Debug<PublicProfile<{ readonly 12: never; seats: () => void; readonly resetTokens?: true; email?: any; resetToken: Date }>>, { readonly 12: never; seats: () => void; readonly resetTokens?: true }>>
type Case50 = Expect<Equal<Debug<PublicProfile<Entry6>>, { readonly toString?: 'Oban'; 1?: '' }>>
type Case51 = Expect<Equal<Debug<PublicProfile<{ port: Date; deck?: Promise<string>; passwordHash?: { resetToken: string }; resetToken: string | null }>>, { port: Date; deck?: Promise<string> }>>
type Case52 = Expect<Equal<Debug<PublicProfile<{ then: Promise<string>; 1: true; Email: any; passwordHash: []; readonly email?: (id: number) => string }>>, { then: Promise<string>; 1: true; Email: any }>>
type Case53 = Expect<Equal<Debug<PublicProfile<{ then?: any; resetToken: unknown; readonly email: false; passwordHash: { name: string; message: string } }>>, { then?: any }>>
type Case54 = Expect<Equal<Debug<PublicProfile<{ 'first-class'?: Date | null | undefined; passwordHash?: { resetToken: string }; readonly email: undefined }>>, { 'first-class'?: Date | null | undefined }>>
type Case55 = Expect<Equal<Debug<PublicProfile<{ constructor: any; [mark]: Map<string, number>; passwordhash?: string | null }>>, { constructor: any; [mark]: Map<string, number>; passwordhash?: string | null }>>
type Case56 = Expect<Equal<Debug<PublicProfile<{ 12?: unknown; 'a.b': RegExp; readonly resetToken?: (id: number) => string; passwordHash: number; email?: never }>>, { 12?: unknown; 'a.b': RegExp }>>
type Case57 = Expect<Equal<Debug<PublicProfile<{ emails: Map<string, number>; email: readonly number[]; passwordHash: RegExp; resetToken: (number | undefined)[] }>>, { emails: Map<string, number> }>>
type Case58 = Expect<Equal<Debug<PublicProfile<{ name: number | undefined; port?: RegExp; password?: any; email?: Promise<string>; resetToken: string | string[] }>>, { name: number | undefined; port?: RegExp; password?: any }>>
type Case59 = Expect<Equal<Debug<PublicProfile<{ length?: never; fare: Date; email: unknown; passwordHash?: { name: string; message: string }; resetToken?: boolean }>>, { length?: never; fare: Date }>>
type Case60 = Expect<Equal<Debug<PublicProfile<{ readonly length: undefined; 1: boolean; oldPasswordHash: number | undefined; resetToken?: unknown; email: string[] }>>, { readonly length: undefined; 1: boolean; oldPasswordHash: number | undefined }>>
type Case61 = Expect<Equal<Debug<PublicProfile<{ x: false; lastStop: () => void; lastResetToken?: never; resetToken: readonly [7]; passwordHash?: Map<string, number> }>>, { x: false; lastStop: () => void; lastResetToken?: never }>>
type Case62 = Expect<Equal<Debug<PublicProfile<{ lastStop: bigint; resetTokens: 7; resetToken: readonly number[]; email?: null; passwordHash?: { passwordHash: string } }>>, { lastStop: bigint; resetTokens: 7 }>>
type Case63 = Expect<Equal<Debug<PublicProfile<{ name?: null; passwordhash?: (number | undefined)[]; email: () => void; readonly resetToken: ''; passwordHash: undefined }>>, { name?: null; passwordhash?: (number | undefined)[] }>>
type Case64 = Expect<Equal<Debug<PublicProfile<{ deck?: true; readonly 0: string | number; passwordhash: any; email?: undefined; resetToken: unknown; passwordHash: never }>>, { deck?: true; readonly 0: string | number; passwordhash: any }>>
type Case65 = Expect<Equal<Debug<PublicProfile<{ fare: readonly number[]; readonly password: string | string[]; resetToken?: any; email?: null; readonly passwordHash: false }>>, { fare: readonly number[]; readonly password: string | string[] }>>
type Case66 = Expect<Equal<Debug<PublicProfile<Entry7>>, { port: { resetToken: string }; x: [string, number] }>>
type Case67 = Expect<Equal<Debug<PublicProfile<{ 'first-class': Promise<string>; port: null; resetToken: number; readonly email: string | string[]; passwordHash: { id: number } }>>, { 'first-class': Promise<string>; port: null }>>
type Case68 = Expect<Equal<Debug<PublicProfile<{ 1: null; '': Date | null | undefined; readonly oldPasswordHash: null; readonly email: () => void; passwordHash: string | number }>>, { 1: null; '': Date | null | undefined; readonly oldPasswordHash: null }>>
type Case69 = Expect<Equal<Debug<PublicProfile<{ readonly constructor?: never; 'on time': string[]; passwordHash: bigint; readonly email: string | null; readonly resetToken: [] }>>, { readonly constructor?: never; 'on time': string[] }>>
type Case70 = Expect<Equal<Debug<PublicProfile<{ 12: Map<string, number>; id: string[]; passwordHash: string | number; email: Date | null | undefined; resetToken: Promise<string> }>>, { 12: Map<string, number>; id: string[] }>>
type Case71 = Expect<Equal<Debug<PublicProfile<{ 0: 7; 1: (number | undefined)[]; readonly token: unknown; passwordHash: { name: string; message: string }; readonly email: boolean }>>, { 0: 7; 1: (number | undefined)[]; readonly token: unknown }>>
type Case72 = Expect<Equal<Debug<PublicProfile<{ 12: any; then: 'day' | 'night'; resetToken: (number | undefined)[]; passwordHash: (id: number) => string; email?: [string, number] }>>, { 12: any; then: 'day' | 'night' }>>
type Case73 = Expect<Equal<Debug<PublicProfile<{ readonly 0?: string; readonly passwordHash: (number | undefined)[]; resetToken: boolean; readonly email?: { readonly at?: string } }>>, { readonly 0?: string }>>
type Case74 = Expect<Equal<Debug<PublicProfile<Entry8>>, { name?: any; readonly 1?: unknown; readonly workEmail: null }>>
type Case75 = Expect<Equal<Debug<PublicProfile<Entry9>>, { 'on time': (id: number) => string; readonly 0?: null }>>
type Case76 = Expect<Equal<Debug<PublicProfile<Entry10>>, { valueOf: 'day' | 'night'; 12?: never; passwordHashedAt?: undefined }>>
type Case77 = Expect<Equal<Debug<PublicProfile<{ then?: [string, number]; lastStop: number; password: unknown; email: undefined; readonly resetToken?: { length: number }; passwordHash?: number | undefined }>>, { then?: [string, number]; lastStop: number; password: unknown }>>
type Case78 = Expect<Equal<Debug<PublicProfile<{ id?: Date | null | undefined; readonly deck?: []; password?: symbol; readonly email?: { name: string; message: string }; passwordHash: 'Oban'; resetToken: 0 }>>, { id?: Date | null | undefined; readonly deck?: []; password?: symbol }>>
type Case79 = Expect<Equal<Debug<PublicProfile<Entry11>>, { seats: { id: number }; 0?: null; readonly Email?: never }>>
type Case80 = Expect<Equal<Debug<PublicProfile<{ 'first-class'?: readonly [7]; toString: readonly [7]; lastResetToken: true; email: undefined; passwordHash: { readonly at?: string }; readonly resetToken: string | number }>>, { 'first-class'?: readonly [7]; toString: readonly [7]; lastResetToken: true }>>
