// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. a862d40b5723
import type { Equal, Expect } from '@type-challenges/utils'
import type { Paths } from './template'

interface Entry { 1.5?: Date }
interface Entry2 { deck: {} }
interface Entry3 { Id?: true }
interface Entry4 { 1: { size: {} } }
declare const tag: unique symbol
interface Entry5 { readonly prototype?: symbol }
declare const mark: unique symbol
interface Entry6 { then?: string | null }
interface Entry7 { readonly 1.5: { size?: () => void } | undefined }
interface Entry8 { readonly 1.5?: (id: number) => string }
interface Entry9 { readonly lastStop?: null; then: { (): void; calls: number } }
interface Entry10 { readonly 1: { readonly fare?: boolean; size?: Date } }
interface Entry11 { readonly deck?: () => void }
interface Entry12 { readonly name?: false }
interface Entry13 { readonly lastStop?: undefined }
interface Entry14 { length?: { x: { (): void; calls: number }; 0?: 'Oban' }; name: string | null }
interface Entry15 { 12: {}; ports: {} }
interface Entry16 { x?: { id?: () => void; 1: Date } | Entry15; readonly 1.5: {} }
interface Entry17 { lastStop: {} }
interface Entry18 { 1: {} }
interface Entry19 { _tag?: { deck?: Date | null | undefined } | { readonly 1.5: {} } | null }
interface Entry20 { 1?: { deck?: boolean; été: { (): void; calls: number } } | { readonly 0: {} } | undefined; readonly 12: { deck?: Date } | { then?: { (): void; calls: number } } | string }
interface Entry21 { name?: number; x: null }
interface Entry22 { then: bigint; _tag?: { (): void; calls: number } }

