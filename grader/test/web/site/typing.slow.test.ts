// These tests type key by key. Text that is inserted whole would miss most of what an editor can change.
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { readSolution } from '../../../src/suite/course/solutions.ts'
import { challenge, course, PICK } from '../../support/files.ts'
import { answer, editor, insert, isChromium, MAIN, open, sharedSite, storedText, verdict, visit } from './support.ts'

const { url } = await sharedSite(course)

async function slowDown(page) {
  if (!isChromium) return
  await (await page.context().newCDPSession(page)).send('Emulation.setCPUThrottlingRate', { rate: 10 })
}

async function typeOver(page, text) {
  await editor(page).press('ControlOrMeta+a')
  await page.keyboard.type(text)
}

test("on a slow machine, a query's reply never becomes part of the answer", MAIN, async () => {
  const page = await visit(`${url}#pick`)
  const { keyboard } = page
  await answer(page, PICK, 'passed')
  await slowDown(page)
  const ways = [() => keyboard.type('B'), () => insert(page, 'B')]
  for (const [at, write] of ways.entries()) {
    // The selection ends after the comment, or within it.
    for (const left of [0, 1]) {
      await answer(page, `${PICK}type Try = [${at}, ${left}]\n//   ^?`)
      await page.locator('.cm-content').getByText(`^?[${at}, ${left}]`).waitFor()
      const keys = [...Array(left).fill('ArrowLeft'), 'Shift+Home', 'Shift+ArrowLeft', 'Shift+Home']
      for (const key of keys) await keyboard.press(key)
      await write()
      expect(await storedText(page, 'pick')).toBe(`${PICK}B${'?'.repeat(left)}`)
    }
  }
})

test('on a slow machine, brackets, quotes and indentation are as they were typed', MAIN, async () => {
  const page = await visit(`${url}#pick`, { compiler: false })
  await editor(page).waitFor()
  await slowDown(page)
  for (const text of [`'"'`, '`"${A}`', '{\n  a: (\n}', 'never']) {
    await typeOver(page, text)
    expect(await storedText(page, 'pick')).toBe(text)
  }
  await typeOver(page, '[]')
  expect(await storedText(page, 'pick')).toBe('[]')
  await typeOver(page, '  a')
  await page.keyboard.press('Shift+Enter')
  expect(await storedText(page, 'pick')).toBe('  a\n  ')
})

test('Enter makes a new line, unless a completion was asked for or chosen', MAIN, async () => {
  const page = await visit(`${url}#pick`)
  await answer(page, PICK, 'passed')
  const listed = () => page.getByRole('option').first().waitFor()
  for (const [typed, keys, stored] of [
    ['neve', ['Enter'], 'neve\n'],
    ['Upperc', ['Enter'], 'Upperc\n'],
    ['Upperc', ['ArrowDown', 'Enter'], 'Uppercase'],
    ['Upperc', ['Tab'], 'Uppercase'],
  ]) {
    await typeOver(page, `type A = ${typed}`)
    await listed()
    await verdict(page, 'error')
    for (const key of keys) await page.keyboard.press(key)
    expect(await storedText(page, 'pick')).toBe(`type A = ${stored}`)
  }
  await typeOver(page, 'type neverland = 1\ntype A = neve')
  await listed()
  await page.keyboard.type('r')
  await page.getByRole('listbox').waitFor({ state: 'detached' })
  await page.keyboard.type('l')
  await listed()
  await typeOver(page, 'type A = 32')
  await verdict(page, 'error')
  await page.keyboard.type('\ntype B = Upperc')
  await listed()
  await page.keyboard.press('Escape')
  await page.keyboard.press('Control+Space')
  await listed()
  await page.keyboard.press('Enter')
  expect(await storedText(page, 'pick')).toBe('type A = 32\ntype B = Uppercase')
})

test('a completion gives one valid name, whatever characters the name has', async () => {
  const page = await visit(`${url}#pick`)
  const given = `type O = { 'first-name': 1; "it's": 2 }\ndeclare const o: { 'first-born': 1 }\ntype P<K extends 'users.name' | "o'clock"> = K\n`
  await answer(page, PICK, 'passed')
  for (const [typed, rest, completed] of [
    ["type A = P<'users.na", '', "type A = P<'users.name'"],
    ["type A = P<'users.na", "m'>", "type A = P<'users.name'>"],
    ['type A = O["first-na', '"]', 'type A = O["first-name"]'],
    ["type A = O['first-na", ']', "type A = O['first-name']"],
    ["type A = O['it", "']", "type A = O['it\\'s']"],
    ["type A = P<'clo", "'>", "type A = P<'o\\'clock'>"],
    ['o.fi', '', 'o["first-born"]'],
    ['o?.fi', '', 'o?.["first-born"]'],
  ]) {
    await answer(page, given + rest)
    for (const _ of rest) await page.keyboard.press('ArrowLeft')
    await page.keyboard.type(typed)
    await page.getByRole('option', { name: /^(users|first|it|o.*clock)/ }).click()
    expect(await storedText(page, 'pick')).toBe(given + completed)
  }
})

const SOLUTIONS = course.entries.map(({ id }) => ({ id, text: readSolution(challenge(id)).text }))

test('reference solutions that are typed with pauses for completions are stored as they were typed', async () => {
  const page = await visit(url)
  await verdict(page, 'unattempted')
  // Enter after a name is the key that an open list could take.
  const pauseIn = (text) => text.search(/(?<=\w\w)\n/)
  const short = SOLUTIONS.filter(({ text }) => text.length < 200 && pauseIn(text) > 0)
  for (const { id, text } of fc.sample(fc.constantFrom(...short), { seed: 1, numRuns: 4, unbiased: true })) {
    const pause = pauseIn(text)
    await open(page, id)
    await typeOver(page, text.slice(0, pause))
    await page.locator('.verdict .spinner').waitFor({ state: 'detached' })
    await page.keyboard.type(text.slice(pause))
    expect.soft(await storedText(page, id), id).toBe(text)
  }
})

test('every reference solution, typed key by key, is stored as it was typed', async () => {
  const page = await visit(url, { compiler: false })
  // The course is 100,000 keys, too many to draw each. So the editor is hidden, and a key goes to its keymap and then to
  // its input handlers, as CodeMirror sends a real one.
  await page.addStyleTag({ content: '.cm-editor { display: none !important }' })
  const typeInto = (content, text) => {
    const { view } = content.cmTile
    view.dispatch({ selection: { anchor: 0, head: view.state.doc.length } })
    for (const char of text) {
      const keydown = new KeyboardEvent('keydown', { key: char === '\n' ? 'Enter' : char, cancelable: true })
      if (!content.dispatchEvent(keydown)) continue
      const { from, to } = view.state.selection.main
      const insert = () => view.state.update(view.state.replaceSelection(char), { userEvent: 'input.type' })
      const handlers = view.state.facet(view.constructor.inputHandler)
      if (!handlers.some((handle) => handle(view, from, to, char, insert))) view.dispatch(insert())
    }
  }
  for (const { id, text } of SOLUTIONS) {
    await open(page, id)
    await page.locator('.cm-content').evaluate(typeInto, text)
    expect.soft(await storedText(page, id), id).toBe(text)
  }
})
