import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, onTestFinished, test } from 'vitest'
import { addressOf, serveSite } from '../../../src/site/serve.ts'
import { readSolution } from '../../../src/suite/course/solutions.ts'
import { challenge, course, PICK, PICK_WITHOUT_MODIFIERS } from '../../support/files.ts'
import {
  answer,
  BASE,
  button,
  editor,
  eventually,
  MAIN,
  open,
  sharedSite,
  shareLink,
  stored,
  storedText,
  tab,
  textIn,
  turnTo,
  type,
  verdict,
  visit,
} from './support.ts'

const { url, dir } = await sharedSite(course)
const heading = (page) => page.getByRole('heading', { level: 1 }).textContent()

/** Whether the top and the foot of an element are on the screen, with nothing over them. */
const isInSight = (locator) =>
  locator.evaluate((element) => {
    const { left, width, top, bottom } = element.getClientRects()[0]
    return [top + 3, bottom - 3].every((y) => element.contains(document.elementFromPoint(left + width / 2, y)))
  })

test('the task is shown and the editor takes typing while the compiler is on its way', async () => {
  let allow = () => {}
  const allowed = new Promise((resolve) => (allow = resolve))
  const before = (context) => context.route('**/compiler-*', (route) => allowed.then(() => route.continue()))
  const page = await visit(`${url}#pick`, { before })
  await page.getByText("A library's search page").waitFor()
  await page.getByRole('progressbar', { name: 'Loading the compiler' }).waitFor()
  await answer(page, PICK, 'waiting for the compiler…')
  allow()
  await verdict(page, 'passed')
  await page.getByRole('progressbar').waitFor({ state: 'detached' })
})

test('a compiler that does not arrive is reported, and can be asked for again', async () => {
  const before = (context) => context.route('**/compiler-*', (route) => route.fulfill({ status: 503 }), { times: 1 })
  const page = await visit(`${url}#pick`, { before, serviceWorkers: 'block' })
  await answer(page, PICK, 'not checked')
  expect(await page.getByRole('alert').textContent()).toContain('could not be loaded: the server answered 503')
  await button(page, 'Try again').click()
  await verdict(page, 'passed')
})

test("the verdict follows typing, with each status's own word", MAIN, async () => {
  const page = await visit(`${url}#pick`)
  await verdict(page, 'unattempted')
  await answer(page, PICK_WITHOUT_MODIFIERS, 'failed')
  const card = page.locator('.case', { hasText: 'keeps an optional key optional' })
  expect(await card.locator('dd').allTextContents()).toEqual(
    expect.arrayContaining(['{ pages?: number }', '{ pages: number | undefined }']),
  )
  await answer(page, PICK.replace('T[P]', 'T[Missing]'), 'error')
  await eventually(() => page.locator('.cm-lintRange-error').allTextContents()).toEqual(['Missing'])
  await answer(page, 'export type MyPick<T, K extends keyof T> = Pick<T, K>', 'rejected')
  await answer(page, PICK, 'passed')
  await button(page, 'Challenges').click()
  await page.getByText(`1 of ${course.entries.length} passed`).waitFor()
  await page.getByRole('link', { name: /^Pick ?, passed/ }).waitFor()
})

test('a cause is marked in the editor, and the trace lights up the branch that was taken', MAIN, async () => {
  const page = await visit(`${url}#pop`)
  const marked = (selector) =>
    page
      .locator(selector)
      .allTextContents()
      .then((parts) => parts.join(''))
  await answer(page, 'export type Pop<T extends readonly unknown[]> = T extends [...infer Front, unknown] ? Front : []')
  await eventually(() => marked('.cm-lintRange-warning')).toBe('[...infer Front, unknown]')
  await button(page, 'Trace: gives a mutable tuple for a readonly one').click()
  await page.getByRole('treeitem', { name: /Pop<readonly \['home', 'sound'\]>/ }).waitFor()
  await eventually(() => marked('.branch')).toBe('[]')
  await page.getByLabel('or type').fill('Pop<[1, 2]>')
  await page.keyboard.press('Enter')
  await eventually(() => marked('.branch')).toBe('Front')
})

