import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import type { Browser } from 'playwright-core'
import { Grader } from '../../src/runner/grader.ts'
import { buildSite } from '../../src/site/build.ts'
import { addressOf, serveSite } from '../../src/site/serve.ts'
import { readSolution } from '../../src/suite/course/solutions.ts'
import { openSuite } from '../../src/suite/open.ts'
import type { Suite } from '../../src/suite/types.ts'
import type { Manifest } from '../../src/web/site/content.ts'
import { launchChromium, siteGrader } from '../browser/chromium.ts'
import { type Benchmark, type Figure, percentile, seconds } from '../measure.ts'

const EVERY = 4
const EDITS = 3

export const benchmark: Benchmark = async (scratch) => {
  const suite = await openSuite()
  const manifest = await buildSite(suite, scratch, { onInstall: console.error })
  const [server, browser] = await Promise.all([serveSite(scratch, 0), launchChromium()])
  try {
    const url = addressOf(server)
    return [...(await firstVisit(browser, url, scratch, manifest)), ...(await warm(browser, url, suite, manifest))]
  } finally {
    await browser.close()
    server.close()
  }
}

async function firstVisit(browser: Browser, url: string, dir: string, manifest: Manifest): Promise<Figure[]> {
  const gzipped = (path: string): number => gzipSync(readFileSync(join(dir, path || 'index.html'))).length
  const [largest] = manifest.tracks.toSorted((a, b) => gzipped(b.path) - gzipped(a.path))

  // The grader is held back, which shows that nothing else waits for it.
  const held = await browser.newPage()
  const fetched: string[] = []
  await held.route(url + manifest.worker, () => {})
  held.on('response', (response) => fetched.push(new URL(response.url()).pathname.slice(1)))
  let started = performance.now()
  await held.goto(`${url}#${largest?.challenges[0]?.id}`)
  await held.getByRole('textbox', { name: 'Your answer' }).pressSequentially('x')
  const typingMs = performance.now() - started
  const kilobytes = fetched.reduce((sum, path) => sum + gzipped(path), 0) / 1000
  await held.close()

  const page = await browser.newPage()
  page.setDefaultTimeout(120_000)
  started = performance.now()
  await page.goto(`${url}#hello-types`)
  await page.getByRole('textbox', { name: 'Your answer' }).fill('export type Answer = 0')
  await page.getByRole('status').getByText('failed').waitFor()
  const verdictMs = performance.now() - started
  await page.close()

  return [
    {
      name: 'task and editor, largest track, gzipped',
      value: `${kilobytes.toFixed(0)} kB`,
      target: '< 400 kB',
      isMet: kilobytes < 400,
    },
    { name: '  first key taken, on loopback', value: seconds(typingMs) },
    { name: 'compiler, as it travels', value: `${(manifest.grading.compiler.bytes / 1e6).toFixed(1)} MB` },
    { name: '  first verdict, on loopback', value: seconds(verdictMs) },
  ]
}

/** A solution and a mistake of every few challenges, each edited a few times after a first check. */
async function warm(browser: Browser, url: string, suite: Suite, manifest: Manifest): Promise<Figure[]> {
  const site = await siteGrader(await browser.newPage(), url, manifest, { causes: false })
  const grader = new Grader({ jobs: 1, causes: false })
  const [ours, theirs]: [number[], number[]] = [[], []]
  try {
    for (const challenge of suite.entries.filter((_, at) => at % EVERY === 0).map(suite.read)) {
      for (const answer of [readSolution(challenge), ...challenge.mistakes.slice(0, 1)]) {
        // Alternated, so that a busy moment on the machine slows both alike.
        for (let edit = 0; edit <= EDITS; edit++) {
          const text = `${answer.text}// ${edit}\n`
          const started = performance.now()
          const { status } = await grader.grade(challenge, { file: 'answer.ts', text })
          const nativeMs = performance.now() - started
          const { reply, ms } = await site.grade(challenge.id, text)
          if (reply.status !== status)
            throw new Error(`${challenge.id} is ${status}, but ${reply.status} in the browser.`)
          if (edit === 0) continue
          theirs.push(nativeMs)
          ours.push(ms)
        }
      }
    }
  } finally {
    await grader.close()
  }
  const compared = (name: string, of: (times: number[]) => number): Figure[] => {
    const ratio = of(ours) / of(theirs)
    return [
      { name: `warm verdict, ${name} of ${ours.length}: native`, value: `${of(theirs).toFixed(1)} ms` },
      { name: '  in Chromium', value: `${of(ours).toFixed(1)} ms` },
      { name: '  ratio', value: `${ratio.toFixed(1)}×`, target: '≤ 5×', isMet: ratio <= 5 },
    ]
  }
  return [
    ...compared('median', (times) => percentile(times, 0.5)),
    ...compared('mean', (times) => times.reduce((sum, one) => sum + one, 0) / times.length),
  ]
}
