// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 722ad59c9590
import type { Equal, Expect } from '@type-challenges/utils'
import { withHealth } from './template'

declare class Chest {  }
declare class Chest2 { name: number }
declare class Chest3 { name(): string }
declare class Chest4 { name: string | null }
declare class Chest5 { static name: string }
declare class Chest6 { private name: string }
declare abstract class Chest7 { name: number }
declare abstract class Chest8 { name?: string }
declare class Chest9 { name: string | undefined }
declare class Chest10 {  name: string }
const Sturdy = withHealth(Chest10)
class Sturdy2 extends withHealth(Chest10) {}
const Sturdy3 = withHealth(withHealth(Chest10))
declare class Chest11 { constructor(gold: number); name: string }
const Sturdy4 = withHealth(Chest11)
declare abstract class Chest12 {  name: 'chest'; static lid: 1; abstract open(): void }
declare class Chest13 { name: string }
const Sturdy5 = withHealth(Chest13)
const result = Sturdy5.fullHealth
declare class Chest14 { name: 'chest' }
const Sturdy6 = withHealth(Chest14)
const result2 = Sturdy6.fullHealth
const result3 = new Sturdy5().health
const result4 = new Sturdy5().hit(1)
declare class Chest15 { name: string; readonly size: 1 }
class Sturdy7 extends withHealth(Chest15) {}
declare abstract class Chest16 {  readonly name: string; static lid: 1; abstract open(): void }
declare class Chest17 { get name(): string }
const Sturdy8 = withHealth(Chest17)
const result5 = Sturdy8.fullHealth
declare class Chest18 { constructor(gold: number, key?: string); name: string }
const Sturdy9 = withHealth(Chest18)
const Sturdy10 = withHealth(withHealth(Chest11))
const result6 = new Sturdy8().hit(1)
declare class Chest19 { readonly name: string }
const Sturdy11 = withHealth(Chest19)
const result7 = Sturdy11.fullHealth
class Sturdy12 extends withHealth(Chest14) {}
const result8 = Sturdy12.fullHealth
const result9 = new Sturdy11().hit(1)
declare class Chest20 { constructor(gold: number, ...keys: string[]); name: string }
const Sturdy13 = withHealth(Chest20)
const result10 = new Sturdy12().hit(1)
const Sturdy14 = withHealth(withHealth(Chest13))
const result11 = new Sturdy14().health
class Sturdy15 extends withHealth(Chest17) {}
const result12 = Sturdy15.fullHealth
const Sturdy16 = withHealth(withHealth(Chest14))
const result13 = new Sturdy16().health
const result14 = new Sturdy15().health
declare class Chest21 { name: 'chest'; open(): boolean }
const Sturdy17 = withHealth(Chest21)
const result15 = new Sturdy17().open
declare class Chest22 { name: 'chest'; private gold: number }
class Sturdy18 extends withHealth(Chest22) {}
class Sturdy19 extends withHealth(Chest19) {}
const result16 = new Sturdy19().health
const Sturdy20 = withHealth(withHealth(Chest19))
const result17 = Sturdy20.fullHealth
declare class Chest23 { name: string; static readonly size: 1 | 2 }
const Sturdy21 = withHealth(Chest23)
const result18 = Sturdy21.size
const Sturdy22 = withHealth(withHealth(Chest20))
declare class Chest24 { name: string; open(): boolean }
class Sturdy23 extends withHealth(Chest24) {}
const result19 = new Sturdy23().open
declare abstract class Chest25 {  name: string; static lid: 1; abstract open(): void }
declare class Chest26 { get name(): string; static key?: string }
const Sturdy24 = withHealth(withHealth(Chest26))
const result20 = Sturdy24.key
declare class Chest27 { constructor(gold: number); constructor(key: string, locked: boolean); name: string }
const Sturdy25 = withHealth(Chest27)
declare abstract class Chest28 { constructor(gold: number); get name(): string; static lid: 1; abstract open(): void }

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
// case: 14
new Sturdy()
// @ts-expect-error 15
new Sturdy(1)
// case: 16
new Sturdy2()
// case: 17
new Sturdy3()
// @ts-expect-error 18
new Sturdy4()
// case: 19
new Sturdy4(1)
// @ts-expect-error 20
new (withHealth(Chest12))()
// @ts-expect-error 21
new Sturdy4(1, 2)
type Case22 = Expect<Equal<typeof result, number>>
type Case23 = Expect<Equal<typeof result2, number>>
// @ts-expect-error 24
new Sturdy4(undefined)
type Case25 = Expect<Equal<typeof result3, number>>
type Case26 = Expect<Equal<typeof result4, string>>
// @ts-expect-error 27
new Sturdy7().size = 1
// @ts-expect-error 28
new (withHealth(Chest16))()
type Case29 = Expect<Equal<typeof result5, number>>
// @ts-expect-error 30
new Sturdy9()
// @ts-expect-error 31
new Sturdy10('a')
// case: 32
new Sturdy9(1)
type Case33 = Expect<Equal<typeof result6, string>>
type Case34 = Expect<Equal<typeof result7, number>>
type Case35 = Expect<Equal<typeof result8, number>>
// @ts-expect-error 36
new Sturdy9(1, 2)
type Case37 = Expect<Equal<typeof result9, string>>
// @ts-expect-error 38
new Sturdy13()
type Case39 = Expect<Equal<typeof result10, string>>
// case: 40
new Sturdy9(1, 'a')
type Case41 = Expect<Equal<typeof result11, number>>
type Case42 = Expect<Equal<typeof result12, number>>
type Case43 = Expect<Equal<typeof result13, number>>
// @ts-expect-error 44
new Sturdy9(1, 'a', 2)
type Case45 = Expect<Equal<typeof result14, number>>
type Case46 = Expect<Equal<typeof result15, () => boolean>>
// case: 47
new Sturdy9(1, undefined)
// case: 48
{ const chest: Chest22 = new Sturdy18() }
type Case49 = Expect<Equal<typeof result16, number>>
// @ts-expect-error 50
new Sturdy13(1, 'a', 2)
type Case51 = Expect<Equal<typeof result17, number>>
// case: 52
new Sturdy13(1, 'a', 'b')
type Case53 = Expect<Equal<typeof result18, 1 | 2>>
// case: 54
new Sturdy22(1)
type Case55 = Expect<Equal<typeof result19, () => boolean>>
// @ts-expect-error 56
{ class Box extends withHealth(Chest25) { open() {} }; new Box(1) }
type Case57 = Expect<Equal<typeof result20, string | undefined>>
// case: 58
new Sturdy25(1)
// @ts-expect-error 59
new (withHealth(withHealth(Chest28)))(1)
// @ts-expect-error 60
new Sturdy25('a')
// case: 61
{ class Box extends withHealth(Chest25) { open() {} }; new Box().hit(Box.lid) }
// @ts-expect-error 62
new Sturdy25(1, true)
// case: 63
new Sturdy25('a', true)
