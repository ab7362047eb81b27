// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 2342dabee1c4
import type { Equal, Expect } from '@type-challenges/utils'
import { hasKey } from './template'

declare const mark: unique symbol
declare const key: 1 | 'x'
declare const key2: 'port' | 1
declare const key3: 'a.b' | ''
declare const key4: 'id' | 'x'
declare const key5: 12 | 'on time'
declare const key6: '' | 'fare'
declare const tag: unique symbol
declare const key7: 'seats' | ''
declare const key8: 'lastStop' | 'a.b'
declare const key9: 0 | 'first-class'
declare const key10: typeof tag | 0
declare const key11: '' | 0
declare const key12: 0 | ''
declare const key13: typeof mark | 'id'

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
{ (thrown: false) => hasKey(thrown, 'x') }
// case: 7
{ (thrown: null) => hasKey(thrown, 'a.b') }
// case: 8
{ (thrown: string[]) => hasKey(thrown, 0) }
// case: 9
{ (thrown: string) => hasKey(thrown, 'id') }
// case: 10
{ (thrown: number) => hasKey(thrown, 'a.b') }
// case: 11
{ (thrown: any) => hasKey(thrown, 'lastStop') }
// case: 12
{ (thrown: undefined) => hasKey(thrown, 'id') }
// case: 13
{ (thrown: () => void) => hasKey(thrown, 'fare') }
// case: 14
{ (thrown: any) => hasKey(thrown, 'first-class') }
// case: 15
{ (thrown: undefined) => hasKey(thrown, 'seats') }
// case: 16
{ (thrown: 'day' | 'night') => hasKey(thrown, '') }
// case: 17
{ (thrown: { id: number }) => hasKey(thrown, 'x') }
// case: 18
{ (thrown: readonly [7]) => hasKey(thrown, 'port') }
// case: 19
{ (thrown: string | number) => hasKey(thrown, 'a.b') }
// @ts-expect-error 20
{ (thrown: unknown, key: null) => hasKey(thrown, key) }
// case: 21
{ (thrown: [string, number]) => hasKey(thrown, 'port') }
// case: 22
{ (thrown: number | undefined) => hasKey(thrown, 'a.b') }
// @ts-expect-error 23
{ (thrown: unknown, key: bigint) => hasKey(thrown, key) }
// case: 24
{ (thrown: unknown, key: number) => hasKey(thrown, key) }
// @ts-expect-error 25
{ (thrown: unknown, key: object) => hasKey(thrown, key) }
// case: 26
{ (thrown: unknown, key: string) => hasKey(thrown, key) }
// case: 27
{ (thrown: unknown, key: symbol) => hasKey(thrown, key) }
// case: 28
{ (thrown: (number | undefined)[]) => hasKey(thrown, '') }
// case: 29
{ (thrown: Map<string, number>) => hasKey(thrown, 'a.b') }
// @ts-expect-error 30
{ (thrown: unknown, key: boolean) => hasKey(thrown, key) }
// @ts-expect-error 31
{ (thrown: unknown, key: unknown) => hasKey(thrown, key) }
// @ts-expect-error 32
{ (thrown: unknown, key: string[]) => hasKey(thrown, key) }
// @ts-expect-error 33
{ (thrown: unknown, key: undefined) => hasKey(thrown, key) }
// case: 34
{ (thrown: unknown, key: PropertyKey) => hasKey(thrown, key) }
// case: 35
{ (thrown: { readonly at?: string }) => hasKey(thrown, 'fare') }
// case: 36
{ (thrown: Date | null | undefined) => hasKey(thrown, 'on time') }
// @ts-expect-error 37
{ (thrown: unknown) => { if (hasKey(thrown, '')) { thrown[0] } } }
// @ts-expect-error 38
{ (thrown: unknown) => { if (hasKey(thrown, 12)) { thrown['id'] } } }
// @ts-expect-error 39
{ (thrown: unknown, key: 'code' | undefined) => hasKey(thrown, key) }
// case: 40
{ (thrown: Date) => hasKey(thrown, mark) }
// @ts-expect-error 41
{ (thrown: Error) => { if (hasKey(thrown, key)) { thrown['x'] } } }
// @ts-expect-error 42
{ (thrown: object) => { if (hasKey(thrown, key2)) { thrown[1] } } }
// case: 43
{ (thrown: Error) => { if (hasKey(thrown, 'x')) { const sure: Record<'x', unknown> = thrown } } }
// @ts-expect-error 44
{ (thrown: unknown) => { if (hasKey(thrown, key3)) { thrown[''] } } }
// @ts-expect-error 45
{ (thrown: object) => { if (hasKey(thrown, key4)) { thrown['id'] } } }
// @ts-expect-error 46
{ (thrown: Error) => { if (hasKey(thrown, key5)) { thrown[12] } } }
// @ts-expect-error 47
{ (thrown: Error) => { if (hasKey(thrown, key6)) { thrown['fare'] } } }
// @ts-expect-error 48
{ (thrown: unknown) => { if (hasKey(thrown, tag)) { thrown[''] } } }
// case: 49
{ (thrown: Error | Date) => { if (hasKey(thrown, 12)) { const sure: Record<12, unknown> = thrown } } }
// @ts-expect-error 50
{ (thrown: unknown) => { if (hasKey(thrown, key7)) { thrown['seats'] } } }
// case: 51
{ (thrown: unknown) => { if (!hasKey(thrown, 0)) { type Check = Expect<Equal<typeof thrown, unknown>> } } }
// @ts-expect-error 52
{ (thrown: Error | Date) => { if (hasKey(thrown, key8)) { thrown['a.b'] } } }
// case: 53
{ (thrown: unknown) => { if (!hasKey(thrown, 'on time')) { type Check = Expect<Equal<typeof thrown, unknown>> } } }
// @ts-expect-error 54
{ (thrown: object) => { if (hasKey(thrown, key9)) { thrown['first-class'] } } }
// case: 55
{ (thrown: unknown) => { if (hasKey(thrown, 1)) { const read = thrown[1]; type Check = Expect<Equal<typeof read, unknown>> } } }
// case: 56
{ (thrown: Record<0, ''>) => { if (hasKey(thrown, 0)) { const read = thrown[0]; type Check = Expect<Equal<typeof read, ''>> } } }
// case: 57
{ (thrown: object) => { if (hasKey(thrown, '')) { const read = thrown['']; type Check = Expect<Equal<typeof read, unknown>> } } }
// @ts-expect-error 58
{ (thrown: unknown) => { if (hasKey(thrown, key10)) { thrown[0] } } }
// case: 59
{ (thrown: Record<12, 'Oban'>) => { if (hasKey(thrown, 1)) { const read = thrown[12]; type Check = Expect<Equal<typeof read, 'Oban'>> } } }
// case: 60
{ (thrown: unknown) => { if (!hasKey(thrown, tag)) { type Check = Expect<Equal<typeof thrown, unknown>> } } }
// case: 61
{ (thrown: Record<'', RegExp>) => { if (hasKey(thrown, 'a.b')) { const read = thrown['']; type Check = Expect<Equal<typeof read, RegExp>> } } }
// case: 62
{ (thrown: unknown) => { if (hasKey(thrown, key11)) { const sure: Record<'', unknown> | Record<0, unknown> = thrown } } }
// case: 63
{ (thrown: unknown) => { if (hasKey(thrown, key12)) { const sure: Record<0, unknown> | Record<'', unknown> = thrown } } }
// case: 64
{ (thrown: Error | Date) => { if (hasKey(thrown, mark)) { const sure: Record<typeof mark, unknown> = thrown } } }
// case: 65
{ (thrown: Record<'id', string[]>) => { if (hasKey(thrown, 'id')) { const read = thrown['id']; type Check = Expect<Equal<typeof read, string[]>> } } }
// case: 66
{ (thrown: Error) => { if (hasKey(thrown, tag)) { const read = thrown[tag]; type Check = Expect<Equal<typeof read, unknown>> } } }
// case: 67
{ (thrown: Error) => { if (hasKey(thrown, '') && hasKey(thrown, 12) && hasKey(thrown, 'fare')) { const read = thrown['fare']; type Check = Expect<Equal<typeof read, unknown>> } } }
// case: 68
{ (thrown: unknown) => { if (hasKey(thrown, 0) && hasKey(thrown, '') && hasKey(thrown, 'first-class')) { const read = thrown['first-class']; type Check = Expect<Equal<typeof read, unknown>> } } }
// case: 69
{ (thrown: Record<typeof tag, Promise<string>>) => { if (hasKey(thrown, tag)) { const read = thrown[tag]; type Check = Expect<Equal<typeof read, Promise<string>>> } } }
// case: 70
{ (thrown: unknown) => { if (hasKey(thrown, key13)) { const sure: Record<typeof mark, unknown> | Record<'id', unknown> = thrown } } }
// case: 71
{ (thrown: Record<12, Date | null | undefined>) => { if (hasKey(thrown, tag)) { const read = thrown[12]; type Check = Expect<Equal<typeof read, Date | null | undefined>> } } }
// case: 72
{ (thrown: Error | null) => { if (hasKey(thrown, mark) && hasKey(thrown, 12) && hasKey(thrown, 1)) { const read = thrown[1]; type Check = Expect<Equal<typeof read, unknown>> } } }
