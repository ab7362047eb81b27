// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. ffb7b62334f1
import type { Equal, Expect } from '@type-challenges/utils'
import { type Client, connect } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
type DebugDeep<T> = T extends string | number | bigint | symbol | Function | Date | RegExp | Promise<unknown> | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown> ? T : T extends object ? { [Key in keyof T]: DebugDeep<T[Key]> } : T
declare const mark: unique symbol
interface Routes { [mark]: () => 1; length: [() => 1] }
declare const tag: unique symbol
interface Routes2 { 'a.b': () => 1; [tag]: { _id: {  }; then: () => 1 }; seats: {  } }
interface Routes3 { port: boolean }
interface Routes4 { seats_: readonly string[] }
interface Routes5 { [mark]: () => 1; 'a.b': { _lastStop: { a_id: () => 1; [mark]: number; a_lastStop: readonly string[] }; [mark]: () => 1 }; fare: () => 1 }

type Case1 = Expect<Equal<keyof Client<{ in: {  } }>, never>>
type Case2 = Expect<Equal<Client<{ hire(): any }>['hire'], () => Promise<any>>>
type Case3 = Expect<Equal<Client<{ hire(): void }>['hire'], () => Promise<void>>>
type Case4 = Expect<Equal<Client<{ hire(): never }>['hire'], () => Promise<never>>>
type Case5 = Expect<Equal<keyof Client<{ in: { x: {  } } }>, never>>
type Case6 = Expect<Equal<Client<{ hire(): number }>['hire'], () => Promise<number>>>
type Case7 = Expect<Equal<keyof Client<{ in: { '': 'eu' } }>, never>>
type Case8 = Expect<Equal<keyof Client<{ in: { in: {  } } }>, never>>
type Case9 = Expect<Equal<Client<{ hire(): unknown }>['hire'], () => Promise<unknown>>>
type Case10 = Expect<Equal<Client<{ hire(): string[] }>['hire'], () => Promise<string[]>>>
type Case11 = Expect<Equal<keyof Client<{ in: { _deck: {  } } }>, never>>
type Case12 = Expect<Equal<Client<{ hire(): Iterable<1> }>['hire'], () => Promise<Iterable<1>>>>
type Case13 = Expect<Equal<Client<{ hire(): PromiseLike<1> }>['hire'], () => Promise<1>>>
type Case14 = Expect<Equal<Client<{ hire(): Promise<boolean> }>['hire'], () => Promise<boolean>>>
type Case15 = Expect<Equal<Client<{ hire(session?: Date): any }>['hire'], () => Promise<any>>>
type Case16 = Expect<Equal<Client<{ hire: () => string | null }>['hire'], () => Promise<string | null>>>
type Case17 = Expect<Equal<Client<{ hire(session: Date): never }>['hire'], () => Promise<never>>>
type Case18 = Expect<Equal<Client<{ hire(): Promise<Promise<1>> }>['hire'], () => Promise<1>>>
type Case19 = Expect<Equal<Client<{ hire(session: Date): unknown }>['hire'], () => Promise<unknown>>>
type Case20 = Expect<Equal<Client<{ hire(session?: Date): boolean }>['hire'], () => Promise<boolean>>>
type Case21 = Expect<Equal<Client<{ hire: (session: Date) => number }>['hire'], () => Promise<number>>>
type Case22 = Expect<Equal<Client<{ hire(session: Date): 1 | Promise<2> }>['hire'], () => Promise<1 | 2>>>
type Case23 = Expect<Equal<Client<{ hire(session: Date, a: string[]): any }>['hire'], (a: string[]) => Promise<any>>>
type Case24 = Expect<Equal<Client<{ hire(session: Date, a?: boolean): void }>['hire'], (a?: boolean) => Promise<void>>>
type Case25 = Expect<Equal<DebugDeep<Client<{ in: { _seats: () => 1; x_: () => 1 } }>>, { readonly in: { readonly x_: () => Promise<1> } }>>
type Case26 = Expect<Equal<Client<{ hire(session: Date, a: string[]): boolean }>['hire'], (a: string[]) => Promise<boolean>>>
type Case27 = Expect<Equal<Client<{ hire(session: Date, a?: boolean): unknown }>['hire'], (a?: boolean) => Promise<unknown>>>
type Case28 = Expect<Equal<Client<{ hire(session?: Date, a?: number): unknown }>['hire'], (a?: number) => Promise<unknown>>>
type Case29 = Expect<Equal<DebugDeep<Client<{ in: { a_port: () => 1; deck_: () => 1 } }>>, { readonly in: { readonly a_port: () => Promise<1>; readonly deck_: () => Promise<1> } }>>
type Case30 = Expect<Equal<Client<{ hire: (session: Date, a?: string[]) => number }>['hire'], (a?: string[]) => Promise<number>>>
type Case31 = Expect<Exactly<Client<{ hire(session: Date, ...rest: boolean[]): never }>['hire'], (...rest: boolean[]) => Promise<never>>>
type Case32 = Expect<Equal<DebugDeep<Client<{ in: { id_: () => 1; lastStop: readonly [1] } }>>, { readonly in: { readonly id_: () => Promise<1> } }>>
type Case33 = Expect<Equal<Client<{ hire(session?: Date, a?: number): PromiseLike<1> }>['hire'], (a?: number) => Promise<1>>>
type Case34 = Expect<Equal<DebugDeep<Client<{ in: { id: { _fare: () => 1 }; name: () => 1 } }>>, { readonly in: { readonly name: () => Promise<1> } }>>
type Case35 = Expect<Equal<Client<{ hire(session: Date, a: number, b?: number): number }>['hire'], (a: number, b?: number) => Promise<number>>>
type Case36 = Expect<Equal<Client<{ hire(session: Date, a?: number): Promise<Promise<1>> }>['hire'], (a?: number) => Promise<1>>>
type Case37 = Expect<Exactly<Client<{ hire(session: Date, ...rest: number[]): string | null }>['hire'], (...rest: number[]) => Promise<string | null>>>
type Case38 = Expect<Exactly<Client<{ hire(session?: Date, ...rest: string[][]): Iterable<1> }>['hire'], (...rest: string[][]) => Promise<Iterable<1>>>>
type Case39 = Expect<Equal<Client<{ hire(session?: Date, a?: string | undefined): string[] }>['hire'], (a?: string | undefined) => Promise<string[]>>>
type Case40 = Expect<Equal<DebugDeep<Client<{ in: { fare_: symbol; deck: symbol; port_: () => 1 } }>>, { readonly in: { readonly port_: () => Promise<1> } }>>
type Case41 = Expect<Equal<keyof Client<{ in: { _port: { x: {  }; valueOf: () => 1; 'a.b': string } } }>, never>>
type Case42 = Expect<Equal<keyof Client<{ in: { lastStop: readonly [1]; port: 'eu'; a_deck: boolean } }>, never>>
type Case43 = Expect<Equal<DebugDeep<Client<{ in: { '': (() => 1)[]; valueOf: string; fare: () => 1 } }>>, { readonly in: { readonly fare: () => Promise<1> } }>>
type Case44 = Expect<Exactly<Client<{ hire(session: Date, a: number, ...rest: boolean[]): string[] }>['hire'], (a: number, ...rest: boolean[]) => Promise<string[]>>>
type Case45 = Expect<Exactly<Client<{ hire: (session?: Date, ...rest: boolean[]) => 1 | Promise<2> }>['hire'], (...rest: boolean[]) => Promise<1 | 2>>>
type Case46 = Expect<Equal<keyof Client<{ in: { in: { in: { in: { in: { in: { _deck: boolean } } } } } } }>, never>>
type Case47 = Expect<Equal<Client<{ hire(session?: Date, a?: number, b?: boolean): Promise<boolean> }>['hire'], (a?: number, b?: boolean) => Promise<boolean>>>
type Case48 = Expect<Exactly<Client<{ hire(session: Date, a?: string[], ...rest: number[]): Iterable<1> }>['hire'], (a?: string[], ...rest: number[]) => Promise<Iterable<1>>>>
type Case49 = Expect<Equal<Client<{ hire: (session: Date, a?: number, b?: number, c?: boolean) => never }>['hire'], (a?: number, b?: number, c?: boolean) => Promise<never>>>
type Case50 = Expect<Equal<DebugDeep<Client<{ in: { a_id: string; deck: { then: (() => 1)[] }; fare_: () => 1 } }>>, { readonly in: { readonly fare_: () => Promise<1> } }>>
type Case51 = Expect<Exactly<Client<{ hire(session: Date, a: string[], b: boolean, ...rest: boolean[]): any }>['hire'], (a: string[], b: boolean, ...rest: boolean[]) => Promise<any>>>
type Case52 = Expect<Equal<Client<{ hire: (session?: Date, a?: boolean, b?: boolean, c?: boolean) => void }>['hire'], (a?: boolean, b?: boolean, c?: boolean) => Promise<void>>>
type Case53 = Expect<Exactly<Client<{ hire(session?: Date, a?: boolean, ...rest: (string | undefined)[]): any }>['hire'], (a?: boolean, ...rest: (string | undefined)[]) => Promise<any>>>
type Case54 = Expect<Equal<Client<{ hire(session: Date, a: string[], b: string[], c: boolean): Promise<boolean> }>['hire'], (a: string[], b: string[], c: boolean) => Promise<boolean>>>
type Case55 = Expect<Equal<Client<{ hire: (session: Date, a: number, b?: string[], c?: number) => string | null }>['hire'], (a: number, b?: string[], c?: number) => Promise<string | null>>>
type Case56 = Expect<Equal<Client<{ hire: (session: Date, a: boolean, b: boolean) => AsyncGenerator<1 | 2, void> }>['hire'], (a: boolean, b: boolean) => AsyncIterable<1 | 2>>>
type Case57 = Expect<Equal<Client<{ hire: (session: Date, a?: boolean, b?: boolean) => AsyncIterableIterator<string[]> }>['hire'], (a?: boolean, b?: boolean) => AsyncIterable<string[]>>>
type Case58 = Expect<Equal<DebugDeep<Client<{ in: { in: { 'a.b': (() => 1)[]; '': { _x: { then: () => 1 }; fare: () => 1 } } } }>>, { readonly in: { readonly in: { readonly '': { readonly fare: () => Promise<1> } } } }>>
type Case59 = Expect<Equal<DebugDeep<Client<{ in: { '': () => 1; constructor: { constructor: readonly string[]; a_x: { a_deck: null } } } }>>, { readonly in: { readonly '': () => Promise<1> } }>>
type Case60 = Expect<Equal<Client<{ hire(session: Date, a: string | undefined, b: boolean, c?: string[]): Promise<AsyncIterable<1>> }>['hire'], (a: string | undefined, b: boolean, c?: string[]) => Promise<AsyncIterable<1>>>>
type Case61 = Expect<Equal<DebugDeep<Client<{ in: { in: { in: { in: { in: { in: { length: bigint; a_seats: number; name: () => 1 } } } } } } }>>, { readonly in: { readonly in: { readonly in: { readonly in: { readonly in: { readonly in: { readonly name: () => Promise<1> } } } } } } }>>
type Case62 = Expect<Exactly<Client<{ hire: (session: Date, a: number, b?: number, ...rest: (string | undefined)[]) => AsyncIterable<boolean> }>['hire'], (a: number, b?: number, ...rest: (string | undefined)[]) => AsyncIterable<boolean>>>
type Case63 = Expect<Equal<keyof Client<{ in: { in: Routes } }>, never>>
type Case64 = Expect<Equal<DebugDeep<Client<{ in: { _seats: symbol; then: { name: readonly [1]; valueOf: readonly string[]; then: () => 1 }; x: null } }>>, { readonly in: { readonly then: { readonly then: () => Promise<1> } } }>>
type Case65 = Expect<Equal<keyof Client<{ in: { seats_: 'eu'; valueOf: { _seats: () => 1; length: { deck: string }; '': { then: readonly string[] } }; '': null } }>, never>>
type Case66 = Expect<Equal<DebugDeep<Client<{ in: { a_id: { [mark]: () => 1; _port: boolean }; toString: () => 1; [mark]: {  } } }>>, { readonly in: { readonly toString: () => Promise<1> } }>>
type Case67 = Expect<Equal<keyof Client<{ in: { 'on time': {  }; name: undefined; [tag]: { [tag]: (() => 1)[]; toString: () => 1 } } }>, never>>
type Case68 = Expect<Equal<DebugDeep<Client<{ in: { in: { 'first-class': boolean; 'a.b': { [mark]: [() => 1] }; 'on time': () => 1 } } }>>, { readonly in: { readonly in: { readonly 'on time': () => Promise<1> } } }>>
type Case69 = Expect<Equal<keyof Client<{ in: { in: { 'on time': bigint; [tag]: { a_fare: readonly [1]; length: number; a_id: symbol } } } }>, never>>
type Case70 = Expect<Equal<DebugDeep<Client<{ in: Routes2 }>>, { readonly in: { readonly 'a.b': () => Promise<1> } }>>
type Case71 = Expect<Equal<DebugDeep<Client<{ in: { in: { 'first-class': Routes3; valueOf: { lastStop_: () => 1; '': number }; constructor: Routes4 } } }>>, { readonly in: { readonly in: { readonly valueOf: { readonly lastStop_: () => Promise<1> } } } }>>
type Case72 = Expect<Equal<DebugDeep<Client<{ in: { _deck: () => 1; 'first-class': { constructor: { x: 'eu'; _lastStop: symbol; constructor: () => 1 }; fare_: undefined; [tag]: () => 1 }; name: number } }>>, { readonly in: { readonly 'first-class': { readonly constructor: { readonly constructor: () => Promise<1> } } } }>>
type Case73 = Expect<Equal<DebugDeep<Client<{ in: { in: { length: { lastStop_: readonly [1]; '': () => 1; 'on time': 'eu' }; _fare: { [mark]: () => 1; toString: () => 1; _x: () => 1 }; port_: () => 1 } } }>>, { readonly in: { readonly in: { readonly length: { readonly '': () => Promise<1> }; readonly port_: () => Promise<1> } } }>>
type Case74 = Expect<Equal<DebugDeep<Client<{ in: Routes5 }>>, { readonly in: { readonly fare: () => Promise<1> } }>>
type Case75 = Expect<Equal<DebugDeep<Client<{ in: { id_: { 'on time': (() => 1)[]; port: { constructor: string; 'first-class': () => 1 } }; a_fare: { '': [() => 1]; seats_: () => 1 }; _deck: { then: { 'first-class': bigint }; [tag]: () => 1; a_deck: () => 1 } } }>>, { readonly in: { readonly id_: { readonly port: { readonly 'first-class': () => Promise<1> } }; readonly a_fare: { readonly seats_: () => Promise<1> } } }>>
