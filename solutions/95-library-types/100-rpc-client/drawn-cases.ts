// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 93dada4d5d1f
import type { Equal, Expect } from '@type-challenges/utils'
import { type Client, connect } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
type DebugDeep<T> = T extends string | number | bigint | symbol | Function | Date | RegExp | Promise<unknown> | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown> ? T : T extends object ? { [Key in keyof T]: DebugDeep<T[Key]> } : T
declare const tag: unique symbol
declare const mark: unique symbol
interface Routes { name: () => 1; 'on time': undefined; _Id: readonly string[] }
interface Routes2 { then: {}; [mark]: () => 1; 'first-class': () => 1 }
interface Routes3 { x: { _x: (() => 1)[] }; name: { 'on time': undefined }; lastStop: { __tag: () => 1; a_deck: undefined } }

type Case1 = Expect<Equal<keyof Client<{ in: {  } }>, never>>
type Case2 = Expect<Equal<Client<{ hire(): any }>['hire'], () => Promise<any>>>
type Case3 = Expect<Equal<Client<{ hire(): void }>['hire'], () => Promise<void>>>
type Case4 = Expect<Equal<Client<{ hire(): never }>['hire'], () => Promise<never>>>
type Case5 = Expect<Equal<keyof Client<{ in: { Id_: {} } }>, never>>
type Case6 = Expect<Equal<keyof Client<{ in: { x: {  } } }>, never>>
type Case7 = Expect<Equal<Client<{ hire(): number }>['hire'], () => Promise<number>>>
type Case8 = Expect<Equal<keyof Client<{ in: { '': {  } } }>, never>>
type Case9 = Expect<Equal<keyof Client<{ in: { in: {  } } }>, never>>
type Case10 = Expect<Equal<Client<{ hire(): boolean }>['hire'], () => Promise<boolean>>>
type Case11 = Expect<Equal<Client<{ hire(): unknown }>['hire'], () => Promise<unknown>>>
type Case12 = Expect<Equal<Client<{ hire(): string[] }>['hire'], () => Promise<string[]>>>
type Case13 = Expect<Equal<Client<{ hire: () => never }>['hire'], () => Promise<never>>>
type Case14 = Expect<Equal<Client<{ hire(): Iterable<1> }>['hire'], () => Promise<Iterable<1>>>>
type Case15 = Expect<Equal<Client<{ hire: () => string[] }>['hire'], () => Promise<string[]>>>
type Case16 = Expect<Equal<Client<{ hire(): string | null }>['hire'], () => Promise<string | null>>>
type Case17 = Expect<Equal<Client<{ hire(): 1 | Promise<2> }>['hire'], () => Promise<1 | 2>>>
type Case18 = Expect<Equal<Client<{ hire: () => Iterable<1> }>['hire'], () => Promise<Iterable<1>>>>
type Case19 = Expect<Equal<Client<{ hire(): Promise<boolean> }>['hire'], () => Promise<boolean>>>
type Case20 = Expect<Equal<Client<{ hire(session: Date): any }>['hire'], () => Promise<any>>>
type Case21 = Expect<Equal<Client<{ hire(session: Date): void }>['hire'], () => Promise<void>>>
type Case22 = Expect<Equal<Client<{ hire(session?: Date): any }>['hire'], () => Promise<any>>>
type Case23 = Expect<Equal<Client<{ hire(session: Date): never }>['hire'], () => Promise<never>>>
type Case24 = Expect<Equal<Client<{ hire(): Promise<Promise<1>> }>['hire'], () => Promise<1>>>
type Case25 = Expect<Equal<keyof Client<{ in: { then: { été: string } } }>, never>>
type Case26 = Expect<Equal<Client<{ hire(session: Date): boolean }>['hire'], () => Promise<boolean>>>
type Case27 = Expect<Equal<Client<{ hire(session: Date): unknown }>['hire'], () => Promise<unknown>>>
type Case28 = Expect<Equal<Client<{ hire(session?: Date): number }>['hire'], () => Promise<number>>>
type Case29 = Expect<Equal<Client<{ hire(): AsyncIterable<boolean> }>['hire'], () => AsyncIterable<boolean>>>
type Case30 = Expect<Equal<Client<{ hire: (session?: Date) => void }>['hire'], () => Promise<void>>>
type Case31 = Expect<Equal<Client<{ hire: () => Promise<Promise<1>> }>['hire'], () => Promise<1>>>
type Case32 = Expect<Equal<Client<{ hire: (session: Date) => number }>['hire'], () => Promise<number>>>
type Case33 = Expect<Equal<Client<{ hire: (session?: Date) => never }>['hire'], () => Promise<never>>>
type Case34 = Expect<Equal<keyof Client<{ in: { _tag_: [() => 1]; été_: {  } } }>, never>>
type Case35 = Expect<Equal<Client<{ hire(): AsyncGenerator<1 | 2, void> }>['hire'], () => AsyncIterable<1 | 2>>>
type Case36 = Expect<Equal<Client<{ hire(session: Date): PromiseLike<1> }>['hire'], () => Promise<1>>>
type Case37 = Expect<Equal<Client<{ hire(session: Date, a?: number): any }>['hire'], (a?: number) => Promise<any>>>
type Case38 = Expect<Equal<keyof Client<{ in: { prototype: number; '': boolean } }>, never>>
type Case39 = Expect<Equal<Client<{ hire(session: Date, a?: number): never }>['hire'], (a?: number) => Promise<never>>>
type Case40 = Expect<Equal<Client<{ hire(session?: Date, a?: string[]): any }>['hire'], (a?: string[]) => Promise<any>>>
type Case41 = Expect<Equal<Client<{ hire(session?: Date): Promise<Promise<1>> }>['hire'], () => Promise<1>>>
type Case42 = Expect<Equal<Client<{ hire: (session: Date, a: number) => never }>['hire'], (a: number) => Promise<never>>>
type Case43 = Expect<Equal<Client<{ hire(session: Date, a?: string[]): unknown }>['hire'], (a?: string[]) => Promise<unknown>>>
type Case44 = Expect<Equal<Client<{ hire(session?: Date, a?: boolean): string[] }>['hire'], (a?: boolean) => Promise<string[]>>>
type Case45 = Expect<Equal<Client<{ hire: (session?: Date, a?: number) => never }>['hire'], (a?: number) => Promise<never>>>
type Case46 = Expect<Equal<keyof Client<{ in: { _été: () => 1; a_x: null; fare: bigint } }>, never>>
type Case47 = Expect<Equal<Client<{ hire: (session?: Date, a?: boolean) => number }>['hire'], (a?: boolean) => Promise<number>>>
type Case48 = Expect<Equal<DebugDeep<Client<{ in: { id: () => 1; Id_: { _Id: () => 1 } } }>>, { readonly in: { readonly id: () => Promise<1> } }>>
type Case49 = Expect<Equal<keyof Client<{ in: { in: { in: { in: { in: { in: {  } } } } } } }>, never>>
type Case50 = Expect<Equal<Client<{ hire(session: Date, a?: boolean): PromiseLike<1> }>['hire'], (a?: boolean) => Promise<1>>>
type Case51 = Expect<Equal<keyof Client<{ in: { size: string; 'on time': bigint; '7': {  } } }>, never>>
type Case52 = Expect<Equal<DebugDeep<Client<{ in: { in: { été_: boolean; a__tag: () => 1 } } }>>, { readonly in: { readonly in: { readonly a__tag: () => Promise<1> } } }>>
type Case53 = Expect<Equal<keyof Client<{ in: { [tag]: {  } } }>, never>>
type Case54 = Expect<Exactly<Client<{ hire: (session?: Date, ...rest: string[][]) => void }>['hire'], (...rest: string[][]) => Promise<void>>>
type Case55 = Expect<Exactly<Client<{ hire(session: Date, ...rest: boolean[]): Iterable<1> }>['hire'], (...rest: boolean[]) => Promise<Iterable<1>>>>
type Case56 = Expect<Equal<Client<{ hire(session: Date, a: boolean, b?: number): unknown }>['hire'], (a: boolean, b?: number) => Promise<unknown>>>
type Case57 = Expect<Equal<Client<{ hire: (session?: Date, a?: number) => 1 | Promise<2> }>['hire'], (a?: number) => Promise<1 | 2>>>
type Case58 = Expect<Equal<Client<{ hire(session?: Date, a?: string | undefined): boolean }>['hire'], (a?: string | undefined) => Promise<boolean>>>
type Case59 = Expect<Exactly<Client<{ hire(session?: Date, ...rest: boolean[]): string | null }>['hire'], (...rest: boolean[]) => Promise<string | null>>>
type Case60 = Expect<Equal<keyof Client<{ in: { in: { _deck: { a_fare: symbol; 'a.b': () => 1 } } } }>, never>>
type Case61 = Expect<Equal<keyof Client<{ in: { name: readonly [1]; port_: null; ports: undefined } }>, never>>
type Case62 = Expect<Equal<Client<{ hire(session: Date, a: number, b: number): string | null }>['hire'], (a: number, b: number) => Promise<string | null>>>
type Case63 = Expect<Equal<keyof Client<{ in: { length: [() => 1]; _port: () => 1; lastStop_: 'eu' } }>, never>>
type Case64 = Expect<Equal<Client<{ hire(session: Date, a: number, b: number, c: number): never }>['hire'], (a: number, b: number, c: number) => Promise<never>>>
type Case65 = Expect<Equal<DebugDeep<Client<{ in: { in: { _deck: () => 1; a_id: { 'a.b': () => 1 } } } }>>, { readonly in: { readonly in: { readonly a_id: { readonly 'a.b': () => Promise<1> } } } }>>
type Case66 = Expect<Equal<DebugDeep<Client<{ in: { ports: number; port_: () => 1; size: readonly [1] } }>>, { readonly in: { readonly port_: () => Promise<1> } }>>
type Case67 = Expect<Equal<keyof Client<{ in: { _lastStop: { '7': { '': readonly [1] }; a_Id: () => 1 } } }>, never>>
type Case68 = Expect<Exactly<Client<{ hire(session: Date, a?: boolean, ...rest: boolean[]): string[] }>['hire'], (a?: boolean, ...rest: boolean[]) => Promise<string[]>>>
type Case69 = Expect<Equal<Client<{ hire: (session: Date, a: number, b?: number, c?: number) => any }>['hire'], (a: number, b?: number, c?: number) => Promise<any>>>
type Case70 = Expect<Equal<Client<{ hire(session?: Date, a?: string | undefined, b?: string[]): void }>['hire'], (a?: string | undefined, b?: string[]) => Promise<void>>>
type Case71 = Expect<Equal<DebugDeep<Client<{ in: { in: { a_x: symbol; a_port: () => 1; _ports: () => 1 } } }>>, { readonly in: { readonly in: { readonly a_port: () => Promise<1> } } }>>
type Case72 = Expect<Equal<DebugDeep<Client<{ in: { in: { a_Id: () => 1; _id: () => 1; lastStop_: () => 1 } } }>>, { readonly in: { readonly in: { readonly a_Id: () => Promise<1>; readonly lastStop_: () => Promise<1> } } }>>
type Case73 = Expect<Exactly<Client<{ hire(session: Date, a: string[], b: boolean, ...rest: number[]): any }>['hire'], (a: string[], b: boolean, ...rest: number[]) => Promise<any>>>
type Case74 = Expect<Exactly<Client<{ hire(session: Date, a?: boolean, b?: number, ...rest: number[]): void }>['hire'], (a?: boolean, b?: number, ...rest: number[]) => Promise<void>>>
type Case75 = Expect<Equal<Client<{ hire(session?: Date, a?: boolean, b?: number): AsyncIterable<boolean> }>['hire'], (a?: boolean, b?: number) => AsyncIterable<boolean>>>
type Case76 = Expect<Equal<DebugDeep<Client<{ in: { a_lastStop: () => 1; a_Id: readonly string[]; _id: () => 1 } }>>, { readonly in: { readonly a_lastStop: () => Promise<1> } }>>
type Case77 = Expect<Equal<DebugDeep<Client<{ in: { then: { 'a.b': () => 1; x: {} }; _été: () => 1; _port: () => 1 } }>>, { readonly in: { readonly then: { readonly 'a.b': () => Promise<1> } } }>>
type Case78 = Expect<Exactly<Client<{ hire(session: Date, a: string[], b?: string[], ...rest: number[]): boolean }>['hire'], (a: string[], b?: string[], ...rest: number[]) => Promise<boolean>>>
type Case79 = Expect<Equal<keyof Client<{ in: { fare_: { 'first-class': undefined }; port: [() => 1]; _ports: () => 1 } }>, never>>
type Case80 = Expect<Equal<Client<{ hire: (session: Date, a?: boolean, b?: number) => AsyncGenerator<1 | 2, void> }>['hire'], (a?: boolean, b?: number) => AsyncIterable<1 | 2>>>
type Case81 = Expect<Equal<keyof Client<{ in: { in: { in: { in: { in: { in: { then: {}; x_: readonly string[] } } } } } } }>, never>>
type Case82 = Expect<Equal<DebugDeep<Client<{ in: { __tag: { 'on time': {  } }; port_: { prototype: {  } }; ports: () => 1 } }>>, { readonly in: { readonly ports: () => Promise<1> } }>>
type Case83 = Expect<Equal<DebugDeep<Client<{ in: { a_lastStop: { Id: () => 1; length: null }; then: [() => 1]; été: string } }>>, { readonly in: { readonly a_lastStop: { readonly Id: () => Promise<1> } } }>>
type Case84 = Expect<Exactly<Client<{ hire(session: Date, a: number, ...rest: (string | undefined)[]): Promise<Promise<1>> }>['hire'], (a: number, ...rest: (string | undefined)[]) => Promise<1>>>
type Case85 = Expect<Exactly<Client<{ hire: (session?: Date, a?: string[], ...rest: number[]) => Promise<AsyncIterable<1>> }>['hire'], (a?: string[], ...rest: number[]) => Promise<AsyncIterable<1>>>>
type Case86 = Expect<Equal<DebugDeep<Client<{ in: { été: () => 1; size: () => 1; deck_: { _x: symbol; '': symbol; name: () => 1 } } }>>, { readonly in: { readonly été: () => Promise<1>; readonly size: () => Promise<1>; readonly deck_: { readonly name: () => Promise<1> } } }>>
type Case87 = Expect<Equal<keyof Client<{ in: { _tag_: { _tag: { Id: () => 1; id: () => 1 }; prototype: {  } }; 'first-class': {  } } }>, never>>
type Case88 = Expect<Equal<Client<{ hire(session: Date, a: boolean, b: string[], c?: string[]): AsyncIterableIterator<string[]> }>['hire'], (a: boolean, b: string[], c?: string[]) => AsyncIterable<string[]>>>
type Case89 = Expect<Equal<keyof Client<{ in: { a_lastStop: undefined; _fare: {}; [mark]: undefined } }>, never>>
type Case90 = Expect<Equal<DebugDeep<Client<{ in: { in: { 'a.b': {  }; x: { deck: () => 1; ports: () => 1 }; deck_: { name: boolean } } } }>>, { readonly in: { readonly in: { readonly x: { readonly deck: () => Promise<1>; readonly ports: () => Promise<1> } } } }>>
type Case91 = Expect<Equal<DebugDeep<Client<{ in: { in: { in: { in: { in: { in: { Id: [() => 1]; id: symbol; a_ports: () => 1 } } } } } } }>>, { readonly in: { readonly in: { readonly in: { readonly in: { readonly in: { readonly in: { readonly a_ports: () => Promise<1> } } } } } } }>>
type Case92 = Expect<Equal<DebugDeep<Client<{ in: Routes }>>, { readonly in: { readonly name: () => Promise<1> } }>>
type Case93 = Expect<Equal<DebugDeep<Client<{ in: { deck_: { '7': string; '': bigint; 'on time': 'eu' }; _lastStop: () => 1; '': () => 1 } }>>, { readonly in: { readonly '': () => Promise<1> } }>>
type Case94 = Expect<Equal<keyof Client<{ in: { in: { in: { in: { in: { in: { a_id: 'eu'; Id: { _deck: () => 1; _Id: (() => 1)[] } } } } } } } }>, never>>
type Case95 = Expect<Exactly<Client<{ hire: (session?: Date, a?: boolean, b?: string[], ...rest: (string | undefined)[]) => PromiseLike<1> }>['hire'], (a?: boolean, b?: string[], ...rest: (string | undefined)[]) => Promise<1>>>
type Case96 = Expect<Exactly<Client<{ hire: (session: Date, a: 1, b: 2, c: 3, d?: 4, e?: 5, f?: 6, g?: 7, ...rest: 8[]) => Promise<boolean> }>['hire'], (a: 1, b: 2, c: 3, d?: 4, e?: 5, f?: 6, g?: 7, ...rest: 8[]) => Promise<boolean>>>
type Case97 = Expect<Equal<DebugDeep<Client<{ in: { size: () => 1; '7': { a_fare: () => 1 }; _tag_: { '': { fare: readonly [1]; length: symbol }; x_: () => 1 } } }>>, { readonly in: { readonly size: () => Promise<1>; readonly '7': { readonly a_fare: () => Promise<1> } } }>>
type Case98 = Expect<Equal<keyof Client<{ in: { in: { in: { in: { in: { in: { 'on time': readonly string[]; a__tag: readonly string[]; a_été: undefined } } } } } } }>, never>>
type Case99 = Expect<Equal<keyof Client<{ in: { in: { in: { in: { in: { in: { a_ports: { [mark]: boolean }; _port: {  } } } } } } } }>, never>>
type Case100 = Expect<Equal<DebugDeep<Client<{ in: { prototype: string; then: { a_id: bigint; _Id: () => 1 }; ports_: { _port: [() => 1]; fare_: () => 1; lastStop: () => 1 } } }>>, { readonly in: { readonly ports_: { readonly fare_: () => Promise<1>; readonly lastStop: () => Promise<1> } } }>>
type Case101 = Expect<Equal<keyof Client<{ in: { [tag]: () => 1; [mark]: { a_port: () => 1; fare: { a_id: () => 1 } } } }>, never>>
type Case102 = Expect<Equal<DebugDeep<Client<{ in: { in: { fare: { port: () => 1; '7': (() => 1)[]; 'first-class': {} }; [mark]: { id_: () => 1; [mark]: null } } } }>>, { readonly in: { readonly in: { readonly fare: { readonly port: () => Promise<1> } } } }>>
type Case103 = Expect<Equal<keyof Client<{ in: { _port: { '7': () => 1; id_: () => 1 }; prototype: { [tag]: {  } }; length: { _deck: () => 1; ports_: readonly [1] } } }>, never>>
type Case104 = Expect<Equal<DebugDeep<Client<{ in: { size: () => 1; _tag: { _fare: Routes2; été: (() => 1)[] } } }>>, { readonly in: { readonly size: () => Promise<1> } }>>
type Case105 = Expect<Equal<keyof Client<{ in: { in: { in: { in: { in: { in: Routes3 } } } } } }>, never>>
type Case106 = Expect<Equal<DebugDeep<Client<{ in: { 'a.b': { a_été: () => 1 }; port: {  }; [mark]: { 'first-class': { a_deck: boolean }; 'a.b': null; été: { [tag]: () => 1; [mark]: () => 1 } } } }>>, { readonly in: { readonly 'a.b': { readonly a_été: () => Promise<1> } } }>>
