import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, expect, onTestFinished } from 'vitest'
import { launchChromium } from '../../../bench/browser/chromium.ts'
import { buildSite } from '../../../src/site/build.ts'
import { addressOf, serveSite } from '../../../src/site/serve.ts'

/** Every site is tested under a sub-path and with no special headers, as on GitHub Pages. */
export const BASE = '/school/course/'
const PATIENCE_MS = 240_000

export const browser = await launchChromium()
afterAll(() => browser.close())

/** `stop` cuts the connection for real, which also holds for a service worker. */
export async function served(dir: string, atEnd = onTestFinished) {
  const server = await serveSite(dir, 0, BASE)
  const stop = () => void server.close().closeAllConnections()
  atEnd(stop)
  return { url: new URL(BASE, addressOf(server)).href, stop }
}

/** A site for a whole test file. */
export async function sharedSite(suite) {
  const dir = mkdtempSync(join(tmpdir(), 'typedrill site '))
  afterAll(() => rmSync(dir, { recursive: true, force: true }))
  return { dir, manifest: await buildSite(suite, dir), ...(await served(dir, afterAll)) }
}

/**
 * A reader's first visit. The test fails if a page throws, breaks its content policy or asks for anything outside the
 * site. Without `compiler`, the grader's worker is held back, which saves seconds where no verdict is needed.
 */
export async function visit(url: string, { compiler = true, before = undefined, ...options } = {}) {
  const context = await browser.newContext({ serviceWorkers: compiler ? 'allow' : 'block', ...options })
  context.setDefaultTimeout(PATIENCE_MS)
  const home = new URL('.', url).href
  const faults = []
  context.on('weberror', (error) => faults.push(error.error().stack))
  context.on('console', (message) => /Content.Security.Policy/i.test(message.text()) && faults.push(message.text()))
  context.on('request', (request) => request.url().startsWith(home) || faults.push(request.url()))
  onTestFinished(async () => {
    await context.close()
    expect(faults).toEqual([])
  })
  if (!compiler) await context.route('**/files/grader-*.js', () => {})
  await before?.(context)
  return tab(context, url)
}

export async function tab(context, url: string) {
  const page = await context.newPage()
  await page.goto(url)
  return page
}

export const eventually = (read) => expect.poll(read, { timeout: PATIENCE_MS })
export const editor = (page) => page.getByRole('textbox', { name: 'Your answer' })
export const button = (page, name) => page.getByRole('button', { name })
export const turnTo = (page, name) => page.getByRole('tab', { name }).click()
export const textIn = (page) =>
  page
    .locator('.cm-line')
    .allTextContents()
    .then((lines) => lines.join('\n'))
export const stored = (page) => page.evaluate(() => ({ ...localStorage }))

export async function verdict(page, status: string) {
  try {
    await page.getByRole('status').getByText(status, { exact: true }).waitFor()
  } catch (cause) {
    throw new Error(`Not ${status}:\n${await page.locator('.answer, .result').allInnerTexts()}`, { cause })
  }
}

export async function answer(page, text: string, status?: string) {
  await editor(page).fill(text)
  if (status) await verdict(page, status)
}

export async function open(page, id: string) {
  await page.evaluate((hash) => (location.hash = hash), id)
  await page.getByText(`${id}.ts`, { exact: true }).waitFor()
}

export async function shareLink(page) {
  await button(page, 'Share').click()
  const link = await page.getByRole('textbox', { name: 'Link' }).inputValue()
  await page.keyboard.press('Escape')
  return link
}
