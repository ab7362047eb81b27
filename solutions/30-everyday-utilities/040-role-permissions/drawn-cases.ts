// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 3233343a9445
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import type { Permissions } from './template'

type Case1 = Expect<Equal<Debug<Permissions<''>>, { readonly '': readonly ('foyer' | 'stage' | 'office')[] }>>
type Case2 = Expect<Equal<Debug<Permissions<'7'>>, { readonly '7': readonly ('foyer' | 'stage' | 'office')[] }>>
type Case3 = Expect<Equal<Debug<Permissions<'x'>>, { readonly x: readonly ('foyer' | 'stage' | 'office')[] }>>
type Case4 = Expect<Equal<Debug<Permissions<'Id'>>, { readonly Id: readonly ('foyer' | 'stage' | 'office')[] }>>
type Case5 = Expect<Equal<Debug<Permissions<'id'>>, { readonly id: readonly ('foyer' | 'stage' | 'office')[] }>>
type Case6 = Expect<Equal<Debug<Permissions<'a.b'>>, { readonly 'a.b': readonly ('foyer' | 'stage' | 'office')[] }>>
type Case7 = Expect<Equal<Debug<Permissions<'été'>>, { readonly été: readonly ('foyer' | 'stage' | 'office')[] }>>
type Case8 = Expect<Equal<Debug<Permissions<never>>, {}>>
type Case9 = Expect<Equal<Debug<Permissions<'_tag'>>, { readonly _tag: readonly ('foyer' | 'stage' | 'office')[] }>>
type Case10 = Expect<Equal<Debug<Permissions<'deck'>>, { readonly deck: readonly ('foyer' | 'stage' | 'office')[] }>>
type Case11 = Expect<Equal<Debug<Permissions<'fare'>>, { readonly fare: readonly ('foyer' | 'stage' | 'office')[] }>>
type Case12 = Expect<Equal<Debug<Permissions<'name'>>, { readonly name: readonly ('foyer' | 'stage' | 'office')[] }>>
type Case13 = Expect<Equal<Debug<Permissions<'port'>>, { readonly port: readonly ('foyer' | 'stage' | 'office')[] }>>
type Case14 = Expect<Equal<Debug<Permissions<'size'>>, { readonly size: readonly ('foyer' | 'stage' | 'office')[] }>>
type Case15 = Expect<Equal<Debug<Permissions<'then'>>, { readonly then: readonly ('foyer' | 'stage' | 'office')[] }>>
type Case16 = Expect<Equal<Debug<Permissions<'Usher'>>, { readonly 'Usher': readonly ('foyer' | 'stage' | 'office')[] }>>
type Case17 = Expect<Equal<Debug<Permissions<'ports'>>, { readonly ports: readonly ('foyer' | 'stage' | 'office')[] }>>
type Case18 = Expect<Equal<Debug<Permissions<'stage'>>, { readonly 'stage': readonly ('foyer' | 'stage' | 'office')[] }>>
type Case19 = Expect<Equal<Debug<Permissions<'length'>>, { readonly length: readonly ('foyer' | 'stage' | 'office')[] }>>
// @ts-expect-error 20
{ type Try = Permissions<null> }
// @ts-expect-error 21
{ type Try = Permissions<true> }
type Case22 = Expect<Equal<Debug<Permissions<'valueOf'>>, { readonly valueOf: readonly ('foyer' | 'stage' | 'office')[] }>>
type Case23 = Expect<Equal<Debug<Permissions<'lastStop'>>, { readonly lastStop: readonly ('foyer' | 'stage' | 'office')[] }>>
type Case24 = Expect<Equal<Debug<Permissions<'toString'>>, { readonly toString: readonly ('foyer' | 'stage' | 'office')[] }>>
// @ts-expect-error 25
{ type Try = Permissions<bigint> }
// @ts-expect-error 26
{ type Try = Permissions<object> }
type Case27 = Expect<Equal<Debug<Permissions<'prototype'>>, { readonly prototype: readonly ('foyer' | 'stage' | 'office')[] }>>
// @ts-expect-error 28
{ type Try = Permissions<unknown> }
type Case29 = Expect<Equal<Debug<Permissions<'constructor'>>, { readonly constructor: readonly ('foyer' | 'stage' | 'office')[] }>>
type Case30 = Expect<Equal<Debug<Permissions<'first-class'>>, { readonly 'first-class': readonly ('foyer' | 'stage' | 'office')[] }>>
// @ts-expect-error 31
{ type Try = Permissions<'' | true> }
// @ts-expect-error 32
{ type Try = Permissions<['usher']> }
// @ts-expect-error 33
{ type Try = Permissions<(() => void)> }
// @ts-expect-error 34
{ type Try = Permissions<boolean | 'Id'> }
type Case35 = Expect<Equal<Debug<Permissions<'_tag' | 'x' | 'id'>>, { readonly _tag: readonly ('foyer' | 'stage' | 'office')[]; readonly x: readonly ('foyer' | 'stage' | 'office')[]; readonly id: readonly ('foyer' | 'stage' | 'office')[] }>>
// @ts-expect-error 36
{ type Try = Permissions<['usher'] | 'x'> }
type Case37 = Expect<Equal<Debug<Permissions<'7' | '' | 'on time'>>, { readonly '7': readonly ('foyer' | 'stage' | 'office')[]; readonly '': readonly ('foyer' | 'stage' | 'office')[]; readonly 'on time': readonly ('foyer' | 'stage' | 'office')[] }>>
type Case38 = Expect<Equal<Debug<Permissions<'a.b' | 'Id' | 'port'>>, { readonly 'a.b': readonly ('foyer' | 'stage' | 'office')[]; readonly Id: readonly ('foyer' | 'stage' | 'office')[]; readonly port: readonly ('foyer' | 'stage' | 'office')[] }>>
// @ts-expect-error 39
{ type Try = Permissions<true | 'Id' | 'id'> }
// @ts-expect-error 40
{ type Try = Permissions<bigint | 'x' | 'id'> }
type Case41 = Expect<Equal<Debug<Permissions<'' | '7' | 'Id' | 'fare'>>, { readonly '': readonly ('foyer' | 'stage' | 'office')[]; readonly '7': readonly ('foyer' | 'stage' | 'office')[]; readonly Id: readonly ('foyer' | 'stage' | 'office')[]; readonly fare: readonly ('foyer' | 'stage' | 'office')[] }>>
type Case42 = Expect<Equal<Debug<Permissions<'id' | 'Id' | 'a.b' | '7'>>, { readonly id: readonly ('foyer' | 'stage' | 'office')[]; readonly Id: readonly ('foyer' | 'stage' | 'office')[]; readonly 'a.b': readonly ('foyer' | 'stage' | 'office')[]; readonly '7': readonly ('foyer' | 'stage' | 'office')[] }>>
// @ts-expect-error 43
{ type Try = Permissions<'then' | 'été' | true> }
type Case44 = Expect<Equal<Debug<Permissions<'size' | 'été' | 'valueOf'>>, { readonly size: readonly ('foyer' | 'stage' | 'office')[]; readonly été: readonly ('foyer' | 'stage' | 'office')[]; readonly valueOf: readonly ('foyer' | 'stage' | 'office')[] }>>
type Case45 = Expect<Equal<Debug<Permissions<'Id' | 'id' | 'x' | 'ports'>>, { readonly Id: readonly ('foyer' | 'stage' | 'office')[]; readonly id: readonly ('foyer' | 'stage' | 'office')[]; readonly x: readonly ('foyer' | 'stage' | 'office')[]; readonly ports: readonly ('foyer' | 'stage' | 'office')[] }>>
// @ts-expect-error 46
{ type Try = Permissions<'port' | null | 'ports'> }
type Case47 = Expect<Equal<Debug<Permissions<'name' | 'toString' | 'fare'>>, { readonly name: readonly ('foyer' | 'stage' | 'office')[]; readonly toString: readonly ('foyer' | 'stage' | 'office')[]; readonly fare: readonly ('foyer' | 'stage' | 'office')[] }>>
type Case48 = Expect<Equal<Debug<Permissions<'port' | 'name' | 'été' | ''>>, { readonly port: readonly ('foyer' | 'stage' | 'office')[]; readonly name: readonly ('foyer' | 'stage' | 'office')[]; readonly été: readonly ('foyer' | 'stage' | 'office')[]; readonly '': readonly ('foyer' | 'stage' | 'office')[] }>>
// @ts-expect-error 49
{ type Try = Permissions<'id' | ['usher'] | 'a.b'> }
// @ts-expect-error 50
{ type Try = Permissions<'7' | 'ports' | ['usher']> }
// @ts-expect-error 51
{ type Try = Permissions<'on time' | '7' | unknown> }
// @ts-expect-error 52
{ type Try = Permissions<boolean | 'name' | 'size'> }
type Case53 = Expect<Equal<Debug<Permissions<'constructor' | 'a.b' | 'then'>>, { readonly constructor: readonly ('foyer' | 'stage' | 'office')[]; readonly 'a.b': readonly ('foyer' | 'stage' | 'office')[]; readonly then: readonly ('foyer' | 'stage' | 'office')[] }>>
type Case54 = Expect<Equal<Debug<Permissions<'deck' | 'ports' | 'prototype'>>, { readonly deck: readonly ('foyer' | 'stage' | 'office')[]; readonly ports: readonly ('foyer' | 'stage' | 'office')[]; readonly prototype: readonly ('foyer' | 'stage' | 'office')[] }>>
type Case55 = Expect<Equal<Debug<Permissions<'size' | '7' | 'port' | '_tag'>>, { readonly size: readonly ('foyer' | 'stage' | 'office')[]; readonly '7': readonly ('foyer' | 'stage' | 'office')[]; readonly port: readonly ('foyer' | 'stage' | 'office')[]; readonly _tag: readonly ('foyer' | 'stage' | 'office')[] }>>
type Case56 = Expect<Equal<Debug<Permissions<'toString' | 'x' | 'deck' | ''>>, { readonly toString: readonly ('foyer' | 'stage' | 'office')[]; readonly x: readonly ('foyer' | 'stage' | 'office')[]; readonly deck: readonly ('foyer' | 'stage' | 'office')[]; readonly '': readonly ('foyer' | 'stage' | 'office')[] }>>
type Case57 = Expect<Equal<Debug<Permissions<'then' | 'length' | '7' | 'été'>>, { readonly then: readonly ('foyer' | 'stage' | 'office')[]; readonly length: readonly ('foyer' | 'stage' | 'office')[]; readonly '7': readonly ('foyer' | 'stage' | 'office')[]; readonly été: readonly ('foyer' | 'stage' | 'office')[] }>>
// @ts-expect-error 58
{ type Try = Permissions<'' | 'lastStop' | undefined> }
// @ts-expect-error 59
{ type Try = Permissions<boolean | '' | 'port' | '7'> }
// @ts-expect-error 60
{ type Try = Permissions<unknown | '7' | '_tag' | ''> }
type Case61 = Expect<Equal<Debug<Permissions<'_tag' | 'a.b' | 'été' | 'on time'>>, { readonly _tag: readonly ('foyer' | 'stage' | 'office')[]; readonly 'a.b': readonly ('foyer' | 'stage' | 'office')[]; readonly été: readonly ('foyer' | 'stage' | 'office')[]; readonly 'on time': readonly ('foyer' | 'stage' | 'office')[] }>>
// @ts-expect-error 62
{ type Try = Permissions<['usher'] | 'fare' | 'valueOf'> }
// @ts-expect-error 63
{ type Try = Permissions<'length' | '_tag' | (() => void)> }
// @ts-expect-error 64
{ type Try = Permissions<'deck' | 'id' | 'Id' | '7' | null> }
// @ts-expect-error 65
{ type Try = Permissions<bigint | 'x' | 'on time' | 'fare'> }
type Case66 = Expect<Equal<Debug<Permissions<'first-class' | 'ports' | 'id' | 'été'>>, { readonly 'first-class': readonly ('foyer' | 'stage' | 'office')[]; readonly ports: readonly ('foyer' | 'stage' | 'office')[]; readonly id: readonly ('foyer' | 'stage' | 'office')[]; readonly été: readonly ('foyer' | 'stage' | 'office')[] }>>
// @ts-expect-error 67
{ type Try = Permissions<'deck' | 'on time' | 'id' | object> }
// @ts-expect-error 68
{ type Try = Permissions<'size' | 'Id' | 'length' | unknown> }
// @ts-expect-error 69
{ type Try = Permissions<'lastStop' | true | 'on time' | 'x'> }
// @ts-expect-error 70
{ type Try = Permissions<'port' | 'été' | 'then' | undefined> }
type Case71 = Expect<Equal<Debug<Permissions<'lastStop' | '_tag' | 'then' | 'valueOf'>>, { readonly lastStop: readonly ('foyer' | 'stage' | 'office')[]; readonly _tag: readonly ('foyer' | 'stage' | 'office')[]; readonly then: readonly ('foyer' | 'stage' | 'office')[]; readonly valueOf: readonly ('foyer' | 'stage' | 'office')[] }>>
type Case72 = Expect<Equal<Debug<Permissions<'length' | 'ports' | 'lastStop' | 'port'>>, { readonly length: readonly ('foyer' | 'stage' | 'office')[]; readonly ports: readonly ('foyer' | 'stage' | 'office')[]; readonly lastStop: readonly ('foyer' | 'stage' | 'office')[]; readonly port: readonly ('foyer' | 'stage' | 'office')[] }>>
// @ts-expect-error 73
{ type Try = Permissions<'on time' | 'length' | true | 'name'> }
// @ts-expect-error 74
{ type Try = Permissions<object | 'prototype' | 'first-class'> }
type Case75 = Expect<Equal<Debug<Permissions<'on time' | 'fare' | 'size' | 'prototype'>>, { readonly 'on time': readonly ('foyer' | 'stage' | 'office')[]; readonly fare: readonly ('foyer' | 'stage' | 'office')[]; readonly size: readonly ('foyer' | 'stage' | 'office')[]; readonly prototype: readonly ('foyer' | 'stage' | 'office')[] }>>
// @ts-expect-error 76
{ type Try = Permissions<'name' | boolean | 'then' | '7' | 'x'> }
// @ts-expect-error 77
{ type Try = Permissions<'deck' | 'a.b' | object | '7' | '_tag'> }
// @ts-expect-error 78
{ type Try = Permissions<'name' | 'ports' | 'valueOf' | unknown> }
// @ts-expect-error 79
{ type Try = Permissions<null | '_tag' | 'constructor' | 'port'> }
// @ts-expect-error 80
{ type Try = Permissions<'a.b' | 'lastStop' | '_tag' | ['usher']> }
// @ts-expect-error 81
{ type Try = Permissions<bigint | 'port' | 'length' | 'Id' | 'x'> }
// @ts-expect-error 82
{ type Try = Permissions<object | 'id' | 'été' | 'deck' | 'fare'> }
// @ts-expect-error 83
{ type Try = Permissions<unknown | 'prototype' | '' | 'toString'> }
// @ts-expect-error 84
{ type Try = Permissions<'' | bigint | 'name' | 'été' | 'on time'> }
// @ts-expect-error 85
{ type Try = Permissions<'7' | 'first-class' | '_tag' | undefined> }
// @ts-expect-error 86
{ type Try = Permissions<'Id' | 'fare' | 'port' | 'id' | ['usher']> }
// @ts-expect-error 87
{ type Try = Permissions<'ports' | bigint | 'fare' | 'Id' | 'deck'> }
// @ts-expect-error 88
{ type Try = Permissions<'7' | 'id' | 'x' | 'length' | (() => void)> }
// @ts-expect-error 89
{ type Try = Permissions<'length' | '7' | '_tag' | null | 'valueOf'> }
// @ts-expect-error 90
{ type Try = Permissions<'port' | unknown | 'fare' | 'été' | 'size'> }
// @ts-expect-error 91
{ type Try = Permissions<'size' | 'id' | boolean | 'Id' | 'valueOf'> }
type Case92 = Expect<Equal<Debug<Permissions<'deck' | 'size' | 'constructor' | 'first-class'>>, { readonly deck: readonly ('foyer' | 'stage' | 'office')[]; readonly size: readonly ('foyer' | 'stage' | 'office')[]; readonly constructor: readonly ('foyer' | 'stage' | 'office')[]; readonly 'first-class': readonly ('foyer' | 'stage' | 'office')[] }>>
// @ts-expect-error 93
{ type Try = Permissions<'x' | 'size' | null | 'on time' | 'valueOf'> }
// @ts-expect-error 94
{ type Try = Permissions<'_tag' | 'name' | 'toString' | true | 'port'> }
// @ts-expect-error 95
{ type Try = Permissions<'été' | 'first-class' | '' | 'deck' | bigint> }
// @ts-expect-error 96
{ type Try = Permissions<'deck' | 'constructor' | 'id' | boolean | 'x'> }
// @ts-expect-error 97
{ type Try = Permissions<'name' | 'deck' | 'prototype' | boolean | '7'> }
// @ts-expect-error 98
{ type Try = Permissions<'toString' | 'name' | 'constructor' | unknown> }
// @ts-expect-error 99
{ type Try = Permissions<bigint | 'constructor' | 'name' | 'prototype'> }
// @ts-expect-error 100
{ type Try = Permissions<undefined | 'a.b' | 'ports' | 'port' | 'size'> }
// @ts-expect-error 101
{ type Try = Permissions<'lastStop' | 'size' | 'été' | 'deck' | boolean> }
// @ts-expect-error 102
{ type Try = Permissions<'name' | 'Id' | ['usher'] | '_tag' | 'on time'> }
// @ts-expect-error 103
{ type Try = Permissions<'a.b' | 'length' | 'size' | 'ports' | ['usher']> }
// @ts-expect-error 104
{ type Try = Permissions<'length' | 'toString' | boolean | 'first-class'> }
// @ts-expect-error 105
{ type Try = Permissions<'toString' | 'lastStop' | 'x' | bigint | 'fare'> }
// @ts-expect-error 106
{ type Try = Permissions<'' | object | 'fare' | 'constructor' | 'on time'> }
// @ts-expect-error 107
{ type Try = Permissions<null | 'deck' | 'toString' | 'then' | 'lastStop'> }
// @ts-expect-error 108
{ type Try = Permissions<unknown | 'valueOf' | 'toString' | 'deck' | 'Id'> }
// @ts-expect-error 109
{ type Try = Permissions<'constructor' | 'length' | bigint | 'a.b' | 'then'> }
// @ts-expect-error 110
{ type Try = Permissions<'on time' | 'first-class' | null | 'a.b' | 'prototype'> }
// @ts-expect-error 111
{ type Try = Permissions<(() => void) | 'toString' | 'length' | 'valueOf' | 'été'> }
// @ts-expect-error 112
{ type Try = Permissions<'first-class' | 'valueOf' | 'lastStop' | 'ports' | object> }
// @ts-expect-error 113
{ type Try = Permissions<'prototype' | ['usher'] | 'length' | 'a.b' | 'first-class'> }
// @ts-expect-error 114
{ type Try = Permissions<'first-class' | 'deck' | 'name' | 'lastStop' | (() => void)> }
