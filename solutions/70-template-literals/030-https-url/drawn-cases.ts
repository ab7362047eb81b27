// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. c76156b3b23b
import type { HttpsUrl } from './template'

// @ts-expect-error 1
{ const url: HttpsUrl = '' }
// @ts-expect-error 2
{ const url: HttpsUrl = 'é' }
// @ts-expect-error 3
{ const url: HttpsUrl = 'Q0ee' }
// @ts-expect-error 4
{ const url: HttpsUrl = '\'🚆9' }
// @ts-expect-error 5
{ const url: HttpsUrl = '//,,-字字}' }
// @ts-expect-error 6
{ const url: HttpsUrl = '//AAé*_`' }
// @ts-expect-error 7
{ const url: HttpsUrl = ':ttps://' }
// @ts-expect-error 8
{ const url: HttpsUrl = 'https/:/' }
// @ts-expect-error 9
{ const url: HttpsUrl = '9́🚆\n字\\' }
// @ts-expect-error 10
{ const url: HttpsUrl = 'ht:ps://{' }
// @ts-expect-error 11
{ const url: HttpsUrl = 'htt ps://' }
// @ts-expect-error 12
{ const url: HttpsUrl = 'https:/Ö1' }
// @ts-expect-error 13
{ const url: HttpsUrl = 'ht/ps://0A' }
// @ts-expect-error 14
{ const url: HttpsUrl = 'htTps://#"' }
// @ts-expect-error 15
{ const url: HttpsUrl = 'htt:s://  ' }
// case: 16
{ const url: HttpsUrl = 'https://9}' }
// @ts-expect-error 17
{ const url: HttpsUrl = 'htts://$ ,' }
// @ts-expect-error 18
{ const url: HttpsUrl = 'thtps://́a' }
// @ts-expect-error 19
{ const url: HttpsUrl = 'ttps://.}-' }
// @ts-expect-error 20
{ const url: HttpsUrl = 'wss://$\n_' }
// @ts-expect-error 21
{ const url: HttpsUrl = 'HTTPS://bÖ ' }
// @ts-expect-error 22
{ const url: HttpsUrl = 'h/tps://ééé' }
// @ts-expect-error 23
{ const url: HttpsUrl = 'htps://99ß0' }
// @ts-expect-error 24
{ const url: HttpsUrl = 'http://___9' }
// @ts-expect-error 25
{ const url: HttpsUrl = 'httpS://ée ' }
// case: 26
{ const url: HttpsUrl = 'https:// éé' }
// case: 27
{ const url: HttpsUrl = 'https://--Ö' }
// case: 28
{ const url: HttpsUrl = 'https://Q\'' }
// case: 29
{ const url: HttpsUrl = 'https://bb.' }
// @ts-expect-error 30
{ const url: HttpsUrl = 'https:/sQQ-' }
// @ts-expect-error 31
{ const url: HttpsUrl = 'Https://-ß#Z' }
// @ts-expect-error 32
{ const url: HttpsUrl = 'http://ZAb́9' }
// case: 33
{ const url: HttpsUrl = 'https://"z"1' }
// case: 34
{ const url: HttpsUrl = 'https://字á́' }
// @ts-expect-error 35
{ const url: HttpsUrl = ' ttps://\t\tZ' }
// @ts-expect-error 36
{ const url: HttpsUrl = '/https://\t""' }
// @ts-expect-error 37
{ const url: HttpsUrl = 'Https://\t🌱9' }
// @ts-expect-error 38
{ const url: HttpsUrl = 'hsttps:// b🌱' }
// @ts-expect-error 39
{ const url: HttpsUrl = 'htTps://11AÖe' }
// @ts-expect-error 40
{ const url: HttpsUrl = 'https:/ 字字\n9' }
// case: 41
{ const url: HttpsUrl = 'https:// 11A ' }
// case: 42
{ const url: HttpsUrl = 'https:///a1/ß' }
// case: 43
{ const url: HttpsUrl = 'https://_é## ' }
// case: 44
{ const url: HttpsUrl = 'https://a/``字' }
// case: 45
{ const url: HttpsUrl = 'https://🌱,``' }
// @ts-expect-error 46
{ const url: HttpsUrl = 'https:/🚆$🚆字' }
// @ts-expect-error 47
{ const url: HttpsUrl = 'httpss://A \t' }
// @ts-expect-error 48
{ const url: HttpsUrl = 'httsp://🌱\\Q' }
// @ts-expect-error 49
{ const url: HttpsUrl = 'thtps://A1A0-' }
// @ts-expect-error 50
{ const url: HttpsUrl = 'ttps://🌱 🚆{' }
// @ts-expect-error 51
{ const url: HttpsUrl = ' https://ZQ9ß*' }
// @ts-expect-error 52
{ const url: HttpsUrl = ':ttps://🚆A.A*' }
// @ts-expect-error 53
{ const url: HttpsUrl = 'hsttps://́字$/9' }
// @ts-expect-error 54
{ const url: HttpsUrl = 'htTps://aQz0\t' }
// @ts-expect-error 55
{ const url: HttpsUrl = 'http://000" \'' }
// @ts-expect-error 56
{ const url: HttpsUrl = 'http:s://e字9 1' }
// case: 57
{ const url: HttpsUrl = 'https:///{/_{0' }
// case: 58
{ const url: HttpsUrl = 'https://9🌱0é9' }
// case: 59
{ const url: HttpsUrl = 'https://: " 🚆' }
// case: 60
{ const url: HttpsUrl = 'https://A,ß11,' }
// case: 61
{ const url: HttpsUrl = 'https://ZßZ"🚆' }
// case: 62
{ const url: HttpsUrl = 'https://\nb\\}' }
// @ts-expect-error 63
{ const url: HttpsUrl = 'https:/s`🚆Ö/`' }
// @ts-expect-error 64
{ const url: HttpsUrl = 'https:/sé#z\tb' }
// @ts-expect-error 65
{ const url: HttpsUrl = 'https:://字字字.z' }
// @ts-expect-error 66
{ const url: HttpsUrl = 'hhttps://Ö🌱\\}' }
// case: 67
{ const url: HttpsUrl = 'https://\nA0b字{' }
// case: 68
{ const url: HttpsUrl = 'https://\t9#:\t' }
// case: 69
{ const url: HttpsUrl = 'https://ee#z🌱$' }
// case: 70
{ const url: HttpsUrl = 'https://Ö \\\t́' }
// case: 71
{ const url: HttpsUrl = 'https://́́A./\n' }
// case: 72
{ const url: HttpsUrl = 'https://🚆_éQze' }
// @ts-expect-error 73
{ const url: HttpsUrl = 'thtps://{ß:{ß🌱' }
// @ts-expect-error 74
{ const url: HttpsUrl = ' https:////\tß`-' }
// @ts-expect-error 75
{ const url: HttpsUrl = ':https://_字ß\n1/' }
// @ts-expect-error 76
{ const url: HttpsUrl = 'HTTPS://--,é🚆🚆' }
// @ts-expect-error 77
{ const url: HttpsUrl = 'h tps://http://a' }
// @ts-expect-error 78
{ const url: HttpsUrl = 'https///http://a' }
// case: 79
{ const url: HttpsUrl = 'https://#QßÖ🌱🌱' }
// case: 80
{ const url: HttpsUrl = 'https:///.e\t字 *' }
// case: 81
{ const url: HttpsUrl = 'https://\n$\n9-#' }
// case: 82
{ const url: HttpsUrl = 'https://aß,b\'🌱' }
// case: 83
{ const url: HttpsUrl = 'https://s--1\n🌱' }
// case: 84
{ const url: HttpsUrl = 'https://ß🌱\n_ß-' }
// @ts-expect-error 85
{ const url: HttpsUrl = 'https:/:http://a' }
// @ts-expect-error 86
{ const url: HttpsUrl = ' https://Z\'_$🚆Z' }
// @ts-expect-error 87
{ const url: HttpsUrl = 'a?https://Ö09🌱e:' }
// @ts-expect-error 88
{ const url: HttpsUrl = 'http s:///🌱🌱🌱Z' }
// case: 89
{ const url: HttpsUrl = 'https://🚆🚆🚆`{A' }
// @ts-expect-error 90
{ const url: HttpsUrl = 'shttps://A\n\n\'a' }
// @ts-expect-error 91
{ const url: HttpsUrl = 'HTTPS://Z,\n\n🌱🌱' }
// @ts-expect-error 92
{ const url: HttpsUrl = 'htstps://a.example/v2' }
