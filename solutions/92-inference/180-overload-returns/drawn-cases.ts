// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 9633e65fc894
import type { Equal, Expect } from '@type-challenges/utils'
import type { OverloadReturns } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
interface Locate { (): never; (): unknown }
interface Locate2 { (a: never): Date | null }
interface Locate3 { (a: number): undefined }
interface Locate4 { (...a: string[]): unknown; (): boolean }
interface Locate5 { (a: number): unknown; (a: number): string[]; (a: string[]): string[] }
interface Locate6 { (a: readonly string[]): boolean; (a: any): string; (): string }
interface Locate7 { (a: any): string; (a: unknown): any; (a: any): number; (a: unknown): string }
interface Locate8 { (a: string, b: number): any; (a: any): any; (a: readonly string[]): any }
interface Locate9 { (a: string | undefined): string; (a: string): string; (a: string, b: number): string }

type Case1 = Expect<Equal<OverloadReturns<null>, never>>
type Case2 = Expect<Equal<OverloadReturns<never>, never>>
type Case3 = Expect<Equal<OverloadReturns<string>, never>>
type Case4 = Expect<Equal<OverloadReturns<unknown>, never>>
type Case5 = Expect<Equal<OverloadReturns<never | 1>, never>>
type Case6 = Expect<Equal<OverloadReturns<undefined>, never>>
type Case7 = Expect<Equal<OverloadReturns<(() => [])>, [[]]>>
type Case8 = Expect<Equal<OverloadReturns<string | 1>, never>>
type Case9 = Expect<Equal<OverloadReturns<{ (): [] }>, [[]]>>
type Case10 = Expect<Equal<OverloadReturns<{ (): any }>, [any]>>
type Case11 = Expect<Equal<OverloadReturns<null | 1 | 2>, never>>
type Case12 = Expect<Equal<OverloadReturns<string[] | 2>, never>>
type Case13 = Expect<Equal<OverloadReturns<never | 2 | 1>, never>>
type Case14 = Expect<Equal<OverloadReturns<{ length: 1 }>, never>>
type Case15 = Expect<Equal<OverloadReturns<(() => number)>, [number]>>
type Case16 = Expect<Equal<OverloadReturns<never | RegExp>, never>>
type Case17 = Expect<Equal<OverloadReturns<string | RegExp>, never>>
type Case18 = Expect<Equal<OverloadReturns<never | Date | 1>, never>>
type Case19 = Expect<Equal<OverloadReturns<unknown | 2 | Date>, never>>
type Case20 = Expect<Equal<OverloadReturns<((a: any) => never)>, [never]>>
type Case21 = Expect<Equal<OverloadReturns<never | Date | RegExp>, never>>
type Case22 = Expect<Equal<OverloadReturns<undefined | 1 | RegExp>, never>>
type Case23 = Expect<Equal<OverloadReturns<((a: never) => string[])>, [string[]]>>
type Case24 = Expect<Equal<OverloadReturns<((a: string) => unknown)>, [unknown]>>
type Case25 = Expect<Equal<OverloadReturns<((a?: string) => number)>, [number]>>
type Case26 = Expect<Equal<OverloadReturns<(new () => Date) | 2 | 1>, never>>
type Case27 = Expect<Equal<OverloadReturns<{ (a?: string): string[] }>, [string[]]>>
type Case28 = Expect<Equal<OverloadReturns<{ (a: string): Promise<1> }>, [Promise<1>]>>
type Case29 = Expect<Equal<OverloadReturns<{ (a: any): void; (): void }>, [void, void]>>
type Case30 = Expect<Equal<OverloadReturns<{ (a: unknown): Date | null }>, [Date | null]>>
type Case31 = Expect<Equal<OverloadReturns<(() => undefined) & (() => [])>, [undefined, []]>>
type Case32 = Expect<Equal<OverloadReturns<{ (): Promise<1>; (): number }>, [Promise<1>, number]>>
type Case33 = Expect<Exactly<OverloadReturns<{ (...a: string[]): any } | null>, [any]>>
type Case34 = Expect<Equal<OverloadReturns<{ (a: any): string; (a: any): [] }>, [string, []]>>
type Case35 = Expect<Equal<OverloadReturns<{ (a: string, b: number): unknown }>, [unknown]>>
type Case36 = Expect<Equal<OverloadReturns<{ (a: string): []; (a: number): [] }>, [[], []]>>
type Case37 = Expect<Equal<OverloadReturns<{ (a: unknown): []; (a: number): [] }>, [[], []]>>
type Case38 = Expect<Equal<OverloadReturns<{ (a: any): unknown; (a: any): never }>, [unknown, never]>>
type Case39 = Expect<Equal<OverloadReturns<{ (a: number): boolean; reset(): void }>, [boolean]>>
type Case40 = Expect<Equal<OverloadReturns<{ (a?: string): []; (a: string[]): [] }>, [[], []]>>
type Case41 = Expect<Equal<OverloadReturns<{ (): []; (a: never): []; reset(): void }>, [[], []]>>
type Case42 = Expect<Equal<OverloadReturns<{ (a: unknown): boolean } | (() => RegExp)>, [boolean] | [RegExp]>>
type Case43 = Expect<Equal<OverloadReturns<((a: readonly string[]) => []) & (() => [])>, [[], []]>>
type Case44 = Expect<Equal<OverloadReturns<((a: never) => void) & ((a: string) => void)>, [void, void]>>
type Case45 = Expect<Exactly<OverloadReturns<((...a: string[]) => any) & ((a: any) => any)>, [any, any]>>
type Case46 = Expect<Equal<OverloadReturns<Locate>, [never, unknown]>>
type Case47 = Expect<Equal<OverloadReturns<{ (): string[]; (): string; (a?: string): boolean }>, [string[], string, boolean]>>
type Case48 = Expect<Equal<OverloadReturns<{ (a: string[]): undefined; (a: never): undefined }>, [undefined, undefined]>>
type Case49 = Expect<Equal<OverloadReturns<Locate2>, [Date | null]>>
type Case50 = Expect<Equal<OverloadReturns<{ (a: readonly string[]): void; new (): Date } | null>, [void]>>
type Case51 = Expect<Equal<OverloadReturns<{ (a: unknown): Promise<1>; (a: number): Promise<1> }>, [Promise<1>, Promise<1>]>>
type Case52 = Expect<Equal<OverloadReturns<((a: string, b?: number) => any) & ((a: string) => any)>, [any, any]>>
type Case53 = Expect<Equal<OverloadReturns<{ (a: number): any; (a?: string): any } | { length: 1 }>, [any, any]>>
type Case54 = Expect<Equal<OverloadReturns<{ (a?: string): string[]; new (): Date } | { length: 1 }>, [string[]]>>
type Case55 = Expect<Equal<OverloadReturns<Locate3 | null>, [undefined]>>
type Case56 = Expect<Equal<OverloadReturns<((a: string, b: number) => never) & ((a: unknown) => never)>, [never, never]>>
type Case57 = Expect<Equal<OverloadReturns<{ (a: string | undefined): []; (a: string, b?: number): [] }>, [[], []]>>
type Case58 = Expect<Equal<OverloadReturns<((a: never) => []) & ((a: never) => number) & ((a: any) => [])>, [[], number, []]>>
type Case59 = Expect<Equal<OverloadReturns<((a?: string) => never) & ((a: string, b?: number) => string[])>, [never, string[]]>>
type Case60 = Expect<Equal<OverloadReturns<((a: string[]) => void) & ((a: string) => never) | (() => RegExp)>, [void, never] | [RegExp]>>
type Case61 = Expect<Equal<OverloadReturns<{ (a: unknown): undefined; (a: string): string[]; reset(): void }>, [undefined, string[]]>>
type Case62 = Expect<Equal<OverloadReturns<((a: string, b?: number) => Promise<1>) & ((a: string[]) => string)>, [Promise<1>, string]>>
type Case63 = Expect<Equal<OverloadReturns<((a: string[]) => never) & ((a: readonly string[]) => never) | null>, [never, never]>>
type Case64 = Expect<Equal<OverloadReturns<{ (a: string, b: number): never; (a: number): never; new (): Date }>, [never, never]>>
type Case65 = Expect<Equal<OverloadReturns<{ (a: number): number; (a: number): []; (a: any): []; (a: any): number }>, [number, [], [], number]>>
type Case66 = Expect<Equal<OverloadReturns<{ (a: any): string[]; (a: string, b: number): unknown; (a: any): unknown }>, [string[], unknown, unknown]>>
type Case67 = Expect<Equal<OverloadReturns<{ (a: string): undefined; (a: string, b?: number): number; version: string }>, [undefined, number]>>
type Case68 = Expect<Equal<OverloadReturns<{ (): Date | null; (a: number): Date | null; version: string } | (() => RegExp)>, [Date | null, Date | null] | [RegExp]>>
type Case69 = Expect<Equal<OverloadReturns<{ (a: string[]): unknown; (a?: string): unknown; new (): Date } | (() => RegExp)>, [unknown, unknown] | [RegExp]>>
type Case70 = Expect<Exactly<OverloadReturns<Locate4 | { length: 1 }>, [unknown, boolean]>>
type Case71 = Expect<Exactly<OverloadReturns<((...a: string[]) => void) & ((...a: string[]) => string) & ((a: number) => string)>, [void, string, string]>>
type Case72 = Expect<Equal<OverloadReturns<{ (a: string | undefined): boolean; (a: string | undefined): void } | { length: 1 }>, [boolean, void]>>
type Case73 = Expect<Equal<OverloadReturns<{ (a: string, b?: number): Date | null; (a: never): unknown; (a: unknown): unknown }>, [Date | null, unknown, unknown]>>
type Case74 = Expect<Exactly<OverloadReturns<{ (...a: string[]): string[]; (a: string): Date | null; (...a: string[]): Date | null }>, [string[], Date | null, Date | null]>>
type Case75 = Expect<Equal<OverloadReturns<(() => number) & ((a: string, b: number) => number) & ((a: string, b: number) => undefined)>, [number, number, undefined]>>
type Case76 = Expect<Equal<OverloadReturns<{ (): boolean; (): unknown; (): any; (a: string[]): boolean; (a: string[]): any; reset(): void }>, [boolean, unknown, any, boolean, any]>>
type Case77 = Expect<Equal<OverloadReturns<Locate5>, [unknown, string[], string[]]>>
type Case78 = Expect<Equal<OverloadReturns<Locate6 | null>, [boolean, string, string]>>
type Case79 = Expect<Equal<OverloadReturns<Locate7>, [string, any, number, string]>>
type Case80 = Expect<Equal<OverloadReturns<{ (a: string | undefined): any; (a: string | undefined): undefined; (a: any): undefined } | { length: 1 }>, [any, undefined, undefined]>>
type Case81 = Expect<Equal<OverloadReturns<Locate8 | null>, [any, any, any]>>
type Case82 = Expect<Equal<OverloadReturns<Locate9>, [string, string, string]>>
type Case83 = Expect<Equal<OverloadReturns<((a: string, b: number) => Date | null) & ((a: string, b: number) => []) & ((a: any) => Date | null) & ((a: any) => [])>, [Date | null, [], Date | null, []]>>
type Case84 = Expect<Equal<OverloadReturns<{ (): boolean; (a: string): boolean; (a: string, b?: number): []; (a: string): number; (a: string, b?: number): boolean }>, [boolean, boolean, [], number, boolean]>>
type Case85 = Expect<Equal<OverloadReturns<{ (a: any): void; (a: any): Promise<1>; (a?: string): void; (a: any): []; (a: string, b: number): void; (a?: string): [] }>, [void, Promise<1>, void, [], void, []]>>
type Case86 = Expect<Exactly<OverloadReturns<((...a: string[]) => any) & ((...a: string[]) => Promise<1>) & ((a: string | undefined) => any) & ((a: never) => boolean) & ((a: never) => Promise<1>)>, [any, Promise<1>, any, boolean, Promise<1>]>>
type Case87 = Expect<Equal<OverloadReturns<((a: string) => void) & ((a: never) => void) & ((a: string, b: number) => never) & ((a: string) => string) & ((a: string) => never) & ((a: never) => never) | null>, [void, void, never, string, never, never]>>
