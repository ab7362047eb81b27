// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 5cb6b1036b0f
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import type { PublicProfile } from './template'

interface Entry {}
interface Entry2 { prototype?: 7[][]; token: '' }
interface Entry3 { size: unknown; password: false; passwordHash: Date }
interface Entry4 { readonly 1.5: undefined; Id: boolean; lastResetToken?: 0 }
interface Entry5 { 'first-class': Error; length: 7n; email: { id: 7 } & { at: 7 } }
interface Entry6 { prototype: { length: number }; port: string | null; oldPasswordHash: RegExp }
interface Entry7 { 'a.b': []; Email: any; readonly email?: string | null; resetToken?: string[] }
interface Entry8 { constructor: () => void; été: Uppercase<string>; passwordhash?: unknown; passwordHash: any }
declare const mark: unique symbol
declare const tag: unique symbol
interface Entry9 { lastStop?: 'Oban'; size?: 0; token: unknown; resetToken: Error; email?: Date | null | undefined; passwordHash: null }
interface Entry10 { then: (number | undefined)[]; '7': readonly [7]; passwordHash: unknown; resetToken?: Error; email: number | undefined }
interface Entry11 { été?: RegExp; readonly workEmail: (id: number) => string; email: Promise<string>; readonly resetToken: { passwordHash: string } }

