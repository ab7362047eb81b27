// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. a89b66ac90e3
import type { Equal, Expect } from '@type-challenges/utils'
import type { Cell, Consumer, Producer } from './template'

declare class Hopper { take(): 'jar' }
declare class Hopper2 { take(): boolean }
declare class Hopper3 { put(item: true): void }
declare class Hopper4 { take(): string | number }
declare class Hopper5 { put(item: string | number): void }
declare class Hopper6 { take(): true; put(item: true): void }
declare class Hopper7 { take(): unknown; put(item: unknown): void }
declare class Hopper8 { take(): string; put(item: string): void }
declare class Hopper9 { take(): boolean; put(item: boolean): void }
declare class Hopper10 { put(item: { grams?: number }): void }
declare class Hopper11 { take(): { grams: number } }
declare class Hopper12 { take(): { grams: number; deposit: number } }
declare class Hopper13 { take(): boolean | null; put(item: boolean | null): void }

type Case1 = Expect<Equal<keyof Cell<true>, 'take' | 'put'>>
type Case2 = Expect<Equal<keyof Cell<'jar'>, 'take' | 'put'>>
type Case3 = Expect<Equal<keyof Cell<number>, 'take' | 'put'>>
type Case4 = Expect<Equal<keyof Cell<string>, 'take' | 'put'>>
type Case5 = Expect<Equal<keyof Consumer<'jar'>, 'put'>>
type Case6 = Expect<Equal<keyof Producer<'jar'>, 'take'>>
type Case7 = Expect<Equal<keyof Producer<string>, 'take'>>
type Case8 = Expect<Equal<keyof Producer<boolean>, 'take'>>
type Case9 = Expect<Equal<keyof Producer<unknown>, 'take'>>
type Case10 = Expect<Equal<ReturnType<Cell<true>['put']>, void>>
type Case11 = Expect<Equal<keyof Cell<{ grams: number }>, 'take' | 'put'>>
type Case12 = Expect<Equal<keyof Cell<string | undefined>, 'take' | 'put'>>
type Case13 = Expect<Equal<ReturnType<Cell<number>['put']>, void>>
type Case14 = Expect<Equal<keyof Consumer<string | number>, 'put'>>
type Case15 = Expect<Equal<keyof Consumer<{ grams?: number }>, 'put'>>
// case: 16
{ (part: Cell<true>): Cell<true> => part }
type Case17 = Expect<Equal<ReturnType<Cell<boolean | null>['put']>, void>>
// case: 18
{ (part: Cell<'jar'>): Cell<'jar'> => part }
// @ts-expect-error 19
{ (part: Cell<'jar'>): Cell<number> => part }
// @ts-expect-error 20
{ (part: Cell<'jar'>): Cell<string> => part }
// @ts-expect-error 21
{ (part: Cell<boolean>): Cell<true> => part }
// @ts-expect-error 22
{ (part: Cell<number>): Cell<'jar'> => part }
// case: 23
{ (part: Cell<number>): Cell<number> => part }
// case: 24
{ (part: Cell<string>): Cell<string> => part }
// case: 25
{ (part: Cell<true>): Producer<true> => part }
// @ts-expect-error 26
{ (part: Consumer<true>): Cell<true> => part }
// case: 27
{ (part: Cell<boolean>): Cell<boolean> => part }
// @ts-expect-error 28
{ (part: Cell<boolean>): Cell<unknown> => part }
// case: 29
{ (part: Cell<unknown>): Cell<unknown> => part }
// @ts-expect-error 30
{ (part: Cell<number>): Consumer<'jar'> => part }
// case: 31
{ (part: Cell<string>): Consumer<'jar'> => part }
// @ts-expect-error 32
{ (part: Cell<string>): Producer<'jar'> => part }
// @ts-expect-error 33
{ (part: Cell<number>): Producer<string> => part }
// @ts-expect-error 34
{ (part: Cell<string>): Consumer<number> => part }
// @ts-expect-error 35
{ (part: Consumer<number>): Cell<number> => part }
// @ts-expect-error 36
{ (part: Consumer<string>): Cell<string> => part }
// @ts-expect-error 37
{ (part: Cell<boolean | null>): Cell<true> => part }
// case: 38
{ (part: Cell<unknown>): Consumer<boolean> => part }
// case: 39
{ (part: Cell<unknown>): Consumer<unknown> => part }
// @ts-expect-error 40
{ (part: Producer<unknown>): Producer<true> => part }
// @ts-expect-error 41
{ (part: Cell<boolean | null>): Cell<unknown> => part }
// @ts-expect-error 42
{ (part: Cell<boolean>): Cell<boolean | null> => part }
// @ts-expect-error 43
{ (part: Cell<string | number>): Cell<number> => part }
// @ts-expect-error 44
{ (part: Cell<string | number>): Cell<string> => part }
// @ts-expect-error 45
{ (part: Cell<string>): Cell<string | number> => part }
// case: 46
{ (part: { take(): true }): Producer<unknown> => part }
// case: 47
{ (part: Cell<boolean | null>): Consumer<true> => part }
// @ts-expect-error 48
{ (part: Producer<unknown>): Consumer<unknown> => part }
// case: 49
{ (part: { take(): number }): Producer<number> => part }
// @ts-expect-error 50
{ (part: Cell<string | undefined>): Cell<'jar'> => part }
// case: 51
{ (part: Cell<'jar'>): Producer<string | number> => part }
// @ts-expect-error 52
{ (part: Cell<number>): Cell<string | undefined> => part }
// @ts-expect-error 53
{ (part: Cell<string | undefined>): Cell<string> => part }
// @ts-expect-error 54
{ (part: Cell<string>): Cell<string | undefined> => part }
// @ts-expect-error 55
{ (part: { take(): unknown }): Producer<boolean> => part }
// case: 56
{ (part: Cell<boolean>): Producer<boolean | null> => part }
// case: 57
{ (part: Cell<string | number>): Consumer<string> => part }
// case: 58
{ (part: Cell<unknown>): Consumer<boolean | null> => part }
// @ts-expect-error 59
{ (part: Cell<unknown>): Producer<boolean | null> => part }
// @ts-expect-error 60
{ (part: { put(item: 'jar'): void }): Cell<'jar'> => part }
// @ts-expect-error 61
{ (part: Cell<'jar'>): Consumer<string | undefined> => part }
// case: 62
{ (part: Cell<string | undefined>): Consumer<'jar'> => part }
// case: 63
{ (part: Cell<boolean | null>): Cell<boolean | null> => part }
// case: 64
{ (part: Cell<string | undefined>): Consumer<string> => part }
// case: 65
{ (part: Consumer<boolean | null>): Consumer<boolean> => part }
// @ts-expect-error 66
{ (part: Consumer<number>): Consumer<string | number> => part }
// case: 67
{ (part: Producer<number>): Producer<string | number> => part }
// case: 68
{ (part: Cell<string | number>): Cell<string | number> => part }
// @ts-expect-error 69
{ (part: { put(item: true): void }): Consumer<unknown> => part }
// case: 70
{ (part: { put(item: unknown): void }): Consumer<true> => part }
// @ts-expect-error 71
{ (part: { take(): 'jar' }): Consumer<string | number> => part }
type Case72 = Expect<Equal<ReturnType<Consumer<{ grams: number; deposit: number }>['put']>, void>>
// case: 73
{ (part: Cell<{ grams: number }>): Cell<{ grams: number }> => part }
// @ts-expect-error 74
{ (part: Consumer<string | number>): Cell<string | number> => part }
// @ts-expect-error 75
{ (part: { take(): string | undefined }): Producer<number> => part }
// @ts-expect-error 76
{ (part: Cell<{ grams?: number }>): Cell<{ grams: number }> => part }
// case: 77
{ (part: Cell<string | undefined>): Cell<string | undefined> => part }
// @ts-expect-error 78
{ (part: Consumer<boolean | null>): Producer<boolean | null> => part }
// @ts-expect-error 79
{ (part: { put(item: boolean | null): void }): Cell<boolean> => part }
// @ts-expect-error 80
{ (part: Cell<string | undefined>): Producer<string | number> => part }
// case: 81
{ (part: Consumer<string | number>): Consumer<string | number> => part }
// @ts-expect-error 82
{ (part: Consumer<{ grams: number }>): Cell<{ grams: number }> => part }
// case: 83
{ (part: Cell<{ grams: number }>): Producer<{ grams?: number }> => part }
// @ts-expect-error 84
{ (part: Cell<{ grams?: number }>): Producer<{ grams: number }> => part }
// case: 85
{ (part: Cell<string | undefined>): Consumer<string | undefined> => part }
// @ts-expect-error 86
{ (part: Consumer<string | undefined>): Cell<string | undefined> => part }
// @ts-expect-error 87
{ (part: { take(): 'jar'; put(item: 'jar'): void }): Cell<string> => part }
// @ts-expect-error 88
{ (part: { take(): string; put(item: string): void }): Cell<'jar'> => part }
// case: 89
{ (part: { take(): 'jar'; put(item: 'jar'): void }): Producer<'jar'> => part }
// @ts-expect-error 90
{ (part: { take(): 'jar'; put(item: 'jar'): void }): Consumer<string> => part }
// case: 91
{ (part: { take(): string; put(item: string): void }): Consumer<'jar'> => part }
// @ts-expect-error 92
{ (part: { take(): boolean; put(item: boolean): void }): Producer<true> => part }
// case: 93
{ (part: Hopper): Producer<string> => part }
// @ts-expect-error 94
{ (part: Hopper2): Consumer<true> => part }
// case: 95
{ (part: { take(): boolean; put(item: boolean): void }): Producer<unknown> => part }
// @ts-expect-error 96
{ (part: Cell<{ grams: number }>): Cell<{ grams: number; deposit: number }> => part }
// case: 97
{ (part: { take(): true; put(item: true): void }): Producer<boolean | null> => part }
// @ts-expect-error 98
{ (part: Cell<{ grams: number; deposit: number }>): Cell<{ grams?: number }> => part }
// case: 99
{ (part: Cell<{ grams: number }>): Consumer<{ grams: number; deposit: number }> => part }
// case: 100
{ (part: { put(item: { grams?: number }): void }): Consumer<{ grams?: number }> => part }
// case: 101
{ (part: Cell<{ grams?: number }>): Consumer<{ grams: number; deposit: number }> => part }
// @ts-expect-error 102
{ (part: Cell<{ grams?: number }>): Producer<{ grams: number; deposit: number }> => part }
// @ts-expect-error 103
{ (part: Hopper3): Consumer<boolean> => part }
// @ts-expect-error 104
{ (part: Hopper4): Producer<'jar'> => part }
// case: 105
{ (part: { take(): string; put(item: string): void }): Producer<string | undefined> => part }
// @ts-expect-error 106
{ (part: { take(): { grams: number; deposit: number } }): Consumer<{ grams: number }> => part }
// case: 107
{ (part: { take(): { grams: number; deposit: number } }): Producer<{ grams: number }> => part }
// case: 108
{ (part: Hopper): Producer<string | undefined> => part }
// case: 109
{ (part: { take(): string | number; put(item: string | number): void }): Consumer<'jar'> => part }
// case: 110
{ (part: Cell<{ grams: number; deposit: number }>): Cell<{ grams: number; deposit: number }> => part }
// case: 111
{ (part: Hopper5): Consumer<number> => part }
// @ts-expect-error 112
{ (part: Hopper6): Cell<unknown> => part }
// @ts-expect-error 113
{ (part: Hopper4): Producer<string | undefined> => part }
// @ts-expect-error 114
{ (part: Hopper7): Cell<true> => part }
// case: 115
{ (part: Hopper6): Producer<boolean> => part }
// @ts-expect-error 116
{ (part: Hopper8): Producer<'jar'> => part }
// case: 117
{ (part: Hopper9): Consumer<true> => part }
// @ts-expect-error 118
{ (part: Consumer<{ grams: number; deposit: number }>): Producer<{ grams: number; deposit: number }> => part }
// case: 119
{ (part: { take(): { grams?: number }; put(item: { grams?: number }): void }): Cell<{ grams?: number }> => part }
// @ts-expect-error 120
{ (part: Hopper6): Consumer<boolean | null> => part }
// @ts-expect-error 121
{ (part: { take(): { grams: number }; put(item: { grams: number }): void }): Consumer<{ grams?: number }> => part }
// case: 122
{ (part: Hopper10): Consumer<{ grams: number }> => part }
// @ts-expect-error 123
{ (part: Hopper10): Producer<{ grams?: number }> => part }
// case: 124
{ (part: Hopper8): Producer<string | number> => part }
// @ts-expect-error 125
{ (part: Hopper11): Consumer<{ grams: number; deposit: number }> => part }
// case: 126
{ (part: Hopper12): Producer<{ grams?: number }> => part }
// case: 127
{ (part: Hopper13): Producer<unknown> => part }
