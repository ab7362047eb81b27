// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. bc2b284067c1
import type { Equal, Expect } from '@type-challenges/utils'
import { withHealth } from './template'

declare class Chest {  }
declare class Chest2 { name?: string }
declare class Chest3 { name(): string }
declare class Chest4 { name: string | null }
declare class Chest5 { static name: string }
declare class Chest6 { private name: string }
declare abstract class Chest7 { name: number }
declare class Chest8 {  name: string }
const Sturdy = withHealth(Chest8)
class Sturdy2 extends withHealth(Chest8) {}
const Sturdy3 = withHealth(withHealth(Chest8))
declare class Chest9 { constructor(gold: number); name: string }
const Sturdy4 = withHealth(Chest9)
declare class Chest10 { name: 'chest'; readonly size: 1 }
const Sturdy5 = withHealth(Chest10)
declare abstract class Chest11 {  name: 'chest'; static lid: 1; abstract open(): void }
declare class Chest12 { name: string }
const Sturdy6 = withHealth(Chest12)
const result = Sturdy6.fullHealth
declare class Chest13 { name: 'chest' }
const Sturdy7 = withHealth(Chest13)
const result2 = Sturdy7.fullHealth
const result3 = new Sturdy6().health
const result4 = new Sturdy6().hit(1)
declare abstract class Chest14 {  readonly name: string; static lid: 1; abstract open(): void }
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
class Sturdy13 extends withHealth(Chest13) {}
const result9 = Sturdy13.fullHealth
const result10 = new Sturdy12().hit(1)
declare class Chest18 { constructor(gold: number, ...keys: string[]); name: string }
const Sturdy14 = withHealth(Chest18)
const result11 = new Sturdy13().hit(1)
const Sturdy15 = withHealth(withHealth(Chest12))
const result12 = new Sturdy15().health
class Sturdy16 extends withHealth(Chest15) {}
const result13 = Sturdy16.fullHealth
const Sturdy17 = withHealth(withHealth(Chest13))
const result14 = new Sturdy17().health
const result15 = new Sturdy16().health
declare class Chest19 { name: string; protected gold: number }
class Sturdy18 extends withHealth(Chest19) {}
class Sturdy19 extends withHealth(Chest17) {}
const result16 = new Sturdy19().health
const Sturdy20 = withHealth(withHealth(Chest17))
const result17 = Sturdy20.fullHealth
declare class Chest20 { name: string; static readonly size: 1 | 2 }
const Sturdy21 = withHealth(Chest20)
const result18 = Sturdy21.size
class Sturdy22 extends withHealth(Chest16) {}
const Sturdy23 = withHealth(withHealth(Chest16))
declare class Chest21 { name: string; open(): boolean }
class Sturdy24 extends withHealth(Chest21) {}
const result19 = new Sturdy24().open
declare abstract class Chest22 {  name: string; static lid: 1; abstract open(): void }
declare class Chest23 { get name(): string; static key?: string }
const Sturdy25 = withHealth(withHealth(Chest23))
const result20 = Sturdy25.key
declare abstract class Chest24 { constructor(gold: number, key?: string); name: string; static lid: 1; abstract open(): void }
declare class Chest25 { constructor(gold: number); constructor(key: string, locked: boolean); name: string }
const Sturdy26 = withHealth(Chest25)
declare abstract class Chest26 { constructor(gold: number); get name(): string; static lid: 1; abstract open(): void }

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
// case: 17
new Sturdy4(1)
// @ts-expect-error 18
new Sturdy5().size = 1
// @ts-expect-error 19
new (withHealth(Chest11))()
// @ts-expect-error 20
new Sturdy4(1, 2)
type Case21 = Expect<Equal<typeof result, number>>
type Case22 = Expect<Equal<typeof result2, number>>
// @ts-expect-error 23
new Sturdy4(undefined)
type Case24 = Expect<Equal<typeof result3, number>>
type Case25 = Expect<Equal<typeof result4, string>>
// @ts-expect-error 26
new (withHealth(Chest14))()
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
type Case45 = Expect<Equal<typeof result15, number>>
// case: 46
new Sturdy10(1, undefined)
// case: 47
{ const chest: Chest19 = new Sturdy18() }
type Case48 = Expect<Equal<typeof result16, number>>
// @ts-expect-error 49
new Sturdy14(1, 'a', 2)
type Case50 = Expect<Equal<typeof result17, number>>
// case: 51
new Sturdy14(1, 'a', 'b')
type Case52 = Expect<Equal<typeof result18, 1 | 2>>
// @ts-expect-error 53
new Sturdy22(1, 'a', 2)
// case: 54
new Sturdy23(1, 'a')
type Case55 = Expect<Equal<typeof result19, () => boolean>>
// @ts-expect-error 56
{ class Box extends withHealth(Chest22) { open() {} }; new Box(1) }
type Case57 = Expect<Equal<typeof result20, string | undefined>>
// @ts-expect-error 58
new (withHealth(Chest24))(1)
// case: 59
new Sturdy26(1)
// @ts-expect-error 60
new (withHealth(withHealth(Chest26)))(1)
// @ts-expect-error 61
new Sturdy26('a')
// case: 62
{ class Box extends withHealth(Chest11) { open() {} }; new Box().hit(Box.lid) }
// @ts-expect-error 63
new Sturdy26(1, true)
// case: 64
new Sturdy26('a', true)
