// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 00ae5bf1c5c9
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import type { Action } from './template'

type Case1 = Expect<Equal<Debug<Action<''>>, { type: '' }>>
type Case2 = Expect<Equal<Debug<Action<'', 0>>, { type: ''; payload: 0 }>>
type Case3 = Expect<Equal<Debug<Action<'', 7>>, { type: ''; payload: 7 }>>
// @ts-expect-error 4
{ type Try = Action<7> }
type Case5 = Expect<Equal<Debug<Action<'', []>>, { type: ''; payload: [] }>>
type Case6 = Expect<Equal<Debug<Action<'pause'>>, { type: 'pause' }>>
type Case7 = Expect<Equal<Debug<Action<'', null>>, { type: ''; payload: null }>>
type Case8 = Expect<Equal<Debug<Action<'', true>>, { type: ''; payload: true }>>
// @ts-expect-error 9
{ type Try = Action<null> }
// @ts-expect-error 10
{ type Try = Action<true> }
type Case11 = Expect<Equal<Debug<Action<'', false>>, { type: ''; payload: false }>>
type Case12 = Expect<Equal<Debug<Action<'addTime'>>, { type: 'addTime' }>>
type Case13 = Expect<Equal<Debug<Action<'payload'>>, { type: 'payload' }>>
type Case14 = Expect<Equal<Debug<Action<'', 'Oban'>>, { type: ''; payload: 'Oban' }>>
type Case15 = Expect<Equal<Debug<Action<'', RegExp>>, { type: ''; payload: RegExp }>>
type Case16 = Expect<Equal<Debug<Action<'', object>>, { type: ''; payload: object }>>
type Case17 = Expect<Equal<Debug<Action<'', symbol>>, { type: ''; payload: symbol }>>
// @ts-expect-error 18
{ type Try = Action<number> }
// @ts-expect-error 19
{ type Try = Action<symbol> }
type Case20 = Expect<Equal<Debug<Action<'', boolean>>, { type: ''; payload: boolean }>>
type Case21 = Expect<Equal<Debug<Action<'', never[]>>, { type: ''; payload: never[] }>>
type Case22 = Expect<Equal<Debug<Action<'', unknown>>, { type: ''; payload: unknown }>>
type Case23 = Expect<Equal<Debug<Action<'pause', []>>, { type: 'pause'; payload: [] }>>
// @ts-expect-error 24
{ type Try = Action<unknown> }
type Case25 = Expect<Equal<Debug<Action<'', 7 | null>>, { type: ''; payload: 7 | null }>>
type Case26 = Expect<Equal<Debug<Action<'', 7 | void>>, { type: ''; payload: 7 | void }>>
type Case27 = Expect<Equal<Debug<Action<'payload', 7>>, { type: 'payload'; payload: 7 }>>
type Case28 = Expect<Equal<Debug<Action<'', '' | null>>, { type: ''; payload: '' | null }>>
type Case29 = Expect<Equal<Debug<Action<'addTime', ''>>, { type: 'addTime'; payload: '' }>>
type Case30 = Expect<Equal<Debug<Action<'addTime', {}>>, { type: 'addTime'; payload: {} }>>
type Case31 = Expect<Equal<Debug<Action<'clock/reset'>>, { type: 'clock/reset' }>>
// @ts-expect-error 32
{ type Try = Action<['pause']> }
// @ts-expect-error 33
{ type Try = Action<undefined> }
type Case34 = Expect<Equal<Debug<Action<'pause', string>>, { type: 'pause'; payload: string }>>
// @ts-expect-error 35
{ type Try = Action<'pause' | 7> }
type Case36 = Expect<Equal<Debug<Action<'', readonly [7]>>, { type: ''; payload: readonly [7] }>>
type Case37 = Expect<Equal<Debug<Action<'', string | null>>, { type: ''; payload: string | null }>>
type Case38 = Expect<Equal<Debug<Action<'addTime', number>>, { type: 'addTime'; payload: number }>>
type Case39 = Expect<Equal<Debug<Action<'payload', bigint>>, { type: 'payload'; payload: bigint }>>
type Case40 = Expect<Equal<Debug<Action<'', { id: number }>>, { type: ''; payload: { id: number } }>>
type Case41 = Expect<Equal<Debug<Action<'', {} | undefined>>, { type: ''; payload: {} | undefined }>>
// @ts-expect-error 42
{ type Try = Action<number, number> }
type Case43 = Expect<Equal<Debug<Action<'', 'day' | 'night'>>, { type: ''; payload: 'day' | 'night' }>>
type Case44 = Expect<Equal<Debug<Action<'', Promise<string>>>, { type: ''; payload: Promise<string> }>>
type Case45 = Expect<Equal<Debug<Action<'', string[] | null>>, { type: ''; payload: string[] | null }>>
type Case46 = Expect<Equal<Debug<Action<'', { payload?: 7 }>>, { type: ''; payload: { payload?: 7 } }>>
type Case47 = Expect<Equal<Debug<Action<'clock/reset', Date>>, { type: 'clock/reset'; payload: Date }>>
type Case48 = Expect<Equal<Debug<Action<'payload', string[]>>, { type: 'payload'; payload: string[] }>>
type Case49 = Expect<Equal<Debug<Action<'', Date | undefined>>, { type: ''; payload: Date | undefined }>>
type Case50 = Expect<Equal<Debug<Action<'', null | undefined>>, { type: ''; payload: null | undefined }>>
type Case51 = Expect<Equal<Debug<Action<'', RegExp | undefined>>, { type: ''; payload: RegExp | undefined }>>
type Case52 = Expect<Equal<Debug<Action<'', string | undefined>>, { type: ''; payload: string | undefined }>>
type Case53 = Expect<Equal<Debug<Action<'addTime', true | null>>, { type: 'addTime'; payload: true | null }>>
type Case54 = Expect<Equal<Debug<Action<'pause', RegExp | null>>, { type: 'pause'; payload: RegExp | null }>>
type Case55 = Expect<Equal<Debug<Action<'pause', bigint | null>>, { type: 'pause'; payload: bigint | null }>>
type Case56 = Expect<Equal<Debug<Action<'pause', number | null>>, { type: 'pause'; payload: number | null }>>
type Case57 = Expect<Equal<Debug<Action<'pause', symbol | null>>, { type: 'pause'; payload: symbol | null }>>
type Case58 = Expect<Equal<Debug<Action<'payload', Date | null>>, { type: 'payload'; payload: Date | null }>>
type Case59 = Expect<Equal<Debug<Action<'payload', { type: 7 }>>, { type: 'payload'; payload: { type: 7 } }>>
type Case60 = Expect<Equal<Debug<Action<'addTime', (() => void)>>, { type: 'addTime'; payload: (() => void) }>>
type Case61 = Expect<Equal<Debug<Action<'addTime', false | null>>, { type: 'addTime'; payload: false | null }>>
type Case62 = Expect<Equal<Debug<Action<'clock/reset', 0 | null>>, { type: 'clock/reset'; payload: 0 | null }>>
type Case63 = Expect<Equal<Debug<Action<'pause', '' | undefined>>, { type: 'pause'; payload: '' | undefined }>>
type Case64 = Expect<Equal<Debug<Action<'pause', boolean | null>>, { type: 'pause'; payload: boolean | null }>>
type Case65 = Expect<Equal<Debug<Action<'addTime', 7 | undefined>>, { type: 'addTime'; payload: 7 | undefined }>>
type Case66 = Expect<Equal<Debug<Action<'clock/reset', [] | null>>, { type: 'clock/reset'; payload: [] | null }>>
type Case67 = Expect<Equal<Debug<Action<'pause', string | number>>, { type: 'pause'; payload: string | number }>>
type Case68 = Expect<Equal<Debug<Action<'payload', 'Oban' | null>>, { type: 'payload'; payload: 'Oban' | null }>>
type Case69 = Expect<Equal<Debug<Action<'payload', 0 | undefined>>, { type: 'payload'; payload: 0 | undefined }>>
type Case70 = Expect<Equal<Debug<Action<'payload', string | null>>, { type: 'payload'; payload: string | null }>>
type Case71 = Expect<Equal<Debug<Action<'clock/reset', () => void>>, { type: 'clock/reset'; payload: () => void }>>
type Case72 = Expect<Equal<Debug<Action<'pause', [string, number]>>, { type: 'pause'; payload: [string, number] }>>
type Case73 = Expect<Equal<Debug<Action<'pause', true | undefined>>, { type: 'pause'; payload: true | undefined }>>
type Case74 = Expect<Equal<Debug<Action<'payload', [] | undefined>>, { type: 'payload'; payload: [] | undefined }>>
type Case75 = Expect<Equal<Debug<Action<'', string | number | null>>, { type: ''; payload: string | number | null }>>
type Case76 = Expect<Equal<Debug<Action<'pause', false | undefined>>, { type: 'pause'; payload: false | undefined }>>
type Case77 = Expect<Equal<Debug<Action<'pause', 'Oban' | undefined>>, { type: 'pause'; payload: 'Oban' | undefined }>>
type Case78 = Expect<Equal<Debug<Action<'pause', { length: number }>>, { type: 'pause'; payload: { length: number } }>>
type Case79 = Expect<Equal<Debug<Action<'', (() => void) | undefined>>, { type: ''; payload: (() => void) | undefined }>>
type Case80 = Expect<Equal<Debug<Action<'', ((id: number) => string)>>, { type: ''; payload: ((id: number) => string) }>>
type Case81 = Expect<Equal<Debug<Action<'addTime', false | undefined>>, { type: 'addTime'; payload: false | undefined }>>
type Case82 = Expect<Equal<Debug<Action<'addTime', readonly number[]>>, { type: 'addTime'; payload: readonly number[] }>>
type Case83 = Expect<Equal<Debug<Action<'pause', (() => void) | null>>, { type: 'pause'; payload: (() => void) | null }>>
type Case84 = Expect<Equal<Debug<Action<'pause', readonly [7] | null>>, { type: 'pause'; payload: readonly [7] | null }>>
type Case85 = Expect<Equal<Debug<Action<'payload', string | string[]>>, { type: 'payload'; payload: string | string[] }>>
type Case86 = Expect<Equal<Debug<Action<'', { length: number } | null>>, { type: ''; payload: { length: number } | null }>>
type Case87 = Expect<Equal<Debug<Action<'addTime', symbol | undefined>>, { type: 'addTime'; payload: symbol | undefined }>>
type Case88 = Expect<Equal<Debug<Action<'pause', string | null | null>>, { type: 'pause'; payload: string | null | null }>>
type Case89 = Expect<Equal<Debug<Action<'pause', string[] | undefined>>, { type: 'pause'; payload: string[] | undefined }>>
type Case90 = Expect<Equal<Debug<Action<'', Map<string, number> | null>>, { type: ''; payload: Map<string, number> | null }>>
type Case91 = Expect<Equal<Debug<Action<'addTime', Map<string, number>>>, { type: 'addTime'; payload: Map<string, number> }>>
type Case92 = Expect<Equal<Debug<Action<'addTime', boolean | undefined>>, { type: 'addTime'; payload: boolean | undefined }>>
type Case93 = Expect<Equal<Debug<Action<'pause', 'day' | 'night' | null>>, { type: 'pause'; payload: 'day' | 'night' | null }>>
type Case94 = Expect<Equal<Debug<Action<'pause', (number | undefined)[]>>, { type: 'pause'; payload: (number | undefined)[] }>>
type Case95 = Expect<Equal<Debug<Action<'pause', Promise<string> | null>>, { type: 'pause'; payload: Promise<string> | null }>>
type Case96 = Expect<Equal<Debug<Action<'', [string, number] | undefined>>, { type: ''; payload: [string, number] | undefined }>>
type Case97 = Expect<Equal<Debug<Action<'addTime', { id: number } | null>>, { type: 'addTime'; payload: { id: number } | null }>>
type Case98 = Expect<Equal<Debug<Action<'', readonly number[] | undefined>>, { type: ''; payload: readonly number[] | undefined }>>
type Case99 = Expect<Equal<Debug<Action<'', string | string[] | undefined>>, { type: ''; payload: string | string[] | undefined }>>
type Case100 = Expect<Equal<Debug<Action<'clock/reset', bigint | undefined>>, { type: 'clock/reset'; payload: bigint | undefined }>>
type Case101 = Expect<Equal<Debug<Action<'clock/reset', number | undefined>>, { type: 'clock/reset'; payload: number | undefined }>>
type Case102 = Expect<Equal<Debug<Action<'', Date | null | undefined | null>>, { type: ''; payload: Date | null | undefined | null }>>
type Case103 = Expect<Equal<Debug<Action<'', number | undefined | undefined>>, { type: ''; payload: number | undefined | undefined }>>
type Case104 = Expect<Equal<Debug<Action<'addTime', Date | null | undefined>>, { type: 'addTime'; payload: Date | null | undefined }>>
type Case105 = Expect<Equal<Debug<Action<'pause', number | undefined | null>>, { type: 'pause'; payload: number | undefined | null }>>
type Case106 = Expect<Equal<Debug<Action<'', { readonly at?: string } | null>>, { type: ''; payload: { readonly at?: string } | null }>>
type Case107 = Expect<Equal<Debug<Action<'addTime', readonly [7] | undefined>>, { type: 'addTime'; payload: readonly [7] | undefined }>>
type Case108 = Expect<Equal<Debug<Action<'pause', { id: number } | undefined>>, { type: 'pause'; payload: { id: number } | undefined }>>
type Case109 = Expect<Equal<Debug<Action<'payload', { readonly at?: string }>>, { type: 'payload'; payload: { readonly at?: string } }>>
type Case110 = Expect<Equal<Debug<Action<'payload', string | null | undefined>>, { type: 'payload'; payload: string | null | undefined }>>
type Case111 = Expect<Equal<Debug<Action<'', { name: string; message: string }>>, { type: ''; payload: { name: string; message: string } }>>
type Case112 = Expect<Equal<Debug<Action<'', (number | undefined)[] | undefined>>, { type: ''; payload: (number | undefined)[] | undefined }>>
type Case113 = Expect<Equal<Debug<Action<'addTime', 'day' | 'night' | undefined>>, { type: 'addTime'; payload: 'day' | 'night' | undefined }>>
type Case114 = Expect<Equal<Debug<Action<'addTime', string | number | undefined>>, { type: 'addTime'; payload: string | number | undefined }>>
type Case115 = Expect<Equal<Debug<Action<'clock/reset', [string, number] | null>>, { type: 'clock/reset'; payload: [string, number] | null }>>
type Case116 = Expect<Equal<Debug<Action<'payload', Promise<string> | undefined>>, { type: 'payload'; payload: Promise<string> | undefined }>>
type Case117 = Expect<Equal<Debug<Action<'clock/reset', readonly number[] | null>>, { type: 'clock/reset'; payload: readonly number[] | null }>>
type Case118 = Expect<Equal<Debug<Action<'clock/reset', string | string[] | null>>, { type: 'clock/reset'; payload: string | string[] | null }>>
type Case119 = Expect<Equal<Debug<Action<'clock/reset', { length: number } | undefined>>, { type: 'clock/reset'; payload: { length: number } | undefined }>>
type Case120 = Expect<Equal<Debug<Action<'clock/reset', ((id: number) => string) | null>>, { type: 'clock/reset'; payload: ((id: number) => string) | null }>>
type Case121 = Expect<Equal<Debug<Action<'payload', ((id: number) => string) | undefined>>, { type: 'payload'; payload: ((id: number) => string) | undefined }>>
type Case122 = Expect<Equal<Debug<Action<'pause', { name: string; message: string } | null>>, { type: 'pause'; payload: { name: string; message: string } | null }>>
