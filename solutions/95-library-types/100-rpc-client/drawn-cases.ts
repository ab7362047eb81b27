// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. abdeae3acdf5
import type { Equal, Expect } from '@type-challenges/utils'
import { type Client, connect } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
type DebugDeep<T> = T extends string | number | bigint | symbol | Function | Date | RegExp | Promise<unknown> | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown> ? T : T extends object ? { [Key in keyof T]: DebugDeep<T[Key]> } : T
interface Routes { a_Id: 'eu'; id_: symbol }
interface Routes2 { 'a.b': 'eu'; a_port: bigint }
declare const mark: unique symbol
interface Routes3 { a_id: {  } }
declare const tag: unique symbol
interface Routes4 { a_lastStop: () => 1; été: () => 1 }
interface Routes5 { deck: () => 1 }
interface Routes6 { length: { x_: boolean; [mark]: () => 1 } }
interface Routes7 { 'on time': () => 1; [tag]: number; lastStop_: undefined }
interface Routes8 { then: {}; [mark]: () => 1; 'first-class': Routes7 }

type Case1 = Expect<Equal<keyof Client<{ in: {  } }>, never>>
type Case2 = Expect<Equal<Client<{ hire(): any }>['hire'], () => Promise<any>>>
type Case3 = Expect<Equal<Client<{ hire(): void }>['hire'], () => Promise<void>>>
type Case4 = Expect<Equal<keyof Client<{ in: { Id: {} } }>, never>>
type Case5 = Expect<Equal<keyof Client<{ in: { x_: {} } }>, never>>
type Case6 = Expect<Equal<Client<{ hire(): never }>['hire'], () => Promise<never>>>
type Case7 = Expect<Equal<keyof Client<{ in: { a_x: {} } }>, never>>
type Case8 = Expect<Equal<Client<{ hire(): number }>['hire'], () => Promise<number>>>
type Case9 = Expect<Equal<keyof Client<{ in: { in: {  } } }>, never>>
type Case10 = Expect<Equal<Client<{ hire(): unknown }>['hire'], () => Promise<unknown>>>
type Case11 = Expect<Equal<Client<{ hire: () => any }>['hire'], () => Promise<any>>>
type Case12 = Expect<Equal<Client<{ hire: () => void }>['hire'], () => Promise<void>>>
type Case13 = Expect<Equal<keyof Client<{ in: { a_deck: {} } }>, never>>
type Case14 = Expect<Equal<Client<{ hire: () => never }>['hire'], () => Promise<never>>>
type Case15 = Expect<Equal<Client<{ hire: () => number }>['hire'], () => Promise<number>>>
type Case16 = Expect<Equal<Client<{ hire: () => unknown }>['hire'], () => Promise<unknown>>>
type Case17 = Expect<Equal<Client<{ hire(): 1 | Promise<2> }>['hire'], () => Promise<1 | 2>>>
type Case18 = Expect<Equal<Client<{ hire(): PromiseLike<1> }>['hire'], () => Promise<1>>>
type Case19 = Expect<Equal<keyof Client<{ hire: {} & { book(): 1 } }>, 'hire'>>
type Case20 = Expect<Equal<Client<{ hire: () => Iterable<1> }>['hire'], () => Promise<Iterable<1>>>>
type Case21 = Expect<Equal<Client<{ hire(): Promise<boolean> }>['hire'], () => Promise<boolean>>>
type Case22 = Expect<Equal<Client<{ hire(session: Date): any }>['hire'], () => Promise<any>>>
type Case23 = Expect<Equal<Client<{ hire(session: Date): void }>['hire'], () => Promise<void>>>
type Case24 = Expect<Equal<Client<{ hire(session?: Date): any }>['hire'], () => Promise<any>>>
type Case25 = Expect<Equal<Client<{ hire: () => 1 | Promise<2> }>['hire'], () => Promise<1 | 2>>>
type Case26 = Expect<Equal<Client<{ hire(): Promise<Promise<1>> }>['hire'], () => Promise<1>>>
type Case27 = Expect<Equal<Client<{ hire(session: Date): number }>['hire'], () => Promise<number>>>
type Case28 = Expect<Equal<Client<{ hire(session?: Date): never }>['hire'], () => Promise<never>>>
type Case29 = Expect<Equal<Client<{ hire(session: Date): unknown }>['hire'], () => Promise<unknown>>>
type Case30 = Expect<Equal<Client<{ hire: (session: Date) => any }>['hire'], () => Promise<any>>>
type Case31 = Expect<Equal<keyof Client<{ in: { _id: () => 1; Id: {  } } }>, never>>
type Case32 = Expect<Equal<Client<{ hire(session?: Date): string[] }>['hire'], () => Promise<string[]>>>
type Case33 = Expect<Equal<Client<{ hire: (session: Date) => string[] }>['hire'], () => Promise<string[]>>>
type Case34 = Expect<Equal<Client<{ hire: (session?: Date) => boolean }>['hire'], () => Promise<boolean>>>
type Case35 = Expect<Equal<keyof Client<{ hire: { length: 1 } & { book(): 1 } }>, 'hire'>>
type Case36 = Expect<Equal<keyof Client<{ in: { _tag_: () => 1; ports: {  } } }>, never>>
type Case37 = Expect<Equal<Client<{ hire: () => AsyncIterable<boolean> }>['hire'], () => AsyncIterable<boolean>>>
type Case38 = Expect<Equal<keyof Client<{ in: { a__tag: boolean; _x: () => 1 } }>, never>>
type Case39 = Expect<Equal<Client<{ hire(session: Date): PromiseLike<1> }>['hire'], () => Promise<1>>>
type Case40 = Expect<Equal<Client<{ hire(session: Date, a?: number): any }>['hire'], (a?: number) => Promise<any>>>
type Case41 = Expect<Equal<DebugDeep<Client<{ in: { deck: () => 1; été_: 'eu' } }>>, { readonly in: { readonly deck: () => Promise<1> } }>>
type Case42 = Expect<Equal<Client<{ hire(session: Date, a: number): never }>['hire'], (a: number) => Promise<never>>>
type Case43 = Expect<Equal<Client<{ hire: (session: Date) => string | null }>['hire'], () => Promise<string | null>>>
type Case44 = Expect<Equal<keyof Client<{ hire: { length: number } & { book(): 1 } }>, 'hire'>>
type Case45 = Expect<Equal<Client<{ hire(session: Date, a?: string[]): void }>['hire'], (a?: string[]) => Promise<void>>>
type Case46 = Expect<Equal<Client<{ hire(session: Date, a?: number): string[] }>['hire'], (a?: number) => Promise<string[]>>>
type Case47 = Expect<Equal<DebugDeep<Client<{ in: { Id: () => 1; 'a.b': (() => 1)[] } }>>, { readonly in: { readonly Id: () => Promise<1> } }>>
type Case48 = Expect<Equal<keyof Client<{ in: { in: { '': { '7': null; été: 'eu' } } } }>, never>>
type Case49 = Expect<Equal<Client<{ hire: (session?: Date, a?: number) => unknown }>['hire'], (a?: number) => Promise<unknown>>>
type Case50 = Expect<Equal<keyof Client<{ in: { in: { in: { in: { in: { in: {  } } } } } } }>, never>>
type Case51 = Expect<Equal<keyof Client<{ in: { name: { port_: number }; x_: (() => 1)[] } }>, never>>
type Case52 = Expect<Equal<Client<{ hire(session: Date, a?: boolean): string | null }>['hire'], (a?: boolean) => Promise<string | null>>>
type Case53 = Expect<Exactly<Client<{ hire(session?: Date, ...rest: number[]): number }>['hire'], (...rest: number[]) => Promise<number>>>
type Case54 = Expect<Equal<keyof Client<{ in: { _deck: { 'first-class': { '': () => 1 } } } }>, never>>
type Case55 = Expect<Equal<keyof Client<{ in: { in: { prototype: null; a_x: { _id: {} } } } }>, never>>
type Case56 = Expect<Exactly<Client<{ hire(session: Date, ...rest: boolean[]): boolean }>['hire'], (...rest: boolean[]) => Promise<boolean>>>
type Case57 = Expect<Exactly<Client<{ hire: (session: Date, ...rest: boolean[]) => any }>['hire'], (...rest: boolean[]) => Promise<any>>>
type Case58 = Expect<Equal<keyof Client<{ hire: { prototype: 7; getTime: 7 } & { book(): 1 } }>, 'hire'>>
type Case59 = Expect<Equal<keyof Client<{ in: { id: {}; then: readonly [1]; lastStop_: {  } } }>, never>>
type Case60 = Expect<Equal<Client<{ hire(session?: Date, a?: boolean): Promise<boolean> }>['hire'], (a?: boolean) => Promise<boolean>>>
type Case61 = Expect<Equal<keyof Client<{ hire: { name: string; length: number } & { book(): 1 } }>, 'hire'>>
type Case62 = Expect<Equal<keyof Client<{ in: { lastStop: undefined; deck_: number; _été: 'eu' } }>, never>>
type Case63 = Expect<Equal<keyof Client<{ in: Routes }>, never>>
type Case64 = Expect<Equal<keyof Client<{ hire: { name: string; message: string } & { book(): 1 } }>, 'hire'>>
type Case65 = Expect<Equal<DebugDeep<Client<{ in: { '7': { x: null; '7': bigint }; a_x: () => 1 } }>>, { readonly in: { readonly a_x: () => Promise<1> } }>>
type Case66 = Expect<Equal<Client<{ hire(session: Date, a: string[], b?: boolean): string[] }>['hire'], (a: string[], b?: boolean) => Promise<string[]>>>
type Case67 = Expect<Equal<keyof Client<{ in: Routes2 }>, never>>
type Case68 = Expect<Equal<keyof Client<{ in: { a_fare: symbol; 'on time': bigint; '7': (() => 1)[] } }>, never>>
type Case69 = Expect<Equal<Client<{ hire(session: Date, a: string | undefined): PromiseLike<1> }>['hire'], (a: string | undefined) => Promise<1>>>
type Case70 = Expect<Equal<Client<{ hire: (session?: Date, a?: boolean) => Promise<Promise<1>> }>['hire'], (a?: boolean) => Promise<1>>>
type Case71 = Expect<Equal<DebugDeep<Client<{ in: { 'on time': () => 1; _ports: () => 1; id: number } }>>, { readonly in: { readonly 'on time': () => Promise<1> } }>>
type Case72 = Expect<Equal<keyof Client<{ in: { __tag: () => 1; _port: () => 1; _ports: readonly [1] } }>, never>>
type Case73 = Expect<Exactly<Client<{ hire: (session: Date, ...rest: boolean[]) => 1 | Promise<2> }>['hire'], (...rest: boolean[]) => Promise<1 | 2>>>
type Case74 = Expect<Equal<DebugDeep<Client<{ in: { lastStop_: number; a_port: () => 1; _tag: () => 1 } }>>, { readonly in: { readonly a_port: () => Promise<1> } }>>
type Case75 = Expect<Equal<Client<{ hire(session: Date, a: number, b: boolean): Promise<Promise<1>> }>['hire'], (a: number, b: boolean) => Promise<1>>>
type Case76 = Expect<Equal<DebugDeep<Client<{ in: { in: { length: string; _x: [() => 1]; a_été: () => 1 } } }>>, { readonly in: { readonly in: { readonly a_été: () => Promise<1> } } }>>
type Case77 = Expect<Equal<DebugDeep<Client<{ in: { in: { port: bigint; ports_: () => 1; lastStop: null } } }>>, { readonly in: { readonly in: { readonly ports_: () => Promise<1> } } }>>
type Case78 = Expect<Exactly<Client<{ hire(session?: Date, a?: number, ...rest: string[][]): Iterable<1> }>['hire'], (a?: number, ...rest: string[][]) => Promise<Iterable<1>>>>
type Case79 = Expect<Equal<DebugDeep<Client<{ in: { '': {}; id_: { lastStop: null; 'first-class': () => 1 } } }>>, { readonly in: { readonly id_: { readonly 'first-class': () => Promise<1> } } }>>
type Case80 = Expect<Equal<DebugDeep<Client<{ in: { 'a.b': { a_x: undefined; size: symbol; deck_: () => 1 } } }>>, { readonly in: { readonly 'a.b': { readonly deck_: () => Promise<1> } } }>>
type Case81 = Expect<Equal<DebugDeep<Client<{ in: { a_été: () => 1; port_: () => 1; _ports: readonly string[] } }>>, { readonly in: { readonly a_été: () => Promise<1>; readonly port_: () => Promise<1> } }>>
type Case82 = Expect<Equal<DebugDeep<Client<{ in: { length: { a__tag: symbol; x_: () => 1; a_ports: () => 1 } } }>>, { readonly in: { readonly length: { readonly x_: () => Promise<1>; readonly a_ports: () => Promise<1> } } }>>
type Case83 = Expect<Equal<keyof Client<{ in: { in: { a_ports: (() => 1)[]; lastStop: { _lastStop: () => 1 } } } }>, never>>
type Case84 = Expect<Equal<Client<{ hire(session: Date, a: boolean, b?: boolean, c?: number): Iterable<1> }>['hire'], (a: boolean, b?: boolean, c?: number) => Promise<Iterable<1>>>>
type Case85 = Expect<Equal<Client<{ hire(session?: Date, a?: string[], b?: number, c?: string[]): boolean }>['hire'], (a?: string[], b?: number, c?: string[]) => Promise<boolean>>>
type Case86 = Expect<Exactly<Client<{ hire: (session: Date, a: boolean, ...rest: boolean[]) => string | null }>['hire'], (a: boolean, ...rest: boolean[]) => Promise<string | null>>>
type Case87 = Expect<Exactly<Client<{ hire: (session: Date, a: boolean, b: number, ...rest: number[]) => void }>['hire'], (a: boolean, b: number, ...rest: number[]) => Promise<void>>>
type Case88 = Expect<Exactly<Client<{ hire: (session: Date, a?: boolean, ...rest: number[]) => 1 | Promise<2> }>['hire'], (a?: boolean, ...rest: number[]) => Promise<1 | 2>>>
type Case89 = Expect<Equal<keyof Client<{ in: { in: { port: { x: readonly string[]; fare: boolean }; _ports: {  } } } }>, never>>
type Case90 = Expect<Equal<DebugDeep<Client<{ in: { 'a.b': bigint; ports: { fare: () => 1; Id_: readonly string[] } } }>>, { readonly in: { readonly ports: { readonly fare: () => Promise<1> } } }>>
type Case91 = Expect<Equal<Client<{ hire: (session: Date, a: string[], b: string[], c?: number) => string | null }>['hire'], (a: string[], b: string[], c?: number) => Promise<string | null>>>
type Case92 = Expect<Equal<Client<{ hire: (session?: Date, a?: string[], b?: string[]) => AsyncIterable<boolean> }>['hire'], (a?: string[], b?: string[]) => AsyncIterable<boolean>>>
type Case93 = Expect<Exactly<Client<{ hire(session: Date, a: boolean, b?: string | undefined, ...rest: boolean[]): any }>['hire'], (a: boolean, b?: string | undefined, ...rest: boolean[]) => Promise<any>>>
type Case94 = Expect<Equal<Client<{ hire(session: Date, a: number, b: boolean, c: string[]): Promise<AsyncIterable<1>> }>['hire'], (a: number, b: boolean, c: string[]) => Promise<AsyncIterable<1>>>>
type Case95 = Expect<Equal<keyof Client<{ in: { in: { in: { in: { in: { in: { _tag: { name: () => 1; then: string } } } } } } } }>, never>>
type Case96 = Expect<Equal<keyof Client<{ in: { a_été: null; [mark]: [() => 1]; _fare: () => 1 } }>, never>>
type Case97 = Expect<Equal<Client<{ hire(session: Date, a?: boolean, b?: string | undefined): AsyncIterableIterator<string[]> }>['hire'], (a?: boolean, b?: string | undefined) => AsyncIterable<string[]>>>
type Case98 = Expect<Equal<Client<{ hire: (session: Date, a?: boolean, b?: string[], c?: number) => AsyncGenerator<1 | 2, void> }>['hire'], (a?: boolean, b?: string[], c?: number) => AsyncIterable<1 | 2>>>
type Case99 = Expect<Exactly<Client<{ hire: (session: Date, a: 1, b: 2, c: 3, d?: 4, e?: 5, f?: 6, g?: 7, ...rest: 8[]) => unknown }>['hire'], (a: 1, b: 2, c: 3, d?: 4, e?: 5, f?: 6, g?: 7, ...rest: 8[]) => Promise<unknown>>>
type Case100 = Expect<Equal<DebugDeep<Client<{ in: { Id: { 'a.b': () => 1; Id_: 'eu'; _été: symbol }; _id: () => 1; '7': { name: () => 1 } } }>>, { readonly in: { readonly Id: { readonly 'a.b': () => Promise<1> }; readonly '7': { readonly name: () => Promise<1> } } }>>
type Case101 = Expect<Equal<DebugDeep<Client<{ in: { x: { __tag: readonly [1] }; deck: () => 1; a__tag: { _port: boolean; ports: readonly [1] } } }>>, { readonly in: { readonly deck: () => Promise<1> } }>>
type Case102 = Expect<Equal<DebugDeep<Client<{ in: { a_port: () => 1; length: { 'first-class': { _port: () => 1; ports: () => 1; _Id: {} }; deck: {  }; _tag_: {  } }; 'a.b': {  } } }>>, { readonly in: { readonly a_port: () => Promise<1>; readonly length: { readonly 'first-class': { readonly ports: () => Promise<1> } } } }>>
type Case103 = Expect<Equal<DebugDeep<Client<{ in: { a_fare: { a_deck: { a_id: boolean; port: () => 1 }; 'on time': string; _id: () => 1 }; length: Routes3; _deck: symbol } }>>, { readonly in: { readonly a_fare: { readonly a_deck: { readonly port: () => Promise<1> } } } }>>
type Case104 = Expect<Equal<DebugDeep<Client<{ in: { in: { in: { in: { in: { in: { length: bigint; [mark]: { '7': () => 1; a_Id: () => 1; '': () => 1 }; a_deck: () => 1 } } } } } } }>>, { readonly in: { readonly in: { readonly in: { readonly in: { readonly in: { readonly in: { readonly a_deck: () => Promise<1> } } } } } } }>>
type Case105 = Expect<Equal<DebugDeep<Client<{ in: { then: {  }; _lastStop: { [tag]: { 'a.b': boolean }; [mark]: () => 1 }; 'first-class': () => 1 } }>>, { readonly in: { readonly 'first-class': () => Promise<1> } }>>
type Case106 = Expect<Equal<DebugDeep<Client<{ in: { in: { 'a.b': { 'a.b': (() => 1)[]; 'on time': boolean }; name: {  }; été_: { a_id: readonly [1]; [mark]: null; été: () => 1 } } } }>>, { readonly in: { readonly in: { readonly été_: { readonly été: () => Promise<1> } } } }>>
type Case107 = Expect<Equal<DebugDeep<Client<{ in: { in: { Id_: { prototype: {}; _lastStop: Routes4; [tag]: () => 1 }; a__tag: () => 1 } } }>>, { readonly in: { readonly in: { readonly a__tag: () => Promise<1> } } }>>
type Case108 = Expect<Equal<keyof Client<{ in: { in: { [mark]: { '': {  }; [tag]: () => 1; [mark]: () => 1 }; [tag]: Routes5; _port: Routes6 } } }>, never>>
type Case109 = Expect<Equal<DebugDeep<Client<{ in: { _fare: Routes8; été: { fare_: { fare: null; __tag: () => 1 }; lastStop: () => 1 } } }>>, { readonly in: { readonly été: { readonly lastStop: () => Promise<1> } } }>>
