// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 1f98e1bcff76
import type { Equal, Expect } from '@type-challenges/utils'
import { assertDefined } from './template'

declare const message: null
declare const message2: Error
declare const message3: number
declare const message4: string
declare const message5: unknown
declare const message6: () => string
declare const message7: string | undefined
function sell(seat: 0) { assertDefined(seat); return seat }
function sell2(seat: '') { assertDefined(seat); return seat }
function sell3(seat: 0n) { assertDefined(seat); return seat }
function sell4(seat: Date) { assertDefined(seat); return seat }
function sell5(seat: false) { assertDefined(seat); return seat }
function sell6(seat: 0 | '') { assertDefined(seat); return seat }
function sell7(seat: bigint) { assertDefined(seat); return seat }
function sell8(seat: symbol) { assertDefined(seat); return seat }
function sell9(seat: boolean) { assertDefined(seat); return seat }
function sell10(seat: false | 0) { assertDefined(seat); return seat }
function sell11(seat: 0 | 0n | null) { assertDefined(seat); return seat }
function sell12(seat: false) { assertDefined(seat, undefined); return seat }
function sell13(seat: 0 | bigint) { assertDefined(seat, undefined); return seat }
function sell14(seat: false) { assertDefined(seat, 'No such seat'); return seat }
function sell15(sale: { seat?: 0 }) { assertDefined(sale.seat); return sale.seat }
function sell16(seat: (string | null)[] | '') { assertDefined(seat); return seat }
function sell17(seat: false | null) { assertDefined(seat, undefined); return seat }
function sell18(seat: (() => undefined) | Date) { assertDefined(seat); return seat }
function sell19(seat: (() => undefined) | null) { assertDefined(seat); return seat }
function sell20(seat: string | (() => undefined)) { assertDefined(seat); return seat }
function sell21(seat: Date | symbol) { assertDefined(seat, 'No such seat'); return seat }
function sell22(seat: 0 | (string | null)[]) { assertDefined(seat, undefined); return seat }
function sell23(sale: { seat: Date }) { assertDefined(sale.seat, undefined); return sale.seat }
function sell24(seat: { holder: string | null } | undefined) { assertDefined(seat); return seat }
function sell25(sale: { seat?: '' }) { assertDefined(sale.seat, 'No such seat'); return sale.seat }
function sell26(seat: Date | '' | null | undefined) { assertDefined(seat, undefined); return seat }
function sell27(sale: { seat?: 0n | (string | null)[] }) { assertDefined(sale.seat); return sale.seat }
function sell28(sale: { seat: (string | null)[] | null }) { assertDefined(sale.seat); return sale.seat }
function sell29(sale: { seat: number | undefined | null }) { assertDefined(sale.seat); return sale.seat }
function sell30(seat: 0n | bigint | undefined | null) { assertDefined(seat, 'No such seat'); return seat }
function sell31(sale: { seat?: symbol | bigint | undefined }) { assertDefined(sale.seat); return sale.seat }
function sell32(sale: { seat?: '' | number | null }) { assertDefined(sale.seat, undefined); return sale.seat }
function sell33(seat: number | symbol | null | undefined) { assertDefined(seat, 'No such seat'); return seat }
function sell34(sale: { seat: false | 0n | undefined }) { assertDefined(sale.seat, undefined); return sale.seat }
function sell35(sale: { seat?: string | false | null }) { assertDefined(sale.seat, undefined); return sale.seat }
function sell36(sale: { seat: number | (() => undefined) }) { assertDefined(sale.seat, undefined); return sale.seat }
function sell37(sale: { seat: bigint | boolean | null }) { assertDefined(sale.seat, 'No such seat'); return sale.seat }
function sell38(sale: { seat?: { holder: string | null } | Date | null }) { assertDefined(sale.seat); return sale.seat }
function sell39(seat: (string | null)[] | false | null | undefined) { assertDefined(seat, 'No such seat'); return seat }
function sell40(sale: { seat: boolean | '' | undefined | null }) { assertDefined(sale.seat, undefined); return sale.seat }
function sell41(sale: { seat: string | 0 | undefined | null }) { assertDefined(sale.seat, 'No such seat'); return sale.seat }
function sell42(sale: { seat: symbol | { holder: string | null } }) { assertDefined(sale.seat, undefined); return sale.seat }
function sell43(sale: { seat?: boolean | (() => undefined) | undefined | null }) { assertDefined(sale.seat, 'No such seat'); return sale.seat }

