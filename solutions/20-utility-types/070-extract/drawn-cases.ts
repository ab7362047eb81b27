// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 4236f15acc8d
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
type Case11 = Expect<Equal<MyExtract<true, true>, true>>
type Case12 = Expect<Equal<MyExtract<Function, {}>, Function>>
type Case13 = Expect<Equal<MyExtract<false, false>, false>>
type Case14 = Expect<Equal<MyExtract<0, number | 0>, 0>>
type Case15 = Expect<Equal<MyExtract<boolean, true>, true>>
type Case16 = Expect<Equal<MyExtract<true, unknown>, true>>
type Case17 = Expect<Equal<MyExtract<'8' | 8, never>, never>>
type Case18 = Expect<Equal<MyExtract<0, '' | symbol>, never>>
type Case19 = Expect<Equal<MyExtract<boolean, false>, false>>
type Case20 = Expect<Equal<MyExtract<false, boolean>, false>>
type Case21 = Expect<Equal<MyExtract<8, boolean | 8n>, never>>
type Case22 = Expect<Equal<MyExtract<null, null | false>, null>>
type Case23 = Expect<Equal<MyExtract<true | false, true>, true>>
type Case24 = Expect<Equal<MyExtract<0 | '' | string, {}>, string | 0>>
type Case25 = Expect<Equal<MyExtract<[], [1, 2] | number[]>, []>>
type Case26 = Expect<Equal<MyExtract<number[], [] | object>, number[]>>
type Case27 = Expect<Equal<MyExtract<'' | '8', true | 'pen'>, never>>
type Case28 = Expect<Equal<MyExtract<0 | symbol, 0 | number>, 0>>
type Case29 = Expect<Equal<MyExtract<8 | number | 0, symbol>, never>>
type Case30 = Expect<Equal<MyExtract<'pencil' | '8', unknown>, '8' | 'pencil'>>
type Case31 = Expect<Equal<MyExtract<{ kind: 'dot' }, unknown>, { kind: 'dot' }>>
type Case32 = Expect<Equal<MyExtract<'8', string | 8n | number>, '8'>>
type Case33 = Expect<Equal<MyExtract<'' | 'pen', `pen${string}`>, 'pen'>>
type Case34 = Expect<Equal<MyExtract<false, [] | number[] | null>, never>>
type Case35 = Expect<Equal<MyExtract<0 | true | false | 8, 8 | 8n>, 8>>
type Case36 = Expect<Equal<MyExtract<Date, (() => void) | boolean>, never>>
type Case37 = Expect<Equal<MyExtract<Date | (() => void), Function>, () => void>>
type Case38 = Expect<Equal<MyExtract<Date, object | boolean | null>, Date>>
type Case39 = Expect<Equal<MyExtract<[] | [1, 2] | undefined, null>, never>>
type Case40 = Expect<Equal<MyExtract<[1, 2] | readonly number[], {}>, readonly number[] | [1, 2]>>
type Case41 = Expect<Equal<MyExtract<8n | Function | 0, (() => void)>, never>>
type Case42 = Expect<Equal<MyExtract<bigint | symbol | 8, symbol | 0>, symbol>>
type Case43 = Expect<Equal<MyExtract<'pencil' | '', string | '' | '8'>, '' | 'pencil'>>
type Case44 = Expect<Equal<MyExtract<true | { kind: string }, unknown>, true | { kind: string }>>
type Case45 = Expect<Equal<MyExtract<8n | [] | bigint | [1, 2], 8 | []>, []>>
type Case46 = Expect<Equal<MyExtract<true | object | undefined, object>, object>>
type Case47 = Expect<Equal<MyExtract<8n | undefined | symbol | true, {}>, symbol | 8n | true>>
type Case48 = Expect<Equal<MyExtract<{ kind?: 'dot' }, { kind?: 'dot' }>, { kind?: 'dot' }>>
type Case49 = Expect<Equal<MyExtract<0 | bigint | 8 | 8n, number | 8n | 0>, 0 | 8>>
type Case50 = Expect<Equal<MyExtract<'8' | string | bigint | 8n | 'pen', 8>, never>>
type Case51 = Expect<Equal<MyExtract<number[] | 'pencil' | '', 'pen' | '8'>, never>>
type Case52 = Expect<Equal<MyExtract<number[] | { length: number }, [1, 2]>, never>>
type Case53 = Expect<Equal<MyExtract<'pen', 'pen' | [] | { length: number }>, 'pen'>>
type Case54 = Expect<Equal<MyExtract<undefined | number[] | true, undefined>, undefined>>
type Case55 = Expect<Equal<MyExtract<'' | { kind: 'dot' | 'line' } | '8', ''>, ''>>
type Case56 = Expect<Equal<MyExtract<false | Function | true | null, unknown>, boolean | Function | null>>
type Case57 = Expect<Equal<MyExtract<null | 'pen' | '' | string | false, '8'>, never>>
type Case58 = Expect<Equal<MyExtract<0 | number | symbol | { kind: 'dot' }, 8>, never>>
type Case59 = Expect<Equal<MyExtract<[1, 2] | number[], { kind: string } | []>, never>>
type Case60 = Expect<Equal<MyExtract<`pen${string}`, { kind: 'dot'; size: 8 }>, never>>
type Case61 = Expect<Equal<MyExtract<false | true, undefined | boolean | null>, boolean>>
type Case62 = Expect<Equal<MyExtract<symbol | false | undefined | 0 | null, 0>, 0>>
type Case63 = Expect<Equal<MyExtract<undefined | object | false | true, never>, never>>
type Case64 = Expect<Equal<MyExtract<[1, 2], [1, 2] | Date | readonly number[]>, [1, 2]>>
type Case65 = Expect<Equal<MyExtract<bigint, { kind: 'dot'; size: 8 } | bigint>, bigint>>
type Case66 = Expect<Equal<MyExtract<{ length: number } | '' | [], '' | string>, ''>>
type Case67 = Expect<Equal<MyExtract<string | '', `pen${string}` | object | '8'>, never>>
type Case68 = Expect<Equal<MyExtract<Date | 'pen' | Function | 'pencil' | '', {}>, '' | 'pen' | 'pencil' | Date | Function>>
type Case69 = Expect<Equal<MyExtract<number[] | [1, 2] | [], 0 | [1, 2] | bigint>, [1, 2]>>
type Case70 = Expect<Equal<MyExtract<symbol | undefined | null | true | false, 8n>, never>>
type Case71 = Expect<Equal<MyExtract<'8' | 8 | '' | `pen${string}`, '' | 0 | 'pen'>, ''>>
type Case72 = Expect<Equal<MyExtract<Function | Date | 8, symbol | object | number>, 8 | Date | Function>>
type Case73 = Expect<Equal<MyExtract<[] | readonly number[], { kind?: 'dot' } | []>, []>>
type Case74 = Expect<Equal<MyExtract<null | `pen${string}` | undefined | '8', true>, never>>
type Case75 = Expect<Equal<MyExtract<8 | 0 | ((x: number) => string), 8n | Function>, (x: number) => string>>
type Case76 = Expect<Equal<MyExtract<{ length: number } | [], 8 | number[] | symbol>, []>>
type Case77 = Expect<Equal<MyExtract<readonly number[] | [1, 2], 0 | bigint | symbol>, never>>
type Case78 = Expect<Equal<MyExtract<true | number | boolean, 0 | undefined | bigint>, never>>
type Case79 = Expect<Equal<MyExtract<{ kind: 'dot' | 'line' } | [], { kind?: 'dot' }>, never>>
type Case80 = Expect<Equal<MyExtract<'pencil' | string | true, false | string | 'pen'>, string>>
type Case81 = Expect<Equal<MyExtract<(() => void), { kind: string } | Date | Function>, () => void>>
type Case82 = Expect<Equal<MyExtract<true | undefined | boolean | null | false, never>, never>>
type Case83 = Expect<Equal<MyExtract<undefined | '' | '8' | 'pen', false | '8' | null>, '8'>>
type Case84 = Expect<Equal<MyExtract<`pen${string}` | [] | 'pencil' | [1, 2], number[]>, [] | [1, 2]>>
type Case85 = Expect<Equal<MyExtract<bigint | 8 | symbol | object | Function, Date | 0>, never>>
type Case86 = Expect<Equal<MyExtract<{ kind: 'dot' } | Date, object | { kind: string }>, Date | { kind: 'dot' }>>
type Case87 = Expect<Equal<MyExtract<((x: number) => string) | 8n | 8 | Date | 0, bigint>, 8n>>
type Case88 = Expect<Equal<MyExtract<number | bigint | object | 8 | (() => void), number>, number>>
type Case89 = Expect<Equal<MyExtract<'' | `pen${string}` | 'pencil' | '8' | string, never>, never>>
type Case90 = Expect<Equal<MyExtract<bigint | 0 | object | symbol, bigint | Function | 8n>, bigint>>
type Case91 = Expect<Equal<MyExtract<null | ((x: number) => string) | (() => void), unknown>, ((x: number) => string) | (() => void) | null>>
type Case92 = Expect<Equal<MyExtract<'', { kind: 'dot' } | { kind: 'dot' | 'line' } | string>, ''>>
type Case93 = Expect<Equal<MyExtract<[1, 2] | { kind: string } | number[], readonly number[]>, number[] | [1, 2]>>
type Case94 = Expect<Equal<MyExtract<bigint | { length: number } | 8 | number, number[] | []>, never>>
type Case95 = Expect<Equal<MyExtract<'pencil' | 'pen' | `pen${string}` | string, string | '8'>, string>>
type Case96 = Expect<Equal<MyExtract<null | boolean | Function, true | boolean | (() => void)>, boolean>>
type Case97 = Expect<Equal<MyExtract<[] | object | Function | number[] | readonly number[], Date>, never>>
type Case98 = Expect<Equal<MyExtract<bigint | `pen${string}` | 8 | '' | symbol, 8 | bigint | '8'>, bigint | 8>>
type Case99 = Expect<Equal<MyExtract<'pen' | number | '' | 'pencil' | bigint, 8n | `pen${string}`>, 'pen' | 'pencil'>>
type Case100 = Expect<Equal<MyExtract<`pen${string}` | 'pen' | 'pencil' | string, '8' | '' | 'pen'>, never>>
type Case101 = Expect<Equal<MyExtract<`pen${string}` | 'pencil' | { kind: 'dot'; size: 8 }, string>, `pen${string}`>>
type Case102 = Expect<Equal<MyExtract<number | 8 | Date | bigint, ((x: number) => string) | number>, number>>
type Case103 = Expect<Equal<MyExtract<number[] | { kind?: 'dot' }, [] | { kind: 'dot' } | number[]>, number[]>>
type Case104 = Expect<Equal<MyExtract<object | false | boolean | undefined, (() => void) | boolean>, boolean>>
type Case105 = Expect<Equal<MyExtract<{ kind: string } | symbol | { kind: 'dot' }, bigint | symbol>, symbol>>
type Case106 = Expect<Equal<MyExtract<{ kind: string }, { kind: 'dot' } | { kind: 'dot' | 'line' }>, never>>
type Case107 = Expect<Equal<MyExtract<boolean | null | 8n | symbol | bigint, bigint | false | number>, bigint | false>>
type Case108 = Expect<Equal<MyExtract<number | readonly number[] | 0 | [] | 8n, number[] | 8n | bigint>, 8n | []>>
type Case109 = Expect<Equal<MyExtract<'8' | '' | ((x: number) => string) | Function | (() => void), '8'>, '8'>>
type Case110 = Expect<Equal<MyExtract<true | [] | boolean | null | number[], { length: number } | [1, 2]>, number[] | []>>
type Case111 = Expect<Equal<MyExtract<8 | { kind: 'dot' | 'line' } | 8n, { kind: string } | { kind: 'dot' }>, { kind: 'dot' | 'line' }>>
type Case112 = Expect<Equal<MyExtract<object | ((x: number) => string) | (() => void), '' | 'pencil' | Date>, never>>
type Case113 = Expect<Equal<MyExtract<'pencil' | { kind: string } | { kind?: 'dot' } | string, 'pencil' | ''>, never>>
type Case114 = Expect<Equal<MyExtract<[1, 2] | '8' | string | 'pencil' | readonly number[], number[] | 'pencil'>, [1, 2]>>
type Case115 = Expect<Equal<MyExtract<`pen${string}` | '8' | string | [] | [1, 2], readonly number[] | number[]>, [] | [1, 2]>>
type Case116 = Expect<Equal<MyExtract<'pen' | string | { length: number } | readonly number[], `pen${string}` | []>, never>>
type Case117 = Expect<Equal<MyExtract<undefined | true | { kind: 'dot' | 'line' } | null | { kind?: 'dot' }, never>, never>>
type Case118 = Expect<Equal<MyExtract<{ kind: string } | null | { kind?: 'dot' }, { kind: 'dot'; size: 8 } | false>, never>>
type Case119 = Expect<Equal<MyExtract<(() => void) | ((x: number) => string) | Date | object | Function, (() => void)>, () => void>>
type Case120 = Expect<Equal<MyExtract<0 | number[] | [1, 2] | symbol | [], readonly number[] | 8n | { length: number }>, number[] | [] | [1, 2]>>
type Case121 = Expect<Equal<MyExtract<false | `pen${string}` | null | true | undefined, 'pen' | string | `pen${string}`>, `pen${string}`>>
type Case122 = Expect<Equal<MyExtract<true | Function | null | (() => void) | false, ((x: number) => string) | undefined>, never>>
type Case123 = Expect<Equal<MyExtract<number | bigint | 8n, { kind: 'dot' | 'line' } | { kind?: 'dot' } | { kind: 'dot' }>, never>>
type Case124 = Expect<Equal<MyExtract<{ kind: 'dot' } | null | { kind: 'dot' | 'line' } | { kind?: 'dot' } | boolean, null>, null>>
type Case125 = Expect<Equal<MyExtract<(() => void) | [] | object | Date, ((x: number) => string) | Function | readonly number[]>, (() => void) | []>>
type Case126 = Expect<Equal<MyExtract<{ kind?: 'dot' } | { kind: 'dot' } | 'pencil' | string | '', { kind: 'dot' | 'line' } | 'pen'>, { kind: 'dot' }>>
type Case127 = Expect<Equal<MyExtract<Date | '8' | (() => void) | string | ((x: number) => string), `pen${string}` | 'pencil' | Date>, Date>>
type Case128 = Expect<Equal<MyExtract<{ length: number } | number[] | ((x: number) => string) | object, (() => void) | number[] | [1, 2]>, number[]>>
type Case129 = Expect<Equal<MyExtract<{ kind: 'dot' } | Function | object | Date, { kind?: 'dot' } | (() => void) | { kind: 'dot'; size: 8 }>, object | { kind: 'dot' }>>
type Case130 = Expect<Equal<MyExtract<{ kind: 'dot'; size: 8 } | null | { kind: 'dot' | 'line' } | undefined | false, true | { kind: 'dot' }>, { kind: 'dot'; size: 8 }>>
type Case131 = Expect<Equal<MyExtract<undefined | true | { length: number } | false | [1, 2], { length: number } | readonly number[] | [1, 2]>, { length: number } | [1, 2]>>
type Case132 = Expect<Equal<MyExtract<number | { kind?: 'dot' } | { kind: 'dot' | 'line' } | 0 | 8n, { kind: 'dot'; size: 8 } | { kind: string } | 8n>, 8n | { kind: 'dot' | 'line' }>>
type Case133 = Expect<Equal<MyExtract<readonly number[] | { length: number }, { kind: 'dot' | 'line' } | readonly number[] | { kind: 'dot'; size: 8 }>, readonly number[]>>
type Case134 = Expect<Equal<MyExtract<{ kind: string } | '8' | `pen${string}` | { kind?: 'dot' }, { kind: 'dot'; size: 8 } | 'pencil' | { kind?: 'dot' }>, { kind?: 'dot' }>>
type Case135 = Expect<Equal<MyExtract<((x: number) => string) | Date | object | { kind?: 'dot' }, { kind: 'dot' } | { kind: 'dot'; size: 8 } | { kind: 'dot' | 'line' }>, never>>
