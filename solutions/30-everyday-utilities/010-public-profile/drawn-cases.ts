// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. a4ec2c650306
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import type { PublicProfile } from './template'

interface Entry { name: Date; workEmail?: [] }
declare const tag: unique symbol
declare const mark: unique symbol
interface Entry2 { id?: false; 'on time': 0; readonly passwordHash?: never }
interface Entry3 { constructor?: unknown; port?: string; workEmail: undefined }
interface Entry4 { name: string[]; x: Date; readonly passwordHash?: readonly number[] }
interface Entry5 { readonly 12?: unknown; password: string[]; resetToken?: string | number }
interface Entry6 { readonly deck: (id: number) => string; then: Map<string, number>; token?: never }
interface Entry7 { valueOf: null; readonly 'on time'?: () => void; readonly email: number | undefined }
interface Entry8 { length: any; 0?: any; readonly email: { readonly at?: string }; readonly passwordHash: never }
interface Entry9 { valueOf: 'day' | 'night'; 12?: never; passwordHashedAt?: undefined; readonly email?: Date; resetToken: number; passwordHash: bigint }

type Case1 = Expect<Equal<Debug<PublicProfile<{}>>, {}>>
type Case2 = Expect<Equal<Debug<PublicProfile<{ 0: null }>>, { 0: null }>>
type Case3 = Expect<Equal<Debug<PublicProfile<{ 0: number }>>, { 0: number }>>
type Case4 = Expect<Equal<Debug<PublicProfile<{ 12: never }>>, { 12: never }>>
type Case5 = Expect<Equal<Debug<PublicProfile<{ x?: string }>>, { x?: string }>>
type Case6 = Expect<Equal<Debug<PublicProfile<{ ''?: false; token: any }>>, { ''?: false; token: any }>>
type Case7 = Expect<Equal<Debug<PublicProfile<{ 1: null; readonly Email: any }>>, { 1: null; readonly Email: any }>>
type Case8 = Expect<Equal<Debug<PublicProfile<{ port: 7; readonly emails: symbol }>>, { port: 7; readonly emails: symbol }>>
type Case9 = Expect<Equal<Debug<PublicProfile<{ resetTokens?: unknown; email: string[] }>>, { resetTokens?: unknown }>>
type Case10 = Expect<Equal<Debug<PublicProfile<{ toString: ''; resetToken?: Promise<string> }>>, { toString: '' }>>
type Case11 = Expect<Equal<Debug<PublicProfile<{ 'on time': 0; oldPasswordHash?: 'day' | 'night' }>>, { 'on time': 0; oldPasswordHash?: 'day' | 'night' }>>
type Case12 = Expect<Equal<Debug<PublicProfile<{ valueOf?: { id: number }; passwordhash?: 'Oban' }>>, { valueOf?: { id: number }; passwordhash?: 'Oban' }>>
type Case13 = Expect<Equal<Debug<PublicProfile<{ x: string; readonly 'a.b': symbol; email: never }>>, { x: string; readonly 'a.b': symbol }>>
type Case14 = Expect<Equal<Debug<PublicProfile<{ lastStop?: null; readonly lastResetToken: symbol }>>, { lastStop?: null; readonly lastResetToken: symbol }>>
type Case15 = Expect<Equal<Debug<PublicProfile<Entry>>, { name: Date; workEmail?: [] }>>
type Case16 = Expect<Equal<Debug<PublicProfile<{ deck: any; passwordhash: bigint; resetToken: string }>>, { deck: any; passwordhash: bigint }>>
type Case17 = Expect<Equal<Debug<PublicProfile<{ readonly x: RegExp; toString?: Date; resetTokens: 0 }>>, { readonly x: RegExp; toString?: Date; resetTokens: 0 }>>
type Case18 = Expect<Equal<Debug<PublicProfile<{ deck: 0; passwordHashedAt: () => void; email?: unknown }>>, { deck: 0; passwordHashedAt: () => void }>>
type Case19 = Expect<Equal<Debug<PublicProfile<{ lastStop: string; ''?: undefined; resetToken: () => void }>>, { lastStop: string; ''?: undefined }>>
type Case20 = Expect<Equal<Debug<PublicProfile<{ 12: (id: number) => string; deck: string | null; email: 7 }>>, { 12: (id: number) => string; deck: string | null }>>
type Case21 = Expect<Equal<Debug<PublicProfile<{ constructor?: number | undefined; token: { email: string } }>>, { constructor?: number | undefined; token: { email: string } }>>
type Case22 = Expect<Equal<Debug<PublicProfile<{ then: Date | null | undefined; passwordHash?: readonly [7] }>>, { then: Date | null | undefined }>>
type Case23 = Expect<Equal<Debug<PublicProfile<{ emails?: []; passwordHash: Map<string, number>; email?: never }>>, { emails?: [] }>>
type Case24 = Expect<Equal<Debug<PublicProfile<{ 0?: []; oldPasswordHash: number; resetToken: { email: string } }>>, { 0?: []; oldPasswordHash: number }>>
type Case25 = Expect<Equal<Debug<PublicProfile<{ id: any; 'a.b': 7; email: 'day' | 'night'; resetToken: string[] }>>, { id: any; 'a.b': 7 }>>
type Case26 = Expect<Equal<Debug<PublicProfile<{ fare: []; name?: { readonly at?: string }; Email: { id: number } }>>, { fare: []; name?: { readonly at?: string }; Email: { id: number } }>>
type Case27 = Expect<Equal<Debug<PublicProfile<{ [tag]?: 0; readonly 0: string[] }>>, { [tag]?: 0; readonly 0: string[] }>>
type Case28 = Expect<Equal<Debug<PublicProfile<{ length: true; readonly workEmail: string; email: Map<string, number> }>>, { length: true; readonly workEmail: string }>>
type Case29 = Expect<Equal<Debug<PublicProfile<{ password: 'Oban'; email: [string, number]; passwordHash?: () => void }>>, { password: 'Oban' }>>
type Case30 = Expect<Equal<Debug<PublicProfile<{ Email: symbol; email?: unknown; passwordHash?: (number | undefined)[] }>>, { Email: symbol }>>
type Case31 = Expect<Equal<Debug<PublicProfile<{ readonly fare?: bigint; valueOf?: string | string[]; email: undefined }>>, { readonly fare?: bigint; valueOf?: string | string[] }>>
type Case32 = Expect<Equal<Debug<PublicProfile<{ [mark]?: []; id: 7; passwordHash: '' }>>, { [mark]?: []; id: 7 }>>
type Case33 = Expect<Equal<Debug<PublicProfile<{ readonly x: null; then: string | null; readonly token: [string, number] }>>, { readonly x: null; then: string | null; readonly token: [string, number] }>>
type Case34 = Expect<Equal<Debug<PublicProfile<{ 0: { length: number }; 'on time': boolean; readonly Email?: string | null }>>, { 0: { length: number }; 'on time': boolean; readonly Email?: string | null }>>
type Case35 = Expect<Equal<Debug<PublicProfile<{ email: never; passwordHash?: readonly number[]; resetToken: string | null }>>, {}>>
type Case36 = Expect<Equal<Debug<PublicProfile<{ id: boolean; email: 0; resetToken?: symbol; passwordHash: string | number }>>, { id: boolean }>>
type Case37 = Expect<Equal<Debug<PublicProfile<{ seats: [string, number]; lastResetToken: never; readonly resetToken?: boolean }>>, { seats: [string, number]; lastResetToken: never }>>
type Case38 = Expect<Equal<Debug<PublicProfile<{ [mark]: any; length: undefined; emails: any }>>, { [mark]: any; length: undefined; emails: any }>>
type Case39 = Expect<Equal<Debug<PublicProfile<Entry2>>, { id?: false; 'on time': 0 }>>
type Case40 = Expect<Equal<Debug<PublicProfile<{ 0: { email: string }; x: 0; emails: true; readonly resetToken: 'day' | 'night' }>>, { 0: { email: string }; x: 0; emails: true }>>
type Case41 = Expect<Equal<Debug<PublicProfile<{ '': unknown; readonly email: readonly [7]; passwordHash: (id: number) => string }>>, { '': unknown }>>
type Case42 = Expect<Equal<Debug<PublicProfile<Entry3>>, { constructor?: unknown; port?: string; workEmail: undefined }>>
type Case43 = Expect<Equal<Debug<PublicProfile<{ readonly id: true; readonly ''?: RegExp; email: RegExp; readonly resetToken: null }>>, { readonly id: true; readonly ''?: RegExp }>>
type Case44 = Expect<Equal<Debug<PublicProfile<{ passwordHashedAt?: 7; email: Date | null | undefined; passwordHash?: { id: number } }>>, { passwordHashedAt?: 7 }>>
type Case45 = Expect<Equal<Debug<PublicProfile<{ seats: (number | undefined)[]; '': never; readonly password: any; resetToken: string }>>, { seats: (number | undefined)[]; '': never; readonly password: any }>>
type Case46 = Expect<Equal<Debug<PublicProfile<{ id?: () => void; readonly x?: { length: number }; passwordhash: { resetToken: string } }>>, { id?: () => void; readonly x?: { length: number }; passwordhash: { resetToken: string } }>>
type Case47 = Expect<Equal<Debug<PublicProfile<{ fare: any; passwordHash: 'Oban'; email?: () => void; resetToken: (number | undefined)[] }>>, { fare: any }>>
type Case48 = Expect<Equal<Debug<PublicProfile<{ readonly port?: string[]; toString?: readonly number[]; workEmail: []; passwordHash?: '' }>>, { readonly port?: string[]; toString?: readonly number[]; workEmail: [] }>>
type Case49 = Expect<Equal<Debug<PublicProfile<Entry4>>, { name: string[]; x: Date }>>
type Case50 = Expect<Equal<Debug<PublicProfile<{ toString?: null; 1: never; readonly resetToken: string | number; email: { email: string } }>>, { toString?: null; 1: never }>>
type Case51 = Expect<Equal<Debug<PublicProfile<Entry5>>, { readonly 12?: unknown; password: string[] }>>
type Case52 = Expect<Equal<Debug<PublicProfile<{ readonly 12: never; seats: () => void; readonly resetTokens?: true; email?: any; resetToken: Date }>>, { readonly 12: never; seats: () => void; readonly resetTokens?: true }>>
type Case53 = Expect<Equal<Debug<PublicProfile<{ port: Date; deck?: Promise<string>; passwordHash?: { resetToken: string }; resetToken: string | null }>>, { port: Date; deck?: Promise<string> }>>
type Case54 = Expect<Equal<Debug<PublicProfile<{ then: Promise<string>; 1: true; Email: any; passwordHash: []; readonly email?: (id: number) => string }>>, { then: Promise<string>; 1: true; Email: any }>>
type Case55 = Expect<Equal<Debug<PublicProfile<Entry6>>, { readonly deck: (id: number) => string; then: Map<string, number>; token?: never }>>
type Case56 = Expect<Equal<Debug<PublicProfile<{ seats?: string | string[]; resetToken: { id: number }; readonly email: Date; passwordHash: readonly [7] }>>, { seats?: string | string[] }>>
type Case57 = Expect<Equal<Debug<PublicProfile<Entry7>>, { valueOf: null; readonly 'on time'?: () => void }>>
type Case58 = Expect<Equal<Debug<PublicProfile<{ 'first-class'?: Date | null | undefined; passwordHash?: { resetToken: string }; readonly email: undefined }>>, { 'first-class'?: Date | null | undefined }>>
type Case59 = Expect<Equal<Debug<PublicProfile<{ deck?: string[]; fare: 'day' | 'night'; password?: boolean; passwordHash: { id: number }; email?: undefined }>>, { deck?: string[]; fare: 'day' | 'night'; password?: boolean }>>
type Case60 = Expect<Equal<Debug<PublicProfile<{ 12?: unknown; 'a.b': RegExp; readonly resetToken?: (id: number) => string; passwordHash: number; email?: never }>>, { 12?: unknown; 'a.b': RegExp }>>
type Case61 = Expect<Equal<Debug<PublicProfile<{ constructor?: number; toString?: number | undefined; email: (number | undefined)[]; readonly resetToken?: true }>>, { constructor?: number; toString?: number | undefined }>>
type Case62 = Expect<Equal<Debug<PublicProfile<{ readonly 'a.b': string; passwordhash: false; readonly passwordHash: string | number; resetToken: string | null }>>, { readonly 'a.b': string; passwordhash: false }>>
type Case63 = Expect<Equal<Debug<PublicProfile<{ name: number | undefined; port?: RegExp; password?: any; email?: Promise<string>; resetToken: string | string[] }>>, { name: number | undefined; port?: RegExp; password?: any }>>
type Case64 = Expect<Equal<Debug<PublicProfile<{ readonly length: undefined; 1: boolean; oldPasswordHash: number | undefined; resetToken?: unknown; email: string[] }>>, { readonly length: undefined; 1: boolean; oldPasswordHash: number | undefined }>>
type Case65 = Expect<Equal<Debug<PublicProfile<Entry8>>, { length: any; 0?: any }>>
type Case66 = Expect<Equal<Debug<PublicProfile<{ 0: 7; 1: (number | undefined)[]; readonly token: unknown; passwordHash: { length: number }; readonly email: boolean }>>, { 0: 7; 1: (number | undefined)[]; readonly token: unknown }>>
type Case67 = Expect<Equal<Debug<PublicProfile<{ x: false; lastStop: () => void; lastResetToken?: never; resetToken: readonly [7]; passwordHash?: Map<string, number> }>>, { x: false; lastStop: () => void; lastResetToken?: never }>>
type Case68 = Expect<Equal<Debug<PublicProfile<{ lastStop?: string | string[]; [tag]?: undefined; passwordHashedAt: readonly number[] }>>, { lastStop?: string | string[]; [tag]?: undefined; passwordHashedAt: readonly number[] }>>
type Case69 = Expect<Equal<Debug<PublicProfile<{ lastStop: bigint; resetTokens: 7; resetToken: readonly number[]; email?: null; passwordHash?: { passwordHash: string } }>>, { lastStop: bigint; resetTokens: 7 }>>
type Case70 = Expect<Equal<Debug<PublicProfile<{ 'a.b': { length: number }; name: { resetToken: string }; workEmail: null; resetToken: any; readonly passwordHash?: unknown }>>, { 'a.b': { length: number }; name: { resetToken: string }; workEmail: null }>>
type Case71 = Expect<Equal<Debug<PublicProfile<{ 'first-class': Promise<string>; port: null; resetToken: number; readonly email: string | string[]; passwordHash: { id: number } }>>, { 'first-class': Promise<string>; port: null }>>
type Case72 = Expect<Equal<Debug<PublicProfile<{ 12: Map<string, number>; id: string[]; passwordHash: string | number; email: Date | null | undefined; resetToken: Promise<string> }>>, { 12: Map<string, number>; id: string[] }>>
type Case73 = Expect<Equal<Debug<PublicProfile<{ 12: any; then: 'day' | 'night'; resetToken: (number | undefined)[]; passwordHash: (id: number) => string; email?: [string, number] }>>, { 12: any; then: 'day' | 'night' }>>
type Case74 = Expect<Equal<Debug<PublicProfile<{ 1: ''; 0: () => void; passwordhash: string | string[]; readonly resetToken: { resetToken: string }; email?: any; passwordHash: never }>>, { 1: ''; 0: () => void; passwordhash: string | string[] }>>
type Case75 = Expect<Equal<Debug<PublicProfile<{ deck: []; id: { email: string }; resetTokens: boolean; passwordHash: { length: number }; email: false; readonly resetToken: readonly number[] }>>, { deck: []; id: { email: string }; resetTokens: boolean }>>
type Case76 = Expect<Equal<Debug<PublicProfile<{ id?: Date | null | undefined; readonly deck?: []; password?: symbol; readonly email?: { readonly at?: string }; passwordHash: 'Oban'; resetToken: 0 }>>, { id?: Date | null | undefined; readonly deck?: []; password?: symbol }>>
type Case77 = Expect<Equal<Debug<PublicProfile<{ id: [string, number]; readonly then?: { readonly at?: string }; readonly passwordHash?: symbol; email: number | undefined; readonly resetToken: Date }>>, { id: [string, number]; readonly then?: { readonly at?: string } }>>
type Case78 = Expect<Equal<Debug<PublicProfile<Entry9>>, { valueOf: 'day' | 'night'; 12?: never; passwordHashedAt?: undefined }>>
type Case79 = Expect<Equal<Debug<PublicProfile<{ readonly [tag]?: (number | undefined)[]; constructor: readonly [7]; Email?: Date; passwordHash: unknown; email: any; resetToken: number }>>, { readonly [tag]?: (number | undefined)[]; constructor: readonly [7]; Email?: Date }>>
type Case80 = Expect<Equal<Debug<PublicProfile<{ 'first-class'?: readonly [7]; toString: readonly [7]; lastResetToken: true; email: undefined; passwordHash: { readonly at?: string }; readonly resetToken: string | number }>>, { 'first-class'?: readonly [7]; toString: readonly [7]; lastResetToken: true }>>
