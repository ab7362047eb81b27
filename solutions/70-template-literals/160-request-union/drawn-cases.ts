// Written by `verify --write-cases` from 2000 draws of seed 1. Do not edit. 5efafc4f5121
import { request } from './template'

declare const url: string
declare const id: number
declare const url2: '/albums/120/reviews' | '/albums'
declare const url3: '/albums/0/reviews' | '/albums/0/tracks'
declare const url4: `/albums/${string}/reviews`
declare const url5: '/albums/7/tracks' | '/albums'
declare const url6: `/albums/${string}/albums`
declare const url7: '/albums' | '/albums/7/tracks'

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
request('/albums/7/reviews', {})
// @ts-expect-error 8
request(`/albums`, { stars: 1 })
// @ts-expect-error 9
request('/albums/120/tracks', {})
// @ts-expect-error 10
request('/albums/7', { stars: 1 })
// @ts-expect-error 11
request('/albums/120', { stars: 1 })
// @ts-expect-error 12
request('/albums', { title: 'Tides' })
// @ts-expect-error 13
request('/albums/0/tracks', undefined)
// @ts-expect-error 14
request('/albums//reviews', { stars: 1 })
// @ts-expect-error 15
request('/albums/120/reviews', undefined)
// @ts-expect-error 16
request('albums/0/reviews', { stars: 1 })
// @ts-expect-error 17
request('albums/7/reviews', { stars: 1 })
// case: 18
request('/albums/0/reviews', { stars: 1 })
// @ts-expect-error 19
request('/albums/0/reviews', { stars: 6 })
// case: 20
request('/albums/7/reviews', { stars: 1 })
// @ts-expect-error 21
request('/albums/0/reviews/', { stars: 1 })
// @ts-expect-error 22
request('/albums/120/tracks', { stars: 1 })
// @ts-expect-error 23
request('/albums/7/reviews/', { stars: 1 })
// @ts-expect-error 24
request('/albums/7a/reviews', { stars: 1 })
// @ts-expect-error 25
request('/artists/0/reviews', { stars: 1 })
// @ts-expect-error 26
request('/artists/7/reviews', { stars: 1 })
// @ts-expect-error 27
request('albums/120/reviews', { stars: 1 })
// @ts-expect-error 28
request('/albums/0/tracks', { name: 'Ebb' })
// case: 29
request('/albums/120/reviews', { stars: 1 })
// @ts-expect-error 30
request('/albums/7/8/reviews', { stars: 1 })
// @ts-expect-error 31
request('/albums/7/reviews/1', { stars: 1 })
// @ts-expect-error 32
request('/albums/new/reviews', { stars: 1 })
// @ts-expect-error 33
request('/albums/120/reviews/', { stars: 1 })
// @ts-expect-error 34
request('/artists/120/reviews', { stars: 1 })
// @ts-expect-error 35
request('/albums/120/reviews/1', { stars: 1 })
// @ts-expect-error 36
request('/api/albums/0/reviews', { stars: 1 })
// @ts-expect-error 37
request('/api/albums/7/reviews', { stars: 1 })
// @ts-expect-error 38
request('/api/albums/120/reviews', { stars: 1 })
// @ts-expect-error 39
request(`/albums`, { name: 'Ebb', seconds: 90 })
// @ts-expect-error 40
request('/albums/0/reviews', { comment: 'Fine' })
// @ts-expect-error 41
request(`/albums`, { stars: 5, comment: 'Fine' })
// @ts-expect-error 42
request('/albums', { title: 1, artist: 'Skerry' })
// @ts-expect-error 43
request(url, { stars: 1 })
// @ts-expect-error 44
request('albums', { title: 'Tides', artist: 'Skerry' })
// case: 45
request('/albums', { title: 'Tides', artist: 'Skerry' })
// @ts-expect-error 46
request('/albums//tracks', { name: 'Ebb', seconds: 90 })
// @ts-expect-error 47
request('albums/0/tracks', { name: 'Ebb', seconds: 90 })
// @ts-expect-error 48
request('albums/7/tracks', { name: 'Ebb', seconds: 90 })
// case: 49
request(`/albums`, { title: 'Tides', artist: 'Skerry' })
// @ts-expect-error 50
request(`/albums/${id}/reviews`)
// @ts-expect-error 51
request('/albums/', { title: 'Tides', artist: 'Skerry' })
// case: 52
request('/albums/0/tracks', { name: 'Ebb', seconds: 90 })
// case: 53
request('/albums/7/tracks', { name: 'Ebb', seconds: 90 })
// @ts-expect-error 54
request('/albums/0', { title: 'Tides', artist: 'Skerry' })
// @ts-expect-error 55
request('/albums/0/tracks/', { name: 'Ebb', seconds: 90 })
// @ts-expect-error 56
request('/albums/1', { title: 'Tides', artist: 'Skerry' })
// @ts-expect-error 57
request('/albums/7/tracks/', { name: 'Ebb', seconds: 90 })
// @ts-expect-error 58
request('/albums/7a/tracks', { name: 'Ebb', seconds: 90 })
// @ts-expect-error 59
request('/artists/0/tracks', { name: 'Ebb', seconds: 90 })
// @ts-expect-error 60
request('/artists/7/tracks', { name: 'Ebb', seconds: 90 })
// @ts-expect-error 61
request('albums/120/tracks', { name: 'Ebb', seconds: 90 })
// @ts-expect-error 62
request('/albums/0/tracks/1', { name: 'Ebb', seconds: 90 })
// @ts-expect-error 63
request('/albums/7/8/tracks', { name: 'Ebb', seconds: 90 })
// @ts-expect-error 64
request('/albums/7/tracks/1', { name: 'Ebb', seconds: 90 })
// @ts-expect-error 65
request('/albums/new/tracks', { name: 'Ebb', seconds: 90 })
// @ts-expect-error 66
request('/albums/120/reviews', { name: 'Ebb', seconds: 90 })
// @ts-expect-error 67
request('/albums/120/tracks/', { name: 'Ebb', seconds: 90 })
// @ts-expect-error 68
request('/api/albums', { title: 'Tides', artist: 'Skerry' })
// @ts-expect-error 69
request('/artists/120/tracks', { name: 'Ebb', seconds: 90 })
// @ts-expect-error 70
request('/albums/0/reviews/1', { stars: 5, comment: 'Fine' })
// case: 71
request('/albums/120/reviews', { stars: 5, comment: 'Fine' })
// @ts-expect-error 72
request('/albums/120/tracks', { name: 'Ebb', seconds: '90' })
// @ts-expect-error 73
request('/albums/120/tracks/1', { name: 'Ebb', seconds: 90 })
// @ts-expect-error 74
request('/api/albums/0/tracks', { name: 'Ebb', seconds: 90 })
// @ts-expect-error 75
request('/api/albums/7/tracks', { name: 'Ebb', seconds: 90 })
// @ts-expect-error 76
request('/api/albums/120/tracks', { name: 'Ebb', seconds: 90 })
// @ts-expect-error 77
request('/albums//albums', { title: 'Tides', artist: 'Skerry' })
// @ts-expect-error 78
request('/albums/7/tracks', { title: 'Tides', artist: 'Skerry' })
// @ts-expect-error 79
request('/albums/7/reviews', { title: 'Tides', artist: 'Skerry' })
// @ts-expect-error 80
request('/albums/7a/albums', { title: 'Tides', artist: 'Skerry' })
// @ts-expect-error 81
request('/artists/0/albums', { title: 'Tides', artist: 'Skerry' })
// @ts-expect-error 82
request('/artists/7/albums', { title: 'Tides', artist: 'Skerry' })
// @ts-expect-error 83
request('/albums/7/8/albums', { title: 'Tides', artist: 'Skerry' })
// @ts-expect-error 84
request('/albums/new/albums', { title: 'Tides', artist: 'Skerry' })
// @ts-expect-error 85
request(url, { name: 'Ebb', seconds: 90 })
// @ts-expect-error 86
request('/artists/120/albums', { title: 'Tides', artist: 'Skerry' })
// @ts-expect-error 87
request(url2, { stars: 1 })
// @ts-expect-error 88
request(url3, { stars: 1 })
// @ts-expect-error 89
request(`/albums/${id}/tracks`, { stars: 5, comment: 'Fine' })
// @ts-expect-error 90
request(url4, { stars: 5, comment: 'Fine' })
// @ts-expect-error 91
request(url5, { name: 'Ebb', seconds: 90 })
// @ts-expect-error 92
request(url6, { title: 'Tides', artist: 'Skerry' })
// @ts-expect-error 93
request(url7, { title: 'Tides', artist: 'Skerry' })
