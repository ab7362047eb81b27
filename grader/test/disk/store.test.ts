import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { homedir } from 'node:os'
import { join } from 'node:path'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { sha256 } from '../../src/disk/digest.ts'
import { Store, userCacheFolder } from '../../src/disk/store.ts'
import { folder } from '../support/files.ts'

const filesIn = (dir) =>
  readdirSync(dir, { recursive: true })
    .map((name) => join(dir, name))
    .filter((path) => statSync(path).isFile())

test('a damaged file gives nothing, and never another text', () => {
  const dir = folder()
  const store = new Store(dir)
  const key = sha256('key')
  fc.assert(
    fc.property(fc.json(), fc.nat(), fc.boolean(), (text, place, isCut) => {
      store.set(key, text)
      expect(store.get(key)).toBe(text)
      const [path] = filesIn(dir)
      const bytes = readFileSync(path)
      bytes[place % bytes.length] ^= 1
      writeFileSync(path, isCut ? bytes.subarray(0, place % bytes.length) : bytes)
      expect(store.get(key)).toBeUndefined()
    }),
    { seed: 15 },
  )
})

test("one key's file is no use under another", () => {
  const dir = folder()
  const store = new Store(dir)
  for (const key of ['aa01', 'aa02']) store.set(key, key)
  const [first, second] = filesIn(dir).sort()
  writeFileSync(second, readFileSync(first))
  expect([store.get('aa01'), store.get('aa02')]).toEqual(['aa01', undefined])
})

test('it stays within its size', () => {
  const dir = folder()
  const store = new Store(dir, 256 * 10 * 4096)
  for (let at = 0; at < 200; at++) store.set(`aa${at.toString(16)}`, 'text')
  expect(filesIn(dir).length).toBeLessThanOrEqual(10 + 16)
  expect(store.get(`aa${(199).toString(16)}`)).toBe('text')
})

test('the folder is the one that the system names, but never a relative one', () => {
  const dir = folder()
  expect(userCacheFolder({ XDG_CACHE_HOME: dir }, 'linux')).toBe(dir)
  expect(userCacheFolder({ LOCALAPPDATA: dir }, 'win32')).toBe(dir)
  expect(userCacheFolder({ XDG_CACHE_HOME: 'cache' }, 'linux')).toBe(join(homedir(), '.cache'))
  expect(userCacheFolder({}, 'darwin')).toBe(join(homedir(), 'Library', 'Caches'))
})
