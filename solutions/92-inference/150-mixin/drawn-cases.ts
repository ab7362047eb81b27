// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 314af2000c9f
import type { Equal, Expect } from '@type-challenges/utils'
import { withHealth } from './template'

declare class Chest {  }
declare class Chest2 { name: number }
declare class Chest3 { name(): string }
declare class Chest4 { name: string | null }
declare class Chest5 { static name: string }
declare class Chest6 { private name: string }
declare abstract class Chest7 { name?: string }
declare class Chest8 {  name: string }
const Sturdy = withHealth(Chest8)
class Sturdy2 extends withHealth(Chest8) {}
const Sturdy3 = withHealth(withHealth(Chest8))
declare class Chest9 { constructor(gold: number); name: string }
const Sturdy4 = withHealth(Chest9)
declare class Chest10 { name: string; readonly size: 1 }
const Sturdy5 = withHealth(Chest10)
declare abstract class Chest11 {  name: 'chest'; static lid: 1; abstract open(): void }
declare abstract class Chest12 {  get name(): string; static lid: 1; abstract open(): void }
declare class Chest13 { name: string }
const Sturdy6 = withHealth(Chest13)
const result = Sturdy6.fullHealth
declare class Chest14 { name: 'chest' }
const Sturdy7 = withHealth(Chest14)
const result2 = Sturdy7.fullHealth
const result3 = new Sturdy6().health
const result4 = new Sturdy6().hit(1)
class Sturdy8 extends withHealth(Chest9) {}
declare class Chest15 { get name(): string }
const Sturdy9 = withHealth(Chest15)
const result5 = Sturdy9.fullHealth
declare class Chest16 { constructor(gold: number, key?: string); name: string }
const Sturdy10 = withHealth(Chest16)
const Sturdy11 = withHealth(withHealth(Chest9))
const result6 = new Sturdy9().health
const result7 = new Sturdy9().hit(1)
declare class Chest17 { readonly name: string }
const Sturdy12 = withHealth(Chest17)
const result8 = Sturdy12.fullHealth
class Sturdy13 extends withHealth(Chest14) {}
const result9 = Sturdy13.fullHealth
const result10 = new Sturdy12().hit(1)
declare class Chest18 { constructor(gold: number, ...keys: string[]); name: string }
const Sturdy14 = withHealth(Chest18)
const result11 = new Sturdy13().hit(1)
const Sturdy15 = withHealth(withHealth(Chest13))
const result12 = new Sturdy15().health
class Sturdy16 extends withHealth(Chest15) {}
const result13 = Sturdy16.fullHealth
const Sturdy17 = withHealth(withHealth(Chest14))
const result14 = new Sturdy17().health
const result15 = new Sturdy16().health
declare class Chest19 { name: 'chest'; open(): boolean }
const Sturdy18 = withHealth(Chest19)
const result16 = new Sturdy18().open
declare class Chest20 { name: string; protected gold: number }
class Sturdy19 extends withHealth(Chest20) {}
class Sturdy20 extends withHealth(Chest17) {}
const result17 = new Sturdy20().health
const Sturdy21 = withHealth(withHealth(Chest17))
const result18 = Sturdy21.fullHealth
declare class Chest21 { name: string; static readonly size: 1 | 2 }
const Sturdy22 = withHealth(Chest21)
const result19 = Sturdy22.size
const Sturdy23 = withHealth(withHealth(Chest16))
declare class Chest22 { name: string; open(): boolean }
class Sturdy24 extends withHealth(Chest22) {}
const result20 = new Sturdy24().open
class Sturdy25 extends withHealth(Chest18) {}
declare class Chest23 { get name(): string; static key?: string }
const Sturdy26 = withHealth(withHealth(Chest23))
const result21 = Sturdy26.key
declare abstract class Chest24 { constructor(gold: number); name: string; static lid: 1; abstract open(): void }
declare class Chest25 { constructor(gold: number); constructor(key: string, locked: boolean); name: string }
const Sturdy27 = withHealth(Chest25)
declare abstract class Chest26 {  readonly name: string; static lid: 1; abstract open(): void }

