import { expect, it } from 'vitest';
import { BIN, createProject } from '../support/project.js';
import { annotated, migrated } from '../support/samples.js';

const SESSION = `
local client = vim.lsp.start_client({ cmd = { vim.env.NODE, vim.env.BIN, 'lsp' }, root_dir = vim.fn.getcwd() })
vim.lsp.buf_attach_client(0, client)
local function await(count) assert(vim.wait(60000, function() return #vim.diagnostic.get(0) == count end)) end
await(1)
io.stdout:write(vim.diagnostic.get(0)[1].code)
vim.api.nvim_win_set_cursor(0, { 7, 0 })
vim.ui.select = function(items, _, choose) choose(items[1]) end
vim.lsp.buf.code_action()
await(0)
vim.cmd('write')
`;

it('shows a finding in Neovim, and fixes it', () => {
  const project = createProject({ 'CartTest.php': annotated(), 'session.lua': SESSION });
  const args = ['--headless', '--clean', '-n', 'CartTest.php', '-c', 'luafile session.lua', '-c', 'qall!'];
  const { stdout, stderr } = project.run('nvim', args, {
    env: { NODE: process.execPath, BIN, XDG_CACHE_HOME: project.cwd },
  });
  expect([stdout, project.read('CartTest.php')], stderr).toEqual(['exception-annotation', migrated()]);
});
