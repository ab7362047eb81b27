import { readdirSync, readFileSync } from 'node:fs'
import { dirname, join, relative, sep } from 'node:path'
import { expect, test } from 'vitest'
import { packageRoot } from '../src/base/paths.ts'

/** A folder may import those before it. */
const LAYERS = [
  'base',
  'compiler',
  'suite',
  'submission',
  'grading',
  'report',
  'practice',
  'authoring',
  'classroom',
  'workspace',
  'index.ts',
  'cli',
]

const source = join(packageRoot, 'grader', 'src')
const files = readdirSync(source, { recursive: true }).filter((file) => file.endsWith('.ts'))
const specifiersOf = (file) =>
  [
    ...readFileSync(join(source, file), 'utf8').matchAll(
      /^(?:(?:import|export|\}).* from |.*await import\()'([^']+)'\)?/gm,
    ),
  ].map(([, path]) => path)
const importsOf = (file) =>
  specifiersOf(file)
    .filter((path) => /^\..*\.ts$/.test(path))
    .map((path) => relative(source, join(source, dirname(file), path)))
const layerOf = (file) => LAYERS.indexOf(file.split(sep)[0])

test('imports run one way', () => {
  expect(files.filter((file) => layerOf(file) === -1)).toEqual([])
  const edges = files.flatMap((file) => importsOf(file).map((target) => [file, target]))
  expect(edges.length).toBeGreaterThan(files.length)
  expect(edges.filter(([file, target]) => layerOf(target) > layerOf(file))).toEqual([])
})

test('no file leads back to itself', () => {
  const graph = new Map(files.map((file) => [file, importsOf(file)]))
  const isCyclic = (start) => {
    const reached = new Set(graph.get(start))
    for (const file of reached) for (const next of graph.get(file) ?? []) reached.add(next)
    return reached.has(start)
  }
  expect(files.filter(isCyclic)).toEqual([])
})

test('only compiler/ imports typescript', () => {
  const importers = files.filter((file) => specifiersOf(file).some((path) => /^typescript\b/.test(path)))
  expect([...new Set(importers.map((file) => file.split(sep)[0]))]).toEqual(['compiler'])
})
