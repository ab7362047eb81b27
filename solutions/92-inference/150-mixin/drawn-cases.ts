// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. b523848d4d9e
import type { Equal, Expect } from '@type-challenges/utils'
import { withHealth } from './template'

declare class Chest {  }
declare class Chest2 { name: number }
declare class Chest3 { name?: string }
declare class Chest4 { name: string | null }
declare class Chest5 { static name: string }
declare class Chest6 { private name: string }
declare abstract class Chest7 { name(): string }
declare abstract class Chest8 { name: string | undefined }
declare class Chest9 {  name: string }
const Sturdy = withHealth(Chest9)
class Sturdy2 extends withHealth(Chest9) {}
const Sturdy3 = withHealth(withHealth(Chest9))
declare class Chest10 { constructor(gold: number); name: string }
const Sturdy4 = withHealth(Chest10)
declare abstract class Chest11 {  name: string; static lid: 1; abstract open(): void }
declare abstract class Chest12 {  name: 'chest'; static lid: 1; abstract open(): void }
declare abstract class Chest13 {  get name(): string; static lid: 1; abstract open(): void }
declare class Chest14 { name: string }
const Sturdy5 = withHealth(Chest14)
const result = Sturdy5.fullHealth
declare class Chest15 { name: 'chest' }
const Sturdy6 = withHealth(Chest15)
const result2 = Sturdy6.fullHealth
const result3 = new Sturdy5().health
const result4 = new Sturdy5().hit(1)
declare class Chest16 { name: string; readonly size: 1 }
class Sturdy7 extends withHealth(Chest16) {}
declare abstract class Chest17 {  readonly name: string; static lid: 1; abstract open(): void }
class Sturdy8 extends withHealth(Chest10) {}
const result5 = new Sturdy6().health
const result6 = new Sturdy6().hit(1)
declare class Chest18 { get name(): string }
const Sturdy9 = withHealth(Chest18)
const result7 = Sturdy9.fullHealth
declare class Chest19 { constructor(gold: number, key?: string); name: string }
const Sturdy10 = withHealth(Chest19)
const result8 = new Sturdy9().health
const result9 = new Sturdy9().hit(1)
const Sturdy11 = withHealth(withHealth(Chest10))
class Sturdy12 extends withHealth(Chest14) {}
const result10 = Sturdy12.fullHealth
declare class Chest20 { readonly name: string }
const Sturdy13 = withHealth(Chest20)
const result11 = Sturdy13.fullHealth
class Sturdy14 extends withHealth(Chest15) {}
const result12 = Sturdy14.fullHealth
const result13 = new Sturdy12().health
const result14 = new Sturdy12().hit(1)
const result15 = new Sturdy13().health
const result16 = new Sturdy13().hit(1)
declare class Chest21 { constructor(gold: number, ...keys: string[]); name: string }
const Sturdy15 = withHealth(Chest21)
const result17 = new Sturdy14().health
const result18 = new Sturdy14().hit(1)
const Sturdy16 = withHealth(withHealth(Chest14))
const result19 = Sturdy16.fullHealth
const Sturdy17 = withHealth(withHealth(Chest15))
const result20 = Sturdy17.fullHealth
const result21 = new Sturdy16().health
const result22 = new Sturdy16().hit(1)
class Sturdy18 extends withHealth(Chest18) {}
const result23 = Sturdy18.fullHealth
const result24 = new Sturdy17().health
const result25 = new Sturdy17().hit(1)
const result26 = new Sturdy18().health
const result27 = new Sturdy18().hit(1)
const Sturdy19 = withHealth(withHealth(Chest18))
const result28 = Sturdy19.fullHealth
class Sturdy20 extends withHealth(Chest20) {}
const result29 = Sturdy20.fullHealth
const result30 = new Sturdy19().health
const result31 = new Sturdy19().hit(1)
declare class Chest22 { name: string; protected gold: number }
class Sturdy21 extends withHealth(Chest22) {}
const result32 = new Sturdy20().health
const result33 = new Sturdy20().hit(1)
declare abstract class Chest23 { constructor(gold: number); name: string; static lid: 1; abstract open(): void }
const Sturdy22 = withHealth(withHealth(Chest20))
const result34 = Sturdy22.fullHealth
declare abstract class Chest24 { constructor(gold: number); name: 'chest'; static lid: 1; abstract open(): void }
declare class Chest25 { name: string; static readonly size: 1 | 2 }
const Sturdy23 = withHealth(Chest25)
const result35 = Sturdy23.size
const result36 = new Sturdy22().health
const result37 = new Sturdy22().hit(1)
const Sturdy24 = withHealth(withHealth(Chest19))
declare class Chest26 { name: string; open(): boolean }
class Sturdy25 extends withHealth(Chest26) {}
const result38 = new Sturdy25().open
declare abstract class Chest27 { constructor(gold: number); get name(): string; static lid: 1; abstract open(): void }
declare abstract class Chest28 { constructor(gold: number); readonly name: string; static lid: 1; abstract open(): void }
declare class Chest29 { get name(): string; static key?: string }
const Sturdy26 = withHealth(withHealth(Chest29))
const result39 = Sturdy26.key
declare abstract class Chest30 { constructor(gold: number, key?: string); name: string; static lid: 1; abstract open(): void }
declare class Chest31 { constructor(gold: number); constructor(key: string, locked: boolean); name: string }
const Sturdy27 = withHealth(Chest31)
class Sturdy28 extends withHealth(Chest31) {}
declare abstract class Chest32 { constructor(gold: number, ...keys: string[]); name: 'chest'; static lid: 1; abstract open(): void }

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
// @ts-expect-error 12
withHealth(Chest8)
// case: 13
new Sturdy()
// @ts-expect-error 14
new Sturdy(1)
// case: 15
new Sturdy2()
// case: 16
new Sturdy3()
// @ts-expect-error 17
new Sturdy4()
// @ts-expect-error 18
new (withHealth(Chest11))()
// case: 19
new Sturdy4(1)
// @ts-expect-error 20
new (withHealth(Chest12))()
// @ts-expect-error 21
new Sturdy4('a')
// @ts-expect-error 22
new (withHealth(Chest13))()
type Case23 = Expect<Equal<typeof result, number>>
type Case24 = Expect<Equal<typeof result2, number>>
// @ts-expect-error 25
new Sturdy4(undefined)
type Case26 = Expect<Equal<typeof result3, number>>
type Case27 = Expect<Equal<typeof result4, string>>
// @ts-expect-error 28
new Sturdy7().size = 1
// @ts-expect-error 29
new (withHealth(Chest17))()
// case: 30
new Sturdy8(1)
type Case31 = Expect<Equal<typeof result5, number>>
type Case32 = Expect<Equal<typeof result6, string>>
// @ts-expect-error 33
new (withHealth(withHealth(Chest11)))()
type Case34 = Expect<Equal<typeof result7, number>>
// @ts-expect-error 35
new (withHealth(withHealth(Chest12)))()
// @ts-expect-error 36
new Sturdy10()
// case: 37
new Sturdy10(1)
type Case38 = Expect<Equal<typeof result8, number>>
type Case39 = Expect<Equal<typeof result9, string>>
// @ts-expect-error 40
new Sturdy11(1, 2)
type Case41 = Expect<Equal<typeof result10, number>>
type Case42 = Expect<Equal<typeof result11, number>>
type Case43 = Expect<Equal<typeof result12, number>>
// @ts-expect-error 44
new Sturdy10(1, 2)
type Case45 = Expect<Equal<typeof result13, number>>
type Case46 = Expect<Equal<typeof result14, string>>
type Case47 = Expect<Equal<typeof result15, number>>
type Case48 = Expect<Equal<typeof result16, string>>
// @ts-expect-error 49
new (withHealth(withHealth(Chest13)))()
// @ts-expect-error 50
new Sturdy15()
type Case51 = Expect<Equal<typeof result17, number>>
type Case52 = Expect<Equal<typeof result18, string>>
type Case53 = Expect<Equal<typeof result19, number>>
// case: 54
new Sturdy15(1)
type Case55 = Expect<Equal<typeof result20, number>>
type Case56 = Expect<Equal<typeof result21, number>>
type Case57 = Expect<Equal<typeof result22, string>>
// @ts-expect-error 58
new (withHealth(withHealth(Chest17)))()
type Case59 = Expect<Equal<typeof result23, number>>
type Case60 = Expect<Equal<typeof result24, number>>
type Case61 = Expect<Equal<typeof result25, string>>
// @ts-expect-error 62
new Sturdy10(1, 'a', 2)
type Case63 = Expect<Equal<typeof result26, number>>
type Case64 = Expect<Equal<typeof result27, string>>
type Case65 = Expect<Equal<typeof result28, number>>
type Case66 = Expect<Equal<typeof result29, number>>
// case: 67
new Sturdy10(1, undefined)
type Case68 = Expect<Equal<typeof result30, number>>
type Case69 = Expect<Equal<typeof result31, string>>
// case: 70
{ const chest: Chest22 = new Sturdy21() }
type Case71 = Expect<Equal<typeof result32, number>>
type Case72 = Expect<Equal<typeof result33, string>>
// @ts-expect-error 73
new (withHealth(Chest23))(1)
// @ts-expect-error 74
new Sturdy15(1, 'a', 2)
type Case75 = Expect<Equal<typeof result34, number>>
// @ts-expect-error 76
new (withHealth(Chest24))(1)
// case: 77
new Sturdy15(1, 'a', 'b')
type Case78 = Expect<Equal<typeof result35, 1 | 2>>
type Case79 = Expect<Equal<typeof result36, number>>
type Case80 = Expect<Equal<typeof result37, string>>
// case: 81
new Sturdy24(1, 'a')
type Case82 = Expect<Equal<typeof result38, () => boolean>>
// @ts-expect-error 83
new (withHealth(Chest27))(1)
// @ts-expect-error 84
{ class Box extends withHealth(Chest11) { open() {} }; new Box(1) }
// @ts-expect-error 85
new (withHealth(Chest28))(1)
// @ts-expect-error 86
{ class Box extends withHealth(Chest12) { open() {} }; new Box(1) }
type Case87 = Expect<Equal<typeof result39, string | undefined>>
// @ts-expect-error 88
new (withHealth(withHealth(Chest23)))(1)
// @ts-expect-error 89
new (withHealth(withHealth(Chest24)))(1)
// @ts-expect-error 90
new (withHealth(Chest30))(1)
// case: 91
new Sturdy27(1)
// @ts-expect-error 92
new (withHealth(withHealth(Chest27)))(1)
// case: 93
{ class Box extends withHealth(Chest12) { open() {} }; new Box().hit(Box.lid) }
// @ts-expect-error 94
new Sturdy27(1, true)
// case: 95
new Sturdy27('a', true)
// @ts-expect-error 96
new Sturdy28('a')
// @ts-expect-error 97
new (withHealth(withHealth(Chest32)))(1)
