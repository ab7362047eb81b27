// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 8b15271ceacf
import type { Debug, Equal, Expect } from '@type-challenges/utils'
import type { ParseQuery } from './template'

type Case1 = Expect<Equal<Debug<ParseQuery<''>>, {}>>
type Case2 = Expect<Equal<Debug<ParseQuery<'&'>>, {}>>
type Case3 = Expect<Equal<Debug<ParseQuery<'1'>>, { '1': '' }>>
type Case4 = Expect<Equal<Debug<ParseQuery<'?'>>, {}>>
type Case5 = Expect<Equal<Debug<ParseQuery<'A'>>, { 'A': '' }>>
type Case6 = Expect<Equal<Debug<ParseQuery<'a'>>, { 'a': '' }>>
type Case7 = Expect<Equal<Debug<ParseQuery<'ab='>>, { 'ab': '' }>>
type Case8 = Expect<Equal<Debug<ParseQuery<'?&&&'>>, {}>>
type Case9 = Expect<Equal<Debug<ParseQuery<'& a=?'>>, { ' a': '?' }>>
type Case10 = Expect<Equal<Debug<ParseQuery<'&1=/&'>>, { '1': '/' }>>
type Case11 = Expect<Equal<Debug<ParseQuery<'??a=/'>>, { '?a': '/' }>>
type Case12 = Expect<Equal<Debug<ParseQuery<'A&&A&'>>, { 'A': '' }>>
type Case13 = Expect<Equal<Debug<ParseQuery<'&A=#f&&'>>, { 'A': '#f' }>>
type Case14 = Expect<Equal<Debug<ParseQuery<'a&a=1&a'>>, { 'a': '' }>>
type Case15 = Expect<Equal<Debug<ParseQuery<'&&&a[]= '>>, { 'a[]': ' ' }>>
type Case16 = Expect<Equal<Debug<ParseQuery<'&?a=null'>>, { '?a': 'null' }>>
type Case17 = Expect<Equal<Debug<ParseQuery<'?1=/&1=X'>>, { '1': 'X' }>>
type Case18 = Expect<Equal<Debug<ParseQuery<'?A= &a&a'>>, { 'A': ' '; 'a': '' }>>
type Case19 = Expect<Equal<Debug<ParseQuery<'A=/&&A=='>>, { 'A': '=' }>>
type Case20 = Expect<Equal<Debug<ParseQuery<'a=&&a=#f'>>, { 'a': '#f' }>>
type Case21 = Expect<Equal<Debug<ParseQuery<'? a=1&a=x'>>, { ' a': '1'; 'a': 'x' }>>
type Case22 = Expect<Equal<Debug<ParseQuery<'?1&1= &1='>>, { '1': '' }>>
type Case23 = Expect<Equal<Debug<ParseQuery<'?a[]=null'>>, { 'a[]': 'null' }>>
type Case24 = Expect<Equal<Debug<ParseQuery<'ab=x&a=?&'>>, { 'ab': 'x'; 'a': '?' }>>
type Case25 = Expect<Equal<Debug<ParseQuery<'&x.y=/&1=?'>>, { '1': '?'; 'x.y': '/' }>>
type Case26 = Expect<Equal<Debug<ParseQuery<'??a= &a=1&'>>, { '?a': ' '; 'a': '1' }>>
type Case27 = Expect<Equal<Debug<ParseQuery<'?a[]=&ab= '>>, { 'a[]': ''; 'ab': ' ' }>>
type Case28 = Expect<Equal<Debug<ParseQuery<' a=a=b&a?=x'>>, { ' a': 'a=b'; 'a?': 'x' }>>
type Case29 = Expect<Equal<Debug<ParseQuery<'?1=1&&a?=?&'>>, { '1': '1'; 'a?': '?' }>>
type Case30 = Expect<Equal<Debug<ParseQuery<'?a=?&x.y&A='>>, { 'a': '?'; 'x.y': ''; 'A': '' }>>
type Case31 = Expect<Equal<Debug<ParseQuery<'?a=X&a=&a=X'>>, { 'a': 'X' }>>
type Case32 = Expect<Equal<Debug<ParseQuery<'x.y==&ab=/&'>>, { 'x.y': '='; 'ab': '/' }>>
type Case33 = Expect<Equal<Debug<ParseQuery<'a?= &a=null&'>>, { 'a?': ' '; 'a': 'null' }>>
type Case34 = Expect<Equal<Debug<ParseQuery<'a?=1&ab=&a=='>>, { 'a?': '1'; 'ab': ''; 'a': '=' }>>
type Case35 = Expect<Equal<Debug<ParseQuery<' a=&A=x&x.y=1'>>, { ' a': ''; 'A': 'x'; 'x.y': '1' }>>
type Case36 = Expect<Equal<Debug<ParseQuery<'1=X&1=&A=true'>>, { '1': ''; 'A': 'true' }>>
type Case37 = Expect<Equal<Debug<ParseQuery<'?1=?&&?a=true'>>, { '1': '?'; '?a': 'true' }>>
type Case38 = Expect<Equal<Debug<ParseQuery<'??a=a=b&& a=?'>>, { '?a': 'a=b'; ' a': '?' }>>
type Case39 = Expect<Equal<Debug<ParseQuery<'?a?=X&ab=#f&&'>>, { 'a?': 'X'; 'ab': '#f' }>>
type Case40 = Expect<Equal<Debug<ParseQuery<'?ab=X&&1=x&a?'>>, { '1': 'x'; 'ab': 'X'; 'a?': '' }>>
type Case41 = Expect<Equal<Debug<ParseQuery<'&a[]=a;b&a[]=X'>>, { 'a[]': 'X' }>>
type Case42 = Expect<Equal<Debug<ParseQuery<'?a=X&a=?&a==&A'>>, { 'a': '='; 'A': '' }>>
type Case43 = Expect<Equal<Debug<ParseQuery<'?a?==&A=#f&A=X'>>, { 'a?': '='; 'A': 'X' }>>
type Case44 = Expect<Equal<Debug<ParseQuery<'? a=&ab=X&a[]= '>>, { ' a': ''; 'ab': 'X'; 'a[]': ' ' }>>
type Case45 = Expect<Equal<Debug<ParseQuery<'?& a=true&x.y= '>>, { ' a': 'true'; 'x.y': ' ' }>>
type Case46 = Expect<Equal<Debug<ParseQuery<'?&a=X&a[]=x&a=='>>, { 'a': '='; 'a[]': 'x' }>>
type Case47 = Expect<Equal<Debug<ParseQuery<'A=&ab=a,b&a[]=='>>, { 'A': ''; 'ab': 'a,b'; 'a[]': '=' }>>
type Case48 = Expect<Equal<Debug<ParseQuery<'A=1&a[]&A=?&1=1'>>, { '1': '1'; 'A': '?'; 'a[]': '' }>>
type Case49 = Expect<Equal<Debug<ParseQuery<'a&a==&a=1&a[]=/'>>, { 'a': '1'; 'a[]': '/' }>>
type Case50 = Expect<Equal<Debug<ParseQuery<'a[]=&?a==&x.y=/'>>, { 'a[]': ''; '?a': '='; 'x.y': '/' }>>
type Case51 = Expect<Equal<Debug<ParseQuery<'length=1&& a==&'>>, { 'length': '1'; ' a': '=' }>>
type Case52 = Expect<Equal<Debug<ParseQuery<'?&A=a;b&ab==&a= '>>, { 'A': 'a;b'; 'ab': '='; 'a': ' ' }>>
type Case53 = Expect<Equal<Debug<ParseQuery<'?a=X&a= & a=/&a='>>, { 'a': ''; ' a': '/' }>>
type Case54 = Expect<Equal<Debug<ParseQuery<'?a=null&1=X& a=x'>>, { '1': 'X'; 'a': 'null'; ' a': 'x' }>>
type Case55 = Expect<Equal<Debug<ParseQuery<'?a[]=#f&?a=#f&ab'>>, { 'a[]': '#f'; '?a': '#f'; 'ab': '' }>>
type Case56 = Expect<Equal<Debug<ParseQuery<'?ab=/&a[]=1&x.y='>>, { 'ab': '/'; 'a[]': '1'; 'x.y': '' }>>
type Case57 = Expect<Equal<Debug<ParseQuery<'?constructor=a,b'>>, { 'constructor': 'a,b' }>>
type Case58 = Expect<Equal<Debug<ParseQuery<'?x.y= &a=a,b&1=='>>, { '1': '='; 'x.y': ' '; 'a': 'a,b' }>>
type Case59 = Expect<Equal<Debug<ParseQuery<'A=true&1=x&A=a=b'>>, { '1': 'x'; 'A': 'a=b' }>>
type Case60 = Expect<Equal<Debug<ParseQuery<'length= &a=/&a= '>>, { 'length': ' '; 'a': ' ' }>>
type Case61 = Expect<Equal<Debug<ParseQuery<'?a=a=b&&a= &1=a=b'>>, { '1': 'a=b'; 'a': ' ' }>>
type Case62 = Expect<Equal<Debug<ParseQuery<'?a?=&a[]=true&?a='>>, { 'a?': ''; 'a[]': 'true'; '?a': '' }>>
type Case63 = Expect<Equal<Debug<ParseQuery<'?ab=true&1=null&&'>>, { '1': 'null'; 'ab': 'true' }>>
type Case64 = Expect<Equal<Debug<ParseQuery<'x.y=?&a=a,b&a&A=X'>>, { 'x.y': '?'; 'a': ''; 'A': 'X' }>>
type Case65 = Expect<Equal<Debug<ParseQuery<'&constructor==& a&'>>, { 'constructor': '='; ' a': '' }>>
type Case66 = Expect<Equal<Debug<ParseQuery<'&length=&&length=/'>>, { 'length': '/' }>>
type Case67 = Expect<Equal<Debug<ParseQuery<'??a=&A=a,b&a=1&1=1'>>, { '1': '1'; '?a': ''; 'A': 'a,b'; 'a': '1' }>>
type Case68 = Expect<Equal<Debug<ParseQuery<'?a=1&ab=a,b&a=true'>>, { 'a': 'true'; 'ab': 'a,b' }>>
type Case69 = Expect<Equal<Debug<ParseQuery<'?length=a;b&1=true'>>, { '1': 'true'; 'length': 'a;b' }>>
type Case70 = Expect<Equal<Debug<ParseQuery<'ab=/&A=#f& a=1&a=x'>>, { 'ab': '/'; 'A': '#f'; ' a': '1'; 'a': 'x' }>>
type Case71 = Expect<Equal<Debug<ParseQuery<'1=&length=x&a?=a;b&'>>, { '1': ''; 'length': 'x'; 'a?': 'a;b' }>>
type Case72 = Expect<Equal<Debug<ParseQuery<'?a=&A=1&?a=#f&a=a,b'>>, { 'a': 'a,b'; 'A': '1'; '?a': '#f' }>>
type Case73 = Expect<Equal<Debug<ParseQuery<'?a=a=b&a=?&a=/& a=#f'>>, { 'a': '/'; ' a': '#f' }>>
type Case74 = Expect<Equal<Debug<ParseQuery<'?a?=x&1=#f&?a=X&a?=x'>>, { '1': '#f'; 'a?': 'x'; '?a': 'X' }>>
type Case75 = Expect<Equal<Debug<ParseQuery<'?a[]=/&ab=null&?a=#f'>>, { 'a[]': '/'; 'ab': 'null'; '?a': '#f' }>>
type Case76 = Expect<Equal<Debug<ParseQuery<'?length=?&a=a=b&a&a='>>, { 'length': '?'; 'a': '' }>>
type Case77 = Expect<Equal<Debug<ParseQuery<'a=a;b&ab=true& a=a;b'>>, { 'a': 'a;b'; 'ab': 'true'; ' a': 'a;b' }>>
type Case78 = Expect<Equal<Debug<ParseQuery<'constructor=x&&1=a,b'>>, { '1': 'a,b'; 'constructor': 'x' }>>
type Case79 = Expect<Equal<Debug<ParseQuery<'??a=x&a?=/&length=a,b'>>, { '?a': 'x'; 'a?': '/'; 'length': 'a,b' }>>
type Case80 = Expect<Equal<Debug<ParseQuery<'?a==&a?=1&A=?& a=true'>>, { 'a': '='; 'a?': '1'; 'A': '?'; ' a': 'true' }>>
type Case81 = Expect<Equal<Debug<ParseQuery<'?a?=&ab=?&x.y=1&a[]=1'>>, { 'a?': ''; 'ab': '?'; 'x.y': '1'; 'a[]': '1' }>>
type Case82 = Expect<Equal<Debug<ParseQuery<'?a?=true&A==&& a=null'>>, { 'a?': 'true'; 'A': '='; ' a': 'null' }>>
type Case83 = Expect<Equal<Debug<ParseQuery<'?x.y=&a?==&?a=1&A=a;b'>>, { 'x.y': ''; 'a?': '='; '?a': '1'; 'A': 'a;b' }>>
type Case84 = Expect<Equal<Debug<ParseQuery<'?x.y=x& a=X&length= &'>>, { 'x.y': 'x'; ' a': 'X'; 'length': ' ' }>>
type Case85 = Expect<Equal<Debug<ParseQuery<'a=&a=a=b&ab=null&ab=1'>>, { 'a': 'a=b'; 'ab': '1' }>>
type Case86 = Expect<Equal<Debug<ParseQuery<'a?&?a=a;b&1=true&?a=1'>>, { '1': 'true'; 'a?': ''; '?a': '1' }>>
type Case87 = Expect<Equal<Debug<ParseQuery<'a?=X&?a=1&a[]=?&x.y=X'>>, { 'a?': 'X'; '?a': '1'; 'a[]': '?'; 'x.y': 'X' }>>
type Case88 = Expect<Equal<Debug<ParseQuery<'ab=?&constructor=null'>>, { 'ab': '?'; 'constructor': 'null' }>>
type Case89 = Expect<Equal<Debug<ParseQuery<'1=/&&length=a;b&ab=a,b'>>, { '1': '/'; 'length': 'a;b'; 'ab': 'a,b' }>>
type Case90 = Expect<Equal<Debug<ParseQuery<'? a=x&x.y=a,b&a= &?a= '>>, { ' a': 'x'; 'x.y': 'a,b'; 'a': ' '; '?a': ' ' }>>
type Case91 = Expect<Equal<Debug<ParseQuery<'?a[]=?& a=a,b&x.y=true'>>, { 'a[]': '?'; ' a': 'a,b'; 'x.y': 'true' }>>
type Case92 = Expect<Equal<Debug<ParseQuery<'? a=X&A=a=b&A=null& a= '>>, { ' a': ' '; 'A': 'null' }>>
type Case93 = Expect<Equal<Debug<ParseQuery<'length=a=b&?a=X&x.y=a,b'>>, { 'length': 'a=b'; '?a': 'X'; 'x.y': 'a,b' }>>
type Case94 = Expect<Equal<Debug<ParseQuery<'?a?=a=b&a?=a;b&a?=1& a=1'>>, { 'a?': '1'; ' a': '1' }>>
type Case95 = Expect<Equal<Debug<ParseQuery<'?a[]=/&1=?&x.y=a=b&1=a;b'>>, { '1': 'a;b'; 'a[]': '/'; 'x.y': 'a=b' }>>
type Case96 = Expect<Equal<Debug<ParseQuery<'?a[]=a=b&a=1&ab==& a=a;b'>>, { 'a[]': 'a=b'; 'a': '1'; 'ab': '='; ' a': 'a;b' }>>
type Case97 = Expect<Equal<Debug<ParseQuery<'?constructor&1&?a=?&a?= '>>, { '1': ''; 'constructor': ''; '?a': '?'; 'a?': ' ' }>>
type Case98 = Expect<Equal<Debug<ParseQuery<'?x.y=/&x.y=a;b&&length=1'>>, { 'x.y': 'a;b'; 'length': '1' }>>
type Case99 = Expect<Equal<Debug<ParseQuery<'?1==&ab=a;b&a=#f&length=x'>>, { '1': '='; 'ab': 'a;b'; 'a': '#f'; 'length': 'x' }>>
type Case100 = Expect<Equal<Debug<ParseQuery<'?a=#f&ab=a=b&a=null&a[]=1'>>, { 'a': 'null'; 'ab': 'a=b'; 'a[]': '1' }>>
type Case101 = Expect<Equal<Debug<ParseQuery<'?a=a;b&x.y=null&a=1&A=a,b'>>, { 'a': '1'; 'x.y': 'null'; 'A': 'a,b' }>>
type Case102 = Expect<Equal<Debug<ParseQuery<'?a?=#f&a=a=b&x.y=a=b&1=#f'>>, { '1': '#f'; 'a?': '#f'; 'a': 'a=b'; 'x.y': 'a=b' }>>
type Case103 = Expect<Equal<Debug<ParseQuery<'?constructor=true&?a=a;b&'>>, { 'constructor': 'true'; '?a': 'a;b' }>>
type Case104 = Expect<Equal<Debug<ParseQuery<'?A=true& a=/&length==&x.y=?'>>, { 'A': 'true'; ' a': '/'; 'length': '='; 'x.y': '?' }>>
type Case105 = Expect<Equal<Debug<ParseQuery<'?a=a,b&length=#f& a=x&x.y=/'>>, { 'a': 'a,b'; 'length': '#f'; ' a': 'x'; 'x.y': '/' }>>
type Case106 = Expect<Equal<Debug<ParseQuery<'a[]=1&&a?=a,b&constructor=X'>>, { 'a[]': '1'; 'a?': 'a,b'; 'constructor': 'X' }>>
type Case107 = Expect<Equal<Debug<ParseQuery<'?a[]==&constructor=x&A=1&a=X'>>, { 'a[]': '='; 'constructor': 'x'; 'A': '1'; 'a': 'X' }>>
type Case108 = Expect<Equal<Debug<ParseQuery<'?a[]=a,b&a[]=a;b&x.y=X&a[]=1'>>, { 'a[]': '1'; 'x.y': 'X' }>>
type Case109 = Expect<Equal<Debug<ParseQuery<'?length=/&1=1&constructor=#f'>>, { '1': '1'; 'length': '/'; 'constructor': '#f' }>>
type Case110 = Expect<Equal<Debug<ParseQuery<'?x.y=#f&constructor=1&1=a;b&'>>, { '1': 'a;b'; 'x.y': '#f'; 'constructor': '1' }>>
type Case111 = Expect<Equal<Debug<ParseQuery<'constructor=true&a=null&&A=/'>>, { 'constructor': 'true'; 'a': 'null'; 'A': '/' }>>
type Case112 = Expect<Equal<Debug<ParseQuery<'?a=1&constructor=/&?a&length=='>>, { 'a': '1'; 'constructor': '/'; '?a': ''; 'length': '=' }>>
type Case113 = Expect<Equal<Debug<ParseQuery<'x.y=null&?a= &a[]=a=b&length=?'>>, { 'x.y': 'null'; '?a': ' '; 'a[]': 'a=b'; 'length': '?' }>>
type Case114 = Expect<Equal<Debug<ParseQuery<'?a[]=&x.y=/&A= &constructor=a=b'>>, { 'a[]': ''; 'x.y': '/'; 'A': ' '; 'constructor': 'a=b' }>>
type Case115 = Expect<Equal<Debug<ParseQuery<'?&length=null&length=true&a?=a=b'>>, { 'length': 'true'; 'a?': 'a=b' }>>
type Case116 = Expect<Equal<Debug<ParseQuery<'?A=a,b&ab=X&constructor= &a?=null'>>, { 'A': 'a,b'; 'ab': 'X'; 'constructor': ' '; 'a?': 'null' }>>
type Case117 = Expect<Equal<Debug<ParseQuery<'a?=#f&constructor=a;b&a=/&a[]=true'>>, { 'a?': '#f'; 'constructor': 'a;b'; 'a': '/'; 'a[]': 'true' }>>
type Case118 = Expect<Equal<Debug<ParseQuery<'ab= &constructor=&x.y=x&length=a=b'>>, { 'ab': ' '; 'constructor': ''; 'x.y': 'x'; 'length': 'a=b' }>>
type Case119 = Expect<Equal<Debug<ParseQuery<'?length=X&?a=1&constructor=?&a=true'>>, { 'length': 'X'; '?a': '1'; 'constructor': '?'; 'a': 'true' }>>
type Case120 = Expect<Equal<Debug<ParseQuery<'ab=&ab=null&constructor==&constructor=?'>>, { 'ab': 'null'; 'constructor': '?' }>>
type Case121 = Expect<Equal<Debug<ParseQuery<'?b=b&c=c&d=d&e=e&f=f&g=g&h=h&i=i&j=j&k=k'>>, { 'b': 'b'; 'c': 'c'; 'd': 'd'; 'e': 'e'; 'f': 'f'; 'g': 'g'; 'h': 'h'; 'i': 'i'; 'j': 'j'; 'k': 'k' }>>
