// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 6a606cb0e47a
import type { Equal, Expect } from '@type-challenges/utils'
import type { OverloadReturns } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
interface Locate { (a: number): never }
interface Locate2 { (a: never): boolean }
interface Locate3 { (...a: string[]): any; (): any }
interface Locate4 { (a: any): number }
interface Locate5 { (a: never): void; (a: never): string }
interface Locate6 { (): string[]; (): void; (a: any): []; (): [] }
interface Locate7 { (a: number): unknown; (a: string, b?: number): unknown }
interface Locate8 { (a: readonly string[]): string[]; (a?: string): string[] }
interface Locate9 { (a: string[]): never; (a?: string): Date | null }
interface Locate10 { (a: string[]): void; (a: string, b?: number): undefined; (a: string[]): undefined; (): undefined }
interface Locate11 { (a: readonly string[]): undefined; (a: any): string; (a: readonly string[]): string }

type Case1 = Expect<Equal<OverloadReturns<null>, never>>
type Case2 = Expect<Equal<OverloadReturns<never>, never>>
type Case3 = Expect<Equal<OverloadReturns<string>, never>>
type Case4 = Expect<Equal<OverloadReturns<unknown>, never>>
type Case5 = Expect<Equal<OverloadReturns<(() => [])>, [[]]>>
type Case6 = Expect<Equal<OverloadReturns<(() => any)>, [any]>>
type Case7 = Expect<Equal<OverloadReturns<{ (): any }>, [any]>>
type Case8 = Expect<Equal<OverloadReturns<(() => void)>, [void]>>
type Case9 = Expect<Equal<OverloadReturns<{ (): void; (): [] }>, [void, []]>>
type Case10 = Expect<Equal<OverloadReturns<{ (a: number): number }>, [number]>>
type Case11 = Expect<Equal<OverloadReturns<((a: string) => string[])>, [string[]]>>
type Case12 = Expect<Equal<OverloadReturns<{ (a: unknown): unknown }>, [unknown]>>
type Case13 = Expect<Equal<OverloadReturns<{ (a?: string): boolean }>, [boolean]>>
type Case14 = Expect<Equal<OverloadReturns<{ (a?: string): [] } | null>, [[]]>>
type Case15 = Expect<Equal<OverloadReturns<{ (): unknown; (): undefined }>, [unknown, undefined]>>
type Case16 = Expect<Equal<OverloadReturns<{ (): any; (a: string[]): any }>, [any, any]>>
type Case17 = Expect<Equal<OverloadReturns<{ (a: string[]): number } | null>, [number]>>
type Case18 = Expect<Equal<OverloadReturns<{ (a: string | undefined): void }>, [void]>>
type Case19 = Expect<Equal<OverloadReturns<((a: string, b: number) => number)>, [number]>>
type Case20 = Expect<Equal<OverloadReturns<((a: string, b: number) => string)>, [string]>>
type Case21 = Expect<Equal<OverloadReturns<{ (a: never): any; (a: any): any }>, [any, any]>>
type Case22 = Expect<Equal<OverloadReturns<{ (a: string, b?: number): string }>, [string]>>
type Case23 = Expect<Equal<OverloadReturns<{ (a: string | undefined): unknown }>, [unknown]>>
type Case24 = Expect<Equal<OverloadReturns<{ (a: unknown): string; (): string }>, [string, string]>>
type Case25 = Expect<Equal<OverloadReturns<(() => Date | null) & (() => boolean)>, [Date | null, boolean]>>
type Case26 = Expect<Equal<OverloadReturns<{ (a: string): unknown; (): unknown }>, [unknown, unknown]>>
type Case27 = Expect<Equal<OverloadReturns<{ (a: any): []; (): []; new (): Date }>, [[], []]>>
type Case28 = Expect<Equal<OverloadReturns<{ (a: string): []; (a: string): boolean }>, [[], boolean]>>
type Case29 = Expect<Equal<OverloadReturns<{ (a: string): never; (a: never): never }>, [never, never]>>
type Case30 = Expect<Equal<OverloadReturns<{ (a: never): []; (a: never): Promise<1> }>, [[], Promise<1>]>>
type Case31 = Expect<Equal<OverloadReturns<((a: readonly string[]) => []) & (() => [])>, [[], []]>>
type Case32 = Expect<Equal<OverloadReturns<{ (a: never): boolean; (a: never): number }>, [boolean, number]>>
type Case33 = Expect<Equal<OverloadReturns<((a: never) => string) & ((a: never) => any)>, [string, any]>>
type Case34 = Expect<Equal<OverloadReturns<{ (a: any): string; (a: string[]): string[] }>, [string, string[]]>>
type Case35 = Expect<Equal<OverloadReturns<{ (a: string, b?: number): []; (a: any): [] }>, [[], []]>>
type Case36 = Expect<Equal<OverloadReturns<((a: string, b?: number) => Promise<1>) | null>, [Promise<1>]>>
type Case37 = Expect<Exactly<OverloadReturns<{ (a: string[]): void; (...a: string[]): void }>, [void, void]>>
type Case38 = Expect<Equal<OverloadReturns<{ (a?: string): void; (): void; reset(): void }>, [void, void]>>
type Case39 = Expect<Equal<OverloadReturns<((a: never) => undefined) & ((a: never) => void)>, [undefined, void]>>
type Case40 = Expect<Equal<OverloadReturns<{ (a: readonly string[]): any; version: string }>, [any]>>
type Case41 = Expect<Equal<OverloadReturns<((a: readonly string[]) => never) | { length: 1 }>, [never]>>
type Case42 = Expect<Equal<OverloadReturns<{ (a: string, b: number): any; (a: string): any }>, [any, any]>>
type Case43 = Expect<Equal<OverloadReturns<{ (a: string, b?: number): boolean; new (): Date }>, [boolean]>>
type Case44 = Expect<Equal<OverloadReturns<((a: string | undefined) => []) & ((a: number) => [])>, [[], []]>>
type Case45 = Expect<Equal<OverloadReturns<Locate | null>, [never]>>
type Case46 = Expect<Equal<OverloadReturns<Locate2 | null>, [boolean]>>
type Case47 = Expect<Equal<OverloadReturns<{ (a: number): any; (a?: string): any } | { length: 1 }>, [any, any]>>
type Case48 = Expect<Equal<OverloadReturns<(() => number) & (() => never) & ((a: unknown) => never)>, [number, never, never]>>
type Case49 = Expect<Equal<OverloadReturns<((a: never) => Date | null) & ((a: string) => Date | null)>, [Date | null, Date | null]>>
type Case50 = Expect<Exactly<OverloadReturns<{ (): any; (): []; (...a: string[]): [] } | (() => RegExp)>, [any, [], []] | [RegExp]>>
type Case51 = Expect<Exactly<OverloadReturns<Locate3>, [any, any]>>
type Case52 = Expect<Equal<OverloadReturns<{ (a: any): string; (a: string): any; (a: string): string }>, [string, any, string]>>
type Case53 = Expect<Exactly<OverloadReturns<{ (...a: string[]): number; (a: readonly string[]): number }>, [number, number]>>
type Case54 = Expect<Equal<OverloadReturns<{ (a: string | undefined): undefined; (a: unknown): unknown }>, [undefined, unknown]>>
type Case55 = Expect<Equal<OverloadReturns<Locate4 | (() => RegExp)>, [number] | [RegExp]>>
type Case56 = Expect<Equal<OverloadReturns<{ (a: never): undefined; (a: number): undefined; reset(): void }>, [undefined, undefined]>>
type Case57 = Expect<Equal<OverloadReturns<Locate5>, [void, string]>>
type Case58 = Expect<Equal<OverloadReturns<{ (a: number): string[]; (a: number): any; (a: unknown): string[] }>, [string[], any, string[]]>>
type Case59 = Expect<Equal<OverloadReturns<{ (a: string): Promise<1>; (a: never): never; (a: never): Promise<1> }>, [Promise<1>, never, Promise<1>]>>
type Case60 = Expect<Equal<OverloadReturns<Locate6>, [string[], void, [], []]>>
type Case61 = Expect<Exactly<OverloadReturns<{ (a: number): boolean; (a: unknown): boolean; (...a: string[]): boolean }>, [boolean, boolean, boolean]>>
type Case62 = Expect<Equal<OverloadReturns<{ (a: any): Promise<1>; (a: any): void; (a: string): void } | { length: 1 }>, [Promise<1>, void, void]>>
type Case63 = Expect<Equal<OverloadReturns<{ (a: string, b?: number): number; (a?: string): string; (a: any): string }>, [number, string, string]>>
type Case64 = Expect<Equal<OverloadReturns<{ (a: string, b: number): Date | null; (a: number): Date | null; (a: number): [] }>, [Date | null, Date | null, []]>>
type Case65 = Expect<Equal<OverloadReturns<Locate7>, [unknown, unknown]>>
type Case66 = Expect<Equal<OverloadReturns<Locate8 | null>, [string[], string[]]>>
type Case67 = Expect<Equal<OverloadReturns<Locate9 | { length: 1 }>, [never, Date | null]>>
type Case68 = Expect<Equal<OverloadReturns<{ (a: string, b?: number): never; (a?: string): never; (a: number): never } | (() => RegExp)>, [never, never, never] | [RegExp]>>
type Case69 = Expect<Equal<OverloadReturns<{ (a: readonly string[]): boolean; (a: string[]): boolean; (a: string | undefined): boolean }>, [boolean, boolean, boolean]>>
type Case70 = Expect<Equal<OverloadReturns<{ (a: string[]): unknown; (a: string, b: number): unknown; version: string } | (() => RegExp)>, [unknown, unknown] | [RegExp]>>
type Case71 = Expect<Equal<OverloadReturns<((a: never) => string[]) & ((a: never) => unknown) & ((a: never) => any) & ((a: string) => unknown)>, [string[], unknown, any, unknown]>>
type Case72 = Expect<Equal<OverloadReturns<{ (a: number): number; (a: unknown): string; (a: number): string; (a: unknown): number; reset(): void }>, [number, string, string, number]>>
type Case73 = Expect<Exactly<OverloadReturns<{ (): string; (...a: string[]): string; (a: string | undefined): string; (): undefined } | { length: 1 }>, [string, string, string, undefined]>>
type Case74 = Expect<Equal<OverloadReturns<{ (a: string): number; (a: string): any; (a: string | undefined): number; (a: string | undefined): any }>, [number, any, number, any]>>
type Case75 = Expect<Exactly<OverloadReturns<{ (a: string[]): string[]; (a: string, b: number): string[]; (...a: string[]): string[]; reset(): void }>, [string[], string[], string[]]>>
type Case76 = Expect<Equal<OverloadReturns<{ (a: any): undefined; (a: readonly string[]): never; (a: string | undefined): never; (a: any): string[] }>, [undefined, never, never, string[]]>>
type Case77 = Expect<Exactly<OverloadReturns<{ (a: unknown): Promise<1>; (...a: string[]): Promise<1>; (a: unknown): Date | null; reset(): void } | null>, [Promise<1>, Promise<1>, Date | null]>>
type Case78 = Expect<Equal<OverloadReturns<((a?: string) => Promise<1>) & ((a: string | undefined) => Promise<1>) & ((a: string, b: number) => Promise<1>)>, [Promise<1>, Promise<1>, Promise<1>]>>
type Case79 = Expect<Equal<OverloadReturns<{ (a: number): Promise<1>; (a: number): []; (a: string[]): number; (a: string[]): Promise<1>; (a: string[]): [] }>, [Promise<1>, [], number, Promise<1>, []]>>
type Case80 = Expect<Equal<OverloadReturns<((a: string, b: number) => never) & ((a: string, b: number) => []) & ((a: number) => never) & ((a: string[]) => [])>, [never, [], never, []]>>
type Case81 = Expect<Equal<OverloadReturns<Locate10>, [void, undefined, undefined, undefined]>>
type Case82 = Expect<Equal<OverloadReturns<{ (a: any): void; (a?: string): []; (a?: string): void; (a: any): []; (a: unknown): void; (a: unknown): []; version: string }>, [void, [], void, [], void, []]>>
type Case83 = Expect<Equal<OverloadReturns<{ (a: any): Date | null; (a?: string): unknown; (a: string[]): never; (a: string[]): unknown; (a: any): never } | { length: 1 }>, [Date | null, unknown, never, unknown, never]>>
type Case84 = Expect<Equal<OverloadReturns<Locate11 | (() => RegExp)>, [undefined, string, string] | [RegExp]>>
type Case85 = Expect<Exactly<OverloadReturns<((a: string) => undefined) & ((a?: string) => undefined) & ((...a: string[]) => undefined) & ((a?: string) => []) & ((a: string) => [])>, [undefined, undefined, undefined, [], []]>>
type Case86 = Expect<Equal<OverloadReturns<(() => string[]) & (() => Promise<1>) & ((a: readonly string[]) => void) & (() => void) & ((a: readonly string[]) => Promise<1>) & ((a: number) => void)>, [string[], Promise<1>, void, void, Promise<1>, void]>>
type Case87 = Expect<Equal<OverloadReturns<((a: string, b?: number) => Date | null) & ((a: readonly string[]) => Date | null) & ((a: readonly string[]) => unknown) & ((a: never) => Date | null) | { length: 1 }>, [Date | null, Date | null, unknown, Date | null]>>
