// The proof that the pinned WebAssembly build may stand in for the native compiler.
import type { Page } from 'playwright-core'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { type SiteGrader, siteGrader } from '../../../bench/browser/chromium.ts'
import { Grader } from '../../../src/runner/grader.ts'
import { readAlternatives, readSolution } from '../../../src/suite/course/solutions.ts'
import { challenge, course } from '../../support/files.ts'
import { browser, sharedSite } from './support.ts'

const { url, manifest } = await sharedSite(course)

/** Gives a function that puts one question to both graders at once, and resolves to the reply if they agree. */
function comparing(options) {
  const native = new Grader({ jobs: 1, timeout: 120, ...options })
  let page: Page
  let site: SiteGrader
  beforeAll(async () => {
    page = await browser.newPage()
    site = await siteGrader(page, url, manifest, options)
  })
  afterAll(() => Promise.all([native.close(), page.close()]))
  return async (topic, one, name, text) => {
    const [expected, { reply }] = await Promise.all([
      native[topic](one, { file: `${one.id}.ts`, text }),
      site[topic](one.id, text),
    ])
    expect.soft(reply, name).toEqual(expected)
    return reply
  }
}

// The search for causes takes most of a check's time, and changes no verdict.
describe('the whole result, but for causes, is the native one', () => {
  const compare = comparing({ causes: false })

  test.each(course.entries.map(({ id }) => id))('on every answer to %s', async (id) => {
    const one = challenge(id)
    for (const { path, text } of [readSolution(one), ...readAlternatives(one)]) {
      expect((await compare('grade', one, path, text)).status, path).toBe('passed')
    }
    // Untouched, a starter would never reach a compiler.
    const starter = { name: 'starter', text: `${one.starter}\nexport type Touched = true\n` }
    for (const { name, text } of [starter, ...one.mistakes]) {
      expect((await compare('grade', one, name, text)).status, name).toBe('failed')
    }
  })
})

describe('causes and traces are the native ones', () => {
  const compare = comparing({ causes: true })

  test.each(['pick', 'omit', 'exclude', 'deep-readonly', 'pop', 'trim'])('on the mistakes of %s', async (id) => {
    const one = challenge(id)
    const causes = []
    for (const { name, text } of one.mistakes) {
      causes.push(...((await compare('grade', one, name, text)).causes ?? []))
      await compare('trace', one, name, text)
    }
    expect(causes).not.toEqual([])
  })
})
