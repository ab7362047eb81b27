// A learner's answer lies in the template, so `git pull` would conflict with it if a released starter changed or moved.
import { createHash } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { portablePath } from '../../src/disk/paths.ts'
import { course } from '../support/files.ts'

const released = JSON.parse(readFileSync(new URL('starters.json', import.meta.url), 'utf8'))
// From the READMEs, since the templates may hold answers. `verify --strict` holds each template to its README.
const today = Object.fromEntries(
  course.entries.map((entry) => [
    portablePath(course.root, entry.templatePath),
    createHash('sha256').update(course.read(entry).starter).digest('hex').slice(0, 16),
  ]),
)

test('no released starter has changed, moved or gone', () => {
  expect(Object.keys(released).length).toBeGreaterThanOrEqual(216)
  expect(today).toMatchObject(released)
})

test('every starter is recorded in starters.json', () => {
  expect(Object.fromEntries(Object.entries(today).filter(([path]) => !(path in released)))).toEqual({})
})
