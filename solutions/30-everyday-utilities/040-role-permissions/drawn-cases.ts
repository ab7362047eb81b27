// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 7aa4bec0a274
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import type { Permissions } from './template'

type Case1 = Expect<Equal<Debug<Permissions<''>>, { readonly '': readonly ('foyer' | 'stage' | 'office')[] }>>
type Case2 = Expect<Equal<Debug<Permissions<'7'>>, { readonly '7': readonly ('foyer' | 'stage' | 'office')[] }>>
type Case3 = Expect<Equal<Debug<Permissions<'x'>>, { readonly x: readonly ('foyer' | 'stage' | 'office')[] }>>
type Case4 = Expect<Equal<Debug<Permissions<'Id'>>, { readonly Id: readonly ('foyer' | 'stage' | 'office')[] }>>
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
type Case12 = Expect<Equal<Debug<Permissions<'id' | 'Id'>>, { readonly id: readonly ('foyer' | 'stage' | 'office')[]; readonly Id: readonly ('foyer' | 'stage' | 'office')[] }>>
// @ts-expect-error 13
{ type Try = Permissions<boolean> }
type Case14 = Expect<Equal<Debug<Permissions<'first-class'>>, { readonly 'first-class': readonly ('foyer' | 'stage' | 'office')[] }>>
type Case15 = Expect<Equal<Debug<Permissions<'port' | 'ports'>>, { readonly port: readonly ('foyer' | 'stage' | 'office')[]; readonly ports: readonly ('foyer' | 'stage' | 'office')[] }>>
// @ts-expect-error 16
{ type Try = Permissions<bigint | 'été'> }
// @ts-expect-error 17
{ type Try = Permissions<boolean | 'Id'> }
type Case18 = Expect<Equal<Debug<Permissions<'deck' | 'x' | 'id'>>, { readonly deck: readonly ('foyer' | 'stage' | 'office')[]; readonly x: readonly ('foyer' | 'stage' | 'office')[]; readonly id: readonly ('foyer' | 'stage' | 'office')[] }>>
type Case19 = Expect<Equal<Debug<Permissions<'' | 'ports' | 'a.b'>>, { readonly '': readonly ('foyer' | 'stage' | 'office')[]; readonly ports: readonly ('foyer' | 'stage' | 'office')[]; readonly 'a.b': readonly ('foyer' | 'stage' | 'office')[] }>>
type Case20 = Expect<Equal<Debug<Permissions<'7' | 'toString' | ''>>, { readonly '7': readonly ('foyer' | 'stage' | 'office')[]; readonly toString: readonly ('foyer' | 'stage' | 'office')[]; readonly '': readonly ('foyer' | 'stage' | 'office')[] }>>
// @ts-expect-error 21
{ type Try = Permissions<true | 'Id' | 'id'> }
type Case22 = Expect<Equal<Debug<Permissions<'x' | 'length' | 'size'>>, { readonly x: readonly ('foyer' | 'stage' | 'office')[]; readonly length: readonly ('foyer' | 'stage' | 'office')[]; readonly size: readonly ('foyer' | 'stage' | 'office')[] }>>
type Case23 = Expect<Equal<Debug<Permissions<'été' | 'fare' | 'size'>>, { readonly été: readonly ('foyer' | 'stage' | 'office')[]; readonly fare: readonly ('foyer' | 'stage' | 'office')[]; readonly size: readonly ('foyer' | 'stage' | 'office')[] }>>
type Case24 = Expect<Equal<Debug<Permissions<'' | '7' | 'Id' | 'fare'>>, { readonly '': readonly ('foyer' | 'stage' | 'office')[]; readonly '7': readonly ('foyer' | 'stage' | 'office')[]; readonly Id: readonly ('foyer' | 'stage' | 'office')[]; readonly fare: readonly ('foyer' | 'stage' | 'office')[] }>>
type Case25 = Expect<Equal<Debug<Permissions<'prototype' | '' | 'été'>>, { readonly prototype: readonly ('foyer' | 'stage' | 'office')[]; readonly '': readonly ('foyer' | 'stage' | 'office')[]; readonly été: readonly ('foyer' | 'stage' | 'office')[] }>>
// @ts-expect-error 26
{ type Try = Permissions<['usher'] | '' | 'x'> }
// @ts-expect-error 27
{ type Try = Permissions<'lastStop' | undefined> }
type Case28 = Expect<Equal<Debug<Permissions<'Id' | 'id' | 'x' | 'ports'>>, { readonly Id: readonly ('foyer' | 'stage' | 'office')[]; readonly id: readonly ('foyer' | 'stage' | 'office')[]; readonly x: readonly ('foyer' | 'stage' | 'office')[]; readonly ports: readonly ('foyer' | 'stage' | 'office')[] }>>
// @ts-expect-error 29
{ type Try = Permissions<'port' | null | 'ports'> }
// @ts-expect-error 30
{ type Try = Permissions<object | 'été' | '_tag'> }
type Case31 = Expect<Equal<Debug<Permissions<'then' | 'name' | 'lastStop'>>, { readonly then: readonly ('foyer' | 'stage' | 'office')[]; readonly name: readonly ('foyer' | 'stage' | 'office')[]; readonly lastStop: readonly ('foyer' | 'stage' | 'office')[] }>>
// @ts-expect-error 32
{ type Try = Permissions<'id' | ['usher'] | 'a.b'> }
// @ts-expect-error 33
{ type Try = Permissions<'length' | 'then' | true> }
type Case34 = Expect<Equal<Debug<Permissions<'name' | 'été' | '7' | 'deck'>>, { readonly name: readonly ('foyer' | 'stage' | 'office')[]; readonly été: readonly ('foyer' | 'stage' | 'office')[]; readonly '7': readonly ('foyer' | 'stage' | 'office')[]; readonly deck: readonly ('foyer' | 'stage' | 'office')[] }>>
// @ts-expect-error 35
{ type Try = Permissions<'on time' | '7' | unknown> }
type Case36 = Expect<Equal<Debug<Permissions<'valueOf' | 'port' | 'on time'>>, { readonly valueOf: readonly ('foyer' | 'stage' | 'office')[]; readonly port: readonly ('foyer' | 'stage' | 'office')[]; readonly 'on time': readonly ('foyer' | 'stage' | 'office')[] }>>
// @ts-expect-error 37
{ type Try = Permissions<['usher'] | 'fare' | 'size'> }
// @ts-expect-error 38
{ type Try = Permissions<['usher'] | 'then' | 'name'> }
// @ts-expect-error 39
{ type Try = Permissions<undefined | '7' | 'valueOf'> }
type Case40 = Expect<Equal<Debug<Permissions<'constructor' | 'Id' | 'valueOf'>>, { readonly constructor: readonly ('foyer' | 'stage' | 'office')[]; readonly Id: readonly ('foyer' | 'stage' | 'office')[]; readonly valueOf: readonly ('foyer' | 'stage' | 'office')[] }>>
// @ts-expect-error 41
{ type Try = Permissions<'lastStop' | 'fare' | boolean> }
type Case42 = Expect<Equal<Debug<Permissions<'_tag' | 'a.b' | 'été' | 'on time'>>, { readonly _tag: readonly ('foyer' | 'stage' | 'office')[]; readonly 'a.b': readonly ('foyer' | 'stage' | 'office')[]; readonly été: readonly ('foyer' | 'stage' | 'office')[]; readonly 'on time': readonly ('foyer' | 'stage' | 'office')[] }>>
type Case43 = Expect<Equal<Debug<Permissions<'toString' | '7' | 'port' | '_tag'>>, { readonly toString: readonly ('foyer' | 'stage' | 'office')[]; readonly '7': readonly ('foyer' | 'stage' | 'office')[]; readonly port: readonly ('foyer' | 'stage' | 'office')[]; readonly _tag: readonly ('foyer' | 'stage' | 'office')[] }>>
// @ts-expect-error 44
{ type Try = Permissions<'id' | true | 'Id' | 'on time'> }
// @ts-expect-error 45
{ type Try = Permissions<boolean | 'prototype' | 'then'> }
type Case46 = Expect<Equal<Debug<Permissions<'prototype' | 'size' | 'a.b' | 'Id'>>, { readonly prototype: readonly ('foyer' | 'stage' | 'office')[]; readonly size: readonly ('foyer' | 'stage' | 'office')[]; readonly 'a.b': readonly ('foyer' | 'stage' | 'office')[]; readonly Id: readonly ('foyer' | 'stage' | 'office')[] }>>
// @ts-expect-error 47
{ type Try = Permissions<null | '_tag' | 'then' | 'port'> }
type Case48 = Expect<Equal<Debug<Permissions<'on time' | 'id' | 'length' | 'fare'>>, { readonly 'on time': readonly ('foyer' | 'stage' | 'office')[]; readonly id: readonly ('foyer' | 'stage' | 'office')[]; readonly length: readonly ('foyer' | 'stage' | 'office')[]; readonly fare: readonly ('foyer' | 'stage' | 'office')[] }>>
// @ts-expect-error 49
{ type Try = Permissions<'then' | 'Id' | 'deck' | unknown> }
// @ts-expect-error 50
{ type Try = Permissions<bigint | '7' | 'length' | 'deck'> }
type Case51 = Expect<Equal<Debug<Permissions<'7' | 'lastStop' | 'deck' | 'on time'>>, { readonly '7': readonly ('foyer' | 'stage' | 'office')[]; readonly lastStop: readonly ('foyer' | 'stage' | 'office')[]; readonly deck: readonly ('foyer' | 'stage' | 'office')[]; readonly 'on time': readonly ('foyer' | 'stage' | 'office')[] }>>
// @ts-expect-error 52
{ type Try = Permissions<'on time' | 'deck' | 'été' | true> }
type Case53 = Expect<Equal<Debug<Permissions<'first-class' | 'port' | 'name' | 'id'>>, { readonly 'first-class': readonly ('foyer' | 'stage' | 'office')[]; readonly port: readonly ('foyer' | 'stage' | 'office')[]; readonly name: readonly ('foyer' | 'stage' | 'office')[]; readonly id: readonly ('foyer' | 'stage' | 'office')[] }>>
// @ts-expect-error 54
{ type Try = Permissions<'deck' | 'on time' | 'id' | object> }
type Case55 = Expect<Equal<Debug<Permissions<'deck' | 'prototype' | 'ports' | 'then'>>, { readonly deck: readonly ('foyer' | 'stage' | 'office')[]; readonly prototype: readonly ('foyer' | 'stage' | 'office')[]; readonly ports: readonly ('foyer' | 'stage' | 'office')[]; readonly then: readonly ('foyer' | 'stage' | 'office')[] }>>
type Case56 = Expect<Equal<Debug<Permissions<'x' | 'prototype' | 'port' | 'lastStop'>>, { readonly x: readonly ('foyer' | 'stage' | 'office')[]; readonly prototype: readonly ('foyer' | 'stage' | 'office')[]; readonly port: readonly ('foyer' | 'stage' | 'office')[]; readonly lastStop: readonly ('foyer' | 'stage' | 'office')[] }>>
// @ts-expect-error 57
{ type Try = Permissions<'size' | 'prototype' | (() => void)> }
// @ts-expect-error 58
{ type Try = Permissions<unknown | 'name' | '' | 'prototype'> }
type Case59 = Expect<Equal<Debug<Permissions<'lastStop' | '_tag' | 'valueOf' | 'size'>>, { readonly lastStop: readonly ('foyer' | 'stage' | 'office')[]; readonly _tag: readonly ('foyer' | 'stage' | 'office')[]; readonly valueOf: readonly ('foyer' | 'stage' | 'office')[]; readonly size: readonly ('foyer' | 'stage' | 'office')[] }>>
type Case60 = Expect<Equal<Debug<Permissions<'été' | 'constructor' | 'port' | 'ports'>>, { readonly été: readonly ('foyer' | 'stage' | 'office')[]; readonly constructor: readonly ('foyer' | 'stage' | 'office')[]; readonly port: readonly ('foyer' | 'stage' | 'office')[]; readonly ports: readonly ('foyer' | 'stage' | 'office')[] }>>
// @ts-expect-error 61
{ type Try = Permissions<boolean | 'constructor' | 'toString'> }
// @ts-expect-error 62
{ type Try = Permissions<'a.b' | 'ports' | 'port' | '7' | true> }
// @ts-expect-error 63
{ type Try = Permissions<unknown | 'size' | 'on time' | '_tag'> }
type Case64 = Expect<Equal<Debug<Permissions<'a.b' | 'valueOf' | 'fare' | 'first-class'>>, { readonly 'a.b': readonly ('foyer' | 'stage' | 'office')[]; readonly valueOf: readonly ('foyer' | 'stage' | 'office')[]; readonly fare: readonly ('foyer' | 'stage' | 'office')[]; readonly 'first-class': readonly ('foyer' | 'stage' | 'office')[] }>>
// @ts-expect-error 65
{ type Try = Permissions<'deck' | 'a.b' | object | '7' | '_tag'> }
// @ts-expect-error 66
{ type Try = Permissions<'lastStop' | 'size' | 'valueOf' | true> }
// @ts-expect-error 67
{ type Try = Permissions<'port' | 'été' | 'valueOf' | undefined> }
// @ts-expect-error 68
{ type Try = Permissions<'toString' | 'Id' | 'length' | unknown> }
type Case69 = Expect<Equal<Debug<Permissions<'valueOf' | 'toString' | 'length' | 'ports'>>, { readonly valueOf: readonly ('foyer' | 'stage' | 'office')[]; readonly toString: readonly ('foyer' | 'stage' | 'office')[]; readonly length: readonly ('foyer' | 'stage' | 'office')[]; readonly ports: readonly ('foyer' | 'stage' | 'office')[] }>>
// @ts-expect-error 70
{ type Try = Permissions<'a.b' | 'lastStop' | '_tag' | ['usher']> }
// @ts-expect-error 71
{ type Try = Permissions<'length' | '7' | '_tag' | null | 'size'> }
// @ts-expect-error 72
{ type Try = Permissions<bigint | 'port' | 'length' | 'Id' | 'x'> }
// @ts-expect-error 73
{ type Try = Permissions<object | 'id' | 'été' | 'deck' | 'fare'> }
// @ts-expect-error 74
{ type Try = Permissions<'' | (() => void) | 'ports' | 'lastStop'> }
// @ts-expect-error 75
{ type Try = Permissions<bigint | 'size' | '7' | 'ports' | 'port'> }
// @ts-expect-error 76
{ type Try = Permissions<true | 'first-class' | 'port' | '7' | ''> }
// @ts-expect-error 77
{ type Try = Permissions<'' | object | 'fare' | 'then' | 'on time'> }
// @ts-expect-error 78
{ type Try = Permissions<'Id' | 'fare' | 'port' | 'id' | ['usher']> }
// @ts-expect-error 79
{ type Try = Permissions<'a.b' | 'toString' | null | 'first-class'> }
// @ts-expect-error 80
{ type Try = Permissions<(() => void) | 'length' | 'x' | 'on time'> }
// @ts-expect-error 81
{ type Try = Permissions<'' | 'then' | 'constructor' | 'été' | null> }
// @ts-expect-error 82
{ type Try = Permissions<'7' | 'id' | 'x' | 'length' | (() => void)> }
// @ts-expect-error 83
{ type Try = Permissions<'constructor' | 'ports' | 'size' | unknown> }
// @ts-expect-error 84
{ type Try = Permissions<'ports' | 'port' | unknown | 'size' | 'Id'> }
// @ts-expect-error 85
{ type Try = Permissions<'toString' | 'then' | 'id' | 'x' | unknown> }
// @ts-expect-error 86
{ type Try = Permissions<'toString' | 'id' | boolean | 'Id' | 'size'> }
// @ts-expect-error 87
{ type Try = Permissions<'x' | 'toString' | null | 'on time' | 'size'> }
// @ts-expect-error 88
{ type Try = Permissions<'été' | 'first-class' | '' | 'deck' | bigint> }
// @ts-expect-error 89
{ type Try = Permissions<'port' | unknown | 'fare' | 'été' | 'toString'> }
// @ts-expect-error 90
{ type Try = Permissions<'then' | 'length' | bigint | 'a.b' | 'valueOf'> }
// @ts-expect-error 91
{ type Try = Permissions<'constructor' | 'deck' | 'name' | boolean | '7'> }
// @ts-expect-error 92
{ type Try = Permissions<'constructor' | boolean | 'valueOf' | '7' | 'x'> }
// @ts-expect-error 93
{ type Try = Permissions<'prototype' | 'toString' | 'lastStop' | boolean> }
// @ts-expect-error 94
{ type Try = Permissions<'prototype' | 'lastStop' | 'x' | bigint | 'fare'> }
// @ts-expect-error 95
{ type Try = Permissions<(() => void) | 'length' | 'fare' | 'constructor'> }
// @ts-expect-error 96
{ type Try = Permissions<'on time' | 'first-class' | null | 'a.b' | 'name'> }
// @ts-expect-error 97
{ type Try = Permissions<object | 'name' | 'first-class' | '_tag' | 'ports'> }
// @ts-expect-error 98
{ type Try = Permissions<'a.b' | 'length' | 'toString' | 'ports' | ['usher']> }
// @ts-expect-error 99
{ type Try = Permissions<'_tag' | 'constructor' | 'prototype' | true | 'port'> }
// @ts-expect-error 100
{ type Try = Permissions<'port' | 'ports' | undefined | 'constructor' | 'été'> }
// @ts-expect-error 101
{ type Try = Permissions<null | 'deck' | 'prototype' | 'valueOf' | 'lastStop'> }
// @ts-expect-error 102
{ type Try = Permissions<'constructor' | 'Id' | ['usher'] | '_tag' | 'on time'> }
// @ts-expect-error 103
{ type Try = Permissions<'name' | ['usher'] | 'length' | 'a.b' | 'first-class'> }
// @ts-expect-error 104
{ type Try = Permissions<'first-class' | 'size' | 'lastStop' | 'ports' | object> }
// @ts-expect-error 105
{ type Try = Permissions<(() => void) | 'prototype' | 'length' | 'size' | 'été'> }
// @ts-expect-error 106
{ type Try = Permissions<undefined | 'length' | 'prototype' | 'valueOf' | 'ports'> }
// @ts-expect-error 107
{ type Try = Permissions<bigint | 'lastStop' | 'first-class' | 'prototype' | 'été'> }
// @ts-expect-error 108
{ type Try = Permissions<'first-class' | 'deck' | 'constructor' | 'lastStop' | (() => void)> }
