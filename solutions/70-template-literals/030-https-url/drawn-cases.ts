// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 423eda7d9dfe
import type { HttpsUrl } from './template'

// @ts-expect-error 1
{ const url: HttpsUrl = '' }
// @ts-expect-error 2
{ const url: HttpsUrl = 'Ö' }
// @ts-expect-error 3
{ const url: HttpsUrl = '//' }
// @ts-expect-error 4
{ const url: HttpsUrl = 'QQ' }
// @ts-expect-error 5
{ const url: HttpsUrl = '//.' }
// @ts-expect-error 6
{ const url: HttpsUrl = 'Q0ee' }
// @ts-expect-error 7
{ const url: HttpsUrl = '́Z1́' }
// @ts-expect-error 8
{ const url: HttpsUrl = '\'🚆9' }
// @ts-expect-error 9
{ const url: HttpsUrl = 'https//' }
// @ts-expect-error 10
{ const url: HttpsUrl = '/ttps://' }
// @ts-expect-error 11
{ const url: HttpsUrl = '\n:Q\t\n' }
// case: 12
{ const url: HttpsUrl = 'https://' }
// @ts-expect-error 13
{ const url: HttpsUrl = 'https::/' }
// @ts-expect-error 14
{ const url: HttpsUrl = '9́🌱\r字\\' }
// @ts-expect-error 15
{ const url: HttpsUrl = 'htt ps://' }
// @ts-expect-error 16
{ const url: HttpsUrl = 'https: //' }
// case: 17
{ const url: HttpsUrl = 'https:// ' }
// case: 18
{ const url: HttpsUrl = 'https://$' }
// case: 19
{ const url: HttpsUrl = 'https://,' }
// case: 20
{ const url: HttpsUrl = 'https://é' }
// @ts-expect-error 21
{ const url: HttpsUrl = 'https:/́1' }
// @ts-expect-error 22
{ const url: HttpsUrl = 'httsps://' }
// @ts-expect-error 23
{ const url: HttpsUrl = 'ht/ps://0A' }
// @ts-expect-error 24
{ const url: HttpsUrl = 'htTps://#"' }
// @ts-expect-error 25
{ const url: HttpsUrl = 'sttps://-1' }
// @ts-expect-error 26
{ const url: HttpsUrl = 'ttps://.}-' }
// @ts-expect-error 27
{ const url: HttpsUrl = 'wss://$\r_' }
// @ts-expect-error 28
{ const url: HttpsUrl = 'HTTPS://bß ' }
// @ts-expect-error 29
{ const url: HttpsUrl = 'h/tps://ééé' }
// @ts-expect-error 30
{ const url: HttpsUrl = 'http://___9' }
// case: 31
{ const url: HttpsUrl = 'https://,",' }
// case: 32
{ const url: HttpsUrl = 'https://,\t' }
// case: 33
{ const url: HttpsUrl = 'https://Q\'' }
// case: 34
{ const url: HttpsUrl = 'https://\'b' }
// case: 35
{ const url: HttpsUrl = 'https://`́-' }
// @ts-expect-error 36
{ const url: HttpsUrl = 'https:/sQQ-' }
// @ts-expect-error 37
{ const url: HttpsUrl = 'htts://$\t,' }
// @ts-expect-error 38
{ const url: HttpsUrl = 'Https:// 🏽9' }
// @ts-expect-error 39
{ const url: HttpsUrl = 'htt:s://\n\n' }
// @ts-expect-error 40
{ const url: HttpsUrl = 'http://ZAb字9' }
// @ts-expect-error 41
{ const url: HttpsUrl = 'httpS://ée\n' }
// case: 42
{ const url: HttpsUrl = 'https://$$z:' }
// case: 43
{ const url: HttpsUrl = 'https://,字,a' }
// case: 44
{ const url: HttpsUrl = 'https://01b`' }
// case: 45
{ const url: HttpsUrl = 'https://\\b}' }
// case: 46
{ const url: HttpsUrl = 'https://\nßa' }
// case: 47
{ const url: HttpsUrl = 'https://🏽#9' }
// @ts-expect-error 48
{ const url: HttpsUrl = ' https://##🏽' }
// @ts-expect-error 49
{ const url: HttpsUrl = ' ttps://\r\rZ' }
// @ts-expect-error 50
{ const url: HttpsUrl = '//AA\u200d*_`' }
// @ts-expect-error 51
{ const url: HttpsUrl = '/https://\t""' }
// @ts-expect-error 52
{ const url: HttpsUrl = 'https:/ 字字\t9' }
// case: 53
{ const url: HttpsUrl = 'https://.ééb1' }
// case: 54
{ const url: HttpsUrl = 'https:///1Z\n' }
// case: 55
{ const url: HttpsUrl = 'https:///a1/字' }
// case: 56
{ const url: HttpsUrl = 'https://_\\ß_' }
// @ts-expect-error 57
{ const url: HttpsUrl = 'https:/🚆$🚆ß' }
// @ts-expect-error 58
{ const url: HttpsUrl = 'httsp://🌱\\Q' }
// @ts-expect-error 59
{ const url: HttpsUrl = 'thtps://A1A0-' }
// @ts-expect-error 60
{ const url: HttpsUrl = 'ttps://🌱 🌱{' }
// @ts-expect-error 61
{ const url: HttpsUrl = ' https://ZQ9Ö*' }
// @ts-expect-error 62
{ const url: HttpsUrl = ':ttps://🏽A.A*' }
// @ts-expect-error 63
{ const url: HttpsUrl = 'hsttps://ß́$/9' }
// @ts-expect-error 64
{ const url: HttpsUrl = 'htTps://aQz0\n' }
// case: 65
{ const url: HttpsUrl = 'https://""//🌱' }
// case: 66
{ const url: HttpsUrl = 'https://-b\n,-' }
// case: 67
{ const url: HttpsUrl = 'https:///{/_{0' }
// case: 68
{ const url: HttpsUrl = 'https://9🚆0Ö9' }
// case: 69
{ const url: HttpsUrl = 'https://::🚆..' }
// case: 70
{ const url: HttpsUrl = 'https://Aaz\\A' }
// case: 71
{ const url: HttpsUrl = 'https://ZéZ"🌱' }
// case: 72
{ const url: HttpsUrl = 'https://🌱Z##a' }
// case: 73
{ const url: HttpsUrl = 'https://🏽🌱00' }
// @ts-expect-error 74
{ const url: HttpsUrl = 'https:/sé#z\nb' }
// @ts-expect-error 75
{ const url: HttpsUrl = 'https:://字字字.z' }
// @ts-expect-error 76
{ const url: HttpsUrl = 'httpss://A\n\t' }
// @ts-expect-error 77
{ const url: HttpsUrl = ' https://z9Öß`1' }
// @ts-expect-error 78
{ const url: HttpsUrl = ' https://🌱🌱,a' }
// @ts-expect-error 79
{ const url: HttpsUrl = '/https://\\🌱Ae' }
// @ts-expect-error 80
{ const url: HttpsUrl = ':https://_́é 1/' }
// @ts-expect-error 81
{ const url: HttpsUrl = 'hhttps://ß🏽\\}' }
// @ts-expect-error 82
{ const url: HttpsUrl = 'http://000"\n\'' }
// @ts-expect-error 83
{ const url: HttpsUrl = 'http:s://eÖ9\r1' }
// case: 84
{ const url: HttpsUrl = 'https://: "\r🚆' }
// case: 85
{ const url: HttpsUrl = 'https://Z\u200d' }
// case: 86
{ const url: HttpsUrl = 'https://\n$$z\n' }
// case: 87
{ const url: HttpsUrl = 'https://\rA0bß{' }
// case: 88
{ const url: HttpsUrl = 'https://\t9Ö🏽z' }
// case: 89
{ const url: HttpsUrl = 'https://__\t11 ' }
// case: 90
{ const url: HttpsUrl = 'https://ee#z🚆$' }
// case: 91
{ const url: HttpsUrl = 'https://s--1 🏽' }
// case: 92
{ const url: HttpsUrl = 'https://字字A./\n' }
// case: 93
{ const url: HttpsUrl = 'https://🌱_éQze' }
// case: 94
{ const url: HttpsUrl = 'https://🚆{\'Q0' }
// @ts-expect-error 95
{ const url: HttpsUrl = 'thtps://\u200da' }
// @ts-expect-error 96
{ const url: HttpsUrl = 'thtps://{字:{ß🏽' }
// @ts-expect-error 97
{ const url: HttpsUrl = 'h tps://http://a' }
// @ts-expect-error 98
{ const url: HttpsUrl = 'htps://99\u200d0' }
// @ts-expect-error 99
{ const url: HttpsUrl = 'htpts://http://a' }
// @ts-expect-error 100
{ const url: HttpsUrl = 'http:s//http://a' }
// @ts-expect-error 101
{ const url: HttpsUrl = 'https///http://a' }
// case: 102
{ const url: HttpsUrl = 'https://QQ🌱\rQ-' }
// case: 103
{ const url: HttpsUrl = 'https://\r$\r9-#' }
// case: 104
{ const url: HttpsUrl = 'https://`` ß🌱🚆' }
// case: 105
{ const url: HttpsUrl = 'https://aé,b\'🏽' }
// @ts-expect-error 106
{ const url: HttpsUrl = 'https:/:http://a' }
// @ts-expect-error 107
{ const url: HttpsUrl = ' https://Z\'_$🚆Z' }
// @ts-expect-error 108
{ const url: HttpsUrl = 'Https://-\ufe0f#Z' }
// @ts-expect-error 109
{ const url: HttpsUrl = 'a?https://ß09🌱e:' }
// @ts-expect-error 110
{ const url: HttpsUrl = 'http s:///🚆🚆🚆Z' }
// @ts-expect-error 111
{ const url: HttpsUrl = 'http://🏽🏽9🏽z🌱' }
// case: 112
{ const url: HttpsUrl = 'https:///.e\tÖ\t*' }
// case: 113
{ const url: HttpsUrl = 'https://1#🌱🌱1\r' }
// case: 114
{ const url: HttpsUrl = 'https://🏽🏽🏽`{A' }
// @ts-expect-error 115
{ const url: HttpsUrl = 'shttps://A\n\n\'a' }
// @ts-expect-error 116
{ const url: HttpsUrl = '//,,-\u200d\u200d}' }
// @ts-expect-error 117
{ const url: HttpsUrl = 'HTTPS://Z,\r\n🌱🚆' }
// @ts-expect-error 118
{ const url: HttpsUrl = 'HTTPS://🚆\ufe0f $' }
// case: 119
{ const url: HttpsUrl = 'https://\t\t \tA🚆' }
// @ts-expect-error 120
{ const url: HttpsUrl = 'https:/s`🚆\u200d/`' }
// @ts-expect-error 121
{ const url: HttpsUrl = 'httPs://a.example/v2' }
// case: 122
{ const url: HttpsUrl = 'https://a.example/v2' }
// @ts-expect-error 123
{ const url: HttpsUrl = 'HTTPS://--,\u200d🏽🏽' }
// case: 124
{ const url: HttpsUrl = 'https://#Q\ufe0f́🏽🏽' }
// case: 125
{ const url: HttpsUrl = 'https://\u200de🏽\\"Q' }
// case: 126
{ const url: HttpsUrl = 'https://\ufe0f9\ufe0fA' }
// case: 127
{ const url: HttpsUrl = 'https://\ufe0f🚆\t_\ufe0f-' }
