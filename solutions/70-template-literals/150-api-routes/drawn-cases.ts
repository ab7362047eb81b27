// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 3ac277dcb79d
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
// case: 7
{ const route: Route<'drill'> = 'GET /drill' }
// @ts-expect-error 8
{ const route: Route<'drill'> = 'Get /drill' }
// @ts-expect-error 9
{ const route: Route<'drill'> = 'PUT drills' }
// @ts-expect-error 10
{ const route: Route<'drills'> = 'PUT /saws' }
// @ts-expect-error 11
{ const route: Route<'drill'> = 'GET /Drills' }
// @ts-expect-error 12
{ const route: Route<'drill'> = 'HEAD /drill' }
// case: 13
{ const route: Route<'drill'> = 'POST /drill' }
// @ts-expect-error 14
{ const route: Route<'drill'> = 'PUT  /drill' }
// @ts-expect-error 15
{ const route: Route<'drill'> = 'PUT/drill/0' }
// @ts-expect-error 16
{ const route: Route<'drill'> = 'XGET /drill' }
// @ts-expect-error 17
{ const route: Route<'drill'> = 'GET //drills' }
// case: 18
{ const route: Route<'drill'> = 'GET /drill/0' }
// case: 19
{ const route: Route<'drill'> = 'GET /drill/7' }
// @ts-expect-error 20
{ const route: Route<'drill'> = 'get /drill/0' }
// @ts-expect-error 21
{ const route: Route<'drills'> = 'PUT /saws/7' }
// @ts-expect-error 22
{ const route: Route<'drills'> = 'get /drills' }
// @ts-expect-error 23
{ const route: Route<'drill'> = 'GET /drill//7' }
// case: 24
{ const route: Route<'drill'> = 'GET /drill/10' }
// @ts-expect-error 25
{ const route: Route<'drill'> = 'Get /drill/10' }
// @ts-expect-error 26
{ const route: Route<'drill'> = 'POST /drill/7' }
// @ts-expect-error 27
{ const route: Route<'drill'> = 'POST /drillss' }
// @ts-expect-error 28
{ const route: Route<'drill'> = 'PUT /Drills/7' }
// @ts-expect-error 29
{ const route: Route<'drill'> = 'PUT /drill/7/' }
// @ts-expect-error 30
{ const route: Route<'drill'> = 'PUT /drill/7a' }
// @ts-expect-error 31
{ const route: Route<'drill'> = 'PUT /drill/a7' }
// @ts-expect-error 32
{ const route: Route<'drill'> = 'XGET /drill/0' }
// @ts-expect-error 33
{ const route: Route<'drills'> = ' GET /drills' }
// @ts-expect-error 34
{ const route: Route<'saw-blades'> = 'GET //10' }
// @ts-expect-error 35
{ const route: Route<'drill'> = ' GET /drill/10' }
// @ts-expect-error 36
{ const route: Route<'drill'> = 'DELETE /drill/' }
// @ts-expect-error 37
{ const route: Route<'drill'> = 'GET /drill/new' }
// @ts-expect-error 38
{ const route: Route<'drill'> = 'POST /drill//7' }
// case: 39
{ const route: Route<'drills'> = 'GET /drills/0' }
// case: 40
{ const route: Route<'drill'> = 'DELETE /drill/0' }
// @ts-expect-error 41
{ const route: Route<'drill'> = 'GET /drillss/10' }
// @ts-expect-error 42
{ const route: Route<'drills'> = 'GET  /drills/0' }
// @ts-expect-error 43
{ const route: Route<'drills'> = 'HEAD /drills/7' }
// case: 44
{ const route: Route<'drills'> = 'PUT /drills/10' }
// case: 45
{ const route: Route<'drill'> = 'DELETE /drill/10' }
// @ts-expect-error 46
{ const route: Route<'drill'> = 'DELETE\t/drill/7' }
// @ts-expect-error 47
{ const route: Route<'drill'> = 'PUT /drill/7?all' }
// @ts-expect-error 48
{ const route: Route<'drills'> = 'GET /api/drills' }
// @ts-expect-error 49
{ const route: Route<'drills'> = 'GET /drills/7/8' }
// @ts-expect-error 50
{ const route: Route<'drills'> = 'GET\t/drills/10' }
// @ts-expect-error 51
{ const route: Route<'drills'> = 'POST /drills/10' }
// @ts-expect-error 52
{ const route: Route<'drill'> = 'PUT /api/drills/7' }
// case: 53
{ const route: Route<'drills'> = 'DELETE /drills/7' }
// @ts-expect-error 54
{ const route: Route<'drill' | 'drills'> = 'PUT //0' }
// @ts-expect-error 55
{ const route: Route<'drills'> = 'DELETE /drills/7/' }
// @ts-expect-error 56
{ const route: Route<'tools/hire'> = 'POST /saws/10' }
// @ts-expect-error 57
{ const route: Route<'tools/hire'> = 'PUT drills/10' }
// @ts-expect-error 58
{ const route: Route<'drill'> = 'POST /drill/7/parts' }
// @ts-expect-error 59
{ const route: Route<'tools/hire'> = 'GET //drills/7' }
// @ts-expect-error 60
{ const route: Route<'drill'> = 'DELETE /drill/7/parts' }
// @ts-expect-error 61
{ const route: Route<'drills' | 'drill'> = 'PUT /drill' }
// @ts-expect-error 62
{ const route: Route<'saw-blades'> = 'GET /saw-blades/' }
// @ts-expect-error 63
{ const route: Route<'saw-blades'> = 'PUT /saw-blades7' }
// @ts-expect-error 64
{ const route: Route<'saw-blades'> = 'PUT\t/saw-blades' }
// case: 65
{ const route: Route<'tools/hire'> = 'POST /tools/hire' }
// case: 66
{ const route: Route<'drills' | 'drill'> = 'GET /drills' }
// case: 67
{ const route: Route<'saw-blades'> = 'PUT /saw-blades/0' }
// @ts-expect-error 68
{ const route: Route<'tools/hire'> = 'DELETE /drillss/7' }
// @ts-expect-error 69
{ const route: Route<'tools/hire'> = 'POST /tools/hire7' }
// case: 70
{ const route: Route<'tools/hire'> = 'PUT /tools/hire/7' }
// @ts-expect-error 71
{ const route: Route<'saw-blades'> = 'GET /saw-blades/a7' }
// @ts-expect-error 72
{ const route: Route<'saw-blades'> = 'POST /saw-blades/7' }
// @ts-expect-error 73
{ const route: Route<'tools/hire'> = 'DELETE /tools/hire' }
// @ts-expect-error 74
{ const route: Route<'tools/hire'> = 'POST /tools/hire/0' }
// case: 75
{ const route: Route<'drill'> = 'GET /drill/1234567890123' }
// case: 76
{ const route: Route<'drill'> = 'PUT /drill/1234567890123' }
// case: 77
{ const route: Route<'drills' | 'drill'> = 'GET /drills/0' }
// @ts-expect-error 78
{ const route: Route<'drills' | 'drill'> = 'POST /drill/0' }
// @ts-expect-error 79
{ const route: Route<'drills' | 'drill'> = 'POST /drill/7' }
// @ts-expect-error 80
{ const route: Route<'saw-blades'> = 'PATCH /saw-blades/0' }
// @ts-expect-error 81
{ const route: Route<'saw-blades'> = 'PUT /saw-blades/7/8' }
// @ts-expect-error 82
{ const route: Route<'saw-blades'> = 'PUT /saw-blades/new' }
// @ts-expect-error 83
{ const route: Route<'drill' | 'drills'> = 'POST /drill/7a' }
// @ts-expect-error 84
{ const route: Route<'drill' | 'drills'> = 'POST /drills/0' }
// @ts-expect-error 85
{ const route: Route<'drill'> = 'POST /drill/1234567890123' }
// @ts-expect-error 86
{ const route: Route<'drills' | 'drill'> = 'GET /drill/7/8' }
// @ts-expect-error 87
{ const route: Route<'saw-blades'> = 'DELETE  /saw-blades/7' }
// @ts-expect-error 88
{ const route: Route<'tools/hire'> = 'PUT /tools/hire/7?all' }
// @ts-expect-error 89
{ const route: Route<'drill' | 'drills'> = 'PATCH /drills/10' }
// case: 90
{ const route: Route<'drill'> = 'DELETE /drill/1234567890123' }
// @ts-expect-error 91
{ const route: Route<'saw-blades' | 'drill'> = 'Get /drill/7' }
// @ts-expect-error 92
{ const route: Route<'tools/hire' | 'drill'> = 'PATCH /drill' }
// @ts-expect-error 93
{ const route: Route<'drill' | 'saw-blades'> = 'DELETE /drill' }
// @ts-expect-error 94
{ const route: Route<'drill' | 'saw-blades'> = 'GET /drill/7/' }
// @ts-expect-error 95
{ const route: Route<'drill' | 'saw-blades'> = 'POST /drill/0' }
// @ts-expect-error 96
{ const route: Route<'drill' | 'saw-blades'> = 'POST /drill/7' }
// @ts-expect-error 97
{ const route: Route<'drill' | 'tools/hire'> = 'POST /drill/10' }
// @ts-expect-error 98
{ const route: Route<'saw-blades' | 'drills'> = 'POST /drills7' }
// case: 99
{ const route: Route<'saw-blades' | 'drills'> = 'PUT /drills/7' }
// case: 100
{ const route: Route<'drill' | 'tools/hire'> = 'DELETE /drill/7' }
// @ts-expect-error 101
{ const route: Route<'tools/hire' | 'drills'> = 'POST /drills/0' }
// case: 102
{ const route: Route<'drill' | 'saw-blades'> = 'POST /saw-blades' }
// @ts-expect-error 103
{ const route: Route<'drills' | 'saw-blades'> = 'PUT /saw-blades' }
// @ts-expect-error 104
{ const route: Route<'drills' | 'tools/hire'> = 'POST /drills/10' }
// case: 105
{ const route: Route<'tools/hire' | 'drills'> = 'POST /tools/hire' }
// @ts-expect-error 106
{ const route: Route<'drills'> = typed }
// @ts-expect-error 107
{ const route: Route<'drill' | 'saw-blades'> = 'DELETE /saw-blades' }
// @ts-expect-error 108
{ const route: Route<'tools/hire' | 'drill'> = 'POST /tools/hire/0' }
// @ts-expect-error 109
{ const route: Route<'drill' | 'saw-blades'> = 'POST /saw-blades/10' }
// case: 110
{ const route: Route<'drills' | 'tools/hire'> = 'GET /tools/hire/10' }
// case: 111
{ const route: Route<'saw-blades' | 'drills'> = 'GET /saw-blades/10' }
// case: 112
{ const route: Route<'tools/hire' | 'drill'> = 'DELETE /tools/hire/7' }
// @ts-expect-error 113
{ const route: Route<'tools/hire' | 'saw-blades'> = 'PUT /tools/hire' }
// case: 114
{ const route: Route<'drills' | 'saw-blades'> = 'DELETE /saw-blades/10' }
// case: 115
{ const route: Route<'saw-blades' | 'tools/hire'> = 'PUT /saw-blades/0' }
// @ts-expect-error 116
{ const route: Route<'saw-blades' | 'tools/hire'> = 'POST /tools/hire/0' }
// @ts-expect-error 117
{ const route: Route<'tools/hire' | 'saw-blades'> = 'POST /saw-blades/0' }
// @ts-expect-error 118
{ const route: Route<'drills' | 'saw-blades'> = 'HEAD /drills/1234567890123' }
// @ts-expect-error 119
{ const route: Route<'drills' | 'saw-blades'> = 'POST /drills/1234567890123' }
// @ts-expect-error 120
{ const route: Route<'tools/hire' | 'saw-blades'> = 'PUT /tools/hire/7/parts' }
// @ts-expect-error 121
{ const route: Route<'drills' | 'saw-blades'> = 'POST /saw-blades/1234567890123' }
// @ts-expect-error 122
{ const route: Route<'saw-blades' | 'drill'> = typed }
// @ts-expect-error 123
{ const route: Route<'drills' | 'tools/hire'> = typed }
// case: 124
{ const route: Route<'tools/hire' | 'saw-blades'> = 'GET /saw-blades/1234567890123' }
