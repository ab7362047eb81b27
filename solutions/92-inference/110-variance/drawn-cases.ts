// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. ac4c7ed40797
import type { Equal, Expect } from '@type-challenges/utils'
import type { Cell, Consumer, Producer } from './template'

declare class Hopper { take(): 'jar' }
declare class Hopper2 { take(): boolean }
declare class Hopper3 { put(item: boolean): void }
declare class Hopper4 { take(): string | undefined }
declare class Hopper5 { put(item: string | number): void }
declare class Hopper6 { take(): true; put(item: true): void }
declare class Hopper7 { take(): string; put(item: string): void }
declare class Hopper8 { take(): string | number }
declare class Hopper9 { take(): boolean; put(item: boolean): void }
declare class Hopper10 { put(item: { grams?: number }): void }
declare class Hopper11 { take(): { grams: number; deposit: number } }
declare class Hopper12 { take(): { grams?: number } }
declare class Hopper13 { take(): boolean | null; put(item: boolean | null): void }
declare class Hopper14 { take(): { grams?: number }; put(item: { grams?: number }): void }

type Case1 = Expect<Equal<keyof Cell<true>, 'take' | 'put'>>
type Case2 = Expect<Equal<keyof Cell<'jar'>, 'take' | 'put'>>
type Case3 = Expect<Equal<keyof Cell<number>, 'take' | 'put'>>
type Case4 = Expect<Equal<keyof Cell<string>, 'take' | 'put'>>
type Case5 = Expect<Equal<keyof Consumer<'jar'>, 'put'>>
type Case6 = Expect<Equal<keyof Producer<'jar'>, 'take'>>
type Case7 = Expect<Equal<keyof Producer<unknown>, 'take'>>
type Case8 = Expect<Equal<ReturnType<Cell<true>['put']>, void>>
type Case9 = Expect<Equal<ReturnType<Cell<number>['put']>, void>>
type Case10 = Expect<Equal<keyof Consumer<string | number>, 'put'>>
type Case11 = Expect<Equal<keyof Consumer<{ grams: number }>, 'put'>>
type Case12 = Expect<Equal<keyof Producer<{ grams?: number }>, 'take'>>
type Case13 = Expect<Equal<ReturnType<Consumer<boolean>['put']>, void>>
// case: 14
{ (part: Cell<true>): Cell<true> => part }
// case: 15
{ (part: Cell<'jar'>): Cell<'jar'> => part }
// @ts-expect-error 16
{ (part: Cell<'jar'>): Cell<number> => part }
// @ts-expect-error 17
{ (part: Cell<'jar'>): Cell<string> => part }
// @ts-expect-error 18
{ (part: Cell<boolean>): Cell<true> => part }
// @ts-expect-error 19
{ (part: Cell<number>): Cell<'jar'> => part }
// @ts-expect-error 20
{ (part: Cell<unknown>): Cell<true> => part }
// case: 21
{ (part: Cell<number>): Cell<number> => part }
// @ts-expect-error 22
{ (part: Cell<number>): Cell<string> => part }
// case: 23
{ (part: Cell<string>): Cell<string> => part }
// case: 24
{ (part: Cell<true>): Producer<true> => part }
// @ts-expect-error 25
{ (part: Consumer<true>): Cell<true> => part }
type Case26 = Expect<Equal<ReturnType<Consumer<boolean | null>['put']>, void>>
// case: 27
{ (part: Cell<boolean>): Cell<boolean> => part }
// @ts-expect-error 28
{ (part: Cell<unknown>): Cell<boolean> => part }
// case: 29
{ (part: Cell<unknown>): Cell<unknown> => part }
// @ts-expect-error 30
{ (part: Cell<'jar'>): Consumer<string> => part }
// @ts-expect-error 31
{ (part: Cell<number>): Consumer<'jar'> => part }
// case: 32
{ (part: Cell<string>): Consumer<'jar'> => part }
// @ts-expect-error 33
{ (part: Cell<string>): Consumer<number> => part }
// @ts-expect-error 34
{ (part: Consumer<number>): Cell<number> => part }
// @ts-expect-error 35
{ (part: Consumer<string>): Cell<string> => part }
// @ts-expect-error 36
{ (part: Cell<boolean | null>): Cell<true> => part }
// case: 37
{ (part: Cell<unknown>): Consumer<boolean> => part }
// case: 38
{ (part: Cell<unknown>): Consumer<unknown> => part }
// @ts-expect-error 39
{ (part: Cell<string | number>): Cell<'jar'> => part }
// @ts-expect-error 40
{ (part: Cell<string | number>): Cell<number> => part }
// @ts-expect-error 41
{ (part: Cell<string>): Cell<string | number> => part }
// @ts-expect-error 42
{ (part: { take(): string }): Producer<'jar'> => part }
// case: 43
{ (part: { take(): true }): Producer<unknown> => part }
// case: 44
{ (part: Cell<boolean | null>): Consumer<true> => part }
// @ts-expect-error 45
{ (part: Producer<unknown>): Consumer<unknown> => part }
// case: 46
{ (part: { take(): number }): Producer<number> => part }
// @ts-expect-error 47
{ (part: Cell<'jar'>): Cell<string | undefined> => part }
// case: 48
{ (part: Cell<'jar'>): Producer<string | number> => part }
// @ts-expect-error 49
{ (part: Cell<string | undefined>): Cell<string> => part }
// @ts-expect-error 50
{ (part: Cell<boolean | null>): Producer<boolean> => part }
// case: 51
{ (part: Cell<boolean>): Producer<boolean | null> => part }
// case: 52
{ (part: Cell<string | number>): Consumer<string> => part }
// @ts-expect-error 53
{ (part: Cell<string | number>): Producer<string> => part }
// case: 54
{ (part: Cell<unknown>): Consumer<boolean | null> => part }
// @ts-expect-error 55
{ (part: Consumer<boolean | null>): Cell<unknown> => part }
// @ts-expect-error 56
{ (part: { put(item: 'jar'): void }): Cell<'jar'> => part }
// case: 57
{ (part: Cell<string | undefined>): Consumer<'jar'> => part }
// case: 58
{ (part: Cell<boolean | null>): Cell<boolean | null> => part }
// case: 59
{ (part: Cell<string | undefined>): Consumer<string> => part }
// @ts-expect-error 60
{ (part: Cell<string>): Consumer<string | undefined> => part }
// case: 61
{ (part: Consumer<boolean | null>): Consumer<boolean> => part }
// @ts-expect-error 62
{ (part: Consumer<number>): Consumer<string | number> => part }
// case: 63
{ (part: Producer<number>): Producer<string | number> => part }
type Case64 = Expect<Equal<ReturnType<Cell<{ grams: number; deposit: number }>['put']>, void>>
// case: 65
{ (part: Cell<string | number>): Cell<string | number> => part }
// @ts-expect-error 66
{ (part: { put(item: true): void }): Consumer<boolean> => part }
// case: 67
{ (part: { put(item: unknown): void }): Consumer<true> => part }
// @ts-expect-error 68
{ (part: { take(): 'jar' }): Consumer<string | number> => part }
// @ts-expect-error 69
{ (part: { take(): unknown }): Producer<boolean | null> => part }
// @ts-expect-error 70
{ (part: Consumer<string | undefined>): Producer<number> => part }
// @ts-expect-error 71
{ (part: Cell<string | undefined>): Cell<string | number> => part }
// case: 72
{ (part: Cell<{ grams: number }>): Cell<{ grams: number }> => part }
// @ts-expect-error 73
{ (part: Consumer<string | number>): Cell<string | number> => part }
// @ts-expect-error 74
{ (part: Cell<{ grams: number }>): Cell<{ grams?: number }> => part }
// case: 75
{ (part: Cell<string | undefined>): Cell<string | undefined> => part }
// case: 76
{ (part: Cell<{ grams?: number }>): Cell<{ grams?: number }> => part }
// @ts-expect-error 77
{ (part: Consumer<boolean | null>): Producer<boolean | null> => part }
// @ts-expect-error 78
{ (part: { put(item: boolean): void }): Cell<boolean | null> => part }
// @ts-expect-error 79
{ (part: Cell<string | undefined>): Producer<string | number> => part }
// case: 80
{ (part: Consumer<string | number>): Consumer<string | number> => part }
// @ts-expect-error 81
{ (part: Consumer<{ grams: number }>): Cell<{ grams: number }> => part }
// case: 82
{ (part: Cell<{ grams: number }>): Producer<{ grams?: number }> => part }
// @ts-expect-error 83
{ (part: Cell<{ grams?: number }>): Producer<{ grams: number }> => part }
// @ts-expect-error 84
{ (part: { put(item: number): void }): Cell<string | undefined> => part }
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
{ (part: { take(): true; put(item: true): void }): Consumer<unknown> => part }
// @ts-expect-error 91
{ (part: { take(): { grams: number } }): Consumer<{ grams?: number }> => part }
// case: 92
{ (part: { take(): string; put(item: string): void }): Consumer<'jar'> => part }
// @ts-expect-error 93
{ (part: { take(): boolean; put(item: boolean): void }): Producer<true> => part }
// case: 94
{ (part: Hopper): Producer<string> => part }
// @ts-expect-error 95
{ (part: Hopper2): Consumer<true> => part }
// case: 96
{ (part: { take(): boolean; put(item: boolean): void }): Producer<unknown> => part }
// @ts-expect-error 97
{ (part: Cell<{ grams: number }>): Cell<{ grams: number; deposit: number }> => part }
// case: 98
{ (part: { take(): true; put(item: true): void }): Producer<boolean | null> => part }
// @ts-expect-error 99
{ (part: Cell<{ grams: number; deposit: number }>): Cell<{ grams?: number }> => part }
// case: 100
{ (part: Cell<{ grams: number }>): Consumer<{ grams: number; deposit: number }> => part }
// case: 101
{ (part: { put(item: { grams?: number }): void }): Consumer<{ grams?: number }> => part }
// @ts-expect-error 102
{ (part: Producer<{ grams: number }>): Producer<{ grams: number; deposit: number }> => part }
// case: 103
{ (part: { take(): string; put(item: string): void }): Producer<string | undefined> => part }
// @ts-expect-error 104
{ (part: { take(): { grams: number; deposit: number } }): Consumer<{ grams: number }> => part }
// case: 105
{ (part: { take(): { grams: number; deposit: number } }): Producer<{ grams: number }> => part }
// @ts-expect-error 106
{ (part: Hopper3): Consumer<unknown> => part }
// case: 107
{ (part: Hopper): Producer<string | undefined> => part }
// @ts-expect-error 108
{ (part: Hopper4): Producer<'jar'> => part }
// case: 109
{ (part: { take(): string | number; put(item: string | number): void }): Consumer<'jar'> => part }
// case: 110
{ (part: Hopper5): Consumer<number> => part }
// @ts-expect-error 111
{ (part: Hopper6): Cell<boolean> => part }
// @ts-expect-error 112
{ (part: Hopper7): Cell<'jar'> => part }
// @ts-expect-error 113
{ (part: Hopper8): Producer<string | undefined> => part }
// case: 114
{ (part: Hopper6): Producer<boolean> => part }
// @ts-expect-error 115
{ (part: Hopper7): Producer<'jar'> => part }
// case: 116
{ (part: Hopper9): Consumer<true> => part }
// @ts-expect-error 117
{ (part: Consumer<{ grams: number; deposit: number }>): Producer<{ grams: number; deposit: number }> => part }
// @ts-expect-error 118
{ (part: Hopper6): Consumer<boolean | null> => part }
// case: 119
{ (part: { take(): { grams?: number }; put(item: { grams?: number }): void }): Consumer<{ grams: number }> => part }
// @ts-expect-error 120
{ (part: Hopper10): Producer<{ grams?: number }> => part }
// case: 121
{ (part: Hopper7): Producer<string | number> => part }
// case: 122
{ (part: Hopper11): Producer<{ grams?: number }> => part }
// @ts-expect-error 123
{ (part: Hopper12): Consumer<{ grams: number; deposit: number }> => part }
// case: 124
{ (part: Hopper13): Producer<unknown> => part }
// case: 125
{ (part: Hopper11): Producer<{ grams: number; deposit: number }> => part }
// @ts-expect-error 126
{ (part: Hopper14): Cell<{ grams: number }> => part }
