// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. b14436a2cc10
import { request } from './template'

declare const url: string
declare const id: number
declare const url2: `/albums/${string}/reviews`
declare const url3: `/albums/${string}/tracks`
declare const url4: '/albums/0/tracks' | '/albums'
declare const url5: '/albums/7/tracks' | '/albums'
declare const url6: '/albums/120/tracks' | '/albums'
declare const url7: '/albums/120/reviews' | '/albums'
declare const url8: `/albums/${string}/albums`
declare const url9: '/albums' | '/albums/0/tracks'
declare const url10: '/albums' | '/albums/7/tracks'
declare const url11: '/albums' | '/albums/0/reviews'
declare const url12: '/albums' | '/albums/7/reviews'
declare const url13: '/albums' | '/albums/120/tracks'
declare const url14: '/albums/0/tracks' | '/albums/0/reviews'
declare const url15: '/albums/7/tracks' | '/albums/7/reviews'
declare const url16: '/albums' | '/albums/120/reviews'
declare const url17: '/albums/120/tracks' | '/albums/120/reviews'

// @ts-expect-error 1
request('/albums')
// @ts-expect-error 2
request(`/albums`)
// @ts-expect-error 3
request('/albums', {})
// @ts-expect-error 4
request(`/albums`, {})
// @ts-expect-error 5
request('/albums/7/tracks')
// @ts-expect-error 6
request(`/albums`, undefined)
// @ts-expect-error 7
request('/albums/120/reviews')
// @ts-expect-error 8
request('/albums', { stars: 1 })
// @ts-expect-error 9
request('/albums/0/reviews', {})
// @ts-expect-error 10
request('/albums/0', { stars: 1 })
// @ts-expect-error 11
request('/albums', { title: 'Tides' })
// @ts-expect-error 12
request('/albums/0/tracks', undefined)
// @ts-expect-error 13
request('/albums/0/tracks', { stars: 1 })
// case: 14
request('/albums/0/reviews', { stars: 1 })
// case: 15
request('/albums/7/reviews', { stars: 1 })
// @ts-expect-error 16
request('/albums/7/reviews/', { stars: 1 })
// @ts-expect-error 17
request('/albums/7a/reviews', { stars: 1 })
// @ts-expect-error 18
request('/artists/0/reviews', { stars: 1 })
// @ts-expect-error 19
request('/artists/7/reviews', { stars: 1 })
// @ts-expect-error 20
request('albums/120/reviews', { stars: 1 })
// @ts-expect-error 21
request('/albums/0/reviews', [{ stars: 1 }])
// @ts-expect-error 22
request('/albums/0/reviews/1', { stars: 1 })
// case: 23
request('/albums/120/reviews', { stars: 1 })
// @ts-expect-error 24
request('/albums/120/reviews', { stars: 6 })
// @ts-expect-error 25
request('/albums/7/8/reviews', { stars: 1 })
// @ts-expect-error 26
request('/albums/new/reviews', { stars: 1 })
// @ts-expect-error 27
request('/albums/120/reviews/', { stars: 1 })
// @ts-expect-error 28
request('/albums/120/reviews/1', { stars: 1 })
// @ts-expect-error 29
request('/albums/120/tracks', { name: 'Ebb' })
// @ts-expect-error 30
request('/api/albums/7/reviews', { stars: 1 })
// @ts-expect-error 31
request('/albums', { name: 'Ebb', seconds: 90 })
// @ts-expect-error 32
request('/api/albums/120/reviews', { stars: 1 })
// @ts-expect-error 33
request('/albums', { stars: 5, comment: 'Fine' })
// @ts-expect-error 34
request('/albums/7/reviews', { comment: 'Fine' })
// @ts-expect-error 35
request('/albums', { title: 1, artist: 'Skerry' })
// @ts-expect-error 36
request(url, { stars: 1 })
// @ts-expect-error 37
request('albums', { title: 'Tides', artist: 'Skerry' })
// case: 38
request('/albums', { title: 'Tides', artist: 'Skerry' })
// @ts-expect-error 39
request('/albums//tracks', { name: 'Ebb', seconds: 90 })
// case: 40
request(`/albums`, { title: 'Tides', artist: 'Skerry' })
// @ts-expect-error 41
request('/albums/', { title: 'Tides', artist: 'Skerry' })
// case: 42
request('/albums/0/tracks', { name: 'Ebb', seconds: 90 })
// case: 43
request('/albums/7/tracks', { name: 'Ebb', seconds: 90 })
// @ts-expect-error 44
request('/albums/0/tracks', { stars: 5, comment: 'Fine' })
// @ts-expect-error 45
request('/albums/1', { title: 'Tides', artist: 'Skerry' })
// @ts-expect-error 46
request('/albums/7a/tracks', { name: 'Ebb', seconds: 90 })
// @ts-expect-error 47
request('albums/120/tracks', { name: 'Ebb', seconds: 90 })
// @ts-expect-error 48
request(`/albums`, [{ title: 'Tides', artist: 'Skerry' }])
// @ts-expect-error 49
request('/albums/0/tracks/1', { name: 'Ebb', seconds: 90 })
// case: 50
request('/albums/120/tracks', { name: 'Ebb', seconds: 90 })
// @ts-expect-error 51
request('/albums/7/8/tracks', { name: 'Ebb', seconds: 90 })
// @ts-expect-error 52
request('/albums/7/tracks', { name: 'Ebb', seconds: '90' })
// @ts-expect-error 53
request('/albums/new/tracks', { name: 'Ebb', seconds: 90 })
// @ts-expect-error 54
request(`/albums/${id}/tracks`, {})
// @ts-expect-error 55
request('/albums/120/reviews', { name: 'Ebb', seconds: 90 })
// @ts-expect-error 56
request('/albums/7a/reviews', { stars: 5, comment: 'Fine' })
// @ts-expect-error 57
request('/api/albums', { title: 'Tides', artist: 'Skerry' })
// @ts-expect-error 58
request('/artists/120/tracks', { name: 'Ebb', seconds: 90 })
// @ts-expect-error 59
request('/albums/120/tracks/1', { name: 'Ebb', seconds: 90 })
// @ts-expect-error 60
request('/albums/7/8/reviews', { stars: 5, comment: 'Fine' })
// @ts-expect-error 61
request('/albums/new/reviews', { stars: 5, comment: 'Fine' })
// @ts-expect-error 62
request('/api/albums/7/tracks', { name: 'Ebb', seconds: 90 })
// @ts-expect-error 63
request('/albums//albums', { title: 'Tides', artist: 'Skerry' })
// @ts-expect-error 64
request('/albums/7/tracks', { title: 'Tides', artist: 'Skerry' })
// @ts-expect-error 65
request('/albums/7/reviews', { title: 'Tides', artist: 'Skerry' })
// @ts-expect-error 66
request('/albums/7a/albums', { title: 'Tides', artist: 'Skerry' })
// @ts-expect-error 67
request('/albums/7/8/albums', { title: 'Tides', artist: 'Skerry' })
// @ts-expect-error 68
request('/albums/new/albums', { title: 'Tides', artist: 'Skerry' })
// @ts-expect-error 69
request(`/albums/${id}/reviews`, undefined)
// @ts-expect-error 70
request(url, { name: 'Ebb', seconds: 90 })
// @ts-expect-error 71
request(url, { stars: 5, comment: 'Fine' })
// case: 72
request(`/albums/${id}/reviews`, { stars: 1 })
// @ts-expect-error 73
request(url2, { stars: 1 })
// @ts-expect-error 74
request(url, { title: 'Tides', artist: 'Skerry' })
// case: 75
request(`/albums/${id}/tracks`, { name: 'Ebb', seconds: 90 })
// case: 76
request(`/albums/${id}/reviews`, { stars: 5, comment: 'Fine' })
// @ts-expect-error 77
request(`/albums/${id}/tracks`, [{ name: 'Ebb', seconds: 90 }])
// @ts-expect-error 78
request(url3, { name: 'Ebb', seconds: 90 })
// @ts-expect-error 79
request(url2, { stars: 5, comment: 'Fine' })
// @ts-expect-error 80
request(url4, { name: 'Ebb', seconds: 90 })
// @ts-expect-error 81
request(url5, { name: 'Ebb', seconds: 90 })
// @ts-expect-error 82
request(url6, { name: 'Ebb', seconds: 90 })
// @ts-expect-error 83
request(url7, { stars: 5, comment: 'Fine' })
// @ts-expect-error 84
request(url8, { title: 'Tides', artist: 'Skerry' })
// @ts-expect-error 85
request(url9, { title: 'Tides', artist: 'Skerry' })
// @ts-expect-error 86
request(url10, { title: 'Tides', artist: 'Skerry' })
// @ts-expect-error 87
request(url11, { title: 'Tides', artist: 'Skerry' })
// @ts-expect-error 88
request(url12, { title: 'Tides', artist: 'Skerry' })
// @ts-expect-error 89
request(url13, { title: 'Tides', artist: 'Skerry' })
// @ts-expect-error 90
request(url14, { name: 'Ebb', seconds: 90 })
// @ts-expect-error 91
request(url15, { name: 'Ebb', seconds: 90 })
// @ts-expect-error 92
request(url16, { title: 'Tides', artist: 'Skerry' })
// @ts-expect-error 93
request(url17, { name: 'Ebb', seconds: 90 })
