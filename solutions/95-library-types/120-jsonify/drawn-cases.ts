// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 9e8bc7c004c2
import type { Equal, Expect, MergeInsertions } from '@type-challenges/utils'
import { type Jsonified, roundTrip } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
type DebugDeep<T> = T extends string | number | bigint | symbol | Function | Date | RegExp | Promise<unknown> | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown> ? T : T extends object ? { [Key in keyof T]: DebugDeep<T[Key]> } : T
declare const mark: unique symbol
declare const tag: unique symbol

type Case1 = Expect<Equal<DebugDeep<Jsonified<0>>, 0>>
type Case2 = Expect<Equal<DebugDeep<Jsonified<[]>>, []>>
type Case3 = Expect<Equal<DebugDeep<Jsonified<[0]>>, [0]>>
type Case4 = Expect<Equal<DebugDeep<Jsonified<Date>>, string>>
type Case5 = Expect<Equal<DebugDeep<Jsonified<null>>, null>>
type Case6 = Expect<Equal<DebugDeep<Jsonified<{  }>>, {  }>>
type Case7 = Expect<Equal<DebugDeep<Jsonified<false>>, false>>
type Case8 = Expect<Equal<DebugDeep<Jsonified<Set<1>>>, {}>>
type Case9 = Expect<Equal<DebugDeep<Jsonified<number>>, number>>
type Case10 = Expect<Equal<DebugDeep<Jsonified<string>>, string>>
type Case11 = Expect<Equal<DebugDeep<Jsonified<symbol>>, never>>
type Case12 = Expect<Equal<DebugDeep<Jsonified<boolean>>, boolean>>
type Case13 = Expect<Equal<DebugDeep<Jsonified<'Tryfan'>>, 'Tryfan'>>
type Case14 = Expect<Equal<DebugDeep<Jsonified<undefined>>, never>>
type Case15 = Expect<Equal<Jsonified<1[] & { toJSON(): 7 }>, 7>>
type Case16 = Expect<Equal<DebugDeep<Jsonified<readonly []>>, []>>
type Case17 = Expect<Equal<DebugDeep<Jsonified<(() => void)>>, never>>
type Case18 = Expect<Equal<Jsonified<Set<1> & { toJSON(): 7 }>, 7>>
type Case19 = Expect<Equal<DebugDeep<Jsonified<Map<string, 1>>>, {}>>
type Case20 = Expect<Equal<DebugDeep<Jsonified<readonly (0)[]>>, (0)[]>>
type Case21 = Expect<Equal<DebugDeep<Jsonified<symbol | false>>, false>>
type Case22 = Expect<Equal<DebugDeep<Jsonified<(new () => Date)>>, never>>
type Case23 = Expect<Equal<Jsonified<Map<1, 2> & { toJSON(): 7 }>, 7>>
type Case24 = Expect<Equal<DebugDeep<Jsonified<undefined | false>>, false>>
type Case25 = Expect<Equal<DebugDeep<Jsonified<ReadonlySet<string>>>, {}>>
type Case26 = Expect<Equal<Jsonified<{ (): void } & { toJSON(): 7 }>, 7>>
type Case27 = Expect<Equal<DebugDeep<Jsonified<ReadonlyMap<1, Date>>>, {}>>
type Case28 = Expect<Equal<DebugDeep<Jsonified<false | (() => void)>>, false>>
type Case29 = Expect<Equal<DebugDeep<Jsonified<[(number)[], 'Tryfan']>>, [(number)[], 'Tryfan']>>
type Case30 = Expect<Equal<DebugDeep<Jsonified<((id: number) => string)>>, never>>
type Case31 = Expect<Equal<DebugDeep<Jsonified<{ 0: string; length: 1 }>>, { 0: string; length: 1 }>>
type Case32 = Expect<Equal<DebugDeep<Jsonified<{ km: 1; toJSON(): false }>>, false>>
type Case33 = Expect<Equal<DebugDeep<Jsonified<[{ length: number }, false]>>, [{ length: number }, false]>>
type Case34 = Expect<Equal<DebugDeep<Jsonified<Date | { 0: null; 1?: null }>>, { 0: null; 1?: null } | string>>
type Case35 = Expect<Equal<DebugDeep<Jsonified<{ été: null | (() => void) }>>, { été?: null }>>
type Case36 = Expect<Exactly<DebugDeep<Jsonified<(abstract new (id: 1) => Date)>>, never>>
type Case37 = Expect<Equal<DebugDeep<Jsonified<{ name: string; length: number }>>, { name: string; length: number }>>
type Case38 = Expect<Equal<DebugDeep<Jsonified<readonly ({ then: () => void })[]>>, ({})[]>>
type Case39 = Expect<Equal<DebugDeep<Jsonified<{ km: 1; toJSON(): (() => void) }>>, never>>
type Case40 = Expect<Equal<DebugDeep<Jsonified<{ name: string; message: string }>>, { name: string; message: string }>>
type Case41 = Expect<Equal<DebugDeep<Jsonified<boolean | ((() => void) | false)[]>>, (false | null)[] | boolean>>
type Case42 = Expect<Exactly<DebugDeep<Jsonified<0 | [boolean, ...boolean[], string]>>, [boolean, ...(boolean)[], string] | 0>>
type Case43 = Expect<Equal<DebugDeep<Jsonified<Date | 0 | ((id: number) => string)>>, 0 | string>>
type Case44 = Expect<Exactly<DebugDeep<Jsonified<[0, (abstract new (id: 1) => Date)]>>, [0, null]>>
type Case45 = Expect<Equal<DebugDeep<Jsonified<{ 1.5: ('Tryfan')[]; lastStop: {  } }>>, { 1.5: ('Tryfan')[]; lastStop: {  } }>>
type Case46 = Expect<Equal<DebugDeep<Jsonified<{ km: 1; toJSON(key: string): false }>>, false>>
type Case47 = Expect<Exactly<DebugDeep<Jsonified<[string | symbol, false, ...boolean[]]>>, [string | null, false, ...(boolean)[]]>>
type Case48 = Expect<Equal<DebugDeep<Jsonified<{ km: 1; toJSON(key?: string): symbol }>>, never>>
type Case49 = Expect<Equal<DebugDeep<Jsonified<readonly ({ km: 1; toJSON(): symbol })[]>>, (null)[]>>
type Case50 = Expect<Exactly<DebugDeep<Jsonified<([...((id: number) => string)[], Date])[]>>, ([...(null)[], string])[]>>
type Case51 = Expect<Exactly<DebugDeep<Jsonified<[[(new () => Date) | Date, ...'Tryfan'[]], 0]>>, [[string | null, ...('Tryfan')[]], 0]>>
type Case52 = Expect<Equal<DebugDeep<Jsonified<{ km: 1; toJSON(key: string): Map<string, 1> }>>, {}>>
type Case53 = Expect<Equal<DebugDeep<Jsonified<{ 'on time': number | undefined; '': 'Tryfan' }>>, { 'on time'?: number; '': 'Tryfan' }>>
type Case54 = Expect<Equal<DebugDeep<Jsonified<{ deck: string; fare: []; readonly port: {  } }>>, { deck: string; fare: []; port: {  } }>>
type Case55 = Expect<Equal<DebugDeep<Jsonified<({ 'a.b': 0; '7'?: ((id: number) => string) })[]>>, ({ 'a.b': 0 })[]>>
type Case56 = Expect<Equal<DebugDeep<Jsonified<{ readonly 'first-class': 'Tryfan' | undefined }>>, { 'first-class'?: 'Tryfan' }>>
type Case57 = Expect<Equal<DebugDeep<Jsonified<({ km: 1; toJSON(key: string): 0 | undefined })[]>>, (0 | null)[]>>
type Case58 = Expect<Equal<DebugDeep<Jsonified<{ km: 1; toJSON(): ((id: number) => string) | 0 }>>, 0>>
type Case59 = Expect<Equal<DebugDeep<Jsonified<{ port: number; ports: (new () => Date) } | false>>, { port: number } | false>>
type Case60 = Expect<Exactly<DebugDeep<Jsonified<[...{ km: 1; toJSON(): string | boolean }[], number]>>, [...(string | boolean)[], number]>>
type Case61 = Expect<Equal<DebugDeep<Jsonified<{ fare: number; name: { prototype: 7; getTime: 7 } }>>, { fare: number; name: { prototype: 7; getTime: 7 } }>>
type Case62 = Expect<Equal<DebugDeep<Jsonified<{ _tag?: { readonly length: undefined }; 1: boolean }>>, { _tag?: {  }; 1: boolean }>>
type Case63 = Expect<Equal<DebugDeep<Jsonified<{ km: 1; toJSON(): ((id: number) => string) | false }>>, false>>
type Case64 = Expect<Equal<DebugDeep<Jsonified<{ km: 1; toJSON(key?: string): string | (() => void) }>>, string>>
type Case65 = Expect<Equal<DebugDeep<Jsonified<{ readonly Id: { map: () => void; push: () => void } }>>, { Id: {} }>>
type Case66 = Expect<Equal<DebugDeep<Jsonified<{ readonly constructor: 0; 12: 0 | string; 1: symbol }>>, { constructor: 0; 12: string | 0 }>>
type Case67 = Expect<Equal<DebugDeep<Jsonified<({ getTime: () => number; toISOString: () => string })[]>>, ({})[]>>
type Case68 = Expect<Equal<DebugDeep<Jsonified<{ call: () => void; apply: () => void; bind: () => void }>>, {}>>
type Case69 = Expect<Exactly<DebugDeep<Jsonified<undefined | (abstract new (id: 1) => Date) | (new () => Date)>>, never>>
type Case70 = Expect<Equal<DebugDeep<Jsonified<{ x: [Date | number, undefined]; deck?: undefined; length: [] }>>, { x: [number | string, null]; length: [] }>>
type Case71 = Expect<Equal<DebugDeep<Jsonified<{ readonly Id: [null]; readonly size: ((id: number) => string) }>>, { Id: [null] }>>
type Case72 = Expect<Equal<DebugDeep<Jsonified<{ readonly Id: { deck?: number; size: 0 }; id?: [] | undefined }>>, { Id: { deck?: number; size: 0 }; id?: [] }>>
type Case73 = Expect<Equal<DebugDeep<Jsonified<{ 1: (() => void) | 'Tryfan'; readonly valueOf: (new () => Date) }>>, { 1?: 'Tryfan' }>>
type Case74 = Expect<Equal<DebugDeep<Jsonified<{ readonly lastStop: { size: number; has: () => boolean; get: () => void } }>>, { lastStop: { size: number } }>>
type Case75 = Expect<Exactly<DebugDeep<Jsonified<{ 'first-class': (abstract new (id: 1) => Date); ''?: (() => void) | number }>>, { ''?: number }>>
type Case76 = Expect<Equal<DebugDeep<Jsonified<{ 1?: {  }; 0: { été: ((id: number) => string) }; 'first-class': (() => void) }>>, { 1?: {  }; 0: {  } }>>
type Case77 = Expect<Equal<DebugDeep<Jsonified<{ km: 1; toJSON(key?: string): { size?: null; readonly 12?: 'Tryfan'; 'a.b'?: false } }>>, { size?: null; 12?: 'Tryfan'; 'a.b'?: false }>>
type Case78 = Expect<Equal<DebugDeep<Jsonified<{ _tag?: Set<1>; readonly toString: Set<1>; 'a.b'?: undefined | ((id: number) => string) }>>, { _tag?: {}; toString: {} }>>
type Case79 = Expect<Equal<DebugDeep<Jsonified<{ '7': 0; toString?: { readonly length: false; readonly constructor?: string; readonly x: undefined } }>>, { '7': 0; toString?: { length: false; constructor?: string } }>>
type Case80 = Expect<Equal<DebugDeep<Jsonified<{ lastStop: false | (new () => Date); readonly [mark]: (() => void) }>>, { lastStop?: false }>>
type Case81 = Expect<Equal<DebugDeep<Jsonified<{ ports?: Date; toString: number | symbol; [tag]: ((id: number) => string) }>>, { ports?: string; toString?: number }>>
type Case82 = Expect<Exactly<DebugDeep<Jsonified<{ readonly toString: symbol; 'first-class': { id: (abstract new (id: 1) => Date); readonly 1.5?: null | false } }>>, { 'first-class': { 1.5?: false | null } }>>
type Case83 = Expect<Equal<DebugDeep<Jsonified<{ '7': ((id: number) => string); name?: readonly []; readonly 'on time': { km: 1; toJSON(key: string): 'Tryfan' } }>>, { name?: []; 'on time': 'Tryfan' }>>
type Case84 = Expect<Equal<DebugDeep<Jsonified<{ readonly été?: ReadonlySet<string>; readonly size: ((id: number) => string) | (new () => Date); 1.5: boolean | false }>>, { été?: {}; 1.5: boolean | false }>>
type Case85 = Expect<Equal<DebugDeep<Jsonified<{ readonly ports: boolean; fare: symbol | (() => void); [tag]?: ['Tryfan', 0 | (() => void)] }>>, { ports: boolean }>>
type Case86 = Expect<Exactly<DebugDeep<Jsonified<[{ x: symbol | (() => void); readonly _tag?: (new () => Date) | ((id: number) => string); 'on time'?: number | 0 }, ...number[]]>>, [{ 'on time'?: 0 | number }, ...(number)[]]>>
type Case87 = Expect<Equal<DebugDeep<Jsonified<{ [mark]: Date; toString: [(() => void), (new () => Date), false]; readonly prototype: symbol }>>, { toString: [null, null, false] }>>
type Case88 = Expect<Equal<DebugDeep<Jsonified<{ readonly 0?: { fare: (() => void) | undefined; readonly name: (() => void) }; readonly '': Map<string, 1>; readonly toString?: symbol }>>, { 0?: {  }; '': {} }>>
type Case89 = Expect<Equal<DebugDeep<Jsonified<{ readonly [tag]?: (new () => Date) | 0; [mark]: readonly [undefined]; Id: readonly (((id: number) => string))[] | symbol }>>, { Id?: (null)[] }>>
type Case90 = Expect<Equal<DebugDeep<Jsonified<{ readonly Id: ReadonlyMap<1, Date>; name: readonly (Date)[]; readonly constructor: { [tag]: { été?: undefined | number; lastStop: string }; lastStop: [0] } }>>, { Id: {}; name: (string)[]; constructor: { lastStop: [0] } }>>
type Case91 = Expect<Exactly<DebugDeep<Jsonified<{ readonly 'a.b'?: [...Set<1>[]]; '7': { km: 1; toJSON(): (() => void) }; readonly then: { readonly lastStop: (abstract new (id: 1) => Date); length: Date; name?: symbol } | (new () => Date) }>>, { 'a.b'?: [...({})[]]; then?: { length: string } }>>
type Case92 = Expect<Exactly<DebugDeep<Jsonified<{ '': { readonly 'on time': (abstract new (id: 1) => Date) | false; readonly fare: 'Tryfan'; constructor?: undefined }; deck: { ports?: ((id: number) => string) }; constructor: boolean | null }>>, { '': { 'on time'?: false; fare: 'Tryfan' }; deck: {  }; constructor: boolean | null }>>
type Case93 = Expect<Exactly<DebugDeep<Jsonified<{ readonly 12?: { Id?: (() => void) | number }; readonly 'on time': { readonly valueOf: Date | undefined; prototype: undefined; readonly toString: undefined }; _tag: (abstract new (id: 1) => Date) }>>, { 12?: { Id?: number }; 'on time': { valueOf?: string } }>>
