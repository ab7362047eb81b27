// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. e261b9ce3351
import type { Route } from './template'

declare const typed: string

// @ts-expect-error 1
{ const route: Route<'drill'> = 'GET /' }
// @ts-expect-error 2
{ const route: Route<'drill'> = ' /drill' }
// @ts-expect-error 3
{ const route: Route<'drills'> = 'POST /' }
// @ts-expect-error 4
{ const route: Route<'drill'> = 'GET //10' }
// @ts-expect-error 5
{ const route: Route<'drill'> = ' /drill/7' }
// @ts-expect-error 6
{ const route: Route<'drill'> = 'PUT/drill' }
// @ts-expect-error 7
{ const route: Route<'drill'> = 'DELETE //0' }
// case: 8
{ const route: Route<'drill'> = 'GET /drill' }
// @ts-expect-error 9
{ const route: Route<'drill'> = 'Get /drill' }
// @ts-expect-error 10
{ const route: Route<'drill'> = 'PUT drills' }
// @ts-expect-error 11
{ const route: Route<'drills'> = 'PUT /saws' }
// @ts-expect-error 12
{ const route: Route<'drill'> = ' GET /drill' }
// @ts-expect-error 13
{ const route: Route<'drill'> = 'GET /Drills' }
// @ts-expect-error 14
{ const route: Route<'drill'> = 'HEAD /drill' }
// case: 15
{ const route: Route<'drill'> = 'POST /drill' }
// @ts-expect-error 16
{ const route: Route<'drill'> = 'PUT/drill/0' }
// @ts-expect-error 17
{ const route: Route<'drill'> = 'PUT\t/drill' }
// @ts-expect-error 18
{ const route: Route<'drill'> = 'XGET /drill' }
// @ts-expect-error 19
{ const route: Route<'drill'> = 'GET //drills' }
// case: 20
{ const route: Route<'drill'> = 'GET /drill/0' }
// case: 21
{ const route: Route<'drill'> = 'GET /drill/7' }
// @ts-expect-error 22
{ const route: Route<'drill'> = 'POST  /drill' }
// case: 23
{ const route: Route<'drill'> = 'PUT /drill/0' }
// @ts-expect-error 24
{ const route: Route<'drill'> = 'get /drill/0' }
// case: 25
{ const route: Route<'drills'> = 'GET /drills' }
// @ts-expect-error 26
{ const route: Route<'drills'> = 'GET /saws/7' }
// @ts-expect-error 27
{ const route: Route<'drills'> = 'get /drills' }
// @ts-expect-error 28
{ const route: Route<'drill'> = 'DELETE /drill' }
// @ts-expect-error 29
{ const route: Route<'drill'> = 'POST /drill/0' }
// @ts-expect-error 30
{ const route: Route<'drill'> = 'POST /drill/7' }
// @ts-expect-error 31
{ const route: Route<'drill'> = 'POST /drillss' }
// @ts-expect-error 32
{ const route: Route<'drill'> = 'PUT /drill/7a' }
// @ts-expect-error 33
{ const route: Route<'drill'> = 'PUT\t/drill/0' }
// @ts-expect-error 34
{ const route: Route<'drill'> = 'XGET /drill/0' }
// case: 35
{ const route: Route<'drills'> = 'POST /drills' }
// @ts-expect-error 36
{ const route: Route<'drills'> = 'PUT /drills/' }
// @ts-expect-error 37
{ const route: Route<'saw-blades'> = 'GET //10' }
// @ts-expect-error 38
{ const route: Route<'drill'> = 'GET /drill/new' }
// @ts-expect-error 39
{ const route: Route<'drill'> = 'PUT //drills/7' }
// @ts-expect-error 40
{ const route: Route<'drill'> = 'PUT /drill/7/8' }
// @ts-expect-error 41
{ const route: Route<'drills'> = 'Get /drills/7' }
// case: 42
{ const route: Route<'drills'> = 'PUT /drills/7' }
// case: 43
{ const route: Route<'drill'> = 'DELETE /drill/7' }
// @ts-expect-error 44
{ const route: Route<'drills'> = 'GET  /drills/7' }
// case: 45
{ const route: Route<'drills'> = 'GET /drills/10' }
// @ts-expect-error 46
{ const route: Route<'drills'> = 'GET /drills/a7' }
// @ts-expect-error 47
{ const route: Route<'drills'> = 'GET\t/drills/7' }
// @ts-expect-error 48
{ const route: Route<'drills'> = 'HEAD /drills/7' }
// @ts-expect-error 49
{ const route: Route<'drill'> = 'DELETE /drill//7' }
// @ts-expect-error 50
{ const route: Route<'drill'> = 'PUT /drill/7?all' }
// @ts-expect-error 51
{ const route: Route<'drills'> = 'GET /api/drills' }
// @ts-expect-error 52
{ const route: Route<'drills'> = 'POST /drills/10' }
// @ts-expect-error 53
{ const route: Route<'drills'> = 'PUT /drillss/10' }
// @ts-expect-error 54
{ const route: Route<'drills'> = 'PATCH /drills/10' }
// @ts-expect-error 55
{ const route: Route<'tools/hire'> = 'GET drills/7' }
// case: 56
{ const route: Route<'drills'> = 'DELETE /drills/10' }
// @ts-expect-error 57
{ const route: Route<'drill'> = 'POST /drill/7/parts' }
// @ts-expect-error 58
{ const route: Route<'saw-blades'> = 'PUT /Drills/10' }
// @ts-expect-error 59
{ const route: Route<'drill' | 'tools/hire'> = 'PUT /' }
// @ts-expect-error 60
{ const route: Route<'saw-blades'> = 'PUT /saw-blades' }
// @ts-expect-error 61
{ const route: Route<'saw-blades'> = 'GET /saw-blades/' }
// case: 62
{ const route: Route<'saw-blades'> = 'POST /saw-blades' }
// case: 63
{ const route: Route<'saw-blades'> = 'PUT /saw-blades/7' }
// case: 64
{ const route: Route<'tools/hire'> = 'PUT /tools/hire/7' }
// case: 65
{ const route: Route<'drills' | 'drill'> = 'GET /drill/7' }
// @ts-expect-error 66
{ const route: Route<'saw-blades'> = 'DELETE /saw-blades' }
// @ts-expect-error 67
{ const route: Route<'saw-blades'> = 'POST /api/drills/7' }
// @ts-expect-error 68
{ const route: Route<'tools/hire'> = 'DELETE /tools/hire' }
// @ts-expect-error 69
{ const route: Route<'tools/hire'> = 'POST /tools/hire/0' }
// @ts-expect-error 70
{ const route: Route<'tools/hire'> = 'POST /tools/hire/7' }
// @ts-expect-error 71
{ const route: Route<'tools/hire'> = 'PUT /tools/hire/a7' }
// @ts-expect-error 72
{ const route: Route<'drill' | 'drills'> = 'DELETE /drill' }
// case: 73
{ const route: Route<'drill'> = 'GET /drill/1234567890123' }
// case: 74
{ const route: Route<'drill'> = 'PUT /drill/1234567890123' }
// @ts-expect-error 75
{ const route: Route<'drills' | 'drill'> = 'GET /Drills/7' }
// case: 76
{ const route: Route<'drills' | 'drill'> = 'GET /drills/0' }
// @ts-expect-error 77
{ const route: Route<'drills' | 'drill'> = 'POST /drill/7' }
// @ts-expect-error 78
{ const route: Route<'saw-blades'> = 'DELETE /saw-blades7' }
// @ts-expect-error 79
{ const route: Route<'saw-blades'> = 'PUT /saw-blades/new' }
// @ts-expect-error 80
{ const route: Route<'tools/hire'> = ' GET /tools/hire/10' }
// @ts-expect-error 81
{ const route: Route<'tools/hire'> = 'POST /tools/hire/7/' }
// @ts-expect-error 82
{ const route: Route<'drill' | 'drills'> = 'GET /drill/7/8' }
// @ts-expect-error 83
{ const route: Route<'drill'> = ' GET /drill/1234567890123' }
// @ts-expect-error 84
{ const route: Route<'drill'> = 'POST /drill/1234567890123' }
// @ts-expect-error 85
{ const route: Route<'drills' | 'drill'> = 'PUT /drills/7/' }
// @ts-expect-error 86
{ const route: Route<'saw-blades' | 'drill'> = 'PUT /drill' }
// case: 87
{ const route: Route<'drill' | 'drills'> = 'DELETE /drills/0' }
// case: 88
{ const route: Route<'drill' | 'saw-blades'> = 'GET /drill/0' }
// @ts-expect-error 89
{ const route: Route<'tools/hire' | 'drills'> = 'PUT /drills' }
// @ts-expect-error 90
{ const route: Route<'drill' | 'saw-blades'> = 'POST /drill/7' }
// case: 91
{ const route: Route<'drills'> = 'DELETE /drills/1234567890123' }
// @ts-expect-error 92
{ const route: Route<'saw-blades' | 'drills'> = 'PATCH /drills' }
// @ts-expect-error 93
{ const route: Route<'saw-blades' | 'drills'> = 'POST /drills/7' }
// @ts-expect-error 94
{ const route: Route<'tools/hire' | 'drills'> = 'POST /drills/7' }
// case: 95
{ const route: Route<'drill' | 'tools/hire'> = 'POST /tools/hire' }
// @ts-expect-error 96
{ const route: Route<'drills' | 'saw-blades'> = 'PUT /saw-blades' }
// @ts-expect-error 97
{ const route: Route<'saw-blades' | 'drills'> = 'HEAD /drills/10' }
// @ts-expect-error 98
{ const route: Route<'drill' | 'saw-blades'> = 'POST /drill/7?all' }
// @ts-expect-error 99
{ const route: Route<'drills' | 'tools/hire'> = 'GET /tools/hire7' }
// @ts-expect-error 100
{ const route: Route<'drills' | 'tools/hire'> = 'POST /drills/new' }
// @ts-expect-error 101
{ const route: Route<'saw-blades' | 'drill'> = 'DELETE /drill/7/8' }
// @ts-expect-error 102
{ const route: Route<'tools/hire' | 'drill'> = 'DELETE  /drill/10' }
// @ts-expect-error 103
{ const route: Route<'drills'> = typed }
// @ts-expect-error 104
{ const route: Route<'drill' | 'saw-blades'> = 'DELETE /saw-blades' }
// case: 105
{ const route: Route<'saw-blades' | 'drill'> = 'PUT /saw-blades/10' }
// @ts-expect-error 106
{ const route: Route<'tools/hire' | 'drill'> = 'POST /tools/hire/0' }
// case: 107
{ const route: Route<'tools/hire' | 'drills'> = 'GET /tools/hire/0' }
// case: 108
{ const route: Route<'drills' | 'saw-blades'> = 'GET /saw-blades/10' }
// @ts-expect-error 109
{ const route: Route<'drills' | 'tools/hire'> = 'DELETE /tools/hire' }
// case: 110
{ const route: Route<'drills' | 'tools/hire'> = 'PUT /tools/hire/10' }
// @ts-expect-error 111
{ const route: Route<'saw-blades' | 'drills'> = 'POST /saw-blades/10' }
// @ts-expect-error 112
{ const route: Route<'tools/hire' | 'saw-blades'> = 'PUT /tools/hire' }
// @ts-expect-error 113
{ const route: Route<'saw-blades'> = typed }
// @ts-expect-error 114
{ const route: Route<'drills' | 'tools/hire'> = 'DELETE /tools/hire//7' }
// @ts-expect-error 115
{ const route: Route<'saw-blades' | 'tools/hire'> = 'POST /tools/hire/0' }
// case: 116
{ const route: Route<'saw-blades' | 'tools/hire'> = 'PUT /saw-blades/10' }
// @ts-expect-error 117
{ const route: Route<'tools/hire' | 'saw-blades'> = 'DELETE /tools/hire' }
// @ts-expect-error 118
{ const route: Route<'drill' | 'saw-blades'> = 'POST /drill/1234567890123' }
// case: 119
{ const route: Route<'saw-blades' | 'tools/hire'> = 'DELETE /saw-blades/0' }
// @ts-expect-error 120
{ const route: Route<'saw-blades' | 'tools/hire'> = 'PUT /saws/1234567890123' }
// @ts-expect-error 121
{ const route: Route<'tools/hire' | 'saw-blades'> = 'GET //drills/1234567890123' }
// @ts-expect-error 122
{ const route: Route<'tools/hire' | 'drill'> = typed }
// case: 123
{ const route: Route<'drill' | 'tools/hire'> = 'DELETE /tools/hire/1234567890123' }
// @ts-expect-error 124
{ const route: Route<'saw-blades' | 'tools/hire'> = 'Get /tools/hire/1234567890123' }
