// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 55158d7e820f
import type { Equal, Expect } from '@type-challenges/utils'
import type { Invert } from './template'

interface Entry {}
interface Entry2 { 12: 'id' | 12 }
interface Entry3 { ports: '7' | 1.5 }
interface Entry4 { Id: '7' | 'toString' }
interface Entry5 { then: 0 | 'on time'; 1.5: 0 }
interface Entry6 { 1.5: 'fare'; 0: 'fare'; 1: 'fare' }
interface Entry7 { valueOf: 'size'; toString: 'size' }
interface Entry8 { prototype: 'Id' | 'id'; _tag: 'Id' }
interface Entry9 { '7': 'x'; then: 'deck'; length: 'id' }
declare const mark: unique symbol
interface Entry10 { x: 'id'; été: 'id'; lastStop: 'id'; _tag: 'id' }
declare const tag: unique symbol
interface Entry11 { 1: 12; 12: 12 | 'port'; readonly '7': 12 }
interface Entry12 { '': 'x' | 'prototype'; name: 1 | 'x'; then: 'prototype' }
interface Entry13 { 'first-class': 'lastStop'; fare: 'toString' | 'lastStop' }
interface Entry14 { fare: '7' | 'Id'; lastStop: 'Id' | '7'; 1.5: boolean }
interface Entry15 { valueOf: 'port'; lastStop: ''; été: 'fare' | 'port'; id: 'port' }
interface Entry16 { '': 'toString' | 0 | boolean; readonly 'a.b': 0 | 'x' }
interface Entry17 { Id: 'deck' | typeof mark; deck: 'deck' }
interface Entry18 { prototype: 'été' | 'on time'; readonly '7': 'on time' | 'then'; '': 'été' | 'then' }

