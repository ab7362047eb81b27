// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 68981db0f899
import type { Equal, Expect } from '@type-challenges/utils'
import { hasKey } from './template'

declare const tag: unique symbol
declare const key: 0 | ''
declare const key2: 'x' | 0
declare const key3: '' | 'a.b'
declare const key4: 'a.b' | 12
declare const key5: 'id' | 'x'
declare const key6: '' | 12
declare const key7: 'seats' | ''
declare const key8: 'fare' | 'first-class'
declare const key9: 12 | 'on time'
declare const key10: typeof tag | 12
declare const mark: unique symbol
declare const key11: '' | 0
declare const key12: 0 | 12
declare const key13: typeof tag | 'x'

// case: 1
{ (thrown: 0) => hasKey(thrown, 1) }
// case: 2
{ (thrown: []) => hasKey(thrown, 0) }
// case: 3
{ (thrown: any) => hasKey(thrown, 0) }
// case: 4
{ (thrown: 0) => hasKey(thrown, 'id') }
// case: 5
{ (thrown: []) => hasKey(thrown, 'id') }
// case: 6
{ (thrown: any) => hasKey(thrown, 'x') }
// case: 7
{ (thrown: false) => hasKey(thrown, 'x') }
// case: 8
{ (thrown: 'Oban') => hasKey(thrown, 'id') }
// case: 9
{ (thrown: boolean) => hasKey(thrown, 'id') }
// case: 10
{ (thrown: undefined) => hasKey(thrown, 12) }
// case: 11
{ (thrown: RegExp) => hasKey(thrown, 'port') }
// case: 12
{ (thrown: string) => hasKey(thrown, 'deck') }
// case: 13
{ (thrown: any) => hasKey(thrown, 'lastStop') }
// case: 14
{ (thrown: undefined) => hasKey(thrown, 'port') }
// case: 15
{ (thrown: () => void) => hasKey(thrown, 'fare') }
// case: 16
{ (thrown: undefined) => hasKey(thrown, 'seats') }
// case: 17
{ (thrown: null) => hasKey(thrown, 'first-class') }
// case: 18
{ (thrown: readonly [7]) => hasKey(thrown, 'port') }
// case: 19
{ (thrown: 'day' | 'night') => hasKey(thrown, 'id') }
// @ts-expect-error 20
{ (thrown: unknown, key: null) => hasKey(thrown, key) }
// case: 21
{ (thrown: string | null) => hasKey(thrown, 'on time') }
// @ts-expect-error 22
{ (thrown: unknown, key: bigint) => hasKey(thrown, key) }
// case: 23
{ (thrown: unknown, key: number) => hasKey(thrown, key) }
// @ts-expect-error 24
{ (thrown: unknown, key: object) => hasKey(thrown, key) }
// case: 25
{ (thrown: unknown, key: symbol) => hasKey(thrown, key) }
// case: 26
{ (thrown: Map<string, number>) => hasKey(thrown, 'a.b') }
// @ts-expect-error 27
{ (thrown: unknown, key: boolean) => hasKey(thrown, key) }
// @ts-expect-error 28
{ (thrown: unknown, key: unknown) => hasKey(thrown, key) }
// case: 29
{ (thrown: [string, number]) => hasKey(thrown, 'on time') }
// @ts-expect-error 30
{ (thrown: unknown, key: string[]) => hasKey(thrown, key) }
// @ts-expect-error 31
{ (thrown: unknown, key: undefined) => hasKey(thrown, key) }
// case: 32
{ (thrown: unknown, key: PropertyKey) => hasKey(thrown, key) }
// case: 33
{ (thrown: { readonly at?: string }) => hasKey(thrown, 'a.b') }
// case: 34
{ (thrown: number | undefined) => hasKey(thrown, 'first-class') }
// case: 35
{ (thrown: (number | undefined)[]) => hasKey(thrown, 'lastStop') }
// case: 36
{ (thrown: Date | null | undefined) => hasKey(thrown, 'on time') }
// @ts-expect-error 37
{ (thrown: unknown) => { if (hasKey(thrown, 12)) { thrown[1] } } }
// @ts-expect-error 38
{ (thrown: unknown, key: 'code' | undefined) => hasKey(thrown, key) }
// @ts-expect-error 39
{ (thrown: unknown) => { if (hasKey(thrown, 'lastStop')) { thrown['x'] } } }
// case: 40
{ (thrown: Promise<string>) => hasKey(thrown, tag) }
// @ts-expect-error 41
{ (thrown: unknown) => { if (hasKey(thrown, key)) { thrown[0] } } }
// @ts-expect-error 42
{ (thrown: Error) => { if (hasKey(thrown, key2)) { thrown['x'] } } }
// @ts-expect-error 43
{ (thrown: object) => { if (hasKey(thrown, key3)) { thrown[''] } } }
// @ts-expect-error 44
{ (thrown: Error) => { if (hasKey(thrown, key4)) { thrown['a.b'] } } }
// @ts-expect-error 45
{ (thrown: object) => { if (hasKey(thrown, key5)) { thrown['id'] } } }
// @ts-expect-error 46
{ (thrown: Error | Date) => { if (hasKey(thrown, key6)) { thrown[12] } } }
// case: 47
{ (thrown: Error | Date) => { if (hasKey(thrown, 12)) { const sure: Record<12, unknown> = thrown } } }
// @ts-expect-error 48
{ (thrown: unknown) => { if (hasKey(thrown, tag)) { thrown['x'] } } }
// @ts-expect-error 49
{ (thrown: unknown) => { if (hasKey(thrown, key7)) { thrown['seats'] } } }
// case: 50
{ (thrown: unknown) => { if (!hasKey(thrown, 1)) { type Check = Expect<Equal<typeof thrown, unknown>> } } }
// case: 51
{ (thrown: unknown) => { if (!hasKey(thrown, 'x')) { type Check = Expect<Equal<typeof thrown, unknown>> } } }
// @ts-expect-error 52
{ (thrown: Error) => { if (hasKey(thrown, key8)) { thrown['fare'] } } }
// @ts-expect-error 53
{ (thrown: Error | Date) => { if (hasKey(thrown, key9)) { thrown['on time'] } } }
// case: 54
{ (thrown: object) => { if (hasKey(thrown, 'first-class')) { const sure: Record<'first-class', unknown> = thrown } } }
// case: 55
{ (thrown: object) => { if (hasKey(thrown, 1)) { const read = thrown[1]; type Check = Expect<Equal<typeof read, unknown>> } } }
// case: 56
{ (thrown: Record<0, ''>) => { if (hasKey(thrown, 0)) { const read = thrown[0]; type Check = Expect<Equal<typeof read, ''>> } } }
// case: 57
{ (thrown: object) => { if (hasKey(thrown, '')) { const read = thrown['']; type Check = Expect<Equal<typeof read, unknown>> } } }
// case: 58
{ (thrown: Record<'', Date>) => { if (hasKey(thrown, '')) { const read = thrown['']; type Check = Expect<Equal<typeof read, Date>> } } }
// @ts-expect-error 59
{ (thrown: unknown) => { if (hasKey(thrown, key10)) { thrown[tag] } } }
// case: 60
{ (thrown: Record<12, 'Oban'>) => { if (hasKey(thrown, 1)) { const read = thrown[12]; type Check = Expect<Equal<typeof read, 'Oban'>> } } }
// case: 61
{ (thrown: Record<'a.b', 7>) => { if (hasKey(thrown, 'port')) { const read = thrown['a.b']; type Check = Expect<Equal<typeof read, 7>> } } }
// case: 62
{ (thrown: Error) => { if (hasKey(thrown, mark)) { const sure: Record<typeof mark, unknown> = thrown } } }
// case: 63
{ (thrown: unknown) => { if (!hasKey(thrown, mark)) { type Check = Expect<Equal<typeof thrown, unknown>> } } }
// case: 64
{ (thrown: unknown) => { if (hasKey(thrown, key11)) { const sure: Record<'', unknown> | Record<0, unknown> = thrown } } }
// case: 65
{ (thrown: unknown) => { if (hasKey(thrown, key12)) { const sure: Record<0, unknown> | Record<12, unknown> = thrown } } }
// case: 66
{ (thrown: unknown) => { if (hasKey(thrown, tag)) { const read = thrown[tag]; type Check = Expect<Equal<typeof read, unknown>> } } }
// case: 67
{ (thrown: unknown) => { if (hasKey(thrown, 12) && hasKey(thrown, 0) && hasKey(thrown, 'id')) { const read = thrown['id']; type Check = Expect<Equal<typeof read, unknown>> } } }
// case: 68
{ (thrown: Record<typeof mark, 0>) => { if (hasKey(thrown, mark)) { const read = thrown[mark]; type Check = Expect<Equal<typeof read, 0>> } } }
// case: 69
{ (thrown: Error) => { if (hasKey(thrown, '') && hasKey(thrown, 12) && hasKey(thrown, 'fare')) { const read = thrown['fare']; type Check = Expect<Equal<typeof read, unknown>> } } }
// case: 70
{ (thrown: Record<'deck', string[]>) => { if (hasKey(thrown, tag)) { const read = thrown['deck']; type Check = Expect<Equal<typeof read, string[]>> } } }
// case: 71
{ (thrown: unknown) => { if (hasKey(thrown, key13)) { const sure: Record<typeof tag, unknown> | Record<'x', unknown> = thrown } } }
// case: 72
{ (thrown: Error) => { if (hasKey(thrown, tag) && hasKey(thrown, 'x') && hasKey(thrown, 1)) { const read = thrown[1]; type Check = Expect<Equal<typeof read, unknown>> } } }
