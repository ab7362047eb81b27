// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 1103652451b9
import type { Equal, Expect } from '@type-challenges/utils'
import { format } from './template'

const result = format('')
const result2 = format(' ')
const result3 = format('$')
const result4 = format('%')
const result5 = format(':')
const result6 = format('a')
const result7 = format(' a')
const result8 = format('\\')
const result9 = format('\n')
const result10 = format('{_}\n', { _: 5 })
const result11 = format(' ${_}', { _: 'x' })
const result12 = format(':a{0}::', { 0: 5 })
const result13 = format('{n} :', { n: 'x' })
const result14 = format(' \n{n} \\', { n: '' })
const result15 = format('\\{name}', { name: 0 })
const result16 = format('\n%{n}${n}aa', { n: 0 })
const result17 = format('\n{0}{0}:\n', { 0: 'x' })
const result18 = format('a\n{Name} ', { Name: 5 })
const result19 = format('a{Name}a', { Name: 'x' })
const result20 = format('{stop_2}:', { stop_2: 0 })
const result21 = format('${_}%%{0}:', { _: 0, 0: '' })
const result22 = format('%{length}%\n', { length: '' })
const result23 = format(':{0}a{0}{n}', { 0: '', n: 0 })
const result24 = format('a:{length} %', { length: '' })
const result25 = format('\\{name}%{name}%', { name: 0 })
const result26 = format('{_}a${Name}%', { _: 5, Name: 0 })
const result27 = format(' :{name}%{0}%$', { name: 0, 0: 5 })
const result28 = format(' {Name}a{n}$\\', { Name: 5, n: '' })
const result29 = format('%%{n}\n{name}$ ', { n: 5, name: '' })
const result30 = format('{Name}: {0}\\ ', { Name: 0, 0: 'x' })
const result31 = format('%{Name}{Name}a:{Name}:', { Name: '' })
const result32 = format('\\\\{Name}\n{_}\\a', { Name: 5, _: 0 })
const result33 = format('{length} {n}\n:', { length: '', n: '' })
const result34 = format('$%{length}{_}$ {_}', { length: 5, _: 5 })
const result35 = format(':%{name}%{Name}:$', { name: 0, Name: 5 })
const result36 = format(' %{n}$${stop_2}\\\n', { n: 0, stop_2: 5 })
const result37 = format('$\n{_}a{stop_2} $', { _: 'x', stop_2: 5 })
const result38 = format('%a{n}\\{0}$:{_}', { n: '', 0: 'x', _: 0 })
const result39 = format('\n{0}$a{n} {_}  ', { 0: 0, n: 'x', _: 5 })
const result40 = format('{Name}\n {name}\\:', { Name: 5, name: '' })
const result41 = format('$ {0}\\{0} \\{name}%', { 0: 'x', name: '' })
const result42 = format('{stop_2}{stop_2}{_}$$', { stop_2: 5, _: 5 })
const result43 = format('  {_}:{length}::{length}$', { _: 0, length: 0 })
const result44 = format(' {Name}a%{stop_2}:\\', { Name: 'x', stop_2: 5 })
const result45 = format('{stop_2}%\\{name}\\$', { stop_2: '', name: '' })
const result46 = format('::{_}{0}%{length}', { _: '', 0: '', length: '' })
const result47 = format('{n}%${stop_2}\\{0}', { n: 5, stop_2: 'x', 0: 0 })
const result48 = format('\\%{_}a\\{name}\n{n}%', { _: '', name: 0, n: 'x' })
const result49 = format(' a{name}\\{length}{name}%%', { name: 5, length: 5 })
const result50 = format('\n${_}{n}\\:{length}:a', { _: '', n: 5, length: 0 })
const result51 = format(':{name}{stop_2}\\a{name}%a', { name: '', stop_2: '' })
const result52 = format('\na{length}\n\n{length}:{0}:%', { length: 'x', 0: 'x' })
const result53 = format('{0}%:{name}%a{length}%:', { 0: 5, name: '', length: 0 })
const result54 = format('\\{stop_2}{_}\n:{name}$%', { stop_2: '', _: 5, name: 5 })
const result55 = format('a{_}\n\n{stop_2}% {Name}\n\\', { _: 'x', stop_2: 5, Name: 'x' })
const result56 = format('{stop_2}a {length}%{Name}\n', { stop_2: 0, length: 'x', Name: 0 })
const result57 = format('{a}{b} {c}{d}{e}:{f}a{g}{h}\\{i}:{j}a', { a: 5, b: 0, c: '', d: 5, e: 'x', f: 0, g: '', h: 5, i: '', j: '' })

