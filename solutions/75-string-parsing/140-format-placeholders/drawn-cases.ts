// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. ee706ee2758f
import type { Equal, Expect } from '@type-challenges/utils'
import { format } from './template'

const result = format('')
const result2 = format(' ')
const result3 = format('$')
const result4 = format('%')
const result5 = format(' $')
const result6 = format('% ')
const result7 = format('::')
const result8 = format('aa')
const result9 = format(':\\')
const result10 = format('\\:')
const result11 = format(':{_}\n', { _: 0 })
const result12 = format('{0}\\%', { 0: 5 })
const result13 = format('{0}a$', { 0: 'x' })
const result14 = format(' :{n} ', { n: 'x' })
const result15 = format('%\n{_}\\', { _: 0 })
const result16 = format('{_}%{_}', { _: '' })
const result17 = format('%${n}%:', { n: 'x' })
const result18 = format('a\n{Name} ', { Name: 5 })
const result19 = format('a{name}a ', { name: '' })
const result20 = format('{Name}\n', { Name: 'x' })
const result21 = format('${length}', { length: 'x' })
const result22 = format('%{stop_2}\\', { stop_2: 5 })
const result23 = format(':{0}a{0}{n}', { 0: '', n: 0 })
const result24 = format('a:{length} %', { length: '' })
const result25 = format('\\{name}%{name}%', { name: 0 })
const result26 = format('{_}a${Name}%', { _: 5, Name: 0 })
const result27 = format('${name}{_} a', { name: 5, _: 'x' })
const result28 = format('{name}{n}:\n{n}', { name: 5, n: 5 })
const result29 = format('%%{n}\n{name}$ ', { n: 5, name: '' })
const result30 = format('{Name}: {0}\\ ', { Name: 0, 0: 'x' })
const result31 = format(' \n{0}{length}:', { 0: 0, length: 0 })
const result32 = format('%{Name}{Name}a:{Name}:', { Name: '' })
const result33 = format('%{Name}{n}\n\n', { Name: '', n: 'x' })
const result34 = format('\\{stop_2}$%{_}a%', { stop_2: '', _: 0 })
const result35 = format('a {Name}${_}%a{_}a', { Name: 5, _: 'x' })
const result36 = format(' %{n}$${stop_2}\\\n', { n: 0, stop_2: 5 })
const result37 = format('%a{n}\\{0}$:{_}', { n: '', 0: 'x', _: 0 })
const result38 = format('\n{0}$a{n} {_}  ', { 0: 0, n: 'x', _: 5 })
const result39 = format('$ {0}\\{0} \\{name}%', { 0: 'x', name: '' })
const result40 = format('$${0}a%{_}:{name}', { 0: '', _: 0, name: 5 })
const result41 = format('{length}:%{stop_2}', { length: 0, stop_2: 0 })
const result42 = format('  {_}:{length}::{length}$', { _: 0, length: 0 })
const result43 = format('{stop_2}%\\{name}\\$', { stop_2: '', name: '' })
const result44 = format(' {length}a{_}% {0}', { length: 'x', _: 5, 0: 5 })
const result45 = format('{_}a\n{length}:{n} $', { _: 5, length: 0, n: '' })
const result46 = format(' %{stop_2}\\${stop_2}\\ {stop_2} :', { stop_2: 0 })
const result47 = format('\\{stop_2}{length}$\\', { stop_2: '', length: '' })
const result48 = format(' a{name}\\{length}{name}%%', { name: 5, length: 5 })
const result49 = format('\n {0}:\n{stop_2}\\:{stop_2}', { 0: '', stop_2: 0 })
const result50 = format('\n${_}{n}\\:{length}:a', { _: '', n: 5, length: 0 })
const result51 = format('a%{_}$%{stop_2}{0}\na', { _: 0, stop_2: 'x', 0: 'x' })
const result52 = format('$\n{Name}\\a{name} {0}', { Name: 0, name: 'x', 0: '' })
const result53 = format('%{_}%\n{0}\n:{name}\n\\', { _: 'x', 0: 'x', name: '' })
const result54 = format(':a{length}{Name} %{0}\n', { length: 5, Name: 5, 0: 5 })
const result55 = format('{0}%:{name}%a{length}%:', { 0: 5, name: '', length: 0 })
const result56 = format('{_}{length} ${name}:$', { _: '', length: 'x', name: 0 })
const result57 = format('\n{stop_2}a\\{Name}$ {Name}\n:', { stop_2: 0, Name: 'x' })
const result58 = format('\n%{n}\n%{stop_2} :{Name}\n', { n: 0, stop_2: 0, Name: 5 })
const result59 = format('{stop_2}\n${name}\n{Name}%$', { stop_2: 'x', name: '', Name: 'x' })
const result60 = format('{a}{b} {c}{d}{e}:{f}a{g}{h}\\{i}:{j}a', { a: 5, b: 0, c: '', d: 5, e: 'x', f: 0, g: '', h: 5, i: '', j: '' })