test('a result that arrives just as text is selected does not undo the selection', async () => {
  const page = await visit(`${url}#pick`, { before: (context) => context.route('**/compiler-*', () => {}) })
  await verdict(page, 'unattempted')
  await editor(page).evaluate((content) => {
    content.focus()
    getSelection().selectAllChildren(content)
    // This checks again, and so redraws the marks.
    dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter', ctrlKey: true }))
  })
  await page.keyboard.insertText('// mine')
  await eventually(() => textIn(page)).toContain('// mine')
  expect(await textIn(page)).toBe('// mine')
})

test('the editor has queries, completions and hover', async () => {
  const page = await visit(`${url}#pick`)
  await answer(page, `${PICK}type Try = MyPick<{ a: 1; b: 2 }, 'a'>\n//   ^?\n`, 'passed')
  await eventually(() => page.locator('.cm-content .query').allTextContents()).toEqual(['{ a: 1 }'])
  await editor(page).pressSequentially('type More = Upperc')
  await page.getByRole('option', { name: 'Uppercase' }).click()
  expect(await textIn(page)).toMatch(/type More = Uppercase$/)

  const hoverOver = async (text, status) => {
    await answer(page, text, status)
    await page
      .locator('.cm-content')
      .getByText(/^(Pick|Exclude)$/)
      .hover()
    await page.getByRole('tooltip').waitFor()
    return page.getByRole('tooltip').locator('pre').allTextContents()
  }
  expect(await hoverOver(`${PICK}type Rest = Exclude<1 | 2, 1>`, 'passed')).toEqual([
    'type Exclude<T, U> = T extends U ? never : T',
    'Exclude<1 | 2, 1> = 2',
  ])
  // Neither the answer to the task, nor a result for arguments that are not known.
  expect(await hoverOver('export type MyPick<T, K extends keyof T> = Pick<T, K>', 'rejected')).toEqual([
    'type Pick<T, K extends keyof T>',
  ])
})

test('an address opens its challenge, and the back button works', async () => {
  const page = await visit(`${url}#pick`, { compiler: false })
  await answer(page, PICK)
  await page.getByRole('link', { name: 'Next challenge' }).click()
  await eventually(() => heading(page)).toBe('Record')
  expect(await textIn(page)).toBe(challenge('record').starter)
  // Undo must not bring in the answer to another challenge.
  await editor(page).press('ControlOrMeta+z')
  expect(await textIn(page)).toBe(challenge('record').starter)
  await page.goBack()
  await eventually(() => heading(page)).toBe('Pick')
  expect([page.url(), await page.title(), await textIn(page)]).toEqual([`${url}#pick`, 'Pick · typedrill', PICK])

  await page.goto(`${url}#omitt`)
  await button(page, 'Open omit').click()
  await eventually(() => heading(page)).toBe('Omit')
  expect(await heading(await tab(page.context(), url))).toBe('Omit')
})

test('hints come one at a time, the solution after asking, and a reset can be undone', async () => {
  const page = await visit(`${url}#pick`, { compiler: false })
  const hints = page.getByRole('heading', { name: /^Hint/ })
  await button(page, 'Show a hint').click()
  await eventually(() => hints.count()).toBe(1)
  await button(page, 'Show the next hint').click()
  await eventually(() => hints.count()).toBe(2)

  const solution = readSolution(challenge('pick')).text.trim()
  await turnTo(page, 'Solution')
  await button(page, 'Show the solution').waitFor()
  expect(await page.locator('main').textContent()).not.toContain(solution)
  await button(page, 'Show the solution').click()
  await eventually(() => page.locator('main').textContent()).toContain(solution)

  await answer(page, PICK)
  await button(page, 'Reset').click()
  await eventually(() => textIn(page)).toBe(challenge('pick').starter)
  await button(page, 'Undo').click()
  await eventually(() => textIn(page)).toBe(PICK)
})

