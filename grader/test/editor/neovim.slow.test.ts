// The lines that `editor` prints, in a real Neovim.
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { start, typedrill } from '../support/cli.ts'
import { challenge, folder, inSuite, suiteOf } from '../support/files.ts'

const SESSION = `
local function wait(find) assert(vim.wait(240000, find, 20), 'it never came') end
local function write(lines) vim.api.nvim_buf_set_lines(0, 0, -1, false, lines) end
local seen = {}
vim.cmd.edit(vim.fn.fnameescape(vim.env.TEMPLATE))
wait(function() return #vim.lsp.get_clients({ bufnr = 0 }) > 0 end)

local head = 'export type Pop<T extends readonly unknown[]> ='
write({ head, "/* é🚆 */ T extends [...infer Front, unknown] ? Front : []", 'type Try = Pop<[1, 2]>', '//   ^?' })
wait(function()
  local cause = vim.tbl_filter(function(one) return one.code == 'readonly-pattern' end, vim.diagnostic.get(0))[1]
  seen.marked = cause and vim.api.nvim_buf_get_text(0, cause.lnum, cause.col, cause.end_lnum, cause.end_col, {})[1]
  return cause ~= nil
end)
wait(function() return #vim.lsp.inlay_hint.get({ bufnr = 0 }) > 0 end)
seen.reply = vim.lsp.inlay_hint.get({ bufnr = 0 })[1].inlay_hint.label

local template = vim.api.nvim_get_current_buf()
vim.lsp.buf.code_action({ apply = true, filter = function(action) return action.title == 'Trace' end })
wait(function() return vim.api.nvim_get_current_buf() ~= template end)
seen.trace = table.concat(vim.api.nvim_buf_get_lines(0, 0, -1, false), '\\n')

vim.api.nvim_set_current_buf(template)
write({ head, 'T extends readonly [...infer Front, unknown] ? Front : []' })
wait(function() return #vim.diagnostic.get() == 0 end)
io.stdout:write(vim.json.encode(seen))
`

test('Neovim shows causes, replies and traces', async () => {
  const { stdout: printed } = await typedrill(['editor', '--print'])
  const dir = folder({
    'init.lua': /^vim\.lsp\.config[\s\S]*^vim\.lsp\.enable.*/m.exec(printed)[0],
    'session.lua': SESSION,
  })
  const own = Object.fromEntries(['CONFIG', 'DATA', 'STATE'].map((name) => [`XDG_${name}_HOME`, dir]))
  const env = { ...own, TEMPLATE: inSuite(suiteOf('pop'), challenge('pop').templatePath) }
  const args = ['--headless', '-n', '-u', join(dir, 'init.lua'), '-l', join(dir, 'session.lua')]
  const { code, stdout, stderr } = await start('nvim', args, { env }).done
  expect(code, stderr).toBe(0)
  expect(JSON.parse(stdout)).toEqual({
    marked: '[...infer Front, unknown]',
    reply: '[1]',
    trace: expect.stringContaining('does not extend'),
  })
})
