// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. f0f723ad6c74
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
{ const url: HttpsUrl = 'htpts://' }
// case: 8
{ const url: HttpsUrl = 'https://' }
// @ts-expect-error 9
{ const url: HttpsUrl = 'https::/' }
// @ts-expect-error 10
{ const url: HttpsUrl = '9́🌱\n字\\' }
// @ts-expect-error 11
{ const url: HttpsUrl = 'https: //' }
// case: 12
{ const url: HttpsUrl = 'https:// ' }
// case: 13
{ const url: HttpsUrl = 'https://$' }
// case: 14
{ const url: HttpsUrl = 'https://,' }
// case: 15
{ const url: HttpsUrl = 'https:///' }
// case: 16
{ const url: HttpsUrl = 'https://e' }
// @ts-expect-error 17
{ const url: HttpsUrl = 'https:/́1' }
// @ts-expect-error 18
{ const url: HttpsUrl = 'ht/ps://0A' }
// @ts-expect-error 19
{ const url: HttpsUrl = 'htTps://#"' }
// @ts-expect-error 20
{ const url: HttpsUrl = 'htt:s://  ' }
// case: 21
{ const url: HttpsUrl = 'https://9}' }
// @ts-expect-error 22
{ const url: HttpsUrl = 'https:/:-1' }
// @ts-expect-error 23
{ const url: HttpsUrl = 'htts://$ ,' }
// @ts-expect-error 24
{ const url: HttpsUrl = 'ttps://.}-' }
// @ts-expect-error 25
{ const url: HttpsUrl = 'HTTPS://bß ' }
// @ts-expect-error 26
{ const url: HttpsUrl = 'h/tps://ééé' }
// @ts-expect-error 27
{ const url: HttpsUrl = 'http://___9' }
// @ts-expect-error 28
{ const url: HttpsUrl = 'httpS://ée ' }
// case: 29
{ const url: HttpsUrl = 'https://"00' }
// case: 30
{ const url: HttpsUrl = 'https://Q\'' }
// case: 31
{ const url: HttpsUrl = 'https://`́-' }
// @ts-expect-error 32
{ const url: HttpsUrl = 'https:/sQQ-' }
// @ts-expect-error 33
{ const url: HttpsUrl = 'Https://ZZ_Q' }
// @ts-expect-error 34
{ const url: HttpsUrl = 'http://ZAb字9' }
// case: 35
{ const url: HttpsUrl = 'https://$1ß-' }
// case: 36
{ const url: HttpsUrl = 'https://\\b}' }
// case: 37
{ const url: HttpsUrl = 'https://🏽#9' }
// @ts-expect-error 38
{ const url: HttpsUrl = ' ttps://\t\tZ' }
// @ts-expect-error 39
{ const url: HttpsUrl = '//AA\u200d*_`' }
// @ts-expect-error 40
{ const url: HttpsUrl = '/https://\t""' }
// @ts-expect-error 41
{ const url: HttpsUrl = 'a?https://1ß-' }
// @ts-expect-error 42
{ const url: HttpsUrl = 'https:/ 字字\n9' }
// case: 43
{ const url: HttpsUrl = 'https:// $$z ' }
// case: 44
{ const url: HttpsUrl = 'https://,.::,' }
// case: 45
{ const url: HttpsUrl = 'https://.ééb1' }
// case: 46
{ const url: HttpsUrl = 'https://Q_  Z' }
// case: 47
{ const url: HttpsUrl = 'https://_\\ß_' }
// @ts-expect-error 48
{ const url: HttpsUrl = 'https:/🚆$🚆ß' }
// @ts-expect-error 49
{ const url: HttpsUrl = 'httpss://A \t' }
// @ts-expect-error 50
{ const url: HttpsUrl = 'httsp://🌱\\Q' }
// @ts-expect-error 51
{ const url: HttpsUrl = 'thtps://A1A0-' }
// @ts-expect-error 52
{ const url: HttpsUrl = 'ttps://🌱 🌱{' }
// @ts-expect-error 53
{ const url: HttpsUrl = ' https://ZQ9Ö*' }
// @ts-expect-error 54
{ const url: HttpsUrl = ' https://\tßÖz' }
// @ts-expect-error 55
{ const url: HttpsUrl = ':ttps://🏽A.A*' }
// @ts-expect-error 56
{ const url: HttpsUrl = 'hsttps://ß́$/9' }
// @ts-expect-error 57
{ const url: HttpsUrl = 'htTps://aQz0\t' }
// @ts-expect-error 58
{ const url: HttpsUrl = 'http://000" \'' }
// @ts-expect-error 59
{ const url: HttpsUrl = 'http:s://eÖ9 1' }
// case: 60
{ const url: HttpsUrl = 'https:///{/_{0' }
// case: 61
{ const url: HttpsUrl = 'https://9🚆0Ö9' }
// case: 62
{ const url: HttpsUrl = 'https://: " 🚆' }
// case: 63
{ const url: HttpsUrl = 'https://Aaz\\A' }
// case: 64
{ const url: HttpsUrl = 'https://🌱🌱z_' }
// @ts-expect-error 65
{ const url: HttpsUrl = 'https:/sé#z\tb' }
// @ts-expect-error 66
{ const url: HttpsUrl = 'https:://字字字.z' }
// @ts-expect-error 67
{ const url: HttpsUrl = '/https://\\🌱Ae' }
// @ts-expect-error 68
{ const url: HttpsUrl = 'hhttps://\ta}\t' }
// @ts-expect-error 69
{ const url: HttpsUrl = 'hhttps://ß🏽\\}' }
// case: 70
{ const url: HttpsUrl = 'https://#\t####' }
// case: 71
{ const url: HttpsUrl = 'https://\nA0bß{' }
// case: 72
{ const url: HttpsUrl = 'https://字字A./\n' }
// case: 73
{ const url: HttpsUrl = 'https://🚆{\'Q0' }
// @ts-expect-error 74
{ const url: HttpsUrl = 'thtps://{字:{ß🏽' }
// @ts-expect-error 75
{ const url: HttpsUrl = ':https://_́é\n1/' }
// @ts-expect-error 76
{ const url: HttpsUrl = 'htps://99\u200d0' }
// @ts-expect-error 77
{ const url: HttpsUrl = 'https///http://a' }
// case: 78
{ const url: HttpsUrl = 'https:///.e\tÖ *' }
// case: 79
{ const url: HttpsUrl = 'https://\n$\n9-#' }
// case: 80
{ const url: HttpsUrl = 'https://`` ß🌱🚆' }
// case: 81
{ const url: HttpsUrl = 'https://aé,b\'🏽' }
// case: 82
{ const url: HttpsUrl = 'https://s--1\n🏽' }
// @ts-expect-error 83
{ const url: HttpsUrl = 'Https://-\ufe0f#Z' }
// @ts-expect-error 84
{ const url: HttpsUrl = 'a?https://ß09🌱e:' }
// @ts-expect-error 85
{ const url: HttpsUrl = 'http s:///🚆🚆🚆Z' }
// @ts-expect-error 86
{ const url: HttpsUrl = 'http://🏽🏽9🏽z🌱' }
// case: 87
{ const url: HttpsUrl = 'https://\n🌱:Z,🚆' }
// @ts-expect-error 88
{ const url: HttpsUrl = 'shttps://A\n\n\'a' }
// @ts-expect-error 89
{ const url: HttpsUrl = '//,,-\u200d\u200d}' }
// @ts-expect-error 90
{ const url: HttpsUrl = ':ttps:///Q\n\'🚆🏽' }
// @ts-expect-error 91
{ const url: HttpsUrl = 'HTTPS://Z,\n\n🌱🚆' }
// case: 92
{ const url: HttpsUrl = 'https://9\t:\u200d' }
// case: 93
{ const url: HttpsUrl = 'https://A,\u200d11,' }
// @ts-expect-error 94
{ const url: HttpsUrl = 'https:/s`🚆\u200d/`' }
// @ts-expect-error 95
{ const url: HttpsUrl = 'HTTPS://--,\u200d🏽🏽' }
// @ts-expect-error 96
{ const url: HttpsUrl = 'htstps://a.example/v2' }
// case: 97
{ const url: HttpsUrl = 'https://#Q\ufe0f́🏽🏽' }
// case: 98
{ const url: HttpsUrl = 'https://\ufe0f🚆\n_\ufe0f-' }
