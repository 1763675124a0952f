vim.bo.commentstring = "; %s"
vim.bo.comments = ":;"
vim.bo.lisp = true
require("ulpine").attach(vim.api.nvim_get_current_buf())
