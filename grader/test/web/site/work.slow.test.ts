import { appendFileSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { buildSite } from '../../../src/site/build.ts'
import { openSuite } from '../../../src/suite/open.ts'
import { ASSIGNMENT, OMIT, rowsOf, zip } from '../../support/class.ts'
import { typedrill } from '../../support/cli.ts'
import { challenge, course, folder, inSuite, PICK, PICK_WITHOUT_MODIFIERS, suiteOf } from '../../support/files.ts'
import {
  answer,
  BASE,
  button,
  editor,
  eventually,
  open,
  served,
  sharedSite,
  stored,
  tab,
  textIn,
  verdict,
  visit,
} from './support.ts'

const { url, dir } = await sharedSite(course)
const key = (name) => `typedrill:${BASE}:${name}`
const seeded = (records) => ({
  compiler: false,
  storageState: {
    cookies: [],
    origins: [
      {
        origin: new URL(url).origin,
        localStorage: Object.entries(records).map(([name, value]) => ({ name: key(name), value })),
      },
    ],
  },
})

async function downloaded(page, trigger, into) {
  const [download] = await Promise.all([page.waitForEvent('download'), trigger.click()])
  const path = join(into, download.suggestedFilename())
  await download.saveAs(path)
  return path
}

async function readyForOffline(page) {
  await button(page, 'Your work').click()
  await page.getByText('works offline').waitFor()
  await page.keyboard.press('Escape')
}

test('the last key pressed survives a reload', async () => {
  const page = await visit(`${url}#pick`, { compiler: false })
  await answer(page, PICK)
  await editor(page).pressSequentially('// é')
  await page.reload()
  await eventually(() => textIn(page)).toBe(`${PICK}// é`)
})

test('records of format 1 open whole', async () => {
  const page = await visit(
    url,
    seeded({
      settings: '{"formatVersion":1,"theme":"dark","last":"pick","name":"Zoë"}',
      'answer:pick': '{"formatVersion":1,"text":"// now","earlier":["// then"]}',
      'help:pick': '{"formatVersion":1,"hints":1,"solution":false}',
      'verdict:pick': '{"formatVersion":1,"status":"passed","points":1,"of":"0:0"}',
    }),
  )
  await eventually(() => textIn(page)).toBe('// now')
  expect(await page.getByRole('heading', { name: /^Hint/ }).count()).toBe(1)
  expect(await page.locator('html').getAttribute('data-theme')).toBe('dark')
  expect(await page.locator('.top .meter').textContent()).toMatch(/^1\//)
  await button(page, 'Earlier').click()
  await page.getByText('// then').waitFor()
  await page.keyboard.press('Escape')
  await button(page, 'Your work').click()
  await page.getByText('Zoë.zip').waitFor()
})

test.each([
  ['of a newer format', '{"formatVersion":2,"text":"// later"}'],
  ['that is damaged', '{"formatVersion":1,"te'],
])('a record %s is reported, and kept', async (_, record) => {
  const page = await visit(`${url}#pick`, seeded({ 'answer:pick': record }))
  expect(await page.getByRole('alert').textContent()).toContain('damaged, or from a newer build')
  await answer(page, PICK)
  const records = await stored(page)
  expect(JSON.parse(records[key('answer:pick')]).text).toBe(PICK)
  expect(Object.values(records)).toContain(record)
})

test('two tabs follow each other, and lose nothing', async () => {
  const one = await visit(`${url}#pick`, { compiler: false })
  const other = await tab(one.context(), `${url}#omit`)
  await answer(one, PICK_WITHOUT_MODIFIERS)
  await answer(other, OMIT)
  await open(other, 'pick')
  await eventually(() => textIn(other)).toBe(PICK_WITHOUT_MODIFIERS)
  await answer(other, PICK)
  await eventually(() => textIn(one)).toBe(PICK)
  await other.close()
  await one.reload()
  await eventually(() => textIn(one)).toBe(PICK)
  await open(one, 'omit')
  expect(await textIn(one)).toBe(OMIT)
})

test('when storage is full the page says so, and saves once there is room', async () => {
  const page = await visit(`${url}#pick`, { compiler: false, viewport: { width: 390, height: 500 } })
  await editor(page).waitFor()
  await page.evaluate(() => {
    for (let size = 2 ** 23; size >= 1; size /= 2) {
      try {
        localStorage.ballast = (localStorage.ballast ?? '') + 'x'.repeat(size)
      } catch {}
    }
  })
  await answer(page, PICK)
  expect(await page.getByRole('alert').textContent()).toContain('storage is full')
  await editor(page).scrollIntoViewIfNeeded()
  expect([await page.evaluate(() => scrollY > 0), (await page.getByRole('alert').boundingBox()).y]).toEqual([true, 0])
  await page.evaluate(() => localStorage.removeItem('ballast'))
  await open(page, 'omit')
  await page.getByRole('alert').waitFor({ state: 'detached' })
  expect(JSON.parse((await stored(page))[key('answer:pick')]).text).toBe(PICK)
})

test('when storage is refused the page says so, and still grades and downloads', async () => {
  // What a browser does when it is set to block a site's data.
  const refuse = () =>
    Object.defineProperty(globalThis, 'localStorage', {
      get() {
        throw new DOMException('Access is denied for this document.', 'SecurityError')
      },
    })
  const page = await visit(`${url}#pick`, {
    serviceWorkers: 'block',
    before: (context) => context.addInitScript(refuse),
  })
  expect(await page.getByRole('alert').textContent()).toContain('refuses storage')
  await answer(page, PICK, 'passed')
  const path = await downloaded(page, button(page, 'Download'), folder())
  expect((await typedrill(['grade', 'pick', '--answers', path])).code).toBe(0)
})

test('after the first visit it works offline, in tracks that were never opened too', async () => {
  const site = await served(dir)
  const first = await visit(`${site.url}#pick`)
  await readyForOffline(first)
  site.stop()
  await first.close()
  const page = await tab(first.context(), `${site.url}#pop`)
  await answer(page, 'export type Pop<T> = []', 'failed')
  await open(page, 'pick')
  await answer(page, PICK, 'passed')
})

test('a new build reaches a returning reader, keeps their work, and checks it again', async () => {
  const [suite, built] = [suiteOf('pick', 'omit'), folder()]
  await buildSite(await openSuite(suite), built)
  const site = await served(built)
  const first = await visit(`${site.url}#pick`)
  await answer(first, PICK, 'passed')
  await open(first, 'omit')
  await answer(first, OMIT, 'passed')
  await readyForOffline(first)

  const cases = inSuite(suite, join(challenge('pick').dir, 'test-cases.ts'))
  appendFileSync(cases, "export type Added = Expect<Equal<MyPick<Book, 'title'>, 'stricter'>>\n")
  await buildSite(await openSuite(suite), built)
  await first.reload()
  await verdict(first, 'passed')
  await eventually(() => first.locator('.top .meter').textContent()).toBe('1/2 passed')
  await open(first, 'pick')
  await verdict(first, 'failed')
  expect(await textIn(first)).toBe(PICK)
})

test('grade and class take the zip, and another browser loads it back', async () => {
  const teacher = folder({ 'week.yml': ASSIGNMENT })
  const page = await visit(`${url}#pick`, { compiler: false })
  await answer(page, PICK_WITHOUT_MODIFIERS)
  await open(page, 'omit')
  await answer(page, OMIT)
  await button(page, 'Your work').click()
  await page.getByLabel('Name for the file').fill('Zoë Ng')
  const path = await downloaded(page, button(page, 'Download 2 answers'), join(teacher, 'class'))

  const { stdout } = await typedrill(['grade', 'pick', 'omit', '--answers', path, '--format', 'json'])
  expect(JSON.parse(stdout)).toMatchObject({ challenges: [{ status: 'failed' }, { status: 'passed' }], warnings: [] })
  await typedrill(['class', 'class', '--assignment', 'week.yml', '--out', 'out'], { cwd: teacher })
  const [headings, ...rows] = rowsOf(readFileSync(join(teacher, 'out', 'grades.csv'), 'utf8'))
  expect(rows.map((row) => [row[0], row[headings.indexOf('points')]])).toEqual([['Zoë Ng', '3']])

  const other = await visit(`${url}#pick`)
  await answer(other, PICK, 'passed')
  await button(other, 'Your work').click()
  const chooser = other.getByLabel('Load a zip')
  await chooser.setInputFiles({ name: 'essay.zip', mimeType: 'application/zip', buffer: Buffer.from('An essay.') })
  await other.getByText('essay.zip cannot be read: it is not a zip.').waitFor()
  await chooser.setInputFiles({
    name: 'notes.zip',
    mimeType: 'application/zip',
    buffer: zip({ 'notes.ts': 'type Note = 1' }),
  })
  await other.getByText('notes.zip/notes.ts matches no challenge').waitFor()
  await chooser.setInputFiles(path)
  await other.getByText('Loaded 2 answers.').waitFor()
  await other.keyboard.press('Escape')
  await verdict(other, 'failed')
  // The answer that is not open is checked too.
  await eventually(() => other.locator('.top .meter').textContent()).toMatch(/^1\//)
  expect(JSON.parse((await stored(other))[key('answer:pick')])).toMatchObject({
    text: PICK_WITHOUT_MODIFIERS,
    earlier: [PICK],
  })
})
