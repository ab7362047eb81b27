// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. e36076771748
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import type { Permissions } from './template'

type Case1 = Expect<Equal<Debug<Permissions<''>>, { readonly '': readonly ('foyer' | 'stage' | 'office')[] }>>
type Case2 = Expect<Equal<Debug<Permissions<'7'>>, { readonly '7': readonly ('foyer' | 'stage' | 'office')[] }>>
type Case3 = Expect<Equal<Debug<Permissions<'x'>>, { readonly x: readonly ('foyer' | 'stage' | 'office')[] }>>
type Case4 = Expect<Equal<Debug<Permissions<'id'>>, { readonly id: readonly ('foyer' | 'stage' | 'office')[] }>>
type Case5 = Expect<Equal<Debug<Permissions<never>>, {}>>
type Case6 = Expect<Equal<Debug<Permissions<'Usher'>>, { readonly 'Usher': readonly ('foyer' | 'stage' | 'office')[] }>>
type Case7 = Expect<Equal<Debug<Permissions<'stage'>>, { readonly 'stage': readonly ('foyer' | 'stage' | 'office')[] }>>
// @ts-expect-error 8
{ type Try = Permissions<null> }
// @ts-expect-error 9
{ type Try = Permissions<true> }
// @ts-expect-error 10
{ type Try = Permissions<bigint> }
// @ts-expect-error 11
{ type Try = Permissions<object> }
// @ts-expect-error 12
{ type Try = Permissions<boolean> }
type Case13 = Expect<Equal<Debug<Permissions<'x' | 'fare'>>, { readonly x: readonly ('foyer' | 'stage' | 'office')[]; readonly fare: readonly ('foyer' | 'stage' | 'office')[] }>>
type Case14 = Expect<Equal<Debug<Permissions<'length' | ''>>, { readonly length: readonly ('foyer' | 'stage' | 'office')[]; readonly '': readonly ('foyer' | 'stage' | 'office')[] }>>
// @ts-expect-error 15
{ type Try = Permissions<true | ''> }
type Case16 = Expect<Equal<Debug<Permissions<'then' | 'port'>>, { readonly then: readonly ('foyer' | 'stage' | 'office')[]; readonly port: readonly ('foyer' | 'stage' | 'office')[] }>>
type Case17 = Expect<Equal<Debug<Permissions<'seats' | 'x' | ''>>, { readonly seats: readonly ('foyer' | 'stage' | 'office')[]; readonly x: readonly ('foyer' | 'stage' | 'office')[]; readonly '': readonly ('foyer' | 'stage' | 'office')[] }>>
// @ts-expect-error 18
{ type Try = Permissions<'then' | bigint> }
// @ts-expect-error 19
{ type Try = Permissions<unknown | 'name'> }
type Case20 = Expect<Equal<Debug<Permissions<'x' | 'name' | 'port'>>, { readonly x: readonly ('foyer' | 'stage' | 'office')[]; readonly name: readonly ('foyer' | 'stage' | 'office')[]; readonly port: readonly ('foyer' | 'stage' | 'office')[] }>>
type Case21 = Expect<Equal<Debug<Permissions<'name' | 'first-class'>>, { readonly name: readonly ('foyer' | 'stage' | 'office')[]; readonly 'first-class': readonly ('foyer' | 'stage' | 'office')[] }>>
type Case22 = Expect<Equal<Debug<Permissions<'' | 'on time' | 'fare'>>, { readonly '': readonly ('foyer' | 'stage' | 'office')[]; readonly 'on time': readonly ('foyer' | 'stage' | 'office')[]; readonly fare: readonly ('foyer' | 'stage' | 'office')[] }>>
type Case23 = Expect<Equal<Debug<Permissions<'port' | 'x' | 'on time'>>, { readonly port: readonly ('foyer' | 'stage' | 'office')[]; readonly x: readonly ('foyer' | 'stage' | 'office')[]; readonly 'on time': readonly ('foyer' | 'stage' | 'office')[] }>>
type Case24 = Expect<Equal<Debug<Permissions<'deck' | 'valueOf' | 'id'>>, { readonly deck: readonly ('foyer' | 'stage' | 'office')[]; readonly valueOf: readonly ('foyer' | 'stage' | 'office')[]; readonly id: readonly ('foyer' | 'stage' | 'office')[] }>>
// @ts-expect-error 25
{ type Try = Permissions<undefined | 'valueOf'> }
type Case26 = Expect<Equal<Debug<Permissions<'x' | 'then' | 'name' | ''>>, { readonly x: readonly ('foyer' | 'stage' | 'office')[]; readonly then: readonly ('foyer' | 'stage' | 'office')[]; readonly name: readonly ('foyer' | 'stage' | 'office')[]; readonly '': readonly ('foyer' | 'stage' | 'office')[] }>>
// @ts-expect-error 27
{ type Try = Permissions<'seats' | (() => void)> }
// @ts-expect-error 28
{ type Try = Permissions<'seats' | null | 'a.b'> }
type Case29 = Expect<Equal<Debug<Permissions<'port' | 'a.b' | 'id' | 'x'>>, { readonly port: readonly ('foyer' | 'stage' | 'office')[]; readonly 'a.b': readonly ('foyer' | 'stage' | 'office')[]; readonly id: readonly ('foyer' | 'stage' | 'office')[]; readonly x: readonly ('foyer' | 'stage' | 'office')[] }>>
// @ts-expect-error 30
{ type Try = Permissions<'name' | '' | undefined> }
// @ts-expect-error 31
{ type Try = Permissions<'length' | 'fare' | true> }
// @ts-expect-error 32
{ type Try = Permissions<'deck' | 'valueOf' | true> }
// @ts-expect-error 33
{ type Try = Permissions<['usher'] | 'port' | 'id'> }
type Case34 = Expect<Equal<Debug<Permissions<'' | 'x' | 'lastStop' | 'deck'>>, { readonly '': readonly ('foyer' | 'stage' | 'office')[]; readonly x: readonly ('foyer' | 'stage' | 'office')[]; readonly lastStop: readonly ('foyer' | 'stage' | 'office')[]; readonly deck: readonly ('foyer' | 'stage' | 'office')[] }>>
type Case35 = Expect<Equal<Debug<Permissions<'first-class' | 'a.b' | 'then'>>, { readonly 'first-class': readonly ('foyer' | 'stage' | 'office')[]; readonly 'a.b': readonly ('foyer' | 'stage' | 'office')[]; readonly then: readonly ('foyer' | 'stage' | 'office')[] }>>
type Case36 = Expect<Equal<Debug<Permissions<'length' | 'first-class' | 'x'>>, { readonly length: readonly ('foyer' | 'stage' | 'office')[]; readonly 'first-class': readonly ('foyer' | 'stage' | 'office')[]; readonly x: readonly ('foyer' | 'stage' | 'office')[] }>>
// @ts-expect-error 37
{ type Try = Permissions<true | 'name' | 'x' | 'id'> }
type Case38 = Expect<Equal<Debug<Permissions<'toString' | 'valueOf' | 'then'>>, { readonly toString: readonly ('foyer' | 'stage' | 'office')[]; readonly valueOf: readonly ('foyer' | 'stage' | 'office')[]; readonly then: readonly ('foyer' | 'stage' | 'office')[] }>>
// @ts-expect-error 39
{ type Try = Permissions<'x' | 'valueOf' | undefined> }
// @ts-expect-error 40
{ type Try = Permissions<null | 'valueOf' | 'length'> }
type Case41 = Expect<Equal<Debug<Permissions<'a.b' | '' | 'fare' | 'toString'>>, { readonly 'a.b': readonly ('foyer' | 'stage' | 'office')[]; readonly '': readonly ('foyer' | 'stage' | 'office')[]; readonly fare: readonly ('foyer' | 'stage' | 'office')[]; readonly toString: readonly ('foyer' | 'stage' | 'office')[] }>>
// @ts-expect-error 42
{ type Try = Permissions<boolean | 'on time' | 'then'> }
type Case43 = Expect<Equal<Debug<Permissions<'length' | 'id' | 'fare' | 'port'>>, { readonly length: readonly ('foyer' | 'stage' | 'office')[]; readonly id: readonly ('foyer' | 'stage' | 'office')[]; readonly fare: readonly ('foyer' | 'stage' | 'office')[]; readonly port: readonly ('foyer' | 'stage' | 'office')[] }>>
// @ts-expect-error 44
{ type Try = Permissions<'' | 'on time' | (() => void)> }
// @ts-expect-error 45
{ type Try = Permissions<'lastStop' | unknown | 'name'> }
// @ts-expect-error 46
{ type Try = Permissions<null | 'x' | 'length' | 'a.b'> }
type Case47 = Expect<Equal<Debug<Permissions<'id' | 'port' | '' | 'constructor'>>, { readonly id: readonly ('foyer' | 'stage' | 'office')[]; readonly port: readonly ('foyer' | 'stage' | 'office')[]; readonly '': readonly ('foyer' | 'stage' | 'office')[]; readonly constructor: readonly ('foyer' | 'stage' | 'office')[] }>>
type Case48 = Expect<Equal<Debug<Permissions<'seats' | 'on time' | 'then' | 'id'>>, { readonly seats: readonly ('foyer' | 'stage' | 'office')[]; readonly 'on time': readonly ('foyer' | 'stage' | 'office')[]; readonly then: readonly ('foyer' | 'stage' | 'office')[]; readonly id: readonly ('foyer' | 'stage' | 'office')[] }>>
// @ts-expect-error 49
{ type Try = Permissions<undefined | 'x' | 'fare' | 'id'> }
// @ts-expect-error 50
{ type Try = Permissions<'lastStop' | 'id' | '' | boolean> }
// @ts-expect-error 51
{ type Try = Permissions<'length' | '' | ['usher'] | 'id'> }
// @ts-expect-error 52
{ type Try = Permissions<true | 'seats' | 'name' | 'port'> }
type Case53 = Expect<Equal<Debug<Permissions<'lastStop' | 'length' | 'name' | 'id'>>, { readonly lastStop: readonly ('foyer' | 'stage' | 'office')[]; readonly length: readonly ('foyer' | 'stage' | 'office')[]; readonly name: readonly ('foyer' | 'stage' | 'office')[]; readonly id: readonly ('foyer' | 'stage' | 'office')[] }>>
type Case54 = Expect<Equal<Debug<Permissions<'deck' | 'toString' | 'port' | 'seats'>>, { readonly deck: readonly ('foyer' | 'stage' | 'office')[]; readonly toString: readonly ('foyer' | 'stage' | 'office')[]; readonly port: readonly ('foyer' | 'stage' | 'office')[]; readonly seats: readonly ('foyer' | 'stage' | 'office')[] }>>
type Case55 = Expect<Equal<Debug<Permissions<'toString' | 'first-class' | '' | 'id'>>, { readonly toString: readonly ('foyer' | 'stage' | 'office')[]; readonly 'first-class': readonly ('foyer' | 'stage' | 'office')[]; readonly '': readonly ('foyer' | 'stage' | 'office')[]; readonly id: readonly ('foyer' | 'stage' | 'office')[] }>>
// @ts-expect-error 56
{ type Try = Permissions<['usher'] | 'constructor' | 'fare'> }
type Case57 = Expect<Equal<Debug<Permissions<'fare' | 'valueOf' | 'lastStop' | 'a.b'>>, { readonly fare: readonly ('foyer' | 'stage' | 'office')[]; readonly valueOf: readonly ('foyer' | 'stage' | 'office')[]; readonly lastStop: readonly ('foyer' | 'stage' | 'office')[]; readonly 'a.b': readonly ('foyer' | 'stage' | 'office')[] }>>
type Case58 = Expect<Equal<Debug<Permissions<'lastStop' | 'constructor' | 'toString'>>, { readonly lastStop: readonly ('foyer' | 'stage' | 'office')[]; readonly constructor: readonly ('foyer' | 'stage' | 'office')[]; readonly toString: readonly ('foyer' | 'stage' | 'office')[] }>>
type Case59 = Expect<Equal<Debug<Permissions<'name' | 'length' | 'valueOf' | 'seats'>>, { readonly name: readonly ('foyer' | 'stage' | 'office')[]; readonly length: readonly ('foyer' | 'stage' | 'office')[]; readonly valueOf: readonly ('foyer' | 'stage' | 'office')[]; readonly seats: readonly ('foyer' | 'stage' | 'office')[] }>>
// @ts-expect-error 60
{ type Try = Permissions<'port' | 'fare' | '' | (() => void)> }
// @ts-expect-error 61
{ type Try = Permissions<'deck' | 'fare' | 'on time' | object> }
// @ts-expect-error 62
{ type Try = Permissions<'id' | 'length' | 'then' | ['usher']> }
// @ts-expect-error 63
{ type Try = Permissions<'toString' | 'first-class' | unknown> }
// @ts-expect-error 64
{ type Try = Permissions<'valueOf' | 'port' | 'a.b' | boolean> }
// @ts-expect-error 65
{ type Try = Permissions<'x' | boolean | '' | 'fare' | 'name'> }
// @ts-expect-error 66
{ type Try = Permissions<'' | 'first-class' | 'name' | boolean> }
// @ts-expect-error 67
{ type Try = Permissions<object | 'on time' | 'seats' | 'deck'> }
type Case68 = Expect<Equal<Debug<Permissions<'then' | 'constructor' | 'length' | 'deck'>>, { readonly then: readonly ('foyer' | 'stage' | 'office')[]; readonly constructor: readonly ('foyer' | 'stage' | 'office')[]; readonly length: readonly ('foyer' | 'stage' | 'office')[]; readonly deck: readonly ('foyer' | 'stage' | 'office')[] }>>
type Case69 = Expect<Equal<Debug<Permissions<'valueOf' | 'port' | 'constructor' | 'a.b'>>, { readonly valueOf: readonly ('foyer' | 'stage' | 'office')[]; readonly port: readonly ('foyer' | 'stage' | 'office')[]; readonly constructor: readonly ('foyer' | 'stage' | 'office')[]; readonly 'a.b': readonly ('foyer' | 'stage' | 'office')[] }>>
// @ts-expect-error 70
{ type Try = Permissions<'a.b' | 'length' | null | 'x' | 'port'> }
// @ts-expect-error 71
{ type Try = Permissions<'seats' | 'a.b' | 'id' | true | 'name'> }
type Case72 = Expect<Equal<Debug<Permissions<'on time' | 'constructor' | 'deck' | 'name'>>, { readonly 'on time': readonly ('foyer' | 'stage' | 'office')[]; readonly constructor: readonly ('foyer' | 'stage' | 'office')[]; readonly deck: readonly ('foyer' | 'stage' | 'office')[]; readonly name: readonly ('foyer' | 'stage' | 'office')[] }>>
// @ts-expect-error 73
{ type Try = Permissions<'fare' | 'a.b' | null | 'x' | 'lastStop'> }
// @ts-expect-error 74
{ type Try = Permissions<'fare' | 'toString' | 'deck' | '' | null> }
// @ts-expect-error 75
{ type Try = Permissions<(() => void) | 'toString' | 'id' | 'a.b'> }
// @ts-expect-error 76
{ type Try = Permissions<bigint | 'fare' | 'port' | 'deck' | 'id'> }
// @ts-expect-error 77
{ type Try = Permissions<'id' | 'first-class' | '' | 'fare' | null> }
// @ts-expect-error 78
{ type Try = Permissions<'seats' | object | '' | 'name' | 'length'> }
// @ts-expect-error 79
{ type Try = Permissions<'x' | 'first-class' | 'on time' | unknown> }
// @ts-expect-error 80
{ type Try = Permissions<object | 'then' | '' | 'port' | 'valueOf'> }
// @ts-expect-error 81
{ type Try = Permissions<true | 'then' | 'on time' | 'a.b' | 'fare'> }
// @ts-expect-error 82
{ type Try = Permissions<unknown | 'seats' | 'valueOf' | 'lastStop'> }
type Case83 = Expect<Equal<Debug<Permissions<'first-class' | 'then' | 'on time' | 'lastStop'>>, { readonly 'first-class': readonly ('foyer' | 'stage' | 'office')[]; readonly then: readonly ('foyer' | 'stage' | 'office')[]; readonly 'on time': readonly ('foyer' | 'stage' | 'office')[]; readonly lastStop: readonly ('foyer' | 'stage' | 'office')[] }>>
// @ts-expect-error 84
{ type Try = Permissions<bigint | '' | 'seats' | 'constructor' | 'x'> }
// @ts-expect-error 85
{ type Try = Permissions<'then' | ['usher'] | 'id' | 'port' | 'seats'> }
// @ts-expect-error 86
{ type Try = Permissions<'toString' | 'on time' | 'port' | 'x' | true> }
// @ts-expect-error 87
{ type Try = Permissions<boolean | 'x' | 'port' | 'deck' | 'toString'> }
// @ts-expect-error 88
{ type Try = Permissions<bigint | 'deck' | 'seats' | 'a.b' | 'toString'> }
// @ts-expect-error 89
{ type Try = Permissions<'first-class' | 'then' | 'constructor' | bigint> }
// @ts-expect-error 90
{ type Try = Permissions<'id' | true | 'constructor' | 'name' | 'on time'> }
// @ts-expect-error 91
{ type Try = Permissions<'lastStop' | 'port' | 'toString' | null | 'name'> }
// @ts-expect-error 92
{ type Try = Permissions<'on time' | 'lastStop' | true | 'fare' | 'seats'> }
// @ts-expect-error 93
{ type Try = Permissions<undefined | 'length' | 'deck' | 'then' | 'seats'> }
// @ts-expect-error 94
{ type Try = Permissions<'port' | 'toString' | object | '' | 'constructor'> }
// @ts-expect-error 95
{ type Try = Permissions<'lastStop' | 'seats' | 'toString' | 'a.b' | bigint> }
// @ts-expect-error 96
{ type Try = Permissions<'first-class' | 'seats' | 'id' | 'length' | boolean> }
// @ts-expect-error 97
{ type Try = Permissions<object | 'length' | 'then' | 'lastStop' | 'on time'> }
// @ts-expect-error 98
{ type Try = Permissions<object | 'name' | 'valueOf' | 'a.b' | 'first-class'> }
// @ts-expect-error 99
{ type Try = Permissions<'name' | 'toString' | boolean | 'length' | 'on time'> }
// @ts-expect-error 100
{ type Try = Permissions<unknown | 'name' | 'then' | 'constructor' | 'valueOf'> }
// @ts-expect-error 101
{ type Try = Permissions<'valueOf' | 'name' | bigint | 'lastStop' | 'first-class'> }
// @ts-expect-error 102
{ type Try = Permissions<undefined | 'fare' | 'first-class' | 'lastStop' | 'deck'> }
// @ts-expect-error 103
{ type Try = Permissions<'length' | 'port' | 'first-class' | (() => void) | 'toString'> }
