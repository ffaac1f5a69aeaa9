-- Uses the server through Neovim's own client, and writes what it saw as JSON.
local seen = {}

local function wait(what, condition)
  assert(vim.wait(40000, condition, 20), 'timed out waiting for ' .. what)
end

local function visit(file, pattern)
  vim.cmd('edit ' .. file)
  vim.fn.cursor(1, 1)
  assert(vim.fn.search(pattern) > 0, pattern)
  wait('the server', function()
    return #vim.tbl_filter(function(client) return client.initialized end, vim.lsp.buf_get_clients(0)) > 0
  end)
end

local function line() return vim.trim(vim.api.nvim_get_current_line()) end

local function steps()
  vim.o.hidden = true
  vim.ui.select = function(items, _, choose) choose(items[1]) end

  visit('common/premium.xml', 'name="\\zsarea')
  vim.lsp.buf.definition()
  wait('the definition', function() return vim.fn.expand('%:t') == 'risk.xml' end)
  seen.definition = vim.fn.expand('<cword>')

  vim.lsp.buf.rename('size')
  wait('the rename', function() return line():find('name="size"') end)
  seen.renamed = line()

  visit('common/premium.xml', 'stampDuty')
  vim.cmd('normal! x')
  -- The rename reaches the server a file at a time, which may bring a diagnostic that soon goes.
  wait('a diagnostic', function()
    local all = vim.diagnostic.get(0)
    return #all == 1 and all[1].message:find('tampDuty')
  end)
  seen.diagnostic = vim.diagnostic.get(0)[1].message
  vim.lsp.buf.code_action()
  wait('the fix', function() return #vim.diagnostic.get(0) == 0 end)

  visit('common/risk.xml', 'value="\\zsROOF_THATCH')
  local function ask(method)
    return vim.tbl_values(vim.lsp.buf_request_sync(0, method, vim.lsp.util.make_position_params(), 40000))[1].result
  end
  seen.hover = ask('textDocument/hover').contents.value
  seen.completions = vim.tbl_map(function(item) return item.label end, ask('textDocument/completion').items)

  visit('test/acme/a.yml', 'area and')
  vim.lsp.handlers['window/showMessage'] = function(_, result) seen.verdict = result.message end
  vim.lsp.codelens.refresh()
  wait('a lens', function() return #vim.lsp.codelens.get(vim.api.nvim_get_current_buf()) > 0 end)
  vim.lsp.codelens.run()
  wait('the verdict', function() return seen.verdict end)
  vim.cmd('wall')
end

local ok, failure = pcall(steps)
seen.failure = not ok and tostring(failure) or nil
vim.fn.writefile({ vim.fn.json_encode(seen) }, 'seen.json')
vim.cmd('qall!')
