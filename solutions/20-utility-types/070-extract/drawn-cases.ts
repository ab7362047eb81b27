// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 94c9296dd0a6
import type { Equal, Expect } from '@type-challenges/utils'
import type { MyExtract } from './template'

type Case1 = Expect<Equal<MyExtract<0, 0>, 0>>
type Case2 = Expect<Equal<MyExtract<0, 8>, never>>
type Case3 = Expect<Equal<MyExtract<8, 0>, never>>
type Case4 = Expect<Equal<MyExtract<8, 8>, 8>>
type Case5 = Expect<Equal<MyExtract<8n, 0>, never>>
type Case6 = Expect<Equal<MyExtract<8n, 8>, never>>
type Case7 = Expect<Equal<MyExtract<'', ''>, ''>>
type Case8 = Expect<Equal<MyExtract<'', {}>, ''>>
type Case9 = Expect<Equal<MyExtract<null, {}>, never>>
type Case10 = Expect<Equal<MyExtract<false, {}>, false>>
type Case11 = Expect<Equal<MyExtract<[1, 2], []>, never>>
type Case12 = Expect<Equal<MyExtract<true, true>, true>>
type Case13 = Expect<Equal<MyExtract<8n, 0 | '8'>, never>>
type Case14 = Expect<Equal<MyExtract<false, false>, false>>
type Case15 = Expect<Equal<MyExtract<boolean, true>, true>>
type Case16 = Expect<Equal<MyExtract<true, unknown>, true>>
type Case17 = Expect<Equal<MyExtract<0 | 8, unknown>, 0 | 8>>
type Case18 = Expect<Equal<MyExtract<8n | 8, number>, 8>>
type Case19 = Expect<Equal<MyExtract<boolean, false>, false>>
type Case20 = Expect<Equal<MyExtract<false, boolean>, false>>
type Case21 = Expect<Equal<MyExtract<symbol | 8, 8n>, never>>
type Case22 = Expect<Equal<MyExtract<'pencil', never>, never>>
type Case23 = Expect<Equal<MyExtract<8, boolean | 8n>, never>>
type Case24 = Expect<Equal<MyExtract<[] | 8n, number[]>, []>>
type Case25 = Expect<Equal<MyExtract<0, symbol | number>, 0>>
type Case26 = Expect<Equal<MyExtract<8 | 8n, bigint | 8>, 8 | 8n>>
type Case27 = Expect<Equal<MyExtract<null, null | false>, null>>
type Case28 = Expect<Equal<MyExtract<true | false, true>, true>>
type Case29 = Expect<Equal<MyExtract<'', boolean | string>, ''>>
type Case30 = Expect<Equal<MyExtract<{ kind: string }, {}>, { kind: string }>>
type Case31 = Expect<Equal<MyExtract<boolean, Date | false>, false>>
type Case32 = Expect<Equal<MyExtract<number[], [] | object>, number[]>>
type Case33 = Expect<Equal<MyExtract<object, Date | Function>, never>>
type Case34 = Expect<Equal<MyExtract<true | [], true | [1, 2]>, true>>
type Case35 = Expect<Equal<MyExtract<true, boolean | number[]>, true>>
type Case36 = Expect<Equal<MyExtract<{ kind: 'dot' }, unknown>, { kind: 'dot' }>>
type Case37 = Expect<Equal<MyExtract<number[], { kind: string }>, never>>
type Case38 = Expect<Equal<MyExtract<0 | true | false | 8, 8 | 8n>, 8>>
type Case39 = Expect<Equal<MyExtract<Date, object | boolean | null>, Date>>
type Case40 = Expect<Equal<MyExtract<false, (() => void) | boolean>, false>>
type Case41 = Expect<Equal<MyExtract<'pen', object | `pen${string}`>, 'pen'>>
type Case42 = Expect<Equal<MyExtract<[1, 2] | readonly number[], {}>, readonly number[] | [1, 2]>>
type Case43 = Expect<Equal<MyExtract<(() => void) | object, Function>, () => void>>
type Case44 = Expect<Equal<MyExtract<8n | Function | 0, (() => void)>, never>>
type Case45 = Expect<Equal<MyExtract<null | symbol | boolean | 0, {}>, symbol | 0 | boolean>>
type Case46 = Expect<Equal<MyExtract<number | 8 | null | true | 0, 0>, never>>
type Case47 = Expect<Equal<MyExtract<undefined | false | null, false>, false>>
type Case48 = Expect<Equal<MyExtract<'pencil' | '', string | '' | '8'>, '' | 'pencil'>>
type Case49 = Expect<Equal<MyExtract<boolean, readonly number[] | true>, true>>
type Case50 = Expect<Equal<MyExtract<string | boolean | '' | '8', true>, true>>
type Case51 = Expect<Equal<MyExtract<true | 'pencil', 'pencil' | 'pen'>, 'pencil'>>
type Case52 = Expect<Equal<MyExtract<true | object | undefined, object>, object>>
type Case53 = Expect<Equal<MyExtract<boolean | object, false | Function>, false>>
type Case54 = Expect<Equal<MyExtract<false | 0 | boolean, true | 8 | 8n>, true>>
type Case55 = Expect<Equal<MyExtract<'pen' | `pen${string}` | string, {}>, string>>
type Case56 = Expect<Equal<MyExtract<false | string | true, 'pencil' | ''>, never>>
type Case57 = Expect<Equal<MyExtract<true | symbol, boolean | true | null>, true>>
type Case58 = Expect<Equal<MyExtract<'' | string | '8' | 'pencil', unknown>, string>>
type Case59 = Expect<Equal<MyExtract<'8' | string | bigint | 8n | 'pen', 8>, never>>
type Case60 = Expect<Equal<MyExtract<8 | symbol | object, 0 | Date | bigint>, never>>
type Case61 = Expect<Equal<MyExtract<'' | { kind: 'dot' | 'line' } | '8', ''>, ''>>
type Case62 = Expect<Equal<MyExtract<undefined | boolean | null, [1, 2] | []>, never>>
type Case63 = Expect<Equal<MyExtract<'pencil' | [] | 'pen', readonly number[]>, []>>
type Case64 = Expect<Equal<MyExtract<0 | number | symbol | { kind: 'dot' }, 8>, never>>
type Case65 = Expect<Equal<MyExtract<`pen${string}` | 'pen' | '' | '8', never>, never>>
type Case66 = Expect<Equal<MyExtract<boolean | string, '8' | 'pencil' | false>, false>>
type Case67 = Expect<Equal<MyExtract<symbol | bigint | 8n | number | 0, never>, never>>
type Case68 = Expect<Equal<MyExtract<symbol | false | undefined | 0 | null, 0>, 0>>
type Case69 = Expect<Equal<MyExtract<[1, 2], [1, 2] | Date | readonly number[]>, [1, 2]>>
type Case70 = Expect<Equal<MyExtract<{ kind: 'dot' }, false | true | undefined>, never>>
type Case71 = Expect<Equal<MyExtract<'pencil' | 'pen' | string | Date, 'pencil'>, never>>
type Case72 = Expect<Equal<MyExtract<[1, 2] | 'pen' | [], [] | number[] | 'pen'>, 'pen' | [] | [1, 2]>>
type Case73 = Expect<Equal<MyExtract<string | '', `pen${string}` | object | '8'>, never>>
type Case74 = Expect<Equal<MyExtract<Date | 'pen' | Function | 'pencil' | '', {}>, '' | 'pen' | 'pencil' | Date | Function>>
type Case75 = Expect<Equal<MyExtract<8n | bigint | false | null, false | true | 0>, false>>
type Case76 = Expect<Equal<MyExtract<[] | true | false | readonly number[], false>, false>>
type Case77 = Expect<Equal<MyExtract<Function | Date | 8, symbol | object | number>, 8 | Date | Function>>
type Case78 = Expect<Equal<MyExtract<'8' | 'pen' | 'pencil', [1, 2] | '' | number[]>, never>>
type Case79 = Expect<Equal<MyExtract<'8' | 'pen', string | { kind: 'dot' | 'line' }>, '8' | 'pen'>>
type Case80 = Expect<Equal<MyExtract<8 | 0 | ((x: number) => string), 8n | Function>, (x: number) => string>>
type Case81 = Expect<Equal<MyExtract<{ length: number } | [], 8 | number[] | symbol>, []>>
type Case82 = Expect<Equal<MyExtract<8n | 0 | 'pen' | 'pencil', '' | number | symbol>, 0>>
type Case83 = Expect<Equal<MyExtract<[1, 2] | { length: number } | number[] | [], []>, []>>
type Case84 = Expect<Equal<MyExtract<null | undefined | 'pen' | true | boolean, true>, true>>
type Case85 = Expect<Equal<MyExtract<readonly number[] | [1, 2], 0 | bigint | symbol>, never>>
type Case86 = Expect<Equal<MyExtract<bigint | symbol | `pen${string}`, `pen${string}`>, `pen${string}`>>
type Case87 = Expect<Equal<MyExtract<string | null | false | boolean, undefined | '8'>, never>>
type Case88 = Expect<Equal<MyExtract<undefined | '' | '8' | 'pen', false | '8' | null>, '8'>>
type Case89 = Expect<Equal<MyExtract<false | true | { length: number }, false | [1, 2]>, false>>
type Case90 = Expect<Equal<MyExtract<undefined | true | bigint | 8, number | 8n | true>, 8 | true>>
type Case91 = Expect<Equal<MyExtract<{ kind: 'dot' } | Date, object | { kind: string }>, Date | { kind: 'dot' }>>
type Case92 = Expect<Equal<MyExtract<undefined | false | boolean, true | null | boolean>, boolean>>
type Case93 = Expect<Equal<MyExtract<((x: number) => string) | 8n | 8 | Date | 0, bigint>, 8n>>
type Case94 = Expect<Equal<MyExtract<string, { kind: 'dot' } | 'pencil' | `pen${string}`>, never>>
type Case95 = Expect<Equal<MyExtract<{ kind?: 'dot' } | [1, 2], { kind: 'dot' } | number[]>, [1, 2]>>
type Case96 = Expect<Equal<MyExtract<null | ((x: number) => string) | (() => void), unknown>, ((x: number) => string) | (() => void) | null>>
type Case97 = Expect<Equal<MyExtract<Function | (() => void) | 8n | object, 0 | (() => void)>, () => void>>
type Case98 = Expect<Equal<MyExtract<bigint | { length: number } | 8 | number, number[] | []>, never>>
type Case99 = Expect<Equal<MyExtract<false | { length: number }, number[] | readonly number[]>, never>>
type Case100 = Expect<Equal<MyExtract<{ length: number } | '8' | '', '8' | `pen${string}` | []>, '8'>>
type Case101 = Expect<Equal<MyExtract<object | bigint | Date | number, object | (() => void) | 0>, object | Date>>
type Case102 = Expect<Equal<MyExtract<[] | object | Function | number[] | readonly number[], Date>, never>>
type Case103 = Expect<Equal<MyExtract<bigint | `pen${string}` | 8 | '' | symbol, 8 | bigint | '8'>, bigint | 8>>
type Case104 = Expect<Equal<MyExtract<{ kind: 'dot' } | readonly number[] | [], { length: number }>, readonly number[] | []>>
type Case105 = Expect<Equal<MyExtract<boolean | null | 8n | symbol | bigint, bigint | false | number>, bigint | false>>
type Case106 = Expect<Equal<MyExtract<'' | `pen${string}`, Function | object | ((x: number) => string)>, never>>
type Case107 = Expect<Equal<MyExtract<number | readonly number[] | 0 | [] | 8n, number[] | 8n | bigint>, 8n | []>>
type Case108 = Expect<Equal<MyExtract<readonly number[] | false | true | number[], undefined | boolean>, boolean>>
type Case109 = Expect<Equal<MyExtract<true | [] | boolean | null | number[], { length: number } | [1, 2]>, number[] | []>>
type Case110 = Expect<Equal<MyExtract<{ kind: 'dot' } | { kind: 'dot'; size: 8 }, boolean | undefined | true>, never>>
type Case111 = Expect<Equal<MyExtract<8n | { kind: 'dot' } | { kind: 'dot'; size: 8 } | number, 0 | 8n | number>, number | 8n>>
type Case112 = Expect<Equal<MyExtract<[1, 2] | '8' | string | 'pencil' | readonly number[], number[] | 'pencil'>, [1, 2]>>
type Case113 = Expect<Equal<MyExtract<`pen${string}` | '8' | string | [] | [1, 2], readonly number[] | number[]>, [] | [1, 2]>>
type Case114 = Expect<Equal<MyExtract<false | { kind?: 'dot' } | true | { kind: 'dot' | 'line' }, false | undefined>, false>>
type Case115 = Expect<Equal<MyExtract<null | false | Function | undefined | (() => void), null | true | (() => void)>, (() => void) | null>>
type Case116 = Expect<Equal<MyExtract<{ kind?: 'dot' } | boolean, true | { kind: 'dot'; size: 8 } | { kind: string }>, true>>
type Case117 = Expect<Equal<MyExtract<{ length: number } | [1, 2] | number[] | { kind: 'dot'; size: 8 } | [], [1, 2]>, [1, 2]>>
type Case118 = Expect<Equal<MyExtract<0 | number[] | [1, 2] | symbol | [], readonly number[] | 8n | { length: number }>, number[] | [] | [1, 2]>>
type Case119 = Expect<Equal<MyExtract<false | `pen${string}` | null | true | undefined, 'pen' | string | `pen${string}`>, `pen${string}`>>
type Case120 = Expect<Equal<MyExtract<true | Function | null | (() => void) | false, ((x: number) => string) | undefined>, never>>
type Case121 = Expect<Equal<MyExtract<number | bigint | 8n, { kind: 'dot' | 'line' } | { kind?: 'dot' } | { kind: 'dot' }>, never>>
type Case122 = Expect<Equal<MyExtract<undefined | ((x: number) => string) | true | boolean, boolean | (() => void) | false>, boolean>>
type Case123 = Expect<Equal<MyExtract<{ kind: 'dot' } | null | { kind: 'dot' | 'line' } | { kind?: 'dot' } | boolean, null>, null>>
type Case124 = Expect<Equal<MyExtract<8 | symbol | 0 | { kind: string } | { kind: 'dot'; size: 8 }, { kind: 'dot'; size: 8 } | 8>, 8 | { kind: 'dot'; size: 8 }>>
type Case125 = Expect<Equal<MyExtract<{ kind?: 'dot' } | { kind: 'dot' } | 'pencil' | string | '', { kind: 'dot' | 'line' } | 'pen'>, { kind: 'dot' }>>
type Case126 = Expect<Equal<MyExtract<Date | '8' | (() => void) | string | ((x: number) => string), `pen${string}` | 'pencil' | Date>, Date>>
type Case127 = Expect<Equal<MyExtract<{ length: number } | number[] | ((x: number) => string) | object, (() => void) | number[] | [1, 2]>, number[]>>
type Case128 = Expect<Equal<MyExtract<(() => void) | ((x: number) => string) | { kind: 'dot' } | object | { kind: 'dot'; size: 8 }, never>, never>>
type Case129 = Expect<Equal<MyExtract<{ kind: 'dot' } | Function | object | Date, { kind?: 'dot' } | (() => void) | { kind: 'dot'; size: 8 }>, object | { kind: 'dot' }>>
type Case130 = Expect<Equal<MyExtract<{ kind: 'dot'; size: 8 } | null | { kind: 'dot' | 'line' } | undefined | false, true | { kind: 'dot' }>, { kind: 'dot'; size: 8 }>>
type Case131 = Expect<Equal<MyExtract<Date | { kind?: 'dot' } | { kind: string } | (() => void), { kind: 'dot' | 'line' } | { kind: 'dot'; size: 8 }>, never>>
type Case132 = Expect<Equal<MyExtract<{ kind: string } | '8' | `pen${string}` | { kind?: 'dot' }, { kind: 'dot'; size: 8 } | 'pencil' | { kind?: 'dot' }>, { kind?: 'dot' }>>