// @ts-expect-error 1
format('{0}')
// @ts-expect-error 2
format('{_}')
// @ts-expect-error 3
format('{n}')
// @ts-expect-error 4
format('%{0}')
// @ts-expect-error 5
format(':${n}\\a')
// @ts-expect-error 6
format(' a{length}')
// @ts-expect-error 7
format('', { a1: 5 })
// @ts-expect-error 8
format(' ', { a1: 5 })
// @ts-expect-error 9
format('%\n{_}% {_}a')
// @ts-expect-error 10
format(':', { a1: 5 })
// @ts-expect-error 11
format('{length}a{0}')
// @ts-expect-error 12
format(' \n{name}{0}%')
// @ts-expect-error 13
format('', { NAME: 5 })
// @ts-expect-error 14
format('\\${0}{0} {_}')
// @ts-expect-error 15
format('a:{n}{stop_2}')
// @ts-expect-error 16
format(' %{Name}', {  })
// @ts-expect-error 17
format('a\n', { a1: 5 })
// @ts-expect-error 18
format('{Name}\n%{0}$a')
// @ts-expect-error 19
format('$$', { NAME: 5 })
// @ts-expect-error 20
format('%a', { NAME: 5 })
// @ts-expect-error 21
format(':{n}{n}\n', {  })
// @ts-expect-error 22
format('a {name}%', {  })
// @ts-expect-error 23
format('{length}::{n}: ')
// @ts-expect-error 24
format(' \\', { NAME: 5 })
// @ts-expect-error 25
format('$\n{length}:{_}$')
// @ts-expect-error 26
format('', { minutes: 5 })
// @ts-expect-error 27
format('\n${0}\\{n}a{_}%')
// @ts-expect-error 28
format('::{Name}a\\{_}\n$')
// @ts-expect-error 29
format(':\n{name}\n', {  })
// @ts-expect-error 30
format('{stop_2}\n:', {  })
// @ts-expect-error 31
format(':%', { minutes: 5 })
// @ts-expect-error 32
format('a${stop_2}{Name} %')
// @ts-expect-error 33
format('a%', { minutes: 5 })
// @ts-expect-error 34
format('{0}{name}', { 0: 5 })
// @ts-expect-error 35
format('  {0}$', { 0: ['x'] })
// @ts-expect-error 36
format('$%{n}:a', { n: null })
// @ts-expect-error 37
format('${Name}\\%{stop_2}\\')
// @ts-expect-error 38
format(':{n}a{name}{stop_2}:')
// @ts-expect-error 39
format('%{name}{name}a{Name}:')
// @ts-expect-error 40
format('\\\\{n}a', { n: true })
// @ts-expect-error 41
format('${_}{0} \n', { _: 'x' })
// @ts-expect-error 42
format('{0}%\\{0}{0}\n\n', {  })
// @ts-expect-error 43
format('aa{_}{_}$:', { _: true })
// @ts-expect-error 44
format(':{0}%${name} :{length}\\:')
// @ts-expect-error 45
format('\\{_}::', { _: 5, NAME: 5 })
type Case46 = Expect<Equal<typeof result, string>>
// @ts-expect-error 47
format('{_}:{name}%%{_}\\', { _: 'x' })
type Case48 = Expect<Equal<typeof result2, string>>
type Case49 = Expect<Equal<typeof result3, string>>
type Case50 = Expect<Equal<typeof result4, string>>
type Case51 = Expect<Equal<typeof result5, string>>
type Case52 = Expect<Equal<typeof result6, string>>
type Case53 = Expect<Equal<typeof result7, string>>
type Case54 = Expect<Equal<typeof result8, string>>
type Case55 = Expect<Equal<typeof result9, string>>
// @ts-expect-error 56
format(' {length}a${length}\\{length}%%')
// @ts-expect-error 57
format('%{n}{0}a{0}', { n: ['x'], 0: 5 })
// @ts-expect-error 58
format('%:{stop_2}', { stop_2: 0, a1: 5 })
// @ts-expect-error 59
format('{0}${stop_2}', { 0: '', stop_2: null })
// @ts-expect-error 60
format(' :{0}\n\\{0}{n}', { 0: 5, n: 0, a1: 5 })
// @ts-expect-error 61
format('%{stop_2}  {0}%:', { stop_2: '', 0: {} })
// @ts-expect-error 62
format('a{name}a{length}\\ {name}$\\', { name: 5 })
// @ts-expect-error 63
format('{stop_2} {name} ', { stop_2: {}, name: 5 })
// @ts-expect-error 64
format('{0}:\n{Name}a{length}:$', { 0: 0, Name: 0 })
type Case65 = Expect<Equal<typeof result10, string>>
// @ts-expect-error 66
format('{length}%\\{Name} ', { length: 1n, Name: '' })
type Case67 = Expect<Equal<typeof result11, string>>
type Case68 = Expect<Equal<typeof result12, string>>
type Case69 = Expect<Equal<typeof result13, string>>
// @ts-expect-error 70
format('$ {stop_2}%\\{stop_2}$ ', { stop_2: 0, NAME: 5 })
// @ts-expect-error 71
format('$:{stop_2}%{n}%\n{length}$', { stop_2: 0, n: 5 })
// @ts-expect-error 72
format('\\{_}a:{Name}\\', { _: '', Name: 0, minutes: 5 })
type Case73 = Expect<Equal<typeof result14, string>>
type Case74 = Expect<Equal<typeof result15, string>>
type Case75 = Expect<Equal<typeof result16, string>>
type Case76 = Expect<Equal<typeof result17, string>>
type Case77 = Expect<Equal<typeof result18, string>>
type Case78 = Expect<Equal<typeof result19, string>>
// @ts-expect-error 79
format(':a{n}{0}{Name}:', { n: 'x', 0: 0, Name: '', NAME: 5 })
type Case80 = Expect<Equal<typeof result20, string>>
// @ts-expect-error 81
format(' {Name}\n{n}\n${name} a', { Name: 5, n: '', name: 1n })
// @ts-expect-error 82
format('%${0} ${length}\n{0} ', { 0: 0, length: 5, minutes: 5 })
type Case83 = Expect<Equal<typeof result21, string>>
type Case84 = Expect<Equal<typeof result22, string>>
type Case85 = Expect<Equal<typeof result23, string>>
type Case86 = Expect<Equal<typeof result24, string>>
// @ts-expect-error 87
format(' ${name}{_}  {Name} ', { name: 'x', _: 5, Name: 5, a1: 5 })
type Case88 = Expect<Equal<typeof result25, string>>
// @ts-expect-error 89
format('${length}:%{n}:\\{0}%$', { length: '', n: 5, 0: undefined })
// @ts-expect-error 90
format(' {Name}a {Name}%a{name} :', { Name: 0, name: 5, minutes: 5 })
type Case91 = Expect<Equal<typeof result26, string>>
// @ts-expect-error 92
format('\\\n{stop_2}%{_}\n {n}a\\', { stop_2: 0, _: 'x', n: 0, a1: 5 })
type Case93 = Expect<Equal<typeof result27, string>>
// @ts-expect-error 94
format('$a{n}$%{Name}{stop_2}', { n: 5, Name: 0, stop_2: 'x', NAME: 5 })
type Case95 = Expect<Equal<typeof result28, string>>
// @ts-expect-error 96
format(' \n{length}%{stop_2}$${length}\\', { length: 'x', stop_2: null })
type Case97 = Expect<Equal<typeof result29, string>>
type Case98 = Expect<Equal<typeof result30, string>>
type Case99 = Expect<Equal<typeof result31, string>>
type Case100 = Expect<Equal<typeof result32, string>>
type Case101 = Expect<Equal<typeof result33, string>>
type Case102 = Expect<Equal<typeof result34, string>>
type Case103 = Expect<Equal<typeof result35, string>>
type Case104 = Expect<Equal<typeof result36, string>>
type Case105 = Expect<Equal<typeof result37, string>>
type Case106 = Expect<Equal<typeof result38, string>>
type Case107 = Expect<Equal<typeof result39, string>>
type Case108 = Expect<Equal<typeof result40, string>>
type Case109 = Expect<Equal<typeof result41, string>>
type Case110 = Expect<Equal<typeof result42, string>>
type Case111 = Expect<Equal<typeof result43, string>>
type Case112 = Expect<Equal<typeof result44, string>>
type Case113 = Expect<Equal<typeof result45, string>>
type Case114 = Expect<Equal<typeof result46, string>>
type Case115 = Expect<Equal<typeof result47, string>>
type Case116 = Expect<Equal<typeof result48, string>>
type Case117 = Expect<Equal<typeof result49, string>>
type Case118 = Expect<Equal<typeof result50, string>>
type Case119 = Expect<Equal<typeof result51, string>>
type Case120 = Expect<Equal<typeof result52, string>>
type Case121 = Expect<Equal<typeof result53, string>>
type Case122 = Expect<Equal<typeof result54, string>>
type Case123 = Expect<Equal<typeof result55, string>>
type Case124 = Expect<Equal<typeof result56, string>>
// @ts-expect-error 125
format('%{a} :{b}${c}{d}%{e} {f}a{g}a\\{h}\\a{i}{j}', { b: '', c: 'x', d: '', e: 5, f: 5, g: 0, h: 0, i: '', j: 5 })
type Case126 = Expect<Equal<typeof result57, string>>