// @ts-expect-error 1
format('{0}')
// @ts-expect-error 2
format('{_}')
// @ts-expect-error 3
format('{n}')
// @ts-expect-error 4
format('${0}')
// @ts-expect-error 5
format('{_}\\%')
// @ts-expect-error 6
format('${stop_2}:')
// @ts-expect-error 7
format('', { a1: 5 })
// @ts-expect-error 8
format(' ', { a1: 5 })
// @ts-expect-error 9
format('%\n{_}% {_}a')
// @ts-expect-error 10
format('%%{length}{_}')
// @ts-expect-error 11
format('%{0}%{length}')
// @ts-expect-error 12
format('%{Name}', {  })
// @ts-expect-error 13
format('$\n{_}:$', {  })
// @ts-expect-error 14
format('a\n', { a1: 5 })
// @ts-expect-error 15
format('{Name}\n%{0}$a')
// @ts-expect-error 16
format(' $', { NAME: 5 })
// @ts-expect-error 17
format('${name}{0}{_}a$')
// @ts-expect-error 18
format('%a', { NAME: 5 })
// @ts-expect-error 19
format(':{n}{n}\n', {  })
// @ts-expect-error 20
format('\\{n}$${stop_2}')
// @ts-expect-error 21
format('{length}::{n}: ')
// @ts-expect-error 22
format(' \\', { NAME: 5 })
// @ts-expect-error 23
format('\n${0}\\{n}a{_}%')
// @ts-expect-error 24
format(':', { minutes: 5 })
// @ts-expect-error 25
format('::{Name}a\\{_}\n$')
// @ts-expect-error 26
format(':\n{name}\n', {  })
// @ts-expect-error 27
format('{stop_2}\n:', {  })
// @ts-expect-error 28
format(':%', { minutes: 5 })
// @ts-expect-error 29
format('\\:{length}:', {  })
// @ts-expect-error 30
format('a {name}{name}\\\\')
// @ts-expect-error 31
format('  {0}$', { 0: ['x'] })
// @ts-expect-error 32
format('$%{n}:a', { n: null })
// @ts-expect-error 33
format(' %{stop_2} \n{n}{n}%$')
// @ts-expect-error 34
format('%{_}', { _: 5, a1: 5 })
// @ts-expect-error 35
format('{0}%\\{0}{0}\n\n', {  })
// @ts-expect-error 36
format('$${_}\\${Name}a{name}$:')
// @ts-expect-error 37
format('aa{_}{_}$:', { _: true })
// @ts-expect-error 38
format('${n}% ', { n: '', a1: 5 })
// @ts-expect-error 39
format('\\{_}\n{0}{0} ', { _: 0 })
// @ts-expect-error 40
format('%{stop_2}a{Name}a{Name}$ ')
// @ts-expect-error 41
format(':{0}%${name} :{length}\\:')
// @ts-expect-error 42
format('a%{n}: {Name}  ', { n: 'x' })
type Case43 = Expect<Equal<typeof result, string>>
// @ts-expect-error 44
format('{length}$\\{stop_2}a:{name} %')
type Case45 = Expect<Equal<typeof result2, string>>
type Case46 = Expect<Equal<typeof result3, string>>
type Case47 = Expect<Equal<typeof result4, string>>
type Case48 = Expect<Equal<typeof result5, string>>
type Case49 = Expect<Equal<typeof result6, string>>
type Case50 = Expect<Equal<typeof result7, string>>
type Case51 = Expect<Equal<typeof result8, string>>
// @ts-expect-error 52
format(' {length}a${length}\\{length}%%')
// @ts-expect-error 53
format('%{n}{0}a{0}', { n: ['x'], 0: 5 })
type Case54 = Expect<Equal<typeof result9, string>>
type Case55 = Expect<Equal<typeof result10, string>>
// @ts-expect-error 56
format(' a{stop_2}\\%{length}a\n{stop_2}')
// @ts-expect-error 57
format('{_}:{Name}%', { _: '', Name: {} })
// @ts-expect-error 58
format('a${_}{stop_2}{_}\\$', { stop_2: 0 })
// @ts-expect-error 59
format(' %{Name}{Name}$', { Name: 0, a1: 5 })
// @ts-expect-error 60
format('\n{n}aa{_}{Name}:\\', { n: 0, _: '' })
// @ts-expect-error 61
format(' :{0}\n\\{0}{n}', { 0: 5, n: 0, a1: 5 })
// @ts-expect-error 62
format('%{stop_2}  {0}%:', { stop_2: '', 0: {} })
// @ts-expect-error 63
format('{_}{stop_2}a\n{stop_2}a', { stop_2: 'x' })
// @ts-expect-error 64
format('a{name}a{length}\\ {name}$\\', { name: 5 })
// @ts-expect-error 65
format('\\a{length} {0}$\\', { length: 'x', 0: 1n })
// @ts-expect-error 66
format('\n\n{0}a {_}% {n}\\\n', { 0: 0, _: {}, n: 0 })
// @ts-expect-error 67
format('{length}%\\{Name} ', { length: 1n, Name: '' })
type Case68 = Expect<Equal<typeof result11, string>>
type Case69 = Expect<Equal<typeof result12, string>>
// @ts-expect-error 70
format('{_}{Name}${length}', { Name: 'x', length: '' })
type Case71 = Expect<Equal<typeof result13, string>>
// @ts-expect-error 72
format(':{_}{name}\n', { _: 'x', name: '', minutes: 5 })
type Case73 = Expect<Equal<typeof result14, string>>
type Case74 = Expect<Equal<typeof result15, string>>
type Case75 = Expect<Equal<typeof result16, string>>
// @ts-expect-error 76
format(':${_}:%{stop_2}\n ', { _: '', stop_2: 0, a1: 5 })
type Case77 = Expect<Equal<typeof result17, string>>
type Case78 = Expect<Equal<typeof result18, string>>
type Case79 = Expect<Equal<typeof result19, string>>
type Case80 = Expect<Equal<typeof result20, string>>
// @ts-expect-error 81
format(':a{n}{0}{Name}:', { n: 'x', 0: 0, Name: '', NAME: 5 })
// @ts-expect-error 82
format(' {Name}\n{n}\n${name} a', { Name: 5, n: '', name: 1n })
type Case83 = Expect<Equal<typeof result21, string>>
type Case84 = Expect<Equal<typeof result22, string>>
// @ts-expect-error 85
format('\n%{length} \n{name}{stop_2}%', { length: 5, name: 'x' })
type Case86 = Expect<Equal<typeof result23, string>>
type Case87 = Expect<Equal<typeof result24, string>>
type Case88 = Expect<Equal<typeof result25, string>>
// @ts-expect-error 89
format(' {Name}a {Name}%a{name} :', { Name: 0, name: 5, minutes: 5 })
type Case90 = Expect<Equal<typeof result26, string>>
type Case91 = Expect<Equal<typeof result27, string>>
// @ts-expect-error 92
format('$a{n}$%{Name}{stop_2}', { n: 5, Name: 0, stop_2: 'x', NAME: 5 })
type Case93 = Expect<Equal<typeof result28, string>>
// @ts-expect-error 94
format('$ {Name}:{stop_2}$:{_}$', { Name: undefined, stop_2: 'x', _: 0 })
type Case95 = Expect<Equal<typeof result29, string>>
type Case96 = Expect<Equal<typeof result30, string>>
type Case97 = Expect<Equal<typeof result31, string>>
type Case98 = Expect<Equal<typeof result32, string>>
type Case99 = Expect<Equal<typeof result33, string>>
type Case100 = Expect<Equal<typeof result34, string>>
type Case101 = Expect<Equal<typeof result35, string>>
type Case102 = Expect<Equal<typeof result36, string>>
type Case103 = Expect<Equal<typeof result37, string>>
type Case104 = Expect<Equal<typeof result38, string>>
// @ts-expect-error 105
format('%:{name} ${n}\na{length}$:', { name: 5, n: '', length: 0, minutes: 5 })
type Case106 = Expect<Equal<typeof result39, string>>
type Case107 = Expect<Equal<typeof result40, string>>
type Case108 = Expect<Equal<typeof result41, string>>
type Case109 = Expect<Equal<typeof result42, string>>
type Case110 = Expect<Equal<typeof result43, string>>
type Case111 = Expect<Equal<typeof result44, string>>
type Case112 = Expect<Equal<typeof result45, string>>
type Case113 = Expect<Equal<typeof result46, string>>
type Case114 = Expect<Equal<typeof result47, string>>
type Case115 = Expect<Equal<typeof result48, string>>
type Case116 = Expect<Equal<typeof result49, string>>
type Case117 = Expect<Equal<typeof result50, string>>
type Case118 = Expect<Equal<typeof result51, string>>
type Case119 = Expect<Equal<typeof result52, string>>
type Case120 = Expect<Equal<typeof result53, string>>
type Case121 = Expect<Equal<typeof result54, string>>
type Case122 = Expect<Equal<typeof result55, string>>
type Case123 = Expect<Equal<typeof result56, string>>
type Case124 = Expect<Equal<typeof result57, string>>
type Case125 = Expect<Equal<typeof result58, string>>
type Case126 = Expect<Equal<typeof result59, string>>
// @ts-expect-error 127
format('%{a} :{b}${c}{d}%{e} {f}a{g}a\\{h}\\a{i}{j}', { b: '', c: 'x', d: '', e: 5, f: 5, g: 0, h: 0, i: '', j: 5 })
type Case128 = Expect<Equal<typeof result60, string>>
