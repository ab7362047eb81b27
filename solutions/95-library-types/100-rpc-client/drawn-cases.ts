// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. cc2cf83154e1
import type { Equal, Expect } from '@type-challenges/utils'
import { type Client, connect } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
type DebugDeep<T> = T extends string | number | bigint | symbol | Function | Date | RegExp | Promise<unknown> | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown> ? T : T extends object ? { [Key in keyof T]: DebugDeep<T[Key]> } : T
declare const tag: unique symbol
declare const mark: unique symbol
interface Routes { 'a.b': number; deck_: [() => 1]; toString: symbol }
interface Routes2 { toString: symbol; fare: symbol }
interface Routes3 { 'a.b': () => 1; [tag]: { _id: {  }; then: () => 1 }; seats: {  } }
interface Routes4 { port: boolean }
interface Routes5 { seats_: readonly string[] }

type Case1 = Expect<Equal<keyof Client<{ in: {  } }>, never>>
type Case2 = Expect<Equal<Client<{ hire(): any }>['hire'], () => Promise<any>>>
type Case3 = Expect<Equal<Client<{ hire(): void }>['hire'], () => Promise<void>>>
type Case4 = Expect<Equal<Client<{ hire(): never }>['hire'], () => Promise<never>>>
type Case5 = Expect<Equal<keyof Client<{ in: { x: {  } } }>, never>>
type Case6 = Expect<Equal<Client<{ hire(): number }>['hire'], () => Promise<number>>>
type Case7 = Expect<Equal<keyof Client<{ in: { '': 'eu' } }>, never>>
type Case8 = Expect<Equal<keyof Client<{ in: { in: {  } } }>, never>>
type Case9 = Expect<Equal<Client<{ hire(): boolean }>['hire'], () => Promise<boolean>>>
type Case10 = Expect<Equal<Client<{ hire(): unknown }>['hire'], () => Promise<unknown>>>
type Case11 = Expect<Equal<Client<{ hire(): string[] }>['hire'], () => Promise<string[]>>>
type Case12 = Expect<Equal<Client<{ hire: () => number }>['hire'], () => Promise<number>>>
type Case13 = Expect<Equal<Client<{ hire: () => string | null }>['hire'], () => Promise<string | null>>>
type Case14 = Expect<Equal<Client<{ hire(session?: Date): void }>['hire'], () => Promise<void>>>
type Case15 = Expect<Equal<Client<{ hire: () => 1 | Promise<2> }>['hire'], () => Promise<1 | 2>>>
type Case16 = Expect<Equal<Client<{ hire: () => PromiseLike<1> }>['hire'], () => Promise<1>>>
type Case17 = Expect<Equal<Client<{ hire(): Promise<Promise<1>> }>['hire'], () => Promise<1>>>
type Case18 = Expect<Equal<Client<{ hire(session: Date): string[] }>['hire'], () => Promise<string[]>>>
type Case19 = Expect<Equal<Client<{ hire(session?: Date): unknown }>['hire'], () => Promise<unknown>>>
type Case20 = Expect<Equal<Client<{ hire: (session: Date) => number }>['hire'], () => Promise<number>>>
type Case21 = Expect<Equal<keyof Client<{ in: { in: { _lastStop: number } } }>, never>>
type Case22 = Expect<Equal<Client<{ hire(): AsyncGenerator<1 | 2, void> }>['hire'], () => AsyncIterable<1 | 2>>>
type Case23 = Expect<Equal<Client<{ hire(session: Date, a: number): void }>['hire'], (a: number) => Promise<void>>>
type Case24 = Expect<Equal<DebugDeep<Client<{ in: { a_port: null; '': () => 1 } }>>, { readonly in: { readonly '': () => Promise<1> } }>>
type Case25 = Expect<Equal<Client<{ hire(session: Date): Promise<boolean> }>['hire'], () => Promise<boolean>>>
type Case26 = Expect<Equal<Client<{ hire(session: Date, a?: boolean): void }>['hire'], (a?: boolean) => Promise<void>>>
type Case27 = Expect<Equal<DebugDeep<Client<{ in: { _seats: () => 1; x_: () => 1 } }>>, { readonly in: { readonly x_: () => Promise<1> } }>>
type Case28 = Expect<Equal<Client<{ hire(session: Date, a?: string[]): never }>['hire'], (a?: string[]) => Promise<never>>>
type Case29 = Expect<Equal<Client<{ hire(session: Date, a: string[]): boolean }>['hire'], (a: string[]) => Promise<boolean>>>
type Case30 = Expect<Equal<Client<{ hire(session?: Date, a?: boolean): number }>['hire'], (a?: boolean) => Promise<number>>>
type Case31 = Expect<Equal<Client<{ hire(session?: Date, a?: number): unknown }>['hire'], (a?: number) => Promise<unknown>>>
type Case32 = Expect<Equal<Client<{ hire(session?: Date, a?: boolean): boolean }>['hire'], (a?: boolean) => Promise<boolean>>>
type Case33 = Expect<Equal<Client<{ hire: (session?: Date, a?: string[]) => any }>['hire'], (a?: string[]) => Promise<any>>>
type Case34 = Expect<Equal<Client<{ hire(session: Date, a: number, b?: number): number }>['hire'], (a: number, b?: number) => Promise<number>>>
type Case35 = Expect<Equal<DebugDeep<Client<{ in: { in: { lastStop: () => 1; fare_: bigint } } }>>, { readonly in: { readonly in: { readonly lastStop: () => Promise<1> } } }>>
type Case36 = Expect<Equal<Client<{ hire(session: Date, a?: number): Promise<Promise<1>> }>['hire'], (a?: number) => Promise<1>>>
type Case37 = Expect<Equal<Client<{ hire: (session?: Date, a?: number) => 1 | Promise<2> }>['hire'], (a?: number) => Promise<1 | 2>>>
type Case38 = Expect<Exactly<Client<{ hire(session: Date, ...rest: number[]): string | null }>['hire'], (...rest: number[]) => Promise<string | null>>>
type Case39 = Expect<Equal<Client<{ hire(session?: Date, a?: string | undefined): string[] }>['hire'], (a?: string | undefined) => Promise<string[]>>>
type Case40 = Expect<Exactly<Client<{ hire(session?: Date, ...rest: number[]): PromiseLike<1> }>['hire'], (...rest: number[]) => Promise<1>>>
type Case41 = Expect<Equal<keyof Client<{ in: { _port: { x: {  }; valueOf: () => 1; 'a.b': string } } }>, never>>
type Case42 = Expect<Equal<keyof Client<{ in: { lastStop: readonly [1]; port: 'eu'; a_deck: boolean } }>, never>>
type Case43 = Expect<Equal<keyof Client<{ in: { in: { in: { in: { in: { in: { _id: () => 1 } } } } } } }>, never>>
type Case44 = Expect<Equal<Client<{ hire(session: Date, a: number, b?: string[]): 1 | Promise<2> }>['hire'], (a: number, b?: string[]) => Promise<1 | 2>>>
type Case45 = Expect<Equal<DebugDeep<Client<{ in: { a_deck: { name: [() => 1] }; 'first-class': () => 1 } }>>, { readonly in: { readonly 'first-class': () => Promise<1> } }>>
type Case46 = Expect<Exactly<Client<{ hire: (session: Date, a: boolean, ...rest: boolean[]) => boolean }>['hire'], (a: boolean, ...rest: boolean[]) => Promise<boolean>>>
type Case47 = Expect<Equal<Client<{ hire: (session: Date, a: number, b: boolean) => Promise<boolean> }>['hire'], (a: number, b: boolean) => Promise<boolean>>>
type Case48 = Expect<Equal<keyof Client<{ in: { [tag]: { [tag]: () => 1 } } }>, never>>
type Case49 = Expect<Exactly<Client<{ hire(session: Date, a?: string[], ...rest: number[]): Iterable<1> }>['hire'], (a?: string[], ...rest: number[]) => Promise<Iterable<1>>>>
type Case50 = Expect<Equal<Client<{ hire: (session: Date, a?: number, b?: number, c?: boolean) => never }>['hire'], (a?: number, b?: number, c?: boolean) => Promise<never>>>
type Case51 = Expect<Equal<DebugDeep<Client<{ in: { a_id: string; deck: { then: (() => 1)[] }; fare_: () => 1 } }>>, { readonly in: { readonly fare_: () => Promise<1> } }>>
type Case52 = Expect<Exactly<Client<{ hire(session: Date, a: string[], b: boolean, ...rest: boolean[]): any }>['hire'], (a: string[], b: boolean, ...rest: boolean[]) => Promise<any>>>
type Case53 = Expect<Equal<Client<{ hire(session: Date, a?: string[], b?: boolean): AsyncIterable<boolean> }>['hire'], (a?: string[], b?: boolean) => AsyncIterable<boolean>>>
type Case54 = Expect<Exactly<Client<{ hire(session?: Date, a?: boolean, ...rest: (string | undefined)[]): any }>['hire'], (a?: boolean, ...rest: (string | undefined)[]) => Promise<any>>>
type Case55 = Expect<Equal<DebugDeep<Client<{ in: { a_fare: () => 1; 'first-class': undefined; deck: readonly [1] } }>>, { readonly in: { readonly a_fare: () => Promise<1> } }>>
type Case56 = Expect<Equal<DebugDeep<Client<{ in: { valueOf: {  }; 'on time': { toString: boolean }; id_: () => 1 } }>>, { readonly in: { readonly id_: () => Promise<1> } }>>
type Case57 = Expect<Equal<Client<{ hire: (session: Date, a: number, b: boolean, c: string[]) => Promise<boolean> }>['hire'], (a: number, b: boolean, c: string[]) => Promise<boolean>>>
type Case58 = Expect<Equal<keyof Client<{ in: { _x: { [mark]: 'eu' }; lastStop_: {  } } }>, never>>
type Case59 = Expect<Equal<keyof Client<{ in: Routes }>, never>>
type Case60 = Expect<Equal<Client<{ hire(session: Date, a: string[], b: string | undefined, c?: number): PromiseLike<1> }>['hire'], (a: string[], b: string | undefined, c?: number) => Promise<1>>>
type Case61 = Expect<Equal<DebugDeep<Client<{ in: { in: { 'a.b': (() => 1)[]; '': { _x: { then: () => 1 }; fare: () => 1 } } } }>>, { readonly in: { readonly in: { readonly '': { readonly fare: () => Promise<1> } } } }>>
type Case62 = Expect<Equal<DebugDeep<Client<{ in: { port_: () => 1; _x: () => 1; [tag]: string } }>>, { readonly in: { readonly port_: () => Promise<1> } }>>
type Case63 = Expect<Equal<Client<{ hire(session: Date, a: string[], b?: boolean, c?: number): AsyncIterableIterator<string[]> }>['hire'], (a: string[], b?: boolean, c?: number) => AsyncIterable<string[]>>>
type Case64 = Expect<Equal<Client<{ hire: (session?: Date, a?: boolean, b?: string | undefined) => AsyncGenerator<1 | 2, void> }>['hire'], (a?: boolean, b?: string | undefined) => AsyncIterable<1 | 2>>>
type Case65 = Expect<Equal<Client<{ hire: (session?: Date, a?: boolean, b?: string[], c?: boolean) => Promise<AsyncIterable<1>> }>['hire'], (a?: boolean, b?: string[], c?: boolean) => Promise<AsyncIterable<1>>>>
type Case66 = Expect<Exactly<Client<{ hire(session: Date, a: string | undefined, b?: string[], ...rest: string[][]): Promise<Promise<1>> }>['hire'], (a: string | undefined, b?: string[], ...rest: string[][]) => Promise<1>>>
type Case67 = Expect<Equal<DebugDeep<Client<{ in: { _seats: symbol; then: { name: readonly [1]; valueOf: readonly string[]; then: () => 1 }; x: null } }>>, { readonly in: { readonly then: { readonly then: () => Promise<1> } } }>>
type Case68 = Expect<Equal<DebugDeep<Client<{ in: { in: { constructor: null; id: () => 1; then: Routes2 } } }>>, { readonly in: { readonly in: { readonly id: () => Promise<1> } } }>>
type Case69 = Expect<Equal<keyof Client<{ in: { seats_: 'eu'; valueOf: { _seats: () => 1; length: { deck: string }; '': { then: readonly string[] } }; '': null } }>, never>>
type Case70 = Expect<Equal<DebugDeep<Client<{ in: { a_id: { [mark]: () => 1; _port: boolean }; toString: () => 1; [mark]: {  } } }>>, { readonly in: { readonly toString: () => Promise<1> } }>>
type Case71 = Expect<Equal<DebugDeep<Client<{ in: { in: { in: { in: { in: { in: { a_x: { _fare: () => 1; x: () => 1; deck: boolean }; _lastStop: () => 1 } } } } } } }>>, { readonly in: { readonly in: { readonly in: { readonly in: { readonly in: { readonly in: { readonly a_x: { readonly x: () => Promise<1> } } } } } } } }>>
type Case72 = Expect<Equal<keyof Client<{ in: { 'on time': {  }; name: undefined; [tag]: { [tag]: (() => 1)[]; toString: () => 1 } } }>, never>>
type Case73 = Expect<Equal<DebugDeep<Client<{ in: Routes3 }>>, { readonly in: { readonly 'a.b': () => Promise<1> } }>>
type Case74 = Expect<Equal<DebugDeep<Client<{ in: { _fare: () => 1; name: { fare: { length: () => 1; [mark]: () => 1; lastStop_: () => 1 }; 'first-class': { deck_: 'eu' }; length: symbol } } }>>, { readonly in: { readonly name: { readonly fare: { readonly length: () => Promise<1>; readonly lastStop_: () => Promise<1> } } } }>>
type Case75 = Expect<Equal<DebugDeep<Client<{ in: { in: { 'first-class': Routes4; valueOf: { lastStop_: () => 1; '': number }; constructor: Routes5 } } }>>, { readonly in: { readonly in: { readonly valueOf: { readonly lastStop_: () => Promise<1> } } } }>>
type Case76 = Expect<Equal<DebugDeep<Client<{ in: { id_: { 'on time': (() => 1)[]; port: { constructor: string; 'first-class': () => 1 } }; a_fare: { '': [() => 1]; seats_: () => 1 }; _deck: { then: { 'first-class': bigint }; [tag]: () => 1; a_deck: () => 1 } } }>>, { readonly in: { readonly id_: { readonly port: { readonly 'first-class': () => Promise<1> } }; readonly a_fare: { readonly seats_: () => Promise<1> } } }>>
