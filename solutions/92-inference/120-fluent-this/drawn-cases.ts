// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 3aaaa526020d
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
declare class Loaded<Ink> extends Pen { ink: Ink }
declare const pen2: Loaded<1 | 2>
declare abstract class Brush3 extends Pen { constructor(width: number); dip(): void }
declare abstract class Brush4 extends Pen { constructor(width?: number); dip(): void }
declare class Brush5 extends Pen { constructor(width: number | undefined); dip(): void }
declare const pen3: Loaded<string>
declare abstract class Brush6 extends Pen { constructor(...inks: string[]); dip(): void }
declare class Brush7 extends Pen { constructor(width: number, ink?: string); dip(): void }
const result5 = pen.repeat(2, () => 7).repeat(2, (pen: Pen) => pen)
declare class FeltTip extends Pen { colour(): this }
declare const pen4: FeltTip
declare class Brush8 extends Pen { constructor(); dip(): void }
const result6 = Brush8.start()
declare abstract class Brush9 extends Pen { constructor(width: number | undefined); dip(): void }
declare abstract class Brush10 extends Pen { constructor(width: number, ink?: string); dip(): void }
const result7 = pen3
declare class Brush11 extends Pen { constructor(width?: number); dip(): void }
const result8 = Brush11.start()
declare class Brush12 extends Pen { constructor(...inks: string[]); dip(): void }
const result9 = Brush12.start()
const result10 = pen.repeat(2, () => {}).repeat(2, () => {}).repeat(2, (pen: Pen) => pen)
const result11 = pen2.repeat(2, () => {})
const result12 = pen3.repeat(2, () => 7)
const result13 = pen4.repeat(2, (pen: Pen) => pen)
declare abstract class Brush13 extends FeltTip { constructor(); dip(): void }
declare class Brush14 extends FeltTip { constructor(width: number); dip(): void }
const result14 = pen2.forward(4).repeat(2, () => 7)
declare abstract class Brush15 extends Loaded<string> { constructor(); dip(): void }
const result15 = pen4.repeat(2, () => {}).repeat(2, () => 7)
declare class Brush16 extends Loaded<string> { constructor(width: number); dip(): void }
declare class FineTip extends FeltTip { private nib: number }
declare const pen5: FineTip
const result16 = pen4.repeat(2, (pen: Pen) => pen).forward(4).forward(4)
const result17 = pen3.repeat(2, (pen: Pen) => pen).repeat(2, () => {})
const result18 = pen3.forward(4).forward(4).repeat(2, (pen: Pen) => pen)
const result19 = pen2.repeat(2, (pen: Pen) => pen).repeat(2, () => 7).forward(4)
declare class Brush17 extends FeltTip { constructor(width?: number); dip(): void }
const result20 = Brush17.start().forward(4)
declare class Brush18 extends Loaded<string> { constructor(...inks: string[]); dip(): void }
const result21 = Brush18.start().forward(4)
const result22 = pen5.forward(4).repeat(2, () => {})
const result23 = pen5.repeat(2, () => 7).repeat(2, () => {}).forward(4)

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
// @ts-expect-error 13
Brush.start()
// @ts-expect-error 14
pen.forward(4).repeat(2, () => {}).repeat(2, () => 7).forward()
// @ts-expect-error 15
Brush2.start()
// case: 16
pen.repeat(2, (tip) => { type Check = Expect<Equal<typeof tip, Pen>> })
// @ts-expect-error 17
pen2.forward()
// @ts-expect-error 18
Brush3.start()
// @ts-expect-error 19
pen.repeat(2, (pen: Pen) => pen).repeat(2, () => 7).forward(4).forward('4')
// @ts-expect-error 20
Brush4.start()
// @ts-expect-error 21
Brush5.start()
// @ts-expect-error 22
pen3.forward('4')
// @ts-expect-error 23
Brush6.start()
// @ts-expect-error 24
Brush7.start()
type Case25 = Expect<Equal<typeof result5, Pen>>
// @ts-expect-error 26
pen4.forward(4).forward()
type Case27 = Expect<Equal<typeof result6, Brush8>>
// case: 28
pen.forward(4).repeat(2, (tip) => { type Check = Expect<Equal<typeof tip, Pen>> })
// @ts-expect-error 29
pen.repeat(2, () => {}).repeat(2, (pen: Pen) => pen).repeat(2, () => {}).repeat(2)
// @ts-expect-error 30
Brush9.start()
// @ts-expect-error 31
pen.repeat(2, (tip: FeltTip) => {})
// @ts-expect-error 32
Brush10.start()
// case: 33
pen.repeat(2, () => 7).repeat(2, (tip) => { type Check = Expect<Equal<typeof tip, Pen>> })
// case: 34
pen.repeat(2, () => {}).repeat(2, (tip) => { type Check = Expect<Equal<typeof tip, Pen>> })
// @ts-expect-error 35
pen4.forward(4).forward(4).forward()
// case: 36
pen4.repeat(2, (tip: FeltTip) => {})
// @ts-expect-error 37
pen.repeat(2, (tip: Loaded<string>) => {})
type Case38 = Expect<Equal<typeof result7, Loaded<string>>>
type Case39 = Expect<Equal<typeof result8, Brush11>>
// @ts-expect-error 40
pen2.repeat(2, () => 7).forward('4')
type Case41 = Expect<Exactly<typeof result9, Brush12>>
type Case42 = Expect<Equal<typeof result10, Pen>>
// @ts-expect-error 43
pen3.repeat(2, (pen: Pen) => pen).forward()
// case: 44
pen.repeat(2, () => {}).repeat(2, () => 7).repeat(2, (tip) => { type Check = Expect<Equal<typeof tip, Pen>> })
// case: 45
pen4.repeat(2, () => 7).repeat(2, (tip: FeltTip) => {})
type Case46 = Expect<Equal<typeof result11, Loaded<1 | 2>>>
type Case47 = Expect<Equal<typeof result12, Loaded<string>>>
type Case48 = Expect<Equal<typeof result13, FeltTip>>
// @ts-expect-error 49
Brush13.start()
// @ts-expect-error 50
Brush14.start()
type Case51 = Expect<Equal<typeof result14, Loaded<1 | 2>>>
// @ts-expect-error 52
Brush15.start()
// case: 53
pen3.repeat(2, () => {}).repeat(2, (tip: Loaded<string>) => {})
type Case54 = Expect<Equal<typeof result15, FeltTip>>
// @ts-expect-error 55
Brush16.start()
// case: 56
pen.repeat(2, (pen: Pen) => pen).repeat(2, () => 7).forward(4).repeat(2, (tip) => { type Check = Expect<Equal<typeof tip, Pen>> })
// @ts-expect-error 57
pen4.repeat(2, () => 7).repeat(2, () => {}).repeat(2, () => {}).forward('4')
// @ts-expect-error 58
pen2.repeat(2, (pen: Pen) => pen).repeat(2, (tip: Loaded<string>) => {})
// @ts-expect-error 59
pen2.repeat(2, () => {}).forward(4).repeat(2, (tip: Loaded<string>) => {})
// case: 60
pen3.forward(4).repeat(2, () => 7).repeat(2, (tip: Loaded<string>) => {})
// @ts-expect-error 61
pen3.repeat(2, () => 7).repeat(2, (pen: Pen) => pen).forward(4).repeat(2)
// @ts-expect-error 62
pen5.forward('4')
// @ts-expect-error 63
pen.repeat(2, () => 7).repeat(2, (pen: Pen) => pen).repeat(2, (tip: FeltTip) => {})
// @ts-expect-error 64
pen2.repeat(2, () => {}).repeat(2, () => {}).forward(4).repeat('2', () => {})
type Case65 = Expect<Equal<typeof result16, FeltTip>>
// case: 66
pen4.repeat(2, () => {}).repeat(2, () => {}).forward(4).repeat(2, (tip: FeltTip) => {})
type Case67 = Expect<Equal<typeof result17, Loaded<string>>>
// case: 68
pen3.repeat(2, (tip) => { type Check = Expect<Equal<typeof tip, Loaded<string>>> })
type Case69 = Expect<Equal<typeof result18, Loaded<string>>>
// @ts-expect-error 70
pen3.repeat(2, (pen: Pen) => pen).repeat(2, (pen: Pen) => pen).repeat('2', () => {})
// case: 71
pen4.repeat(2, (pen: Pen) => pen).repeat(2, (pen: Pen) => pen).repeat(2, (tip: FeltTip) => {})
// @ts-expect-error 72
pen5.repeat(2, () => {}).forward()
type Case73 = Expect<Equal<typeof result19, Loaded<1 | 2>>>
// @ts-expect-error 74
pen4.repeat(2, (tip: FineTip) => {})
// case: 75
pen3.forward(4).forward(4).repeat(2, (pen: Pen) => pen).repeat(2, (tip: Loaded<string>) => {})
// @ts-expect-error 76
pen2.forward(4).repeat(2, (tip: FeltTip) => {})
type Case77 = Expect<Equal<typeof result20, Brush17>>
// @ts-expect-error 78
pen3.repeat(2, () => {}).repeat(2, (tip: FeltTip) => {})
// @ts-expect-error 79
pen5.forward(4).repeat(2, (pen: Pen) => pen).repeat(2)
type Case80 = Expect<Exactly<typeof result21, Brush18>>
type Case81 = Expect<Equal<typeof result22, FineTip>>
// @ts-expect-error 82
pen.repeat(2, () => 7).repeat(2, () => 7).repeat(2, (tip: FineTip) => {})
type Case83 = Expect<Equal<typeof result23, FineTip>>
// case: 84
pen5.repeat(2, () => 7).repeat(2, (pen: Pen) => pen).repeat(2, (tip: FineTip) => {})
// case: 85
pen5.repeat(2, () => 7).forward(4).repeat(2, () => {}).repeat(2, (tip: FeltTip) => {})
// case: 86
pen2.repeat(2, () => 7).repeat(2, () => {}).repeat(2, (pen: Pen) => pen).repeat(2, (tip) => { type Check = Expect<Equal<typeof tip, Loaded<1 | 2>>> })
// case: 87
pen5.repeat(2, (pen: Pen) => pen).repeat(2, (tip) => { type Check = Expect<Equal<typeof tip, FineTip>> })
// @ts-expect-error 88
pen5.repeat(2, () => 7).forward(4).repeat(2, () => 7).repeat(2, (tip: Loaded<string>) => {})
