// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 87a1aa8bfd54
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import type { Permissions } from './template'

type Case1 = Expect<Equal<Debug<Permissions<''>>, { readonly '': readonly ('foyer' | 'stage' | 'office')[] }>>
type Case2 = Expect<Equal<Debug<Permissions<'7'>>, { readonly '7': readonly ('foyer' | 'stage' | 'office')[] }>>
type Case3 = Expect<Equal<Debug<Permissions<never>>, {}>>
type Case4 = Expect<Equal<Debug<Permissions<'Usher'>>, { readonly 'Usher': readonly ('foyer' | 'stage' | 'office')[] }>>
type Case5 = Expect<Equal<Debug<Permissions<'stage'>>, { readonly 'stage': readonly ('foyer' | 'stage' | 'office')[] }>>
// @ts-expect-error 6
{ type Try = Permissions<boolean> }
// @ts-expect-error 7
{ type Try = Permissions<unknown> }
type Case8 = Expect<Equal<Debug<Permissions<'x' | 'fare'>>, { readonly x: readonly ('foyer' | 'stage' | 'office')[]; readonly fare: readonly ('foyer' | 'stage' | 'office')[] }>>
type Case9 = Expect<Equal<Debug<Permissions<'length' | ''>>, { readonly length: readonly ('foyer' | 'stage' | 'office')[]; readonly '': readonly ('foyer' | 'stage' | 'office')[] }>>
// @ts-expect-error 10
{ type Try = Permissions<true | ''> }
// @ts-expect-error 11
{ type Try = Permissions<true | 'x'> }
type Case12 = Expect<Equal<Debug<Permissions<'then' | 'port'>>, { readonly then: readonly ('foyer' | 'stage' | 'office')[]; readonly port: readonly ('foyer' | 'stage' | 'office')[] }>>
// @ts-expect-error 13
{ type Try = Permissions<(() => void)> }
type Case14 = Expect<Equal<Debug<Permissions<'seats' | 'x' | ''>>, { readonly seats: readonly ('foyer' | 'stage' | 'office')[]; readonly x: readonly ('foyer' | 'stage' | 'office')[]; readonly '': readonly ('foyer' | 'stage' | 'office')[] }>>
// @ts-expect-error 15
{ type Try = Permissions<'name' | object> }
type Case16 = Expect<Equal<Debug<Permissions<'x' | 'name' | 'port'>>, { readonly x: readonly ('foyer' | 'stage' | 'office')[]; readonly name: readonly ('foyer' | 'stage' | 'office')[]; readonly port: readonly ('foyer' | 'stage' | 'office')[] }>>
// @ts-expect-error 17
{ type Try = Permissions<'a.b' | ['usher']> }
type Case18 = Expect<Equal<Debug<Permissions<'name' | 'first-class'>>, { readonly name: readonly ('foyer' | 'stage' | 'office')[]; readonly 'first-class': readonly ('foyer' | 'stage' | 'office')[] }>>
// @ts-expect-error 19
{ type Try = Permissions<undefined | 'then'> }
type Case20 = Expect<Equal<Debug<Permissions<'' | 'on time' | 'fare'>>, { readonly '': readonly ('foyer' | 'stage' | 'office')[]; readonly 'on time': readonly ('foyer' | 'stage' | 'office')[]; readonly fare: readonly ('foyer' | 'stage' | 'office')[] }>>
type Case21 = Expect<Equal<Debug<Permissions<'deck' | 'valueOf' | 'id'>>, { readonly deck: readonly ('foyer' | 'stage' | 'office')[]; readonly valueOf: readonly ('foyer' | 'stage' | 'office')[]; readonly id: readonly ('foyer' | 'stage' | 'office')[] }>>
// @ts-expect-error 22
{ type Try = Permissions<'port' | '' | unknown> }
// @ts-expect-error 23
{ type Try = Permissions<bigint | 'x' | 'name'> }
type Case24 = Expect<Equal<Debug<Permissions<'x' | 'then' | 'name' | ''>>, { readonly x: readonly ('foyer' | 'stage' | 'office')[]; readonly then: readonly ('foyer' | 'stage' | 'office')[]; readonly name: readonly ('foyer' | 'stage' | 'office')[]; readonly '': readonly ('foyer' | 'stage' | 'office')[] }>>
// @ts-expect-error 25
{ type Try = Permissions<'deck' | null | 'then'> }
type Case26 = Expect<Equal<Debug<Permissions<'port' | 'a.b' | 'id' | 'x'>>, { readonly port: readonly ('foyer' | 'stage' | 'office')[]; readonly 'a.b': readonly ('foyer' | 'stage' | 'office')[]; readonly id: readonly ('foyer' | 'stage' | 'office')[]; readonly x: readonly ('foyer' | 'stage' | 'office')[] }>>
// @ts-expect-error 27
{ type Try = Permissions<'length' | 'fare' | true> }
// @ts-expect-error 28
{ type Try = Permissions<'then' | 'length' | true> }
type Case29 = Expect<Equal<Debug<Permissions<'' | 'x' | 'lastStop' | 'deck'>>, { readonly '': readonly ('foyer' | 'stage' | 'office')[]; readonly x: readonly ('foyer' | 'stage' | 'office')[]; readonly lastStop: readonly ('foyer' | 'stage' | 'office')[]; readonly deck: readonly ('foyer' | 'stage' | 'office')[] }>>
type Case30 = Expect<Equal<Debug<Permissions<'first-class' | 'a.b' | 'then'>>, { readonly 'first-class': readonly ('foyer' | 'stage' | 'office')[]; readonly 'a.b': readonly ('foyer' | 'stage' | 'office')[]; readonly then: readonly ('foyer' | 'stage' | 'office')[] }>>
type Case31 = Expect<Equal<Debug<Permissions<'length' | 'first-class' | 'x'>>, { readonly length: readonly ('foyer' | 'stage' | 'office')[]; readonly 'first-class': readonly ('foyer' | 'stage' | 'office')[]; readonly x: readonly ('foyer' | 'stage' | 'office')[] }>>
// @ts-expect-error 32
{ type Try = Permissions<['usher'] | 'id' | 'seats'> }
type Case33 = Expect<Equal<Debug<Permissions<'toString' | 'valueOf' | 'then'>>, { readonly toString: readonly ('foyer' | 'stage' | 'office')[]; readonly valueOf: readonly ('foyer' | 'stage' | 'office')[]; readonly then: readonly ('foyer' | 'stage' | 'office')[] }>>
// @ts-expect-error 34
{ type Try = Permissions<null | 'valueOf' | 'length'> }
type Case35 = Expect<Equal<Debug<Permissions<'a.b' | '' | 'fare' | 'toString'>>, { readonly 'a.b': readonly ('foyer' | 'stage' | 'office')[]; readonly '': readonly ('foyer' | 'stage' | 'office')[]; readonly fare: readonly ('foyer' | 'stage' | 'office')[]; readonly toString: readonly ('foyer' | 'stage' | 'office')[] }>>
// @ts-expect-error 36
{ type Try = Permissions<boolean | 'on time' | 'then'> }
type Case37 = Expect<Equal<Debug<Permissions<'length' | 'id' | 'fare' | 'port'>>, { readonly length: readonly ('foyer' | 'stage' | 'office')[]; readonly id: readonly ('foyer' | 'stage' | 'office')[]; readonly fare: readonly ('foyer' | 'stage' | 'office')[]; readonly port: readonly ('foyer' | 'stage' | 'office')[] }>>
// @ts-expect-error 38
{ type Try = Permissions<'' | 'on time' | (() => void)> }
// @ts-expect-error 39
{ type Try = Permissions<null | 'x' | 'length' | 'a.b'> }
type Case40 = Expect<Equal<Debug<Permissions<'id' | 'port' | '' | 'constructor'>>, { readonly id: readonly ('foyer' | 'stage' | 'office')[]; readonly port: readonly ('foyer' | 'stage' | 'office')[]; readonly '': readonly ('foyer' | 'stage' | 'office')[]; readonly constructor: readonly ('foyer' | 'stage' | 'office')[] }>>
type Case41 = Expect<Equal<Debug<Permissions<'seats' | 'on time' | 'then' | 'id'>>, { readonly seats: readonly ('foyer' | 'stage' | 'office')[]; readonly 'on time': readonly ('foyer' | 'stage' | 'office')[]; readonly then: readonly ('foyer' | 'stage' | 'office')[]; readonly id: readonly ('foyer' | 'stage' | 'office')[] }>>
// @ts-expect-error 42
{ type Try = Permissions<'first-class' | ['usher'] | 'id'> }
// @ts-expect-error 43
{ type Try = Permissions<'length' | '' | ['usher'] | 'id'> }
// @ts-expect-error 44
{ type Try = Permissions<'seats' | 'fare' | true | 'deck'> }
type Case45 = Expect<Equal<Debug<Permissions<'lastStop' | 'length' | 'name' | 'id'>>, { readonly lastStop: readonly ('foyer' | 'stage' | 'office')[]; readonly length: readonly ('foyer' | 'stage' | 'office')[]; readonly name: readonly ('foyer' | 'stage' | 'office')[]; readonly id: readonly ('foyer' | 'stage' | 'office')[] }>>
// @ts-expect-error 46
{ type Try = Permissions<'name' | 'valueOf' | (() => void)> }
type Case47 = Expect<Equal<Debug<Permissions<'deck' | 'toString' | 'port' | 'seats'>>, { readonly deck: readonly ('foyer' | 'stage' | 'office')[]; readonly toString: readonly ('foyer' | 'stage' | 'office')[]; readonly port: readonly ('foyer' | 'stage' | 'office')[]; readonly seats: readonly ('foyer' | 'stage' | 'office')[] }>>
type Case48 = Expect<Equal<Debug<Permissions<'toString' | 'first-class' | '' | 'id'>>, { readonly toString: readonly ('foyer' | 'stage' | 'office')[]; readonly 'first-class': readonly ('foyer' | 'stage' | 'office')[]; readonly '': readonly ('foyer' | 'stage' | 'office')[]; readonly id: readonly ('foyer' | 'stage' | 'office')[] }>>
// @ts-expect-error 49
{ type Try = Permissions<true | 'on time' | 'deck' | 'port'> }
type Case50 = Expect<Equal<Debug<Permissions<'fare' | 'valueOf' | 'lastStop' | 'a.b'>>, { readonly fare: readonly ('foyer' | 'stage' | 'office')[]; readonly valueOf: readonly ('foyer' | 'stage' | 'office')[]; readonly lastStop: readonly ('foyer' | 'stage' | 'office')[]; readonly 'a.b': readonly ('foyer' | 'stage' | 'office')[] }>>
type Case51 = Expect<Equal<Debug<Permissions<'lastStop' | 'constructor' | 'toString'>>, { readonly lastStop: readonly ('foyer' | 'stage' | 'office')[]; readonly constructor: readonly ('foyer' | 'stage' | 'office')[]; readonly toString: readonly ('foyer' | 'stage' | 'office')[] }>>
type Case52 = Expect<Equal<Debug<Permissions<'name' | 'length' | 'valueOf' | 'seats'>>, { readonly name: readonly ('foyer' | 'stage' | 'office')[]; readonly length: readonly ('foyer' | 'stage' | 'office')[]; readonly valueOf: readonly ('foyer' | 'stage' | 'office')[]; readonly seats: readonly ('foyer' | 'stage' | 'office')[] }>>
// @ts-expect-error 53
{ type Try = Permissions<'seats' | (() => void) | 'lastStop'> }
// @ts-expect-error 54
{ type Try = Permissions<'deck' | 'fare' | 'on time' | object> }
// @ts-expect-error 55
{ type Try = Permissions<'id' | 'length' | 'then' | ['usher']> }
// @ts-expect-error 56
{ type Try = Permissions<'lastStop' | 'constructor' | boolean> }
// @ts-expect-error 57
{ type Try = Permissions<'valueOf' | 'port' | 'a.b' | boolean> }
// @ts-expect-error 58
{ type Try = Permissions<boolean | 'constructor' | 'x' | 'id'> }
// @ts-expect-error 59
{ type Try = Permissions<true | 'fare' | 'toString' | 'seats'> }
type Case60 = Expect<Equal<Debug<Permissions<'then' | 'constructor' | 'length' | 'deck'>>, { readonly then: readonly ('foyer' | 'stage' | 'office')[]; readonly constructor: readonly ('foyer' | 'stage' | 'office')[]; readonly length: readonly ('foyer' | 'stage' | 'office')[]; readonly deck: readonly ('foyer' | 'stage' | 'office')[] }>>
type Case61 = Expect<Equal<Debug<Permissions<'valueOf' | 'port' | 'constructor' | 'a.b'>>, { readonly valueOf: readonly ('foyer' | 'stage' | 'office')[]; readonly port: readonly ('foyer' | 'stage' | 'office')[]; readonly constructor: readonly ('foyer' | 'stage' | 'office')[]; readonly 'a.b': readonly ('foyer' | 'stage' | 'office')[] }>>
// @ts-expect-error 62
{ type Try = Permissions<'seats' | 'a.b' | 'id' | true | 'name'> }
// @ts-expect-error 63
{ type Try = Permissions<bigint | 'seats' | 'name' | '' | 'a.b'> }
// @ts-expect-error 64
{ type Try = Permissions<undefined | 'then' | 'id' | 'lastStop'> }
type Case65 = Expect<Equal<Debug<Permissions<'on time' | 'constructor' | 'deck' | 'name'>>, { readonly 'on time': readonly ('foyer' | 'stage' | 'office')[]; readonly constructor: readonly ('foyer' | 'stage' | 'office')[]; readonly deck: readonly ('foyer' | 'stage' | 'office')[]; readonly name: readonly ('foyer' | 'stage' | 'office')[] }>>
// @ts-expect-error 66
{ type Try = Permissions<undefined | 'name' | 'fare' | 'valueOf'> }
// @ts-expect-error 67
{ type Try = Permissions<'fare' | 'a.b' | null | 'x' | 'lastStop'> }
// @ts-expect-error 68
{ type Try = Permissions<(() => void) | 'toString' | 'id' | 'a.b'> }
// @ts-expect-error 69
{ type Try = Permissions<bigint | 'fare' | 'port' | 'deck' | 'id'> }
// @ts-expect-error 70
{ type Try = Permissions<'id' | 'first-class' | '' | 'fare' | null> }
// @ts-expect-error 71
{ type Try = Permissions<'lastStop' | unknown | 'then' | 'on time'> }
// @ts-expect-error 72
{ type Try = Permissions<'seats' | object | '' | 'name' | 'length'> }
// @ts-expect-error 73
{ type Try = Permissions<'x' | 'first-class' | 'on time' | unknown> }
// @ts-expect-error 74
{ type Try = Permissions<object | 'then' | '' | 'port' | 'valueOf'> }
// @ts-expect-error 75
{ type Try = Permissions<'' | object | 'seats' | 'a.b' | 'toString'> }
// @ts-expect-error 76
{ type Try = Permissions<'a.b' | 'fare' | '' | 'lastStop' | boolean> }
// @ts-expect-error 77
{ type Try = Permissions<bigint | 'first-class' | 'deck' | 'x' | ''> }
type Case78 = Expect<Equal<Debug<Permissions<'first-class' | 'then' | 'on time' | 'lastStop'>>, { readonly 'first-class': readonly ('foyer' | 'stage' | 'office')[]; readonly then: readonly ('foyer' | 'stage' | 'office')[]; readonly 'on time': readonly ('foyer' | 'stage' | 'office')[]; readonly lastStop: readonly ('foyer' | 'stage' | 'office')[] }>>
// @ts-expect-error 79
{ type Try = Permissions<'name' | bigint | 'valueOf' | 'id' | 'then'> }
// @ts-expect-error 80
{ type Try = Permissions<'port' | 'on time' | 'constructor' | bigint> }
// @ts-expect-error 81
{ type Try = Permissions<'then' | ['usher'] | 'id' | 'port' | 'seats'> }
// @ts-expect-error 82
{ type Try = Permissions<'toString' | 'on time' | 'port' | 'x' | true> }
// @ts-expect-error 83
{ type Try = Permissions<boolean | 'x' | 'port' | 'deck' | 'toString'> }
// @ts-expect-error 84
{ type Try = Permissions<'id' | true | 'constructor' | 'name' | 'on time'> }
// @ts-expect-error 85
{ type Try = Permissions<'lastStop' | 'port' | 'toString' | null | 'name'> }
// @ts-expect-error 86
{ type Try = Permissions<'on time' | 'lastStop' | true | 'fare' | 'seats'> }
// @ts-expect-error 87
{ type Try = Permissions<undefined | 'length' | 'deck' | 'then' | 'seats'> }
// @ts-expect-error 88
{ type Try = Permissions<undefined | 'x' | 'valueOf' | '' | 'first-class'> }
// @ts-expect-error 89
{ type Try = Permissions<'first-class' | 'constructor' | 'lastStop' | null> }
// @ts-expect-error 90
{ type Try = Permissions<'lastStop' | 'seats' | 'toString' | 'a.b' | bigint> }
// @ts-expect-error 91
{ type Try = Permissions<'first-class' | 'seats' | 'id' | 'length' | boolean> }
// @ts-expect-error 92
{ type Try = Permissions<unknown | 'toString' | 'constructor' | 'x' | 'deck'> }
// @ts-expect-error 93
{ type Try = Permissions<'name' | 'toString' | boolean | 'length' | 'on time'> }
// @ts-expect-error 94
{ type Try = Permissions<'seats' | 'constructor' | 'on time' | object | 'a.b'> }
// @ts-expect-error 95
{ type Try = Permissions<unknown | 'name' | 'then' | 'constructor' | 'valueOf'> }
// @ts-expect-error 96
{ type Try = Permissions<'port' | 'constructor' | 'a.b' | 'first-class' | bigint> }
// @ts-expect-error 97
{ type Try = Permissions<(() => void) | 'constructor' | 'fare' | 'on time' | 'x'> }
// @ts-expect-error 98
{ type Try = Permissions<'valueOf' | 'name' | bigint | 'lastStop' | 'first-class'> }
// @ts-expect-error 99
{ type Try = Permissions<undefined | 'fare' | 'first-class' | 'lastStop' | 'deck'> }
// @ts-expect-error 100
{ type Try = Permissions<'length' | 'port' | 'first-class' | (() => void) | 'toString'> }
