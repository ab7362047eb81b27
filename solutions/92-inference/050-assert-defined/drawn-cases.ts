// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. d2aeb81bed0f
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
function sell14(seat: string | 0n) { assertDefined(seat); return seat }
function sell15(seat: symbol | '') { assertDefined(seat); return seat }
function sell16(seat: 0 | 0n | null) { assertDefined(seat); return seat }
function sell17(seat: Date | symbol) { assertDefined(seat); return seat }
function sell18(seat: bigint | false) { assertDefined(seat); return seat }
function sell19(seat: boolean | Date) { assertDefined(seat); return seat }
function sell20(seat: false | symbol) { assertDefined(seat); return seat }
function sell21(seat: string | false) { assertDefined(seat); return seat }
function sell22(seat: symbol | number) { assertDefined(seat); return seat }
function sell23(seat: false) { assertDefined(seat, undefined); return seat }
function sell24(seat: (() => undefined)) { assertDefined(seat); return seat }
function sell25(seat: 0 | Date) { assertDefined(seat, undefined); return seat }
function sell26(seat: bigint | Date | null) { assertDefined(seat); return seat }
function sell27(seat: string | Date | null) { assertDefined(seat); return seat }
function sell28(seat: (() => undefined) | 0) { assertDefined(seat); return seat }
function sell29(seat: 0n | Date | undefined) { assertDefined(seat); return seat }
function sell30(seat: false) { assertDefined(seat, 'No such seat'); return seat }
function sell31(seat: number | 0) { assertDefined(seat, undefined); return seat }
function sell32(seat: (string | null)[] | '') { assertDefined(seat); return seat }
function sell33(seat: boolean | false | null) { assertDefined(seat); return seat }
function sell34(seat: string | '') { assertDefined(seat, undefined); return seat }
function sell35(seat: false | null) { assertDefined(seat, undefined); return seat }
function sell36(seat: (() => undefined) | Date) { assertDefined(seat); return seat }
function sell37(seat: number | Date) { assertDefined(seat, undefined); return seat }
function sell38(seat: symbol | null | undefined) { assertDefined(seat); return seat }
function sell39(sale: { seat: string }) { assertDefined(sale.seat); return sale.seat }
function sell40(seat: (() => undefined) | number) { assertDefined(seat); return seat }
function sell41(seat: string | (() => undefined)) { assertDefined(seat); return seat }
function sell42(seat: symbol | (string | null)[]) { assertDefined(seat); return seat }
function sell43(seat: symbol | bigint) { assertDefined(seat, undefined); return seat }
function sell44(seat: 0n | bigint) { assertDefined(seat, 'No such seat'); return seat }
function sell45(seat: 0n | number) { assertDefined(seat, 'No such seat'); return seat }
function sell46(seat: bigint | boolean) { assertDefined(seat, undefined); return seat }
function sell47(seat: bigint | string | undefined) { assertDefined(seat); return seat }
function sell48(seat: boolean | symbol) { assertDefined(seat, undefined); return seat }
function sell49(seat: number | '') { assertDefined(seat, 'No such seat'); return seat }
function sell50(seat: number | boolean) { assertDefined(seat, undefined); return seat }
function sell51(sale: { seat?: 0n | '' }) { assertDefined(sale.seat); return sale.seat }
function sell52(seat: false | '' | null | undefined) { assertDefined(seat); return seat }
function sell53(sale: { seat?: Date | null }) { assertDefined(sale.seat); return sale.seat }
function sell54(sale: { seat?: '' | boolean }) { assertDefined(sale.seat); return sale.seat }
function sell55(seat: (string | null)[] | bigint | null) { assertDefined(seat); return seat }
function sell56(seat: '' | 0 | undefined | null) { assertDefined(seat, undefined); return seat }
function sell57(sale: { seat: (string | null)[] }) { assertDefined(sale.seat); return sale.seat }
function sell58(seat: { holder: string | null } | '' | null) { assertDefined(seat); return seat }
function sell59(sale: { seat: 0 | null }) { assertDefined(sale.seat, undefined); return sale.seat }
function sell60(sale: { seat?: '' }) { assertDefined(sale.seat, 'No such seat'); return sale.seat }
function sell61(seat: 0n | boolean | undefined) { assertDefined(seat, 'No such seat'); return seat }
function sell62(sale: { seat?: (() => undefined) | '' }) { assertDefined(sale.seat); return sale.seat }
function sell63(sale: { seat?: boolean | 0 }) { assertDefined(sale.seat, undefined); return sale.seat }
function sell64(sale: { seat: 0 | bigint }) { assertDefined(sale.seat, 'No such seat'); return sale.seat }
function sell65(sale: { seat: false | number | undefined }) { assertDefined(sale.seat); return sale.seat }
function sell66(seat: string | boolean | null | undefined) { assertDefined(seat, undefined); return seat }
function sell67(sale: { seat: false | null }) { assertDefined(sale.seat, 'No such seat'); return sale.seat }
function sell68(sale: { seat: 0n | (() => undefined) | null }) { assertDefined(sale.seat); return sale.seat }
function sell69(seat: (() => undefined) | (string | null)[]) { assertDefined(seat, 'No such seat'); return seat }
function sell70(seat: false | (() => undefined) | undefined | null) { assertDefined(seat, undefined); return seat }
function sell71(sale: { seat?: boolean | { holder: string | null } }) { assertDefined(sale.seat); return sale.seat }
function sell72(sale: { seat?: false | undefined | null }) { assertDefined(sale.seat, undefined); return sale.seat }
function sell73(seat: { holder: string | null } | null | undefined) { assertDefined(seat, 'No such seat'); return seat }
function sell74(sale: { seat?: false | (string | null)[] }) { assertDefined(sale.seat, 'No such seat'); return sale.seat }
function sell75(sale: { seat: boolean | (() => undefined) }) { assertDefined(sale.seat, 'No such seat'); return sale.seat }
function sell76(sale: { seat: '' | Date | undefined | null }) { assertDefined(sale.seat, 'No such seat'); return sale.seat }
function sell77(sale: { seat?: string | symbol | undefined }) { assertDefined(sale.seat, 'No such seat'); return sale.seat }
function sell78(sale: { seat: symbol | { holder: string | null } }) { assertDefined(sale.seat, undefined); return sale.seat }
function sell79(sale: { seat?: bigint | number | null | undefined }) { assertDefined(sale.seat, 'No such seat'); return sale.seat }
function sell80(sale: { seat?: (string | null)[] | 0n | null | undefined }) { assertDefined(sale.seat, undefined); return sale.seat }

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
{ (seat: readonly [7]) => { assertDefined(seat) } }
// case: 17
{ (seat: string | null) => { assertDefined(seat) } }
// case: 18
{ (seat: { id: number }) => { assertDefined(seat) } }
// case: 19
{ (seat: 'day' | 'night') => { assertDefined(seat) } }
// case: 20
{ (seat: string | number) => { assertDefined(seat) } }
// case: 21
{ (seat: [string, number]) => { assertDefined(seat) } }
// case: 22
{ (seat: readonly number[]) => { assertDefined(seat) } }
// case: 23
{ (seat: string | string[]) => { assertDefined(seat) } }
// case: 24
{ (seat: []) => { assertDefined(seat, 'No such seat') } }
// case: 25
{ (seat: { length: number }) => { assertDefined(seat) } }
// case: 26
{ (seat: Map<string, number>) => { assertDefined(seat) } }
// case: 27
{ (seat: (id: number) => string) => { assertDefined(seat) } }
// case: 28
{ (seat: (number | undefined)[]) => { assertDefined(seat) } }
// @ts-expect-error 29
assertDefined('F12', message)
// case: 30
{ (seat: Date | null | undefined) => { assertDefined(seat) } }
// @ts-expect-error 31
assertDefined('F12', message2)
// case: 32
{ (seat: { readonly at?: string }) => { assertDefined(seat) } }
// @ts-expect-error 33
assertDefined('F12', message3)
// case: 34
assertDefined('F12', message4)
// @ts-expect-error 35
assertDefined('F12', message5)
// case: 36
{ (seat: Promise<string>) => { assertDefined(seat, undefined) } }
// case: 37
{ (seat: number | undefined) => { assertDefined(seat, undefined) } }
// @ts-expect-error 38
assertDefined('F12', message6)
// case: 39
{ (seat: { name: string; message: string }) => { assertDefined(seat) } }
// case: 40
assertDefined('F12', message7)
// case: 41
{ function sell<Seat>(seat: Seat): Seat { assertDefined(seat); return seat } }
// case: 42
{ function sell<Seat>(seat: Seat | null): Seat { assertDefined(seat); return seat } }
type Case43 = Expect<Equal<ReturnType<typeof sell>, 0>>
type Case44 = Expect<Equal<ReturnType<typeof sell2>, ''>>
type Case45 = Expect<Equal<ReturnType<typeof sell3>, 0n>>
type Case46 = Expect<Equal<ReturnType<typeof sell4>, Date>>
type Case47 = Expect<Equal<ReturnType<typeof sell5>, false>>
type Case48 = Expect<Equal<ReturnType<typeof sell6>, bigint>>
type Case49 = Expect<Equal<ReturnType<typeof sell7>, number>>
type Case50 = Expect<Equal<ReturnType<typeof sell8>, boolean>>
type Case51 = Expect<Equal<ReturnType<typeof sell9>, false | 0>>
type Case52 = Expect<Equal<ReturnType<typeof sell10>, string | 0>>
type Case53 = Expect<Equal<ReturnType<typeof sell11>, symbol | 0>>
type Case54 = Expect<Equal<ReturnType<typeof sell12>, '' | bigint>>
type Case55 = Expect<Equal<ReturnType<typeof sell13>, 0n | symbol>>
type Case56 = Expect<Equal<ReturnType<typeof sell14>, string | 0n>>
type Case57 = Expect<Equal<ReturnType<typeof sell15>, symbol | ''>>
type Case58 = Expect<Equal<ReturnType<typeof sell16>, 0 | 0n>>
type Case59 = Expect<Equal<ReturnType<typeof sell17>, Date | symbol>>
type Case60 = Expect<Equal<ReturnType<typeof sell18>, bigint | false>>
type Case61 = Expect<Equal<ReturnType<typeof sell19>, boolean | Date>>
type Case62 = Expect<Equal<ReturnType<typeof sell20>, false | symbol>>
type Case63 = Expect<Equal<ReturnType<typeof sell21>, string | false>>
type Case64 = Expect<Equal<ReturnType<typeof sell22>, symbol | number>>
type Case65 = Expect<Equal<ReturnType<typeof sell23>, false>>
type Case66 = Expect<Equal<ReturnType<typeof sell24>, (() => undefined)>>
type Case67 = Expect<Equal<ReturnType<typeof sell25>, 0 | Date>>
type Case68 = Expect<Equal<ReturnType<typeof sell26>, bigint | Date>>
type Case69 = Expect<Equal<ReturnType<typeof sell27>, string | Date>>
type Case70 = Expect<Equal<ReturnType<typeof sell28>, (() => undefined) | 0>>
type Case71 = Expect<Equal<ReturnType<typeof sell29>, 0n | Date>>
type Case72 = Expect<Equal<ReturnType<typeof sell30>, false>>
type Case73 = Expect<Equal<ReturnType<typeof sell31>, number | 0>>
type Case74 = Expect<Equal<ReturnType<typeof sell32>, (string | null)[] | ''>>
type Case75 = Expect<Equal<ReturnType<typeof sell33>, boolean | false>>
type Case76 = Expect<Equal<ReturnType<typeof sell34>, string | ''>>
type Case77 = Expect<Equal<ReturnType<typeof sell35>, false>>
type Case78 = Expect<Equal<ReturnType<typeof sell36>, (() => undefined) | Date>>
type Case79 = Expect<Equal<ReturnType<typeof sell37>, number | Date>>
type Case80 = Expect<Equal<ReturnType<typeof sell38>, symbol>>
type Case81 = Expect<Equal<ReturnType<typeof sell39>, string>>
type Case82 = Expect<Equal<ReturnType<typeof sell40>, (() => undefined) | number>>
type Case83 = Expect<Equal<ReturnType<typeof sell41>, string | (() => undefined)>>
type Case84 = Expect<Equal<ReturnType<typeof sell42>, symbol | (string | null)[]>>
type Case85 = Expect<Equal<ReturnType<typeof sell43>, symbol | bigint>>
// case: 86
{ function sell<Seat extends object>(seat: Seat | undefined | null): Seat { assertDefined(seat); return seat } }
type Case87 = Expect<Equal<ReturnType<typeof sell44>, 0n | bigint>>
type Case88 = Expect<Equal<ReturnType<typeof sell45>, 0n | number>>
type Case89 = Expect<Equal<ReturnType<typeof sell46>, bigint | boolean>>
type Case90 = Expect<Equal<ReturnType<typeof sell47>, bigint | string>>
type Case91 = Expect<Equal<ReturnType<typeof sell48>, boolean | symbol>>
type Case92 = Expect<Equal<ReturnType<typeof sell49>, number | ''>>
type Case93 = Expect<Equal<ReturnType<typeof sell50>, number | boolean>>
type Case94 = Expect<Equal<ReturnType<typeof sell51>, 0n | ''>>
type Case95 = Expect<Equal<ReturnType<typeof sell52>, false | ''>>
type Case96 = Expect<Equal<ReturnType<typeof sell53>, Date>>
type Case97 = Expect<Equal<ReturnType<typeof sell54>, '' | boolean>>
type Case98 = Expect<Equal<ReturnType<typeof sell55>, (string | null)[] | bigint>>
type Case99 = Expect<Equal<ReturnType<typeof sell56>, '' | 0>>
type Case100 = Expect<Equal<ReturnType<typeof sell57>, (string | null)[]>>
type Case101 = Expect<Equal<ReturnType<typeof sell58>, { holder: string | null } | ''>>
type Case102 = Expect<Equal<ReturnType<typeof sell59>, 0>>
type Case103 = Expect<Equal<ReturnType<typeof sell60>, ''>>
type Case104 = Expect<Equal<ReturnType<typeof sell61>, 0n | boolean>>
type Case105 = Expect<Equal<ReturnType<typeof sell62>, (() => undefined) | ''>>
type Case106 = Expect<Equal<ReturnType<typeof sell63>, boolean | 0>>
type Case107 = Expect<Equal<ReturnType<typeof sell64>, 0 | bigint>>
type Case108 = Expect<Equal<ReturnType<typeof sell65>, false | number>>
type Case109 = Expect<Equal<ReturnType<typeof sell66>, string | boolean>>
type Case110 = Expect<Equal<ReturnType<typeof sell67>, false>>
type Case111 = Expect<Equal<ReturnType<typeof sell68>, 0n | (() => undefined)>>
type Case112 = Expect<Equal<ReturnType<typeof sell69>, (() => undefined) | (string | null)[]>>
type Case113 = Expect<Equal<ReturnType<typeof sell70>, false | (() => undefined)>>
type Case114 = Expect<Equal<ReturnType<typeof sell71>, boolean | { holder: string | null }>>
type Case115 = Expect<Equal<ReturnType<typeof sell72>, false>>
type Case116 = Expect<Equal<ReturnType<typeof sell73>, { holder: string | null }>>
type Case117 = Expect<Equal<ReturnType<typeof sell74>, false | (string | null)[]>>
type Case118 = Expect<Equal<ReturnType<typeof sell75>, boolean | (() => undefined)>>
type Case119 = Expect<Equal<ReturnType<typeof sell76>, '' | Date>>
type Case120 = Expect<Equal<ReturnType<typeof sell77>, string | symbol>>
type Case121 = Expect<Equal<ReturnType<typeof sell78>, symbol | { holder: string | null }>>
type Case122 = Expect<Equal<ReturnType<typeof sell79>, bigint | number>>
type Case123 = Expect<Equal<ReturnType<typeof sell80>, (string | null)[] | 0n>>
