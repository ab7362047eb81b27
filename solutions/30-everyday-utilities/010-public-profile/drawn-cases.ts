// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 0476f3760f09
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import type { PublicProfile } from './template'

interface Entry { '7': RegExp; readonly resetToken: ''; email: true }
interface Entry2 { readonly length: Error; 1.5: 0; token?: [string, number] }
declare const mark: unique symbol
interface Entry3 { ''?: { passwordHash: string }; readonly workEmail: 'day' | 'night' }
interface Entry4 { valueOf: ''; resetTokens: { id: number }; email?: Uppercase<string> }
interface Entry5 { lastStop?: never[]; _tag?: Promise<string>; lastResetToken: string | number }
interface Entry6 { 'a.b': []; Email: any; readonly email?: string | null; resetToken?: string[] }
interface Entry7 { oldPasswordHash: any; email: readonly [7]; passwordHash: symbol; resetToken?: -1 }
declare const tag: unique symbol
interface Entry8 { [tag]: undefined; resetTokens?: readonly number[] }
interface Entry9 { 'first-class'?: 7[][]; 1.5: [7?]; email?: () => void; readonly passwordHash: any; resetToken: bigint }
interface Entry10 { lastStop?: 'Oban'; toString?: 0; token: unknown; resetToken: Uppercase<string>; email?: Date | null | undefined; passwordHash: null }
interface Entry11 { 'on time': (number | undefined)[]; ports: { id: number }; readonly token: 'Oban'; email: { id: number }; readonly resetToken: symbol }
interface Entry12 { valueOf: []; id: undefined; readonly resetToken: Promise<string>; email: string | null; readonly passwordHash: (number | undefined)[] }

