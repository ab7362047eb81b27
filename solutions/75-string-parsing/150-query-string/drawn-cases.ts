// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 2a09136b8f55
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import type { ParseQuery } from './template'

type Case1 = Expect<Equal<Debug<ParseQuery<''>>, {}>>
type Case2 = Expect<Equal<Debug<ParseQuery<'&'>>, {}>>
type Case3 = Expect<Equal<Debug<ParseQuery<'?'>>, {}>>
type Case4 = Expect<Equal<Debug<ParseQuery<'A'>>, { 'A': '' }>>
type Case5 = Expect<Equal<Debug<ParseQuery<'a'>>, { 'a': '' }>>
type Case6 = Expect<Equal<Debug<ParseQuery<'?&'>>, {}>>
type Case7 = Expect<Equal<Debug<ParseQuery<'1=X'>>, { '1': 'X' }>>
type Case8 = Expect<Equal<Debug<ParseQuery<'A&&'>>, { 'A': '' }>>
type Case9 = Expect<Equal<Debug<ParseQuery<'&1=x'>>, { '1': 'x' }>>
type Case10 = Expect<Equal<Debug<ParseQuery<'?a=1'>>, { 'a': '1' }>>
type Case11 = Expect<Equal<Debug<ParseQuery<'?a=='>>, { 'a': '=' }>>
type Case12 = Expect<Equal<Debug<ParseQuery<' a=a,b'>>, { ' a': 'a,b' }>>
type Case13 = Expect<Equal<Debug<ParseQuery<'1=&a=x'>>, { '1': ''; 'a': 'x' }>>
type Case14 = Expect<Equal<Debug<ParseQuery<'?a?=/&'>>, { 'a?': '/' }>>
type Case15 = Expect<Equal<Debug<ParseQuery<'?&&A==&'>>, { 'A': '=' }>>
type Case16 = Expect<Equal<Debug<ParseQuery<'a&&?a=/'>>, { 'a': ''; '?a': '/' }>>
type Case17 = Expect<Equal<Debug<ParseQuery<'&&a=X&a=1'>>, { 'a': '1' }>>
type Case18 = Expect<Equal<Debug<ParseQuery<'?a= &&1=?'>>, { '1': '?'; 'a': ' ' }>>
type Case19 = Expect<Equal<Debug<ParseQuery<'a=/&a=x&&'>>, { 'a': 'x' }>>
type Case20 = Expect<Equal<Debug<ParseQuery<'??a=X&1=/&'>>, { '1': '/'; '?a': 'X' }>>
type Case21 = Expect<Equal<Debug<ParseQuery<'?a?= &1=1&'>>, { '1': '1'; 'a?': ' ' }>>
type Case22 = Expect<Equal<Debug<ParseQuery<'?ab= &?a=?'>>, { 'ab': ' '; '?a': '?' }>>
type Case23 = Expect<Equal<Debug<ParseQuery<'a?==&&a[]='>>, { 'a?': '='; 'a[]': '' }>>
type Case24 = Expect<Equal<Debug<ParseQuery<'&a=a=b&a?&a'>>, { 'a': ''; 'a?': '' }>>
type Case25 = Expect<Equal<Debug<ParseQuery<'&x.y= &x.y='>>, { 'x.y': '' }>>
type Case26 = Expect<Equal<Debug<ParseQuery<'a[]=1&&ab=?'>>, { 'a[]': '1'; 'ab': '?' }>>
type Case27 = Expect<Equal<Debug<ParseQuery<'&length=null'>>, { 'length': 'null' }>>
type Case28 = Expect<Equal<Debug<ParseQuery<'A=x&A=X&?a=x'>>, { 'A': 'X'; '?a': 'x' }>>
type Case29 = Expect<Equal<Debug<ParseQuery<'& a=1&&ab=a;b'>>, { ' a': '1'; 'ab': 'a;b' }>>
type Case30 = Expect<Equal<Debug<ParseQuery<'??a=a;b&x.y=/'>>, { '?a': 'a;b'; 'x.y': '/' }>>
type Case31 = Expect<Equal<Debug<ParseQuery<'&constructor=?'>>, { 'constructor': '?' }>>
type Case32 = Expect<Equal<Debug<ParseQuery<'?& a=null&&a=X'>>, { ' a': 'null'; 'a': 'X' }>>
type Case33 = Expect<Equal<Debug<ParseQuery<'?&?a=a,b&& a=x'>>, { '?a': 'a,b'; ' a': 'x' }>>
type Case34 = Expect<Equal<Debug<ParseQuery<'?&a&ab=1&1=a;b'>>, { '1': 'a;b'; 'a': ''; 'ab': '1' }>>
type Case35 = Expect<Equal<Debug<ParseQuery<'?1=1&a?=a=b&1='>>, { '1': ''; 'a?': 'a=b' }>>
type Case36 = Expect<Equal<Debug<ParseQuery<'?A=a,b&a=a;b&a'>>, { 'A': 'a,b'; 'a': '' }>>
type Case37 = Expect<Equal<Debug<ParseQuery<'?a=&a=X&1=true'>>, { '1': 'true'; 'a': 'X' }>>
type Case38 = Expect<Equal<Debug<ParseQuery<'?ab&&A=#f&1=#f'>>, { '1': '#f'; 'ab': ''; 'A': '#f' }>>
type Case39 = Expect<Equal<Debug<ParseQuery<'?ab=#f&1=X&?a='>>, { '1': 'X'; 'ab': '#f'; '?a': '' }>>
type Case40 = Expect<Equal<Debug<ParseQuery<'?ab=null&&&A=?'>>, { 'ab': 'null'; 'A': '?' }>>
type Case41 = Expect<Equal<Debug<ParseQuery<'a=1&?a=x&a&a=/'>>, { 'a': '/'; '?a': 'x' }>>
type Case42 = Expect<Equal<Debug<ParseQuery<'a==&ab=1&x.y= '>>, { 'a': '='; 'ab': '1'; 'x.y': ' ' }>>
type Case43 = Expect<Equal<Debug<ParseQuery<'ab=/&A=/&a?=?&'>>, { 'ab': '/'; 'A': '/'; 'a?': '?' }>>
type Case44 = Expect<Equal<Debug<ParseQuery<'length=/&x.y=='>>, { 'length': '/'; 'x.y': '=' }>>
type Case45 = Expect<Equal<Debug<ParseQuery<'?a[]=null&a[]=X'>>, { 'a[]': 'X' }>>
type Case46 = Expect<Equal<Debug<ParseQuery<'?x.y=&a[]=X&a=&'>>, { 'x.y': ''; 'a[]': 'X'; 'a': '' }>>
type Case47 = Expect<Equal<Debug<ParseQuery<'?x.y=1&&x.y=a,b'>>, { 'x.y': 'a,b' }>>
type Case48 = Expect<Equal<Debug<ParseQuery<'x.y=null&1=a,b&'>>, { '1': 'a,b'; 'x.y': 'null' }>>
type Case49 = Expect<Equal<Debug<ParseQuery<'&?a=#f&a=a,b&A=X'>>, { '?a': '#f'; 'a': 'a,b'; 'A': 'X' }>>
type Case50 = Expect<Equal<Debug<ParseQuery<'? a= &a?&a?=true'>>, { ' a': ' '; 'a?': 'true' }>>
type Case51 = Expect<Equal<Debug<ParseQuery<'? a=?&a[]==&ab=x'>>, { ' a': '?'; 'a[]': '='; 'ab': 'x' }>>
type Case52 = Expect<Equal<Debug<ParseQuery<'?a=1&a?=x&a=null'>>, { 'a': 'null'; 'a?': 'x' }>>
type Case53 = Expect<Equal<Debug<ParseQuery<'A=&constructor=x'>>, { 'A': ''; 'constructor': 'x' }>>
type Case54 = Expect<Equal<Debug<ParseQuery<'? a=&&a=1&a[]=a,b'>>, { ' a': ''; 'a': '1'; 'a[]': 'a,b' }>>
type Case55 = Expect<Equal<Debug<ParseQuery<'?a=true&a=?&a[]=?'>>, { 'a': '?'; 'a[]': '?' }>>
type Case56 = Expect<Equal<Debug<ParseQuery<'?a?=&a?=1&a[]=a=b'>>, { 'a?': '1'; 'a[]': 'a=b' }>>
type Case57 = Expect<Equal<Debug<ParseQuery<'length=1&ab= &A=1'>>, { 'length': '1'; 'ab': ' '; 'A': '1' }>>
type Case58 = Expect<Equal<Debug<ParseQuery<'?a=&length=&a=a=b&'>>, { 'a': 'a=b'; 'length': '' }>>
type Case59 = Expect<Equal<Debug<ParseQuery<'?1=a;b&a[]=X&a[]=#f'>>, { '1': 'a;b'; 'a[]': '#f' }>>
type Case60 = Expect<Equal<Debug<ParseQuery<'??a=#f&a?=1& a=true'>>, { '?a': '#f'; 'a?': '1'; ' a': 'true' }>>
type Case61 = Expect<Equal<Debug<ParseQuery<'?a?=X&a==&a?=#f&A=='>>, { 'a?': '#f'; 'a': '='; 'A': '=' }>>
type Case62 = Expect<Equal<Debug<ParseQuery<'?ab=1& a=a=b& a=a;b'>>, { 'ab': '1'; ' a': 'a;b' }>>
type Case63 = Expect<Equal<Debug<ParseQuery<'a?=true&a[]= &&ab=/'>>, { 'a?': 'true'; 'a[]': ' '; 'ab': '/' }>>
type Case64 = Expect<Equal<Debug<ParseQuery<'ab==&&constructor=X'>>, { 'ab': '='; 'constructor': 'X' }>>
type Case65 = Expect<Equal<Debug<ParseQuery<'x.y=a,b& a=/&&A=a;b'>>, { 'x.y': 'a,b'; ' a': '/'; 'A': 'a;b' }>>
type Case66 = Expect<Equal<Debug<ParseQuery<'1&length=X&length= &'>>, { '1': ''; 'length': ' ' }>>
type Case67 = Expect<Equal<Debug<ParseQuery<'?1=1&a=#f&ab=&A=null'>>, { '1': '1'; 'a': '#f'; 'ab': ''; 'A': 'null' }>>
type Case68 = Expect<Equal<Debug<ParseQuery<'??a=a=b&?a=1&ab=null'>>, { '?a': '1'; 'ab': 'null' }>>
type Case69 = Expect<Equal<Debug<ParseQuery<'?A=a,b&a?=null& a= &'>>, { 'A': 'a,b'; 'a?': 'null'; ' a': ' ' }>>
type Case70 = Expect<Equal<Debug<ParseQuery<'?A=true&ab=true&&a=?'>>, { 'A': 'true'; 'ab': 'true'; 'a': '?' }>>
type Case71 = Expect<Equal<Debug<ParseQuery<'?a=X&?a=&1==&x.y=a;b'>>, { '1': '='; 'a': 'X'; '?a': ''; 'x.y': 'a;b' }>>
type Case72 = Expect<Equal<Debug<ParseQuery<'?a[]=#f&A= & a=/&1= '>>, { '1': ' '; 'a[]': '#f'; 'A': ' '; ' a': '/' }>>
type Case73 = Expect<Equal<Debug<ParseQuery<'?a[]=a;b&a?=a;b&a[]&'>>, { 'a[]': ''; 'a?': 'a;b' }>>
type Case74 = Expect<Equal<Debug<ParseQuery<'?length=1&?a=1& a=X&'>>, { 'length': '1'; '?a': '1'; ' a': 'X' }>>
type Case75 = Expect<Equal<Debug<ParseQuery<'?length=a;b&&A=1&A=X'>>, { 'length': 'a;b'; 'A': 'X' }>>
type Case76 = Expect<Equal<Debug<ParseQuery<'ab=a,b&?a= &a=X&a?=='>>, { 'ab': 'a,b'; '?a': ' '; 'a': 'X'; 'a?': '=' }>>
type Case77 = Expect<Equal<Debug<ParseQuery<' a=true&length=& a=#f'>>, { ' a': '#f'; 'length': '' }>>
type Case78 = Expect<Equal<Debug<ParseQuery<'? a=/&a?&ab=X&ab=true'>>, { ' a': '/'; 'a?': ''; 'ab': 'true' }>>
type Case79 = Expect<Equal<Debug<ParseQuery<'?a=1&ab=a;b&x.y=a=b&A'>>, { 'a': '1'; 'ab': 'a;b'; 'x.y': 'a=b'; 'A': '' }>>
type Case80 = Expect<Equal<Debug<ParseQuery<'?a=x&a=true&a[]=&a=#f'>>, { 'a': '#f'; 'a[]': '' }>>
type Case81 = Expect<Equal<Debug<ParseQuery<'?x.y=?&a=X& a==&a=a=b'>>, { 'x.y': '?'; 'a': 'a=b'; ' a': '=' }>>
type Case82 = Expect<Equal<Debug<ParseQuery<' a=X&A=a;b&a=a=b&A=a=b'>>, { ' a': 'X'; 'A': 'a=b'; 'a': 'a=b' }>>
type Case83 = Expect<Equal<Debug<ParseQuery<'? a==&length=X&1&a=a;b'>>, { '1': ''; ' a': '='; 'length': 'X'; 'a': 'a;b' }>>
type Case84 = Expect<Equal<Debug<ParseQuery<'?a=null&a=#f&ab=x&a?=x'>>, { 'a': '#f'; 'ab': 'x'; 'a?': 'x' }>>
type Case85 = Expect<Equal<Debug<ParseQuery<'?a?=#f&length=1&a=&a[]'>>, { 'a?': '#f'; 'length': '1'; 'a': ''; 'a[]': '' }>>
type Case86 = Expect<Equal<Debug<ParseQuery<'?ab=?&a=a=b&?a= &x.y=1'>>, { 'ab': '?'; 'a': 'a=b'; '?a': ' '; 'x.y': '1' }>>
type Case87 = Expect<Equal<Debug<ParseQuery<'A=a,b&ab=#f&a[]= &x.y='>>, { 'A': 'a,b'; 'ab': '#f'; 'a[]': ' '; 'x.y': '' }>>
type Case88 = Expect<Equal<Debug<ParseQuery<'&A=true&constructor=a=b'>>, { 'A': 'true'; 'constructor': 'a=b' }>>
type Case89 = Expect<Equal<Debug<ParseQuery<'?a=1&ab=X&a[]=&length=='>>, { 'a': '1'; 'ab': 'X'; 'a[]': ''; 'length': '=' }>>
type Case90 = Expect<Equal<Debug<ParseQuery<'?ab=a,b&constructor=#f&'>>, { 'ab': 'a,b'; 'constructor': '#f' }>>
type Case91 = Expect<Equal<Debug<ParseQuery<'x.y&1=a;b&a=null& a=a;b'>>, { '1': 'a;b'; 'x.y': ''; 'a': 'null'; ' a': 'a;b' }>>
type Case92 = Expect<Equal<Debug<ParseQuery<'x.y=1&A==&a[]= &x.y=a,b'>>, { 'x.y': 'a,b'; 'A': '='; 'a[]': ' ' }>>
type Case93 = Expect<Equal<Debug<ParseQuery<'?a=1&length=?&a[]=?&a?=='>>, { 'a': '1'; 'length': '?'; 'a[]': '?'; 'a?': '=' }>>
type Case94 = Expect<Equal<Debug<ParseQuery<'?a[]=1&&x.y==&length=a,b'>>, { 'a[]': '1'; 'x.y': '='; 'length': 'a,b' }>>
type Case95 = Expect<Equal<Debug<ParseQuery<'?length=a;b&a= &a=#f&1=X'>>, { '1': 'X'; 'length': 'a;b'; 'a': '#f' }>>
type Case96 = Expect<Equal<Debug<ParseQuery<'a=null&x.y=X&a[]=/&a=a,b'>>, { 'a': 'a,b'; 'x.y': 'X'; 'a[]': '/' }>>
type Case97 = Expect<Equal<Debug<ParseQuery<'?A=x&constructor=a;b&&a=/'>>, { 'A': 'x'; 'constructor': 'a;b'; 'a': '/' }>>
type Case98 = Expect<Equal<Debug<ParseQuery<'?constructor=a,b&a=/& a=1'>>, { 'constructor': 'a,b'; 'a': '/'; ' a': '1' }>>
type Case99 = Expect<Equal<Debug<ParseQuery<'?length=#f&?a=null&&A=a;b'>>, { 'length': '#f'; '?a': 'null'; 'A': 'a;b' }>>
type Case100 = Expect<Equal<Debug<ParseQuery<'a=#f&x.y=a=b&?a=a,b&a[]=x'>>, { 'a': '#f'; 'x.y': 'a=b'; '?a': 'a,b'; 'a[]': 'x' }>>
type Case101 = Expect<Equal<Debug<ParseQuery<'a=a=b&a=/&?a=a;b&a[]=true'>>, { 'a': '/'; '?a': 'a;b'; 'a[]': 'true' }>>
type Case102 = Expect<Equal<Debug<ParseQuery<'constructor=/&&1=?&1=null'>>, { '1': 'null'; 'constructor': '/' }>>
type Case103 = Expect<Equal<Debug<ParseQuery<'? a=a=b&a=?&length==&a=a,b'>>, { ' a': 'a=b'; 'a': 'a,b'; 'length': '=' }>>
type Case104 = Expect<Equal<Debug<ParseQuery<'?length==&&1=a=b&length=a=b'>>, { '1': 'a=b'; 'length': 'a=b' }>>
type Case105 = Expect<Equal<Debug<ParseQuery<'?length=true&a[]==&?a&x.y=x'>>, { 'length': 'true'; 'a[]': '='; '?a': ''; 'x.y': 'x' }>>
type Case106 = Expect<Equal<Debug<ParseQuery<'ab=a;b&1=x&length=x&a[]=a;b'>>, { '1': 'x'; 'ab': 'a;b'; 'length': 'x'; 'a[]': 'a;b' }>>
type Case107 = Expect<Equal<Debug<ParseQuery<'?1=?&A=1&a[]=/&constructor=1'>>, { '1': '?'; 'A': '1'; 'a[]': '/'; 'constructor': '1' }>>
type Case108 = Expect<Equal<Debug<ParseQuery<'?a[]=a=b&A=null&length= &a= '>>, { 'a[]': 'a=b'; 'A': 'null'; 'length': ' '; 'a': ' ' }>>
type Case109 = Expect<Equal<Debug<ParseQuery<'a=?&a?=?&x.y=x&constructor= '>>, { 'a': '?'; 'a?': '?'; 'x.y': 'x'; 'constructor': ' ' }>>
type Case110 = Expect<Equal<Debug<ParseQuery<'??a=X&&constructor=1&length=x'>>, { '?a': 'X'; 'constructor': '1'; 'length': 'x' }>>
type Case111 = Expect<Equal<Debug<ParseQuery<'?a=#f&constructor=a=b&a=?&a=1'>>, { 'a': '1'; 'constructor': 'a=b' }>>
type Case112 = Expect<Equal<Debug<ParseQuery<'x.y=1& a=#f&1=?&constructor=X'>>, { '1': '?'; 'x.y': '1'; ' a': '#f'; 'constructor': 'X' }>>
type Case113 = Expect<Equal<Debug<ParseQuery<'?1=null&constructor=?&ab=a=b&1'>>, { '1': ''; 'constructor': '?'; 'ab': 'a=b' }>>
type Case114 = Expect<Equal<Debug<ParseQuery<'?A=a=b&ab=a=b&constructor=null'>>, { 'A': 'a=b'; 'ab': 'a=b'; 'constructor': 'null' }>>
type Case115 = Expect<Equal<Debug<ParseQuery<'?length=?&1=?&length=a,b&length'>>, { '1': '?'; 'length': '' }>>
type Case116 = Expect<Equal<Debug<ParseQuery<'x.y=a;b&?a=a,b&a?=&constructor=1'>>, { 'x.y': 'a;b'; '?a': 'a,b'; 'a?': ''; 'constructor': '1' }>>
type Case117 = Expect<Equal<Debug<ParseQuery<'?A= &constructor=&x.y=#f&x.y=true'>>, { 'A': ' '; 'constructor': ''; 'x.y': 'true' }>>
type Case118 = Expect<Equal<Debug<ParseQuery<'?constructor= &constructor&a?=/&1=x'>>, { '1': 'x'; 'constructor': ''; 'a?': '/' }>>
type Case119 = Expect<Equal<Debug<ParseQuery<'?constructor=true&constructor= &a?=a,b'>>, { 'constructor': ' '; 'a?': 'a,b' }>>
type Case120 = Expect<Equal<Debug<ParseQuery<'?constructor=a=b&x.y=a=b&constructor==&'>>, { 'constructor': '='; 'x.y': 'a=b' }>>
type Case121 = Expect<Equal<Debug<ParseQuery<'?b=b&c=c&d=d&e=e&f=f&g=g&h=h&i=i&j=j&k=k'>>, { 'b': 'b'; 'c': 'c'; 'd': 'd'; 'e': 'e'; 'f': 'f'; 'g': 'g'; 'h': 'h'; 'i': 'i'; 'j': 'j'; 'k': 'k' }>>
