// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 61218e149aa0
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import type { ParseQuery } from './template'

type Case1 = Expect<Equal<Debug<ParseQuery<''>>, {}>>
type Case2 = Expect<Equal<Debug<ParseQuery<'&'>>, {}>>
type Case3 = Expect<Equal<Debug<ParseQuery<'?'>>, {}>>
type Case4 = Expect<Equal<Debug<ParseQuery<'A'>>, { 'A': '' }>>
type Case5 = Expect<Equal<Debug<ParseQuery<'a'>>, { 'a': '' }>>
type Case6 = Expect<Equal<Debug<ParseQuery<'?1='>>, { '1': '' }>>
type Case7 = Expect<Equal<Debug<ParseQuery<'&1=/'>>, { '1': '/' }>>
type Case8 = Expect<Equal<Debug<ParseQuery<'&A= '>>, { 'A': ' ' }>>
type Case9 = Expect<Equal<Debug<ParseQuery<'a?=?'>>, { 'a?': '?' }>>
type Case10 = Expect<Equal<Debug<ParseQuery<'&&1=?'>>, { '1': '?' }>>
type Case11 = Expect<Equal<Debug<ParseQuery<'a=?&&'>>, { 'a': '?' }>>
type Case12 = Expect<Equal<Debug<ParseQuery<'1&ab=?'>>, { '1': ''; 'ab': '?' }>>
type Case13 = Expect<Equal<Debug<ParseQuery<'?&&&a='>>, { 'a': '' }>>
type Case14 = Expect<Equal<Debug<ParseQuery<'?a&a=1'>>, { 'a': '1' }>>
type Case15 = Expect<Equal<Debug<ParseQuery<'&x.y==&'>>, { 'x.y': '=' }>>
type Case16 = Expect<Equal<Debug<ParseQuery<'?x.y=x&'>>, { 'x.y': 'x' }>>
type Case17 = Expect<Equal<Debug<ParseQuery<'?a= &a=/'>>, { 'a': '/' }>>
type Case18 = Expect<Equal<Debug<ParseQuery<'1=a=b&a= '>>, { '1': 'a=b'; 'a': ' ' }>>
type Case19 = Expect<Equal<Debug<ParseQuery<'?A==&ab=x'>>, { 'A': '='; 'ab': 'x' }>>
type Case20 = Expect<Equal<Debug<ParseQuery<'?a=&a=x&a'>>, { 'a': '' }>>
type Case21 = Expect<Equal<Debug<ParseQuery<'?ab=/&a?='>>, { 'ab': '/'; 'a?': '' }>>
type Case22 = Expect<Equal<Debug<ParseQuery<'??a==&&1=x'>>, { '1': 'x'; '?a': '=' }>>
type Case23 = Expect<Equal<Debug<ParseQuery<'?ab=1&?a=/'>>, { 'ab': '1'; '?a': '/' }>>
type Case24 = Expect<Equal<Debug<ParseQuery<'a&&1=1&A=='>>, { '1': '1'; 'a': ''; 'A': '=' }>>
type Case25 = Expect<Equal<Debug<ParseQuery<'?1=&1=1&a=='>>, { '1': '1'; 'a': '=' }>>
type Case26 = Expect<Equal<Debug<ParseQuery<'?ab=?&&ab= '>>, { 'ab': ' ' }>>
type Case27 = Expect<Equal<Debug<ParseQuery<'&?a=a=b&?a=1'>>, { '?a': '1' }>>
type Case28 = Expect<Equal<Debug<ParseQuery<'?&&?a=?&?a=='>>, { '?a': '=' }>>
type Case29 = Expect<Equal<Debug<ParseQuery<'?a=1&A=x&a=1'>>, { 'a': '1'; 'A': 'x' }>>
type Case30 = Expect<Equal<Debug<ParseQuery<'?a?= &x.y=1&'>>, { 'a?': ' '; 'x.y': '1' }>>
type Case31 = Expect<Equal<Debug<ParseQuery<'?a?==&a=/&a?'>>, { 'a?': ''; 'a': '/' }>>
type Case32 = Expect<Equal<Debug<ParseQuery<'a=?&&A&A=a;b'>>, { 'a': '?'; 'A': 'a;b' }>>
type Case33 = Expect<Equal<Debug<ParseQuery<'?a=true&a=a;b'>>, { 'a': 'a;b' }>>
type Case34 = Expect<Equal<Debug<ParseQuery<'?a=x&a=x&a?=?'>>, { 'a': 'x'; 'a?': '?' }>>
type Case35 = Expect<Equal<Debug<ParseQuery<'a=&ab= &&ab=1'>>, { 'a': ''; 'ab': '1' }>>
type Case36 = Expect<Equal<Debug<ParseQuery<'ab=a;b&a=1&a='>>, { 'ab': 'a;b'; 'a': '' }>>
type Case37 = Expect<Equal<Debug<ParseQuery<'length=/&a?= '>>, { 'length': '/'; 'a?': ' ' }>>
type Case38 = Expect<Equal<Debug<ParseQuery<'&constructor=1'>>, { 'constructor': '1' }>>
type Case39 = Expect<Equal<Debug<ParseQuery<'?&1=true&1=a;b'>>, { '1': 'a;b' }>>
type Case40 = Expect<Equal<Debug<ParseQuery<'?&a?=a;b&&a?=1'>>, { 'a?': '1' }>>
type Case41 = Expect<Equal<Debug<ParseQuery<'?1=#f&A=/&ab=='>>, { '1': '#f'; 'A': '/'; 'ab': '=' }>>
type Case42 = Expect<Equal<Debug<ParseQuery<'??a=true&a=&a='>>, { '?a': 'true'; 'a': '' }>>
type Case43 = Expect<Equal<Debug<ParseQuery<'?A=&a?=#f&a= &'>>, { 'A': ''; 'a?': '#f'; 'a': ' ' }>>
type Case44 = Expect<Equal<Debug<ParseQuery<'?length= &&A=?'>>, { 'length': ' '; 'A': '?' }>>
type Case45 = Expect<Equal<Debug<ParseQuery<'1= &1&length=#f'>>, { '1': ''; 'length': '#f' }>>
type Case46 = Expect<Equal<Debug<ParseQuery<'1=x&a&a=#f&A=#f'>>, { '1': 'x'; 'a': '#f'; 'A': '#f' }>>
type Case47 = Expect<Equal<Debug<ParseQuery<'?1=#f&ab=x&a=1&'>>, { '1': '#f'; 'ab': 'x'; 'a': '1' }>>
type Case48 = Expect<Equal<Debug<ParseQuery<'?A=?&a?=&x.y=/&'>>, { 'A': '?'; 'a?': ''; 'x.y': '/' }>>
type Case49 = Expect<Equal<Debug<ParseQuery<'?a= &A=?&A=&A=='>>, { 'a': ' '; 'A': '=' }>>
type Case50 = Expect<Equal<Debug<ParseQuery<'A==&?a=&1=?&a=1'>>, { '1': '?'; 'A': '='; '?a': ''; 'a': '1' }>>
type Case51 = Expect<Equal<Debug<ParseQuery<'A=a=b&a?=1&a?=/'>>, { 'A': 'a=b'; 'a?': '/' }>>
type Case52 = Expect<Equal<Debug<ParseQuery<'x.y=true&&?a=#f'>>, { 'x.y': 'true'; '?a': '#f' }>>
type Case53 = Expect<Equal<Debug<ParseQuery<'??a=a;b&a= &a?=x'>>, { '?a': 'a;b'; 'a': ' '; 'a?': 'x' }>>
type Case54 = Expect<Equal<Debug<ParseQuery<'?A==&x.y=/&1=a;b'>>, { '1': 'a;b'; 'A': '='; 'x.y': '/' }>>
type Case55 = Expect<Equal<Debug<ParseQuery<'?a=x&x.y=#f&1=&a'>>, { '1': ''; 'a': ''; 'x.y': '#f' }>>
type Case56 = Expect<Equal<Debug<ParseQuery<'A= &a=x&A=#f&a=='>>, { 'A': '#f'; 'a': '=' }>>
type Case57 = Expect<Equal<Debug<ParseQuery<'&a?=x&x.y=a=b&?a='>>, { 'a?': 'x'; 'x.y': 'a=b'; '?a': '' }>>
type Case58 = Expect<Equal<Debug<ParseQuery<'?A&a?=#f&length=='>>, { 'A': ''; 'a?': '#f'; 'length': '=' }>>
type Case59 = Expect<Equal<Debug<ParseQuery<'?a=#f&x.y=x&x.y=?'>>, { 'a': '#f'; 'x.y': '?' }>>
type Case60 = Expect<Equal<Debug<ParseQuery<'?a=a=b&A=/&?a=a;b'>>, { 'a': 'a=b'; 'A': '/'; '?a': 'a;b' }>>
type Case61 = Expect<Equal<Debug<ParseQuery<'?a?==&x.y= &1&a=?'>>, { '1': ''; 'a?': '='; 'x.y': ' '; 'a': '?' }>>
type Case62 = Expect<Equal<Debug<ParseQuery<'?x.y=a;b&a=1&x.y='>>, { 'x.y': ''; 'a': '1' }>>
type Case63 = Expect<Equal<Debug<ParseQuery<'??a&x.y=x&1=#f&1=1'>>, { '1': '1'; '?a': ''; 'x.y': 'x' }>>
type Case64 = Expect<Equal<Debug<ParseQuery<'??a=true&&A=#f&A=1'>>, { '?a': 'true'; 'A': '1' }>>
type Case65 = Expect<Equal<Debug<ParseQuery<'?a&A=a;b&a?==&A=#f'>>, { 'a': ''; 'A': '#f'; 'a?': '=' }>>
type Case66 = Expect<Equal<Debug<ParseQuery<'?a= &a==&ab=#f&a=/'>>, { 'a': '/'; 'ab': '#f' }>>
type Case67 = Expect<Equal<Debug<ParseQuery<'?a=1&a?=true&a=a=b'>>, { 'a': 'a=b'; 'a?': 'true' }>>
type Case68 = Expect<Equal<Debug<ParseQuery<'?ab=?&a=#f&ab=&a=?'>>, { 'ab': ''; 'a': '?' }>>
type Case69 = Expect<Equal<Debug<ParseQuery<'a?=/&?a=a=b&x.y=?&'>>, { 'a?': '/'; '?a': 'a=b'; 'x.y': '?' }>>
type Case70 = Expect<Equal<Debug<ParseQuery<'length=&length=?&a'>>, { 'length': '?'; 'a': '' }>>
type Case71 = Expect<Equal<Debug<ParseQuery<'1=&1=x&1=a;b&a?=a=b'>>, { '1': 'a;b'; 'a?': 'a=b' }>>
type Case72 = Expect<Equal<Debug<ParseQuery<'?A=1&length=1&&a?=='>>, { 'A': '1'; 'length': '1'; 'a?': '=' }>>
type Case73 = Expect<Equal<Debug<ParseQuery<'?A=true&a?=true&1=?'>>, { '1': '?'; 'A': 'true'; 'a?': 'true' }>>
type Case74 = Expect<Equal<Debug<ParseQuery<'?a=a;b&a==&a=a;b&a='>>, { 'a': '' }>>
type Case75 = Expect<Equal<Debug<ParseQuery<'A&constructor=x&A=1'>>, { 'A': '1'; 'constructor': 'x' }>>
type Case76 = Expect<Equal<Debug<ParseQuery<'&a=a;b&x.y=/&x.y=a;b'>>, { 'a': 'a;b'; 'x.y': 'a;b' }>>
type Case77 = Expect<Equal<Debug<ParseQuery<'1=a=b&x.y=/&A=#f&a=/'>>, { '1': 'a=b'; 'x.y': '/'; 'A': '#f'; 'a': '/' }>>
type Case78 = Expect<Equal<Debug<ParseQuery<'?A=#f&length=&A=a=b&'>>, { 'A': 'a=b'; 'length': '' }>>
type Case79 = Expect<Equal<Debug<ParseQuery<'?a= &a=true&length=x'>>, { 'a': 'true'; 'length': 'x' }>>
type Case80 = Expect<Equal<Debug<ParseQuery<'a&a=a;b&length=/&A=x'>>, { 'a': 'a;b'; 'length': '/'; 'A': 'x' }>>
type Case81 = Expect<Equal<Debug<ParseQuery<'constructor=#f&a=x&a'>>, { 'constructor': '#f'; 'a': '' }>>
type Case82 = Expect<Equal<Debug<ParseQuery<'?&a?=/&a?=true&ab=a=b'>>, { 'a?': 'true'; 'ab': 'a=b' }>>
type Case83 = Expect<Equal<Debug<ParseQuery<'?1= &ab=/&?a=a=b&a?=1'>>, { '1': ' '; 'ab': '/'; '?a': 'a=b'; 'a?': '1' }>>
type Case84 = Expect<Equal<Debug<ParseQuery<'?a=/&x.y=a;b&length=1'>>, { 'a': '/'; 'x.y': 'a;b'; 'length': '1' }>>
type Case85 = Expect<Equal<Debug<ParseQuery<'?ab=#f&a=#f&x.y=1&a=1'>>, { 'ab': '#f'; 'a': '1'; 'x.y': '1' }>>
type Case86 = Expect<Equal<Debug<ParseQuery<'?constructor=a=b&&ab='>>, { 'constructor': 'a=b'; 'ab': '' }>>
type Case87 = Expect<Equal<Debug<ParseQuery<'?a=#f&?a=?&a=&length=1'>>, { 'a': ''; '?a': '?'; 'length': '1' }>>
type Case88 = Expect<Equal<Debug<ParseQuery<'?x.y=x&ab=x&length=#f&'>>, { 'x.y': 'x'; 'ab': 'x'; 'length': '#f' }>>
type Case89 = Expect<Equal<Debug<ParseQuery<'?A==&a?= &a=true&?a=a=b'>>, { 'A': '='; 'a?': ' '; 'a': 'true'; '?a': 'a=b' }>>
type Case90 = Expect<Equal<Debug<ParseQuery<'?a= &A=true&ab==&ab=a;b'>>, { 'a': ' '; 'A': 'true'; 'ab': 'a;b' }>>
type Case91 = Expect<Equal<Debug<ParseQuery<'?constructor= &a=x&&a=1'>>, { 'constructor': ' '; 'a': '1' }>>
type Case92 = Expect<Equal<Debug<ParseQuery<'?constructor=&x.y&1=a=b'>>, { '1': 'a=b'; 'constructor': ''; 'x.y': '' }>>
type Case93 = Expect<Equal<Debug<ParseQuery<'?length= &a=a;b&a==&a= '>>, { 'length': ' '; 'a': ' ' }>>
type Case94 = Expect<Equal<Debug<ParseQuery<'?x.y=true&length=x&a==&'>>, { 'x.y': 'true'; 'length': 'x'; 'a': '=' }>>
type Case95 = Expect<Equal<Debug<ParseQuery<'?a?=x&ab=&ab=true&?a=a=b'>>, { 'a?': 'x'; 'ab': 'true'; '?a': 'a=b' }>>
type Case96 = Expect<Equal<Debug<ParseQuery<'&length=a;b&length==&ab= '>>, { 'length': '='; 'ab': ' ' }>>
type Case97 = Expect<Equal<Debug<ParseQuery<'??a=/&&length=true&a?=a;b'>>, { '?a': '/'; 'length': 'true'; 'a?': 'a;b' }>>
type Case98 = Expect<Equal<Debug<ParseQuery<'?&constructor=x&?a=a;b&1=/'>>, { '1': '/'; 'constructor': 'x'; '?a': 'a;b' }>>
type Case99 = Expect<Equal<Debug<ParseQuery<'?1=true&a?=true&?a=x&ab=#f'>>, { '1': 'true'; 'a?': 'true'; '?a': 'x'; 'ab': '#f' }>>
type Case100 = Expect<Equal<Debug<ParseQuery<'?a=a=b&a&constructor==&x.y'>>, { 'a': ''; 'constructor': '='; 'x.y': '' }>>
type Case101 = Expect<Equal<Debug<ParseQuery<'?ab=?&ab=a;b&constructor=='>>, { 'ab': 'a;b'; 'constructor': '=' }>>
type Case102 = Expect<Equal<Debug<ParseQuery<'?ab=a=b&ab=1&constructor=/'>>, { 'ab': '1'; 'constructor': '/' }>>
type Case103 = Expect<Equal<Debug<ParseQuery<'?constructor=a;b&1==&1=1&1'>>, { '1': ''; 'constructor': 'a;b' }>>
type Case104 = Expect<Equal<Debug<ParseQuery<'?length&ab=true&1==&a=true'>>, { '1': '='; 'length': ''; 'ab': 'true'; 'a': 'true' }>>
type Case105 = Expect<Equal<Debug<ParseQuery<'??a=1&A=a=b&ab=a;b&length=?'>>, { '?a': '1'; 'A': 'a=b'; 'ab': 'a;b'; 'length': '?' }>>
type Case106 = Expect<Equal<Debug<ParseQuery<'?a&A=1&a=/&constructor=true'>>, { 'a': '/'; 'A': '1'; 'constructor': 'true' }>>
type Case107 = Expect<Equal<Debug<ParseQuery<'a=x&length=a;b&constructor='>>, { 'a': 'x'; 'length': 'a;b'; 'constructor': '' }>>
type Case108 = Expect<Equal<Debug<ParseQuery<'?a?=1&1=a=b&?a=x&length=true'>>, { '1': 'a=b'; 'a?': '1'; '?a': 'x'; 'length': 'true' }>>
type Case109 = Expect<Equal<Debug<ParseQuery<'?a=#f&1=a;b&constructor=true&'>>, { '1': 'a;b'; 'a': '#f'; 'constructor': 'true' }>>
type Case110 = Expect<Equal<Debug<ParseQuery<'?a=true&&constructor=/&x.y=#f'>>, { 'a': 'true'; 'constructor': '/'; 'x.y': '#f' }>>
type Case111 = Expect<Equal<Debug<ParseQuery<'?x.y=?&A=1&x.y=&constructor=?'>>, { 'x.y': ''; 'A': '1'; 'constructor': '?' }>>
type Case112 = Expect<Equal<Debug<ParseQuery<'??a=a=b&length==&constructor=1'>>, { '?a': 'a=b'; 'length': '='; 'constructor': '1' }>>
type Case113 = Expect<Equal<Debug<ParseQuery<'?a=a=b&constructor= &A=true&A='>>, { 'a': 'a=b'; 'constructor': ' '; 'A': '' }>>
type Case114 = Expect<Equal<Debug<ParseQuery<'?1= &?a=true&constructor=a;b&ab=='>>, { '1': ' '; '?a': 'true'; 'constructor': 'a;b'; 'ab': '=' }>>
type Case115 = Expect<Equal<Debug<ParseQuery<'?length=a=b&constructor=&length=1&'>>, { 'length': '1'; 'constructor': '' }>>
type Case116 = Expect<Equal<Debug<ParseQuery<'constructor=1&constructor=?&a?=1&A='>>, { 'constructor': '?'; 'a?': '1'; 'A': '' }>>
type Case117 = Expect<Equal<Debug<ParseQuery<'A=1&a?=/&constructor= &constructor=='>>, { 'A': '1'; 'a?': '/'; 'constructor': '=' }>>
type Case118 = Expect<Equal<Debug<ParseQuery<'?1=true&a=a=b&length=a=b&constructor=x'>>, { '1': 'true'; 'a': 'a=b'; 'length': 'a=b'; 'constructor': 'x' }>>
type Case119 = Expect<Equal<Debug<ParseQuery<'constructor=?&x.y=a;b&ab=true&constructor= '>>, { 'constructor': ' '; 'x.y': 'a;b'; 'ab': 'true' }>>
type Case120 = Expect<Equal<Debug<ParseQuery<'constructor=a=b&&constructor=?&constructor=#f'>>, { 'constructor': '#f' }>>
type Case121 = Expect<Equal<Debug<ParseQuery<'?a=&&x.y=true&length=a;b&length==&&a&1&x.y==&x.y=#f'>>, { '1': ''; 'a': ''; 'x.y': '#f'; 'length': '=' }>>
