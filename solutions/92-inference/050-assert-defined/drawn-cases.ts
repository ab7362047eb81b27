// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 83665092398b
import type { Equal, Expect } from '@type-challenges/utils'
import { assertDefined } from './template'

declare const message: null
declare const message2: Error
declare const message3: number
declare const message4: string
declare const message5: unknown
declare const message6: string | undefined
function sell(seat: 0) { assertDefined(seat); return seat }
function sell2(seat: '') { assertDefined(seat); return seat }
function sell3(seat: 0n) { assertDefined(seat); return seat }
function sell4(seat: Date) { assertDefined(seat); return seat }
function sell5(seat: false) { assertDefined(seat); return seat }
function sell6(seat: 0 | '') { assertDefined(seat); return seat }
function sell7(seat: bigint) { assertDefined(seat); return seat }
function sell8(seat: number) { assertDefined(seat); return seat }
function sell9(seat: string) { assertDefined(seat); return seat }
function sell10(seat: symbol) { assertDefined(seat); return seat }
function sell11(seat: boolean) { assertDefined(seat); return seat }
function sell12(seat: 0 | null) { assertDefined(seat); return seat }
function sell13(seat: false | 0) { assertDefined(seat); return seat }
function sell14(seat: '') { assertDefined(seat, undefined); return seat }
function sell15(seat: false) { assertDefined(seat, undefined); return seat }
function sell16(seat: (() => undefined)) { assertDefined(seat); return seat }
function sell17(seat: (string | null)[]) { assertDefined(seat); return seat }
function sell18(seat: false) { assertDefined(seat, 'No such seat'); return seat }
function sell19(seat: false | null) { assertDefined(seat, undefined); return seat }
function sell20(seat: number | Date) { assertDefined(seat, undefined); return seat }
function sell21(sale: { seat?: 0n | '' }) { assertDefined(sale.seat); return sale.seat }
function sell22(seat: boolean | 0n) { assertDefined(seat, 'No such seat'); return seat }
function sell23(seat: (() => undefined) | '' | null) { assertDefined(seat); return seat }
function sell24(sale: { seat?: symbol | '' }) { assertDefined(sale.seat); return sale.seat }
function sell25(seat: symbol | false | null) { assertDefined(seat, undefined); return seat }
function sell26(seat: { holder: string | null } | '' | null) { assertDefined(seat); return seat }
function sell27(seat: Date | null | undefined) { assertDefined(seat, 'No such seat'); return seat }
function sell28(sale: { seat: 0n | Date | undefined }) { assertDefined(sale.seat); return sale.seat }
function sell29(sale: { seat?: 0n | null }) { assertDefined(sale.seat, undefined); return sale.seat }
function sell30(sale: { seat?: 0n | 0 }) { assertDefined(sale.seat, 'No such seat'); return sale.seat }
function sell31(sale: { seat: string | false }) { assertDefined(sale.seat, undefined); return sale.seat }
function sell32(seat: bigint | symbol | null | undefined) { assertDefined(seat, undefined); return seat }
function sell33(seat: string | 0n | undefined | null) { assertDefined(seat, 'No such seat'); return seat }
function sell34(sale: { seat?: bigint | (() => undefined) }) { assertDefined(sale.seat); return sale.seat }
function sell35(sale: { seat?: false | '' }) { assertDefined(sale.seat, 'No such seat'); return sale.seat }
function sell36(seat: 0 | (string | null)[] | undefined) { assertDefined(seat, 'No such seat'); return seat }
function sell37(sale: { seat: '' | number | null | undefined }) { assertDefined(sale.seat); return sale.seat }
function sell38(seat: number | bigint | null | undefined) { assertDefined(seat, 'No such seat'); return seat }
function sell39(sale: { seat: bigint | boolean | null }) { assertDefined(sale.seat, undefined); return sale.seat }
function sell40(seat: false | (() => undefined) | undefined | null) { assertDefined(seat, undefined); return seat }
function sell41(sale: { seat: Date | 0 | undefined | null }) { assertDefined(sale.seat, undefined); return sale.seat }
function sell42(sale: { seat?: string | number | undefined }) { assertDefined(sale.seat, undefined); return sale.seat }
function sell43(sale: { seat: symbol | (string | null)[] }) { assertDefined(sale.seat, 'No such seat'); return sale.seat }
function sell44(sale: { seat?: boolean | Date | null | undefined }) { assertDefined(sale.seat, 'No such seat'); return sale.seat }
function sell45(sale: { seat: (() => undefined) | { holder: string | null } }) { assertDefined(sale.seat, 'No such seat'); return sale.seat }
function sell46(sale: { seat?: (string | null)[] | { holder: string | null } | null | undefined }) { assertDefined(sale.seat, undefined); return sale.seat }

