// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 777507f17153
import type { Equal, Expect, MergeInsertions } from '@type-challenges/utils'
import { type Jsonified, roundTrip } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
type DebugDeep<T> = T extends string | number | bigint | symbol | Function | Date | RegExp | Promise<unknown> | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown> ? T : T extends object ? { [Key in keyof T]: DebugDeep<T[Key]> } : T
declare const tag: unique symbol
declare const mark: unique symbol

type Case1 = Expect<Equal<DebugDeep<Jsonified<0>>, 0>>
type Case2 = Expect<Equal<DebugDeep<Jsonified<[]>>, []>>
type Case3 = Expect<Equal<DebugDeep<Jsonified<[0]>>, [0]>>
type Case4 = Expect<Equal<DebugDeep<Jsonified<Date>>, string>>
type Case5 = Expect<Equal<DebugDeep<Jsonified<(0)[]>>, (0)[]>>
type Case6 = Expect<Equal<DebugDeep<Jsonified<false>>, false>>
type Case7 = Expect<Equal<DebugDeep<Jsonified<([])[]>>, ([])[]>>
type Case8 = Expect<Equal<DebugDeep<Jsonified<Set<1>>>, {}>>
type Case9 = Expect<Equal<DebugDeep<Jsonified<symbol>>, never>>
type Case10 = Expect<Equal<DebugDeep<Jsonified<[false]>>, [false]>>
type Case11 = Expect<Equal<DebugDeep<Jsonified<[Set<1>]>>, [{}]>>
type Case12 = Expect<Equal<DebugDeep<Jsonified<undefined>>, never>>
type Case13 = Expect<Equal<DebugDeep<Jsonified<string | 0>>, 0 | string>>
type Case14 = Expect<Equal<DebugDeep<Jsonified<(() => void)>>, never>>
type Case15 = Expect<Equal<DebugDeep<Jsonified<readonly [0]>>, [0]>>
type Case16 = Expect<Equal<DebugDeep<Jsonified<[] | 'Tryfan'>>, [] | 'Tryfan'>>
type Case17 = Expect<Equal<DebugDeep<Jsonified<false | symbol>>, false>>
type Case18 = Expect<Exactly<DebugDeep<Jsonified<[...'Tryfan'[]]>>, [...('Tryfan')[]]>>
type Case19 = Expect<Equal<DebugDeep<Jsonified<(new () => Date)>>, never>>
type Case20 = Expect<Equal<DebugDeep<Jsonified<[0, (() => void)]>>, [0, null]>>
type Case21 = Expect<Equal<DebugDeep<Jsonified<false | undefined>>, false>>
type Case22 = Expect<Equal<DebugDeep<Jsonified<undefined | false>>, false>>
type Case23 = Expect<Equal<DebugDeep<Jsonified<(symbol | number)[]>>, (number | null)[]>>
type Case24 = Expect<Equal<DebugDeep<Jsonified<readonly ('Tryfan')[]>>, ('Tryfan')[]>>
type Case25 = Expect<Equal<DebugDeep<Jsonified<(ReadonlyMap<1, Date>)[]>>, ({})[]>>
type Case26 = Expect<Equal<DebugDeep<Jsonified<Date | (0 | undefined)[]>>, (0 | null)[] | string>>
type Case27 = Expect<Equal<DebugDeep<Jsonified<{ km: 1; toJSON(): false }>>, false>>
type Case28 = Expect<Equal<DebugDeep<Jsonified<readonly ([(() => void)])[]>>, ([null])[]>>
type Case29 = Expect<Equal<DebugDeep<Jsonified<0 | ((id: number) => string)>>, 0>>
type Case30 = Expect<Equal<DebugDeep<Jsonified<readonly ({ x: undefined })[]>>, ({  })[]>>
type Case31 = Expect<Equal<DebugDeep<Jsonified<readonly (string)[] | 'Tryfan'>>, (string)[] | 'Tryfan'>>
type Case32 = Expect<Equal<DebugDeep<Jsonified<(() => void) | (new () => Date)>>, never>>
type Case33 = Expect<Equal<DebugDeep<Jsonified<[{ deck: symbol; ''?: string }]>>, [{ ''?: string }]>>
type Case34 = Expect<Equal<DebugDeep<Jsonified<{ km: 1; toJSON(): (() => void) }>>, never>>
type Case35 = Expect<Equal<DebugDeep<Jsonified<{ km: 1; toJSON(): null | symbol }>>, null>>
type Case36 = Expect<Equal<DebugDeep<Jsonified<{ km: 1; toJSON(key?: string): [] }>>, []>>
type Case37 = Expect<Equal<DebugDeep<Jsonified<{ km: 1; toJSON(key: string): false }>>, false>>
type Case38 = Expect<Exactly<DebugDeep<Jsonified<false | (abstract new (id: 1) => Date)>>, false>>
type Case39 = Expect<Equal<DebugDeep<Jsonified<{ km: 1; toJSON(key?: string): false }>>, false>>
type Case40 = Expect<Equal<DebugDeep<Jsonified<{ 'on time': string; seats: null | false }>>, { 'on time': string; seats: false | null }>>
type Case41 = Expect<Equal<DebugDeep<Jsonified<({ 1?: boolean; constructor: undefined })[]>>, ({ 1?: boolean })[]>>
type Case42 = Expect<Equal<DebugDeep<Jsonified<readonly ({ valueOf: number; '': false })[]>>, ({ valueOf: number; '': false })[]>>
type Case43 = Expect<Equal<DebugDeep<Jsonified<{ 12: (new () => Date) | Date; id: undefined }>>, { 12?: string }>>
type Case44 = Expect<Exactly<DebugDeep<Jsonified<boolean | (abstract new (id: 1) => Date) | number>>, boolean | number>>
type Case45 = Expect<Equal<DebugDeep<Jsonified<{ km: 1; toJSON(key?: string): 'Tryfan' | symbol }>>, 'Tryfan'>>
type Case46 = Expect<Equal<DebugDeep<Jsonified<{ km: 1; toJSON(key?: string): symbol | undefined }>>, never>>
type Case47 = Expect<Exactly<DebugDeep<Jsonified<[...{ km: 1; toJSON(): string | boolean }[], number]>>, [...(string | boolean)[], number]>>
type Case48 = Expect<Equal<DebugDeep<Jsonified<readonly ([{ then: symbol; 1?: null }, undefined])[]>>, ([{ 1?: null }, null])[]>>
type Case49 = Expect<Equal<DebugDeep<Jsonified<{ km: 1; toJSON(key: string): (() => void) | false }>>, false>>
type Case50 = Expect<Equal<DebugDeep<Jsonified<{ 0: (() => void) | null; 'first-class'?: undefined }>>, { 0?: null }>>
type Case51 = Expect<Equal<DebugDeep<Jsonified<{ km: 1; toJSON(key: string): (() => void) | symbol }>>, never>>
type Case52 = Expect<Equal<DebugDeep<Jsonified<[{ km: 1; toJSON(key?: string): 0 | false }, number, 0]>>, [false | 0, number, 0]>>
type Case53 = Expect<Equal<DebugDeep<Jsonified<{ name: undefined; '': symbol; readonly x?: readonly [] }>>, { x?: [] }>>
type Case54 = Expect<Exactly<DebugDeep<Jsonified<[((id: number) => string), false, ...(undefined | null)[]]>>, [null, false, ...(null)[]]>>
type Case55 = Expect<Exactly<DebugDeep<Jsonified<[(new () => Date) | null, ...(() => void)[], (() => void)]>>, [null, ...(null)[], null]>>
type Case56 = Expect<Exactly<DebugDeep<Jsonified<[[...boolean[], (abstract new (id: 1) => Date), 'Tryfan']]>>, [[...(boolean)[], null, 'Tryfan']]>>
type Case57 = Expect<Equal<DebugDeep<Jsonified<{ km: 1; toJSON(): [Set<1>, Date | string, 0 | 'Tryfan'] }>>, [{}, string, 0 | 'Tryfan']>>
type Case58 = Expect<Equal<DebugDeep<Jsonified<{ readonly 'a.b': { km: 1; toJSON(key: string): undefined } }>>, {  }>>
type Case59 = Expect<Equal<DebugDeep<Jsonified<{ 0: Set<1>; readonly toString: undefined; readonly 12: number }>>, { 0: {}; 12: number }>>
type Case60 = Expect<Equal<DebugDeep<Jsonified<{ 'on time'?: ((id: number) => string); length?: Map<string, 1> }>>, { length?: {} }>>
type Case61 = Expect<Equal<DebugDeep<Jsonified<{ readonly id?: Date; valueOf: (symbol)[]; seats: false | symbol }>>, { id?: string; valueOf: (null)[]; seats?: false }>>
type Case62 = Expect<Equal<DebugDeep<Jsonified<{ km: 1; toJSON(key: string): ((id: number) => string) | (() => void) }>>, never>>
type Case63 = Expect<Equal<DebugDeep<Jsonified<symbol | ((id: number) => string) | [symbol | 'Tryfan', string | symbol]>>, ['Tryfan' | null, string | null]>>
type Case64 = Expect<Equal<DebugDeep<Jsonified<{ 1: Date | ((id: number) => string); toString: (new () => Date) | Date }>>, { 1?: string; toString?: string }>>
type Case65 = Expect<Equal<DebugDeep<Jsonified<{ readonly length: Date | undefined; id: undefined; readonly 0: undefined }>>, { length?: string }>>
type Case66 = Expect<Equal<DebugDeep<Jsonified<readonly ({ length: (new () => Date); readonly 'first-class': Date | null })[]>>, ({ 'first-class': string | null })[]>>
type Case67 = Expect<Equal<DebugDeep<Jsonified<{ '': ReadonlySet<string>; readonly length: {  }; seats: 'Tryfan' | undefined }>>, { '': {}; length: {  }; seats?: 'Tryfan' }>>
type Case68 = Expect<Equal<DebugDeep<Jsonified<{ readonly toString: null; 'first-class': Map<string, 1>; 'a.b': 'Tryfan' | 0 }>>, { toString: null; 'first-class': {}; 'a.b': 0 | 'Tryfan' }>>
type Case69 = Expect<Equal<DebugDeep<Jsonified<{ km: 1; toJSON(key: string): (() => void) | { 'first-class'?: null | string } }>>, { 'first-class'?: null | string }>>
type Case70 = Expect<Exactly<DebugDeep<Jsonified<{ port?: [...Date[]]; readonly 12: { name: ((id: number) => string); 0: Date } }>>, { port?: [...(string)[]]; 12: { 0: string } }>>
type Case71 = Expect<Exactly<DebugDeep<Jsonified<{ [tag]?: [...0[], (new () => Date)]; port: {  } }>>, { port: {  } }>>
type Case72 = Expect<Equal<DebugDeep<Jsonified<{ fare: { constructor: null; readonly ''?: symbol }; 'on time': ReadonlyMap<1, Date> }>>, { fare: { constructor: null }; 'on time': {} }>>
type Case73 = Expect<Equal<DebugDeep<Jsonified<{ 1: { x?: string; 0?: 0 }; port: { km: 1; toJSON(key: string): 'Tryfan' }; 12: false }>>, { 1: { x?: string; 0?: 0 }; port: 'Tryfan'; 12: false }>>
type Case74 = Expect<Equal<DebugDeep<Jsonified<{ [tag]?: { readonly 1: 0 }; readonly 1: Date; x: [] }>>, { 1: string; x: [] }>>
type Case75 = Expect<Equal<DebugDeep<Jsonified<{ name: { readonly then: string | false; readonly x: 'Tryfan'; readonly 'a.b': boolean } }>>, { name: { then: string | false; x: 'Tryfan'; 'a.b': boolean } }>>
type Case76 = Expect<Equal<DebugDeep<Jsonified<{ seats?: string; id: { name: (() => void) | boolean; 1: Map<string, 1> }; 'a.b': boolean }>>, { seats?: string; id: { name?: boolean; 1: {} }; 'a.b': boolean }>>
type Case77 = Expect<Exactly<DebugDeep<Jsonified<{ [mark]: 0; ''?: false | (abstract new (id: 1) => Date) }>>, { ''?: false }>>
type Case78 = Expect<Equal<DebugDeep<Jsonified<{ lastStop?: symbol; readonly seats: { readonly 12: Date | (() => void) }; fare?: (() => void) }>>, { seats: { 12?: string } }>>
type Case79 = Expect<Exactly<DebugDeep<Jsonified<readonly [...{ 'a.b': ReadonlyMap<1, Date>; [mark]: symbol }[]]>>, [...({ 'a.b': {} })[]]>>
type Case80 = Expect<Exactly<DebugDeep<Jsonified<{ ''?: (abstract new (id: 1) => Date); readonly lastStop: 'Tryfan' | ((id: number) => string) | Date }>>, { lastStop?: string | 'Tryfan' }>>
type Case81 = Expect<Equal<DebugDeep<Jsonified<{ [mark]: (() => void) | Date; x: (() => void); lastStop: 'Tryfan' }>>, { lastStop: 'Tryfan' }>>
type Case82 = Expect<Equal<DebugDeep<Jsonified<{ name: readonly (0 | ((id: number) => string))[]; constructor: (((new () => Date) | 0)[])[]; 'on time': false }>>, { name: (0 | null)[]; constructor: ((0 | null)[])[]; 'on time': false }>>
type Case83 = Expect<Exactly<DebugDeep<Jsonified<{ id: Map<string, 1>; fare: (abstract new (id: 1) => Date); readonly length: {  } } | (abstract new (id: 1) => Date)>>, { id: {}; length: {  } }>>
type Case84 = Expect<Equal<DebugDeep<Jsonified<{ 12: { km: 1; toJSON(key?: string): undefined }; constructor: { readonly 12: 0; '': (() => void) | symbol; length: undefined } }>>, { constructor: { 12: 0 } }>>
type Case85 = Expect<Exactly<DebugDeep<Jsonified<{ readonly x?: [ReadonlySet<string>, undefined, (abstract new (id: 1) => Date)]; 'first-class': undefined | ((id: number) => string) }>>, { x?: [{}, null, null] }>>
type Case86 = Expect<Exactly<DebugDeep<Jsonified<{ then?: { km: 1; toJSON(key: string): string }; port: { seats: 'Tryfan'; port: (abstract new (id: 1) => Date) }; readonly id: (() => void) | boolean }>>, { then?: string; port: { seats: 'Tryfan' }; id?: boolean }>>
type Case87 = Expect<Exactly<DebugDeep<Jsonified<{ valueOf: { name: [(abstract new (id: 1) => Date) | null, false]; x: { 'on time': 0 }; readonly '': null }; 0?: (new () => Date) | number; seats: number }>>, { valueOf: { name: [null, false]; x: { 'on time': 0 }; '': null }; 0?: number; seats: number }>>
type Case88 = Expect<Equal<DebugDeep<Jsonified<{ seats: { readonly then: string } | undefined; [tag]?: { 'on time': null | boolean; 0: number | false; fare: boolean | undefined } }>>, { seats?: { then: string } }>>
type Case89 = Expect<Equal<DebugDeep<Jsonified<{ readonly id: (new () => Date); readonly 0: ((id: number) => string); [tag]?: { deck: symbol; 'on time': boolean | (() => void); readonly lastStop: false | symbol } }>>, {  }>>
type Case90 = Expect<Equal<DebugDeep<Jsonified<{ then: { [mark]: [string, (new () => Date)] }; [mark]: { readonly 'a.b': string; readonly [tag]: number; fare: (() => void) }; 'a.b'?: Set<1> }>>, { then: {  }; 'a.b'?: {} }>>
