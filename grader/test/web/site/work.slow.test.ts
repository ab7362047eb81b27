import { appendFileSync, readFileSync, renameSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { readAssignment } from '../../../src/classroom/assignment/assignment.ts'
import { buildSite } from '../../../src/site/build.ts'
import { openSuite } from '../../../src/suite/open.ts'
import { ASSIGNMENT, OMIT, rowsOf, zip } from '../../support/class.ts'
import { typedrill } from '../../support/cli.ts'
import { challenge, course, folder, inSuite, PICK, PICK_WITHOUT_MODIFIERS, suiteOf } from '../../support/files.ts'
import {
  answer,
  button,
  downloaded,
  editor,
  eventually,
  key,
  MAIN,
  open,
  readyForOffline,
  record,
  served,
  sharedSite,
  shareLink,
  stored,
  storedText,
  tab,
  textIn,
  type,
  unzipped,
  verdict,
  visit,
} from './support.ts'

const { url, dir } = await sharedSite(course)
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

test('the last key pressed survives a reload', MAIN, async () => {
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
])('a record %s is reported, and kept', async (_, damaged) => {
  const page = await visit(`${url}#pick`, seeded({ 'answer:pick': damaged }))
  expect(await page.getByRole('alert').textContent()).toContain('damaged, or from a newer build')
  await answer(page, PICK)
  const records = await stored(page)
  expect(JSON.parse(records[key('answer:pick')]).text).toBe(PICK)
  expect(Object.values(records)).toContain(damaged)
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
  expect(await storedText(page, 'pick')).toBe(PICK)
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

test('after the first visit it works offline, in tracks that were never opened too', MAIN, async () => {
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
  await other.getByText('Loaded 1 answer.').waitFor()
  await other.getByText(/^Kept your pick: it passes, and .*pick\.ts does not\./).waitFor()
  await other.keyboard.press('Escape')
  // The answer that is not open is checked too.
  await eventually(() => other.locator('.top .meter').textContent()).toMatch(/^2\//)
  expect(await record(other, 'answer:pick')).toMatchObject({ text: PICK, earlier: [PICK_WITHOUT_MODIFIERS] })
})

test("undo takes back only this tab's typing", MAIN, async () => {
  const one = await visit(`${url}#pick`, { compiler: false })
  await type(one, '// before')
  await open(one, 'omit')
  await answer(await tab(one.context(), `${url}#pick`), PICK)
  await one.bringToFront()
  await open(one, 'pick')
  await eventually(() => textIn(one)).toBe(PICK)
  await type(one, '// after')
  for (let presses = 0; presses < 3; presses++) await one.keyboard.press('ControlOrMeta+z')
  expect(await storedText(one, 'pick')).toBe(PICK)

  await button(one, 'Reset').click()
  await editor(one).press('ControlOrMeta+z')
  expect(await storedText(one, 'pick')).toBe(PICK)
})

test('changes to a shared answer survive a reload, and are under Earlier once it is left', MAIN, async () => {
  const page = await visit(`${url}#pick`, { compiler: false })
  await answer(page, PICK)
  const link = await shareLink(page)
  await answer(page, '// mine')
  await page.goto(link)
  await button(page, 'Back to mine').waitFor()
  await page.keyboard.press('ControlOrMeta+s')
  await page.getByText('To save it as yours').waitFor()
  await type(page, '// a')
  await page.reload()
  await eventually(() => textIn(page)).toBe(`${PICK}// a`)
  await type(page, 'b')
  await page.keyboard.press('ControlOrMeta+s')
  await page.getByText('changes to this shared answer are under').waitFor()
  await type(page, 'c')
  await button(page, 'Back to mine').click()
  await page.getByText('changes to the shared answer are under').waitFor()
  expect(await record(page, 'answer:pick')).toMatchObject({ text: '// mine', earlier: [`${PICK}// abc`] })

  const other = await tab(page.context(), link)
  await type(other, '// d')
  await other.goto(`${url}licences.txt`)
  await eventually(async () => (await record(page, 'answer:pick')).earlier).toEqual([`${PICK}// d`, `${PICK}// abc`])
})

test('an update that is cut off in its compiler leaves the older site whole, and a finished one replaces it', async () => {
  const [suite, built] = [suiteOf('pick'), folder()]
  const { grading } = await buildSite(await openSuite(suite), built)
  const site = await served(built)
  const page = await visit(`${site.url}#pick`)
  await readyForOffline(page)

  // The next build names a compiler that the host does not give, as if the download had been cut.
  const next = grading.compiler.path.replace('compiler-', 'compiler-next')
  for (const path of ['index.html', 'offline.js'].map((name) => join(built, name))) {
    writeFileSync(path, readFileSync(path, 'utf8').replaceAll(grading.compiler.path, next))
  }
  await page.reload()
  await page.getByText('The compiler could not be loaded').waitFor()
  await page.evaluate(async () => {
    const { installing } = await (await navigator.serviceWorker.ready).update()
    await new Promise((resolve) => (installing ? installing.addEventListener('statechange', resolve) : resolve()))
  })
  const offlineCompiler = async () => {
    site.stop()
    await page.reload()
    await answer(page, PICK, 'passed')
    return JSON.parse(await page.locator('#manifest').textContent()).grading.compiler.path
  }
  expect(await offlineCompiler()).toBe(grading.compiler.path)

  renameSync(join(built, grading.compiler.path), join(built, next))
  await site.resume()
  await page.reload()
  await readyForOffline(page)
  expect(await offlineCompiler()).toBe(next)
})

test(
  "a handout's zip says whose it is, and can still be had when another handout takes the address",
  MAIN,
  async () => {
    const teacher = folder({
      '1.yml': 'title: Week 1\nchallenges: [pick, omit]',
      '2.yml': 'title: Week 2\nchallenges: [omit, pop]',
    })
    const publish = (file) =>
      buildSite(course, join(teacher, 'site'), { assignment: readAssignment(join(teacher, file), course) })
    const filesFrom = async (name) => {
      return unzipped(await downloaded(page, button(page, name), teacher))
    }
    await publish('1.yml')
    const page = await visit(`${(await served(join(teacher, 'site'))).url}#pick`, { compiler: false })
    await answer(page, PICK)
    await open(page, 'omit')
    await answer(page, OMIT)
    await button(page, 'Your work').click()
    await button(page, 'Download 2 answers').click()
    await page.getByText('Type your name first').waitFor()
    await page.keyboard.type('Zoë "Z" Ng')
    const week1 = await filesFrom('Download 2 answers')
    await page.getByText('send Zoë Z Ng.zip to your teacher').waitFor()
    expect({ ...week1, 'typedrill.json': JSON.parse(week1['typedrill.json']) }).toEqual({
      'pick.ts': PICK,
      'omit.ts': OMIT,
      'typedrill.json': {
        formatVersion: 1,
        student: 'Zoë "Z" Ng',
        assignment: { title: 'Week 1', challenges: ['pick', 'omit'] },
      },
    })

    // An answer that a build with no record of its handout has stored.
    await page.evaluate(
      (name) => (localStorage[name] = '{"formatVersion":1,"text":"// old","earlier":[]}'),
      key('answer:if'),
    )
    await publish('2.yml')
    await page.reload()
    await button(page, 'Your work').click()
    expect(await filesFrom('Download 2 earlier answers')).toEqual(week1)
    expect(await filesFrom('Download 1 earlier answer')).toEqual({ 'if.ts': '// old' })
    expect(Object.keys(await filesFrom('Download 1 answer'))).toEqual(['omit.ts', 'typedrill.json'])
  },
)
