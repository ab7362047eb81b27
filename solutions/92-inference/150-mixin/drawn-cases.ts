// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. c31401270b21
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
declare abstract class Chest10 {  name: 'chest'; static lid: 1; abstract open(): void }
declare class Chest11 { name: string }
const Sturdy5 = withHealth(Chest11)
const result = Sturdy5.fullHealth
declare class Chest12 { name: 'chest' }
const Sturdy6 = withHealth(Chest12)
const result2 = Sturdy6.fullHealth
const result3 = new Sturdy5().health
const result4 = new Sturdy5().hit(1)
declare class Chest13 { name: string; readonly size: 1 }
class Sturdy7 extends withHealth(Chest13) {}
declare abstract class Chest14 {  readonly name: string; static lid: 1; abstract open(): void }
const Sturdy8 = withHealth(withHealth(Chest9))
declare class Chest15 { get name(): string }
const Sturdy9 = withHealth(Chest15)
const result5 = Sturdy9.fullHealth
declare class Chest16 { constructor(gold: number, key?: string); name: string }
const Sturdy10 = withHealth(Chest16)
const result6 = new Sturdy9().hit(1)
declare class Chest17 { readonly name: string }
const Sturdy11 = withHealth(Chest17)
const result7 = Sturdy11.fullHealth
class Sturdy12 extends withHealth(Chest12) {}
const result8 = Sturdy12.fullHealth
const result9 = new Sturdy11().hit(1)
declare class Chest18 { constructor(gold: number, ...keys: string[]); name: string }
const Sturdy13 = withHealth(Chest18)
const result10 = new Sturdy12().hit(1)
const Sturdy14 = withHealth(withHealth(Chest11))
const result11 = new Sturdy14().health
class Sturdy15 extends withHealth(Chest15) {}
const result12 = Sturdy15.fullHealth
const Sturdy16 = withHealth(withHealth(Chest12))
const result13 = new Sturdy16().health
const result14 = new Sturdy15().health
const Sturdy17 = withHealth(withHealth(Chest15))
const result15 = Sturdy17.fullHealth
declare class Chest19 { name: 'chest'; open(): boolean }
const Sturdy18 = withHealth(Chest19)
const result16 = new Sturdy18().open
declare class Chest20 { name: 'chest'; private gold: number }
class Sturdy19 extends withHealth(Chest20) {}
const Sturdy20 = withHealth(withHealth(Chest16))
class Sturdy21 extends withHealth(Chest17) {}
const result17 = new Sturdy21().health
const Sturdy22 = withHealth(withHealth(Chest17))
const result18 = Sturdy22.fullHealth
declare class Chest21 { name: string; static readonly size: 1 | 2 }
const Sturdy23 = withHealth(Chest21)
const result19 = Sturdy23.size
declare class Chest22 { name: string; open(): boolean }
class Sturdy24 extends withHealth(Chest22) {}
const result20 = new Sturdy24().open
declare abstract class Chest23 { constructor(gold: number); get name(): string; static lid: 1; abstract open(): void }
declare abstract class Chest24 {  name: string; static lid: 1; abstract open(): void }
declare class Chest25 { get name(): string; static key?: string }
const Sturdy25 = withHealth(withHealth(Chest25))
const result21 = Sturdy25.key
declare class Chest26 { constructor(gold: number); constructor(key: string, locked: boolean); name: string }
const Sturdy26 = withHealth(Chest26)
class Sturdy27 extends withHealth(Chest26) {}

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
// case: 16
new Sturdy4(1)
// @ts-expect-error 17
new (withHealth(Chest10))()
// @ts-expect-error 18
new Sturdy4('a')
// @ts-expect-error 19
new Sturdy4(1, 2)
type Case20 = Expect<Equal<typeof result, number>>
type Case21 = Expect<Equal<typeof result2, number>>
// @ts-expect-error 22
new Sturdy4(undefined)
type Case23 = Expect<Equal<typeof result3, number>>
type Case24 = Expect<Equal<typeof result4, string>>
// @ts-expect-error 25
new Sturdy7().size = 1
// @ts-expect-error 26
new (withHealth(Chest14))()
// @ts-expect-error 27
new Sturdy8()
type Case28 = Expect<Equal<typeof result5, number>>
// @ts-expect-error 29
new (withHealth(withHealth(Chest10)))()
// @ts-expect-error 30
new Sturdy10()
type Case31 = Expect<Equal<typeof result6, string>>
type Case32 = Expect<Equal<typeof result7, number>>
type Case33 = Expect<Equal<typeof result8, number>>
// @ts-expect-error 34
new Sturdy10(1, 2)
type Case35 = Expect<Equal<typeof result9, string>>
// @ts-expect-error 36
new Sturdy13()
type Case37 = Expect<Equal<typeof result10, string>>
// case: 38
new Sturdy13(1)
// case: 39
new Sturdy10(1, 'a')
type Case40 = Expect<Equal<typeof result11, number>>
type Case41 = Expect<Equal<typeof result12, number>>
type Case42 = Expect<Equal<typeof result13, number>>
// @ts-expect-error 43
new Sturdy10(1, 'a', 2)
type Case44 = Expect<Equal<typeof result14, number>>
type Case45 = Expect<Equal<typeof result15, number>>
type Case46 = Expect<Equal<typeof result16, () => boolean>>
// case: 47
new Sturdy10(1, undefined)
// case: 48
{ const chest: Chest20 = new Sturdy19() }
// case: 49
new Sturdy20(1)
type Case50 = Expect<Equal<typeof result17, number>>
// @ts-expect-error 51
new Sturdy13(1, 'a', 2)
type Case52 = Expect<Equal<typeof result18, number>>
// case: 53
new Sturdy13(1, 'a', 'b')
type Case54 = Expect<Equal<typeof result19, 1 | 2>>
type Case55 = Expect<Equal<typeof result20, () => boolean>>
// @ts-expect-error 56
new (withHealth(Chest23))(1)
// @ts-expect-error 57
{ class Box extends withHealth(Chest24) { open() {} }; new Box(1) }
type Case58 = Expect<Equal<typeof result21, string | undefined>>
// case: 59
new Sturdy26(1)
// case: 60
{ class Box extends withHealth(Chest24) { open() {} }; new Box().hit(Box.lid) }
// @ts-expect-error 61
new Sturdy26(1, true)
// case: 62
new Sturdy26('a', true)
// @ts-expect-error 63
new Sturdy27('a')
