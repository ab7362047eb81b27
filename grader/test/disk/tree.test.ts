import { existsSync, readdirSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { copyTree, removeTree } from '../../src/disk/tree.ts'
import { filesIn } from '../support/class.ts'
import { folder } from '../support/files.ts'

test('copies a folder over another, and a file into a folder that is not there yet', () => {
  const dir = folder({ '速/a.ts': 'new', '速/é/b.ts': 'b', 'Zoë/a.ts': 'old', 'Zoë/c.ts': 'c' })
  copyTree(join(dir, '速'), join(dir, 'Zoë'))
  copyTree(join(dir, '速', 'a.ts'), join(dir, 'Zoë', 'ü', 'd.ts'))
  expect(filesIn(join(dir, 'Zoë'))).toEqual({ 'a.ts': 'new', 'c.ts': 'c', 'é/b.ts': 'b', 'ü/d.ts': 'new' })
})

test('removes a folder, a file or nothing', () => {
  const dir = folder({ '速/é/b.ts': '', 'ü.ts': '', 'kept/a.ts': '' })
  for (const name of ['速', 'ü.ts', 'missing']) removeTree(join(dir, name))
  expect(readdirSync(dir)).toEqual(['kept'])
})

test('a removal leaves what a link leads to', () => {
  const dir = folder({ '速/b.ts': '', 'kept/a.ts': '' })
  symlinkSync(join(dir, 'kept'), join(dir, '速', 'link'), 'junction')
  removeTree(join(dir, '速'))
  expect(readdirSync(dir)).toEqual(['kept'])
  expect(existsSync(join(dir, 'kept', 'a.ts'))).toBe(true)
})
