import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { PLAIN } from '../../src/core/report/style.ts'
import { traceFrame } from '../../src/practice/screen/trace-screen.ts'
import { TraceTree } from '../../src/practice/screen/trace-tree.ts'
import { traceInProject } from '../../src/runner/trace-project.ts'
import { folder } from '../support/files.ts'

test("a project's trace opens and closes by key, and shows the chosen row's line from its own file", async () => {
  const dir = folder({
    'inner.ts': '\nexport type Inner<T> = T extends 1 ? "one" : "other" // \x1b[2J',
    'main.ts': "import type { Inner } from './inner'\ntype Outer<T> = [Inner<T>]\ntype A = Outer<1>",
  })
  const main = join(dir, 'main.ts')
  const tree = new TraceTree(await traceInProject({ file: main, line: 3 }), ({ file = main }) =>
    readFileSync(file, 'utf8'),
  )
  const after = (...keys) => {
    for (const key of keys) tree.press(key, 10)
    const lines = traceFrame(tree, { columns: 200, rows: 24 }, PLAIN)
    expect(lines).toHaveLength(24)
    return lines.join('\n')
  }
  expect(after()).toMatch(/▸ Inner<1> → 'one'[\s\S]*2 \| type Outer/)
  expect(after('end', 'right')).toMatch(/1 extends 1\n[\s\S]*Costliest[\s\S]*2 \| export type Inner[\s\S]*inner\.ts:2/)
  expect(after()).not.toContain('\x1b')
  expect(after('left')).not.toContain('1 extends 1')
})
