// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. bf12d96ce98f
import type { Equal, Expect } from '@type-challenges/utils'
import type { OverloadReturns } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
interface Locate { (): never; (): unknown }
interface Locate2 { (...a: string[]): boolean }
interface Locate3 { (a: number): undefined }
interface Locate4 { (a: string, b?: number): string }
interface Locate5 { (...a: string[]): void; (a: string, b: number): any; (a: string): Date | null; (...a: string[]): Date | null }

type Case1 = Expect<Equal<OverloadReturns<null>, never>>
type Case2 = Expect<Equal<OverloadReturns<never>, never>>
type Case3 = Expect<Equal<OverloadReturns<string>, never>>
type Case4 = Expect<Equal<OverloadReturns<unknown>, never>>
type Case5 = Expect<Equal<OverloadReturns<never | 1>, never>>
type Case6 = Expect<Equal<OverloadReturns<never | 2>, never>>
type Case7 = Expect<Equal<OverloadReturns<undefined>, never>>
type Case8 = Expect<Equal<OverloadReturns<(() => [])>, [[]]>>
type Case9 = Expect<Equal<OverloadReturns<string | 1>, never>>
type Case10 = Expect<Equal<OverloadReturns<{ (): [] }>, [[]]>>
type Case11 = Expect<Equal<OverloadReturns<{ (): any }>, [any]>>
type Case12 = Expect<Equal<OverloadReturns<null | 1 | 2>, never>>
type Case13 = Expect<Equal<OverloadReturns<string[] | 2>, never>>
type Case14 = Expect<Equal<OverloadReturns<never | 2 | 1>, never>>
type Case15 = Expect<Equal<OverloadReturns<{ length: 1 }>, never>>
type Case16 = Expect<Equal<OverloadReturns<(() => number)>, [number]>>
type Case17 = Expect<Equal<OverloadReturns<never | RegExp>, never>>
type Case18 = Expect<Equal<OverloadReturns<string | RegExp>, never>>
type Case19 = Expect<Equal<OverloadReturns<null | 1 | RegExp>, never>>
type Case20 = Expect<Equal<OverloadReturns<null | RegExp | 1>, never>>
type Case21 = Expect<Equal<OverloadReturns<undefined | RegExp>, never>>
type Case22 = Expect<Equal<OverloadReturns<unknown | 2 | Date>, never>>
type Case23 = Expect<Equal<OverloadReturns<((a: any) => never)>, [never]>>
type Case24 = Expect<Equal<OverloadReturns<null | RegExp | Date>, never>>
type Case25 = Expect<Equal<OverloadReturns<undefined | 1 | Date>, never>>
type Case26 = Expect<Equal<OverloadReturns<never | Date | RegExp>, never>>
type Case27 = Expect<Equal<OverloadReturns<{ length: 1 } | 1 | 2>, never>>
type Case28 = Expect<Equal<OverloadReturns<string | RegExp | Date>, never>>
type Case29 = Expect<Equal<OverloadReturns<undefined | 1 | RegExp>, never>>
type Case30 = Expect<Equal<OverloadReturns<{ length: 1 } | RegExp>, never>>
type Case31 = Expect<Equal<OverloadReturns<((a: string[]) => never)>, [never]>>
type Case32 = Expect<Equal<OverloadReturns<(new () => Date) | 2 | 1>, never>>
type Case33 = Expect<Equal<OverloadReturns<{ (a: unknown): string }>, [string]>>
type Case34 = Expect<Equal<OverloadReturns<(new () => Date) | RegExp>, never>>
type Case35 = Expect<Equal<OverloadReturns<{ (a?: string): string[] }>, [string[]]>>
type Case36 = Expect<Equal<OverloadReturns<(() => any) | (() => RegExp)>, [any] | [RegExp]>>
type Case37 = Expect<Equal<OverloadReturns<((a: string[]) => undefined)>, [undefined]>>
type Case38 = Expect<Equal<OverloadReturns<(new () => Date) | 1 | RegExp>, never>>
type Case39 = Expect<Equal<OverloadReturns<(() => undefined) & (() => [])>, [undefined, []]>>
type Case40 = Expect<Equal<OverloadReturns<{ (): Promise<1>; (): number }>, [Promise<1>, number]>>
type Case41 = Expect<Exactly<OverloadReturns<((...a: string[]) => Promise<1>)>, [Promise<1>]>>
type Case42 = Expect<Equal<OverloadReturns<((a?: string) => boolean) | null>, [boolean]>>
type Case43 = Expect<Equal<OverloadReturns<(new () => Date) | RegExp | Date>, never>>
type Case44 = Expect<Equal<OverloadReturns<{ (): unknown; (): Date | null }>, [unknown, Date | null]>>
type Case45 = Expect<Exactly<OverloadReturns<{ (...a: string[]): any } | null>, [any]>>
type Case46 = Expect<Equal<OverloadReturns<{ (a: string, b?: number): any }>, [any]>>
type Case47 = Expect<Equal<OverloadReturns<{ (): []; (): void; new (): Date }>, [[], void]>>
type Case48 = Expect<Equal<OverloadReturns<{ (a: any): string; (a: any): [] }>, [string, []]>>
type Case49 = Expect<Equal<OverloadReturns<{ (a: never): []; version: string }>, [[]]>>
type Case50 = Expect<Equal<OverloadReturns<{ (a: string): []; (a: number): [] }>, [[], []]>>
type Case51 = Expect<Equal<OverloadReturns<{ (a?: string): []; (a: string[]): [] }>, [[], []]>>
type Case52 = Expect<Equal<OverloadReturns<{ (a: any): Promise<1>; (): Promise<1> }>, [Promise<1>, Promise<1>]>>
type Case53 = Expect<Equal<OverloadReturns<{ (a: unknown): never; (a: any): never }>, [never, never]>>
type Case54 = Expect<Equal<OverloadReturns<{ (): []; (a: never): []; reset(): void }>, [[], []]>>
type Case55 = Expect<Equal<OverloadReturns<((a: number) => any) & ((a: string) => any)>, [any, any]>>
type Case56 = Expect<Equal<OverloadReturns<{ (a: never): boolean; (a: never): number }>, [boolean, number]>>
type Case57 = Expect<Equal<OverloadReturns<((a: never) => void) & ((a: string) => void)>, [void, void]>>
type Case58 = Expect<Equal<OverloadReturns<{ (a: readonly string[]): []; (a: number): [] }>, [[], []]>>
type Case59 = Expect<Equal<OverloadReturns<Locate>, [never, unknown]>>
type Case60 = Expect<Equal<OverloadReturns<{ (): string[]; (): string; (a?: string): boolean }>, [string[], string, boolean]>>
type Case61 = Expect<Equal<OverloadReturns<{ (a: any): void; (a?: string): void; (a: any): any }>, [void, void, any]>>
type Case62 = Expect<Exactly<OverloadReturns<Locate2>, [boolean]>>
type Case63 = Expect<Equal<OverloadReturns<{ (a: never): string[]; reset(): void } | { length: 1 }>, [string[]]>>
type Case64 = Expect<Equal<OverloadReturns<{ (a: string, b: number): unknown; (a: never): unknown }>, [unknown, unknown]>>
type Case65 = Expect<Exactly<OverloadReturns<{ (...a: string[]): void; (a: string, b?: number): void }>, [void, void]>>
type Case66 = Expect<Equal<OverloadReturns<Locate3 | null>, [undefined]>>
type Case67 = Expect<Exactly<OverloadReturns<((a: string, b?: number) => []) & ((...a: string[]) => [])>, [[], []]>>
type Case68 = Expect<Equal<OverloadReturns<{ (a: any): unknown; (a: any): string; (a: never): unknown }>, [unknown, string, unknown]>>
type Case69 = Expect<Equal<OverloadReturns<{ (a: string | undefined): any; (a: readonly string[]): any }>, [any, any]>>
type Case70 = Expect<Equal<OverloadReturns<{ (a: readonly string[]): undefined; (a: unknown): undefined }>, [undefined, undefined]>>
type Case71 = Expect<Equal<OverloadReturns<{ (a: string): Promise<1>; (a: number): void } | (() => RegExp)>, [Promise<1>, void] | [RegExp]>>
type Case72 = Expect<Equal<OverloadReturns<{ (a?: string): number; (a?: string): Date | null; new (): Date }>, [number, Date | null]>>
type Case73 = Expect<Equal<OverloadReturns<((a: string, b?: number) => Promise<1>) & ((a: string[]) => string)>, [Promise<1>, string]>>
type Case74 = Expect<Equal<OverloadReturns<((a: string[]) => never) & ((a: readonly string[]) => never) | null>, [never, never]>>
type Case75 = Expect<Equal<OverloadReturns<{ (a: any): number; (a: string, b?: number): number } | { length: 1 }>, [number, number]>>
type Case76 = Expect<Equal<OverloadReturns<{ (a: string[]): Date | null; (): Date | null; reset(): void } | null>, [Date | null, Date | null]>>
type Case77 = Expect<Equal<OverloadReturns<{ (a?: string): boolean; (a: string, b?: number): boolean; new (): Date }>, [boolean, boolean]>>
type Case78 = Expect<Equal<OverloadReturns<Locate4 | { length: 1 }>, [string]>>
type Case79 = Expect<Equal<OverloadReturns<{ (a: unknown): number; (a: unknown): []; (a: number): number; (a: number): [] }>, [number, [], number, []]>>
type Case80 = Expect<Equal<OverloadReturns<{ (): void; (): undefined; (): boolean; (a: string): undefined; (a: never): undefined }>, [void, undefined, boolean, undefined, undefined]>>
type Case81 = Expect<Equal<OverloadReturns<((a: string) => unknown) & ((a: string) => boolean) & ((a: string | undefined) => unknown)>, [unknown, boolean, unknown]>>
type Case82 = Expect<Equal<OverloadReturns<((a?: string) => any) & ((a?: string) => void) & ((a: string | undefined) => undefined) | { length: 1 }>, [any, void, undefined]>>
type Case83 = Expect<Equal<OverloadReturns<((a: string, b: number) => Date | null) & ((a: string, b: number) => []) & ((a: any) => Date | null) & ((a: any) => [])>, [Date | null, [], Date | null, []]>>
type Case84 = Expect<Equal<OverloadReturns<{ (a: readonly string[]): void; (a: unknown): unknown; (a: readonly string[]): unknown; (a: string[]): void; reset(): void }>, [void, unknown, unknown, void]>>
type Case85 = Expect<Equal<OverloadReturns<{ (a: string): boolean; (a: never): boolean; (a: never): any; (a: number): any; (a: never): never; (a: string): never; new (): Date }>, [boolean, boolean, any, any, never, never]>>
type Case86 = Expect<Equal<OverloadReturns<((a: number) => string[]) & ((a: number) => boolean) & ((a: any) => number) & ((a: string, b: number) => number) & ((a: any) => string[])>, [string[], boolean, number, number, string[]]>>
type Case87 = Expect<Exactly<OverloadReturns<Locate5 | { length: 1 }>, [void, any, Date | null, Date | null]>>
type Case88 = Expect<Equal<OverloadReturns<((a: unknown) => string[]) & ((a: string | undefined) => void) & ((a: any) => void) & ((a: any) => string[]) & ((a: string | undefined) => string[]) & ((a: unknown) => void) | null>, [string[], void, void, string[], string[], void]>>
