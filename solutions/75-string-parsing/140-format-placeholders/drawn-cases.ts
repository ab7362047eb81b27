// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. ee27b7306858
import type { Equal, Expect } from '@type-challenges/utils'
import { format } from './template'

const result = format('')
const result2 = format(' ')
const result3 = format('$')
const result4 = format(':')
const result5 = format('  ')
const result6 = format(' $')
const result7 = format('$ ')
const result8 = format('$a')
const result9 = format(':a')
const result10 = format(' \n')
const result11 = format('\n$')
const result12 = format('{_}a', { _: 5 })
const result13 = format('a {_}', { _: 0 })
const result14 = format('{0}:', { 0: 'x' })
const result15 = format(' {n}\n ', { n: '' })
const result16 = format('{n}\n\n', { n: 'x' })
const result17 = format('{Name}$', { Name: 5 })
const result18 = format(':{0}{0}:$', { 0: 'x' })
const result19 = format('{name}$', { name: '' })
const result20 = format('$:{n}:{n}:\n', { n: 0 })
const result21 = format('$${stop_2}', { stop_2: '' })
const result22 = format(':${length}', { length: 'x' })
const result23 = format('{0}{0}${n}$', { 0: 0, n: 0 })
const result24 = format('::{stop_2}: ', { stop_2: 'x' })
const result25 = format('a{name}{name}\n:', { name: '' })
const result26 = format('${0}\n {_}{_}$ ', { 0: 0, _: 5 })
const result27 = format('a{Name}{_}: ', { Name: 0, _: 5 })
const result28 = format('{length}{length}a', { length: 5 })
const result29 = format(':{Name} {n}$ ', { Name: 5, n: '' })
const result30 = format('\n{0}a{Name}', { 0: 0, Name: 'x' })
const result31 = format('{name}{n}::{n}', { name: 5, n: 5 })
const result32 = format('{Name}$ {0} $', { Name: 5, 0: 'x' })
const result33 = format('{n}{n}{Name}a', { n: 'x', Name: '' })
const result34 = format('$\n{_}a${Name}\n', { _: 0, Name: '' })
const result35 = format('a{Name}{Name}  {Name}a', { Name: '' })
const result36 = format('{0}:a{stop_2}$$', { 0: 0, stop_2: '' })
const result37 = format('{stop_2}:{_}$\n', { stop_2: '', _: 5 })
const result38 = format('a${_}$\n{length}::', { _: 0, length: 5 })
const result39 = format(' a{n}\n {stop_2} \n', { n: 0, stop_2: 5 })
const result40 = format('aa{n} {0}\n:{_}', { n: '', 0: 'x', _: 0 })
const result41 = format(':{0}\n:{n}a{_} \n', { 0: 0, n: 'x', _: 5 })
const result42 = format(': {name}a:{Name}\n', { name: 5, Name: 'x' })
const result43 = format('a{name} a{length} ', { name: 5, length: '' })
const result44 = format('{length}a\n{stop_2}', { length: 0, stop_2: 0 })
const result45 = format(':{length}:{_}$a{0}', { length: 'x', _: 5, 0: 5 })
const result46 = format(':{Name}\n:{0}a{name}a', { Name: '', 0: 0, name: 5 })
const result47 = format('a:{_}{n}\n\n{length}$:', { _: '', n: 5, length: 0 })
const result48 = format('a{Name}a${stop_2}{Name}', { Name: 'x', stop_2: 'x' })
const result49 = format(' :{Name}${name} ${_} :', { Name: 5, name: 5, _: 'x' })
const result50 = format('\na{_}: {stop_2}{0} a', { _: 0, stop_2: 'x', 0: 'x' })
const result51 = format(':\n{name}{0}:${length}:', { name: 5, 0: 0, length: 0 })
const result52 = format(':\n{stop_2} {n}{name}', { stop_2: 'x', n: 5, name: 0 })
const result53 = format('a{_}{stop_2}:{name}\n', { _: '', stop_2: 5, name: 'x' })
const result54 = format('a{name}a {stop_2}a{stop_2}\n', { name: '', stop_2: '' })
const result55 = format('a{stop_2}{_}\na{name}a$', { stop_2: '', _: 5, name: 5 })
const result56 = format('{Name}:{length}a{name}', { Name: '', length: '', name: '' })
const result57 = format('a\n{stop_2}${length}$:{Name} ', { stop_2: '', length: '', Name: '' })
const result58 = format('{a}{b}a{c}{d}{e}${f}${g}{h}${i}${j} ', { a: 5, b: 0, c: '', d: 5, e: 'x', f: 0, g: '', h: 5, i: '', j: '' })

