import { execFileSync } from 'node:child_process'
import { mkdtempSync, readdirSync, readFileSync, statSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { strFromU8, unzipSync } from 'fflate'
import { firefox } from 'playwright-core'
import { afterAll, expect, onTestFinished } from 'vitest'
import { launchChromium } from '../../../bench/browser/chromium.ts'
import { copyTree, removeTree } from '../../../src/disk/tree.ts'
import { buildSite } from '../../../src/site/build.ts'
import { sitePackages } from '../../../src/site/packages.ts'
import { addressOf, LOOPBACK, serveSite } from '../../../src/site/serve.ts'
import { course } from '../../support/files.ts'

/** Every site is tested under a sub-path and with no special headers, as on GitHub Pages. */
export const BASE = '/school/course/'
const PATIENCE_MS = 240_000

/** The options of a test that Firefox runs too. */
export const MAIN = { tags: ['main'] }
export const isChromium = process.env.TEST_BROWSER !== 'firefox'
const scratch = mkdtempSync(join(tmpdir(), 'typedrill browser '))
export const browser = await (isChromium ? launchChromium() : launchFirefox())
afterAll(async () => {
  await browser.close()
  removeTree(scratch)
})

/**
 * The `firefox-esr` on the path, or the one that FIREFOX names. This channel drives a stock build, by WebDriver BiDi.
 * Playwright is pinned for it: from 1.65, it sends a command that Firefox ESR 153 lacks.
 */
function launchFirefox() {
  const executablePath = process.env.FIREFOX ?? execFileSync('which', ['firefox-esr'], { encoding: 'utf8' }).trim()
  // The tests' own cache folder cannot be written, and Firefox does not start without one.
  const cache = join(scratch, 'cache')
  // The last variable and the preference keep it from asking Mozilla's servers for settings.
  const env = { ...process.env, XDG_CACHE_HOME: cache, MOZ_REMOTE_SETTINGS_DEVTOOLS: '1' }
  const firefoxUserPrefs = { 'services.settings.server': 'data:,#remote-settings-dummy/v1' }
  return firefox.launch({
    channel: 'moz-firefox',
    executablePath,
    env,
    downloadsPath: join(scratch, 'downloads'),
    firefoxUserPrefs,
  })
}

/** `stop` cuts the connection for real, which also holds for a service worker. */
export async function served(dir: string, atEnd = onTestFinished) {
  const server = await serveSite(dir, 0, BASE)
  const stop = () => void server.close().closeAllConnections()
  atEnd(stop)
  const { port } = server.address()
  const resume = () => new Promise((resolve) => server.listen(port, LOOPBACK, resolve))
  return { url: new URL(BASE, addressOf(server)).href, stop, resume }
}

/** A site for a whole test file. */
export async function sharedSite(suite) {
  const dir = mkdtempSync(join(tmpdir(), 'typedrill site '))
  afterAll(() => removeTree(dir))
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

export const key = (name: string) => `typedrill:${BASE}:${name}`
export const record = (page, name: string) => page.evaluate((one) => JSON.parse(localStorage.getItem(one)), key(name))
export const storedText = async (page, id: string) => (await record(page, `answer:${id}`))?.text

export async function verdict(page, status: string) {
  try {
    await page.getByRole('status').getByText(status, { exact: true }).waitFor()
  } catch (cause) {
    throw new Error(`Not ${status}:\n${await page.locator('.answer, .result').allInnerTexts()}`, { cause })
  }
}

/** As one edit. In Firefox, Playwright's own way rearranges the page's nodes and does not go through the browser. */
export function insert(page, text: string) {
  if (isChromium) return page.keyboard.insertText(text)
  return page.evaluate((inserted) => document.execCommand('insertText', false, inserted), text)
}

export async function answer(page, text: string, status?: string) {
  if (isChromium) await editor(page).fill(text)
  else {
    await editor(page).press('ControlOrMeta+a')
    await insert(page, text)
  }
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

export async function downloaded(page, trigger, into) {
  if (!isChromium) return downloadedByFirefox(trigger, into)
  const [download] = await Promise.all([page.waitForEvent('download'), trigger.click()])
  const path = join(into, download.suggestedFilename())
  await download.saveAs(path)
  return path
}

/** Playwright hears nothing of a link's download there, so the folder is watched. */
async function downloadedByFirefox(trigger, into) {
  const downloads = join(scratch, 'downloads')
  await trigger.click()
  await eventually(() => readdirSync(downloads).filter((name) => statSync(join(downloads, name)).size > 0)).toEqual([
    expect.stringMatching(/\.zip$/),
  ])
  const [name] = readdirSync(downloads)
  copyTree(join(downloads, name), join(into, name))
  removeTree(join(downloads, name))
  return join(into, name)
}

/** Gives the function that has axe look at the page as it is, until the page is loaded again. */
export async function auditorOf(page) {
  await page.evaluate(readFileSync(join(sitePackages(console.error), 'node_modules', 'axe-core', 'axe.min.js'), 'utf8'))
  return async (state: string) => {
    // A colour is measured once it has stopped changing.
    await page.waitForFunction(() => !document.getAnimations().some((one) => one instanceof CSSTransition))
    const { violations, passes } = await page.evaluate(() => axe.run({ preload: false }))
    expect(passes.map(({ id }) => id)).toContain('color-contrast')
    const found = violations
      .flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))
      // The rule takes a link to a challenge for a skip link, once the list of challenges has scrolled it out of view.
      .filter((one) => !course.entries.some(({ id }) => one.startsWith(`skip-link: <a href="#${id}"`)))
    expect.soft(found, state).toEqual([])
  }
}

export async function readyForOffline(page) {
  await button(page, 'Your work').click()
  await page.getByText('works offline').waitFor()
  await page.keyboard.press('Escape')
}

/** The names in a zip that the page has downloaded, with their texts. */
export function unzipped(path: string) {
  return Object.fromEntries(
    Object.entries(unzipSync(readFileSync(path))).map(([name, bytes]) => [name, strFromU8(bytes)]),
  )
}

/** Presses a key for each character, at the end of the answer. */
export async function type(page, text: string) {
  await editor(page).press('ControlOrMeta+End')
  await page.keyboard.type(text)
}
