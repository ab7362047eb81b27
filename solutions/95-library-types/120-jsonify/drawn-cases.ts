// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. b040309e3c6b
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
type Case7 = Expect<Equal<DebugDeep<Jsonified<symbol>>, never>>
type Case8 = Expect<Equal<DebugDeep<Jsonified<Date | 0>>, 0 | string>>
type Case9 = Expect<Equal<DebugDeep<Jsonified<undefined>>, never>>
type Case10 = Expect<Equal<DebugDeep<Jsonified<['Tryfan']>>, ['Tryfan']>>
type Case11 = Expect<Equal<DebugDeep<Jsonified<'Tryfan' | 0>>, 'Tryfan' | 0>>
type Case12 = Expect<Equal<DebugDeep<Jsonified<(() => void)>>, never>>
type Case13 = Expect<Equal<DebugDeep<Jsonified<[{  }, string]>>, [{  }, string]>>
type Case14 = Expect<Equal<DebugDeep<Jsonified<(new () => Date)>>, never>>
type Case15 = Expect<Equal<DebugDeep<Jsonified<[false] | symbol>>, [false]>>
type Case16 = Expect<Equal<DebugDeep<Jsonified<{ prototype: 7 }>>, { prototype: 7 }>>
type Case17 = Expect<Equal<DebugDeep<Jsonified<(Date | symbol)[]>>, (string | null)[]>>
type Case18 = Expect<Equal<DebugDeep<Jsonified<false | undefined>>, false>>
type Case19 = Expect<Equal<DebugDeep<Jsonified<null | (string)[]>>, (string)[] | null>>
type Case20 = Expect<Equal<DebugDeep<Jsonified<undefined | false>>, false>>
type Case21 = Expect<Equal<DebugDeep<Jsonified<(Map<string, 1>)[]>>, ({})[]>>
type Case22 = Expect<Equal<DebugDeep<Jsonified<(() => void) | false>>, false>>
type Case23 = Expect<Equal<DebugDeep<Jsonified<false | (() => void)>>, false>>
type Case24 = Expect<Equal<DebugDeep<Jsonified<{ km: 1; toJSON(): false }>>, false>>
type Case25 = Expect<Equal<DebugDeep<Jsonified<{ km: 1; toJSON(): symbol }>>, never>>
type Case26 = Expect<Equal<DebugDeep<Jsonified<'Tryfan' | undefined | false>>, false | 'Tryfan'>>
type Case27 = Expect<Equal<DebugDeep<Jsonified<(new () => Date) | undefined>>, never>>
type Case28 = Expect<Equal<DebugDeep<Jsonified<{ ports: Date | boolean; x?: 0 }>>, { ports: string | boolean; x?: 0 }>>
type Case29 = Expect<Exactly<DebugDeep<Jsonified<([...'Tryfan'[], Date, number])[]>>, ([...('Tryfan')[], string, number])[]>>
type Case30 = Expect<Equal<DebugDeep<Jsonified<{ km: 1; toJSON(): (() => void) }>>, never>>
type Case31 = Expect<Equal<DebugDeep<Jsonified<{ name: string; message: string }>>, { name: string; message: string }>>
type Case32 = Expect<Equal<DebugDeep<Jsonified<{ readonly ''?: undefined; 0: 0 }>>, { 0: 0 }>>
type Case33 = Expect<Exactly<DebugDeep<Jsonified<0 | [boolean, ...boolean[], string]>>, [boolean, ...(boolean)[], string] | 0>>
type Case34 = Expect<Equal<DebugDeep<Jsonified<{ km: 1; toJSON(key?: string): false }>>, false>>
type Case35 = Expect<Exactly<DebugDeep<Jsonified<[[], string | (() => void), ...false[]]>>, [[], string | null, ...(false)[]]>>
type Case36 = Expect<Equal<DebugDeep<Jsonified<{ lastStop?: { 0: string; length: 1 } }>>, { lastStop?: { 0: string; length: 1 } }>>
type Case37 = Expect<Equal<DebugDeep<Jsonified<readonly [0, (new () => Date), 'Tryfan']>>, [0, null, 'Tryfan']>>
type Case38 = Expect<Equal<DebugDeep<Jsonified<{ km: 1; toJSON(): undefined | boolean }>>, boolean>>
type Case39 = Expect<Equal<DebugDeep<Jsonified<({ length?: boolean; port: undefined })[]>>, ({ length?: boolean })[]>>
type Case40 = Expect<Equal<DebugDeep<Jsonified<({ été?: boolean; readonly '': false })[]>>, ({ été?: boolean; '': false })[]>>
type Case41 = Expect<Equal<DebugDeep<Jsonified<{ km: 1; toJSON(): { then: () => void } }>>, {}>>
type Case42 = Expect<Equal<DebugDeep<Jsonified<{ name: string; length: number } | number>>, { name: string; length: number } | number>>
type Case43 = Expect<Exactly<DebugDeep<Jsonified<(abstract new (id: 1) => Date) | undefined>>, never>>
type Case44 = Expect<Exactly<DebugDeep<Jsonified<readonly ([...((() => void) | 'Tryfan')[]])[]>>, ([...('Tryfan' | null)[]])[]>>
type Case45 = Expect<Equal<DebugDeep<Jsonified<{ 1: (() => void); deck: { length: number } }>>, { deck: { length: number } }>>
type Case46 = Expect<Equal<DebugDeep<Jsonified<readonly [[symbol | (() => void), null, Date]]>>, [[null, null, string]]>>
type Case47 = Expect<Equal<DebugDeep<Jsonified<readonly ({ readonly then: (new () => Date) })[]>>, ({  })[]>>
type Case48 = Expect<Exactly<DebugDeep<Jsonified<(() => void) | 0 | (abstract new (id: 1) => Date)>>, 0>>
type Case49 = Expect<Equal<DebugDeep<Jsonified<((id: number) => string) | false | (new () => Date)>>, false>>
type Case50 = Expect<Equal<DebugDeep<Jsonified<{ '': (new () => Date) | false | (new () => Date) }>>, { ''?: false }>>
type Case51 = Expect<Equal<DebugDeep<Jsonified<{ getTime: () => number; toISOString: () => string }>>, {}>>
type Case52 = Expect<Equal<DebugDeep<Jsonified<false | { km: 1; toJSON(): ((id: number) => string) }>>, false>>
type Case53 = Expect<Equal<DebugDeep<Jsonified<[{ km: 1; toJSON(key?: string): 0 | false }, number, 0]>>, [false | 0, number, 0]>>
type Case54 = Expect<Equal<DebugDeep<Jsonified<{ readonly size?: (new () => Date); readonly 0: Set<1> }>>, { 0: {} }>>
type Case55 = Expect<Equal<DebugDeep<Jsonified<{ call: () => void; apply: () => void; bind: () => void }>>, {}>>
type Case56 = Expect<Equal<DebugDeep<Jsonified<{ name: Map<string, 1>; ports: 'Tryfan'; readonly id: 0 }>>, { name: {}; ports: 'Tryfan'; id: 0 }>>
type Case57 = Expect<Equal<DebugDeep<Jsonified<{ readonly 'a.b'?: boolean | null; 'first-class'?: symbol }>>, { 'a.b'?: boolean | null }>>
type Case58 = Expect<Equal<DebugDeep<Jsonified<{ [tag]: number; 12?: {  } }>>, { 12?: {  } }>>
type Case59 = Expect<Equal<DebugDeep<Jsonified<{ '': { '7': (() => void) }; readonly constructor: undefined }>>, { '': {  } }>>
type Case60 = Expect<Equal<DebugDeep<Jsonified<({ km: 1; toJSON(key?: string): ('Tryfan' | (() => void))[] })[]>>, (('Tryfan' | null)[])[]>>
type Case61 = Expect<Equal<DebugDeep<Jsonified<{ km: 1; toJSON(key: string): ((id: number) => string) | symbol }>>, never>>
type Case62 = Expect<Equal<DebugDeep<Jsonified<{ size?: ((id: number) => string) | false; Id?: {  }; id: false }>>, { size?: false; Id?: {  }; id: false }>>
type Case63 = Expect<Equal<DebugDeep<Jsonified<{ toString: undefined; size: symbol; readonly été?: readonly [] }>>, { été?: [] }>>
type Case64 = Expect<Equal<DebugDeep<Jsonified<{ 12: { name: (new () => Date); id?: null; Id: string }; fare: 0 }>>, { 12: { id?: null; Id: string }; fare: 0 }>>
type Case65 = Expect<Equal<DebugDeep<Jsonified<{ [mark]?: 'Tryfan'; '7': Set<1> }>>, { '7': {} }>>
type Case66 = Expect<Equal<DebugDeep<Jsonified<{ readonly 0: { km: 1; toJSON(key: string): number | (() => void) } }>>, { 0?: number }>>
type Case67 = Expect<Exactly<DebugDeep<Jsonified<[...(((id: number) => string))[][], symbol | ((id: number) => string)]>>, [...((null)[])[], null]>>
type Case68 = Expect<Exactly<DebugDeep<Jsonified<{ km: 1; toJSON(key: string): [ReadonlySet<string>, ...Date[], string] }>>, [{}, ...(string)[], string]>>
type Case69 = Expect<Equal<DebugDeep<Jsonified<{ readonly name: { size: number; has: () => boolean; get: () => void } }>>, { name: { size: number } }>>
type Case70 = Expect<Equal<DebugDeep<Jsonified<{ 1.5: { _tag: 0; 0: false; 1?: 'Tryfan' | number }; readonly '7': Date }>>, { 1.5: { _tag: 0; 0: false; 1?: number | 'Tryfan' }; '7': string }>>
type Case71 = Expect<Equal<DebugDeep<Jsonified<{ Id: Date; size: undefined | number; prototype: ((id: number) => string) }>>, { Id: string; size?: number }>>
type Case72 = Expect<Equal<DebugDeep<Jsonified<({ 1?: Date; 12: null | undefined; toString: { km: 1; toJSON(): symbol } })[]>>, ({ 1?: string; 12?: null })[]>>
type Case73 = Expect<Equal<DebugDeep<Jsonified<undefined | { readonly fare: false; readonly 'on time': 'Tryfan'; 1.5: Date }>>, { fare: false; 'on time': 'Tryfan'; 1.5: string }>>
type Case74 = Expect<Exactly<DebugDeep<Jsonified<{ Id: boolean | 0; id: (abstract new (id: 1) => Date) | number; 1.5: Set<1> }>>, { Id: 0 | boolean; id?: number; 1.5: {} }>>
type Case75 = Expect<Exactly<DebugDeep<Jsonified<[[{ prototype: null }, boolean, ...(boolean | 'Tryfan')[]], number, undefined]>>, [[{ prototype: null }, boolean, ...('Tryfan' | boolean)[]], number, null]>>
type Case76 = Expect<Equal<DebugDeep<Jsonified<{ readonly '': { km: 1; toJSON(key?: string): string }; 'a.b': string | null }>>, { '': string; 'a.b': null | string }>>
type Case77 = Expect<Exactly<DebugDeep<Jsonified<readonly [{ _tag?: (abstract new (id: 1) => Date) | false; '7': (() => void) }]>>, [{ _tag?: false }]>>
type Case78 = Expect<Equal<DebugDeep<Jsonified<{ readonly 'on time': { Id: (() => void); valueOf: []; '7': symbol }; ports: [] }>>, { 'on time': { valueOf: [] }; ports: [] }>>
type Case79 = Expect<Equal<DebugDeep<Jsonified<{ port?: { readonly id: symbol }; [mark]: Date }>>, { port?: {  } }>>
type Case80 = Expect<Equal<DebugDeep<Jsonified<{ readonly size: boolean; constructor: [0 | 'Tryfan', false]; readonly 12?: string }>>, { size: boolean; constructor: [0 | 'Tryfan', false]; 12?: string }>>
type Case81 = Expect<Equal<DebugDeep<Jsonified<readonly ({ readonly '': number; valueOf?: { km: 1; toJSON(key: string): symbol } })[]>>, ({ '': number })[]>>
type Case82 = Expect<Exactly<DebugDeep<Jsonified<{ readonly valueOf: ((id: number) => string); length?: (abstract new (id: 1) => Date) }>>, {  }>>
type Case83 = Expect<Equal<DebugDeep<Jsonified<readonly ({ readonly x?: ReadonlyMap<1, Date>; toString?: false; prototype: null | (() => void) })[]>>, ({ x?: {}; toString?: false; prototype?: null })[]>>
type Case84 = Expect<Exactly<DebugDeep<Jsonified<{ lastStop: Map<string, 1>; readonly deck: [(abstract new (id: 1) => Date) | symbol]; 'a.b': number }>>, { lastStop: {}; deck: [null]; 'a.b': number }>>
type Case85 = Expect<Equal<DebugDeep<Jsonified<{ readonly lastStop: (new () => Date) | undefined | undefined; then?: undefined | ((id: number) => string) }>>, {  }>>
type Case86 = Expect<Equal<DebugDeep<Jsonified<{ then: readonly (0 | ((id: number) => string))[]; _tag: (((new () => Date) | 0)[])[]; 'first-class': false }>>, { then: (0 | null)[]; _tag: ((0 | null)[])[]; 'first-class': false }>>
type Case87 = Expect<Exactly<DebugDeep<Jsonified<{ readonly '': {  }; fare: (abstract new (id: 1) => Date) | undefined; readonly id?: { Id?: (new () => Date) } }>>, { '': {  }; id?: {  } }>>
type Case88 = Expect<Exactly<DebugDeep<Jsonified<{ été: { map: () => void; push: () => void }; valueOf: readonly [(new () => Date), ...((id: number) => string)[]] }>>, { été: {}; valueOf: [null, ...(null)[]] }>>
type Case89 = Expect<Equal<DebugDeep<Jsonified<{ 0: undefined; 'a.b': (() => void); prototype: { [mark]?: undefined | number } }>>, { prototype: {  } }>>
type Case90 = Expect<Equal<DebugDeep<Jsonified<{ km: 1; toJSON(): { [mark]?: undefined | number; _tag: string; 'on time'?: null } }>>, { _tag: string; 'on time'?: null }>>
type Case91 = Expect<Equal<DebugDeep<Jsonified<{ prototype?: ((id: number) => string) | (() => void); readonly lastStop: (new () => Date); readonly toString?: number }>>, { toString?: number }>>
type Case92 = Expect<Equal<DebugDeep<Jsonified<{ valueOf: readonly (string)[]; readonly 0: { map: () => void; push: () => void }; readonly deck: { readonly fare: (new () => Date) | Date } }>>, { valueOf: (string)[]; 0: {}; deck: { fare?: string } }>>
type Case93 = Expect<Exactly<DebugDeep<Jsonified<[...{ readonly 'first-class': (abstract new (id: 1) => Date); readonly id: (new () => Date) | ((id: number) => string); lastStop: 'Tryfan' }[]]>>, [...({ lastStop: 'Tryfan' })[]]>>
type Case94 = Expect<Equal<DebugDeep<Jsonified<{ readonly 1: Date; then: readonly [number | string]; [tag]?: { constructor: string; deck: string | symbol; Id: Date } }>>, { 1: string; then: [number | string] }>>
type Case95 = Expect<Equal<DebugDeep<Jsonified<{ 'first-class': { constructor: { 1.5: boolean | ((id: number) => string); port: (new () => Date); readonly 0?: (() => void) }; readonly length: 'Tryfan' } }>>, { 'first-class': { constructor: { 1.5?: boolean }; length: 'Tryfan' } }>>
type Case96 = Expect<Exactly<DebugDeep<Jsonified<{ readonly constructor?: { km: 1; toJSON(key: string): readonly (symbol)[] }; 1.5: { name: (abstract new (id: 1) => Date); constructor: false }; toString: Set<1> }>>, { constructor?: (null)[]; 1.5: { constructor: false }; toString: {} }>>
type Case97 = Expect<Exactly<DebugDeep<Jsonified<{ readonly x?: { 'on time': (() => void); readonly fare?: false; [tag]: null } | string; [tag]: (abstract new (id: 1) => Date) | string }>>, { x?: { fare?: false } | string }>>
type Case98 = Expect<Equal<DebugDeep<Jsonified<{ _tag: { name: string; message: string }; constructor?: { readonly 1.5: (() => void); length: readonly (null | string)[] }; été: { '7': (() => void) | boolean; deck: ReadonlyMap<1, Date> } }>>, { _tag: { name: string; message: string }; constructor?: { length: (null | string)[] }; été: { '7'?: boolean; deck: {} } }>>
type Case99 = Expect<Exactly<DebugDeep<Jsonified<{ readonly [mark]: { ports?: ((id: number) => string); readonly port: boolean | (abstract new (id: 1) => Date); 1?: (new () => Date) }; readonly [tag]?: symbol; readonly then?: Date }>>, { then?: string }>>
type Case100 = Expect<Exactly<DebugDeep<Jsonified<{ readonly 12: (new () => Date) | (abstract new (id: 1) => Date); [tag]: ReadonlyMap<1, Date>; readonly toString?: { 0: ['Tryfan', 0, ...(() => void)[]]; readonly toString?: (abstract new (id: 1) => Date); readonly ports: Map<string, 1> } }>>, { toString?: { 0: ['Tryfan', 0, ...(null)[]]; ports: {} } }>>