// @ts-expect-error 1
format('{0}')
// @ts-expect-error 2
format('{_}')
// @ts-expect-error 3
format('{n}')
// @ts-expect-error 4
format(' {0}')
// @ts-expect-error 5
format(':{Name}')
// @ts-expect-error 6
format('{name} \n')
// @ts-expect-error 7
format('$ {stop_2}:')
// @ts-expect-error 8
format('', { a1: 5 })
// @ts-expect-error 9
format(':a{_} :{_}:')
// @ts-expect-error 10
format(' ', { a1: 5 })
// @ts-expect-error 11
format('$', { a1: 5 })
// @ts-expect-error 12
format('\n{stop_2}{0}')
// @ts-expect-error 13
format('\n$', { a1: 5 })
// @ts-expect-error 14
format('a {Name}', {  })
// @ts-expect-error 15
format(' {n}{n}\n', {  })
// @ts-expect-error 16
format('$a{0}\n{n}:{_}$')
// @ts-expect-error 17
format('{length}  {n}::')
// @ts-expect-error 18
format('{stop_2}$', {  })
// @ts-expect-error 19
format(':{0}a{length}{0}')
// @ts-expect-error 20
format(':{name}{0}{_}:\n')
// @ts-expect-error 21
format('a:{_}a\n{length}')
// @ts-expect-error 22
format('{_}: ', { _: {} })
// @ts-expect-error 23
format(' {_}${n}\n:{_}$\n')
// @ts-expect-error 24
format(':', { minutes: 5 })
// @ts-expect-error 25
format('a', { minutes: 5 })
// @ts-expect-error 26
format('  ', { minutes: 5 })
// @ts-expect-error 27
format(' ${stop_2}{length}')
// @ts-expect-error 28
format('$${stop_2}{Name}$ ')
// @ts-expect-error 29
format(':\n', { minutes: 5 })
// @ts-expect-error 30
format('a{Name}a:{stop_2}\n')
// @ts-expect-error 31
format('{0}{name}', { 0: 5 })
// @ts-expect-error 32
format('{Name}\n{Name}{0}$ ')
// @ts-expect-error 33
format('{0} :{0}{0}\n:', {  })
// @ts-expect-error 34
format(' :{n}', { n: 0, a1: 5 })
// @ts-expect-error 35
format('a\n{n}\n:{length}{Name}')
// @ts-expect-error 36
format(' \n{_}a\n{Name} {name} $')
// @ts-expect-error 37
format('a{_}$${_}$', { _: ['x'] })
// @ts-expect-error 38
format('\n{stop_2}:{stop_2}', {  })
// @ts-expect-error 39
format('a{0}::{name}\na{length}$a')
// @ts-expect-error 40
format('{_}${_}', { _: 'x', a1: 5 })
type Case41 = Expect<Equal<typeof result, string>>
// @ts-expect-error 42
format('{0} {name}a{name}$ ', { 0: 0 })
// @ts-expect-error 43
format('{_} {name}\n {_}:', { _: 'x' })
// @ts-expect-error 44
format('{name} \n{Name}', { name: '' })
type Case45 = Expect<Equal<typeof result2, string>>
type Case46 = Expect<Equal<typeof result3, string>>
type Case47 = Expect<Equal<typeof result4, string>>
// @ts-expect-error 48
format(' {length} ${length}${length}  ')
// @ts-expect-error 49
format('$:{0}\n ', { 0: 5, minutes: 5 })
// @ts-expect-error 50
format('{length}\n\n', { length: true })
type Case51 = Expect<Equal<typeof result5, string>>
type Case52 = Expect<Equal<typeof result6, string>>
type Case53 = Expect<Equal<typeof result7, string>>
type Case54 = Expect<Equal<typeof result8, string>>
type Case55 = Expect<Equal<typeof result9, string>>
type Case56 = Expect<Equal<typeof result10, string>>
type Case57 = Expect<Equal<typeof result11, string>>
// @ts-expect-error 58
format(': {stop_2}', { stop_2: 0, a1: 5 })
// @ts-expect-error 59
format(':{name}:$', { name: 5, minutes: 5 })
// @ts-expect-error 60
format(' {n}\n${_}{Name}\n:', { n: 0, _: '' })
// @ts-expect-error 61
format('${Name}a\n{_}a', { Name: 0, _: null })
// @ts-expect-error 62
format('::{0}aa{0}{n}', { 0: 5, n: 0, a1: 5 })
// @ts-expect-error 63
format('{_}${0}', { _: 0, 0: '', minutes: 5 })
// @ts-expect-error 64
format('{length}{_}\n', { length: 1n, _: '' })
// @ts-expect-error 65
format('{0}a{stop_2}', { 0: ['x'], stop_2: 0 })
// @ts-expect-error 66
format('a {0}$ {_} ${n}: ', { 0: 0, _: {}, n: 0 })
// @ts-expect-error 67
format('\n:{stop_2} :', { stop_2: 'x', minutes: 5 })
type Case68 = Expect<Equal<typeof result12, string>>
type Case69 = Expect<Equal<typeof result13, string>>
type Case70 = Expect<Equal<typeof result14, string>>
// @ts-expect-error 71
format(' \n{n}{stop_2}$$', { n: '', stop_2: 5, a1: 5 })
type Case72 = Expect<Equal<typeof result15, string>>
type Case73 = Expect<Equal<typeof result16, string>>
type Case74 = Expect<Equal<typeof result17, string>>
type Case75 = Expect<Equal<typeof result18, string>>
type Case76 = Expect<Equal<typeof result19, string>>
type Case77 = Expect<Equal<typeof result20, string>>
// @ts-expect-error 78
format(':{Name} {n}a {name}a$', { Name: 5, n: '', name: 1n })
// @ts-expect-error 79
format('$\n{_}{_}  {stop_2}\n', { _: undefined, stop_2: 'x' })
// @ts-expect-error 80
format('a${stop_2}\n{n}  ', { stop_2: 0, n: 'x', minutes: 5 })
// @ts-expect-error 81
format('$\n{length}::{name}{stop_2}a', { length: 5, name: 'x' })
type Case82 = Expect<Equal<typeof result21, string>>
// @ts-expect-error 83
format(':${n}{0}{Name} ', { n: 'x', 0: 0, Name: '', minutes: 5 })
type Case84 = Expect<Equal<typeof result22, string>>
type Case85 = Expect<Equal<typeof result23, string>>
type Case86 = Expect<Equal<typeof result24, string>>
type Case87 = Expect<Equal<typeof result25, string>>
type Case88 = Expect<Equal<typeof result26, string>>
type Case89 = Expect<Equal<typeof result27, string>>
type Case90 = Expect<Equal<typeof result28, string>>
type Case91 = Expect<Equal<typeof result29, string>>
type Case92 = Expect<Equal<typeof result30, string>>
type Case93 = Expect<Equal<typeof result31, string>>
type Case94 = Expect<Equal<typeof result32, string>>
type Case95 = Expect<Equal<typeof result33, string>>
// @ts-expect-error 96
format(' a{stop_2}\n{_}$a{n}:\n', { stop_2: 0, _: 'x', n: 0, minutes: 5 })
type Case97 = Expect<Equal<typeof result34, string>>
type Case98 = Expect<Equal<typeof result35, string>>
type Case99 = Expect<Equal<typeof result36, string>>
type Case100 = Expect<Equal<typeof result37, string>>
// @ts-expect-error 101
format('\n:{name}aa{n}{Name} a', { name: '', n: 'x', Name: 'x', minutes: 5 })
type Case102 = Expect<Equal<typeof result38, string>>
// @ts-expect-error 103
format('{stop_2}{name}{length}', { stop_2: 'x', name: 5, length: 'x', a1: 5 })
type Case104 = Expect<Equal<typeof result39, string>>
type Case105 = Expect<Equal<typeof result40, string>>
type Case106 = Expect<Equal<typeof result41, string>>
type Case107 = Expect<Equal<typeof result42, string>>
type Case108 = Expect<Equal<typeof result43, string>>
// @ts-expect-error 109
format('${name}:${Name}$ {length}$:', { name: '', Name: 0, length: 0, minutes: 5 })
type Case110 = Expect<Equal<typeof result44, string>>
type Case111 = Expect<Equal<typeof result45, string>>
// @ts-expect-error 112
format(' \n{name}{length}{stop_2}:a', { name: 0, length: 'x', stop_2: '', minutes: 5 })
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
// @ts-expect-error 125
format(':{a}:\n{b}:{c}{d} {e}a{f}:{g}\n\n{h}  {i}{j}', { b: '', c: 'x', d: '', e: 5, f: 5, g: 0, h: 0, i: '', j: 5 })
type Case126 = Expect<Equal<typeof result58, string>>
