// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 944abe2f2ec7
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
function sell6(seat: bigint) { assertDefined(seat); return seat }
function sell7(seat: number) { assertDefined(seat); return seat }
function sell8(seat: boolean) { assertDefined(seat); return seat }
function sell9(seat: false | 0) { assertDefined(seat); return seat }
function sell10(seat: string | 0) { assertDefined(seat); return seat }
function sell11(seat: symbol | 0) { assertDefined(seat); return seat }
function sell12(seat: '' | bigint) { assertDefined(seat); return seat }
function sell13(seat: 0n | symbol) { assertDefined(seat); return seat }
function sell14(seat: symbol | '') { assertDefined(seat); return seat }
function sell15(seat: 0 | 0n | null) { assertDefined(seat); return seat }
function sell16(seat: Date | symbol) { assertDefined(seat); return seat }
function sell17(seat: false | symbol) { assertDefined(seat); return seat }
function sell18(seat: number | false) { assertDefined(seat); return seat }
function sell19(seat: symbol | string) { assertDefined(seat); return seat }
function sell20(seat: boolean | string) { assertDefined(seat); return seat }
function sell21(seat: false) { assertDefined(seat, undefined); return seat }
function sell22(seat: string | Date | null) { assertDefined(seat); return seat }
function sell23(seat: (() => undefined) | 0) { assertDefined(seat); return seat }
function sell24(seat: 0 | number) { assertDefined(seat, undefined); return seat }
function sell25(seat: 0n | Date | undefined) { assertDefined(seat); return seat }
function sell26(seat: false) { assertDefined(seat, 'No such seat'); return seat }
function sell27(sale: { seat: '' }) { assertDefined(sale.seat); return sale.seat }
function sell28(seat: '' | (() => undefined)) { assertDefined(seat); return seat }
function sell29(seat: (string | null)[] | '') { assertDefined(seat); return seat }
function sell30(seat: boolean | false | null) { assertDefined(seat); return seat }
function sell31(seat: string | '') { assertDefined(seat, undefined); return seat }
function sell32(seat: false | null) { assertDefined(seat, undefined); return seat }
function sell33(seat: (() => undefined) | Date) { assertDefined(seat); return seat }
function sell34(seat: number | Date) { assertDefined(seat, undefined); return seat }
function sell35(seat: false | string) { assertDefined(seat, undefined); return seat }
function sell36(seat: string | null | undefined) { assertDefined(seat); return seat }
function sell37(seat: Date | boolean | undefined) { assertDefined(seat); return seat }
function sell38(seat: bigint | 0) { assertDefined(seat, 'No such seat'); return seat }
function sell39(sale: { seat?: 0 | '' }) { assertDefined(sale.seat); return sale.seat }
function sell40(sale: { seat?: symbol }) { assertDefined(sale.seat); return sale.seat }
function sell41(seat: 0n | bigint) { assertDefined(seat, 'No such seat'); return seat }
function sell42(seat: bigint | boolean) { assertDefined(seat, undefined); return seat }
function sell43(seat: bigint | string | undefined) { assertDefined(seat); return seat }
function sell44(seat: boolean | 0) { assertDefined(seat, 'No such seat'); return seat }
function sell45(seat: boolean | number) { assertDefined(seat, undefined); return seat }
function sell46(seat: boolean | symbol) { assertDefined(seat, undefined); return seat }
function sell47(sale: { seat?: 0n | '' }) { assertDefined(sale.seat); return sale.seat }
function sell48(seat: false | '' | null | undefined) { assertDefined(seat); return seat }
function sell49(sale: { seat: '' | number }) { assertDefined(sale.seat); return sale.seat }
function sell50(seat: { holder: string | null } | null) { assertDefined(seat); return seat }
function sell51(sale: { seat?: '' | boolean }) { assertDefined(sale.seat); return sale.seat }
function sell52(seat: (string | null)[] | bigint | null) { assertDefined(seat); return seat }
function sell53(seat: (string | null)[]) { assertDefined(seat, 'No such seat'); return seat }
function sell54(sale: { seat?: Date | bigint }) { assertDefined(sale.seat); return sale.seat }
function sell55(sale: { seat: (() => undefined) }) { assertDefined(sale.seat); return sale.seat }
function sell56(seat: string | (() => undefined)) { assertDefined(seat, undefined); return seat }
function sell57(sale: { seat: Date | 0 }) { assertDefined(sale.seat, undefined); return sale.seat }
function sell58(sale: { seat: 0n | string | undefined }) { assertDefined(sale.seat); return sale.seat }
function sell59(sale: { seat?: (() => undefined) | symbol }) { assertDefined(sale.seat); return sale.seat }
function sell60(sale: { seat: false | null }) { assertDefined(sale.seat, 'No such seat'); return sale.seat }
function sell61(sale: { seat?: 0n | number | null }) { assertDefined(sale.seat, undefined); return sale.seat }
function sell62(seat: number | symbol | null | undefined) { assertDefined(seat, 'No such seat'); return seat }
function sell63(sale: { seat: 0 | undefined | null }) { assertDefined(sale.seat, undefined); return sale.seat }
function sell64(sale: { seat?: false | bigint | undefined | null }) { assertDefined(sale.seat); return sale.seat }
function sell65(sale: { seat: false | (string | null)[] }) { assertDefined(sale.seat, undefined); return sale.seat }
function sell66(sale: { seat?: false | undefined | null }) { assertDefined(sale.seat, undefined); return sale.seat }
function sell67(sale: { seat: symbol | bigint | undefined }) { assertDefined(sale.seat, undefined); return sale.seat }
function sell68(sale: { seat: '' | Date | undefined | null }) { assertDefined(sale.seat, 'No such seat'); return sale.seat }
function sell69(sale: { seat: boolean | { holder: string | null } }) { assertDefined(sale.seat, undefined); return sale.seat }
function sell70(sale: { seat?: 0n | boolean | undefined | null }) { assertDefined(sale.seat, 'No such seat'); return sale.seat }
function sell71(sale: { seat?: false | (() => undefined) | undefined }) { assertDefined(sale.seat, 'No such seat'); return sale.seat }
function sell72(sale: { seat?: { holder: string | null } | '' | undefined }) { assertDefined(sale.seat, undefined); return sale.seat }
function sell73(seat: (() => undefined) | { holder: string | null } | undefined | null) { assertDefined(seat, 'No such seat'); return seat }
function sell74(sale: { seat?: string | (string | null)[] | null | undefined }) { assertDefined(sale.seat, 'No such seat'); return sale.seat }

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
{ (seat: true) => { assertDefined(seat) } }
// case: 7
{ (seat: false) => { assertDefined(seat) } }
// case: 8
{ (seat: 'Oban') => { assertDefined(seat) } }
// case: 9
{ (seat: RegExp) => { assertDefined(seat) } }
// case: 10
{ (seat: bigint) => { assertDefined(seat) } }
// case: 11
{ (seat: number) => { assertDefined(seat) } }
// case: 12
{ (seat: symbol) => { assertDefined(seat) } }
// case: 13
{ (seat: unknown) => { assertDefined(seat) } }
// case: 14
{ (seat: string[]) => { assertDefined(seat) } }
// case: 15
{ (seat: () => void) => { assertDefined(seat) } }
// case: 16
{ (seat: 7) => { assertDefined(seat, undefined) } }
// case: 17
{ (seat: readonly [7]) => { assertDefined(seat) } }
// case: 18
{ (seat: string | null) => { assertDefined(seat) } }
// case: 19
{ (seat: { id: number }) => { assertDefined(seat) } }
// case: 20
{ (seat: 'day' | 'night') => { assertDefined(seat) } }
// case: 21
{ (seat: string | number) => { assertDefined(seat) } }
// case: 22
{ (seat: [string, number]) => { assertDefined(seat) } }
// case: 23
{ (seat: readonly number[]) => { assertDefined(seat) } }
// case: 24
{ (seat: string | string[]) => { assertDefined(seat) } }
// case: 25
{ (seat: []) => { assertDefined(seat, 'No such seat') } }
// case: 26
{ (seat: { length: number }) => { assertDefined(seat) } }
// case: 27
{ (seat: Map<string, number>) => { assertDefined(seat) } }
// case: 28
{ (seat: (id: number) => string) => { assertDefined(seat) } }
// case: 29
{ (seat: (number | undefined)[]) => { assertDefined(seat) } }
// @ts-expect-error 30
assertDefined('F12', message)
// case: 31
{ (seat: Date | null | undefined) => { assertDefined(seat) } }
// @ts-expect-error 32
assertDefined('F12', message2)
// case: 33
{ (seat: { readonly at?: string }) => { assertDefined(seat) } }
// @ts-expect-error 34
assertDefined('F12', message3)
// case: 35
assertDefined('F12', message4)
// @ts-expect-error 36
assertDefined('F12', message5)
// case: 37
{ (seat: Promise<string>) => { assertDefined(seat, undefined) } }
// case: 38
{ (seat: number | undefined) => { assertDefined(seat, undefined) } }
// @ts-expect-error 39
assertDefined('F12', message6)
// case: 40
{ (seat: { name: string; message: string }) => { assertDefined(seat) } }
// case: 41
assertDefined('F12', message7)
// case: 42
{ function sell<Seat>(seat: Seat): Seat { assertDefined(seat); return seat } }
// case: 43
{ function sell<Seat>(seat: Seat | null): Seat { assertDefined(seat); return seat } }
type Case44 = Expect<Equal<ReturnType<typeof sell>, 0>>
type Case45 = Expect<Equal<ReturnType<typeof sell2>, ''>>
type Case46 = Expect<Equal<ReturnType<typeof sell3>, 0n>>
type Case47 = Expect<Equal<ReturnType<typeof sell4>, Date>>
// case: 48
{ function sell<Seat>(seat: Seat | undefined): Seat { assertDefined(seat); return seat } }
type Case49 = Expect<Equal<ReturnType<typeof sell5>, false>>
type Case50 = Expect<Equal<ReturnType<typeof sell6>, bigint>>
type Case51 = Expect<Equal<ReturnType<typeof sell7>, number>>
type Case52 = Expect<Equal<ReturnType<typeof sell8>, boolean>>
// case: 53
{ function sell<Seat extends object>(seat: Seat): Seat { assertDefined(seat); return seat } }
type Case54 = Expect<Equal<ReturnType<typeof sell9>, false | 0>>
type Case55 = Expect<Equal<ReturnType<typeof sell10>, string | 0>>
type Case56 = Expect<Equal<ReturnType<typeof sell11>, symbol | 0>>
type Case57 = Expect<Equal<ReturnType<typeof sell12>, '' | bigint>>
type Case58 = Expect<Equal<ReturnType<typeof sell13>, 0n | symbol>>
type Case59 = Expect<Equal<ReturnType<typeof sell14>, symbol | ''>>
// case: 60
{ function sell<Seat>(seat: Seat | undefined | null): Seat { assertDefined(seat); return seat } }
type Case61 = Expect<Equal<ReturnType<typeof sell15>, 0 | 0n>>
type Case62 = Expect<Equal<ReturnType<typeof sell16>, Date | symbol>>
type Case63 = Expect<Equal<ReturnType<typeof sell17>, false | symbol>>
type Case64 = Expect<Equal<ReturnType<typeof sell18>, number | false>>
// case: 65
{ function sell<Seat extends object>(seat: Seat | null): Seat { assertDefined(seat); return seat } }
type Case66 = Expect<Equal<ReturnType<typeof sell19>, symbol | string>>
type Case67 = Expect<Equal<ReturnType<typeof sell20>, boolean | string>>
type Case68 = Expect<Equal<ReturnType<typeof sell21>, false>>
// case: 69
{ function sell<Seat extends object>(seat: Seat | undefined): Seat { assertDefined(seat); return seat } }
type Case70 = Expect<Equal<ReturnType<typeof sell22>, string | Date>>
type Case71 = Expect<Equal<ReturnType<typeof sell23>, (() => undefined) | 0>>
type Case72 = Expect<Equal<ReturnType<typeof sell24>, 0 | number>>
type Case73 = Expect<Equal<ReturnType<typeof sell25>, 0n | Date>>
type Case74 = Expect<Equal<ReturnType<typeof sell26>, false>>
type Case75 = Expect<Equal<ReturnType<typeof sell27>, ''>>
type Case76 = Expect<Equal<ReturnType<typeof sell28>, '' | (() => undefined)>>
type Case77 = Expect<Equal<ReturnType<typeof sell29>, (string | null)[] | ''>>
type Case78 = Expect<Equal<ReturnType<typeof sell30>, boolean | false>>
type Case79 = Expect<Equal<ReturnType<typeof sell31>, string | ''>>
type Case80 = Expect<Equal<ReturnType<typeof sell32>, false>>
type Case81 = Expect<Equal<ReturnType<typeof sell33>, (() => undefined) | Date>>
type Case82 = Expect<Equal<ReturnType<typeof sell34>, number | Date>>
type Case83 = Expect<Equal<ReturnType<typeof sell35>, false | string>>
type Case84 = Expect<Equal<ReturnType<typeof sell36>, string>>
type Case85 = Expect<Equal<ReturnType<typeof sell37>, Date | boolean>>
type Case86 = Expect<Equal<ReturnType<typeof sell38>, bigint | 0>>
// case: 87
{ function sell<Seat extends object>(seat: Seat | null | undefined): Seat { assertDefined(seat); return seat } }
// case: 88
{ function sell<Seat extends object>(seat: Seat | undefined | null): Seat { assertDefined(seat); return seat } }
type Case89 = Expect<Equal<ReturnType<typeof sell39>, 0 | ''>>
type Case90 = Expect<Equal<ReturnType<typeof sell40>, symbol>>
type Case91 = Expect<Equal<ReturnType<typeof sell41>, 0n | bigint>>
type Case92 = Expect<Equal<ReturnType<typeof sell42>, bigint | boolean>>
type Case93 = Expect<Equal<ReturnType<typeof sell43>, bigint | string>>
type Case94 = Expect<Equal<ReturnType<typeof sell44>, boolean | 0>>
type Case95 = Expect<Equal<ReturnType<typeof sell45>, boolean | number>>
type Case96 = Expect<Equal<ReturnType<typeof sell46>, boolean | symbol>>
type Case97 = Expect<Equal<ReturnType<typeof sell47>, 0n | ''>>
type Case98 = Expect<Equal<ReturnType<typeof sell48>, false | ''>>
type Case99 = Expect<Equal<ReturnType<typeof sell49>, '' | number>>
type Case100 = Expect<Equal<ReturnType<typeof sell50>, { holder: string | null }>>
type Case101 = Expect<Equal<ReturnType<typeof sell51>, '' | boolean>>
type Case102 = Expect<Equal<ReturnType<typeof sell52>, (string | null)[] | bigint>>
type Case103 = Expect<Equal<ReturnType<typeof sell53>, (string | null)[]>>
type Case104 = Expect<Equal<ReturnType<typeof sell54>, Date | bigint>>
type Case105 = Expect<Equal<ReturnType<typeof sell55>, (() => undefined)>>
type Case106 = Expect<Equal<ReturnType<typeof sell56>, string | (() => undefined)>>
type Case107 = Expect<Equal<ReturnType<typeof sell57>, Date | 0>>
type Case108 = Expect<Equal<ReturnType<typeof sell58>, 0n | string>>
type Case109 = Expect<Equal<ReturnType<typeof sell59>, (() => undefined) | symbol>>
type Case110 = Expect<Equal<ReturnType<typeof sell60>, false>>
type Case111 = Expect<Equal<ReturnType<typeof sell61>, 0n | number>>
type Case112 = Expect<Equal<ReturnType<typeof sell62>, number | symbol>>
type Case113 = Expect<Equal<ReturnType<typeof sell63>, 0>>
type Case114 = Expect<Equal<ReturnType<typeof sell64>, false | bigint>>
type Case115 = Expect<Equal<ReturnType<typeof sell65>, false | (string | null)[]>>
type Case116 = Expect<Equal<ReturnType<typeof sell66>, false>>
type Case117 = Expect<Equal<ReturnType<typeof sell67>, symbol | bigint>>
type Case118 = Expect<Equal<ReturnType<typeof sell68>, '' | Date>>
type Case119 = Expect<Equal<ReturnType<typeof sell69>, boolean | { holder: string | null }>>
type Case120 = Expect<Equal<ReturnType<typeof sell70>, 0n | boolean>>
type Case121 = Expect<Equal<ReturnType<typeof sell71>, false | (() => undefined)>>
type Case122 = Expect<Equal<ReturnType<typeof sell72>, { holder: string | null } | ''>>
type Case123 = Expect<Equal<ReturnType<typeof sell73>, (() => undefined) | { holder: string | null }>>
type Case124 = Expect<Equal<ReturnType<typeof sell74>, string | (string | null)[]>>
