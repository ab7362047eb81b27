// History, placement, drills and the other ways to solve a challenge.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { eventOf, HISTORY_FILE, parseHistory } from '../../../src/core/learning/history.ts'
import { readHistory } from '../../../src/disk/history-file.ts'
import { readSolutions } from '../../../src/suite/course/solutions.ts'
import { ASSIGNMENT, OMIT } from '../../support/class.ts'
import { typedrill } from '../../support/cli.ts'
import {
  challenge,
  course,
  folder,
  inSuite,
  PICK,
  PICK_WITHOUT_MODIFIERS,
  suiteOf,
  writeFiles,
} from '../../support/files.ts'
import {
  answer,
  auditorOf,
  BASE,
  button,
  downloaded,
  editor,
  eventually,
  readyForOffline,
  record,
  served,
  sharedSite,
  stored,
  tab,
  textIn,
  unzipped,
  verdict,
  visit,
} from './support.ts'

// With few tracks a placement is short, and each of its questions costs compiles.
const IDS = ['nullable', 'element-of', 'pick', 'omit', 'deep-readonly', 'concat', 'pop']
const entries = course.entries.filter(({ id }) => IDS.includes(id))
const { url, dir } = await sharedSite({ ...course, entries })
const pick = challenge('pick')

async function download(page, into = folder()) {
  await button(page, 'Your work').click()
  const path = await downloaded(page, button(page, /^Download/), into)
  await page.keyboard.press('Escape')
  return path
}

const eventsIn = (zip) => parseHistory(unzipped(zip)[HISTORY_FILE]).history.events
const nextLink = (page) => page.getByRole('dialog').getByRole('link', { name: /^Next:/ })

test('two tabs keep one history, with no moments of typing in it, and the terminal takes its zip', async () => {
  const page = await visit(`${url}#pick`)
  const other = await tab(page.context(), `${url}#pick`)
  await answer(page, 'export type MyPick<T, K> = ', 'error')
  await answer(page, 'export type MyPick<T, K> = T', 'failed')
  await answer(page, PICK_WITHOUT_MODIFIERS)
  for (const one of [page, other]) await one.getByText('This looks like a known slip').waitFor()
  await button(page, 'Show a hint').click()
  await answer(other, PICK, 'passed')
  await verdict(page, 'passed')

  const { text, alternatives } = readSolutions(pick)
  await button(page, 'See 1 other way').click()
  await eventually(() => page.getByText(/^Cost: \d+ type instantiations; yours takes \d+/).count()).toBe(2)
  const blocks = await page.locator('#solution pre').allTextContents()
  const times = (code) => blocks.filter((block) => block.includes(code.trim())).length
  expect([times(text), times(alternatives[0].text)]).toEqual([1, 1])

  await other.close()
  await page.reload()
  const teacher = folder({ 'week.yml': ASSIGNMENT })
  const zip = await download(page, join(teacher, 'class'))
  const events = eventsIn(zip)
  expect(events).toMatchObject([
    { kind: 'attempt', id: 'pick', status: 'failed' },
    { kind: 'slip', mistake: expect.any(String) },
    { kind: 'hint', number: 1 },
    { kind: 'attempt', status: 'passed' },
  ])

  const graded = await typedrill(['grade', 'pick', '--answers', zip, '--format', 'json'])
  expect(JSON.parse(graded.stdout)).toMatchObject({ challenges: [{ status: 'passed' }], warnings: [] })
  const marked = await typedrill(['class', 'class', '--assignment', 'week.yml', '--out', 'out'], { cwd: teacher })
  expect([marked.code, marked.stdout + marked.stderr]).toEqual([0, expect.not.stringMatching(/history|warning/i)])
  const clone = suiteOf('pick')
  await typedrill(['import', zip, '--suite', clone])
  expect([readFileSync(inSuite(clone, pick.templatePath), 'utf8'), readHistory(clone).events]).toEqual([PICK, events])
})

test("a clone's folder brings its answers and its history once, beside a damaged record", async () => {
  const page = await visit(`${url}#omit`, { compiler: false })
  await answer(page, '// Mine.')
  await page.evaluate(async (name) => {
    const base = await new Promise((done) => (indexedDB.open(name).onsuccess = ({ target }) => done(target.result)))
    const writing = base.transaction('history', 'readwrite')
    writing.objectStore('history').put('{"formatVersion":1,"at', 'cut short')
    await new Promise((done) => (writing.oncomplete = done))
  }, `typedrill:${BASE}`)
  await page.reload()

  const clone = suiteOf('omit')
  const hint = eventOf({ kind: 'hint', id: 'deep-readonly', number: 1 })
  writeFiles(clone, { [HISTORY_FILE]: JSON.stringify(hint) })
  writeFiles(inSuite(clone, challenge('omit').dir), { 'template.ts': OMIT })
  await button(page, 'Your work').click()
  await page.getByText('Part of your history is damaged').waitFor()
  await page.getByLabel('Load a folder').setInputFiles(clone)
  await page.getByText('Added 1 event to your history.').waitFor()
  expect(await record(page, 'answer:omit')).toMatchObject({ text: OMIT, earlier: ['// Mine.'] })
  expect(await nextLink(page).getAttribute('href')).toBe('#deep-readonly')
  await page.getByLabel('Load a folder').setInputFiles(clone)
  await page.getByText('Added 1 event').waitFor({ state: 'detached' })
  await page.getByText('Loaded 1 answer.').waitFor()
  await page.keyboard.press('Escape')
  expect(eventsIn(await download(page))).toEqual([hint])
})

