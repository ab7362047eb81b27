// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. e5af97a3d565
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
function sell8(seat: string) { assertDefined(seat); return seat }
function sell9(seat: symbol) { assertDefined(seat); return seat }
function sell10(seat: boolean) { assertDefined(seat); return seat }
function sell11(seat: Date | 0) { assertDefined(seat); return seat }
function sell12(seat: false | 0) { assertDefined(seat); return seat }
function sell13(seat: symbol | 0) { assertDefined(seat); return seat }
function sell14(seat: '' | bigint) { assertDefined(seat); return seat }
function sell15(seat: 0n | symbol) { assertDefined(seat); return seat }
function sell16(seat: string | 0n) { assertDefined(seat); return seat }
function sell17(seat: symbol | '') { assertDefined(seat); return seat }
function sell18(seat: 0 | 0n | null) { assertDefined(seat); return seat }
function sell19(seat: bigint | false) { assertDefined(seat); return seat }
function sell20(seat: boolean | Date) { assertDefined(seat); return seat }
function sell21(seat: false | symbol) { assertDefined(seat); return seat }
function sell22(seat: number | false) { assertDefined(seat); return seat }
function sell23(seat: symbol | string) { assertDefined(seat); return seat }
function sell24(seat: boolean | string) { assertDefined(seat); return seat }
function sell25(seat: false) { assertDefined(seat, undefined); return seat }
function sell26(seat: 0n | boolean | null) { assertDefined(seat); return seat }
function sell27(seat: bigint | Date | null) { assertDefined(seat); return seat }
function sell28(seat: string | Date | null) { assertDefined(seat); return seat }
function sell29(seat: (() => undefined) | 0) { assertDefined(seat); return seat }
function sell30(seat: 0 | bigint) { assertDefined(seat, undefined); return seat }
function sell31(seat: 0 | number) { assertDefined(seat, undefined); return seat }
function sell32(seat: 0n | Date | undefined) { assertDefined(seat); return seat }
function sell33(seat: false) { assertDefined(seat, 'No such seat'); return seat }
function sell34(sale: { seat?: 0 }) { assertDefined(sale.seat); return sale.seat }
function sell35(seat: '' | (() => undefined)) { assertDefined(seat); return seat }
function sell36(seat: '' | string) { assertDefined(seat, undefined); return seat }
function sell37(seat: (string | null)[] | '') { assertDefined(seat); return seat }
function sell38(seat: boolean | false | null) { assertDefined(seat); return seat }
function sell39(seat: false | null) { assertDefined(seat, undefined); return seat }
function sell40(seat: (() => undefined) | Date) { assertDefined(seat); return seat }
function sell41(seat: (() => undefined) | null) { assertDefined(seat); return seat }
function sell42(seat: number | Date) { assertDefined(seat, undefined); return seat }
function sell43(seat: (() => undefined) | false) { assertDefined(seat); return seat }
function sell44(seat: (() => undefined) | symbol) { assertDefined(seat); return seat }
function sell45(seat: bigint | (() => undefined)) { assertDefined(seat); return seat }
function sell46(seat: string | (() => undefined)) { assertDefined(seat); return seat }
function sell47(seat: symbol | (string | null)[]) { assertDefined(seat); return seat }
function sell48(seat: 0n | number) { assertDefined(seat, 'No such seat'); return seat }
function sell49(seat: bigint | string | undefined) { assertDefined(seat); return seat }
function sell50(seat: boolean | 0) { assertDefined(seat, 'No such seat'); return seat }
function sell51(seat: boolean | number) { assertDefined(seat, undefined); return seat }
function sell52(seat: boolean | symbol) { assertDefined(seat, undefined); return seat }
function sell53(sale: { seat?: 0n | '' }) { assertDefined(sale.seat); return sale.seat }
function sell54(seat: Date | symbol) { assertDefined(seat, 'No such seat'); return seat }
function sell55(seat: false | '' | null | undefined) { assertDefined(seat); return seat }
function sell56(seat: 0 | (string | null)[]) { assertDefined(seat, undefined); return seat }
function sell57(sale: { seat: Date }) { assertDefined(sale.seat, undefined); return sale.seat }
function sell58(seat: { holder: string | null } | undefined) { assertDefined(seat); return seat }
function sell59(sale: { seat?: '' }) { assertDefined(sale.seat, 'No such seat'); return sale.seat }
function sell60(seat: Date | '' | null | undefined) { assertDefined(seat, undefined); return seat }
function sell61(sale: { seat?: 0n | (string | null)[] }) { assertDefined(sale.seat); return sale.seat }
function sell62(sale: { seat: (string | null)[] | null }) { assertDefined(sale.seat); return sale.seat }
function sell63(sale: { seat: number | undefined | null }) { assertDefined(sale.seat); return sale.seat }
function sell64(seat: 0n | bigint | undefined | null) { assertDefined(seat, 'No such seat'); return seat }
function sell65(sale: { seat: false | null }) { assertDefined(sale.seat, 'No such seat'); return sale.seat }
function sell66(sale: { seat?: symbol | bigint | undefined }) { assertDefined(sale.seat); return sale.seat }
function sell67(sale: { seat?: '' | number | null }) { assertDefined(sale.seat, undefined); return sale.seat }
function sell68(seat: number | symbol | null | undefined) { assertDefined(seat, 'No such seat'); return seat }
function sell69(sale: { seat: false | 0n | undefined }) { assertDefined(sale.seat, undefined); return sale.seat }
function sell70(sale: { seat?: string | false | null }) { assertDefined(sale.seat, undefined); return sale.seat }
function sell71(sale: { seat?: false | undefined | null }) { assertDefined(sale.seat, undefined); return sale.seat }
function sell72(sale: { seat: number | (() => undefined) }) { assertDefined(sale.seat, undefined); return sale.seat }
function sell73(sale: { seat: bigint | boolean | null }) { assertDefined(sale.seat, 'No such seat'); return sale.seat }
function sell74(sale: { seat?: { holder: string | null } | Date | null }) { assertDefined(sale.seat); return sale.seat }
function sell75(seat: (string | null)[] | false | null | undefined) { assertDefined(seat, 'No such seat'); return seat }
function sell76(sale: { seat: boolean | '' | undefined | null }) { assertDefined(sale.seat, undefined); return sale.seat }
function sell77(sale: { seat: string | 0 | undefined | null }) { assertDefined(sale.seat, 'No such seat'); return sale.seat }
function sell78(sale: { seat: symbol | { holder: string | null } }) { assertDefined(sale.seat, undefined); return sale.seat }
function sell79(seat: bigint | { holder: string | null } | undefined | null) { assertDefined(seat, 'No such seat'); return seat }
function sell80(sale: { seat?: boolean | (() => undefined) | undefined | null }) { assertDefined(sale.seat, 'No such seat'); return sale.seat }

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
// case: 35
{ (seat: undefined) => { assertDefined(seat, 'No such seat') } }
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
type Case48 = Expect<Equal<ReturnType<typeof sell5>, false>>
type Case49 = Expect<Equal<ReturnType<typeof sell6>, 0 | ''>>
type Case50 = Expect<Equal<ReturnType<typeof sell7>, bigint>>
type Case51 = Expect<Equal<ReturnType<typeof sell8>, string>>
type Case52 = Expect<Equal<ReturnType<typeof sell9>, symbol>>
type Case53 = Expect<Equal<ReturnType<typeof sell10>, boolean>>
type Case54 = Expect<Equal<ReturnType<typeof sell11>, Date | 0>>
type Case55 = Expect<Equal<ReturnType<typeof sell12>, false | 0>>
type Case56 = Expect<Equal<ReturnType<typeof sell13>, symbol | 0>>
type Case57 = Expect<Equal<ReturnType<typeof sell14>, '' | bigint>>
type Case58 = Expect<Equal<ReturnType<typeof sell15>, 0n | symbol>>
type Case59 = Expect<Equal<ReturnType<typeof sell16>, string | 0n>>
type Case60 = Expect<Equal<ReturnType<typeof sell17>, symbol | ''>>
type Case61 = Expect<Equal<ReturnType<typeof sell18>, 0 | 0n>>
type Case62 = Expect<Equal<ReturnType<typeof sell19>, bigint | false>>
type Case63 = Expect<Equal<ReturnType<typeof sell20>, boolean | Date>>
type Case64 = Expect<Equal<ReturnType<typeof sell21>, false | symbol>>
type Case65 = Expect<Equal<ReturnType<typeof sell22>, number | false>>
type Case66 = Expect<Equal<ReturnType<typeof sell23>, symbol | string>>
type Case67 = Expect<Equal<ReturnType<typeof sell24>, boolean | string>>
type Case68 = Expect<Equal<ReturnType<typeof sell25>, false>>
type Case69 = Expect<Equal<ReturnType<typeof sell26>, 0n | boolean>>
type Case70 = Expect<Equal<ReturnType<typeof sell27>, bigint | Date>>
type Case71 = Expect<Equal<ReturnType<typeof sell28>, string | Date>>
type Case72 = Expect<Equal<ReturnType<typeof sell29>, (() => undefined) | 0>>
type Case73 = Expect<Equal<ReturnType<typeof sell30>, 0 | bigint>>
type Case74 = Expect<Equal<ReturnType<typeof sell31>, 0 | number>>
type Case75 = Expect<Equal<ReturnType<typeof sell32>, 0n | Date>>
type Case76 = Expect<Equal<ReturnType<typeof sell33>, false>>
type Case77 = Expect<Equal<ReturnType<typeof sell34>, 0>>
type Case78 = Expect<Equal<ReturnType<typeof sell35>, '' | (() => undefined)>>
type Case79 = Expect<Equal<ReturnType<typeof sell36>, '' | string>>
type Case80 = Expect<Equal<ReturnType<typeof sell37>, (string | null)[] | ''>>
type Case81 = Expect<Equal<ReturnType<typeof sell38>, boolean | false>>
type Case82 = Expect<Equal<ReturnType<typeof sell39>, false>>
type Case83 = Expect<Equal<ReturnType<typeof sell40>, (() => undefined) | Date>>
type Case84 = Expect<Equal<ReturnType<typeof sell41>, (() => undefined)>>
type Case85 = Expect<Equal<ReturnType<typeof sell42>, number | Date>>
type Case86 = Expect<Equal<ReturnType<typeof sell43>, (() => undefined) | false>>
type Case87 = Expect<Equal<ReturnType<typeof sell44>, (() => undefined) | symbol>>
type Case88 = Expect<Equal<ReturnType<typeof sell45>, bigint | (() => undefined)>>
type Case89 = Expect<Equal<ReturnType<typeof sell46>, string | (() => undefined)>>
type Case90 = Expect<Equal<ReturnType<typeof sell47>, symbol | (string | null)[]>>
// case: 91
{ function sell<Seat extends object>(seat: Seat | undefined | null): Seat { assertDefined(seat); return seat } }
type Case92 = Expect<Equal<ReturnType<typeof sell48>, 0n | number>>
type Case93 = Expect<Equal<ReturnType<typeof sell49>, bigint | string>>
type Case94 = Expect<Equal<ReturnType<typeof sell50>, boolean | 0>>
type Case95 = Expect<Equal<ReturnType<typeof sell51>, boolean | number>>
type Case96 = Expect<Equal<ReturnType<typeof sell52>, boolean | symbol>>
type Case97 = Expect<Equal<ReturnType<typeof sell53>, 0n | ''>>
type Case98 = Expect<Equal<ReturnType<typeof sell54>, Date | symbol>>
type Case99 = Expect<Equal<ReturnType<typeof sell55>, false | ''>>
type Case100 = Expect<Equal<ReturnType<typeof sell56>, 0 | (string | null)[]>>
type Case101 = Expect<Equal<ReturnType<typeof sell57>, Date>>
type Case102 = Expect<Equal<ReturnType<typeof sell58>, { holder: string | null }>>
type Case103 = Expect<Equal<ReturnType<typeof sell59>, ''>>
type Case104 = Expect<Equal<ReturnType<typeof sell60>, Date | ''>>
type Case105 = Expect<Equal<ReturnType<typeof sell61>, 0n | (string | null)[]>>
type Case106 = Expect<Equal<ReturnType<typeof sell62>, (string | null)[]>>
type Case107 = Expect<Equal<ReturnType<typeof sell63>, number>>
type Case108 = Expect<Equal<ReturnType<typeof sell64>, 0n | bigint>>
type Case109 = Expect<Equal<ReturnType<typeof sell65>, false>>
type Case110 = Expect<Equal<ReturnType<typeof sell66>, symbol | bigint>>
type Case111 = Expect<Equal<ReturnType<typeof sell67>, '' | number>>
type Case112 = Expect<Equal<ReturnType<typeof sell68>, number | symbol>>
type Case113 = Expect<Equal<ReturnType<typeof sell69>, false | 0n>>
type Case114 = Expect<Equal<ReturnType<typeof sell70>, string | false>>
type Case115 = Expect<Equal<ReturnType<typeof sell71>, false>>
type Case116 = Expect<Equal<ReturnType<typeof sell72>, number | (() => undefined)>>
type Case117 = Expect<Equal<ReturnType<typeof sell73>, bigint | boolean>>
type Case118 = Expect<Equal<ReturnType<typeof sell74>, { holder: string | null } | Date>>
type Case119 = Expect<Equal<ReturnType<typeof sell75>, (string | null)[] | false>>
type Case120 = Expect<Equal<ReturnType<typeof sell76>, boolean | ''>>
type Case121 = Expect<Equal<ReturnType<typeof sell77>, string | 0>>
type Case122 = Expect<Equal<ReturnType<typeof sell78>, symbol | { holder: string | null }>>
type Case123 = Expect<Equal<ReturnType<typeof sell79>, bigint | { holder: string | null }>>
type Case124 = Expect<Equal<ReturnType<typeof sell80>, boolean | (() => undefined)>>
