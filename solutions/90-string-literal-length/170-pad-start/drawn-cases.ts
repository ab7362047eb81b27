// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 5857f2b0fe5a
import type { Equal, Expect } from '@type-challenges/utils'
import type { PadStart } from './template'

type Case1 = Expect<Equal<PadStart<'', 0, ' '>, ''>>
type Case2 = Expect<Equal<PadStart<'', 0, '"'>, ''>>
type Case3 = Expect<Equal<PadStart<'', 0, '#'>, ''>>
type Case4 = Expect<Equal<PadStart<'', 0, '$'>, ''>>
type Case5 = Expect<Equal<PadStart<'', 0, '0'>, ''>>
type Case6 = Expect<Equal<PadStart<'', 1, '0'>, '0'>>
type Case7 = Expect<Equal<PadStart<'', 3, '́'>, '́́́'>>
type Case8 = Expect<Equal<PadStart<' ', 0, '='>, ' '>>
type Case9 = Expect<Equal<PadStart<'', 40, '0'>, '0000000000000000000000000000000000000000'>>
type Case10 = Expect<Equal<PadStart<'/', 2, '/'>, '//'>>
type Case11 = Expect<Equal<PadStart<'  ', 2, ' '>, '  '>>
type Case12 = Expect<Equal<PadStart<' 7', 5, '0'>, '000 7'>>
type Case13 = Expect<Equal<PadStart<'+7', 5, '0'>, '000+7'>>
type Case14 = Expect<Equal<PadStart<'-1', 2, '-'>, '-1'>>
type Case15 = Expect<Equal<PadStart<'-7', 5, '0'>, '000-7'>>
type Case16 = Expect<Equal<PadStart<'07', 5, '0'>, '00007'>>
type Case17 = Expect<Equal<PadStart<'?}', 6, '?'>, '?????}'>>
type Case18 = Expect<Equal<PadStart<'ß.', 1, 'ß'>, 'ß.'>>
type Case19 = Expect<Equal<PadStart<'&{:', 2, '&'>, '&{:'>>
type Case20 = Expect<Equal<PadStart<'007', 4, 'Z'>, 'Z007'>>
type Case21 = Expect<Equal<PadStart<'0x7', 5, '0'>, '000x7'>>
type Case22 = Expect<Equal<PadStart<'1.5', 3, '1'>, '1.5'>>
type Case23 = Expect<Equal<PadStart<'1e3', 0, '1'>, '1e3'>>
type Case24 = Expect<Equal<PadStart<'`9́', 3, '`'>, '`9́'>>
type Case25 = Expect<Equal<PadStart<'a🚆', 1, 'a'>, 'a🚆'>>
type Case26 = Expect<Equal<PadStart<'e}.', 2, 'e'>, 'e}.'>>
type Case27 = Expect<Equal<PadStart<'🌱', 1, '🌱'>, '🌱'>>
type Case28 = Expect<Equal<PadStart<'!$#z', 7, '!'>, '!!!!$#z'>>
type Case29 = Expect<Equal<PadStart<'#/??', 5, '#'>, '##/??'>>
type Case30 = Expect<Equal<PadStart<'((( ', 5, ' '>, ' ((( '>>
type Case31 = Expect<Equal<PadStart<'9|\\', 0, '9'>, '9|\\'>>
type Case32 = Expect<Equal<PadStart<'<<++', 4, '<'>, '<<++'>>
type Case33 = Expect<Equal<PadStart<'NaN', 3, '\t'>, 'NaN'>>
type Case34 = Expect<Equal<PadStart<'a-((', 9, ','>, ',,,,,a-(('>>
type Case35 = Expect<Equal<PadStart<'true', 3, 't'>, 'true'>>
type Case36 = Expect<Equal<PadStart<'字e字', 3, '\n'>, '字e字'>>
type Case37 = Expect<Equal<PadStart<'"1#🚆', 0, '"'>, '"1#🚆'>>
type Case38 = Expect<Equal<PadStart<'%_.🏽', 3, '='>, '%_.🏽'>>
type Case39 = Expect<Equal<PadStart<'\r\n', 0, '\r'>, '\r\n'>>
type Case40 = Expect<Equal<PadStart<'a\r\n', 2, '1'>, 'a\r\n'>>
type Case41 = Expect<Equal<PadStart<'never', 4, 'n'>, 'never'>>
type Case42 = Expect<Equal<PadStart<'null', 14, '#'>, '##########null'>>
type Case43 = Expect<Equal<PadStart<'0{1##-', 6, 'z'>, '0{1##-'>>
type Case44 = Expect<Equal<PadStart<'QQ字/{', 17, '字'>, '字字字字字字字字字字字字QQ字/{'>>
type Case45 = Expect<Equal<PadStart<'`́ \t$', 5, 'Z'>, '`́ \t$'>>
type Case46 = Expect<Equal<PadStart<'a\r\nb', 0, 'a'>, 'a\r\nb'>>
type Case47 = Expect<Equal<PadStart<'false', 40, ' '>, '                                   false'>>
type Case48 = Expect<Equal<PadStart<'string', 5, '9'>, 'string'>>
type Case49 = Expect<Equal<PadStart<'}🏽``b', 4, '}'>, '}🏽``b'>>
type Case50 = Expect<Equal<PadStart<'字QÖ1 +', 6, ':'>, '字QÖ1 +'>>
type Case51 = Expect<Equal<PadStart<'🌱🇮``', 5, 'ß'>, 'ß🌱🇮``'>>
type Case52 = Expect<Equal<PadStart<'🏽Q%*-', 0, '-'>, '🏽Q%*-'>>
type Case53 = Expect<Equal<PadStart<'🚆Z🚆', 1, '🚆'>, '🚆Z🚆'>>
type Case54 = Expect<Equal<PadStart<'bZ,1字!z', 8, 'b'>, 'bbZ,1字!z'>>
type Case55 = Expect<Equal<PadStart<'length', 9, '\''>, '\'\'\'length'>>
type Case56 = Expect<Equal<PadStart<'z.z🏽Q字', 1, 'z'>, 'z.z🏽Q字'>>
type Case57 = Expect<Equal<PadStart<'字=0e\nb', 7, '/'>, '/字=0e\nb'>>
type Case58 = Expect<Equal<PadStart<'!🇮a🌱-', 6, '🏽'>, '🏽!🇮a🌱-'>>
type Case59 = Expect<Equal<PadStart<'=&0A@-b', 2, '🚆'>, '=&0A@-b'>>
type Case60 = Expect<Equal<PadStart<'@Q/@00@@', 4, '@'>, '@Q/@00@@'>>
type Case61 = Expect<Equal<PadStart<'Q \\eAQZ', 7, '_'>, 'Q \\eAQZ'>>
type Case62 = Expect<Equal<PadStart<'Z1\r\r0"', 7, '%'>, '%Z1\r\r0"'>>
type Case63 = Expect<Equal<PadStart<'\r(a\n<é', 7, '{'>, '{\r(a\n<é'>>
type Case64 = Expect<Equal<PadStart<'__\'ßZ<e', 0, '_'>, '__\'ßZ<e'>>
type Case65 = Expect<Equal<PadStart<'`A`Q*🌱.', 9, 'A'>, 'AA`A`Q*🌱.'>>
type Case66 = Expect<Equal<PadStart<'toString', 0, 't'>, 'toString'>>
type Case67 = Expect<Equal<PadStart<'🇮@Ö/$字%', 9, 'Ö'>, 'ÖÖ🇮@Ö/$字%'>>
type Case68 = Expect<Equal<PadStart<'+e00%@+🇮', 8, '+'>, '+e00%@+🇮'>>
type Case69 = Expect<Equal<PadStart<'1%\r_bÖ́1', 7, '('>, '1%\r_bÖ́1'>>
type Case70 = Expect<Equal<PadStart<'@&#:@++QQ', 0, '#'>, '@&#:@++QQ'>>
type Case71 = Expect<Equal<PadStart<'ß-}!!a0Ö', 7, '🚆'>, 'ß-}!!a0Ö'>>
type Case72 = Expect<Equal<PadStart<'́́-1éZß+', 8, '.'>, '́́-1éZß+'>>
type Case73 = Expect<Equal<PadStart<'"\'A-ÖQ<1Z', 0, '"'>, '"\'A-ÖQ<1Z'>>
type Case74 = Expect<Equal<PadStart<'\'🏽bbÖ"(<', 9, 'Ö'>, 'Ö\'🏽bbÖ"(<'>>
type Case75 = Expect<Equal<PadStart<'e01eé}{ß*#', 0, 'e'>, 'e01eé}{ß*#'>>
type Case76 = Expect<Equal<PadStart<'undefined', 10, ','>, ',undefined'>>
type Case77 = Expect<Equal<PadStart<'|\n\t\t0z|', 5, '<'>, '|\n\t\t0z|'>>
type Case78 = Expect<Equal<PadStart<'ßßZZ$&be=,', 9, 'ß'>, 'ßßZZ$&be=,'>>
type Case79 = Expect<Equal<PadStart<'ééZ🌱🌱"é', 13, 'é'>, 'ééééééééZ🌱🌱"é'>>
type Case80 = Expect<Equal<PadStart<'́́_Q00:字́,', 6, '́'>, '́́_Q00:字́,'>>
type Case81 = Expect<Equal<PadStart<'字字_?\'/:!!', 9, '字'>, '字字_?\'/:!!'>>
type Case82 = Expect<Equal<PadStart<'A 1A9,ee""', 11, '+'>, '+A 1A9,ee""'>>
type Case83 = Expect<Equal<PadStart<'{%🏽{{b :"', 10, 'A'>, 'A{%🏽{{b :"'>>
type Case84 = Expect<Equal<PadStart<'🏽-},🇮9_1', 13, '"'>, '"""""🏽-},🇮9_1'>>
type Case85 = Expect<Equal<PadStart<'"{.Q,ßQQ--*', 10, '"'>, '"{.Q,ßQQ--*'>>
type Case86 = Expect<Equal<PadStart<'$$Z$🇮\rz字Q', 10, '9'>, '9$$Z$🇮\rz字Q'>>
type Case87 = Expect<Equal<PadStart<'Q$b.QQ0 0a ', 18, 'Q'>, 'QQQQQQQQ$b.QQ0 0a '>>
type Case88 = Expect<Equal<PadStart<'\\1"eßQ_ZA}}', 0, '0'>, '\\1"eßQ_ZA}}'>>
type Case89 = Expect<Equal<PadStart<'{(?&9A\'\'%', 9, '\\'>, '{(?&9A\'\'%'>>
type Case90 = Expect<Equal<PadStart<'  Z 🌱A..<=A1', 0, 'é'>, '  Z 🌱A..<=A1'>>
type Case91 = Expect<Equal<PadStart<'$`}🚆🌱&', 0, '\u00a0'>, '$`}🚆🌱&'>>
type Case92 = Expect<Equal<PadStart<'%/b%-}/9Q#0', 12, '🚆'>, '🚆%/b%-}/9Q#0'>>
type Case93 = Expect<Equal<PadStart<'/<.//🏽  e🏽.', 4, '/'>, '/<.//🏽  e🏽.'>>
type Case94 = Expect<Equal<PadStart<'/\r9\t\t🌱|字', 14, 'A'>, 'AAAAAA/\r9\t\t🌱|字'>>
type Case95 = Expect<Equal<PadStart<'==🚆(@\u00a0=', 0, '='>, '==🚆(@\u00a0='>>
type Case96 = Expect<Equal<PadStart<'ZZZ9e9bZaab', 12, '\n'>, '\nZZZ9e9bZaab'>>
type Case97 = Expect<Equal<PadStart<'\re!\rß!@🌱-Q', 5, 'b'>, '\re!\rß!@🌱-Q'>>
type Case98 = Expect<Equal<PadStart<'constructor', 12, '🇮'>, '🇮constructor'>>
type Case99 = Expect<Equal<PadStart<'e$z\n"🌱*,<Q', 13, '|'>, '|||e$z\n"🌱*,<Q'>>
type Case100 = Expect<Equal<PadStart<'e🌱\r,1e//&&Z', 0, 'e'>, 'e🌱\r,1e//&&Z'>>
type Case101 = Expect<Equal<PadStart<'ÖÖa🏽🏽{Ö/%z', 16, 'Ö'>, 'ÖÖÖÖÖÖÖÖa🏽🏽{Ö/%z'>>
type Case102 = Expect<Equal<PadStart<' 99+/{🇮aa"Q.', 11, ' '>, ' 99+/{🇮aa"Q.'>>
type Case103 = Expect<Equal<PadStart<'(A*A字字. (0,\'', 12, '('>, '(A*A字字. (0,\''>>
type Case104 = Expect<Equal<PadStart<'*"aÖÖÖ-Z字\t*', 10, '🚆'>, '*"aÖÖÖ-Z字\t*'>>
type Case105 = Expect<Equal<PadStart<'. z@z=zZ.\t,0', 11, '.'>, '. z@z=zZ.\t,0'>>
type Case106 = Expect<Equal<PadStart<'``(e00\u00a0..', 5, '`'>, '``(e00\u00a0..'>>
type Case107 = Expect<Equal<PadStart<'z$aZ_A&&\t$=e', 12, 'z'>, 'z$aZ_A&&\t$=e'>>
type Case108 = Expect<Equal<PadStart<'🇮"́zé?,,Q\'', 10, '🇮'>, '🇮"́zé?,,Q\''>>
type Case109 = Expect<Equal<PadStart<'🇮#+🇮+!_🏽🚆0', 0, '='>, '🇮#+🇮+!_🏽🚆0'>>
type Case110 = Expect<Equal<PadStart<'🇮((🚆\t=0<0', 10, '🇮'>, '🇮🇮((🚆\t=0<0'>>
type Case111 = Expect<Equal<PadStart<'*_\ufe0f*🚆🚆 `', 8, '*'>, '*_\ufe0f*🚆🚆 `'>>
type Case112 = Expect<Equal<PadStart<'++\u00a0éé  <+ ', 9, '#'>, '++\u00a0éé  <+ '>>
type Case113 = Expect<Equal<PadStart<',́|#?🏽\r\r*🚆', 4, '\\'>, ',́|#?🏽\r\r*🚆'>>
type Case114 = Expect<Equal<PadStart<'0(9|Z"000e\n🇮', 12, '.'>, '0(9|Z"000e\n🇮'>>
type Case115 = Expect<Equal<PadStart<'🏽🚆,"🏽19`🏽1', 19, '9'>, '999999999🏽🚆,"🏽19`🏽1'>>
type Case116 = Expect<Equal<PadStart<'$0a?QQ🇮🇮Z\tZ_', 11, '$'>, '$0a?QQ🇮🇮Z\tZ_'>>
type Case117 = Expect<Equal<PadStart<'9&.́\ufe0f🚆\\=.`!', 0, '9'>, '9&.́\ufe0f🚆\\=.`!'>>
type Case118 = Expect<Equal<PadStart<':9:\r\\\\}@🌱🌱:z', 0, '🚆'>, ':9:\r\\\\}@🌱🌱:z'>>
type Case119 = Expect<Equal<PadStart<'e*(1z%\u200da🌱ba', 15, 'e'>, 'eeeee*(1z%\u200da🌱ba'>>
type Case120 = Expect<Equal<PadStart<'|́\u00a0*béééÖ   ', 11, 'é'>, '|́\u00a0*béééÖ   '>>
type Case121 = Expect<Equal<PadStart<'ß🇮|🌱9\r\ufe0fß\'', 20, 'a'>, 'aaaaaaaaaaaß🇮|🌱9\r\ufe0fß\''>>
type Case122 = Expect<Equal<PadStart<'́🚆:9\'$́b\u00a0=Q', 16, '-'>, '-----́🚆:9\'$́b\u00a0=Q'>>
type Case123 = Expect<Equal<PadStart<'@/|9ab`\r\u200d$#字', 13, '\t'>, '\t@/|9ab`\r\u200d$#字'>>
type Case124 = Expect<Equal<PadStart<'🚆\\é1+eZ\ré.\u200d', 12, '🚆'>, '🚆🚆\\é1+eZ\ré.\u200d'>>
type Case125 = Expect<Equal<PadStart<'aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa', 40, '0'>, '0aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa'>>
type Case126 = Expect<Equal<PadStart<'aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa', 39, '0'>, 'aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa'>>
type Case127 = Expect<Equal<PadStart<'=119\ufe0f=.e9,,Ö_🚆=\u00a0\'###\r1Q}==`\u00a0\u00a0{\r10a=\u00a0@́🌱字', 40, '='>, '=119\ufe0f=.e9,,Ö_🚆=\u00a0\'###\r1Q}==`\u00a0\u00a0{\r10a=\u00a0@́🌱字'>>