// case: 1
{ (seat: 0) => { assertDefined(seat) } }
// case: 2
{ (seat: 7) => { assertDefined(seat) } }
// case: 3
{ (seat: any) => { assertDefined(seat) } }
// case: 4
{ (seat: Date) => { assertDefined(seat) } }
// case: 5
{ (seat: () => void) => { assertDefined(seat) } }
// case: 6
{ (seat: 0) => { assertDefined(seat, undefined) } }
// case: 7
{ (seat: readonly [7]) => { assertDefined(seat) } }
// case: 8
{ (seat: string | null) => { assertDefined(seat) } }
// case: 9
{ (seat: 'day' | 'night') => { assertDefined(seat) } }
// case: 10
{ (seat: RegExp) => { assertDefined(seat, undefined) } }
// case: 11
{ (seat: symbol) => { assertDefined(seat, undefined) } }
// case: 12
{ (seat: []) => { assertDefined(seat, 'No such seat') } }
// case: 13
{ (seat: Map<string, number>) => { assertDefined(seat) } }
// case: 14
{ (seat: string[]) => { assertDefined(seat, undefined) } }
// case: 15
{ (seat: (number | undefined)[]) => { assertDefined(seat) } }
// @ts-expect-error 16
assertDefined('F12', message)
// @ts-expect-error 17
assertDefined('F12', message2)
// case: 18
{ (seat: { readonly at?: string }) => { assertDefined(seat) } }
// @ts-expect-error 19
assertDefined('F12', message3)
// case: 20
assertDefined('F12', message4)
// @ts-expect-error 21
assertDefined('F12', message5)
// case: 22
{ (seat: [string, number]) => { assertDefined(seat, undefined) } }
// @ts-expect-error 23
assertDefined('F12', message6)
// case: 24
assertDefined('F12', message7)
type Case25 = Expect<Equal<ReturnType<typeof sell>, 0>>
type Case26 = Expect<Equal<ReturnType<typeof sell2>, ''>>
type Case27 = Expect<Equal<ReturnType<typeof sell3>, 0n>>
type Case28 = Expect<Equal<ReturnType<typeof sell4>, Date>>
type Case29 = Expect<Equal<ReturnType<typeof sell5>, false>>
type Case30 = Expect<Equal<ReturnType<typeof sell6>, 0 | ''>>
type Case31 = Expect<Equal<ReturnType<typeof sell7>, bigint>>
type Case32 = Expect<Equal<ReturnType<typeof sell8>, symbol>>
type Case33 = Expect<Equal<ReturnType<typeof sell9>, boolean>>
type Case34 = Expect<Equal<ReturnType<typeof sell10>, false | 0>>
// case: 35
{ function sell<Seat>(seat: Seat | undefined | null): Seat { assertDefined(seat); return seat } }
type Case36 = Expect<Equal<ReturnType<typeof sell11>, 0 | 0n>>
// case: 37
{ function sell<Seat extends object>(seat: Seat | null): Seat { assertDefined(seat); return seat } }
type Case38 = Expect<Equal<ReturnType<typeof sell12>, false>>
type Case39 = Expect<Equal<ReturnType<typeof sell13>, 0 | bigint>>
type Case40 = Expect<Equal<ReturnType<typeof sell14>, false>>
type Case41 = Expect<Equal<ReturnType<typeof sell15>, 0>>
type Case42 = Expect<Equal<ReturnType<typeof sell16>, (string | null)[] | ''>>
type Case43 = Expect<Equal<ReturnType<typeof sell17>, false>>
type Case44 = Expect<Equal<ReturnType<typeof sell18>, (() => undefined) | Date>>
type Case45 = Expect<Equal<ReturnType<typeof sell19>, (() => undefined)>>
type Case46 = Expect<Equal<ReturnType<typeof sell20>, string | (() => undefined)>>
type Case47 = Expect<Equal<ReturnType<typeof sell21>, Date | symbol>>
type Case48 = Expect<Equal<ReturnType<typeof sell22>, 0 | (string | null)[]>>
type Case49 = Expect<Equal<ReturnType<typeof sell23>, Date>>
type Case50 = Expect<Equal<ReturnType<typeof sell24>, { holder: string | null }>>
type Case51 = Expect<Equal<ReturnType<typeof sell25>, ''>>
type Case52 = Expect<Equal<ReturnType<typeof sell26>, Date | ''>>
type Case53 = Expect<Equal<ReturnType<typeof sell27>, 0n | (string | null)[]>>
type Case54 = Expect<Equal<ReturnType<typeof sell28>, (string | null)[]>>
type Case55 = Expect<Equal<ReturnType<typeof sell29>, number>>
type Case56 = Expect<Equal<ReturnType<typeof sell30>, 0n | bigint>>
type Case57 = Expect<Equal<ReturnType<typeof sell31>, symbol | bigint>>
type Case58 = Expect<Equal<ReturnType<typeof sell32>, '' | number>>
type Case59 = Expect<Equal<ReturnType<typeof sell33>, number | symbol>>
type Case60 = Expect<Equal<ReturnType<typeof sell34>, false | 0n>>
type Case61 = Expect<Equal<ReturnType<typeof sell35>, string | false>>
type Case62 = Expect<Equal<ReturnType<typeof sell36>, number | (() => undefined)>>
type Case63 = Expect<Equal<ReturnType<typeof sell37>, bigint | boolean>>
type Case64 = Expect<Equal<ReturnType<typeof sell38>, { holder: string | null } | Date>>
type Case65 = Expect<Equal<ReturnType<typeof sell39>, (string | null)[] | false>>
type Case66 = Expect<Equal<ReturnType<typeof sell40>, boolean | ''>>
type Case67 = Expect<Equal<ReturnType<typeof sell41>, string | 0>>
type Case68 = Expect<Equal<ReturnType<typeof sell42>, symbol | { holder: string | null }>>
type Case69 = Expect<Equal<ReturnType<typeof sell43>, boolean | (() => undefined)>>
