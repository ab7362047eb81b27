// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 4ecc794f1031
import type { Equal, Expect } from '@type-challenges/utils'
import { Pen } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
declare const pen: Pen
const result = pen
const result2 = pen.forward(4)
const result3 = pen.repeat(2, () => 7)
const result4 = pen.repeat(2, () => {})
declare abstract class Brush extends Pen { constructor(); dip(): void }
declare class Brush2 extends Pen { constructor(width: number); dip(): void }
declare class FeltTip extends Pen { colour(): this }
declare const pen2: FeltTip
declare abstract class Brush3 extends Pen { constructor(width: number); dip(): void }
declare abstract class Brush4 extends Pen { constructor(width?: number); dip(): void }
declare class Loaded<Ink> extends Pen { ink: Ink }
declare const pen3: Loaded<1 | 2>
declare class Brush5 extends Pen { constructor(width: number | undefined); dip(): void }
declare abstract class Brush6 extends Pen { constructor(...inks: string[]); dip(): void }
declare class Brush7 extends Pen { constructor(width: number, ink?: string); dip(): void }
const result5 = pen.repeat(2, () => {}).repeat(2, (pen: Pen) => pen)
declare class Brush8 extends Pen { constructor(); dip(): void }
const result6 = Brush8.start()
const result7 = pen.forward(4).repeat(2, () => {}).repeat(2, () => 7)
declare abstract class Brush9 extends Pen { constructor(width: number | undefined); dip(): void }
declare const pen4: Loaded<string>
declare abstract class Brush10 extends Pen { constructor(width: number, ink?: string); dip(): void }
declare class Brush11 extends Pen { constructor(width?: number); dip(): void }
const result8 = Brush11.start()
declare class Brush12 extends Pen { constructor(...inks: string[]); dip(): void }
const result9 = Brush12.start().forward(4)
const result10 = pen4.repeat(2, () => {})
const result11 = pen4.forward(4).forward(4)
declare abstract class Brush13 extends FeltTip { constructor(); dip(): void }
const result12 = pen2.repeat(2, () => 7).forward(4)
declare abstract class Brush14 extends Loaded<string> { constructor(); dip(): void }
const result13 = pen3.repeat(2, (pen: Pen) => pen).repeat(2, () => 7)
const result14 = pen3.repeat(2, () => {}).forward(4).repeat(2, (pen: Pen) => pen)
const result15 = pen2.repeat(2, (pen: Pen) => pen).repeat(2, () => {}).repeat(2, () => {})
declare class FineTip extends FeltTip { private nib: number }
declare const pen5: FineTip
const result16 = pen4.repeat(2, () => 7).repeat(2, () => 7).repeat(2, (pen: Pen) => pen)
const result17 = pen5.repeat(2, (pen: Pen) => pen).forward(4).repeat(2, () => 7)

