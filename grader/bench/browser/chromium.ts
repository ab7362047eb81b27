import { execFileSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { type Browser, chromium, type Page } from 'playwright-core'
import type { JudgeOptions } from '../../src/core/model/options.ts'
import type { ChallengeResult } from '../../src/core/model/result.ts'
import { sitePackages } from '../../src/site/packages.ts'
import { bundle } from '../../src/site/programs.ts'
import type { Manifest } from '../../src/web/site/content.ts'

/** The `chromium` on the path, or the one that CHROMIUM names. */
export function launchChromium(): Promise<Browser> {
  const executablePath = process.env.CHROMIUM ?? execFileSync('which', ['chromium'], { encoding: 'utf8' }).trim()
  return chromium.launch({ executablePath })
}

export interface SiteGrader {
  grade(id: string, text: string): Promise<{ reply: ChallengeResult; ms: number }>
  trace(id: string, text: string): Promise<{ reply: unknown; ms: number }>
}

/** The grader of the site at `url`, with no page around it. `options` are added to the site's own. */
export async function siteGrader(
  page: Page,
  url: string,
  manifest: Manifest,
  options: JudgeOptions = {},
): Promise<SiteGrader> {
  const call = <Result>(name: string, ...args: unknown[]): Promise<Result> =>
    page.evaluate(`driver.${name}(...${JSON.stringify(args)})`)
  await page.goto(`${url}licences.txt`)
  await page.evaluate(await bundle(sitePackages(console.error), fileURLToPath(new URL('driver.ts', import.meta.url))))
  const { grading } = manifest
  await call('start', { ...manifest, grading: { ...grading, options: { ...grading.options, ...options } } })
  return { grade: (id, text) => call('ask', 'grade', id, text), trace: (id, text) => call('ask', 'trace', id, text) }
}