type Case1 = Expect<Equal<Debug<PublicProfile<{}>>, {}>>
type Case2 = Expect<Equal<Debug<PublicProfile<{ x?: 0 }>>, { x?: 0 }>>
type Case3 = Expect<Equal<Debug<PublicProfile<{ 0: any }>>, { 0: any }>>
type Case4 = Expect<Equal<Debug<PublicProfile<{ 1.5: 0 }>>, { 1.5: 0 }>>
type Case5 = Expect<Equal<Debug<PublicProfile<Entry>>, {}>>
type Case6 = Expect<Equal<Debug<PublicProfile<{ port?: {}; 0?: number }>>, { port?: {}; 0?: number }>>
type Case7 = Expect<Equal<Debug<PublicProfile<{ 12: 7n; token?: never[] }>>, { 12: 7n; token?: never[] }>>
type Case8 = Expect<Equal<Debug<PublicProfile<{ readonly 0: Set<7>; resetToken: 7[][] }>>, { readonly 0: Set<7> }>>
type Case9 = Expect<Equal<Debug<PublicProfile<{ 'a.b'?: 0; readonly lastStop: string[] }>>, { 'a.b'?: 0; readonly lastStop: string[] }>>
type Case10 = Expect<Equal<Debug<PublicProfile<{ then?: 7; Email: 'Oban'; passwordHash: string[] }>>, { then?: 7; Email: 'Oban' }>>
type Case11 = Expect<Equal<Debug<PublicProfile<{ size?: new () => Date; email?: Uppercase<string> }>>, { size?: new () => Date }>>
type Case12 = Expect<Equal<Debug<PublicProfile<{ '': { name: string; message: string }; deck?: Date }>>, { '': { name: string; message: string }; deck?: Date }>>
type Case13 = Expect<Equal<Debug<PublicProfile<Entry2>>, { prototype?: 7[][]; token: '' }>>
type Case14 = Expect<Equal<Debug<PublicProfile<{ 1.5?: null; 'on time': bigint; resetTokens: unknown }>>, { 1.5?: null; 'on time': bigint; resetTokens: unknown }>>
type Case15 = Expect<Equal<Debug<PublicProfile<{ 1: boolean; 12: never; Email?: { resetToken: string } }>>, { 1: boolean; 12: never; Email?: { resetToken: string } }>>
type Case16 = Expect<Equal<Debug<PublicProfile<{ readonly id: '7'; Id: object; password: string | null }>>, { readonly id: '7'; Id: object; password: string | null }>>
type Case17 = Expect<Equal<Debug<PublicProfile<{ 1.5: null; readonly 1: unknown; passwordHashedAt: [7?] }>>, { 1.5: null; readonly 1: unknown; passwordHashedAt: [7?] }>>
type Case18 = Expect<Equal<Debug<PublicProfile<{ id: '7'; '7': { readonly at?: string }; token: Function }>>, { id: '7'; '7': { readonly at?: string }; token: Function }>>
type Case19 = Expect<Equal<Debug<PublicProfile<{ port?: null; lastResetToken: any; email: { id: number } }>>, { port?: null; lastResetToken: any }>>
type Case20 = Expect<Equal<Debug<PublicProfile<{ readonly 12: []; emails?: true; passwordHash: undefined }>>, { readonly 12: []; emails?: true }>>
type Case21 = Expect<Equal<Debug<PublicProfile<{ x: null; readonly email: never; passwordHash: undefined }>>, { x: null }>>
type Case22 = Expect<Equal<Debug<PublicProfile<{ 0?: 7; readonly Id: () => void; readonly passwordHash: [] }>>, { 0?: 7; readonly Id: () => void }>>
type Case23 = Expect<Equal<Debug<PublicProfile<{ length: { id: number }; Id: Function; email: [string, number] }>>, { length: { id: number }; Id: Function }>>
type Case24 = Expect<Equal<Debug<PublicProfile<{ _tag: string | number; readonly Email?: (number | undefined)[] }>>, { _tag: string | number; readonly Email?: (number | undefined)[] }>>
type Case25 = Expect<Equal<Debug<PublicProfile<{ readonly deck?: number; id: string | number; email?: readonly [7] }>>, { readonly deck?: number; id: string | number }>>
type Case26 = Expect<Equal<Debug<PublicProfile<{ 'a.b': string | number; length: { email: string }; passwordHash: 7 }>>, { 'a.b': string | number; length: { email: string } }>>
type Case27 = Expect<Equal<Debug<PublicProfile<{ readonly ''?: never; 1?: readonly [7]; workEmail: [string, number] }>>, { readonly ''?: never; 1?: readonly [7]; workEmail: [string, number] }>>
type Case28 = Expect<Equal<Debug<PublicProfile<{ x: { id: number }; toString: () => string; password?: readonly [7] }>>, { x: { id: number }; toString: () => string; password?: readonly [7] }>>
type Case29 = Expect<Equal<Debug<PublicProfile<{ fare: 7[][]; toString: () => string; email: unknown; resetToken: any }>>, { fare: 7[][]; toString: () => string }>>
type Case30 = Expect<Equal<Debug<PublicProfile<{ fare: undefined; resetTokens?: unknown[]; resetToken: { id: number } }>>, { fare: undefined; resetTokens?: unknown[] }>>
type Case31 = Expect<Equal<Debug<PublicProfile<{ size?: symbol; oldPasswordHash?: RegExp; readonly email?: () => void }>>, { size?: symbol; oldPasswordHash?: RegExp }>>
type Case32 = Expect<Equal<Debug<PublicProfile<{ size?: never; fare?: { email: string }; resetTokens: readonly number[] }>>, { size?: never; fare?: { email: string }; resetTokens: readonly number[] }>>
type Case33 = Expect<Equal<Debug<PublicProfile<{ Email: 'day' | 'night'; readonly resetToken: { id: number }; email?: {} }>>, { Email: 'day' | 'night' }>>
type Case34 = Expect<Equal<Debug<PublicProfile<{ deck?: number | undefined; passwordhash: 7n; passwordHash: readonly [7] }>>, { deck?: number | undefined; passwordhash: 7n }>>
type Case35 = Expect<Equal<Debug<PublicProfile<{ été: Promise<string>; passwordHash: unknown; resetToken?: -1; email: [] }>>, { été: Promise<string> }>>
type Case36 = Expect<Equal<Debug<PublicProfile<Entry3>>, { size: unknown; password: false }>>
type Case37 = Expect<Equal<Debug<PublicProfile<{ name: any; emails: bigint; email?: RegExp; resetToken?: Uppercase<string> }>>, { name: any; emails: bigint }>>
type Case38 = Expect<Equal<Debug<PublicProfile<{ id?: null; resetToken: () => void; readonly passwordHash: 7; email?: 7[][] }>>, { id?: null }>>
type Case39 = Expect<Equal<Debug<PublicProfile<{ port?: null; ports: Date; Email: Function; readonly passwordHash: string[] }>>, { port?: null; ports: Date; Email: Function }>>
type Case40 = Expect<Equal<Debug<PublicProfile<{ length: never; ports: () => void; readonly resetTokens?: number | undefined }>>, { length: never; ports: () => void; readonly resetTokens?: number | undefined }>>
type Case41 = Expect<Equal<Debug<PublicProfile<{ 1?: [7?]; passwordHash: {}; readonly email: { email: string }; resetToken: any }>>, { 1?: [7?] }>>
type Case42 = Expect<Equal<Debug<PublicProfile<Entry4>>, { readonly 1.5: undefined; Id: boolean; lastResetToken?: 0 }>>
type Case43 = Expect<Equal<Debug<PublicProfile<{ ''?: string | string[]; passwordhash: (id: number) => string; email?: undefined }>>, { ''?: string | string[]; passwordhash: (id: number) => string }>>
type Case44 = Expect<Equal<Debug<PublicProfile<{ toString: () => string; readonly _tag?: -1; passwordHash: { readonly at?: string } }>>, { toString: () => string; readonly _tag?: -1 }>>
type Case45 = Expect<Equal<Debug<PublicProfile<{ '7'?: ''; readonly passwordHash: { length: number }; readonly email: 'day' | 'night' }>>, { '7'?: '' }>>
type Case46 = Expect<Equal<Debug<PublicProfile<{ readonly 'first-class': 0; x?: unknown; emails: never; email: (number | undefined)[] }>>, { readonly 'first-class': 0; x?: unknown; emails: never }>>
type Case47 = Expect<Equal<Debug<PublicProfile<Entry5>>, { 'first-class': Error; length: 7n }>>
type Case48 = Expect<Equal<Debug<PublicProfile<{ ports: '7'; Email?: any; readonly resetToken: []; passwordHash: (number | undefined)[] }>>, { ports: '7'; Email?: any }>>
type Case49 = Expect<Equal<Debug<PublicProfile<{ 0: () => void; fare: string; readonly resetToken: { length: number }; passwordHash: string }>>, { 0: () => void; fare: string }>>
type Case50 = Expect<Equal<Debug<PublicProfile<{ workEmail: null; email: number; resetToken: { length: number }; passwordHash: readonly [7] }>>, { workEmail: null }>>
type Case51 = Expect<Equal<Debug<PublicProfile<{ _tag: any; x?: 'Oban'; email: unknown[]; resetToken: (id: number) => string; passwordHash?: 7n }>>, { _tag: any; x?: 'Oban' }>>
type Case52 = Expect<Equal<Debug<PublicProfile<{ lastResetToken: new () => Date; readonly resetToken?: true; passwordHash: { [key: string]: 7 } }>>, { lastResetToken: new () => Date }>>
type Case53 = Expect<Equal<Debug<PublicProfile<{ été: boolean; 0?: string; passwordHash: true; email?: string[]; resetToken: number | undefined }>>, { été: boolean; 0?: string }>>
type Case54 = Expect<Equal<Debug<PublicProfile<{ fare: 7; passwordhash: symbol; passwordHash: []; readonly resetToken?: { readonly at?: string } }>>, { fare: 7; passwordhash: symbol }>>
type Case55 = Expect<Equal<Debug<PublicProfile<{ ports?: [string, number]; 'a.b': { length: number }; token: string | string[]; resetToken?: Date }>>, { ports?: [string, number]; 'a.b': { length: number }; token: string | string[] }>>
type Case56 = Expect<Equal<Debug<PublicProfile<Entry6>>, { prototype: { length: number }; port: string | null; oldPasswordHash: RegExp }>>
type Case57 = Expect<Equal<Debug<PublicProfile<Entry7>>, { 'a.b': []; Email: any }>>
type Case58 = Expect<Equal<Debug<PublicProfile<{ _tag: unknown; readonly 12: { id: number }; readonly resetToken: string | number; readonly email: never }>>, { _tag: unknown; readonly 12: { id: number } }>>
type Case59 = Expect<Equal<Debug<PublicProfile<{ 'first-class'?: Date | null | undefined; readonly password: number; email?: string; resetToken?: never[] }>>, { 'first-class'?: Date | null | undefined; readonly password: number }>>
type Case60 = Expect<Equal<Debug<PublicProfile<{ id: string[]; lastStop?: 7; emails: '7'; readonly passwordHash: never; resetToken: unknown; email: bigint }>>, { id: string[]; lastStop?: 7; emails: '7' }>>
type Case61 = Expect<Equal<Debug<PublicProfile<{ 1.5?: unknown[]; readonly oldPasswordHash?: any; email: string | string[]; readonly resetToken: string | null }>>, { 1.5?: unknown[]; readonly oldPasswordHash?: any }>>
type Case62 = Expect<Equal<Debug<PublicProfile<{ Id: number; readonly ''?: undefined; email?: never; resetToken: { [key: string]: 7 }; passwordHash: () => void }>>, { Id: number; readonly ''?: undefined }>>
type Case63 = Expect<Equal<Debug<PublicProfile<Entry8>>, { constructor: () => void; été: Uppercase<string>; passwordhash?: unknown }>>
type Case64 = Expect<Equal<Debug<PublicProfile<{ name: 'day' | 'night'; Id: new () => Date; email?: readonly number[]; resetToken: [7?]; readonly passwordHash: 7n }>>, { name: 'day' | 'night'; Id: new () => Date }>>
type Case65 = Expect<Equal<Debug<PublicProfile<{ port: readonly number[]; ports?: ''; passwordHashedAt?: () => void; readonly email: 7n; readonly passwordHash?: '' }>>, { port: readonly number[]; ports?: ''; passwordHashedAt?: () => void }>>
type Case66 = Expect<Equal<Debug<PublicProfile<{ readonly then: string | null; readonly 'first-class'?: Map<string, number>; token: 7; resetToken?: number | undefined }>>, { readonly then: string | null; readonly 'first-class'?: Map<string, number>; token: 7 }>>
type Case67 = Expect<Equal<Debug<PublicProfile<{ name: { in: { id?: 7 } }; _tag: false; oldPasswordHash: 0; resetToken?: false; passwordHash: undefined; email?: unknown }>>, { name: { in: { id?: 7 } }; _tag: false; oldPasswordHash: 0 }>>
type Case68 = Expect<Equal<Debug<PublicProfile<{ x: []; deck: any; readonly token: () => void; passwordHash: Date | null | undefined; readonly email: { length: number } }>>, { x: []; deck: any; readonly token: () => void }>>
type Case69 = Expect<Equal<Debug<PublicProfile<{ 'on time': Error; passwordHashedAt: symbol; readonly email?: string | null; readonly passwordHash: never; resetToken: any }>>, { 'on time': Error; passwordHashedAt: symbol }>>
type Case70 = Expect<Equal<Debug<PublicProfile<{ valueOf: () => number; [mark]?: { [key: string]: 7 }; email?: string[]; passwordHash: any }>>, { valueOf: () => number; [mark]?: { [key: string]: 7 } }>>
type Case71 = Expect<Equal<Debug<PublicProfile<{ length?: never[]; passwordHashedAt: string | string[]; email?: string[]; passwordHash?: RegExp; resetToken: Uppercase<string> }>>, { length?: never[]; passwordHashedAt: string | string[] }>>
type Case72 = Expect<Equal<Debug<PublicProfile<{ readonly [tag]: RegExp; [mark]: any; email: 'day' | 'night' }>>, { readonly [tag]: RegExp; [mark]: any }>>
type Case73 = Expect<Equal<Debug<PublicProfile<{ [mark]: Date | null | undefined; workEmail: Date; resetToken: [7?]; readonly passwordHash?: string }>>, { [mark]: Date | null | undefined; workEmail: Date }>>
type Case74 = Expect<Equal<Debug<PublicProfile<{ port: 'Oban'; readonly resetTokens?: { name: string; message: string }; passwordHash: true; email: string | string[]; resetToken?: -1 }>>, { port: 'Oban'; readonly resetTokens?: { name: string; message: string } }>>
type Case75 = Expect<Equal<Debug<PublicProfile<Entry9>>, { lastStop?: 'Oban'; size?: 0; token: unknown }>>
type Case76 = Expect<Equal<Debug<PublicProfile<{ readonly été?: readonly [7]; _tag: Date | null | undefined; Email?: Date; passwordHash: 7; email: { id: 7 } & { at: 7 }; resetToken: never }>>, { readonly été?: readonly [7]; _tag: Date | null | undefined; Email?: Date }>>
type Case77 = Expect<Equal<Debug<PublicProfile<Entry10>>, { then: (number | undefined)[]; '7': readonly [7] }>>
type Case78 = Expect<Equal<Debug<PublicProfile<{ readonly 1: 7n; readonly fare?: []; Email: bigint; email: string | null; readonly passwordHash: Function; readonly resetToken: (id: number) => string }>>, { readonly 1: 7n; readonly fare?: []; Email: bigint }>>
type Case79 = Expect<Equal<Debug<PublicProfile<Entry11>>, { été?: RegExp; readonly workEmail: (id: number) => string }>>
type Case80 = Expect<Equal<Debug<PublicProfile<{ readonly ports: Set<7>; port?: { readonly at?: string }; lastResetToken: Promise<string>; readonly passwordHash: (number | undefined)[]; readonly email?: Map<string, number>; resetToken: unknown }>>, { readonly ports: Set<7>; port?: { readonly at?: string }; lastResetToken: Promise<string> }>>
