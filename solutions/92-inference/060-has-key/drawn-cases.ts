// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. ae183ba2f3b1
import type { Equal, Expect } from '@type-challenges/utils'
import { hasKey } from './template'

declare const mark: unique symbol
declare const key: 1 | 0
declare const key2: '' | 'id'
declare const key3: 'a.b' | 12
declare const key4: 'x' | 1.5
declare const key5: 0 | 'été'
declare const tag: unique symbol
declare const key6: 'fare' | '7'
declare const key7: 'on time' | '7'
declare const key8: '_tag' | '7'
declare const key9: 'a.b' | 1
declare const key10: 'deck' | 'id'
declare const key11: 'fare' | 'x'
declare const key12: 'lastStop' | 0
declare const key13: 'Id' | '_tag'
declare const key14: '7' | 'port'
declare const key15: 1.5 | 'on time'
declare const key16: 'ports' | 'port'
declare const key17: 'lastStop' | 'fare'
declare const key18: 'first-class' | ''
declare const key19: 0 | typeof mark
declare const key20: typeof tag | 'id'
declare const key21: 12 | 1
declare const key22: 'deck' | 0
declare const key23: typeof tag | 'a.b'

// case: 1
{ (thrown: '') => hasKey(thrown, 12) }
// case: 2
{ (thrown: 0) => hasKey(thrown, 'Id') }
// case: 3
{ (thrown: []) => hasKey(thrown, '7') }
// case: 4
{ (thrown: any) => hasKey(thrown, 12) }
// case: 5
{ (thrown: null) => hasKey(thrown, 1) }
// case: 6
{ (thrown: 0) => hasKey(thrown, 'a.b') }
// case: 7
{ (thrown: '') => hasKey(thrown, 'a.b') }
// case: 8
{ (thrown: 'Oban') => hasKey(thrown, 0) }
// case: 9
{ (thrown: RegExp) => hasKey(thrown, 1) }
// case: 10
{ (thrown: true) => hasKey(thrown, '7') }
// case: 11
{ (thrown: any) => hasKey(thrown, 'été') }
// case: 12
{ (thrown: Date) => hasKey(thrown, 'a.b') }
// case: 13
{ (thrown: any) => hasKey(thrown, '_tag') }
// case: 14
{ (thrown: boolean) => hasKey(thrown, 'x') }
// case: 15
{ (thrown: bigint) => hasKey(thrown, 'port') }
// case: 16
{ (thrown: symbol) => hasKey(thrown, 'fare') }
// case: 17
{ (thrown: undefined) => hasKey(thrown, 'Id') }
// case: 18
{ (thrown: undefined) => hasKey(thrown, 'id') }
// case: 19
{ (thrown: Promise<string>) => hasKey(thrown, 12) }
// case: 20
{ (thrown: string[]) => hasKey(thrown, 'on time') }
// case: 21
{ (thrown: [string, number]) => hasKey(thrown, '') }
// case: 22
{ (thrown: string | null) => hasKey(thrown, 'été') }
// case: 23
{ (thrown: undefined) => hasKey(thrown, 'on time') }
// case: 24
{ (thrown: readonly number[]) => hasKey(thrown, 1.5) }
// case: 25
{ (thrown: string | number) => hasKey(thrown, 'été') }
// @ts-expect-error 26
{ (thrown: unknown, key: null) => hasKey(thrown, key) }
// case: 27
{ (thrown: { length: number }) => hasKey(thrown, 'id') }
// case: 28
{ (thrown: string | string[]) => hasKey(thrown, '_tag') }
// @ts-expect-error 29
{ (thrown: unknown, key: bigint) => hasKey(thrown, key) }
// case: 30
{ (thrown: unknown, key: number) => hasKey(thrown, key) }
// @ts-expect-error 31
{ (thrown: unknown, key: object) => hasKey(thrown, key) }
// case: 32
{ (thrown: unknown, key: string) => hasKey(thrown, key) }
// case: 33
{ (thrown: unknown, key: symbol) => hasKey(thrown, key) }
// case: 34
{ (thrown: (number | undefined)[]) => hasKey(thrown, 12) }
// @ts-expect-error 35
{ (thrown: unknown, key: boolean) => hasKey(thrown, key) }
// @ts-expect-error 36
{ (thrown: unknown, key: unknown) => hasKey(thrown, key) }
// case: 37
{ (thrown: readonly [7]) => hasKey(thrown, 'first-class') }
// @ts-expect-error 38
{ (thrown: unknown, key: string[]) => hasKey(thrown, key) }
// case: 39
{ (thrown: Date | null | undefined) => hasKey(thrown, 'x') }
// case: 40
{ (thrown: Map<string, number>) => hasKey(thrown, 'ports') }
// @ts-expect-error 41
{ (thrown: unknown, key: undefined) => hasKey(thrown, key) }
// case: 42
{ (thrown: { readonly at?: string }) => hasKey(thrown, '') }
// case: 43
{ (thrown: { id: number }) => hasKey(thrown, 'first-class') }
// case: 44
{ (thrown: unknown, key: PropertyKey) => hasKey(thrown, key) }
// case: 45
{ (thrown: (id: number) => string) => hasKey(thrown, 'on time') }
// @ts-expect-error 46
{ (thrown: unknown) => { if (hasKey(thrown, 1.5)) { thrown[''] } } }
// @ts-expect-error 47
{ (thrown: unknown) => { if (hasKey(thrown, 'été')) { thrown[0] } } }
// @ts-expect-error 48
{ (thrown: unknown, key: 'code' | undefined) => hasKey(thrown, key) }
// @ts-expect-error 49
{ (thrown: unknown) => { if (hasKey(thrown, 'x')) { thrown['été'] } } }
// @ts-expect-error 50
{ (thrown: unknown) => { if (hasKey(thrown, '')) { thrown['ports'] } } }
// @ts-expect-error 51
{ (thrown: unknown) => { if (hasKey(thrown, 'deck')) { thrown['x'] } } }
// case: 52
{ (thrown: { name: string; message: string }) => hasKey(thrown, 'été') }
// case: 53
{ (thrown: any) => hasKey(thrown, mark) }
// @ts-expect-error 54
{ (thrown: unknown) => { if (hasKey(thrown, key)) { thrown[1] } } }
// @ts-expect-error 55
{ (thrown: Error) => { if (hasKey(thrown, key2)) { thrown['id'] } } }
// @ts-expect-error 56
{ (thrown: unknown) => { if (hasKey(thrown, key3)) { thrown[12] } } }
// @ts-expect-error 57
{ (thrown: unknown) => { if (hasKey(thrown, key4)) { thrown[1.5] } } }
// case: 58
{ (thrown: object) => { if (hasKey(thrown, 'id')) { const sure: Record<'id', unknown> = thrown } } }
// @ts-expect-error 59
{ (thrown: unknown) => { if (hasKey(thrown, key5)) { thrown['été'] } } }
// @ts-expect-error 60
{ (thrown: unknown) => { if (hasKey(thrown, tag)) { thrown[12] } } }
// @ts-expect-error 61
{ (thrown: Error) => { if (hasKey(thrown, key6)) { thrown['fare'] } } }
// @ts-expect-error 62
{ (thrown: object) => { if (hasKey(thrown, key7)) { thrown['7'] } } }
// case: 63
{ (thrown: Error | Date) => { if (hasKey(thrown, 1.5)) { const sure: Record<1.5, unknown> = thrown } } }
// @ts-expect-error 64
{ (thrown: unknown) => { if (hasKey(thrown, key8)) { thrown['_tag'] } } }
// @ts-expect-error 65
{ (thrown: Error | Date) => { if (hasKey(thrown, key9)) { thrown['a.b'] } } }
// @ts-expect-error 66
{ (thrown: unknown) => { if (hasKey(thrown, key10)) { thrown['deck'] } } }
// @ts-expect-error 67
{ (thrown: Error | null) => { if (hasKey(thrown, key11)) { thrown['x'] } } }
// @ts-expect-error 68
{ (thrown: Error | Date) => { if (hasKey(thrown, key12)) { thrown[0] } } }
// case: 69
{ (thrown: unknown) => { if (!hasKey(thrown, 0)) { type Check = Expect<Equal<typeof thrown, unknown>> } } }
// case: 70
{ (thrown: Error | Date) => { if (hasKey(thrown, 'été')) { const sure: Record<'été', unknown> = thrown } } }
// @ts-expect-error 71
{ (thrown: Error | null) => { if (hasKey(thrown, key13)) { thrown['Id'] } } }
// @ts-expect-error 72
{ (thrown: Error | null) => { if (hasKey(thrown, key14)) { thrown['port'] } } }
// @ts-expect-error 73
{ (thrown: unknown) => { if (hasKey(thrown, key15)) { thrown['on time'] } } }
// case: 74
{ (thrown: unknown) => { if (!hasKey(thrown, '_tag')) { type Check = Expect<Equal<typeof thrown, unknown>> } } }
// @ts-expect-error 75
{ (thrown: Error | Date) => { if (hasKey(thrown, key16)) { thrown['ports'] } } }
// @ts-expect-error 76
{ (thrown: unknown) => { if (hasKey(thrown, key17)) { thrown['lastStop'] } } }
// @ts-expect-error 77
{ (thrown: object) => { if (hasKey(thrown, key18)) { thrown['first-class'] } } }
// case: 78
{ (thrown: Partial<Record<12, string>>) => { if (hasKey(thrown, 12)) { const sure: Record<12, unknown> = thrown } } }
// case: 79
{ (thrown: Partial<Record<'7', string>>) => { if (hasKey(thrown, '7')) { const sure: Record<'7', unknown> = thrown } } }
// case: 80
{ (thrown: Error) => { if (hasKey(thrown, 1.5)) { const read = thrown[1.5]; type Check = Expect<Equal<typeof read, unknown>> } } }
// case: 81
{ (thrown: Record<'7', 7>) => { if (hasKey(thrown, '7')) { const read = thrown['7']; type Check = Expect<Equal<typeof read, 7>> } } }
// case: 82
{ (thrown: Error | null) => { if (hasKey(thrown, '')) { const read = thrown['']; type Check = Expect<Equal<typeof read, unknown>> } } }
// @ts-expect-error 83
{ (thrown: object) => { if (hasKey(thrown, key19)) { thrown[mark] } } }
// @ts-expect-error 84
{ (thrown: unknown) => { if (hasKey(thrown, key20)) { thrown[tag] } } }
// case: 85
{ (thrown: Record<'7', false>) => { if (hasKey(thrown, 12)) { const read = thrown['7']; type Check = Expect<Equal<typeof read, false>> } } }
// case: 86
{ (thrown: object) => { if (hasKey(thrown, mark)) { const sure: Record<typeof mark, unknown> = thrown } } }
// case: 87
{ (thrown: unknown) => { if (!hasKey(thrown, tag)) { type Check = Expect<Equal<typeof thrown, unknown>> } } }
// case: 88
{ (thrown: unknown) => { if (hasKey(thrown, key21)) { const sure: Record<12, unknown> | Record<1, unknown> = thrown } } }
// case: 89
{ (thrown: Record<0, () => void>) => { if (hasKey(thrown, 'été')) { const read = thrown[0]; type Check = Expect<Equal<typeof read, () => void>> } } }
// case: 90
{ (thrown: unknown) => { if (hasKey(thrown, key22)) { const sure: Record<'deck', unknown> | Record<0, unknown> = thrown } } }
// case: 91
{ (thrown: Record<1, 'day' | 'night'>) => { if (hasKey(thrown, 1)) { const read = thrown[1]; type Check = Expect<Equal<typeof read, 'day' | 'night'>> } } }
// case: 92
{ (thrown: unknown) => { if (hasKey(thrown, tag)) { const read = thrown[tag]; type Check = Expect<Equal<typeof read, unknown>> } } }
// case: 93
{ (thrown: Partial<Record<typeof tag, string>>) => { if (hasKey(thrown, tag)) { const sure: Record<typeof tag, unknown> = thrown } } }
// case: 94
{ (thrown: Record<12, Date>) => { if (hasKey(thrown, tag)) { const read = thrown[12]; type Check = Expect<Equal<typeof read, Date>> } } }
// case: 95
{ (thrown: Record<'_tag', [string, number]>) => { if (hasKey(thrown, '_tag')) { const read = thrown['_tag']; type Check = Expect<Equal<typeof read, [string, number]>> } } }
// case: 96
{ (thrown: object) => { if (hasKey(thrown, 12) && hasKey(thrown, 1) && hasKey(thrown, 'fare')) { const read = thrown[1]; type Check = Expect<Equal<typeof read, unknown>> } } }
// case: 97
{ (thrown: Error) => { if (hasKey(thrown, 12) && hasKey(thrown, 'id') && hasKey(thrown, 'Id')) { const read = thrown['id']; type Check = Expect<Equal<typeof read, unknown>> } } }
// case: 98
{ (thrown: object) => { if (hasKey(thrown, 'id') && hasKey(thrown, 'a.b') && hasKey(thrown, '7')) { const read = thrown['7']; type Check = Expect<Equal<typeof read, unknown>> } } }
// case: 99
{ (thrown: Error | Date) => { if (hasKey(thrown, 'a.b') && hasKey(thrown, 1) && hasKey(thrown, 12)) { const read = thrown[12]; type Check = Expect<Equal<typeof read, unknown>> } } }
// case: 100
{ (thrown: Error | null) => { if (hasKey(thrown, 1.5) && hasKey(thrown, '') && hasKey(thrown, '7')) { const read = thrown[1.5]; type Check = Expect<Equal<typeof read, unknown>> } } }
// case: 101
{ (thrown: unknown) => { if (hasKey(thrown, 'x') && hasKey(thrown, 'deck') && hasKey(thrown, 1)) { const read = thrown['deck']; type Check = Expect<Equal<typeof read, unknown>> } } }
// case: 102
{ (thrown: unknown) => { if (hasKey(thrown, 'id') && hasKey(thrown, 'Id') && hasKey(thrown, 'port')) { const read = thrown['Id']; type Check = Expect<Equal<typeof read, unknown>> } } }
// case: 103
{ (thrown: object) => { if (hasKey(thrown, '7') && hasKey(thrown, 'été') && hasKey(thrown, 'ports')) { const read = thrown['été']; type Check = Expect<Equal<typeof read, unknown>> } } }
// case: 104
{ (thrown: unknown) => { if (hasKey(thrown, 'été') && hasKey(thrown, 'a.b') && hasKey(thrown, 'Id')) { const read = thrown['a.b']; type Check = Expect<Equal<typeof read, unknown>> } } }
// case: 105
{ (thrown: Record<typeof mark, bigint>) => { if (hasKey(thrown, mark)) { const read = thrown[mark]; type Check = Expect<Equal<typeof read, bigint>> } } }
// case: 106
{ (thrown: unknown) => { if (hasKey(thrown, 'a.b') && hasKey(thrown, 'port') && hasKey(thrown, 'fare')) { const read = thrown['port']; type Check = Expect<Equal<typeof read, unknown>> } } }
// case: 107
{ (thrown: unknown) => { if (hasKey(thrown, '_tag') && hasKey(thrown, 'first-class') && hasKey(thrown, 'x')) { const read = thrown['x']; type Check = Expect<Equal<typeof read, unknown>> } } }
// case: 108
{ (thrown: unknown) => { if (hasKey(thrown, 'lastStop') && hasKey(thrown, 'été') && hasKey(thrown, 1.5)) { const read = thrown['lastStop']; type Check = Expect<Equal<typeof read, unknown>> } } }
// case: 109
{ (thrown: Error | null) => { if (hasKey(thrown, '_tag') && hasKey(thrown, 'deck') && hasKey(thrown, 'port')) { const read = thrown['_tag']; type Check = Expect<Equal<typeof read, unknown>> } } }
// case: 110
{ (thrown: unknown) => { if (hasKey(thrown, key23)) { const sure: Record<typeof tag, unknown> | Record<'a.b', unknown> = thrown } } }
// case: 111
{ (thrown: object) => { if (hasKey(thrown, 'lastStop') && hasKey(thrown, 'ports') && hasKey(thrown, 'first-class')) { const read = thrown['first-class']; type Check = Expect<Equal<typeof read, unknown>> } } }
// case: 112
{ (thrown: Error) => { if (hasKey(thrown, mark) && hasKey(thrown, '') && hasKey(thrown, 'ports')) { const read = thrown['ports']; type Check = Expect<Equal<typeof read, unknown>> } } }
// case: 113
{ (thrown: Error) => { if (hasKey(thrown, tag) && hasKey(thrown, 'ports') && hasKey(thrown, 'fare')) { const read = thrown['fare']; type Check = Expect<Equal<typeof read, unknown>> } } }
// case: 114
{ (thrown: unknown) => { if (hasKey(thrown, 'id') && hasKey(thrown, mark) && hasKey(thrown, 'on time')) { const read = thrown['on time']; type Check = Expect<Equal<typeof read, unknown>> } } }