type Case1 = Expect<Equal<Paths<0>, never>>
type Case2 = Expect<Equal<Paths<7>, never>>
type Case3 = Expect<Equal<Paths<''>, never>>
type Case4 = Expect<Equal<Paths<{}>, never>>
type Case5 = Expect<Equal<Paths<Date>, never>>
type Case6 = Expect<Equal<Paths<null>, never>>
type Case7 = Expect<Equal<Paths<false>, never>>
type Case8 = Expect<Equal<Paths<bigint>, never>>
type Case9 = Expect<Equal<Paths<number>, never>>
type Case10 = Expect<Equal<Paths<{ x: 0 }>, 'x'>>
type Case11 = Expect<Equal<Paths<undefined>, never>>
type Case12 = Expect<Equal<Paths<{ 0: {} }>, '0'>>
type Case13 = Expect<Equal<Paths<{ 1: {} }>, '1'>>
type Case14 = Expect<Equal<Paths<() => void>, never>>
type Case15 = Expect<Equal<Paths<{ Id: {} }>, 'Id'>>
type Case16 = Expect<Equal<Paths<string | null>, never>>
type Case17 = Expect<Equal<Paths<{ x: 0 } | Date>, 'x'>>
type Case18 = Expect<Equal<Paths<number | undefined>, never>>
type Case19 = Expect<Equal<Paths<{ 1: {} } | string>, '1'>>
type Case20 = Expect<Equal<Paths<{ fare: Date } | Date>, 'fare'>>
type Case21 = Expect<Equal<Paths<{ then: Date } | null>, 'then'>>
type Case22 = Expect<Equal<Paths<{ été?: {} } | string>, 'été'>>
type Case23 = Expect<Equal<Paths<(id: number) => string>, never>>
type Case24 = Expect<Equal<Paths<Date | null | undefined>, never>>
type Case25 = Expect<Equal<Paths<{ ports: boolean } | Date>, 'ports'>>
type Case26 = Expect<Equal<Paths<{ at: { length: number } }>, 'at' | 'at.length'>>
type Case27 = Expect<Equal<Paths<{ ports: symbol } | string>, 'ports'>>
type Case28 = Expect<Equal<Paths<{ (): void; calls: number }>, never>>
type Case29 = Expect<Equal<Paths<{ readonly 0: Date } | null>, '0'>>
type Case30 = Expect<Equal<Paths<{ at: { then: () => void } }>, 'at' | 'at.then'>>
type Case31 = Expect<Equal<Paths<{ 1?: number } | { size: {} }>, '1' | 'size'>>
type Case32 = Expect<Equal<Paths<{ id: 'Oban' } | { _tag?: {} }>, 'id' | '_tag'>>
type Case33 = Expect<Equal<Paths<{ readonly size: 7; deck: {} }>, 'size' | 'deck'>>
type Case34 = Expect<Equal<Paths<{ at: { 0: string; length: 1 } }>, 'at' | 'at.0' | 'at.length'>>
type Case35 = Expect<Equal<Paths<{ at: { valueOf: () => never } }>, 'at' | 'at.valueOf'>>
type Case36 = Expect<Equal<Paths<{ id: { Id: false; name?: {} } }>, 'id' | 'id.Id' | 'id.name'>>
type Case37 = Expect<Equal<Paths<{ Id: number } | { length: null }>, 'Id' | 'length'>>
type Case38 = Expect<Equal<Paths<{ 1?: { name: undefined } } | Date>, '1' | '1.name'>>
type Case39 = Expect<Equal<Paths<{ id: {} } | { readonly _tag: {} }>, 'id' | '_tag'>>
type Case40 = Expect<Equal<Paths<{ readonly x?: {} } | { été: true }>, 'x' | 'été'>>
type Case41 = Expect<Equal<Paths<{ at: { prototype: 7; getTime: 7 } }>, 'at' | 'at.prototype' | 'at.getTime'>>
type Case42 = Expect<Equal<Paths<{ fare: '' } | { readonly 1.5?: {} }>, 'fare' | '1.5'>>
type Case43 = Expect<Equal<Paths<{ name?: symbol } | { fare?: 'Oban' }>, 'name' | 'fare'>>
type Case44 = Expect<Equal<Exclude<Paths<{ laps: [] }>, `laps.${number}`>, 'laps'>>
type Case45 = Expect<Equal<Paths<{ then: number } | { prototype?: Date }>, 'then' | 'prototype'>>
type Case46 = Expect<Equal<Paths<{ 1.5?: (id: number) => string; 12: '' }>, '1.5' | '12'>>
type Case47 = Expect<Equal<Paths<{ at: { name: string; length: number } }>, 'at' | 'at.name' | 'at.length'>>
type Case48 = Expect<Equal<Paths<{ _tag: Date; readonly Id?: {} } | string>, '_tag' | 'Id'>>
type Case49 = Expect<Equal<Paths<{ at: { name: string; message: string } }>, 'at' | 'at.name' | 'at.message'>>
type Case50 = Expect<Equal<Paths<{ length: { fare: { readonly x?: {} } } }>, 'length' | 'length.fare' | 'length.fare.x'>>
type Case51 = Expect<Equal<Exclude<Paths<{ laps?: [1, 2] }>, `laps.${number}`>, 'laps'>>
type Case52 = Expect<Equal<Exclude<Paths<{ laps: number[] }>, `laps.${number}`>, 'laps'>>
type Case53 = Expect<Equal<Paths<{ at: { map: () => void; push: () => void } }>, 'at' | 'at.map' | 'at.push'>>
type Case54 = Expect<Equal<Paths<{ ports: Date } | { ports: Date; port: Date }>, 'ports' | 'port'>>
type Case55 = Expect<Equal<Paths<Entry | string>, '1.5'>>
type Case56 = Expect<Equal<Paths<{ fare: string | null } | { 1.5: {}; 1: Date }>, 'fare' | '1.5' | '1'>>
type Case57 = Expect<Equal<Paths<{ 0: {} } | Entry2>, '0' | 'deck'>>
type Case58 = Expect<Equal<Paths<{ Id: {}; 1: { 1.5: number } } | { port: Date }>, 'Id' | '1' | '1.1.5' | 'port'>>
type Case59 = Expect<Equal<Paths<{ prototype?: 0; id?: Date | null | undefined }>, 'prototype' | 'id'>>
type Case60 = Expect<Equal<Paths<Entry3 | undefined>, 'Id'>>
type Case61 = Expect<Equal<Paths<{ 0: () => void; Id: number | undefined } | null>, '0' | 'Id'>>
type Case62 = Expect<Equal<Exclude<Paths<{ laps: readonly [1] }>, `laps.${number}`>, 'laps'>>
type Case63 = Expect<Equal<Paths<{ 12: Date } | { 0: { (): void; calls: number } }>, '12' | '0'>>
type Case64 = Expect<Equal<Paths<{ name: null; readonly 1: symbol } | { id: null }>, 'name' | '1' | 'id'>>
type Case65 = Expect<Equal<Paths<{ readonly deck: {} } | { 12?: boolean } | string>, 'deck' | '12'>>
type Case66 = Expect<Equal<Paths<{ size?: { (): void; calls: number } } | undefined>, 'size'>>
type Case67 = Expect<Equal<Paths<Entry4 | string>, '1' | '1.size'>>
type Case68 = Expect<Equal<Exclude<Paths<{ laps: number[] | null }>, `laps.${number}`>, 'laps'>>
type Case69 = Expect<Equal<Paths<{ then: { readonly id?: bigint; 0: false } | string }>, 'then' | 'then.id' | 'then.0'>>
type Case70 = Expect<Equal<Paths<{ été?: { 0?: { (): void; calls: number } } | string }>, 'été' | 'été.0'>>
type Case71 = Expect<Equal<Paths<{ [tag]?: {} } | Date>, never>>
type Case72 = Expect<Equal<Exclude<Paths<{ laps?: readonly string[] }>, `laps.${number}`>, 'laps'>>
type Case73 = Expect<Equal<Paths<{ Id: { (): void; calls: number } } | { Id: undefined }>, 'Id'>>
type Case74 = Expect<Equal<Paths<{ fare: null } | { size?: { (): void; calls: number } }>, 'fare' | 'size'>>
type Case75 = Expect<Equal<Paths<{ size: 0 } | { ports: number | undefined } | undefined>, 'size' | 'ports'>>
type Case76 = Expect<Equal<Paths<{ then?: { (): void; calls: number }; port: {} } | null>, 'then' | 'port'>>
type Case77 = Expect<Equal<Paths<{ 12: {}; 1: {} } | { 1: Date; 12: boolean } | undefined>, '12' | '1'>>
type Case78 = Expect<Equal<Paths<{ readonly 0: number; name: true } | { lastStop?: Date }>, '0' | 'name' | 'lastStop'>>
type Case79 = Expect<Equal<Paths<{ lastStop: 'Oban'; length: undefined } | { _tag?: false }>, 'lastStop' | 'length' | '_tag'>>
type Case80 = Expect<Equal<Paths<{ deck: null; lastStop?: () => void } | { length: boolean }>, 'deck' | 'lastStop' | 'length'>>
type Case81 = Expect<Equal<Paths<{ at: { getTime: () => number; toISOString: () => string } }>, 'at' | 'at.getTime' | 'at.toISOString'>>
type Case82 = Expect<Equal<Paths<{ lastStop: { id?: () => void } | { readonly ports: null } }>, 'lastStop' | 'lastStop.id' | 'lastStop.ports'>>
type Case83 = Expect<Equal<Paths<{ ports?: {}; Id?: { length?: true } } | { été: () => void }>, 'ports' | 'Id' | 'Id.length' | 'été'>>
type Case84 = Expect<Equal<Paths<Entry5 | Date>, 'prototype'>>
type Case85 = Expect<Equal<Paths<{ at: { size: number; has: () => boolean; get: () => void } }>, 'at' | 'at.size' | 'at.has' | 'at.get'>>
type Case86 = Expect<Equal<Paths<{ size: string | null; then: boolean } | { readonly 0: Date }>, 'size' | 'then' | '0'>>
type Case87 = Expect<Equal<Paths<{ readonly port: Date } | { lastStop: (id: number) => string }>, 'port' | 'lastStop'>>
type Case88 = Expect<Equal<Paths<{ at: { call: () => void; apply: () => void; bind: () => void } }>, 'at' | 'at.call' | 'at.apply' | 'at.bind'>>
type Case89 = Expect<Equal<Paths<{ [mark]?: { length: symbol } }>, never>>
type Case90 = Expect<Equal<Paths<{ _tag?: Date; readonly name?: {} } | { 1.5: Date; length: bigint }>, '_tag' | 'name' | '1.5' | 'length'>>
type Case91 = Expect<Equal<Paths<{ readonly 12?: string } | { 0: { (): void; calls: number }; 12: 7 }>, '12' | '0'>>
type Case92 = Expect<Equal<Paths<{ readonly 1.5: { (): void; calls: number }; prototype: Date } | Date>, '1.5' | 'prototype'>>
type Case93 = Expect<Equal<Paths<{ readonly deck?: {} } | Entry6>, 'deck' | 'then'>>
type Case94 = Expect<Equal<Paths<Entry7>, '1.5' | '1.5.size'>>
type Case95 = Expect<Equal<Paths<{ 1.5: () => void } | { ports?: { (): void; calls: number } } | { Id: {} }>, '1.5' | 'ports' | 'Id'>>
type Case96 = Expect<Equal<Paths<{ readonly 0: (id: number) => string; length: {} } | { readonly été?: {} }>, '0' | 'length' | 'été'>>
type Case97 = Expect<Equal<Paths<{ [mark]: {}; length: boolean } | string>, 'length'>>
type Case98 = Expect<Equal<Paths<{ readonly [tag]: null } | { ports: Date }>, 'ports'>>
type Case99 = Expect<Equal<Paths<Entry8 | undefined>, '1.5'>>
type Case100 = Expect<Equal<Paths<{ name: ''; size?: () => void } | { then: (id: number) => string } | undefined>, 'name' | 'size' | 'then'>>
type Case101 = Expect<Equal<Paths<{ ports: number | undefined; 12: {} } | { readonly x?: (id: number) => string }>, 'ports' | '12' | 'x'>>
type Case102 = Expect<Equal<Paths<{ readonly [mark]: { Id?: {}; id?: string } | null }>, never>>
type Case103 = Expect<Equal<Paths<Entry9 | null>, 'lastStop' | 'then'>>
type Case104 = Expect<Equal<Paths<{ name: { prototype?: null } | undefined } | { prototype: number; fare?: number | undefined }>, 'name' | 'name.prototype' | 'prototype' | 'fare'>>
type Case105 = Expect<Equal<Paths<{ port: { readonly été: { (): void; calls: number }; fare: (id: number) => string } } | string>, 'port' | 'port.été' | 'port.fare'>>
type Case106 = Expect<Equal<Paths<Entry10 | { 1: bigint }>, '1' | '1.fare' | '1.size'>>
type Case107 = Expect<Equal<Paths<{ deck: Entry11 | null } | { readonly port: 7 } | null>, 'deck' | 'deck.deck' | 'port'>>
type Case108 = Expect<Equal<Paths<{ prototype?: (id: number) => string } | { 1.5: Date } | Entry12>, 'prototype' | '1.5' | 'name'>>
type Case109 = Expect<Equal<Paths<{ [tag]: Entry13 } | Date>, never>>
type Case110 = Expect<Equal<Paths<{ Id?: { été: { readonly x: { fare?: { fare: number | undefined } } | { x?: Date } } | undefined } } | string>, 'Id' | 'Id.été' | 'Id.été.x' | 'Id.été.x.fare' | 'Id.été.x.fare.fare' | 'Id.été.x.x'>>
type Case111 = Expect<Equal<Paths<{ x: { readonly length: string | null; [mark]: '' } } | { port: 7; x?: {} }>, 'x' | 'x.length' | 'port'>>
type Case112 = Expect<Equal<Paths<Entry14 | { length: 7 }>, 'length' | 'length.x' | 'length.0' | 'name'>>
type Case113 = Expect<Equal<Paths<Entry16>, 'x' | 'x.id' | 'x.1' | 'x.12' | 'x.ports' | '1.5'>>
type Case114 = Expect<Equal<Paths<{ [tag]: { ports: null; readonly port: {} }; readonly then: { id: number | undefined } } | null>, 'then' | 'then.id'>>
type Case115 = Expect<Equal<Paths<{ length: Entry17; été: () => void } | { readonly lastStop: {} } | { size: {}; prototype: number }>, 'length' | 'length.lastStop' | 'été' | 'lastStop' | 'size' | 'prototype'>>
type Case116 = Expect<Equal<Paths<{ [tag]?: { then: { 0: () => void }; prototype?: { 1: Date; 12?: { (): void; calls: number } } } }>, never>>
type Case117 = Expect<Equal<Paths<{ readonly prototype: (id: number) => string; readonly ports?: Date | null | undefined } | { readonly 0: {}; prototype: null } | Date>, 'prototype' | 'ports' | '0'>>
type Case118 = Expect<Equal<Paths<{ _tag: { readonly [mark]?: null }; length?: { _tag: undefined; port: number | undefined } | Date } | { name?: false }>, '_tag' | 'length' | 'length._tag' | 'length.port' | 'name'>>
type Case119 = Expect<Equal<Paths<{ Id?: { 1: { (): void; calls: number }; readonly size?: { (): void; calls: number } } | string } | { deck?: () => void } | Entry18>, 'Id' | 'Id.1' | 'Id.size' | 'deck' | '1'>>
type Case120 = Expect<Equal<Paths<{ [mark]?: { été: Date } | { readonly fare: { (): void; calls: number } } | null } | { ports: bigint; readonly port: bigint }>, 'ports' | 'port'>>
type Case121 = Expect<Equal<Paths<{ [tag]?: false; [mark]?: { readonly été: { readonly deck?: string | null }; ports: false } }>, never>>
type Case122 = Expect<Equal<Paths<{ [tag]: { [tag]: boolean; id?: string | null }; deck?: { readonly prototype?: { readonly [tag]?: Date; port?: {} } | string } | Date }>, 'deck' | 'deck.prototype' | 'deck.prototype.port'>>
type Case123 = Expect<Equal<Paths<{ Id?: { (): void; calls: number }; id: Entry19 | { prototype: Date } } | { readonly _tag: boolean }>, 'Id' | 'id' | 'id._tag' | 'id._tag.deck' | 'id._tag.1.5' | 'id.prototype' | '_tag'>>
type Case124 = Expect<Equal<Paths<Entry20>, '1' | '1.deck' | '1.été' | '1.0' | '12' | '12.deck' | '12.then'>>
type Case125 = Expect<Equal<Paths<{ [mark]: { readonly 1.5?: Date; readonly [tag]?: {} } | Entry21 | { été?: null; 12?: Date } | { then?: true } }>, never>>
type Case126 = Expect<Equal<Paths<{ readonly fare?: { 12: undefined; 1: { readonly [tag]: undefined; [mark]?: {} } | { x: Date | null | undefined; then: Date } | { length: boolean; prototype?: string | null } | Date } | { ports?: 0; 1?: undefined } } | Entry22>, 'fare' | 'fare.12' | 'fare.1' | 'fare.1.x' | 'fare.1.then' | 'fare.1.length' | 'fare.1.prototype' | 'fare.ports' | 'then' | '_tag'>>
