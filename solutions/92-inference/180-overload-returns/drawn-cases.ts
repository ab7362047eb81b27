// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. f9f767b13f19
import type { Equal, Expect } from '@type-challenges/utils'
import type { OverloadReturns } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
interface Locate { (a: unknown): any }
interface Locate2 { (a: string[]): any; (a: string[]): void }
interface Locate3 { (): string[]; (): void; (a: any): []; (): [] }
interface Locate4 { (a: string | undefined): string[]; (a: any): Date | null }
interface Locate5 { (a: any): unknown; (a: string): Promise<1>; (a: any): Promise<1> }
interface Locate6 { (a?: string): number; (a: string, b: number): number }
interface Locate7 { (a: string | undefined): string; (a: string): string; (a: string, b: number): string }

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
type Case30 = Expect<Equal<OverloadReturns<{ (a: unknown): void }>, [void]>>
type Case31 = Expect<Equal<OverloadReturns<{ length: 1 } | RegExp>, never>>
type Case32 = Expect<Exactly<OverloadReturns<((...a: string[]) => [])>, [[]]>>
type Case33 = Expect<Equal<OverloadReturns<(new () => Date) | 2 | 1>, never>>
type Case34 = Expect<Equal<OverloadReturns<(new () => Date) | RegExp>, never>>
type Case35 = Expect<Equal<OverloadReturns<((a?: string) => undefined)>, [undefined]>>
type Case36 = Expect<Equal<OverloadReturns<(() => any) | (() => RegExp)>, [any] | [RegExp]>>
type Case37 = Expect<Equal<OverloadReturns<((a: number) => void) | null>, [void]>>
type Case38 = Expect<Equal<OverloadReturns<(new () => Date) | 1 | RegExp>, never>>
type Case39 = Expect<Equal<OverloadReturns<(() => undefined) & (() => [])>, [undefined, []]>>
type Case40 = Expect<Equal<OverloadReturns<{ (): Promise<1>; (): number }>, [Promise<1>, number]>>
type Case41 = Expect<Equal<OverloadReturns<{ (a: number): unknown } | null>, [unknown]>>
type Case42 = Expect<Equal<OverloadReturns<(new () => Date) | RegExp | Date>, never>>
type Case43 = Expect<Equal<OverloadReturns<{ (): unknown; (): Date | null }>, [unknown, Date | null]>>
type Case44 = Expect<Exactly<OverloadReturns<{ (...a: string[]): any } | null>, [any]>>
type Case45 = Expect<Equal<OverloadReturns<{ (a: any): string; (a: any): [] }>, [string, []]>>
type Case46 = Expect<Equal<OverloadReturns<{ (a: string, b: number): unknown }>, [unknown]>>
type Case47 = Expect<Exactly<OverloadReturns<((...a: string[]) => []) & (() => [])>, [[], []]>>
type Case48 = Expect<Equal<OverloadReturns<{ (a: any): void; (a: number): void }>, [void, void]>>
type Case49 = Expect<Equal<OverloadReturns<{ (a: unknown): []; (a: string): [] }>, [[], []]>>
type Case50 = Expect<Equal<OverloadReturns<{ (a?: string): unknown; new (): Date }>, [unknown]>>
type Case51 = Expect<Equal<OverloadReturns<{ (): []; (a: never): []; reset(): void }>, [[], []]>>
type Case52 = Expect<Equal<OverloadReturns<((a?: string) => unknown) | (() => RegExp)>, [unknown] | [RegExp]>>
type Case53 = Expect<Equal<OverloadReturns<((a: readonly string[]) => []) & (() => [])>, [[], []]>>
type Case54 = Expect<Equal<OverloadReturns<((a: string) => any) & ((a: number) => any)>, [any, any]>>
type Case55 = Expect<Equal<OverloadReturns<((a: never) => void) & ((a: string) => void)>, [void, void]>>
type Case56 = Expect<Equal<OverloadReturns<Locate>, [any]>>
type Case57 = Expect<Exactly<OverloadReturns<{ (...a: string[]): boolean; version: string }>, [boolean]>>
type Case58 = Expect<Equal<OverloadReturns<{ (a: number): undefined; (a: number): never }>, [undefined, never]>>
type Case59 = Expect<Equal<OverloadReturns<{ (a: unknown): never; (): never; (): string }>, [never, never, string]>>
type Case60 = Expect<Equal<OverloadReturns<((a: number) => boolean) & ((a?: string) => boolean)>, [boolean, boolean]>>
type Case61 = Expect<Equal<OverloadReturns<{ (a: unknown): Promise<1>; (a: number): Promise<1> }>, [Promise<1>, Promise<1>]>>
type Case62 = Expect<Equal<OverloadReturns<{ (a: never): string[]; reset(): void } | { length: 1 }>, [string[]]>>
type Case63 = Expect<Equal<OverloadReturns<{ (a: string | undefined): any; (a: readonly string[]): any }>, [any, any]>>
type Case64 = Expect<Equal<OverloadReturns<((a: never) => []) & ((a: never) => number) & ((a: any) => [])>, [[], number, []]>>
type Case65 = Expect<Equal<OverloadReturns<((a: string, b?: number) => string) & ((a?: string) => string)>, [string, string]>>
type Case66 = Expect<Equal<OverloadReturns<((a: string, b: number) => any) & ((a: string, b?: number) => any)>, [any, any]>>
type Case67 = Expect<Equal<OverloadReturns<{ (a?: string): []; (a: string, b?: number): [] } | (() => RegExp)>, [[], []] | [RegExp]>>
type Case68 = Expect<Equal<OverloadReturns<((a: string[]) => never) & ((a: readonly string[]) => never) | null>, [never, never]>>
type Case69 = Expect<Equal<OverloadReturns<{ (a: string[]): undefined; (a: unknown): undefined; new (): Date }>, [undefined, undefined]>>
type Case70 = Expect<Equal<OverloadReturns<Locate2>, [any, void]>>
type Case71 = Expect<Equal<OverloadReturns<Locate3>, [string[], void, [], []]>>
type Case72 = Expect<Equal<OverloadReturns<{ (a: unknown): Date | null; (a: string[]): Date | null; version: string }>, [Date | null, Date | null]>>
type Case73 = Expect<Equal<OverloadReturns<{ (a: string): undefined; (a: string, b?: number): number; version: string }>, [undefined, number]>>
type Case74 = Expect<Equal<OverloadReturns<{ (): void; (): undefined; (): boolean; (a: string): undefined; (a: never): undefined }>, [void, undefined, boolean, undefined, undefined]>>
type Case75 = Expect<Equal<OverloadReturns<Locate4 | null>, [string[], Date | null]>>
type Case76 = Expect<Equal<OverloadReturns<Locate5>, [unknown, Promise<1>, Promise<1>]>>
type Case77 = Expect<Equal<OverloadReturns<{ (a: number): boolean; (a: number): never; (a: readonly string[]): boolean } | { length: 1 }>, [boolean, never, boolean]>>
type Case78 = Expect<Equal<OverloadReturns<Locate6 | { length: 1 }>, [number, number]>>
type Case79 = Expect<Equal<OverloadReturns<((a: string[]) => Promise<1>) & ((a: readonly string[]) => Promise<1>) & ((a: string[]) => string[])>, [Promise<1>, Promise<1>, string[]]>>
type Case80 = Expect<Exactly<OverloadReturns<{ (...a: string[]): never; (a: string, b?: number): void; (): never; (a: string, b?: number): string[] }>, [never, void, never, string[]]>>
type Case81 = Expect<Equal<OverloadReturns<Locate7>, [string, string, string]>>
type Case82 = Expect<Equal<OverloadReturns<((a: string, b: number) => Date | null) & ((a: string, b: number) => []) & ((a: any) => Date | null) & ((a: any) => [])>, [Date | null, [], Date | null, []]>>
type Case83 = Expect<Equal<OverloadReturns<((a: number) => number) & ((a: number) => never) & ((a: number) => []) & ((a: string[]) => []) & ((a: string[]) => number)>, [number, never, [], [], number]>>
type Case84 = Expect<Equal<OverloadReturns<{ (a: readonly string[]): void; (a: unknown): unknown; (a: readonly string[]): unknown; (a: string[]): void; reset(): void }>, [void, unknown, unknown, void]>>
type Case85 = Expect<Equal<OverloadReturns<{ (a: string, b: number): []; (a: never): any; (a?: string): unknown; (a: string, b: number): any; new (): Date } | (() => RegExp)>, [[], any, unknown, any] | [RegExp]>>
type Case86 = Expect<Equal<OverloadReturns<((a: string) => number) & ((a: string[]) => boolean) & ((a: unknown) => number) & ((a: string[]) => number) & ((a: string) => boolean)>, [number, boolean, number, number, boolean]>>
type Case87 = Expect<Equal<OverloadReturns<{ (a?: string): never; (a?: string): string[]; (a: never): string[]; (a: string): []; (a: never): []; (a?: string): [] } | { length: 1 }>, [never, string[], string[], [], [], []]>>
type Case88 = Expect<Equal<OverloadReturns<((a?: string) => boolean) & ((a: string | undefined) => boolean) & ((a?: string) => Promise<1>) & ((a: string | undefined) => Date | null) & ((a: never) => boolean) & ((a: never) => Promise<1>)>, [boolean, boolean, Promise<1>, Date | null, boolean, Promise<1>]>>