test("a share link carries an answer, and never overwrites the reader's own", async () => {
  const theirs = `// Zoë's 🎉\n${PICK}`
  const sender = await visit(`${url}#pick`, { compiler: false })
  await answer(sender, theirs)
  const link = await shareLink(sender)

  const page = await visit(`${url}#pick`)
  await answer(page, PICK_WITHOUT_MODIFIERS, 'failed')
  const own = await stored(page)
  await page.goto(link)
  await verdict(page, 'passed')
  expect(await textIn(page)).toBe(theirs)
  await answer(page, 'export type MyPick = Missing', 'error')
  expect(await stored(page)).toEqual(own)
  await button(page, 'Back to mine').click()
  await eventually(() => textIn(page)).toBe(PICK_WITHOUT_MODIFIERS)

  await page.goto(link.slice(0, -6))
  await page.getByText('damaged or cut short').waitFor()
  expect(await textIn(page)).toBe(PICK_WITHOUT_MODIFIERS)

  await page.goto(link)
  await button(page, 'Keep this as mine').click()
  await page.reload()
  await eventually(() => textIn(page)).toBe(theirs)
  await button(page, 'Earlier').click()
  await page.getByRole('dialog').getByText('Missing').waitFor()
  await button(page, 'Restore').first().click()
  await eventually(() => textIn(page)).toBe(PICK_WITHOUT_MODIFIERS)
})

test('the panes are side by side on a desk and stacked on a phone, where the next task starts at its top', async () => {
  const page = await visit(`${url}#pick`, { viewport: { width: 1280, height: 800 } })
  await answer(page, PICK, 'passed')
  const corners = () =>
    page.locator('.pane').evaluateAll((panes) => panes.map(({ offsetLeft, offsetTop }) => [offsetLeft, offsetTop]))
  const distinct = async (axis) => new Set((await corners()).map((corner) => corner[axis])).size
  expect([await distinct(0), await distinct(1)]).toEqual([3, 1])
  await page.setViewportSize({ width: 320, height: 560 })
  expect([await distinct(0), await distinct(1)]).toEqual([1, 3])
  await page.getByRole('link', { name: 'Next: Record' }).click()
  await eventually(() => heading(page)).toBe('Record')
  expect(await page.evaluate(() => scrollY)).toBe(0)
})

test('every task and lesson opens, and fits the width of a phone', async () => {
  const page = await visit(url, { compiler: false, viewport: { width: 320, height: 560 } })
  const tooWide = []
  const measure = async (id) =>
    (await page.evaluate(() => document.documentElement.scrollWidth)) > 320 && tooWide.push(id)
  for (const { id } of course.entries) {
    await open(page, id)
    await measure(id)
  }
  for (const { id } of course.tracks) {
    await open(page, course.entries.find(({ track }) => track === id).id)
    await turnTo(page, 'Lesson')
    await button(page, 'On to the task').waitFor()
    await measure(id)
  }
  expect(tooWide).toEqual([])
})

test('opened from a file, it says how to serve it', async () => {
  const page = await visit(pathToFileURL(join(dir, 'index.html')).href)
  expect(await heading(page)).toBe('This site has to be served')
  expect(await page.locator('main').textContent()).toContain('npm run site')
})

test('a query under an untouched starter gets its reply', async () => {
  const page = await visit(`${url}#pick`)
  await type(page, '//   ^?')
  await page.locator('.cm-content .query').waitFor()
  await verdict(page, 'unattempted')
})

test('a pass offers the next challenge on the Trace tab too, but not once the answer has changed', async () => {
  const page = await visit(`${url}#pick`)
  await answer(page, PICK_WITHOUT_MODIFIERS, 'failed')
  await turnTo(page, 'Trace')
  await answer(page, PICK, 'passed')
  await page.getByRole('link', { name: 'Next: Record' }).waitFor()
  // In one task, so that no verdict can come between the two.
  await editor(page).evaluate(async (content) => {
    document.execCommand('insertText', false, '}')
    await null
    content.dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter', ctrlKey: true, bubbles: true }))
  })
  expect(page.url()).toBe(`${url}#pick`)
  await verdict(page, 'error')
  expect(await heading(page)).toBe('Pick')
})

