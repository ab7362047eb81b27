// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. e5955d4dac45
import type { Equal, Expect } from '@type-challenges/utils'
import { hasKey } from './template'

declare const tag: unique symbol
declare const key: 12 | 0
declare const key2: 1 | 'x'
declare const key3: 'id' | 1
declare const key4: 'a.b' | 12
declare const key5: 'id' | 'x'
declare const key6: 12 | 'on time'
declare const key7: '' | 'deck'
declare const key8: 0 | 'fare'
declare const key9: 'seats' | ''
declare const key10: 'port' | 'fare'
declare const key11: 'fare' | 'lastStop'
declare const key12: 'on time' | 'id'
declare const key13: 'deck' | 'first-class'
declare const key14: typeof tag | 12
declare const key15: typeof tag | ''
declare const mark: unique symbol
declare const key16: typeof mark | 'seats'
declare const key17: '' | 0
declare const key18: 0 | 12
declare const key19: 12 | 'deck'
declare const key20: typeof mark | 'fare'

// case: 1
{ (thrown: 0) => hasKey(thrown, 1) }
// case: 2
{ (thrown: []) => hasKey(thrown, 0) }
// case: 3
{ (thrown: any) => hasKey(thrown, 0) }
// case: 4
{ (thrown: 0) => hasKey(thrown, 'id') }
// case: 5
{ (thrown: true) => hasKey(thrown, '') }
// case: 6
{ (thrown: string) => hasKey(thrown, 0) }
// case: 7
{ (thrown: any) => hasKey(thrown, 'a.b') }
// case: 8
{ (thrown: false) => hasKey(thrown, 'x') }
// case: 9
{ (thrown: any) => hasKey(thrown, 'deck') }
// case: 10
{ (thrown: number) => hasKey(thrown, 'x') }
// case: 11
{ (thrown: 'Oban') => hasKey(thrown, 'id') }
// case: 12
{ (thrown: 7) => hasKey(thrown, 'on time') }
// case: 13
{ (thrown: any) => hasKey(thrown, 'seats') }
// case: 14
{ (thrown: string) => hasKey(thrown, 'id') }
// case: 15
{ (thrown: RegExp) => hasKey(thrown, 'a.b') }
// case: 16
{ (thrown: boolean) => hasKey(thrown, 'id') }
// case: 17
{ (thrown: () => void) => hasKey(thrown, 12) }
// case: 18
{ (thrown: RegExp) => hasKey(thrown, 'port') }
// case: 19
{ (thrown: string) => hasKey(thrown, 'deck') }
// case: 20
{ (thrown: boolean) => hasKey(thrown, 'deck') }
// case: 21
{ (thrown: null) => hasKey(thrown, 'on time') }
// case: 22
{ (thrown: undefined) => hasKey(thrown, 'id') }
// case: 23
{ (thrown: true) => hasKey(thrown, 'lastStop') }
// case: 24
{ (thrown: string[]) => hasKey(thrown, 'seats') }
// case: 25
{ (thrown: readonly [7]) => hasKey(thrown, 'id') }
// case: 26
{ (thrown: undefined) => hasKey(thrown, 'seats') }
// case: 27
{ (thrown: { id: number }) => hasKey(thrown, '') }
// case: 28
{ (thrown: null) => hasKey(thrown, 'first-class') }
// case: 29
{ (thrown: readonly [7]) => hasKey(thrown, 'port') }
// case: 30
{ (thrown: string | string[]) => hasKey(thrown, 0) }
// case: 31
{ (thrown: string | string[]) => hasKey(thrown, 1) }
// case: 32
{ (thrown: 'day' | 'night') => hasKey(thrown, 'id') }
// case: 33
{ (thrown: number | undefined) => hasKey(thrown, 1) }
// case: 34
{ (thrown: string | number) => hasKey(thrown, 'a.b') }
// case: 35
{ (thrown: Promise<string>) => hasKey(thrown, 'port') }
// case: 36
{ (thrown: string | number) => hasKey(thrown, 'deck') }
// @ts-expect-error 37
{ (thrown: unknown, key: null) => hasKey(thrown, key) }
// case: 38
{ (thrown: [string, number]) => hasKey(thrown, 'port') }
// case: 39
{ (thrown: string | null) => hasKey(thrown, 'on time') }
// case: 40
{ (thrown: undefined) => hasKey(thrown, 'first-class') }
// case: 41
{ (thrown: (number | undefined)[]) => hasKey(thrown, 0) }
// @ts-expect-error 42
{ (thrown: unknown, key: bigint) => hasKey(thrown, key) }
// case: 43
{ (thrown: unknown, key: number) => hasKey(thrown, key) }
// @ts-expect-error 44
{ (thrown: unknown, key: object) => hasKey(thrown, key) }
// case: 45
{ (thrown: unknown, key: string) => hasKey(thrown, key) }
// case: 46
{ (thrown: unknown, key: symbol) => hasKey(thrown, key) }
// case: 47
{ (thrown: (number | undefined)[]) => hasKey(thrown, '') }
// case: 48
{ (thrown: Map<string, number>) => hasKey(thrown, 'a.b') }
// @ts-expect-error 49
{ (thrown: unknown, key: boolean) => hasKey(thrown, key) }
// @ts-expect-error 50
{ (thrown: unknown, key: unknown) => hasKey(thrown, key) }
// case: 51
{ (thrown: { length: number }) => hasKey(thrown, 'fare') }
// case: 52
{ (thrown: Date | null | undefined) => hasKey(thrown, 12) }
// @ts-expect-error 53
{ (thrown: unknown, key: string[]) => hasKey(thrown, key) }
// case: 54
{ (thrown: (id: number) => string) => hasKey(thrown, 'id') }
// case: 55
{ (thrown: string | null) => hasKey(thrown, 'first-class') }
// @ts-expect-error 56
{ (thrown: unknown, key: undefined) => hasKey(thrown, key) }
// case: 57
{ (thrown: unknown, key: PropertyKey) => hasKey(thrown, key) }
// case: 58
{ (thrown: number | undefined) => hasKey(thrown, 'first-class') }
// @ts-expect-error 59
{ (thrown: unknown) => { if (hasKey(thrown, 12)) { thrown[1] } } }
// @ts-expect-error 60
{ (thrown: unknown) => { if (hasKey(thrown, '')) { thrown[12] } } }
// case: 61
{ (thrown: { readonly at?: string }) => hasKey(thrown, 'lastStop') }
// @ts-expect-error 62
{ (thrown: unknown, key: 'code' | undefined) => hasKey(thrown, key) }
// @ts-expect-error 63
{ (thrown: unknown) => { if (hasKey(thrown, 'port')) { thrown[1] } } }
// @ts-expect-error 64
{ (thrown: unknown) => { if (hasKey(thrown, 0)) { thrown['seats'] } } }
// case: 65
{ (thrown: { name: string; message: string }) => hasKey(thrown, 'a.b') }
// @ts-expect-error 66
{ (thrown: unknown) => { if (hasKey(thrown, 'x')) { thrown['seats'] } } }
// @ts-expect-error 67
{ (thrown: unknown) => { if (hasKey(thrown, 'seats')) { thrown['id'] } } }
// @ts-expect-error 68
{ (thrown: unknown) => { if (hasKey(thrown, 'lastStop')) { thrown['x'] } } }
// case: 69
{ (thrown: Promise<string>) => hasKey(thrown, tag) }
// @ts-expect-error 70
{ (thrown: unknown) => { if (hasKey(thrown, key)) { thrown[0] } } }
// @ts-expect-error 71
{ (thrown: Error) => { if (hasKey(thrown, key2)) { thrown['x'] } } }
// @ts-expect-error 72
{ (thrown: unknown) => { if (hasKey(thrown, key3)) { thrown[1] } } }
// case: 73
{ (thrown: unknown) => { if (hasKey(thrown, 12)) { const sure: Record<12, unknown> = thrown } } }
// @ts-expect-error 74
{ (thrown: Error) => { if (hasKey(thrown, key4)) { thrown['a.b'] } } }
// @ts-expect-error 75
{ (thrown: object) => { if (hasKey(thrown, key5)) { thrown['id'] } } }
// @ts-expect-error 76
{ (thrown: Error) => { if (hasKey(thrown, key6)) { thrown[12] } } }
// @ts-expect-error 77
{ (thrown: Error) => { if (hasKey(thrown, key7)) { thrown['deck'] } } }
// @ts-expect-error 78
{ (thrown: object) => { if (hasKey(thrown, key8)) { thrown['fare'] } } }
// @ts-expect-error 79
{ (thrown: unknown) => { if (hasKey(thrown, tag)) { thrown['x'] } } }
// case: 80
{ (thrown: Error) => { if (hasKey(thrown, 'fare')) { const sure: Record<'fare', unknown> = thrown } } }
// @ts-expect-error 81
{ (thrown: unknown) => { if (hasKey(thrown, key9)) { thrown['seats'] } } }
// case: 82
{ (thrown: unknown) => { if (!hasKey(thrown, 12)) { type Check = Expect<Equal<typeof thrown, unknown>> } } }
// case: 83
{ (thrown: unknown) => { if (!hasKey(thrown, 'id')) { type Check = Expect<Equal<typeof thrown, unknown>> } } }
// case: 84
{ (thrown: unknown) => { if (!hasKey(thrown, 'a.b')) { type Check = Expect<Equal<typeof thrown, unknown>> } } }
// @ts-expect-error 85
{ (thrown: Error | Date) => { if (hasKey(thrown, key10)) { thrown['port'] } } }
// @ts-expect-error 86
{ (thrown: unknown) => { if (hasKey(thrown, key11)) { thrown['lastStop'] } } }
// @ts-expect-error 87
{ (thrown: Error | null) => { if (hasKey(thrown, key12)) { thrown['on time'] } } }
// @ts-expect-error 88
{ (thrown: Error | Date) => { if (hasKey(thrown, key13)) { thrown['first-class'] } } }
// case: 89
{ (thrown: object) => { if (hasKey(thrown, 1)) { const read = thrown[1]; type Check = Expect<Equal<typeof read, unknown>> } } }
// case: 90
{ (thrown: Record<0, ''>) => { if (hasKey(thrown, 0)) { const read = thrown[0]; type Check = Expect<Equal<typeof read, ''>> } } }
// case: 91
{ (thrown: object) => { if (hasKey(thrown, '')) { const read = thrown['']; type Check = Expect<Equal<typeof read, unknown>> } } }
// case: 92
{ (thrown: Record<'', []>) => { if (hasKey(thrown, '')) { const read = thrown['']; type Check = Expect<Equal<typeof read, []>> } } }
// @ts-expect-error 93
{ (thrown: unknown) => { if (hasKey(thrown, key14)) { thrown[tag] } } }
// case: 94
{ (thrown: Record<12, 'Oban'>) => { if (hasKey(thrown, 1)) { const read = thrown[12]; type Check = Expect<Equal<typeof read, 'Oban'>> } } }
// case: 95
{ (thrown: Record<'a.b', 7>) => { if (hasKey(thrown, 'port')) { const read = thrown['a.b']; type Check = Expect<Equal<typeof read, 7>> } } }
// @ts-expect-error 96
{ (thrown: Error | Date) => { if (hasKey(thrown, key15)) { thrown[''] } } }
// @ts-expect-error 97
{ (thrown: Error) => { if (hasKey(thrown, key16)) { thrown[mark] } } }
// case: 98
{ (thrown: unknown) => { if (!hasKey(thrown, mark)) { type Check = Expect<Equal<typeof thrown, unknown>> } } }
// case: 99
{ (thrown: Error | null) => { if (hasKey(thrown, tag)) { const sure: Record<typeof tag, unknown> = thrown } } }
// case: 100
{ (thrown: unknown) => { if (hasKey(thrown, key17)) { const sure: Record<'', unknown> | Record<0, unknown> = thrown } } }
// case: 101
{ (thrown: unknown) => { if (hasKey(thrown, key18)) { const sure: Record<0, unknown> | Record<12, unknown> = thrown } } }
// case: 102
{ (thrown: unknown) => { if (hasKey(thrown, key19)) { const sure: Record<12, unknown> | Record<'deck', unknown> = thrown } } }
// case: 103
{ (thrown: Error | Date) => { if (hasKey(thrown, tag)) { const read = thrown[tag]; type Check = Expect<Equal<typeof read, unknown>> } } }
// case: 104
{ (thrown: Record<12, { readonly at?: string }>) => { if (hasKey(thrown, 12)) { const read = thrown[12]; type Check = Expect<Equal<typeof read, { readonly at?: string }>> } } }
// case: 105
{ (thrown: Error) => { if (hasKey(thrown, 'fare') && hasKey(thrown, 'a.b') && hasKey(thrown, 12)) { const read = thrown[12]; type Check = Expect<Equal<typeof read, unknown>> } } }
// case: 106
{ (thrown: Record<typeof tag, Date>) => { if (hasKey(thrown, tag)) { const read = thrown[tag]; type Check = Expect<Equal<typeof read, Date>> } } }
// case: 107
{ (thrown: Error | null) => { if (hasKey(thrown, 'id') && hasKey(thrown, 'x') && hasKey(thrown, 1)) { const read = thrown[1]; type Check = Expect<Equal<typeof read, unknown>> } } }
// case: 108
{ (thrown: unknown) => { if (hasKey(thrown, 'id') && hasKey(thrown, 'deck') && hasKey(thrown, '')) { const read = thrown['deck']; type Check = Expect<Equal<typeof read, unknown>> } } }
// case: 109
{ (thrown: Error) => { if (hasKey(thrown, 'seats') && hasKey(thrown, 'deck') && hasKey(thrown, 'id')) { const read = thrown['id']; type Check = Expect<Equal<typeof read, unknown>> } } }
// case: 110
{ (thrown: unknown) => { if (hasKey(thrown, 1) && hasKey(thrown, 'id') && hasKey(thrown, 'seats')) { const read = thrown['seats']; type Check = Expect<Equal<typeof read, unknown>> } } }
// case: 111
{ (thrown: Error | null) => { if (hasKey(thrown, 'a.b') && hasKey(thrown, 12) && hasKey(thrown, 'x')) { const read = thrown['a.b']; type Check = Expect<Equal<typeof read, unknown>> } } }
// case: 112
{ (thrown: Record<'x', () => void>) => { if (hasKey(thrown, mark)) { const read = thrown['x']; type Check = Expect<Equal<typeof read, () => void>> } } }
// case: 113
{ (thrown: object) => { if (hasKey(thrown, 'fare') && hasKey(thrown, 0) && hasKey(thrown, 'lastStop')) { const read = thrown['fare']; type Check = Expect<Equal<typeof read, unknown>> } } }
// case: 114
{ (thrown: unknown) => { if (hasKey(thrown, 'fare') && hasKey(thrown, 'deck') && hasKey(thrown, 'port')) { const read = thrown['port']; type Check = Expect<Equal<typeof read, unknown>> } } }
// case: 115
{ (thrown: Error | null) => { if (hasKey(thrown, 'id') && hasKey(thrown, 'x') && hasKey(thrown, 'lastStop')) { const read = thrown['x']; type Check = Expect<Equal<typeof read, unknown>> } } }
// case: 116
{ (thrown: unknown) => { if (hasKey(thrown, 'x') && hasKey(thrown, 'seats') && hasKey(thrown, 'lastStop')) { const read = thrown['lastStop']; type Check = Expect<Equal<typeof read, unknown>> } } }
// case: 117
{ (thrown: unknown) => { if (hasKey(thrown, key20)) { const sure: Record<typeof mark, unknown> | Record<'fare', unknown> = thrown } } }
// case: 118
{ (thrown: Error | Date) => { if (hasKey(thrown, 'a.b') && hasKey(thrown, 'port') && hasKey(thrown, 'first-class')) { const read = thrown['first-class']; type Check = Expect<Equal<typeof read, unknown>> } } }
// case: 119
{ (thrown: Error) => { if (hasKey(thrown, tag) && hasKey(thrown, 'on time') && hasKey(thrown, 'port')) { const read = thrown[tag]; type Check = Expect<Equal<typeof read, unknown>> } } }
// case: 120
{ (thrown: unknown) => { if (hasKey(thrown, mark) && hasKey(thrown, 'deck') && hasKey(thrown, 'on time')) { const read = thrown['on time']; type Check = Expect<Equal<typeof read, unknown>> } } }
// case: 121
{ (thrown: unknown) => { if (hasKey(thrown, 'fare') && hasKey(thrown, tag) && hasKey(thrown, mark)) { const read = thrown[mark]; type Check = Expect<Equal<typeof read, unknown>> } } }
