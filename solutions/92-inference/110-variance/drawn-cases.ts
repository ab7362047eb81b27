// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. a1d7a8a03885
import type { Equal, Expect } from '@type-challenges/utils'
import type { Cell, Consumer, Producer } from './template'

declare class Hopper { take(): 'jar' }
declare class Hopper2 { take(): unknown }
declare class Hopper3 { put(item: true): void }
declare class Hopper4 { take(): true; put(item: true): void }
declare class Hopper5 { take(): string; put(item: string): void }
declare class Hopper6 { put(item: string | undefined): void }
declare class Hopper7 { take(): string | number }
declare class Hopper8 { take(): 'jar'; put(item: 'jar'): void }
declare class Hopper9 { take(): unknown; put(item: unknown): void }
declare class Hopper10 { take(): { grams: number; deposit: number } }
declare class Hopper11 { take(): { grams?: number } }

type Case1 = Expect<Equal<keyof Cell<true>, 'take' | 'put'>>
type Case2 = Expect<Equal<keyof Cell<'jar'>, 'take' | 'put'>>
type Case3 = Expect<Equal<keyof Cell<number>, 'take' | 'put'>>
type Case4 = Expect<Equal<keyof Cell<string>, 'take' | 'put'>>
type Case5 = Expect<Equal<keyof Producer<'jar'>, 'take'>>
type Case6 = Expect<Equal<keyof Producer<unknown>, 'take'>>
type Case7 = Expect<Equal<ReturnType<Cell<true>['put']>, void>>
type Case8 = Expect<Equal<keyof Cell<string | undefined>, 'take' | 'put'>>
type Case9 = Expect<Equal<keyof Consumer<string | number>, 'put'>>
type Case10 = Expect<Equal<keyof Producer<{ grams?: number }>, 'take'>>
// case: 11
{ (part: Cell<true>): Cell<true> => part }
// case: 12
{ (part: Cell<'jar'>): Cell<'jar'> => part }
// @ts-expect-error 13
{ (part: Cell<'jar'>): Cell<number> => part }
// @ts-expect-error 14
{ (part: Cell<'jar'>): Cell<string> => part }
// @ts-expect-error 15
{ (part: Cell<boolean>): Cell<true> => part }
// @ts-expect-error 16
{ (part: Cell<number>): Cell<'jar'> => part }
// @ts-expect-error 17
{ (part: Cell<true>): Cell<boolean> => part }
// case: 18
{ (part: Cell<number>): Cell<number> => part }
// @ts-expect-error 19
{ (part: Cell<number>): Cell<string> => part }
// case: 20
{ (part: Cell<string>): Cell<string> => part }
// @ts-expect-error 21
{ (part: Consumer<true>): Cell<true> => part }
// case: 22
{ (part: Cell<boolean>): Cell<boolean> => part }
// @ts-expect-error 23
{ (part: Cell<boolean>): Cell<unknown> => part }
// case: 24
{ (part: Cell<unknown>): Cell<unknown> => part }
// @ts-expect-error 25
{ (part: Cell<'jar'>): Consumer<string> => part }
// case: 26
{ (part: Cell<string>): Consumer<'jar'> => part }
// @ts-expect-error 27
{ (part: Cell<string>): Producer<'jar'> => part }
// case: 28
{ (part: Cell<true>): Producer<boolean> => part }
// @ts-expect-error 29
{ (part: Cell<string>): Consumer<number> => part }
// @ts-expect-error 30
{ (part: Consumer<number>): Cell<number> => part }
// @ts-expect-error 31
{ (part: Consumer<string>): Cell<string> => part }
type Case32 = Expect<Equal<ReturnType<Consumer<{ grams: number }>['put']>, void>>
// case: 33
{ (part: Producer<'jar'>): Producer<'jar'> => part }
// @ts-expect-error 34
{ (part: Producer<unknown>): Producer<true> => part }
// @ts-expect-error 35
{ (part: Cell<string | number>): Cell<'jar'> => part }
type Case36 = Expect<Equal<keyof Consumer<{ grams: number; deposit: number }>, 'put'>>
// @ts-expect-error 37
{ (part: Cell<boolean | null>): Cell<boolean> => part }
// @ts-expect-error 38
{ (part: Cell<boolean | null>): Cell<unknown> => part }
// @ts-expect-error 39
{ (part: Cell<string | number>): Cell<number> => part }
// @ts-expect-error 40
{ (part: Cell<string>): Cell<string | number> => part }
// @ts-expect-error 41
{ (part: Cell<unknown>): Cell<boolean | null> => part }
// case: 42
{ (part: { take(): true }): Producer<unknown> => part }
// @ts-expect-error 43
{ (part: Producer<unknown>): Consumer<unknown> => part }
// case: 44
{ (part: { take(): number }): Producer<number> => part }
// @ts-expect-error 45
{ (part: Cell<'jar'>): Cell<string | undefined> => part }
// @ts-expect-error 46
{ (part: Cell<string | undefined>): Cell<'jar'> => part }
// @ts-expect-error 47
{ (part: Cell<number>): Cell<string | undefined> => part }
// @ts-expect-error 48
{ (part: Cell<string | undefined>): Cell<string> => part }
// case: 49
{ (part: Cell<boolean>): Producer<boolean | null> => part }
// case: 50
{ (part: Cell<string | number>): Consumer<number> => part }
// @ts-expect-error 51
{ (part: Cell<string | number>): Producer<string> => part }
// case: 52
{ (part: Cell<unknown>): Consumer<boolean | null> => part }
// @ts-expect-error 53
{ (part: { put(item: 'jar'): void }): Cell<'jar'> => part }
// case: 54
{ (part: Cell<'jar'>): Producer<string | undefined> => part }
// case: 55
{ (part: Cell<boolean | null>): Cell<boolean | null> => part }
// @ts-expect-error 56
{ (part: { take(): boolean | null }): Producer<true> => part }
// @ts-expect-error 57
{ (part: Consumer<boolean>): Producer<boolean | null> => part }
// @ts-expect-error 58
{ (part: Consumer<number>): Consumer<string | number> => part }
// case: 59
{ (part: Producer<number>): Producer<string | number> => part }
// case: 60
{ (part: Cell<string | number>): Cell<string | number> => part }
// @ts-expect-error 61
{ (part: { put(item: number): void }): Consumer<'jar'> => part }
// @ts-expect-error 62
{ (part: { put(item: true): void }): Consumer<unknown> => part }
// @ts-expect-error 63
{ (part: { take(): 'jar' }): Consumer<string | number> => part }
// case: 64
{ (part: { take(): 'jar' }): Producer<string | number> => part }
// @ts-expect-error 65
{ (part: Consumer<string | undefined>): Producer<number> => part }
// @ts-expect-error 66
{ (part: Cell<string | undefined>): Cell<string | number> => part }
// @ts-expect-error 67
{ (part: Cell<{ grams?: number }>): Cell<{ grams: number }> => part }
// case: 68
{ (part: { put(item: boolean | null): void }): Consumer<true> => part }
// @ts-expect-error 69
{ (part: { take(): 'jar'; put(item: 'jar'): void }): Cell<string> => part }
// @ts-expect-error 70
{ (part: { take(): string; put(item: string): void }): Cell<'jar'> => part }
// case: 71
{ (part: Consumer<{ grams?: number }>): Consumer<{ grams: number }> => part }
// @ts-expect-error 72
{ (part: { take(): boolean; put(item: boolean): void }): Producer<true> => part }
// case: 73
{ (part: Hopper): Producer<string> => part }
// case: 74
{ (part: { take(): boolean; put(item: boolean): void }): Producer<unknown> => part }
// case: 75
{ (part: { take(): unknown; put(item: unknown): void }): Consumer<boolean> => part }
// @ts-expect-error 76
{ (part: Cell<{ grams: number }>): Cell<{ grams: number; deposit: number }> => part }
// @ts-expect-error 77
{ (part: { put(item: { grams?: number }): void }): Cell<{ grams?: number }> => part }
// @ts-expect-error 78
{ (part: Hopper2): Producer<boolean> => part }
// case: 79
{ (part: Cell<{ grams: number }>): Consumer<{ grams: number; deposit: number }> => part }
// case: 80
{ (part: { put(item: string | undefined): void }): Consumer<string | undefined> => part }
// case: 81
{ (part: { put(item: { grams?: number }): void }): Consumer<{ grams?: number }> => part }
// @ts-expect-error 82
{ (part: Hopper3): Consumer<boolean> => part }
// @ts-expect-error 83
{ (part: { take(): string; put(item: string): void }): Consumer<string | undefined> => part }
// @ts-expect-error 84
{ (part: { take(): { grams: number; deposit: number } }): Consumer<{ grams: number }> => part }
// case: 85
{ (part: { take(): { grams: number; deposit: number } }): Producer<{ grams: number }> => part }
// case: 86
{ (part: Cell<{ grams: number; deposit: number }>): Cell<{ grams: number; deposit: number }> => part }
// @ts-expect-error 87
{ (part: Hopper4): Cell<unknown> => part }
// @ts-expect-error 88
{ (part: Hopper5): Cell<'jar'> => part }
// case: 89
{ (part: Hopper6): Consumer<string> => part }
// @ts-expect-error 90
{ (part: Hopper7): Producer<string | undefined> => part }
// case: 91
{ (part: Hopper8): Producer<string> => part }
// @ts-expect-error 92
{ (part: Hopper5): Producer<'jar'> => part }
// case: 93
{ (part: Hopper9): Consumer<true> => part }
// case: 94
{ (part: { take(): { grams: number }; put(item: { grams: number }): void }): Cell<{ grams: number }> => part }
// @ts-expect-error 95
{ (part: Hopper4): Consumer<boolean | null> => part }
// @ts-expect-error 96
{ (part: { take(): { grams: number }; put(item: { grams: number }): void }): Consumer<{ grams?: number }> => part }
// case: 97
{ (part: Hopper5): Producer<string | number> => part }
// case: 98
{ (part: Hopper10): Producer<{ grams?: number }> => part }
// @ts-expect-error 99
{ (part: Hopper11): Producer<{ grams: number; deposit: number }> => part }
