// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. f06983614e93
import type { HttpsUrl } from './template'

declare const typed: number
declare const typed2: string
declare const typed3: undefined
declare const checked: HttpsUrl
declare const typed4: `https:${string}`

// @ts-expect-error 1
{ const url: HttpsUrl = '' }
// @ts-expect-error 2
{ const url: HttpsUrl = '.' }
// @ts-expect-error 3
{ const url: HttpsUrl = '0' }
// @ts-expect-error 4
{ const url: HttpsUrl = '//' }
// @ts-expect-error 5
{ const url: HttpsUrl = 'bQz?,0' }
// @ts-expect-error 6
{ const url: HttpsUrl = 'wss://' }
// @ts-expect-error 7
{ const url: HttpsUrl = '🇮9z🇮' }
// @ts-expect-error 8
{ const url: HttpsUrl = 'Z\'🚆"Z' }
// @ts-expect-error 9
{ const url: HttpsUrl = 'http://' }
// @ts-expect-error 10
{ const url: HttpsUrl = 'HTTPS://' }
// @ts-expect-error 11
{ const url: HttpsUrl = 'http://a' }
// case: 12
{ const url: HttpsUrl = 'https://' }
// @ts-expect-error 13
{ const url: HttpsUrl = 'https::/' }
// @ts-expect-error 14
{ const url: HttpsUrl = ' https://' }
// @ts-expect-error 15
{ const url: HttpsUrl = 'hstps://{' }
// case: 16
{ const url: HttpsUrl = 'https:// ' }
// case: 17
{ const url: HttpsUrl = 'https://"' }
// case: 18
{ const url: HttpsUrl = 'https://$' }
// case: 19
{ const url: HttpsUrl = 'https:///' }
// @ts-expect-error 20
{ const url: HttpsUrl = '//`\ufe0fb' }
// @ts-expect-error 21
{ const url: HttpsUrl = '//http://a' }
// @ts-expect-error 22
{ const url: HttpsUrl = 'a?https://' }
// @ts-expect-error 23
{ const url: HttpsUrl = 'htt:s://,,' }
// case: 24
{ const url: HttpsUrl = 'https://  ' }
// @ts-expect-error 25
{ const url: HttpsUrl = 'https:/:  ' }
// @ts-expect-error 26
{ const url: HttpsUrl = 'https:/@🏽' }
// @ts-expect-error 27
{ const url: HttpsUrl = 'sttps://-1' }
// @ts-expect-error 28
{ const url: HttpsUrl = 'wss://<=🚆' }
// @ts-expect-error 29
{ const url: HttpsUrl = '//Z.\u200d字' }
// @ts-expect-error 30
{ const url: HttpsUrl = 'h/tps://ZZZ' }
// @ts-expect-error 31
{ const url: HttpsUrl = 'htpts://\t0' }
// @ts-expect-error 32
{ const url: HttpsUrl = 'http://||!e' }
// @ts-expect-error 33
{ const url: HttpsUrl = 'httpS://+eA' }
// case: 34
{ const url: HttpsUrl = 'https:// ÖÖ' }
// case: 35
{ const url: HttpsUrl = 'https://##?' }
// case: 36
{ const url: HttpsUrl = 'https://$🌱' }
// @ts-expect-error 37
{ const url: HttpsUrl = 'https:/s--Q' }
// @ts-expect-error 38
{ const url: HttpsUrl = 'htts://90🏽' }
// @ts-expect-error 39
{ const url: HttpsUrl = 'wss://a\r\n' }
// @ts-expect-error 40
{ const url: HttpsUrl = 'a.example/v2' }
// @ts-expect-error 41
{ const url: HttpsUrl = 'htps://ZZ\tA' }
// case: 42
{ const url: HttpsUrl = 'https://,🇮,' }
// case: 43
{ const url: HttpsUrl = 'https://1&``' }
// case: 44
{ const url: HttpsUrl = 'https://<Z\'' }
// case: 45
{ const url: HttpsUrl = 'https://\r\n' }
// case: 46
{ const url: HttpsUrl = 'https://́́\\' }
// @ts-expect-error 47
{ const url: HttpsUrl = ' ttps://\r\re' }
// @ts-expect-error 48
{ const url: HttpsUrl = 'HTTPS://{*{!-' }
// @ts-expect-error 49
{ const url: HttpsUrl = 'a?https://007' }
// @ts-expect-error 50
{ const url: HttpsUrl = 'hsttps://🚆9,' }
// @ts-expect-error 51
{ const url: HttpsUrl = 'http://ßß9ß0?' }
// @ts-expect-error 52
{ const url: HttpsUrl = 'https:/ 00🚆?' }
// case: 53
{ const url: HttpsUrl = 'https://999%(' }
// case: 54
{ const url: HttpsUrl = 'https://:a#Az' }
// case: 55
{ const url: HttpsUrl = 'https://<(字*Z' }
// case: 56
{ const url: HttpsUrl = 'https://a\r\n' }
// case: 57
{ const url: HttpsUrl = 'https://e**b-' }
// case: 58
{ const url: HttpsUrl = 'https://{..0{' }
// case: 59
{ const url: HttpsUrl = 'https://}1+}`' }
// case: 60
{ const url: HttpsUrl = 'https://ßAß🚆' }
// @ts-expect-error 61
{ const url: HttpsUrl = 'https:/\r1\r%' }
// @ts-expect-error 62
{ const url: HttpsUrl = ' https://?}$Q字' }
// @ts-expect-error 63
{ const url: HttpsUrl = '//a.example/v2' }
// @ts-expect-error 64
{ const url: HttpsUrl = 'Https://a\r\nb' }
// @ts-expect-error 65
{ const url: HttpsUrl = 'Https://🏽9$\r' }
// @ts-expect-error 66
{ const url: HttpsUrl = 'http://_\n$\'&' }
// case: 67
{ const url: HttpsUrl = 'https://$$A_$-' }
// case: 68
{ const url: HttpsUrl = 'https://0}/0b-' }
// case: 69
{ const url: HttpsUrl = 'https://1<a🏽ß' }
// case: 70
{ const url: HttpsUrl = 'https://a\r\nb' }
// @ts-expect-error 71
{ const url: HttpsUrl = 'https:/s1é:\'1' }
// @ts-expect-error 72
{ const url: HttpsUrl = 'httpss://\n0🚆' }
// @ts-expect-error 73
{ const url: HttpsUrl = 'httsp://🏽\\🇮' }
// @ts-expect-error 74
{ const url: HttpsUrl = 'shttps://?&&Ö-' }
// @ts-expect-error 75
{ const url: HttpsUrl = 'thtps://Ö🏽Ö0-' }
// @ts-expect-error 76
{ const url: HttpsUrl = 'wss://http://a' }
// @ts-expect-error 77
{ const url: HttpsUrl = ' https://""e\\ ' }
// @ts-expect-error 78
{ const url: HttpsUrl = 'a?https://\\\\}' }
// @ts-expect-error 79
{ const url: HttpsUrl = 'ht/ps://A\ufe0f' }
// @ts-expect-error 80
{ const url: HttpsUrl = 'htTps://<\\z 🏽' }
// @ts-expect-error 81
{ const url: HttpsUrl = 'http s://🇮}}}字' }
// @ts-expect-error 82
{ const url: HttpsUrl = 'http://http://a' }
// case: 83
{ const url: HttpsUrl = 'https://Z!e1A\t' }
// case: 84
{ const url: HttpsUrl = 'https://\nßz1|@' }
// case: 85
{ const url: HttpsUrl = 'https://字字字a\t@' }
// @ts-expect-error 86
{ const url: HttpsUrl = '/https://\\🌱\t@' }
// @ts-expect-error 87
{ const url: HttpsUrl = ':ttps://a 9\t🏽}' }
// @ts-expect-error 88
{ const url: HttpsUrl = 'HTTPS://http://a' }
// @ts-expect-error 89
{ const url: HttpsUrl = 'a?https://*_<0Aa' }
// @ts-expect-error 90
{ const url: HttpsUrl = 'a?https://_"#1*a' }
// case: 91
{ const url: HttpsUrl = 'https://-=#9\n🌱' }
// case: 92
{ const url: HttpsUrl = 'https:///0Ö字字🚆b' }
// case: 93
{ const url: HttpsUrl = 'https://@🇮0-🚆Q' }
// case: 94
{ const url: HttpsUrl = 'https://http://a' }
// case: 95
{ const url: HttpsUrl = 'https://s🇮🇮z é' }
// case: 96
{ const url: HttpsUrl = 'https://}1"\r}🚆' }
// @ts-expect-error 97
{ const url: HttpsUrl = 'ttps://A0\u200d9' }
// @ts-expect-error 98
{ const url: HttpsUrl = ' https://http://a' }
// @ts-expect-error 99
{ const url: HttpsUrl = ':https://\'\\*#-́' }
// case: 100
{ const url: HttpsUrl = 'https:///_*\ufe0f' }
// case: 101
{ const url: HttpsUrl = 'https://🏽:\t\\🏽' }
// @ts-expect-error 102
{ const url: HttpsUrl = ' https://\r1🌱b/\r' }
// @ts-expect-error 103
{ const url: HttpsUrl = ' https://🏽🏽(\te-' }
// @ts-expect-error 104
{ const url: HttpsUrl = 'a?https://http://a' }
// @ts-expect-error 105
{ const url: HttpsUrl = 'wss://a.example/v2' }
// @ts-expect-error 106
{ const url: HttpsUrl = 'http://a.example/v2' }
// case: 107
{ const url: HttpsUrl = 'https://"""\u200d=A' }
// case: 108
{ const url: HttpsUrl = 'https://\'{\u200d\n' }
// @ts-expect-error 109
{ const url: HttpsUrl = 'https:/s+A\u00a0 \n' }
// @ts-expect-error 110
{ const url: HttpsUrl = 'HTTPS://a.example/v2' }
// @ts-expect-error 111
{ const url: HttpsUrl = 'http:s://Z🚆zz\u00a0' }
// case: 112
{ const url: HttpsUrl = 'https://a.example/v2' }
// @ts-expect-error 113
{ const url: HttpsUrl = ' https://a.example/v2' }
// case: 114
{ const url: HttpsUrl = 'https://\\$\\9z\u00a0' }
// @ts-expect-error 115
{ const url: HttpsUrl = 'https:/s/a.example/v2' }
// @ts-expect-error 116
{ const url: HttpsUrl = 'https:://a.example/v2' }
// @ts-expect-error 117
{ const url: HttpsUrl = 'thtps://AZ\u200dA🇮🏽' }
// @ts-expect-error 118
{ const url: HttpsUrl = 'HTTPS://🏽,\u00a0🏽a\n' }
// case: 119
{ const url: HttpsUrl = 'https:///\rQ\u00a0\r🇮' }
// @ts-expect-error 120
{ const url: HttpsUrl = 'hhttps://\u200d<é\u200d' }
// @ts-expect-error 121
{ const url: HttpsUrl = typed }
// @ts-expect-error 122
{ const url: HttpsUrl = typed2 }
// @ts-expect-error 123
{ const url: HttpsUrl = typed3 }
// case: 124
{ const text: string = checked }
// @ts-expect-error 125
{ const url: HttpsUrl = typed4 }
