// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 3219a1d05b8f
import type { Equal, Expect } from '@type-challenges/utils'
import { format } from './template'

const result = format('')
const result2 = format(' ')
const result3 = format('$')
const result4 = format(':')
const result5 = format(' $')
const result6 = format(' a')
const result7 = format('${n} ', { n: 0 })
const result8 = format('\n{_}a', { _: 'x' })
const result9 = format('a\n{0} ', { 0: '' })
const result10 = format('{Name}$', { Name: 5 })
const result11 = format('{name}a', { name: 0 })
const result12 = format(':{0}{0}:$', { 0: 'x' })
const result13 = format('$:{n}:{n}:\n', { n: 0 })
const result14 = format('${stop_2}', { stop_2: '' })
const result15 = format('{0}{n} ', { 0: 'x', n: '' })
const result16 = format('{length}:', { length: 'x' })
const result17 = format('{n}{_}\n', { n: 'x', _: 0 })
const result18 = format('{0}{0}${n}$', { 0: 0, n: 0 })
const result19 = format('${0}\n {_}{_}$ ', { 0: 0, _: 5 })
const result20 = format('{length}{length}a', { length: 5 })
const result21 = format('{name}{n}::{n}', { name: 5, n: 5 })
const result22 = format(' {n} \n{name}', { n: 0, name: 'x' })
const result23 = format('$${name}{Name}', { name: 0, Name: 5 })
const result24 = format('a{Name}{Name}  {Name}a', { Name: '' })
const result25 = format('{stop_2}{0}a', { stop_2: '', 0: 'x' })
const result26 = format('{0}:a{stop_2}$$', { 0: 0, stop_2: '' })
const result27 = format('a${_}$\n{length}::', { _: 0, length: 5 })
const result28 = format('aa{n} {0}\n:{_}', { n: '', 0: 'x', _: 0 })
const result29 = format(':${Name}:{length}', { Name: '', length: '' })
const result30 = format(':{length}:{_}$a{0}', { length: 'x', _: 5, 0: 5 })
const result31 = format('  {stop_2}\n${stop_2}: {stop_2}a:', { stop_2: 0 })
const result32 = format('\n{stop_2}{length}\n:', { stop_2: '', length: '' })
const result33 = format('a:{_}{n}\n\n{length}$:', { _: '', n: 5, length: 0 })
const result34 = format(' :{Name}${name} ${_} :', { Name: 5, name: 5, _: 'x' })
const result35 = format(' \n{stop_2}{stop_2}{Name}a:', { stop_2: 5, Name: '' })
const result36 = format(':\n{name}{0}:${length}:', { name: 5, 0: 0, length: 0 })
const result37 = format('a{name}a {stop_2}a{stop_2}\n', { name: '', stop_2: '' })
const result38 = format('a{stop_2}{_}\na{name}a$', { stop_2: '', _: 5, name: 5 })
const result39 = format('{0}\n:{name} a{length}\n ', { 0: 5, name: '', length: 0 })
const result40 = format('$ {name}${stop_2}::{n}aa', { name: 'x', stop_2: 5, n: 'x' })
const result41 = format('$\n{_}::{stop_2}aa{name}', { _: '', stop_2: 'x', name: 'x' })
const result42 = format('{a}{b}a{c}{d}{e}${f}${g}{h}${i}${j} ', { a: 5, b: 0, c: '', d: 5, e: 'x', f: 0, g: '', h: 5, i: '', j: '' })

