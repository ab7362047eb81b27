// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. ccff86520cf8
import type { HttpsUrl } from './template'

// @ts-expect-error 1
{ const url: HttpsUrl = '' }
// @ts-expect-error 2
{ const url: HttpsUrl = 'é' }
// @ts-expect-error 3
{ const url: HttpsUrl = '//' }
// @ts-expect-error 4
{ const url: HttpsUrl = 'QQ' }
// @ts-expect-error 5
{ const url: HttpsUrl = 'Q0ee' }
// @ts-expect-error 6
{ const url: HttpsUrl = '1,z\t' }
// @ts-expect-error 7
{ const url: HttpsUrl = '//,,-字字}' }
// @ts-expect-error 8
{ const url: HttpsUrl = '//AAé*_`' }
// @ts-expect-error 9
{ const url: HttpsUrl = ':ttps://' }
// @ts-expect-error 10
{ const url: HttpsUrl = '\n:Q\n\n' }
// @ts-expect-error 11
{ const url: HttpsUrl = 'htpts://' }
// case: 12
{ const url: HttpsUrl = 'https://' }
// @ts-expect-error 13
{ const url: HttpsUrl = '9́🚆\n字\\' }
// @ts-expect-error 14
{ const url: HttpsUrl = 'htt ps://' }
// case: 15
{ const url: HttpsUrl = 'https:// ' }
// case: 16
{ const url: HttpsUrl = 'https://$' }
// case: 17
{ const url: HttpsUrl = 'https://,' }
// case: 18
{ const url: HttpsUrl = 'https:///' }
// case: 19
{ const url: HttpsUrl = 'https://e' }
// @ts-expect-error 20
{ const url: HttpsUrl = 'ht/ps://0A' }
// @ts-expect-error 21
{ const url: HttpsUrl = 'htTps://#"' }
// @ts-expect-error 22
{ const url: HttpsUrl = 'htt:s://  ' }
// case: 23
{ const url: HttpsUrl = 'https://9}' }
// @ts-expect-error 24
{ const url: HttpsUrl = 'htts://$ ,' }
// @ts-expect-error 25
{ const url: HttpsUrl = 'thtps://́a' }
// @ts-expect-error 26
{ const url: HttpsUrl = 'ttps://.}-' }
// @ts-expect-error 27
{ const url: HttpsUrl = 'HTTPS://bÖ ' }
// @ts-expect-error 28
{ const url: HttpsUrl = 'h/tps://ééé' }
// @ts-expect-error 29
{ const url: HttpsUrl = 'htps://99ß0' }
// @ts-expect-error 30
{ const url: HttpsUrl = 'http://___9' }
// @ts-expect-error 31
{ const url: HttpsUrl = 'httpS://ée ' }
// case: 32
{ const url: HttpsUrl = 'https://--Ö' }
// case: 33
{ const url: HttpsUrl = 'https://Q\'' }
// @ts-expect-error 34
{ const url: HttpsUrl = 'https:/sQQ-' }
// @ts-expect-error 35
{ const url: HttpsUrl = 'Https://-ß#Z' }
// @ts-expect-error 36
{ const url: HttpsUrl = 'http://ZAb́9' }
// case: 37
{ const url: HttpsUrl = 'https://"z"1' }
// case: 38
{ const url: HttpsUrl = 'https://9 a$' }
// case: 39
{ const url: HttpsUrl = 'https://A###' }
// case: 40
{ const url: HttpsUrl = 'https://`ßéé' }
// case: 41
{ const url: HttpsUrl = 'https://字á́' }
// @ts-expect-error 42
{ const url: HttpsUrl = ' ttps://\t\tZ' }
// @ts-expect-error 43
{ const url: HttpsUrl = '/https://\t""' }
// @ts-expect-error 44
{ const url: HttpsUrl = 'Https://\t🌱9' }
// @ts-expect-error 45
{ const url: HttpsUrl = 'hsttps:// b🌱' }
// @ts-expect-error 46
{ const url: HttpsUrl = 'htTps://11AÖe' }
// @ts-expect-error 47
{ const url: HttpsUrl = 'https:/ 字字\n9' }
// case: 48
{ const url: HttpsUrl = 'https:// $$z ' }
// case: 49
{ const url: HttpsUrl = 'https://,.::,' }
// case: 50
{ const url: HttpsUrl = 'https://.́́b1' }
// @ts-expect-error 51
{ const url: HttpsUrl = 'https:/🚆$🚆字' }
// @ts-expect-error 52
{ const url: HttpsUrl = 'httpss://A \t' }
// @ts-expect-error 53
{ const url: HttpsUrl = 'httsp://🌱\\Q' }
// @ts-expect-error 54
{ const url: HttpsUrl = 'thtps://A1A0-' }
// @ts-expect-error 55
{ const url: HttpsUrl = 'ttps://🌱 🚆{' }
// @ts-expect-error 56
{ const url: HttpsUrl = ' https://ZQ9ß*' }
// @ts-expect-error 57
{ const url: HttpsUrl = ':ttps://🚆A.A*' }
// @ts-expect-error 58
{ const url: HttpsUrl = 'hsttps://́字$/9' }
// @ts-expect-error 59
{ const url: HttpsUrl = 'http://000" \'' }
// @ts-expect-error 60
{ const url: HttpsUrl = 'http:s://e字9 1' }
// case: 61
{ const url: HttpsUrl = 'https://-,\t0é' }
// case: 62
{ const url: HttpsUrl = 'https:///{/_{0' }
// case: 63
{ const url: HttpsUrl = 'https://: " 🚆' }
// case: 64
{ const url: HttpsUrl = 'https://Aaz\\A' }
// case: 65
{ const url: HttpsUrl = 'https://Qb9Q Q' }
// case: 66
{ const url: HttpsUrl = 'https://ZßZ"🚆' }
// case: 67
{ const url: HttpsUrl = 'https://🚆🌱00' }
// @ts-expect-error 68
{ const url: HttpsUrl = 'https:/s`🚆Ö/`' }
// @ts-expect-error 69
{ const url: HttpsUrl = 'https:/sé#z\tb' }
// @ts-expect-error 70
{ const url: HttpsUrl = 'https:://字字字.z' }
// @ts-expect-error 71
{ const url: HttpsUrl = ' https://z9ßé`1' }
// @ts-expect-error 72
{ const url: HttpsUrl = 'hhttps://\ta}\t' }
// case: 73
{ const url: HttpsUrl = 'https://\nA0b字{' }
// case: 74
{ const url: HttpsUrl = 'https://__\t11 ' }
// case: 75
{ const url: HttpsUrl = 'https://ee#z🌱$' }
// case: 76
{ const url: HttpsUrl = 'https://́́A./\n' }
// case: 77
{ const url: HttpsUrl = 'https://🚆_éQze' }
// @ts-expect-error 78
{ const url: HttpsUrl = 'thtps://{ß:{ß🌱' }
// @ts-expect-error 79
{ const url: HttpsUrl = ' https:////\tß`-' }
// @ts-expect-error 80
{ const url: HttpsUrl = ':https://_字ß\n1/' }
// @ts-expect-error 81
{ const url: HttpsUrl = 'HTTPS://--,é🚆🚆' }
// @ts-expect-error 82
{ const url: HttpsUrl = 'https///http://a' }
// @ts-expect-error 83
{ const url: HttpsUrl = 'https: /http://a' }
// case: 84
{ const url: HttpsUrl = 'https://#QßÖ🌱🌱' }
// case: 85
{ const url: HttpsUrl = 'https:///.e\t字 *' }
// case: 86
{ const url: HttpsUrl = 'https://aß,b\'🌱' }
// case: 87
{ const url: HttpsUrl = 'https://s--1\n🌱' }
// case: 88
{ const url: HttpsUrl = 'https://ß🌱\n_ß-' }
// @ts-expect-error 89
{ const url: HttpsUrl = 'https:/:http://a' }
// @ts-expect-error 90
{ const url: HttpsUrl = ' https://Z\'_$🚆Z' }
// @ts-expect-error 91
{ const url: HttpsUrl = 'a?https://Ö09🌱e:' }
// @ts-expect-error 92
{ const url: HttpsUrl = 'http s:///🌱🌱🌱Z' }
// case: 93
{ const url: HttpsUrl = 'https://🚆🚆🚆`{A' }
// @ts-expect-error 94
{ const url: HttpsUrl = 'shttps://A\n\n\'a' }
// @ts-expect-error 95
{ const url: HttpsUrl = 'HTTPS://Z,\n\n🌱🌱' }
// @ts-expect-error 96
{ const url: HttpsUrl = 'a?https://\\\\\\🚆' }
// @ts-expect-error 97
{ const url: HttpsUrl = 'https:/a.example/v2' }
