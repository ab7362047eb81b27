import { readdirSync, readFileSync } from 'node:fs'
import { dirname, join, relative, sep } from 'node:path'
import { expect, test } from 'vitest'
import { packageRoot } from '../src/disk/paths.ts'

/** A folder may import those before it. */
const LAYERS = [
  'core/base',
  'core/zip',
  'core/model',
  'core/inspect',
  'core/grading',
  'core/finder',
  'core/explain',
  'core/trace',
  'core/judge.ts',
  'core/learning',
  'core/report',
  'disk',
  'compiler',
  'suite/types.ts',
  'collection',
  'suite',
  'submission',
  'runner',
  'practice',
  'authoring',
  'classroom',
  'workspace',
  'web',
  'site',
  'editor',
  'index.ts',
  'cli',
]

const source = join(packageRoot, 'grader', 'src')
const files = readdirSync(source, { recursive: true }).filter((file) => /\.tsx?$/.test(file))
const specifiersOf = (file) =>
  [
    ...readFileSync(join(source, file), 'utf8').matchAll(
      /^(?:(?:import|export|\}).* from |.*await import\()'([^']+)'\)?/gm,
    ),
  ].map(([, path]) => path)
const importsOf = (file) =>
  specifiersOf(file)
    .filter((path) => /^\..*\.tsx?$/.test(path))
    .map((path) => relative(source, join(source, dirname(file), path)))
const layerOf = (file) => LAYERS.findIndex((layer) => `${file.split(sep).join('/')}/`.startsWith(`${layer}/`))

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

test('only the core and its two hosts import typescript', () => {
  const importers = files.filter((file) => specifiersOf(file).some((path) => /^typescript\b/.test(path)))
  expect(importers.filter((file) => !/^(core|compiler|web)\b/.test(file))).toEqual([])
})

test('nothing is taken from Node that a version in the supported range lacks', () => {
  const isTooNew = (file) =>
    /\b(hash\b.*'node:crypto'|crc32\b.*'node:zlib')/.test(readFileSync(join(source, file), 'utf8'))
  expect(files.filter(isTooNew)).toEqual([])
})

test('no folder is copied or removed with the calls that fail on a Windows path that is not ASCII', () => {
  expect(files.filter((file) => /\b(rmSync|cpSync)\(/.test(readFileSync(join(source, file), 'utf8')))).toEqual([])
})

test('the core imports nothing of Node, and uses none of its globals', () => {
  const core = files.filter((file) => file.startsWith(`core${sep}`))
  expect(core.length).toBeGreaterThan(30)
  const packages = new Set(core.flatMap(specifiersOf).filter((path) => !path.startsWith('.')))
  expect(
    [...packages].filter(
      (name) => !/^(typescript\/|(crc-32|fastest-levenshtein|fflate|picocolors|ts-fsrs|valibot)$)/.test(name),
    ),
  ).toEqual([])
  const usesNode = (file) =>
    /\b(process\.[a-z]|Buffer\b|NodeJS\.|require\()/.test(readFileSync(join(source, file), 'utf8'))
  expect(core.filter(usesNode)).toEqual([])
})