// @ts-expect-error 1
format('{0}')
// @ts-expect-error 2
format('{_}')
// @ts-expect-error 3
format('{n}')
// @ts-expect-error 4
format(' {0}')
// @ts-expect-error 5
format(' {0}a')
// @ts-expect-error 6
format(':{n}{n}:')
// @ts-expect-error 7
format('', { a1: 5 })
// @ts-expect-error 8
format(' ', { a1: 5 })
// @ts-expect-error 9
format('${stop_2}\n:')
// @ts-expect-error 10
format(' $', { a1: 5 })
// @ts-expect-error 11
format('\n${0}:', {  })
// @ts-expect-error 12
format('\na{0}{0}\n{_}')
// @ts-expect-error 13
format('a {Name}', {  })
// @ts-expect-error 14
format('$a{0}\n{n}:{_}$')
// @ts-expect-error 15
format('{length}  {n}::')
// @ts-expect-error 16
format(':a{length}', {  })
// @ts-expect-error 17
format(':{name}{0}{_}:\n')
// @ts-expect-error 18
format('{_}: ', { _: {} })
// @ts-expect-error 19
format('{stop_2}\n', {  })
// @ts-expect-error 20
format(':', { minutes: 5 })
// @ts-expect-error 21
format('a {_}\n{stop_2}  ')
// @ts-expect-error 22
format('$\n{Name}\n\n{_}a\n')
// @ts-expect-error 23
format(':\n', { minutes: 5 })
// @ts-expect-error 24
format('a{Name}a:{stop_2}\n')
// @ts-expect-error 25
format('a:{n}a$', { n: true })
// @ts-expect-error 26
format('{0} :{0}{0}\n:', {  })
// @ts-expect-error 27
format('{n}', { n: 5, a1: 5 })
// @ts-expect-error 28
format('a{name}{name}$\n', {  })
// @ts-expect-error 29
format('a\n{n}\n:{length}{Name}')
// @ts-expect-error 30
format('a{_}$${_}$', { _: ['x'] })
// @ts-expect-error 31
format('{Name}:{0}', { Name: 'x' })
// @ts-expect-error 32
format('{_}${_}', { _: 'x', a1: 5 })
type Case33 = Expect<Equal<typeof result, string>>
// @ts-expect-error 34
format('{0} {name}a{name}$ ', { 0: 0 })
// @ts-expect-error 35
format('{length}\n {stop_2}::{name} $')
// @ts-expect-error 36
format('{name} \n{Name}', { name: '' })
// @ts-expect-error 37
format('{stop_2}a{Name}', { Name: '' })
type Case38 = Expect<Equal<typeof result2, string>>
type Case39 = Expect<Equal<typeof result3, string>>
type Case40 = Expect<Equal<typeof result4, string>>
// @ts-expect-error 41
format(' {length} ${length}${length}  ')
type Case42 = Expect<Equal<typeof result5, string>>
type Case43 = Expect<Equal<typeof result6, string>>
// @ts-expect-error 44
format('\n{n}{0}\n{0}', { n: ['x'], 0: 5 })
// @ts-expect-error 45
format('a:{name}a ', { name: 0, minutes: 5 })
// @ts-expect-error 46
format(' \n{0} a{Name}\n', { 0: 5, Name: 1n })
// @ts-expect-error 47
format(' {n}\n${_}{Name}\n:', { n: 0, _: '' })
// @ts-expect-error 48
format('::{0}aa{0}{n}', { 0: 5, n: 0, a1: 5 })
// @ts-expect-error 49
format('\n{n}{name}\na', { n: null, name: 'x' })
// @ts-expect-error 50
format(' :{_}{length}{name}\n', { _: 5, name: 0 })
// @ts-expect-error 51
format('a {0}$ {_} ${n}: ', { 0: 0, _: {}, n: 0 })
// @ts-expect-error 52
format('{name}:${n}:${Name}aa', { n: 5, Name: 5 })
// @ts-expect-error 53
format('\n{length} {_}{_}:a', { length: 'x', _: {} })
type Case54 = Expect<Equal<typeof result7, string>>
// @ts-expect-error 55
format('$:{stop_2}{_} ', { stop_2: 5, _: 'x', a1: 5 })
// @ts-expect-error 56
format(' \n{n}{stop_2}$$', { n: '', stop_2: 5, a1: 5 })
// @ts-expect-error 57
format(' {stop_2}{n}${0}', { stop_2: 0, n: 1n, 0: '' })
type Case58 = Expect<Equal<typeof result8, string>>
type Case59 = Expect<Equal<typeof result9, string>>
// @ts-expect-error 60
format('{name}{length}$:', { name: 0, length: undefined })
type Case61 = Expect<Equal<typeof result10, string>>
type Case62 = Expect<Equal<typeof result11, string>>
type Case63 = Expect<Equal<typeof result12, string>>
type Case64 = Expect<Equal<typeof result13, string>>
type Case65 = Expect<Equal<typeof result14, string>>
type Case66 = Expect<Equal<typeof result15, string>>
type Case67 = Expect<Equal<typeof result16, string>>
type Case68 = Expect<Equal<typeof result17, string>>
// @ts-expect-error 69
format(':${n}{0}{Name} ', { n: 'x', 0: 0, Name: '', minutes: 5 })
type Case70 = Expect<Equal<typeof result18, string>>
// @ts-expect-error 71
format('\n\n{_}{0}a\n{stop_2}', { _: '', 0: '', stop_2: undefined })
// @ts-expect-error 72
format('${Name} a{Name}$ {name}$a', { Name: 0, name: 5, minutes: 5 })
type Case73 = Expect<Equal<typeof result19, string>>
type Case74 = Expect<Equal<typeof result20, string>>
type Case75 = Expect<Equal<typeof result21, string>>
type Case76 = Expect<Equal<typeof result22, string>>
type Case77 = Expect<Equal<typeof result23, string>>
type Case78 = Expect<Equal<typeof result24, string>>
type Case79 = Expect<Equal<typeof result25, string>>
type Case80 = Expect<Equal<typeof result26, string>>
type Case81 = Expect<Equal<typeof result27, string>>
type Case82 = Expect<Equal<typeof result28, string>>
type Case83 = Expect<Equal<typeof result29, string>>
type Case84 = Expect<Equal<typeof result30, string>>
type Case85 = Expect<Equal<typeof result31, string>>
type Case86 = Expect<Equal<typeof result32, string>>
type Case87 = Expect<Equal<typeof result33, string>>
type Case88 = Expect<Equal<typeof result34, string>>
type Case89 = Expect<Equal<typeof result35, string>>
type Case90 = Expect<Equal<typeof result36, string>>
type Case91 = Expect<Equal<typeof result37, string>>
type Case92 = Expect<Equal<typeof result38, string>>
type Case93 = Expect<Equal<typeof result39, string>>
type Case94 = Expect<Equal<typeof result40, string>>
type Case95 = Expect<Equal<typeof result41, string>>
// @ts-expect-error 96
format(':{a}:\n{b}:{c}{d} {e}a{f}:{g}\n\n{h}  {i}{j}', { b: '', c: 'x', d: '', e: 5, f: 5, g: 0, h: 0, i: '', j: 5 })
type Case97 = Expect<Equal<typeof result42, string>>