// @ts-expect-error 1
pen.forward()
// @ts-expect-error 2
pen.repeat(2)
// @ts-expect-error 3
pen.forward('4')
// @ts-expect-error 4
pen.repeat('2', () => {})
type Case5 = Expect<Equal<typeof result, Pen>>
// @ts-expect-error 6
pen.repeat(2, () => {}).repeat(2)
type Case7 = Expect<Equal<typeof result2, Pen>>
// @ts-expect-error 8
pen.repeat(2, () => 7).repeat('2', () => {})
// @ts-expect-error 9
pen.repeat(2, () => {}).forward(4).forward()
type Case10 = Expect<Equal<typeof result3, Pen>>
type Case11 = Expect<Equal<typeof result4, Pen>>
// @ts-expect-error 12
pen.repeat(2, (pen: Pen) => pen).repeat('2', () => {})
// @ts-expect-error 13
Brush.start()
// @ts-expect-error 14
pen.repeat(2, () => {}).forward(4).repeat(2, () => 7).repeat(2)
// @ts-expect-error 15
Brush2.start()
// @ts-expect-error 16
pen2.forward()
// @ts-expect-error 17
pen.repeat(2, () => 7).repeat(2, () => {}).repeat(2, () => 7).forward()
// case: 18
pen.repeat(2, (tip) => { type Check = Expect<Equal<typeof tip, Pen>> })
// @ts-expect-error 19
Brush3.start()
// @ts-expect-error 20
pen.repeat(2, (pen: Pen) => pen).repeat(2, () => 7).forward(4).forward('4')
// @ts-expect-error 21
Brush4.start()
// @ts-expect-error 22
pen3.forward('4')
// @ts-expect-error 23
Brush5.start()
// @ts-expect-error 24
Brush6.start()
// @ts-expect-error 25
Brush7.start()
type Case26 = Expect<Equal<typeof result5, Pen>>
type Case27 = Expect<Equal<typeof result6, Brush8>>
type Case28 = Expect<Equal<typeof result7, Pen>>
// case: 29
pen.forward(4).repeat(2, (tip) => { type Check = Expect<Equal<typeof tip, Pen>> })
// @ts-expect-error 30
Brush9.start()
// @ts-expect-error 31
pen4.repeat('2', () => {})
// @ts-expect-error 32
Brush10.start()
// case: 33
pen.repeat(2, () => 7).repeat(2, (tip) => { type Check = Expect<Equal<typeof tip, Pen>> })
// case: 34
pen.repeat(2, () => {}).repeat(2, (tip) => { type Check = Expect<Equal<typeof tip, Pen>> })
// @ts-expect-error 35
pen2.forward(4).repeat('2', () => {})
type Case36 = Expect<Equal<typeof result8, Brush11>>
// @ts-expect-error 37
pen4.repeat(2, () => {}).forward('4')
// case: 38
pen.repeat(2, () => {}).forward(4).repeat(2, (tip) => { type Check = Expect<Equal<typeof tip, Pen>> })
// case: 39
pen2.forward(4).repeat(2, (tip: FeltTip) => {})
type Case40 = Expect<Exactly<typeof result9, Brush12>>
type Case41 = Expect<Equal<typeof result10, Loaded<string>>>
type Case42 = Expect<Equal<typeof result11, Loaded<string>>>
// @ts-expect-error 43
pen4.forward(4).repeat(2, (pen: Pen) => pen).forward('4')
// @ts-expect-error 44
Brush13.start()
type Case45 = Expect<Equal<typeof result12, FeltTip>>
// @ts-expect-error 46
pen3.repeat(2, () => 7).repeat(2, (tip: Loaded<string>) => {})
// @ts-expect-error 47
pen3.repeat(2, (pen: Pen) => pen).repeat(2, () => {}).forward()
// @ts-expect-error 48
Brush14.start()
// case: 49
pen4.forward(4).repeat(2, () => 7).repeat(2, (tip: Loaded<string>) => {})
// @ts-expect-error 50
pen4.repeat(2, () => 7).repeat(2, (pen: Pen) => pen).forward(4).repeat(2)
// @ts-expect-error 51
pen.repeat(2, () => 7).repeat(2, (pen: Pen) => pen).repeat(2, (tip: FeltTip) => {})
type Case52 = Expect<Equal<typeof result13, Loaded<1 | 2>>>
// @ts-expect-error 53
pen4.repeat(2, (tip: FeltTip) => {})
// case: 54
pen2.repeat(2, (pen: Pen) => pen).repeat(2, (pen: Pen) => pen).repeat(2, (tip: FeltTip) => {})
type Case55 = Expect<Equal<typeof result14, Loaded<1 | 2>>>
// case: 56
pen4.forward(4).forward(4).repeat(2, (pen: Pen) => pen).repeat(2, (tip: Loaded<string>) => {})
type Case57 = Expect<Equal<typeof result15, FeltTip>>
// @ts-expect-error 58
pen5.repeat(2, (pen: Pen) => pen).forward()
type Case59 = Expect<Equal<typeof result16, Loaded<string>>>
// @ts-expect-error 60
pen5.repeat(2, (pen: Pen) => pen).repeat(2, (pen: Pen) => pen).repeat(2)
// @ts-expect-error 61
pen3.forward(4).forward(4).repeat(2, () => {}).repeat(2, (tip: FeltTip) => {})
// @ts-expect-error 62
pen5.forward(4).repeat(2, () => {}).repeat(2, () => {}).repeat('2', () => {})
// @ts-expect-error 63
pen2.repeat(2, () => {}).repeat(2, (pen: Pen) => pen).repeat(2, (tip: Loaded<string>) => {})
// case: 64
pen5.repeat(2, () => 7).forward(4).repeat(2, () => {}).repeat(2, (tip: FeltTip) => {})
type Case65 = Expect<Equal<typeof result17, FineTip>>
// case: 66
pen3.repeat(2, () => 7).repeat(2, () => {}).repeat(2, (pen: Pen) => pen).repeat(2, (tip) => { type Check = Expect<Equal<typeof tip, Loaded<1 | 2>>> })
// @ts-expect-error 67
pen5.repeat(2, (tip: Loaded<string>) => {})
// @ts-expect-error 68
pen2.repeat(2, () => {}).repeat(2, () => 7).repeat(2, () => 7).repeat(2, (tip: FineTip) => {})
