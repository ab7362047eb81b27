// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 733e7dcf640b
import type { Route } from './template'

declare const typed: string

// @ts-expect-error 1
{ const route: Route<'drill'> = 'GET /' }
// @ts-expect-error 2
{ const route: Route<'drill'> = ' /drill' }
// @ts-expect-error 3
{ const route: Route<'drill'> = 'DELETE /' }
// @ts-expect-error 4
{ const route: Route<'drill'> = 'GET //10' }
// @ts-expect-error 5
{ const route: Route<'drill'> = 'POST //7' }
// @ts-expect-error 6
{ const route: Route<'drill'> = ' /drill/7' }
// @ts-expect-error 7
{ const route: Route<'drill'> = 'PUT/drill' }
// case: 8
{ const route: Route<'drill'> = 'GET /drill' }
// @ts-expect-error 9
{ const route: Route<'drill'> = 'Get /drill' }
// @ts-expect-error 10
{ const route: Route<'drill'> = 'PUT drills' }
// @ts-expect-error 11
{ const route: Route<'drill'> = 'get /drill' }
// @ts-expect-error 12
{ const route: Route<'drill'> = ' GET /drill' }
// @ts-expect-error 13
{ const route: Route<'drill'> = 'GET /Drills' }
// @ts-expect-error 14
{ const route: Route<'drill'> = 'HEAD /drill' }
// case: 15
{ const route: Route<'drill'> = 'POST /drill' }
// @ts-expect-error 16
{ const route: Route<'drill'> = 'PUT  /drill' }
// @ts-expect-error 17
{ const route: Route<'drill'> = 'PUT /drill/' }
// @ts-expect-error 18
{ const route: Route<'drill'> = 'PUT\t/drill' }
// @ts-expect-error 19
{ const route: Route<'drill'> = 'XGET /drill' }
// case: 20
{ const route: Route<'drill'> = 'GET /drill/0' }
// case: 21
{ const route: Route<'drill'> = 'GET /drill/7' }
// @ts-expect-error 22
{ const route: Route<'drill'> = 'POST /drill/' }
// case: 23
{ const route: Route<'drill'> = 'PUT /drill/0' }
// @ts-expect-error 24
{ const route: Route<'drills'> = 'PUT /drills' }
// @ts-expect-error 25
{ const route: Route<'drill'> = 'GET /drill//7' }
// case: 26
{ const route: Route<'drill'> = 'GET /drill/10' }
// @ts-expect-error 27
{ const route: Route<'drill'> = 'GET drills/10' }
// @ts-expect-error 28
{ const route: Route<'drill'> = 'POST /drill/0' }
// @ts-expect-error 29
{ const route: Route<'drill'> = 'POST /drill/7' }
// @ts-expect-error 30
{ const route: Route<'drill'> = 'PUT /drill/a7' }
// @ts-expect-error 31
{ const route: Route<'drill'> = 'XGET /drill/0' }
// case: 32
{ const route: Route<'drills'> = 'POST /drills' }
// @ts-expect-error 33
{ const route: Route<'drill'> = ' GET /drill/10' }
// @ts-expect-error 34
{ const route: Route<'drill'> = 'DELETE /drill/' }
// @ts-expect-error 35
{ const route: Route<'drill'> = 'PATCH /drill/0' }
// @ts-expect-error 36
{ const route: Route<'drill'> = 'POST /drill/7/' }
// @ts-expect-error 37
{ const route: Route<'drills'> = 'POST /drillss' }
// case: 38
{ const route: Route<'drill'> = 'DELETE /drill/7' }
// @ts-expect-error 39
{ const route: Route<'drill'> = 'GET /api/drills' }
// @ts-expect-error 40
{ const route: Route<'drills'> = 'DELETE /drills' }
// @ts-expect-error 41
{ const route: Route<'drills'> = 'GET  /drills/7' }
// @ts-expect-error 42
{ const route: Route<'drills'> = 'Get /drills/10' }
// case: 43
{ const route: Route<'drills'> = 'PUT /drills/10' }
// @ts-expect-error 44
{ const route: Route<'tools/hire'> = 'POST /saws' }
// case: 45
{ const route: Route<'drill'> = 'DELETE /drill/10' }
// @ts-expect-error 46
{ const route: Route<'drills'> = 'PUT /drills/7/8' }
// @ts-expect-error 47
{ const route: Route<'drills'> = 'PUT /drillss/10' }
// @ts-expect-error 48
{ const route: Route<'tools/hire'> = 'GET /saws/0' }
// @ts-expect-error 49
{ const route: Route<'drill'> = 'PUT /api/drills/7' }
// case: 50
{ const route: Route<'drills'> = 'DELETE /drills/0' }
// @ts-expect-error 51
{ const route: Route<'drill'> = 'PUT /drill/7/parts' }
// @ts-expect-error 52
{ const route: Route<'drills'> = 'DELETE /Drills/10' }
// @ts-expect-error 53
{ const route: Route<'drills'> = 'PUT /drills/7?all' }
// @ts-expect-error 54
{ const route: Route<'saw-blades'> = 'POST //drills' }
// case: 55
{ const route: Route<'saw-blades'> = 'GET /saw-blades' }
// @ts-expect-error 56
{ const route: Route<'saw-blades'> = 'PUT /saw-blades' }
// @ts-expect-error 57
{ const route: Route<'powerTools'> = 'PUT/powerTools/7' }
// @ts-expect-error 58
{ const route: Route<'drill' | 'drills'> = 'PUT /drills' }
// case: 59
{ const route: Route<'drills' | 'drill'> = 'POST /drill' }
// case: 60
{ const route: Route<'powerTools'> = 'PUT /powerTools/0' }
// @ts-expect-error 61
{ const route: Route<'tools/hire'> = 'PATCH /tools/hire' }
// case: 62
{ const route: Route<'drill' | 'drills'> = 'GET /drill/0' }
// @ts-expect-error 63
{ const route: Route<'powerTools'> = 'DELETE /powerTools' }
// @ts-expect-error 64
{ const route: Route<'saw-blades'> = 'DELETE /saw-blades' }
// @ts-expect-error 65
{ const route: Route<'saw-blades'> = 'HEAD /saw-blades/7' }
// @ts-expect-error 66
{ const route: Route<'saw-blades'> = 'PUT /saw-blades/7a' }
// case: 67
{ const route: Route<'tools/hire'> = 'PUT /tools/hire/10' }
// case: 68
{ const route: Route<'drill'> = 'GET /drill/1234567890123' }
// @ts-expect-error 69
{ const route: Route<'tools/hire'> = 'DELETE /tools/hire7' }
// @ts-expect-error 70
{ const route: Route<'drills' | 'drill'> = 'POST /drills/7' }
// @ts-expect-error 71
{ const route: Route<'powerTools'> = 'POST /powerTools/new' }
// case: 72
{ const route: Route<'saw-blades'> = 'DELETE /saw-blades/7' }
// case: 73
{ const route: Route<'powerTools'> = 'DELETE /powerTools/10' }
// @ts-expect-error 74
{ const route: Route<'saw-blades'> = 'PUT /saw-blades/7?all' }
// @ts-expect-error 75
{ const route: Route<'drill' | 'drills'> = 'DELETE\t/drill/0' }
// @ts-expect-error 76
{ const route: Route<'drills' | 'powerTools'> = 'PUT /drills' }
// @ts-expect-error 77
{ const route: Route<'drills'> = 'POST /drills/1234567890123' }
// case: 78
{ const route: Route<'powerTools' | 'drill'> = 'GET /drill/0' }
// @ts-expect-error 79
{ const route: Route<'powerTools' | 'saw-blades'> = 'GET //0' }
// @ts-expect-error 80
{ const route: Route<'saw-blades' | 'drills'> = 'PUT /drills' }
// @ts-expect-error 81
{ const route: Route<'tools/hire' | 'drills'> = 'PUT /drills' }
// @ts-expect-error 82
{ const route: Route<'drill' | 'tools/hire'> = 'POST /drill/0' }
// @ts-expect-error 83
{ const route: Route<'drill' | 'powerTools'> = 'POST /Drills/0' }
// @ts-expect-error 84
{ const route: Route<'drill' | 'tools/hire'> = 'PUT //drills/7' }
// case: 85
{ const route: Route<'drills' | 'powerTools'> = 'GET /drills/7' }
// case: 86
{ const route: Route<'drills'> = 'DELETE /drills/1234567890123' }
// @ts-expect-error 87
{ const route: Route<'powerTools' | 'drill'> = 'GET /drill/7/8' }
// @ts-expect-error 88
{ const route: Route<'powerTools' | 'drills'> = 'get /drills/0' }
// case: 89
{ const route: Route<'drill' | 'tools/hire'> = 'POST /tools/hire' }
// @ts-expect-error 90
{ const route: Route<'drills' | 'powerTools'> = 'POST /drills/10' }
// @ts-expect-error 91
{ const route: Route<'drills' | 'saw-blades'> = 'POST /drills/10' }
// @ts-expect-error 92
{ const route: Route<'drills' | 'saw-blades'> = 'PUT /saw-blades' }
// @ts-expect-error 93
{ const route: Route<'powerTools'> = 'GET //drills/1234567890123' }
// @ts-expect-error 94
{ const route: Route<'saw-blades' | 'drill'> = 'PUT /saw-blades7' }
// @ts-expect-error 95
{ const route: Route<'tools/hire' | 'drill'> = 'DELETE /drill/7a' }
// @ts-expect-error 96
{ const route: Route<'drills'> = typed }
// @ts-expect-error 97
{ const route: Route<'drill' | 'saw-blades'> = 'DELETE /saw-blades' }
// case: 98
{ const route: Route<'powerTools' | 'drills'> = 'PUT /powerTools/7' }
// @ts-expect-error 99
{ const route: Route<'drills' | 'tools/hire'> = ' GET /tools/hire/0' }
// case: 100
{ const route: Route<'tools/hire' | 'drills'> = 'GET /tools/hire/10' }
// @ts-expect-error 101
{ const route: Route<'powerTools' | 'drills'> = 'POST /powerTools/10' }
// case: 102
{ const route: Route<'powerTools' | 'saw-blades'> = 'GET /powerTools' }
// @ts-expect-error 103
{ const route: Route<'saw-blades' | 'tools/hire'> = 'PUT /tools/hire' }
// case: 104
{ const route: Route<'tools/hire' | 'drill'> = 'DELETE /tools/hire/0' }
// @ts-expect-error 105
{ const route: Route<'drill' | 'powerTools'> = 'DELETE /powerTools//7' }
// case: 106
{ const route: Route<'drills' | 'saw-blades'> = 'DELETE /saw-blades/0' }
// case: 107
{ const route: Route<'saw-blades' | 'tools/hire'> = 'POST /saw-blades' }
// case: 108
{ const route: Route<'tools/hire' | 'powerTools'> = 'POST /powerTools' }
// @ts-expect-error 109
{ const route: Route<'powerTools' | 'tools/hire'> = 'POST /powerTools7' }
// case: 110
{ const route: Route<'saw-blades' | 'tools/hire'> = 'PUT /saw-blades/7' }
// @ts-expect-error 111
{ const route: Route<'powerTools' | 'tools/hire'> = 'GET\t/tools/hire/7' }
// @ts-expect-error 112
{ const route: Route<'powerTools' | 'tools/hire'> = 'POST /tools/hire/7' }
// @ts-expect-error 113
{ const route: Route<'saw-blades' | 'powerTools'> = 'POST /saw-blades/0' }
// @ts-expect-error 114
{ const route: Route<'tools/hire' | 'powerTools'> = 'DELETE /powerTools' }
// @ts-expect-error 115
{ const route: Route<'tools/hire' | 'saw-blades'> = 'DELETE /saw-blades' }
// case: 116
{ const route: Route<'tools/hire' | 'saw-blades'> = 'GET /tools/hire/10' }
// @ts-expect-error 117
{ const route: Route<'tools/hire' | 'saw-blades'> = 'GET /tools/hire/a7' }
// @ts-expect-error 118
{ const route: Route<'tools/hire' | 'saw-blades'> = 'XGET /saw-blades/7' }
// case: 119
{ const route: Route<'drill' | 'saw-blades'> = 'PUT /drill/1234567890123' }
// @ts-expect-error 120
{ const route: Route<'powerTools' | 'tools/hire'> = 'POST /powerTools/10' }
// @ts-expect-error 121
{ const route: Route<'saw-blades' | 'powerTools'> = 'POST /powerTools/10' }
// @ts-expect-error 122
{ const route: Route<'tools/hire' | 'saw-blades'> = 'POST /tools/hire/10' }
// @ts-expect-error 123
{ const route: Route<'tools/hire' | 'drill'> = typed }
// case: 124
{ const route: Route<'drill' | 'powerTools'> = 'DELETE /powerTools/1234567890123' }
// @ts-expect-error 125
{ const route: Route<'drills' | 'tools/hire'> = 'POST  /tools/hire/1234567890123' }
// @ts-expect-error 126
{ const route: Route<'saw-blades' | 'powerTools'> = typed }
