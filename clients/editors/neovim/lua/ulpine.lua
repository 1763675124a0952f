-- Runs one `ulpine lsp` for all the scripts that are open.
local M = {}

-- Without inlay hints, the server sends bounds and marks as diagnostics.
local has_hints = vim.fn.has("nvim-0.10") == 1

---@type integer|nil
local client_id

---@param client table
---@param buffer integer
local function on_attach(client, buffer)
  require("ulpine.messages").enable(vim.lsp.diagnostic.get_namespace(client.id))
  vim.bo[buffer].omnifunc = "v:lua.vim.lsp.omnifunc"
  vim.bo[buffer].tagfunc = "v:lua.vim.lsp.tagfunc"
  if vim.fn.maparg("K", "n") == "" then
    vim.keymap.set("n", "K", vim.lsp.buf.hover, { buffer = buffer })
  end
  if has_hints then
    vim.lsp.inlay_hint.enable(true, { bufnr = buffer })
  end
end

---@param buffer integer
function M.attach(buffer)
  local command = vim.g.ulpine_command or { "ulpine", "lsp" }
  if vim.fn.executable(command[1]) == 0 then
    vim.notify(command[1] .. " is not on the path; set vim.g.ulpine_command", vim.log.levels.WARN)
    return
  end
  local config = {
    name = "ulpine",
    cmd = command,
    on_attach = on_attach,
    handlers = has_hints and require("ulpine.hints").handlers or nil,
    flags = { debounce_text_changes = 0 },
  }
  if vim.lsp.start then
    config.root_dir = "/"
    vim.lsp.start(config, { bufnr = buffer })
    return
  end
  if not client_id or vim.lsp.client_is_stopped(client_id) then
    client_id = vim.lsp.start_client(config)
  end
  if client_id then
    vim.lsp.buf_attach_client(buffer, client_id)
  end
end

return M
