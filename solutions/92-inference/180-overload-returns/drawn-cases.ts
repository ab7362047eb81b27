// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. b41a2ecedc93
import type { Equal, Expect } from '@type-challenges/utils'
import type { OverloadReturns } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
interface Locate { (a: readonly string[]): void }
interface Locate2 { (...a: string[]): unknown; (): boolean }
interface Locate3 { (a: string | undefined): string[]; (a: any): Date | null }
interface Locate4 { (a: string, b: number): undefined; (a: string): undefined }
interface Locate5 { (a: readonly string[]): boolean; (a: any): string; (): string }
interface Locate6 { (a: string, b: number): string; (...a: string[]): undefined; (a: string, b: number): number }
interface Locate7 { (a: readonly string[]): never; (a: readonly string[]): []; (a: number): never; (a: number): [] }

type Case1 = Expect<Equal<OverloadReturns<null>, never>>
type Case2 = Expect<Equal<OverloadReturns<never>, never>>
type Case3 = Expect<Equal<OverloadReturns<string>, never>>
type Case4 = Expect<Equal<OverloadReturns<unknown>, never>>
type Case5 = Expect<Equal<OverloadReturns<null | 1>, never>>
type Case6 = Expect<Equal<OverloadReturns<string[]>, never>>
type Case7 = Expect<Equal<OverloadReturns<undefined>, never>>
type Case8 = Expect<Equal<OverloadReturns<(() => [])>, [[]]>>
type Case9 = Expect<Equal<OverloadReturns<{ (): [] }>, [[]]>>
type Case10 = Expect<Equal<OverloadReturns<{ (): any }>, [any]>>
type Case11 = Expect<Equal<OverloadReturns<never | Date>, never>>
type Case12 = Expect<Equal<OverloadReturns<null | 1 | 2>, never>>
type Case13 = Expect<Equal<OverloadReturns<string[] | 2>, never>>
type Case14 = Expect<Equal<OverloadReturns<{ length: 1 }>, never>>
type Case15 = Expect<Equal<OverloadReturns<(() => number)>, [number]>>
type Case16 = Expect<Equal<OverloadReturns<(new () => Date)>, never>>
type Case17 = Expect<Equal<OverloadReturns<string[] | RegExp>, never>>
type Case18 = Expect<Equal<OverloadReturns<((a: any) => never)>, [never]>>
type Case19 = Expect<Equal<OverloadReturns<never | Date | RegExp>, never>>
type Case20 = Expect<Equal<OverloadReturns<undefined | 1 | RegExp>, never>>
type Case21 = Expect<Equal<OverloadReturns<{ (a: never): string }>, [string]>>
type Case22 = Expect<Equal<OverloadReturns<((a?: string) => undefined)>, [undefined]>>
type Case23 = Expect<Equal<OverloadReturns<(() => any) | (() => RegExp)>, [any] | [RegExp]>>
type Case24 = Expect<Equal<OverloadReturns<((a: number) => void) | null>, [void]>>
type Case25 = Expect<Equal<OverloadReturns<((a: string[]) => undefined)>, [undefined]>>
type Case26 = Expect<Equal<OverloadReturns<(new () => Date) | 1 | RegExp>, never>>
type Case27 = Expect<Equal<OverloadReturns<(() => undefined) & (() => [])>, [undefined, []]>>
type Case28 = Expect<Equal<OverloadReturns<{ (): Promise<1>; (): number }>, [Promise<1>, number]>>
type Case29 = Expect<Equal<OverloadReturns<{ (): unknown; (): Date | null }>, [unknown, Date | null]>>
type Case30 = Expect<Exactly<OverloadReturns<{ (...a: string[]): any } | null>, [any]>>
type Case31 = Expect<Equal<OverloadReturns<{ (): []; (): void; new (): Date }>, [[], void]>>
type Case32 = Expect<Equal<OverloadReturns<{ (a: any): []; (a: unknown): [] }>, [[], []]>>
type Case33 = Expect<Equal<OverloadReturns<{ (a: any): string; (a: any): [] }>, [string, []]>>
type Case34 = Expect<Equal<OverloadReturns<{ (a: never): []; version: string }>, [[]]>>
type Case35 = Expect<Equal<OverloadReturns<((a: string, b?: number) => boolean)>, [boolean]>>
type Case36 = Expect<Exactly<OverloadReturns<{ (...a: string[]): void; (): void }>, [void, void]>>
type Case37 = Expect<Equal<OverloadReturns<{ (a: string): []; (a: number): [] }>, [[], []]>>
type Case38 = Expect<Equal<OverloadReturns<((a: string, b?: number) => string[])>, [string[]]>>
type Case39 = Expect<Equal<OverloadReturns<{ (a?: string): []; (a: string[]): [] }>, [[], []]>>
type Case40 = Expect<Equal<OverloadReturns<{ (): []; (a: never): []; reset(): void }>, [[], []]>>
type Case41 = Expect<Equal<OverloadReturns<{ (a: string[]): never; (a: never): void }>, [never, void]>>
type Case42 = Expect<Equal<OverloadReturns<((a: number) => any) & ((a: string) => any)>, [any, any]>>
type Case43 = Expect<Equal<OverloadReturns<{ (a: never): boolean; (a: never): number }>, [boolean, number]>>
type Case44 = Expect<Equal<OverloadReturns<{ (a: unknown): Date | null; new (): Date }>, [Date | null]>>
type Case45 = Expect<Equal<OverloadReturns<{ (a: unknown): void; (a: string[]): void }>, [void, void]>>
type Case46 = Expect<Equal<OverloadReturns<((a: never) => void) & ((a: string) => void)>, [void, void]>>
type Case47 = Expect<Equal<OverloadReturns<{ (): boolean; (a?: string): []; (): unknown }>, [boolean, [], unknown]>>
type Case48 = Expect<Equal<OverloadReturns<{ (a: number): undefined; (a: number): never }>, [undefined, never]>>
type Case49 = Expect<Equal<OverloadReturns<{ (): string[]; (): string; (a?: string): boolean }>, [string[], string, boolean]>>
type Case50 = Expect<Equal<OverloadReturns<{ (a: string, b?: number): any; (a?: string): any }>, [any, any]>>
type Case51 = Expect<Equal<OverloadReturns<{ (a: string[]): any; (a: readonly string[]): any }>, [any, any]>>
type Case52 = Expect<Exactly<OverloadReturns<{ (...a: string[]): string[]; (...a: string[]): [] }>, [string[], []]>>
type Case53 = Expect<Equal<OverloadReturns<{ (a: any): void; (a?: string): void; (a: any): any }>, [void, void, any]>>
type Case54 = Expect<Equal<OverloadReturns<{ (a: readonly string[]): never; (a?: string): never }>, [never, never]>>
type Case55 = Expect<Equal<OverloadReturns<{ (a: never): string[]; reset(): void } | { length: 1 }>, [string[]]>>
type Case56 = Expect<Equal<OverloadReturns<{ (a: string, b?: number): undefined } | (() => RegExp)>, [undefined] | [RegExp]>>
type Case57 = Expect<Equal<OverloadReturns<Locate>, [void]>>
type Case58 = Expect<Equal<OverloadReturns<{ (a: string | undefined): []; (a: string, b?: number): [] }>, [[], []]>>
type Case59 = Expect<Equal<OverloadReturns<((a: string, b?: number) => Promise<1>) & ((a: string[]) => string)>, [Promise<1>, string]>>
type Case60 = Expect<Equal<OverloadReturns<((a: string[]) => never) & ((a: readonly string[]) => never) | null>, [never, never]>>
type Case61 = Expect<Equal<OverloadReturns<{ (a: any): number; (a: string, b?: number): number } | { length: 1 }>, [number, number]>>
type Case62 = Expect<Equal<OverloadReturns<{ (a: string, b: number): void; (a?: string): void } | (() => RegExp)>, [void, void] | [RegExp]>>
type Case63 = Expect<Equal<OverloadReturns<{ (a: number): never; (a: string | undefined): boolean; (a: number): boolean }>, [never, boolean, boolean]>>
type Case64 = Expect<Equal<OverloadReturns<{ (a: unknown): number; (a: unknown): []; (a: number): number; (a: number): [] }>, [number, [], number, []]>>
type Case65 = Expect<Equal<OverloadReturns<{ (a: unknown): Promise<1>; (a: string | undefined): Promise<1>; version: string }>, [Promise<1>, Promise<1>]>>
type Case66 = Expect<Exactly<OverloadReturns<Locate2 | { length: 1 }>, [unknown, boolean]>>
type Case67 = Expect<Equal<OverloadReturns<{ (a: string, b?: number): Date | null; (a: never): unknown; (a: unknown): unknown }>, [Date | null, unknown, unknown]>>
type Case68 = Expect<Equal<OverloadReturns<{ (): number; (): any; (a: any): Promise<1>; (a: number): Promise<1>; (): Promise<1> }>, [number, any, Promise<1>, Promise<1>, Promise<1>]>>
type Case69 = Expect<Equal<OverloadReturns<((a: any) => void) & ((a: any) => unknown) & ((a: string[]) => unknown) | { length: 1 }>, [void, unknown, unknown]>>
type Case70 = Expect<Exactly<OverloadReturns<{ (...a: string[]): string[]; (a: string): Date | null; (...a: string[]): Date | null }>, [string[], Date | null, Date | null]>>
type Case71 = Expect<Equal<OverloadReturns<{ (a?: string): string[]; (a?: string): Promise<1>; (a: number): string[] } | { length: 1 }>, [string[], Promise<1>, string[]]>>
type Case72 = Expect<Equal<OverloadReturns<Locate3 | null>, [string[], Date | null]>>
type Case73 = Expect<Equal<OverloadReturns<Locate4 | null>, [undefined, undefined]>>
type Case74 = Expect<Equal<OverloadReturns<{ (a?: string): number; (a: string): number; (a: string | undefined): number; version: string }>, [number, number, number]>>
type Case75 = Expect<Equal<OverloadReturns<Locate5 | null>, [boolean, string, string]>>
type Case76 = Expect<Equal<OverloadReturns<{ (a: never): unknown; (a: string | undefined): unknown; (a: readonly string[]): unknown } | (() => RegExp)>, [unknown, unknown, unknown] | [RegExp]>>
type Case77 = Expect<Equal<OverloadReturns<((a: string, b: number) => Date | null) & ((a: string, b: number) => []) & ((a: any) => Date | null) & ((a: any) => [])>, [Date | null, [], Date | null, []]>>
type Case78 = Expect<Exactly<OverloadReturns<Locate6>, [string, undefined, number]>>
type Case79 = Expect<Equal<OverloadReturns<Locate7>, [never, [], never, []]>>
type Case80 = Expect<Equal<OverloadReturns<{ (a: string): boolean; (a: never): boolean; (a: never): any; (a: number): any; (a: never): never; (a: string): never; new (): Date }>, [boolean, boolean, any, any, never, never]>>
type Case81 = Expect<Equal<OverloadReturns<{ (a: number): void; (a: number): string; (a: string, b?: number): string; (a: number): unknown; (a: string): string; version: string }>, [void, string, string, unknown, string]>>
type Case82 = Expect<Exactly<OverloadReturns<((a: string, b: number) => void) & (() => unknown) & (() => void) & (() => never) & ((a: string, b: number) => unknown) & ((...a: string[]) => never)>, [void, unknown, void, never, unknown, never]>>
type Case83 = Expect<Exactly<OverloadReturns<((...a: string[]) => any) & ((...a: string[]) => Promise<1>) & ((a: string | undefined) => any) & ((a: never) => boolean) & ((a: never) => Promise<1>)>, [any, Promise<1>, any, boolean, Promise<1>]>>
