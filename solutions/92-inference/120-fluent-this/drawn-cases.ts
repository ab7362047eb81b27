// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 7518c33b30e8
import type { Equal, Expect } from '@type-challenges/utils'
import { Pen } from './template'

type Exactly<A, B> = [Equal<A, B>, A, B, ThisParameterType<A>] extends [true, B, A, ThisParameterType<B>] ? true : false
declare const pen: Pen
const result = pen
const result2 = pen.forward(4)
const result3 = pen.repeat(2, () => 7)
const result4 = pen.repeat(2, () => {})
const result5 = pen.forward(4).forward(4)
declare abstract class Brush extends Pen { constructor(); dip(): void }
declare class Brush2 extends Pen { constructor(width: number); dip(): void }
declare class Loaded<Ink> extends Pen { ink: Ink }
declare const pen2: Loaded<1 | 2>
declare abstract class Brush3 extends Pen { constructor(width: number); dip(): void }
declare abstract class Brush4 extends Pen { constructor(width?: number); dip(): void }
declare class Brush5 extends Pen { constructor(width: number | undefined); dip(): void }
declare const pen3: Loaded<string>
declare abstract class Brush6 extends Pen { constructor(...inks: string[]); dip(): void }
declare class Brush7 extends Pen { constructor(width: number, ink?: string); dip(): void }
const result6 = pen.repeat(2, () => 7).repeat(2, (pen: Pen) => pen)
declare class FeltTip extends Pen { colour(): this }
declare const pen4: FeltTip
declare class Brush8 extends Pen { constructor(); dip(): void }
const result7 = Brush8.start()
const result8 = pen.repeat(2, () => {}).repeat(2, () => 7).forward(4)
declare abstract class Brush9 extends Pen { constructor(width: number | undefined); dip(): void }
declare abstract class Brush10 extends Pen { constructor(width: number, ink?: string); dip(): void }
const result9 = pen4
declare class Brush11 extends Pen { constructor(width?: number); dip(): void }
const result10 = Brush11.start()
declare class Brush12 extends Pen { constructor(...inks: string[]); dip(): void }
const result11 = Brush12.start()
const result12 = pen4.repeat(2, () => {})
const result13 = pen2.repeat(2, () => 7)
declare abstract class Brush13 extends FeltTip { constructor(); dip(): void }
const result14 = pen4.repeat(2, () => {}).forward(4)
declare class Brush14 extends FeltTip { constructor(width: number); dip(): void }
const result15 = pen3.repeat(2, (pen: Pen) => pen)
declare abstract class Brush15 extends Loaded<string> { constructor(); dip(): void }
const result16 = pen2.forward(4).repeat(2, () => {})
declare class Brush16 extends Loaded<string> { constructor(width: number); dip(): void }
declare class FineTip extends FeltTip { private nib: number }
declare const pen5: FineTip
const result17 = pen3.repeat(2, (pen: Pen) => pen).repeat(2, () => {})
const result18 = pen4.forward(4).repeat(2, (pen: Pen) => pen).repeat(2, () => 7)
const result19 = pen2.repeat(2, (pen: Pen) => pen).repeat(2, () => 7).repeat(2, () => 7)
const result20 = pen3.repeat(2, () => 7).repeat(2, () => {}).repeat(2, (pen: Pen) => pen)
declare class Brush17 extends FeltTip { constructor(...inks: string[]); dip(): void }
const result21 = Brush17.start().forward(4)
declare class Brush18 extends Loaded<string> { constructor(width?: number); dip(): void }
const result22 = Brush18.start().forward(4)
const result23 = pen5.repeat(2, (pen: Pen) => pen).forward(4).repeat(2, () => 7)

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
pen.repeat(2, () => 7).repeat(2)
type Case7 = Expect<Equal<typeof result2, Pen>>
// @ts-expect-error 8
pen.repeat(2, () => 7).repeat('2', () => {})
// @ts-expect-error 9
pen.repeat(2, () => {}).repeat('2', () => {})
// @ts-expect-error 10
pen.repeat(2, (pen: Pen) => pen).forward('4')
type Case11 = Expect<Equal<typeof result3, Pen>>
type Case12 = Expect<Equal<typeof result4, Pen>>
type Case13 = Expect<Equal<typeof result5, Pen>>
// @ts-expect-error 14
Brush.start()
// @ts-expect-error 15
pen.forward(4).repeat(2, () => {}).repeat(2, () => 7).forward()
// @ts-expect-error 16
Brush2.start()
// case: 17
pen.repeat(2, (tip) => { type Check = Expect<Equal<typeof tip, Pen>> })
// @ts-expect-error 18
pen2.forward()
// @ts-expect-error 19
Brush3.start()
// @ts-expect-error 20
pen.repeat(2, (pen: Pen) => pen).repeat(2, () => 7).forward(4).forward('4')
// @ts-expect-error 21
Brush4.start()
// @ts-expect-error 22
Brush5.start()
// @ts-expect-error 23
pen3.forward('4')
// @ts-expect-error 24
Brush6.start()
// @ts-expect-error 25
Brush7.start()
type Case26 = Expect<Equal<typeof result6, Pen>>
// @ts-expect-error 27
pen4.forward(4).forward()
type Case28 = Expect<Equal<typeof result7, Brush8>>
type Case29 = Expect<Equal<typeof result8, Pen>>
// case: 30
pen.forward(4).repeat(2, (tip) => { type Check = Expect<Equal<typeof tip, Pen>> })
// @ts-expect-error 31
pen.repeat(2, () => {}).repeat(2, (pen: Pen) => pen).repeat(2, () => {}).repeat(2)
// @ts-expect-error 32
Brush9.start()
// @ts-expect-error 33
pen.repeat(2, (tip: FeltTip) => {})
// @ts-expect-error 34
Brush10.start()
type Case35 = Expect<Equal<typeof result9, FeltTip>>
// case: 36
pen.repeat(2, () => 7).repeat(2, (tip) => { type Check = Expect<Equal<typeof tip, Pen>> })
// case: 37
pen.repeat(2, () => {}).repeat(2, (tip) => { type Check = Expect<Equal<typeof tip, Pen>> })
// @ts-expect-error 38
pen4.forward(4).forward(4).forward()
// case: 39
pen4.repeat(2, (tip: FeltTip) => {})
// @ts-expect-error 40
pen.repeat(2, (tip: Loaded<string>) => {})
type Case41 = Expect<Equal<typeof result10, Brush11>>
// @ts-expect-error 42
pen2.repeat(2, () => 7).forward('4')
type Case43 = Expect<Exactly<typeof result11, Brush12>>
// @ts-expect-error 44
pen3.repeat(2, (pen: Pen) => pen).forward()
// @ts-expect-error 45
pen.repeat(2, () => 7).repeat(2, (tip: FeltTip) => {})
type Case46 = Expect<Equal<typeof result12, FeltTip>>
// case: 47
pen.repeat(2, () => {}).repeat(2, () => 7).repeat(2, (tip) => { type Check = Expect<Equal<typeof tip, Pen>> })
// case: 48
pen4.repeat(2, () => 7).repeat(2, (tip: FeltTip) => {})
type Case49 = Expect<Equal<typeof result13, Loaded<1 | 2>>>
// @ts-expect-error 50
Brush13.start()
type Case51 = Expect<Equal<typeof result14, FeltTip>>
// @ts-expect-error 52
Brush14.start()
type Case53 = Expect<Equal<typeof result15, Loaded<string>>>
// @ts-expect-error 54
Brush15.start()
type Case55 = Expect<Equal<typeof result16, Loaded<1 | 2>>>
// case: 56
pen3.repeat(2, () => {}).repeat(2, (tip: Loaded<string>) => {})
// @ts-expect-error 57
Brush16.start()
// case: 58
pen.repeat(2, (pen: Pen) => pen).repeat(2, () => 7).forward(4).repeat(2, (tip) => { type Check = Expect<Equal<typeof tip, Pen>> })
// @ts-expect-error 59
pen4.repeat(2, () => 7).repeat(2, () => {}).repeat(2, () => {}).forward('4')
// @ts-expect-error 60
pen2.repeat(2, (pen: Pen) => pen).repeat(2, (tip: Loaded<string>) => {})
// @ts-expect-error 61
pen2.repeat(2, () => {}).forward(4).repeat(2, (tip: Loaded<string>) => {})
// case: 62
pen3.forward(4).repeat(2, () => 7).repeat(2, (tip: Loaded<string>) => {})
// @ts-expect-error 63
pen3.repeat(2, () => 7).repeat(2, (pen: Pen) => pen).forward(4).repeat(2)
// @ts-expect-error 64
pen5.forward('4')
// @ts-expect-error 65
pen.repeat(2, () => 7).repeat(2, (pen: Pen) => pen).repeat(2, (tip: FeltTip) => {})
// @ts-expect-error 66
pen2.repeat(2, () => {}).repeat(2, () => {}).forward(4).repeat('2', () => {})
// case: 67
pen4.repeat(2, () => {}).repeat(2, () => {}).forward(4).repeat(2, (tip: FeltTip) => {})
type Case68 = Expect<Equal<typeof result17, Loaded<string>>>
// case: 69
pen3.repeat(2, (tip) => { type Check = Expect<Equal<typeof tip, Loaded<string>>> })
// @ts-expect-error 70
pen3.repeat(2, (pen: Pen) => pen).repeat(2, (pen: Pen) => pen).repeat('2', () => {})
type Case71 = Expect<Equal<typeof result18, FeltTip>>
// case: 72
pen4.repeat(2, (pen: Pen) => pen).repeat(2, (pen: Pen) => pen).repeat(2, (tip: FeltTip) => {})
// @ts-expect-error 73
pen5.repeat(2, () => {}).forward()
// @ts-expect-error 74
pen4.repeat(2, (tip: FineTip) => {})
// case: 75
pen3.forward(4).forward(4).repeat(2, (pen: Pen) => pen).repeat(2, (tip: Loaded<string>) => {})
// @ts-expect-error 76
pen2.forward(4).repeat(2, (tip: FeltTip) => {})
type Case77 = Expect<Equal<typeof result19, Loaded<1 | 2>>>
type Case78 = Expect<Equal<typeof result20, Loaded<string>>>
type Case79 = Expect<Exactly<typeof result21, Brush17>>
type Case80 = Expect<Equal<typeof result22, Brush18>>
// @ts-expect-error 81
pen3.repeat(2, () => {}).repeat(2, (tip: FeltTip) => {})
// @ts-expect-error 82
pen5.forward(4).repeat(2, (pen: Pen) => pen).repeat(2)
// @ts-expect-error 83
pen.repeat(2, () => 7).repeat(2, () => 7).repeat(2, (tip: FineTip) => {})
// case: 84
pen5.repeat(2, () => 7).repeat(2, (pen: Pen) => pen).repeat(2, (tip: FineTip) => {})
// case: 85
pen5.repeat(2, () => 7).forward(4).repeat(2, () => {}).repeat(2, (tip: FeltTip) => {})
type Case86 = Expect<Equal<typeof result23, FineTip>>
// case: 87
pen2.repeat(2, () => 7).repeat(2, () => {}).repeat(2, (pen: Pen) => pen).repeat(2, (tip) => { type Check = Expect<Equal<typeof tip, Loaded<1 | 2>>> })
// case: 88
pen5.repeat(2, (pen: Pen) => pen).repeat(2, (tip) => { type Check = Expect<Equal<typeof tip, FineTip>> })
// @ts-expect-error 89
pen5.repeat(2, () => 7).forward(4).repeat(2, () => 7).repeat(2, (tip: Loaded<string>) => {})
