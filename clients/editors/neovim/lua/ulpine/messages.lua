-- Shows each diagnostic below its line. Neovim's own virtual text shows one message a line, cut at
-- the window's edge, and is off by default from 0.11.
local M = {}

local HANDLER = "ulpine/messages"
local INDENT = "    "
local HIGHLIGHTS = { "Error", "Warn", "Info", "Hint" }
local marks = vim.api.nvim_create_namespace(HANDLER)
---@type table<integer, boolean>
local served = {}

-- The columns for text in the narrowest window on the buffer.
---@param buffer integer
local function width_of(buffer)
  local width = vim.o.columns
  for _, window in ipairs(vim.fn.win_findbuf(buffer)) do
    local info = vim.fn.getwininfo(window)[1]
    width = math.min(width, info.width - info.textoff)
  end
  -- A column of signs may be about to appear.
  return math.max(width - 2, 20)
end

-- Virtual lines do not wrap by themselves.
local function append_wrapped(lines, diagnostic, width)
  local highlight = "DiagnosticVirtualText" .. HIGHLIGHTS[diagnostic.severity]
  local line
  for word in diagnostic.message:gmatch("%S+") do
    if line and vim.api.nvim_strwidth(line[1] .. " " .. word) <= width then
      line[1] = line[1] .. " " .. word
    else
      line = { INDENT .. (line and "  " or "") .. word, highlight }
      table.insert(lines, { line })
    end
  end
end

-- Neovim scrolls only as far as the cursor, and the formula is often the last line.
local function reveal()
  local row = vim.fn.line(".")
  local mark = vim.api.nvim_buf_get_extmarks(0, marks, { row - 1, 0 }, { row - 1, -1 },
    { details = true })[1]
  if not mark then
    return
  end
  local wraps = vim.wo.wrap and math.floor((vim.fn.virtcol("$") - vim.fn.virtcol(".")) /
    width_of(vim.api.nvim_get_current_buf()) + 1) or 0
  local missing = vim.fn.winline() + wraps + #mark[4].virt_lines - vim.fn.winheight(0)
  if missing > 0 then
    vim.fn.winrestview({ topline = math.min(row, vim.fn.line("w0") + missing) })
  end
end

-- Neovim calls this for the diagnostics of other plugins too.
local function hide(namespace, buffer)
  if served[namespace] and vim.api.nvim_buf_is_valid(buffer) then
    vim.api.nvim_buf_clear_namespace(buffer, marks, 0, -1)
  end
end

local function show(_, buffer, diagnostics)
  if not vim.api.nvim_buf_is_loaded(buffer) then
    return
  end
  local sorted = vim.list_extend({}, diagnostics)
  table.sort(sorted, function(a, b)
    return a.col < b.col or (a.col == b.col and a.severity < b.severity)
  end)
  local below, width, last = {}, width_of(buffer), vim.api.nvim_buf_line_count(buffer) - 1
  for _, diagnostic in ipairs(sorted) do
    local row = math.min(diagnostic.lnum, last)
    below[row] = below[row] or {}
    append_wrapped(below[row], diagnostic, width)
  end
  for row, lines in pairs(below) do
    vim.api.nvim_buf_set_extmark(buffer, marks, row, 0, { virt_lines = lines })
  end
  reveal()
end

---@param namespace integer that of the server's diagnostics
function M.enable(namespace)
  local wanted = vim.g.ulpine_show_messages
  if wanted == false or wanted == 0 or vim.diagnostic.config().virtual_lines then
    return
  end
  served[namespace] = true
  vim.diagnostic.handlers[HANDLER] = { show = show, hide = hide }
  vim.diagnostic.config({ [HANDLER] = true, virtual_text = false }, namespace)
  local group = vim.api.nvim_create_augroup(HANDLER, {})
  vim.api.nvim_create_autocmd("CursorMoved", { group = group, callback = reveal })
  vim.api.nvim_create_autocmd({ "VimResized", "BufWinEnter", "WinEnter" }, {
    group = group,
    callback = function()
      vim.diagnostic.show(namespace)
    end,
  })
end

return M