test('a row of a trace has its line number, and choosing it brings its branch into view', async () => {
  const page = await visit(`${url}#pop`)
  await answer(page, `export type Pop<T> = T extends [...infer F, unknown] ? F : []${'\n'.repeat(80)}`, 'failed')
  await editor(page).press('ControlOrMeta+End')
  await eventually(() => isInSight(page.locator('.cm-line').first())).toBe(false)
  await turnTo(page, 'Trace')
  await page.getByRole('treeitem').getByText('line 1', { exact: true }).first().click()
  await eventually(() => isInSight(page.locator('.branch').first())).toBe(true)
})

test('the button for the next hint stays in sight', async () => {
  const page = await visit(`${url}#pick`, { compiler: false, viewport: { width: 1280, height: 600 } })
  await button(page, 'Show a hint').click()
  await eventually(() => isInSight(button(page, 'Show the next hint'))).toBe(true)
  expect(await isInSight(page.locator('.hint'))).toBe(true)
})

test('on a phone, the verdict is in sight while typing, and so is the banner of a link', MAIN, async () => {
  const page = await visit(`${url}#pick`, { viewport: { width: 360, height: 340 } })
  await type(page, `${'\n'.repeat(12)}type A =`)
  await verdict(page, 'error')
  for (const part of [page.getByRole('status'), page.locator('.cm-line').last()]) {
    await eventually(() => isInSight(part)).toBe(true)
  }
  const link = await shareLink(page)
  const reader = await visit(link, { compiler: false, viewport: { width: 360, height: 640 } })
  await eventually(() => isInSight(button(reader, 'Back to mine'))).toBe(true)
})

test('Back returns to the challenge that a track opened, and closes a dialog', async () => {
  const [first, second] = course.entries.filter(({ track }) => track === 'tuples').map(({ id }) => challenge(id))
  const page = await visit(`${url}#tuples`)
  await answer(page, readSolution(first).text, 'passed')
  await page.keyboard.press('ControlOrMeta+Enter')
  await eventually(() => heading(page)).toBe(second.title)
  await button(page, 'Share').click()
  await page.goBack()
  await eventually(() => heading(page)).toBe(first.title)
  expect(await page.locator('dialog').count()).toBe(0)

  await open(page, second.id)
  await page.goto(`${url}#tuples`)
  await page.getByRole('tab', { name: 'Lesson', selected: true }).waitFor()
  await page.goBack()
  await page.getByRole('tab', { name: 'Task', selected: true }).waitFor()
})

test.each([
  ['Caps Lock', 'K'],
  ['a Russian layout', 'л'],
])('with %s, Ctrl+K opens the search, and Enter its best match', async (_, key) => {
  const page = await visit(`${url}#pick`, { compiler: false })
  await editor(page).dispatchEvent('keydown', { key, code: 'KeyK', ctrlKey: true })
  await page.getByRole('searchbox').pressSequentially('Get')
  await page.getByText(/challenges? found/).waitFor()
  await page.keyboard.press('Enter')
  await eventually(() => textIn(page)).toMatch(/export type Get</)
})

test('at an address with no last slash, on a host that does not redirect, it works', async () => {
  const server = await serveSite(dir, 0, BASE)
  onTestFinished(() => void server.close().closeAllConnections())
  server.prependListener('request', (request) => {
    if (`${request.url}/` === BASE) request.url = BASE
  })
  const home = new URL(BASE, addressOf(server)).href
  const page = await visit(`${home.slice(0, -1)}#pick`)
  await answer(page, PICK, 'passed')
  expect([page.url(), await storedText(page, 'pick')]).toEqual([`${home}#pick`, PICK])
})
