// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 07a3cc9aa569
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
declare class FeltTip extends Pen { colour(): this }
declare const pen2: FeltTip
declare class Loaded<Ink> extends Pen { ink: Ink }
declare const pen3: Loaded<1 | 2>
declare abstract class Brush3 extends Pen { constructor(width: number); dip(): void }
declare abstract class Brush4 extends Pen { constructor(width?: number); dip(): void }
declare class Brush5 extends Pen { constructor(width: number | undefined); dip(): void }
declare class Brush6 extends Pen { constructor(width: number, ink?: string); dip(): void }
declare class Brush7 extends Pen { constructor(); dip(): void }
const result6 = Brush7.start()
const result7 = pen.repeat(2, () => {}).repeat(2, () => 7).forward(4)
declare abstract class Brush8 extends Pen { constructor(width: number | undefined); dip(): void }
declare abstract class Brush9 extends Pen { constructor(width: number, ink?: string); dip(): void }
const result8 = pen2
const result9 = pen.forward(4).repeat(2, (pen: Pen) => pen).repeat(2, () => 7)
const result10 = Brush7.start().forward(4)
const result11 = pen3
declare const pen4: Loaded<string>
const result12 = pen4
declare class Brush10 extends Pen { constructor(width?: number); dip(): void }
const result13 = Brush10.start()
declare class Brush11 extends Pen { constructor(...inks: string[]); dip(): void }
const result14 = Brush11.start()
const result15 = pen2.repeat(2, () => 7)
const result16 = pen2.repeat(2, () => {})
const result17 = pen4.repeat(2, () => {})
declare abstract class Brush12 extends FeltTip { constructor(); dip(): void }
declare class Brush13 extends FeltTip { constructor(width: number); dip(): void }
const result18 = pen4.repeat(2, (pen: Pen) => pen)
declare class Brush14 extends Loaded<string> { constructor(width: number); dip(): void }
declare abstract class Brush15 extends FeltTip { constructor(width: number); dip(): void }
declare class FineTip extends FeltTip { private nib: number }
declare const pen5: FineTip
declare abstract class Brush16 extends FeltTip { constructor(width?: number); dip(): void }
declare class Brush17 extends FeltTip { constructor(width: number | undefined); dip(): void }
declare abstract class Brush18 extends FeltTip { constructor(...inks: string[]); dip(): void }
declare class Brush19 extends FeltTip { constructor(width: number, ink?: string); dip(): void }
declare abstract class Brush20 extends Loaded<string> { constructor(width: number); dip(): void }
const result19 = pen2.repeat(2, () => {}).repeat(2, (pen: Pen) => pen)
declare class Brush21 extends Loaded<string> { constructor(width: number | undefined); dip(): void }
declare abstract class Brush22 extends Loaded<string> { constructor(...inks: string[]); dip(): void }
declare class Brush23 extends Loaded<string> { constructor(width: number, ink?: string); dip(): void }
const result20 = pen3.repeat(2, () => 7).repeat(2, () => {}).forward(4)
declare abstract class Brush24 extends FeltTip { constructor(width: number | undefined); dip(): void }
declare class Brush25 extends Loaded<string> { constructor(); dip(): void }
const result21 = Brush25.start()
declare abstract class Brush26 extends Loaded<string> { constructor(width: number | undefined); dip(): void }
const result22 = pen5
declare class Brush27 extends FeltTip { constructor(width?: number); dip(): void }
const result23 = Brush27.start()
declare class Brush28 extends Loaded<string> { constructor(width?: number); dip(): void }
const result24 = Brush28.start()
declare class Brush29 extends Loaded<string> { constructor(...inks: string[]); dip(): void }
const result25 = Brush29.start()
const result26 = Brush28.start().forward(4)
const result27 = pen5.repeat(2, (pen: Pen) => pen)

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
pen.repeat(2, (pen: Pen) => pen).repeat(2)
type Case7 = Expect<Equal<typeof result2, Pen>>
// @ts-expect-error 8
pen.repeat(2, () => {}).forward(4).forward()
type Case9 = Expect<Equal<typeof result3, Pen>>
type Case10 = Expect<Equal<typeof result4, Pen>>
type Case11 = Expect<Equal<typeof result5, Pen>>
// @ts-expect-error 12
Brush.start()
// @ts-expect-error 13
pen.forward(4).repeat(2, () => {}).repeat(2, () => 7).forward()
// @ts-expect-error 14
pen.repeat(2, () => {}).forward(4).repeat(2, () => 7).repeat(2)
// @ts-expect-error 15
Brush2.start()
// case: 16
pen.repeat(2, (tip) => { type Check = Expect<Equal<typeof tip, Pen>> })
// @ts-expect-error 17
pen2.forward('4')
// @ts-expect-error 18
pen3.forward()
// @ts-expect-error 19
Brush3.start()
// @ts-expect-error 20
pen.repeat(2, (pen: Pen) => pen).repeat(2, () => 7).forward(4).forward('4')
// @ts-expect-error 21
Brush4.start()
// @ts-expect-error 22
Brush5.start()
// @ts-expect-error 23
Brush6.start()
type Case24 = Expect<Equal<typeof result6, Brush7>>
type Case25 = Expect<Equal<typeof result7, Pen>>
// case: 26
pen.forward(4).repeat(2, (tip) => { type Check = Expect<Equal<typeof tip, Pen>> })
// @ts-expect-error 27
pen.repeat(2, () => 7).forward(4).repeat(2, (pen: Pen) => pen).repeat('2', () => {})
// @ts-expect-error 28
Brush8.start()
// @ts-expect-error 29
Brush9.start()
type Case30 = Expect<Equal<typeof result8, FeltTip>>
// case: 31
pen.repeat(2, () => 7).repeat(2, (tip) => { type Check = Expect<Equal<typeof tip, Pen>> })
type Case32 = Expect<Equal<typeof result9, Pen>>
// case: 33
pen.repeat(2, () => {}).repeat(2, (tip) => { type Check = Expect<Equal<typeof tip, Pen>> })
type Case34 = Expect<Equal<typeof result10, Brush7>>
type Case35 = Expect<Equal<typeof result11, Loaded<1 | 2>>>
type Case36 = Expect<Equal<typeof result12, Loaded<string>>>
type Case37 = Expect<Equal<typeof result13, Brush10>>
// @ts-expect-error 38
pen4.repeat(2, () => {}).forward('4')
type Case39 = Expect<Exactly<typeof result14, Brush11>>
// @ts-expect-error 40
pen2.repeat(2, (pen: Pen) => pen).forward()
// @ts-expect-error 41
pen.forward(4).repeat(2, (tip: FeltTip) => {})
// case: 42
pen.repeat(2, () => {}).forward(4).repeat(2, (tip) => { type Check = Expect<Equal<typeof tip, Pen>> })
// case: 43
pen2.forward(4).repeat(2, (tip: FeltTip) => {})
type Case44 = Expect<Equal<typeof result15, FeltTip>>
type Case45 = Expect<Equal<typeof result16, FeltTip>>
// @ts-expect-error 46
pen4.forward(4).forward(4).repeat('2', () => {})
// @ts-expect-error 47
pen3.repeat(2, (pen: Pen) => pen).forward(4).repeat(2)
type Case48 = Expect<Equal<typeof result17, Loaded<string>>>
// @ts-expect-error 49
Brush12.start()
// @ts-expect-error 50
pen3.repeat(2, () => 7).repeat(2, (tip: Loaded<string>) => {})
// @ts-expect-error 51
Brush13.start()
type Case52 = Expect<Equal<typeof result18, Loaded<string>>>
// @ts-expect-error 53
pen2.repeat(2, () => 7).repeat(2, () => 7).repeat(2, () => {}).repeat(2)
// @ts-expect-error 54
Brush14.start()
// @ts-expect-error 55
Brush15.start()
// @ts-expect-error 56
pen5.repeat(2)
// case: 57
pen2.repeat(2, (tip) => { type Check = Expect<Equal<typeof tip, FeltTip>> })
// @ts-expect-error 58
Brush16.start()
// case: 59
pen4.forward(4).repeat(2, () => 7).repeat(2, (tip: Loaded<string>) => {})
// @ts-expect-error 60
Brush17.start()
// @ts-expect-error 61
Brush18.start()
// @ts-expect-error 62
Brush19.start()
// @ts-expect-error 63
Brush20.start()
type Case64 = Expect<Equal<typeof result19, FeltTip>>
// @ts-expect-error 65
Brush21.start()
// @ts-expect-error 66
Brush22.start()
// @ts-expect-error 67
Brush23.start()
// case: 68
pen3.repeat(2, (tip) => { type Check = Expect<Equal<typeof tip, Loaded<1 | 2>>> })
type Case69 = Expect<Equal<typeof result20, Loaded<1 | 2>>>
// @ts-expect-error 70
Brush24.start()
type Case71 = Expect<Equal<typeof result21, Brush25>>
// case: 72
pen4.repeat(2, (tip) => { type Check = Expect<Equal<typeof tip, Loaded<string>>> })
// @ts-expect-error 73
pen3.repeat(2, () => {}).repeat(2, () => {}).repeat(2, () => {}).repeat('2', () => {})
// @ts-expect-error 74
Brush26.start()
// @ts-expect-error 75
pen4.repeat(2, (tip: FeltTip) => {})
type Case76 = Expect<Equal<typeof result22, FineTip>>
type Case77 = Expect<Equal<typeof result23, Brush27>>
// case: 78
pen4.forward(4).forward(4).repeat(2, (pen: Pen) => pen).repeat(2, (tip: Loaded<string>) => {})
// @ts-expect-error 79
pen4.repeat(2, (pen: Pen) => pen).repeat(2, () => {}).repeat(2, (pen: Pen) => pen).forward('4')
type Case80 = Expect<Equal<typeof result24, Brush28>>
type Case81 = Expect<Exactly<typeof result25, Brush29>>
// @ts-expect-error 82
pen5.repeat(2, () => 7).repeat('2', () => {})
type Case83 = Expect<Equal<typeof result26, Brush28>>
type Case84 = Expect<Equal<typeof result27, FineTip>>
// case: 85
pen5.repeat(2, (tip) => { type Check = Expect<Equal<typeof tip, FineTip>> })
// @ts-expect-error 86
pen2.repeat(2, () => 7).repeat(2, (pen: Pen) => pen).repeat(2, (tip: FineTip) => {})
// case: 87
pen5.repeat(2, () => 7).forward(4).repeat(2, () => {}).repeat(2, (tip: FeltTip) => {})
// case: 88
pen3.repeat(2, () => 7).repeat(2, () => {}).repeat(2, (pen: Pen) => pen).repeat(2, (tip) => { type Check = Expect<Equal<typeof tip, Loaded<1 | 2>>> })
// @ts-expect-error 89
pen5.forward(4).repeat(2, () => {}).repeat(2, (tip: Loaded<string>) => {})
