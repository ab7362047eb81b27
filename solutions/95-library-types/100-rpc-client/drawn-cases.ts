// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 2937fbd30602
import type { Equal, Expect } from '@type-challenges/utils'
import { type Client, connect } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
type DebugDeep<T> = T extends string | number | bigint | symbol | Function | Date | RegExp | Promise<unknown> | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown> ? T : T extends object ? { [Key in keyof T]: DebugDeep<T[Key]> } : T
interface Routes { x: 'eu' }
declare const tag: unique symbol
interface Routes2 { Id_: () => 1; id_: boolean }
interface Routes3 { a_x: { _été: bigint }; size: () => 1 }
declare const mark: unique symbol
interface Routes4 { port: {  }; '': { fare_: () => 1; a_port: {}; _deck: () => 1 } }
interface Routes5 { size: () => 1; x_: { length: { then: () => 1 }; _id: () => 1; a_Id: readonly string[] } }
interface Routes6 { then: { a__tag: string; port: boolean }; '7': () => 1 }
interface Routes7 { toString: () => 1; 'a.b': 'eu' }

type Case1 = Expect<Equal<keyof Client<{ in: {  } }>, never>>
type Case2 = Expect<Equal<Client<{ hire(): any }>['hire'], () => Promise<any>>>
type Case3 = Expect<Equal<Client<{ hire(): void }>['hire'], () => Promise<void>>>
type Case4 = Expect<Equal<keyof Client<{ in: { id: {} } }>, never>>
type Case5 = Expect<Equal<keyof Client<{ in: { x_: {} } }>, never>>
type Case6 = Expect<Equal<Client<{ hire(): never }>['hire'], () => Promise<never>>>
type Case7 = Expect<Equal<Client<{ hire(): number }>['hire'], () => Promise<number>>>
type Case8 = Expect<Equal<keyof Client<{ in: { '': null } }>, never>>
type Case9 = Expect<Equal<keyof Client<{ in: { _id: {  } } }>, never>>
type Case10 = Expect<Equal<Client<{ hire: () => string[] }>['hire'], () => Promise<string[]>>>
type Case11 = Expect<Equal<Client<{ hire(): string | null }>['hire'], () => Promise<string | null>>>
type Case12 = Expect<Equal<Client<{ hire(): 1 | Promise<2> }>['hire'], () => Promise<1 | 2>>>
type Case13 = Expect<Equal<Client<{ hire(): PromiseLike<1> }>['hire'], () => Promise<1>>>
type Case14 = Expect<Equal<keyof Client<{ in: { lastStop_: bigint } }>, never>>
type Case15 = Expect<Equal<Client<{ hire(): Promise<boolean> }>['hire'], () => Promise<boolean>>>
type Case16 = Expect<Equal<DebugDeep<Client<{ in: { deck_: () => 1 } }>>, { readonly in: { readonly deck_: () => Promise<1> } }>>
type Case17 = Expect<Equal<Client<{ hire(session: Date): boolean }>['hire'], () => Promise<boolean>>>
type Case18 = Expect<Equal<Client<{ hire(session?: Date): number }>['hire'], () => Promise<number>>>
type Case19 = Expect<Equal<Client<{ hire: (session?: Date) => any }>['hire'], () => Promise<any>>>
type Case20 = Expect<Equal<Client<{ hire: () => Promise<Promise<1>> }>['hire'], () => Promise<1>>>
type Case21 = Expect<Equal<Client<{ hire(session: Date): Iterable<1> }>['hire'], () => Promise<Iterable<1>>>>
type Case22 = Expect<Equal<Client<{ hire: (session: Date) => unknown }>['hire'], () => Promise<unknown>>>
type Case23 = Expect<Equal<keyof Client<{ in: { Id: { constructor: number } } }>, never>>
type Case24 = Expect<Equal<Client<{ hire: () => AsyncIterable<boolean> }>['hire'], () => AsyncIterable<boolean>>>
type Case25 = Expect<Equal<keyof Client<{ in: Routes }>, never>>
type Case26 = Expect<Equal<Client<{ hire(session: Date, a?: number): never }>['hire'], (a?: number) => Promise<never>>>
type Case27 = Expect<Equal<Client<{ hire(session?: Date, a?: boolean): never }>['hire'], (a?: boolean) => Promise<never>>>
type Case28 = Expect<Equal<DebugDeep<Client<{ in: { fare: () => 1; _tag_: () => 1 } }>>, { readonly in: { readonly fare: () => Promise<1> } }>>
type Case29 = Expect<Equal<Client<{ hire(session?: Date, a?: boolean): number }>['hire'], (a?: boolean) => Promise<number>>>
type Case30 = Expect<Equal<Client<{ hire(session?: Date, a?: boolean): unknown }>['hire'], (a?: boolean) => Promise<unknown>>>
type Case31 = Expect<Equal<DebugDeep<Client<{ in: { deck: string; lastStop_: () => 1 } }>>, { readonly in: { readonly lastStop_: () => Promise<1> } }>>
type Case32 = Expect<Exactly<Client<{ hire(session?: Date, ...rest: boolean[]): void }>['hire'], (...rest: boolean[]) => Promise<void>>>
type Case33 = Expect<Equal<Client<{ hire(session: Date, a: string[]): string | null }>['hire'], (a: string[]) => Promise<string | null>>>
type Case34 = Expect<Equal<Client<{ hire(session: Date, a: string[]): 1 | Promise<2> }>['hire'], (a: string[]) => Promise<1 | 2>>>
type Case35 = Expect<Equal<DebugDeep<Client<{ in: { deck: () => 1; 'on time': {}; _id: null } }>>, { readonly in: { readonly deck: () => Promise<1> } }>>
type Case36 = Expect<Equal<keyof Client<{ in: { [tag]: {  } } }>, never>>
type Case37 = Expect<Equal<keyof Client<{ in: { 'a.b': [() => 1]; été: 'eu'; _ports: () => 1 } }>, never>>
type Case38 = Expect<Equal<Client<{ hire: (session?: Date, a?: string[]) => Iterable<1> }>['hire'], (a?: string[]) => Promise<Iterable<1>>>>
type Case39 = Expect<Equal<keyof Client<{ in: { in: { '': {}; length: symbol; _été: () => 1 } } }>, never>>
type Case40 = Expect<Equal<Client<{ hire: (session?: Date, a?: string | undefined) => any }>['hire'], (a?: string | undefined) => Promise<any>>>
type Case41 = Expect<Equal<Client<{ hire(session?: Date, a?: number, b?: string[]): unknown }>['hire'], (a?: number, b?: string[]) => Promise<unknown>>>
type Case42 = Expect<Equal<DebugDeep<Client<{ in: { in: { a_fare: { size: 'eu'; a_x: () => 1 } } } }>>, { readonly in: { readonly in: { readonly a_fare: { readonly a_x: () => Promise<1> } } } }>>
type Case43 = Expect<Equal<Client<{ hire(session: Date, a?: boolean): AsyncIterable<boolean> }>['hire'], (a?: boolean) => AsyncIterable<boolean>>>
type Case44 = Expect<Equal<Client<{ hire: (session?: Date, a?: number) => Promise<Promise<1>> }>['hire'], (a?: number) => Promise<1>>>
type Case45 = Expect<Equal<DebugDeep<Client<{ in: { name: (() => 1)[]; ports: () => 1; id_: symbol } }>>, { readonly in: { readonly ports: () => Promise<1> } }>>
type Case46 = Expect<Equal<DebugDeep<Client<{ in: { a_lastStop: string; a_id: () => 1; _Id: () => 1 } }>>, { readonly in: { readonly a_id: () => Promise<1> } }>>
type Case47 = Expect<Equal<DebugDeep<Client<{ in: { in: { '7': readonly string[]; a_port: () => 1 } } }>>, { readonly in: { readonly in: { readonly a_port: () => Promise<1> } } }>>
type Case48 = Expect<Exactly<Client<{ hire(session: Date, a?: boolean, ...rest: number[]): number }>['hire'], (a?: boolean, ...rest: number[]) => Promise<number>>>
type Case49 = Expect<Equal<Client<{ hire(session: Date, a: string | undefined): Promise<boolean> }>['hire'], (a: string | undefined) => Promise<boolean>>>
type Case50 = Expect<Equal<DebugDeep<Client<{ in: { Id: readonly [1]; été_: symbol; lastStop: () => 1 } }>>, { readonly in: { readonly lastStop: () => Promise<1> } }>>
type Case51 = Expect<Equal<DebugDeep<Client<{ in: { name: { length: { x: () => 1 } }; ports_: () => 1 } }>>, { readonly in: { readonly name: { readonly length: { readonly x: () => Promise<1> } }; readonly ports_: () => Promise<1> } }>>
type Case52 = Expect<Equal<keyof Client<{ in: { length: readonly [1]; ports_: string; _port: [() => 1] } }>, never>>
type Case53 = Expect<Equal<Client<{ hire: (session: Date, a?: boolean, b?: number) => Iterable<1> }>['hire'], (a?: boolean, b?: number) => Promise<Iterable<1>>>>
type Case54 = Expect<Equal<DebugDeep<Client<{ in: Routes2 }>>, { readonly in: { readonly Id_: () => Promise<1> } }>>
type Case55 = Expect<Equal<keyof Client<{ in: { _lastStop: number; 'first-class': string; _tag: () => 1 } }>, never>>
type Case56 = Expect<Equal<Client<{ hire(session: Date, a: number, b?: number, c?: number): number }>['hire'], (a: number, b?: number, c?: number) => Promise<number>>>
type Case57 = Expect<Equal<Client<{ hire(session: Date, a?: string[], b?: string | undefined): any }>['hire'], (a?: string[], b?: string | undefined) => Promise<any>>>
type Case58 = Expect<Equal<DebugDeep<Client<{ in: { in: { then: bigint; a__tag: () => 1; _fare: () => 1 } } }>>, { readonly in: { readonly in: { readonly a__tag: () => Promise<1> } } }>>
type Case59 = Expect<Equal<Client<{ hire: (session: Date, a: string[], b?: boolean) => PromiseLike<1> }>['hire'], (a: string[], b?: boolean) => Promise<1>>>
type Case60 = Expect<Equal<keyof Client<{ in: { name: { prototype: (() => 1)[]; a_ports: number }; _x: 'eu' } }>, never>>
type Case61 = Expect<Exactly<Client<{ hire(session: Date, ...rest: (string | undefined)[]): 1 | Promise<2> }>['hire'], (...rest: (string | undefined)[]) => Promise<1 | 2>>>
type Case62 = Expect<Exactly<Client<{ hire(session: Date, ...rest: boolean[]): AsyncGenerator<1 | 2, void> }>['hire'], (...rest: boolean[]) => AsyncIterable<1 | 2>>>
type Case63 = Expect<Exactly<Client<{ hire(session: Date, a: number, ...rest: boolean[]): Promise<boolean> }>['hire'], (a: number, ...rest: boolean[]) => Promise<boolean>>>
type Case64 = Expect<Equal<DebugDeep<Client<{ in: { then: [() => 1]; name: () => 1; _tag: { 'on time': null } } }>>, { readonly in: { readonly name: () => Promise<1> } }>>
type Case65 = Expect<Exactly<Client<{ hire(session: Date, a: string[], b: boolean, ...rest: boolean[]): any }>['hire'], (a: string[], b: boolean, ...rest: boolean[]) => Promise<any>>>
type Case66 = Expect<Equal<Client<{ hire: (session?: Date, a?: boolean, b?: string[], c?: boolean) => never }>['hire'], (a?: boolean, b?: string[], c?: boolean) => Promise<never>>>
type Case67 = Expect<Equal<DebugDeep<Client<{ in: Routes3 }>>, { readonly in: { readonly size: () => Promise<1> } }>>
type Case68 = Expect<Equal<DebugDeep<Client<{ in: { _x: readonly [1]; a_été: () => 1; toString: { _été: () => 1 } } }>>, { readonly in: { readonly a_été: () => Promise<1> } }>>
type Case69 = Expect<Equal<keyof Client<{ in: { in: { in: { in: { in: { in: { a_été: number; '': boolean } } } } } } }>, never>>
type Case70 = Expect<Equal<Client<{ hire: (session: Date, a: boolean, b: number, c?: string | undefined) => any }>['hire'], (a: boolean, b: number, c?: string | undefined) => Promise<any>>>
type Case71 = Expect<Equal<DebugDeep<Client<{ in: { size: { a_lastStop: { valueOf: () => 1 } }; x: { _tag: () => 1 } } }>>, { readonly in: { readonly size: { readonly a_lastStop: { readonly valueOf: () => Promise<1> } } } }>>
type Case72 = Expect<Equal<Client<{ hire(session: Date, a: string | undefined, b: boolean): AsyncIterable<boolean> }>['hire'], (a: string | undefined, b: boolean) => AsyncIterable<boolean>>>
type Case73 = Expect<Exactly<Client<{ hire: (session: Date, a: string[], b?: number, ...rest: string[][]) => string[] }>['hire'], (a: string[], b?: number, ...rest: string[][]) => Promise<string[]>>>
type Case74 = Expect<Exactly<Client<{ hire: (session?: Date, a?: number, ...rest: string[][]) => Promise<AsyncIterable<1>> }>['hire'], (a?: number, ...rest: string[][]) => Promise<AsyncIterable<1>>>>
type Case75 = Expect<Equal<DebugDeep<Client<{ in: { in: { in: { in: { in: { in: { then: {  }; a_Id: { été: () => 1 } } } } } } } }>>, { readonly in: { readonly in: { readonly in: { readonly in: { readonly in: { readonly in: { readonly a_Id: { readonly été: () => Promise<1> } } } } } } } }>>
type Case76 = Expect<Equal<keyof Client<{ in: { in: { in: { in: { in: { in: { lastStop: {  }; a__tag: { _x: undefined } } } } } } } }>, never>>
type Case77 = Expect<Equal<Client<{ hire(session: Date, a: number, b: boolean, c: string[]): AsyncIterableIterator<string[]> }>['hire'], (a: number, b: boolean, c: string[]) => AsyncIterable<string[]>>>
type Case78 = Expect<Equal<DebugDeep<Client<{ in: { in: { _tag: undefined; été: { prototype: () => 1; fare: () => 1; '': string } } } }>>, { readonly in: { readonly in: { readonly été: { readonly prototype: () => Promise<1>; readonly fare: () => Promise<1> } } } }>>
type Case79 = Expect<Exactly<Client<{ hire(session: Date, a?: 1, b?: 2, c?: 3, d?: 4, e?: 5, f?: 6, g?: 7, ...rest: 8[]): boolean }>['hire'], (a?: 1, b?: 2, c?: 3, d?: 4, e?: 5, f?: 6, g?: 7, ...rest: 8[]) => Promise<boolean>>>
type Case80 = Expect<Exactly<Client<{ hire: (session: Date, a: 1, b: 2, c: 3, d?: 4, e?: 5, f?: 6, g?: 7, ...rest: 8[]) => unknown }>['hire'], (a: 1, b: 2, c: 3, d?: 4, e?: 5, f?: 6, g?: 7, ...rest: 8[]) => Promise<unknown>>>
type Case81 = Expect<Equal<DebugDeep<Client<{ in: { in: { _port: { length: () => 1; Id: readonly [1]; _ports: () => 1 }; a_ports: () => 1 } } }>>, { readonly in: { readonly in: { readonly a_ports: () => Promise<1> } } }>>
type Case82 = Expect<Equal<DebugDeep<Client<{ in: { valueOf: undefined; Id: { _deck: string }; id_: { size: () => 1; 'first-class': boolean } } }>>, { readonly in: { readonly id_: { readonly size: () => Promise<1> } } }>>
type Case83 = Expect<Equal<DebugDeep<Client<{ in: { lastStop_: number; port_: readonly string[]; length: { length: readonly [1]; '': () => 1 } } }>>, { readonly in: { readonly length: { readonly '': () => Promise<1> } } }>>
type Case84 = Expect<Equal<keyof Client<{ in: { port: { fare: number; [mark]: () => 1; __tag: () => 1 }; then: null } }>, never>>
type Case85 = Expect<Equal<DebugDeep<Client<{ in: { name: Routes4 } }>>, { readonly in: { readonly name: { readonly '': { readonly fare_: () => Promise<1> } } } }>>
type Case86 = Expect<Equal<DebugDeep<Client<{ in: { port: readonly [1]; ports: { _ports: {}; valueOf: readonly [1]; __tag: () => 1 }; name: { prototype: () => 1 } } }>>, { readonly in: { readonly name: { readonly prototype: () => Promise<1> } } }>>
type Case87 = Expect<Equal<DebugDeep<Client<{ in: Routes5 }>>, { readonly in: { readonly size: () => Promise<1>; readonly x_: { readonly length: { readonly then: () => Promise<1> } } } }>>
type Case88 = Expect<Equal<DebugDeep<Client<{ in: { constructor: Routes6; _lastStop: {  } } }>>, { readonly in: { readonly constructor: { readonly '7': () => Promise<1> } } }>>
type Case89 = Expect<Equal<DebugDeep<Client<{ in: { ports: { name: boolean; 'on time': string; [tag]: () => 1 }; port: () => 1; lastStop_: 'eu' } }>>, { readonly in: { readonly port: () => Promise<1> } }>>
type Case90 = Expect<Equal<DebugDeep<Client<{ in: { in: { a_deck: {  }; id: {  }; Id: { [mark]: () => 1; '7': () => 1; a_lastStop: (() => 1)[] } } } }>>, { readonly in: { readonly in: { readonly Id: { readonly '7': () => Promise<1> } } } }>>
type Case91 = Expect<Equal<keyof Client<{ in: { a_id: { 'on time': undefined; toString: 'eu'; [mark]: () => 1 }; _Id: { prototype: () => 1 }; '7': null } }>, never>>
type Case92 = Expect<Equal<keyof Client<{ in: { in: { size: { a_deck: readonly string[] }; [tag]: string; [mark]: (() => 1)[] } } }>, never>>
type Case93 = Expect<Equal<DebugDeep<Client<{ in: { a__tag: () => 1; [tag]: () => 1; [mark]: { 'on time': {  }; [mark]: number } } }>>, { readonly in: { readonly a__tag: () => Promise<1> } }>>
type Case94 = Expect<Equal<keyof Client<{ in: { [mark]: { toString: { prototype: () => 1 }; port_: undefined }; [tag]: { valueOf: () => 1 }; size: {  } } }>, never>>
type Case95 = Expect<Equal<DebugDeep<Client<{ in: { _tag: { '': { a_ports: () => 1; port: () => 1; été: {} }; _ports: () => 1; _été: { _été: () => 1; a_fare: boolean; 'on time': 'eu' } }; size: () => 1; id_: (() => 1)[] } }>>, { readonly in: { readonly size: () => Promise<1> } }>>
type Case96 = Expect<Equal<DebugDeep<Client<{ in: { [tag]: { id: () => 1; ports_: Routes7 }; name: { fare_: { _port: () => 1 }; id_: () => 1 } } }>>, { readonly in: { readonly name: { readonly id_: () => Promise<1> } } }>>
