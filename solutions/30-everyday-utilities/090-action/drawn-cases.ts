// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 747aa4dd473d
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import type { Action } from './template'

type Case1 = Expect<Equal<Debug<Action<''>>, { type: '' }>>
type Case2 = Expect<Equal<Debug<Action<'', 0>>, { type: ''; payload: 0 }>>
type Case3 = Expect<Equal<Debug<Action<'', 7>>, { type: ''; payload: 7 }>>
// @ts-expect-error 4
{ type Try = Action<7> }
type Case5 = Expect<Equal<Debug<Action<'', []>>, { type: ''; payload: [] }>>
type Case6 = Expect<Equal<Debug<Action<'', {}>>, { type: ''; payload: {} }>>
type Case7 = Expect<Equal<Debug<Action<'pause'>>, { type: 'pause' }>>
type Case8 = Expect<Equal<Debug<Action<'', Date>>, { type: ''; payload: Date }>>
type Case9 = Expect<Equal<Debug<Action<'', true>>, { type: ''; payload: true }>>
// @ts-expect-error 10
{ type Try = Action<null> }
// @ts-expect-error 11
{ type Try = Action<true> }
type Case12 = Expect<Equal<Debug<Action<'', false>>, { type: ''; payload: false }>>
type Case13 = Expect<Equal<Debug<Action<'addTime'>>, { type: 'addTime' }>>
type Case14 = Expect<Equal<Debug<Action<'payload'>>, { type: 'payload' }>>
type Case15 = Expect<Equal<Debug<Action<'', RegExp>>, { type: ''; payload: RegExp }>>
type Case16 = Expect<Equal<Debug<Action<'', number>>, { type: ''; payload: number }>>
type Case17 = Expect<Equal<Debug<Action<'', symbol>>, { type: ''; payload: symbol }>>
// @ts-expect-error 18
{ type Try = Action<number> }
// @ts-expect-error 19
{ type Try = Action<symbol> }
type Case20 = Expect<Equal<Debug<Action<'', boolean>>, { type: ''; payload: boolean }>>
type Case21 = Expect<Equal<Debug<Action<'', never[]>>, { type: ''; payload: never[] }>>
type Case22 = Expect<Equal<Debug<Action<'', unknown>>, { type: ''; payload: unknown }>>
type Case23 = Expect<Equal<Debug<Action<'pause', []>>, { type: 'pause'; payload: [] }>>
type Case24 = Expect<Equal<Debug<Action<'pause', {}>>, { type: 'pause'; payload: {} }>>
// @ts-expect-error 25
{ type Try = Action<unknown> }
type Case26 = Expect<Equal<Debug<Action<'addTime', 0>>, { type: 'addTime'; payload: 0 }>>
type Case27 = Expect<Equal<Debug<Action<'', '' | null>>, { type: ''; payload: '' | null }>>
type Case28 = Expect<Equal<Debug<Action<'', [] | null>>, { type: ''; payload: [] | null }>>
type Case29 = Expect<Equal<Debug<Action<'clock/reset'>>, { type: 'clock/reset' }>>
type Case30 = Expect<Equal<Debug<Action<'payload', ''>>, { type: 'payload'; payload: '' }>>
// @ts-expect-error 31
{ type Try = Action<['pause']> }
// @ts-expect-error 32
{ type Try = Action<undefined> }
// @ts-expect-error 33
{ type Try = Action<'pause' | 7> }
type Case34 = Expect<Equal<Debug<Action<'', (() => void)>>, { type: ''; payload: (() => void) }>>
type Case35 = Expect<Equal<Debug<Action<'', 'Oban' | null>>, { type: ''; payload: 'Oban' | null }>>
type Case36 = Expect<Equal<Debug<Action<'', string | null>>, { type: ''; payload: string | null }>>
type Case37 = Expect<Equal<Debug<Action<'addTime', string>>, { type: 'addTime'; payload: string }>>
type Case38 = Expect<Equal<Debug<Action<'pause', 0 | null>>, { type: 'pause'; payload: 0 | null }>>
type Case39 = Expect<Equal<Debug<Action<'pause', 7 | null>>, { type: 'pause'; payload: 7 | null }>>
type Case40 = Expect<Equal<Debug<Action<'payload', bigint>>, { type: 'payload'; payload: bigint }>>
type Case41 = Expect<Equal<Debug<Action<'', {} | undefined>>, { type: ''; payload: {} | undefined }>>
// @ts-expect-error 42
{ type Try = Action<number, number> }
type Case43 = Expect<Equal<Debug<Action<'', 'day' | 'night'>>, { type: ''; payload: 'day' | 'night' }>>
type Case44 = Expect<Equal<Debug<Action<'', Promise<string>>>, { type: ''; payload: Promise<string> }>>
type Case45 = Expect<Equal<Debug<Action<'payload', string[]>>, { type: 'payload'; payload: string[] }>>
type Case46 = Expect<Equal<Debug<Action<'', null | undefined>>, { type: ''; payload: null | undefined }>>
type Case47 = Expect<Equal<Debug<Action<'', false | undefined>>, { type: ''; payload: false | undefined }>>
type Case48 = Expect<Equal<Debug<Action<'clock/reset', 'Oban'>>, { type: 'clock/reset'; payload: 'Oban' }>>
type Case49 = Expect<Equal<Debug<Action<'clock/reset', object>>, { type: 'clock/reset'; payload: object }>>
type Case50 = Expect<Equal<Debug<Action<'', bigint | undefined>>, { type: ''; payload: bigint | undefined }>>
type Case51 = Expect<Equal<Debug<Action<'', string | undefined>>, { type: ''; payload: string | undefined }>>
type Case52 = Expect<Equal<Debug<Action<'addTime', true | null>>, { type: 'addTime'; payload: true | null }>>
type Case53 = Expect<Equal<Debug<Action<'addTime', { type: 7 }>>, { type: 'addTime'; payload: { type: 7 } }>>
type Case54 = Expect<Equal<Debug<Action<'pause', RegExp | null>>, { type: 'pause'; payload: RegExp | null }>>
type Case55 = Expect<Equal<Debug<Action<'pause', bigint | null>>, { type: 'pause'; payload: bigint | null }>>
type Case56 = Expect<Equal<Debug<Action<'pause', number | null>>, { type: 'pause'; payload: number | null }>>
type Case57 = Expect<Equal<Debug<Action<'pause', symbol | null>>, { type: 'pause'; payload: symbol | null }>>
type Case58 = Expect<Equal<Debug<Action<'payload', Date | null>>, { type: 'payload'; payload: Date | null }>>
type Case59 = Expect<Equal<Debug<Action<'', readonly [7] | null>>, { type: ''; payload: readonly [7] | null }>>
type Case60 = Expect<Equal<Debug<Action<'addTime', false | null>>, { type: 'addTime'; payload: false | null }>>
type Case61 = Expect<Equal<Debug<Action<'pause', '' | undefined>>, { type: 'pause'; payload: '' | undefined }>>
type Case62 = Expect<Equal<Debug<Action<'pause', { id: number }>>, { type: 'pause'; payload: { id: number } }>>
type Case63 = Expect<Equal<Debug<Action<'payload', readonly [7]>>, { type: 'payload'; payload: readonly [7] }>>
type Case64 = Expect<Equal<Debug<Action<'', string[] | undefined>>, { type: ''; payload: string[] | undefined }>>
type Case65 = Expect<Equal<Debug<Action<'addTime', 7 | undefined>>, { type: 'addTime'; payload: 7 | undefined }>>
type Case66 = Expect<Equal<Debug<Action<'pause', string[] | null>>, { type: 'pause'; payload: string[] | null }>>
type Case67 = Expect<Equal<Debug<Action<'payload', 0 | undefined>>, { type: 'payload'; payload: 0 | undefined }>>
type Case68 = Expect<Equal<Debug<Action<'payload', string | null>>, { type: 'payload'; payload: string | null }>>
type Case69 = Expect<Equal<Debug<Action<'addTime', [] | undefined>>, { type: 'addTime'; payload: [] | undefined }>>
type Case70 = Expect<Equal<Debug<Action<'pause', Date | undefined>>, { type: 'pause'; payload: Date | undefined }>>
type Case71 = Expect<Equal<Debug<Action<'pause', [string, number]>>, { type: 'pause'; payload: [string, number] }>>
type Case72 = Expect<Equal<Debug<Action<'pause', true | undefined>>, { type: 'pause'; payload: true | undefined }>>
type Case73 = Expect<Equal<Debug<Action<'', (number | undefined)[]>>, { type: ''; payload: (number | undefined)[] }>>
type Case74 = Expect<Equal<Debug<Action<'pause', false | undefined>>, { type: 'pause'; payload: false | undefined }>>
type Case75 = Expect<Equal<Debug<Action<'payload', { payload?: 7 }>>, { type: 'payload'; payload: { payload?: 7 } }>>
type Case76 = Expect<Equal<Debug<Action<'pause', 'Oban' | undefined>>, { type: 'pause'; payload: 'Oban' | undefined }>>
type Case77 = Expect<Equal<Debug<Action<'', string | string[] | null>>, { type: ''; payload: string | string[] | null }>>
type Case78 = Expect<Equal<Debug<Action<'addTime', readonly number[]>>, { type: 'addTime'; payload: readonly number[] }>>
type Case79 = Expect<Equal<Debug<Action<'addTime', string | string[]>>, { type: 'addTime'; payload: string | string[] }>>
type Case80 = Expect<Equal<Debug<Action<'', { length: number } | null>>, { type: ''; payload: { length: number } | null }>>
type Case81 = Expect<Equal<Debug<Action<'addTime', symbol | undefined>>, { type: 'addTime'; payload: symbol | undefined }>>
type Case82 = Expect<Equal<Debug<Action<'clock/reset', boolean | null>>, { type: 'clock/reset'; payload: boolean | null }>>
type Case83 = Expect<Equal<Debug<Action<'pause', string | null | null>>, { type: 'pause'; payload: string | null | null }>>
type Case84 = Expect<Equal<Debug<Action<'payload', { length: number }>>, { type: 'payload'; payload: { length: number } }>>
type Case85 = Expect<Equal<Debug<Action<'', Map<string, number> | null>>, { type: ''; payload: Map<string, number> | null }>>
type Case86 = Expect<Equal<Debug<Action<'addTime', Map<string, number>>>, { type: 'addTime'; payload: Map<string, number> }>>
type Case87 = Expect<Equal<Debug<Action<'addTime', boolean | undefined>>, { type: 'addTime'; payload: boolean | undefined }>>
type Case88 = Expect<Equal<Debug<Action<'clock/reset', string | number>>, { type: 'clock/reset'; payload: string | number }>>
type Case89 = Expect<Equal<Debug<Action<'', string | number | undefined>>, { type: ''; payload: string | number | undefined }>>
type Case90 = Expect<Equal<Debug<Action<'pause', 'day' | 'night' | null>>, { type: 'pause'; payload: 'day' | 'night' | null }>>
type Case91 = Expect<Equal<Debug<Action<'pause', Promise<string> | null>>, { type: 'pause'; payload: Promise<string> | null }>>
type Case92 = Expect<Equal<Debug<Action<'pause', string | number | null>>, { type: 'pause'; payload: string | number | null }>>
type Case93 = Expect<Equal<Debug<Action<'addTime', { id: number } | null>>, { type: 'addTime'; payload: { id: number } | null }>>
type Case94 = Expect<Equal<Debug<Action<'', readonly number[] | undefined>>, { type: ''; payload: readonly number[] | undefined }>>
type Case95 = Expect<Equal<Debug<Action<'clock/reset', RegExp | undefined>>, { type: 'clock/reset'; payload: RegExp | undefined }>>
type Case96 = Expect<Equal<Debug<Action<'clock/reset', number | undefined>>, { type: 'clock/reset'; payload: number | undefined }>>
type Case97 = Expect<Equal<Debug<Action<'pause', ((id: number) => string)>>, { type: 'pause'; payload: ((id: number) => string) }>>
type Case98 = Expect<Equal<Debug<Action<'', Date | null | undefined | null>>, { type: ''; payload: Date | null | undefined | null }>>
type Case99 = Expect<Equal<Debug<Action<'', number | undefined | undefined>>, { type: ''; payload: number | undefined | undefined }>>
type Case100 = Expect<Equal<Debug<Action<'addTime', Date | null | undefined>>, { type: 'addTime'; payload: Date | null | undefined }>>
type Case101 = Expect<Equal<Debug<Action<'clock/reset', (() => void) | null>>, { type: 'clock/reset'; payload: (() => void) | null }>>
type Case102 = Expect<Equal<Debug<Action<'pause', number | undefined | null>>, { type: 'pause'; payload: number | undefined | null }>>
type Case103 = Expect<Equal<Debug<Action<'', { readonly at?: string } | null>>, { type: ''; payload: { readonly at?: string } | null }>>
type Case104 = Expect<Equal<Debug<Action<'addTime', readonly [7] | undefined>>, { type: 'addTime'; payload: readonly [7] | undefined }>>
type Case105 = Expect<Equal<Debug<Action<'addTime', { readonly at?: string }>>, { type: 'addTime'; payload: { readonly at?: string } }>>
type Case106 = Expect<Equal<Debug<Action<'payload', (() => void) | undefined>>, { type: 'payload'; payload: (() => void) | undefined }>>
type Case107 = Expect<Equal<Debug<Action<'payload', string | null | undefined>>, { type: 'payload'; payload: string | null | undefined }>>
type Case108 = Expect<Equal<Debug<Action<'payload', 'day' | 'night' | undefined>>, { type: 'payload'; payload: 'day' | 'night' | undefined }>>
type Case109 = Expect<Equal<Debug<Action<'payload', Promise<string> | undefined>>, { type: 'payload'; payload: Promise<string> | undefined }>>
type Case110 = Expect<Equal<Debug<Action<'clock/reset', readonly number[] | null>>, { type: 'clock/reset'; payload: readonly number[] | null }>>
type Case111 = Expect<Equal<Debug<Action<'pause', { length: number } | undefined>>, { type: 'pause'; payload: { length: number } | undefined }>>
type Case112 = Expect<Equal<Debug<Action<'', ((id: number) => string) | undefined>>, { type: ''; payload: ((id: number) => string) | undefined }>>
type Case113 = Expect<Equal<Debug<Action<'addTime', (number | undefined)[] | null>>, { type: 'addTime'; payload: (number | undefined)[] | null }>>
type Case114 = Expect<Equal<Debug<Action<'pause', Map<string, number> | undefined>>, { type: 'pause'; payload: Map<string, number> | undefined }>>
type Case115 = Expect<Equal<Debug<Action<'payload', string | string[] | undefined>>, { type: 'payload'; payload: string | string[] | undefined }>>
type Case116 = Expect<Equal<Debug<Action<'clock/reset', { id: number } | undefined>>, { type: 'clock/reset'; payload: { id: number } | undefined }>>
type Case117 = Expect<Equal<Debug<Action<'addTime', ((id: number) => string) | null>>, { type: 'addTime'; payload: ((id: number) => string) | null }>>
type Case118 = Expect<Equal<Debug<Action<'pause', { name: string; message: string }>>, { type: 'pause'; payload: { name: string; message: string } }>>
type Case119 = Expect<Equal<Debug<Action<'clock/reset', [string, number] | undefined>>, { type: 'clock/reset'; payload: [string, number] | undefined }>>
type Case120 = Expect<Equal<Debug<Action<'pause', (number | undefined)[] | undefined>>, { type: 'pause'; payload: (number | undefined)[] | undefined }>>
type Case121 = Expect<Equal<Debug<Action<'', { name: string; message: string } | null>>, { type: ''; payload: { name: string; message: string } | null }>>
type Case122 = Expect<Equal<Debug<Action<'pause', Date | null | undefined | undefined>>, { type: 'pause'; payload: Date | null | undefined | undefined }>>
type Case123 = Expect<Equal<Debug<Action<'payload', { readonly at?: string } | undefined>>, { type: 'payload'; payload: { readonly at?: string } | undefined }>>