type Case1 = Expect<Equal<Debug<PublicProfile<{}>>, {}>>
type Case2 = Expect<Equal<Debug<PublicProfile<{ x?: 0 }>>, { x?: 0 }>>
type Case3 = Expect<Equal<Debug<PublicProfile<{ 1.5: 0 }>>, { 1.5: 0 }>>
type Case4 = Expect<Equal<Debug<PublicProfile<{ 1: any }>>, { 1: any }>>
type Case5 = Expect<Equal<Debug<PublicProfile<{ resetTokens: 0 }>>, { resetTokens: 0 }>>
type Case6 = Expect<Equal<Debug<PublicProfile<{ id: bigint; Id: 7 }>>, { id: bigint; Id: 7 }>>
type Case7 = Expect<Equal<Debug<PublicProfile<{ 1: bigint; password?: 7 }>>, { 1: bigint; password?: 7 }>>
type Case8 = Expect<Equal<Debug<PublicProfile<{ readonly prototype: null; email: -1 }>>, { readonly prototype: null }>>
type Case9 = Expect<Equal<Debug<PublicProfile<{ then?: boolean; passwordhash: RegExp }>>, { then?: boolean; passwordhash: RegExp }>>
type Case10 = Expect<Equal<Debug<PublicProfile<{ 12?: any; 1: never; passwordHash?: null }>>, { 12?: any; 1: never }>>
type Case11 = Expect<Equal<Debug<PublicProfile<{ été?: Date; password: { in: { id?: 7 } } }>>, { été?: Date; password: { in: { id?: 7 } } }>>
type Case12 = Expect<Equal<Debug<PublicProfile<{ été: string | null; '7'?: []; email: Error }>>, { été: string | null; '7'?: [] }>>
type Case13 = Expect<Equal<Debug<PublicProfile<{ 'on time'?: {}; readonly passwordHash?: '7' }>>, { 'on time'?: {} }>>
type Case14 = Expect<Equal<Debug<PublicProfile<{ email: {}; readonly resetToken?: () => void }>>, {}>>
type Case15 = Expect<Equal<Debug<PublicProfile<{ name?: {}; readonly lastResetToken?: string[] }>>, { name?: {}; readonly lastResetToken?: string[] }>>
type Case16 = Expect<Equal<Debug<PublicProfile<{ readonly été: Uppercase<string>; name: symbol }>>, { readonly été: Uppercase<string>; name: symbol }>>
type Case17 = Expect<Equal<Debug<PublicProfile<{ 1.5?: unknown; password?: undefined; email: '' }>>, { 1.5?: unknown; password?: undefined }>>
type Case18 = Expect<Equal<Debug<PublicProfile<{ 12?: Set<7>; emails: bigint; resetToken: never }>>, { 12?: Set<7>; emails: bigint }>>
type Case19 = Expect<Equal<Debug<PublicProfile<{ _tag: Error; lastResetToken: null; resetToken: 7[][] }>>, { _tag: Error; lastResetToken: null }>>
type Case20 = Expect<Equal<Debug<PublicProfile<{ 0?: 0; resetTokens: unknown; resetToken?: readonly [7] }>>, { 0?: 0; resetTokens: unknown }>>
type Case21 = Expect<Equal<Debug<PublicProfile<{ readonly then: number; Email: 7[][]; passwordHash?: 7n }>>, { readonly then: number; Email: 7[][] }>>
type Case22 = Expect<Equal<Debug<PublicProfile<{ size?: Date; emails: 'day' | 'night'; email?: undefined }>>, { size?: Date; emails: 'day' | 'night' }>>
type Case23 = Expect<Equal<Debug<PublicProfile<{ Id: number; readonly email: Date; readonly resetToken: 0 }>>, { Id: number }>>
type Case24 = Expect<Equal<Debug<PublicProfile<{ Id: { [key: string]: 7 }; Email?: (id: number) => string }>>, { Id: { [key: string]: 7 }; Email?: (id: number) => string }>>
type Case25 = Expect<Equal<Debug<PublicProfile<{ readonly id?: Promise<string>; email: number | undefined }>>, { readonly id?: Promise<string> }>>
type Case26 = Expect<Equal<Debug<PublicProfile<{ _tag: unknown[]; fare?: true; readonly resetTokens: unknown }>>, { _tag: unknown[]; fare?: true; readonly resetTokens: unknown }>>
type Case27 = Expect<Equal<Debug<PublicProfile<{ '7': ''; lastStop: { id: number }; lastResetToken: string | null }>>, { '7': ''; lastStop: { id: number }; lastResetToken: string | null }>>
type Case28 = Expect<Equal<Debug<PublicProfile<{ port: string | number; Email: '7'; email: (number | undefined)[] }>>, { port: string | number; Email: '7' }>>
type Case29 = Expect<Equal<Debug<PublicProfile<{ fare?: null; emails: -1; readonly email?: never; passwordHash: any }>>, { fare?: null; emails: -1 }>>
type Case30 = Expect<Equal<Debug<PublicProfile<{ toString: { readonly at?: string }; readonly passwordHashedAt?: [] }>>, { toString: { readonly at?: string }; readonly passwordHashedAt?: [] }>>
type Case31 = Expect<Equal<Debug<PublicProfile<{ 'a.b': any; x: false; email: () => void; passwordHash?: 'day' | 'night' }>>, { 'a.b': any; x: false }>>
type Case32 = Expect<Equal<Debug<PublicProfile<{ 0: readonly [7]; readonly name: Function; email: { resetToken: string } }>>, { 0: readonly [7]; readonly name: Function }>>
type Case33 = Expect<Equal<Debug<PublicProfile<Entry>>, { '7': RegExp }>>
type Case34 = Expect<Equal<Debug<PublicProfile<{ 1: boolean; then: new () => Date; readonly resetToken?: number | undefined }>>, { 1: boolean; then: new () => Date }>>
type Case35 = Expect<Equal<Debug<PublicProfile<{ deck: number | undefined; readonly token: 'Oban'; passwordHash: readonly [7] }>>, { deck: number | undefined; readonly token: 'Oban' }>>
type Case36 = Expect<Equal<Debug<PublicProfile<{ prototype: symbol; x: readonly [7]; resetToken?: RegExp; passwordHash: never }>>, { prototype: symbol; x: readonly [7] }>>
type Case37 = Expect<Equal<Debug<PublicProfile<{ ports: 7n; port?: unknown[]; resetToken?: 'Oban'; email: { [key: string]: 7 } }>>, { ports: 7n; port?: unknown[] }>>
type Case38 = Expect<Equal<Debug<PublicProfile<{ constructor: new () => Date; email?: never[]; passwordHash?: Uppercase<string> }>>, { constructor: new () => Date }>>
type Case39 = Expect<Equal<Debug<PublicProfile<Entry2>>, { readonly length: Error; 1.5: 0; token?: [string, number] }>>
type Case40 = Expect<Equal<Debug<PublicProfile<{ [mark]?: any; Id: string | null; workEmail: 7n }>>, { [mark]?: any; Id: string | null; workEmail: 7n }>>
type Case41 = Expect<Equal<Debug<PublicProfile<{ été: Date; passwordHash: -1; email: readonly number[]; resetToken: Promise<string> }>>, { été: Date }>>
type Case42 = Expect<Equal<Debug<PublicProfile<{ Email: null; email: RegExp; readonly resetToken: undefined; passwordHash?: string[] }>>, { Email: null }>>
type Case43 = Expect<Equal<Debug<PublicProfile<{ x: string[]; lastResetToken: symbol; email?: unknown; resetToken: { in: { id?: 7 } } }>>, { x: string[]; lastResetToken: symbol }>>
type Case44 = Expect<Equal<Debug<PublicProfile<{ readonly fare: 'day' | 'night'; 12?: [string, number]; email?: { readonly at?: string } }>>, { readonly fare: 'day' | 'night'; 12?: [string, number] }>>
type Case45 = Expect<Equal<Debug<PublicProfile<Entry3>>, { ''?: { passwordHash: string }; readonly workEmail: 'day' | 'night' }>>
type Case46 = Expect<Equal<Debug<PublicProfile<{ length?: { length: number }; oldPasswordHash: string | number; email: Map<string, number> }>>, { length?: { length: number }; oldPasswordHash: string | number }>>
type Case47 = Expect<Equal<Debug<PublicProfile<{ port: string | string[]; 1: null; token?: null; resetToken: unknown; email: string | null }>>, { port: string | string[]; 1: null; token?: null }>>
type Case48 = Expect<Equal<Debug<PublicProfile<Entry4>>, { valueOf: ''; resetTokens: { id: number } }>>
type Case49 = Expect<Equal<Debug<PublicProfile<{ 0: () => void; fare: string; readonly resetToken: { length: number }; passwordHash: string }>>, { 0: () => void; fare: string }>>
type Case50 = Expect<Equal<Debug<PublicProfile<{ workEmail: null; email: number; resetToken: { length: number }; passwordHash: readonly [7] }>>, { workEmail: null }>>
type Case51 = Expect<Equal<Debug<PublicProfile<{ name?: true; ports: Date | null | undefined; passwordHashedAt: unknown; passwordHash: never }>>, { name?: true; ports: Date | null | undefined; passwordHashedAt: unknown }>>
type Case52 = Expect<Equal<Debug<PublicProfile<{ Id: number; readonly ''?: undefined; email?: never; resetToken: 7n; passwordHash: () => void }>>, { Id: number; readonly ''?: undefined }>>
type Case53 = Expect<Equal<Debug<PublicProfile<{ then?: object; prototype: never; readonly password: Date; resetToken: Date | null | undefined }>>, { then?: object; prototype: never; readonly password: Date }>>
type Case54 = Expect<Equal<Debug<PublicProfile<{ workEmail: false; passwordHash: 0; readonly email?: unknown[]; resetToken?: string | string[] }>>, { workEmail: false }>>
type Case55 = Expect<Equal<Debug<PublicProfile<{ port?: unknown; readonly emails: 7; passwordHash: () => void; email: Date; resetToken?: Set<7> }>>, { port?: unknown; readonly emails: 7 }>>
type Case56 = Expect<Equal<Debug<PublicProfile<{ readonly _tag: [7?]; size: []; emails?: readonly number[]; passwordHash: { resetToken: string } }>>, { readonly _tag: [7?]; size: []; emails?: readonly number[] }>>
type Case57 = Expect<Equal<Debug<PublicProfile<Entry5>>, { lastStop?: never[]; _tag?: Promise<string>; lastResetToken: string | number }>>
type Case58 = Expect<Equal<Debug<PublicProfile<Entry6>>, { 'a.b': []; Email: any }>>
type Case59 = Expect<Equal<Debug<PublicProfile<{ 1?: 'day' | 'night'; toString?: string; readonly resetToken?: Error; passwordHash: [7?]; email: any }>>, { 1?: 'day' | 'night'; toString?: string }>>
type Case60 = Expect<Equal<Debug<PublicProfile<{ valueOf: string[]; size?: { name: string; message: string }; passwordHash?: string[]; email: unknown }>>, { valueOf: string[]; size?: { name: string; message: string } }>>
type Case61 = Expect<Equal<Debug<PublicProfile<{ length: Set<7>; '7': { id: number }; email?: unknown; resetToken?: 'day' | 'night'; passwordHash: null }>>, { length: Set<7>; '7': { id: number } }>>
type Case62 = Expect<Equal<Debug<PublicProfile<Entry7>>, { oldPasswordHash: any }>>
type Case63 = Expect<Equal<Debug<PublicProfile<Entry8>>, { [tag]: undefined; resetTokens?: readonly number[] }>>
type Case64 = Expect<Equal<Debug<PublicProfile<{ 'first-class'?: string; readonly resetToken?: Map<string, number>; readonly email: []; readonly passwordHash: 7 }>>, { 'first-class'?: string }>>
type Case65 = Expect<Equal<Debug<PublicProfile<{ port: unknown; x: (number | undefined)[]; Email: never; passwordHash: Date; resetToken: { readonly at?: string } }>>, { port: unknown; x: (number | undefined)[]; Email: never }>>
type Case66 = Expect<Equal<Debug<PublicProfile<{ x?: false; then?: never[]; readonly passwordHash?: string[]; email: () => void; resetToken: (id: number) => string }>>, { x?: false; then?: never[] }>>
type Case67 = Expect<Equal<Debug<PublicProfile<{ deck: symbol; passwordhash: '7'; readonly resetToken: { resetToken: string }; email?: RegExp; passwordHash: string[] }>>, { deck: symbol; passwordhash: '7' }>>
type Case68 = Expect<Equal<Debug<PublicProfile<{ 'on time': [7?]; 0?: Date | null | undefined; oldPasswordHash: { email: string }; passwordHash?: any; resetToken: string[] }>>, { 'on time': [7?]; 0?: Date | null | undefined; oldPasswordHash: { email: string } }>>
type Case69 = Expect<Equal<Debug<PublicProfile<Entry9>>, { 'first-class'?: 7[][]; 1.5: [7?] }>>
type Case70 = Expect<Equal<Debug<PublicProfile<{ constructor: RegExp; 'a.b': Set<7>; readonly passwordHash?: never; resetToken: { readonly at?: string }; email?: new () => Date }>>, { constructor: RegExp; 'a.b': Set<7> }>>
type Case71 = Expect<Equal<Debug<PublicProfile<{ ''?: [string, number]; readonly id: (id: number) => string; readonly email: string | string[]; readonly passwordHash: new () => Date }>>, { ''?: [string, number]; readonly id: (id: number) => string }>>
type Case72 = Expect<Equal<Debug<PublicProfile<{ 12: (id: number) => string; 1?: any; oldPasswordHash?: RegExp; readonly email: undefined; readonly resetToken: { readonly at?: string } }>>, { 12: (id: number) => string; 1?: any; oldPasswordHash?: RegExp }>>
type Case73 = Expect<Equal<Debug<PublicProfile<{ readonly 1: readonly [7]; été: undefined; lastResetToken?: boolean; readonly passwordHash: Promise<string>; readonly email?: { id: number } }>>, { readonly 1: readonly [7]; été: undefined; lastResetToken?: boolean }>>
type Case74 = Expect<Equal<Debug<PublicProfile<{ name?: any; valueOf: string | number; password: [string, number]; readonly email: null; passwordHash: 'Oban'; resetToken: number | undefined }>>, { name?: any; valueOf: string | number; password: [string, number] }>>
type Case75 = Expect<Equal<Debug<PublicProfile<{ x: (number | undefined)[]; lastStop: 'day' | 'night'; passwordhash?: Map<string, number>; resetToken: false; passwordHash: bigint; email: any }>>, { x: (number | undefined)[]; lastStop: 'day' | 'night'; passwordhash?: Map<string, number> }>>
type Case76 = Expect<Equal<Debug<PublicProfile<Entry10>>, { lastStop?: 'Oban'; toString?: 0; token: unknown }>>
type Case77 = Expect<Equal<Debug<PublicProfile<{ readonly [mark]: []; [tag]?: false; workEmail?: unknown; resetToken: number | undefined }>>, { readonly [mark]: []; [tag]?: false; workEmail?: unknown }>>
type Case78 = Expect<Equal<Debug<PublicProfile<Entry11>>, { 'on time': (number | undefined)[]; ports: { id: number }; readonly token: 'Oban' }>>
type Case79 = Expect<Equal<Debug<PublicProfile<Entry12>>, { valueOf: []; id: undefined }>>
type Case80 = Expect<Equal<Debug<PublicProfile<{ ports?: () => void; [mark]: '7'; workEmail?: [string, number]; readonly resetToken: { name: string; message: string }; email: {}; passwordHash?: 'Oban' }>>, { ports?: () => void; [mark]: '7'; workEmail?: [string, number] }>>
type Case81 = Expect<Equal<Debug<PublicProfile<{ [tag]: Set<7>; readonly length: []; resetTokens?: true; passwordHash: { [key: string]: 7 }; readonly email: Date | null | undefined; resetToken: () => void }>>, { [tag]: Set<7>; readonly length: []; resetTokens?: true }>>
