// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. f3dbecbedd73
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import type { ParseQuery } from './template'

type Case1 = Expect<Equal<Debug<ParseQuery<''>>, {}>>
type Case2 = Expect<Equal<Debug<ParseQuery<'&'>>, {}>>
type Case3 = Expect<Equal<Debug<ParseQuery<'1'>>, { '1': '' }>>
type Case4 = Expect<Equal<Debug<ParseQuery<'?'>>, {}>>
type Case5 = Expect<Equal<Debug<ParseQuery<'A'>>, { 'A': '' }>>
type Case6 = Expect<Equal<Debug<ParseQuery<'a'>>, { 'a': '' }>>
type Case7 = Expect<Equal<Debug<ParseQuery<'A&'>>, { 'A': '' }>>
type Case8 = Expect<Equal<Debug<ParseQuery<'&1=='>>, { '1': '=' }>>
type Case9 = Expect<Equal<Debug<ParseQuery<'&A=x'>>, { 'A': 'x' }>>
type Case10 = Expect<Equal<Debug<ParseQuery<'1=1&'>>, { '1': '1' }>>
type Case11 = Expect<Equal<Debug<ParseQuery<'?&&&'>>, {}>>
type Case12 = Expect<Equal<Debug<ParseQuery<'ab= '>>, { 'ab': ' ' }>>
type Case13 = Expect<Equal<Debug<ParseQuery<'&&1=?'>>, { '1': '?' }>>
type Case14 = Expect<Equal<Debug<ParseQuery<'??a=?'>>, { '?a': '?' }>>
type Case15 = Expect<Equal<Debug<ParseQuery<'a&a=='>>, { 'a': '=' }>>
type Case16 = Expect<Equal<Debug<ParseQuery<'x.y=1'>>, { 'x.y': '1' }>>
type Case17 = Expect<Equal<Debug<ParseQuery<'&x.y=='>>, { 'x.y': '=' }>>
type Case18 = Expect<Equal<Debug<ParseQuery<'?&a&a=1'>>, { 'a': '1' }>>
type Case19 = Expect<Equal<Debug<ParseQuery<'?a=&a=x'>>, { 'a': 'x' }>>
type Case20 = Expect<Equal<Debug<ParseQuery<'A=?&A=&'>>, { 'A': '' }>>
type Case21 = Expect<Equal<Debug<ParseQuery<'a?=true'>>, { 'a?': 'true' }>>
type Case22 = Expect<Equal<Debug<ParseQuery<'length='>>, { 'length': '' }>>
type Case23 = Expect<Equal<Debug<ParseQuery<'1=x&ab=?'>>, { '1': 'x'; 'ab': '?' }>>
type Case24 = Expect<Equal<Debug<ParseQuery<'?a=1&a= '>>, { 'a': ' ' }>>
type Case25 = Expect<Equal<Debug<ParseQuery<'?ab==&A='>>, { 'ab': '='; 'A': '' }>>
type Case26 = Expect<Equal<Debug<ParseQuery<'?&1=1&1=='>>, { '1': '=' }>>
type Case27 = Expect<Equal<Debug<ParseQuery<'?1=?&a= &'>>, { '1': '?'; 'a': ' ' }>>
type Case28 = Expect<Equal<Debug<ParseQuery<'?a=x&a=&a'>>, { 'a': '' }>>
type Case29 = Expect<Equal<Debug<ParseQuery<'a=a=b&&a='>>, { 'a': '' }>>
type Case30 = Expect<Equal<Debug<ParseQuery<'&?a=x&?a=1'>>, { '?a': '1' }>>
type Case31 = Expect<Equal<Debug<ParseQuery<'?ab= &x.y='>>, { 'ab': ' '; 'x.y': '' }>>
type Case32 = Expect<Equal<Debug<ParseQuery<'?1= &&&ab=1'>>, { '1': ' '; 'ab': '1' }>>
type Case33 = Expect<Equal<Debug<ParseQuery<'a?=1&a?=x&&'>>, { 'a?': 'x' }>>
type Case34 = Expect<Equal<Debug<ParseQuery<'x.y=x&&?a=='>>, { 'x.y': 'x'; '?a': '=' }>>
type Case35 = Expect<Equal<Debug<ParseQuery<'?A==&a=?&1=x'>>, { '1': 'x'; 'A': '='; 'a': '?' }>>
type Case36 = Expect<Equal<Debug<ParseQuery<'?a&1=true&a='>>, { '1': 'true'; 'a': '' }>>
type Case37 = Expect<Equal<Debug<ParseQuery<'?&&?a=a=b&?a='>>, { '?a': '' }>>
type Case38 = Expect<Equal<Debug<ParseQuery<'?&?a=x&A=?&a='>>, { '?a': 'x'; 'A': '?'; 'a': '' }>>
type Case39 = Expect<Equal<Debug<ParseQuery<'?A==&x.y=true'>>, { 'A': '='; 'x.y': 'true' }>>
type Case40 = Expect<Equal<Debug<ParseQuery<'?a=&A=x&a?&A='>>, { 'a': ''; 'A': ''; 'a?': '' }>>
type Case41 = Expect<Equal<Debug<ParseQuery<'?a?==&&A= &a='>>, { 'a?': '='; 'A': ' '; 'a': '' }>>
type Case42 = Expect<Equal<Debug<ParseQuery<'?a?==&A=x&a=1'>>, { 'a?': '='; 'A': 'x'; 'a': '1' }>>
type Case43 = Expect<Equal<Debug<ParseQuery<'?a?=?&&1=&1=x'>>, { '1': 'x'; 'a?': '?' }>>
type Case44 = Expect<Equal<Debug<ParseQuery<'?length= &ab='>>, { 'length': ' '; 'ab': '' }>>
type Case45 = Expect<Equal<Debug<ParseQuery<'?x.y= &a=1&a='>>, { 'x.y': ' '; 'a': '' }>>
type Case46 = Expect<Equal<Debug<ParseQuery<'?x.y=1&a=true'>>, { 'x.y': '1'; 'a': 'true' }>>
type Case47 = Expect<Equal<Debug<ParseQuery<'constructor=='>>, { 'constructor': '=' }>>
type Case48 = Expect<Equal<Debug<ParseQuery<'x.y=&A==&a?=1'>>, { 'x.y': ''; 'A': '='; 'a?': '1' }>>
type Case49 = Expect<Equal<Debug<ParseQuery<'&constructor=1'>>, { 'constructor': '1' }>>
type Case50 = Expect<Equal<Debug<ParseQuery<'?&x.y=1&?a=&?a'>>, { 'x.y': '1'; '?a': '' }>>
type Case51 = Expect<Equal<Debug<ParseQuery<'??a= &A=1&a?=?'>>, { '?a': ' '; 'A': '1'; 'a?': '?' }>>
type Case52 = Expect<Equal<Debug<ParseQuery<'a=true&a=1&A=1'>>, { 'a': '1'; 'A': '1' }>>
type Case53 = Expect<Equal<Debug<ParseQuery<'&a=1&x.y=&x.y=?'>>, { 'a': '1'; 'x.y': '?' }>>
type Case54 = Expect<Equal<Debug<ParseQuery<'&a?=&x.y=?&?a=1'>>, { 'a?': ''; 'x.y': '?'; '?a': '1' }>>
type Case55 = Expect<Equal<Debug<ParseQuery<'?A&a?=1&a=&?a= '>>, { 'A': ''; 'a?': '1'; 'a': ''; '?a': ' ' }>>
type Case56 = Expect<Equal<Debug<ParseQuery<'?a= &a==&ab=x&a'>>, { 'a': ''; 'ab': 'x' }>>
type Case57 = Expect<Equal<Debug<ParseQuery<'?a?= &x.y=true&'>>, { 'a?': ' '; 'x.y': 'true' }>>
type Case58 = Expect<Equal<Debug<ParseQuery<'A=1&a= &A&a=a=b'>>, { 'A': ''; 'a': 'a=b' }>>
type Case59 = Expect<Equal<Debug<ParseQuery<'a=&x.y=?&1==&ab'>>, { '1': '='; 'a': ''; 'x.y': '?'; 'ab': '' }>>
type Case60 = Expect<Equal<Debug<ParseQuery<'??a=?&ab= &a=a=b'>>, { '?a': '?'; 'ab': ' '; 'a': 'a=b' }>>
type Case61 = Expect<Equal<Debug<ParseQuery<'?a= &a=x&a=x&a=='>>, { 'a': '=' }>>
type Case62 = Expect<Equal<Debug<ParseQuery<'?ab=1&ab&a?=1&1='>>, { '1': ''; 'ab': ''; 'a?': '1' }>>
type Case63 = Expect<Equal<Debug<ParseQuery<'?length==&A= &ab'>>, { 'length': '='; 'A': ' '; 'ab': '' }>>
type Case64 = Expect<Equal<Debug<ParseQuery<'?length=a=b&&A=?'>>, { 'length': 'a=b'; 'A': '?' }>>
type Case65 = Expect<Equal<Debug<ParseQuery<'a?=&length= &1= '>>, { '1': ' '; 'a?': ''; 'length': ' ' }>>
type Case66 = Expect<Equal<Debug<ParseQuery<'?length=1&a==&a=1'>>, { 'length': '1'; 'a': '1' }>>
type Case67 = Expect<Equal<Debug<ParseQuery<'ab=true&ab=x&?a= '>>, { 'ab': 'x'; '?a': ' ' }>>
type Case68 = Expect<Equal<Debug<ParseQuery<'&&1=&constructor= '>>, { '1': ''; 'constructor': ' ' }>>
type Case69 = Expect<Equal<Debug<ParseQuery<'1&1=a=b&1=a=b&a?=x'>>, { '1': 'a=b'; 'a?': 'x' }>>
type Case70 = Expect<Equal<Debug<ParseQuery<'?A=?&x.y=1&x.y=a=b'>>, { 'A': '?'; 'x.y': 'a=b' }>>
type Case71 = Expect<Equal<Debug<ParseQuery<'?a&A=?&ab=1&ab=a=b'>>, { 'a': ''; 'A': '?'; 'ab': 'a=b' }>>
type Case72 = Expect<Equal<Debug<ParseQuery<'?a?==&a=&ab=&x.y=1'>>, { 'a?': '='; 'a': ''; 'ab': ''; 'x.y': '1' }>>
type Case73 = Expect<Equal<Debug<ParseQuery<'?ab= &a?=x&ab=true'>>, { 'ab': 'true'; 'a?': 'x' }>>
type Case74 = Expect<Equal<Debug<ParseQuery<'?ab=x&&a=?&length='>>, { 'ab': 'x'; 'a': '?'; 'length': '' }>>
type Case75 = Expect<Equal<Debug<ParseQuery<'?constructor==&a?='>>, { 'constructor': '='; 'a?': '' }>>
type Case76 = Expect<Equal<Debug<ParseQuery<'A=x&?a=&1=?&a=true'>>, { '1': '?'; 'A': 'x'; '?a': ''; 'a': 'true' }>>
type Case77 = Expect<Equal<Debug<ParseQuery<'ab=true&?a=1&&a?=='>>, { 'ab': 'true'; '?a': '1'; 'a?': '=' }>>
type Case78 = Expect<Equal<Debug<ParseQuery<'?A=&a?=a=b&length=x'>>, { 'A': ''; 'a?': 'a=b'; 'length': 'x' }>>
type Case79 = Expect<Equal<Debug<ParseQuery<'?A==&length= &&a?=x'>>, { 'A': '='; 'length': ' '; 'a?': 'x' }>>
type Case80 = Expect<Equal<Debug<ParseQuery<'?A=true&a?=true&1=?'>>, { '1': '?'; 'A': 'true'; 'a?': 'true' }>>
type Case81 = Expect<Equal<Debug<ParseQuery<'?a=true&?a==&&1=a=b'>>, { '1': 'a=b'; 'a': 'true'; '?a': '=' }>>
type Case82 = Expect<Equal<Debug<ParseQuery<'A=true&1==&a=?&a?=='>>, { '1': '='; 'A': 'true'; 'a': '?'; 'a?': '=' }>>
type Case83 = Expect<Equal<Debug<ParseQuery<'?1=?&ab=&?a=a=b&a?=1'>>, { '1': '?'; 'ab': ''; '?a': 'a=b'; 'a?': '1' }>>
type Case84 = Expect<Equal<Debug<ParseQuery<'??a=a=b&1=x&length=='>>, { '1': 'x'; '?a': 'a=b'; 'length': '=' }>>
type Case85 = Expect<Equal<Debug<ParseQuery<'?length&a=&a=a=b&a=='>>, { 'length': ''; 'a': '=' }>>
type Case86 = Expect<Equal<Debug<ParseQuery<'constructor=&1= &A=&'>>, { '1': ' '; 'constructor': ''; 'A': '' }>>
type Case87 = Expect<Equal<Debug<ParseQuery<'&&length=true&x.y=a=b'>>, { 'length': 'true'; 'x.y': 'a=b' }>>
type Case88 = Expect<Equal<Debug<ParseQuery<'??a= &1=?&length=true'>>, { '1': '?'; '?a': ' '; 'length': 'true' }>>
type Case89 = Expect<Equal<Debug<ParseQuery<'?length=1&&A=true&a=x'>>, { 'length': '1'; 'A': 'true'; 'a': 'x' }>>
type Case90 = Expect<Equal<Debug<ParseQuery<'?length=?&a=true&ab=1'>>, { 'length': '?'; 'a': 'true'; 'ab': '1' }>>
type Case91 = Expect<Equal<Debug<ParseQuery<'constructor=1&a=?&a=1'>>, { 'constructor': '1'; 'a': '1' }>>
type Case92 = Expect<Equal<Debug<ParseQuery<'?1=x&a?=x&?a=true&ab=='>>, { '1': 'x'; 'a?': 'x'; '?a': 'true'; 'ab': '=' }>>
type Case93 = Expect<Equal<Debug<ParseQuery<'?a=?&?a=x&a&length=a=b'>>, { 'a': ''; '?a': 'x'; 'length': 'a=b' }>>
type Case94 = Expect<Equal<Debug<ParseQuery<'a?=?&?a=true&x.y=true&'>>, { 'a?': '?'; '?a': 'true'; 'x.y': 'true' }>>
type Case95 = Expect<Equal<Debug<ParseQuery<'&length==&length=x&ab=='>>, { 'length': 'x'; 'ab': '=' }>>
type Case96 = Expect<Equal<Debug<ParseQuery<'?a=x&x.y= &1=true&a=a=b'>>, { '1': 'true'; 'a': 'a=b'; 'x.y': ' ' }>>
type Case97 = Expect<Equal<Debug<ParseQuery<'?a?=a=b&ab&ab= &?a=true'>>, { 'a?': 'a=b'; 'ab': ' '; '?a': 'true' }>>
type Case98 = Expect<Equal<Debug<ParseQuery<'?length=&a?=a=b&A=1&a= '>>, { 'length': ''; 'a?': 'a=b'; 'A': '1'; 'a': ' ' }>>
type Case99 = Expect<Equal<Debug<ParseQuery<'?x.y=a=b&&?a= &length=1'>>, { 'x.y': 'a=b'; '?a': ' '; 'length': '1' }>>
type Case100 = Expect<Equal<Debug<ParseQuery<'?&x.y&constructor=&A=a=b'>>, { 'x.y': ''; 'constructor': ''; 'A': 'a=b' }>>
type Case101 = Expect<Equal<Debug<ParseQuery<'?a==&constructor= &A&A=='>>, { 'a': '='; 'constructor': ' '; 'A': '=' }>>
type Case102 = Expect<Equal<Debug<ParseQuery<'?constructor=?&x.y==&x.y'>>, { 'constructor': '?'; 'x.y': '' }>>
type Case103 = Expect<Equal<Debug<ParseQuery<'?length==&x.y= &?a=?&a=?'>>, { 'length': '='; 'x.y': ' '; '?a': '?'; 'a': '?' }>>
type Case104 = Expect<Equal<Debug<ParseQuery<'a?= &length=&ab=?&a=true'>>, { 'a?': ' '; 'length': ''; 'ab': '?'; 'a': 'true' }>>
type Case105 = Expect<Equal<Debug<ParseQuery<'&constructor==&a=x&?a=a=b'>>, { 'constructor': '='; 'a': 'x'; '?a': 'a=b' }>>
type Case106 = Expect<Equal<Debug<ParseQuery<'?constructor=x&1&1=true&1'>>, { '1': ''; 'constructor': 'x' }>>
type Case107 = Expect<Equal<Debug<ParseQuery<'?x.y=x&A=true&x.y=x&a?=a=b'>>, { 'x.y': 'x'; 'A': 'true'; 'a?': 'a=b' }>>
type Case108 = Expect<Equal<Debug<ParseQuery<'?a= &&constructor=true&x.y=='>>, { 'a': ' '; 'constructor': 'true'; 'x.y': '=' }>>
type Case109 = Expect<Equal<Debug<ParseQuery<'?a= &A=a=b&a=1&constructor=?'>>, { 'a': '1'; 'A': 'a=b'; 'constructor': '?' }>>
type Case110 = Expect<Equal<Debug<ParseQuery<'?length==&length=1&?a=1&ab=1'>>, { 'length': '1'; '?a': '1'; 'ab': '1' }>>
type Case111 = Expect<Equal<Debug<ParseQuery<'?ab=a=b&ab=true&constructor= '>>, { 'ab': 'true'; 'constructor': ' ' }>>
type Case112 = Expect<Equal<Debug<ParseQuery<'?a==&a?==&length=&constructor='>>, { 'a': '='; 'a?': '='; 'length': ''; 'constructor': '' }>>
type Case113 = Expect<Equal<Debug<ParseQuery<'?length=x&constructor=x&a=1&a?'>>, { 'length': 'x'; 'constructor': 'x'; 'a': '1'; 'a?': '' }>>
type Case114 = Expect<Equal<Debug<ParseQuery<'?1&a=1&ab=true&constructor=true'>>, { '1': ''; 'a': '1'; 'ab': 'true'; 'constructor': 'true' }>>
type Case115 = Expect<Equal<Debug<ParseQuery<'?1= &?a=1&constructor=true&ab=?'>>, { '1': ' '; '?a': '1'; 'constructor': 'true'; 'ab': '?' }>>
type Case116 = Expect<Equal<Debug<ParseQuery<'?x.y=1&ab= &length=a=b&length=?'>>, { 'x.y': '1'; 'ab': ' '; 'length': '?' }>>
type Case117 = Expect<Equal<Debug<ParseQuery<'?1=1&a=true&length= &constructor'>>, { '1': '1'; 'a': 'true'; 'length': ' '; 'constructor': '' }>>
type Case118 = Expect<Equal<Debug<ParseQuery<'??a==&length&x.y= &constructor=1'>>, { '?a': '='; 'length': ''; 'x.y': ' '; 'constructor': '1' }>>
type Case119 = Expect<Equal<Debug<ParseQuery<'?length=&?a=?&constructor=a=b&1=1'>>, { '1': '1'; 'length': ''; '?a': '?'; 'constructor': 'a=b' }>>
type Case120 = Expect<Equal<Debug<ParseQuery<'constructor=x&a?=a=b&constructor=?'>>, { 'constructor': '?'; 'a?': 'a=b' }>>
type Case121 = Expect<Equal<Debug<ParseQuery<'?a=a=b&&x.y= &length= &length= &&a=&1=a=b&x.y=true&x.y=a=b'>>, { '1': 'a=b'; 'a': ''; 'x.y': 'a=b'; 'length': ' ' }>>
