// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 759fdd232279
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
const result6 = pen.forward(4).repeat(2, () => {}).forward(4)
declare abstract class Brush3 extends Pen { constructor(width: number); dip(): void }
declare abstract class Brush4 extends Pen { constructor(width?: number); dip(): void }
declare class Brush5 extends Pen { constructor(width: number | undefined); dip(): void }
declare class Brush6 extends Pen { constructor(width: number, ink?: string); dip(): void }
declare class Brush7 extends Pen { constructor(); dip(): void }
const result7 = Brush7.start()
declare abstract class Brush8 extends Pen { constructor(width: number | undefined); dip(): void }
declare abstract class Brush9 extends Pen { constructor(width: number, ink?: string); dip(): void }
declare class FeltTip extends Pen { colour(): this }
declare const pen3: FeltTip
const result8 = pen3
const result9 = Brush7.start().forward(4)
const result10 = pen2
declare const pen4: Loaded<string>
const result11 = pen4
declare class Brush10 extends Pen { constructor(width?: number); dip(): void }
const result12 = Brush10.start()
declare class Brush11 extends Pen { constructor(...inks: string[]); dip(): void }
const result13 = Brush11.start()
const result14 = pen3.repeat(2, () => 7)
const result15 = pen3.repeat(2, () => {})
const result16 = pen4.repeat(2, () => {})
declare abstract class Brush12 extends FeltTip { constructor(); dip(): void }
declare class Brush13 extends FeltTip { constructor(width: number); dip(): void }
const result17 = pen4.repeat(2, (pen: Pen) => pen)
declare class Brush14 extends Loaded<string> { constructor(width: number); dip(): void }
declare abstract class Brush15 extends FeltTip { constructor(width: number); dip(): void }
declare abstract class Brush16 extends FeltTip { constructor(width?: number); dip(): void }
declare class Brush17 extends FeltTip { constructor(width: number | undefined); dip(): void }
declare abstract class Brush18 extends FeltTip { constructor(...inks: string[]); dip(): void }
declare class Brush19 extends FeltTip { constructor(width: number, ink?: string); dip(): void }
declare abstract class Brush20 extends Loaded<string> { constructor(width: number); dip(): void }
declare class Brush21 extends Loaded<string> { constructor(width: number | undefined); dip(): void }
declare abstract class Brush22 extends Loaded<string> { constructor(...inks: string[]); dip(): void }
declare class Brush23 extends Loaded<string> { constructor(width: number, ink?: string); dip(): void }
declare abstract class Brush24 extends FeltTip { constructor(width: number | undefined); dip(): void }
declare class Brush25 extends Loaded<string> { constructor(); dip(): void }
const result18 = Brush25.start()
declare abstract class Brush26 extends Loaded<string> { constructor(width: number | undefined); dip(): void }
declare class FineTip extends FeltTip { private nib: number }
declare const pen5: FineTip
const result19 = pen5
const result20 = pen2.repeat(2, (pen: Pen) => pen).repeat(2, () => 7).forward(4)
declare class Brush27 extends FeltTip { constructor(width?: number); dip(): void }
const result21 = Brush27.start()
declare class Brush28 extends Loaded<string> { constructor(width?: number); dip(): void }
const result22 = Brush28.start()
declare class Brush29 extends Loaded<string> { constructor(...inks: string[]); dip(): void }
const result23 = Brush29.start()
const result24 = pen4.repeat(2, () => 7).repeat(2, () => {}).repeat(2, (pen: Pen) => pen)
const result25 = Brush28.start().forward(4)
const result26 = pen5.repeat(2, (pen: Pen) => pen)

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
pen.repeat(2, () => 7).forward()
type Case7 = Expect<Equal<typeof result2, Pen>>
// @ts-expect-error 8
pen.repeat(2, (pen: Pen, at: number) => at)
type Case9 = Expect<Equal<typeof result3, Pen>>
type Case10 = Expect<Equal<typeof result4, Pen>>
type Case11 = Expect<Equal<typeof result5, Pen>>
// @ts-expect-error 12
pen.forward(4).repeat(2, (pen: Pen, at: number) => at)
// @ts-expect-error 13
pen.repeat(2, (pen: Pen) => pen).forward(4).forward('4')
// @ts-expect-error 14
Brush.start()
// @ts-expect-error 15
Brush2.start()
// case: 16
pen.repeat(2, (tip) => { type Check = Expect<Equal<typeof tip, Pen>> })
// @ts-expect-error 17
pen.repeat(2, (pen: Pen) => pen).repeat(2, () => 7).forward(4).forward()
// @ts-expect-error 18
pen2.forward()
type Case19 = Expect<Equal<typeof result6, Pen>>
// @ts-expect-error 20
Brush3.start()
// @ts-expect-error 21
Brush4.start()
// @ts-expect-error 22
Brush5.start()
// @ts-expect-error 23
Brush6.start()
type Case24 = Expect<Equal<typeof result7, Brush7>>
// case: 25
pen.forward(4).repeat(2, (tip) => { type Check = Expect<Equal<typeof tip, Pen>> })
// @ts-expect-error 26
Brush8.start()
// @ts-expect-error 27
Brush9.start()
type Case28 = Expect<Equal<typeof result8, FeltTip>>
// case: 29
pen.repeat(2, () => 7).repeat(2, (tip) => { type Check = Expect<Equal<typeof tip, Pen>> })
// case: 30
pen.repeat(2, () => {}).repeat(2, (tip) => { type Check = Expect<Equal<typeof tip, Pen>> })
type Case31 = Expect<Equal<typeof result9, Brush7>>
// @ts-expect-error 32
pen3.forward(4).repeat('2', () => {})
type Case33 = Expect<Equal<typeof result10, Loaded<1 | 2>>>
// @ts-expect-error 34
pen.forward(4).repeat(2, () => {}).repeat(2, () => 7).repeat(2, (pen: Pen, at: number) => at)
type Case35 = Expect<Equal<typeof result11, Loaded<string>>>
// @ts-expect-error 36
pen.repeat(2, () => {}).repeat(2, (pen: Pen) => pen).repeat(2, () => {}).repeat('2', () => {})
// @ts-expect-error 37
pen4.repeat(2, () => {}).forward()
type Case38 = Expect<Equal<typeof result12, Brush10>>
type Case39 = Expect<Exactly<typeof result13, Brush11>>
// case: 40
pen.repeat(2, () => {}).forward(4).repeat(2, (tip) => { type Check = Expect<Equal<typeof tip, Pen>> })
// case: 41
pen3.forward(4).repeat(2, (tip: FeltTip) => {})
// @ts-expect-error 42
pen2.repeat(2, (pen: Pen) => pen).repeat(2)
type Case43 = Expect<Equal<typeof result14, FeltTip>>
type Case44 = Expect<Equal<typeof result15, FeltTip>>
// @ts-expect-error 45
pen3.repeat(2, () => {}).repeat(2, () => {}).repeat(2)
type Case46 = Expect<Equal<typeof result16, Loaded<string>>>
// @ts-expect-error 47
Brush12.start()
// @ts-expect-error 48
Brush13.start()
type Case49 = Expect<Equal<typeof result17, Loaded<string>>>
// @ts-expect-error 50
pen4.repeat(2, () => 7).forward(4).repeat(2, () => 7).repeat(2)
// @ts-expect-error 51
pen2.repeat(2, () => {}).repeat(2, () => 7).repeat('2', () => {})
// @ts-expect-error 52
Brush14.start()
// @ts-expect-error 53
pen3.repeat(2, () => 7).repeat(2, () => 7).repeat(2, () => {}).forward('4')
// @ts-expect-error 54
Brush15.start()
// case: 55
pen3.repeat(2, (tip) => { type Check = Expect<Equal<typeof tip, FeltTip>> })
// @ts-expect-error 56
Brush16.start()
// @ts-expect-error 57
pen2.repeat(2, () => {}).forward(4).repeat(2, (tip: Loaded<string>) => {})
// case: 58
pen4.forward(4).repeat(2, () => 7).repeat(2, (tip: Loaded<string>) => {})
// @ts-expect-error 59
Brush17.start()
// @ts-expect-error 60
Brush18.start()
// @ts-expect-error 61
pen.repeat(2, () => 7).repeat(2, (pen: Pen) => pen).repeat(2, (tip: FeltTip) => {})
// @ts-expect-error 62
Brush19.start()
// @ts-expect-error 63
Brush20.start()
// @ts-expect-error 64
Brush21.start()
// @ts-expect-error 65
Brush22.start()
// @ts-expect-error 66
Brush23.start()
// case: 67
pen2.repeat(2, (tip) => { type Check = Expect<Equal<typeof tip, Loaded<1 | 2>>> })
// @ts-expect-error 68
Brush24.start()
type Case69 = Expect<Equal<typeof result18, Brush25>>
// case: 70
pen4.repeat(2, (tip) => { type Check = Expect<Equal<typeof tip, Loaded<string>>> })
// @ts-expect-error 71
pen4.forward(4).repeat(2, (pen: Pen) => pen).repeat(2, (pen: Pen, at: number) => at)
// @ts-expect-error 72
Brush26.start()
// @ts-expect-error 73
pen4.repeat(2, (tip: FeltTip) => {})
type Case74 = Expect<Equal<typeof result19, FineTip>>
type Case75 = Expect<Equal<typeof result20, Loaded<1 | 2>>>
type Case76 = Expect<Equal<typeof result21, Brush27>>
// @ts-expect-error 77
pen3.repeat(2, (tip: FineTip) => {})
// @ts-expect-error 78
pen5.forward(4).forward(4).repeat(2)
// @ts-expect-error 79
pen5.repeat(2, () => 7).forward('4')
type Case80 = Expect<Equal<typeof result22, Brush28>>
type Case81 = Expect<Exactly<typeof result23, Brush29>>
type Case82 = Expect<Equal<typeof result24, Loaded<string>>>
type Case83 = Expect<Equal<typeof result25, Brush28>>
type Case84 = Expect<Equal<typeof result26, FineTip>>
// case: 85
pen5.repeat(2, (tip) => { type Check = Expect<Equal<typeof tip, FineTip>> })
// case: 86
pen5.repeat(2, () => 7).forward(4).repeat(2, () => {}).repeat(2, (tip: FeltTip) => {})
// case: 87
pen2.repeat(2, () => 7).repeat(2, () => {}).repeat(2, (pen: Pen) => pen).repeat(2, (tip) => { type Check = Expect<Equal<typeof tip, Loaded<1 | 2>>> })
// @ts-expect-error 88
pen5.repeat(2, (pen: Pen) => pen).repeat(2, () => {}).repeat(2, () => 7).repeat(2, (tip: Loaded<string>) => {})
