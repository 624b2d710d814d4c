-- Drives the server as a user would, and saves what it saw. Only calls that Neovim 0.7 has.
local function drive()
  local client = vim.lsp.start_client({ cmd = { "node", vim.env.NICE_SERVER, "--stdio" } })
  vim.lsp.buf_attach_client(0, client)
  local function wait_for(what, is_there)
    assert(vim.wait(30000, is_there, 50), "timed out waiting for " .. what)
  end
  local function ask(method, params)
    params.textDocument = { uri = vim.uri_from_bufnr(0) }
    return vim.lsp.buf_request_sync(0, "textDocument/" .. method, params, 30000)[client].result
  end

  local seen = {}
  wait_for("diagnostics", function() return #vim.diagnostic.get(0) > 0 end)
  seen.diagnostics = vim.tbl_map(function(found)
    return (found.lnum + 1) .. ":" .. (found.col + 1) .. " " .. found.message
  end, vim.diagnostic.get(0))
  seen.completion = vim.tbl_map(function(item) return item.label end, ask("completion", { position = { line = 3, character = 0 } }))
  seen.hover = ask("hover", { position = { line = 1, character = 1 } }).contents.value

  local edits = ask("formatting", { options = { tabSize = 2, insertSpaces = true } })
  vim.lsp.util.apply_text_edits(edits, vim.api.nvim_get_current_buf(), "utf-16")
  vim.cmd("write")

  vim.fn.writefile({ "{}" }, "s.json")
  wait_for("the edited schema", function() return #vim.diagnostic.get(0) == 0 end)
  vim.fn.writefile({ vim.json.encode(seen) }, "seen.json")
end

local ok, problem = pcall(drive)
if not ok then io.stderr:write(tostring(problem)) end
vim.cmd(ok and "qall!" or "cquit 1")