type Case1 = Expect<Equal<Invert<{}>, {}>>
type Case2 = Expect<Equal<Invert<{ 0: 0 }>, { 0: 0 }>>
type Case3 = Expect<Equal<Invert<{ '': 0 }>, { 0: '' }>>
type Case4 = Expect<Equal<Invert<{ Id: 1 }>, { 1: 'Id' }>>
type Case5 = Expect<Equal<Invert<{ '7': '' }>, { '': '7' }>>
type Case6 = Expect<Equal<Invert<{ deck: 1 }>, { 1: 'deck' }>>
type Case7 = Expect<Equal<Invert<{ port: 0 }>, { 0: 'port' }>>
type Case8 = Expect<Equal<Invert<{ 1: '_tag' }>, { _tag: 1 }>>
type Case9 = Expect<Equal<Invert<{ x: 'port' }>, { port: 'x' }>>
type Case10 = Expect<Equal<Invert<{ name: 'été' }>, { été: 'name' }>>
type Case11 = Expect<Equal<Invert<{ 1.5: 'on time' }>, { 'on time': 1.5 }>>
type Case12 = Expect<Equal<Invert<{ size: 1; Id: 1 }>, { 1: 'size' | 'Id' }>>
type Case13 = Expect<Equal<Invert<{ x: 0; 'a.b': 0 }>, { 0: 'x' | 'a.b' }>>
type Case14 = Expect<Equal<Invert<{ id: 'a.b' | '7' }>, { 'a.b': 'id'; '7': 'id' }>>
type Case15 = Expect<Equal<Invert<{ valueOf: 'then' }>, { then: 'valueOf' }>>
type Case16 = Expect<Equal<Invert<{ x: 'id' | 'name' }>, { name: 'x'; id: 'x' }>>
// @ts-expect-error 17
{ type Try = Invert<{ 12: 7n }> }
type Case18 = Expect<Equal<Invert<{ '': 'then' | 'a.b' }>, { then: ''; 'a.b': '' }>>
type Case19 = Expect<Equal<Invert<{ '': 'x' | 'length' }>, { length: ''; x: '' }>>
type Case20 = Expect<Equal<Invert<{ 'a.b': 12 | 'deck' }>, { deck: 'a.b'; 12: 'a.b' }>>
// @ts-expect-error 21
{ type Try = Invert<{ 1: null }> }
// @ts-expect-error 22
{ type Try = Invert<{ x: null }> }
// @ts-expect-error 23
{ type Try = Invert<{ '': null }> }
type Case24 = Expect<Equal<Invert<{ 1: 'été'; 12: 'port' }>, { été: 1; port: 12 }>>
type Case25 = Expect<Equal<Invert<{ Id: 'a.b'; id: 'a.b' }>, { 'a.b': 'Id' | 'id' }>>
type Case26 = Expect<Equal<Invert<{ fare: 'été' | 'deck' }>, { été: 'fare'; deck: 'fare' }>>
type Case27 = Expect<Equal<Invert<Entry>, {}>>
// @ts-expect-error 28
{ type Try = Invert<{ '7': null }> }
type Case29 = Expect<Equal<Invert<{ '7': 12; lastStop: 12 }>, { 12: '7' | 'lastStop' }>>
// @ts-expect-error 30
{ type Try = Invert<{ name: true }> }
type Case31 = Expect<Equal<Invert<{ '7': 0; size: 0 | 'id' }>, { 0: '7' | 'size'; id: 'size' }>>
type Case32 = Expect<Equal<Invert<{ 1: 'lastStop' | 'ports' }>, { ports: 1; lastStop: 1 }>>
// @ts-expect-error 33
{ type Try = Invert<{ 12: string[] }> }
// @ts-expect-error 34
{ type Try = Invert<{ 1: { id: 7 } }> }
// @ts-expect-error 35
{ type Try = Invert<{ id: 'x' | 7n }> }
type Case36 = Expect<Equal<Invert<{ 'on time': '' | 'length' }>, { length: 'on time'; '': 'on time' }>>
type Case37 = Expect<Equal<Invert<{ port: 'fare'; ports: 1.5 }>, { 1.5: 'ports'; fare: 'port' }>>
type Case38 = Expect<Equal<Invert<{ prototype: 'Id' | 'size' }>, { size: 'prototype'; Id: 'prototype' }>>
// @ts-expect-error 39
{ type Try = Invert<{ 1.5: () => void }> }
// @ts-expect-error 40
{ type Try = Invert<{ fare: undefined }> }
// @ts-expect-error 41
{ type Try = Invert<{ ports: string[] }> }
type Case42 = Expect<Equal<Invert<{ été: 'size' | 'first-class' }>, { size: 'été'; 'first-class': 'été' }>>
type Case43 = Expect<Equal<Invert<{ Id: 'x'; name: 'x'; 1.5: 'x' }>, { x: 'Id' | 'name' | 1.5 }>>
// @ts-expect-error 44
{ type Try = Invert<{ 0: 'ports' | null }> }
type Case45 = Expect<Equal<Invert<{ _tag: 'valueOf'; '': 'valueOf' }>, { valueOf: '_tag' | '' }>>
type Case46 = Expect<Equal<Readonly<Invert<{ readonly '': 'ports' }>>, { readonly ports: '' }>>
type Case47 = Expect<Equal<Readonly<Invert<{ readonly _tag: '' | 1 }>>, { readonly '': '_tag'; readonly 1: '_tag' }>>
type Case48 = Expect<Equal<Invert<{ 0: 'prototype'; 1.5: 'prototype' }>, { prototype: 0 | 1.5 }>>
type Case49 = Expect<Equal<Invert<{ 0: '_tag'; id: '_tag'; 12: '_tag' }>, { _tag: 0 | 'id' | 12 }>>
type Case50 = Expect<Equal<Invert<{ ports: 'then' | '_tag'; port: 1.5 }>, { then: 'ports'; 1.5: 'port'; _tag: 'ports' }>>
type Case51 = Expect<Equal<Invert<{ prototype: 'ports'; then: 'ports' }>, { ports: 'prototype' | 'then' }>>
// @ts-expect-error 52
{ type Try = Invert<{ 12: undefined; 1: 'Id' }> }
// @ts-expect-error 53
{ type Try = Invert<{ size: 'été' | string[] }> }
// @ts-expect-error 54
{ type Try = Invert<{ été: 'x' | (() => void) }> }
type Case55 = Expect<Equal<Invert<{ 'on time': 'deck'; lastStop: 'deck' }>, { deck: 'on time' | 'lastStop' }>>
type Case56 = Expect<Equal<Invert<Entry2>, { id: 12; 12: 12 }>>
// @ts-expect-error 57
{ type Try = Invert<{ 1: 12 | '_tag' | unknown }> }
type Case58 = Expect<Equal<Invert<{ id: 1; Id: 1; fare: 1 | 12; name: 12 }>, { 1: 'id' | 'Id' | 'fare'; 12: 'fare' | 'name' }>>
type Case59 = Expect<Equal<Invert<{ 'on time': 'fare' | 0; '7': 'deck' | 0 }>, { fare: 'on time'; deck: '7'; 0: 'on time' | '7' }>>
type Case60 = Expect<Equal<Invert<Entry3>, { '7': 'ports'; 1.5: 'ports' }>>
// @ts-expect-error 61
{ type Try = Invert<{ fare: 'fare'; x: '7' | true }> }
type Case62 = Expect<Equal<Invert<{ 'first-class': 'x'; 12: 'x' | 'on time' }>, { x: 'first-class' | 12; 'on time': 12 }>>
// @ts-expect-error 63
{ type Try = Invert<{ id: 'ports' | 'port'; Id: 7n }> }
type Case64 = Expect<Equal<Invert<{ 'a.b': '7'; fare: '7'; size: '7'; id: '7' }>, { '7': 'a.b' | 'fare' | 'size' | 'id' }>>
type Case65 = Expect<Equal<Invert<{ length: 'toString'; 'on time': 'toString' }>, { toString: 'length' | 'on time' }>>
type Case66 = Expect<Equal<Invert<{ length: 'Id'; 12: 'id' | 'Id'; 'a.b': 'id' }>, { Id: 'length' | 12; id: 12 | 'a.b' }>>
type Case67 = Expect<Equal<Readonly<Invert<{ readonly toString: 'constructor' }>>, { readonly constructor: 'toString' }>>
type Case68 = Expect<Equal<Invert<Entry4>, { '7': 'Id'; toString: 'Id' }>>
type Case69 = Expect<Equal<Invert<{ fare: 'lastStop' | 1.5; length: 'deck' | 1.5 }>, { deck: 'length'; lastStop: 'fare'; 1.5: 'fare' | 'length' }>>
type Case70 = Expect<Equal<Invert<{ size: 'x' | ''; then: 'x'; lastStop: '' | 'x' }>, { x: 'size' | 'then' | 'lastStop'; '': 'size' | 'lastStop' }>>
type Case71 = Expect<Equal<Invert<{ toString: 'toString'; 1.5: 12; été: 'toString' }>, { 12: 1.5; toString: 'toString' | 'été' }>>
// @ts-expect-error 72
{ type Try = Invert<{ 1.5: 'valueOf' | 'fare' | { id: 7 } }> }
// @ts-expect-error 73
{ type Try = Invert<{ 'on time': 'constructor'; '': unknown }> }
type Case74 = Expect<Equal<Readonly<Invert<{ readonly été: 'first-class'; 12: 'then' }>>, { readonly then: 12; readonly 'first-class': 'été' }>>
type Case75 = Expect<Equal<Invert<Entry5>, { 'on time': 'then'; 0: 'then' | 1.5 }>>
// @ts-expect-error 76
{ type Try = Invert<{ été: 1 | undefined; fare: 1; 'a.b': '' }> }
type Case77 = Expect<Equal<Invert<{ then: 'valueOf' | 'length'; 1.5: 'length'; 1: 'a.b' }>, { 'a.b': 1; length: 'then' | 1.5; valueOf: 'then' }>>
type Case78 = Expect<Equal<Invert<{ 1: 'then'; name: 'then'; id: 'then'; x: 'fare' | 'then' }>, { fare: 'x'; then: 1 | 'name' | 'id' | 'x' }>>
type Case79 = Expect<Equal<Invert<Entry6>, { fare: 1.5 | 0 | 1 }>>
type Case80 = Expect<Equal<Invert<Entry7>, { size: 'valueOf' | 'toString' }>>
type Case81 = Expect<Equal<Invert<{ 1: 'port'; 12: 'été'; lastStop: 'a.b' | 'port'; 0: 'été' }>, { 'a.b': 'lastStop'; été: 12 | 0; port: 1 | 'lastStop' }>>
type Case82 = Expect<Equal<Invert<{ toString: 'toString' | 'name'; 1: 'first-class' | 'name' }>, { toString: 'toString'; name: 'toString' | 1; 'first-class': 1 }>>
type Case83 = Expect<Equal<Readonly<Invert<{ readonly 1: 1.5; 12: 1.5; then: 1.5; port: 1.5 }>>, { readonly 1.5: 1 | 12 | 'then' | 'port' }>>
type Case84 = Expect<Equal<Invert<Entry8>, { Id: 'prototype' | '_tag'; id: 'prototype' }>>
type Case85 = Expect<Equal<Invert<Entry9>, { x: '7'; deck: 'then'; id: 'length' }>>
type Case86 = Expect<Equal<Invert<{ 12: 'name' | 'valueOf'; 1: '' | 'valueOf'; ports: 'valueOf' }>, { valueOf: 12 | 1 | 'ports'; '': 1; name: 12 }>>
type Case87 = Expect<Equal<Invert<{ port: 'name' | 'lastStop'; '7': 'lastStop'; valueOf: 'name' }>, { lastStop: 'port' | '7'; name: 'port' | 'valueOf' }>>
type Case88 = Expect<Equal<Readonly<Invert<{ '': 'valueOf' | 'x'; readonly 12: 'x' | 'valueOf' }>>, { readonly valueOf: '' | 12; readonly x: '' | 12 }>>
type Case89 = Expect<Equal<Invert<{ 'a.b': 'constructor'; 'on time': '7'; 1: '7' | 'constructor' }>, { '7': 'on time' | 1; constructor: 'a.b' | 1 }>>
type Case90 = Expect<Equal<Invert<{ id: 'deck'; valueOf: '' | 'deck'; port: 'deck' | 'prototype' }>, { deck: 'id' | 'valueOf' | 'port'; '': 'valueOf'; prototype: 'port' }>>
// @ts-expect-error 91
{ type Try = Invert<{ [mark]: boolean }> }
type Case92 = Expect<Equal<Invert<{ constructor: 'été' | 'prototype'; _tag: 'constructor' | 'été' }>, { prototype: 'constructor'; été: 'constructor' | '_tag'; constructor: '_tag' }>>
// @ts-expect-error 93
{ type Try = Invert<{ 1: 'then' | 'ports'; 12: null; id: 'ports' | 'then' }> }
type Case94 = Expect<Equal<Readonly<Invert<{ 'a.b': 0 | 'prototype'; readonly deck: 0; id: 1.5 | 0 }>>, { readonly 1.5: 'id'; readonly prototype: 'a.b'; readonly 0: 'a.b' | 'deck' | 'id' }>>
type Case95 = Expect<Equal<Invert<{ fare: 'prototype' | ''; 12: 'prototype' | ''; 1: 'prototype' | '' }>, { prototype: 'fare' | 12 | 1; '': 'fare' | 12 | 1 }>>
type Case96 = Expect<Equal<Invert<{ Id: '' | 'fare'; 1.5: 'fare' | ''; '7': 'fare' | ''; 0: 'fare' | '' }>, { fare: 'Id' | 1.5 | '7' | 0; '': 'Id' | 1.5 | '7' | 0 }>>
type Case97 = Expect<Equal<Invert<{ 1: 'length'; 12: 'length'; 'first-class': 'length'; length: 'length' }>, { length: 1 | 12 | 'first-class' | 'length' }>>
type Case98 = Expect<Equal<Invert<{ _tag: 'length'; id: 'first-class' | 'length'; Id: 'length' | 'ports' }>, { ports: 'Id'; length: '_tag' | 'id' | 'Id'; 'first-class': 'id' }>>
type Case99 = Expect<Equal<Invert<Entry10>, { id: 'x' | 'été' | 'lastStop' | '_tag' }>>
type Case100 = Expect<Equal<Invert<{ fare: typeof tag; '7': typeof tag | 0 }>, { 0: '7'; [tag]: 'fare' | '7' }>>
type Case101 = Expect<Equal<Readonly<Invert<Entry11>>, { readonly port: 12; readonly 12: 1 | 12 | '7' }>>
type Case102 = Expect<Equal<Invert<{ port: 'port' | 'name'; ports: '7' | 'port'; length: '7'; constructor: '7' }>, { name: 'port'; '7': 'ports' | 'length' | 'constructor'; port: 'port' | 'ports' }>>
// @ts-expect-error 103
{ type Try = Invert<{ 'a.b': '7'; _tag: 7n; name: 'prototype'; 12: '7' | 'prototype' }> }
type Case104 = Expect<Equal<Invert<{ 1.5: 'constructor'; size: 'constructor'; 12: 'constructor'; 0: 'constructor' }>, { constructor: 1.5 | 'size' | 12 | 0 }>>
type Case105 = Expect<Equal<Invert<Entry12>, { prototype: '' | 'then'; x: '' | 'name'; 1: 'name' }>>
type Case106 = Expect<Equal<Invert<{ [mark]: '' | 'port'; été: ''; prototype: 1.5 }>, { '': typeof mark | 'été'; port: typeof mark; 1.5: 'prototype' }>>
type Case107 = Expect<Equal<Invert<Entry13>, { toString: 'fare'; lastStop: 'first-class' | 'fare' }>>
// @ts-expect-error 108
{ type Try = Invert<{ length: unknown; size: 'a.b' | 'on time'; '': 'a.b'; Id: 'a.b' | 1.5 }> }
type Case109 = Expect<Equal<Invert<{ x: typeof mark; 0: typeof mark; été: typeof mark }>, { [mark]: 'x' | 0 | 'été' }>>
// @ts-expect-error 110
{ type Try = Invert<{ _tag: 'name'; size: 'Id' | 'name'; été: boolean; toString: 'Id' | 'name' }> }
type Case111 = Expect<Equal<Invert<{ toString: 0; prototype: 'on time'; constructor: 'on time'; Id: 'on time' | 'valueOf' }>, { 'on time': 'prototype' | 'constructor' | 'Id'; 0: 'toString'; valueOf: 'Id' }>>
// @ts-expect-error 112
{ type Try = Invert<Entry14> }
type Case113 = Expect<Equal<Invert<Entry15>, { port: 'valueOf' | 'été' | 'id'; fare: 'été'; '': 'lastStop' }>>
type Case114 = Expect<Equal<Invert<{ then: 'x'; 12: 'x'; [tag]: 'size'; 'first-class': 'x' }>, { x: 'then' | 12 | 'first-class'; size: typeof tag }>>
// @ts-expect-error 115
{ type Try = Invert<Entry16> }
// @ts-expect-error 116
{ type Try = Invert<{ 'first-class': '_tag' | 'name'; valueOf: 0; port: '_tag' | 'name' | string[] }> }
type Case117 = Expect<Equal<Readonly<Invert<{ '7': 'lastStop'; readonly [mark]: 'lastStop' }>>, { readonly lastStop: '7' | typeof mark }>>
type Case118 = Expect<Equal<Invert<{ ports: 'Id' | typeof tag; port: 'Id'; [tag]: 'lastStop' }>, { Id: 'ports' | 'port'; lastStop: typeof tag; [tag]: 'ports' }>>
// @ts-expect-error 119
{ type Try = Invert<{ readonly 'first-class': 'deck'; _tag: 'deck'; 12: 'deck'; readonly then: true }> }
type Case120 = Expect<Equal<Invert<Entry17>, { deck: 'Id' | 'deck'; [mark]: 'Id' }>>
type Case121 = Expect<Equal<Readonly<Invert<{ size: 'x' | 'first-class'; readonly valueOf: 'Id'; port: 'Id' | 'first-class'; Id: 'Id' }>>, { readonly x: 'size'; readonly 'first-class': 'size' | 'port'; readonly Id: 'valueOf' | 'port' | 'Id' }>>
type Case122 = Expect<Equal<Invert<{ ports: typeof mark | 'x'; port: typeof mark | 'size'; name: 'x' }>, { x: 'ports' | 'name'; [mark]: 'ports' | 'port'; size: 'port' }>>
type Case123 = Expect<Equal<Readonly<Invert<{ readonly valueOf: '_tag'; '7': '_tag'; prototype: 'name' | '_tag'; fare: '_tag' | 'name' }>>, { readonly name: 'prototype' | 'fare'; readonly _tag: 'valueOf' | '7' | 'prototype' | 'fare' }>>
type Case124 = Expect<Equal<Invert<{ 1: typeof tag; name: typeof tag; deck: typeof tag; size: typeof tag }>, { [tag]: 1 | 'name' | 'deck' | 'size' }>>
type Case125 = Expect<Equal<Invert<{ _tag: 'name' | 'constructor'; 'on time': 'ports' | 'name'; size: 'constructor' | 'ports'; length: 'name' }>, { constructor: '_tag' | 'size'; ports: 'on time' | 'size'; name: '_tag' | 'on time' | 'length' }>>
type Case126 = Expect<Equal<Readonly<Invert<Entry18>>, { readonly 'on time': 'prototype' | '7'; readonly then: '7' | ''; readonly été: 'prototype' | '' }>>
