import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, test } from 'vitest'
import { packageRoot } from '../src/disk/paths.ts'

const pages = ['.', 'docs'].flatMap((dir) =>
  readdirSync(join(packageRoot, dir), { recursive: dir === 'docs' })
    .filter((name) => name.endsWith('.md'))
    .map((name) => join(packageRoot, dir, name)),
)
const proseOf = (path) => readFileSync(path, 'utf8').replace(/^(`{3,})[\s\S]*?^\1/gm, '')

/** As GitHub makes them. */
const anchorsOf = (path) =>
  [...proseOf(path).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .trim()
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  )

test('every link between the docs leads to a file, and to a heading in it', () => {
  const links = pages.flatMap((page) =>
    [
      ...proseOf(page)
        .replace(/`[^`\n]*`/g, '')
        .matchAll(/\]\((?!\w+:)([^)#\s]*)(?:#([^)\s]*))?\)/g),
    ].map(([, file, anchor]) => ({
      page,
      target: file ? join(dirname(page), decodeURI(file)) : page,
      anchor,
    })),
  )
  expect(links.length).toBeGreaterThan(30)
  const isBroken = ({ target, anchor }) => !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor))
  expect(links.filter(isBroken)).toEqual([])
})
