-- Keeps the inlay hints in step with the proof. Neovim draws a line's hints once for each version
-- of the text, so it would keep the first bounds, and it refreshes no hidden buffer.
local M = { handlers = {} }

local function ask_again(buffer, clears)
  local filter = { bufnr = buffer }
  if vim.api.nvim_buf_is_loaded(buffer) and vim.lsp.inlay_hint.is_enabled(filter) then
    if clears then
      vim.lsp.inlay_hint.enable(false, filter)
    end
    -- This forgets what has been drawn.
    vim.lsp.inlay_hint.enable(true, filter)
  end
end

M.handlers["workspace/inlayHint/refresh"] = function(_, _, context)
  local client = vim.lsp.get_client_by_id(context.client_id)
  for buffer in pairs(client and client.attached_buffers or {}) do
    ask_again(buffer, false)
  end
  return vim.NIL
end

-- The marks of an older text must not stand during a slow proof.
M.handlers["textDocument/publishDiagnostics"] = function(failure, params, ...)
  for _, diagnostic in ipairs(params.diagnostics) do
    if diagnostic.code == "proving" then
      ask_again(vim.uri_to_bufnr(params.uri), true)
    end
  end
  return vim.lsp.handlers["textDocument/publishDiagnostics"](failure, params, ...)
end

return M
