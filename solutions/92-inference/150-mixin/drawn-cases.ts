// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 9d4bc8203d31
import type { Equal, Expect } from '@type-challenges/utils'
import { withHealth } from './template'

declare class Chest {  }
declare class Chest2 { name: number }
declare class Chest3 { name?: string }
declare class Chest4 { name(): string }
declare class Chest5 { private name: string }
declare abstract class Chest6 { name: number }
declare class Chest7 { name: string | undefined }
declare abstract class Chest8 { name: string | null }
declare abstract class Chest9 { static name: string }
declare abstract class Chest10 { private name: string }
declare abstract class Chest11 { name: string | undefined }
declare class Chest12 {  name: string }
const Sturdy = withHealth(Chest12)
class Sturdy2 extends withHealth(Chest12) {}
const Sturdy3 = withHealth(withHealth(Chest12))
declare class Chest13 { name: string; readonly size: 1 }
const Sturdy4 = withHealth(Chest13)
declare abstract class Chest14 {  name: string; static lid: 1; abstract open(): void }
declare class Chest15 { constructor(gold: number); name: string }
const Sturdy5 = withHealth(Chest15)
declare class Chest16 { name: 'chest'; readonly size: 1 }
const Sturdy6 = withHealth(Chest16)
declare abstract class Chest17 {  name: 'chest'; static lid: 1; abstract open(): void }
declare class Chest18 { get name(): string; readonly size: 1 }
const Sturdy7 = withHealth(Chest18)
declare abstract class Chest19 {  get name(): string; static lid: 1; abstract open(): void }
declare class Chest20 { name: string }
const Sturdy8 = withHealth(Chest20)
const result = Sturdy8.fullHealth
declare class Chest21 { name: 'chest' }
const Sturdy9 = withHealth(Chest21)
const result2 = Sturdy9.fullHealth
class Sturdy10 extends withHealth(Chest15) {}
const result3 = new Sturdy8().health
const result4 = new Sturdy8().hit(1)
class Sturdy11 extends withHealth(Chest13) {}
declare class Chest22 { readonly name: string; readonly size: 1 }
const Sturdy12 = withHealth(Chest22)
declare abstract class Chest23 {  readonly name: string; static lid: 1; abstract open(): void }
const result5 = new Sturdy9().health
const result6 = new Sturdy9().hit(1)
const Sturdy13 = withHealth(withHealth(Chest13))
declare class Chest24 { get name(): string }
const Sturdy14 = withHealth(Chest24)
const result7 = Sturdy14.fullHealth
declare class Chest25 { constructor(gold: number, key?: string); name: string }
const Sturdy15 = withHealth(Chest25)
const result8 = new Sturdy14().health
const result9 = new Sturdy14().hit(1)
class Sturdy16 extends withHealth(Chest18) {}
const Sturdy17 = withHealth(withHealth(Chest15))
class Sturdy18 extends withHealth(Chest20) {}
const result10 = Sturdy18.fullHealth
declare class Chest26 { name: string; private gold: number }
const Sturdy19 = withHealth(Chest26)
declare class Chest27 { readonly name: string }
const Sturdy20 = withHealth(Chest27)
const result11 = Sturdy20.fullHealth
class Sturdy21 extends withHealth(Chest21) {}
const result12 = Sturdy21.fullHealth
declare class Chest28 { name: 'chest'; private gold: number }
const Sturdy22 = withHealth(Chest28)
const Sturdy23 = withHealth(withHealth(Chest18))
const result13 = new Sturdy18().health
const result14 = new Sturdy18().hit(1)
const result15 = new Sturdy20().health
const result16 = new Sturdy20().hit(1)
class Sturdy24 extends withHealth(Chest22) {}
declare class Chest29 { constructor(gold: number, ...keys: string[]); name: string }
const Sturdy25 = withHealth(Chest29)
const result17 = new Sturdy21().health
const result18 = new Sturdy21().hit(1)
const Sturdy26 = withHealth(withHealth(Chest20))
const result19 = Sturdy26.fullHealth
const Sturdy27 = withHealth(withHealth(Chest21))
const result20 = Sturdy27.fullHealth
declare class Chest30 { name: 'chest'; key?: string }
const Sturdy28 = withHealth(Chest30)
const result21 = new Sturdy28().key
const result22 = new Sturdy26().health
const result23 = new Sturdy26().hit(1)
class Sturdy29 extends withHealth(Chest24) {}
const result24 = Sturdy29.fullHealth
const result25 = new Sturdy27().health
const result26 = new Sturdy27().hit(1)
const result27 = new Sturdy29().health
const result28 = new Sturdy29().hit(1)
const Sturdy30 = withHealth(withHealth(Chest24))
const result29 = Sturdy30.fullHealth
class Sturdy31 extends withHealth(Chest27) {}
const result30 = Sturdy31.fullHealth
const result31 = new Sturdy30().health
const result32 = new Sturdy30().hit(1)
const result33 = new Sturdy31().health
const result34 = new Sturdy31().hit(1)
declare class Chest31 { readonly name: string; protected gold: number }
const Sturdy32 = withHealth(Chest31)
declare abstract class Chest32 { constructor(gold: number); name: string; static lid: 1; abstract open(): void }
const Sturdy33 = withHealth(withHealth(Chest27))
const result35 = Sturdy33.fullHealth
class Sturdy34 extends withHealth(Chest25) {}
declare class Chest33 { get name(): string; protected gold: number }
const Sturdy35 = withHealth(withHealth(Chest33))
const Sturdy36 = withHealth(withHealth(Chest25))
declare class Chest34 { name: 'chest'; static readonly size: 1 | 2 }
class Sturdy37 extends withHealth(Chest34) {}
const result36 = Sturdy37.size
declare class Chest35 { get name(): string; open(): boolean }
const Sturdy38 = withHealth(withHealth(Chest35))
const result37 = new Sturdy38().open
declare class Chest36 { constructor(gold: number); constructor(key: string, locked: boolean); name: string }
const Sturdy39 = withHealth(Chest36)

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
// @ts-expect-error 13
withHealth(Chest9)
// @ts-expect-error 14
withHealth(Chest10)
// @ts-expect-error 15
withHealth(Chest11)
// case: 16
new Sturdy()
// @ts-expect-error 17
new Sturdy(1)
// case: 18
new Sturdy2()
// case: 19
new Sturdy3()
// @ts-expect-error 20
new Sturdy3(1)
// @ts-expect-error 21
new Sturdy4().size = 1
// @ts-expect-error 22
new (withHealth(Chest14))()
// case: 23
new Sturdy5(1)
// @ts-expect-error 24
new Sturdy6().size = 1
// @ts-expect-error 25
new (withHealth(Chest17))()
// @ts-expect-error 26
new Sturdy5('a')
// @ts-expect-error 27
new Sturdy7().size = 1
// @ts-expect-error 28
new (withHealth(Chest19))()
type Case29 = Expect<Equal<typeof result, number>>
type Case30 = Expect<Equal<typeof result2, number>>
// @ts-expect-error 31
new Sturdy10()
// @ts-expect-error 32
new Sturdy5(undefined)
type Case33 = Expect<Equal<typeof result3, number>>
type Case34 = Expect<Equal<typeof result4, string>>
// @ts-expect-error 35
new Sturdy11().size = 1
// @ts-expect-error 36
new Sturdy12().size = 1
// @ts-expect-error 37
new (withHealth(Chest23))()
type Case38 = Expect<Equal<typeof result5, number>>
type Case39 = Expect<Equal<typeof result6, string>>
// @ts-expect-error 40
new Sturdy13().size = 1
// @ts-expect-error 41
new (withHealth(withHealth(Chest14)))()
type Case42 = Expect<Equal<typeof result7, number>>
// @ts-expect-error 43
new (withHealth(withHealth(Chest17)))()
// @ts-expect-error 44
new Sturdy15()
// case: 45
new Sturdy15(1)
type Case46 = Expect<Equal<typeof result8, number>>
type Case47 = Expect<Equal<typeof result9, string>>
// @ts-expect-error 48
new Sturdy16().size = 1
// @ts-expect-error 49
new Sturdy17(1, 2)
type Case50 = Expect<Equal<typeof result10, number>>
// case: 51
{ const chest: Chest26 = new Sturdy19() }
type Case52 = Expect<Equal<typeof result11, number>>
type Case53 = Expect<Equal<typeof result12, number>>
// case: 54
{ const chest: Chest28 = new Sturdy22() }
// @ts-expect-error 55
new Sturdy15(1, 2)
// @ts-expect-error 56
new Sturdy23().size = 1
type Case57 = Expect<Equal<typeof result13, number>>
type Case58 = Expect<Equal<typeof result14, string>>
type Case59 = Expect<Equal<typeof result15, number>>
type Case60 = Expect<Equal<typeof result16, string>>
// @ts-expect-error 61
new Sturdy24().size = 1
// @ts-expect-error 62
new Sturdy25()
type Case63 = Expect<Equal<typeof result17, number>>
type Case64 = Expect<Equal<typeof result18, string>>
type Case65 = Expect<Equal<typeof result19, number>>
// case: 66
new Sturdy25(1)
type Case67 = Expect<Equal<typeof result20, number>>
type Case68 = Expect<Equal<typeof result21, string | undefined>>
type Case69 = Expect<Equal<typeof result22, number>>
type Case70 = Expect<Equal<typeof result23, string>>
type Case71 = Expect<Equal<typeof result24, number>>
type Case72 = Expect<Equal<typeof result25, number>>
type Case73 = Expect<Equal<typeof result26, string>>
// @ts-expect-error 74
new Sturdy15(1, 'a', 2)
type Case75 = Expect<Equal<typeof result27, number>>
type Case76 = Expect<Equal<typeof result28, string>>
type Case77 = Expect<Equal<typeof result29, number>>
type Case78 = Expect<Equal<typeof result30, number>>
type Case79 = Expect<Equal<typeof result31, number>>
type Case80 = Expect<Equal<typeof result32, string>>
type Case81 = Expect<Equal<typeof result33, number>>
type Case82 = Expect<Equal<typeof result34, string>>
// case: 83
{ const chest: Chest31 = new Sturdy32() }
// @ts-expect-error 84
new (withHealth(Chest32))(1)
// @ts-expect-error 85
new Sturdy25(1, 'a', 2)
type Case86 = Expect<Equal<typeof result35, number>>
// case: 87
new Sturdy34(1, 'a')
// case: 88
new Sturdy25(1, 'a', 'b')
// case: 89
{ const chest: Chest33 = new Sturdy35() }
// @ts-expect-error 90
{ class Box extends withHealth(Chest14) { open() {} }; new Box(1) }
// case: 91
new Sturdy36(1, undefined)
type Case92 = Expect<Equal<typeof result36, 1 | 2>>
type Case93 = Expect<Equal<typeof result37, () => boolean>>
// case: 94
new Sturdy39(1)
// @ts-expect-error 95
new Sturdy39('a')
// case: 96
{ class Box extends withHealth(Chest17) { open() {} }; new Box().hit(Box.lid) }
// @ts-expect-error 97
new Sturdy39(1, true)
// case: 98
new Sturdy39('a', true)
