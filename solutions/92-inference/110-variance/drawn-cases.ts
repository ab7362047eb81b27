// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. fd526bb3fdc1
import type { Equal, Expect } from '@type-challenges/utils'
import type { Cell, Consumer, Producer } from './template'

declare class Hopper { take(): 'jar' }
declare class Hopper2 { put(item: true): void }
declare class Hopper3 { take(): string | number }
declare class Hopper4 { take(): boolean | null }
declare class Hopper5 { take(): true; put(item: true): void }
declare class Hopper6 { put(item: string | undefined): void }
declare class Hopper7 { take(): boolean; put(item: boolean): void }
declare class Hopper8 { take(): 'jar'; put(item: 'jar'): void }
declare class Hopper9 { take(): string; put(item: string): void }
declare class Hopper10 { take(): unknown; put(item: unknown): void }
declare class Hopper11 { put(item: { grams?: number }): void }
declare class Hopper12 { take(): { grams?: number } }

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
{ (part: Cell<string>): Cell<'jar'> => part }
// case: 18
{ (part: Cell<number>): Cell<number> => part }
// case: 19
{ (part: Cell<string>): Cell<string> => part }
// @ts-expect-error 20
{ (part: Consumer<true>): Cell<true> => part }
// case: 21
{ (part: Cell<boolean>): Cell<boolean> => part }
// @ts-expect-error 22
{ (part: Cell<boolean>): Cell<unknown> => part }
// case: 23
{ (part: Cell<unknown>): Cell<unknown> => part }
// @ts-expect-error 24
{ (part: Cell<number>): Consumer<'jar'> => part }
// case: 25
{ (part: Cell<string>): Consumer<'jar'> => part }
// @ts-expect-error 26
{ (part: Cell<true>): Consumer<unknown> => part }
// case: 27
{ (part: Cell<true>): Producer<boolean> => part }
// @ts-expect-error 28
{ (part: Cell<string>): Consumer<number> => part }
// @ts-expect-error 29
{ (part: Consumer<number>): Cell<number> => part }
// @ts-expect-error 30
{ (part: Consumer<string>): Cell<string> => part }
type Case31 = Expect<Equal<ReturnType<Consumer<{ grams: number }>['put']>, void>>
// @ts-expect-error 32
{ (part: Cell<true>): Cell<boolean | null> => part }
// case: 33
{ (part: Producer<'jar'>): Producer<'jar'> => part }
// @ts-expect-error 34
{ (part: { take(): number }): Cell<string> => part }
// case: 35
{ (part: Consumer<boolean>): Consumer<true> => part }
// @ts-expect-error 36
{ (part: Producer<boolean>): Producer<true> => part }
// @ts-expect-error 37
{ (part: Cell<boolean | null>): Cell<unknown> => part }
// @ts-expect-error 38
{ (part: Cell<string | number>): Cell<number> => part }
// @ts-expect-error 39
{ (part: Cell<string>): Cell<string | number> => part }
// case: 40
{ (part: { take(): true }): Producer<unknown> => part }
// @ts-expect-error 41
{ (part: Cell<boolean | null>): Producer<true> => part }
// @ts-expect-error 42
{ (part: Producer<unknown>): Consumer<unknown> => part }
// case: 43
{ (part: { take(): number }): Producer<number> => part }
// @ts-expect-error 44
{ (part: Cell<string>): Cell<string | undefined> => part }
// @ts-expect-error 45
{ (part: { take(): unknown }): Producer<boolean> => part }
// case: 46
{ (part: Cell<boolean>): Producer<boolean | null> => part }
// case: 47
{ (part: Cell<string | number>): Consumer<number> => part }
// @ts-expect-error 48
{ (part: Cell<string | number>): Producer<string> => part }
// case: 49
{ (part: Cell<unknown>): Consumer<boolean | null> => part }
// case: 50
{ (part: Cell<boolean | null>): Cell<boolean | null> => part }
// @ts-expect-error 51
{ (part: Cell<string | undefined>): Producer<number> => part }
// @ts-expect-error 52
{ (part: Consumer<number>): Consumer<string | number> => part }
// case: 53
{ (part: Producer<number>): Producer<string | number> => part }
// @ts-expect-error 54
{ (part: Producer<unknown>): Consumer<boolean | null> => part }
// case: 55
{ (part: Cell<string | number>): Cell<string | number> => part }
// @ts-expect-error 56
{ (part: { take(): 'jar' }): Consumer<string | number> => part }
// case: 57
{ (part: { take(): 'jar' }): Producer<string | number> => part }
// case: 58
{ (part: { take(): 'jar' }): Producer<string | undefined> => part }
// case: 59
{ (part: Cell<{ grams: number }>): Cell<{ grams: number }> => part }
// @ts-expect-error 60
{ (part: Cell<{ grams: number }>): Cell<{ grams?: number }> => part }
// case: 61
{ (part: Cell<string | undefined>): Cell<string | undefined> => part }
// @ts-expect-error 62
{ (part: Consumer<boolean | null>): Producer<boolean | null> => part }
// @ts-expect-error 63
{ (part: { put(item: boolean): void }): Cell<boolean | null> => part }
// @ts-expect-error 64
{ (part: Cell<string | undefined>): Producer<string | number> => part }
// case: 65
{ (part: { put(item: boolean | null): void }): Consumer<true> => part }
// case: 66
{ (part: Cell<{ grams: number }>): Producer<{ grams?: number }> => part }
// @ts-expect-error 67
{ (part: { take(): true; put(item: true): void }): Cell<boolean> => part }
// @ts-expect-error 68
{ (part: { put(item: 'jar'): void }): Consumer<string | undefined> => part }
// @ts-expect-error 69
{ (part: { take(): string; put(item: string): void }): Cell<'jar'> => part }
// @ts-expect-error 70
{ (part: { take(): 'jar'; put(item: 'jar'): void }): Consumer<string> => part }
// @ts-expect-error 71
{ (part: { take(): unknown; put(item: unknown): void }): Producer<true> => part }
// case: 72
{ (part: Hopper): Producer<string> => part }
// case: 73
{ (part: { take(): boolean; put(item: boolean): void }): Producer<unknown> => part }
// case: 74
{ (part: { take(): unknown; put(item: unknown): void }): Consumer<boolean> => part }
// @ts-expect-error 75
{ (part: Cell<{ grams: number }>): Cell<{ grams: number; deposit: number }> => part }
// case: 76
{ (part: { put(item: { grams?: number }): void }): Consumer<{ grams?: number }> => part }
// @ts-expect-error 77
{ (part: Cell<{ grams: number; deposit: number }>): Consumer<{ grams?: number }> => part }
// @ts-expect-error 78
{ (part: Hopper2): Consumer<boolean> => part }
// @ts-expect-error 79
{ (part: Hopper3): Producer<'jar'> => part }
// @ts-expect-error 80
{ (part: Hopper4): Producer<boolean> => part }
// @ts-expect-error 81
{ (part: { take(): { grams: number; deposit: number } }): Consumer<{ grams: number }> => part }
// case: 82
{ (part: { take(): { grams: number; deposit: number } }): Producer<{ grams: number }> => part }
// @ts-expect-error 83
{ (part: Hopper5): Cell<unknown> => part }
// case: 84
{ (part: Hopper6): Consumer<string> => part }
// @ts-expect-error 85
{ (part: Hopper7): Cell<true> => part }
// @ts-expect-error 86
{ (part: Hopper3): Producer<string | undefined> => part }
// case: 87
{ (part: Cell<{ grams: number; deposit: number }>): Producer<{ grams: number; deposit: number }> => part }
// @ts-expect-error 88
{ (part: Hopper5): Consumer<boolean> => part }
// case: 89
{ (part: Hopper8): Producer<string> => part }
// @ts-expect-error 90
{ (part: Hopper9): Producer<'jar'> => part }
// case: 91
{ (part: Hopper10): Consumer<true> => part }
// @ts-expect-error 92
{ (part: Consumer<{ grams: number; deposit: number }>): Producer<{ grams: number; deposit: number }> => part }
// @ts-expect-error 93
{ (part: { take(): { grams?: number }; put(item: { grams?: number }): void }): Cell<{ grams: number }> => part }
// case: 94
{ (part: Hopper11): Consumer<{ grams: number }> => part }
// @ts-expect-error 95
{ (part: Hopper11): Producer<{ grams?: number }> => part }
// case: 96
{ (part: Hopper9): Producer<string | number> => part }
// @ts-expect-error 97
{ (part: Hopper12): Consumer<{ grams: number; deposit: number }> => part }
// case: 98
{ (part: { take(): { grams?: number }; put(item: { grams?: number }): void }): Consumer<{ grams: number; deposit: number }> => part }