// case: 1
{ (seat: 0) => { assertDefined(seat) } }
// case: 2
{ (seat: 7) => { assertDefined(seat) } }
// case: 3
{ (seat: any) => { assertDefined(seat) } }
// case: 4
{ (seat: Date) => { assertDefined(seat) } }
// case: 5
{ (seat: null) => { assertDefined(seat) } }
// case: 6
{ (seat: number) => { assertDefined(seat) } }
// case: 7
{ (seat: () => void) => { assertDefined(seat) } }
// case: 8
{ (seat: 0) => { assertDefined(seat, undefined) } }
// case: 9
{ (seat: readonly [7]) => { assertDefined(seat) } }
// case: 10
{ (seat: string | null) => { assertDefined(seat) } }
// case: 11
{ (seat: 'day' | 'night') => { assertDefined(seat) } }
// case: 12
{ (seat: RegExp) => { assertDefined(seat, undefined) } }
// case: 13
{ (seat: symbol) => { assertDefined(seat, undefined) } }
// case: 14
{ (seat: []) => { assertDefined(seat, 'No such seat') } }
// case: 15
{ (seat: Map<string, number>) => { assertDefined(seat) } }
// case: 16
{ (seat: string[]) => { assertDefined(seat, undefined) } }
// case: 17
{ (seat: (number | undefined)[]) => { assertDefined(seat) } }
// @ts-expect-error 18
assertDefined('F12', message)
// @ts-expect-error 19
assertDefined('F12', message2)
// case: 20
{ (seat: { readonly at?: string }) => { assertDefined(seat) } }
// @ts-expect-error 21
assertDefined('F12', message3)
// case: 22
assertDefined('F12', message4)
// @ts-expect-error 23
assertDefined('F12', message5)
// case: 24
{ (seat: [string, number]) => { assertDefined(seat, undefined) } }
// case: 25
assertDefined('F12', message6)
type Case26 = Expect<Equal<ReturnType<typeof sell>, 0>>
type Case27 = Expect<Equal<ReturnType<typeof sell2>, ''>>
type Case28 = Expect<Equal<ReturnType<typeof sell3>, 0n>>
type Case29 = Expect<Equal<ReturnType<typeof sell4>, Date>>
type Case30 = Expect<Equal<ReturnType<typeof sell5>, false>>
type Case31 = Expect<Equal<ReturnType<typeof sell6>, 0 | ''>>
type Case32 = Expect<Equal<ReturnType<typeof sell7>, bigint>>
type Case33 = Expect<Equal<ReturnType<typeof sell8>, number>>
type Case34 = Expect<Equal<ReturnType<typeof sell9>, string>>
type Case35 = Expect<Equal<ReturnType<typeof sell10>, symbol>>
type Case36 = Expect<Equal<ReturnType<typeof sell11>, boolean>>
type Case37 = Expect<Equal<ReturnType<typeof sell12>, 0>>
type Case38 = Expect<Equal<ReturnType<typeof sell13>, false | 0>>
// case: 39
{ function sell<Seat>(seat: Seat | undefined | null): Seat { assertDefined(seat); return seat } }
type Case40 = Expect<Equal<ReturnType<typeof sell14>, ''>>
// case: 41
{ function sell<Seat extends object>(seat: Seat | null): Seat { assertDefined(seat); return seat } }
type Case42 = Expect<Equal<ReturnType<typeof sell15>, false>>
type Case43 = Expect<Equal<ReturnType<typeof sell16>, (() => undefined)>>
type Case44 = Expect<Equal<ReturnType<typeof sell17>, (string | null)[]>>
type Case45 = Expect<Equal<ReturnType<typeof sell18>, false>>
type Case46 = Expect<Equal<ReturnType<typeof sell19>, false>>
type Case47 = Expect<Equal<ReturnType<typeof sell20>, number | Date>>
type Case48 = Expect<Equal<ReturnType<typeof sell21>, 0n | ''>>
type Case49 = Expect<Equal<ReturnType<typeof sell22>, boolean | 0n>>
type Case50 = Expect<Equal<ReturnType<typeof sell23>, (() => undefined) | ''>>
type Case51 = Expect<Equal<ReturnType<typeof sell24>, symbol | ''>>
type Case52 = Expect<Equal<ReturnType<typeof sell25>, symbol | false>>
type Case53 = Expect<Equal<ReturnType<typeof sell26>, { holder: string | null } | ''>>
type Case54 = Expect<Equal<ReturnType<typeof sell27>, Date>>
type Case55 = Expect<Equal<ReturnType<typeof sell28>, 0n | Date>>
type Case56 = Expect<Equal<ReturnType<typeof sell29>, 0n>>
type Case57 = Expect<Equal<ReturnType<typeof sell30>, 0n | 0>>
type Case58 = Expect<Equal<ReturnType<typeof sell31>, string | false>>
type Case59 = Expect<Equal<ReturnType<typeof sell32>, bigint | symbol>>
type Case60 = Expect<Equal<ReturnType<typeof sell33>, string | 0n>>
type Case61 = Expect<Equal<ReturnType<typeof sell34>, bigint | (() => undefined)>>
type Case62 = Expect<Equal<ReturnType<typeof sell35>, false | ''>>
type Case63 = Expect<Equal<ReturnType<typeof sell36>, 0 | (string | null)[]>>
type Case64 = Expect<Equal<ReturnType<typeof sell37>, '' | number>>
type Case65 = Expect<Equal<ReturnType<typeof sell38>, number | bigint>>
type Case66 = Expect<Equal<ReturnType<typeof sell39>, bigint | boolean>>
type Case67 = Expect<Equal<ReturnType<typeof sell40>, false | (() => undefined)>>
type Case68 = Expect<Equal<ReturnType<typeof sell41>, Date | 0>>
type Case69 = Expect<Equal<ReturnType<typeof sell42>, string | number>>
type Case70 = Expect<Equal<ReturnType<typeof sell43>, symbol | (string | null)[]>>
type Case71 = Expect<Equal<ReturnType<typeof sell44>, boolean | Date>>
type Case72 = Expect<Equal<ReturnType<typeof sell45>, (() => undefined) | { holder: string | null }>>
type Case73 = Expect<Equal<ReturnType<typeof sell46>, (string | null)[] | { holder: string | null }>>
