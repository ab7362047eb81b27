// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 5ada7cdfe5a0
import type { Equal, Expect } from '@type-challenges/utils'
import { hasKey } from './template'

declare const tag: unique symbol
declare const key: '7' | 12
declare const key2: 'a.b' | 'x'
declare const key3: 'id' | '7'
declare const key4: 12 | 1
declare const key5: 'a.b' | 1
declare const key6: 0 | 'fare'
declare const key7: 'on time' | '7'
declare const key8: 'port' | '7'
declare const key9: 1.5 | ''
declare const key10: 'deck' | ''
declare const key11: 'été' | ''
declare const key12: '7' | '_tag'
declare const key13: 'Id' | 'first-class'
declare const key14: 'deck' | 'été'
declare const key15: 'ports' | 'port'
declare const key16: 'on time' | 'lastStop'
declare const key17: 'id' | 'first-class'
declare const mark: unique symbol
declare const key18: typeof mark | 1
declare const key19: 'a.b' | typeof mark
declare const key20: 'on time' | typeof tag
declare const key21: '_tag' | ''
declare const key22: 1.5 | 'été'
declare const key23: typeof mark | 0

// case: 1
{ (thrown: 0) => hasKey(thrown, 'x') }
// case: 2
{ (thrown: 7) => hasKey(thrown, 1.5) }
// case: 3
{ (thrown: []) => hasKey(thrown, 12) }
// case: 4
{ (thrown: any) => hasKey(thrown, 1) }
// case: 5
{ (thrown: null) => hasKey(thrown, 0) }
// case: 6
{ (thrown: []) => hasKey(thrown, 'Id') }
// case: 7
{ (thrown: any) => hasKey(thrown, 1.5) }
// case: 8
{ (thrown: false) => hasKey(thrown, 0) }
// case: 9
{ (thrown: null) => hasKey(thrown, 'x') }
// case: 10
{ (thrown: true) => hasKey(thrown, 'x') }
// case: 11
{ (thrown: '') => hasKey(thrown, 'fare') }
// case: 12
{ (thrown: Date) => hasKey(thrown, 'id') }
// case: 13
{ (thrown: any) => hasKey(thrown, 'été') }
// case: 14
{ (thrown: bigint) => hasKey(thrown, 12) }
// case: 15
{ (thrown: number) => hasKey(thrown, '') }
// case: 16
{ (thrown: []) => hasKey(thrown, 'ports') }
// case: 17
{ (thrown: any) => hasKey(thrown, '_tag') }
// case: 18
{ (thrown: null) => hasKey(thrown, 'port') }
// case: 19
{ (thrown: undefined) => hasKey(thrown, 1) }
// case: 20
{ (thrown: RegExp) => hasKey(thrown, 'été') }
// case: 21
{ (thrown: symbol) => hasKey(thrown, 'a.b') }
// case: 22
{ (thrown: true) => hasKey(thrown, 'ports') }
// case: 23
{ (thrown: 'Oban') => hasKey(thrown, 'deck') }
// case: 24
{ (thrown: 'Oban') => hasKey(thrown, 'fare') }
// case: 25
{ (thrown: () => void) => hasKey(thrown, 12) }
// case: 26
{ (thrown: RegExp) => hasKey(thrown, '_tag') }
// case: 27
{ (thrown: bigint) => hasKey(thrown, '_tag') }
// case: 28
{ (thrown: symbol) => hasKey(thrown, 'deck') }
// case: 29
{ (thrown: undefined) => hasKey(thrown, 'x') }
// case: 30
{ (thrown: readonly [7]) => hasKey(thrown, 1) }
// case: 31
{ (thrown: string[]) => hasKey(thrown, 'a.b') }
// case: 32
{ (thrown: true) => hasKey(thrown, 'on time') }
// case: 33
{ (thrown: () => void) => hasKey(thrown, 'id') }
// case: 34
{ (thrown: string[]) => hasKey(thrown, 'deck') }
// case: 35
{ (thrown: string[]) => hasKey(thrown, 'fare') }
// case: 36
{ (thrown: number) => hasKey(thrown, 'on time') }
// case: 37
{ (thrown: string | null) => hasKey(thrown, '') }
// case: 38
{ (thrown: { id: number }) => hasKey(thrown, 1) }
// case: 39
{ (thrown: string | null) => hasKey(thrown, 'x') }
// case: 40
{ (thrown: [string, number]) => hasKey(thrown, 12) }
// case: 41
{ (thrown: string[]) => hasKey(thrown, 'lastStop') }
// case: 42
{ (thrown: 'day' | 'night') => hasKey(thrown, 'été') }
// case: 43
{ (thrown: Promise<string>) => hasKey(thrown, 'été') }
// case: 44
{ (thrown: Map<string, number>) => hasKey(thrown, 12) }
// @ts-expect-error 45
{ (thrown: unknown, key: null) => hasKey(thrown, key) }
// case: 46
{ (thrown: () => void) => hasKey(thrown, 'first-class') }
// case: 47
{ (thrown: number | undefined) => hasKey(thrown, 'a.b') }
// case: 48
{ (thrown: readonly number[]) => hasKey(thrown, 'port') }
// @ts-expect-error 49
{ (thrown: unknown, key: bigint) => hasKey(thrown, key) }
// @ts-expect-error 50
{ (thrown: unknown, key: object) => hasKey(thrown, key) }
// case: 51
{ (thrown: unknown, key: string) => hasKey(thrown, key) }
// case: 52
{ (thrown: unknown, key: symbol) => hasKey(thrown, key) }
// @ts-expect-error 53
{ (thrown: unknown, key: boolean) => hasKey(thrown, key) }
// @ts-expect-error 54
{ (thrown: unknown, key: unknown) => hasKey(thrown, key) }
// @ts-expect-error 55
{ (thrown: unknown, key: string[]) => hasKey(thrown, key) }
// case: 56
{ (thrown: (number | undefined)[]) => hasKey(thrown, 'Id') }
// @ts-expect-error 57
{ (thrown: unknown, key: undefined) => hasKey(thrown, key) }
// case: 58
{ (thrown: unknown, key: PropertyKey) => hasKey(thrown, key) }
// case: 59
{ (thrown: { readonly at?: string }) => hasKey(thrown, 'été') }
// @ts-expect-error 60
{ (thrown: unknown) => { if (hasKey(thrown, 1)) { thrown[1.5] } } }
// case: 61
{ (thrown: { name: string; message: string }) => hasKey(thrown, 1) }
// @ts-expect-error 62
{ (thrown: unknown, key: 'code' | undefined) => hasKey(thrown, key) }
// @ts-expect-error 63
{ (thrown: unknown) => { if (hasKey(thrown, 'été')) { thrown[12] } } }
// @ts-expect-error 64
{ (thrown: unknown) => { if (hasKey(thrown, 0)) { thrown['port'] } } }
// @ts-expect-error 65
{ (thrown: unknown) => { if (hasKey(thrown, '_tag')) { thrown['id'] } } }
// case: 66
{ (thrown: undefined) => hasKey(thrown, tag) }
// case: 67
{ (thrown: Error) => { if (hasKey(thrown, 1)) { const sure: Record<1, unknown> = thrown } } }
// @ts-expect-error 68
{ (thrown: object) => { if (hasKey(thrown, key)) { thrown['7'] } } }
// @ts-expect-error 69
{ (thrown: Error) => { if (hasKey(thrown, key2)) { thrown['x'] } } }
// @ts-expect-error 70
{ (thrown: object) => { if (hasKey(thrown, key3)) { thrown['id'] } } }
// @ts-expect-error 71
{ (thrown: Error | null) => { if (hasKey(thrown, key4)) { thrown[12] } } }
// @ts-expect-error 72
{ (thrown: unknown) => { if (hasKey(thrown, key5)) { thrown['a.b'] } } }
// case: 73
{ (thrown: unknown) => { if (hasKey(thrown, 'Id')) { const sure: Record<'Id', unknown> = thrown } } }
// @ts-expect-error 74
{ (thrown: object) => { if (hasKey(thrown, key6)) { thrown['fare'] } } }
// @ts-expect-error 75
{ (thrown: Error) => { if (hasKey(thrown, key7)) { thrown['7'] } } }
// @ts-expect-error 76
{ (thrown: Error) => { if (hasKey(thrown, key8)) { thrown['port'] } } }
// @ts-expect-error 77
{ (thrown: Error | null) => { if (hasKey(thrown, key9)) { thrown[1.5] } } }
// @ts-expect-error 78
{ (thrown: unknown) => { if (hasKey(thrown, key10)) { thrown['deck'] } } }
// @ts-expect-error 79
{ (thrown: Error | Date) => { if (hasKey(thrown, key11)) { thrown[''] } } }
// @ts-expect-error 80
{ (thrown: unknown) => { if (hasKey(thrown, tag)) { thrown['a.b'] } } }
// case: 81
{ (thrown: unknown) => { if (!hasKey(thrown, 0)) { type Check = Expect<Equal<typeof thrown, unknown>> } } }
// @ts-expect-error 82
{ (thrown: Error | Date) => { if (hasKey(thrown, key12)) { thrown['_tag'] } } }
// @ts-expect-error 83
{ (thrown: unknown) => { if (hasKey(thrown, key13)) { thrown['Id'] } } }
// @ts-expect-error 84
{ (thrown: Error | null) => { if (hasKey(thrown, key14)) { thrown['été'] } } }
// case: 85
{ (thrown: unknown) => { if (!hasKey(thrown, 'deck')) { type Check = Expect<Equal<typeof thrown, unknown>> } } }
// @ts-expect-error 86
{ (thrown: Error | null) => { if (hasKey(thrown, key15)) { thrown['ports'] } } }
// @ts-expect-error 87
{ (thrown: Error) => { if (hasKey(thrown, key16)) { thrown['lastStop'] } } }
// @ts-expect-error 88
{ (thrown: Error) => { if (hasKey(thrown, key17)) { thrown['first-class'] } } }
// case: 89
{ (thrown: Error) => { if (hasKey(thrown, 0)) { const read = thrown[0]; type Check = Expect<Equal<typeof read, unknown>> } } }
// case: 90
{ (thrown: Record<0, Date>) => { if (hasKey(thrown, 0)) { const read = thrown[0]; type Check = Expect<Equal<typeof read, Date>> } } }
// case: 91
{ (thrown: object) => { if (hasKey(thrown, 'id')) { const read = thrown['id']; type Check = Expect<Equal<typeof read, unknown>> } } }
// @ts-expect-error 92
{ (thrown: Error) => { if (hasKey(thrown, key18)) { thrown[1] } } }
// case: 93
{ (thrown: Record<'7', []>) => { if (hasKey(thrown, '7')) { const read = thrown['7']; type Check = Expect<Equal<typeof read, []>> } } }
// @ts-expect-error 94
{ (thrown: Error) => { if (hasKey(thrown, key19)) { thrown[mark] } } }
// case: 95
{ (thrown: unknown) => { if (!hasKey(thrown, mark)) { type Check = Expect<Equal<typeof thrown, unknown>> } } }
// case: 96
{ (thrown: Error | null) => { if (hasKey(thrown, tag)) { const sure: Record<typeof tag, unknown> = thrown } } }
// case: 97
{ (thrown: Record<'x', boolean>) => { if (hasKey(thrown, 1.5)) { const read = thrown['x']; type Check = Expect<Equal<typeof read, boolean>> } } }
// case: 98
{ (thrown: Record<1.5, 'Oban'>) => { if (hasKey(thrown, 'fare')) { const read = thrown[1.5]; type Check = Expect<Equal<typeof read, 'Oban'>> } } }
// @ts-expect-error 99
{ (thrown: object) => { if (hasKey(thrown, key20)) { thrown['on time'] } } }
// case: 100
{ (thrown: unknown) => { if (hasKey(thrown, key21)) { const sure: Record<'_tag', unknown> | Record<'', unknown> = thrown } } }
// case: 101
{ (thrown: unknown) => { if (hasKey(thrown, key22)) { const sure: Record<1.5, unknown> | Record<'été', unknown> = thrown } } }
// case: 102
{ (thrown: unknown) => { if (hasKey(thrown, mark)) { const read = thrown[mark]; type Check = Expect<Equal<typeof read, unknown>> } } }
// case: 103
{ (thrown: Record<'7', true>) => { if (hasKey(thrown, tag)) { const read = thrown['7']; type Check = Expect<Equal<typeof read, true>> } } }
// case: 104
{ (thrown: Error) => { if (hasKey(thrown, 'port') && hasKey(thrown, 1) && hasKey(thrown, 12)) { const read = thrown[1]; type Check = Expect<Equal<typeof read, unknown>> } } }
// case: 105
{ (thrown: unknown) => { if (hasKey(thrown, 1) && hasKey(thrown, '') && hasKey(thrown, 1.5)) { const read = thrown['']; type Check = Expect<Equal<typeof read, unknown>> } } }
// case: 106
{ (thrown: object) => { if (hasKey(thrown, '') && hasKey(thrown, 1.5) && hasKey(thrown, 'deck')) { const read = thrown['deck']; type Check = Expect<Equal<typeof read, unknown>> } } }
// case: 107
{ (thrown: unknown) => { if (hasKey(thrown, 'id') && hasKey(thrown, '7') && hasKey(thrown, 'ports')) { const read = thrown['7']; type Check = Expect<Equal<typeof read, unknown>> } } }
// case: 108
{ (thrown: unknown) => { if (hasKey(thrown, 'port') && hasKey(thrown, 12) && hasKey(thrown, 'x')) { const read = thrown['port']; type Check = Expect<Equal<typeof read, unknown>> } } }
// case: 109
{ (thrown: object) => { if (hasKey(thrown, 1) && hasKey(thrown, '_tag') && hasKey(thrown, 'fare')) { const read = thrown['_tag']; type Check = Expect<Equal<typeof read, unknown>> } } }
// case: 110
{ (thrown: Error | Date) => { if (hasKey(thrown, 'fare') && hasKey(thrown, '_tag') && hasKey(thrown, 12)) { const read = thrown[12]; type Check = Expect<Equal<typeof read, unknown>> } } }
// case: 111
{ (thrown: unknown) => { if (hasKey(thrown, 'x') && hasKey(thrown, 'deck') && hasKey(thrown, 'fare')) { const read = thrown['fare']; type Check = Expect<Equal<typeof read, unknown>> } } }
// case: 112
{ (thrown: Error | Date) => { if (hasKey(thrown, 'id') && hasKey(thrown, 'Id') && hasKey(thrown, '_tag')) { const read = thrown['id']; type Check = Expect<Equal<typeof read, unknown>> } } }
// case: 113
{ (thrown: Error | null) => { if (hasKey(thrown, 'ports') && hasKey(thrown, 'a.b') && hasKey(thrown, 1.5)) { const read = thrown[1.5]; type Check = Expect<Equal<typeof read, unknown>> } } }
// case: 114
{ (thrown: Error) => { if (hasKey(thrown, 'on time') && hasKey(thrown, 'ports') && hasKey(thrown, 12)) { const read = thrown['ports']; type Check = Expect<Equal<typeof read, unknown>> } } }
// case: 115
{ (thrown: unknown) => { if (hasKey(thrown, 'on time') && hasKey(thrown, '') && hasKey(thrown, '7')) { const read = thrown['on time']; type Check = Expect<Equal<typeof read, unknown>> } } }
// case: 116
{ (thrown: unknown) => { if (hasKey(thrown, 'first-class') && hasKey(thrown, 12) && hasKey(thrown, 'été')) { const read = thrown['été']; type Check = Expect<Equal<typeof read, unknown>> } } }
// case: 117
{ (thrown: Record<typeof tag, () => void>) => { if (hasKey(thrown, tag)) { const read = thrown[tag]; type Check = Expect<Equal<typeof read, () => void>> } } }
// case: 118
{ (thrown: Error | Date) => { if (hasKey(thrown, 'a.b') && hasKey(thrown, 'port') && hasKey(thrown, '_tag')) { const read = thrown['a.b']; type Check = Expect<Equal<typeof read, unknown>> } } }
// case: 119
{ (thrown: unknown) => { if (hasKey(thrown, key23)) { const sure: Record<typeof mark, unknown> | Record<0, unknown> = thrown } } }
// case: 120
{ (thrown: Error | Date) => { if (hasKey(thrown, 'lastStop') && hasKey(thrown, 0) && hasKey(thrown, 'ports')) { const read = thrown['lastStop']; type Check = Expect<Equal<typeof read, unknown>> } } }
// case: 121
{ (thrown: unknown) => { if (hasKey(thrown, 'first-class') && hasKey(thrown, 0) && hasKey(thrown, 'port')) { const read = thrown['first-class']; type Check = Expect<Equal<typeof read, unknown>> } } }
// case: 122
{ (thrown: Error) => { if (hasKey(thrown, tag) && hasKey(thrown, 1) && hasKey(thrown, 12)) { const read = thrown[tag]; type Check = Expect<Equal<typeof read, unknown>> } } }
// case: 123
{ (thrown: unknown) => { if (hasKey(thrown, mark) && hasKey(thrown, 1) && hasKey(thrown, 'Id')) { const read = thrown['Id']; type Check = Expect<Equal<typeof read, unknown>> } } }