// @ts-expect-error 1
withHealth(null)
// @ts-expect-error 2
withHealth('Chest')
// @ts-expect-error 3
withHealth({ name: 'a' })
// @ts-expect-error 4
withHealth(() => ({ name: 'a' }))
// @ts-expect-error 5
withHealth(Chest)
// @ts-expect-error 6
withHealth(Chest2)
// @ts-expect-error 7
withHealth(Chest3)
// @ts-expect-error 8
withHealth(Chest4)
// @ts-expect-error 9
withHealth(Chest5)
// @ts-expect-error 10
withHealth(Chest6)
// @ts-expect-error 11
withHealth(Chest7)
// case: 12
new Sturdy()
// @ts-expect-error 13
new Sturdy(1)
// case: 14
new Sturdy2()
// case: 15
new Sturdy3()
// @ts-expect-error 16
new Sturdy4()
// @ts-expect-error 17
new Sturdy5().size = 1
// case: 18
new Sturdy4(1)
// @ts-expect-error 19
new (withHealth(Chest11))()
// @ts-expect-error 20
new Sturdy4(1, 2)
// @ts-expect-error 21
new (withHealth(Chest12))()
type Case22 = Expect<Equal<typeof result, number>>
type Case23 = Expect<Equal<typeof result2, number>>
// @ts-expect-error 24
new Sturdy4(undefined)
type Case25 = Expect<Equal<typeof result3, number>>
type Case26 = Expect<Equal<typeof result4, string>>
// case: 27
new Sturdy8(1)
type Case28 = Expect<Equal<typeof result5, number>>
// @ts-expect-error 29
new (withHealth(withHealth(Chest11)))()
// @ts-expect-error 30
new Sturdy10()
// @ts-expect-error 31
new Sturdy11('a')
// case: 32
new Sturdy10(1)
type Case33 = Expect<Equal<typeof result6, number>>
type Case34 = Expect<Equal<typeof result7, string>>
type Case35 = Expect<Equal<typeof result8, number>>
type Case36 = Expect<Equal<typeof result9, number>>
// @ts-expect-error 37
new Sturdy10(1, 2)
type Case38 = Expect<Equal<typeof result10, string>>
// @ts-expect-error 39
new Sturdy14()
type Case40 = Expect<Equal<typeof result11, string>>
// case: 41
new Sturdy14(1)
type Case42 = Expect<Equal<typeof result12, number>>
type Case43 = Expect<Equal<typeof result13, number>>
type Case44 = Expect<Equal<typeof result14, number>>
// @ts-expect-error 45
new Sturdy10(1, 'a', 2)
type Case46 = Expect<Equal<typeof result15, number>>
type Case47 = Expect<Equal<typeof result16, () => boolean>>
// case: 48
new Sturdy10(1, undefined)
// case: 49
{ const chest: Chest20 = new Sturdy19() }
type Case50 = Expect<Equal<typeof result17, number>>
type Case51 = Expect<Equal<typeof result18, number>>
// case: 52
new Sturdy14(1, 'a', 'b')
type Case53 = Expect<Equal<typeof result19, 1 | 2>>
// case: 54
new Sturdy23(1, 'a')
type Case55 = Expect<Equal<typeof result20, () => boolean>>
// @ts-expect-error 56
new Sturdy25(1, 'a', 2)
type Case57 = Expect<Equal<typeof result21, string | undefined>>
// @ts-expect-error 58
new (withHealth(withHealth(Chest24)))(1)
// case: 59
new Sturdy27(1)
// @ts-expect-error 60
{ class Box extends withHealth(Chest26) { open() {} }; new Box(1) }
// @ts-expect-error 61
new Sturdy27('a')
// case: 62
{ class Box extends withHealth(Chest11) { open() {} }; new Box().hit(Box.lid) }
// @ts-expect-error 63
new Sturdy27(1, true)
// case: 64
new Sturdy27('a', true)
