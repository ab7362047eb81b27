// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 6c47f7726a9a
import type { HttpsUrl } from './template'

// @ts-expect-error 1
{ const url: HttpsUrl = '' }
// @ts-expect-error 2
{ const url: HttpsUrl = '.' }
// @ts-expect-error 3
{ const url: HttpsUrl = '//' }
// @ts-expect-error 4
{ const url: HttpsUrl = '́́' }
// @ts-expect-error 5
{ const url: HttpsUrl = '9.b' }
// @ts-expect-error 6
{ const url: HttpsUrl = 'Q🌱Z-' }
// @ts-expect-error 7
{ const url: HttpsUrl = '//Aa🌱' }
// @ts-expect-error 8
{ const url: HttpsUrl = 'bQz?,0' }
// @ts-expect-error 9
{ const url: HttpsUrl = '🇮9z🇮' }
// @ts-expect-error 10
{ const url: HttpsUrl = 'Z\'🚆"Z' }
// @ts-expect-error 11
{ const url: HttpsUrl = '//00e9_e' }
// @ts-expect-error 12
{ const url: HttpsUrl = '/ttps://' }
// @ts-expect-error 13
{ const url: HttpsUrl = 'https //' }
// case: 14
{ const url: HttpsUrl = 'https://' }
// @ts-expect-error 15
{ const url: HttpsUrl = 'https::/' }
// @ts-expect-error 16
{ const url: HttpsUrl = 'htt ps://' }
// case: 17
{ const url: HttpsUrl = 'https:// ' }
// case: 18
{ const url: HttpsUrl = 'https://"' }
// case: 19
{ const url: HttpsUrl = 'https://$' }
// @ts-expect-error 20
{ const url: HttpsUrl = 'htt:s://,,' }
// @ts-expect-error 21
{ const url: HttpsUrl = 'https:/@🏽' }
// @ts-expect-error 22
{ const url: HttpsUrl = 'wss://<=🚆' }
// @ts-expect-error 23
{ const url: HttpsUrl = 'wss://b\r}' }
// @ts-expect-error 24
{ const url: HttpsUrl = '//Z.\u200d字' }
// @ts-expect-error 25
{ const url: HttpsUrl = 'HTTPS://0*Ö' }
// @ts-expect-error 26
{ const url: HttpsUrl = 'h/tps://ZZZ' }
// @ts-expect-error 27
{ const url: HttpsUrl = 'http://||!e' }
// @ts-expect-error 28
{ const url: HttpsUrl = 'httpS://+eA' }
// case: 29
{ const url: HttpsUrl = 'https://",1' }
// case: 30
{ const url: HttpsUrl = 'https://##?' }
// case: 31
{ const url: HttpsUrl = 'https://$🌱' }
// @ts-expect-error 32
{ const url: HttpsUrl = 'https:/s--Q' }
// @ts-expect-error 33
{ const url: HttpsUrl = 'htts://90🏽' }
// @ts-expect-error 34
{ const url: HttpsUrl = 'ttps://\\e1' }
// @ts-expect-error 35
{ const url: HttpsUrl = 'Https://🌱!`' }
// @ts-expect-error 36
{ const url: HttpsUrl = 'htps://ZZ\tA' }
// case: 37
{ const url: HttpsUrl = 'https://1&``' }
// case: 38
{ const url: HttpsUrl = 'https://=🚆1' }
// case: 39
{ const url: HttpsUrl = 'https://aQ🏽' }
// case: 40
{ const url: HttpsUrl = 'https://́́\\' }
// case: 41
{ const url: HttpsUrl = 'https://字,!0' }
// @ts-expect-error 42
{ const url: HttpsUrl = 'https:/:null' }
// @ts-expect-error 43
{ const url: HttpsUrl = ' ttps://\r\re' }
// @ts-expect-error 44
{ const url: HttpsUrl = 'HTTPS://eÖ//e' }
// @ts-expect-error 45
{ const url: HttpsUrl = 'HTTPS://{*{!-' }
// @ts-expect-error 46
{ const url: HttpsUrl = 'hhttps://+}}`' }
// @ts-expect-error 47
{ const url: HttpsUrl = 'hsttps://🚆9,' }
// @ts-expect-error 48
{ const url: HttpsUrl = 'http://ßß9ß0?' }
// @ts-expect-error 49
{ const url: HttpsUrl = 'https:/ 00🚆?' }
// case: 50
{ const url: HttpsUrl = 'https://!9A !' }
// case: 51
{ const url: HttpsUrl = 'https://.́Z🏽' }
// case: 52
{ const url: HttpsUrl = 'https://999%(' }
// case: 53
{ const url: HttpsUrl = 'https://:a#Az' }
// case: 54
{ const url: HttpsUrl = 'https://<(字*Z' }
// case: 55
{ const url: HttpsUrl = 'https://e**b-' }
// case: 56
{ const url: HttpsUrl = 'https://{..0{' }
// case: 57
{ const url: HttpsUrl = 'https://ÖÖ́\n' }
// case: 58
{ const url: HttpsUrl = 'https://ßAß🚆' }
// case: 59
{ const url: HttpsUrl = 'https://é\\}}' }
// case: 60
{ const url: HttpsUrl = 'https://🏽b\n' }
// @ts-expect-error 61
{ const url: HttpsUrl = 'https:/\r1\r%' }
// @ts-expect-error 62
{ const url: HttpsUrl = ' https://?}$Q字' }
// @ts-expect-error 63
{ const url: HttpsUrl = 'Https://🏽9$\r' }
// @ts-expect-error 64
{ const url: HttpsUrl = 'a?https://@?\\' }
// @ts-expect-error 65
{ const url: HttpsUrl = 'http://_\n$\'&' }
// case: 66
{ const url: HttpsUrl = 'https://$$A_$-' }
// case: 67
{ const url: HttpsUrl = 'https:///e99.0' }
// case: 68
{ const url: HttpsUrl = 'https://0}/0b-' }
// case: 69
{ const url: HttpsUrl = 'https://11=1}b' }
// case: 70
{ const url: HttpsUrl = 'https://1<a🏽ß' }
// case: 71
{ const url: HttpsUrl = 'https://<Q\'\'' }
// @ts-expect-error 72
{ const url: HttpsUrl = 'https:/s1é:\'1' }
// @ts-expect-error 73
{ const url: HttpsUrl = 'https:://111bZ' }
// @ts-expect-error 74
{ const url: HttpsUrl = 'httsp://🏽\\🇮' }
// @ts-expect-error 75
{ const url: HttpsUrl = 'shttps://?&&Ö-' }
// @ts-expect-error 76
{ const url: HttpsUrl = 'thtps://Ö🏽Ö0-' }
// @ts-expect-error 77
{ const url: HttpsUrl = ' https://""e\\ ' }
// @ts-expect-error 78
{ const url: HttpsUrl = '/https://🚆\r\r' }
// @ts-expect-error 79
{ const url: HttpsUrl = 'ht/ps://A\ufe0f' }
// @ts-expect-error 80
{ const url: HttpsUrl = 'htTps://<\\z 🏽' }
// @ts-expect-error 81
{ const url: HttpsUrl = 'http s://🇮}}}字' }
// case: 82
{ const url: HttpsUrl = 'https://&\u00a0' }
// case: 83
{ const url: HttpsUrl = 'https://Z!e1A\t' }
// case: 84
{ const url: HttpsUrl = 'https://\'}bZ  ' }
// case: 85
{ const url: HttpsUrl = 'https://\nßz1|@' }
// case: 86
{ const url: HttpsUrl = 'https://e1🌱e&b' }
// case: 87
{ const url: HttpsUrl = 'https://字字字a\t@' }
// case: 88
{ const url: HttpsUrl = 'https://🇮\\&0:' }
// @ts-expect-error 89
{ const url: HttpsUrl = 'httpss://\u00a0' }
// @ts-expect-error 90
{ const url: HttpsUrl = '/https://\\🌱\t@' }
// @ts-expect-error 91
{ const url: HttpsUrl = ':ttps://a 9\t🏽}' }
// @ts-expect-error 92
{ const url: HttpsUrl = 'a?https://*_<0Aa' }
// @ts-expect-error 93
{ const url: HttpsUrl = 'a?https://_"#1*a' }
// @ts-expect-error 94
{ const url: HttpsUrl = 'htpts://http://a' }
// @ts-expect-error 95
{ const url: HttpsUrl = 'http:s//http://a' }
// @ts-expect-error 96
{ const url: HttpsUrl = 'https///http://a' }
// @ts-expect-error 97
{ const url: HttpsUrl = 'https: /http://a' }
// case: 98
{ const url: HttpsUrl = 'https://-=#9\n🌱' }
// case: 99
{ const url: HttpsUrl = 'https://0Q\t🇮(/' }
// case: 100
{ const url: HttpsUrl = 'https://@🇮0-🚆Q' }
// case: 101
{ const url: HttpsUrl = 'https://Q\u200dZ' }
// case: 102
{ const url: HttpsUrl = 'https://\t\t-9*a' }
// case: 103
{ const url: HttpsUrl = 'https://e🚆🚆🇮e' }
// case: 104
{ const url: HttpsUrl = 'https://s🇮🇮z é' }
// case: 105
{ const url: HttpsUrl = 'https://}1"\r}🚆' }
// @ts-expect-error 106
{ const url: HttpsUrl = 'https:/\u00a0<\'' }
// @ts-expect-error 107
{ const url: HttpsUrl = ':https://\'\\*#-́' }
// case: 108
{ const url: HttpsUrl = 'https:///_*\ufe0f' }
// case: 109
{ const url: HttpsUrl = 'https://🏽:\t\\🏽' }
// @ts-expect-error 110
{ const url: HttpsUrl = ' https://🏽🏽(\te-' }
// @ts-expect-error 111
{ const url: HttpsUrl = ':ttps://+é0\u200dz' }
// case: 112
{ const url: HttpsUrl = 'https://0{\u200d\'' }
// case: 113
{ const url: HttpsUrl = 'https://\u00a0\tÖz' }
// @ts-expect-error 114
{ const url: HttpsUrl = 'hsttps://b"Öa\u00a0' }
// case: 115
{ const url: HttpsUrl = 'https://"""\u200d=A' }
// @ts-expect-error 116
{ const url: HttpsUrl = 'https:/s+A\u00a0 \n' }
// @ts-expect-error 117
{ const url: HttpsUrl = 'http:s://Z🚆zz\u00a0' }
// case: 118
{ const url: HttpsUrl = 'https:///\u00a0&1*"Ö' }
// case: 119
{ const url: HttpsUrl = 'https://a.example/v2' }
// @ts-expect-error 120
{ const url: HttpsUrl = 'htstps://a.example/v2' }
// @ts-expect-error 121
{ const url: HttpsUrl = 'http://\u00a0\u00a0́z' }
// case: 122
{ const url: HttpsUrl = 'https://\\$\\9z\u00a0' }
// @ts-expect-error 123
{ const url: HttpsUrl = 'thtps://AZ\u200dA🇮🏽' }
// @ts-expect-error 124
{ const url: HttpsUrl = 'HTTPS://🏽,\u00a0🏽a\n' }
// @ts-expect-error 125
{ const url: HttpsUrl = 'hhttps://\u200d<é\u200d' }
// case: 126
{ const url: HttpsUrl = 'https://\'+\ufe0f\ufe0fb' }
