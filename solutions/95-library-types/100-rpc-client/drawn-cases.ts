// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. fd7c112120e9
import type { Equal, Expect } from '@type-challenges/utils'
import { type Client, connect } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
type DebugDeep<T> = T extends string | number | bigint | symbol | Function | Date | RegExp | Promise<unknown> | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown> ? T : T extends object ? { [Key in keyof T]: DebugDeep<T[Key]> } : T
declare const mark: unique symbol
interface Routes { a_seats: { lastStop: null; valueOf: () => 1; deck: () => 1 } }
interface Routes2 { [mark]: () => 1; length: [() => 1] }
declare const tag: unique symbol
interface Routes3 { 'a.b': () => 1; [tag]: { _id: {  }; then: () => 1 }; seats: {  } }
interface Routes4 { port: boolean }
interface Routes5 { seats_: readonly string[] }
interface Routes6 { [mark]: () => 1; 'a.b': { _lastStop: { a_id: () => 1; [mark]: number; a_lastStop: readonly string[] }; [mark]: () => 1 }; fare: () => 1 }

type Case1 = Expect<Equal<keyof Client<{ in: {  } }>, never>>
type Case2 = Expect<Equal<Client<{ hire(): any }>['hire'], () => Promise<any>>>
type Case3 = Expect<Equal<Client<{ hire(): void }>['hire'], () => Promise<void>>>
type Case4 = Expect<Equal<Client<{ hire(): never }>['hire'], () => Promise<never>>>
type Case5 = Expect<Equal<keyof Client<{ in: { x: {  } } }>, never>>
type Case6 = Expect<Equal<Client<{ hire(): number }>['hire'], () => Promise<number>>>
type Case7 = Expect<Equal<keyof Client<{ in: { '': 'eu' } }>, never>>
type Case8 = Expect<Equal<keyof Client<{ in: { in: {  } } }>, never>>
type Case9 = Expect<Equal<Client<{ hire(): unknown }>['hire'], () => Promise<unknown>>>
type Case10 = Expect<Equal<Client<{ hire: () => any }>['hire'], () => Promise<any>>>
type Case11 = Expect<Equal<Client<{ hire(): string[] }>['hire'], () => Promise<string[]>>>
type Case12 = Expect<Equal<Client<{ hire: () => never }>['hire'], () => Promise<never>>>
type Case13 = Expect<Equal<Client<{ hire(): Iterable<1> }>['hire'], () => Promise<Iterable<1>>>>
type Case14 = Expect<Equal<Client<{ hire: () => boolean }>['hire'], () => Promise<boolean>>>
type Case15 = Expect<Equal<Client<{ hire(): 1 | Promise<2> }>['hire'], () => Promise<1 | 2>>>
type Case16 = Expect<Equal<Client<{ hire(): PromiseLike<1> }>['hire'], () => Promise<1>>>
type Case17 = Expect<Equal<Client<{ hire(): Promise<boolean> }>['hire'], () => Promise<boolean>>>
type Case18 = Expect<Equal<Client<{ hire(session?: Date): any }>['hire'], () => Promise<any>>>
type Case19 = Expect<Equal<Client<{ hire: () => string | null }>['hire'], () => Promise<string | null>>>
type Case20 = Expect<Equal<Client<{ hire(session: Date): never }>['hire'], () => Promise<never>>>
type Case21 = Expect<Equal<Client<{ hire: () => 1 | Promise<2> }>['hire'], () => Promise<1 | 2>>>
type Case22 = Expect<Equal<Client<{ hire: () => PromiseLike<1> }>['hire'], () => Promise<1>>>
type Case23 = Expect<Equal<Client<{ hire(): Promise<Promise<1>> }>['hire'], () => Promise<1>>>
type Case24 = Expect<Equal<Client<{ hire(session: Date): unknown }>['hire'], () => Promise<unknown>>>
type Case25 = Expect<Equal<Client<{ hire(session?: Date): number }>['hire'], () => Promise<number>>>
type Case26 = Expect<Equal<Client<{ hire: (session: Date) => any }>['hire'], () => Promise<any>>>
type Case27 = Expect<Equal<Client<{ hire(session: Date): string[] }>['hire'], () => Promise<string[]>>>
type Case28 = Expect<Equal<Client<{ hire(session?: Date): boolean }>['hire'], () => Promise<boolean>>>
type Case29 = Expect<Equal<Client<{ hire(session?: Date): unknown }>['hire'], () => Promise<unknown>>>
type Case30 = Expect<Equal<Client<{ hire: (session: Date) => void }>['hire'], () => Promise<void>>>
type Case31 = Expect<Equal<Client<{ hire: (session?: Date) => any }>['hire'], () => Promise<any>>>
type Case32 = Expect<Equal<Client<{ hire(): AsyncIterable<boolean> }>['hire'], () => AsyncIterable<boolean>>>
type Case33 = Expect<Equal<Client<{ hire: (session?: Date) => void }>['hire'], () => Promise<void>>>
type Case34 = Expect<Equal<Client<{ hire: (session: Date) => number }>['hire'], () => Promise<number>>>
type Case35 = Expect<Equal<Client<{ hire: (session: Date) => boolean }>['hire'], () => Promise<boolean>>>
type Case36 = Expect<Equal<Client<{ hire: (session?: Date) => string[] }>['hire'], () => Promise<string[]>>>
type Case37 = Expect<Equal<Client<{ hire(): AsyncGenerator<1 | 2, void> }>['hire'], () => AsyncIterable<1 | 2>>>
type Case38 = Expect<Equal<Client<{ hire(session: Date): PromiseLike<1> }>['hire'], () => Promise<1>>>
type Case39 = Expect<Equal<Client<{ hire(session: Date, a: string[]): any }>['hire'], (a: string[]) => Promise<any>>>
type Case40 = Expect<Equal<Client<{ hire(session: Date, a?: boolean): void }>['hire'], (a?: boolean) => Promise<void>>>
type Case41 = Expect<Equal<DebugDeep<Client<{ in: { _seats: () => 1; x_: () => 1 } }>>, { readonly in: { readonly x_: () => Promise<1> } }>>
type Case42 = Expect<Equal<Client<{ hire(session: Date, a: string[]): boolean }>['hire'], (a: string[]) => Promise<boolean>>>
type Case43 = Expect<Equal<Client<{ hire(session?: Date, a?: number): unknown }>['hire'], (a?: number) => Promise<unknown>>>
type Case44 = Expect<Equal<keyof Client<{ in: { in: { _fare: {  }; _lastStop: {  } } } }>, never>>
type Case45 = Expect<Equal<keyof Client<{ in: { port_: { constructor: readonly [1] } } }>, never>>
type Case46 = Expect<Equal<Client<{ hire: (session: Date, a?: boolean) => never }>['hire'], (a?: boolean) => Promise<never>>>
type Case47 = Expect<Equal<Client<{ hire(session?: Date, a?: number): Iterable<1> }>['hire'], (a?: number) => Promise<Iterable<1>>>>
type Case48 = Expect<Equal<Client<{ hire: (session: Date, a?: string[]) => number }>['hire'], (a?: string[]) => Promise<number>>>
type Case49 = Expect<Exactly<Client<{ hire(session: Date, ...rest: boolean[]): never }>['hire'], (...rest: boolean[]) => Promise<never>>>
type Case50 = Expect<Equal<Client<{ hire: (session?: Date, a?: string[]) => boolean }>['hire'], (a?: string[]) => Promise<boolean>>>
type Case51 = Expect<Equal<Client<{ hire(session?: Date, a?: number): PromiseLike<1> }>['hire'], (a?: number) => Promise<1>>>
type Case52 = Expect<Equal<DebugDeep<Client<{ in: { id: { _fare: () => 1 }; name: () => 1 } }>>, { readonly in: { readonly name: () => Promise<1> } }>>
type Case53 = Expect<Equal<Client<{ hire(session: Date, a: boolean, b?: number): never }>['hire'], (a: boolean, b?: number) => Promise<never>>>
type Case54 = Expect<Equal<Client<{ hire(session: Date, a: number, b?: number): number }>['hire'], (a: number, b?: number) => Promise<number>>>
type Case55 = Expect<Equal<Client<{ hire(session: Date, a?: boolean, b?: boolean): void }>['hire'], (a?: boolean, b?: boolean) => Promise<void>>>
type Case56 = Expect<Exactly<Client<{ hire(session?: Date, ...rest: string[][]): string[] }>['hire'], (...rest: string[][]) => Promise<string[]>>>
type Case57 = Expect<Equal<Client<{ hire(session: Date, a?: number): Promise<Promise<1>> }>['hire'], (a?: number) => Promise<1>>>
type Case58 = Expect<Exactly<Client<{ hire(session: Date, ...rest: number[]): string | null }>['hire'], (...rest: number[]) => Promise<string | null>>>
type Case59 = Expect<Equal<DebugDeep<Client<{ in: { fare_: symbol; deck: symbol; port_: () => 1 } }>>, { readonly in: { readonly port_: () => Promise<1> } }>>
type Case60 = Expect<Equal<Client<{ hire(session?: Date, a?: string[], b?: boolean): unknown }>['hire'], (a?: string[], b?: boolean) => Promise<unknown>>>
type Case61 = Expect<Equal<Client<{ hire: (session?: Date, a?: string | undefined) => number }>['hire'], (a?: string | undefined) => Promise<number>>>
type Case62 = Expect<Equal<keyof Client<{ in: { _port: { x: {  }; valueOf: () => 1; 'a.b': string } } }>, never>>
type Case63 = Expect<Equal<keyof Client<{ in: { lastStop: readonly [1]; port: 'eu'; a_deck: boolean } }>, never>>
type Case64 = Expect<Exactly<Client<{ hire(session: Date, a: number, ...rest: boolean[]): string[] }>['hire'], (a: number, ...rest: boolean[]) => Promise<string[]>>>
type Case65 = Expect<Equal<Client<{ hire(session: Date, a: number, b?: string[]): 1 | Promise<2> }>['hire'], (a: number, b?: string[]) => Promise<1 | 2>>>
type Case66 = Expect<Exactly<Client<{ hire: (session?: Date, ...rest: boolean[]) => 1 | Promise<2> }>['hire'], (...rest: boolean[]) => Promise<1 | 2>>>
type Case67 = Expect<Equal<keyof Client<{ in: { in: { in: { in: { in: { in: { _deck: boolean } } } } } } }>, never>>
type Case68 = Expect<Equal<Client<{ hire(session?: Date, a?: number, b?: boolean): Promise<boolean> }>['hire'], (a?: number, b?: boolean) => Promise<boolean>>>
type Case69 = Expect<Exactly<Client<{ hire(session: Date, a?: string[], ...rest: number[]): Iterable<1> }>['hire'], (a?: string[], ...rest: number[]) => Promise<Iterable<1>>>>
type Case70 = Expect<Equal<DebugDeep<Client<{ in: { a_id: string; deck: { then: (() => 1)[] }; fare_: () => 1 } }>>, { readonly in: { readonly fare_: () => Promise<1> } }>>
type Case71 = Expect<Equal<Client<{ hire: (session: Date, a?: string | undefined, b?: boolean) => boolean }>['hire'], (a?: string | undefined, b?: boolean) => Promise<boolean>>>
type Case72 = Expect<Equal<Client<{ hire: (session?: Date, a?: boolean, b?: boolean, c?: boolean) => void }>['hire'], (a?: boolean, b?: boolean, c?: boolean) => Promise<void>>>
type Case73 = Expect<Exactly<Client<{ hire(session: Date, a: string[], b: number, ...rest: string[][]): never }>['hire'], (a: string[], b: number, ...rest: string[][]) => Promise<never>>>
type Case74 = Expect<Exactly<Client<{ hire(session?: Date, a?: boolean, ...rest: (string | undefined)[]): any }>['hire'], (a?: boolean, ...rest: (string | undefined)[]) => Promise<any>>>
type Case75 = Expect<Equal<DebugDeep<Client<{ in: { valueOf: {  }; 'on time': { toString: boolean }; id_: () => 1 } }>>, { readonly in: { readonly id_: () => Promise<1> } }>>
type Case76 = Expect<Equal<Client<{ hire: (session: Date, a: number, b?: string[], c?: number) => string | null }>['hire'], (a: number, b?: string[], c?: number) => Promise<string | null>>>
type Case77 = Expect<Equal<keyof Client<{ in: { 'first-class': { a_seats: readonly string[]; 'first-class': boolean } } }>, never>>
type Case78 = Expect<Equal<Client<{ hire(session: Date, a: number, b: string[]): AsyncIterableIterator<string[]> }>['hire'], (a: number, b: string[]) => AsyncIterable<string[]>>>
type Case79 = Expect<Equal<Client<{ hire(session: Date, a: number, b: string[], c: boolean): Promise<Promise<1>> }>['hire'], (a: number, b: string[], c: boolean) => Promise<1>>>
type Case80 = Expect<Equal<keyof Client<{ in: { _x: { [mark]: 'eu' }; lastStop_: {  } } }>, never>>
type Case81 = Expect<Equal<DebugDeep<Client<{ in: { in: { in: { in: { in: { in: { '': bigint; lastStop: () => 1 } } } } } } }>>, { readonly in: { readonly in: { readonly in: { readonly in: { readonly in: { readonly in: { readonly lastStop: () => Promise<1> } } } } } } }>>
type Case82 = Expect<Equal<DebugDeep<Client<{ in: { in: { 'a.b': (() => 1)[]; '': { _x: { then: () => 1 }; fare: () => 1 } } } }>>, { readonly in: { readonly in: { readonly '': { readonly fare: () => Promise<1> } } } }>>
type Case83 = Expect<Equal<Client<{ hire: (session: Date, a?: string[], b?: boolean, c?: string[]) => AsyncGenerator<1 | 2, void> }>['hire'], (a?: string[], b?: boolean, c?: string[]) => AsyncIterable<1 | 2>>>
type Case84 = Expect<Equal<DebugDeep<Client<{ in: { [mark]: () => 1; a_fare: () => 1; id_: [() => 1] } }>>, { readonly in: { readonly a_fare: () => Promise<1> } }>>
type Case85 = Expect<Equal<DebugDeep<Client<{ in: { '': () => 1; constructor: { constructor: readonly string[]; a_x: { a_deck: null } } } }>>, { readonly in: { readonly '': () => Promise<1> } }>>
type Case86 = Expect<Equal<Client<{ hire(session: Date, a: string | undefined, b: boolean, c?: string[]): Promise<AsyncIterable<1>> }>['hire'], (a: string | undefined, b: boolean, c?: string[]) => Promise<AsyncIterable<1>>>>
type Case87 = Expect<Exactly<Client<{ hire: (session: Date, a: number, b?: number, ...rest: (string | undefined)[]) => AsyncIterable<boolean> }>['hire'], (a: number, b?: number, ...rest: (string | undefined)[]) => AsyncIterable<boolean>>>
type Case88 = Expect<Equal<DebugDeep<Client<{ in: { in: Routes } }>>, { readonly in: { readonly in: { readonly a_seats: { readonly valueOf: () => Promise<1>; readonly deck: () => Promise<1> } } } }>>
type Case89 = Expect<Equal<keyof Client<{ in: { in: Routes2 } }>, never>>
type Case90 = Expect<Equal<DebugDeep<Client<{ in: { _seats: symbol; then: { name: readonly [1]; valueOf: readonly string[]; then: () => 1 }; x: null } }>>, { readonly in: { readonly then: { readonly then: () => Promise<1> } } }>>
type Case91 = Expect<Equal<keyof Client<{ in: { seats_: 'eu'; valueOf: { _seats: () => 1; length: { deck: string }; '': { then: readonly string[] } }; '': null } }>, never>>
type Case92 = Expect<Equal<DebugDeep<Client<{ in: { a_id: { [mark]: () => 1; _port: boolean }; toString: () => 1; [mark]: {  } } }>>, { readonly in: { readonly toString: () => Promise<1> } }>>
type Case93 = Expect<Equal<keyof Client<{ in: { 'on time': {  }; name: undefined; [tag]: { [tag]: (() => 1)[]; toString: () => 1 } } }>, never>>
type Case94 = Expect<Equal<DebugDeep<Client<{ in: { in: { 'first-class': boolean; 'a.b': { [mark]: [() => 1] }; 'on time': () => 1 } } }>>, { readonly in: { readonly in: { readonly 'on time': () => Promise<1> } } }>>
type Case95 = Expect<Equal<keyof Client<{ in: { in: { 'on time': bigint; [tag]: { a_fare: readonly [1]; length: number; a_id: symbol } } } }>, never>>
type Case96 = Expect<Equal<DebugDeep<Client<{ in: Routes3 }>>, { readonly in: { readonly 'a.b': () => Promise<1> } }>>
type Case97 = Expect<Equal<DebugDeep<Client<{ in: { _fare: () => 1; name: { fare: { length: () => 1; [mark]: () => 1; lastStop_: () => 1 }; 'first-class': { deck_: 'eu' }; length: symbol } } }>>, { readonly in: { readonly name: { readonly fare: { readonly length: () => Promise<1>; readonly lastStop_: () => Promise<1> } } } }>>
type Case98 = Expect<Equal<DebugDeep<Client<{ in: { in: { 'first-class': Routes4; valueOf: { lastStop_: () => 1; '': number }; constructor: Routes5 } } }>>, { readonly in: { readonly in: { readonly valueOf: { readonly lastStop_: () => Promise<1> } } } }>>
type Case99 = Expect<Equal<DebugDeep<Client<{ in: { _deck: () => 1; 'first-class': { constructor: { x: 'eu'; _lastStop: symbol; constructor: () => 1 }; fare_: undefined; [tag]: () => 1 }; name: number } }>>, { readonly in: { readonly 'first-class': { readonly constructor: { readonly constructor: () => Promise<1> } } } }>>
type Case100 = Expect<Equal<DebugDeep<Client<{ in: Routes6 }>>, { readonly in: { readonly fare: () => Promise<1> } }>>
type Case101 = Expect<Equal<DebugDeep<Client<{ in: { lastStop_: { 'a.b': { constructor: bigint; port_: () => 1; valueOf: () => 1 }; [mark]: bigint; deck_: () => 1 }; [mark]: { then: { 'a.b': () => 1 }; seats: () => 1; name: () => 1 }; a_port: readonly [1] } }>>, { readonly in: { readonly lastStop_: { readonly 'a.b': { readonly port_: () => Promise<1>; readonly valueOf: () => Promise<1> }; readonly deck_: () => Promise<1> } } }>>
type Case102 = Expect<Equal<DebugDeep<Client<{ in: { id_: { 'on time': (() => 1)[]; port: { constructor: string; 'first-class': () => 1 } }; a_fare: { '': [() => 1]; seats_: () => 1 }; _deck: { then: { 'first-class': bigint }; [tag]: () => 1; a_deck: () => 1 } } }>>, { readonly in: { readonly id_: { readonly port: { readonly 'first-class': () => Promise<1> } }; readonly a_fare: { readonly seats_: () => Promise<1> } } }>>