test('a history that cannot be stored costs no answer, and is still in the zip', async () => {
  const refuse = () =>
    Object.defineProperty(globalThis, 'indexedDB', {
      get() {
        throw new DOMException('Access is denied.', 'SecurityError')
      },
    })
  const page = await visit(`${url}#pick`, { compiler: false, before: (context) => context.addInitScript(refuse) })
  await answer(page, PICK)
  await button(page, 'Show a hint').click()
  expect(eventsIn(await download(page))).toMatchObject([{ kind: 'hint' }])
  await page.reload()
  await eventually(() => textIn(page)).toBe(PICK)
  await button(page, 'Your work').click()
  await page.getByText('not saving your history').waitFor()
})

test('on a phone, a newcomer is placed by tapping, and Next follows the placement', async () => {
  const page = await visit(url, {
    viewport: { width: 375, height: 667 },
    hasTouch: true,
    isMobile: true,
    colorScheme: 'dark',
  })
  const audit = await auditorOf(page)
  await button(page, 'Drill').tap()
  await page.getByText('There is nothing to drill yet.').waitFor()
  expect(await page.locator('.choice').count()).toBe(0)
  await button(page, 'Close').tap()

  const chooser = page.getByLabel('Track to start at')
  await button(page, 'Find where to start').tap()
  for (let asked = 0; ; asked++) {
    await page.locator('.choices').or(chooser).waitFor()
    if (await chooser.isVisible()) break
    await page.getByRole('heading', { name: `Question ${asked + 1} of at most 12` }).waitFor()
    expect(await page.locator('.quiz').evaluate((one) => one.scrollWidth)).toBeLessThanOrEqual(375)
    await (asked === 0 ? page.locator('.choice').first() : button(page, "I don't know")).tap()
    if (asked > 0) await button(page, 'Continue').tap()
    else {
      await audit('a reply')
      // It goes on where it was left.
      await button(page, 'Close').tap()
      await button(page, 'Find where to start').tap()
    }
  }
  await page.getByRole('heading', { name: 'Start at Basics' }).waitFor()
  await chooser.selectOption('tuples')
  await audit('placed')
  const first = entries.find(({ track }) => track === 'tuples').id
  expect(await nextLink(page).getAttribute('href')).toBe(`#${first}`)
  await button(page, 'Close').tap()
  expect(await page.getByRole('link', { name: /^Go on with/ }).getAttribute('href')).toBe(`#${first}`)

  const later = await tab(page.context(), url)
  await later.getByText(`${first}.ts`, { exact: true }).waitFor()
  expect(await button(later, 'Find where to start').count()).toBe(0)
  await button(later, 'Challenges').tap()
  expect(await later.locator('summary').first().textContent()).toMatch(/^Basicsskipped0\//)
})

test('offline and by keyboard, a drill asks only about what is solved, and leaves the answers alone', async () => {
  const site = await served(dir)
  const page = await visit(`${site.url}#omit`)
  await answer(page, 'export type MyOmit<T, K> = T', 'failed')
  await page.goto(`${site.url}#pick`)
  await page.getByText('pick.ts', { exact: true }).waitFor()
  await answer(page, PICK, 'passed')
  await readyForOffline(page)
  site.stop()
  await page.reload()
  await verdict(page, 'passed')
  const [before, audit, { keyboard }] = [await stored(page), await auditorOf(page), page]
  const at = (name) => page.getByRole('heading', { name }).and(page.locator(':focus')).waitFor()
  const goOn = () => button(page, 'Continue').and(page.locator(':focus')).press('Enter')
  const edit = async (text) => {
    await page.getByRole('textbox', { name: 'Your edit' }).fill(text)
    await keyboard.press('ControlOrMeta+Enter')
  }

  await button(page, 'Drill').press('Enter')
  await at('1 of 4. Write it again Pick')
  await button(page, 'Show the solution').press('Enter')
  await goOn()
  await at('2 of 4. Read it Pick')
  await keyboard.press('?')
  await page.getByRole('tree').waitFor()
  await audit('a reading, with its trace')
  await goOn()
  await at('3 of 4. Read it Pick')
  await keyboard.press('1')
  await goOn()
  await at('4 of 4. Mend it Pick')
  await edit('export type MyPick<T, K extends keyof T> = { [P in K]: [T[P]] }')
  await page.getByRole('tree').waitFor()
  await audit('a wrong edit')
  await button(page, 'Close').press('Enter')
  await button(page, 'Drill').press('Enter')
  await page.getByRole('textbox', { name: 'Your edit' }).getByText('[T[P]]').waitFor()
  await edit(`// Mended.\n${PICK}`)
  await goOn()
  await at(/^[12] of 4 right\.$/)
  await keyboard.press('Escape')

  expect([await stored(page), await editor(page).textContent()]).toEqual([before, PICK.trim()])
  expect(eventsIn(await download(page)).filter(({ kind }) => kind === 'reply')).toMatchObject([
    { id: 'pick', form: 'write', isRight: false },
    { id: 'pick', form: 'read', isRight: false },
    { id: 'pick', form: 'read' },
    { id: 'pick', form: 'mend', isRight: true },
  ])
})
