// The settings that start the language server in editors that need no extension.

/** `command` starts the server, and `typedrill` is how the learner runs other commands. A string in JSON is also one in Lua and in TOML. */
export function settingsForOtherEditors(command: readonly string[], typedrill: string): string[] {
  const [program, ...args] = command.map((word) => JSON.stringify(word))
  return [
    'Neovim 0.11 or newer, in init.lua:',
    '',
    "vim.lsp.config('typedrill', {",
    `  cmd = { ${[program, ...args].join(', ')} },`,
    "  filetypes = { 'typescript' },",
    "  root_markers = { '.git', 'package.json' },",
    '  on_attach = function(_, buffer) vim.lsp.inlay_hint.enable(true, { bufnr = buffer }) end,',
    '})',
    "vim.lsp.enable('typedrill')",
    '',
    'Helix, in languages.toml:',
    '',
    '[language-server.typedrill]',
    `command = ${program}`,
    `args = [${args.join(', ')}]`,
    '',
    '[[language]]',
    'name = "typescript"',
    'language-servers = ["typedrill", "typescript-language-server"]',
    '',
    'The task, hints, traces and the next challenge are code actions: `gra` in Neovim, and `Space a` in Helix.',
    '',
    'Placement and drills run in a terminal, such as `:terminal` in Neovim, and the next challenge then follows them:',
    '',
    `Find where to start: ${typedrill} place`,
    `Practise for five minutes: ${typedrill} drill`,
  ]
}
